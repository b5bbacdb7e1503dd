#include "compiler/semantics/layout.hpp"

#include <algorithm>

namespace rcma::compiler {

Size Layout::size_of(const Type& type) const {
    switch (type.kind) {
    case Type::Kind::error: return 1;  // The analysis goes on after an error, and divides by sizes.
    case Type::Kind::void_type:
    case Type::Kind::function: return 0;
    case Type::Kind::integer:
    case Type::Kind::floating:
    case Type::Kind::pointer: return size_of_scalar(type);
    case Type::Kind::array: return std::max<Size>(type.length, 0) * size_of(*type.target);
    case Type::Kind::record: return type.record->size;
    }
    RCMA_UNREACHABLE("every kind of type has a size");
}

Size Layout::offset_of(const Subobject* part) const {
    Size offset = 0;
    for (; part != nullptr; part = part->outer) {
        offset += part->field != nullptr ? part->field->offset : part->index * size_of(*part->type);
    }
    return offset;
}

Size Layout::offset_of(const Member& member) {
    Size offset = 0;
    for (const Field* field : member.path) offset += field->offset;
    return offset;
}

// The members of a struct follow each other without gaps, and those of a union all start at its start.
bool Layout::place(Field& field, Record& record) const {
    const Size offset = record.is_union() ? 0 : record.size;
    const Size end = offset + size_of(*field.type);
    if (end > max_object_size) return false;
    field.offset = offset;
    record.size = std::max(record.size, end);
    return true;
}

}  // namespace rcma::compiler
