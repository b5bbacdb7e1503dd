// Keeps safety copies of the document's text, and brings them back after a crash or a reload.
#pragma once

#include "editor/stores.hpp"

namespace rcma::gui {

class Shell;

class Recovery {
public:
    explicit Recovery(Shell& shell);

    // Makes a safety copy of the texts if any is unsaved, and drops the copy if not. Gives false if there is
    // no room for it.
    bool keep_draft();
    void drop_draft() { drafts_.drop_own(); }
    // Call this when the texts have been handed to the browser, which does not say what became of them.
    void keep_download();
    // Call this when another document takes the place of the one that is shown.
    void leave_document() { downloads_.disown(); }

    // Offers what closed windows have left. This window's own text comes back unasked; then this gives true.
    bool recover();
    void choose_download();

private:
    bool recover_own_download();
    void offer(const StoredDraft& stored);
    void restore(const StoredDraft& stored);

    Shell& shell_;
    DraftStore drafts_;
    DownloadStore downloads_;
    bool has_warned_of_lost_draft_ = false;
};

}  // namespace rcma::gui
