#include "lab/marking/regular/stated_automaton.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/automaton/interpretation.hpp"
#include "lab/automaton/reader.hpp"
#include "lab/automaton/state_names.hpp"
#include "lab/regular/berry_sethi.hpp"
#include "lab/regular/fragment_automaton.hpp"

namespace rcma::lab {
namespace {

constexpr const char* automaton_hint = "write lines such as 'start q0', 'final q1' and 'q0 a q1', or a table";

std::vector<AnswerLine> lines_of_automaton(std::string_view text) {
    return answer_lines(
        text, {"Automaton", "NFA", "DFA", "Minimal DFA", "Sets", "Partition", "Transitions", "Edges"});
}

Span first_line_of(std::string_view text) {
    const AnswerPiece whole = piece_of(text);
    return whole.part(0, whole.text.find('\n')).span;
}

void sort_all_members(WrittenAutomaton& written) {
    for (std::optional<WrittenNames>* names : {&written.states, &written.starts, &written.finals}) {
        if (*names) std::for_each((*names)->begin(), (*names)->end(), sort_members);
    }
    for (WrittenTransition& transition : written.transitions) {
        std::for_each(transition.from.begin(), transition.from.end(), sort_members);
        std::for_each(transition.to.begin(), transition.to.end(), sort_members);
    }
}

std::optional<StatedAutomaton> if_finite(std::optional<GivenAutomaton> given, std::string_view text) {
    if (!given) return std::nullopt;
    if (auto* finite = std::get_if<FiniteAutomaton>(&*given)) return StatedAutomaton{std::move(*finite)};
    throw Misreading{"kind", first_line_of(text),
                     "this is a pushdown automaton, but a finite one is asked for", automaton_hint};
}

std::optional<StatedAutomaton> as_stated(WrittenAutomaton written, std::string_view text,
                                         Diagnostics& diagnostics) {
    sort_all_members(written);
    // With no transition to show it, `start {0,1}` and `final {0,1}` still name one state.
    const WrittenNames starts = written.starts.value_or(WrittenNames());
    const WrittenNames finals = written.finals.value_or(WrittenNames());
    if (written.transitions.empty() && starts.size() == 1 && finals.size() == 1 &&
        starts[0].text == finals[0].text)
        written.transitions.push_back(transition_to_nowhere(starts[0]));
    if (!written.kind) written.kind = AutomatonKind::finite;
    return if_finite(interpret_automaton(written, text, diagnostics), text);
}

// State elimination ends in a table whose only row has the expression.
std::optional<AnswerPiece> expression_in_table(const std::vector<AnswerLine>& lines) {
    if (lines.size() != 2 || HeadedTable(lines[0].piece).column_titled({"reads"}) != 2U) return std::nullopt;
    const auto from = split_at_sign(lines[1].piece, {"|"});
    const auto to = from ? split_at_sign(from->second, {"|"}) : std::nullopt;
    return to ? std::optional(to->second) : std::nullopt;
}

// The content decides where it is clear, since graders give any ending to what students hand in.
bool lists_transitions(const Submission& answer, const InheritedNotation& notation) {
    Diagnostics of_lines;
    const WrittenAutomaton written = read_automaton_lines(answer.text, of_lines);
    const bool is_declared = written.starts && (written.finals || !written.transitions.empty());
    if (is_declared && !of_lines.has_errors() && answer.ending != "regex") return true;
    Diagnostics of_expression;
    if (read_regex_file(answer.text, of_expression, notation)) return false;
    if (answer.ending == "automaton" || is_declared) return true;
    return answer.ending != "regex" && !written.transitions.empty() &&
           (written.finals || !of_lines.has_errors());
}

void require_form(const WantedAutomaton& wanted, bool is_expression, std::string_view text) {
    if (is_expression && wanted.form == WantedAutomaton::Form::automaton) {
        throw Misreading{"kind", first_line_of(text),
                         "this is read as an expression, but an automaton is asked for", automaton_hint};
    }
    if (!is_expression && wanted.form == WantedAutomaton::Form::expression) {
        throw Misreading{"kind", first_line_of(text), "this is an automaton, but an expression is asked for",
                         "write one, such as (a|b)*a"};
    }
}

std::optional<StatedAutomaton> stated_expression(std::string_view text, const InheritedNotation& notation,
                                                 Diagnostics& diagnostics) {
    const std::optional<RegexFile> file = read_regex_file(text, diagnostics, notation);
    if (!file) return std::nullopt;
    return StatedAutomaton{.automaton = automaton_for(file->expression), .is_expression = true};
}

}  // namespace

std::optional<StatedAutomaton> read_stated_automaton(const Submission& answer, const WantedAutomaton& wanted,
                                                     const InheritedNotation& notation,
                                                     Diagnostics& diagnostics) {
    const std::string_view start = piece_of(answer.text).text;
    const bool is_xml = start.starts_with("<?xml") || start.starts_with("<structure") ||
                        (answer.ending == "jff" && start.starts_with('<'));
    if (is_xml) {
        require_form(wanted, false, answer.text);
        return if_finite(read_jflap(answer.text, diagnostics), answer.text);
    }
    const std::vector<AnswerLine> lines = lines_of_automaton(answer.text);
    if (const std::optional<AnswerPiece> expression = expression_in_table(lines)) {
        require_form(wanted, true, answer.text);
        return stated_expression(std::string(expression->span.begin, ' ').append(expression->text), notation,
                                 diagnostics);
    }
    if (std::optional<LaidOutAutomaton> layout = read_automaton_layout(answer.text, lines, diagnostics)) {
        require_form(wanted, false, answer.text);
        return stated_automaton_of(std::move(*layout), answer.text, wanted, diagnostics);
    }
    const bool is_listed = lists_transitions(answer, notation);
    Diagnostics unheard;
    // Where only an automaton will do, the errors of a text that is neither should be an automaton's.
    const bool is_neither = !is_listed && wanted.form == WantedAutomaton::Form::automaton &&
                            !read_regex_file(answer.text, unheard, notation);
    require_form(wanted, !is_listed && !is_neither, answer.text);
    if (!is_listed && !is_neither) return stated_expression(answer.text, notation, diagnostics);
    return as_stated(read_automaton_lines(answer.text, diagnostics), answer.text, diagnostics);
}

std::optional<StatedAutomaton> stated_automaton_of(LaidOutAutomaton layout, std::string_view text,
                                                   const WantedAutomaton& wanted, Diagnostics& diagnostics) {
    const auto is_wanted = [&](StateRemark::Kind kind) {
        return std::find(wanted.remarks.begin(), wanted.remarks.end(), kind) != wanted.remarks.end();
    };
    for (const StateRemark& remark : layout.remarks) {
        if (is_wanted(remark.kind)) continue;
        throw Misreading{"unasked", remark.text.span, "this is no part of the automaton that is asked for",
                         "give each state only its marks and its edges"};
    }
    WrittenAutomaton& written = layout.written;
    std::optional<StatedAutomaton> stated;
    if (is_wanted(StateRemark::Kind::action) && written.starts && !written.finals) written.finals.emplace();
    if (written.starts || written.finals || wanted.remarks.empty()) {
        stated = as_stated(std::move(written), text, diagnostics);
    } else {
        written.starts.emplace();
        stated =
            StatedAutomaton{.automaton = as_finite_automaton(written, text, diagnostics), .has_marks = false};
    }
    if (!stated || diagnostics.has_errors()) return std::nullopt;
    StateNumbers numbers;
    for (const FiniteAutomaton::State& state : stated->automaton.states)
        numbers.emplace(state.name, static_cast<int>(numbers.size()));
    for (const StateRemark& remark : layout.remarks)
        stated->remarks.push_back({remark.kind, numbers[printable_name(remark.state.text)], remark.text});
    return stated;
}

LabTable lab_table_in(const Submission& answer) {
    Diagnostics unheard;
    try {
        const std::optional<LaidOutAutomaton> layout =
            read_automaton_layout(answer.text, lines_of_automaton(answer.text), unheard);
        if (!layout) return LabTable::none;
        const auto has = [&](StateRemark::Kind kind) {
            return std::any_of(layout->remarks.begin(), layout->remarks.end(),
                               [&](const StateRemark& remark) { return remark.kind == kind; });
        };
        if (has(StateRemark::Kind::member)) return LabTable::partition;
        const WrittenAutomaton& written = layout->written;
        const bool has_only_sets = !written.starts && !written.finals && !written.transitions.empty() &&
                                   written.transitions.front().from.front().members;
        return has_only_sets || has(StateRemark::Kind::set) ? LabTable::sets : LabTable::none;
    } catch (const Misreading&) {
        return LabTable::none;
    }
}

FiniteAutomaton automaton_for(const Expression& expression) {
    Result<BerrySethi, Refusal> result = berry_sethi(expression);
    return result ? std::move(result->automaton) : thompson(expression).automaton;
}

}  // namespace rcma::lab
