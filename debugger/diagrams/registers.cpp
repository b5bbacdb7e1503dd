// The picture of the registers: first the local ones, then the global ones, each with a note on what it
// holds. A dashed line marks the templates' counter i, from which on the local registers are free.

#include <fmt/core.h>

#include <algorithm>

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/value_box.hpp"
#include "debugger/explain/register_notes.hpp"

namespace rcma {
namespace {

constexpr float heading_height = 22;
constexpr float counter_height = 20;
constexpr float gap = 8;
constexpr float fixed_height = 2 * heading_height + counter_height + gap;
constexpr float min_pitch = 22;  // The pitch is the distance from one row to the next.

class RegistersLayout {
public:
    RegistersLayout(const RunView& run, Room room) : run_(run), notes_(register_notes(run)) {
        if (room.height > 0) drop_idle_registers(room.height);
        float note_width = text_width("not set yet");
        for (const auto* set : {&notes_.locals, &notes_.globals}) {
            for (const RegisterNote& note : *set) {
                name_width_ = std::max(name_width_, text_width(register_name(note.number)) + gap);
                box_width_ = std::max(box_width_, box_width(value_of(note)));
                note_width = std::max(note_width, text_width(note.text));
            }
        }
        picture_.width =
            room.width > 0 ? room.width : std::max(name_width_ + box_width_ + gap + note_width, 260.0F);
        box_width_ = std::min(box_width_, picture_.width * 0.46F);
        if (room.height > 0)
            pitch_ = std::clamp((room.height - fixed_height) / row_count(), min_pitch, pitch_);
    }

    Diagram lay_out() {
        if (!notes_.locals.empty()) add_heading("Local: saved by the caller");
        bool is_counter_due = notes_.counter != 0;  // Only the templates have a counter.
        for (const RegisterNote& note : notes_.locals) {
            if (note.follows_gap) add_heading("…");
            if (is_counter_due && note.number >= notes_.counter) {
                add_counter_line();
                is_counter_due = false;
            }
            add_row(note);
        }
        if (is_counter_due) add_counter_line();
        picture_.height += gap;
        add_heading("Global: result, arguments");
        for (const RegisterNote& note : notes_.globals) add_row(note);
        return std::move(picture_);
    }

private:
    float row_count() const { return static_cast<float>(notes_.locals.size() + notes_.globals.size()); }

    ShownValue value_of(const RegisterNote& note) const {
        return shown_value(run_, {true, note.number}, note.type);
    }

    // Where room is short, the registers that play no part go, from the last one up.
    void drop_idle_registers(float height) {
        const auto is_idle = [&](const RegisterNote& note) {
            const ShownValue value = value_of(note);
            if (note.is_in_use || value.was_read || value.was_written) return false;
            // R0 always stays, and so does a local register that has something to say.
            return note.number < 0 || (note.number > 0 && note.text.empty());
        };
        for (auto* set : {&notes_.globals, &notes_.locals}) {
            while (!set->empty() && is_idle(set->back()) && fixed_height + min_pitch * row_count() > height)
                set->pop_back();
        }
    }

    void add_heading(const std::string& text) {
        picture_.add(Text{{0, picture_.height + heading_height / 2 - 1},
                          fitted(text, picture_.width, Lettering::small),
                          Ink::faint,
                          Lettering::small});
        picture_.height += heading_height;
    }

    void add_counter_line() {
        // Without a caption, the counter would read as the program's own variable i.
        const std::string counter = fmt::format("i = {}", notes_.counter);
        std::string text = "first free register: " + counter;
        if (text_width(text, Lettering::small) + 3 * gap > picture_.width) text = "first free: " + counter;
        const Text caption{{picture_.width, picture_.height + counter_height / 2 - 1},
                           fitted(text, picture_.width, Lettering::small),
                           Ink::accent,
                           Lettering::small,
                           Align::right};
        const float y = caption.at.y;
        if (caption.area().x > 2 * gap)
            picture_.add(Line{{{0, y}, {caption.area().x - gap, y}}, Ink::accent, false, Stroke::dashed});
        picture_.add(caption);
        if (picture_.focus.height == 0) picture_.focus = {0, y - pitch_, picture_.width, 3 * pitch_};
        picture_.height += counter_height;
    }

    void add_row(const RegisterNote& note) {
        const Rect area{0, picture_.height, picture_.width, pitch_ - 3};
        const ShownValue value = value_of(note);
        const Ink ink = note.is_in_use || value.was_written ? Ink::text : Ink::faint;
        const std::string name = register_name(note.number);
        const float note_x = name_width_ + box_width_ + gap;
        picture_.add(Text{{0, area.centre().y}, name, ink, Lettering::bold});
        add_value_box(picture_, {name_width_, area.y, box_width_, area.height}, value, Ink::outline,
                      !note.is_in_use);
        picture_.add(Text{{note_x, area.centre().y}, fitted(note.text, picture_.width - note_x), ink});
        picture_.add_hotspot(
            area, fmt::format("{} = {}{}{}", name, value.text, note.text.empty() ? "" : ": ", note.text),
            {.place = value.place, .type = value.type, .name = name});
        if (value.was_written) picture_.focus = area;
        picture_.height += pitch_;
    }

    const RunView& run_;
    RegisterNotes notes_;
    Diagram picture_;
    float name_width_ = 0;
    float box_width_ = 44;
    float pitch_ = 31;
};

}  // namespace

Diagram registers_picture(const RunView& run, Room room) {
    return RegistersLayout(run, room).lay_out();
}

}  // namespace rcma
