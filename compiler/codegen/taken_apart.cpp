#include "compiler/codegen/taken_apart.hpp"

#include <fmt/core.h>

#include "compiler/codegen/library_calls.hpp"
#include "compiler/semantics/formats.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {
namespace {

// How many bits the first cell of such an object holds.
int bits_of_first_cell(const Type& type) {
    const Type& element = element_of(type);
    if (element.is_scalar()) return element.field_bits > 0 ? element.field_bits : element.bits();
    const bool has_fields = element.is_record() && !element.record->fields.empty();
    return has_fields ? bits_of_first_cell(*element.record->fields.front().type) : 0;
}

// A narrower scalar gets the low bits of the cell, as it gets the first bytes on a PC.
bool reads_as_on_pc(const Field& written, const Field& read) {
    const int written_bits = bits_of_first_cell(*written.type);
    const int read_bits = bits_of_first_cell(*read.type);
    return read.type->is_scalar() ? read_bits <= written_bits : read_bits == written_bits;
}

class UnionReads {
public:
    explicit UnionReads(Analysis& analysis) : context_(analysis.context()) {
        for (const Record& record : analysis.module().types.records()) {
            if (!record.is_union()) continue;
            for (const Field& field : record.fields) unions_[&field] = &record;
        }
    }

    bool has_unions() const { return !unions_.empty(); }

    // Show it each node before its children.
    void look_at(TreeNode node) {
        const Statement* statement = statement_in(node);
        if (statement != nullptr && statement->kind != Statement::Kind::expression &&
            statement->kind != Statement::Kind::declaration)
            just_written_.clear();
        if (const Declarator* declarator = declarator_in(node); declarator && declarator->symbol)
            look_at_initializer(*declarator->symbol);
        const Expression* expression = expression_in(node);
        if (expression == nullptr || !has_type(*expression)) return;

        if (const auto* literal = if_is<CompoundLiteral>(expression); literal && literal->object)
            look_at_initializer(*literal->object);
        if (const auto* assignment = if_is<Assignment>(expression)) mark_written(*assignment->target);
        if (const auto* call = if_is<Call>(expression)) look_at_arguments(*call);
        if (const auto* element = if_is<Index>(expression)) only_read_.insert(element->array);
        const Expression* object = pointed_to_object(*expression);
        if (object != nullptr && !only_read_.contains(expression)) mark_written(*object);
        if (const auto* member = if_is<Member>(expression)) look_at_member(*member);
    }

    void warn_of_members_never_written() {
        for (const auto& [read, span] : first_reads_) {
            if (ever_written_.contains(read)) continue;
            for (const Field& other : unions_.at(read)->fields) {
                if (ever_written_.contains(&other) && !reads_as_on_pc(other, *read)) warn(other, *read, span);
            }
        }
    }

private:
    void look_at_initializer(const Symbol& variable) {
        for (const InitialPart& part : variable.initial) {
            for (const Subobject* place = part.place; place != nullptr; place = place->outer)
                ever_written_.insert(place->field);
        }
    }

    // Any other pointer into a member may serve to write it.
    void look_at_arguments(const Call& call) {
        const std::string_view name = library_function_name(call);
        if (name != "puts" && format_kind_of(name) != FormatKind::print) return;
        const std::size_t named = name == "puts" ? 0 : called_function(call)->type->parameters.size();
        for (std::size_t i = named; i < call.arguments.size(); ++i) only_read_.insert(call.arguments[i]);
    }

    void mark_written(const Expression& object) {
        for (const Expression* part = &object; part != nullptr; part = enclosing_object(*part))
            being_written_.insert(part);
        if (const auto* name = if_is<Name>(&object)) just_written_.erase(name->symbol);
    }

    void look_at_member(const Member& member) {
        const auto* name = if_is<Name>(member.object);
        for (const Field* field : member.path) {
            if (!unions_.contains(field)) continue;
            const Symbol* variable = name != nullptr && field == member.path.front() ? name->symbol : nullptr;
            if (being_written_.contains(&member)) {
                ever_written_.insert(field);
                if (variable != nullptr) just_written_[variable] = field;
                continue;
            }
            if (ever_read_.insert(field).second) first_reads_.emplace_back(field, member.span);
            const auto written = just_written_.find(variable);
            if (written != just_written_.end() && !reads_as_on_pc(*written->second, *field))
                warn(*written->second, *field, member.span);
        }
    }

