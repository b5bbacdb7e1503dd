// A student's claim about what the next instruction will change, and the verdict on it.
#pragma once

#include "debugger/watch/typed_value.hpp"

namespace rcma {

struct Verdict {
    bool is_right = false;
    std::string text;  // It names the first mistake.
};

class Prediction {
public:
    // The text is "nothing", or a list such as "R2 = 6, SP = 11". The run must have an instruction to go.
    static Result<Prediction> make(std::string_view text, const WatchScope& scope, const RunView& run);

    // Call this when that instruction has run. All that it has changed must have been named, except that PC
    // has gone on by one. A true claim about anything else does no harm.
    Verdict judge(const RunView& run) const;

private:
    // A register or a cell, or else one of PC, SP and FP, which only `name` tells apart.
    struct Entry {
        std::string name;
        std::optional<Place> place;
        Cell value = 0;
        std::string written;  // This is the value as the student wrote it.

        Cell now(const Machine& machine) const;
        bool is_about(const Entry& other) const { return place ? place == other.place : name == other.name; }
    };

    Result<Success> add_claim(std::string_view text, const WatchScope& scope, const RunView& run);
    void note_what_may_change(const Machine& machine);
    static std::string text_of(const Entry& entry, const RunView& run);

    std::vector<Entry> claims_;
    std::vector<Entry> unchanged_;  // These are the values that need no mention.
};

}  // namespace rcma
