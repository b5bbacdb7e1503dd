#include "compiler/compiler.hpp"

#include <new>

#include "asm/assembler.hpp"
#include "compiler/codegen/generator.hpp"
#include "compiler/dumps/dumps.hpp"
#include "compiler/includes.hpp"
#include "compiler/syntax/parser.hpp"

namespace rcma {
namespace {

using namespace compiler;

std::string dump_of(Dump dump, const Unit& unit, const Sources& sources) {
    switch (dump) {
    case Dump::ast: return tree_text(unit, sources);
    case Dump::dot: return tree_dot(unit, sources);
    default: return source_text(unit, sources);
    }
}

void run_phases(Context& context, const CompileOptions& options, Compilation& result) {
    Includes includes(context, options.folder);
    Preprocessor tokens(context, includes, main_file, options.language);
    if (options.dump == Dump::tokens) {
        result.dump = token_text(context, tokens);
        return;
    }
    std::vector<std::string_view> variables;
    std::vector<Register> registers;
    for (const auto& [name, number] :
         options.fragment ? options.fragment->environment : decltype(Fragment::environment){}) {
        variables.push_back(context.arena.text(name));
        registers.push_back(number);
    }

    Parser parser(context, tokens, options.language, find_header);
    const Unit unit = options.fragment ? parser.parse_fragment(variables) : parser.parse_unit();
    Module module;
    Analyzer analyzer(context, includes, options.language, module);
    if (options.fragment) {
        analyzer.analyze_fragment(unit, variables);
    } else {
        analyzer.analyze_program(unit);
    }
    if (context.diagnostics.has_errors()) return;
    if (options.dump != Dump::nothing && options.dump != Dump::symbols) {
        result.dump = dump_of(options.dump, unit, context.sources);
        return;
    }

    Generator generator(context, module, options.language);
    Program program =
        options.fragment ? generator.fragment(registers, options.fragment->first) : generator.program();
    program.debug.sources = result.sources;
    if (options.dump == Dump::symbols) {
        result.dump = symbol_text(program);
    } else {
        result.program = std::make_shared<Program>(std::move(program));
    }
}

}  // namespace

Compilation compile(SourceFile file, const CompileOptions& options) {
    const auto sources = std::make_shared<Sources>();
    sources->add(std::move(file));
    Compilation result{{sources}};
    Context context{*sources};
    try {
        run_phases(context, options, result);
    } catch (const GiveUp&) {
        // The reason is among the diagnostics.
    } catch (const std::bad_alloc&) {
        context.arena = {};
        context.diagnostics.error("limit", {main_file, 0, 0},
                                  "this program is too large to compile in the memory that is available");
    }
    result.diagnostics = context.diagnostics.take();
    return result;
}

Translation translate(const SourceText& source) {
    SourceFile file(source.name, source.text);
    if (source.language == Language::assembly) return assemble(std::move(file));
    Compilation compiled = compile(std::move(file), {source.language, source.folder});
    return {std::move(compiled.sources), std::move(compiled.program), std::move(compiled.diagnostics)};
}

}  // namespace rcma
