#include "compiler/semantics/lints.hpp"

namespace rcma::compiler {

void lint(const Function& function, const Reachability& reachability, Context& context) {
    for (const Statement* statement : reachability.dead_statements)
        context.warning("unreachable", statement->span, "this statement can never run");
    if (reachability.reaches_end && reachability.is_sure && !function.returns_zero_by_default &&
        !function.result_type().is_void()) {
        context
            .warning("missing-return", function.symbol->span,
                     quote(function.symbol->name) + " can reach its end without returning a value")
            .note("it ends here", function.body->closing_brace());
    }
    for (const Symbol* local : function.locals) {
        if (local->is_mentioned || local->is_anonymous) continue;
        context.warning("unused", local->span, "the variable " + quote(local->name) + " is never used");
    }
}

}  // namespace rcma::compiler
