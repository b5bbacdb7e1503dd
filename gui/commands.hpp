// Everything that the user can ask for by a key, a button or a menu. The tooltips, the menus and the
// key reference all come from this table.
#pragma once

#include <functional>
#include <span>

#include "gui/platform/events.hpp"
#include "gui/ui.hpp"

namespace rcma::gui {

enum class Menu { file, run, exports, view, none };

struct Command {
    Menu menu = Menu::none;
    std::string_view name;
    // The first works everywhere. A plain key works while no text has the focus.
    std::vector<Key> keys;
    std::function<void(Ui&)> perform;
    enum class Only { anywhere, desktop, browser } only = Only::anywhere;

    bool is_offered(const Ui& ui) const {
        return only == Only::anywhere || (only == Only::desktop) == ui.platform.has_paths();
    }
    // "F7 or Right"
    std::string keys_text() const;
};

std::span<const Command> commands();
const Command& command(std::string_view name);

// False if the key has no command.
bool perform_key(Ui& ui, const Key& key);

// These two serve the context menus too.
void ask_condition(Ui& ui, const Breakpoint& place);
void run_to(Ui& ui, const Breakpoint& place, Direction direction);

}  // namespace rcma::gui
