#include "lab/exercises/grammars/grammar_dice.hpp"

#include <algorithm>
#include <set>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/reader.hpp"
#include "lab/grammar/shortest_words.hpp"
#include "lab/grammar/warnings.hpp"

namespace rcma::lab {
namespace {

// The rules of one nonterminal X, with a letter for each symbol:
//     Y, W   nonterminals that come later, or atoms when there are no more
//     Z      X or an earlier nonterminal
//     a, b   atoms;   k, l   keywords;   o, p   operators;   s   a separator;   ( )   brackets
// Each shape has a rule without X and Z, so every nonterminal is productive.
struct RuleShape {
    std::string_view rules;
    std::string_view names;  // These suit such a nonterminal.
};

constexpr RuleShape rule_shapes[] = {
    {"XsY|Y", "LM"},      {"YsX|Y", "LM"},    {"YX|", "LM"},    {"XY|", "LM"},    {"YsX|", "LM"},
    {"sYX|", "RQ"},       {"oYX|", "RQ"},     {"oY|", "OP"},    {"kY|", "OP"},    {"(Y)|", "OP"},
    {"a|", "OP"},         {"a|b|", "OP"},     {"XoY|Y", "ETF"}, {"YoX|Y", "ETF"}, {"XoX|Y", "ETF"},
    {"XoY|XpY|Y", "ETF"}, {"oX|Y", "UF"},     {"Xo|Y", "UF"},   {"(Z)|a", "FT"},  {"(Z)|Y", "FT"},
    {"(Y)|a", "FT"},      {"(Z)|oX|a", "FT"}, {"(X)X|", "BN"},  {"a(Y)|a", "CV"}, {"X(Y)|a", "CV"},
    {"aY|(Z)", "CV"},     {"aoY|Y", "AD"},    {"YW", "DH"},     {"YWs", "DH"},    {"YaW", "DH"},
    {"kYW|a", "DH"},      {"kYX|W", "DH"},    {"kYlX|W", "DH"}, {"kXY|a", "DH"},  {"YoW|W", "AD"},
    {"kX|kXlX|Y", "DH"},  {"Ya|Wb", "AD"},    {"kY|lW", "DH"},
};

class GrammarDraft {
public:
    GrammarDraft(Dice& dice, const GrammarWish& wish)
        : dice_(dice), wish_(wish), has_letters_(dice.one_in(2)) {}

    // It may have fewer nonterminals than the wish, and more of the rest.
    WrittenGrammar draw() {
        for (; left_ < rules_.size(); ++left_) {
            roles_.clear();
            if (has_letters_ && dice_.between(1, 3) > 1) {
                add_free_rules();
            } else {
                add_shape();
            }
        }
        return written();
    }

private:
    // A nonterminal goes by its number until all of them have their shapes, and with those their names.
    struct DraftSymbol {
        std::string terminal;
        std::size_t nonterminal = 0;
    };
    using Right = std::vector<DraftSymbol>;

    void add_shape() {
        const RuleShape* shape = nullptr;
        const auto is_left_recursive = [&] {
            return shape->rules.starts_with('X') || shape->rules.find("|X") != std::string_view::npos;
        };
        do {
            shape = &rule_shapes[dice_.below(std::size(rule_shapes))];
        } while (!wish_.allows_left_recursion && is_left_recursive());
        add_name(shape->names);
        std::vector<Right> rights(1);
        for (const char role : shape->rules) {
            if (role == '|') {
                rights.emplace_back();
            } else {
                if (!roles_.contains(role)) cast(role);
                rights.back().push_back(roles_.at(role));
            }
        }
        rules_[left_] = std::move(rights);
    }

    // The last rule has no recursion.
    void add_free_rules() {
        add_name("");
        std::vector<Right> rights(dice_.one_in(4) ? 3 : 2);
        for (Right& right : rights) {
            const bool is_last = &right == &rights.back();
            const int length = is_last ? dice_.between(left_ == 0 ? 1 : 0, 2) : dice_.between(2, 3);
            for (int place = 0; place < length; ++place) {
                const int kind = dice_.between(is_last ? 2 : 1, 6);
                right.push_back(kind == 1 ? earlier() : kind <= 3 ? later() : terminal_among({}));
            }
        }
        rules_[left_] = std::move(rights);
    }

