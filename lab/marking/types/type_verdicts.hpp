// Reads the verdicts that an answer states about the questions of a .types file.
#pragma once

#include "lab/marking/answer_text.hpp"
#include "lab/types/topics/proved_types.hpp"

namespace rcma::lab {

struct StatedTypeVerdict {
    std::size_t question = 0;
    bool holds = false;
    Span span;
    std::optional<AnswerPiece> failing_query;
};

// The types that the answer writes are added to `types`, which is a copy of the file's.
std::vector<StatedTypeVerdict> read_type_verdicts(std::string_view text, const SharedTypes& proved,
                                                  const std::vector<std::size_t>& questions, TypeTable& types,
                                                  Diagnostics& diagnostics);

// Reads a query whose sign may be crossed out, as that of a failing one often is.
std::optional<TypeQuery> read_stated_query(std::string_view text, TypeTable& types);

// Gives the text with no spaces and with ≤ for <=, so that one which the lab has abbreviated can be compared.
std::string squeezed_query(std::string_view text);

}  // namespace rcma::lab
