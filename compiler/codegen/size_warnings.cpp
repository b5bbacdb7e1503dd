#include "compiler/codegen/size_warnings.hpp"

#include <fmt/core.h>

#include "compiler/codegen/library_calls.hpp"
#include "compiler/codegen/size_flow.hpp"
#include "compiler/semantics/formats.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// A function of the library that is told the size of some memory. The product of the arguments from
// `first_factor` to `last_factor` is that size.
struct SizedFunction {
    std::string_view name;
    std::size_t memory, first_factor, last_factor;
};

constexpr SizedFunction sized_functions[] = {
    {"memset", 0, 2, 2}, {"memcpy", 0, 2, 2},  {"memmove", 0, 2, 2}, {"memcmp", 0, 2, 2},
    {"qsort", 0, 2, 2},  {"bsearch", 1, 3, 3}, {"fread", 0, 1, 2},   {"fwrite", 0, 1, 2},
};

const SizedFunction* sized_function(const Expression& node) {
    const std::string_view name = library_function_name(node);
    for (const SizedFunction& each : sized_functions) {
        if (each.name == name) return &each;
    }
    return nullptr;
}

// For `sizeof p`, where p is a pointer, this gives p. Its author has often meant the array behind it.
const Symbol* measured_pointer(const Measure& size) {
    const auto* size_of = if_is<SizeOf>(size.source);
    const auto* name = size_of != nullptr ? if_is<Name>(size_of->operand) : nullptr;
    return name != nullptr && size_of->measured->is_pointer() ? name->symbol : nullptr;
}

bool is_nonzero_constant(const Expression& expression) {
    return expression.constant != nullptr && !expression.constant->is_zero();
}

class SizeWarnings {
public:
    SizeWarnings(Analysis& analysis, WidthFinder& widths, bool has_record_files)
        : context_(analysis.context()),
          widths_(widths),
          has_record_files_(has_record_files),
          flow_(analysis, widths, has_record_files) {}

    void look_at(TreeNode node) {
        if (const Expression* expression = expression_in(node); expression && has_type(*expression)) {
            if (const std::optional<BinaryOperands> operation = operands_of(*expression))
                look_at(*expression, *operation);
            if (const auto* call = if_is<Call>(expression)) look_at(*call);
            if (const auto* element = if_is<Index>(expression)) warn_if_bits(element->index);
            const auto* cast = if_is<Cast>(expression);
            if (cast != nullptr && cast->form == Cast::Form::to_truth) warn_if_bits(cast->operand);
        }
        if (const Declarator* declarator = declarator_in(node)) {
            for (const DeclaratorPart& part : declarator->parts) look_at_length(part.length);
        }
        const Statement* statement = statement_in(node);
        if (const auto* print = if_is<Print>(statement)) warn_if_printed(print->expression);
        if (const auto* selection = if_is<Switch>(statement)) warn_if_differs(selection->selector);
        if (const auto* definition = if_is<FunctionDefinition>(statement))
            is_in_main_ = definition->declarator.name == "main";
        if (const auto* jump = if_is<Jump>(statement); jump != nullptr && is_in_main_)
            warn_if_differs(jump->result);
    }

private:
    void look_at(const Expression& node, const BinaryOperands& operation) {
        const BinaryOperator op = operation.typed.op;
        const Expression& a = operation.left;
        const Expression& b = operation.right;
        const Measure* left = flow_.measure_of(&a);
        const Measure* right = flow_.measure_of(&b);
        if (left == nullptr && right == nullptr) return;
        const Measure& size = left != nullptr && (right == nullptr || left->differs) ? *left : *right;
        const Expression& other = &size == left ? b : a;
        const OperatorGroup group = traits(op).group;
        const bool compares = group == OperatorGroup::order || group == OperatorGroup::equality;
        const bool divides = op == BinaryOperator::divide || op == BinaryOperator::remainder;
        const bool has_two_sizes = left != nullptr && right != nullptr;

        if (group == OperatorGroup::shift) return warn_if_differs(&b);
        if (!compares && !divides) return;
        if (size.counts_bits && (compares ? !has_two_sizes : left == nullptr)) return warn(size, node.span);

        const std::optional<TwoValues> values = flow_.values_of(operation);
        bool differs = false;
        if (compares || has_two_sizes) {
            // As in `sizeof(int) == 4`, or in `sizeof p / sizeof *p` for a pointer.
            differs =
                values ? values->differ()
                       : !has_two_sizes && (measured_pointer(size) != nullptr ||
                                            (group == OperatorGroup::equality && is_nonzero_constant(other)));
        } else if (left != nullptr && other.constant != nullptr && other.type->is_integer()) {
            // As in `sizeof numbers / 4` and in `ftell(file) / 4`.
            const auto* size_of = if_is<SizeOf>(size.source);
            differs = size_of == nullptr ||
                      other.constant->integer() == widths_.bytes_in(element_of(*size_of->measured));
        }
        if (differs) warn(size, node.span);
    }

