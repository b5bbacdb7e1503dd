// The grammar of declarations.

#include <fmt/core.h>

#include "compiler/syntax/built_in_files.hpp"
#include "compiler/syntax/literals.hpp"
#include "compiler/syntax/parser.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

// How often each of the keywords from `void` to `double` was written.
class TypeKeywords {
public:
    void add(TokenKind kind) {
        ++counts_[position(kind)];
        ++total_;
    }

    bool empty() const { return total_ == 0; }

    // Gives nothing if the keywords do not go together, as in `short long`.
    std::optional<BasicType> type() const {
        const int signs = count(TokenKind::key_signed) + count(TokenKind::key_unsigned);
        const int ints = count(TokenKind::key_int);
        const int rest = total_ - signs - ints;
        const auto by_sign = [&](BasicType with_sign, BasicType without) {
            return count(TokenKind::key_unsigned) == 1 ? without : with_sign;
        };
        if (signs > 1 || ints > 1) return std::nullopt;
        if (total_ == 2 && count(TokenKind::key_long) == 1 && count(TokenKind::key_double) == 1)
            return BasicType::long_double;
        if (rest == 0) return by_sign(BasicType::signed_int, BasicType::unsigned_int);
        if (rest == 2 && count(TokenKind::key_long) == 2) {
            return by_sign(BasicType::signed_long_long, BasicType::unsigned_long_long);
        }
        if (rest > 1) return std::nullopt;
        if (count(TokenKind::key_long) == 1) return by_sign(BasicType::signed_long, BasicType::unsigned_long);
        if (count(TokenKind::key_short) == 1)
            return by_sign(BasicType::signed_short, BasicType::unsigned_short);
        if (count(TokenKind::key_char) == 1 && ints == 0) {
            return signs == 0 ? BasicType::plain_char
                              : by_sign(BasicType::signed_char, BasicType::unsigned_char);
        }
        if (total_ > 1) return std::nullopt;
        if (count(TokenKind::key_float) == 1) return BasicType::float_type;
        if (count(TokenKind::key_double) == 1) return BasicType::double_type;
        return count(TokenKind::key_void) == 1 ? BasicType::void_type : BasicType::boolean;
    }

private:
    static std::size_t position(TokenKind kind) {
        return static_cast<std::size_t>(kind) - static_cast<std::size_t>(TokenKind::key_void);
    }

    int count(TokenKind kind) const { return counts_[position(kind)]; }

    std::array<int, 10> counts_{};
    int total_ = 0;
};

}  // namespace

bool Parser::starts_type(std::size_t ahead) {
    const Token& token = peek(ahead);
    if (token.is(TokenKind::identifier)) return names_.find(token.text) == NameKind::type || at_typeof(ahead);
    return starts_declaration(token.kind) && (ahead == 0 || !unit_.skipped_names.contains(token.text));
}

// The plain word `typeof` is no keyword of C17, so a program may have its own use for it.
bool Parser::at_typeof(std::size_t ahead) {
    const Token& token = peek(ahead);
    return token.is(TokenKind::key_typeof) ||
           (token.text == "typeof" && dialect_.takes_old_c() && names_.find(token.text) == NameKind::unknown);
}

// `Node *next` or `size_t n`, where the first name is not declared, is still meant as a declaration.
bool Parser::at_unknown_type() {
    if (!at(TokenKind::identifier) || peek(1).starts_line) return false;
    const bool is_pointer = peek(1).is(TokenKind::star) && !dialect_.is_fragment() &&
                            (peek(2).is(TokenKind::identifier) || peek(2).is(TokenKind::star));
    return (is_pointer || peek(1).is(TokenKind::identifier)) && names_.find(peek().text) == NameKind::unknown;
}

