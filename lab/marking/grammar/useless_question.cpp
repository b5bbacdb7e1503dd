// The question for a grammar's useless symbols.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/derivation/shortest_contexts.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/grammar/properties.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/grammar/set_mistakes.hpp"
#include "lab/marking/grammar/stated_reduction.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class UselessQuestion : public Question {
public:
    explicit UselessQuestion(SharedGrammar analysed)
        : analysed_(std::move(analysed)),
          whole_(analysed_->whole),
          reader_(whole_),
          productive_(productive_symbols(whole_)),
          reachable_(reachable_symbols(analysed_->productive)) {}

    std::string task() const override {
        return "Find the unproductive nonterminals. Remove them with the rules that use them, and then find "
               "the unreachable ones.";
    }
    std::string sample() const override { return "unproductive: X, Y\nunreachable: none\n"; }

    std::string solution() const override {
        std::vector<std::string> unproductive;
        std::vector<std::string> unreachable;
        for (const Symbol nonterminal : whole_.nonterminals()) {
            if (!holds(Usefulness::useful, nonterminal))
                (productive_.holds[nonterminal] ? unreachable : unproductive)
                    .push_back(whole_.name(nonterminal));
        }
        return fmt::format("unproductive: {{{}}}\nunreachable: {{{}}}\n", joined(unproductive, ", "),
                           joined(unreachable, ", "));
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::vector<AnswerLine> lines =
            without_printed_lines(answer_lines(answer.text, {"Nonterminals", "Grammar", "Reduced grammar"}),
                                  useless_topic(analysed_).construct({}));
        if (lines.empty()) report_no_answer(*this, diagnostics);
        const std::optional<StatedReduction> stated =
            read_reduction(reader_, answer.text, lines, diagnostics);
        if (!stated) return Marking();
        std::optional<Mistake> mistake = first_wrong_claim(stated->claims);
        if (!mistake)
            mistake =
                stated->reduced ? first_wrong_rule(*stated->reduced) : first_missing_claim(stated->claims);
        return Marking{mistake, mistake ? 1U : 0U};
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (whole_.nonterminals().size() > max_blanks)
            return past_limit("the worksheet", max_blanks, "blanks");
        std::vector<Worksheet> sheets{worksheet(Usefulness::productive)};
        if (!productive_.findings.empty()) sheets.push_back(worksheet(Usefulness::reachable));
        return sheets;
    }

