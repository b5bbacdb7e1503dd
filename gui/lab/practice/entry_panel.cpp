#include "gui/lab/practice/entry_panel.hpp"

#include <fmt/core.h>

#include "gui/lab/panels/sentence_row.hpp"
#include "gui/shell/text_keys.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::gui {
namespace {

constexpr float field_height = 28;
constexpr float field_pitch = field_height + 4;
constexpr float width_for_one_row = 640;

struct Feedback {
    const char* lead = "";
    Ink ink = Ink::faint;
    std::string sentence;
};

std::string score_text(const lab::Practice::Score& score) {
    std::vector<std::string> parts;
    if (score.right_at_once > 0) parts.push_back(fmt::format("{} right at once", score.right_at_once));
    if (score.corrected > 0) parts.push_back(fmt::format("{} corrected", score.corrected));
    if (score.revealed > 0) parts.push_back(fmt::format("{} revealed", score.revealed));
    return lab::joined(parts, ", ");
}

// After a right entry the selection moves on, and the reason stays until another blank is chosen.
Feedback feedback_of(const lab::Practice& practice) {
    using State = lab::Practice::Entry::State;
    const std::size_t number = practice.last_marked().value_or(practice.selection());
    const lab::Practice::Entry& entry = practice.entries()[number];
    const std::string sentence =
        number == practice.selection() || entry.sentence.starts_with(practice.sheet().blanks[number].name)
            ? entry.sentence
            : practice.sheet().blanks[number].name + ": " + entry.sentence;
    switch (entry.state) {
    case State::right: return {"✓ Right", Ink::hueD, sentence};
    case State::revealed: return {"Shown", Ink::accent, sentence};
    case State::wrong: return {"✗ Wrong", Ink::error, sentence};
    case State::unreadable: return {"Unclear", Ink::markerEdge, sentence};
    case State::open: break;
    }
    if (!entry.sentence.empty()) return {"Before", Ink::faint, sentence};
    return {.sentence = practice.is_written_freely()
                            ? "Type your answer above. Ctrl+Enter checks it."
                            : "Enter checks this entry. Tab, the arrows or a click choose another."};
}

int feedback_lines_at(float width) {
    return std::clamp(static_cast<int>(std::ceil(1300 / std::max(width - lead_width, 1.0F))), 2, 4);
}

bool has_blank_to_stay_empty(const lab::Worksheet& sheet) {
    return std::any_of(sheet.blanks.begin(), sheet.blanks.end(),
                       [](const lab::Blank& blank) { return blank.solution.empty(); });
}

}  // namespace

float EntryPanel::height_at(float width) {
    return 2 + (width < width_for_one_row ? 2.0F : 1.0F) * field_pitch +
           static_cast<float>(feedback_lines_at(width)) * sentence_pitch;
}

void EntryPanel::ask_for_entry() {
    follow_selection();
    typed_.select_all();
    shell().panels().focus(*this);
}

void EntryPanel::follow_selection() {
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr || practice->is_written_freely() || practice->selected().text == typed_.text())
        return;
    typed_ = TextBuffer(practice->selected().text);
    typed_.select_all();
}

void EntryPanel::draw(const PanelArea& area) {
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr) return;
    const Canvas& canvas = shell().canvas();
    const Rect& all = area.content;
    const Rect first{all.x, all.y + 2, all.width, field_height};
    const Rect last = all.width < width_for_one_row ? first.moved({0, field_pitch}) : first;
    const float buttons_x = draw_buttons(*practice, last);
    draw_field(*practice,
               {first.x, first.y, last == first ? buttons_x - first.x : first.width, first.height});

    const Feedback feedback = feedback_of(*practice);
    const float y = last.y + field_pitch;
    const Rect place{all.x + lead_width, y, all.width - lead_width, all.bottom() - y};
    canvas.text({all.x, place.centre().y}, feedback.lead, feedback.ink, Font::heading);
    draw_sentence(canvas, place, feedback.sentence);
}

// They stand at the right end of the row. Gives where the room before them ends.
float EntryPanel::draw_buttons(const lab::Practice& practice, Rect row) {
    float x = row.right();
    const auto add = [&](std::string_view label, const Command& command, Emphasis emphasis) {
        const float width = shell().canvas().width(label, Font::sans) + 20;
        command_button(shell(), {x - width, row.y, width, row.height}, {.label = label}, command, emphasis);
        x -= width + 6;
    };
    if (practice.is_done()) {
        add("Another exercise", *commands_.another, Emphasis::primary);
    } else if (practice.is_sheet_done()) {
        add("Next part", *commands_.check, Emphasis::primary);
    } else {
        add("Reveal", *commands_.reveal, Emphasis::normal);
        if (!practice.is_written_freely())
            add(has_blank_to_stay_empty(practice.sheet()) ? "The rest is empty" : "Check all",
                *commands_.check_all, Emphasis::normal);
        add("Check", *commands_.check, Emphasis::primary);
    }
    return x;
}

void EntryPanel::draw_field(const lab::Practice& practice, Rect area) {
    const Canvas& canvas = shell().canvas();
    const Point start{area.x, area.centre().y};
    if (practice.is_sheet_done()) {
        const std::string text = practice.is_done()
                                     ? fmt::format("Finished: {}.", score_text(practice.score()))
                                     : "This part is done.";
        canvas.text(start, canvas.fit(text, area.width, Font::sans_bold), Ink::hueD, Font::sans_bold);
        return;
    }
    if (practice.is_written_freely()) return;
    follow_selection();
    const std::string& name = practice.sheet().blanks[practice.selection()].name;
    const float end =
        canvas.text(start, canvas.fit(name, area.width * 0.45F, Font::mono_bold), Ink::text, Font::mono_bold);
    const float x = std::max(end + 10, area.x + lead_width);
    const Rect field{x, area.y, area.right() - x, area.height};
    if (canvas.clicks(field)) shell().panels().focus(*this);
    text_field(canvas, field, typed_, shell().panels().has_focus(*this));
}

void EntryPanel::pass_on_text() {
    bench_.study.change_practice([&](lab::Practice& practice) { practice.type(typed_.text()); });
    follow_selection();
}

KeyUse EntryPanel::take_key(const Key& key) {
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr || practice->is_written_freely() || practice->is_done()) return KeyUse::none;
    if (key.name == "Enter") {
        commands_.check->perform();
        return KeyUse::command;
    }
    // In an empty field the arrows have nothing else to do.
    const bool is_idle = typed_.text().empty() || practice->selected().is_settled();
    const int rows = key.name == "ArrowDown" ? 1 : key.name == "ArrowUp" ? -1 : 0;
    int columns = !is_idle ? 0 : key.name == "ArrowRight" ? 1 : key.name == "ArrowLeft" ? -1 : 0;
    if (key.name == "Tab") columns = key.shift ? -1 : 1;
    if (rows != 0 || columns != 0) {
        bench_.study.change_practice(
            [&](lab::Practice& changed) { changed.select_neighbour(columns, rows); });
        ask_for_entry();
        return KeyUse::command;
    }
    if (!edit_with_key(typed_, key, shell().platform())) return KeyUse::none;
    pass_on_text();
    return KeyUse::editing;
}

void EntryPanel::take_text(const Event& event) {
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr || practice->is_written_freely()) return;
    enter_line(typed_, editable_text(event.text));
    pass_on_text();
}

}  // namespace rcma::gui
