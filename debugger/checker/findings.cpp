#include "debugger/checker/findings.hpp"

#include <algorithm>

#include "debugger/inspect/frames.hpp"
#include "text/limits.hpp"

namespace rcma {

Span Findings::place() const {
    const debug::Info& info = machine_.program.debug;
    return info.is_user_code(machine_.pc) ? info.span_at(machine_.pc) : current_span(machine_);
}

// Once the list is full, only what stops the run is still added.
Findings::Entry* Findings::find(Severity severity, std::string_view code) {
    if (!are_wanted()) return &surplus_;
    const Span here = place();
    for (Entry& entry : entries_) {
        if (entry.place == here && entry.code == code) return &entry;
    }
    const bool is_full = entries_.size() >= max_diagnostics;
    const bool stops_run = stops_at_errors_ && severity == Severity::error;
    return is_full && !stops_run ? &surplus_ : nullptr;
}

Finding Findings::complete(Severity severity, std::string_view code, Finding finding) const {
    finding.diagnostic.severity = severity;
    finding.diagnostic.code = code;
    if (!finding.diagnostic.span.known()) finding.diagnostic.span = place();
    finding.step = machine_.steps;
    return finding;
}

Findings::Entry& Findings::add(Severity severity, std::string_view code, Finding finding) {
    all_.push_back(complete(severity, code, std::move(finding)));
    return entries_.emplace_back(Entry{code, all_.back().diagnostic.span});
}

void Findings::add_warning(std::string_view code, Finding finding) {
    const bool is_known = std::any_of(entries_.begin(), entries_.end(), [&](const Entry& entry) {
        return entry.place == finding.diagnostic.span && entry.code == code;
    });
    if (are_wanted() && !is_known && entries_.size() < 2 * max_diagnostics)
        add(Severity::warning, code, std::move(finding));
}

void Findings::forget_from(StepCount step) {
    stop_.reset();
    for (std::size_t number = all_.size(); number-- > 0;) {
        if (all_[number].step < step) continue;
        all_.erase(all_.begin() + static_cast<std::ptrdiff_t>(number));
        entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(number));
    }
}

void Findings::pass_stop() {
    if (stop_) entries_[*stop_].is_passed = true;
    stop_.reset();
}

}  // namespace rcma
