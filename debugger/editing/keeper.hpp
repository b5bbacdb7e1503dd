// Keeps the settings and the unsaved text in storage, as they change.
#pragma once

#include <utility>

#include "debugger/editing/document.hpp"
#include "debugger/editing/storage.hpp"

namespace rcma {

struct StoredDraft {
    std::string name;  // In the storage.
    Draft draft;
    bool is_own = false;  // This very window left it, as a browser tab does when it is reloaded.
};

class Keeper {
public:
    // Windows that are open at the same time differ in `window_id`.
    Keeper(Storage& storage, const std::string& window_id);

    // What could not be read or kept, for the user. Asking clears it.
    std::string take_problem() { return std::exchange(problem_, {}); }

    Settings load_settings();
    void keep(const Settings& settings);

    std::vector<StoredDraft> drafts();
    // Stores the document's text if it is unsaved, and drops the stored text if not.
    void keep(const Document& document);
    void drop(const std::string& name) { storage_.remove(name); }
    void drop_own() { drop(draft_name_); }

private:
    Storage& storage_;
    std::string draft_name_;
    Settings kept_settings_;
    std::string problem_;
    bool has_reported_failure_ = false;
};

}  // namespace rcma
