// The grammar of declarations.

#include <fmt/core.h>

#include "compiler/syntax/built_in_files.hpp"
#include "compiler/syntax/parser.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

// How often each of the keywords from `void` to `unsigned` was written.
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
        return count(TokenKind::key_void) == 1 ? BasicType::void_type : BasicType::boolean;
    }

private:
    static std::size_t position(TokenKind kind) {
        return static_cast<std::size_t>(kind) - static_cast<std::size_t>(TokenKind::key_void);
    }

    int count(TokenKind kind) const { return counts_[position(kind)]; }

    std::array<int, 8> counts_{};
    int total_ = 0;
};

}  // namespace

bool Parser::starts_type(std::size_t ahead) {
    const Token& token = peek(ahead);
    if (token.is(TokenKind::identifier)) return names_.find(token.text) == NameKind::type;
    return starts_declaration(token.kind) && (ahead == 0 || !unit_.skipped_names.contains(token.text));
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
        if (next.declares_function() && declarators.size() == 1 && at(TokenKind::left_brace)) {
            return function_definition(node->specifiers, next);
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

// specifiers = (storage class | qualifier | type keyword | tagged | typedef name)+
Specifiers Parser::specifiers(bool allows_storage) {
    Specifiers result{peek().span};
    TypeKeywords type_keywords;
    const auto has_named_type = [&] { return result.tagged != nullptr || !result.typedef_name.empty(); };
    const auto has_type = [&] { return !type_keywords.empty() || has_named_type() || result.is_error; };

    for (;;) {
        const Token token = peek();
        if (token.is(TokenKind::identifier) && !has_type()) {
            if (starts_type()) {
                result.typedef_name = advance().text;
            } else {
                unknown_type(result);
            }
            continue;
        }
        const bool follows_body = previous_.is(TokenKind::right_brace) && has_type() && token.starts_line;
        if (!starts_declaration(token.kind) || follows_body || (has_type() && keyword_ends_specifiers()))
            break;

        if (is_tag_keyword(token.kind)) {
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
            refuse_specifier(token, *feature, result);
        } else if (token.is(TokenKind::key_static_assert)) {
            fail(token.span, quote(token.text) + " is not allowed here");
        }
        result.is_const = result.is_const || token.is(TokenKind::key_const);
    }
    if (!has_type()) fail_expected("a type");
    result.basic = type_keywords.type().value_or(BasicType::signed_int);
    result.span = span_from(result.span);
    return result;
}

// A floating type leaves the shape of the declaration clear, so that its names can still be declared.
void Parser::refuse_specifier(const Token& keyword, Unsupported feature, Specifiers& result) {
    if (feature != Unsupported::floating_point) refuse(keyword.span, feature);
    if (result.is_error) return;
    result.is_error = true;
    context_.error("unsupported", keyword.span,
                   fmt::format("{}: the R-CMa has no {}", refusal_of(feature), quote(keyword.text)));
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
            found.push_back(member());
        } catch (const SyntaxError&) {
            record.is_damaged = true;
            skip_to_next_statement(brace_depth, first_token);
        }
    }
    record.members = context_.arena.list(found);
}

// member = specifiers (declarator ("," declarator)*)? ";"
Declaration* Parser::member() {
    auto* node = make<Declaration>(peek().span);
    node->specifiers = specifiers(false);
    std::vector<Declarator> declarators;
    while (declarators.empty() ? !at(TokenKind::semicolon) : accept(TokenKind::comma)) {
        if (!at(TokenKind::colon)) declarators.push_back(declarator(Naming::required));
        if (at(TokenKind::colon)) refuse(peek().span, Unsupported::bit_fields);
        if (at(TokenKind::assign)) fail(peek().span, "a member cannot have an initialiser");
    }
    expect_semicolon();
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

// array_part = "[" "static"? qualifiers assignment? "]"
DeclaratorPart Parser::array_part() {
    const Token opening = advance();
    DeclaratorPart part{DeclaratorPart::Kind::array};
    accept(TokenKind::key_static);
    qualifiers();
    if (!at(TokenKind::right_bracket)) part.length = assignment();
    expect_closing(TokenKind::right_bracket, opening);
    part.span = span_from(opening.span);
    return part;
}

// function_part = "(" ("void" | type_name ("," type_name)* ("," "...")?)? ")"
DeclaratorPart Parser::function_part() {
    const ScopeGuard scope(names_);
    const Token opening = advance();
    DeclaratorPart part{DeclaratorPart::Kind::function};
    part.has_prototype = !at(TokenKind::right_paren) || dialect_.is_mc();
    std::vector<TypeName*> parameters;
    if (at(TokenKind::key_void) && peek(1).is(TokenKind::right_paren)) advance();
    while (!part.is_variadic &&
           (parameters.empty() ? !at(TokenKind::right_paren) : accept(TokenKind::comma))) {
        part.is_variadic = !parameters.empty() && accept(TokenKind::ellipsis);
        if (part.is_variadic) break;
        accept(TokenKind::key_register);
        names_.declare(parameters.emplace_back(type_name(Naming::optional))->declarator.name,
                       NameKind::ordinary);
    }
    expect_closing(TokenKind::right_paren, opening);
    part.parameters = context_.arena.list(parameters);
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
    } else {
        result->expression = assignment();
    }
    result->span = span_from(result->span);
    return result;
}

// designators = (("." name | "[" conditional "]")+ "=")?
List<Designator> Parser::designators() {
    std::vector<Designator> found;
    while (at(TokenKind::dot) || at(TokenKind::left_bracket)) {
        const Token opening = advance();
        Designator designator;
        if (opening.is(TokenKind::dot)) {
            designator.member = expect_name("the name of a member").text;
        } else {
            designator.index = conditional();
            expect_closing(TokenKind::right_bracket, opening);
        }
        designator.span = span_from(opening.span);
        found.push_back(designator);
    }
    if (!found.empty()) expect(TokenKind::assign, "after the designator");
    return context_.arena.list(found);
}

}  // namespace rcma::compiler
