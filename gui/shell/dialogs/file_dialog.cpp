// Choosing a file to open or to write, on the desktop.

#include <fmt/core.h>
#include <imgui.h>

#include <cstdlib>
#include <filesystem>

#include "gui/shell/shell.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

namespace fs = std::filesystem;

class FileDialog : public Dialog {
public:
    // With a name it is for writing, and otherwise for opening a file of one of the types.
    FileDialog(std::string verb, const std::string& folder, const std::string& name,
               std::vector<FileType> types, AcceptPath accept)
        : Dialog(std::move(verb), 620),
          name_(name),
          default_name_(name),
          types_(std::move(types)),
          accept_(std::move(accept)) {
        name_.select_all();
        enter(folder);
    }

    void draw(Shell& shell) override {
        const std::string folder = valid_utf8(folder_.string());
        ImGui::TextDisabled("%s", folder.c_str());
        shell.canvas().record_last_text(folder);
        ImGui::BeginChild("entries", {0, list_height(shell.canvas(), 300, 190)}, true);
        const std::optional<Entry> clicked = draw_entries(shell.canvas());
        ImGui::EndChild();
        if (clicked && clicked->is_folder) enter(folder_ / clicked->name);
        if (clicked && !clicked->is_folder) name_ = TextBuffer(clicked->name);
        dialog_field(shell.canvas(), name_);
        if (dialog_button(shell.canvas(), title()) || (clicked && !clicked->is_folder && !writes()))
            accept(shell);
        ImGui::SameLine();
        if (dialog_button(shell.canvas(), "Cancel")) close();
    }

    bool take_key(Shell& shell, const Key& key) override {
        if (key.name == "Enter") accept(shell);
        return Dialog::take_key(shell, key);
    }

    TextBuffer* field() override { return &name_; }

private:
    struct Entry {
        bool is_folder = false;
        std::string name;
    };

    bool writes() const { return !default_name_.empty(); }

    void enter(const fs::path& folder) {
        folder_ = resolved_folder(folder.string());
        entries_ = {{true, ".."}};
        std::error_code error;
        for (fs::directory_iterator entry(folder_, error), end; !error && entry != end;
             entry.increment(error)) {
            std::error_code ignored;
            const Entry found{entry->is_directory(ignored), entry->path().filename().string()};
            const bool fits = writes() ? entry->path().extension() == fs::path(default_name_).extension()
                                       : types_.empty() || type_of_path(types_, found.name) != nullptr;
            if (!found.name.starts_with('.') && (found.is_folder || fits)) entries_.push_back(found);
        }
        std::sort(entries_.begin() + 1, entries_.end(), [](const Entry& a, const Entry& b) {
            return a.is_folder != b.is_folder ? a.is_folder : lower_case(a.name) < lower_case(b.name);
        });
    }

    std::optional<Entry> draw_entries(const Canvas& canvas) const {
        std::optional<Entry> clicked;
        ImGuiListClipper rows;
        for (rows.Begin(static_cast<int>(entries_.size())); rows.Step();) {
            for (int row = rows.DisplayStart; row < rows.DisplayEnd; ++row) {
                const Entry& entry = entries_[row];
                const std::string text =
                    (entry.is_folder ? std::string(icon::folder) + "  " : "") + entry.name;
                if (list_item(canvas, row, text, false, entry.name)) clicked = entry;
            }
        }
        return clicked;
    }

    void accept(Shell& shell) {
        const char* home = std::getenv("HOME");
        const std::string& typed = name_.text();
        fs::path path = home != nullptr && (typed == "~" || typed.starts_with("~/"))
                            ? fs::path(home + typed.substr(1))
                            : folder_ / typed;
        std::error_code ignored;
        if (fs::is_directory(path, ignored)) {
            name_ = TextBuffer(default_name_);
            name_.select_all();
            return enter(path);
        }
        close();
        if (writes() && !path.has_extension()) path += fs::path(default_name_).extension();
        if (!writes() || !fs::exists(path, ignored)) return accept_(path.string());
        shell.files().ask(choice_dialog(
            "Replace the file?", fmt::format("{} exists already.", resolved_path(path.string())),
            {{"Replace", [accept = accept_, path] { accept(path.string()); }}, {"Cancel"}}));
    }

    fs::path folder_;
    std::vector<Entry> entries_;
    TextBuffer name_;
    std::string default_name_;
    std::vector<FileType> types_;
    AcceptPath accept_;
};

}  // namespace

std::unique_ptr<Dialog> open_dialog(const std::string& folder, std::vector<FileType> types,
                                    AcceptPath accept) {
    return std::make_unique<FileDialog>("Open", folder, "", std::move(types), std::move(accept));
}

std::unique_ptr<Dialog> write_dialog(std::string verb, const std::string& folder, const std::string& name,
                                     AcceptPath accept) {
    return std::make_unique<FileDialog>(std::move(verb), folder, name, std::vector<FileType>{},
                                        std::move(accept));
}

}  // namespace rcma::gui
