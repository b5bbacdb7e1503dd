#include "gui/layout.hpp"

#include <algorithm>
#include <utility>

namespace rcma::gui {
namespace {

constexpr float gap = 7;
constexpr float instruction_height = 104;
constexpr float bare_instruction_height = 78;  // Without its heading.
constexpr float min_panel = 70;
constexpr float panel_margins = 36;  // Above and below its content.

enum Split : std::size_t {
    source_column,
    stack_column,
    code_column,
    source_row,
    memory_row,
    timeline_row,
    fixed
};

class Cutter {
public:
    Cutter(const LayoutNeeds& needs, const Settings& settings) : needs_(needs), settings_(settings) {}

    Layout cut(Rect area) {
        if (needs_.enlarged) {
            add(area, {*needs_.enlarged});
        } else if (area.width < (needs_.is_presenting ? 1000 : 1180) || area.height < 500) {
            compact(area);
        } else {
            needs_.is_presenting ? presentation(area) : full(area);
        }
        return std::move(layout_);
    }

private:
    // These two take that much from the left or the top of `area`, and leave the rest in it.
    Rect left(Rect& area, float width, Split split = fixed) {
        const Rect part{area.x, area.y, moved(width, area.width, split), area.height};
        if (split != fixed)
            layout_.splitters.push_back({{part.right(), area.y, gap, area.height}, split, area.width});
        area = {part.right() + gap, area.y, area.width - part.width - gap, area.height};
        return part;
    }

    Rect top(Rect& area, float height, Split split = fixed) {
        const Rect part{area.x, area.y, area.width, moved(height, area.height, split)};
        if (split != fixed)
            layout_.splitters.push_back({{area.x, part.bottom(), area.width, gap}, split, area.height});
        area = {area.x, part.bottom() + gap, area.width, area.height - part.height - gap};
        return part;
    }

    float moved(float size, float extent, Split split) const {
        if (split == fixed) return size;
        return std::max(std::min(size + settings_.splits[split] * extent, extent - gap - min_panel),
                        std::min(min_panel, extent / 2));
    }

    void add(Rect area, std::vector<Panel> panels) {
        if (needs_.is_assembly && panels.size() > 1) std::erase(panels, Panel::derivation);
        if (needs_.memory == MemoryUse::none && panels.size() > 1) std::erase(panels, Panel::memory);
        layout_.slots.push_back({area, std::move(panels)});
    }

    float memory_height(float column) const {
        const float least = needs_.memory == MemoryUse::scalars ? min_panel : 2 * min_panel - 10;
        return std::max(std::min(needs_.memory_height + panel_margins, column * 0.43F), least);
    }

    void code_and_registers(Rect area) {
        add(left(area, area.width * 0.54F, code_column), {Panel::code});
        add(area, {Panel::registers});
    }

    void full(Rect area) {
        Rect rest = top(area, area.height - gap - std::max(area.height * 0.115F, min_panel), timeline_row);
        add(area, {Panel::timeline});
        const float width = rest.width;
        Rect first = left(rest, width * 0.33F, source_column);
        Rect middle = left(rest, rest.width - width * 0.235F, stack_column);
        add(rest, {Panel::stack});

        add(top(first, first.height * (needs_.is_assembly ? 0.74F : 0.46F), source_row), {Panel::source});
        if (!needs_.is_assembly && first.height > 3 * min_panel)
            add(top(first, first.height * 0.61F), {Panel::derivation});
        add(first, layout_.slots.back().panels[0] == Panel::derivation
                       ? std::vector{Panel::console}
                       : std::vector{Panel::console, Panel::derivation});

        if (needs_.memory != MemoryUse::none) {
            const Rect above = top(middle, middle.height - gap - memory_height(middle.height), memory_row);
            add(std::exchange(middle, above), {Panel::memory});
        }
        code_and_registers(
            top(middle, std::max(middle.height - gap -
                                     (middle.height < 440 ? bare_instruction_height : instruction_height),
                                 0.0F)));
        add(middle, {Panel::instruction});
    }

    // Three wide columns, so that no text has to shrink.
    void presentation(Rect area) {
        Rect rest = left(area, area.width * 0.7F);
        add(area, {Panel::stack});
        Rect second = top(rest, rest.height - gap - bare_instruction_height);
        add(rest, {Panel::instruction});
        Rect first = left(second, second.width * 0.58F);
        if (needs_.memory == MemoryUse::objects) {
            add(top(first, first.height - gap - memory_height(first.height * 1.3F)), {Panel::source});
            add(first, {Panel::memory, Panel::console});
            add(top(second, second.height * 0.36F), {Panel::code});
            add(second, {Panel::registers});
            return;
        }
        add(top(first, first.height * 0.47F), {Panel::source});
        add(first, {Panel::code});
        add(top(second, second.height * 0.8F), {Panel::registers});
        add(second, {Panel::console, Panel::memory});
    }

    void compact(Rect area) {
        const bool has_timeline = area.height >= 440 && !needs_.is_presenting;
        if (has_timeline) {
            const Rect above = top(area, area.height - gap - 46);
            add(std::exchange(area, above), {Panel::timeline});
        }
        Rect upper = top(area, area.height - gap - (area.height < 400 ? 54 : bare_instruction_height));
        add(area, {Panel::instruction});
        std::vector last{Panel::stack, Panel::memory};
        if (!has_timeline) last.push_back(Panel::timeline);
        if (upper.width >= 860) {
            add(left(upper, upper.width * 0.38F), {Panel::source, Panel::derivation, Panel::console});
            add(left(upper, upper.width * 0.49F), {Panel::code, Panel::registers});
        } else {
            add(left(upper, upper.width * 0.5F),
                {Panel::source, Panel::code, Panel::derivation, Panel::console});
            last.insert(last.begin() + 1, Panel::registers);
        }
        add(upper, last);
    }

    const LayoutNeeds& needs_;
    const Settings& settings_;
    Layout layout_;
};

}  // namespace

Layout lay_out(Rect area, const LayoutNeeds& needs, const Settings& settings) {
    return Cutter(needs, settings).cut(area.inset(gap));
}

}  // namespace rcma::gui
