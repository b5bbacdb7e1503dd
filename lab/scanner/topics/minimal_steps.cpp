// The minimal scanner: the usual minimisation for one scanner state after the other, and then the whole
// table.
#include <fmt/core.h>

#include <algorithm>

#include "lab/regular/topics/constructions.hpp"
#include "lab/scanner/topics/constructions.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"

namespace rcma::lab {
namespace {

class MinimalScannerSteps : public Construction {
public:
    MinimalScannerSteps(SharedScanner scanner, std::shared_ptr<const JointAutomaton> joint,
                        std::shared_ptr<const MinimalScanner> minimal)
        : scanner_(std::move(scanner)), joint_(std::move(joint)), minimal_(std::move(minimal)) {
        for (std::size_t part = 0; part < scanner_->states.size(); ++part) {
            parts_.push_back(*show_minimisation({joint_, &joint_->automaton.parts[part].dfa},
                                                {minimal_, &minimal_->minimisations[part]}));
            first_steps_.push_back(first_steps_.back() + parts_.back()->last_step() + 1);
        }
    }

    std::size_t last_step() const override { return first_steps_.back(); }

    Remark remark(std::size_t step) const override {
        if (step == last_step()) {
            return {.sentence = fmt::format("The table has {}, of {} before. It gives each state its action, "
                                            "and the state that each letter leads to.",
                                            amount(minimal_->automaton.rule_of.size(), "state"),
                                            joint_->sets.size())};
        }
        const std::size_t part = part_at(step);
        if (step > first_steps_[part]) return parts_[part]->remark(step - first_steps_[part]);
        return {.sentence = fmt::format(
                    "{} with one block for each Fᵢ, since their actions differ, and one for the other states "
                    "and the dead state ∅.",
                    parts_.size() == 1 ? "Start" : fmt::format("In {}, start", scanner_->states[part].name))};
    }

    std::vector<Figure> figures(const Viewpoint& viewpoint) const override {
        const bool is_result = viewpoint.step == last_step();
        const std::size_t part = is_result ? 0 : part_at(viewpoint.step);
        Viewpoint inner = viewpoint;
        inner.step = is_result ? parts_[part]->last_step() : viewpoint.step - first_steps_[part];
        std::vector<Figure> figures = parts_[part]->figures(inner);
        const ShownAutomaton shown = shown_scanner(*scanner_, minimal_->automaton, whole_number);
        for (Figure& figure : figures) {
            if (is_result && figure.place == Figure::Place::main)
                figure = shown.figure(figure.name, "Minimal scanner", viewpoint);
            if (figure.place == Figure::Place::side && parts_.size() > 1)
                figure.title += " in " + scanner_->states[part].name;
            if (is_result) figure.is_redundant_in_text = true;
        }
        figures.push_back(scanner_table(*scanner_, minimal_->automaton, shown,
                                        is_result ? Mark::none : Mark::hidden, viewpoint));
        figures.back().is_redundant_in_text = !is_result;
        return figures;
    }

private:
    // The minimisations have the lower numbers for their automata and blocks.
    static constexpr int whole_number = 3;

    std::size_t part_at(std::size_t step) const {
        return std::upper_bound(first_steps_.begin(), first_steps_.end(), step) - first_steps_.begin() - 1;
    }

    SharedScanner scanner_;
    std::shared_ptr<const JointAutomaton> joint_;
    std::shared_ptr<const MinimalScanner> minimal_;
    std::vector<std::shared_ptr<const Construction>> parts_;
    std::vector<std::size_t> first_steps_{0};  // The last one is that of the result.
};

}  // namespace

Built show_minimal_scanner(SharedScanner scanner, std::shared_ptr<const JointAutomaton> joint,
                           std::shared_ptr<const MinimalScanner> minimal) {
    return build<MinimalScannerSteps>(std::move(scanner), std::move(joint), std::move(minimal));
}

}  // namespace rcma::lab
