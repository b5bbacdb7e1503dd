// What an expression uses and changes, also by way of the functions that it calls. This serves a warning, so
// it may miss an access: it does not know that two pointers lead to the same object.
#pragma once

#include <set>

#include "compiler/semantics/module.hpp"

namespace rcma::compiler {

// Something that one operand can change under the eyes of another.
struct SharedState {
    enum class Kind : std::uint8_t { variable, behind_variable, input, output, random_numbers, tokens };

    Kind kind = Kind::variable;
    const Symbol* symbol = nullptr;

    // The order of the symbols decides which is named in a message, so it must not be that of addresses.
    auto key() const { return std::pair(kind, symbol != nullptr ? symbol->index : 0); }
    bool operator<(const SharedState& other) const { return key() < other.key(); }

    // This completes "one of them …".
    std::string description() const;
};

struct Accesses {
    std::set<SharedState> used;
    std::set<SharedState> changed;  // These are among the used ones too.

    void change(SharedState state) {
        used.insert(state);
        changed.insert(state);
    }
};

// Gives what an assignment or an increment changes, and null for any other node.
const Expression* target_of(const Expression& node);

// This leaves out the calls. Only a whole variable counts as changed, since `s.a++ + s.b` and `a[i]++ + a[j]`
// are fine.
Accesses direct_accesses(const Expression& operand);

class AccessFinder {
public:
    explicit AccessFinder(const Module& module);

    // Adds what the calls in the operand do. Unless it `follows_variables`, that is only the reading of
    // input.
    void add_calls(const Expression& operand, Accesses& found, bool follows_variables);

private:
    // What the statements of one function do themselves.
    struct Summary {
        Accesses accesses;
        std::vector<const Symbol*> callees;
    };

    void add_arguments(const Call& call, const Symbol& callee, Accesses& found);
    Accesses accesses_of(const Symbol& function);
    const Summary& summary_of(const Symbol& function);

    std::unordered_map<const Symbol*, const Function*> definitions_;
    std::unordered_map<const Symbol*, Summary> summaries_;
};

}  // namespace rcma::compiler
