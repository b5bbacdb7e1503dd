// A construction, or the run of a word, that has been worked out and can be shown at any of its steps.
//
// An algorithm knows nothing of this. It gives its result and its steps as plain data, and a class in the
// folder topics/ beside it turns those into sentences and figures.
#pragma once

#include <memory>

#include "lab/steps/fact.hpp"
#include "lab/steps/figure.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// The sentence that says what a step does, and why.
struct Remark {
    enum class Kind {
        done,     // A construction shows what its step has just added. Step 0 says what it starts from.
        next,     // A run shows where it stands, and what it will do.
        success,  // This and the next say how it has ended.
        failure,
    };

    Kind kind = Kind::done;
    std::string sentence;
};

// A row that says where a run stands, such as its stack or its word. It has at most max_strip_cells cells.
struct Strip {
    enum class Style {
        boxes,    // Each cell is a box, as on a stack.
        symbols,  // The cells are parted by spaces. Those that have been read are faint.
        letters,  // The same with no spaces.
    };

    // It stands before the cell of that number, or behind the last.
    struct Pointer {
        std::string name;
        std::size_t cell = 0;
    };

    std::string title;
    Style style = Style::boxes;
    Phrases cells;
    std::vector<Pointer> pointers;
};

struct Viewpoint {
    std::size_t step = 0;
    Subject chosen;  // The user has clicked on this, so a figure may show more of it, as a state's closure.
    // Everything is wanted, as in a file. Otherwise a large figure has only the part around the step or the
    // chosen subject, with at most max_shown_rows rows or max_shown_states states, and its note says so.
    bool is_whole = false;
};

// A result that is a file of its own: an automaton, a grammar or a program.
struct Product {
    std::string ending;
    std::string text;
    std::string input;              // A program gets this to read.
    std::optional<int> first_line;  // There a program has read its input, and becomes worth watching.
};

class Construction {
public:
    virtual ~Construction() = default;

    // The steps count from 0, where nothing has been done, to this one, which shows the result.
    virtual std::size_t last_step() const = 0;
    // These two take little time, since they are asked for every step in turn.
    virtual Remark remark(std::size_t step) const = 0;
    virtual std::vector<Strip> strips(std::size_t /*step*/) const { return {}; }
    // Every step has the same figures in the same order, and one of them has the main place.
    virtual std::vector<Figure> figures(const Viewpoint& viewpoint) const = 0;

    virtual std::optional<Product> product() const { return std::nullopt; }
    // The run of a word says whether it was accepted.
    virtual std::optional<bool> accepted() const { return std::nullopt; }
    // Adds what else a run has found, such as the tokens.
    virtual void report(Fact& /*facts*/) const {}
};

using Built = Result<std::shared_ptr<const Construction>, Refusal>;

template <typename SomeConstruction, typename... Arguments>
Built build(Arguments&&... arguments) {
    return {std::make_shared<const SomeConstruction>(std::forward<Arguments>(arguments)...)};
}

}  // namespace rcma::lab
