// The question for a word with two trees. Any such word is right, with or without the trees.
#include <fmt/core.h>

#include <algorithm>

#include "lab/derivation/ambiguity.hpp"
#include "lab/derivation/earley.hpp"
#include "lab/derivation/topics/derivation_topics.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/grammar/followed_derivation.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"

namespace rcma::lab {
namespace {

class AmbiguityQuestion : public Question {
public:
    AmbiguityQuestion(SharedGrammar analysed, AmbiguousWord found)
        : analysed_(std::move(analysed)),
          grammar_(analysed_->grammar),
          reader_(grammar_),
          found_(std::move(found)),
          topic_(ambiguity_topic(analysed_)) {}

    std::string task() const override {
        return "Show that the grammar is ambiguous: give a word that has two trees, and a leftmost "
               "derivation for each.";
    }
    std::string sample() const override { return "word: x\nX => Y => x\nX => Z => x\n"; }

    std::string solution() const override {
        const std::string first = derivation_answer_text(grammar_, found_.first, DerivationOrder::leftmost);
        const std::string second = derivation_answer_text(grammar_, found_.second, DerivationOrder::leftmost);
        const std::string word =
            fmt::format("word: {}\n", found_.word.empty() ? "ε" : witness_text(grammar_, found_.word));
        // If a rule is there twice, the forms do not tell the trees apart.
        return first == second ? word
                               : fmt::format("{}Derivation 1\n{}Derivation 2\n{}", word, first, second);
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::vector<std::string_view> headings = derivation_headings();
        headings.emplace_back("Words with one tree");
        std::vector<AnswerLine> lines =
            without_printed_lines(answer_lines(answer.text, headings), topic_.construct({}), {"words"});
        if (lines.empty()) report_no_answer(*this, diagnostics);
        std::optional<StatedWord> word;
        if (const std::optional<AnswerPiece> piece = take_word(lines)) {
            const std::optional<StatedForm> form = reader_.form(*piece, diagnostics);
            if (!form) return Marking();
            word = {symbols_in(*form), piece->span};
        }
        const std::optional<StatedDerivations> stated = read_derivations(reader_, lines, diagnostics);
        if (!stated) return Marking();
        if (!stated->verdicts.empty()) {
            diagnostics
                .error("syntax", stated->verdicts.front().span, "expected a word, a derivation or a tree")
                .note("write word: and then a word that has two trees");
        }
        Result<std::optional<Mistake>, Refusal> mistake = word ? check_word(*word) : std::optional<Mistake>();
        if (!mistake) return mistake.problem();
        if (!*mistake) *mistake = check_trees(*stated, word);
        return Marking{*mistake, *mistake ? 1U : 0U};
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return {{{"Ambiguity",
                  "Type a word that has two trees. Two leftmost derivations may follow, with => between "
                  "their forms.",
                  {numbered_grammar_aid(grammar_)}}}};
    }

private:
    struct StatedWord {
        std::vector<Symbol> symbols;
        Span span;
    };

    // It stands behind "word:", or is a first line that has only terminals.
    std::optional<AnswerPiece> take_word(std::vector<AnswerLine>& lines) const {
        for (auto line = lines.begin(); line != lines.end(); ++line) {
            const auto sides = split_at_sign(line->piece, {":", "= "});
            const bool is_named = sides &&
                                  (bare_word(sides->first.text) == "word" || sides->first.text == "w") &&
                                  !reader_.symbol_spelled(sides->first.text);
            if (!is_named &&
                (line != lines.begin() || !line->heading.empty() || !has_only_terminals(line->piece)))
                continue;
            const AnswerPiece word = sides && is_named ? sides->second : line->piece;
            lines.erase(line);
            return word;
        }
        return std::nullopt;
    }

    bool has_only_terminals(AnswerPiece piece) const {
        Diagnostics unheard;
        const std::optional<StatedForm> form = reader_.form(piece, unheard);
        return form && is_word(symbols_in(*form));
    }

    bool is_word(const std::vector<Symbol>& form) const {
        return std::all_of(form.begin(), form.end(),
                           [&](Symbol symbol) { return grammar_.is_terminal(symbol); });
    }

