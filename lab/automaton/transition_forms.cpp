#include "lab/automaton/transition_forms.hpp"

#include "lab/pushdown/file_text.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr const char* forms_hint = "a transition is q0 a q1, q0 -a-> q1, (q0, a, q1) or δ(q0, a) = q1";
constexpr const char* stack_hint =
    "a transition has three parts, also in a pushdown automaton: (γ, x, γ′) replaces γ on top of the stack "
    "by γ′";

// Nothing that decides the form of a transition looks further ahead, since one line may hold thousands.
constexpr std::size_t max_look_ahead = 400;

// Gives the first few parts of the line, which runs of the `separators` divide.
std::vector<Span> parts_of(CharacterCursor cursor, std::u32string_view separators) {
    const std::size_t end = cursor.offset() + max_look_ahead;
    std::vector<Span> parts;
    for (cursor.skip_spaces(); !cursor.at_end() && parts.size() <= 3; cursor.skip_spaces()) {
        const std::uint32_t begin = cursor.offset();
        while (!cursor.at_end() && separators.find(cursor.peek()) == std::u32string_view::npos) {
            if (cursor.offset() > end) return {};
            cursor.take();
        }
        parts.push_back(cursor.span_from(begin));
    }
    return parts;
}

bool take_arrow_head(CharacterCursor& cursor) {
    CharacterCursor ahead = cursor;
    const bool has_dash = ahead.take_if('-');
    while (ahead.take_if('-')) continue;
    if (!ahead.take_if(U'→') && !ahead.take_if(U'⟶') && !(has_dash && ahead.take_if('>'))) return false;
    cursor = ahead;
    return true;
}

// A state may be a pair, as in `(1,2) a (2,3)`. Then a label follows its parenthesis.
bool is_triple(LineReader line) {
    if (line.next() != '(') return false;
    const std::string_view ahead = line.cursor().rest().substr(0, max_look_ahead);
    const std::size_t end = ahead.find_first_of(")[\"");
    if (end == std::string_view::npos || ahead[end] != ')') return true;
    line.take_if(ahead.substr(0, end + 1));
    line.skip_comment();
    if (line.at_end() || std::u32string_view(U"(),;}.").find(line.next()) != std::u32string_view::npos)
        return true;
    const std::string_view word = line.cursor().take_word();
    return character_count(word) > 1 && !is_epsilon_word(word);
}

// (q0, a, q1)
WrittenTransition take_triple(LineReader& line) {
    WrittenTransition transition{WrittenTransition::Form::triple};
    line.take_if("(");
    transition.from = line.take_names(U")");
    line.expect(",", forms_hint);
    transition.labels = {line.take_label(U")")};
    line.expect(",", forms_hint);
    transition.to = line.take_names(U")");
    line.expect(")", line.next() == ',' ? stack_hint : forms_hint);
    return transition;
}

// δ(q0, a) = q1
WrittenTransition take_function(LineReader& line) {
    WrittenTransition transition{WrittenTransition::Form::function};
    transition.from = line.take_names(U")");
    line.expect(",", forms_hint);
    transition.labels = {line.take_label(U")")};
    line.expect(")", line.next() == ',' ? stack_hint : forms_hint);
    line.next();
    if (!take_arrow_head(line.cursor()) && !line.take_if("∋")) line.expect("=", forms_hint);
    transition.to = {line.take_name()};
    return transition;
}

bool is_mapping(LineReader line) {
    const std::vector<Span> parts = parts_of(line.cursor(), U" \t");
    if (parts.size() < 4) return false;
    LineReader third = line.part(parts[2]);
    return take_arrow_head(third.cursor()) && third.at_end();
}

// q0, a -> q1. It says what δ(q0, a) = q1 says, and the comma may be left out.
WrittenTransition take_mapping(LineReader& line) {
    WrittenTransition transition{WrittenTransition::Form::function, {line.take_name()}};
    line.take_if(",");
    transition.labels = line.take_labels();
    line.next();
    if (!take_arrow_head(line.cursor())) line.fail("an arrow", forms_hint);
    transition.to = {line.take_name()};
    return transition;
}

