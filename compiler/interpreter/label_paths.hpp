// Where each label stands in the tree. A goto or a switch may lead into the middle of other statements, and
// an interpreter must then know which ones it is in.
#pragma once

#include <unordered_map>
#include <vector>

#include "compiler/semantics/module.hpp"

namespace rcma::interpreter {

class LabelPaths {
public:
    // A path leads through this statement to its child with that number.
    struct Turn {
        const compiler::Statement* statement = nullptr;
        std::size_t child = 0;
    };

    explicit LabelPaths(const compiler::Module& module);

    const compiler::Labelled& statement_of(const compiler::StatementLabel& label) const;
    // The path from `outer` down to the label's statement, which is no part of it.
    std::vector<Turn> path(const compiler::Statement& outer, const compiler::StatementLabel& label) const;

private:
    std::unordered_map<const compiler::StatementLabel*, const compiler::Labelled*> statements_;
    std::unordered_map<const compiler::Statement*, Turn> parents_;
};

}  // namespace rcma::interpreter
