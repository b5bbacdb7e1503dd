#include "debugger/watch/watch_expression.hpp"

#include <fmt/core.h>

#include "compiler/codegen/target.hpp"
#include "compiler/semantics/walk.hpp"
#include "compiler/syntax/lexer.hpp"
#include "debugger/watch/evaluator.hpp"

namespace rcma {

using namespace compiler;

namespace {

// This bounds the recursion of evaluating.
constexpr std::size_t max_length = 200;

// To the scanner R-1 is three tokens. Written without spaces it is one register here, unless the program
// has a variable R.
std::vector<Token> tokens_of(const Sources& sources, Language language, const WatchNames& names) {
    std::vector<Token> tokens;
    Lexer lexer(sources[main_file].text(), main_file, language);
    do {
        tokens.push_back(lexer.next());
        if (tokens.size() < 3) continue;
        const std::span<Token> last = std::span(tokens).last(3);
        const bool is_register = last[0].text == "R" && last[1].is(TokenKind::minus) &&
                                 !last[1].follows_space && last[2].is(TokenKind::number) &&
                                 !last[2].follows_space && !names.is_variable("R");
        if (!is_register) continue;
        last[0].span = join(last[0].span, last[2].span);
        last[0].text = sources.text_of(last[0].span);
        tokens.resize(tokens.size() - 2);
    } while (!tokens.back().is(TokenKind::end));
    return tokens;
}

// Looking at a run must not change it, and there is no memory for new objects.
Result<Success> check_harmless(const Expression& root) {
    Result<Success> result = Success{};
    for_each_expression(&root, [&](const Expression& node) {
        const auto* assignment = if_is<Assignment>(&node);
        if (assignment != nullptr && !assignment->op) {
            result = Failure{"'=' would assign; compare with '=='"};
        } else if (assignment != nullptr || node.kind == Expression::Kind::increment) {
            result = Failure{"this would change a variable"};
        } else if (node.kind == Expression::Kind::call) {
            result = Failure{"a function cannot be called from here"};
        } else if (node.kind == Expression::Kind::string || node.kind == Expression::Kind::compound_literal) {
            result = Failure{"a literal would need memory; compare its elements one by one"};
        }
    });
    return result;
}

// Finds a member by its name, also inside anonymous structs and unions.
debug::Index member_type(const debug::Info& info, debug::Index record, std::string_view name) {
    for (const debug::Member& member : info.types[record].members) {
        if (member.name == name) return member.type;
        const debug::Index inner = member.name.empty() ? member_type(info, member.type, name) : debug::none;
        if (inner != debug::none) return inner;
    }
    return debug::none;
}

}  // namespace

struct WatchExpression::Compiled {
    Compiled(std::string_view text, const WatchScope& where, Address address)
        : scope(where), names(where, address) {
        sources.add({"watch", std::string(text)});
    }

    const Expression& root() const { return typed->root(); }

    const debug::Variable* variable_named_by(const Expression& node) const {
        const auto* name = if_is<Name>(&node);
        if (name == nullptr || names.meaning_of(*name->symbol).kind != NameMeaning::Kind::variable)
            return nullptr;
        return &scope.program->debug.variables[names.meaning_of(*name->symbol).number];
    }

    // The debug information has the type of each variable, and all that can be reached from there.
    debug::Index debug_type(const Expression& written) const {
        const debug::Info& info = scope.program->debug;
        const Expression& node = without_implicit_casts(written);
        if (const debug::Variable* variable = variable_named_by(node)) return variable->type;
        // The rows of a variable-length array have no type of their own, since it is described as one long
        // row.
        if (const auto* element = if_is<Index>(&node))
            return node.type->is_variable_array() ? row_type(*element->array)
                                                  : debug_type_behind(*element->array);
        if (const auto* member = if_is<Member>(&node)) {
            const debug::Index record =
                member->has_arrow ? debug_type_behind(*member->object) : debug_type(*member->object);
            return record != debug::none ? member_type(info, record, member->name) : debug::none;
        }
        const auto* unary = if_is<Unary>(&node);
        return unary != nullptr && unary->op == UnaryOperator::dereference
                   ? debug_type_behind(*unary->operand)
                   : debug::none;
    }

    debug::Index row_type(const Expression& array) const {
        return without_implicit_casts(array).type->is_array() ? debug_type(array) : debug_type_behind(array);
    }

    debug::Index debug_type_behind(const Expression& pointer) const {
        if (const auto* sum = if_is<Binary>(&pointer)) {
            return debug_type_behind(sum->right->type->is_pointer() ? *sum->right : *sum->left);
        }
        if (const auto* choice = if_is<Conditional>(&pointer)) return debug_type_behind(*choice->if_true);
        const auto* unary = if_is<Unary>(&pointer);
        if (unary != nullptr && unary->op == UnaryOperator::address_of) return debug_type(*unary->operand);
        const debug::Index type = debug_type(pointer);
        return type != debug::none ? scope.program->debug.types[type].element : debug::none;
    }