    void cast(char role) {
        if (role == '(') {
            const bool is_round = terminals_.contains("(") ? dice_.one_in(3) : !dice_.one_in(4);
            roles_['('] = terminal_among({is_round ? "(" : "["});
            roles_[')'] = terminal_among({is_round ? ")" : "]"});
            return;
        }
        roles_[role] = role == 'X'                  ? DraftSymbol{.nonterminal = left_}
                       : role == 'Z'                ? earlier()
                       : role == 'Y' || role == 'W' ? later()
                       : role == 'k'                ? terminal_among({"if", "do", "let", "for"})
                       : role == 'l'                ? terminal_among({"else", "in", "of"})
                       : role == 'o' || role == 'p' ? terminal_among({"+", "*", "-", "=", "!", "&"})
                       : role == 's'                ? terminal_among({",", ";", "."})
                                                    : atom();
    }

    DraftSymbol earlier() { return {.nonterminal = static_cast<std::size_t>(dice_.below(left_ + 1))}; }
    DraftSymbol atom() { return terminal_among({"id", "int", "str"}); }

    DraftSymbol later() {
        if (static_cast<int>(rules_.size()) < wish_.nonterminals) {
            rules_.emplace_back();
            return {.nonterminal = rules_.size() - 1};
        }
        if (left_ + 1 == rules_.size() || dice_.one_in(3)) return atom();
        return {.nonterminal = left_ + 1 + dice_.below(rules_.size() - left_ - 1)};
    }

    // A terminal mostly is a new one, but to use one again is what makes conflicts.
    DraftSymbol terminal_among(const std::vector<std::string>& names) {
        std::string name;
        if (has_letters_) {
            const int known = static_cast<int>(terminals_.size());
            const bool is_new = known < std::min(wish_.most_terminals, 6) && (known < 2 || !dice_.one_in(3));
            name = std::string(1, static_cast<char>('a' + (is_new ? known : dice_.below(known))));
        } else {
            name = dice_.one_of(names);
            if (terminals_.contains(name)) name = dice_.one_of(names);
        }
        terminals_.insert(name);
        return {name};
    }

    void add_name(std::string_view suited) {
        const std::string names = left_ == 0 ? (suited.starts_with('E') && !has_letters_ ? "E" : "S")
                                             : std::string(has_letters_ ? "" : suited) + "ABCDEFG";
        names_ += names[names.find_first_not_of(names_)];
    }

    WrittenGrammar written() const {
        WrittenGrammar grammar{.start = names_.substr(0, 1)};
        for (std::size_t left = 0; left < rules_.size(); ++left) {
            for (const Right& right : rules_[left]) {
                grammar.rules.push_back({.left = names_.substr(left, 1)});
                for (const DraftSymbol& symbol : right) {
                    grammar.rules.back().right.push_back(
                        symbol.terminal.empty() ? names_.substr(symbol.nonterminal, 1) : symbol.terminal);
                }
            }
        }
        return grammar;
    }

