#include "compiler/semantics/initializers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/declared_types.hpp"

namespace rcma::compiler {
namespace {

// Only characters can be given as a string.
bool fills_array(const Type& type, const Expression& value) {
    const auto* string = if_is<String>(&value);
    return string != nullptr && type.is_array() && type.target->is_integer() &&
           type.target->bits() == traits(string->element).bits;
}

// Inside each pair of braces, a path leads from the braced object down to the part that is next.
// Inner braces may be left out, as in `int m[2][2] = {1, 2, 3, 4}`: then the path grows one level
// deeper to reach m[0][0], and shrinks again when that row is full.
class InitializerReader {
public:
    InitializerReader(ExpressionChecker& expressions, Symbol& object)
        : expressions_(expressions), check_(expressions.check_context()), object_(object) {}

    // Gives the number of elements, which completes an array without a length.
    Size read(const Type* type, const Subobject* place, Initializer& initializer) {
        if (initializer.expression != nullptr) {
            expressions_.check(initializer.expression);
            return set_whole(type, place, initializer.expression);
        }
        // `int x = {1}` and `char s[] = {"abc"}` mean the same without their braces.
        List<Initializer*>& elements = initializer.elements;
        if (type->is_scalar() && !elements.empty() && elements[0]->designators.empty() &&
            check_.dialect.takes_old_c()) {
            if (elements.size() > 1) drop_from(elements, 1, *type);
            return read(type, place, *elements[0]);
        }
        const bool has_one_value =
            elements.size() == 1 && elements[0]->designators.empty() && elements[0]->expression != nullptr;
        if (has_one_value && (type->is_scalar() || fills_array(*type, *elements[0]->expression))) {
            return read(type, place, *elements[0]);
        }
        clear(type, place);
        if (type->is_array() || type->is_record()) return read_list(type, place, elements);
        if (!elements.empty() && !type->is_error()) {
            check_.error(initializer.span,
                         fmt::format("{} is initialised by one value, not by a list", quote_type(*type)));
        }
        return 0;
    }

private:
    // An array or a struct on the path, and the number of the element or field at which the path goes on.
    struct Level {
        const Type* type;
        const Subobject* place;
        Size position = 0;

        const Field* field() const { return type->is_array() ? nullptr : &type->record->fields[position]; }
        const Type* part_type() const { return type->is_array() ? type->target : field()->type; }
    };
    using Path = std::vector<Level>;

    // An array without a length takes any number of elements. One too many is reported as too large.
    Size part_count(const Level& level) const {
        if (level.type->is_record()) return static_cast<Size>(level.type->record->fields.size());
        return level.type->length >= 0 ? level.type->length : check_.layout.max_object_size + 1;
    }

    const Subobject* current_part(const Level& level) const {
        return check_.arena().make(Subobject{.outer = level.place,
                                             .type = level.part_type(),
                                             .field = level.field(),
                                             .index = level.position});
    }

    void descend(Path& path) const { path.push_back({path.back().part_type(), current_part(path.back())}); }

    // Goes on to the next part, leaving each inner level that is full. A union is full after one member.
    void advance(Path& path) const {
        for (;; path.pop_back()) {
            Level& level = path.back();
            const bool is_union = level.type->is_record() && level.type->record->is_union();
            level.position = is_union ? part_count(level) : level.position + 1;
            if (path.size() == 1 || level.position < part_count(level)) return;
        }
    }

    Size read_list(const Type* type, const Subobject* place, List<Initializer*>& elements) {
        Path path{{type, place}};
        Size length = 0;
        for (Initializer*& element : elements) {
            if (!element->designators.empty() && !designate(path, element->designators)) break;
            if (path.back().position >= part_count(path.back()) && check_.dialect.takes_old_c()) {
                drop_from(elements, static_cast<std::size_t>(&element - elements.data()), *type);
                break;
            }
            if (!has_room(path.back(), element->span)) break;
            if (element->expression == nullptr) {
                read(path.back().part_type(), current_part(path.back()), *element);
            } else if (!set_next(path, element->expression)) {
                break;
            }
            if (!repeat_over_range(path, *element)) break;
            length = std::max(length, path.front().position + 1);
            advance(path);
        }
        return length;
    }

