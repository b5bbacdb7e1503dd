// Resolves the braces and designators of an initialiser into a flat list of parts.

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"

namespace rcma::compiler {

// Inside each pair of braces a path leads from the braced object to the part that is next. Inner
// braces may be left out, and then the path grows deeper.
class InitializerReader {
public:
    InitializerReader(Analyzer& analyzer, Symbol& object) : analyzer_(analyzer), object_(object) {}

    // Gives the number of elements, which completes an array without a length.
    Cell read(const Type* type, Cell offset, Initializer& initializer) {
        if (initializer.expression != nullptr) {
            analyzer_.check(initializer.expression);
            return whole(type, offset, initializer.expression);
        }
        const List<Initializer*> elements = initializer.elements;
        const bool has_one_value =
            elements.size() == 1 && elements[0]->designators.empty() && elements[0]->expression != nullptr;
        if (has_one_value && (type->is_scalar() || fills_array(*type, *elements[0]->expression))) {
            return read(type, offset, *elements[0]);
        }
        clear(type, offset);
        if (type->is_array() || type->is_record()) return list(type, offset, elements);
        if (!elements.empty() && !type->is_error()) {
            analyzer_.error(initializer.span,
                            fmt::format("{} is initialised by one value, not by a list", quote_type(*type)));
        }
        return 0;
    }

private:
    struct Level {
        const Type* type;
        Cell offset;
        Cell position = 0;

        Cell count() const {
            if (type->is_record()) return static_cast<Cell>(type->record->fields.size());
            return type->length >= 0 ? type->length : max_memory;
        }
        const Type* part_type() const {
            return type->is_array() ? type->target : type->record->fields[position].type;
        }
        Cell part_offset() const {
            return offset + (type->is_array() ? position * type->target->size()
                                              : type->record->fields[position].offset);
        }
        void advance() { position = type->is_record() && type->record->is_union() ? count() : position + 1; }
    };
    using Path = std::vector<Level>;

    static bool fills_array(const Type& type, const Expression& value) {
        return type.is_array() && type.target->is_character() && value.kind == Expression::Kind::string;
    }

    Cell list(const Type* type, Cell offset, List<Initializer*> elements) {
        Path path{{type, offset}};
        Cell length = 0;
        for (Initializer* element : elements) {
            if (!element->designators.empty() && !designate(path, element->designators)) break;
            if (!has_room(path.back(), element->span)) break;
            length = std::max(length, path[0].position + 1);
            if (element->expression == nullptr) {
                read(path.back().part_type(), path.back().part_offset(), *element);
            } else if (!place(path, element->expression)) {
                break;
            }
            for (path.back().advance(); path.size() > 1 && path.back().position == path.back().count();
                 path.back().advance()) {
                path.pop_back();
            }
        }
        return length;
    }

    bool has_room(const Level& level, Span span) {
        if (level.position < level.count() && level.part_type()->is_complete()) return true;
        if (!level.type->is_record() || !level.type->record->is_damaged) {
            analyzer_.error(span, "too many values for " + quote_type(*level.type));
        }
        return false;
    }

    // Descends to the first part that the value can initialise.
    bool place(Path& path, Expression*& value) {
        analyzer_.check(value);
        for (;;) {
            const Type* type = path.back().part_type();
            const bool is_divided = type->is_array() ? !fills_array(*type, *value)
                                                     : type->is_record() && !compatible(*type, *value->type);
            if (!is_divided) break;
            path.push_back({type, path.back().part_offset()});
            if (!has_room(path.back(), value->span)) return false;
        }
        whole(path.back().part_type(), path.back().part_offset(), value);
        return true;
    }

    bool designate(Path& path, List<Designator> designators) {
        path.erase(path.begin() + 1, path.end());
        for (Designator& designator : designators) {
            if (&designator != designators.data())
                path.push_back({path.back().part_type(), path.back().part_offset()});
            if (path.back().type->is_error()) return false;
            if (!(designator.index != nullptr ? go_to_element(path.back(), designator)
                                              : go_to_member(path, designator)))
                return false;
        }
        return true;
    }

