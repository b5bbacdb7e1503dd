#include "lab/regular/letter_classes.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace rcma::lab {
namespace {

constexpr int no_class = -1;

std::vector<char32_t> starts_of_runs(const std::set<CharacterSet>& labels) {
    std::set<char32_t> starts{0};
    for (const CharacterSet& label : labels) {
        for (const CharacterSet::Range& range : label.ranges()) {
            starts.insert(range.first);
            if (range.last < last_character) starts.insert(range.last + 1);
        }
    }
    return {starts.begin(), starts.end()};
}

}  // namespace

// Each label splits every class into the runs that it has and those that it lacks.
Result<LetterClasses, Refusal> LetterClasses::of(const FiniteAutomaton& automaton) {
    constexpr std::size_t most_splits = max_automaton_operations / 10;
    std::set<CharacterSet> labels;
    for (const FiniteAutomaton::Edge& edge : automaton.edges) labels.insert(edge.label.letters);
    LetterClasses classes;
    classes.run_starts_ = starts_of_runs(labels);
    classes.class_of_run_.assign(classes.run_count(), no_class);
    int unused_number = 0;
    std::size_t splits = 0;
    for (const CharacterSet& label : labels) {
        std::map<int, int> part_inside;
        for (const CharacterSet::Range& range : label.ranges()) {
            const std::size_t last = classes.run_of(range.last);
            for (std::size_t run = classes.run_of(range.first); run <= last; ++run, ++splits) {
                int& number = classes.class_of_run_[run];
                number = part_inside.try_emplace(number, unused_number++).first->second;
            }
        }
        if (splits > most_splits)
            return past_limit("sorting the letters into classes", most_splits, "splits");
    }
    classes.number_classes();
    return classes;
}

void LetterClasses::number_classes() {
    std::map<int, int> new_numbers;
    std::vector<std::vector<CharacterSet::Range>> ranges;
    for (std::size_t run = 0; run < run_count(); ++run) {
        int& number = class_of_run_[run];
        if (number == no_class) continue;
        number = new_numbers.try_emplace(number, static_cast<int>(new_numbers.size())).first->second;
        ranges.resize(new_numbers.size());
        ranges[number].push_back(
            {run_starts_[run], run + 1 < run_count() ? run_starts_[run + 1] - 1 : last_character});
    }
    for (std::vector<CharacterSet::Range>& each : ranges) classes_.emplace_back(std::move(each));
}

std::size_t LetterClasses::run_of(char32_t character) const {
    return std::upper_bound(run_starts_.begin(), run_starts_.end(), character) - run_starts_.begin() - 1;
}

std::optional<int> LetterClasses::class_of(char32_t character) const {
    const int number = class_of_run_[run_of(character)];
    return number == no_class ? std::nullopt : std::optional(number);
}

std::vector<int> LetterClasses::classes_in(const CharacterSet& label) const {
    std::vector<int> found;
    for (const CharacterSet::Range& range : label.ranges()) {
        const std::size_t last = run_of(range.last);
        for (std::size_t run = run_of(range.first); run <= last; ++run) {
            // A class lies wholly inside the label, so its first run names it once.
            if (classes_[class_of_run_[run]].ranges().front().first == run_starts_[run])
                found.push_back(class_of_run_[run]);
        }
    }
    return found;
}

}  // namespace rcma::lab
