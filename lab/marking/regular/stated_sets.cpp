#include "lab/marking/regular/stated_sets.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/entry_marks.hpp"
#include "lab/marking/regular/language_question.hpp"
#include "lab/regular/character_text.hpp"
#include "lab/regular/state_sets.hpp"
#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

bool is_in_braces(std::string_view text) {
    return text.size() > 1 && text.front() == '{' && text.back() == '}';
}

std::string with_dots(std::string_view name) {
    std::u32string typed;
    for (const char32_t character : characters_of(name)) {
        if (character != ' ') typed += character == U'•' || character == U'·' ? U'.' : character;
    }
    return typed == U".e" ? "e" : utf8_of(typed);
}

std::string typed_name(std::string_view name) {
    if (!is_in_braces(name)) return with_dots(name);
    std::vector<std::string> members;
    for (const AnswerPiece& member : members_of_set(piece_of(name)))
        members.push_back(with_dots(member.text));
    std::sort(members.begin(), members.end());
    return "{" + joined(members, ",") + "}";
}

}  // namespace

StateDirectory::StateDirectory(const FiniteAutomaton& automaton) {
    std::vector<std::string> names;
    for (int state = 0; state < automaton.state_count(); ++state) {
        names.push_back(automaton.states[state].name);
        exact_.emplace(names.back(), state);
        typed_.emplace(typed_name(names.back()), state);
    }
    hint_ = "the states are " + listed(names);
}

std::optional<int> StateDirectory::find(std::string_view name) const {
    if (const auto found = exact_.find(name); found != exact_.end()) return found->second;
    const auto found = typed_.find(typed_name(name));
    return found != typed_.end() ? std::optional(found->second) : std::nullopt;
}

int StateDirectory::state_in(AnswerPiece piece) const {
    if (const std::optional<int> state = find(piece.text)) return *state;
    throw Misreading{"unknown-state", piece.span, fmt::format("there is no state {}", quote(piece.text)),
                     hint_};
}

StateSet StateDirectory::set_in(AnswerPiece piece) const {
    // A space parts two names, so `1 2` is never the state 12.
    const bool may_be_name = is_in_braces(piece.text) || piece.text.find(' ') == std::string_view::npos;
    if (const std::optional<int> state = may_be_name ? find(piece.text) : std::nullopt) return {*state};
    StateSet set;
    for (const AnswerPiece& member : members_of_set(piece)) set.push_back(state_in(member));
    std::sort(set.begin(), set.end());
    set.erase(std::unique(set.begin(), set.end()), set.end());
    return set;
}

AnswerPieces members_of_set(AnswerPiece piece) {
    if (piece.text == "∅" || piece.text == "Ø" || piece.text == "ø" || piece.text == "-") return {};
    const AnswerPiece inside = is_in_braces(piece.text) ? piece.part(1, piece.text.size() - 1) : piece;
    AnswerPieces members;
    std::size_t begin = 0;
    int depth = 0;
    for (std::size_t at = 0; at <= inside.text.size(); ++at) {
        const char sign = at < inside.text.size() ? inside.text[at] : ',';
        depth += sign == '{' || sign == '(' ? 1 : sign == '}' || sign == ')' ? -1 : 0;
        if (sign != ',' || (depth > 0 && at < inside.text.size())) continue;
        const AnswerPieces words = words_and_sets_of(inside.part(begin, at));
        members.insert(members.end(), words.begin(), words.end());
        begin = at + 1;
    }
    return members;
}

SetFlaw flaw_between(const StateSet& stated, const StateSet& right) {
    for (const int state : stated) {
        if (!has_state(right, state)) return {state, false};
    }
    const auto missing = std::mismatch(stated.begin(), stated.end(), right.begin(), right.end()).second;
    RCMA_ASSERT(missing != right.end(), "the two sets differ");
    return {*missing, true};
}

StateSet SetMove::result() const {
    StateSetMoves moves(automaton);
    return moves.closure(letter ? moves.move(from, *letter) : automaton.start_states());
}

// Of the missing states it names one that an edge leads to from what the student has.
SetFlaw SetMove::flaw_of(const StateSet& stated) const {
    SetFlaw flaw = flaw_between(stated, result());
    const auto name = [&](int state) { return automaton.states[state].name; };
    if (!flaw.is_missing) {
        const std::string source = from.size() == 1 ? name(from.front()) : state_set_text(automaton, from);
        flaw.reason = letter ? fmt::format("no edge for {} leads there from {}", label_text(*letter), source)
                             : "it is no start state";
        if (automaton.epsilon_edge_count() > 0) flaw.reason += ", nor do the ε-edges that follow";
        return flaw;
    }
    for (const int state : letter ? StateSet() : automaton.start_states()) {
        if (!has_state(stated, state)) return {state, true, "it is a start state"};
    }
    for (const FiniteAutomaton::Edge& edge : automaton.edges) {
        if (has_state(stated, edge.to)) continue;
        if (letter && has_state(from, edge.from) && edge.label.letters.contains(*letter))
            return {edge.to, true,
                    fmt::format("an edge for {} leads there from {}", label_text(*letter), name(edge.from))};
        if (edge.label.is_epsilon() && has_state(stated, edge.from))
            flaw = {edge.to, true, fmt::format("an ε-edge leads there from {}", name(edge.from))};
    }
    return flaw;
}

EntryMark SetMove::mark(const StateSet& stated) const {
    if (stated != result()) {
        const SetFlaw flaw = flaw_of(stated);
        return entry_wrong_since(flaw.is_missing
                                     ? "a state is missing: " + flaw.reason
                                     : fmt::format("the state {} is not reached: {}",
                                                   automaton.states[flaw.state].name, flaw.reason));
    }
    const char* closure = automaton.epsilon_edge_count() > 0 ? ", with all that ε-edges add" : "";
    if (!letter) return entry_right_since(fmt::format("that is where the automaton starts{}", closure));
    const std::string edges =
        fmt::format("for {} from {}", label_text(*letter), state_set_text(automaton, from));
    return entry_right_since(stated.empty()
                                 ? "there is no edge " + edges
                                 : fmt::format("that is where the edges {} lead{}", edges, closure));
}

Mistake set_mistake(const SetMove& move, const StateSet& stated, std::u32string_view word, Span span) {
    SetFlaw flaw = move.flaw_of(stated);
    const std::string& name = move.automaton.states[flaw.state].name;
    Mistake mistake{fmt::format(fmt::runtime(flaw.is_missing ? "{} leads to {}, which is missing here"
                                                             : "{} does not lead to {}"),
                                quoted_word(word), name),
                    std::move(flaw.reason), span, utf8_of(word)};
    mistake.details["kind"] = flaw.is_missing ? "missing_member" : "extra_member";
    mistake.details["states"] = std::vector{name};
    return mistake;
}

std::string whole_set_text(const FiniteAutomaton& automaton, const StateSet& set) {
    return set.empty() ? "∅" : "{" + joined(automaton.names_of(set), ", ") + "}";
}

std::string typing_note(const FiniteAutomaton& automaton) {
    return automaton.states.front().name.find("•") != std::string::npos ? " Type a dot for •." : "";
}

}  // namespace rcma::lab
