#include "gui/shell/file_tabs.hpp"

#include "editor/file_group.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr const char* all_files_menu = "files";
constexpr float file_tab_padding = 8;
constexpr float max_file_tab_width = 200;
constexpr float all_files_button_width = 24;

struct FileTab {
    const TextFile* file = nullptr;  // It is null for the text that is no file.
    std::string name;
    bool is_shown = false;
    float width = 0;

    std::string star() const { return file != nullptr && file->is_unsaved() ? " *" : ""; }
};

std::vector<FileTab> file_tabs_of(Shell& shell, const std::string& other_text) {
    Document& document = shell.document();
    std::vector<FileTab> tabs;
    for (const TextFile* file : files_of(document.main_file()))
        tabs.push_back({file, file->name(), other_text.empty() && file == &document.file()});
    if (!other_text.empty()) tabs.push_back({.name = other_text, .is_shown = true});
    for (FileTab& tab : tabs) {
        const float text_width = shell.canvas().width(tab.name + tab.star(), Font::sans);
        tab.width = std::min(text_width + 2 * file_tab_padding + 1, max_file_tab_width);
    }
    return tabs;
}

float width_of_tabs(const std::vector<FileTab>& tabs) {
    float width = 0;
    for (const FileTab& tab : tabs) width += tab.width;
    return width;
}

// Tabs go from the end, and once the shown one is the last, from the start.
std::vector<FileTab> tabs_that_fit(const std::vector<FileTab>& all, float room) {
    auto first = all.begin();
    auto last = all.end() - 1;
    for (float width = width_of_tabs(all); first != last && width > room;)
        width -= last->is_shown ? (first++)->width : (last--)->width;
    std::vector<FileTab> tabs(first, last + 1);
    tabs.front().width = std::min(tabs.front().width, room);
    return tabs;
}

// Gives true if the tab of a file was clicked.
bool draw_file_tab(const Canvas& canvas, const FileTab& tab, Rect area, const std::vector<FileTab>& all) {
    const bool is_hovered = canvas.hovers(area);
    canvas.name_control(area, tab.name);
    if (tab.is_shown || is_hovered) canvas.fill(area, tab.is_shown ? Ink::button : Ink::shade, 5);
    if (tab.is_shown) canvas.fill({area.x + 4, area.bottom() - 2, area.width - 8, 2}, Ink::accent);
    const float room = area.width - 2 * file_tab_padding - canvas.width(tab.star(), Font::sans);
    canvas.text({area.x + file_tab_padding, area.centre().y},
                canvas.fit(tab.name, room, Font::sans) + tab.star(), tab.is_shown ? Ink::text : Ink::faint,
                Font::sans);
    if (!is_hovered || tab.file == nullptr) return false;
    // A tooltip covers the other tabs, so there is one only if the name is cut or another file has it too.
    const auto has_its_name = [&](const FileTab& each) { return each.name == tab.name; };
    if (canvas.width(tab.name, Font::sans) > room || std::count_if(all.begin(), all.end(), has_its_name) > 1)
        tooltip(canvas, tab.file->path().empty() ? tab.name : tab.file->path());
    return canvas.clicks(area);
}

}  // namespace

std::optional<std::string> draw_file_tabs(Shell& shell, Rect heading, const std::string& other_text) {
    const Canvas& canvas = shell.canvas();
    const std::vector<FileTab> tabs = file_tabs_of(shell, other_text);
    if (tabs.size() == 1 || heading.width < 2 * all_files_button_width) return std::nullopt;

    const ScreenRecord::Region region(canvas.record, "file tabs");
    const bool is_crowded = width_of_tabs(tabs) > heading.width;
    std::optional<std::string> chosen;
    Rect area{heading.x, heading.y + 1, 0, heading.height - 3};
    for (const FileTab& tab :
         tabs_that_fit(tabs, heading.width - (is_crowded ? all_files_button_width : 0))) {
        area = {area.right(), area.y, tab.width, area.height};
        if (draw_file_tab(canvas, tab, area, tabs)) chosen = tab.file->part_name();
    }
    if (is_crowded && button(canvas, {area.right(), area.y, all_files_button_width, area.height},
                             {.label = icon::caret, .name = "All files", .tip = "All files"}, Emphasis::flat))
        open_context_menu(all_files_menu);
    context_menu(all_files_menu, [&] {
        const ScreenRecord::Region menu(canvas.record, "menu");
        for (std::size_t row = 0; row < tabs.size(); ++row) {
            const FileTab& tab = tabs[row];
            if (tab.file != nullptr && list_item(canvas, row, tab.name + tab.star(), tab.is_shown))
                chosen = tab.file->part_name();
        }
    });
    return chosen;
}

}  // namespace rcma::gui
