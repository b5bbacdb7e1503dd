// Keeps the settings and the unsaved text in storage, as they change. Whatever is stored there and cannot
// be read is set aside, and the user gets a sentence that says so.
#pragma once

#include "editor/records.hpp"
#include "editor/storage.hpp"

namespace rcma {

class SettingsStore {
public:
    explicit SettingsStore(Storage& storage) : storage_(storage) {}

    // Gives the defaults if nothing is stored, and fails if what is stored is damaged.
    Result<Settings> load();
    // Writes only if something has changed, so it may be called often.
    void keep(const Settings& settings);

private:
    Storage& storage_;
    Settings kept_;
};

struct StoredDraft {
    std::string name;  // This is its name in the storage.
    Draft draft;
    bool is_own = false;  // This very window left it, as a browser tab does when it is reloaded.
};

// Each window has one draft.
class DraftStore {
public:
    // Windows that are open at the same time differ in `window_id`.
    DraftStore(Storage& storage, const std::string& window_id);

    // Gives the drafts of all windows, with a failure in the place of each that is damaged.
    std::vector<Result<StoredDraft>> load();
    // Stores the file's text if it is unsaved, and drops the stored text if not.
    Result<Success> keep(const TextFile& file);
    void drop(const StoredDraft& draft) { storage_.remove(draft.name); }
    void drop_own() { storage_.remove(own_name_); }

private:
    Storage& storage_;
    std::string own_name_;
};

}  // namespace rcma
