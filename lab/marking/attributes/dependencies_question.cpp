// Asks for the local dependency graph of each rule.
#include <fmt/core.h>

#include <set>
#include <utility>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/attributes/attribute_answers.hpp"
#include "lab/marking/attributes/attribute_questions.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

using StatedGraphs = std::map<RuleIndex, StatedRulePart>;

// A rule's arrows stand behind it or on the lines under it. The rule may also be drawn, as the figure
// "graphs" has it in plain text: a line such as "1:E   val" for each position.
class StatedGraphReader {
public:
    StatedGraphReader(const AttributeSystem& system, Diagnostics& diagnostics)
        : system_(system), reader_(system.grammar()), diagnostics_(diagnostics) {}

    StatedGraphs read(std::string_view text) {
        for (const AnswerLine& line : attribute_answer_lines(text, diagnostics_)) {
            if (diagnostics_.has_errors()) break;
            if (!read_drawn_node(line.piece) && finish_drawn_rule()) read_line(line.piece);
        }
        if (!diagnostics_.has_errors()) finish_drawn_rule();
        return std::move(graphs_);
    }

private:
    void start_rule_part(RuleIndex rule, Span span) {
        current_ = &graphs_.try_emplace(rule, StatedRulePart{rule, {}, span}).first->second;
    }

    void add_arrows(AnswerPiece piece) {
        if (const auto stated = dependencies_in(system_, current_->rule, piece, diagnostics_))
            current_->dependencies.insert(current_->dependencies.end(), stated->begin(), stated->end());
    }

    void read_line(AnswerPiece line) {
        if (is_heading_row(line, {"rule", "production", "p"})) return;
        Diagnostics unheard;
        if (const std::optional<RuleIndex> rule = reader_.rule(without_function(line, 'D'), unheard))
            return start_rule_part(*rule, line.span);
        const auto sides = split_before_arrows(line);
        if (!sides && current_ != nullptr) return add_arrows(line);
        if (!sides) {
            diagnostics_.error("syntax", line.span, "expected a rule and its dependencies")
                .note("a line looks like this: D(X -> Y Z) = {(a[1], b[0]), (b[2], b[0])}");
            return;
        }
        if (const std::optional<RuleIndex> rule =
                reader_.rule(without_function(sides->first, 'D'), diagnostics_)) {
            start_rule_part(*rule, line.span);
            add_arrows(sides->second);
        }
    }

    bool read_drawn_node(AnswerPiece line) {
        if (drawn_.size() == 1 && line.text == "ε") return true;
        const std::vector<AnswerPiece> words = words_of(line);
        const std::optional<NumberedSymbol> node = numbered_symbol_in(words.front());
        const std::optional<Symbol> symbol = node ? reader_.symbol_spelled(node->symbol) : std::nullopt;
        if (!node || !symbol) return false;
        if (node->number == 0) finish_drawn_rule();
        if (node->number != drawn_.size()) return false;
        for (std::size_t index = 1; index < words.size(); ++index)
            attribute_spelled(system_, *symbol, words[index], diagnostics_);
        drawn_.push_back({*symbol, line.span});
        return true;
    }

    bool finish_drawn_rule() {
        if (drawn_.empty()) return true;
        const Span span = join(drawn_.front().span, drawn_.back().span);
        const std::vector<Symbol> symbols = symbols_in(std::exchange(drawn_, {}));
        const std::optional<RuleIndex> rule =
            reader_.rule_of(symbols.front(), {symbols.begin() + 1, symbols.end()});
        if (rule) {
            start_rule_part(*rule, span);
        } else {
            diagnostics_.error("unknown-rule", span, "the grammar has no rule with these symbols")
                .note("0 is a rule's left side, and the others are its right side");
        }
        return rule.has_value();
    }

    const AttributeSystem& system_;
    const GrammarAnswerReader reader_;
    Diagnostics& diagnostics_;
    StatedGraphs graphs_;
    StatedRulePart* current_ = nullptr;
    StatedForm drawn_;
};

class DependenciesQuestion : public Question {
public:
    explicit DependenciesQuestion(SharedAttributeSystem system) : system_(std::move(system)) {}

    std::string task() const override {
        return "Give the local dependency graph D(p) of each rule p, as a set of pairs. (a[i], b[j]) says "
               "that b[j] "
               "depends on a[i].";
    }

    std::string sample() const override {
        return "D(X -> Y z) = {(u[0], u[1]), (w[1], w[0])}\nD(Y -> z) = {}\n";
    }

