// A .translation file: an expression or statements, with `%env x=1, y=2` for ρ and `%first 3` for i.
#pragma once

#include "debugger/explain/derivation.hpp"
#include "lab/steps/question.hpp"

namespace rcma::course {

constexpr std::size_t max_translation_size = 2000;

// The fragment's code, which has a derivation.
class TranslatedFragment {
public:
    explicit TranslatedFragment(std::shared_ptr<const Program> program);

    const Program& program() const { return *program_; }
    const ProgramIndex& index() const { return index_; }

    // Gives "ρ = {x ↦ R1, y ↦ R2}".
    std::string environment() const;
    // Gives "code_R^4 y * 3 ρ".
    std::string left_side(debug::Index node) const;
    // Gives the application whose equation shows the instruction.
    debug::Index equation_of(Address address) const;
    // Gives the labels that stand before the instruction, such as "A: B:".
    std::string labels_at(Address address) const;

private:
    std::shared_ptr<const Program> program_;
    ProgramIndex index_;
};

using SharedFragment = std::shared_ptr<const TranslatedFragment>;

// Unfolds one template after the other.
lab::Built translation_steps(const SharedFragment& fragment);
lab::Asked translation_question(const SharedFragment& fragment);

}  // namespace rcma::course
