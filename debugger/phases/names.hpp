// Which declaration each use of a name means, in the terms of the lecture. Every identifier gets a number,
// and has a stack. A declaration is pushed onto that, and popped at the end of its scope; a use means the
// declaration that is on top.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "debugger/phases/syntax_tree.hpp"

namespace rcma::phases {

struct NameDeclaration {
    std::size_t identifier = 0;
    Span span;  // This is its name.
    std::string type;
    int level = 0;  // So many scopes lie around its own, which makes that of the file 0.
    const compiler::Scope* scope = nullptr;
    std::optional<std::size_t> hidden;  // This declaration lies below it on the stack.
    bool is_library = false;            // A built-in header has it, so it is there from the start.
    bool is_visible_before = false;     // So is a function of MC, whose header is visited before any body.
};

// A place at which the user has written a name.
struct Occurrence {
    std::size_t identifier = 0;
    Span span;
    std::optional<std::size_t> declaration;  // A name that is not declared has none.
    bool is_declaration = false;
};

// Members, tags and labels have name spaces of their own, and are not in here. Of the library's names it has
// only those that are used.
class Names {
public:
    explicit Names(const SyntaxTree& tree);

    const Sources& sources() const { return analysis_.sources(); }
    // The identifiers are numbered as they first occur.
    const std::vector<std::string_view>& identifiers() const { return identifiers_; }
    const std::vector<NameDeclaration>& declarations() const { return declarations_; }
    // They stand in the order of the source.
    const std::vector<Occurrence>& occurrences() const { return occurrences_; }

    // Gives null if no name stands there.
    const Occurrence* occurrence_at(compiler::Location place) const;
    // Gives the scopes that are open at that place, the innermost first.
    std::vector<const compiler::Scope*> scopes_at(compiler::Location place) const;
    // Gives each identifier's stack of declarations at that place, from the bottom to the top.
    std::vector<std::vector<std::size_t>> stacks_at(compiler::Location place) const;

private:
    class Collector;

    const compiler::Analysis& analysis_;
    std::vector<std::string_view> identifiers_;
    std::vector<NameDeclaration> declarations_;
    std::vector<Occurrence> occurrences_;
};

// Gives "line 3", or for one of the library the name of its header.
std::string place_text(const NameDeclaration& declaration, const Sources& sources);

}  // namespace rcma::phases
