// Gives #include the files on disk that lie in or below the folders of the sources and of -I. A grader runs
// other people's programs, so nothing outside those can be read, also not by `..` or through a symbolic link.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "compiler/syntax/file_reader.hpp"

namespace rcma::compiler {

class FolderReader final : public FileReader {
public:
    // The first folder is that of the main source. A name that is not found beside the file that includes it
    // is sought in the `searched` folders. Without an encoding, that of each file is detected.
    FolderReader(std::vector<std::string> folders, std::vector<std::string> searched,
                 std::optional<TextFormat> encoding)
        : folders_(std::move(folders)), searched_(std::move(searched)), encoding_(std::move(encoding)) {
        folders_.insert(folders_.end(), searched_.begin(), searched_.end());
    }

    Result<std::optional<std::string>> locate(std::string_view name, const std::string& includer) override;
    Result<DecodedText> read(const std::string& path) override;

    // Every path that it has looked at, whether or not a file was there.
    const std::set<std::string>& sought_paths() const { return sought_paths_; }

private:
    Result<std::optional<std::string>> locate_path(const std::string& written);

    std::vector<std::string> folders_;
    std::vector<std::string> searched_;
    std::optional<TextFormat> encoding_;
    std::set<std::string> sought_paths_;
    std::map<std::string, std::string> real_paths_;  // What is read is the very file that was checked.
};

}  // namespace rcma::compiler
