#include "lab/marking/regular/stated_run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/character_set.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr const char* run_hint = "write a line such as '{p} -x-> {p, q}', and then 'accepted' or 'rejected'";

bool is_plain_arrow(std::string_view word) {
    return word == "->" || word == "-->" || word == "→" || word == "=>" || word == "⇒" || word == "⊢" ||
           word == "|-";
}

// Gives the a of `-a->`, `--a-->` or `-a→`.
std::optional<AnswerPiece> letter_in_arrow(AnswerPiece word) {
    const std::string_view text = word.text;
    const std::size_t head = text.ends_with("→")    ? std::string_view("→").size()
                             : text.ends_with("->") ? 2
                                                    : 0;
    if (head == 0 || !text.starts_with('-') || text.size() < head + 2) return std::nullopt;
    AnswerPiece letter = word.part(1, text.size() - head);
    if (letter.text.size() > 1 && letter.text.starts_with('-')) letter = letter.part(1);
    if (letter.text.size() > 1 && letter.text.ends_with('-')) letter = letter.part(0, letter.text.size() - 1);
    return letter;
}

// Unlike words_and_sets_of(), it lets a comma part two sets.
AnswerPieces items_of_run(AnswerPiece line) {
    AnswerPieces items;
    for (const AnswerPiece& part : words_and_sets_of(line)) {
        std::size_t begin = 0;
        int depth = 0;
        for (std::size_t at = 0; at < part.text.size() && !letter_in_arrow(part) && part.text != ","; ++at) {
            const char sign = part.text[at];
            depth += sign == '{' || sign == '(' ? 1 : sign == '}' || sign == ')' ? -1 : 0;
            if (depth > 0 || (sign != ',' && sign != ';')) continue;
            if (at > begin) items.push_back(part.part(begin, at));
            begin = at + 1;
        }
        if (!part.part(begin).text.empty()) items.push_back(part.part(begin));
    }
    return items;
}

// A run that reads no letter is printed without its table, and only its sentence says where it stands.
std::optional<AnswerPiece> states_in_sentence(AnswerPiece text) {
    for (const std::string_view lead : {"the word ends in ", "no edge from "}) {
        const std::size_t begin = text.text.rfind(lead);
        if (begin == std::string_view::npos) continue;
        const AnswerPiece rest = text.part(begin + lead.size());
        return rest.part(0, std::min({rest.text.find(", which"), rest.text.find(", of which"),
                                      rest.text.find(" reads ")}));
    }
    return std::nullopt;
}

// Reads the first verdict of a sentence, as in "So it is not accepted." and "It cannot be accepted."
std::optional<bool> acceptance_in(AnswerPiece sentence) {
    bool is_denied = false;
    for (const AnswerPiece& each : words_of(sentence)) {
        const std::string word = lower_case(without_punctuation(each).text);
        if (word == "accepted" || word == "rejected") return (word == "accepted") != is_denied;
        is_denied = word == "not" || word == "cannot" || word == "never" || word.ends_with("n't") ||
                    (is_denied && word == "be");
    }
    return std::nullopt;
}

class RunReader {
public:
    RunReader(std::u32string_view word, const StateDirectory& directory)
        : word_(word), directory_(directory) {}

    StatedRun read(std::string_view text, Diagnostics& diagnostics) && {
        run_.verdicts = printed_verdicts(text);
        AnswerPieces lines;
        for (const AnswerLine& line : without_table_of_steps(answer_lines(text, {"Run"}), diagnostics)) {
            const AnswerPiece rest = without_verdict(line.piece);
            if (!rest.text.empty()) lines.push_back(rest);
        }
        if (lines.empty()) {
            if (const std::optional<AnswerPiece> states = states_in_sentence(piece_of(text)))
                run_.places.push_back({std::nullopt, *states});
            return std::move(run_);
        }
        const HeadedTable table(lines.front());
        const std::string first =
            bare_word(lines.front().text.substr(0, lines.front().text.find_first_of(" \t:|")));
        if (table.column_titled({"read", "letter"}) && table.column_titled({"state", "states", "set"})) {
            read_table(table, lines);
        } else if (first == "start" &&
                   (!directory_.find("start") || lines.front().text.starts_with("start:"))) {
            for (const AnswerPiece& line : lines) read_row(line);
        } else {
            read_sequence(lines);
        }
        return std::move(run_);
    }

private:
    // The verdict may have a line of its own, or end one.
    AnswerPiece without_verdict(AnswerPiece line) {
        const AnswerPieces words = words_of(line);
        const std::string last = bare_word(words.back().text);
        const bool is_accepted = last == "accepted" || last == "accept";
        if (!is_accepted && last != "rejected" && last != "reject") return line;
        const std::string before = words.size() > 1 ? bare_word(words[words.size() - 2].text) : "";
        const bool is_denied = before == "not";
        run_.verdicts.push_back({is_accepted != is_denied, words.back().span});
        std::size_t first = words.size() - (is_denied ? 2 : 1);
        while (first > 0 && leads_to_verdict(words[first - 1])) --first;
        return line.part(0, words[first].span.begin - line.span.begin);
    }