// declaration = specifiers (declarator ("=" initializer)? ("," …)*)? ";" | specifiers declarator block
Statement* Parser::declaration() {
    if (at(TokenKind::key_static_assert)) return static_assertion();
    auto* node = make<Declaration>(peek().span);
    node->specifiers = specifiers(true);
    const NameKind kind =
        node->specifiers.storage == TokenKind::key_typedef ? NameKind::type : NameKind::ordinary;
    // After `struct s { … }` a new line that starts with a type means that the `;` was forgotten.
    const bool lacks_semicolon = previous_.is(TokenKind::right_brace) && peek().starts_line && starts_type();

    std::vector<Declarator> declarators;
    while (!lacks_semicolon && (declarators.empty() ? !at(TokenKind::semicolon) : accept(TokenKind::comma))) {
        Declarator& next = declarators.emplace_back(declarator(Naming::required));
        names_.declare(next.name, kind);
        if (next.declares_function()) {
            const bool is_old_style = next.parts[0].is_old_style;
            if (declarators.size() == 1 && (at(TokenKind::left_brace) || (is_old_style && starts_type()))) {
                if (is_old_style) parameter_declarations(next);
                return function_definition(node->specifiers, next);
            }
            if (is_old_style) {
                context_
                    .tolerate("old-c", next.parts[0].span,
                              "these parameters have no types, so they say nothing")
                    .note("write each type before its name, inside the parentheses");
                next.parts[0].parameters = {};
            }
        }
        if (accept(TokenKind::assign)) next.initializer = initializer();
        next.span = span_from(next.span);
    }
    expect_semicolon();
    node->declarators = context_.arena.list(declarators);
    node->span = span_from(node->span);
    return node;
}

// static_assertion = "_Static_assert" "(" conditional "," string ")" ";"
Statement* Parser::static_assertion() {
    auto* node = make<StaticAssertion>(advance().span);
    const Token opening = expect(TokenKind::left_paren, "after '_Static_assert'");
    node->condition = conditional();
    expect(TokenKind::comma, "before the message");
    if (!at(TokenKind::string)) fail_expected("a message in double quotes");
    node->message = string();
    expect_closing(TokenKind::right_paren, opening);
    expect_semicolon();
    node->span = span_from(node->span);
    return node;
}

Statement* Parser::function_definition(const Specifiers& specifiers, const Declarator& declarator) {
    const bool is_nested = names_.depth() > 0 || dialect_.is_fragment();
    if (is_nested && !has_lost_brace_) {
        Diagnostic& error = report(declarator.name_span, dialect_.is_fragment()
                                                             ? "a fragment cannot define a function"
                                                             : "a function cannot be defined inside a block");
        if (!dialect_.is_fragment()) error.note("is a '}' missing before it?");
        has_lost_brace_ = true;
    }
    const ScopeGuard scope(names_);
    for (const TypeName* parameter : declarator.parts[0].parameters) {
        names_.declare(parameter->declarator.name, NameKind::ordinary);
    }
    if (is_nested) {
        unit_.skipped_names.insert(declarator.name);
        substatement();
        return context_.arena.make(Statement{.span = declarator.span});
    }
    auto* node = make<FunctionDefinition>(specifiers.span);
    node->specifiers = specifiers;
    node->declarator = declarator;
    node->body = block();
    node->span = span_from(node->span);
    return node;
}

// specifiers = (storage class | qualifier | type keyword | tagged | typedef name | type_of | alignment)+
Specifiers Parser::specifiers(bool allows_storage) {
    Specifiers result{peek().span};
    TypeKeywords type_keywords;
    const auto has_named_type = [&] {
        return result.tagged != nullptr || !result.typedef_name.empty() || result.type_of != nullptr;
    };
    const std::uint64_t first_token = token_count_;
    const bool may_lack_type = at_declaration_without_type();
    const auto may_be_int = [&] {
        return dialect_.takes_old_c() && (may_lack_type || token_count_ > first_token);
    };
    const auto has_type = [&] { return !type_keywords.empty() || has_named_type() || result.is_error; };

    for (;;) {
        const Token token = peek();
        if (!has_type() && at_typeof()) {
            result.type_of = type_of();
            continue;
        }
        if (token.is(TokenKind::identifier) && !has_type()) {
            if (starts_type()) {
                result.typedef_name = advance().text;
            } else if (may_be_int() && !peek(1).is_word() && !peek(1).is(TokenKind::star)) {
                break;
            } else {
                unknown_type(result);
            }
            continue;
        }
        const bool follows_body = previous_.is(TokenKind::right_brace) && has_type() && token.starts_line;
        if (!starts_declaration(token.kind) || follows_body || (has_type() && keyword_ends_specifiers()))
            break;

        if (is_tag_keyword(token.kind) || token.is(TokenKind::key_typeof)) {
            if (has_type()) fail(token.span, "this declaration names two types");
            result.tagged = tagged();
            continue;
        }
        advance();
        if (is_type_keyword(token.kind)) {
            type_keywords.add(token.kind);
            if (has_named_type() || !type_keywords.type()) {
                fail(span_from(result.span),
                     quote(context_.sources.text_of(span_from(result.span))) + " is not a type");
            }
        } else if (is_storage_class(token.kind)) {
            if (!allows_storage) fail(token.span, quote(token.text) + " is not allowed here");
            if (result.storage != TokenKind::end)
                fail(token.span, "a declaration has at most one storage class");
            result.storage = token.kind;
        } else if (const std::optional<Unsupported> feature = unsupported_specifier(token.kind)) {
            // What follows such a keyword cannot be understood, and its names would all be undeclared.
            context_.refuse(token.span, *feature, quote(token.text));
            throw GiveUp{};
        } else if (token.is(TokenKind::key_alignas)) {
            skip_alignment();
        } else if (token.is(TokenKind::key_static_assert)) {
            fail(token.span, quote(token.text) + " is not allowed here");
        }
        result.is_const = result.is_const || token.is(TokenKind::key_const);
        result.is_inline = result.is_inline || token.is(TokenKind::key_inline);
    }
    if (!has_type() && !may_be_int()) fail_expected("a type");
    if (!has_type())
        assume_int(at(TokenKind::identifier) || token_count_ == first_token ? peek().span : previous_.span);
    result.basic = type_keywords.type().value_or(BasicType::signed_int);
    if (token_count_ > first_token) result.span = span_from(result.span);
    if (result.basic == BasicType::long_double) warn_of_long_double(context_, result.span);
    return result;
}

