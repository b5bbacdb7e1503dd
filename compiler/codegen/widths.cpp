#include "compiler/codegen/widths.hpp"

namespace rcma::compiler {

Widths WidthFinder::of(const Type& type) {
    const Type& element = element_of(type);
    if (element.is_scalar()) return Widths(element.bits());
    if (!element.is_record()) return {};
    if (const auto known = known_.find(element.record); known != known_.end()) return known->second;
    Widths widths;
    for (const Field& field : element.record->fields) widths.add(of(*field.type));
    return known_[element.record] = widths;
}

const Type& element_of(const Type& type) {
    return type.is_array() ? element_of(*type.target) : type;
}

}  // namespace rcma::compiler
