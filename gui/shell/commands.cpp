#include "gui/shell/commands.hpp"

#include <fmt/core.h>

#include <cctype>

#include "gui/shell/added_files.hpp"
#include "gui/shell/edit_commands.hpp"
#include "gui/shell/editor_panel.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr float zoom_step = 1.125F;
constexpr float speed_step = 0.125F;

std::string key_text(const Key& key) {
    constexpr std::string_view arrow = "Arrow";
    std::string name = key.name == " " ? "Space" : key.name;
    if (name.starts_with(arrow)) name.erase(0, arrow.size());
    name[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(name[0])));
    return fmt::format("{}{}{}", key.control ? "Ctrl+" : "", key.shift ? "Shift+" : "", name);
}

void change_speed(Shell& shell, int notches) {
    if (shell.document().change_own_pace(notches)) return;
    float& speed = shell.settings().speed;
    speed = std::clamp(speed + static_cast<float>(notches) * speed_step, 0.0F, 1.0F);
}

}  // namespace

std::string Command::keys_text() const {
    std::string text = platform_key;
    for (const Key& key : keys) text += (text.empty() ? "" : ", ") + key_text(key);
    return text;
}

ShellCommands::ShellCommands(Shell& shell) : shell_(shell) {
    add_file_commands();
    handles_.editing = add_edit_commands(shell, list_);
    if (!shell.platform().has_paths())
        list_.add(Menu::exports, "Copy link", {control("k")}, [this] { shell_.files().copy_link(); });
    add_view_commands();
    list_.add(Menu::none, "Edit the source", {plain("e"), plain("Enter")},
              [this] { shell_.document().editor().start_editing(); });
    list_.add(Menu::none, "Leave the text, pause, go back", {plain("Escape")}, [this] { escape(); });
}

void ShellCommands::add_file_commands() {
    Files& files = shell_.files();
    const bool is_desktop = shell_.platform().has_paths();
    handles_.back_to_origin = list_.add({.menu = Menu::file,
                                         .label = "Back to where this came from",
                                         .perform = [&files] { files.return_to_origin(); },
                                         .is_offered = [&files] { return files.origin() != nullptr; }});
    for (const FileType& type : files.types()) {
        if (type.description.empty()) continue;
        list_.add(Menu::file, "New " + type.description, {}, [&files, &type] { files.open_new(type); });
    }
    list_.add(Menu::file, "Open…", {control("o")}, [&files] { files.choose_file(); });
    handles_.examples =
        list_.add(Menu::file, "Examples…", {control("e")}, [&files] { files.choose_example(); });
    list_.add(Menu::file, "Add a file…", {}, [this] { choose_files_to_add(shell_); });
    list_.add(Menu::file, "Remove the added files", {}, [this] { remove_added_files(shell_); });
    list_.add(Menu::file, "Save", {control("s")}, [&files] { files.save(); });
    if (is_desktop) {
        list_.add(Menu::file, "Save as…", {{.name = "s", .control = true, .shift = true}},
                  [&files] { files.save_as(); });
        list_.add(Menu::file, "Quit", {control("q")}, [&files] { files.quit(); });
    } else {
        list_.add(Menu::file, "Earlier downloads…", {}, [&files] { files.recovery().choose_download(); });
    }
}

void ShellCommands::add_view_commands() {
    Settings& settings = shell_.settings();
    Magnification& magnification = shell_.magnification();
    handles_.larger = list_.add(Menu::view, "Larger", {control("+"), control("=")},
                                [&magnification] { magnification.zoom(zoom_step); });
    handles_.smaller = list_.add(Menu::view, "Smaller", {control("-")},
                                 [&magnification] { magnification.zoom(1 / zoom_step); });
    list_.add(Menu::view, "Default size and layout", {control("0")}, [&magnification, &settings] {
        magnification.reset_zoom();
        settings.splits.clear();
    });
    handles_.slower = list_.add(Menu::view, "Slower", {plain(",")}, [this] { change_speed(shell_, -1); });
    handles_.faster = list_.add(Menu::view, "Faster", {plain(".")}, [this] { change_speed(shell_, 1); });
    list_.add(Menu::view, "Light or dark", {plain("t")},
              [&settings] { settings.theme = settings.theme == Theme::light ? Theme::dark : Theme::light; });
    handles_.present = list_.add(Menu::view, "Present", {plain("p")}, [this] {
        shell_.magnification().set_presenting(!shell_.is_presenting());
        shell_.panels().change_layout();
        shell_.panels().drop_focus();
        shell_.panels().show_all_panels();
    });
    handles_.help = list_.add(Menu::view, "Help", {plain("F1")}, [this] { shell_.ask(help_dialog()); });
}

// Each press does only the first of these that applies.
void ShellCommands::escape() {
    PanelHost& panels = shell_.panels();
    if (panels.focused() != nullptr) return panels.drop_focus();
    if (shell_.document().pause()) return;
    if (panels.shows_one_panel()) return panels.show_all_panels();
    shell_.magnification().set_presenting(false);
}

std::vector<const Command*> ShellCommands::in_menu(Menu menu) const {
    std::vector<const Command*> found = all();
    std::erase_if(found, [&](const Command* each) { return each->menu != menu; });
    return found;
}

std::vector<const Command*> ShellCommands::all() const {
    std::vector<const Command*> found;
    for (const CommandList* list : {&list_, &shell_.document().commands()}) {
        for (const Command& command : list->all()) {
            if (!command.is_offered || command.is_offered()) found.push_back(&command);
        }
    }
    std::stable_sort(found.begin(), found.end(),
                     [](const Command* a, const Command* b) { return a->menu < b->menu; });
    return found;
}

bool ShellCommands::perform_key(const Key& key) const {
    // Some keyboards need Shift for a mark or a digit.
    const bool is_mark =
        key.name.size() == 1 && key.name != " " && std::isalpha(static_cast<unsigned char>(key.name[0])) == 0;
    const Key meant{.name = key.name, .control = key.control, .shift = key.shift && !is_mark};
    const Command* chosen = nullptr;
    for (const Command* command : all()) {
        if (std::find(command->keys.begin(), command->keys.end(), meant) == command->keys.end()) continue;
        if (command->owns_keys ? command->owns_keys() : chosen == nullptr) chosen = command;
    }
    if (chosen != nullptr) chosen->perform();
    return chosen != nullptr;
}

}  // namespace rcma::gui
