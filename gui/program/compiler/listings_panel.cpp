// Two kinds of code for the same program, side by side, with the number of instructions in each.

#include <fmt/core.h>

#include "gui/program/compiler/phase_panels.hpp"
#include "gui/program/panels/remark.hpp"

namespace rcma::gui {
namespace {

using phases::Listing;
using phases::ListingRow;

constexpr float listing_row_height = 21;
constexpr float listing_head_height = 52;

class ListingsPanel : public PhasePanel {
public:
    ListingsPanel(Shell& shell, Inspection& inspection) : PhasePanel(shell, inspection, "Side by side") {}

    bool needs_heading(Rect /*place*/) const override { return false; }

private:
    struct Side {
        const char* name = nullptr;
        CodeKind kind = CodeKind::literal;
        std::optional<CodeKind> marked_kind;  // What follows was worked out for this listing.
        phases::CodeMarks marks{Span{}};
        std::size_t count = 0;
        std::size_t marked_count = 0;
        Scroll scroll;
    };

    bool shows_back_end() const override { return true; }

    void draw_phase(const PanelArea& area, News news) override {
        if (const auto reason = why_no_code(inspection())) return say(area.content, *reason);
        constexpr float gap = 24;
        const Rect left{area.content.x, area.content.y, (area.content.width - gap) / 2, area.content.height};
        const float middle = left.right() + gap / 2 + 3;
        canvas().draw(Line{{{middle, left.y + 4}, {middle, left.bottom() - 4}}, Ink::rule});
        draw_side(left_, left, news);
        draw_side(right_, left.moved({left.width + gap, 0}), news);
    }

    void draw_side(Side& side, Rect room, News news) {
        const ScreenRecord::Region region(canvas().record, side.name);
        const Listing& listing = inspection().back_end()->listing(side.kind);
        const Rect below{room.x, room.y + listing_head_height, room.width, room.height - listing_head_height};
        const Rect view = whole_rows(below, listing_row_height);
        if (std::exchange(side.marked_kind, side.kind) != side.kind || news.has_selection)
            mark(side, listing, view.height);
        draw_head(side, room, listing.problem.empty());
        if (!listing.problem.empty()) return say(below, listing.problem);
        if (below.height < listing_row_height) return;

        const auto count = static_cast<int>(listing.rows.size());
        side.scroll.update(canvas(), side.name, view, 0, count * double{listing_row_height});
        const int end = side.scroll.end_row(listing_row_height, view.height, count);
        int last_line = 0;
        for (int row = side.scroll.first_row(listing_row_height); row < end; ++row) {
            const Rect area{view.x, view.y + side.scroll.row_y(row, listing_row_height), view.width,
                            listing_row_height};
            draw_row(side, listing.rows[row], area, last_line);
        }
    }

    // Scrolls to the marked rows, unless the user has just clicked on one of them.
    void mark(Side& side, const Listing& listing, float view_height) {
        side.marks = phases::CodeMarks(inspection().selected_code());
        for (const ListingRow& row : listing.rows) {
            if (row.kind == ListingRow::Kind::instruction) side.marks.consider(row.span);
        }
        side.count = listing.instruction_count();
        side.marked_count = 0;
        double top = 0;
        double bottom = 0;
        for (std::size_t row = 0; row < listing.rows.size(); ++row) {
            if (!is_marked(side, listing.rows[row])) continue;
            bottom = static_cast<double>(row + 1) * listing_row_height;
            if (side.marked_count++ == 0) top = bottom - listing_row_height;
        }
        if (clicked_ == &side) {
            clicked_ = nullptr;
        } else if (side.marked_count > 0) {
            side.scroll.reveal(top, std::min(bottom, top + view_height), view_height, 2 * listing_row_height);
        }
    }

    static bool is_marked(const Side& side, const ListingRow& row) {
        return row.kind == ListingRow::Kind::instruction && side.marks.is_marked(row.span);
    }

    void draw_head(Side& side, Rect room, bool has_count) {
        const ButtonText chosen{
            .label = title_of(side.kind), .name = side.name, .tip = "Choose the kind of code"};
        chooser(canvas(), {room.x - 4, room.y, room.width, 26}, chosen, [&] {
            for (const CodeKind kind : code_kinds) {
                if (menu_item(canvas(), std::string(title_of(kind)), {}, true, kind == side.kind))
                    shell().later([&side, kind] { side.kind = kind; });
            }
        });
        if (!has_count) return;
        std::string text = grouped(side.count) + (side.count == 1 ? " instruction" : " instructions");
        if (side.marked_count > 0) text += fmt::format(", {} selected", grouped(side.marked_count));
        draw_remark(canvas(), {room.x + 3, room.y + 26, room.width, line_height}, {text, Ink::faint});
    }

    // An instruction has the number of its line of the source before it, where that changes.
    void draw_row(const Side& side, const ListingRow& row, Rect area, int& last_line) {
        constexpr float gutter_width = 30;
        const float y = area.centre().y;
        if (is_marked(side, row)) {
            canvas().fill(area, phases::selected_fill);
            canvas().fill({area.x, area.y, 3, area.height}, phases::selected_edge);
            canvas().name_control(area, "marked " + row.text);
        }
        const bool is_instruction = row.kind == ListingRow::Kind::instruction;
        const float x = area.x + gutter_width + (is_instruction ? 2 : 0.5F) * character_width();
        const std::string shown = fitted(row.text, area.right() - x);
        const Ink other_ink = row.kind == ListingRow::Kind::label ? Ink::keyword : Ink::faint;
        canvas().text({x, y}, shown, is_instruction ? Ink::text : other_ink);
        if (shown != row.text && canvas().hovers(area)) tooltip(canvas(), row.text);

        const Sources& sources = inspection().back_end()->sources();
        if (!is_instruction || !phases::is_users(row.span, sources)) return;
        const int line = sources.line_of(row.span);
        if (std::exchange(last_line, line) != line)
            canvas().text({area.x + gutter_width, y}, std::to_string(line), Ink::faint, Font::mono_small,
                          Align::right);
        canvas().name_control(area, row.text);
        if (!canvas().clicks(area) || inspection().program().has_errors()) return;
        change([this, &side, span = row.span] {
            clicked_ = &side;
            inspection().select(span);
        });
    }

    Side left_{.name = "left code", .kind = CodeKind::literal};
    Side right_{.name = "right code", .kind = CodeKind::optimised};
    const Side* clicked_ = nullptr;
};

}  // namespace

std::unique_ptr<Panel> listings_panel(Shell& shell, Inspection& inspection) {
    return std::make_unique<ListingsPanel>(shell, inspection);
}

}  // namespace rcma::gui
