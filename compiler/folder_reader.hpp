// Gives #include the files on disk that lie in or below one folder. A grader runs other people's programs,
// so nothing outside that folder can be read, also not by `..` or through a symbolic link.
#pragma once

#include <map>
#include <set>

#include "compiler/syntax/file_reader.hpp"

namespace rcma::compiler {

class FolderReader final : public FileReader {
public:
    explicit FolderReader(std::string folder) : folder_(std::move(folder)) {}

    Result<std::optional<std::string>> locate(std::string_view name, const std::string& includer) override;
    Result<std::string> read(const std::string& path) override;

    // Every path that it has looked at, whether or not a file was there.
    const std::set<std::string>& sought_paths() const { return sought_paths_; }

private:
    std::string folder_;
    std::set<std::string> sought_paths_;
    std::map<std::string, std::string> real_paths_;  // What is read is the very file that was checked.
};

}  // namespace rcma::compiler