    bool leads_to_verdict(AnswerPiece word) const {
        constexpr std::string_view leads[] = {"verdict", "result", "so", "the", "word", "input", "it", "is"};
        const std::string lower = lower_case(without_punctuation(word).text);
        return std::find(std::begin(leads), std::end(leads), lower) != std::end(leads) &&
               !directory_.find(word.text);
    }

    void read_table(const HeadedTable& table, const AnswerPieces& lines) {
        run_.is_table = true;
        const std::size_t letters = table.column_titled({"read", "letter"}).value_or(0);
        const std::size_t states = table.column_titled({"state", "states", "set"}).value_or(0);
        const std::optional<std::size_t> path = table.column_titled({"onepath", "path"});
        for (std::size_t column = 0; column < table.titles().size(); ++column) {
            if (column == letters || column == states || column == path) continue;
            const AnswerPiece title = table.titles()[column];
            throw Misreading{"columns", title.span, fmt::format("a run has no column {}", quote(title.text)),
                             "its columns are Read, States and One path"};
        }
        for (auto line = lines.begin() + 1; line != lines.end(); ++line) {
            const AnswerPieces cells = table.cells_in(*line);
            add_place(cells[letters], cells[states]);
            if (path) run_.places.back().path = cells[*path];
        }
    }

    // a: {0, 1}
    void read_row(AnswerPiece line) {
        const std::size_t end = std::min(line.text.find_first_of(" \t:|", 1), line.text.size());
        const AnswerPiece rest = line.part(end);
        add_place(line.part(0, end),
                  rest.part(rest.text.starts_with(':') || rest.text.starts_with('|') ? 1 : 0));
    }

    void add_place(AnswerPiece letter, AnswerPiece states) {
        const bool is_start =
            run_.places.empty() && (letter.text.empty() || letter.text == "-" ||
                                    lower_case(letter.text) == "start" || spells_epsilon(letter.text));
        run_.places.push_back({is_start ? std::nullopt : std::optional(letter), states});
    }

    void read_sequence(const AnswerPieces& lines) {
        AnswerPieces items;
        for (const AnswerPiece& line : lines) {
            const AnswerPieces some = items_of_run(line);
            items.insert(items.end(), some.begin(), some.end());
        }
        const bool has_letters = alternates(items);
        std::optional<AnswerPiece> letter;
        for (std::size_t at = 0; at < items.size(); ++at) {
            const std::optional<AnswerPiece> read =
                has_letters && at % 2 == 1 ? items[at] : letter_in_arrow(items[at]);
            if (is_plain_arrow(items[at].text)) continue;
            if (read && (letter || at + 1 == items.size()))
                throw Misreading{"syntax", items[at].span, "expected states behind each letter", run_hint};
            if (!read) run_.places.push_back({letter, items[at]});
            letter = read;
        }
    }

    // States may be named as the letters are, so a list of just the states goes first.
    bool alternates(const AnswerPieces& items) const {
        if (items.size() % 2 == 0 || items.size() / 2 > word_.size()) return false;
        bool are_letters = true;
        for (std::size_t at = 1; at < items.size(); at += 2)
            are_letters = are_letters && letters_written(items[at].text) == word_.substr(at / 2, 1);
        const auto is_state = [&](AnswerPiece item) { return directory_.find(item.text).has_value(); };
        return are_letters &&
               (items.size() != word_.size() + 1 || !std::all_of(items.begin(), items.end(), is_state));
    }

    std::u32string_view word_;
    const StateDirectory& directory_;
    StatedRun run_;
};

}  // namespace

StatedRun read_stated_run(std::string_view text, std::u32string_view word, const StateDirectory& directory,
                          Diagnostics& diagnostics) {
    return RunReader(word, directory).read(text, diagnostics);
}

std::vector<RunVerdict> printed_verdicts(std::string_view text) {
    std::vector<RunVerdict> verdicts;
    for (const AnswerPiece& line : titles_and_sentences(text)) {
        // A title has the word before its verdict, and that word may be anything.
        const AnswerPiece part = line.text.ends_with('.') ? line : words_of(line).back();
        if (const std::optional<bool> is_accepted = acceptance_in(part))
            verdicts.push_back({*is_accepted, line.span});
    }
    return verdicts;
}

std::u32string letters_written(std::string_view text) {
    const bool is_quoted =
        text.size() > 2 && text.front() == text.back() && (text.front() == '"' || text.front() == '\'');
    const std::u32string written = characters_of(is_quoted ? text.substr(1, text.size() - 2) : text);
    std::u32string letters;
    for (std::size_t at = 0; at < written.size(); ++at) {
        const bool is_escape = written[at] == '\\' && at + 1 < written.size();
        const char32_t sign = written[is_escape ? ++at : at];
        const std::size_t control =
            is_escape ? std::u32string_view(U"ntr").find(sign) : std::u32string_view::npos;
        letters += control != std::u32string_view::npos ? U"\n\t\r"[control]
                   : sign == U'␣' && !is_escape         ? U' '
                                                        : sign;
    }
    return letters;
}

}  // namespace rcma::lab
