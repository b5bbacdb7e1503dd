#include "compiler/codegen/cell_survey.hpp"

#include <algorithm>

#include "compiler/semantics/library.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// The widths in bits of the narrowest and the widest scalar in some types.
struct Widths {
    int narrowest = 64;
    int widest = 0;

    void add(Widths other) {
        narrowest = std::min(narrowest, other.narrowest);
        widest = std::max(widest, other.widest);
    }
};

const Type& element_of(const Type& type) {
    return type.is_array() ? element_of(*type.target) : type;
}

// The types as which a program may look at the same cells.
struct Views {
    const Type* first = nullptr;
    bool differ = false;
    Widths widths;

    bool mix_small_with_wider() const { return differ && widths.narrowest < std::min(widths.widest, 32); }
};

bool has_type(const Expression& expression) {
    return expression.type != nullptr && !expression.type->is_error();
}

// Gives null unless the expression calls a function of the library.
const Symbol* library_function(const Expression& expression) {
    const auto* call = if_is<Call>(&expression);
    const Symbol* function = call != nullptr ? called_function(*call) : nullptr;
    return function != nullptr && !function->is_defined ? function : nullptr;
}

// The pointer that an argument was before it became a `void *`.
const Expression& before_void(const Expression& argument) {
    const auto* cast = if_is<Cast>(&argument);
    const bool hides_type = cast != nullptr && has_type(*cast) && cast->type->points_to_void() &&
                            cast->operand->type->is_pointer();
    return hides_type ? before_void(*cast->operand) : argument;
}

class Surveyor {
public:
    explicit Surveyor(Analysis& analysis) : analysis_(analysis) {}

    CellSurvey run() {
        for (const Record& record : analysis_.module().types.records()) {
            if (record.is_union()) look_at_union(record);
        }
        for (const Statement* item : analysis_.unit().items) {
            for_each_expression(item, [&](const Expression& node) {
                if (!has_type(node)) return;
                if (node.kind == Expression::Kind::cast) look_at_cast(as<Cast>(node));
                if (library_function(node) != nullptr) look_at_library_call(as<Call>(node));
                if (survey_.unions_mix_small_integers) look_for_escape_from_union(node);
            });
        }
        if (has_typed_pointer_entered_void_) note(through_void_);
        for (const auto& entry : by_void_variable_) note(entry.second);
        return std::move(survey_);
    }

private:
    // Each struct can double the number of scalars of the one before, so the answers are kept.
    Widths widths_of(const Type& whole) {
        const Type& type = element_of(whole);
        if (type.is_scalar() && !type.is(BasicType::boolean)) return {type.bits(), type.bits()};
        if (!type.is_record()) return {};
        if (const auto known = record_widths_.find(type.record); known != record_widths_.end())
            return known->second;
        Widths widths;
        for (const Field& field : type.record->fields) widths.add(widths_of(*field.type));
        return record_widths_[type.record] = widths;
    }

    void add_view(Views& views, const Type& whole) {
        const Type& type = element_of(whole);
        if (type.is_void()) return;
        if (views.first == nullptr) views.first = &type;
        views.differ = views.differ || !compatible(*views.first, type);
        views.widths.add(widths_of(type));
    }

    void note(const Views& views) {
        if (views.mix_small_with_wider()) survey_.pointers_mix_small_integers = true;
    }

    // Cells of the one type are looked at as the other. Where a `void *` or an integer goes cannot be
    // followed, so all types that pass through one count as views of the same cells. But as long as
    // pointers only come out of `void *`, as from a wrapper around malloc, each block has just one type.
    void note_reinterpretation(const Expression& source, const Type& to) {
        const auto is_typed = [](const Type& type) { return type.is_pointer() && !type.points_to_void(); };
        const Type& from = *source.type;
        Views direct;
        Views& views = is_typed(from) && is_typed(to) ? direct : through_void_;
        if (is_typed(from)) add_view(views, *from.target);
        if (is_typed(to)) add_view(views, *to.target);
        note(direct);
        if (is_typed(from) && !is_typed(to)) has_typed_pointer_entered_void_ = true;
        // That is, unless one variable hands its block out twice.
        const auto* variable = if_is<Name>(&source);
        if (variable != nullptr && !is_typed(from) && is_typed(to))
            add_view(by_void_variable_[variable->symbol], *to.target);
    }

    void look_at_union(const Record& record) {
        Views members;
        for (const Field& field : record.fields) add_view(members, *field.type);
        if (members.mix_small_with_wider()) survey_.unions_mix_small_integers = true;
        if (members.differ && members.widths.widest == 64) survey_.unions_mix_ints = true;
    }

