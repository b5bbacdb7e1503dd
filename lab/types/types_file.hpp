// A .types file: definitions, and questions about them.
#pragma once

#include "lab/types/type_parser.hpp"

namespace rcma::lab {

constexpr std::size_t max_type_questions = 5000;

struct TypesFile {
    struct AskedQuery {
        TypeQuery query;
        Span span;
    };

    TypeTable types;
    std::vector<TypeDefinition> definitions;
    std::vector<AskedQuery> questions;
    bool has_qualifiers = false;
};

// Gives nothing if it has reported an error. A name may be used before its definition.
std::optional<TypesFile> read_types_file(std::string_view text, Diagnostics& diagnostics);

// Reads a text that is one query, and adds its types. Gives nothing for any other text.
std::optional<TypeQuery> read_type_query(std::string_view text, TypeTable& types);

}  // namespace rcma::lab
