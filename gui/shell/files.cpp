#include "gui/shell/files.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "editor/drafts.hpp"
#include "editor/link.hpp"
#include "gui/shell/added_files.hpp"
#include "gui/shell/editor_panel.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

TextFile untitled(const FileType& type, const std::string& text) {
    return TextFile({.name = "untitled." + type.ending, .text = text, .type = type.ending});
}

}  // namespace

Files::Files(Shell& shell, std::vector<DocumentKind> kinds)
    : shell_(shell), kinds_(std::move(kinds)), saving_(shell), recovery_(shell) {
    for (const DocumentKind& kind : kinds_) {
        for (const FileType& type : kind.file_types) {
            RCMA_ASSERT(kind_of(type.ending) == &kind, "no two kinds of document have the same ending");
            types_.push_back(type);
        }
    }
    RCMA_ASSERT(!types_.empty(), "the window can open some type of file");
}

std::vector<Example> Files::examples() const {
    std::vector<Example> all;
    for (const DocumentKind& kind : kinds_) all.insert(all.end(), kind.examples.begin(), kind.examples.end());
    return all;
}

const FileType& Files::type_for_beginners() const {
    const auto found = std::find_if(types_.begin(), types_.end(),
                                    [](const FileType& each) { return !each.new_text.empty(); });
    return found != types_.end() ? *found : types_.front();
}

TextFile& Files::main_file() {
    return shell_.document().main_file();
}

const DocumentKind* Files::kind_of(const std::string& type) const {
    for (const DocumentKind& kind : kinds_) {
        for (const FileType& each : kind.file_types) {
            if (each.ending == type) return &kind;
        }
    }
    return nullptr;
}

void Files::ask(std::unique_ptr<Dialog> dialog) {
    shell_.dialogs().add_first(std::move(dialog), DialogQueue::Owner::window);
}

void Files::after_saving_or_discarding(const Action& action, Closing closing) {
    // A file may have been deleted a moment ago, which leaves the editor with the only copy.
    shell_.document().check_files();
    std::vector<std::string> names;
    for (const TextFile* file : unsaved_files_of(main_file())) {
        if (closing == Closing::all_files || file != &main_file()) names.push_back(file->name());
    }
    if (names.empty()) return action();
    ask(choice_dialog("Unsaved changes", fmt::format("Save the changes to {}?", list_in_prose(names)),
                      {{"Save", [this, action] { save(action); }}, {"Discard", action}, {"Cancel"}}));
}

void Files::show_first_document() {
    shell_.replace_document(*kind_of(types_.front().ending), untitled(types_.front(), ""));
}

void Files::show(TextFile file) {
    origins_.clear();
    recovery_.leave_document();
    forget_link();
    resume(std::move(file));
}

void Files::resume(TextFile file) {
    // A draft or a link may have a type that only a later release knows. Its text is shown all the same.
    if (kind_of(file.type()) == nullptr) file.set_type(types_.front().ending);
    if (!file.path().empty()) shell_.settings().add_recent(file.path());
    const DocumentKind& kind = *kind_of(file.type());
    shell_.replace_document(kind, std::move(file));
    keep_draft();
}

std::optional<TextFile> Files::read_or_complain(const std::string& path) {
    Result<TextFile> opened = TextFile::open(path, types_);
    if (opened) return std::move(*opened);
    ask(message_dialog("Cannot open the file", sentence(opened.error())));
    return std::nullopt;
}

// The file is read once to spare the user a needless question, and again after the question, whose answer
// may have saved to that very file.
void Files::open_path(const std::string& path) {
    if (!read_or_complain(path)) return;
    after_saving_or_discarding([this, path] {
        if (std::optional<TextFile> opened = read_or_complain(path)) show(std::move(*opened));
    });
}

void Files::open_together(const std::vector<NamedBytes>& files) {
    const auto first = std::find_if(files.begin(), files.end(), [&](const NamedBytes& each) {
        return type_of_path(types_, each.name) != nullptr;
    });
    if (first == files.end()) return offer_to_carry(files);
    Companions companions;
    for (const NamedBytes& each : files) {
        if (&each != &*first) companions.carried[each.name] = each.bytes;
    }
    open_bytes(first->name, first->bytes, std::move(companions));
}

