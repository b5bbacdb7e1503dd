#include "lab/marking/answer_text.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

// Gives the bytes of the space that the text starts with, or 0.
std::size_t space_size(std::string_view text) {
    if (text.empty()) return 0;
    const Character first = first_character(text);
    const bool is_space = first.code == ' ' || first.code == '\t' || first.code == '\r' || first.code == '\n';
    return is_space || is_pasted_space(first.code) ? first.size : 0;
}

bool ends_name(char32_t code) {
    return code < 0x80 ? is_name_character(static_cast<char>(code)) || code == '\'' : is_foreign_letter(code);
}

// Gives the bytes of the quotation that starts there, or 0. A quote behind a name is a prime.
std::size_t quotation_size(std::string_view text, std::size_t at) {
    constexpr std::size_t longest = 80;
    const char mark = text[at];
    if (mark != '\'' && mark != '"') return 0;
    if (at > 0 && ends_name(first_character(text.substr(character_start(text, at - 1))).code)) return 0;
    const std::string_view rest = text.substr(at, longest);
    const std::size_t close = rest.find(mark, rest.size() > 2 && rest[1] == '\\' ? 3 : 2);
    return close == nowhere ? 0 : close + 1;
}

// Gives the bytes of the name in angle brackets that starts there, such as ⟨a | b⟩, or 0.
std::size_t bracketed_name_size(std::string_view text, std::size_t at) {
    constexpr std::size_t longest = 400;
    constexpr std::string_view opening = "⟨";
    constexpr std::string_view closing = "⟩";
    if (text[at] != opening.front() || !text.substr(at).starts_with(opening)) return 0;
    // Such names do not nest, so the next of the two brackets decides. They differ only in their last byte.
    const std::string_view rest = text.substr(at, longest);
    const std::size_t next = rest.find(closing.substr(0, closing.size() - 1), opening.size());
    return next != nowhere && rest.substr(next).starts_with(closing) ? next + closing.size() : 0;
}

// Says for each byte whether it stands in quotes, in such a name, or in braces that are closed. A brace that
// stands alone in its cell is a terminal, and opens nothing.
std::vector<bool> shielded_bytes(std::string_view text, bool counts_braces) {
    std::vector<bool> is_shielded(text.size());
    const auto shield = [&](std::size_t begin, std::size_t end) {
        for (std::size_t at = begin; at < end; ++at) is_shielded[at] = true;
    };
    std::size_t open = nowhere;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (const std::size_t size = std::max(quotation_size(text, at), bracketed_name_size(text, at))) {
            shield(at, at + size);
            at += size - 1;
        } else if (counts_braces && text[at] == '{') {
            const std::size_t next = text.find_first_not_of(' ', at + 1);
            const bool touches_member = next == at + 1 && at > 0 && text[at - 1] == ' ';
            const bool ends_cell =
                next != nowhere && ((text[next] == '|' && !touches_member) || text[next] == '\t');
            open = ends_cell ? nowhere : at;
        } else if (text[at] == '}' && open != nowhere) {
            shield(std::exchange(open, nowhere), at);
        }
    }
    return is_shielded;
}

std::vector<AnswerPiece> split_at_each(AnswerPiece piece, char sign) {
    const std::vector<bool> is_shielded = shielded_bytes(piece.text, sign != ',');
    std::vector<AnswerPiece> parts;
    std::size_t begin = 0;
    for (std::size_t at = 0; at < piece.text.size(); ++at) {
        if (piece.text[at] != sign || is_shielded[at]) continue;
        parts.push_back(piece.part(begin, at));
        begin = at + 1;
    }
    parts.push_back(piece.part(begin));
    return parts;
}

// It is a table's rule, or the fence of a Markdown block.
bool only_draws(std::string_view line) {
    if (line.starts_with("```")) return line.find_first_of(" `", 3) == nowhere;
    return line.find_first_not_of("-=+|: ") == nowhere &&
           (line.find("---") != nowhere || line.starts_with("|--") || line.starts_with("|-|-") ||
            line.starts_with("|:-") || line.find("===") != nowhere);
}

