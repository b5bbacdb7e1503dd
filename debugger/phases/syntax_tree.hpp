// The tree of a program as the lecture draws it: what the user has written, without the conversions that the
// analysis has added. The nodes are numbered, so that a selection or a fold can refer to one.
#pragma once

#include <string>
#include <vector>

#include "compiler/semantics/analysis.hpp"

namespace rcma::phases {

using NodeIndex = std::size_t;
constexpr NodeIndex root_node = 0;

struct SyntaxNode {
    enum class Sort { statement, declarator, expression };

    Sort sort = Sort::statement;
    std::string title;
    Span span;  // It covers those of the children.
    Span name;  // A declarator has its name here.
    NodeIndex parent = root_node;
    NodeIndex end = 0;  // This is the node after its last descendant.
    std::vector<NodeIndex> children;

    // These are set for an expression. An error may have left its type unknown, which is the type `error`.
    const compiler::Expression* expression = nullptr;
    const compiler::Type* type = nullptr;
    const compiler::Type* converted_type = nullptr;  // Its place turns it silently into this, unless null.
    bool is_refused = false;                         // Its place cannot take its type.
};

// It refers to the analysis, which must outlive it.
class SyntaxTree {
public:
    explicit SyntaxTree(const compiler::Analysis& analysis);

    const compiler::Analysis& analysis() const { return analysis_; }
    // A node comes before its children, and they stand in the order of the source.
    const std::vector<SyntaxNode>& nodes() const { return nodes_; }
    const SyntaxNode& operator[](NodeIndex node) const { return nodes_[node]; }

    // Gives the smallest node that covers the span, and of several such the outermost.
    NodeIndex node_at(Span span) const;
    // `node` is `ancestor`, or lies below it.
    bool is_within(NodeIndex node, NodeIndex ancestor) const {
        return ancestor <= node && node < nodes_[ancestor].end;
    }
    // The node is an expression, and no part of a larger one.
    bool is_whole_expression(NodeIndex node) const {
        return nodes_[node].expression != nullptr && nodes_[nodes_[node].parent].expression == nullptr;
    }

private:
    void add_item(const compiler::Statement& item);

    const compiler::Analysis& analysis_;
    std::vector<SyntaxNode> nodes_;
};

}  // namespace rcma::phases