// They may be headers or data, or a source with a wrong ending.
void Files::offer_to_carry(const std::vector<NamedBytes>& files) {
    RCMA_ASSERT(!files.empty(), "a platform reports files only if there are any");
    ask(choice_dialog(
        "Cannot open the file", sentence(TextFile::from_bytes(files.front().name, "", types_).error()),
        {{"Add to " + main_file().name(), [this, files] { carry_files(shell_, files); }}, {"Cancel"}}));
}

void Files::open_bytes(const std::string& name, std::string_view bytes, Companions companions,
                       const std::string& view) {
    const Result<TextFile> opened = TextFile::from_bytes(name, bytes, types_, std::move(companions));
    if (!opened) return ask(message_dialog("Cannot open the file", sentence(opened.error())));
    after_saving_or_discarding([this, opened, view] {
        show(*opened);
        if (!view.empty()) shell_.document().show_view(view);
    });
}

void Files::open_example(const Example& example) {
    if (example.make) return open_state(example.make());
    open_bytes(example.name, example.text, example.companions, example.view);
}

void Files::open_new(const FileType& type) {
    after_saving_or_discarding([this, type] {
        show(untitled(type, type.new_text));
        shell_.panels().focus(shell_.document().editor());
    });
}

void Files::open_link(std::string_view fragment) {
    const Result<SharedLinkState> state = decode_link(fragment);
    if (!state) return ask(message_dialog("Cannot open the link", state.error()));
    open_state(*state, std::string(fragment));
}

void Files::open_state(const SharedLinkState& state, const std::string& link) {
    after_saving_or_discarding([this, state, link] {
        show(TextFile({.name = state.name, .text = state.text, .type = state.type}, "", state.companions));
        shell_.platform().set_fragment(link);
        shell_.document().go_to(state.progress);
    });
}

void Files::show_with_origins(TextFile file, const Progress& progress, std::vector<Origin> origins) {
    show(std::move(file));
    origins_ = std::move(origins);
    shell_.document().go_to(progress);
}

// An origin is only in memory and has no safety copy, so its unsaved text is asked about as always.
void Files::open_product(const NamedText& product, const Progress& progress, std::optional<int> line) {
    after_saving_or_discarding([this, product, progress, line] {
        origins_.push_back({main_file(), shell_.document().progress()});
        show_with_origins(TextFile(product), progress, std::move(origins_));
        if (!line) return;
        if (const Result<Success> started = shell_.document().start({.line = line}); !started)
            shell_.tell(started.error());
    });
}

void Files::return_to_origin() {
    after_saving_or_discarding([this] {
        if (origins_.empty()) return;
        Origin last = std::move(origins_.back());
        origins_.pop_back();
        show_with_origins(std::move(last.file), last.progress, std::move(origins_));
    });
}

void Files::forget_link() {
    shell_.platform().set_fragment("");
}

void Files::copy_link() {
    const Result<std::string> link = encode_link({.name = main_file().name(),
                                                  .type = main_file().type(),
                                                  .text = main_file().buffer().text(),
                                                  .progress = shell_.document().progress(),
                                                  .companions = edited_companions(main_file())});
    if (!link) return ask(message_dialog("Cannot make a link", link.error()));
    shell_.platform().set_clipboard(shell_.platform().set_fragment(*link));
    shell_.tell(fmt::format("The link to {} is on the clipboard.", shell_.document().link_target()));
}

void Files::quit() {
    after_saving_or_discarding([this] {
        recovery_.drop_draft();
        has_quit_ = true;
    });
}

// A file dialog starts in the document's folder, or else in the current one.
std::string Files::start_folder() {
    std::error_code ignored;
    const std::filesystem::path path = main_file().path();
    return (path.empty() ? std::filesystem::current_path(ignored) : path.parent_path()).string();
}

void Files::choose_file() {
    if (!shell_.platform().has_paths()) return shell_.platform().pick_files(Event::Kind::files);
    ask(open_dialog(start_folder(), types_, [this](const std::string& path) { open_path(path); }));
}

void Files::choose_example() {
    ask(gallery_dialog(examples(), main_file().type()));
}

void Files::save_as(const Action& then) {
    saving_.save_as(shell_.document().file().part_name(), then);
}

}  // namespace rcma::gui
