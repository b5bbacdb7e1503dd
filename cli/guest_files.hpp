// The two ways between the host's files and a program's folder: --file, and --save-files.
#pragma once

#include "vm/library/folder.hpp"

namespace rcma::cli {

// A program gets just the files that were named, and learns nothing of any other.
class GivenFiles final : public HostFiles {
public:
    // Each word is PATH, or NAME=PATH. Throws Stop if a file cannot be read, or if they are too large.
    GivenFiles(const std::vector<std::string>& words, std::string source_folder);

    const std::string* find(const std::string& name) override;
    std::string advice_on(const std::string& name) override;

private:
    std::map<std::string, std::string> bytes_by_name_;
    std::string source_folder_;
};

// Writes the files that the program has made or changed into that folder of the host, and never outside it.
// Throws Stop if one cannot be written, after writing all that can.
void save_files(const Folder& files, const std::string& host_folder);

}  // namespace rcma::cli
