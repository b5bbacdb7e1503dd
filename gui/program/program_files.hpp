// The files that make up an open program, and those that it may read when it runs.
#pragma once

#include "compiler/compiler.hpp"
#include "editor/text_file.hpp"
#include "vm/library/folder.hpp"

namespace rcma::gui {

// Translates the text as it is in the editor, together with its companions. Each carried file that ends in
// .c is a further source of a C program, unless it is included somewhere.
Compilation translate_with_companions(const TextFile& file, Language language);

// A run may read the carried files, and those in or below the source's folder. Each is copied when the run
// first asks for it, so a replay finds it as it was, whatever has become of it on disk.
class RecordedFiles final : public HostFiles {
public:
    explicit RecordedFiles(const TextFile& file)
        : carried_(file.companions().carried), folder_(file.folder()) {}

    const std::string* find(const std::string& name) override;
    std::string advice_on(const std::string& name) override;

private:
    std::optional<std::string> read(const std::string& name) const;

    std::map<std::string, std::string> carried_;
    std::string folder_;
    std::map<std::string, std::optional<std::string>> recorded_;
};

}  // namespace rcma::gui
