#include "lab/grammar/reader_glued_words.hpp"

#include <algorithm>

#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// No name is so long, and looking for one would take quadratic time.
constexpr std::size_t max_parts_of_name = 15;

bool is_capital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

bool starts_some_name(const Names& names, std::string_view start) {
    const auto found = names.lower_bound(start);
    return found != names.end() && found->starts_with(start);
}

// These stay whole even among words such as `iEtS`.
bool is_usual_terminal(std::string_view word) {
    static const Names usual = {
        "and",   "begin", "bool",   "char", "const", "digit",  "div",  "do",    "else",      "end", "eof",
        "false", "fi",    "float",  "for",  "id",    "ident",  "if",   "in",    "int",       "let", "letter",
        "mod",   "name",  "nil",    "not",  "num",   "number", "od",   "of",    "op",        "or",  "other",
        "print", "real",  "return", "then", "true",  "var",    "void", "while", "identifier"};
    const bool has_one_case = word == upper_case(word) || word.substr(1) == lower_case(word.substr(1));
    return has_one_case && usual.contains(lower_case(word));
}

// Cuts `if(E')` into `if`, `(`, `E'` and `)`. Signs such as `<=` stay together, but for those in `single`.
Pieces letters_and_signs(std::string_view word, std::string_view single) {
    Pieces parts;
    bool was_letter = false;
    bool was_single = true;
    for (std::size_t size = 0; !word.empty(); word.remove_prefix(size)) {
        size = first_character(word).size;
        const bool is_letter = starts_with_letter(word) || (was_letter && word[0] == '\'');
        const bool is_single = single.find(word[0]) != std::string_view::npos && !word.starts_with("+=") &&
                               !word.starts_with("*=");
        if (is_single || was_single || is_letter != was_letter) parts.emplace_back();
        parts.back() += word.substr(0, size);
        was_letter = is_letter;
        was_single = is_single;
    }
    return parts;
}

Pieces letters_of(std::string_view run) {
    Pieces letters;
    for (std::size_t size = 0; !run.empty(); run.remove_prefix(size)) {
        size = first_character(run).size;
        const bool is_index =
            run[0] == '\'' || run.starts_with("\xE2\x82");  // The latter starts a subscript.
        if (!is_index || letters.empty()) letters.emplace_back();
        letters.back() += run.substr(0, size);
    }
    return letters;
}

}  // namespace

bool starts_with_letter(std::string_view text) {
    return is_symbol_letter(first_character(text).code);
}

bool GluedWords::is_nonterminal(std::string_view word) const {
    return outline_.nonterminals.contains(word);
}

bool GluedWords::is_known(const std::string& word) const {
    return is_nonterminal(word) || outline_.declared_terminals.contains(word) ||
           outline_.is_empty_word({GrammarToken::Kind::word, word});
}

template <typename Visit>
void GluedWords::for_each_part(const Visit& visit) const {
    for (const Outline::Definition& definition : outline_.definitions) {
        for (const GrammarToken& token : definition.right) {
            if (token.kind != GrammarToken::Kind::word) continue;
            for (const std::string& part : parts_of(token.text)) {
                if (starts_with_letter(part)) visit(part);
            }
        }
    }
}

GluedWords::GluedWords(const Outline& outline, Operators operators)
    : outline_(outline), has_operators_(operators == Operators::regular) {
    for_each_part([&](const std::string& part) {
        if (character_count(part) == 1 && !is_nonterminal(part)) letters_.insert(part);
    });
    find_spaced_words();
    if (!spaced_words_.empty()) find_names();
    find_glued_letters();
}

void GluedWords::find_spaced_words() {
    for (const Outline::Definition& definition : outline_.definitions) {
        const GrammarTokens& right = definition.right;
        for (std::size_t index = 1; index < right.size(); ++index) {
            const GrammarToken& before = right[index - 1];
            if (before.is_symbol() && right[index].is_symbol() && !before.touches(right[index]))
                spaced_words_.insert({before.text, right[index].text});
        }
    }
}

