#include "gui/program/lecture.hpp"

#include "gui/shell/dialogs/dialog.hpp"

namespace rcma::gui {

bool has_next_instruction(const Machine& machine) {
    return machine.pc < machine.program.size() && machine.status != Status::halted;
}

void Lecture::set_shows_phases(bool shows) {
    shows_phases_ = shows;
    phase_ = Phase::waiting;
}

void Lecture::set_predicts(bool predicts) {
    predicts_ = predicts;
    answer_ = TextBuffer();
    verdict_.reset();
}

void Lecture::forget_step() {
    phase_ = Phase::waiting;
    verdict_.reset();
}

void Lecture::follow(const DebugRun& run) {
    if (std::exchange(step_, run.machine().steps) != run.machine().steps) forget_step();
}

void Lecture::step(DebugRun& run, Direction direction) {
    follow(run);
    const bool has_phases = shows_phases_ && !run.is_busy();
    if (direction == Direction::forward) {
        if (!has_phases || phase_ == Phase::advanced || run.machine().has_ended()) return execute(run);
        phase_ = phase_ == Phase::waiting ? Phase::fetched : Phase::advanced;
    } else if (has_phases && phase_ != Phase::waiting) {
        phase_ = phase_ == Phase::advanced ? Phase::fetched : Phase::waiting;
    } else {
        run.move(Stride::instruction, Direction::backward);
        if (!has_phases || step_ == 0) return;
        run.finish();
        follow(run);
        phase_ = Phase::advanced;
    }
}

void Lecture::execute(DebugRun& run) {
    const bool has_answer = answer_.text().find_first_not_of(' ') != std::string::npos;
    if (!predicts_ || !has_answer || run.is_busy() || run.machine().has_ended())
        return run.move(Stride::instruction);
    const Result<Prediction> prediction = Prediction::make(answer_.text(), run.watch_scope(), run.view());
    if (!prediction) {
        verdict_ = Verdict{false, sentence(prediction.error())};
        return;
    }
    const StepCount before = step_;
    run.move(Stride::instruction);
    run.finish();
    follow(run);
    // An instruction that faults or waits for input has not happened, and the answer stays for its next try.
    if (step_ == before) return;
    verdict_ = prediction->judge(run.view());
    answer_ = TextBuffer();
}

}  // namespace rcma::gui
