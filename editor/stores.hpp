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
    std::string window_id;
    bool is_own = false;  // This very window left it, as a browser tab does when it is reloaded.
};

// Each window has one draft.
class DraftStore {
public:
    // Windows that are open at the same time differ in `window_id`.
    DraftStore(Storage& storage, std::string window_id)
        : storage_(storage), window_id_(std::move(window_id)) {}

    // Gives the drafts of all windows, with a failure in the place of each that is damaged.
    std::vector<Result<StoredDraft>> load();
    // Stores the texts of the main file and its parts if any is unsaved, and drops the stored ones if not.
    Result<Success> keep(const TextFile& main);
    // Drops the draft, unless its window has written a newer one since it was loaded.
    void drop(const StoredDraft& stored);
    void drop_own();

private:
    Storage& storage_;
    std::string window_id_;
};

// A browser does not say whether a download has arrived or was cancelled. So the last download of each of
// the last few documents is kept.
class DownloadStore {
public:
    DownloadStore(Storage& storage, std::string window_id)
        : storage_(storage), window_id_(std::move(window_id)) {}

    // The newest comes first. The window's own is that of the document which it shows.
    std::vector<StoredDraft> load();
    // The copy takes the place of the window's own. Gives false if there is no room for it.
    bool keep(const TextFile& main);
    // The window goes on to another document, whose downloads must not replace those of this one.
    void disown();
    // Makes room in the storage. Gives false if there is nothing left to drop.
    bool drop_oldest();

private:
    struct Entry {
        std::string name;
        unsigned long long number = 0;
        std::string window_id;
    };

    std::vector<Entry> entries();

    Storage& storage_;
    std::string window_id_;
};

}  // namespace rcma
