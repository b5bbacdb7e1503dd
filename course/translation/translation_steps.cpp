// The worked translation. Each step replaces one application by the right side of its template.

#include <fmt/core.h>

#include "course/translation/template_wording.hpp"
#include "course/translation/translation_file.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::course {
namespace {

using lab::Figure;
using lab::Mark;

class TranslationSteps : public lab::Construction {
public:
    explicit TranslationSteps(SharedFragment fragment)
        : fragment_(std::move(fragment)),
          program_(fragment_->program()),
          step_of_(program_.debug.nodes.size()) {
        std::vector<OutlineLine> waiting{{{Term::Kind::application, 0}}};
        while (!waiting.empty()) {
            const OutlineLine line = outline_.emplace_back(std::move(waiting.back()));
            waiting.pop_back();
            if (line.term.kind != Term::Kind::application) continue;
            const debug::Index node = line.term.node;
            unfolded_.push_back(outline_.size() - 1);
            step_of_[node] = unfolded_.size();
            const std::vector<Term> terms =
                terms_of(fragment_->index(), node, program_.debug.nodes[node].code);
            for (auto term = terms.rbegin(); term != terms.rend(); ++term)
                waiting.push_back({as_shown(*term), line.depth + 1, node});
        }
    }

    std::size_t last_step() const override { return unfolded_.size() + 1; }

    lab::Remark remark(std::size_t step) const override {
        if (step == 0) {
            return {lab::Remark::Kind::done,
                    fmt::format(
                        "The templates unfold {} from the outside in. The registers from R{} on are free.",
                        fragment_->left_side(0), program_.debug.nodes.front().i)};
        }
        if (step == last_step()) {
            return {lab::Remark::Kind::success,
                    fmt::format("Nothing is left to unfold, so the code is whole. It has {}.",
                                counted(program_.size(), "instruction"))};
        }
        const debug::Index node = outline_[unfolded_[step - 1]].term.node;
        const std::string idea = template_idea(program_.debug.nodes[node]);
        return {lab::Remark::Kind::done, fmt::format("{} has the form {}{}{}.", fragment_->left_side(node),
                                                     quote(program_.debug.nodes[node].construct.caption()),
                                                     idea.empty() ? "" : ": ", idea)};
    }

    std::vector<Figure> figures(const lab::Viewpoint& viewpoint) const override {
        const std::size_t focus = unfolded_[std::clamp<std::size_t>(viewpoint.step, 1, unfolded_.size()) - 1];
        return {derivation_figure(focus, viewpoint), code_figure(outline_[focus].term.address, viewpoint)};
    }

    std::optional<lab::Product> product() const override {
        return lab::Product{"rcma", assembly_text(program_)};
    }

private:
    struct OutlineLine {
        Term term;
        std::size_t depth = 0;
        debug::Index parent = debug::none;  // The line is a part of the right side of this application.
    };

    Term as_shown(const Term& term) const {
        if (term.kind != Term::Kind::application || !is_leaf_application(program_.debug, term.node))
            return term;
        return {Term::Kind::instruction, debug::none, term.address, instruction_text(program_, term.address)};
    }

    Mark mark_of_part(debug::Index parent, std::size_t step) const {
        if (parent == debug::none || step_of_[parent] < step) return Mark::none;
        return step_of_[parent] == step ? Mark::current : Mark::hidden;
    }

    lab::Meaning application_meaning(debug::Index node) const {
        const Span span = program_.debug.nodes[node].span;
        return {{lab::Subject::Kind::node, 0, node}, {}, span.file == main_file ? span : Span()};
    }

    lab::Meaning instruction_meaning(Address address) const {
        const Span span = application_meaning(program_.debug.instructions[address].node).span;
        return {{lab::Subject::Kind::position, address},
                {application_meaning(fragment_->equation_of(address)).subject},
                span};
    }

    lab::Phrase outline_phrase(const OutlineLine& line, std::size_t step) const {
        // A long sum is as deep as it is long, and would leave the page.
        constexpr std::size_t most_indented = 16;
        const std::string indent(2 * std::min(line.depth, most_indented), ' ');
        const Term& term = line.term;
        const Mark mark = mark_of_part(line.parent, step);
        if (term.kind == Term::Kind::label) return {indent + term.text + ":", {}, mark};
        if (term.kind == Term::Kind::instruction)
            return {indent + term.text, instruction_meaning(term.address), mark};
        const bool is_unfolded = step_of_[term.node] <= step;
        return {indent + fragment_->left_side(term.node), application_meaning(term.node),
                !is_unfolded                  ? mark
                : step_of_[term.node] == step ? Mark::path
                                              : Mark::faint};
    }

    Figure derivation_figure(std::size_t focus, const lab::Viewpoint& viewpoint) const {
        const lab::Excerpt excerpt = rows_around(focus, outline_.size(), viewpoint);
        lab::Listing listing;
        for (std::size_t line = excerpt.begin; line < excerpt.end; ++line)
            listing.lines.push_back({outline_phrase(outline_[line], viewpoint.step)});
        const std::string lines = excerpt.note("lines");
        return {"derivation", "Derivation", fragment_->environment() + (lines.empty() ? "" : "; " + lines),
                Figure::Place::main, std::move(listing)};
    }

    Figure code_figure(Address focus, const lab::Viewpoint& viewpoint) const {
        const bool ends_in_label = !fragment_->labels_at(program_.size()).empty();
        const lab::Excerpt excerpt =
            rows_around(focus, program_.code.size() + (ends_in_label ? 1 : 0), viewpoint);
        lab::Listing listing;
        for (auto address = static_cast<Address>(excerpt.begin); address < static_cast<Address>(excerpt.end);
             ++address) {
            Mark label_mark = Mark::hidden;
            for (const debug::Label* label : fragment_->index().labels.at(address)) {
                if (label_mark == Mark::hidden) label_mark = mark_of_part(label->node, viewpoint.step);
            }
            lab::Phrases& line = listing.lines.emplace_back();
            const std::string labels = fmt::format("{:<3} ", fragment_->labels_at(address));
            const Mark mark = address < program_.size()
                                  ? mark_of_part(fragment_->equation_of(address), viewpoint.step)
                                  : Mark::hidden;
            // Text leaves out what is hidden, so spaces stand in for a label that is yet to come.
            line.push_back(label_mark != Mark::hidden
                               ? lab::Phrase{labels, {}, label_mark}
                               : lab::Phrase{std::string(labels.size(), ' '),
                                             {},
                                             mark == Mark::hidden ? mark : Mark::none});
            if (address < program_.size())
                line.push_back({instruction_text(program_, address), instruction_meaning(address), mark});
        }
        return {"code", "Code", excerpt.note("lines"), Figure::Place::side, std::move(listing), true};
    }

    SharedFragment fragment_;
    const Program& program_;
    std::vector<OutlineLine> outline_;   // Below each application stands its right side.
    std::vector<std::size_t> unfolded_;  // Each step unfolds one of those lines.
    std::vector<std::size_t> step_of_;   // It is by the number of the node.
};

}  // namespace

lab::Built translation_steps(const SharedFragment& fragment) {
    return lab::build<TranslationSteps>(fragment);
}

}  // namespace rcma::course