    Dice& dice_;
    const GrammarWish& wish_;
    bool has_letters_;  // Its symbols are S, A, B and a, b, c, and not those of a programming language.
    std::vector<std::vector<Right>> rules_{1};
    std::size_t left_ = 0;
    std::string names_;
    std::set<std::string> terminals_;
    std::map<char, DraftSymbol> roles_;
};

bool fits_wish(const WrittenGrammar& grammar, const GrammarWish& wish) {
    std::set<std::pair<std::string_view, std::vector<std::string>>> rules;
    std::set<std::string_view> nonterminals;
    std::set<std::string_view> symbols{grammar.start};
    for (const WrittenGrammar::Rule& rule : grammar.rules) {
        if (!rules.emplace(rule.left, rule.right).second) return false;
        nonterminals.insert(rule.left);
        symbols.insert(rule.right.begin(), rule.right.end());
    }
    const int terminals = static_cast<int>(symbols.size() - nonterminals.size());
    return static_cast<int>(nonterminals.size()) == wish.nonterminals && terminals >= 2 &&
           terminals <= wish.most_terminals && static_cast<int>(rules.size()) <= wish.most_rules;
}

// A →⁺ A if a cycle of rules leads back to A, in each of which all else derives ε.
bool has_self_derivation(const AnalysedGrammar& analysed) {
    Successors alone(analysed.grammar.symbol_count());
    for (const Rule& rule : analysed.grammar.rules()) {
        const std::span<const Symbol> right = rule.right;
        for (std::size_t place = 0; place < right.size(); ++place) {
            if (analysed.sets.is_empty(right.first(place)) &&
                analysed.sets.is_empty(right.subspan(place + 1)))
                alone[rule.left].push_back(right[place]);
        }
    }
    const std::vector<bool> is_on_cycle = nodes_on_cycles(alone);
    return std::find(is_on_cycle.begin(), is_on_cycle.end(), true) != is_on_cycle.end();
}

// Some rows of signs, such as `( a ) *`, look like EBNF, and the reader asks whether they are meant so.
bool is_read_without_warning(const WrittenGrammar& grammar) {
    const std::string text = grammar_file_text(grammar);
    Diagnostics diagnostics;
    if (std::optional<WrittenGrammar> read = read_grammar(text, diagnostics))
        analyse_and_warn(std::move(*read), text, diagnostics);
    return diagnostics.take().empty();
}

struct DrawnWord {
    std::vector<Symbol> terminals;
    std::set<RuleIndex> rules;
};

// Makes a leftmost derivation with those rules after which the word can still end in time.
std::optional<DrawnWord> draw_word(Dice& dice, const Grammar& grammar, const ShortestWords& words,
                                   std::size_t longest) {
    DrawnWord word;
    std::vector<Symbol> ahead{grammar.start()};
    std::size_t least = words.length_of(grammar.start());
    for (std::size_t steps = 0; !ahead.empty(); ++steps) {
        if (least > longest || steps > 8 * (longest + 1)) return std::nullopt;
        const Symbol symbol = ahead.back();
        ahead.pop_back();
        if (grammar.is_terminal(symbol)) {
            word.terminals.push_back(symbol);
            continue;
        }
        least -= words.length_of(symbol);
        std::vector<RuleIndex> rules = grammar.rules_of(symbol);
        std::erase_if(rules, [&](RuleIndex rule) {
            return least + words.length_of(grammar.rule(rule).right) > longest;
        });
        const RuleIndex rule = dice.one_of(rules);
        const std::vector<Symbol>& right = grammar.rule(rule).right;
        word.rules.insert(rule);
        least += words.length_of(right);
        ahead.insert(ahead.end(), right.rbegin(), right.rend());
    }
    return word;
}

}  // namespace

SharedGrammar exam_grammar(Dice& dice, const GrammarWish& wish,
                           const std::function<bool(const SharedGrammar&)>& suits,
                           std::string_view otherwise) {
    constexpr int drafts_for_a_try = 20;
    for (int drafts = 0, tries = 0; tries < wish.tries && drafts < drafts_for_a_try * wish.tries; ++drafts) {
        WrittenGrammar written = GrammarDraft(dice, wish).draw();
        if (!fits_wish(written, wish)) continue;
        ++tries;
        SharedGrammar grammar = analyse(std::move(written));
        if (!has_self_derivation(*grammar) && suits(grammar) && is_read_without_warning(grammar->written))
            return grammar;
    }
    Diagnostics diagnostics;
    std::optional<WrittenGrammar> written = read_grammar(otherwise, diagnostics);
    RCMA_ASSERT(written.has_value(), "the grammar for the way out can be read");
    return analyse(std::move(*written));
}

std::optional<std::vector<Symbol>> exam_word(Dice& dice, const Grammar& grammar, std::size_t shortest,
                                             std::size_t longest) {
    constexpr int tries = 40;
    const ShortestWords words(grammar);
    std::optional<DrawnWord> best;
    for (int count = 0; count < tries; ++count) {
        std::optional<DrawnWord> word = draw_word(dice, grammar, words, longest);
        if (!word || word->terminals.size() < shortest) continue;
        if (!best || word->rules.size() > best->rules.size()) best = std::move(word);
    }
    if (!best) return std::nullopt;
    return std::move(best->terminals);
}

}  // namespace rcma::lab
