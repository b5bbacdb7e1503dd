// What goes with the edited text to make a whole: further files, and the flags of the command line. The
// editor only keeps and stores these. What they mean is up to the kind of document.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace rcma {

struct NamedBytes {
    std::string name;
    std::string bytes;
};

struct Companions {
    // Files that exist only here, as those of an example, a link or a browser do. The names have no folder.
    std::map<std::string, std::string> carried;
    std::vector<std::string> macros;
    std::vector<std::string> arguments;
    bool is_strict = false;
    std::string encoding;  // If this is empty, each file's is detected.

    // These two ask for optimised code. A release that does not know them runs the same program literally.
    std::vector<std::string> passes;
    std::optional<std::string> training_input;

    // These two name places on disk, so a link leaves them out.
    std::vector<std::string> source_paths;
    std::vector<std::string> include_folders;

    bool operator==(const Companions&) const = default;
};

}  // namespace rcma
