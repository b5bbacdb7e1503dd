#include "course/stack/stack_answer.hpp"

#include <fmt/core.h>

#include "asm/scanner.hpp"
#include "course/source_settings.hpp"
#include "lab/marking/regular/headed_table.hpp"
#include "text/unicode.hpp"

namespace rcma::course {
namespace {

using lab::AnswerPiece;

// Gives the text without spaces and without the signs that only decorate a name.
std::string compact_name(std::string_view text) {
    std::string compact;
    for (const AnswerPiece& word : lab::words_of(lab::piece_of(text))) compact += word.text;
    std::erase_if(compact,
                  [](char byte) { return byte == '(' || byte == ')' || byte == '_' || byte == '/'; });
    return compact;
}

std::vector<std::string> spellings_of(const DrawnCell& cell) {
    const std::string saved = fmt::format("R{}", cell.saved);
    switch (cell.kind) {
    case DrawnCell::Kind::old_fp: return {"old FP", "FP old", "saved FP", "FP"};
    case DrawnCell::Kind::return_address:
        return {cell.holds, "return", "ret", "RA", "PC", "old PC", "PC old", "saved PC"};
    case DrawnCell::Kind::saved_register:
        return {cell.holds, "saved " + saved, saved, saved + cell.variable, cell.variable + saved};
    case DrawnCell::Kind::variable: return {};
    }
    RCMA_UNREACHABLE("every kind of cell has its names");
}

// Reads "SP, FP" behind an arrow.
bool read_arrow(AnswerPiece names, Cell address, StatedStack& stack) {
    const std::string word = lab::bare_word(names.text);
    if (word != "sp" && word != "fp" && word != "spfp" && word != "fpsp") return false;
    if (word != "fp") stack.pointers.push_back({true, address, names.span});
    if (word != "sp") stack.pointers.push_back({false, address, names.span});
    return true;
}

// Reads "SP = 5", "SP = 5, FP = 4" or "SP = FP = 5".
bool read_pointers(AnswerPiece line, StatedStack& stack) {
    std::string spaced(line.text);
    std::replace_if(
        spaced.begin(), spaced.end(),
        [](char byte) { return std::string_view("=:,;|").find(byte) != std::string_view::npos; }, ' ');
    std::vector<StatedPointer> pointers;
    std::size_t valued = 0;
    for (const AnswerPiece& word : lab::words_of({spaced, line.span})) {
        const std::string name = lower_case(word.text);
        const std::optional<Cell> address = cell_address_in(word.text);
        if (name == "sp" || name == "fp") {
            pointers.push_back({name == "sp", 0, word.span});
        } else if (!address || valued == pointers.size()) {
            return false;
        } else {
            for (; valued < pointers.size(); ++valued) pointers[valued].value = *address;
        }
    }
    stack.pointers.insert(stack.pointers.end(), pointers.begin(),
                          pointers.begin() + static_cast<std::ptrdiff_t>(valued));
    return valued > 0 && valued == pointers.size();
}

// Reads each "SP = 5" of a sentence.
void read_pointers_in_sentence(AnswerPiece sentence, StatedStack& stack) {
    const std::vector<AnswerPiece> words = lab::words_of(sentence);
    for (std::size_t at = 0; at + 2 < words.size(); ++at) {
        const bool is_pointer = words[at].text == "SP" || words[at].text == "FP";
        // "The old FP = 2" is about a cell.
        const bool is_cell = at > 0 && (words[at - 1].text == "old" || words[at - 1].text == "saved");
        const std::optional<Cell> address = cell_address_in(lab::without_punctuation(words[at + 2]).text);
        if (is_pointer && !is_cell && words[at + 1].text == "=" && address)
            stack.pointers.push_back({words[at].text == "SP", *address, words[at].span});
    }
}

// Gives the address, what the cell holds, and its value, of a line that is no row of a table.
std::vector<AnswerPiece> typed_cells(AnswerPiece line) {
    const std::size_t end = std::min(line.text.find_first_not_of("Ss[]0123456789"), line.text.size());
    AnswerPiece rest = line.part(end);
    if (rest.text.starts_with(':') || rest.text.starts_with('=') || rest.text.starts_with('.'))
        rest = rest.part(1);
    if (const auto sides = lab::split_at_sign(rest, {"=", ":"}))
        return {line.part(0, end), sides->first, sides->second};
    const std::size_t last = rest.text.find_last_of(' ');
    const AnswerPiece value = rest.part(last == std::string_view::npos ? rest.text.size() : last);
    if (value.text != "?" && !assembly::parse_number(value.text)) return {line.part(0, end), rest};
    return {line.part(0, end), rest.part(0, last), value};
}

bool read_cell(AnswerPiece line, StatedStack& stack) {
    const auto arrow = lab::split_at_sign(line, {"←", "<-"});
    const AnswerPiece before = arrow ? arrow->first : line;
    std::vector<AnswerPiece> parts = lab::cells_of(before, before.text.starts_with('|'));
    if (parts.size() == 1) parts = typed_cells(before);
    while (!parts.empty() && parts.back().text.empty()) parts.pop_back();
    const std::optional<Cell> address = parts.empty() ? std::nullopt : cell_address_in(parts.front().text);
    if (!address || parts.size() < 2 || (arrow && !read_arrow(arrow->second, *address, stack))) return false;
    if (parts.size() > 3 && read_arrow(parts.back(), *address, stack)) parts.pop_back();
    if (parts.size() > 4) return false;
    parts.resize(4, before.part(before.text.size()));
    stack.cells.push_back({*address, line.span, parts[1], parts[2], parts[3]});
    return true;
}

bool is_stack_heading(AnswerPiece line) {
    const std::string titles = lab::bare_word(line.text);
    return titles == "cellholdsvalue" || titles == "cellholdsvalueframe" ||
           titles == "cellholdsvalueframepointer";
}

}  // namespace

StatedStack read_stated_stack(std::string_view text, Diagnostics& diagnostics) {
    StatedStack stack;
    for (const lab::AnswerLine& line :
         lab::without_table_of_steps(lab::answer_lines(text, {"Stack"}), diagnostics)) {
        if (is_stack_heading(line.piece) || read_pointers(line.piece, stack) || read_cell(line.piece, stack))
            continue;
        diagnostics.error("syntax", line.piece.span, "this line gives neither a cell nor SP or FP")
            .note(
                "a cell is like 'S[7]: saved R2 = 5' or '7 | old FP | 2', and the pointers like 'SP = 9, FP "
                "= 8'");
    }
    for (const AnswerPiece& sentence : lab::titles_and_sentences(text))
        read_pointers_in_sentence(sentence, stack);
    return stack;
}

std::optional<Cell> cell_address_in(std::string_view text) {
    if ((text.starts_with("S[") || text.starts_with("s[")) && text.ends_with(']'))
        text = text.substr(2, text.size() - 3);
    return number_between(text, 0, max_memory);
}

bool names_cell(std::string_view text, const DrawnCell& cell) {
    // Only in the name of a variable does the case of a letter count.
    const std::string written = compact_name(text);
    if (cell.kind == DrawnCell::Kind::variable) return written == compact_name(cell.holds);
    const std::string variable = compact_name(cell.variable);
    if (!variable.empty() && (written == variable || written == "saved" + variable)) return true;
    std::string word = lower_case(written);
    const std::string_view filler = "address";
    if (cell.kind == DrawnCell::Kind::return_address && word.find(filler) != std::string::npos)
        word.erase(word.find(filler), filler.size());
    const std::vector<std::string> spellings = spellings_of(cell);
    return std::any_of(spellings.begin(), spellings.end(), [&](const std::string& spelling) {
        return lower_case(compact_name(spelling)) == word;
    });
}

bool gives_value_of(std::string_view text, const DrawnCell& cell) {
    std::string written = compact_name(text);
    if (!written.empty() && is_pasted_minus(first_character(written).code))
        written.replace(0, first_character(written).size, "-");
    if (written == std::to_string(cell.content) || cell_address_in(written) == cell.content) return true;
    if (cell.state == DrawnCell::Value::known) return text == cell.value;
    // A return address may also be given by where it leads.
    if (cell.kind == DrawnCell::Kind::return_address && cell.holds.ends_with(" " + std::string(text)))
        return true;
    const std::string word = lower_case(written);
    const bool says_unset =
        word == "unset" || word == "undefined" || word == "uninitialised" || word == "uninitialized";
    return word.empty() || word == "?" || word == "-" ||
           (says_unset && cell.state == DrawnCell::Value::unset);
}

}  // namespace rcma::course
