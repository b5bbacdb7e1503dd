#include "lab/marking/pushdown/configuration_spellings.hpp"

#include <algorithm>

#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::string_view cut_sign = "…";

// An item may lack its brackets, and that of an empty rule may have an ε beside its dot.
std::vector<std::string> spellings_of_state(const PushdownNotation& notation, int state) {
    const std::string name = PlainSpelling(visible_letter(notation.automaton().states[state].name)).text;
    std::vector<std::string> spellings{name, PlainSpelling(notation.states_text({state})).text};
    if (!name.starts_with('[') || !name.ends_with(']') || name.find("->") == std::string::npos)
        return spellings;
    std::vector<std::string> items{name.substr(1, name.size() - 2)};
    if (name.ends_with("->.]")) {
        for (const char* right : {"ε.", ".ε", "eps.", ".eps"})
            items.insert(items.begin(), name.substr(1, name.size() - 3) + right);
    }
    for (const std::string& item : items) spellings.push_back("[" + item + "]");
    spellings.insert(spellings.end(), items.begin(), items.end());
    return spellings;
}

bool spells_nothing(std::string_view text) {
    return text.empty() || text == "-" || spells_epsilon(text);
}

// "reduce by A → a" has the verb "reduce" and the object "A->a".
std::pair<std::string, std::string> verb_and_object(AnswerPiece order) {
    const std::size_t end = std::min(order.text.find_first_of(" \t:"), order.text.size());
    AnswerPiece object = order.part(end + 1);
    if (object.text.starts_with("by ")) object = object.part(2);
    return {lower_case(order.text.substr(0, end)), PlainSpelling(object.text).text};
}

// An ε may be spelled in any way, or left out.
std::string without_epsilons(std::string_view text) {
    const std::vector<std::string_view> epsilons{"epsilon", "eps", "ε", "ϵ"};
    std::string rest;
    while (!text.empty()) {
        const auto epsilon = std::find_if(epsilons.begin(), epsilons.end(),
                                          [&](std::string_view each) { return text.starts_with(each); });
        if (epsilon == epsilons.end()) rest += text.front();
        text.remove_prefix(epsilon == epsilons.end() ? 1 : epsilon->size());
    }
    return rest;
}

bool is_transition_number(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace

PlainSpelling::PlainSpelling(std::string_view written) {
    while (!written.empty()) {
        const auto [code, size] = first_character(written);
        if (code == U'•' || code == U'·') {
            text += '.';
        } else if (code == U'→') {
            text += "->";
        } else if (code == U'′' || code == U'’') {
            text += '\'';
        } else if (code >= U'₀' && code <= U'₉') {
            text += static_cast<char>('0' + (code - U'₀'));
        } else if (code > ' ' && !is_pasted_space(code)) {
            text += written.substr(0, size);
        }
        written.remove_prefix(size);
    }
}

ConfigurationSpellings::ConfigurationSpellings(SharedPushdown notation, PushdownWord word)
    : notation_(std::move(notation)), word_(std::move(word)) {
    for (int state = 0; state < std::ssize(notation_->automaton().states); ++state)
        states_.push_back(spellings_of_state(*notation_, state));
    for (const std::string& letter : word_.texts) {
        offsets_.push_back(letters_.size());
        letters_ += PlainSpelling(visible_letter(letter)).text;
        has_short_letters_ = has_short_letters_ && character_count(letter) == 1;
    }
    offsets_.push_back(letters_.size());
}

bool ConfigurationSpellings::is_stack(const PlainSpelling& written) const {
    constexpr std::size_t most_comparisons = 1'000'000;
    std::string_view text = written.text;
    if (spells_nothing(text) || text.size() > most_comparisons / states_.size()) return true;
    if (text.starts_with(cut_sign)) text.remove_prefix(cut_sign.size());
    std::vector<bool> starts_state(text.size() + 1);
    starts_state.front() = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!starts_state[at]) continue;
        for (const std::vector<std::string>& spellings : states_) {
            for (const std::string& spelling : spellings) {
                if (text.substr(at).starts_with(spelling)) starts_state[at + spelling.size()] = true;
            }
        }
    }
    return starts_state.back();
}

