#include "lab/types/types_file.hpp"

#include <fmt/core.h>

#include "lab/steps/wording.hpp"
#include "lab/types/base_types.hpp"
#include "text/spelling.hpp"

namespace rcma::lab {
namespace {

void read_statement(TypeTokens& tokens, TypeParser& parser, TypesFile& file) {
    const Span first = tokens.peek().span;
    if (tokens.accept("?")) {
        const TypeQuery query = parser.query();
        file.questions.push_back({query, tokens.span_from(first)});
        if (!tokens.peek().starts_line) tokens.accept("?");
        if (file.questions.size() > max_type_questions) {
            tokens.fail(
                "limit", file.questions.back().span,
                fmt::format("there are more questions than the limit of {}", number_text(max_type_questions)),
                "move the others to a second file");
        }
    } else if (!tokens.is_at(";")) {
        parser.definition();
    }
    if (!tokens.accept(";") && !tokens.peek().starts_line) {
        tokens.fail_expecting("';' or a new line",
                              "the file has only types and no variables; typedef gives a type a name");
    }
}

// Finds out what each name stands for.
class TypeNameBinder {
public:
    TypeNameBinder(TypesFile& file, Diagnostics& diagnostics)
        : file_(file), types_(file.types), diagnostics_(diagnostics), known_(file.types.size()) {}

    void bind(const std::vector<TypeNameUse>& uses) {
        for (const TypeDefinition& definition : file_.definitions) enter(definition);
        for (const TypeNameUse& use : uses) {
            if (!known_[use.name] && !diagnostics_.full()) supply(use);
        }
        if (diagnostics_.has_errors()) return;
        std::vector<bool> is_visited(known_.size());
        for (const TypeNameUse& use : uses) follow(use.name, is_visited);
        for (const TypeDefinition& definition : file_.definitions) follow(definition.name, is_visited);
    }

private:
    void enter(const TypeDefinition& definition) {
        std::optional<TypeDefinition>& known = known_[definition.name];
        if (!known) {
            known = definition;
            return;
        }
        diagnostics_
            .error("redefinition", definition.span,
                   fmt::format("{} is defined twice", quote(types_[definition.name].text)))
            .note("the first definition is here", known->span)
            .note("if this is a question, start it with ?");
    }

    // As in C++, `list` and `struct list` may stand for each other where only one of them is defined.
    std::optional<TypeNumber> other_spelling(const std::string& name) const {
        const std::size_t space = name.find(' ');
        const std::vector<std::string> spellings = space == std::string::npos
                                                       ? std::vector{"struct " + name, "union " + name}
                                                       : std::vector{name.substr(space + 1)};
        for (const std::string& spelling : spellings) {
            const std::optional<TypeNumber> other = types_.named(spelling);
            if (!other) continue;
            const std::optional<TypeDefinition>& definition = known_[*other];
            if (definition && types_[definition->body].has_members()) return other;
        }
        return std::nullopt;
    }

    void supply(const TypeNameUse& use) {
        const std::string& name = types_[use.name].text;
        if (is_predefined_type(name)) return types_.make_base(use.name);
        const std::optional<TypeNumber> other = other_spelling(name);
        // An unknown name gets an entry too, so that it is reported once.
        known_[use.name] = {use.name, other.value_or(use.name), use.span};
        if (other) return;
        NearestName nearest(name);
        for (const TypeDefinition& definition : file_.definitions)
            nearest.consider(types_[definition.name].text);
        for (const char* base : {"char", "short", "int", "long", "float", "double", "void", "string", "bool"})
            nearest.consider(base);
        diagnostics_.error("undeclared", use.span, fmt::format("the type {} is not defined", quote(name)))
            .note(nearest.hint().value_or(
                "a definition is like A = struct { int a; } or struct a { int x; };"));
    }

    // Goes from name to name until it meets a type, or a name that it has met before.
    void follow(TypeNumber name, std::vector<bool>& is_visited) {
        std::vector<TypeDefinition> chain;
        while (const std::optional<TypeDefinition>& definition = known_[name]) {
            if (is_visited[name]) break;
            is_visited[name] = true;
            chain.push_back(*definition);
            name = definition->body;
        }
        const auto circle = std::find_if(chain.begin(), chain.end(),
                                         [&](const TypeDefinition& each) { return each.name == name; });
        if (circle != chain.end()) {
            diagnostics_
                .error("circular", circle->span,
                       fmt::format("the definition of {} only leads back to its own name",
                                   quote(types_[name].text)))
                .note("a type may contain itself only inside a struct, a pointer, an array or a function");
        }
        for (auto each = chain.rbegin(); each != chain.rend(); ++each) types_.define(each->name, each->body);
    }

    const TypesFile& file_;
    TypeTable& types_;
    Diagnostics& diagnostics_;
    std::vector<std::optional<TypeDefinition>> known_;
};

}  // namespace

std::optional<TypesFile> read_types_file(std::string_view text, Diagnostics& diagnostics) {
    TypesFile file;
    TypeTokens tokens(text, diagnostics);
    TypeParser parser(tokens, file.types);
    while (!tokens.is_at_end()) read_statement(tokens, parser, file);
    if (tokens.has_failed()) return std::nullopt;
    file.definitions = parser.definitions();
    file.has_qualifiers = tokens.has_dropped_qualifier();
    TypeNameBinder(file, diagnostics).bind(parser.uses());
    if (diagnostics.has_errors()) return std::nullopt;
    return file;
}

std::optional<TypeQuery> read_type_query(std::string_view text, TypeTable& types) {
    Diagnostics unheard;
    TypeTokens tokens(text, unheard);
    TypeParser parser(tokens, types);
    tokens.accept("?");
    const TypeQuery query = parser.query();
    const bool is_query = tokens.is_at_end() && !tokens.has_failed() && parser.definitions().empty();
    return is_query ? std::optional(query) : std::nullopt;
}

}  // namespace rcma::lab
