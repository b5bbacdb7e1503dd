// A document's main file together with its parts, which are the other files that are open beside it.
// Each function here takes the main file.
#pragma once

#include "editor/text_file.hpp"

namespace rcma {

// The main file comes first, and the parts follow in the order of their names.
std::vector<TextFile*> files_of(TextFile& main);
std::vector<const TextFile*> unsaved_files_of(const TextFile& main);
// The empty name gives the main file. Gives null if there is no such part.
TextFile* find_part(TextFile& main, const std::string& part_name);
const TextFile* find_part(const TextFile& main, const std::string& part_name);
// One of the files is the one at that path, under whatever name.
bool has_file_at(TextFile& main, const std::string& path);
// This grows with every change to any of the texts.
std::uint64_t joint_version(const TextFile& main);
// Has each file take over what other programs have done to it. Gives true if anything has changed.
bool check_each_file(TextFile& main);

// It takes the place of an earlier part of that name.
TextFile& add_part(TextFile& main, const std::string& part_name, TextFile part);
// These two do the same with a file on disk or in memory. They give null if it is unreadable or no text.
TextFile* open_part(TextFile& main, const std::string& part_name, const std::string& path);
TextFile* open_carried_part(TextFile& main, const std::string& name);
// Opens each further source and each carried text that is not open yet.
void open_companions(TextFile& main);
// The part is a further source or a carried file, and not just a file that another one refers to.
bool is_companion(const TextFile& main, const std::string& part_name);

// Gives the companions, with the carried files as they are in the editor.
Companions edited_companions(const TextFile& main);

}  // namespace rcma
