// What the checker has found. It outlives going back in time, and names each place once.
#pragma once

#include <optional>

#include "text/diagnostic.hpp"
#include "vm/machine.hpp"

namespace rcma {

struct Finding {
    Diagnostic diagnostic;
    StepCount step = 0;
    // The step that the error goes back to, such as the declaration, the free or the call.
    std::optional<StepCount> cause;
};

class Findings {
public:
    explicit Findings(const Machine& machine) : machine_(machine) {}

    // Reports an error in the instruction at PC. False if that stops the run.
    // `describe` makes the Finding, and is called only the first time at this place.
    template <typename Describe>
    bool error(std::string_view code, Describe describe) {
        Entry* entry = find(Severity::error, code);
        if (entry == nullptr) entry = &add(Severity::error, code, describe());
        if (!stops_at_errors_ || entry->is_passed) return true;
        stop_ = static_cast<std::size_t>(entry - entries_.data());
        all_[*stop_] = complete(Severity::error, code, describe());
        return false;
    }

    template <typename Describe>
    void warning(std::string_view code, Describe describe) {
        if (find(Severity::warning, code) == nullptr) add(Severity::warning, code, describe());
    }

    // Reports a warning that is not about the instruction at PC, and so brings its own place.
    void add_warning(std::string_view code, Finding finding);

    // The error that stopped the run, or null.
    const Finding* stop() const { return stop_ ? &all_[*stop_] : nullptr; }
    void forget_stop() { stop_.reset(); }
    // Forgets the stop, and lets the run pass that place from now on.
    void pass_stop();

    // The run takes another way from that step on, so what was found there and later may not hold.
    void forget_from(StepCount step);

    const std::vector<Finding>& all() const { return all_; }

    // While this is off, errors are listed but the run goes on.
    void set_stops_at_errors(bool stops) { stops_at_errors_ = stops; }

private:
    struct Entry {
        std::string_view code;
        Span place;
        bool is_passed = false;
    };

    // Optimised code lacks some of the reads that would be findings, and would make others look like one.
    bool are_wanted() const { return !machine_.program.debug.is_optimised; }
    Span place() const;
    Entry* find(Severity severity, std::string_view code);
    Finding complete(Severity severity, std::string_view code, Finding finding) const;
    Entry& add(Severity severity, std::string_view code, Finding finding);

    const Machine& machine_;
    bool stops_at_errors_ = true;
    std::vector<Finding> all_;
    std::vector<Entry> entries_;        // There is one for each finding, at the same index.
    Entry surplus_{.is_passed = true};  // It stands for every finding that is not listed.
    std::optional<std::size_t> stop_;
};

}  // namespace rcma
