#include "debugger/diagrams/value_box.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr float box_padding = 7;

// A number keeps its last digits, which are the ones that change.
std::string shortened(const std::string& text, float width) {
    std::string cut = fitted(text, width);
    if (cut == text || text.find_first_not_of("0123456789xbABCDEF") != std::string::npos) return cut;
    return "…" + text.substr(text.size() + 1 - character_count(cut));
}

}  // namespace

ShownValue shown_value(const RunView& run, Place place, debug::Index type, Level level) {
    const debug::Info& info = run.machine.program.debug;
    const Shadow shadow = run.shadow_of(place);
    const Footprint last = run.last_footprint();
    ShownValue value{.place = place, .text = shown_scalar(run, place, type, level), .type = type};
    value.is_unset = shadow.is_unusable();
    value.is_null = !value.is_unset && place.read(run.machine) == 0 && shadow.content != Content::pointer &&
                    type != debug::none && info.types[type].kind == debug::Type::Kind::pointer;
    value.is_dangling = shadow.content == Content::pointer && !run.is_alive(shadow);
    if (shadow.content == Content::unused_register && place.read(run.machine) == 0) value.text = "·";
    value.was_written = run.has_just_written(place);
    value.was_read = place.is_register ? last.reads(static_cast<Register>(place.number))
                                       : last.cells_read.contains(place.number);
    return value;
}

float box_width(const ShownValue& value) {
    return std::max(text_width(value.text), 3 * character_width()) + 2 * box_padding;
}

Box value_frame(Rect area, const ShownValue& value, Ink edge) {
    Box box{area, value.is_unset ? Ink::shade : Ink::paper, edge,
            value.is_unset ? Stroke::dashed : Stroke::thin};
    if (value.was_written) box = {area, Ink::marker, Ink::markerEdge, box.stroke};
    if (value.was_read && !value.is_unset) box = {area, box.fill, Ink::accent, Stroke::thick};
    return box;
}

void add_value_box(Picture& picture, Rect area, const ShownValue& value, Ink edge, bool is_faint) {
    const Group group = value.place.is_register ? no_group : value.place.number;
    Box box = value_frame(area, value, edge);
    if (is_faint && !value.was_written) box.fill = Ink::shade;
    picture.add(box, group);
    const bool is_tight = text_width(value.text) > area.width - 2 * box_padding + 0.1F;
    const float margin = is_tight ? 3 : box_padding;
    const Ink ink = (is_faint || value.is_unset) && !value.was_written ? Ink::faint : Ink::text;
    picture.add(Text{{area.right() - margin, area.centre().y},
                     shortened(value.text, area.width - 2 * margin),
                     value.is_dangling && !is_faint ? Ink::error : ink,
                     value.was_written ? Lettering::bold : Lettering::plain,
                     Align::right},
                group);
}

}  // namespace rcma