// type_of = "typeof" "(" (type_name | expression) ")"
SizeOf* Parser::type_of() {
    const Nesting nesting = nest(bracket_nesting_, "brackets");
    auto* node = make<SizeOf>(advance().span);
    const Token opening = expect(TokenKind::left_paren, "after 'typeof'");
    if (starts_type()) {
        node->type_name = type_name(Naming::forbidden);
    } else {
        node->operand = expression();
    }
    expect_closing(TokenKind::right_paren, opening);
    return node;
}

// alignment = "_Alignas" "(" (type_name | conditional) ")", which means nothing where memory is made of cells
void Parser::skip_alignment() {
    const Nesting nesting = nest(bracket_nesting_, "brackets");
    const Token opening = expect(TokenKind::left_paren, "after '_Alignas'");
    if (starts_type()) {
        type_name(Naming::forbidden);
    } else {
        conditional();
    }
    expect_closing(TokenKind::right_paren, opening);
}

// In `int double(int x)` or `int long;` the keyword is meant as the name.
bool Parser::keyword_ends_specifiers() {
    const Token& next = peek(1);
    if (next.is(TokenKind::assign) || next.is(TokenKind::semicolon)) return true;
    if (next.is(TokenKind::left_paren))
        return !peek(2).is(TokenKind::star) && (starts_type(2) || peek(2).is(TokenKind::right_paren));
    const bool could_continue = is_type_keyword(peek().kind) || at(TokenKind::key_const);
    const bool ends_list_item = next.is(TokenKind::comma) || next.is(TokenKind::right_paren);
    return ends_list_item && (!could_continue || (dialect_.is_mc() && previous_.is(TokenKind::key_int)));
}

// Reports a name that stands where a type should, once for each name.
void Parser::unknown_type(Specifiers& result) {
    result.is_error = true;
    if (const std::optional<Unsupported> feature = unsupported_name(peek().text)) {
        context_.refuse(peek().span, *feature, quote(peek().text));
        throw GiveUp{};
    }
    const bool names_type = peek(1).is(TokenKind::identifier) || peek(1).is(TokenKind::star);
    if (!names_type) {
        report(peek().span, quote(peek().text) + " needs a type before it, such as 'int'");
        throw SyntaxError{};
    }
    const Token name = advance();
    if (!unit_.skipped_names.insert(name.text).second) return;
    Diagnostic& error = report(name.span, "unknown type " + quote(name.text), "undeclared");
    NearestName nearest(name.text);
    for (const Spelling& keyword : keywords) nearest.consider(keyword.text);
    for (const auto& entry : names_.entries()) {
        if (entry.meaning == NameKind::type) nearest.consider(entry.name);
    }
    if (const auto tag = tag_keywords_.find(name.text); tag != tag_keywords_.end()) {
        error.note(fmt::format("did you mean '{} {}'?", spelling_of(tag->second), name.text));
    } else if (const std::string_view header = header_declaring(name.text); !header.empty()) {
        error.note(fmt::format("add #include <{}>", header));
    } else if (const auto hint = nearest.hint()) {
        error.note(*hint);
    }
}

