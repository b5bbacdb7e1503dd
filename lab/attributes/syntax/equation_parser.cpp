#include "lab/attributes/syntax/equation_parser.hpp"

#include <fmt/core.h>

#include <utility>

#include "lab/attributes/syntax/operators.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// After the first error every function returns at once, with a formula that is never used.
class EquationParser {
public:
    EquationParser(const EquationTokens& tokens, std::size_t& next, Diagnostics& diagnostics)
        : tokens_(tokens), next_(next), diagnostics_(diagnostics) {}

    // equation → attribute = choice
    std::optional<WrittenEquation> parse() {
        const EquationToken& target = peek();
        next_ += 2;
        if (starts_equation(tokens_, next_) && !peek().starts_line && is_chain())
            fail(tokens_[next_ + 1].span, "this equation has a second '='",
                 "an equation defines one attribute; to compare two values, write ==");
        AttributeFormula formula = choice();
        if (has_failed_) {
            while (!peek().starts_line) ++next_;
            return std::nullopt;
        }
        return WrittenEquation{target, std::move(inputs_),
                               std::make_shared<const AttributeFormula>(std::move(formula)),
                               join(target.span, previous().span)};
    }

private:
    using Kind = EquationToken::Kind;
    using Binding = FormulaBinding;
    using Operands = std::vector<AttributeFormula>;

    const EquationToken& peek() const { return tokens_[next_]; }
    const EquationToken& previous() const { return tokens_[next_ - 1]; }

    // In `a[0] = b[1] = 0 ? 1 : 2` the second sign plainly compares.
    bool is_chain() const {
        constexpr std::size_t longest_condition = 40;
        for (std::size_t index = next_;
             index < next_ + longest_condition && !tokens_[index].starts_line && !tokens_[index].is(";");
             ++index) {
            if (tokens_[index].is("?")) return false;
        }
        return true;
    }

    bool is_at(std::string_view word) const {
        if (has_failed_ || word.empty()) return false;
        return peek().kind == Kind::name ? lower_case(peek().text) == word : peek().is(word);
    }

    bool take(std::string_view word) {
        if (!is_at(word)) return false;
        ++next_;
        return true;
    }

    AttributeFormula fail(Span span, std::string message, std::string hint) {
        if (!has_failed_) diagnostics_.error("syntax", span, std::move(message)).note(std::move(hint));
        has_failed_ = true;
        return {};
    }

    AttributeFormula fail_to_find(std::string_view what, std::string hint) {
        if (peek().starts_line)
            return fail(previous().span, fmt::format("expected {} after this", what), std::move(hint));
        return fail(peek().span, fmt::format("expected {}, but found {}", what, quote(peek().text)),
                    std::move(hint));
    }

    void expect(std::string_view word, std::string hint) {
        if (!take(word)) fail_to_find(quote(word), std::move(hint));
    }

    AttributeFormula too_deep(Span span) {
        return fail(span, fmt::format("the formula is nested more than {} deep", max_formula_depth),
                    "give a part of it an attribute of its own");
    }

    AttributeFormula applied(FormulaOperation operation, Span span, Operands operands) {
        int depth = 0;
        for (const AttributeFormula& operand : operands) depth = std::max(depth, operand.depth);
        if (depth >= max_formula_depth) return too_deep(span);
        return {.operation = operation, .span = span, .operands = std::move(operands), .depth = depth + 1};
    }

    template <typename... Formulas>
    AttributeFormula applied_to(FormulaOperation operation, Span span, Formulas... formulas) {
        Operands operands;
        (operands.push_back(std::move(formulas)), ...);
        return applied(operation, span, std::move(operands));
    }

    // Every recursion passes through here.
    template <typename Parse>
    AttributeFormula nested(const Parse& parse) {
        if (nesting_ == max_formula_depth) return too_deep(previous().span);
        ++nesting_;
        AttributeFormula formula = parse();
        --nesting_;
        return formula;
    }

    AttributeFormula inner_choice() {
        return nested([&] { return choice(); });
    }

    AttributeFormula inner_operation(Binding weakest) {
        return nested([&] { return operation(weakest); });
    }

    // choice → operation | operation ? choice : choice
    AttributeFormula choice() {
        AttributeFormula condition = operation(Binding::either);
        return take("?") ? branches(std::move(condition), previous().span, ":") : std::move(condition);
    }

    AttributeFormula branches(AttributeFormula condition, Span span, std::string_view parting) {
        AttributeFormula first = inner_choice();
        expect(parting, "a choice has both branches: c ? a : b, or if c then a else b");
        AttributeFormula second = inner_choice();
        return applied_to(FormulaOperation::choice, span, std::move(condition), std::move(first),
                          std::move(second));
    }

    // A bar starts the next alternative, unless an attribute follows it. A line that starts with a word, a
    // bar or a dash may be the next rule.
    const FormulaInfix* infix_here() const {
        const bool may_start_rule = peek().kind == Kind::name || peek().is("-") || peek().is("|");
        if (peek().starts_line && may_start_rule && open_brackets_ == 0) return nullptr;
        if (peek().is("|") &&
            (is_in_set_ || !tokens_[next_ + 1].is_attribute() || starts_equation(tokens_, next_ + 1)))
            return nullptr;
        for (const FormulaInfix& infix : formula_infixes) {
            if (is_at(infix.sign) || is_at(infix.word)) return &infix;
        }
        return nullptr;
    }

