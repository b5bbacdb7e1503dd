// rcma-cc: compiles, and shows any phase of it.

#include <fmt/core.h>

#include <filesystem>

#include "asm/assembler.hpp"
#include "cli/command.hpp"
#include "cli/fragment_options.hpp"
#include "cli/program_options.hpp"
#include "compiler/dumps/dumps.hpp"
#include "debugger/explain/comparison.hpp"
#include "debugger/explain/derivation.hpp"

namespace rcma::cli {
namespace {

enum class Emit { assembly, tokens, ast, dot, symbols, source, derivation, latex };

struct Options {
    ProgramOptions program;
    Emit emit = Emit::assembly;
    std::optional<std::string> output;
    std::optional<std::string> fragment;
    std::optional<std::string> environment;
    std::optional<std::uint64_t> first;
    std::optional<std::string> answer;
    bool warnings_are_errors = false;
};

std::optional<std::string> parse_options(int count, char** words, Options& options) {
    Arguments arguments("rcma-cc", "Compiles MC or C to R-CMa assembly, by the lecture's templates.",
                        "  rcma-cc fac.mc -o fac.rcma\n"
                        "  rcma-cc fac.mc --emit derivation\n"
                        "  rcma-cc --fragment 'x = y + z * 3;' --env x=1,y=2,z=3 --first 4\n"
                        "  rcma-cc --fragment 'x - 1' --env x=1 --compare answer.rcma");
    options.program.declare(arguments);
    arguments.text("-o,--output", "FILE", options.output, "Save the result in place of printing it");
    arguments.choice("--emit",
                     {{"asm", Emit::assembly},
                      {"tokens", Emit::tokens},
                      {"ast", Emit::ast},
                      {"dot", Emit::dot},
                      {"symbols", Emit::symbols},
                      {"source", Emit::source},
                      {"derivation", Emit::derivation},
                      {"latex", Emit::latex}},
                     options.emit, "Show that phase; asm by default");
    arguments.text("--fragment", "TEXT", options.fragment,
                   "Translate an expression or statements in place of FILE");
    arguments.text("--env", "x=1,y=2", options.environment, "The fragment's variables and their registers");
    arguments.number("--first", "I", options.first, 1, max_register, "The fragment's first free register");
    arguments.text("--compare", "ANSWER.rcma", options.answer,
                   "Hold a hand translation against the templates");
    // To CLI11, -Werror is the option -W with a value.
    arguments.option("-W", "error", "-Werror makes warnings errors", [&](const std::string& word) {
        if (word != "error")
            wrong_usage(fmt::format("there is no flag {}; warnings are always on", quote("-W" + word)));
        options.warnings_are_errors = true;
    });
    if (auto text = arguments.parse(count, words)) return text;

    if (options.fragment && !options.program.paths.empty()) wrong_usage("give either FILE or --fragment");
    if (!options.fragment && (options.environment || options.first))
        wrong_usage("--env and --first need --fragment");
    if (options.answer && options.emit != Emit::assembly) wrong_usage("give either --compare or --emit");
    std::error_code ignored;
    for (const std::string& path : options.program.paths) {
        if (options.output && std::filesystem::equivalent(*options.output, path, ignored))
            wrong_usage("-o would overwrite the source");
    }
    if (options.output && options.answer &&
        std::filesystem::equivalent(*options.output, *options.answer, ignored))
        wrong_usage("-o would overwrite the answer");
    return std::nullopt;
}

Phase last_phase_for(Emit emit) {
    switch (emit) {
    case Emit::tokens: return Phase::tokens;
    case Emit::ast:
    case Emit::dot:
    case Emit::source: return Phase::analysis;
    case Emit::assembly:
    case Emit::symbols:
    case Emit::derivation:
    case Emit::latex: return Phase::code;
    }
    RCMA_UNREACHABLE("everything that can be shown comes from a phase");
}

// The tree helps to understand an error, so it is shown also if there is one.
bool is_shown_after_errors(Emit emit) {
    return emit == Emit::ast || emit == Emit::dot;
}

std::string text_of(Emit emit, const Compilation& compiled) {
    switch (emit) {
    case Emit::tokens: return compiler::token_text(*compiled.analysis);
    case Emit::ast: return compiler::tree_text(*compiled.analysis);
    case Emit::dot: return compiler::tree_dot(*compiled.analysis);
    case Emit::source: return compiler::source_text(*compiled.analysis);
    case Emit::assembly: return assembly_text(*compiled.program);
    case Emit::symbols: return compiler::symbol_text(*compiled.program);
    case Emit::derivation: return derivation_text(*compiled.program);
    case Emit::latex: return derivation_latex(*compiled.program);
    }
    RCMA_UNREACHABLE("everything that can be shown has a text");
}

LoadedProgram program_of(const Options& options) {
    if (!options.fragment) return load_program(options.program);
    auto decoded =
        decode_source("<fragment>", *options.fragment, options.program.language.value_or(Language::mc));
    if (!decoded) wrong_usage(decoded.error());
    return {std::move(*decoded), {.settings = options.program.settings}};
}

Compilation compile_as_asked(const Options& options) {
    LoadedProgram program = program_of(options);
    const SourceText& source = program.main;
    if (source.language == Language::assembly && (options.emit != Emit::assembly || options.fragment)) {
        wrong_usage("assembly has no phases to show; rcma-asm prints its listing");
    }
    prepare_heap_for_translating(program.source_bytes());
    CompileOptions& settings = program.options;
    settings.last_phase = last_phase_for(options.emit);
    if (options.fragment)
        settings.fragment = fragment_of(source, options.environment.value_or(""), options.first);
    Compilation compiled = translate(source, settings);
    for (const std::string& path : compiled.sought_paths) {
        std::error_code ignored;
        if (options.output && std::filesystem::equivalent(*options.output, path, ignored))
            wrong_usage("-o would overwrite a file that the source includes");
    }
    if (compiled.program) compiled.analysis.reset();  // Its memory can now serve for the text.
    return compiled;
}

void deliver(const Options& options, std::string_view text) {
    if (options.output && *options.output != "-") return save(*options.output, text);
    print(text);
}

int compare(const Options& options, const Program& expected, const std::string& answer_path) {
    SourceText source = read_source(answer_path, Language::assembly);
    const Translation answer =
        assemble(SourceFile(source.name, std::move(source.text)), UndefinedLabels::are_external_functions);
    print_diagnostics(answer.diagnostics, *answer.sources);
    if (!answer.program) return exit_status::source_errors;
    const std::optional<Diagnostic> difference = first_difference(expected, *answer.program);
    deliver(options, difference ? render(*difference, *answer.sources)
                                : fmt::format("{} is what the templates give.\n", source.name));
    return difference ? exit_status::differs : exit_status::success;
}

int run(const Options& options) {
    Compilation compiled = compile_as_asked(options);
    bool has_errors = false;
    for (Diagnostic& diagnostic : compiled.diagnostics) {
        if (options.warnings_are_errors) diagnostic.severity = Severity::error;
        has_errors = has_errors || diagnostic.severity == Severity::error;
    }
    print_diagnostics(compiled.diagnostics, *compiled.sources);
    if (has_errors) {
        if (compiled.analysis && is_shown_after_errors(options.emit))
            deliver(options, text_of(options.emit, compiled));
        return exit_status::source_errors;
    }
    if (options.answer) return compare(options, *compiled.program, *options.answer);
    deliver(options, text_of(options.emit, compiled));
    return exit_status::success;
}

}  // namespace
}  // namespace rcma::cli

int main(int argc, char** argv) {
    using namespace rcma::cli;
    return run_command("rcma-cc", [&] {
        Options options;
        const std::optional<std::string> text = parse_options(argc, argv, options);
        if (text) print(*text);
        return text ? rcma::exit_status::success : run(options);
    });
}
