// What is known about each name at one point of a walk down the tree of dominators: that it holds a constant,
// that it is a copy of another name, or at least between which bounds it lies.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"
#include "vm/range.hpp"

namespace rcma::optimiser {

class KnownValues {
public:
    explicit KnownValues(const Procedure& code) : code_(code), facts_(code.names.size()) {}

    // Gives the constant or the other name whose value the name is sure to have.
    std::optional<Operand> source_of(Name name) const;
    Range range_of(const Operand& operand) const;
    // Gives the range of what an operation or a branch's test computes.
    Range range_of_result(const Operation& operation) const;

    void note_assignment(const Operation& operation);
    void forget(Name name);
    // The branch's test has given that answer.
    void note_answer(const Exit& branch, bool is_true);

    // Going back to a mark takes back all that has been noted since.
    std::size_t mark() const { return earlier_facts_.size(); }
    void go_back_to(std::size_t mark);

private:
    struct Fact {
        int version = 0;  // Each new value of a name gets a new one.
        std::optional<Operand> source;
        int source_version = 0;  // If the source has another by now, the copy is out of date.
        Range range;
    };

    Fact& change(Name name);
    void narrow(const Operand& operand, Range bounds);

    const Procedure& code_;
    std::vector<Fact> facts_;
    std::vector<std::pair<Name, Fact>> earlier_facts_;
    int last_version_ = 0;
};

}  // namespace rcma::optimiser