// It is "SLR(1) for sums.grammar" or "LL(1) on a b: accepted". The file's name may lack its ending only where
// the line stands as a title does.
bool is_printed_title(const AnswerLine& line, bool stands_as_title) {
    const std::vector<AnswerPiece> words = words_of(line.piece);
    const std::size_t most_before = std::min<std::size_t>(words.size(), 5);
    for (std::size_t number = 0; number + 1 < words.size() && number < most_before; ++number) {
        const std::string_view word = words[number].text;
        if (word.find_first_of("=|{>") != nowhere || word == "→" || word == "⇒") return false;
        if (number == 0) continue;
        if (word == "for")
            return stands_as_title || words.back().text.find('.', 1) != nowhere ||
                   words.back().text.starts_with("<stdin");
        if (word == "on") return words.back().text == "accepted" || words.back().text == "rejected";
    }
    return false;
}

// It starts as a rule, a step, an equation or a state's items do: "A ->", "=>", "First(A):" or "q1: A ->".
bool starts_as_answer(const std::vector<AnswerPiece>& words) {
    const auto has_arrow_at = [&](std::size_t number) {
        const std::string_view word = number < words.size() ? words[number].text : "";
        return word == "->" || word == "→" || word == "=>" || word == "⇒";
    };
    const std::string_view first = words.front().text;
    const auto has = [&](std::string_view sign) { return first.find(sign) != nowhere; };
    return has_arrow_at(0) || has_arrow_at(1) || (words.size() > 1 && words[1].text == "=") || has("->") ||
           has("=>") || has(")=") || (first.ends_with(':') && (has("(") || has_arrow_at(2)));
}

// It ends in a full stop, and has several words of prose in a row. A row of a table may end in a sentence
// too, but starts with the number of its step, or has several bars.
bool is_sentence(AnswerPiece line) {
    if (!line.text.ends_with('.') || line.text.ends_with(" .")) return false;
    const std::vector<AnswerPiece> words = words_of(line);
    const auto is_bar = [](const AnswerPiece& word) { return word.text == "|"; };
    if ((words.size() > 1 && is_bar(words[1])) || std::count_if(words.begin(), words.end(), is_bar) > 1)
        return false;
    const auto is_prose = [](const AnswerPiece& word) {
        return word.text.size() > 1 &&
               word.text.find_first_not_of("abcdefghijklmnopqrstuvwxyz,.:-") == nowhere;
    };
    return !starts_as_answer(words) && std::count_if(words.begin(), words.end(), is_prose) >= 4;
}

std::optional<std::string_view> heading_in(AnswerPiece line, const std::vector<std::string_view>& headings) {
    std::string_view text = line.text;
    if (text.ends_with(':')) text.remove_suffix(1);
    const std::string_view without_note = text.ends_with(')') ? text.substr(0, text.find(" (")) : text;
    for (const std::string_view heading : headings) {
        if (lower_case(text) == lower_case(heading) || lower_case(without_note) == lower_case(heading))
            return heading;
    }
    return std::nullopt;
}

// The braces of a set may touch its first and last members, which may be braces themselves.
AnswerPiece inside_braces(AnswerPiece piece) {
    if (piece.text.starts_with('{') && (piece.text.ends_with("}.") || piece.text.ends_with("};")))
        piece = piece.part(0, piece.text.size() - 1);
    const bool has_braces = piece.text.size() >= 2 && piece.text.front() == '{' && piece.text.back() == '}';
    return has_braces ? piece.part(1, piece.text.size() - 1) : piece;
}

}  // namespace

AnswerPiece AnswerPiece::part(std::size_t begin, std::size_t end) const {
    end = std::min(end, text.size());
    begin = std::min(begin, end);
    while (const std::size_t size = space_size(text.substr(begin, end - begin))) begin += size;
    while (end > begin) {
        const std::size_t last = std::max(character_start(text, end - 1), begin);
        if (space_size(text.substr(last, end - last)) == 0) break;
        end = last;
    }
    return {text.substr(begin, end - begin),
            {span.file, span.begin + static_cast<std::uint32_t>(begin),
             span.begin + static_cast<std::uint32_t>(end)}};
}

AnswerPiece piece_of(std::string_view text) {
    return AnswerPiece{text, {main_file, 0, 0}}.part(0);
}

