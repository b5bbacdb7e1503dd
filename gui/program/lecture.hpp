// Two slower ways to step an instruction, for a class: in its three phases, and after predicting its effect.
// The machine knows of neither. It runs the whole instruction when the last phase is asked for.
#pragma once

#include "debugger/explain/prediction.hpp"
#include "debugger/run/debug_run.hpp"
#include "editor/text_buffer.hpp"

namespace rcma::gui {

// How far the instruction at PC has come.
enum class Phase {
    waiting,
    fetched,   // IR = C[PC]
    advanced,  // PC = PC + 1
};

class Lecture {
public:
    bool shows_phases() const { return shows_phases_; }
    void set_shows_phases(bool shows);
    Phase phase() const { return phase_; }

    bool predicts() const { return predicts_; }
    void set_predicts(bool predicts);
    // The next step judges what the student has typed here. If it is empty, the step only reveals the effect.
    TextBuffer& answer() { return answer_; }
    // This is about the instruction that has just run, or says why the answer cannot be read.
    const std::optional<Verdict>& verdict() const { return verdict_; }

    // Goes one phase or one instruction.
    void step(DebugRun& run, Direction direction);
    // Call this whenever the run may have moved. A phase and a verdict belong to one step.
    void follow(const DebugRun& run);
    // The run has been replaced, or has left the step by another way.
    void forget_step();

private:
    void execute(DebugRun& run);

    bool shows_phases_ = false;
    bool predicts_ = false;
    StepCount step_ = 0;
    Phase phase_ = Phase::waiting;
    TextBuffer answer_;
    std::optional<Verdict> verdict_;
};

// The machine has not come to its end.
bool has_next_instruction(const Machine& machine);

}  // namespace rcma::gui
