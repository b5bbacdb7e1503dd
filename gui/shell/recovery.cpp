#include "gui/shell/recovery.hpp"

#include <fmt/core.h>

#include "editor/drafts.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {

Recovery::Recovery(Shell& shell)
    : shell_(shell),
      drafts_(shell.platform().storage(), shell.platform().window_id()),
      downloads_(shell.platform().storage(), shell.platform().window_id()) {}

// Text that is surely unsaved matters more than text that was most likely downloaded.
bool Recovery::keep_draft() {
    Result<Success> kept = drafts_.keep(shell_.document().main_file());
    while (!kept && downloads_.drop_oldest()) kept = drafts_.keep(shell_.document().main_file());
    if (!kept && !std::exchange(has_warned_of_lost_draft_, true)) shell_.tell(kept.error());
    return static_cast<bool>(kept);
}

// The draft goes first, which leaves room for the copy.
void Recovery::keep_download() {
    keep_draft();
    if (!downloads_.keep(shell_.document().main_file()))
        shell_.tell("There is no place for a safety copy, so make sure that the download has arrived.");
}

bool Recovery::recover() {
    bool has_own = false;
    for (const Result<StoredDraft>& stored : drafts_.load()) {
        if (!stored) {
            shell_.tell(stored.error());
        } else if (stored->is_own) {
            has_own = true;
            shell_.files().resume(files_from(stored->draft));
        } else if (!shell_.platform().is_window_open(stored->window_id)) {
            offer(*stored);
        }
    }
    return has_own || recover_own_download();
}

bool Recovery::recover_own_download() {
    for (const StoredDraft& stored : downloads_.load()) {
        if (!stored.is_own) continue;
        shell_.files().resume(files_from(stored.draft));
        shell_.tell("This is the text that you last saved. If that download was cancelled, save it again.");
        return true;
    }
    return false;
}

void Recovery::offer(const StoredDraft& stored) {
    const std::optional<DraftSummary> summary = summary_of(stored.draft);
    if (!summary) return drafts_.drop(stored);
    const std::optional<std::string> date = date_text(stored.draft.time);
    const std::string message =
        fmt::format("A window was closed with unsaved changes to {}. {}", summary->names,
                    date ? "They are from " + *date + "." : "Their date is not known.");

    const Action discard = [this, stored] {
        // A browser's tab may have been opened again meanwhile.
        if (!shell_.platform().is_window_open(stored.window_id)) drafts_.drop(stored);
    };
    const Action restore_if_wanted = [this, stored] {
        shell_.files().after_saving_or_discarding([this, stored] { restore(stored); });
    };
    shell_.dialogs().add(choice_dialog("Unsaved text", message,
                                       {{"Restore", restore_if_wanted},
                                        {.label = "Discard", .perform = discard, .is_risky = true},
                                        {"Later"}},
                                       {summary->warning, summary->preview}),
                         DialogQueue::Owner::window);
}

// The old draft goes only once this window has one of its own.
void Recovery::restore(const StoredDraft& stored) {
    shell_.files().show(files_from(stored.draft));
    if (keep_draft() && !shell_.platform().is_window_open(stored.window_id)) drafts_.drop(stored);
}

void Recovery::choose_download() {
    std::vector<Choice> choices;
    for (const StoredDraft& stored : downloads_.load()) {
        const Action open = [this, draft = stored.draft] { shell_.files().show(files_from(draft)); };
        const std::optional<std::string> date = date_text(stored.draft.time);
        choices.push_back({stored.draft.content.name + (date ? ", " + *date : ""),
                           [this, open] { shell_.files().after_saving_or_discarding(open); }});
    }
    if (choices.empty()) return shell_.tell("Nothing has been saved in this browser yet.");
    shell_.files().ask(list_dialog("Earlier downloads", "These are kept in case a download was cancelled.",
                                   std::move(choices)));
}

}  // namespace rcma::gui
