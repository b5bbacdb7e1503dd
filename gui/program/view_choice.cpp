#include "gui/program/view_choice.hpp"

#include "gui/shell/shell.hpp"

namespace rcma::gui {

std::string_view name_of(View view) {
    switch (view) {
    case View::program: return "program";
    case View::machine: return "machine";
    case View::compiler: return "compiler";
    }
    RCMA_UNREACHABLE("every view has a name");
}

std::optional<View> view_named(std::string_view name) {
    for (const View view : {View::program, View::machine, View::compiler}) {
        if (name == name_of(view)) return view;
    }
    return std::nullopt;
}

ViewChoice::ViewChoice(Shell& shell, const OpenProgram& program, CommandList& list)
    : shell_(shell),
      program_(program),
      view_(program.language() == Language::c ? View::program : View::machine),
      run_view_(view_) {
    Settings& settings = shell.settings();
    if (const auto last = settings.views.find(program.file().type()); last != settings.views.end())
        show(last->second);
    program_view_ = list.add(Menu::view, "Program view", {plain("1")}, [this] { choose(View::program); });
    machine_view_ = list.add(Menu::view, "Machine view", {plain("2")}, [this] { choose(View::machine); });
    compiler_view_ = list.add(Menu::view, "Compiler view", {plain("3")}, [this] { choose(View::compiler); });
    for (const CompilerPhaseInfo& each : compiler_phases) {
        const std::string label = std::string(each.title) + ": " + std::string(each.contents);
        phase_commands_.push_back(list.add(Menu::view, label, {plain(each.key)}, [this, phase = each.phase] {
            show(phase);
            choose(View::compiler);
        }));
    }
    list.add(Menu::none, "The other view", {control("m"), plain("m")}, [this] {
        const View other = view_ == View::program ? View::machine : View::program;
        choose(view_ == View::compiler ? run_view_ : other);
    });
    const auto switch_to = [&settings](int base) {
        return [&settings, base] { settings.base = settings.base == base ? 10 : base; };
    };
    hexadecimal_ = list.add(Menu::view, "Hexadecimal", {plain("x")}, switch_to(16));
    binary_ = list.add(Menu::view, "Binary", {plain("b")}, switch_to(2));
    addresses_ = list.add(Menu::view, "Pointers as numbers", {plain("n")},
                          [&settings] { settings.shows_addresses = !settings.shows_addresses; });
}

std::string ViewChoice::name() const {
    const bool has_phase = view_ == View::compiler && phase_ != CompilerPhase::syntax;
    return std::string(name_of(view_)) + (has_phase ? "/" + std::string(about(phase_).name) : "");
}

void ViewChoice::show(CompilerPhase phase) {
    if (std::exchange(phase_, phase) == phase) return;
    shell_.panels().show_all_panels();
    shell_.panels().change_layout();
}

void ViewChoice::show(View view) {
    if (view != View::compiler) run_view_ = view;
    if (std::exchange(view_, view) == view) return;
    shell_.panels().show_all_panels();
    shell_.panels().change_layout();
}

// A later release may have stored the name of a view that this one lacks.
void ViewChoice::show(std::string_view name) {
    const std::size_t slash = name.find('/');
    if (const std::optional<View> view = view_named(name.substr(0, slash))) show(*view);
    show(CompilerPhase::syntax);
    for (const CompilerPhaseInfo& each : compiler_phases) {
        if (slash != std::string_view::npos && name.substr(slash + 1) == each.name) show(each.phase);
    }
}

void ViewChoice::choose(View view) {
    show(view);
    shell_.settings().views[program_.file().type()] = name();
}

Notation ViewChoice::notation() const {
    return {.base = shell_.settings().base, .shows_addresses = shell_.settings().shows_addresses};
}

void ViewChoice::describe(ToolbarContent& toolbar) const {
    toolbar.views = {{"Program", program_view_, view_ == View::program},
                     {"Machine", machine_view_, view_ == View::machine},
                     {"Compiler", compiler_view_, view_ == View::compiler}};
    for (const ViewTab& tab : toolbar.views) {
        if (tab.is_current) toolbar.switched_on.push_back(tab.command);
    }
    if (view_ == View::compiler)
        toolbar.switched_on.push_back(phase_commands_[static_cast<std::size_t>(phase_)]);
    if (notation().base != 10) toolbar.switched_on.push_back(notation().base == 16 ? hexadecimal_ : binary_);
    if (notation().shows_addresses) toolbar.switched_on.push_back(addresses_);
}

}  // namespace rcma::gui
