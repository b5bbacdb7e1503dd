#include "gui/program/compiler/front_end.hpp"

#include "gui/program/program_files.hpp"

namespace rcma::gui {

// A whole translation does not keep its tokens, so the text is scanned once more. While it is being edited,
// the places of the new tokens would not fit the rest.
const std::vector<phases::ShownToken>& FrontEnd::tokens() {
    static const std::vector<phases::ShownToken> none;
    if (tokens_) return *tokens_;
    if (program_.is_stale()) return none;
    if (program_.language() == Language::assembly)
        return tokens_.emplace(phases::assembly_tokens(program_.file().buffer().text()));
    const Compilation scanned =
        translate_with_companions(program_.file(), program_.language(), rcma::Phase::tokens);
    tokens_ = scanned.analysis != nullptr ? phases::tokens_of(*scanned.analysis) : none;
    // After an error, the whole translation may have stopped before it came to a header.
    const int files = program_.compilation().sources->count();
    std::erase_if(*tokens_, [files](const phases::ShownToken& token) { return token.span.file >= files; });
    return *tokens_;
}

const phases::SyntaxTree* FrontEnd::tree() {
    if (analysis_ == nullptr) return nullptr;
    return tree_ ? &*tree_ : &tree_.emplace(*analysis_);
}

const phases::Names* FrontEnd::names() {
    if (analysis_ == nullptr) return nullptr;
    return names_ ? &*names_ : &names_.emplace(*tree());
}

}  // namespace rcma::gui