    WatchScope scope;
    Sources sources;
    WatchNames names;
    std::unique_ptr<LoneExpression> typed;
};

Result<WatchExpression> WatchExpression::compile(std::string_view text, const WatchScope& scope,
                                                 Address address) {
    if (text.size() > max_length)
        return Failure{fmt::format("this is longer than the limit of {} characters", max_length)};
    const auto compiled = std::make_shared<Compiled>(text, scope, address);
    const Language language = scope.analysis != nullptr ? scope.analysis->dialect().language : Language::c;
    const std::vector<Token> tokens = tokens_of(compiled->sources, language, compiled->names);
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        const bool is_member =
            index > 0 && (tokens[index - 1].is(TokenKind::dot) || tokens[index - 1].is(TokenKind::arrow));
        if (!tokens[index].is(TokenKind::identifier) || is_member) continue;
        if (const Result<Success> added = compiled->names.add(tokens[index].text); !added)
            return added.problem();
    }

    compiled->typed =
        std::make_unique<LoneExpression>(compiled->sources, tokens, Dialect{language, Dialect::Form::watch},
                                         cell_layout, compiled->names.known());
    if (const std::optional<Diagnostic>& error = compiled->typed->error()) return Failure{error->message};
    if (const Result<Success> harmless = check_harmless(compiled->root()); !harmless)
        return harmless.problem();
    return WatchExpression(compiled);
}

BasicType WatchExpression::number_type() const {
    const Type& type = *compiled_->root().type;
    return type.is_scalar() ? type.basic : BasicType::signed_long;
}

bool WatchExpression::has_value() const {
    const Type& type = *compiled_->root().type;
    return !type.is_record() && !type.is_void();
}

bool WatchExpression::is_pointer() const {
    return compiled_->root().type->is_pointer() || compiled_->root().type->is_array();
}

bool WatchExpression::has_place() const {
    const auto* name = if_is<Name>(&compiled_->root());
    if (name == nullptr) return compiled_->root().is_lvalue;
    const NameMeaning::Kind kind = compiled_->names.meaning_of(*name->symbol).kind;
    return kind == NameMeaning::Kind::variable || kind == NameMeaning::Kind::machine_register;
}

debug::Index WatchExpression::place_type() const {
    return compiled_->debug_type(compiled_->root());
}

const debug::Variable* WatchExpression::variable() const {
    return compiled_->variable_named_by(compiled_->root());
}

NameBindings WatchExpression::bindings_at(Address address) const {
    const debug::Info& info = compiled_->scope.program->debug;
    NameBindings bindings;
    for_each_expression(&compiled_->root(), [&](const Expression& node) {
        if (const debug::Variable* named = compiled_->variable_named_by(node)) {
            bindings.homes.push_back(info.settled_home_at(*named, address));
        } else if (const auto* member = if_is<Member>(&node)) {
            bindings.numbers.push_back(Layout::offset_of(*member));
        } else if (node.constant != nullptr) {
            bindings.numbers.push_back(node.constant->bits());
        }
    });
    return bindings;
}

bool WatchExpression::is_in_scope(Address address) const {
    const std::vector<NameMeaning>& meanings = compiled_->names.meanings();
    return std::all_of(meanings.begin(), meanings.end(), [&](const NameMeaning& meaning) {
        if (meaning.kind != NameMeaning::Kind::variable) return true;
        const debug::Variable& variable = compiled_->scope.program->debug.variables[meaning.number];
        return variable.function == debug::none || variable.scope.contains(address);
    });
}

Result<Cell> WatchExpression::value(const Machine& machine, const Frame& frame) const {
    const Result<Value> value = number(machine, frame);
    if (!value) return value.problem();
    return (value->is_floating() ? value->converted_to(BasicType::boolean) : *value).integer();
}

Result<Value> WatchExpression::number(const Machine& machine, const Frame& frame) const {
    RCMA_ASSERT(has_value(), "only an expression with a value is asked for it");
    try {
        return WatchEvaluator(compiled_->names, machine, frame).value(compiled_->root());
    } catch (const Failure& failure) {
        return failure;
    }
}

Result<Place> WatchExpression::place(const Machine& machine, const Frame& frame) const {
    RCMA_ASSERT(has_place(), "only an expression with a place is asked for it");
    try {
        return WatchEvaluator(compiled_->names, machine, frame).place(compiled_->root());
    } catch (const Failure& failure) {
        return failure;
    }
}

}  // namespace rcma
