// Reads an answer about S- and L-attribution: the verdicts, offences, and perhaps the kinds of the
// attributes.
#pragma once

#include "lab/marking/attributes/attribute_answers.hpp"

namespace rcma::lab {

struct StatedAttribution {
    struct Kind {
        OwnedAttribute attribute;
        bool is_inherited = false;
        Span span;
    };

    std::vector<Kind> kinds;
    std::vector<StatedVerdict> s_verdicts;
    std::vector<StatedVerdict> l_verdicts;
    std::vector<StatedRulePart> offences;
};

// Gives true for a spelling of "inherited", and false for one of "synthesised".
std::optional<bool> inheritance_in(std::string_view word);

StatedAttribution read_stated_attribution(const AttributeSystem& system, std::string_view text,
                                          Diagnostics& diagnostics);

}  // namespace rcma::lab
