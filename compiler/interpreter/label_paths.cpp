#include "compiler/interpreter/label_paths.hpp"

#include "compiler/semantics/walk.hpp"

namespace rcma::interpreter {

LabelPaths::LabelPaths(const compiler::Module& module) {
    std::vector<compiler::TreeNode> children;
    const auto note = [&](compiler::TreeNode node, int /*depth*/) {
        const compiler::Statement* statement = compiler::statement_in(node);
        if (statement == nullptr) return;
        children.clear();
        compiler::append_children(node, children);
        for (std::size_t number = 0; number < children.size(); ++number) {
            if (const auto* child = compiler::statement_in(children[number]))
                parents_[child] = {statement, number};
        }
        if (const auto* labelled = compiler::if_is<compiler::Labelled>(statement)) {
            for (const compiler::StatementLabel& label : labelled->labels) statements_[&label] = labelled;
        }
    };
    for (const compiler::Function& function : module.functions) compiler::walk(function.body, note);
}

const compiler::Labelled& LabelPaths::statement_of(const compiler::StatementLabel& label) const {
    return *statements_.at(label.written != nullptr ? label.written : &label);
}

std::vector<LabelPaths::Turn> LabelPaths::path(const compiler::Statement& outer,
                                               const compiler::StatementLabel& label) const {
    std::vector<Turn> turns;
    for (const compiler::Statement* inner = &statement_of(label); inner != &outer;
         inner = turns.back().statement)
        turns.push_back(parents_.at(inner));
    std::reverse(turns.begin(), turns.end());
    return turns;
}

}  // namespace rcma::interpreter
