// Brings JFLAP's automata into the lecture's form, where a transition reads at most one letter.
#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "lab/automaton/jflap_file.hpp"
#include "lab/automaton/reader.hpp"
#include "lab/automaton/state_names.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// JFLAP 7 takes a label such as [0-9] for a range, and any other for a word.
std::vector<EdgeLabel> jflap_labels(const std::string& read) {
    const std::u32string word = characters_of(read);
    if (word.size() == 5 && word[0] == '[' && word[2] == '-' && word[4] == ']' && word[1] <= word[3])
        return {{CharacterSet::between(word[1], word[3])}};
    std::vector<EdgeLabel> labels(std::max<std::size_t>(word.size(), 1));
    for (std::size_t next = 0; next < word.size(); ++next) labels[next] = {CharacterSet::of(word[next])};
    return labels;
}

FiniteAutomaton finite_from_jflap(const JflapFile& file) {
    FiniteAutomaton automaton;
    UniqueNames names;
    for (const JflapFile::State& state : file.states)
        automaton.add_state(
            {names.unique(printable_name(state.name)), state.is_initial, state.is_final, state.span});
    for (const JflapFile::Transition& transition : file.transitions) {
        const std::vector<EdgeLabel> labels = jflap_labels(transition.read);
        int from = transition.from;
        for (const EdgeLabel& label : labels) {
            const int to =
                &label == &labels.back() ? transition.to : automaton.add_state({names.unique("r")});
            automaton.edges.push_back({std::exchange(from, to), label, to, transition.span});
        }
    }
    return automaton;
}

// JFLAP's state goes on top of its stack. A new start state s puts Z there, and a new final state f clears
// it:
//
//     (s, ε, Z q0)
//     (α p, x, β q)  for each transition from p to q that reads x, pops α and pushes β
//     (q, ε, f)      for each final state q
//     (X f, ε, f)    for each stack symbol X
class JflapPushdownConverter {
public:
    explicit JflapPushdownConverter(const JflapFile& file) : file_(file) {}

    PushdownAutomaton convert(Diagnostics& diagnostics) && {
        for (const JflapFile::State& state : file_.states) add_state(state.name, state.span);
        automaton_.start = add_state("s");
        for (int state = 0; state < static_cast<int>(file_.states.size()); ++state) {
            if (file_.states[state].is_initial)
                add({{automaton_.start}, std::nullopt, stack_of("Z", state), file_.states[state].span});
        }
        for (const JflapFile::Transition& transition : file_.transitions) add_converted(transition);
        const bool has_final = std::any_of(file_.states.begin(), file_.states.end(),
                                           [](const auto& state) { return state.is_final; });
        has_final ? accept_by_final_state(diagnostics) : accept_by_empty_stack(diagnostics);
        return std::move(automaton_);
    }

private:
    int add_state(const std::string& name, Span span = {}) {
        automaton_.states.push_back({.name = names_.unique(name), .span = span});
        return static_cast<int>(automaton_.states.size()) - 1;
    }

    void add(PushdownAutomaton::Transition transition) {
        automaton_.transitions.push_back(std::move(transition));
    }

    StackWord stack_of(const std::string& symbols, int state) {
        StackWord stack{state};
        for (const char32_t symbol : characters_of(symbols)) {
            if (symbols_.count(symbol) == 0) symbols_[symbol] = add_state(utf8_of({&symbol, 1}));
            stack.push_back(symbols_[symbol]);
        }
        std::reverse(stack.begin(), stack.end());
        return stack;
    }

    int letter_of(char32_t letter) {
        const auto [place, is_new] = letters_.emplace(letter, static_cast<int>(letters_.size()));
        if (is_new) automaton_.letters.push_back(utf8_of({&letter, 1}));
        return place->second;
    }

    void add_converted(const JflapFile::Transition& transition) {
        const std::u32string word = characters_of(transition.read);
        StackWord top = stack_of(transition.pop, transition.from);
        for (std::size_t next = 0; next + 1 < word.size(); ++next) {
            const StackWord between{add_state("r")};
            add({std::exchange(top, between), letter_of(word[next]), between, transition.span});
        }
        const std::optional<int> last = word.empty() ? std::nullopt : std::optional(letter_of(word.back()));
        add({top, last, stack_of(transition.push, transition.to), transition.span});
        left_states_.insert(transition.from);
    }

    void accept_by_final_state(Diagnostics& diagnostics) {
        const int end = add_state("f");
        automaton_.states[end].is_final = true;
        for (int state = 0; state < static_cast<int>(file_.states.size()); ++state) {
            if (!file_.states[state].is_final) continue;
            add({{state}, std::nullopt, {end}, file_.states[state].span});
            if (left_states_.count(state) == 0) continue;
            diagnostics
                .warning("acceptance", file_.states[state].span,
                         fmt::format("the final state {} gets an ε-transition that conflicts with its others",
                                     quote(file_.states[state].name)))
                .note(
                    "the lecture accepts with only a final state on the stack, so the automaton must guess "
                    "when to clear it");
        }
        for (const auto& [character, symbol] : symbols_) add({{symbol, end}, std::nullopt, {end}});
    }

    // JFLAP's stack is empty exactly if ours holds only the state.
    void accept_by_empty_stack(Diagnostics& diagnostics) {
        for (std::size_t state = 0; state < file_.states.size(); ++state)
            automaton_.states[state].is_final = true;
        diagnostics
            .warning("acceptance", file_.states.front().span,
                     "no state is final, so words are accepted by empty stack")
            .note("mark a state as final in JFLAP to accept by final state");
    }

    const JflapFile& file_;
    UniqueNames names_;
    std::map<char32_t, int> symbols_;
    std::map<char32_t, int> letters_;
    std::set<int> left_states_;
    PushdownAutomaton automaton_;
};

// JFLAP reads these letter by letter too, which is seldom what their author wanted.
void warn_of_jflap_label(const JflapFile::Transition& transition, Diagnostics& diagnostics) {
    const std::string& read = transition.read;
    const bool is_list = read.size() > 2 && read.find(',') != std::string::npos;
    if (!is_list && read != "λ" && read != "ε") return;
    diagnostics
        .warning("label", transition.span,
                 fmt::format("{} is read letter by letter, as JFLAP does", quote(read)))
        .note(is_list ? "give each letter a transition of its own" : "leave the label empty to read nothing");
}

}  // namespace

std::optional<GivenAutomaton> read_jflap(std::string_view text, Diagnostics& diagnostics) {
    const std::optional<JflapFile> file = read_jflap_file(text, diagnostics);
    if (!file) return std::nullopt;
    std::size_t bytes = 0;
    for (const JflapFile::Transition& transition : file->transitions) {
        warn_of_jflap_label(transition, diagnostics);
        bytes += transition.read.size();
        if (bytes <= max_pushdown_transitions) continue;
        diagnostics
            .error("limit", transition.span,
                   fmt::format("the labels have more than {} bytes in all",
                               number_text(max_pushdown_transitions)))
            .note("each letter of a label becomes a transition of its own");
        return std::nullopt;
    }
    if (file->kind == AutomatonKind::finite) return finite_from_jflap(*file);
    return JflapPushdownConverter(*file).convert(diagnostics);
}

}  // namespace rcma::lab
