#include "debugger/editing/highlight.hpp"

#include <cctype>

#include "compiler/syntax/token.hpp"
#include "text/unicode.hpp"
#include "vm/opcodes.hpp"

namespace rcma {
namespace {

bool is_keyword(std::string_view word, Language language) {
    if (language == Language::assembly) {
        const std::string lower = lower_case(word);
        return std::any_of(std::begin(instruction_table), std::end(instruction_table),
                           [&](const OpcodeInfo& each) { return each.mnemonic == lower; });
    }
    if (word == "print") return language == Language::mc;
    return std::any_of(std::begin(compiler::keywords), std::end(compiler::keywords),
                       [&](const compiler::Spelling& each) { return each.text == word; });
}

std::size_t word_end(std::string_view text, std::size_t at) {
    while (at < text.size() && (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_'))
        ++at;
    return at;
}

Run first_run(std::string_view rest, Language language, bool& in_comment) {
    if (in_comment || rest.starts_with("/*")) {
        const std::size_t end = rest.find("*/", in_comment ? 0 : 2);
        in_comment = end == std::string_view::npos;
        return {in_comment ? rest : rest.substr(0, end + 2), Ink::faint};
    }
    if (rest.starts_with("//") || (rest[0] == '#' && language == Language::assembly))
        return {rest, Ink::faint};
    if (rest[0] == '#') return {rest.substr(0, word_end(rest, 1)), Ink::keyword};
    if (rest[0] == '"' || rest[0] == '\'') {
        std::size_t end = 1;
        while (end < rest.size() && rest[end] != rest[0]) end += rest[end] == '\\' ? 2 : 1;
        return {rest.substr(0, end + 1), Ink::literal};
    }
    const std::string_view word = rest.substr(0, word_end(rest, 0));
    if (word.empty()) return {rest.substr(0, first_character(rest).size)};
    if (std::isdigit(static_cast<unsigned char>(word[0])) != 0) return {word, Ink::literal};
    return {word, is_keyword(word, language) ? Ink::keyword : Ink::text};
}

}  // namespace

std::vector<Run> highlight(std::string_view line, Language language, bool& in_comment) {
    std::vector<Run> runs;
    while (!line.empty()) {
        const Run run = first_run(line, language, in_comment);
        line.remove_prefix(run.text.size());
        if (!runs.empty() && runs.back().ink == run.ink) {
            runs.back().text = {runs.back().text.data(), runs.back().text.size() + run.text.size()};
        } else {
            runs.push_back(run);
        }
    }
    return runs;
}

std::vector<bool> comment_states(const SourceFile& file, Language language) {
    std::vector<bool> states(file.line_count() + 1);
    bool in_comment = false;
    for (int line = 1; line <= file.line_count(); ++line) {
        states[line] = in_comment;
        const std::string_view text = file.line_text(line);
        if (text.find(in_comment ? "*/" : "/*") != std::string_view::npos)
            highlight(text, language, in_comment);
    }
    return states;
}

}  // namespace rcma