    Result<std::optional<Mistake>, Refusal> check_word(const StatedWord& word) const {
        if (!is_word(word.symbols))
            return {Mistake{"this is no word", "a word has only terminals", word.span}};
        const Result<EarleyParse, Refusal> parse = parse_by_earley(*analysed_, word.symbols);
        if (!parse) return parse.problem();
        const std::optional<ParseForest::Index> root = parse->root;
        if (root && count_trees(parse->forest, *root).count > 1) return {std::optional<Mistake>()};
        return {Mistake{root ? "this word has only one tree" : "this word has no tree",
                        root ? "at each step of its leftmost derivation, just one rule leads to it"
                             : "the start symbol does not derive it",
                        word.span, witness_text(grammar_, word.symbols)}};
    }

    std::vector<FollowedDerivation> follow_all(const StatedDerivations& stated) const {
        std::vector<FollowedDerivation> all;
        for (const StatedDerivation& each : stated.derivations) {
            all.push_back(follow_derivation(reader_, each, each.order.value_or(DerivationOrder::leftmost)));
            if (!all.back().fault || each.order) continue;
            FollowedDerivation other = follow_derivation(reader_, each, DerivationOrder::rightmost);
            if (!other.fault) all.back() = std::move(other);
        }
        for (const StatedTree& tree : stated.trees) all.push_back(follow_tree(reader_, tree));
        return all;
    }

    std::optional<Mistake> check_trees(const StatedDerivations& stated,
                                       std::optional<StatedWord> word) const {
        const std::vector<FollowedDerivation> all = follow_all(stated);
        bool has_two = false;
        for (const FollowedDerivation& each : all) {
            if (each.fault) return each.fault;
            const std::vector<Symbol> form = form_after(grammar_, each, each.rules.size());
            if (!is_word(form))
                return Mistake{
                    "the derivation stops before it has reached a word",
                    fmt::format("its last form {} still has a nonterminal", symbols_text(grammar_, form)),
                    each.end};
            if (!word) word = {form, each.end};
            if (form != word->symbols) {
                return Mistake{"this derives another word",
                               fmt::format("it gives {}, and not {}", symbols_text(grammar_, form),
                                           symbols_text(grammar_, word->symbols)),
                               each.end, witness_text(grammar_, form)};
            }
            has_two =
                has_two || rules_in_postorder(grammar_, each) != rules_in_postorder(grammar_, all.front());
        }
        if (has_two || all.empty()) return std::nullopt;
        if (all.size() == 1)
            return Mistake{"the second tree is missing",
                           "a grammar is ambiguous if one word has two different trees", all.back().end};
        return Mistake{
            "this is the same tree again",
            "it has the same rule at every node, and the order of the steps does not make another tree",
            all.back().end};
    }

    SharedGrammar analysed_;
    const Grammar& grammar_;
    GrammarAnswerReader reader_;
    AmbiguousWord found_;
    Topic topic_;
};

Asked ask_for_ambiguity(const SharedGrammar& grammar) {
    Result<AmbiguitySearch, Refusal> search = search_ambiguity(*grammar);
    if (!search) return search.problem();
    if (std::optional<AmbiguousWord>& found = search->found)
        return ask<AmbiguityQuestion>(grammar, std::move(*found));
    return Refusal{Refusal::Cause::unsuited,
                   fmt::format("no word up to length {} has two trees", search->tried.complete_length),
                   "the question is for a grammar that is known to be ambiguous"};
}

}  // namespace

Assignment ambiguity_assignment(const SharedGrammar& grammar) {
    return {.topic = "ambiguity",
            .ask = [=](const Options&, std::string_view) { return ask_for_ambiguity(grammar); },
            .resembles =
                [](const Submission& answer) {
                    const std::vector<AnswerLine> lines = lines_at_a_glance(answer, derivation_headings());
                    return std::any_of(lines.begin(), lines.end(), [](const AnswerLine& line) {
                        return !line.heading.empty() || has_derivation_arrow(line.piece) ||
                               line.piece.text.starts_with("word:");
                    });
                }};
}

}  // namespace rcma::lab
