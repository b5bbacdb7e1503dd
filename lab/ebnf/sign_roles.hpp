// Decides which signs of a .ebnf file are operators. The lecture's own example has `+`, `*` and parentheses
// both as operators and as terminals, and no quotes:
//     E → T (+T)*     T → F (*F)*     F → (E)
#pragma once

#include "lab/grammar/reader_outline.hpp"

namespace rcma::lab {

enum class SignRole { symbol, bar, opening, closing, postfix };

class SignRoles {
public:
    SignRoles(const Outline& outline, Diagnostics& diagnostics);

    // The file puts its other signs in quotes, so those without are not terminals.
    bool quotes_its_signs() const { return quotes_its_signs_; }

    // Gives a role to each token, and warns where it has had to guess. The brackets that are operators match,
    // unless it has reported an error.
    std::vector<SignRole> of(const GrammarTokens& right);

private:
    struct Opening {
        std::size_t index = 0;
        bool has_bar = false;
    };

    SignRole role_of_postfix_sign(const GrammarTokens& right, const std::vector<SignRole>& roles);
    SignRole role_of_closing(const GrammarTokens& right, const Opening& opening, std::size_t index);
    bool are_operators(const GrammarToken& opening_bracket) const;
    void warn(Span span, const std::string& message, std::string hint);

    Diagnostics& diagnostics_;
    Names quoted_;
    bool quotes_its_signs_ = false;
    bool has_postfix_signs_ = false;
    Names reported_;
};

}  // namespace rcma::lab
