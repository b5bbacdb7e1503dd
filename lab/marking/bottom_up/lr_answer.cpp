#include "lab/marking/bottom_up/lr_answer.hpp"

#include <algorithm>

#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/marking/bottom_up/lr_table_reader.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Says whether the word is "shift-reduce" or "s/r", or else "reduce-reduce" or "r/r".
std::optional<bool> conflict_has_shift(AnswerPiece word) {
    if (word.text.find_first_of("-/") == std::string_view::npos) return std::nullopt;
    const std::string bare = bare_word(word.text);
    if (bare == "shiftreduce" || bare == "reduceshift" || bare == "sr" || bare == "shiftreduceconflict")
        return true;
    if (bare == "reducereduce" || bare == "rr" || bare == "reducereduceconflict") return false;
    return std::nullopt;
}

AnswerPiece without_last_sign(AnswerPiece word, std::string_view signs) {
    const bool has_sign = word.text.size() > 1 && signs.find(word.text.back()) != std::string_view::npos;
    return has_sign ? word.part(0, word.text.size() - 1) : word;
}

// These are the lines that the lab prints under a conflict's items.
bool is_conflict_remark(std::string_view line) {
    return line.starts_with("input:") || line.starts_with("stack:") || line.starts_with("LR(1) ") ||
           line.ends_with(" by default") || line.ends_with(" by precedence") ||
           line.ends_with(" is never right here") || line.find(" is right at ") != std::string_view::npos ||
           (line.starts_with("and ") && line.ends_with(" more"));
}

bool names_no_conflict(AnswerPiece line) {
    const std::string bare = bare_word(line.text);
    return bare == "none" || bare == "noconflict" || bare == "noconflicts";
}

class LrAnswerReader {
public:
    LrAnswerReader(const LrPartReader& parts, Diagnostics& diagnostics)
        : parts_(parts), diagnostics_(diagnostics), tables_(parts, answer_, diagnostics) {}

    LrAnswer read(std::string_view text) && {
        std::vector<AnswerLine> lines = answer_lines(text, {"Automaton",
                                                            "Closures",
                                                            "States",
                                                            "Edges",
                                                            "Transitions",
                                                            "Table",
                                                            "Actions and gotos",
                                                            "Actions",
                                                            "Action",
                                                            "Gotos",
                                                            "Goto",
                                                            "Conflicts",
                                                            "Action table",
                                                            "Goto table",
                                                            "Parsing table",
                                                            "LR(0) automaton",
                                                            "LALR(1) automaton",
                                                            "LR(1) automaton",
                                                            "LR(0) table",
                                                            "SLR(1) table",
                                                            "LALR(1) table",
                                                            "LR(1) table"});
        answer_.claims = take_class_claims(text, lines, method_name(parts_.table()));
        for (const AnswerLine& line : lines) {
            if (!diagnostics_.has_errors()) read_line(line);
        }
        for (const AnswerPiece& row : early_rows_) {
            if (!diagnostics_.has_errors()) tables_.read_row(row);
        }
        tables_.finish();
        // answer_lines() has left out the printed sentence.
        if (text.find("so there is no conflict.") != std::string_view::npos) answer_.denial = Span();
        return std::move(answer_);
    }

private:
    using Words = std::vector<AnswerPiece>;

    void read_line(const AnswerLine& whole) {
        const AnswerPiece line = whole.piece;
        if (is_in_conflict_ && is_conflict_remark(line.text))
            return answer_.conflicts.back().remarks.push_back(line);
        if (line.text == "{" || line.text == "}" || tables_.read_equation(line)) return;
        if (const Words cells = parts_.cells(line); is_table_line(line, cells))
            return read_table_line(line, cells);
        const Words words = words_of(line);
        if (read_start(words) || read_closure_heading(words) || read_conflict(line, words) ||
            read_edges(words) || (!names_no_conflict(line) && tables_.read_aligned(whole)) ||
            read_plain_edge(line))
            return;
        if (names_no_conflict(line)) {
            answer_.denial = line.span;
        } else if (!read_state(line)) {
            read_items(line);
        }
    }

    // Tabs may also just line up the items of a state.
    bool is_table_line(AnswerPiece line, const Words& cells) const {
        if (cells.size() < 2) return false;
        if (line.text.find('\t') == std::string_view::npos) return !has_rule_arrow(cells.front());
        return !has_rule_arrow(cells.front()) && !cells.front().text.ends_with(':') &&
               !lr_edge_label(cells[1]);
    }

