#include "lab/steps/fact.hpp"

#include "text/assertion.hpp"

namespace rcma::lab {

Fact& Fact::operator[](std::string_view name) {
    if (std::holds_alternative<Unknown>(value_)) value_ = Record{};
    auto* members = std::get_if<Record>(&value_);
    RCMA_ASSERT(members != nullptr, "only a record has members");
    for (Member& member : *members) {
        if (member.name == name) return member.fact;
    }
    members->push_back({std::string(name), {}});
    return members->back().fact;
}

}  // namespace rcma::lab
