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
    // such calls are remembered, and this checks them once the whole source has been read.
    void check_calls_without_prototype();

private:
    void convert_arguments(Call& node, std::string_view callee, List<const Type*> parameters) const;

    const CheckContext& check_;
    const Conversions& conversions_;
    std::vector<Call*> calls_without_prototype_;
};

// The function that the call names, or null if it goes through a pointer.
const Symbol* called_function(const Call& call);

}  // namespace rcma::compiler
