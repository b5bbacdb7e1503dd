// Trees whose nodes have their attributes in boxes beside them, and arrows between those.

#include <algorithm>
#include <cmath>

#include "lab/pictures/sheet.hpp"
#include "picture/layout/tree_layout.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr float attributed_margin = 8;
constexpr float box_line_height = 15;
constexpr float box_gap = 4;
// Arrows between the boxes of one level bend at most so far above or below it.
constexpr float highest_arc = 26;
constexpr Point attributed_gap{18, 48};
constexpr Point gap_between_trees{44, 16};
constexpr float usual_row_width = 860;

// A note such as "val = 12" has its value under its name, which keeps a row of boxes short.
std::vector<std::string_view> box_lines(std::string_view note) {
    constexpr std::string_view sign = " = ";
    const std::size_t at = note.find(sign);
    if (at == std::string_view::npos) return {note};
    return {note.substr(0, at), note.substr(at + sign.size())};
}

Point box_size(const Phrase& note) {
    Point size{32, 5};
    for (const std::string_view line : box_lines(note.text))
        size = {std::max(size.x, text_width(line, Lettering::small) + 8), size.y + box_line_height};
    return size;
}

float label_width(const Forest::Node& node) {
    return text_width(node.label.text) + 10;
}

class AttributedPainter {
public:
    AttributedPainter(const Forest& forest, const PictureWishes& wishes) : forest_(forest), sheet_(wishes) {
        for (const Forest::Node& node : forest.nodes) {
            for (const Phrase& note : node.notes) row_height_ = std::max(row_height_, box_size(note).y);
        }
    }

    FigurePicture paint() {
        lay_out();
        for (std::size_t node = 0; node < rows_.size(); ++node) paint_branch(node);
        for (std::size_t node = 0; node < rows_.size(); ++node) paint_node(node);
        // The arrows that stand out come last, so that no other lies over them.
        for (const bool stands_out : {false, true}) {
            for (const Forest::Arrow& arrow : forest_.arrows) {
                if (arrow.look.mark != Mark::hidden &&
                    (sheet_.look_of(arrow.look).edge != Ink::none) == stands_out)
                    paint_arrow(arrow);
            }
        }
        for (std::size_t node = 0; node < rows_.size(); ++node) claim_label(node);
        return sheet_.finish(size_);
    }

private:
    float row_width(const Forest::Node& node) const {
        float width = label_width(node);
        for (const Phrase& note : node.notes) width += box_gap + box_size(note).x;
        return width;
    }

    // The trees follow each other as words do, and go on in the next line where the room ends.
    void lay_out() {
        const float width = sheet_.room() ? sheet_.room()->x : usual_row_width;
        Point corner{attributed_margin, attributed_margin};
        for (std::size_t begin = 0, end = 0; begin < forest_.nodes.size(); begin = end) {
            std::vector<TreeBox> boxes;
            for (; end < forest_.nodes.size() && (end == begin || forest_.nodes[end].parent); ++end) {
                const Forest::Node& node = forest_.nodes[end];
                boxes.push_back({{row_width(node), row_height_}, node.parent.value_or(begin) - begin});
            }
            const TreeLayout layout = lay_out_tree(boxes, attributed_gap);
            if (begin > 0 && corner.x + layout.size.x + attributed_margin > width)
                corner = {attributed_margin, size_.y + gap_between_trees.y};
            for (const Rect& box : layout.boxes) rows_.push_back(box.moved(corner));
            size_ = {std::max(size_.x, corner.x + layout.size.x + attributed_margin),
                     std::max(size_.y, corner.y + layout.size.y + highest_arc)};
            corner.x += layout.size.x + gap_between_trees.x;
        }
    }

    Rect label_area(std::size_t node) const {
        return {rows_[node].x, rows_[node].y, label_width(forest_.nodes[node]), row_height_};
    }

    Rect box_area(Forest::Place place) const {
        const std::vector<Phrase>& notes = forest_.nodes[place.node].notes;
        float x = label_area(place.node).right() + box_gap;
        for (std::size_t note = 0; note < place.note; ++note) x += box_size(notes[note]).x + box_gap;
        return {x, rows_[place.node].y, box_size(notes[place.note]).x, row_height_};
    }