    std::string solution() const override {
        std::string text;
        for (const RuleIndex rule : system_->written_rules())
            text += fmt::format("{} = {{{}}}\n", name_of(rule), pairs_of(rule));
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const StatedGraphs graphs = StatedGraphReader(*system_, diagnostics).read(answer.text);
        Marking marking;
        for (const RuleIndex rule : system_->written_rules()) {
            const auto stated = graphs.find(rule);
            std::optional<Mistake> mistake =
                stated != graphs.end() ? mistake_in(stated->second, false)
                                       : Mistake{name_of(rule) + " is missing",
                                                 "each rule has a graph; write {} for one without arrows"};
            if (!mistake) continue;
            mistake->details["rule"] = rule_name(system_->grammar(), rule);
            if (marking.distance++ == 0) marking.mistake = std::move(mistake);
        }
        return marking;
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (system_->written_rules().size() > max_blanks)
            return past_limit("the worksheet", max_blanks, "blanks");
        Worksheet sheet{
            .title = "Local dependencies",
            .instruction =
                "Give each rule's arrows, as in u[0] -> u[1], w[1] -> w[0], or {} for none. They point "
                "the way that the information flows.",
            .table = {.heading = {{{"Rule p"}}, {{"D(p)"}}}}};
        for (const RuleIndex rule : system_->written_rules()) {
            const std::string pairs = pairs_of(rule);
            sheet.blanks.push_back(
                {sheet.table.rows.size(), 1, name_of(rule), pairs.empty() ? "{}" : pairs,
                 [this, rule](std::string_view entry) { return mark_entry(rule, entry); }});
            sheet.table.rows.push_back({{rule_phrase(system_->grammar(), rule)}, {}});
        }
        return std::vector{std::move(sheet)};
    }

private:
    std::string name_of(RuleIndex rule) const {
        return fmt::format("D({})", rule_text(system_->grammar(), rule));
    }

    std::string pairs_of(RuleIndex rule) const {
        std::vector<std::string> pairs;
        for (const LocalDependency& edge : local_dependencies(*system_, rule))
            pairs.push_back(dependency_text(*system_, {rule, edge}));
        return joined(pairs, ", ");
    }

    // A worksheet only points to the equation that a missing arrow comes from.
    std::optional<Mistake> mistake_in(const StatedRulePart& stated, bool is_discreet) const {
        const RuleIndex rule = stated.rule;
        const LocalDependencies edges = local_dependencies(*system_, rule);
        const std::set<LocalDependency> right(edges.begin(), edges.end());
        std::set<LocalDependency> given;
        for (const auto& [edge, span] : stated.dependencies) {
            if (!right.contains(edge))
                return mistake_at({rule, edge}, "must not have", why_not({rule, edge}, right), span);
            given.insert(edge);
        }
        for (const LocalDependency& edge : edges) {
            if (given.contains(edge)) continue;
            const std::string reason =
                is_discreet ? fmt::format("an arrow to {} is missing, so look at its equation",
                                          occurrence_text(*system_, rule, edge.to))
                            : fmt::format("the equation {} uses {}",
                                          equation_text(*system_, *system_->equation_for(rule, edge.to)),
                                          occurrence_text(*system_, rule, edge.from));
            return mistake_at({rule, edge}, "lacks", reason, stated.span);
        }
        return std::nullopt;
    }

    Mistake mistake_at(const RuleDependency& edge, std::string_view flaw, std::string reason,
                       Span span) const {
        Mistake mistake{fmt::format("{} {} {}", name_of(edge.rule), flaw, dependency_text(*system_, edge)),
                        std::move(reason), span};
        mistake.details["from"] = occurrence_text(*system_, edge.rule, edge.dependency.from);
        mistake.details["to"] = occurrence_text(*system_, edge.rule, edge.dependency.to);
        return mistake;
    }

    std::string why_not(const RuleDependency& edge, const std::set<LocalDependency>& right) const {
        const std::string from = occurrence_text(*system_, edge.rule, edge.dependency.from);
        const std::string to = occurrence_text(*system_, edge.rule, edge.dependency.to);
        if (right.contains({edge.dependency.to, edge.dependency.from}))
            return fmt::format("{} does not need {}, and an arrow points the way that the information flows",
                               to, from);
        const AttributeEquation* equation = system_->equation_for(edge.rule, edge.dependency.to);
        if (equation == nullptr)
            return fmt::format("this rule has no equation for {}, so no arrow ends there", to);
        return fmt::format("the equation {} does not use {}", equation_text(*system_, *equation), from);
    }

    EntryMark mark_entry(RuleIndex rule, std::string_view entry) const {
        Diagnostics diagnostics;
        std::optional<StatedDependencies> stated =
            dependencies_in(*system_, rule, piece_of(entry), diagnostics);
        if (!stated) return entry_with_error(diagnostics);
        const bool is_empty = stated->empty();
        if (const std::optional<Mistake> mistake = mistake_in({rule, std::move(*stated)}, true))
            return entry_wrong_since(mistake->reason);
        return entry_right_since(
            is_empty ? "no equation of this rule uses an attribute"
                     : "each attribute that an equation uses has an arrow to the one that it defines");
    }

    SharedAttributeSystem system_;
};

}  // namespace

Assignment dependencies_assignment(const SharedAttributeSystem& system) {
    return {.topic = "dependencies",
            .ask = [=](const Options&, std::string_view) { return ask<DependenciesQuestion>(system); },
            .resembles =
                [](const Submission& answer) {
                    const std::string bare = bare_word(answer.text);
                    const bool has_arrows = answer.text.find("->") != std::string_view::npos ||
                                            answer.text.find("→") != std::string_view::npos;
                    return bare.starts_with("dependenc") ||
                           (has_arrows && bare.find("acyclic") == std::string::npos &&
                            bare.find("attributed") == std::string::npos);
                }};
}

}  // namespace rcma::lab