// tagged = ("struct" | "union") name? ("{" member+ "}")? | "enum" name? ("{" enumerators "}")?
Tagged* Parser::tagged() {
    const Token keyword = advance();
    Tagged* result = context_.arena.make(Tagged{keyword.kind, {}, keyword.span});
    if (!at(TokenKind::left_brace)) {
        result->name = expect_name("a name or '{' after " + quote(keyword.text)).text;
        tag_keywords_[result->name] = keyword.kind;
    }
    result->span = span_from(keyword.span);
    if (!at(TokenKind::left_brace)) return result;

    const Nesting nesting = nest(bracket_nesting_, "brackets");
    const Token opening = advance();
    result->has_body = true;
    if (keyword.is(TokenKind::key_enum)) {
        unit_.defined_enums.insert(result->name);
        enumerators(*result);
    } else {
        members(*result);
    }
    expect_closing(TokenKind::right_brace, opening);
    return result;
}

void Parser::members(Tagged& record) {
    std::vector<Declaration*> found;
    while (!at(TokenKind::right_brace) && !at(TokenKind::end)) {
        const int brace_depth = brace_depth_;
        const std::uint64_t first_token = token_count_;
        try {
            if (accept(TokenKind::semicolon)) {
                context_.extension(previous_.span, "a ';' that ends nothing");
            } else {
                found.push_back(member());
            }
        } catch (const SyntaxError&) {
            record.is_damaged = true;
            skip_to_next_statement(brace_depth, first_token);
        }
    }
    record.members = context_.arena.list(found);
}

// member = specifiers (declarator? (":" conditional)? ("," …)*)? ";"
Declaration* Parser::member() {
    auto* node = make<Declaration>(peek().span);
    node->specifiers = specifiers(false);
    std::vector<Declarator> declarators;
    while (declarators.empty() ? !at(TokenKind::semicolon) : accept(TokenKind::comma)) {
        Declarator& next = declarators.emplace_back(
            at(TokenKind::colon) ? Declarator{.name_span = peek().span, .span = peek().span}
                                 : declarator(Naming::required));
        if (accept(TokenKind::colon)) next.width = conditional();
        if (at(TokenKind::assign)) fail(peek().span, "a member cannot have an initialiser");
    }
    if (at(TokenKind::right_brace) && dialect_.takes_old_c()) {
        context_.warning("old-c", previous_.span, "the last member has no ';' after it")
            .note("each member ends with one");
    } else {
        expect_semicolon();
    }
    node->declarators = context_.arena.list(declarators);
    node->span = span_from(node->span);
    return node;
}

// enumerators = name ("=" conditional)? ("," …)* ","?
void Parser::enumerators(Tagged& enumeration) {
    std::vector<Enumerator> found;
    do {
        const Token name = expect_name("the name of a constant");
        found.push_back({name.text, name.span, accept(TokenKind::assign) ? conditional() : nullptr});
        names_.declare(name.text, NameKind::ordinary);
    } while (accept(TokenKind::comma) && !at(TokenKind::right_brace));
    enumeration.enumerators = context_.arena.list(found);
}

Declarator Parser::declarator(Naming naming) {
    Declarator result{.name_span = previous_.span, .span = peek().span};
    const std::uint64_t first_token = token_count_;
    std::vector<DeclaratorPart> found;
    declarator_parts(result, found, naming);
    result.parts = context_.arena.list(found);
    result.span = token_count_ == first_token ? previous_.span : span_from(result.span);
    return result;
}

// declarator = ("*" qualifiers)* (name | "(" declarator ")")? (array_part | function_part)*
void Parser::declarator_parts(Declarator& result, std::vector<DeclaratorPart>& found, Naming naming) {
    std::vector<DeclaratorPart> pointers;
    while (accept(TokenKind::star)) {
        const Span span = previous_.span;
        pointers.push_back({.is_const = qualifiers(), .span = span});
    }
    // Where the name may be missing, a `(` can also start the parameters, as in `int (int)`.
    const bool opens_parameters = at(TokenKind::left_paren) && naming != Naming::required &&
                                  (starts_type(1) || peek(1).is(TokenKind::right_paren));
    if (at(TokenKind::left_paren) && !opens_parameters) {
        const Nesting nesting = nest(bracket_nesting_, "brackets");
        const Token opening = advance();
        declarator_parts(result, found, naming);
        expect_closing(TokenKind::right_paren, opening);
    } else if (naming == Naming::required || (naming == Naming::optional && peek().is_word())) {
        const Token name = expect_name("a name");
        result.name = name.text;
        result.name_span = name.span;
    }
    while (at(TokenKind::left_bracket) || at(TokenKind::left_paren)) {
        const Nesting nesting = nest(bracket_nesting_, "brackets");
        found.push_back(at(TokenKind::left_bracket) ? array_part() : function_part());
    }
    found.insert(found.end(), pointers.rbegin(), pointers.rend());
}