bool ConfigurationSpellings::spells_stack(const PlainSpelling& written, const Stacks& stacks,
                                          int stack) const {
    std::string_view text = written.text;
    if (stack == Stacks::empty) return spells_nothing(text);
    do {
        const std::vector<std::string>& spellings = states_[stacks.top(stack)];
        const auto found = std::find_if(spellings.begin(), spellings.end(), [&](const std::string& spelling) {
            return text.ends_with(spelling);
        });
        if (found == spellings.end()) return false;
        text.remove_suffix(found->size());
        stack = stacks.below(stack);
    } while (stack != Stacks::empty && text != cut_sign);
    return stack != Stacks::empty || text.empty();
}

bool ConfigurationSpellings::spells_rest(const PlainSpelling& written, std::size_t position) const {
    const std::string_view rest = std::string_view(letters_).substr(offsets_[position]);
    const std::string_view text = written.text;
    if (text == rest || (rest.empty() && spells_nothing(text))) return true;
    if (text.ends_with('$')) return text.substr(0, text.size() - 1) == rest;
    const std::size_t shown = text.size() - cut_sign.size();
    return text.ends_with(cut_sign) && shown > 0 && shown < rest.size() &&
           rest.starts_with(text.substr(0, shown));
}

bool ConfigurationSpellings::is_transition(AnswerPiece written) {
    if (is_transition_number(written.text) || written.text.starts_with('(')) return true;
    const std::string verb = verb_and_object(written).first;
    const std::vector<std::string_view> verbs{"shift", "reduce", "expand", "finish", "read", "accept"};
    return !verb.empty() && std::any_of(verbs.begin(), verbs.end(),
                                        [&](std::string_view each) { return each.starts_with(verb); });
}

bool ConfigurationSpellings::spells_transition(AnswerPiece written, int transition) const {
    if (is_transition_number(written.text)) return written.text == std::to_string(transition);
    const auto& [top, letter, replacement, span] = notation_->automaton().transitions[transition];
    if (written.text.starts_with('(')) {
        const std::string triple = "(" + notation_->states_text(top) + "," + notation_->letter_text(letter) +
                                   "," + notation_->states_text(replacement) + ")";
        return without_epsilons(PlainSpelling(written.text).text) ==
               without_epsilons(PlainSpelling(triple).text);
    }
    const std::string effect = notation_->effect(transition);
    const auto [its_verb, its_object] = verb_and_object(piece_of(effect));
    const auto [verb, object] = verb_and_object(written);
    const bool is_verb = its_verb.starts_with(verb) || (its_verb == "finish" && verb.starts_with("acc"));
    return is_verb && (object.empty() || without_epsilons(object) == without_epsilons(its_object));
}

std::string ConfigurationSpellings::stack_text(const Stacks& stacks, int stack, std::size_t most) const {
    if (stack == Stacks::empty) return "ε";
    std::vector<std::string> names;
    for (const int state : stacks.topmost(stack, most))
        names.push_back(visible_letter(notation_->automaton().states[state].name));
    return std::string(stacks.height(stack) > most ? cut_sign : "") + joined(names, notation_->separator());
}

std::string ConfigurationSpellings::rest_text(std::size_t position, std::size_t most) const {
    if (position == word_.texts.size()) return "ε";
    const std::size_t end = std::min(word_.texts.size(), position + most);
    std::vector<std::string> letters;
    for (; position < end; ++position) letters.push_back(visible_letter(word_.texts[position]));
    if (end < word_.texts.size()) letters.emplace_back(cut_sign);
    return joined(letters, has_short_letters_ ? "" : " ");
}

}  // namespace rcma::lab