    void read_table_line(AnswerPiece line, const Words& cells) {
        is_in_conflict_ = false;
        // The printed steps only tell how the result has come about.
        if (cells.back().text == "What happens, and why") {
            is_in_steps_ = true;
            return;
        }
        is_in_steps_ =
            is_in_steps_ && line.text.ends_with('.') && line.text.front() >= '0' && line.text.front() <= '9';
        if (is_in_steps_ || tables_.read_heading(line)) return;
        if (tables_.has_heading()) return tables_.read_row(line);
        early_rows_.push_back(line);
    }

    bool read_start(const Words& words) {
        if (words.size() < 2 || words.size() > 3 || bare_word(words.front().text) != "start") return false;
        if (words.size() == 3 && !bare_word(words[1].text).empty() && bare_word(words[1].text) != "state")
            return false;
        if (const std::optional<int> state = tables_.state_named(words.back()))
            answer_.states[*state].is_start = true;
        return true;
    }

    // Of a large automaton the lab prints only one closure, under "Closure of q7" and perhaps a note.
    bool read_closure_heading(const Words& words) {
        if (words.size() < 3 || words[0].text != "Closure" || words[1].text != "of") return false;
        if (words.size() > 3 && !(words[3].text.starts_with('(') && words.back().text.ends_with(')')))
            return false;
        begin_state(without_last_sign(words[2], ":"));
        if (state_) answer_.states[*state_].is_closed = true;
        return true;
    }

    // Reads "q4 on b: reduce-reduce" and "s/r conflict in q4 on a, b".
    bool read_conflict(AnswerPiece line, Words words) {
        const auto is_filler = [](const AnswerPiece& word) {
            const std::string bare = bare_word(word.text);
            return bare == "conflict" || bare == "in" || bare == "state";
        };
        if (words.size() > 2 && bare_word(words.back().text) == "conflict") words.pop_back();
        const bool is_sort_last = conflict_has_shift(words.back()).has_value();
        const std::optional<bool> has_shift = conflict_has_shift(is_sort_last ? words.back() : words.front());
        if (!has_shift || words.size() < 2 || has_rule_arrow(line)) return false;
        words.erase(is_sort_last ? words.end() - 1 : words.begin());
        if (is_sort_last) words.back() = without_last_sign(words.back(), ":,");
        auto word = std::find_if_not(words.begin(), words.end() - 1, is_filler);
        const std::optional<int> state = tables_.state_named(without_last_sign(*word++, ":,"));
        if (!state) return true;
        if (words.end() - word > 1 && word->text == "on") ++word;
        StatedLrConflict conflict{.state = *state, .has_shift = *has_shift, .span = line.span};
        if (word != words.end()) {
            const AnswerPiece columns =
                line.part(word->span.begin - line.span.begin, words.back().span.end - line.span.begin);
            conflict.columns = parts_.lookaheads(columns, diagnostics_).value_or(BitSet());
        }
        answer_.conflicts.push_back(std::move(conflict));
        is_in_conflict_ = true;
        return true;
    }

    // Reads "--a--> q3   --E--> q1", which may have its state before it.
    bool read_edges(const Words& words) {
        const std::size_t first = words.size() % 2;
        if (words.size() < 2) return false;
        for (std::size_t at = first; at < words.size(); at += 2) {
            if (!lr_edge_label(words[at])) return false;
        }
        if (first == 1) begin_state(without_last_sign(words.front(), ":"));
        for (std::size_t at = first; at < words.size() && !diagnostics_.has_errors(); at += 2) {
            add_edge(lr_edge_label(words[at]).value_or(words[at]), without_last_sign(words[at + 1], ",;"),
                     join(words[at].span, words[at + 1].span));
        }
        return true;
    }