    // A char in a union is read without naming the union, if a pointer leads to it or if the struct around
    // it is copied. The walk comes to `u.bytes[1]` before `u.bytes`, which only serves to select the element.
    void look_for_escape_from_union(const Expression& node) {
        if (const Expression* outer = enclosing_object(node)) only_selected_from_.insert(outer);
        const Expression* object = pointed_to_object(node);
        if (object == nullptr && node.type->is_record()) object = &node;
        if (object == nullptr || only_selected_from_.contains(object) || library_arguments_.contains(&node))
            return;
        if (lies_in_union(*object) && widths_of(*object->type).narrowest < 32)
            survey_.pointers_mix_small_integers = true;
    }

    void look_at_cast(const Cast& cast) {
        if (cast.form != Cast::Form::pointer) return;
        const Type& from = *cast.operand->type;
        const Type& to = *cast.type;
        const bool changes_width = from.is_pointer() && to.is_pointer() && from.target->is_integer() &&
                                   to.target->is_integer() && from.target->bits() != to.target->bits();
        if (changes_width && cast.type_name != nullptr) {
            analysis_.context().warning(
                "bytes", cast.span,
                "this cast cannot split or join bytes: every scalar is one cell of the R-CMa");
        }
        // A null pointer has no cells, and those from malloc have had no type so far.
        const bool is_fresh = cast.constant != nullptr || is_allocation(*cast.operand);
        if (!is_fresh && !library_arguments_.contains(&cast)) note_reinterpretation(*cast.operand, to);
    }

    static bool is_allocation(const Expression& expression) {
        const Symbol* function = library_function(expression);
        return function != nullptr &&
               (function->name == "malloc" || function->name == "calloc" || function->name == "realloc");
    }

    // The walk comes to a call before its arguments. What the library does with a `void *` is known: only
    // the two that copy can move cells from one type to another.
    void look_at_library_call(const Call& call) {
        for (const Expression* argument : call.arguments) {
            // These are the conversions that the call itself asks for.
            for (const Cast* cast = if_is<Cast>(argument); cast != nullptr && cast->type->is_pointer();
                 cast = if_is<Cast>(cast->operand)) {
                if (cast->type_name == nullptr || cast->type->points_to_void())
                    library_arguments_.insert(cast);
            }
        }
        const bool has_three_arguments =
            call.arguments.size() == 3 && std::all_of(call.arguments.begin(), call.arguments.end(),
                                                      [](const Expression* each) { return has_type(*each); });
        if (!has_three_arguments) return;
        const std::string_view name = called_function(call)->name;
        if (name == "memcpy" || name == "memmove") {
            note_reinterpretation(before_void(*call.arguments[1]), *before_void(*call.arguments[0]).type);
        }
        if (name == "memset") look_at_memset(call);
        if (name == "memcmp") look_at_memcmp(call);
    }

    void look_at_memset(const Call& call) {
        const Type& pointer = *before_void(*call.arguments[0]).type;
        const Expression& byte = *call.arguments[1];
        if (!pointer.is_pointer() || !byte.type->is(BasicType::signed_int)) return;
        // All zeros and all ones are the same value at every width.
        if (byte.constant != nullptr && (byte.constant->is_zero() || byte.constant->integer() == -1)) return;

        const Type& element = element_of(*pointer.target);
        if (element.is_record()) {
            analysis_.context().warning("bytes", call.span,
                                        "memset puts this value into each member, not into each byte");
        } else if (element.is_void()) {
            analysis_.context()
                .warning("bytes", call.span,
                         "behind a 'void *' memset puts this value into each cell, not into each byte")
                .note("give it a pointer to the type that it should fill");
        } else {
            widen(call, element, WideCall::Kind::fill, "__fill");
        }
    }

    void look_at_memcmp(const Call& call) {
        const Type& left = *before_void(*call.arguments[0]).type;
        const Type& right = *before_void(*call.arguments[1]).type;
        const Type& typed = left.points_to_void() ? right : left;
        if (typed.is_pointer()) widen(call, element_of(*typed.target), WideCall::Kind::compare, "__compare");
    }

    void widen(const Call& call, const Type& element, WideCall::Kind kind, std::string_view variant) {
        const bool ever_runs = called_function(call)->first_use.known();
        if (!element.is_scalar() || element.bits() <= 8 || !ever_runs) return;
        Symbol* function = analysis_.library().find(variant);
        RCMA_ASSERT(function != nullptr, "string.h declares the variants of its functions");
        function->first_use = call.span;
        survey_.wide_calls[&call] = {kind, function, element.basic};
    }

    Analysis& analysis_;
    CellSurvey survey_;
    Views through_void_;
    bool has_typed_pointer_entered_void_ = false;
    std::unordered_map<const Symbol*, Views> by_void_variable_;
    std::unordered_set<const Expression*> only_selected_from_;
    std::unordered_set<const Expression*> library_arguments_;
    std::unordered_map<const Record*, Widths> record_widths_;
};

}  // namespace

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

CellSurvey survey_cells(Analysis& analysis) {
    return Surveyor(analysis).run();
}

}  // namespace rcma::compiler
