// Everything that the user can ask for by a key, a button or a menu. The tooltips, the menus and the key
// reference all come from two lists of commands: the shell's and the document's.
#pragma once

#include <deque>
#include <functional>
#include <vector>

#include "gui/shell/events.hpp"
#include "text/result.hpp"

namespace rcma::gui {

class Shell;

// `steps` is the document's own menu. The commands of `none` have only keys.
enum class Menu { steps, file, edit, exports, view, none };

struct Command {
    Menu menu = Menu::none;
    std::string label;
    // A key that a text could use, such as a letter or an arrow, works only while no text has the focus.
    std::vector<Key> keys;
    Action perform;
    std::string platform_key;          // The platform itself answers this key, so it is only shown.
    std::function<bool()> is_enabled;  // If this is empty, the command can always be performed.
    // A command of one view has this. While it gives true, the command takes its keys from all others, and
    // otherwise it has none.
    std::function<bool()> owns_keys;
    // While this gives false, the command is in no menu and has no keys, since it makes no sense here.
    std::function<bool()> is_offered;

    // A menu shows the command faintly if this gives false.
    bool can_be_performed() const { return !is_enabled || is_enabled(); }
    // Gives "F7, Right".
    std::string keys_text() const;
};

inline Key plain(const char* name) {
    return {.name = name};
}
inline Key shift(const char* name) {
    return {.name = name, .shift = true};
}
inline Key control(const char* name) {
    return {.name = name, .control = true};
}

class CommandList {
public:
    // The result is the handle by which a button refers to the command. It lasts as long as the list.
    const Command* add(Command command) { return &commands_.emplace_back(std::move(command)); }
    const Command* add(Menu menu, std::string label, std::vector<Key> keys, Action perform) {
        return add({menu, std::move(label), std::move(keys), std::move(perform)});
    }
    const std::deque<Command>& all() const { return commands_; }

private:
    std::deque<Command> commands_;
};

// The commands that every document has.
class ShellCommands {
public:
    // These are the commands that the shell's own controls refer to.
    struct Handles {
        const Command* examples = nullptr;
        const Command* back_to_origin = nullptr;
        const Command* larger = nullptr;
        const Command* smaller = nullptr;
        const Command* slower = nullptr;
        const Command* faster = nullptr;
        const Command* present = nullptr;
        const Command* help = nullptr;
        std::vector<const Command*> editing;  // The editor's context menu has these.
    };

    explicit ShellCommands(Shell& shell);

    const Handles& handles() const { return handles_; }
    const CommandList& own() const { return list_; }
    // Gives the shell's commands in that menu, and after them the document's.
    std::vector<const Command*> in_menu(Menu menu) const;
    // Gives the commands of all menus, in the order of the menus.
    std::vector<const Command*> all() const;
    // Gives false if the key has no command.
    bool perform_key(const Key& key) const;

private:
    void add_file_commands();
    void add_view_commands();
    void escape();

    Shell& shell_;
    CommandList list_;
    Handles handles_;
};

}  // namespace rcma::gui
