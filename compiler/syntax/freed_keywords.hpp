// Boillat's MC has six keywords, so `int long;` is good MC. But an MC program may also use all of C, where
// `long` is a type. Both hold: a keyword of C is a name throughout a program that declares it as one in MC's
// own way, that is, right after `int`.
#pragma once

#include <bitset>

#include "compiler/syntax/token.hpp"

namespace rcma::compiler {

// Passes tokens on, with the freed keywords turned into names. Those of the built-in headers stay keywords.
class FreedKeywords final : public TokenSource {
public:
    FreedKeywords(TokenSource& source, const Sources& sources, FileIndex file);

    Token next() override;
    bool lacks_declarations() const override { return source_.lacks_declarations(); }

private:
    TokenSource& source_;
    const Sources& sources_;
    std::bitset<256> is_freed_;  // There is one bit for each TokenKind.
};

}  // namespace rcma::compiler