void GluedWords::find_names() {
    for (const std::string& name : outline_.nonterminals) {
        const auto size = std::count_if(name.begin(), name.end(), is_name_character);
        const bool is_indexed_letter = size == 2 && name[1] >= '0' && name[1] <= '9';
        has_names_ = has_names_ || size > 1;
        has_long_nonterminal_ = has_long_nonterminal_ || (size > 1 && !is_indexed_letter);
    }
    for_each_part([&](const std::string& part) {
        const bool is_long = character_count(part) > 2 && !is_known(part);
        has_names_ = has_names_ || is_usual_terminal(part) ||
                     (is_long && !is_evidently_several(part) && !is_doubtful(part));
    });
}

void GluedWords::find_glued_letters() {
    Names glued;
    for_each_part([&](const std::string& part) {
        if (is_name(part) || !is_evidently_several(part)) return;
        for (const std::string& symbol : symbols_of(part)) {
            if (!is_nonterminal(symbol)) glued.insert(symbol);
        }
    });
    is_letterwise_ = !glued.empty();
    letters_.merge(glued);
}

// Who writes spaces and names of several letters means `Eq`, `T1` and `LT` as names too, even if E and T
// are nonterminals. That does not go for `aS`, nor for `N0` where 0 is a terminal.
bool GluedWords::is_name(const std::string& part) const {
    if (is_known(part)) return true;
    if (!has_names_) return false;
    const Pieces runs = runs_of(part);
    const auto is_symbols = [&](const std::string& run) {
        return is_nonterminal(run) || has_only_known_letters(run);
    };
    const bool has_only_symbols = std::all_of(runs.begin(), runs.end(), is_symbols);
    const bool is_spaced = spaced_words_.contains(part);
    const bool is_set_apart = is_spaced || (has_long_nonterminal_ && !is_letterwise_);
    if (runs.size() == 1) return is_set_apart && !(is_letterwise_ && has_only_symbols);
    if (has_only_symbols) return false;
    if (is_spaced && has_long_nonterminal_) return true;
    if (!is_capital(part[0])) return false;
    if (part == upper_case(part) && runs.size() == 2) return true;
    const bool has_inner_capital = part.substr(1) != lower_case(part.substr(1));
    return !has_inner_capital && (is_set_apart || (part.size() > 2 && !is_letterwise_));
}

// The first cut is between letters and signs. It spares names such as `type-name` and `#include`.
Pieces GluedWords::parts_of(const std::string& word) const {
    const bool is_bracketed = word.size() > 2 && (word.starts_with("⟨") || word.starts_with('<')) &&
                              (word.ends_with("⟩") || word.ends_with('>'));
    const bool is_operator_of_c = word == "++" || word == "**";
    if (is_known(word) || is_bracketed || is_operator_of_c) return {word};
    const Pieces cut = letters_and_signs(word, has_operators_ ? "()[]{},;$*+?" : "()[]{},;$");
    Pieces parts;
    for (std::size_t begin = 0; begin < cut.size();) {
        const std::size_t end = end_of_name(cut, begin);
        parts.push_back(joined({cut.data() + begin, cut.data() + end}, ""));
        begin = end;
    }
    return parts;
}

std::size_t GluedWords::end_of_name(const Pieces& cut, std::size_t begin) const {
    std::size_t end = begin + 1;
    std::string name = cut[begin];
    for (std::size_t last = end; last < std::min(cut.size(), begin + max_parts_of_name); ++last) {
        name += cut[last];
        if (!starts_some_name(outline_.nonterminals, name) &&
            !starts_some_name(outline_.declared_terminals, name))
            break;
        if (is_known(name)) end = last + 1;
    }
    if (end > begin + 1) return end;
    const auto is_plain_name = [&](std::size_t index) {
        return index < cut.size() && starts_with_letter(cut[index]) && !is_nonterminal(cut[index]) &&
               cut[index].size() > 1 && !is_evidently_several(cut[index]);
    };
    const bool is_prefix = cut[begin] == "#" || cut[begin] == "@" || cut[begin] == "\\" || cut[begin] == "%";
    if (begin == 0 && is_prefix && cut.size() == 2 && !is_nonterminal(cut[1])) return 2;
    while (is_plain_name(end - 1) && is_plain_name(end + 1) && (cut[end] == "-" || cut[end] == ".")) end += 2;
    return end;
}