    // The branches are broad and pale, so that nobody takes one for an arrow.
    void paint_branch(std::size_t node) {
        const std::optional<std::size_t> parent = forest_.nodes[node].parent;
        if (!parent || !has_branch(forest_, node)) return;
        const Rect above = label_area(*parent);
        const Rect below = label_area(node);
        sheet_.add(Line{{{above.centre().x, above.bottom()}, {below.centre().x, below.y}},
                        Ink::rule,
                        false,
                        Stroke::thick});
    }

    void paint_node(std::size_t number) {
        const Forest::Node& node = forest_.nodes[number];
        if (node.label.mark == Mark::hidden) return;
        const Look look = sheet_.look_of(node.label);
        const Rect label = label_area(number);
        sheet_.add(Box{label, look.fill == Ink::none ? Ink::desk : look.fill, look.edge, Stroke::thin,
                       phrase_height / 2});
        sheet_.add(Text{label.centre(), node.label.text, look.text, Lettering::plain, Align::centre});
        for (std::size_t index = 0; index < node.notes.size(); ++index)
            paint_box(node.notes[index], box_area({number, index}));
    }

    void paint_box(const Phrase& note, Rect area) {
        if (note.mark == Mark::hidden) return;
        sheet_.frame(area, note, 2);
        const std::vector<std::string_view> lines = box_lines(note.text);
        Point at = area.centre() - Point{0, static_cast<float>(lines.size() - 1) * box_line_height / 2};
        for (const std::string_view& line : lines) {
            const Ink ink = &line == &lines.back() ? sheet_.look_of(note).text : Ink::faint;
            sheet_.add(Text{at, std::string(trimmed(line)), ink, Lettering::small, Align::centre});
            at.y += box_line_height;
        }
    }

    // A tree in which the step marks no box is still brought into view, by its marked root.
    void claim_label(std::size_t node) {
        Phrase label = forest_.nodes[node].label;
        const auto is_fault = [](const Forest::Arrow& arrow) { return arrow.look.mark == Mark::fault; };
        if (label.mark == Mark::path && std::none_of(forest_.arrows.begin(), forest_.arrows.end(), is_fault))
            label.mark = Mark::current;
        sheet_.claim(label_area(node), label);
    }

    // An arrow between two levels joins the sides that face each other. One between siblings bends above
    // them. Within a node the inherited attributes come first, so an arrow to the right stands for the tree
    // below it, and bends below. One to the left bends above, unless there is nothing above.
    void paint_arrow(const Forest::Arrow& arrow) {
        const Rect from = box_area(arrow.from);
        const Rect to = box_area(arrow.to);
        const bool is_level = from.y == to.y;
        const bool bends_below = arrow.from.node == arrow.to.node &&
                                 (arrow.from.note < arrow.to.note || !forest_.nodes[arrow.from.node].parent);
        const bool leaves_below = is_level ? bends_below : from.y < to.y;
        const bool arrives_below = is_level ? bends_below : from.y > to.y;
        // Each end leans towards the other, so that the arrows at one box do not meet in one point.
        const float span = to.centre().x - from.centre().x;
        const float lean = span == 0 && is_level ? -6 : std::clamp(span / 16, -8.0F, 8.0F);
        const Point start{from.centre().x + lean, leaves_below ? from.bottom() : from.y};
        const Point tip{to.centre().x - lean, arrives_below ? to.bottom() : to.y};
        const float reach = is_level ? std::min(highest_arc, 16 + std::abs(span) / 12) : attributed_gap.y / 2;
        const Point steer = tip + Point{is_level ? -lean / 2 : -span / 6, arrives_below ? reach : -reach};
        const Point end = tip + (steer - tip) * (head_length / std::hypot(steer.x - tip.x, steer.y - tip.y));
        const Ink edge = sheet_.look_of(arrow.look).edge;
        sheet_.add(Line{{start, start + Point{is_level ? lean / 2 : span / 6, leaves_below ? reach : -reach},
                         steer, end, tip},
                        edge == Ink::none ? Ink::faint : edge,
                        true,
                        edge == Ink::none ? Stroke::thin : Stroke::thick,
                        true});
    }

    const Forest& forest_;
    Sheet sheet_;
    float row_height_ = phrase_height;
    std::vector<Rect> rows_;  // Each node has the area of its label and its boxes.
    Point size_;
};

}  // namespace

FigurePicture draw_attributed(const Forest& forest, const PictureWishes& wishes) {
    return AttributedPainter(forest, wishes).paint();
}

}  // namespace rcma::lab
