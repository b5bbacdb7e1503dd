#include "lab/automaton/state_names.hpp"

#include <algorithm>

#include "lab/automaton/line_reader.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool reads_back(const std::string& name) {
    try {
        LineReader line(name, {main_file, 0, static_cast<std::uint32_t>(name.size())});
        return line.take_name().text == name && name != "#" && !name.starts_with("//") && name != "%try";
    } catch (const LineMistake&) {
        return false;
    }
}

}  // namespace

std::string printable_name(std::string name) {
    const auto is_space = [](unsigned char byte) { return byte <= ' '; };
    std::replace_if(name.begin(), name.end(), is_space, '_');
    // A transition from a state of one of these names would be read as a list.
    if (lower_case(name) == "states" || lower_case(name) == "alphabet") return name + '_';
    if (reads_back(name)) return name;
    std::replace_if(
        name.begin(), name.end(), [](char byte) { return !is_name_character(byte); }, '_');
    return name;
}

std::string UniqueNames::unique(const std::string& wanted) {
    int& repeats = repeats_[wanted];
    if (repeats++ == 0) return wanted;
    for (;; ++repeats) {
        std::string name = wanted + (repeats == 2 ? "'" : "'" + std::to_string(repeats - 1));
        if (repeats_.emplace(name, 1).second) return name;
    }
}

}  // namespace rcma::lab
