// From the text of a source to a Program: the front end, then linking, then the templates.
#pragma once

#include <optional>
#include <string>

#include "asm/translation.hpp"
#include "text/source_text.hpp"

namespace rcma {

namespace compiler {
class Analysis;
}

// The ρ and the i of an exercise.
struct Fragment {
    std::vector<std::pair<std::string, Register>> environment;
    Register first = 1;
};

enum class Phase { tokens, analysis, code };

struct CompileOptions {
    std::optional<Fragment> fragment;  // With this, the text is an expression or statements.
    Phase last_phase = Phase::code;
};

struct Compilation : Translation {
    // The front end's result is there also after errors. Assembly has none.
    std::shared_ptr<const compiler::Analysis> analysis;
    // #include has looked at these paths. If a file appears, changes or goes there, the result may differ.
    std::vector<std::string> sought_paths;
};

// Assembles or compiles, as the language of the source asks. The options are for compiling.
Compilation translate(const SourceText& source, const CompileOptions& options = {});

}  // namespace rcma
