#include "compiler/codegen/byte_functions.hpp"

#include "compiler/codegen/library_calls.hpp"
#include "compiler/semantics/formats.hpp"
#include "compiler/semantics/library.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

bool names_memset(const Expression& node) {
    const auto* name = if_is<Name>(&node);
    return name != nullptr && node.type->is_function() && name->symbol->name == "memset" &&
           !name->symbol->is_own();
}

// All zeros and all ones are the same value at every width.
bool suits_every_width(const Expression& byte) {
    return byte.constant != nullptr && (byte.constant->is_zero() || byte.constant->integer() == -1);
}

// gcc works this out while compiling, and gives -1, 0 or 1 where the library gives a difference.
bool compares_literals(const Call& call) {
    return has_typed_arguments(call, 2) &&
           std::all_of(call.arguments.begin(), call.arguments.end(), [](const Expression* argument) {
               return without_implicit_casts(*argument).kind == Expression::Kind::string;
           });
}

}  // namespace

void ByteFunctionFinder::look_at(const Expression& node) {
    // Through a pointer to it, memset may be called on anything.
    if (names_memset(node) && !called_names_.contains(&node)) fills_unknown_widths_ = true;

    const std::string_view name = library_function_name(node);
    if (name == "fread") look_at_records(as<Call>(node), "__read_records");
    if (name == "fwrite") look_at_records(as<Call>(node), "__write_records");
    if (!name.empty() && lacks_array_sizes(as<Call>(node), *called_function(as<Call>(node))))
        use_variant(as<Call>(node), WideCall::Kind::same,
                    name.substr(0, name.size() - std::string_view("_s").size()));
    if (name == "strcmp" && compares_literals(as<Call>(node)))
        use_variant(as<Call>(node), WideCall::Kind::same, "__compare_literals");
    if (name != "memset" && name != "memcmp") return;
    const Call& call = as<Call>(node);
    called_names_.insert(&without_implicit_casts(*call.callee));
    if (!has_typed_arguments(call, 3)) return;
    if (name == "memset") look_at_memset(call);
    if (name == "memcmp") look_at_memcmp(call);
}

bool ByteFunctionFinder::must_fill_whole_cells(Widths behind_void) const {
    return fills_unknown_widths_ || (!fills_behind_void_.empty() && behind_void.widest() > 8);
}

void ByteFunctionFinder::warn_of_fills_behind_void() const {
    for (const Span call : fills_behind_void_) {
        analysis_.context().warning(
            "bytes", call,
            "behind a 'void *', memset fills whole cells; that gives a PC's values only if its "
            "size is counted with sizeof");
    }
}

// Gives the widest type that the argument has pointed to on its way through casts, since `(char *)numbers`
// still points to numbers. Gives null if it is no pointer.
const Type* ByteFunctionFinder::element_behind(const Expression& argument) {
    if (!argument.type->is_pointer()) return nullptr;
    const Type* widest = &element_of(*argument.type->target);
    for (const Expression* pointer = &argument; pointer != nullptr; pointer = converted_pointer(*pointer)) {
        const Type& element = element_of(*pointer->type->target);
        if (widths_.of(element).widest() > widths_.of(*widest).widest()) widest = &element;
    }
    return widest;
}

void ByteFunctionFinder::look_at_memset(const Call& call) {
    const Type* element = element_behind(*call.arguments[0]);
    const Expression& byte = *call.arguments[1];
    if (element == nullptr || !byte.type->is(BasicType::signed_int) || suits_every_width(byte)) return;

    const int widest = widths_.of(*element).widest();
    if (element->is_scalar()) return widen(call, WideCall::Kind::fill, "__fill", widest);
    // The plain memset takes the byte for a signed char, so it turns 0xFF into all ones too.
    if (byte.constant != nullptr && byte.constant->integer() == 0xFF) return;
    if (element->is_void()) fills_behind_void_.push_back(call.span);
    if (widest > 8) fills_unknown_widths_ = true;
}

void ByteFunctionFinder::look_at_memcmp(const Call& call) {
    const Type* element = element_behind(*call.arguments[0]);
    if (element != nullptr && element->is_void()) element = element_behind(*call.arguments[1]);
    if (element == nullptr) return;
    // A char may be in its cell with either sign, so a struct that has one is left to the plain memcmp.
    const Widths widths = widths_.of(*element);
    if (!widths.has(8)) widen(call, WideCall::Kind::compare, "__compare", widths.widest());
}

void ByteFunctionFinder::look_at_records(const Call& call, std::string_view variant) {
    const Type* element = has_typed_arguments(call, 4) ? element_behind(*call.arguments[0]) : nullptr;
    if (element != nullptr) widen(call, WideCall::Kind::same, variant, widths_.of(*element).widest());
    if (const auto wide = wide_calls_.find(&call); wide != wide_calls_.end()) wide->second.record = element;
}

void ByteFunctionFinder::widen(const Call& call, WideCall::Kind kind, std::string_view variant, int bits) {
    if (bits > 8) use_variant(call, kind, variant, bits);
}

void ByteFunctionFinder::use_variant(const Call& call, WideCall::Kind kind, std::string_view variant,
                                     int bits) {
    const bool ever_runs = called_function(call)->first_use.known();
    if (!ever_runs) return;
    Symbol* function = analysis_.library().find(variant);
    RCMA_ASSERT(function != nullptr, "a header declares the variants of its functions");
    function->first_use = call.span;  // The linker takes only what is used.
    wide_calls_[&call] = {kind, function, bits};
}

}  // namespace rcma::compiler
