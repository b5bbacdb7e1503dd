// From the text of a source to a Program: the front end, then linking, the templates, and if
// it is asked for, the optimiser.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "asm/translation.hpp"
#include "compiler/optimiser/optimiser.hpp"
#include "text/source_text.hpp"

namespace rcma {

namespace compiler {
class Analysis;
}  // namespace compiler

// The ρ and the i of an exercise.
struct Fragment {
    std::vector<std::pair<std::string, Register>> environment;
    Register first = 1;
};

enum class Phase { tokens, analysis, code };

// What the flags of the command line say about a program, beside which its sources are.
struct ProgramSettings {
    std::vector<std::string> macros;     // Each is NAME or NAME=VALUE, as after -D.
    std::vector<std::string> arguments;  // argv[1] and so on become a part of the program's data.
    bool is_strict = false;
    optimiser::Passes passes;
    std::optional<std::string> training_input;  // The pass `profile` learns from a run with this input.

    bool operator==(const ProgramSettings&) const = default;
};

struct CompileOptions {
    std::optional<Fragment> fragment;  // With this, the text is an expression or statements.
    Phase last_phase = Phase::code;
    std::vector<SourceText> further_sources;  // Only a program in C can have these.
    ProgramSettings settings;
    std::vector<std::string> include_folders;  // They are given by -I.
    std::optional<TextFormat> encoding;        // Without one, that of each included file is detected.
    // These are bytes by their names. #include looks among them before it looks into the sources' folders.
    std::map<std::string, std::string> files_in_memory;
    // These take the place of included files. Each goes by the name that it has among a result's sources.
    std::map<std::string, DecodedText> edited_texts;
};

struct Compilation : Translation {
    // This is the templates' code. It differs from `program` only if the settings have passes.
    std::shared_ptr<const Program> literal;
    // The front end's result is there also after errors. Assembly has none.
    std::shared_ptr<const compiler::Analysis> analysis;
    // #include has looked at these paths. If a file appears, changes or goes there, the result may differ.
    std::vector<std::string> sought_paths;
};

// Gives what the settings ask of the optimiser. If they have an input for training, this runs the program.
optimiser::Options optimiser_options(const Program& literal, const ProgramSettings& settings);

// Assembles or compiles, as the language of the source asks. The options are for compiling.
Compilation translate(const SourceText& source, const CompileOptions& options = {});

}  // namespace rcma
