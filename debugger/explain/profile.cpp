#include "debugger/explain/profile.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>

#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr std::size_t max_rows = 60;

using Totals = std::map<std::string, StepCount>;
// Two rows may have the same name, as when the program and the library each have a `merge_sort`.
using Rows = std::multimap<std::string, StepCount>;

template <typename Map>
std::string table(std::string_view heading, const Map& totals, StepCount all) {
    std::vector<std::pair<std::string, StepCount>> rows(totals.begin(), totals.end());
    std::stable_sort(rows.begin(), rows.end(),
                     [](const auto& a, const auto& b) { return a.second > b.second; });
    std::string text = fmt::format("\n{:>14}  {:>6}  {}\n", "steps", "share", heading);
    for (std::size_t row = 0; row < std::min(rows.size(), max_rows); ++row) {
        const auto tenths = static_cast<int>(
            1000.0 * static_cast<double>(rows[row].second) / static_cast<double>(all) + 0.499);
        text += fmt::format("{:>14}  {:>3}.{}%  {}\n", rows[row].second, tenths / 10, tenths % 10,
                            rows[row].first);
    }
    return rows.size() > max_rows ? text + fmt::format("{:>24}… and {} more\n", "", rows.size() - max_rows)
                                  : text;
}

// The start and the top level give up their short names if a function that has run has the same.
Rows steps_by_routine(const ProgramIndex& index, const std::vector<StepCount>& counts) {
    std::vector<std::pair<Routine, StepCount>> routines;
    for (Address address = 0; address < index.program.size(); ++address) {
        if (counts[address] == 0) continue;
        Routine routine = index.routine_at(address);
        if (routines.empty() || routines.back().first.begin != routine.begin)
            routines.emplace_back(std::move(routine), 0);
        routines.back().second += counts[address];
    }
    Rows rows;
    for (const auto& [routine, steps] : routines) {
        if (routine.kind == Routine::Kind::function) rows.emplace(routine.name, steps);
    }
    for (const auto& [routine, steps] : routines) {
        if (routine.kind != Routine::Kind::function)
            rows.emplace(rows.contains(routine.name) ? routine.phrase() : routine.name, steps);
    }
    return rows;
}

}  // namespace

std::string profile_text(const ProgramIndex& index, const std::vector<StepCount>& counts) {
    const Program& program = index.program;
    const Sources& sources = *program.debug.sources;
    Totals kinds;
    std::map<std::pair<FileIndex, int>, StepCount> by_line;
    for (Address address = 0; address < program.size(); ++address) {
        if (counts[address] == 0) continue;
        kinds[std::string(info(program.code[address].opcode).mnemonic)] += counts[address];
        const Span span = program.debug.span_at(address);
        if (program.debug.is_user_code(address))
            by_line[{span.file, sources.line_of(span)}] += counts[address];
    }
    Totals lines;
    for (const auto& [place, count] : by_line) {
        const SourceFile& file = sources[place.first];
        lines[fmt::format("{}{}: {}", place.first == main_file ? "" : file.name() + ":", place.second,
                          abbreviate(file.line_text(place.second), 70))] = count;
    }
    const StepCount all = std::accumulate(counts.begin(), counts.end(), StepCount{0});
    return fmt::format("profile of {} steps\n", all) +
           table("function", steps_by_routine(index, counts), all) + table("line", lines, all) +
           table("instruction", kinds, all);
}

}  // namespace rcma
