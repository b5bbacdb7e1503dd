#include "debugger/diagrams/value_box.hpp"

#include <algorithm>

#include "debugger/inspect/values.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr float padding = 7;

// A number keeps its last digits, which tell one address from another.
std::string shortened(const std::string& text, float width, Lettering lettering) {
    std::string cut = fitted(text, width, lettering);
    if (cut == text || text.find_first_not_of("0123456789") != std::string::npos) return cut;
    return "…" + text.substr(text.size() + 1 - character_count(cut));
}

}  // namespace

ShownValue shown_value(const RunView& run, Place place, debug::Index type) {
    const Shadow shadow = run.shadow_of(place);
    const Footprint last = run.last_footprint();
    ShownValue value{place, cell_text(run.machine.program.debug, type, place.read(run.machine))};
    value.is_unset = shadow.is_unusable();
    if (value.is_unset) value.text = run.machine.program.debug.is_compiled() ? "?" : value.text + "?";
    if (shadow.content == Content::unused_register && value.text == "0") value.text = "·";
    value.was_written = run.has_just_written(place);
    value.was_read = place.is_register ? last.reads(static_cast<Register>(place.number))
                                       : last.cells_read.contains(place.number);
    return value;
}

float box_width(const ShownValue& value) {
    return std::max(text_width(value.text), 3 * character_width()) + 2 * padding;
}

Box value_frame(Rect area, const ShownValue& value, Ink edge) {
    Box box{area, value.is_unset ? Ink::shade : Ink::paper, edge,
            value.is_unset ? Stroke::dashed : Stroke::thin};
    if (value.was_written) box = {area, Ink::marker, Ink::markerEdge, box.stroke};
    if (value.was_read && !value.is_unset) box = {area, box.fill, Ink::accent, Stroke::thick};
    return box;
}

void add_value_box(Picture& picture, Rect area, const ShownValue& value, Ink edge, bool is_faint) {
    const Cell cell = value.place.is_register ? 0 : value.place.number;
    Box box = value_frame(area, value, edge);
    if (is_faint && !value.was_written) box.fill = Ink::shade;
    picture.add(box, cell);
    const bool is_tight = text_width(value.text) > area.width - 2 * padding + 0.1F;
    const Lettering lettering = is_tight            ? Lettering::small
                                : value.was_written ? Lettering::bold
                                                    : Lettering::plain;
    const float margin = is_tight ? 3 : padding;
    const Ink ink = (is_faint || value.is_unset) && !value.was_written ? Ink::faint : Ink::text;
    picture.add(Text{{area.right() - margin, area.centre().y},
                     shortened(value.text, area.width - 2 * margin, lettering),
                     ink,
                     lettering,
                     Align::right},
                cell);
}

}  // namespace rcma
