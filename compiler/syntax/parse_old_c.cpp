// The grammar of the first edition of Kernighan and Ritchie, which old books and their readers still use.

#include "compiler/syntax/parser.hpp"

namespace rcma::compiler {

// Outside a function, `main()` or `count = 0;` starts a declaration whose `int` is left out. A call such as
// `printf("a");` does not, since it gets a better message as a statement in the wrong place.
bool Parser::at_declaration_without_type() {
    if (!dialect_.takes_old_c() || names_.depth() > 0) return false;
    if (at(TokenKind::star)) return true;
    if (!at(TokenKind::identifier)) return false;
    const Token& next = peek(1);
    if (next.is(TokenKind::left_paren)) return peek(2).is_word() || peek(2).is(TokenKind::right_paren);
    return next.is(TokenKind::assign) || next.is(TokenKind::semicolon) || next.is(TokenKind::comma) ||
           next.is(TokenKind::left_bracket);
}

void Parser::assume_int(Span place) {
    context_
        .tolerate("old-c", place,
                  quote(context_.sources.text_of(place)) + " has no type, so it is taken to be an 'int'")
        .note("write 'int' before it");
}

bool Parser::at_parameter_names() {
    return dialect_.language == Language::c && at(TokenKind::identifier) && !starts_type() &&
           (peek(1).is(TokenKind::comma) || peek(1).is(TokenKind::right_paren)) &&
           (peek(1).is(TokenKind::right_paren) || !starts_type(2));
}

// parameter_names = name ("," name)*
// Each is an int, until a declaration says otherwise.
void Parser::parameter_names(DeclaratorPart& part) {
    std::vector<TypeName*> parameters;
    do {
        const Token name = expect_name("the name of a parameter");
        parameters.push_back(context_.arena.make(
            TypeName{.specifiers = {name.span},
                     .declarator = {.name = name.text, .name_span = name.span, .span = name.span}}));
    } while (accept(TokenKind::comma));
    part.has_prototype = false;
    part.is_old_style = true;
    part.parameters = context_.arena.list(parameters);
}

// parameter_declarations = ("register"? specifiers declarator ("," declarator)* ";")*
// They stand between the head and the body of `int area(w, h) int w, h; { … }`.
void Parser::parameter_declarations(const Declarator& function) {
    const List<TypeName*> parameters = function.parts[0].parameters;
    std::vector<TypeName*> undeclared(parameters.begin(), parameters.end());
    while (starts_type()) {
        const Specifiers shared = specifiers(at(TokenKind::key_register));
        do {
            const Declarator declared = declarator(Naming::required);
            const auto found = std::find_if(undeclared.begin(), undeclared.end(), [&](const TypeName* each) {
                return each->declarator.name == declared.name;
            });
            if (found == undeclared.end())
                fail(declared.name_span, quote(declared.name) + " is no parameter that still needs a type");
            **found = {shared, declared};
            undeclared.erase(found);
        } while (accept(TokenKind::comma));
        expect_semicolon();
    }
    if (!at(TokenKind::left_brace)) fail_expected("'{'");
    context_.warning("old-c", function.parts[0].span, "these parameters are declared in the old style")
        .note("write each type before its name, inside the parentheses");
    for (const TypeName* parameter : undeclared) assume_int(parameter->declarator.name_span);
}

}  // namespace rcma::compiler
