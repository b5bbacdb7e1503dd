#include "compiler/compiler.hpp"

#include <new>

#include "asm/assembler.hpp"
#include "compiler/codegen/generator.hpp"
#include "compiler/edited_reader.hpp"
#include "compiler/folder_reader.hpp"
#include "compiler/memory_reader.hpp"

namespace rcma {
namespace {

using namespace compiler;

// As with gcc, a macro without a value is 1.
std::string definition_of(const std::string& flag) {
    const std::size_t equals = flag.find('=');
    return equals == std::string::npos ? flag + " 1" : flag.substr(0, equals) + " " + flag.substr(equals + 1);
}

std::shared_ptr<Analysis> analyse(const std::shared_ptr<Sources>& sources, Language language,
                                  FileReader* reader, const CompileOptions& options) {
    AnalysisOptions wanted{.dialect = {.language = language, .is_strict = options.settings.is_strict},
                           .layout = cell_layout,
                           .reader = reader,
                           .source_count = sources->count(),
                           .keeps_tokens = options.last_phase == Phase::tokens,
                           .stops_after_tokens = options.last_phase == Phase::tokens};
    for (const std::string& macro : options.settings.macros) wanted.macros.push_back(definition_of(macro));
    if (options.fragment) {
        wanted.dialect.form = Dialect::Form::fragment;
        for (const auto& variable : options.fragment->environment) wanted.variables.push_back(variable.first);
    }
    return std::make_shared<Analysis>(sources, wanted);
}

// The R-CMa's passes. The first two also run after errors, since they have things of their own to report.
std::optional<Program> generate(Analysis& analysis, const CompileOptions& options) {
    try {
        const CellSurvey survey = survey_cells(analysis);
        // A fragment leaves the functions that it calls undefined.
        const LinkedLibrary library = options.fragment ? LinkedLibrary{} : link(analysis, is_host_function);
        if (analysis.has_errors() || options.last_phase != Phase::code) return std::nullopt;

        Generator generator(analysis.context(), analysis.module(), survey, library);
        if (!options.fragment) return generator.program(options.settings.arguments);
        std::vector<Register> registers;
        registers.reserve(options.fragment->environment.size());
        for (const auto& variable : options.fragment->environment) registers.push_back(variable.second);
        return generator.fragment(registers, options.fragment->first);
    } catch (const GiveUp&) {
        return std::nullopt;  // The reason is among the diagnostics.
    }
}

Compilation compile(const std::shared_ptr<Sources>& sources, const SourceText& source,
                    const CompileOptions& options) {
    std::vector<std::string> folders{source.folder};
    for (const SourceText& further : options.further_sources) folders.push_back(further.folder);
    std::erase(folders, "");
    FolderReader reader(folders, options.include_folders, options.encoding);
    const bool has_folders = !folders.empty() || !options.include_folders.empty();
    MemoryReader in_memory(options.files_in_memory, options.encoding, has_folders ? &reader : nullptr);
    EditedReader edited(options.edited_texts, source.folder, in_memory);
    const std::shared_ptr<Analysis> analysis = analyse(sources, source.language, &edited, options);
    Compilation result{{.sources = sources}};
    if (auto program = options.last_phase != Phase::tokens ? generate(*analysis, options) : std::nullopt) {
        program->debug.sources = sources;
        result.program = result.literal = std::make_shared<Program>(std::move(*program));
    }
    result.diagnostics = analysis->diagnostics();
    if (result.literal && !options.settings.passes.empty()) {
        optimiser::Optimised optimised =
            optimiser::optimise(*result.literal, optimiser_options(*result.literal, options.settings));
        result.program = std::make_shared<Program>(std::move(optimised.program));
        result.diagnostics.insert(result.diagnostics.end(), optimised.diagnostics.begin(),
                                  optimised.diagnostics.end());
    }
    result.analysis = analysis;
    result.sought_paths.assign(reader.sought_paths().begin(), reader.sought_paths().end());
    return result;
}

}  // namespace

optimiser::Options optimiser_options(const Program& literal, const ProgramSettings& settings) {
    optimiser::Options options{.passes = settings.passes};
    if (settings.training_input && settings.passes.has(optimiser::Pass::profile))
        options.profile = optimiser::train(literal, *settings.training_input);
    return options;
}

Compilation translate(const SourceText& source, const CompileOptions& options) {
    SourceFile file(source.name, source.text, source.format);
    if (source.language == Language::assembly) return {assemble(std::move(file))};
    const auto sources = std::make_shared<Sources>();
    sources->add(std::move(file));
    for (const SourceText& further : options.further_sources)
        sources->add({further.name, further.text, further.format});
    try {
        return compile(sources, source, options);
    } catch (const std::bad_alloc&) {
        // The tree has been freed on the way here, so there is room for a message.
        Diagnostics diagnostics;
        diagnostics.error("limit", {main_file, 0, 0},
                          "this program is too large to compile in the memory that is available");
        return {{.sources = sources, .diagnostics = diagnostics.take()}};
    }
}

}  // namespace rcma
