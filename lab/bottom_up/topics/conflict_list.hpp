// A table's conflicts with their items and examples, as a figure and as facts.
#pragma once

#include "lab/bottom_up/conflict_examples.hpp"
#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/steps/fact.hpp"

namespace rcma::lab {

// A file and a report explain so many of a table's conflicts.
constexpr std::size_t max_explained_conflicts = 1'000;

// Those that precedences do not settle come first.
class ConflictList {
public:
    explicit ConflictList(SharedLrTable table);

    std::size_t size() const { return order_.size(); }
    const LrConflict& operator[](std::size_t place) const { return table_->conflicts()[order_[place]]; }
    // Gives the place here of the table's conflict of that number.
    std::size_t place_of(std::size_t number) const;
    ConflictExplanation explain(std::size_t place) const;

    struct View {
        std::size_t focus = 0;
        bool marks_focus = false;
        std::size_t page_size = 1;
        std::size_t found = 0;  // So many of the table's conflicts are there yet, in its order.
        bool is_whole = false;
    };

    Figure figure(const View& view, Figure::Place place) const;
    Fact facts() const;

private:
    void add_lines(const LrConflict& conflict, Mark mark, Effort& effort, std::vector<Phrases>& lines) const;
    std::vector<std::string> example_lines(const LrConflict& conflict, Effort& effort) const;

    SharedLrTable table_;
    std::optional<ConflictExamples> examples_;
    std::vector<std::size_t> order_;
};

}  // namespace rcma::lab
