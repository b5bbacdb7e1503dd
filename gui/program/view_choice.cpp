#include "gui/program/view_choice.hpp"

#include "gui/shell/shell.hpp"

namespace rcma::gui {

std::string_view name_of(View view) {
    return view == View::program ? "program" : "machine";
}

ViewChoice::ViewChoice(Shell& shell, const OpenProgram& program, CommandList& list)
    : shell_(shell),
      program_(program),
      view_(program.language() == Language::c ? View::program : View::machine) {
    Settings& settings = shell.settings();
    if (const auto last = settings.views.find(program.file().type()); last != settings.views.end())
        show(last->second);
    program_view_ = list.add(Menu::view, "Program view", {plain("1")}, [this] { choose(View::program); });
    machine_view_ = list.add(Menu::view, "Machine view", {plain("2")}, [this] { choose(View::machine); });
    list.add(Menu::none, "The other view", {control("m"), plain("m")},
             [this] { choose(view_ == View::program ? View::machine : View::program); });
    const auto switch_to = [&settings](int base) {
        return [&settings, base] { settings.base = settings.base == base ? 10 : base; };
    };
    hexadecimal_ = list.add(Menu::view, "Hexadecimal", {plain("x")}, switch_to(16));
    binary_ = list.add(Menu::view, "Binary", {plain("b")}, switch_to(2));
    addresses_ = list.add(Menu::view, "Pointers as numbers", {plain("n")},
                          [&settings] { settings.shows_addresses = !settings.shows_addresses; });
}

void ViewChoice::show(View view) {
    if (std::exchange(view_, view) == view) return;
    shell_.panels().show_all_panels();
    shell_.panels().change_layout();
}

// A later release may have stored the name of a view that this one lacks.
void ViewChoice::show(std::string_view name) {
    for (const View view : {View::program, View::machine}) {
        if (name == name_of(view)) show(view);
    }
}

void ViewChoice::choose(View view) {
    show(view);
    shell_.settings().views[program_.file().type()] = name_of(view);
}

Notation ViewChoice::notation() const {
    return {.base = shell_.settings().base, .shows_addresses = shell_.settings().shows_addresses};
}

void ViewChoice::describe(ToolbarContent& toolbar) const {
    toolbar.views = {{"Program", program_view_, view_ == View::program},
                     {"Machine", machine_view_, view_ == View::machine}};
    toolbar.switched_on.push_back(view_ == View::program ? program_view_ : machine_view_);
    if (notation().base != 10) toolbar.switched_on.push_back(notation().base == 16 ? hexadecimal_ : binary_);
    if (notation().shows_addresses) toolbar.switched_on.push_back(addresses_);
}

}  // namespace rcma::gui