    // operation → operand (infix operand)*, by precedence climbing. Only ^ groups to the right.
    AttributeFormula operation(Binding weakest) {
        AttributeFormula left = operand();
        for (const FormulaInfix* infix = infix_here(); infix != nullptr && infix->binding >= weakest;
             infix = infix_here()) {
            const Span span = tokens_[next_++].span;
            const int step = infix->binding == Binding::power ? 0 : 1;
            AttributeFormula right =
                inner_operation(static_cast<Binding>(static_cast<int>(infix->binding) + step));
            left = applied_to(infix->operation, span, std::move(left), std::move(right));
        }
        return left;
    }

    // operand → - operation | ¬ operation | if choice then choice else choice | ( choice ) | set | call |
    // atom
    AttributeFormula operand() {
        const Span span = peek().span;
        if (has_failed_) return {};
        if (peek().starts_line &&
            (peek().kind == Kind::end || tokens_[next_ + 1].is("→") || starts_equation(tokens_, next_)))
            return fail_to_find_value();
        if (take("-")) return applied_to(FormulaOperation::minus, span, inner_operation(Binding::sign));
        if (take("¬") || take("not"))
            return applied_to(FormulaOperation::negation, span, inner_operation(Binding::comparison));
        if (take("if")) {
            AttributeFormula condition = inner_choice();
            expect("then", "a choice looks like this: if c then a else b");
            return branches(std::move(condition), span, "else");
        }
        if (take("(")) {
            AttributeFormula inner = bracketed(false);
            expect(")", "each parenthesis must be closed");
            return inner;
        }
        if (take("{")) return set(span);
        if (peek().kind == Kind::name && tokens_[next_ + 1].is("(") && !tokens_[next_ + 1].starts_line)
            return call();
        return atom();
    }

    AttributeFormula bracketed(bool is_in_set) {
        const bool was_in_set = std::exchange(is_in_set_, is_in_set);
        ++open_brackets_;
        AttributeFormula formula = inner_choice();
        --open_brackets_;
        is_in_set_ = was_in_set;
        return formula;
    }

    Operands list(bool is_in_set) {
        Operands operands;
        do {
            operands.push_back(bracketed(is_in_set));
        } while (take(","));
        return operands;
    }

    // set → { } | { list } | { list '|' choice }. The last is the slides' {x | x ≠ ε}, and is empty unless
    // the condition holds.
    AttributeFormula set(Span span) {
        if (take("}")) return applied(FormulaOperation::set, span, {});
        AttributeFormula members = applied(FormulaOperation::set, span, list(true));
        if (take("|")) {
            members = applied_to(FormulaOperation::choice, span, bracketed(false), std::move(members),
                                 applied(FormulaOperation::set, span, {}));
        }
        expect("}", "a set looks like this: {1, a[2]}");
        return members;
    }

    // call → name ( list )
    AttributeFormula call() {
        const EquationToken& name = peek();
        for (const FormulaFunction& function : formula_functions) {
            if (!take(function.name)) continue;
            ++next_;
            Operands operands = list(false);
            expect(")", "each parenthesis must be closed");
            if (function.operands == 0 || function.operands == operands.size())
                return applied(function.operation, name.span, std::move(operands));
            return fail(name.span,
                        fmt::format("{} takes {}", quote(name.text),
                                    counted(static_cast<long long>(function.operands), "argument")),
                        "only max and min take any number");
        }
        return fail(name.span, fmt::format("there is no function {}", quote(name.text)),
                    "there are max, min, abs, pow, size, string, concat and union");
    }

    AttributeFormula atom() {
        const EquationToken& token = peek();
        const auto constant = [&](AttributeValue value) {
            ++next_;
            return AttributeFormula{.span = token.span, .constant = std::move(value)};
        };
        if (token.kind == Kind::number) {
            if (const ExactNumber::Outcome number = ExactNumber::read(token.text))
                return constant(AttributeValue::of_number(*number));
            return fail(token.span, "this number does not fit into 64 bits",
                        "a number has at most 18 digits");
        }
        if (token.kind == Kind::open_string)
            return fail(token.span, "this quote is not closed", "a string ends on the line where it starts");
        if (token.kind == Kind::string) return constant(AttributeValue::of_string(token.text));
        if (token.is("t") || is_at("true")) return constant(AttributeValue::of_truth(true));
        if (token.is("f") || is_at("false")) return constant(AttributeValue::of_truth(false));
        if (token.is("∅") || is_at("emptyset")) return constant(AttributeValue::of_set({}));
        if (token.is("ε") || token.is("ϵ") || is_at("eps")) return constant(AttributeValue::of_string(""));
        if (token.kind == Kind::sign || is_at("then") || is_at("else")) return fail_to_find_value();
        inputs_.push_back(tokens_[next_++]);
        return {.operation = FormulaOperation::input, .span = token.span, .input = inputs_.size() - 1};
    }

    AttributeFormula fail_to_find_value() {
        return fail_to_find("a value",
                            R"(that is an attribute such as a[1], a number, t or f, a "string", or a {set})");
    }

    const EquationTokens& tokens_;
    std::size_t& next_;
    Diagnostics& diagnostics_;
    EquationTokens inputs_;
    int nesting_ = 0;
    int open_brackets_ = 0;
    bool is_in_set_ = false;
    bool has_failed_ = false;
};

}  // namespace

bool starts_equation(const EquationTokens& tokens, std::size_t index) {
    return tokens[index].is_attribute() && tokens[index + 1].is_defining_sign();
}

std::optional<WrittenEquation> parse_equation(const EquationTokens& tokens, std::size_t& next,
                                              Diagnostics& diagnostics) {
    return EquationParser(tokens, next, diagnostics).parse();
}

}  // namespace rcma::lab