    void warn(const Field& written, const Field& read, Span span) {
        if (!warned_.insert(&read).second) return;
        const auto called = [](const Field& field) {
            return field.name.empty() ? std::string("an unnamed member") : quote(field.name);
        };
        context_.warning("bytes", span,
                         fmt::format("{} does not get the bytes of {}: every scalar is one cell of the R-CMa",
                                     called(read), called(written)));
    }

    Context& context_;
    std::unordered_map<const Field*, const Record*> unions_;
    std::unordered_set<const Expression*> being_written_;
    std::unordered_set<const Expression*> only_read_;
    std::unordered_map<const Symbol*, const Field*> just_written_;
    std::unordered_set<const Field*> ever_written_;
    std::unordered_set<const Field*> ever_read_;
    std::vector<std::pair<const Field*, Span>> first_reads_;
    std::unordered_set<const Field*> warned_;
};

// unsigned char *bytes = data;   printf("%02x", bytes[i]);
// Printing such "bytes" or computing with them goes wrong. Only copying them works on cells just as well.
class ByteViews {
public:
    explicit ByteViews(Context& context) : context_(context) {}

    void look_at(TreeNode node) {
        const Declarator* declarator = declarator_in(node);
        if (declarator != nullptr && declarator->symbol != nullptr &&
            declarator->symbol->type->is_pointer()) {
            for (const InitialPart& part : declarator->symbol->initial)
                assign(declarator->symbol, part.value);
        }
        const Expression* expression = expression_in(node);
        if (expression == nullptr || !has_type(*expression)) return;
        if (const auto* assignment = if_is<Assignment>(expression)) {
            if (const auto* name = if_is<Name>(assignment->target)) assign(name->symbol, assignment->source);
        }
        if (const auto* binary = if_is<Binary>(expression); binary && binary->op != BinaryOperator::comma) {
            use(*binary->left);
            use(*binary->right);
        }
        if (const auto* assignment = if_is<Assignment>(expression); assignment && assignment->op)
            use(*assignment->source);
        if (format_kind_of(library_function_name(*expression)) != FormatKind::print) return;
        for (const Expression* argument : as<Call>(*expression).arguments) use(*argument);
    }

private:
    // One warning is enough, since all such uses have the one cause.
    void use(const Expression& value) {
        if (!is_view(pointer_behind(without_implicit_casts(value))) || std::exchange(has_warned_, true))
            return;
        context_.warning(
            "bytes", value.span,
            "behind a 'void *' this finds whole cells of the R-CMa, not the bytes of a wider value");
    }

    static const Expression* pointer_behind(const Expression& value) {
        if (const auto* element = if_is<Index>(&value)) return element->array;
        const auto* unary = if_is<Unary>(&value);
        return unary != nullptr && unary->op == UnaryOperator::dereference ? unary->operand : nullptr;
    }

    bool is_view(const Expression* pointer) const {
        if (pointer == nullptr || !has_type(*pointer) || !pointer->type->is_pointer()) return false;
        if (const auto* increment = if_is<Increment>(pointer)) return is_view(increment->operand);
        if (const auto* sum = if_is<Binary>(pointer); sum && sum->left->kind != Expression::Kind::binary)
            return is_view(sum->left);
        if (const auto* name = if_is<Name>(pointer)) return views_.contains(name->symbol);
        const Expression* source = converted_pointer(*pointer);
        return source != nullptr && source->type->points_to_void() &&
               source->kind != Expression::Kind::call && source->constant == nullptr &&
               pointer->type->target->is(BasicType::unsigned_char);
    }

    void assign(const Symbol* variable, const Expression* value) {
        if (is_view(value)) views_.insert(variable);
    }

    Context& context_;
    std::unordered_set<const Symbol*> views_;
    bool has_warned_ = false;
};

}  // namespace

void warn_of_values_taken_apart(Analysis& analysis, Widths behind_void) {
    UnionReads unions(analysis);
    ByteViews bytes(analysis.context());
    const bool may_view_bytes = behind_void.has(8) && behind_void.widest() > 8;
    if (!unions.has_unions() && !may_view_bytes) return;
    for (const Statement* item : analysis.items()) {
        walk(item, [&](TreeNode node, int /*depth*/) {
            if (unions.has_unions()) unions.look_at(node);
            if (may_view_bytes) bytes.look_at(node);
        });
    }
    unions.warn_of_members_never_written();
}

}  // namespace rcma::compiler