private:
    using Claim = StatedReduction::Claim;

    static std::string adjective(Usefulness property) {
        return property == Usefulness::productive  ? "productive"
               : property == Usefulness::reachable ? "reachable"
                                                   : "useful";
    }

    bool holds(Usefulness property, Symbol symbol) const {
        return productive_.holds[symbol] && (property == Usefulness::productive || reachable_.holds[symbol]);
    }

    // It is asked only of a productive nonterminal whether it is reachable.
    bool is_asked(Usefulness property, Symbol symbol) const {
        return property != Usefulness::reachable || productive_.holds[symbol];
    }

    std::string why(Usefulness property, Symbol symbol) const {
        const std::string& name = whole_.name(symbol);
        if (!is_asked(property, symbol))
            return name + " is unproductive, so it has gone with the rules that use it";
        if (!productive_.holds[symbol])
            return fmt::format("each rule of {} has a nonterminal that derives no word", name);
        if (!holds(property, symbol)) {
            const std::string uses = rules_using_text(whole_, symbol);
            return uses.empty() ? "no right side has " + name
                                : fmt::format("{} stands only in {}, which no derivation of a word can use",
                                              name, uses);
        }
        const std::vector<Property::Finding>& findings =
            (property == Usefulness::productive ? productive_ : reachable_).findings;
        const auto finding =
            std::find_if(findings.begin(), findings.end(),
                         [&](const Property::Finding& each) { return each.nonterminal == symbol; });
        if (finding == findings.end() || finding->rule == start_rule) return name + " is the start symbol";
        if (property == Usefulness::productive)
            return fmt::format("each symbol on the right of {} derives a word",
                               rule_text(whole_, finding->rule));
        const Grammar& grammar = analysed_->productive;
        return fmt::format("{} is reachable, and its rule {} stays",
                           whole_.name(grammar.rule(finding->rule).left), rule_text(grammar, finding->rule));
    }

    // Each nonterminal is ranked by when the construction settles it.
    std::optional<Mistake> first_wrong_claim(const std::vector<Claim>& claims) const {
        const std::size_t count = whole_.symbol_count();
        std::vector<std::size_t> ranks(2 * count, count);
        for (std::size_t rank = 0; rank < productive_.findings.size(); ++rank)
            ranks[productive_.findings[rank].nonterminal] = rank;
        for (std::size_t rank = 0; rank < reachable_.findings.size(); ++rank)
            ranks[count + reachable_.findings[rank].nonterminal] = rank;
        const auto rank_of = [&](const Claim& claim) {
            return std::pair(
                claim.property,
                ranks[(claim.property == Usefulness::productive ? 0 : count) + claim.nonterminal]);
        };
        const Claim* first = nullptr;
        for (const Claim& claim : claims) {
            const bool is_wrong =
                claim.holds != holds(claim.property, claim.nonterminal) || !is_shown_by_its_rule(claim);
            const bool counts = !claim.is_implied || is_asked(claim.property, claim.nonterminal);
            if (is_wrong && counts && (first == nullptr || rank_of(claim) < rank_of(*first))) first = &claim;
        }
        if (first == nullptr) return std::nullopt;
        return mistake_in(*first);
    }

    bool is_shown_by_its_rule(const Claim& claim) const {
        if (!claim.by) return true;
        const Rule& rule = whole_.rule(*claim.by);
        if (!claim.holds || !holds_throughout(productive_, rule)) return false;
        if (claim.property == Usefulness::productive)
            return rule.left == claim.nonterminal &&
                   std::count(rule.right.begin(), rule.right.end(), rule.left) == 0;
        return rule.left != claim.nonterminal && reachable_.holds[rule.left] &&
               std::count(rule.right.begin(), rule.right.end(), claim.nonterminal) > 0;
    }

    Mistake mistake_in(const Claim& claim) const {
        const std::string& name = whole_.name(claim.nonterminal);
        const bool truth = holds(claim.property, claim.nonterminal);
        Mistake mistake{fmt::format("{} is {}{}", name, truth ? "" : "not ", adjective(claim.property)),
                        why(claim.property, claim.nonterminal), claim.span};
        mistake.details["row"] = name;
        mistake.details["column"] = adjective(claim.property);
        if (claim.by && truth == claim.holds) {
            mistake.message =
                fmt::format("{} does not show that {}", rule_text(whole_, *claim.by), mistake.message);
        } else if (truth) {
            const std::vector<Symbol> symbols{claim.nonterminal};
            const std::optional<Terminals> word =
                claim.property == Usefulness::productive
                    ? ShortestWords(whole_).word_of(symbols)
                    : ShortestContexts(analysed_->grammar).word_with(claim.nonterminal, symbols);
            if (word) mistake.witness = witness_text(whole_, *word);
        }
        return mistake;
    }

    std::optional<Mistake> first_missing_claim(const std::vector<Claim>& claims) const {
        std::set<std::pair<Usefulness, Symbol>> given;
        for (const Claim& claim : claims) given.emplace(claim.property, claim.nonterminal);
        for (const Usefulness property : {Usefulness::productive, Usefulness::reachable}) {
            for (const Symbol symbol : whole_.nonterminals()) {
                if (!is_asked(property, symbol) || given.contains({property, symbol}) ||
                    given.contains({Usefulness::useful, symbol}))
                    continue;
                Mistake mistake{fmt::format("the answer does not say whether {} is {}", whole_.name(symbol),
                                            adjective(property)),
                                "a nonterminal is useless if it is unproductive or unreachable"};
                mistake.details["row"] = whole_.name(symbol);
                mistake.details["column"] = adjective(property);
                return mistake;
            }
        }
        return std::nullopt;
    }

    std::optional<Mistake> first_wrong_rule(const WrittenGrammar& reduced) const {
        std::set<RuleIndex> kept;
        for (const WrittenGrammar::Rule& rule : reduced.rules) {
            const std::optional<RuleIndex> index = rule_named(rule);
            if (!index)
                return Mistake{"this is no rule of the grammar", "reducing a grammar only removes rules",
                               rule.span};
            if (std::optional<Mistake> mistake = useless_rule(*index, rule.span)) return mistake;
            kept.insert(*index);
        }
        const Grammar& grammar = analysed_->grammar;
        for (RuleIndex index = 1; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
            const Rule& rule = grammar.rule(index);
            if (kept.contains(reader_.rule_of(rule.left, rule.right).value_or(start_rule))) continue;
            Mistake mistake{
                fmt::format("the rule {} is missing", rule_text(grammar, index)),
                "all its symbols are productive and reachable, so some word's derivation uses it"};
            mistake.details["rule"] = rule_name(grammar, index);
            if (const std::optional<Terminals> word =
                    ShortestContexts(grammar).word_with(rule.left, rule.right))
                mistake.witness = witness_text(grammar, *word);
            return mistake;
        }
        return std::nullopt;
    }

    std::optional<RuleIndex> rule_named(const WrittenGrammar::Rule& rule) const {
        std::vector<Symbol> right;
        right.reserve(rule.right.size());
        for (const std::string& name : rule.right)
            right.push_back(reader_.symbol_spelled(name).value_or(end_of_input));
        return reader_.rule_of(reader_.symbol_spelled(rule.left).value_or(end_of_input), right);
    }

    std::optional<Mistake> useless_rule(RuleIndex index, Span span) const {
        const Rule& rule = whole_.rule(index);
        const auto unproductive = std::find_if(rule.right.begin(), rule.right.end(),
                                               [&](Symbol symbol) { return !productive_.holds[symbol]; });
        const Symbol symbol = unproductive != rule.right.end() ? *unproductive : rule.left;
        if (holds(Usefulness::useful, symbol)) return std::nullopt;
        Mistake mistake{fmt::format("the rule {} is useless", rule_text(whole_, index)),
                        why(Usefulness::useful, symbol), span};
        mistake.details["rule"] = rule_name(whole_, index);
        return mistake;
    }

    Worksheet worksheet(Usefulness property) const {
        const bool is_first = property == Usefulness::productive;
        Worksheet sheet{is_first ? "Productive" : "Reachable",
                        is_first ? "Type yes if the nonterminal derives a word, and otherwise no."
                                 : "Leave out the rules with an unproductive symbol. Type yes if the start "
                                   "symbol still reaches the nonterminal, and otherwise no.",
                        {numbered_grammar_aid(whole_)}};
        sheet.table.heading = {Phrases{}, Phrases{{sheet.title}}};
        for (const Symbol symbol : whole_.nonterminals()) {
            if (!is_asked(property, symbol)) continue;
            const bool truth = holds(property, symbol);
            sheet.blanks.push_back({sheet.table.rows.size(), 1,
                                    fmt::format("{}({})", adjective(property), whole_.name(symbol)),
                                    truth ? "yes" : "no", [=, this](std::string_view entry) {
                                        return mark_yes_or_no(entry, truth, why(property, symbol));
                                    }});
            sheet.table.rows.push_back({Phrases{symbol_phrase(whole_, symbol)}, Phrases{}});
        }
        return sheet;
    }

    SharedGrammar analysed_;
    const Grammar& whole_;
    GrammarAnswerReader reader_;
    Property productive_;
    Property reachable_;  // This is of the grammar without its unproductive rules.
};

}  // namespace

Assignment useless_assignment(const SharedGrammar& grammar) {
    return {.topic = "useless",
            .ask = [=](const Options&, std::string_view) { return ask<UselessQuestion>(grammar); },
            .resembles =
                [](const Submission& answer) {
                    return has_cell_starting(
                        answer, {"productive", "unproductive", "reachable", "unreachable", "useless"});
                }};
}

}  // namespace rcma::lab
