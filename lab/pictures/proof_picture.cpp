// Proof trees, which grow upward from their conclusions. Several stand one below the other.

#include "lab/pictures/sheet.hpp"
#include "picture/layout/proof_layout.hpp"

namespace rcma::lab {
namespace {

constexpr float proof_row_height = 27;
constexpr float proof_margin = 8;
constexpr float premise_gap = 14;
constexpr float rule_gap = 4;

float rule_width(const Forest::Node& node) {
    float width = 0;
    for (const Phrase& note : node.notes) width += rule_gap + text_width(note.text, Lettering::small);
    return width;
}

// The name of a rule stands beside its bar. An axiom has no premises, so there it stands above the bar
// instead, as one more box, which makes a proof much narrower.
class ProofDrawing {
public:
    ProofDrawing(const Forest& forest, std::size_t root, std::size_t end)
        : nodes_(forest.nodes.data() + root, end - root), rule_boxes_(nodes_.size()) {
        std::vector<ProofBox> boxes;
        for (const Forest::Node& node : nodes_) {
            RCMA_ASSERT(node.parent.value_or(root) >= root, "the nodes of one proof follow each other");
            boxes.push_back({text_width(node.label.text), 0, node.parent.value_or(root) - root});
            if (node.parent) boxes[*node.parent - root].rule_width = rule_width(forest.nodes[*node.parent]);
        }
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            if (boxes[node].rule_width > 0 || nodes_[node].notes.empty()) continue;
            rule_boxes_[node] = boxes.size();
            boxes.push_back({rule_width(nodes_[node]), 0, node});
        }
        layout_ = lay_out_proof(boxes, proof_row_height, premise_gap);
    }

    Point size() const { return layout_.size; }

    void draw_on(Sheet& sheet, Point corner) const {
        for (std::size_t number = 0; number < nodes_.size(); ++number) {
            const Forest::Node& node = nodes_[number];
            const ProofLayout::Step& step = layout_.steps[number];
            const Rect conclusion = step.conclusion.moved(corner);
            sheet.write({conclusion.x, conclusion.centre().y}, node.label);
            // A query that no rule has been applied to yet has no bar.
            if (node.notes.empty() || node.notes.front().mark == Mark::hidden) continue;
            Point at{corner.x + step.bar_right, conclusion.y};
            sheet.add(Line{{{corner.x + step.bar_left, at.y}, at}, Ink::faint});
            if (const std::optional<std::size_t> box = rule_boxes_[number])
                at = {corner.x + layout_.steps[*box].conclusion.x - rule_gap / 2,
                      at.y - phrase_height / 2 - 1};
            for (const Phrase& note : node.notes) {
                at.x += rule_gap;
                sheet.write(at, note, Lettering::small, Ink::faint);
                at.x += text_width(note.text, Lettering::small);
            }
        }
    }

private:
    std::span<const Forest::Node> nodes_;
    std::vector<std::optional<std::size_t>> rule_boxes_;  // Only an axiom has one.
    ProofLayout layout_;
};

}  // namespace

FigurePicture draw_proofs(const Forest& forest, const PictureWishes& wishes) {
    Sheet sheet(wishes);
    Point size;
    for (std::size_t root = 0, end = 1; root < forest.nodes.size(); root = end++) {
        while (end < forest.nodes.size() && forest.nodes[end].parent) ++end;
        const ProofDrawing proof(forest, root, end);
        proof.draw_on(sheet, {proof_margin, size.y});
        size = {std::max(size.x, proof.size().x), size.y + proof.size().y + proof_margin};
    }
    return sheet.finish({size.x + 2 * proof_margin, size.y});
}

}  // namespace rcma::lab
