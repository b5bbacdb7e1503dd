#include "vm/engines.hpp"

#include "vm/fast_engine.hpp"
#include "vm/step_engine.hpp"
#include "vm/traces/engine.hpp"

#ifdef RCMA_HAS_ASMJIT
#include "vm/native/backend.hpp"
#include "vm/native/code_memory.hpp"
#endif

namespace rcma {

bool has_native_engine() {
#ifdef RCMA_HAS_ASMJIT
    return native::CodeMemory::is_granted();
#else
    return false;
#endif
}

traces::Options trace_options(Engine engine) {
    traces::Options options{.uses_traces = engine != Engine::step};
#ifdef RCMA_HAS_ASMJIT
    if (engine == Engine::native) options.make_backend = native::make_backend;
#endif
    return options;
}

void run_plain(Machine& machine, StepCount limit, Engine engine) {
    if (engine == Engine::step) return run_steps(machine, limit);
    if (engine == Engine::fast || !has_native_engine()) return run_fast(machine, limit);
    traces::Engine(machine, {}, trace_options(engine)).run(limit, [&] { return step(machine); });
}

}  // namespace rcma
