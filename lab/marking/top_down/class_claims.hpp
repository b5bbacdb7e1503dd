// Where an answer says that the grammar is in a class such as LL(1), or that it is not.
#pragma once

#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

struct GrammarClassClaim {
    bool holds = false;
    Span span;
};

// Takes lines such as "no", "LL(1): yes" and "The grammar is not LL(1)" out of those of the answer. It also
// gives the sentences that make such a claim, which answer_lines() has left out.
std::vector<GrammarClassClaim> take_class_claims(std::string_view answer, std::vector<AnswerLine>& lines,
                                                 std::string_view class_name);

// The reason says why the grammar is in the class, or why not.
std::optional<Mistake> wrong_class_claim(const std::vector<GrammarClassClaim>& claims,
                                         std::string_view class_name, bool holds, const std::string& reason);

}  // namespace rcma::lab
