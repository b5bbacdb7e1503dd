// Opening, saving and closing, so that unsaved text is never lost.
#pragma once

#include "debugger/editing/gallery.hpp"
#include "gui/ui.hpp"

namespace rcma::gui {

using Action = std::function<void(Ui&)>;

// Each of these first asks what should become of unsaved text.
void open_path(Ui& ui, const std::string& path);
void open_bytes(Ui& ui, const std::string& name, std::string_view bytes);
void open_example(Ui& ui, const Example& example);
void open_new(Ui& ui, Language language);
void open_link(Ui& ui, std::string_view fragment);
void quit(Ui& ui);

// Without asking.
void show_document(Ui& ui, Document document);

void choose_file(Ui& ui);
// `then` runs once the text is saved, and not if that fails or is cancelled.
void save(Ui& ui, const Action& then = {});
void save_as(Ui& ui, const Action& then = {});

// Offers the text that a crash has left. A window's own comes back unasked; then this gives true.
bool recover_drafts(Ui& ui);
// Looks whether another editor has changed a file. True if so.
bool check_files(Ui& ui);

// Where a file dialog starts: the document's folder, or the current one.
std::string start_folder(const Ui& ui);

}  // namespace rcma::gui
