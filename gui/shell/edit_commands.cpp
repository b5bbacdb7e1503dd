#include "gui/shell/edit_commands.hpp"

#include "editor/file_group.hpp"
#include "gui/shell/editor_panel.hpp"
#include "gui/shell/shell.hpp"
#include "gui/shell/text_keys.hpp"

namespace rcma::gui {
namespace {

using BufferTest = bool (*)(const TextBuffer& buffer);

bool has_selected_text(const TextBuffer& buffer) {
    return buffer.selection().begin != buffer.selection().end;
}

// Such a command works on the file that is shown, and leaves the cursor in it.
Command text_command(Shell& shell, const char* label, std::vector<Key> keys,
                     const std::function<void(TextBuffer&)>& change, BufferTest test = nullptr) {
    const auto is_enabled = [&shell, test] {
        return test == nullptr || test(shell.document().editor().file_buffer());
    };
    const auto perform = [&shell, change, is_enabled] {
        Document& document = shell.document();
        // A key that another panel's field has no use for must not change the source behind the user's back.
        const Panel* focused = shell.panels().focused();
        if ((focused != nullptr && focused != &document.editor()) || !is_enabled()) return;
        change(document.editor().file_buffer());
        document.editor().start_editing();
    };
    return {.menu = Menu::edit,
            .label = label,
            .keys = std::move(keys),
            .perform = perform,
            .is_enabled = is_enabled};
}

std::vector<Command> text_commands(Shell& shell) {
    Platform& platform = shell.platform();
    // A browser hands the clipboard over without a question only if it gets the key itself.
    Command paste =
        text_command(shell, "Paste", {}, [&platform](TextBuffer& /*buffer*/) { platform.ask_for_paste(); });
    paste.platform_key = "Ctrl+V";
    const auto as_by_key = [&platform](const char* letter) {
        return [&platform, letter](TextBuffer& buffer) { edit_with_key(buffer, control(letter), platform); };
    };
    return {
        text_command(shell, "Undo", {control("z")}, as_by_key("z"),
                     [](const TextBuffer& buffer) { return buffer.can_undo(); }),
        text_command(shell, "Redo", {control("y"), {.name = "z", .control = true, .shift = true}},
                     as_by_key("y"), [](const TextBuffer& buffer) { return buffer.can_redo(); }),
        text_command(shell, "Cut", {control("x")}, as_by_key("x"), has_selected_text),
        text_command(shell, "Copy", {control("c")}, as_by_key("c"), has_selected_text),
        paste,
        text_command(shell, "Select all", {control("a")}, as_by_key("a")),
        text_command(shell, "Toggle comment", {control("/")},
                     [](TextBuffer& buffer) { buffer.toggle_comment(); }),
    };
}

void show_neighbouring_file(Document& document, bool goes_forward) {
    const std::vector<TextFile*> files = files_of(document.main_file());
    const auto shown =
        static_cast<std::size_t>(std::find(files.begin(), files.end(), &document.file()) - files.begin());
    const TextFile& wanted = *files[(shown + (goes_forward ? 1 : files.size() - 1)) % files.size()];
    document.editor().show_file(wanted.part_name());
}

Command file_command(Shell& shell, const char* label, const char* key, bool goes_forward) {
    // The window notices typing only in the file that is shown, so a frame must pass before the change.
    const auto perform = [&shell, goes_forward] {
        shell.later([&shell, goes_forward] { show_neighbouring_file(shell.document(), goes_forward); });
    };
    return {.menu = Menu::edit,
            .label = label,
            .keys = {control(key)},
            .perform = perform,
            .is_enabled = [&shell] { return !shell.document().main_file().parts().empty(); }};
}

void add_search_commands(Shell& shell, CommandList& list) {
    list.add(Menu::edit, "Find…", {control("f")},
             [&shell] { shell.document().editor().open_find_bar(FindBar::Mode::find); });
    list.add(Menu::edit, "Replace…", {control("h")},
             [&shell] { shell.document().editor().open_find_bar(FindBar::Mode::replace); });
    list.add(Menu::edit, "Find next", {plain("F3")},
             [&shell] { shell.document().editor().find_again(true); });
    list.add(Menu::edit, "Find previous", {shift("F3")},
             [&shell] { shell.document().editor().find_again(false); });
}

}  // namespace

std::vector<const Command*> add_edit_commands(Shell& shell, CommandList& list) {
    std::vector<const Command*> for_context_menu;
    for (Command& command : text_commands(shell)) for_context_menu.push_back(list.add(std::move(command)));
    add_search_commands(shell, list);
    list.add(file_command(shell, "Next file", "PageDown", true));
    list.add(file_command(shell, "Previous file", "PageUp", false));
    return for_context_menu;
}

}  // namespace rcma::gui