    bool go_to_element(Level& level, Designator& designator) {
        const std::optional<Cell> index =
            analyzer_.constant_integer(designator.index, "an index in an initialiser");
        if (!index) return false;
        if (!level.type->is_array() || *index < 0 || *index >= level.count()) {
            analyzer_.error(designator.span,
                            fmt::format("{} has no element {}", quote_type(*level.type), *index));
            return false;
        }
        level.position = *index;
        return true;
    }

    bool go_to_member(Path& path, const Designator& designator) {
        for (;;) {
            Level& level = path.back();
            if (!level.type->is_record() || !level.type->record->field_of.contains(designator.member)) {
                analyzer_.error(designator.span, fmt::format("{} has no member {}", quote_type(*level.type),
                                                             quote(designator.member)));
                return false;
            }
            const Record& record = *level.type->record;
            level.position = static_cast<Cell>(record.field_of.at(designator.member));
            if (!record.fields[level.position].name.empty()) return true;
            path.push_back({level.part_type(), level.part_offset()});
        }
    }

    // One value for all of an object.
    Cell whole(const Type* type, Cell offset, Expression*& value) {
        if (type->is_error() || value->type->is_error()) return 1;
        Cell length = 1;
        if (fills_array(*type, *value)) {
            length = value->type->length;
            if (type->is_complete() && length - 1 > type->length) {
                analyzer_.error(value->span,
                                fmt::format("this string is too long for {}", quote_type(*type)));
            }
            if (!type->is_complete()) type = value->type;
        } else if (type->is_array()) {
            analyzer_.error(value->span,
                            fmt::format("{} is initialised by a list in braces", quote_type(*type)));
            return 1;
        } else {
            analyzer_.take_value(value);
            analyzer_.convert_as_if_assigned(value, type,
                                             [&] { return "the initialiser of " + quote(object_.name); });
        }
        object_.initial.push_back({offset, type, value});
        written_end_ = std::max(written_end_, offset + type->size());
        return length;
    }

    // The whole object is cleared anyway, so this matters only where a designator goes back.
    void clear(const Type* type, Cell offset) {
        if (offset < written_end_) object_.initial.push_back({offset, type});
    }

    Analyzer& analyzer_;
    Symbol& object_;
    Cell written_end_ = 0;
};

void Analyzer::initialize(Symbol& object, Initializer& initializer) {
    object.has_initializer = true;
    if (!object.type->is_array()) require_complete(object);
    const Cell length = InitializerReader(*this, object).read(object.type, 0, initializer);
    if (!object.type->is_complete()) {
        object.type = length == 0 ? fail(initializer.span, "an array needs at least one element")
                                  : sized_array(object.type->target, length, initializer.span);
    }
    if (object.is_static) evaluate_initializer(object);
    if (object.type->is_const && object.type->is_scalar() && object.initial.size() == 1 &&
        object.initial[0].value != nullptr) {
        const std::optional<Constant> constant = evaluate(*object.initial[0].value);
        if (constant && constant->base == nullptr) object.value = constant->value;
    }
}

void Analyzer::evaluate_initializer(Symbol& object) {
    std::vector<InitialPart> parts;
    for (InitialPart part : object.initial) {
        const auto* literal = if_is<CompoundLiteral>(part.value);
        if (literal != nullptr && part.type->is_record() && literal->object != nullptr &&
            literal->object->is_static) {
            parts.push_back({part.offset, part.type});
            for (const InitialPart& inner : literal->object->initial)
                parts.emplace_back(inner).offset += part.offset;
            continue;
        }
        if (part.value != nullptr && !part.type->is_array() && !part.value->type->is_error()) {
            const std::optional<Constant> constant = evaluate(*part.value);
            if (!constant && is_mc() && at_file_scope()) {
                object.is_initialized_late = true;
                return;
            }
            if (!constant) {
                error(part.value->span, "the initialiser of a global or static variable must be a constant");
                return;
            }
            part.constant = *constant;
        }
        parts.push_back(part);
    }
    object.initial = std::move(parts);
}

}  // namespace rcma::compiler
