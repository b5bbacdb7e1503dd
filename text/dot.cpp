#include "text/dot.hpp"

#include "text/unicode.hpp"

namespace rcma {

// Graphviz reads backslash escapes and HTML entities in a label.
std::string dot_string(std::string_view text) {
    std::string escaped;
    for (const char character : valid_utf8(text)) {
        if (character == '"' || character == '\\' || character == '\n') escaped += '\\';
        escaped += character == '\n' ? 'l' : character;
        if (character == '&') escaped += "amp;";
    }
    return '"' + escaped + '"';
}

}  // namespace rcma