    // Reads "q0 E q1", "(q0, E, q1)", "q0, E -> q1", and under a state "E -> q1" and "on E goto q1".
    bool read_plain_edge(AnswerPiece line) {
        const bool is_triple = line.text.starts_with('(') && line.text.ends_with(')');
        Words words = words_of(is_triple ? line.part(1, line.text.size() - 1) : line);
        if (is_triple && words.size() == 1) words = split_at_arrows(words.front(), {","});
        if (words.size() < 3 || words.size() > 4 || !LrStateNames::is_name(words.back().text)) return false;
        const std::string_view sign = words[words.size() - 2].text;
        const bool has_arrow = sign == "->" || sign == "→" || sign == "goto";
        if (has_arrow) words.erase(words.end() - 2);
        if (has_arrow && words.size() == 3 && words.front().text == "on") words.erase(words.begin());
        // An item may look the same, but has a dot.
        const AnswerPiece target = words.back();
        const bool may_be_item =
            has_arrow && (parts_.symbols().symbol_spelled(target.text) || has_item_dot(target));
        const AnswerPiece label = without_last_sign(words[words.size() - 2], ",");
        const AnswerPiece source = without_last_sign(words.front(), ",");
        if (words.size() > 3 || may_be_item || !parts_.symbols().symbol_spelled(label.text)) return false;
        if (words.size() == 3 && !LrStateNames::is_name(source.text)) return false;
        if (words.size() == 3) begin_state(source);
        add_edge(label, target, line.span);
        return true;
    }

    static bool has_item_dot(AnswerPiece word) {
        return word.text.find('.') != std::string_view::npos ||
               word.text.find("•") != std::string_view::npos || word.text.find("·") != std::string_view::npos;
    }

    // Reads "q0", "State 0:", "q0 (start)" and "q0 = {items}".
    bool read_state(AnswerPiece line) {
        if (lower_case(line.text.substr(0, 6)) == "state ") line = line.part(6);
        const std::size_t end = std::min(line.text.find_first_of(" \t:=("), line.text.size());
        const AnswerPiece name = line.part(0, end);
        AnswerPiece rest = line.part(end);
        const bool is_start = lower_case(rest.text.substr(0, 7)) == "(start)";
        if (is_start) rest = rest.part(7);
        const bool has_sign =
            (rest.text.starts_with(':') && !rest.text.starts_with("::=")) || rest.text.starts_with('=');
        const bool is_whole = rest.text.empty() && !has_rule_arrow(name);
        if (!LrStateNames::is_name(name.text) ||
            !(has_sign || is_whole || is_start || rest.text.starts_with('[')))
            return false;
        begin_state(name);
        if (!state_) return true;
        StatedLrState& state = answer_.states[*state_];
        if (state.items.empty()) state.span = name.span;
        state.is_start = state.is_start || is_start;
        if (has_sign) rest = rest.part(1);
        if (!rest.text.empty() && rest.text != "{" && !read_edges(words_of(rest)))
            tables_.read_items(*state_, rest);
        return true;
    }

    void read_items(AnswerPiece line) {
        if (!has_rule_arrow(line)) {
            diagnostics_.error("syntax", line.span, "expected a state, an item, an edge, a row or a conflict")
                .note("write q0: S' -> . S, or q0 --S--> q1, or a table whose cells are parted by |");
        } else if (is_in_conflict_) {
            std::vector<StatedLrItem>& items = answer_.conflicts.back().items;
            for (StatedLrItem& item : parts_.items(line, diagnostics_).value_or(std::vector<StatedLrItem>()))
                items.push_back(std::move(item));
        } else if (const std::optional<int> state = current_state(line.span)) {
            tables_.read_items(*state, line);
        }
    }

    void begin_state(AnswerPiece name) {
        state_ = tables_.state_named(name);
        is_in_conflict_ = false;
    }

    std::optional<int> current_state(Span span) {
        if (!state_ && !diagnostics_.has_errors())
            diagnostics_.error("syntax", span, "this belongs to no state")
                .note("put a name such as q0: before it");
        return state_;
    }

    void add_edge(AnswerPiece label, AnswerPiece target_name, Span span) {
        const std::optional<int> source = current_state(span);
        const std::optional<Symbol> symbol =
            source ? parts_.symbols().symbol(label, diagnostics_) : std::nullopt;
        const std::optional<int> target = symbol ? tables_.state_named(target_name) : std::nullopt;
        if (!source || !symbol || !target) return;
        answer_.states[*source].edges.emplace(*symbol, StatedLrEdge{*target, span});
        answer_.has_edges = true;
    }

    const LrPartReader& parts_;
    Diagnostics& diagnostics_;
    LrAnswer answer_;
    LrTableReader tables_;
    std::optional<int>
        state_;  // Items and edges belong to this one, unless they belong to the last conflict.
    bool is_in_conflict_ = false;
    bool is_in_steps_ = false;
    std::vector<AnswerPiece> early_rows_;  // They stand above their heading.
};

}  // namespace

LrAnswer read_lr_answer(const LrPartReader& parts, std::string_view text, Diagnostics& diagnostics) {
    return LrAnswerReader(parts, diagnostics).read(text);
}

}  // namespace rcma::lab
