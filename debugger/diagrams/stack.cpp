// The picture of the stack. It grows upward, so it is laid out from the top cell down.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/stack_blocks.hpp"

namespace rcma {
namespace {

constexpr float marker_width = 33;  // The markers SP and FP stand left of the frames.
constexpr float arrow_width = 17;   // The arrows of the old FPs run down at their right.
constexpr float padding = 7;
constexpr float title_height = 25;
constexpr float block_gap = 6;
constexpr float block_foot = 3;  // A block reaches this far below its last row.

class StackLayout {
public:
    StackLayout(const RunView& run, Room room, int selected_depth, const OpenedArrays& opened)
        : machine_(run.machine),
          blocks_(stack_blocks(run, selected_depth, opened)),
          selected_depth_(selected_depth) {
        choose_sizes(room);
    }

    Diagram lay_out() {
        for (auto block = blocks_.rbegin(); block != blocks_.rend(); ++block) add_block(*block);
        if (blocks_.empty()) {
            picture_.add(Text{{picture_.width / 2, title_height / 2},
                              "The stack is empty.",
                              Ink::faint,
                              Lettering::plain,
                              Align::centre});
            picture_.height = title_height;
        }
        add_old_fp_arrows();
        add_markers();
        return std::move(picture_);
    }

private:
    struct OldFp {
        Cell address;
        float label_end;  // Its arrow starts at this x.
    };

    // A row has three columns: the address, the value's box and the label.
    void choose_sizes(Room room) {
        float label_width = text_width("return to main");
        float title_width = 0;
        float rows = 0;
        for (const StackBlock& block : blocks_) {
            title_width = std::max(title_width, std::min(text_width(block.titles.front()), 400.0F));
            for (const StackRow& row : block.rows) {
                rows += 1;
                label_width = std::max(label_width, std::min(text_width(row.label), 300.0F));
                if (row.value) box_width_ = std::max(box_width_, box_width(*row.value));
            }
        }
        box_x_ = marker_width + padding +
                 std::max(text_width(std::to_string(machine_.sp), Lettering::small), 14.0F) + 5;
        const float natural = std::max(box_x_ + box_width_ + padding + label_width + padding,
                                       marker_width + title_width + 2 * padding);
        picture_.width = room.width > 0 ? room.width : natural + padding + arrow_width;
        right_ = picture_.width - arrow_width;
        box_width_ = std::min(box_width_, std::max((right_ - box_x_) * 0.45F, 41.0F));
        const float fixed = static_cast<float>(blocks_.size()) * (title_height + block_gap + block_foot);
        if (room.height > 0 && rows > 0) pitch_ = std::clamp((room.height - fixed) / rows, 22.0F, pitch_);
    }

    Stroke stroke_of(const StackBlock& block) const {
        if (block.kind == StackBlock::Kind::being_built) return Stroke::dashed;
        return block.depth == selected_depth_ ? Stroke::thick : Stroke::thin;
    }

    void add_block(const StackBlock& block) {
        const float height = title_height + static_cast<float>(block.rows.size()) * pitch_ +
                             (block.rows.empty() ? 0 : block_foot);
        const Rect area{marker_width, picture_.height + 1, right_ - marker_width, height};
        picture_.height += height + block_gap;
        const Point title_at{area.x + padding, area.y + title_height / 2 + 1};
        if (block.kind == StackBlock::Kind::folded) {
            picture_.add(Box{area, Ink::shade, Ink::outline, Stroke::thin, 6});
            return picture_.add(Text{{area.centre().x, area.centre().y},
                                     fitted("… " + block.titles.front() + " …", area.width, Lettering::small),
                                     Ink::faint,
                                     Lettering::small,
                                     Align::centre});
        }
        const bool is_built = block.kind == StackBlock::Kind::frame;
        const bool is_selected = is_built && block.depth == selected_depth_;
        const Ink hue = hue_ink(block.depth);
        // The block comes and goes with its lowest cell.
        const Group moves_with =
            block.rows.empty() || !block.rows[0].value ? no_group : block.rows[0].value->place.number;
        picture_.add(Box{area, fill_ink(block.depth), hue, stroke_of(block), 6}, moves_with);
        picture_.add(
            Text{title_at, first_that_fits(block.titles, area.width - 2 * padding), hue, Lettering::bold},
            moves_with);
        if (is_built) picture_.add_hotspot(area, block.titles.front(), {.depth = block.depth});
        if (is_selected || picture_.focus.height == 0) picture_.focus = area;

        float y = area.y + title_height;
        for (auto row = block.rows.rbegin(); row != block.rows.rend(); ++row, y += pitch_) {
            add_row(*row, {area.x, y, area.width, pitch_ - 3}, hue, is_built ? block.depth : -1);
        }
    }