// q0 -a-> q1
WrittenTransition take_arrow(LineReader& line) {
    WrittenTransition transition{WrittenTransition::Form::arrow, {line.take_name(U"-")}};
    CharacterCursor& cursor = line.cursor();
    cursor.skip_spaces();
    const std::uint32_t tail = cursor.offset();
    while (cursor.take_if('-')) continue;
    Span labels = cursor.span_from(cursor.offset());
    do {
        if (cursor.at_end()) {
            throw LineMistake{cursor.span_from(tail), "this is no arrow with a label in it",
                              "write q0 -a-> q1, with ε for no letter and \\- for a minus"};
        }
        const char32_t character = plain_form(cursor.take());
        if (character == '\\' && !cursor.at_end()) cursor.take();
        while (character == '-' && cursor.take_if('-')) continue;
        labels.end = cursor.offset();
    } while (!take_arrow_head(cursor));
    LineReader inside = line.part(labels);
    transition.labels = inside.take_labels();
    if (!inside.at_end())
        inside.fail("the head of the arrow", "part several letters by commas, as in q0 -a,b-> q1");
    transition.to = {line.take_name()};
    return transition;
}

// q0 a q1. In a table that has been pasted with its tabs, a cell may hold several states.
WrittenTransition take_row(LineReader& line) {
    const bool has_tab = line.cursor().rest().substr(0, max_look_ahead).find('\t') != std::string_view::npos;
    const std::vector<Span> cells = has_tab ? parts_of(line.cursor(), U"\t") : std::vector<Span>{};
    const bool has_cells = cells.size() == 3 && parts_of(line.part(cells[1]).cursor(), U" ").size() == 1;
    const auto take_side = [&](std::size_t cell) {
        WrittenNames names{line.take_name()};
        while (has_cells && !line.at_end() && line.cursor().offset() < cells[cell].end &&
               !line.cursor().rest().starts_with("//"))
            names.push_back(line.take_name());
        return names;
    };
    WrittenTransition transition{WrittenTransition::Form::row, take_side(0)};
    if (line.at_end()) line.fail("a letter and a state", forms_hint);
    transition.labels = line.take_labels();
    if (line.at_end()) line.fail("a state", forms_hint);
    transition.to = take_side(2);
    line.skip_comment();
    if (!line.at_end() && line.next() != ';' && line.next() != ',')
        line.fail("the end of the line", forms_hint);
    return transition;
}

WrittenTransition take_any_form(LineReader& line) {
    if (line.take_if("δ(") || line.take_if("δ (") || line.take_if("delta(") || line.take_if("d("))
        return take_function(line);
    if (is_triple(line)) return take_triple(line);
    if (!is_row(line) && is_arrow(line)) return take_arrow(line);
    return is_mapping(line) ? take_mapping(line) : take_row(line);
}

}  // namespace

bool is_row(LineReader line) {
    const std::vector<Span> parts = parts_of(line.cursor(), U" \t");
    if (parts.size() != 3) return false;
    const std::string_view label = line.cursor().text_of(parts[1]);
    return character_count(label) == 1 || label.starts_with('\\') || label.starts_with('[') ||
           is_epsilon_word(label);
}

bool is_arrow(LineReader line) {
    try {
        line.take_name(U"-");
    } catch (const LineMistake&) {
        return false;
    }
    return line.next() == '-';
}

WrittenTransition take_transition(LineReader& line) {
    line.next();
    const std::uint32_t begin = line.cursor().offset();
    WrittenTransition transition = take_any_form(line);
    const bool is_closed = transition.form == WrittenTransition::Form::triple;
    transition.span = {main_file, begin, is_closed ? line.cursor().offset() : transition.to.back().span.end};
    return transition;
}

}  // namespace rcma::lab
