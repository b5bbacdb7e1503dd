// Small named texts that outlast the program: settings, and text to recover after a crash.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "editor/disk.hpp"

namespace rcma {

class Storage {
public:
    virtual ~Storage() = default;
    virtual std::optional<std::string> read(const std::string& name) = 0;
    virtual bool write(const std::string& name, const std::string& text) = 0;
    virtual void remove(const std::string& name) = 0;
    virtual std::vector<std::string> names() = 0;
    // Gives the time at which the text was written, if the storage knows it.
    virtual std::optional<ClockTime> time_of(const std::string& /*name*/) { return std::nullopt; }

    // Renames a text that cannot be understood, so that it is neither lost nor met again.
    void set_aside(const std::string& name);
};

class FolderStorage : public Storage {
public:
    // The folder is made when something is first written. With an empty one, nothing is kept.
    explicit FolderStorage(std::string folder) : folder_(std::move(folder)) {}

    std::optional<std::string> read(const std::string& name) override;
    bool write(const std::string& name, const std::string& text) override;
    void remove(const std::string& name) override;
    std::vector<std::string> names() override;
    std::optional<ClockTime> time_of(const std::string& name) override {
        return file_time(folder_ + "/" + name);
    }

private:
    std::string folder_;
};

}  // namespace rcma
