// Lays out the objects that exist for the whole run (globals, static locals and literals) from S[1] on,
// and works out what their cells hold when the run starts.
#pragma once

#include "compiler/codegen/debug_writer.hpp"

namespace rcma::compiler {

class StaticData {
public:
    // Lays out the module's static objects in order of definition, and enters them in ρ.
    StaticData(Context& context, const Module& module, Emitter& out, Environment& rho, DebugWriter& debug);

    // Gives the label of a function or a static object. A string literal gets its cells when it is first
    // asked for, so one that only initialises an array takes none.
    Label label(const Symbol& symbol);
    // Lays out { "a", the arguments, NULL }, which is the argv of a main that asks for one.
    Label add_main_arguments(std::span<const std::string> arguments);

private:
    void allocate(const Symbol& object);
    void fill(const Symbol& object);

    Context& context_;
    Emitter& out_;
    Environment& rho_;
    DebugWriter& debug_;
    int string_count_ = 0;
};

}  // namespace rcma::compiler
