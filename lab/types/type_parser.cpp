#include "lab/types/type_parser.hpp"

#include <fmt/core.h>

#include <set>

#include "lab/steps/wording.hpp"
#include "lab/types/base_types.hpp"

namespace rcma::lab {
namespace {

constexpr const char* member_hint = "a member is a type and a name, as in int a; or R (R) f;";
constexpr const char* definition_hint =
    "a definition is like A = int*, typedef int* A; or struct a { int x; }; and a question starts with ?";

}  // namespace

TypeNumber TypeParser::type() {
    const TypeNumber start = specifier();
    return layered(start, declarator(false).layers);
}

TypeQuery TypeParser::query() {
    const TypeNumber left = type();
    const std::string sign = tokens_.peek().text;
    if (sign != "=" && sign != "≤" && sign != "≥")
        tokens_.fail_expecting("'=' or '<='", "a question is like ? A = B or ? S <= R");
    tokens_.take();
    const TypeNumber right = type();
    if (sign == "≥") return {right, left, TypeRelation::subtype};
    return {left, right, sign == "=" ? TypeRelation::equal : TypeRelation::subtype};
}

void TypeParser::definition() {
    if (tokens_.accept("typedef")) return type_definitions();
    if (tokens_.is_at_name()) {
        const TypeToken& name = tokens_.take();
        tokens_.expect("=", definition_hint);
        return define(name, type());
    }
    if (!(tokens_.is_at("struct") || tokens_.is_at("union")) || !tokens_.is_at_name(1))
        return tokens_.fail_expecting("a definition or a question", definition_hint);
    struct_or_union();
}

void TypeParser::type_definitions() {
    // The lecture also writes `typedef A t`, with the name first.
    if (tokens_.is_at_name() && is_at_keyword_type(1) && !tokens_.peek(1).starts_line) {
        const TypeToken& name = tokens_.take();
        return define(name, type());
    }
    const TypeNumber start = specifier();
    do {
        Declarator declared = declarator(true);
        if (!declared.name) return tokens_.fail_expecting("the name of the new type", definition_hint);
        define(*declared.name, layered(start, std::move(declared.layers)));
    } while (tokens_.accept(","));
}

void TypeParser::define(const TypeToken& name, TypeNumber body) {
    definitions_.push_back({types_.add({TypeTerm::Kind::name, name.text}), body, name.span});
}

std::vector<TypeDefinition> TypeParser::definitions() const {
    std::vector<TypeDefinition> sorted = definitions_;
    std::sort(sorted.begin(), sorted.end(), [](const TypeDefinition& one, const TypeDefinition& other) {
        return one.span.begin < other.span.begin;
    });
    return sorted;
}

bool TypeParser::is_at_keyword_type(std::size_t ahead) const {
    return tokens_.is_at("{", ahead) || tokens_.peek(ahead).kind == TypeToken::Kind::keyword;
}

// Tells `R (R) f`, where the first name is a type, from `f(R)`.
bool TypeParser::is_at_named_member() const {
    if (!tokens_.is_at_name()) return false;
    std::size_t ahead = 1;
    for (int open = 0; tokens_.peek(ahead).kind != TypeToken::Kind::end; ++ahead) {
        if (tokens_.is_at("(", ahead) || tokens_.is_at("[", ahead)) {
            ++open;
        } else if (open == 0) {
            break;
        } else if (tokens_.is_at(")", ahead) || tokens_.is_at("]", ahead)) {
            --open;
        }
    }
    return tokens_.is_at("*", ahead) || (tokens_.is_at_name(ahead) && !tokens_.peek(ahead).starts_line);
}

TypeNumber TypeParser::specifier() {
    if (tokens_.is_at("struct") || tokens_.is_at("union") || tokens_.is_at("{")) return struct_or_union();
    if (is_base_type_word(tokens_.peek().text)) return base_type();
    if (tokens_.is_at("enum")) {
        tokens_.fail("unsupported", tokens_.peek().span, "the lecture's types have no enum",
                     "write int instead");
    } else if (!tokens_.is_at_name()) {
        tokens_.fail_expecting("a type", "a type is like int, A*, int[], R (R) or struct { int a; }");
    }
    const TypeToken& name = tokens_.take();
    return use(name.text, name.span);
}

TypeNumber TypeParser::base_type() {
    const Span first = tokens_.peek().span;
    std::vector<std::string> words;
    while (is_base_type_word(tokens_.peek().text)) words.push_back(tokens_.take().text);
    const std::optional<std::string> name = base_type_of(words);
    if (!name) {
        tokens_.fail("syntax", tokens_.span_from(first),
                     fmt::format("{} is no type", quote(joined(words, " "))),
                     "a base type is like int, unsigned long or long double");
    }
    return types_.add({TypeTerm::Kind::base, name.value_or("int")});
}

TypeNumber TypeParser::struct_or_union() {
    const TypeTerm::Kind kind =
        tokens_.is_at("union") ? TypeTerm::Kind::union_type : TypeTerm::Kind::structure;
    if (tokens_.is_at("{")) return members(kind);
    const TypeToken& keyword = tokens_.take();
    if (!tokens_.is_at_name()) return members(kind);
    const TypeToken& tag = tokens_.take();
    const TypeToken name{tag.kind, keyword.text + " " + tag.text, join(keyword.span, tag.span)};
    if (tokens_.is_at("{")) define(name, members(kind));
    return use(name.text, name.span);
}

TypeNumber TypeParser::members(TypeTerm::Kind kind) {
    descend();
    tokens_.expect("{", "a struct is like struct { int a; } or struct list");
    TypeTerm term{kind};
    std::set<std::string> names;
    std::optional<TypeNumber> shared;  // In `int a, b` the second member has the specifier of the first.
    while (!tokens_.is_at("}") && !tokens_.is_at("?") && !tokens_.is_at_end()) {
        const TypeNumber start = shared ? *shared : specifier();
        Declarator member = declarator(true);
        if (!member.name) {
            tokens_.fail_expecting("the name of a member", member_hint);
            break;
        }
        if (!names.insert(member.name->text).second) {
            tokens_.fail("redefinition", member.name->span,
                         fmt::format("there are two members named {}", quote(member.name->text)),
                         "rename one");
        }
        term.parts.push_back({member.name->text, layered(start, std::move(member.layers))});
        shared.reset();
        if (tokens_.accept(",")) {
            if (!is_at_keyword_type() && !is_at_named_member()) shared = start;
        } else if (!tokens_.accept(";") && !tokens_.is_at("}") && !tokens_.peek().starts_line) {
            tokens_.fail_expecting("';'", member_hint);
        }
    }
    tokens_.expect("}", "each { needs its }");
    --depth_;
    return types_.add(std::move(term));
}

TypeNumber TypeParser::use(const std::string& name, Span span) {
    uses_.push_back({types_.add({TypeTerm::Kind::name, name}), span});
    return uses_.back().name;
}

TypeParser::Declarator TypeParser::declarator(bool may_have_name) {
    const auto append = [](std::vector<TypeTerm>& layers, const std::vector<TypeTerm>& more) {
        layers.insert(layers.end(), more.begin(), more.end());
    };
    const auto is_at_arguments = [&] { return tokens_.is_at("(") && !tokens_.is_at("*", 1); };
    std::vector<TypeTerm> layers;
    while (tokens_.is_at("*") || tokens_.is_at("[") || is_at_arguments()) {
        if (tokens_.accept("*")) {
            layers.push_back({TypeTerm::Kind::pointer});
        } else {
            append(layers, is_at_arguments() ? std::vector{arguments()} : lengths());
        }
        if (layers.size() > max_type_height) refuse_depth();
    }
    Declarator inner;
    if (tokens_.accept("(")) {
        descend();
        inner = declarator(may_have_name);
        tokens_.expect(")", "a pointer to a function is like R (*f)(R) or R (R)* f");
        --depth_;
    } else if (may_have_name && tokens_.is_at_name()) {
        inner.name = tokens_.take();
    }
    // What stands behind the name is read outward from it, and what is in parentheses with it comes first.
    while (tokens_.is_at("[") || is_at_arguments()) {
        std::vector<TypeTerm> outer = is_at_arguments() ? std::vector{arguments()} : lengths();
        inner.layers.insert(inner.layers.begin(), outer.begin(), outer.end());
        if (inner.layers.size() > max_type_height) refuse_depth();
    }
    append(layers, inner.layers);
    return {std::move(layers), std::move(inner.name)};
}

// As in C, int[2][3] has two elements, each of which is an int[3].
std::vector<TypeTerm> TypeParser::lengths() {
    std::vector<TypeTerm> arrays;
    while (tokens_.accept("[")) {
        const std::string& next = tokens_.peek().text;
        const bool has_length =
            !next.empty() && next.front() != '0' && next.find_first_not_of("0123456789") == std::string::npos;
        arrays.push_back({TypeTerm::Kind::array, has_length ? tokens_.take().text : ""});
        tokens_.expect("]", "an array is like int[] or int[10], with a positive decimal length");
        if (arrays.size() > max_type_height) refuse_depth();
    }
    std::reverse(arrays.begin(), arrays.end());
    return arrays;
}

TypeTerm TypeParser::arguments() {
    descend();
    tokens_.take();
    TypeTerm function{TypeTerm::Kind::function};
    if (tokens_.is_at("void") && tokens_.is_at(")", 1)) tokens_.take();
    for (bool has_more = !tokens_.is_at(")"); has_more; has_more = tokens_.accept(",")) {
        if (tokens_.is_at("...")) {
            tokens_.fail("unsupported", tokens_.peek().span,
                         "a function must have a fixed number of arguments", "list their types");
        }
        const TypeNumber start = specifier();
        function.parts.push_back({"", layered(start, declarator(true).layers)});
    }
    tokens_.expect(")", "a function is like int (char, double)");
    --depth_;
    return function;
}

TypeNumber TypeParser::layered(TypeNumber type, std::vector<TypeTerm> layers) {
    for (TypeTerm& layer : layers) {
        layer.parts.insert(layer.parts.begin(), {"", type});
        type = types_.add(std::move(layer));
    }
    if (types_.height(type) > max_type_height) refuse_depth();
    return type;
}

void TypeParser::descend() {
    if (++depth_ > max_type_height) refuse_depth();
}

void TypeParser::refuse_depth() {
    tokens_.fail("limit", tokens_.peek().span,
                 fmt::format("this type is nested more deeply than the limit of {} levels", max_type_height),
                 "give a part of it a name");
}

}  // namespace rcma::lab
