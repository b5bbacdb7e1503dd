#include "compiler/codegen/mixed_widths.hpp"

#include <fmt/core.h>

#include "compiler/codegen/library_calls.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

Mixing either(Mixing a, Mixing b) {
    return {.small_integers = a.small_integers || b.small_integers, .ints = a.ints || b.ints};
}

bool is_typed_pointer(const Type& type) {
    return type.is_pointer() && !type.points_to_void();
}

// The two point to numbers of different widths.
bool changes_width(const Type& from, const Type& to) {
    return from.is_pointer() && to.is_pointer() && from.target->is_arithmetic() &&
           to.target->is_arithmetic() && from.target->bits() != to.target->bits();
}

bool is_allocation(const Expression& expression) {
    const std::string_view name = library_function_name(expression);
    return name == "malloc" || name == "calloc" || name == "realloc";
}

// The pointer that an argument was before it became a `void *`.
const Expression& before_void(const Expression& argument) {
    const Expression* inner = argument.type->points_to_void() ? converted_pointer(argument) : nullptr;
    return inner != nullptr ? before_void(*inner) : argument;
}

}  // namespace

bool MixedWidthFinder::Views::mix_small_integers() const {
    return differ && ((widths.has(8) && widths.widest() > 8) || (widths.has(16) && widths.widest() > 16));
}

// A pointer or a struct beside an int does not count. Every generic container has that, and never reads
// the one as the other.
Mixing MixedWidthFinder::Views::mixing() const {
    return {.small_integers = mix_small_integers(), .ints = has_long && widths.has(32)};
}

// As long as nothing is written through a `void *`, each block keeps the one type that it was given first.
Mixing MixedWidthFinder::anywhere() const {
    return may_write_through_void_ ? either(by_typed_pointers_, through_void_.mixing()) : by_typed_pointers_;
}

void MixedWidthFinder::add_view(Views& views, const Type& type) {
    const Type& element = element_of(type);
    if (element.is_void()) return;
    if (views.first == nullptr) views.first = &element;
    views.differ = views.differ || !compatible(*views.first, element);
    views.has_long = views.has_long || (element.is_arithmetic() && element.bits() == 64);
    views.widths.add(widths_.of(element));
}

void MixedWidthFinder::look_at_union(const Record& record) {
    Views members;
    for (const Field& field : record.fields) add_view(members, *field.type);
    const bool has_wide_member = members.differ && members.widths.has(64);
    in_unions_ =
        either(in_unions_, {.small_integers = members.mix_small_integers(), .ints = has_wide_member});
    out_of_unions_ = either(out_of_unions_, members.mixing());
}

void MixedWidthFinder::look_at(const Expression& node) {
    if (const auto* cast = if_is<Cast>(&node)) look_at_cast(*cast);
    if (!library_function_name(node).empty()) look_at_library_call(as<Call>(node));
    if (out_of_unions_.small_integers || out_of_unions_.ints) look_for_escape_from_union(node);
}

// char *c = (char *)&number;
void MixedWidthFinder::look_at_cast(const Cast& cast) {
    if (cast.form != Cast::Form::pointer) return;
    const Type& to = *cast.type;
    if (changes_width(*cast.operand->type, to))
        warn_of_bytes(cast.span, cast.type_name != nullptr ? "cast" : "conversion");
    // A null pointer has no cells, and those from malloc have had no type so far.
    const bool is_fresh = cast.constant != nullptr || is_allocation(*cast.operand);
    if (!is_fresh && !library_arguments_.contains(&cast)) note_reinterpretation(*cast.operand, to);
}

// memcpy(&letter, &number, 1);
// What the library does with a `void *` is known: only the two that copy move cells from one type to another.
void MixedWidthFinder::look_at_library_call(const Call& call) {
    for (const Expression* argument : call.arguments) {
        // These are the conversions that the call itself asks for.
        for (const Cast* cast = if_is<Cast>(argument); cast != nullptr && cast->type->is_pointer();
             cast = if_is<Cast>(cast->operand)) {
            if (cast->type_name == nullptr || cast->type->points_to_void()) library_arguments_.insert(cast);
        }
    }
    const std::string_view name = library_function_name(call);
    if ((name != "memcpy" && name != "memmove") || !has_typed_arguments(call, 3)) return;
    const Expression& source = before_void(*call.arguments[1]);
    const Type& to = *before_void(*call.arguments[0]).type;
    if (changes_width(*source.type, to)) warn_of_bytes(call.span, name);
    note_reinterpretation(source, to);
}

void MixedWidthFinder::warn_of_bytes(Span span, std::string_view what) {
    context_.warning(
        "bytes", span,
        fmt::format("this {} cannot split or join bytes: every scalar is one cell of the R-CMa", what));
}

// char *c = &u.bytes[1];   struct part copy = u.part;
// These read from a union without naming it. `u.bytes` alone would too, unless it only serves to select
// an element.
void MixedWidthFinder::look_for_escape_from_union(const Expression& node) {
    if (const Expression* outer = enclosing_object(node)) only_selected_from_.insert(outer);
    const Expression* object = pointed_to_object(node);
    if (object == nullptr && node.type->is_record()) object = &node;
    if (object == nullptr || !lies_in_union(*object)) return;
    if (only_selected_from_.contains(object) || library_arguments_.contains(&node)) return;
    const Widths widths = widths_.of(*object->type);
    by_typed_pointers_ = either(by_typed_pointers_, {.small_integers = out_of_unions_.small_integers &&
                                                                       (widths.has(8) || widths.has(16)),
                                                     .ints = out_of_unions_.ints && widths.has(32)});
}

// The cells that `source` points to are now looked at through a pointer of the type `to`. Where a `void *`
// or an integer goes cannot be followed, so all types that pass through one count as views of the same cells.
void MixedWidthFinder::note_reinterpretation(const Expression& source, const Type& to) {
    const Type& from = *source.type;
    if (is_typed_pointer(from) && is_typed_pointer(to)) {
        Views both;
        add_view(both, *from.target);
        add_view(both, *to.target);
        by_typed_pointers_ = either(by_typed_pointers_, both.mixing());
    } else if (is_typed_pointer(from)) {
        add_view(through_void_, *from.target);
        may_write_through_void_ = true;
    } else if (is_typed_pointer(to)) {
        add_view(through_void_, *to.target);
        // A wrapper around malloc gives a fresh block, and a comparison for qsort only reads.
        const bool only_reads = to.target->is_const || (from.is_pointer() && from.target->is_const);
        if (source.kind != Expression::Kind::call && !only_reads) may_write_through_void_ = true;
    }
}

bool lies_in_union(const Expression& object) {
    for (const Expression* part = &object; part != nullptr; part = enclosing_object(*part)) {
        const auto* member = if_is<Member>(part);
        if (member == nullptr) continue;
        for (const Field* field : member->path) {
            if (field->is_in_union) return true;
        }
    }
    return false;
}

}  // namespace rcma::compiler
