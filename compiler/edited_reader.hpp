// Gives #include the texts that are open in an editor, in the place of the files as they were last saved.
#pragma once

#include <map>

#include "compiler/syntax/file_reader.hpp"

namespace rcma::compiler {

class EditedReader final : public FileReader {
public:
    // The texts go by the paths that `next` gives for their files. `folder` is that of the main source.
    EditedReader(const std::map<std::string, DecodedText>& texts, std::string folder, FileReader& next)
        : texts_(texts), folder_(std::move(folder)), next_(next) {}

    Result<std::optional<std::string>> locate(std::string_view name, const std::string& includer) override;
    Result<DecodedText> read(const std::string& path) override;

private:
    const std::map<std::string, DecodedText>& texts_;
    std::string folder_;
    FileReader& next_;
};

}  // namespace rcma::compiler
