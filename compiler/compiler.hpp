// The compiler's entry points: text to tokens to a tree to a typed tree to a Program.
#pragma once

#include <optional>
#include <string>

#include "asm/translation.hpp"
#include "text/source_text.hpp"

namespace rcma {

// The ρ and the i of an exercise.
struct Fragment {
    std::vector<std::pair<std::string, Register>> environment;
    Register first = 1;
};

// The phases before code generation that can be shown.
enum class Dump { nothing, tokens, ast, dot, symbols, source };

struct CompileOptions {
    Language language = Language::mc;
    std::string folder;                // That #include may read; none if empty.
    std::optional<Fragment> fragment;  // The text is an expression or statements.
    Dump dump = Dump::nothing;         // If given, no program is made.
};

struct Compilation : Translation {
    std::string dump;
};

Compilation compile(SourceFile file, const CompileOptions& options);

// Assembles or compiles, as the language of the source asks.
Translation translate(const SourceText& source);

}  // namespace rcma
