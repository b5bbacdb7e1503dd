// What the fuzz targets do with a program, and how they report a broken promise.
#pragma once

#include <cstdio>
#include <cstdlib>

#include "compiler/compiler.hpp"
#include "debugger/diagrams/export.hpp"
#include "debugger/explain/effects.hpp"
#include "debugger/inspect/backtrace.hpp"
#include "debugger/run/checked_run_observer.hpp"
#include "tests/unit/comparison.hpp"
#include "vm/step_engine.hpp"

namespace rcma::testing {

inline void require(bool holds, const std::string& promise) {
    if (holds) return;
    std::fprintf(stderr, "broken: %s\n", promise.c_str());
    std::abort();
}

inline std::string_view text_of(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

// Null if the bytes are no valid program.
inline Compilation checked_translation(const SourceText& source) {
    Compilation translation = translate(source);
    for (const Diagnostic& each : translation.diagnostics) render(each, *translation.sources);
    require(translation.program || !translation.diagnostics.empty(), "a refusal has a reason");
    return translation;
}

inline std::shared_ptr<const Program> translate_bytes(std::string_view bytes, Language language) {
    const auto source = decode_source("fuzz", bytes, language);
    return source ? checked_translation(*source).program : nullptr;
}

inline void require_same_runs(const Program& program, const Trial& trial) {
    const std::string plain = engines_difference(program, trial);
    require(plain.empty(), "the engines agree: " + plain);
    const std::string checked = checked_difference(program, trial, Engine::native);
    require(checked.empty(), "the checked engines agree: " + checked);
}

// Prints it, runs it on all engines and under the checker, and draws it.
inline void exercise(const Program& program, StepCount steps) {
    constexpr Cell memory = 3000;
    if (program.highest_register - program.lowest_register > 2000 || program.data_size >= memory) return;
    const auto again = translate_bytes(assembly_text(program), Language::assembly);
    require(again && again->code == program.code && again->data_size == program.data_size,
            "printed assembly gives the same program");
    require_same_runs(program, {memory, {steps, 3000}});

    StringConsole console;
    Machine machine(program, console, {memory, 10'000});
    const ProgramIndex index(program);
    CheckedRunObserver observer(machine, index);
    observer.findings().set_stops_at_errors(false);
    run_steps(machine, steps, observer);
    whole_picture(observer.view());
    backtrace_text(machine, index);
    if (machine.pc < program.size()) next_sentence(machine, index);
}

}  // namespace rcma::testing
