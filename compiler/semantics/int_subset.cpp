#include "compiler/semantics/int_subset.hpp"

#include <fmt/core.h>

#include <limits>
#include <set>

#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

class IntSubsetChecker {
public:
    IntSubsetChecker(const Analysis& analysis, std::string_view target)
        : analysis_(analysis), target_(target) {}

    std::vector<Diagnostic> check() {
        if (analysis_.dialect().is_mc()) {
            for (const Statement* item : analysis_.items()) {
                if (!analysis_.sources()[item->span.file].built_in()) check_item(*item);
            }
        } else {
            refuse({main_file, 0, 0}, "a program in C");
        }
        return diagnostics_.take();
    }

private:
    // What has been refused is not looked into, so `printf("%f", 0.5)` gets one error and not three.
    void check_item(const Statement& item) {
        constexpr int nothing_skipped = std::numeric_limits<int>::max();
        int skipped_below = nothing_skipped;
        walk(&item, [&](TreeNode node, int depth) {
            if (depth <= skipped_below) skipped_below = needs_closer_look(node) ? nothing_skipped : depth;
        });
    }

    // This and the functions below report what is wrong with the node itself, and give false if there is no
    // point in checking its children.
    bool needs_closer_look(TreeNode node) {
        if (const Expression* expression = expression_in(node)) return check_expression(*expression);
        if (const Declarator* declarator = declarator_in(node)) return check_declarator(*declarator);
        const Statement* statement = statement_in(node);
        if (const auto* function = if_is<FunctionDefinition>(statement)) return check_head(*function);
        // The value of a case and that of a static assertion are known already.
        return !std::holds_alternative<const StatementLabel*>(node) &&
               if_is<StaticAssertion>(statement) == nullptr;
    }

    bool check_head(const FunctionDefinition& node) {
        const Symbol& function = *node.declarator.symbol;
        if (function.type->is_variadic) return refuse(node.parameter_list().span, "a function with '...'");
        return check_type(*function.type->target, node.declarator.name_span);
    }

    bool check_declarator(const Declarator& node) {
        if (!node.lengths.empty()) return refuse(node.name_span, "a variable-length array");
        const Symbol* symbol = node.symbol;
        const bool has_storage = symbol != nullptr && symbol->kind == Symbol::Kind::variable &&
                                 (symbol->linkage == Symbol::Linkage::none || symbol->is_own());
        return !has_storage || check_type(*symbol->type, node.name_span);
    }

    bool check_expression(const Expression& node) {
        if (&node == last_callee_) return false;
        // A silent conversion to another type has its cause in something that the source does say.
        if (&without_implicit_casts(node) != &node) return true;
        if (const auto* call = if_is<Call>(&node); call != nullptr && called_function(*call) != nullptr) {
            last_callee_ = call->callee;
            const Symbol& function = *called_function(*call);
            // An exercise calls functions that it does not define.
            if (analysis_.dialect().is_fragment() && !function.is_library)
                return check_type(*node.type, node.span);
            return function.is_own() || refuse(node.span, "the library function " + quote(function.name));
        }
        if (node.type->is_function()) return refuse(node.span, "a function as a value");
        if (const auto* name = if_is<Name>(&node); name != nullptr && node.constant == nullptr) {
            if (name->symbol->resolved().is_library)
                return refuse(node.span, "the library variable " + quote(name->name));
        }
        if (node.kind == Expression::Kind::string) return refuse(node.span, "a string");
        if (node.kind == Expression::Kind::size_of) return refuse(node.span, "'sizeof'");
        if (node.kind == Expression::Kind::compound_literal) return refuse(node.span, "a compound literal");
        if (node.kind == Expression::Kind::statements) return refuse(node.span, "a statement expression");
        return check_type(*node.type, node.span);
    }

    bool check_type(const Type& type, Span span) {
        if (type.is(BasicType::signed_int) || type.is_void()) return true;
        const std::string_view what = type.is_array()     ? "an array of the type "
                                      : type.is_pointer() ? "a pointer of the type "
                                                          : "the type ";
        return refuse(span, std::string(what) + quote_type(type));
    }

    bool refuse(Span span, const std::string& what) {
        if (refused_.insert(what).second) {
            diagnostics_.error("unsupported", span, fmt::format("{} cannot take {}", target_, what))
                .note(
                    "it takes MC with 'int' as the only type, and without the library; the R-CMa takes this");
        }
        return false;
    }

    const Analysis& analysis_;
    std::string_view target_;
    Diagnostics diagnostics_;
    std::set<std::string> refused_;
    const Expression* last_callee_ = nullptr;  // The walk comes to it right after its call.
};

}  // namespace

std::vector<Diagnostic> check_int_subset(const Analysis& analysis, std::string_view target) {
    RCMA_ASSERT(!analysis.has_errors(), "only a tree without errors has all its types");
    return IntSubsetChecker(analysis, target).check();
}

std::int32_t starting_value(const Symbol& variable) {
    if (variable.is_initialized_late || initial_expression(variable) == nullptr) return 0;
    return int_of(variable.initial.back().constant.value);
}

bool assigns_when_reached(const Declarator& declarator) {
    return declarator.initializer != nullptr &&
           (!declarator.symbol->is_static || declarator.symbol->is_initialized_late);
}

const Expression* initial_expression(const Symbol& variable) {
    return variable.initial.empty() ? nullptr : variable.initial.back().value;
}

}  // namespace rcma::compiler
