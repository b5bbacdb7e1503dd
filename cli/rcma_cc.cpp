// rcma-cc: compiles, and shows any phase of it.

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <sstream>

#include "asm/assembler.hpp"
#include "asm/scanner.hpp"
#include "cli/command.hpp"
#include "debugger/explain/comparison.hpp"
#include "debugger/explain/derivation.hpp"

namespace rcma::cli {
namespace {

struct Options {
    std::string path;
    std::optional<Language> language;
    std::string emit = "asm";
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
    arguments.source(options.path, options.language);
    arguments.text("-o,--output", "FILE", options.output, "Save the result in place of printing it");
    arguments.choice("--emit", {"asm", "tokens", "ast", "dot", "symbols", "source", "derivation", "latex"},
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

    if (options.fragment && !options.path.empty()) wrong_usage("give either FILE or --fragment");
    if (!options.fragment && (options.environment || options.first))
        wrong_usage("--env and --first need --fragment");
    if (options.answer && options.emit != "asm") wrong_usage("give either --compare or --emit");
    std::error_code ignored;
    if (options.output && std::filesystem::equivalent(*options.output, options.path, ignored))
        wrong_usage("-o would overwrite the source");
    return std::nullopt;
}

bool is_name(const std::string& word) {
    const auto is_letter = [](unsigned char each) { return std::isalnum(each) != 0 || each == '_'; };
    return !word.empty() && std::isdigit(static_cast<unsigned char>(word[0])) == 0 &&
           std::all_of(word.begin(), word.end(), is_letter);
}

Fragment fragment_of(const Options& options) {
    Fragment fragment;
    std::string text = options.environment.value_or("");
    std::erase(text, ' ');
    std::istringstream items(text);
    for (std::string item; std::getline(items, item, ',');) {
        const std::size_t equals = std::min(item.find('='), item.size());
        const std::string name = item.substr(0, equals);
        const std::string value = item.substr(std::min(equals + 1, item.size()));
        const Cell number =
            assembly::parse_constant(value).value_or(assembly::parse_register(value).value_or(0));
        if (!is_name(name) || number < 1 || number > max_register) {
            wrong_usage(fmt::format("--env takes names with registers from 1 to {}, as in x=1,y=2, not {}",
                                    max_register, quote(item)));
        }
        for (const auto& known : fragment.environment) {
            if (known.first == name) wrong_usage(fmt::format("--env names {} twice", quote(name)));
        }
        fragment.environment.emplace_back(name, number);
        fragment.first = std::max(fragment.first, static_cast<Register>(number + 1));
    }
    if (options.first) fragment.first = static_cast<Register>(*options.first);
    return fragment;
}

Dump dump_of(std::string_view phase) {
    if (phase == "tokens") return Dump::tokens;
    if (phase == "ast") return Dump::ast;
    if (phase == "dot") return Dump::dot;
    if (phase == "symbols") return Dump::symbols;
    return phase == "source" ? Dump::source : Dump::nothing;
}

Compilation compile_as_asked(const Options& options) {
    SourceText source;
    if (!options.fragment) {
        source = read_source(options.path, options.language);
    } else {
        auto decoded =
            decode_source("<fragment>", *options.fragment, options.language.value_or(Language::mc));
        if (!decoded) wrong_usage(decoded.error());
        source = std::move(*decoded);
    }
    if (source.language == Language::assembly) {
        if (options.emit != "asm" || options.fragment)
            wrong_usage("assembly has no phases to show; rcma-asm prints its listing");
        return {translate(source)};
    }
    CompileOptions settings{source.language, source.folder, std::nullopt, dump_of(options.emit)};
    if (options.fragment) settings.fragment = fragment_of(options);
    return compile(SourceFile(source.name, std::move(source.text)), settings);
}

int compare(const Program& expected, const std::string& path) {
    SourceText source = read_source(path, Language::assembly);
    const Translation answer =
        assemble(SourceFile(source.name, std::move(source.text)), UndefinedLabels::are_external_functions);
    print_diagnostics(answer.diagnostics, *answer.sources);
    if (!answer.program) return exit_status::source_errors;
    const std::optional<Diagnostic> difference = first_difference(expected, *answer.program);
    print(difference ? render(*difference, *answer.sources)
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
    if (has_errors) return exit_status::source_errors;
    if (options.answer) return compare(*compiled.program, *options.answer);

    std::string text = std::move(compiled.dump);
    if (options.emit == "asm") text = assembly_text(*compiled.program);
    if (options.emit == "derivation") text = derivation_text(*compiled.program);
    if (options.emit == "latex") text = derivation_latex(*compiled.program);
    options.output&&* options.output != "-" ? save(*options.output, text) : print(text);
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
