// Gives #include the files that exist only in memory, as those of a link or a browser do.
#pragma once

#include <map>

#include "compiler/syntax/file_reader.hpp"

namespace rcma::compiler {

class MemoryReader final : public FileReader {
public:
    // Files that are picked or dropped lose their folders, so only the last part of a name counts. What is
    // not among them is sought by `next`, if there is one.
    MemoryReader(const std::map<std::string, std::string>& files, std::optional<TextFormat> encoding,
                 FileReader* next)
        : files_(files), encoding_(std::move(encoding)), next_(next) {}

    Result<std::optional<std::string>> locate(std::string_view name, const std::string& includer) override;
    Result<DecodedText> read(const std::string& path) override;

private:
    const std::map<std::string, std::string>& files_;
    std::optional<TextFormat> encoding_;
    FileReader* next_;
};

}  // namespace rcma::compiler
