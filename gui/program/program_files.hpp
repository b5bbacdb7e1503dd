// The files that make up an open program, and those that it may read when it runs.
#pragma once

#include "compiler/compiler.hpp"
#include "editor/file_group.hpp"
#include "vm/library/folder.hpp"

namespace rcma::gui {

// The companions keep the optimiser's passes by their names. One that this release lacks is left out.
ProgramSettings settings_of(const Companions& companions);
std::vector<std::string> names_of(optimiser::Passes passes);

// Translates the texts as they are in the editor, together with the companions. Each carried file that ends
// in .c is a further source of a C program, unless it is included somewhere.
Compilation translate_with_companions(const TextFile& file, Language language,
                                      rcma::Phase last_phase = rcma::Phase::code);

// The headers of the library, and the macros of the command line, have names in angle brackets.
bool is_users_file(const SourceFile& source);
// Gives the index of the file of that part name among the sources, or no_file.
FileIndex index_of_part(const Sources& sources, const std::string& part_name);
// Opens each of the user's files that was included as a part of the main file. A header that is included no
// more is closed, unless it has been edited.
void follow_includes(TextFile& file, const Compilation& compilation);

// A run may read the carried files, and those in or below the source's folder. Each is copied when the run
// first asks for it, so a replay finds it as it was, whatever has become of it on disk.
class RecordedFiles final : public HostFiles {
public:
    explicit RecordedFiles(const TextFile& file)
        : carried_(edited_companions(file).carried), folder_(file.folder()) {}

    const std::string* find(const std::string& name) override;
    std::string advice_on(const std::string& name) override;

private:
    std::optional<std::string> read(const std::string& name) const;

    std::map<std::string, std::string> carried_;
    std::string folder_;
    std::map<std::string, std::optional<std::string>> recorded_;
};

}  // namespace rcma::gui
