// The conversions that C makes silently. Each becomes a Cast in the typed tree, so that no later pass
// has to know these rules. That is why the functions take a reference to the pointer to a node: they
// may put a Cast in its place. The node has its type already.
#pragma once

#include <functional>

#include "compiler/semantics/check_context.hpp"

namespace rcma::compiler {

class Conversions {
public:
    explicit Conversions(const CheckContext& check);

    // The type of a comparison's result, and the least that arithmetic is done in.
    const Type* int_type() const { return int_type_; }
    // C's integer promotion: whatever is smaller than an int is computed as an int.
    const Type* promoted(const Type* type) const;
    // An argument without a parameter is promoted too, and a float then becomes a double.
    const Type* promoted_argument(const Type* type) const;
    // C's usual arithmetic conversions: the type in which two numbers are combined.
    const Type* common_type(const Type* left, const Type* right) const;

    // Uses the expression for its value, and gives the type of that. An array or a function decays
    // to a pointer, and `const` no longer matters.
    const Type* take_value(Expression*& node) const;
    // Uses a value as a condition. `what` names its role, for the message if it cannot be one.
    bool to_truth(Expression*& node, std::string_view what) const;
    // The caller has made sure that the conversion is allowed.
    void convert(Expression*& node, const Type* type) const;
    // The rules of `=`, which also hold for arguments, results and initialisers. `place` words what is
    // being assigned to, and is called only for a message.
    void convert_as_if_assigned(Expression*& node, const Type* type,
                                const std::function<std::string()>& place) const;

private:
    void wrap(Expression*& node, const Type* type, Cast::Form form) const;
    bool allows_assignment(const Expression& source, const Type& type) const;
    bool allows_pointer_assignment(const Expression& source, const Type& type) const;
    bool tolerates_mismatch(const Expression& source, const Type& type, const std::string& place) const;
    void warn_if_changed(const Expression& source, const Type& type) const;

    const CheckContext& check_;
    const Type* int_type_;
};

// Which kind of conversion leads from one type to the other.
Cast::Form form_of_conversion(const Type& from, const Type& to);

}  // namespace rcma::compiler