// The second cut is around the nonterminals that are a capital, perhaps with an index or primes: `aaS'b`
// has the runs `aa`, `S'` and `b`.
Pieces GluedWords::runs_of(std::string_view part) const {
    Pieces runs;
    bool was_nonterminal = true;
    for (std::size_t size = 0; !part.empty(); part.remove_prefix(size)) {
        const std::size_t length = short_nonterminal_length(part);
        size = length > 0 ? length : first_character(part).size;
        if (length > 0 || was_nonterminal) runs.emplace_back();
        runs.back() += part.substr(0, size);
        was_nonterminal = length > 0;
    }
    return runs;
}

std::size_t GluedWords::short_nonterminal_length(std::string_view text) const {
    if (!is_capital(text[0])) return 0;
    for (std::size_t length = std::min(text.size(), max_parts_of_name); length > 0; --length) {
        const std::string_view index = text.substr(1, length - 1);
        const bool has_letters = lower_case(index) != upper_case(index);
        const bool loses_prime = text.substr(length).starts_with('\'');
        if (!has_letters && !loses_prime && is_nonterminal(text.substr(0, length))) return length;
    }
    return 0;
}

bool GluedWords::has_only_known_letters(std::string_view run) const {
    const Pieces letters = letters_of(run);
    return std::all_of(letters.begin(), letters.end(),
                       [&](const std::string& letter) { return letters_.contains(letter); });
}

bool GluedWords::may_be_several(std::string_view part) const {
    const Pieces runs = runs_of(part);
    const auto joins_words = [&](const std::string& run) {
        return !is_nonterminal(run) && run.find_first_of("_-.") != std::string::npos;
    };
    return starts_with_letter(part) && !is_usual_terminal(part) &&
           std::none_of(runs.begin(), runs.end(), joins_words);
}

// It has a nonterminal, and what stands around that does not look like the rest of a name such as `Stmt`.
bool GluedWords::is_evidently_several(std::string_view part) const {
    const Pieces runs = runs_of(part);
    if (runs.size() < 2 || !may_be_several(part)) return false;
    const std::size_t longest = runs.size() == 2 && is_nonterminal(runs[0]) ? 2 : 3;
    return std::all_of(runs.begin(), runs.end(), [&](const std::string& run) {
        if (is_nonterminal(run) || has_only_known_letters(run)) return true;
        return run == lower_case(run) && (character_count(run) <= longest || is_usual_terminal(run));
    });
}

bool GluedWords::is_doubtful(const std::string& part) const {
    if (!starts_with_letter(part) || character_count(part) < 2 || is_known(part)) return false;
    const Pieces runs = runs_of(part);
    const auto is_defined = [&](const std::string& run) { return is_nonterminal(run); };
    if (std::all_of(runs.begin(), runs.end(), is_defined)) return true;
    if (!may_be_several(part)) return false;
    if (runs.size() == 1) return has_only_known_letters(part);
    if (part == upper_case(part)) return part.size() == 2;
    return std::all_of(runs.begin(), runs.end(), [](const std::string& run) { return run.size() < 5; });
}

Pieces GluedWords::symbols_of(const std::string& part) const {
    Pieces symbols;
    for (const std::string& run : runs_of(part)) {
        const bool is_whole = is_known(run) || (is_usual_terminal(run) && run != part);
        for (const std::string& symbol : is_whole ? Pieces{run} : letters_of(run)) symbols.push_back(symbol);
    }
    return symbols;
}

bool GluedWords::is_several(const std::string& part) const {
    const bool is_name_in_capitals = part.size() > 2 && part == upper_case(part) && part != lower_case(part);
    return is_evidently_several(part) || (is_letterwise_ && may_be_several(part) && !is_name_in_capitals);
}

}  // namespace rcma::lab
