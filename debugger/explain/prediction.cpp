#include "debugger/explain/prediction.hpp"

#include <fmt/core.h>

#include "debugger/explain/shown_text.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// Nobody is expected to list all that `clear` does to a large array.
constexpr Cell max_asked_cells = 8;

// The window writes "→ #3" and "7 → a[2]", and a student may or may not copy the arrow.
std::string without_arrow(const std::string& text) {
    for (const std::string_view arrow : {"→", "->"}) {
        if (text.starts_with(arrow)) return abbreviate(text.substr(arrow.size()), text.size());
    }
    return text;
}

}  // namespace

Cell Prediction::Entry::now(const Machine& machine) const {
    if (place) return place->read(machine);
    return name == "PC" ? machine.pc : name == "SP" ? machine.sp : machine.fp;
}

Result<Prediction> Prediction::make(std::string_view text, const WatchScope& scope, const RunView& run) {
    Prediction prediction;
    prediction.note_what_may_change(run.machine);
    if (lower_case(abbreviate(text, text.size())) == "nothing") return prediction;
    while (text.find_first_not_of(" ,;") != std::string_view::npos) {
        text.remove_prefix(text.find_first_not_of(" ,;"));
        const std::string_view claim = text.substr(0, text.find_first_of(",;"));
        text.remove_prefix(claim.size());
        if (const Result<Success> added = prediction.add_claim(claim, scope, run); !added)
            return added.problem();
    }
    return prediction;
}

Result<Success> Prediction::add_claim(std::string_view text, const WatchScope& scope, const RunView& run) {
    const Result<TypedAssignment> parts = split_assignment(text);
    if (!parts) return parts.problem();
    const Frame frame = innermost_frame(run.machine);
    Entry claim{.name = upper_case(parts->left), .written = without_arrow(parts->right)};
    debug::Index type = debug::none;
    if (claim.name != "PC" && claim.name != "SP" && claim.name != "FP") {
        // A variable goes before a register, and then "r2" and "s[5]" may be written in lower case too.
        Result<ScalarPlace> place = read_place(parts->left, scope, run, frame);
        const Result<ScalarPlace> in_capitals = read_place(claim.name, scope, run, frame);
        if (!place && !in_capitals) return place.problem();
        if (place) claim.name = parts->left;
        claim.place = (place ? place : in_capitals)->place;
        type = place ? place->type : debug::none;
    }
    // A block's name is judged as a text, since the block may be one that is yet to be allocated.
    if (!claim.written.starts_with('#')) {
        const Result<TypedValue> value = read_value(claim.written, type, scope, run, frame);
        if (!value) return value.problem();
        claim.value = value->number.bits;
    }
    claims_.push_back(std::move(claim));
    return Success{};
}

void Prediction::note_what_may_change(const Machine& machine) {
    const Instruction& ir = machine.program.code[machine.pc];
    const Footprint coming = footprint_of(ir, Operands::of(machine, ir));
    const auto add = [&](bool is_register, Extent written) {
        for (Cell offset = 0; offset < std::min(written.count, max_asked_cells); ++offset) {
            const Place place{is_register, compute(Opcode::addl, written.first, offset)};
            if (is_register ? machine.registers.contains(place.number) : machine.store.contains(place.number))
                unchanged_.push_back({name_of(place), place, place.read(machine)});
        }
    };
    add(true, coming.registers_written);
    add(false, coming.cells_written);
    unchanged_.push_back({"SP", std::nullopt, machine.sp});
    unchanged_.push_back({"FP", std::nullopt, machine.fp});
    unchanged_.push_back({"PC", std::nullopt, machine.pc + 1});
}

std::string Prediction::text_of(const Entry& entry, const RunView& run) {
    if (!entry.place) return std::to_string(entry.now(run.machine));
    return shown_scalar(run, *entry.place, debug::none, Level::machine);
}

Verdict Prediction::judge(const RunView& run) const {
    for (const Entry& claim : claims_) {
        const std::string actual = text_of(claim, run);
        const Cell now = claim.now(run.machine);
        bool holds =
            claim.written.starts_with('#') ? without_arrow(actual) == claim.written : now == claim.value;
        // A floating-point number is right if it has the digits that are shown, or is the whole number typed.
        if (claim.place && run.number_at(*claim.place).kind != NumberKind::integer)
            holds = holds || run.number_at(*claim.place).text() == claim.written ||
                    run.number_at(*claim.place).real() == static_cast<double>(claim.value);
        if (!holds)
            return {false, fmt::format("Wrong: {} is {}, not {}.", claim.name, actual, claim.written)};
    }
    std::string left_out;
    for (const Entry& old : unchanged_) {
        const bool is_named = std::any_of(claims_.begin(), claims_.end(),
                                          [&](const Entry& claim) { return claim.is_about(old); });
        const bool is_unset = old.place && run.shadow_of(*old.place).is_unusable();
        if (!is_named && !is_unset && old.now(run.machine) != old.value)
            left_out += fmt::format("{}{} = {}", left_out.empty() ? "" : ", ", old.name, text_of(old, run));
    }
    if (left_out.empty()) return {true, "Right."};
    return {false, fmt::format("{}: you left out {}.", claims_.empty() ? "Wrong" : "Not all", left_out)};
}

}  // namespace rcma
