#include "lab/ebnf/rewriting.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <set>
#include <tuple>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_name_columns = 36;

// A name ends at its first ⟩, so none may stand inside.
std::string without_angles(std::string text) {
    for (const std::string_view angle : {"⟨", "⟩"}) {
        for (auto at = text.find(angle); at != std::string::npos; at = text.find(angle, at)) {
            text.replace(at, angle.size(), angle == "⟨" ? "‹" : "›");
        }
    }
    return text;
}

class Rewriter {
public:
    Rewriter(const RegularGrammar& source, EqualParts equal_parts)
        : source_(source), texts_(part_texts(source)) {
        std::map<std::tuple<Kind, std::string_view, std::vector<PartIndex>>, PartIndex> first_of_shape;
        for (const Part& part : source.parts) {
            std::vector<PartIndex> operands;
            for (const PartIndex operand : part.operands) operands.push_back(representatives_[operand]);
            const PartIndex own = representatives_.size();
            const PartIndex first =
                first_of_shape.try_emplace({part.kind, part.name, operands}, own).first->second;
            representatives_.push_back(equal_parts == EqualParts::shared ? first : own);
            taken_names_.insert(part.name);
        }
        for (const RegularGrammar::Rule& rule : source.rules) taken_names_.insert(rule.left);
    }

    // A → ⟨α⟩ if A → α is a rule. One that is plain already stays as it is.
    EbnfRewriting rewrite() {
        result_.grammar.start = source_.start;
        result_.grammar.levels = source_.levels;
        for (; source_rule_ < source_.rules.size(); ++source_rule_) {
            const RegularGrammar::Rule& rule = source_.rules[source_rule_];
            add_rule(rule.left, is_plain(rule.right) ? operand_names(rule.right) : names_of(rule.right),
                     rule.right);
            result_.steps.push_back(
                {rule.left, std::nullopt, rule.right, source_rule_, result_.grammar.rules.size()});
        }
        for (; !waiting_.empty(); waiting_.pop_front()) {
            EbnfRewriting::Step step = waiting_.front();
            source_rule_ = step.source_rule;
            add_rules_of(step);
            step.rules_end = result_.grammar.rules.size();
            result_.steps.push_back(std::move(step));
        }
        return std::move(result_);
    }

private:
    using Part = RegularGrammar::Part;
    using Kind = Part::Kind;
    using PartIndex = RegularGrammar::PartIndex;
    using Symbols = std::vector<std::string>;

    // ⟨α₁ … αₙ⟩     → ⟨α₁⟩ … ⟨αₙ⟩
    // ⟨α₁ | … | αₙ⟩ → ⟨α₁⟩ | … | ⟨αₙ⟩
    // ⟨α*⟩          → ε | ⟨α⟩ ⟨α*⟩
    // The lecture has no more, since α+ is α α*, and α? is ε | α.
    void add_rules_of(const EbnfRewriting::Step& step) {
        const std::vector<PartIndex>& operands = source_.parts[step.part].operands;
        switch (*step.kind) {
        case Kind::sequence: return add_rule(step.left, operand_names(step.part), step.part);
        case Kind::choice:
            for (const PartIndex operand : operands) add_rule(step.left, names_of(operand), operand);
            return;
        case Kind::option:
            add_rule(step.left, {}, step.part);
            return add_rule(step.left, names_of(operands.front()), operands.front());
        case Kind::star: add_rule(step.left, {}, step.part); [[fallthrough]];
        case Kind::plus: {
            Symbols right = names_of(operands.front());
            right.push_back(nonterminal_for(Kind::star, step.part));
            return add_rule(step.left, std::move(right), step.part);
        }
        case Kind::empty:
        case Kind::symbol: break;
        }
        RCMA_UNREACHABLE("a symbol and ε get no nonterminal");
    }

    bool is_plain(PartIndex index) const {
        const Part& part = source_.parts[index];
        const auto is_symbol = [&](PartIndex operand) { return source_.parts[operand].kind == Kind::symbol; };
        return part.kind == Kind::sequence &&
               std::all_of(part.operands.begin(), part.operands.end(), is_symbol);
    }

    // The lecture's ⟨a⟩ → a and ⟨ε⟩ → ε are put in right away.
    Symbols names_of(PartIndex index) {
        const Part& part = source_.parts[index];
        if (part.kind == Kind::empty) return {};
        return {part.kind == Kind::symbol ? part.name : nonterminal_for(part.kind, index)};
    }

    Symbols operand_names(PartIndex sequence) {
        Symbols names;
        for (const PartIndex operand : source_.parts[sequence].operands)
            names.push_back(names_of(operand).front());
        return names;
    }

    // The kind is the part's own, but for the α* that an α+ needs.
    std::string nonterminal_for(Kind kind, PartIndex index) {
        const bool is_repetition = kind == Kind::star;
        const PartIndex identity =
            representatives_[is_repetition ? source_.parts[index].operands.front() : index];
        const auto [known, is_new] = nonterminals_.try_emplace({is_repetition, identity});
        if (is_new) {
            std::string text = texts_[index];
            if (is_repetition && text.ends_with('+')) text.back() = '*';
            known->second = fresh_name(without_angles(abbreviate(text, max_name_columns)));
            waiting_.push_back({known->second, kind, index, source_rule_});
        }
        return known->second;
    }

    std::string fresh_name(const std::string& text) {
        while (true) {
            const int use = ++uses_[text];
            std::string name = use == 1 ? fmt::format("⟨{}⟩", text) : fmt::format("⟨{} #{}⟩", text, use);
            if (taken_names_.insert(name).second) return name;
        }
    }

    void add_rule(const std::string& left, Symbols right, PartIndex part) {
        result_.grammar.rules.push_back({left, std::move(right), source_.parts[part].span});
    }

    const RegularGrammar& source_;
    std::vector<std::string> texts_;
    std::vector<PartIndex> representatives_;
    std::map<std::pair<bool, PartIndex>, std::string> nonterminals_;
    std::set<std::string> taken_names_;
    std::map<std::string, int> uses_;
    std::deque<EbnfRewriting::Step> waiting_;
    std::size_t source_rule_ = 0;
    EbnfRewriting result_;
};

}  // namespace

EbnfRewriting rewrite(const RegularGrammar& grammar, EqualParts equal_parts) {
    return Rewriter(grammar, equal_parts).rewrite();
}

}  // namespace rcma::lab