// qualifiers = ("const" | "volatile" | "restrict")*, of which only const means anything here
bool Parser::qualifiers() {
    bool is_const = false;
    while (accept(TokenKind::key_const) || accept(TokenKind::key_volatile) ||
           accept(TokenKind::key_restrict)) {
        is_const = is_const || previous_.is(TokenKind::key_const);
    }
    return is_const;
}

// array_part = "[" "static"? qualifiers (assignment | "*")? "]", where a prototype has `*` for any length
DeclaratorPart Parser::array_part() {
    const Token opening = advance();
    DeclaratorPart part{DeclaratorPart::Kind::array};
    accept(TokenKind::key_static);
    qualifiers();
    if (at(TokenKind::star) && peek(1).is(TokenKind::right_bracket)) {
        advance();
        part.has_any_length = true;
    }
    if (!at(TokenKind::right_bracket)) part.length = assignment();
    expect_closing(TokenKind::right_bracket, opening);
    part.span = span_from(opening.span);
    return part;
}

// function_part = "(" ("void" | type_name ("," type_name)* ("," "...")? | parameter_names)? ")"
DeclaratorPart Parser::function_part() {
    const ScopeGuard scope(names_);
    const Token opening = advance();
    DeclaratorPart part{DeclaratorPart::Kind::function};
    part.has_prototype = !at(TokenKind::right_paren) || dialect_.is_mc();
    std::vector<TypeName*> parameters;
    if (at(TokenKind::key_void) && peek(1).is(TokenKind::right_paren)) advance();
    if (at_parameter_names()) parameter_names(part);
    while (!part.is_variadic && !part.is_old_style &&
           (parameters.empty() ? !at(TokenKind::right_paren) : accept(TokenKind::comma))) {
        part.is_variadic = !parameters.empty() && accept(TokenKind::ellipsis);
        if (part.is_variadic) break;
        accept(TokenKind::key_register);
        names_.declare(parameters.emplace_back(type_name(Naming::optional))->declarator.name,
                       NameKind::ordinary);
    }
    expect_closing(TokenKind::right_paren, opening);
    if (!part.is_old_style) part.parameters = context_.arena.list(parameters);
    part.span = span_from(opening.span);
    return part;
}

// type_name = specifiers declarator
TypeName* Parser::type_name(Naming naming) {
    const Specifiers shared = specifiers(false);
    return context_.arena.make(TypeName{shared, declarator(naming)});
}

// initializer = assignment | "{" (designators initializer ("," …)* ","?)? "}"
Initializer* Parser::initializer() {
    Initializer* result = context_.arena.make(Initializer{peek().span});
    if (at(TokenKind::left_brace)) {
        const Nesting nesting = nest(bracket_nesting_, "brackets");
        const Token opening = advance();
        std::vector<Initializer*> elements;
        while (!at(TokenKind::right_brace)) {
            const List<Designator> path = designators();
            elements.emplace_back(initializer())->designators = path;
            if (!accept(TokenKind::comma)) break;
        }
        expect_closing(TokenKind::right_brace, opening);
        result->elements = context_.arena.list(elements);
        if (elements.empty()) context_.extension(span_from(opening.span), "empty braces as an initialiser");
    } else {
        result->expression = assignment();
    }
    result->span = span_from(result->span);
    return result;
}

// designators = (("." name | "[" conditional ("..." conditional)? "]")+ "=")?
List<Designator> Parser::designators() {
    std::vector<Designator> found;
    while (at(TokenKind::dot) || at(TokenKind::left_bracket)) {
        const Token opening = advance();
        Designator designator;
        if (opening.is(TokenKind::dot)) {
            designator.member = expect_name("the name of a member").text;
        } else {
            designator.index = conditional();
            if (accept(TokenKind::ellipsis)) {
                context_.extension(previous_.span, "a range of elements");
                designator.last_index = conditional();
            }
            expect_closing(TokenKind::right_bracket, opening);
        }
        designator.span = span_from(opening.span);
        found.push_back(designator);
    }
    if (!found.empty()) expect(TokenKind::assign, "after the designator");
    return context_.arena.list(found);
}

}  // namespace rcma::compiler
