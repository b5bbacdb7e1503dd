// The typing rule of a call: the arguments must fit the parameters.
#pragma once

#include "compiler/semantics/conversions.hpp"

namespace rcma::compiler {

class CallRules {
public:
    CallRules(const CheckContext& check, const Conversions& conversions)
        : check_(check), conversions_(conversions) {}

    // The callee and the arguments have their types. Gives the type of the result.
    const Type* call(Call& node);

    // After `int f();` the parameters are known only from the definition, which may come later. So
    // such calls are remembered, and this checks them once all sources have been read and joined.
    // `find_in_library` gives the library's declaration of a name, or null. It may be empty.
    void check_calls_without_prototype(const std::function<Symbol*(std::string_view name)>& find_in_library);

private:
    void convert_arguments(Call& node, std::string_view callee, List<const Type*> parameters) const;

    const CheckContext& check_;
    const Conversions& conversions_;
    std::vector<Call*> calls_without_prototype_;
};

// The function that the call names, or null if it goes through a pointer.
const Symbol* called_function(const Call& call);
// The type of the function that a typed call leads to. That of its definition counts, if there is one.
const Type& called_type(const Call& call);

}  // namespace rcma::compiler
