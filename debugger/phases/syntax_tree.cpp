#include "debugger/phases/syntax_tree.hpp"

#include "compiler/dumps/node_titles.hpp"
#include "debugger/phases/piece.hpp"

namespace rcma::phases {
namespace {

bool is_added_by_analysis(const compiler::Expression& expression) {
    const auto* cast = compiler::if_is<compiler::Cast>(&expression);
    return cast != nullptr ? cast->type_name == nullptr : expression.kind == compiler::Expression::Kind::copy;
}

// An array that decays, or a number that serves as a condition, keeps its value. So only the others count.
const compiler::Type* type_after(const compiler::Expression& added) {
    using Form = compiler::Cast::Form;
    const auto* cast = compiler::if_is<compiler::Cast>(&added);
    const bool counts = cast != nullptr && cast->form != Form::decay && cast->form != Form::to_truth;
    return counts && !cast->type->is_error() ? cast->type : nullptr;
}

// A picture has less width to spare than an outline, so two of the titles are shorter here.
std::string short_title(compiler::TreeNode node) {
    const compiler::Statement* statement = compiler::statement_in(node);
    if (const auto* function = compiler::if_is<compiler::FunctionDefinition>(statement))
        return "function " + std::string(function->declarator.name);
    return compiler::if_is<compiler::ExpressionStatement>(statement) != nullptr ? "e;"
                                                                                : compiler::node_title(node);
}

SyntaxNode node_for(compiler::TreeNode node) {
    SyntaxNode shown{.title = short_title(node),
                     .span = std::visit([](const auto* each) { return each->span; }, node),
                     .expression = compiler::expression_in(node)};
    if (const compiler::Declarator* declarator = compiler::declarator_in(node)) {
        shown.sort = SyntaxNode::Sort::declarator;
        shown.name = declarator->name_span;
    }
    if (shown.expression != nullptr) {
        shown.sort = SyntaxNode::Sort::expression;
        shown.type = shown.expression->type != nullptr ? shown.expression->type : compiler::error_type();
    }
    return shown;
}

}  // namespace

SyntaxTree::SyntaxTree(const compiler::Analysis& analysis) : analysis_(analysis) {
    const auto length = static_cast<std::uint32_t>(analysis.sources()[main_file].text().size());
    nodes_.push_back({.title = "program", .span = {main_file, 0, length}});
    for (const compiler::Statement* item : analysis.items()) {
        if (is_users(item->span, analysis.sources())) add_item(*item);
    }
    for (NodeIndex node = nodes_.size(); node-- > 0;) {
        SyntaxNode& each = nodes_[node];
        each.end = each.children.empty() ? node + 1 : nodes_[each.children.back()].end;
        for (const NodeIndex child : each.children)
            each.span = each.span.known() ? join(each.span, nodes_[child].span) : nodes_[child].span;
    }
}

void SyntaxTree::add_item(const compiler::Statement& item) {
    // A node that is left out passes on to its child where that belongs, and what has become of it there.
    struct Place {
        NodeIndex parent = root_node;
        const compiler::Type* converted_type = nullptr;
        bool is_refused = false;
    };
    const auto& refused_types = analysis_.module().refused_types;
    std::vector<Place> places{Place{}};
    compiler::walk(&item, [&](compiler::TreeNode node, int depth) {
        places.resize(static_cast<std::size_t>(depth) + 1);
        Place place = places.back();
        const compiler::Expression* expression = compiler::expression_in(node);
        const auto refused = refused_types.find(expression);
        place.is_refused = place.is_refused || refused != refused_types.end();
        if (expression != nullptr && is_added_by_analysis(*expression)) {
            if (place.converted_type == nullptr) place.converted_type = type_after(*expression);
            return places.push_back(place);
        }
        SyntaxNode shown = node_for(node);
        shown.parent = place.parent;
        shown.converted_type = place.converted_type;
        shown.is_refused = place.is_refused;
        if (refused != refused_types.end()) shown.type = refused->second;
        nodes_[place.parent].children.push_back(nodes_.size());
        places.push_back({.parent = nodes_.size()});
        nodes_.push_back(std::move(shown));
    });
}

NodeIndex SyntaxTree::node_at(Span span) const {
    NodeIndex best = root_node;
    for (NodeIndex node = root_node + 1; node < nodes_.size(); ++node) {
        const bool is_smaller =
            best == root_node || length_of(nodes_[node].span) < length_of(nodes_[best].span);
        if (is_smaller && covers(nodes_[node].span, span)) best = node;
    }
    return best;
}

}  // namespace rcma::phases