std::vector<AnswerLine> answer_lines(std::string_view text, const std::vector<std::string_view>& headings) {
    const AnswerPiece whole{text, {main_file, 0, 0}};
    std::vector<AnswerLine> lines;
    std::string_view heading;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        const AnswerPiece piece = whole.part(begin, end);
        if (piece.text.empty() || only_draws(piece.text)) continue;
        const AnswerLine line{piece, character_count(text.substr(begin, piece.span.begin - begin)), heading};
        const bool stands_as_title = begin == 0 && text.substr(end).starts_with("\n  ");
        if (const std::optional<std::string_view> found = heading_in(piece, headings)) {
            heading = *found;
        } else if (!is_printed_title(line, stands_as_title) && !is_sentence(piece)) {
            lines.push_back(line);
        }
    }
    return lines;
}

std::vector<AnswerPiece> cells_of(AnswerPiece line, bool is_framed) {
    std::vector<AnswerPiece> cells = split_at_each(line, '|');
    if (cells.size() == 1) return split_at_each(line, '\t');
    if (is_framed && cells.back().text.empty()) cells.pop_back();
    if (is_framed && cells.size() > 1 && cells.front().text.empty()) cells.erase(cells.begin());
    return cells;
}

std::vector<AnswerPiece> words_of(AnswerPiece piece) {
    const std::vector<bool> is_shielded = shielded_bytes(piece.text, false);
    std::vector<AnswerPiece> words;
    std::size_t begin = 0;
    for (std::size_t at = 0; at <= piece.text.size();) {
        const bool is_end = at == piece.text.size();
        const std::size_t gap = is_end ? 1 : is_shielded[at] ? 0 : space_size(piece.text.substr(at));
        if (gap == 0) {
            at += first_character(piece.text.substr(at)).size;
            continue;
        }
        if (at > begin) words.push_back(piece.part(begin, at));
        begin = at += gap;
    }
    return words;
}

std::optional<std::pair<AnswerPiece, AnswerPiece>> split_at_sign(AnswerPiece piece,
                                                                 const std::vector<std::string_view>& signs) {
    const std::vector<bool> is_shielded = shielded_bytes(piece.text, true);
    for (std::size_t at = 0; at < piece.text.size(); ++at) {
        if (is_shielded[at]) continue;
        for (const std::string_view sign : signs) {
            if (piece.text.substr(at).starts_with(sign))
                return std::pair(piece.part(0, at), piece.part(at + sign.size()));
        }
    }
    return std::nullopt;
}

std::vector<AnswerPiece> set_members(AnswerPiece piece,
                                     const std::function<bool(std::string_view)>& is_member) {
    const AnswerPiece inside = inside_braces(piece);
    const bool spells_empty_set =
        inside.text == "∅" || inside.text == "Ø" || inside.text == "ø" || piece.text == "-";
    if (spells_empty_set && !is_member(inside.text)) return {};

    std::vector<AnswerPiece> members;
    const std::vector<AnswerPiece> words = words_of(inside);
    bool is_member_due = true;
    for (const AnswerPiece& word : words) {
        // In "a , b" the comma only parts the two, but in "a, ," it is a member.
        const bool only_parts = word.text == "," && !is_member_due && &word != &words.back();
        is_member_due = only_parts || (word.text.size() > 1 && word.text.ends_with(','));
        if (only_parts) continue;
        const AnswerPiece bare = is_member_due ? word.part(0, word.text.size() - 1) : word;
        if (is_member(bare.text)) {
            members.push_back(bare);
            continue;
        }
        for (const AnswerPiece& part : split_at_each(bare, ',')) {
            if (!part.text.empty()) members.push_back(part);
        }
    }
    return members;
}

bool spells_epsilon(std::string_view word) {
    const std::string lower = lower_case(word);
    return word == "ε" || word == "ϵ" || word == "λ" || lower == "eps" || lower == "epsilon" ||
           lower == "\\epsilon";
}

std::optional<bool> truth_in(std::string_view word) {
    const std::string lower = lower_case(word);
    if (lower == "t" || lower == "true" || lower == "yes" || lower == "y" || lower == "1") return true;
    if (lower == "f" || lower == "false" || lower == "no" || lower == "n" || lower == "0") return false;
    return std::nullopt;
}

std::string bare_word(std::string_view word) {
    std::string bare;
    while (!word.empty()) {
        const Character first = first_character(word);
        if (first.code >= U'₀' && first.code <= U'₉') bare += static_cast<char>('0' + (first.code - U'₀'));
        if (word.front() != '_' && is_name_character(word.front())) bare += word.front();
        word.remove_prefix(first.size);
    }
    return lower_case(bare);
}

}  // namespace rcma::lab