    void add_row(const StackRow& row, Rect area, Ink hue, int depth) {
        const float y = area.centre().y;
        const float label_x = box_x_ + box_width_ + padding;
        if (!row.value) {
            picture_.add_hotspot(area, row.label, {.fold = row.fold});
            picture_.add(
                Text{{box_x_ + box_width_ / 2, y}, "…", Ink::faint, Lettering::plain, Align::centre});
            return picture_.add(Text{{label_x, y},
                                     fitted(row.label, right_ - label_x, Lettering::small),
                                     Ink::faint,
                                     Lettering::small});
        }
        const Cell address = row.value->place.number;
        const float label_room = right_ - label_x - padding;
        const std::string label = fitted(row.label, label_room);
        picture_.add(
            Text{{box_x_ - 5, y}, std::to_string(address), Ink::faint, Lettering::small, Align::right},
            address);
        add_value_box(picture_, {box_x_, area.y, box_width_, area.height}, *row.value, hue);
        picture_.add(Text{{label_x, y}, label}, address);
        picture_.add_hotspot(
            area,
            fmt::format("S[{}] = {}{}{}", address, row.value->text, row.label.empty() ? "" : ": ", row.label),
            {.place = row.value->place,
             .depth = depth,
             .type = row.value->type,
             .name = name_of(row.value->place)});
        // The top frame is kept in view, unless a cell was written too far below it to be seen with it.
        if (row.value->was_written && selected_depth_ < 0 && area.y > 8 * pitch_) picture_.focus = area;
        row_y_[address] = y;
        if (row.is_old_fp)
            old_fps_.push_back({address, std::min(label_x + text_width(label) + padding, right_)});
    }

    // Draws an arrow from each old FP to the cell that it names, or into the fold that hides that cell.
    void add_old_fp_arrows() {
        const float x = picture_.width - 2;
        for (const OldFp& old : old_fps_) {
            const Cell target = machine_.store[old.address];
            if (target <= 0 || target >= old.address) continue;
            const float from = row_y_[old.address];
            const auto found = row_y_.find(target);
            const float to = found != row_y_.end()
                                 ? found->second
                                 : from + pitch_ / 2 + block_foot + block_gap + title_height / 2;
            picture_.add(Line{{{old.label_end, from},
                               {x - 5, from},
                               {x, from + 5},
                               {x, to - 5},
                               {x - 5, to},
                               {right_ - 5, to}},
                              Ink::faint,
                              true},
                         old.address);
        }
    }

    void add_markers() {
        // The two names move apart if they point at the same cell.
        const float apart = machine_.sp == machine_.fp ? 8 : 0;
        add_marker("SP", machine_.sp, -apart);
        add_marker("FP", machine_.fp, apart);
    }

    void add_marker(const char* name, Cell address, float name_offset) {
        const auto found = row_y_.find(address);
        if (found == row_y_.end()) return;
        const float y = found->second;
        picture_.add(Text{{0, y + name_offset}, name, Ink::accent, Lettering::bold});
        picture_.add(Line{
            .points = {{marker_width - 12, y}, {marker_width - 2, y}}, .ink = Ink::accent, .has_head = true});
    }

    const Machine& machine_;
    std::vector<StackBlock> blocks_;
    int selected_depth_;
    Diagram picture_;
    float box_x_ = 0;  // The boxes of the values start at this x.
    float box_width_ = 40;
    float right_ = 0;              // The blocks end at this x.
    float pitch_ = 31;             // This is the distance from one row to the next.
    std::map<Cell, float> row_y_;  // For each cell that is shown, this is the middle of its row.
    std::vector<OldFp> old_fps_;
};

}  // namespace

Diagram stack_picture(const RunView& run, Room room, int selected_depth, const OpenedArrays& opened) {
    return StackLayout(run, room, selected_depth, opened).lay_out();
}

}  // namespace rcma