    // Old C ignores the values for which there is no room. They leave the tree, since they get no types.
    void drop_from(List<Initializer*>& elements, std::size_t first, const Type& type) {
        if (!type.is_record() || !type.record->is_damaged)
            check_.warning("old-c", elements[first]->span, "too many values for " + quote_type(type))
                .note("the rest are ignored");
        elements = elements.first(first);
    }

    // `[0 ... 9] = c` has set element 0, and this sets the others. Gives false after an error.
    bool repeat_over_range(Path& path, Initializer& element) {
        constexpr Size max_repeats = 1 << 20;
        for (Designator& designator : element.designators) {
            if (designator.last_index == nullptr) continue;
            const std::optional<Value> last =
                expressions_.check_constant(designator.last_index, "an index in an initialiser");
            Level& level = path.back();
            const bool is_plain = &designator == &element.designators.back() &&
                                  element.expression != nullptr && level.type->is_array() &&
                                  level.part_type()->is_scalar() && !element.expression->type->is_error() &&
                                  evaluate(*element.expression, check_.layout);
            if (!last) return false;
            if (!is_plain || last->integer() < level.position ||
                last->integer() >= std::min(part_count(level), level.position + max_repeats)) {
                check_.error(designator.span,
                             fmt::format("a range takes one constant, for at most {} elements of its array",
                                         max_repeats));
                return false;
            }
            while (level.position < last->integer()) {
                ++level.position;
                add_part(level.part_type(), current_part(level), element.expression);
            }
        }
        return true;
    }

    bool has_room(const Level& level, Span span) {
        if (level.position < part_count(level) && level.part_type()->is_complete()) return true;
        if (!level.type->is_record() || !level.type->record->is_damaged) {
            check_.error(span, "too many values for " + quote_type(*level.type));
        }
        return false;
    }

    // Descends to the first part that the value can initialise as a whole, and sets that.
    bool set_next(Path& path, Expression*& value) {
        expressions_.check(value);
        const auto needs_parts = [&](const Type& type) {
            if (type.is_array()) return !fills_array(type, *value);
            return type.is_record() && !compatible(type, *value->type);
        };
        while (needs_parts(*path.back().part_type())) {
            descend(path);
            if (!has_room(path.back(), value->span)) return false;
        }
        set_whole(path.back().part_type(), current_part(path.back()), value);
        return true;
    }

    // `.a[2].b =` starts again at the braced object, and lays the path anew.
    bool designate(Path& path, List<Designator> designators) {
        path.erase(path.begin() + 1, path.end());
        for (Designator& designator : designators) {
            if (&designator != designators.data()) descend(path);
            if (path.back().type->is_error()) return false;
            const bool is_found = designator.index != nullptr ? go_to_element(path.back(), designator)
                                                              : go_to_member(path, designator);
            if (!is_found) return false;
        }
        return true;
    }

    bool go_to_element(Level& level, Designator& designator) {
        const std::optional<Value> index =
            expressions_.check_constant(designator.index, "an index in an initialiser");
        if (!index) return false;
        if (!level.type->is_array() || index->integer() < 0 || index->integer() >= part_count(level)) {
            check_.error(designator.span,
                         fmt::format("{} has no element {}", quote_type(*level.type), index->text()));
            return false;
        }
        level.position = index->integer();
        return true;
    }

    // The member may lie inside anonymous structs, each of which is one more level of the path.
    bool go_to_member(Path& path, const Designator& designator) {
        for (;; descend(path)) {
            Level& level = path.back();
            if (!level.type->is_record() || !level.type->record->field_of.contains(designator.member)) {
                check_.error(designator.span, fmt::format("{} has no member {}", quote_type(*level.type),
                                                          quote(designator.member)));
                return false;
            }
            level.position = static_cast<Size>(level.type->record->field_of.at(designator.member));
            if (!level.field()->name.empty()) return true;
        }
    }

