// Checks the statements of one function, and finds where each of its jumps leads.
//
// A jump may leave the scope of variable-length arrays, which must then be released, but it may never
// enter one, because the array would not exist. So each place that a jump can lead to is remembered
// together with the newest such array that exists there.
#pragma once

#include <map>

#include "compiler/semantics/expressions.hpp"

namespace rcma::compiler {

class StatementChecker {
public:
    explicit StatementChecker(ExpressionChecker& expressions)
        : expressions_(expressions), check_(expressions.check_context()), symbols_(expressions.symbols()) {}

    void statement(Statement& node);
    // A goto may lead forward, so this must be called after the function's last statement.
    void resolve_gotos();

private:
    struct JumpTarget {
        Symbol* newest_array = nullptr;
        const StatementLabel* label = nullptr;
    };

    // The innermost switch around the current statement.
    struct OpenSwitch {
        Switch* node = nullptr;
        Symbol* newest_array = nullptr;
        std::map<std::int64_t, const StatementLabel*> cases;
    };

    struct PendingGoto {
        Jump* node = nullptr;
        Symbol* newest_array = nullptr;
    };

    void check(Statement& node);
    void print(Print& node);
    void declaration(Declaration& node);
    void block(Block& node);
    void if_statement(If& first);
    void loop(Loop& node);
    void switch_statement(Switch& node);
    void named_label(const StatementLabel& node);
    void switch_label(StatementLabel& node);
    bool add_case(const StatementLabel& node);
    void add_range(StatementLabel& node);
    void jump(Jump& node);
    void leave_for(const std::optional<JumpTarget>& target, Jump& node, std::string_view if_misplaced);
    void return_statement(Jump& node);
    void report_missing_label(const Jump& node);
    void condition(Expression*& node);
    Symbol* end_arrays_after(Symbol* kept);

    ExpressionChecker& expressions_;
    const CheckContext& check_;
    SymbolTable& symbols_;

    Symbol* newest_array_ = nullptr;
    std::optional<JumpTarget> break_target_;
    std::optional<JumpTarget> continue_target_;
    OpenSwitch switch_;
    std::unordered_map<std::string_view, JumpTarget> labels_;
    std::vector<PendingGoto> gotos_;
};

}  // namespace rcma::compiler
