// Lets the running windows know of each other, without any file of its own.
//
// A window's id is a number. While it runs, it holds a lock on the byte of that number in the folder that all
// windows share. The system allows that also for a folder, and drops the lock however the process ends.
#pragma once

#include <string>

namespace rcma::gui {

class WindowLock {
public:
    // With an empty folder, or one that cannot be made, no other window is seen.
    explicit WindowLock(const std::string& folder);
    WindowLock(const WindowLock&) = delete;
    WindowLock& operator=(const WindowLock&) = delete;
    ~WindowLock();

    const std::string& id() const { return id_; }
    // The window of that id is running. It may be this one.
    bool is_held(const std::string& id) const;

private:
    std::string id_;
    int folder_ = -1;
};

}  // namespace rcma::gui
