// What joins the pictures of the phases: each part of them stands for a piece of the source.
#pragma once

#include <optional>

#include "picture/shapes.hpp"
#include "text/source.hpp"

namespace rcma::phases {

// `inner` lies within `outer`.
inline bool covers(Span outer, Span inner) {
    return outer.known() && outer.file == inner.file && outer.begin <= inner.begin && inner.end <= outer.end;
}

inline std::uint32_t length_of(Span span) {
    return span.end - span.begin;
}

// The span lies in one of the user's own files, and in none of the library's.
inline bool is_users(Span span, const Sources& sources) {
    return span.known() && !sources[span.file].built_in();
}

// Whatever is selected has these colours in every picture.
constexpr Ink selected_fill = Ink::fillC;
constexpr Ink selected_edge = Ink::accent;
constexpr float picture_margin = 6;

// What the user points at in a hotspot.
struct Piece {
    Span span;
    std::string hint;
    std::optional<std::size_t> node;  // In the picture of the tree, this is the node.
    bool is_fold = false;             // It stands for children of that node that are not shown.
};

class PhasePicture : public Picture {
public:
    void add_piece(Rect area, std::string title, Piece piece) {
        hotspots.push_back({area, std::move(title), pieces_.size()});
        pieces_.push_back(std::move(piece));
    }
    const Piece& piece_of(const Hotspot& hotspot) const { return pieces_[hotspot.id]; }

private:
    std::vector<Piece> pieces_;
};

// Says which lines of code belong to a selection: those that were made from a part of it. If there are none,
// as for a name that needs no instruction, it is those of the smallest piece around it.
class CodeMarks {
public:
    explicit CodeMarks(Span selection) : selection_(selection) {}

    // Every line must have been considered before any is asked about.
    void consider(Span line) {
        has_line_within_ = has_line_within_ || covers(selection_, line);
        if (covers(line, selection_) && (!around_.known() || length_of(line) < length_of(around_)))
            around_ = line;
    }
    bool is_marked(Span line) const {
        return has_line_within_ ? covers(selection_, line) : around_.known() && line == around_;
    }

private:
    Span selection_;
    Span around_;
    bool has_line_within_ = false;
};

}  // namespace rcma::phases
