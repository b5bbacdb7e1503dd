// Reads type expressions. The slides write a type from left to right and then the name, as in `R (R) f` and
// `int[] a`. C puts the name in the middle, as in `R (*f)(R)` and `int a[]`. One grammar takes both:
//
//   type       → specifier declarator
//   specifier  → base words | name | (struct | union) tag | (struct | union)? tag? { members }
//   declarator → (* | suffix)* (name | ( * declarator ))? suffix*
//   suffix     → [ length? ] | ( arguments )
#pragma once

#include "lab/types/type_table.hpp"
#include "lab/types/type_tokens.hpp"

namespace rcma::lab {

struct TypeDefinition {
    TypeNumber name = 0;
    TypeNumber body = 0;
    Span span;  // This is where the name stands.
};

struct TypeNameUse {
    TypeNumber name = 0;
    Span span;
};

class TypeParser {
public:
    TypeParser(TypeTokens& tokens, TypeTable& types) : tokens_(tokens), types_(types) {}

    TypeNumber type();
    TypeQuery query();
    // Reads `name = type`, a `typedef`, or `struct tag { … }`.
    void definition();

    // Both are in the order of the text. A struct with a tag is a definition wherever it stands.
    std::vector<TypeDefinition> definitions() const;
    const std::vector<TypeNameUse>& uses() const { return uses_; }

private:
    struct Declarator {
        // Each lacks its first part, which is the type that the ones before it have made.
        std::vector<TypeTerm> layers;
        std::optional<TypeToken> name;
    };

    void type_definitions();
    void define(const TypeToken& name, TypeNumber body);

    bool is_at_keyword_type(std::size_t ahead = 0) const;
    bool is_at_named_member() const;
    TypeNumber specifier();
    TypeNumber base_type();
    TypeNumber struct_or_union();
    TypeNumber members(TypeTerm::Kind kind);
    TypeNumber use(const std::string& name, Span span);

    Declarator declarator(bool may_have_name);
    std::vector<TypeTerm> lengths();
    TypeTerm arguments();
    TypeNumber layered(TypeNumber type, std::vector<TypeTerm> layers);

    void descend();
    void refuse_depth();

    TypeTokens& tokens_;
    TypeTable& types_;
    std::vector<TypeDefinition> definitions_;
    std::vector<TypeNameUse> uses_;
    int depth_ = 0;
};

}  // namespace rcma::lab