    // char digits[3 * sizeof(int) + 2];
    void look_at_length(const Expression* length) {
        const Measure* size = flow_.measure_of(length);
        const auto* size_of = size != nullptr ? if_is<SizeOf>(size->source) : nullptr;
        if (size_of != nullptr && size_of->measured->is_arithmetic() &&
            length->kind == Expression::Kind::binary)
            warn(*size, length->span);
    }

    void look_at(const Call& call) {
        const std::string_view name = library_function_name(call);
        if (name.empty() || !has_typed_arguments(call, call.arguments.size())) return;
        const SizedFunction* sized = sized_function(call);
        if (sized != nullptr && sized->last_factor < call.arguments.size()) look_for_size(call, *sized);

        const std::size_t named = called_function(call)->type->parameters.size();
        for (std::size_t i = 0; i < call.arguments.size(); ++i) {
            if (i >= named && format_kind_of(name) == FormatKind::print) warn_if_printed(call.arguments[i]);
            const Measure* size = flow_.measure_of(call.arguments[i]);
            if (size != nullptr && name != "realloc" && passes_measured_pointer(call, *size))
                warn(*size, call.span);
        }
        // fseek(file, 4, SEEK_SET);
        const Expression* distance =
            name == "fseek" && call.arguments.size() == 3 ? call.arguments[1] : nullptr;
        if (has_record_files_ && distance != nullptr && is_nonzero_constant(*distance) &&
            flow_.measure_of(distance) == nullptr)
            ask_for_sizeof(name, distance->span);
    }

    // As in `fgets(p, sizeof p, stdin)`. For an array of pointers, that size happens to be right.
    static bool passes_measured_pointer(const Call& call, const Measure& size) {
        const Symbol* pointer = measured_pointer(size);
        return pointer != nullptr && !pointer->type->target->is_pointer() &&
               std::any_of(call.arguments.begin(), call.arguments.end(), [&](const Expression* argument) {
                   const auto* name = if_is<Name>(&without_implicit_casts(*argument));
                   return name != nullptr && name->symbol == pointer;
               });
    }

    // memset(numbers, 0, 40);
    void look_for_size(const Call& call, const SizedFunction& function) {
        const Type& memory = *without_implicit_casts(*call.arguments[function.memory]).type;
        if ((!memory.is_pointer() && !memory.is_array()) || widths_.of(*memory.target).widest() <= 8) return;
        for (std::size_t i = function.first_factor; i <= function.last_factor; ++i) {
            const Expression& factor = *call.arguments[i];
            const bool is_zero = factor.constant != nullptr && factor.constant->is_zero();
            if (is_zero || flow_.measure_of(&factor) != nullptr) return;
        }
        ask_for_sizeof(function.name, call.arguments[function.first_factor]->span);
    }

    void ask_for_sizeof(std::string_view function, Span size) {
        context_.warning(
            "bytes", size,
            fmt::format("{} counts cells here and bytes on a PC, so make this size with sizeof", function));
    }

    void warn_if_printed(const Expression* argument) {
        const Measure* size = flow_.measure_of(argument);
        if (size != nullptr) warn(*size, argument->span, "a PC prints another number");
    }

    void warn_if_differs(const Expression* use) {
        if (const Measure* size = flow_.measure_of(use)) warn(*size, use->span);
    }

    void warn_if_bits(const Expression* use) {
        const Measure* size = flow_.measure_of(use);
        if (size != nullptr && size->counts_bits) warn(*size, use->span);
    }

    void warn(const Measure& size, Span use, std::string_view consequence = {}) {
        if (!size.differs || !warned_.insert(size.source).second) return;
        if (consequence.empty())
            consequence =
                size.counts_bits ? "8 times it is not the number of bits" : "a PC gets another result";
        const Span source = size.source->span;
        Diagnostic& warning = context_.warning(
            "bytes", source, fmt::format("this size counts cells and not bytes, so {}", consequence));
        const bool is_in_use = source.file == use.file && use.begin <= source.begin && source.end <= use.end;
        if (!is_in_use) warning.note("it is used here", use);
    }

    Context& context_;
    WidthFinder& widths_;
    bool has_record_files_;
    SizeFlow flow_;
    std::unordered_set<const Expression*> warned_;
    bool is_in_main_ = false;
};

}  // namespace

bool deals_with_sizes(TreeNode node) {
    if (const Declarator* declarator = declarator_in(node)) {
        bool found = false;
        for (const DeclaratorPart& part : declarator->parts) {
            if (part.length == nullptr) continue;
            for_each_expression(part.length,
                                [&](const Expression& inner) { found = found || deals_with_sizes(&inner); });
        }
        return found;
    }
    const Expression* expression = expression_in(node);
    return if_is<SizeOf>(expression) != nullptr ||
           (expression != nullptr && record_of_offset(*expression) != nullptr) ||
           (if_is<Call>(expression) != nullptr && sized_function(*expression) != nullptr);
}

void warn_of_sizes(Analysis& analysis, WidthFinder& widths, bool has_record_files) {
    SizeWarnings warnings(analysis, widths, has_record_files);
    for (const Statement* item : analysis.items())
        walk(item, [&](TreeNode node, int /*depth*/) { warnings.look_at(node); });
}

}  // namespace rcma::compiler
