// Reads an answer about strong acyclicity: the relations, the verdict, and perhaps a cycle.
#pragma once

#include "lab/attributes/strong_acyclicity.hpp"
#include "lab/marking/attributes/attribute_answers.hpp"

namespace rcma::lab {

struct StatedRelation {
    std::map<AttributePair, Span> pairs;
    Span span;
};

struct StatedAcyclicity {
    std::map<Symbol, StatedRelation> relations;
    std::vector<StatedVerdict> verdicts;
    std::vector<StatedRulePart> cycles;
};

// Gives false if it has reported an error.
bool add_stated_pairs(const AttributeSystem& system, Symbol symbol, AnswerPiece piece,
                      StatedRelation& relation, Diagnostics& diagnostics);

StatedAcyclicity read_stated_acyclicity(const AttributeSystem& system, std::string_view text,
                                        Diagnostics& diagnostics);

}  // namespace rcma::lab