    // Sets all of an object from one value, and gives the number of elements that this makes.
    Size set_whole(const Type* type, const Subobject* place, Expression*& value) {
        if (type->is_error() || value->type->is_error()) return 1;
        Size length = 1;
        if (fills_array(*type, *value)) {
            // The zero at the end of the string is dropped if only the characters fit.
            length = value->type->length;
            if (type->is_complete() && length - 1 > type->length) {
                check_.old_c(value->span, fmt::format("this string is too long for {}", quote_type(*type)))
                    .note("leave the length out, and the array will fit it");
            }
            if (!type->is_complete()) type = value->type;
        } else if (type->is_array()) {
            check_.error(value->span,
                         fmt::format("{} is initialised by a list in braces", quote_type(*type)));
            return 1;
        } else {
            expressions_.conversions().take_value(value);
            expressions_.conversions().convert_as_if_assigned(
                value, type, [&] { return "the initialiser of " + quote(object_.name); });
        }
        add_part(type, place, value);
        return length;
    }

    void add_part(const Type* type, const Subobject* place, Expression* value) {
        object_.initial.push_back({.place = place, .type = type, .value = value});
        written_end_ = std::max(written_end_, check_.layout.offset_of(place) + check_.layout.size_of(*type));
    }

    // What a list in braces leaves out is zero. The whole object starts as zeros anyway, so this needs a
    // part of its own only where a designator has gone back to something that is set already.
    void clear(const Type* type, const Subobject* place) {
        if (check_.layout.offset_of(place) < written_end_)
            object_.initial.push_back({.place = place, .type = type});
    }

    ExpressionChecker& expressions_;
    const CheckContext& check_;
    Symbol& object_;
    Size written_end_ = 0;
};

// Zeros, a string, and a static struct literal are known as they stand.
bool needs_evaluation(const InitialPart& part) {
    if (part.value == nullptr || part.type->is_array() || part.value->type->is_error()) return false;
    const auto* literal = if_is<CompoundLiteral>(part.value);
    return !(literal != nullptr && part.type->is_record() && literal->object->is_static);
}

// A static object is filled before the program starts, so its values must be known by then.
void evaluate_parts(const ExpressionChecker& expressions, Symbol& object) {
    const CheckContext& check = expressions.check_context();
    for (InitialPart& part : object.initial) {
        if (!needs_evaluation(part)) continue;
        if (const std::optional<Constant> constant = evaluate(*part.value, check.layout)) {
            part.constant = *constant;
        } else if (check.dialect.is_mc() && expressions.symbols().at_file_scope()) {
            object.is_initialized_late = true;
            return;
        } else {
            check.error(part.value->span,
                        "the initialiser of a global or static variable must be a constant");
            return;
        }
    }
}

// After `const int n = 5;` gcc lets n stand in other constant expressions, so we keep its value too.
void remember_const_value(const CheckContext& check, Symbol& object) {
    const bool is_const_scalar =
        object.type->is_const && object.type->is_scalar() && !check.dialect.is_strict;
    if (!is_const_scalar || object.initial.size() != 1 || object.initial[0].value == nullptr) return;
    const std::optional<Constant> constant = evaluate(*object.initial[0].value, check.layout);
    if (constant && constant->base == nullptr) object.value = constant->value;
}

}  // namespace

void check_initializer(ExpressionChecker& expressions, Symbol& object, Initializer& initializer) {
    const CheckContext& check = expressions.check_context();
    object.has_initializer = true;
    if (!object.type->is_array()) require_complete(check, object);
    const Size length = InitializerReader(expressions, object).read(object.type, nullptr, initializer);
    if (!object.type->is_complete()) {
        object.type =
            length == 0 && !check.dialect.takes_old_c()
                ? check.fail(initializer.span, "an array needs at least one element")
                : DeclaredTypes(expressions).sized_array(object.type->target, length, initializer.span);
    }
    if (object.is_static) evaluate_parts(expressions, object);
    remember_const_value(check, object);
}

}  // namespace rcma::compiler
