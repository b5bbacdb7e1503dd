// A figure's picture while it is being drawn. It knows how marks look, and keeps the meanings of the parts.
#pragma once

#include <span>

#include "lab/pictures/figure_picture.hpp"

namespace rcma::lab {

constexpr float phrase_height = 20;

struct Look {
    Ink text = Ink::text;
    Ink fill = Ink::none;
    Ink edge = Ink::none;  // A part that is not marked has none.
};

Look look_of(Mark mark);

// The node hangs on its parent so far. A faint leaf in the line of the word has not been derived yet.
bool has_branch(const Forest& forest, std::size_t node);

// Hidden phrases count, so that a figure keeps its size from step to step.
float width_of(std::span<const Phrase> phrases);

// Breaks between phrases, so that each line fits the width if it can.
std::vector<std::span<const Phrase>> wrapped(std::span<const Phrase> phrases, float width);

class Sheet {
public:
    explicit Sheet(const PictureWishes& wishes) : wishes_(wishes) {}

    const std::optional<Point>& room() const { return wishes_.room; }
    bool is_pointed_at(const Phrase& phrase) const;
    Look look_of(const Phrase& phrase) const;

    template <typename Form>
    void add(Form form) {
        drawn_.picture.add(std::move(form));
    }
    // What ends before this x is the heading of a table's row.
    void end_headings_at(float x) { headings_end_ = x; }
    // Lets the user point at the area, and keeps it in view if the step is about it.
    void claim(Rect area, const Phrase& phrase);
    // Draws the phrase with its mark behind it. `at` is its left end, in the middle of the line. A phrase
    // without a mark has the ink `plain`.
    void write(Point at, const Phrase& phrase, Lettering lettering = Lettering::plain, Ink plain = Ink::text);
    void write(Point at, std::span<const Phrase> phrases, Ink plain = Ink::text);
    // Draws a box in the look of the phrase, and claims it.
    void frame(Rect area, const Phrase& phrase, float radius);

    FigurePicture finish(Point size);

private:
    void add_mark(const Box& box);

    const PictureWishes& wishes_;
    FigurePicture drawn_;
    Mark focus_mark_ = Mark::none;
    float headings_end_ = 0;
    std::optional<std::size_t> last_mark_;  // This is a place among the elements.
};

FigurePicture draw(const Table& table, const PictureWishes& wishes);
FigurePicture draw(const Listing& listing, const PictureWishes& wishes);
FigurePicture draw(const Forest& forest, const PictureWishes& wishes);
FigurePicture draw_attributed(const Forest& forest, const PictureWishes& wishes);
FigurePicture draw(const StateGraph& graph, GraphLayouts& layouts, const PictureWishes& wishes);
FigurePicture draw_proofs(const Forest& forest, const PictureWishes& wishes);

}  // namespace rcma::lab
