// rcma-cc: compiles, and shows any phase of it.

#include <fmt/core.h>

#include <filesystem>

#include "cli/common/command.hpp"
#include "cli/compare_answer.hpp"
#include "cli/emit/emission.hpp"
#include "cli/program_options.hpp"
#include "compiler/compiler.hpp"
#include "compiler/fragment_environment.hpp"

namespace rcma::cli {
namespace {

// The first is the default.
std::vector<std::pair<std::string, Emission>> emissions() {
    std::vector<std::pair<std::string, Emission>> all;
    for (const auto& group :
         {code_emissions(), front_end_emissions(), optimiser_emissions(), stack_code_emissions()}) {
        for (const Emission& each : group) all.emplace_back(each.name, each);
    }
    return all;
}

struct Options {
    ProgramOptions program;
    Emission emit = emissions().front().second;
    std::optional<std::string> output;
    std::optional<std::string> fragment;
    std::optional<std::string> environment;
    std::optional<std::uint64_t> first;
    std::optional<std::string> answer;
    bool warnings_are_errors = false;

    bool emits_assembly() const { return emit.name == "asm"; }
};

std::optional<std::string> parse_options(int count, char** words, Options& options) {
    Arguments arguments("rcma-cc", "Compiles MC or C to R-CMa assembly, by the lecture's templates.",
                        "  rcma-cc fac.mc -o fac.rcma\n"
                        "  rcma-cc fac.mc --emit derivation\n"
                        "  rcma-cc fac.mc --optimise --emit rewrites\n"
                        "  rcma-cc --fragment 'x = y + z * 3;' --env x=1,y=2,z=3 --first 4\n"
                        "  rcma-cc --fragment 'x - 1' --env x=1 --compare answer.rcma");
    options.program.declare(arguments);
    arguments.text("-o,--output", "FILE", options.output, "Save the result in place of printing it");
    arguments.choice("--emit", emissions(), options.emit, "Show that phase; asm by default");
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
    if (options.answer && !options.emits_assembly()) wrong_usage("give either --compare or --emit");
    if (options.answer && !options.program.settings.passes.empty())
        wrong_usage("--compare holds an answer against the templates, which do not optimise");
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

LoadedProgram program_of(const Options& options) {
    if (!options.fragment) return load_program(options.program);
    auto decoded =
        decode_source("<fragment>", *options.fragment, options.program.language.value_or(Language::mc));
    if (!decoded) wrong_usage(decoded.error());
    return {std::move(*decoded), {.settings = options.program.settings}};
}

Fragment asked_fragment(const Options& options, const SourceText& source) {
    if (!options.environment && !options.emit.needs_environment) return fragment_with_all_names(source);
    const auto fragment =
        fragment_of(source, options.environment.value_or(""), std::optional<Register>(options.first), "--");
    if (!fragment) wrong_usage(fragment.error());
    return *fragment;
}

Compilation compile_as_asked(const Options& options, LoadedProgram& program) {
    const SourceText& source = program.main;
    if (source.language == Language::assembly && (!options.emits_assembly() || options.fragment)) {
        wrong_usage("assembly has no phases to show; rcma-asm prints its listing");
    }
    prepare_heap_for_translating(program.source_bytes());
    CompileOptions& settings = program.options;
    settings.last_phase = options.emit.last_phase;
    if (options.fragment) settings.fragment = asked_fragment(options, source);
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

// Prints the diagnostics, and says whether any is an error.
bool report(const Options& options, std::vector<Diagnostic> diagnostics, const Sources& sources) {
    bool has_errors = false;
    for (Diagnostic& diagnostic : diagnostics) {
        if (options.warnings_are_errors) diagnostic.severity = Severity::error;
        has_errors = has_errors || diagnostic.severity == Severity::error;
    }
    print_diagnostics(diagnostics, sources);
    return has_errors;
}

int run(const Options& options) {
    LoadedProgram program = program_of(options);
    const Compilation result = compile_as_asked(options, program);
    const Compiled compiled{result, program.options};
    if (report(options, result.diagnostics, *result.sources)) {
        if (result.analysis && options.emit.is_shown_after_errors)
            deliver(options, options.emit.make(compiled).text);
        return exit_status::source_errors;
    }
    if (options.answer) {
        const Verdict verdict = compare_answer(*result.program, *options.answer);
        if (!verdict.text.empty()) deliver(options, verdict.text);
        return verdict.exit_status;
    }
    const Emitted emitted = options.emit.make(compiled);
    if (report(options, emitted.diagnostics, *result.sources)) return exit_status::source_errors;
    deliver(options, emitted.text);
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
