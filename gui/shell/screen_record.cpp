#include "gui/shell/screen_record.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "text/assertion.hpp"

namespace rcma::gui {
namespace {

using Item = ScreenRecord::Item;

// Pieces that are further apart than so many pixels get a space between them.
constexpr float word_gap = 2;

// Joins pieces that stand side by side. There is at least one.
Item joined(std::vector<Item>::iterator first, std::vector<Item>::iterator end) {
    std::stable_sort(first, end, [](const Item& a, const Item& b) { return a.area.x < b.area.x; });
    Item line = *first;
    for (auto piece = first + 1; piece != end; ++piece) {
        if (piece->area.x > line.area.right() + word_gap) line.text += ' ';
        line.text += piece->text;
        line.area.width = std::max(line.area.width, piece->area.right() - line.area.x);
    }
    return line;
}

std::string row_of(std::string_view kind, Item item) {
    std::replace_if(
        item.text.begin(), item.text.end(), [](char each) { return each == '\t' || each == '\n'; }, ' ');
    return fmt::format("{}\t{}\t{:.0f}\t{:.0f}\t{:.0f}\t{:.0f}\t{}\n", kind, item.region, item.area.x,
                       item.area.y, item.area.width, item.area.height, item.text);
}

}  // namespace

void ScreenRecord::add_control(std::string_view name, Rect area) {
    RCMA_ASSERT(!open_regions_.empty(), "every control lies in a region");
    controls_.push_back({open_regions_.back(), std::string(name), area});
}

void ScreenRecord::add_text(std::string_view text, Rect area, bool is_cut) {
    RCMA_ASSERT(!open_regions_.empty(), "all text lies in a region");
    pieces_.push_back({open_regions_.back(), std::string(text), area, is_cut});
}

std::vector<Item> ScreenRecord::lines() const {
    std::vector<Item> pieces = pieces_;
    std::stable_sort(pieces.begin(), pieces.end(), [](const Item& a, const Item& b) {
        return a.region != b.region ? a.region < b.region : a.area.centre().y < b.area.centre().y;
    });
    std::vector<Item> found;
    for (auto first = pieces.begin(); first != pieces.end();) {
        // A piece is on the same line as the first if its middle is no lower than that one's bottom.
        const auto end = std::find_if(first + 1, pieces.end(), [&](const Item& each) {
            return each.region != first->region || each.area.centre().y > first->area.bottom();
        });
        found.push_back(joined(first, end));
        first = end;
    }
    return found;
}

std::string ScreenRecord::table() const {
    std::string rows;
    for (const Item& control : controls_) rows += row_of("control", control);
    for (const Item& line : lines()) rows += row_of("text", line);
    return rows;
}

}  // namespace rcma::gui
