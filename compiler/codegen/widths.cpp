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

Size WidthFinder::bytes_in(const Type& type) {
    if (type.is_scalar()) return std::max(1, type.bits() / 8);
    if (type.is_array()) return std::max<Size>(0, type.length) * bytes_in(*type.target);
    if (!type.is_record()) return 0;
    if (const auto known = known_bytes_.find(type.record); known != known_bytes_.end()) return known->second;
    Size bytes = 0;
    for (const Field& field : type.record->fields) {
        const Size of_field = bytes_in(*field.type);
        bytes = type.record->is_union() ? std::max(bytes, of_field) : bytes + of_field;
    }
    return known_bytes_[type.record] = bytes;
}

const Type& element_of(const Type& type) {
    return type.is_array() ? element_of(*type.target) : type;
}

}  // namespace rcma::compiler
