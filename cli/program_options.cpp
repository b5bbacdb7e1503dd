#include "cli/program_options.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "cli/common/command.hpp"
#include "cli/optimiser_options.hpp"
#include "compiler/syntax/lexer.hpp"

namespace rcma::cli {
namespace {

// A line end in the value would start a line of its own in the source, and a backslash would swallow the
// next.
void check_macro(const std::string& word) {
    const compiler::Token name = compiler::Lexer(word, no_file, Language::c).next();
    const std::string_view rest = std::string_view(word).substr(name.span.end);
    const bool has_name =
        name.is_word() && name.span.begin == 0 && (rest.empty() || rest[0] == '=' || rest[0] == '(');
    if (!has_name || word.find_first_of("\r\n") != std::string::npos || word.ends_with('\\'))
        wrong_usage(fmt::format("-D takes NAME or NAME=VALUE on one line, not {}", quote(word)));
}

}  // namespace

void ProgramOptions::declare(Arguments& arguments) {
    arguments.sources(paths, language, settings.arguments);
    arguments.option("-D", "NAME=VALUE", "Define a macro; repeatable", [this](const std::string& word) {
        check_macro(word);
        settings.macros.push_back(word);
    });
    arguments.option("-I", "DIR", "Let #include read this folder too; repeatable",
                     [this](const std::string& word) {
                         std::error_code ignored;
                         if (!std::filesystem::is_directory(word, ignored))
                             wrong_usage(fmt::format("-I: there is no folder {}", quote(word)));
                         include_folders.push_back(word);
                     });
    arguments.flag("--strict", settings.is_strict, "Refuse what C17 forbids, although gcc takes it");
    declare_optimiser_options(arguments, settings);
    arguments.encoding(encoding);
}

std::size_t LoadedProgram::source_bytes() const {
    std::size_t bytes = main.text.size();
    for (const SourceText& further : options.further_sources) bytes += further.text.size();
    return bytes;
}

LoadedProgram load_program(const ProgramOptions& options) {
    LoadedProgram program{read_source(options.main_path(), options.language, options.encoding),
                          {.settings = options.settings,
                           .include_folders = options.include_folders,
                           .encoding = options.encoding}};
    for (auto path = options.paths.begin() + 1; path != options.paths.end(); ++path) {
        // `*.c *.h` is a habit, and a header is read where it is included.
        if (program.main.language == Language::c && path->ends_with(".h")) continue;
        if (program.main.language != Language::c ||
            options.language.value_or(language_of_file(*path).value_or(Language::mc)) != Language::c)
            wrong_usage(fmt::format(
                "only C can have several sources; if {} is an argument for the program, put -- before it",
                quote(*path)));
        const auto is_same_file = [&](const std::string& earlier) {
            std::error_code ignored;
            return earlier == *path || std::filesystem::equivalent(earlier, *path, ignored);
        };
        if (std::any_of(options.paths.begin(), path, is_same_file))
            wrong_usage(fmt::format("{} is named twice", quote(*path)));
        program.options.further_sources.push_back(read_source(*path, Language::c, options.encoding));
    }
    if (program.main.language == Language::assembly &&
        !(options.settings.macros.empty() && options.settings.arguments.empty()))
        wrong_usage("assembly has neither macros nor arguments; give them to rcma-cc");
    if (program.main.language == Language::assembly && !options.settings.passes.empty())
        wrong_usage("the optimiser takes MC and C; assembly runs as it is written");
    return program;
}

}  // namespace rcma::cli
