// Reads an answer that gives the attributes of a tree their values.
#pragma once

#include "lab/attributes/evaluation.hpp"
#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

struct StatedValues {
    struct Value {
        InstanceIndex instance = 0;
        AttributeValue value;
        Span span;
    };

    struct Flow {
        InstanceIndex from = 0;
        InstanceIndex to = 0;
        Span span;
    };

    std::vector<Value> values;
    std::vector<Flow> flows;  // The printed tree has these under it.
};

// The right value only tells which kind is meant, so that 1 may be true, and a string needs no quotes. It
// gives nothing if it has reported an error.
std::optional<AttributeValue> value_spelled(AnswerPiece piece, const AttributeValue& right,
                                            Diagnostics& diagnostics);

// A line is "3:E  val = 2, n = 1", or "val(3) = 2", or "E3.val = 2", or a table's row. With no node at all,
// an attribute is the root's.
StatedValues read_stated_values(const AttributeEvaluation& evaluation, std::string_view text,
                                Diagnostics& diagnostics);

}  // namespace rcma::lab
