#include "gui/lab/practice/practising.hpp"

#include "gui/lab/practice/fresh_exercises.hpp"
#include "gui/shell/popups.hpp"
#include "lab/practice_figures.hpp"

namespace rcma::gui {

Practising::Practising(Bench& bench, CommandList& list, Action ask_for_entry)
    : bench_(bench), study_(bench.study), ask_for_entry_(std::move(ask_for_entry)) {
    handles_.toggle = list.add(Menu::steps, "Practise, with the result hidden", {plain("y"), plain("F4")},
                               [this] { toggle(); });
    const auto add = [&](const char* label, std::vector<Key> keys, Action perform) {
        return list.add({.menu = Menu::steps,
                         .label = label,
                         .keys = std::move(keys),
                         .perform = std::move(perform),
                         .is_offered = [this] { return study_.practice() != nullptr; }});
    };
    handles_.check = add("Check this entry", {control("Enter")}, [this] { check(); });
    handles_.check_all =
        add("Check all entries", {plain("F9")}, [this] { change(&lab::Practice::check_all); });
    handles_.reveal = add("Reveal this entry", {plain("F8")}, [this] { change(&lab::Practice::reveal); });
    handles_.skip = list.add({.menu = Menu::steps,
                              .label = "Skip to the next part",
                              .keys = {shift("F8")},
                              .perform =
                                  [this] {
                                      if (can_skip()) change(&lab::Practice::go_to_next_sheet);
                                  },
                              .is_offered = [this] { return can_skip(); }});
    handles_.again = add("Clear all entries…", {}, [this] {
        bench_.shell.ask(
            choice_dialog("Start again", "Clear all that you have entered?",
                          {{"Start again", [this] { change(&lab::Practice::start_again); }}, {"Cancel"}}));
    });
    handles_.another =
        list.add({.menu = Menu::steps,
                  .label = "Another exercise of this kind…",
                  .keys = {plain("x")},
                  .perform = [this] { ask_for_exercise(bench_.shell, study_.shown_choice()); }});
}

bool Practising::can_skip() const {
    return study_.practice() != nullptr && !study_.practice()->is_at_last_sheet();
}

void Practising::toggle() {
    bench_.shell.document().pause();
    bench_.shell.panels().drop_focus();
    bench_.shell.panels().show_all_panels();
    study_.choose_practice(!study_.is_practising());
}

// On a sheet that is done, the same key leads on.
void Practising::check() {
    const lab::Practice* practice = study_.practice();
    if (practice == nullptr) return;
    change(practice->is_sheet_done() && !practice->is_done() ? &lab::Practice::go_to_next_sheet
                                                             : &lab::Practice::check);
}

void Practising::change(void (lab::Practice::*action)()) {
    study_.change_practice([&](lab::Practice& practice) { (practice.*action)(); });
    ask_for_entry_();
}

void Practising::update() {
    const bool is_practising = study_.practice() != nullptr;
    const bool has_begun = !std::exchange(was_practising_, is_practising) && is_practising;
    // A click on a figure takes the keys from the field. The next letter would then be a command, and might
    // show the solution.
    const bool has_clicked = std::exchange(was_button_down_, is_left_button_down()) && !is_left_button_down();
    is_focus_due_ = is_focus_due_ || has_begun || has_clicked;
    if (!has_open_popup() && std::exchange(is_focus_due_, false) &&
        bench_.shell.panels().focused() == nullptr)
        ask_for_entry_();
    if (const std::optional<std::size_t> blank = lab::blank_meant(bench_.scene().chosen())) {
        study_.change_practice([&](lab::Practice& practice) { practice.select(*blank); });
        ask_for_entry_();
    }
}

void Practising::describe(ToolbarContent& toolbar) const {
    if (!study_.is_practising()) {
        toolbar.buttons.push_back({.label = "Practise", .icon = icon::pencil, .command = handles_.toggle});
        return;
    }
    const Emphasis with_sheet = study_.practice() != nullptr ? Emphasis::normal : Emphasis::disabled;
    toolbar.switched_on.push_back(handles_.toggle);
    toolbar.buttons = {
        {.label = "Again", .icon = icon::restart, .command = handles_.again, .emphasis = with_sheet},
        {.label = "Another", .icon = icon::shuffle, .command = handles_.another},
        {.label = "Solution", .icon = icon::eye, .command = handles_.toggle}};
    if (can_skip())
        toolbar.buttons.push_back({.label = "Skip", .icon = icon::last, .command = handles_.skip});
}

}  // namespace rcma::gui
