#include "compiler/semantics/library.hpp"

#include "compiler/semantics/if_condition.hpp"
#include "compiler/syntax/built_in_files.hpp"
#include "compiler/syntax/parser.hpp"

namespace rcma::compiler {

Symbol* Library::find(std::string_view name) {
    const std::string_view header = header_declaring(name);
    if (header.empty()) return nullptr;
    const SymbolTable& symbols = load(header);
    // A macro of the header leaves no symbol. Those that MC should know stand in a file of constants.
    if (symbols.find(name) == nullptr) load("mc_constants.c");
    return symbols.find(name);
}

const SymbolTable& Library::load(std::string_view file_name) {
    constexpr Dialect dialect{Language::c};
    if (!checker_) checker_.emplace(CheckContext{context_, module_, layout_, no_unit_, dialect}, nullptr);
    if (!loaded_files_.insert(file_name).second) return checker_->symbols();

    const std::optional<FileIndex> file = includes_.built_in(file_name);
    if (!file) RCMA_UNREACHABLE("only files that are built in are loaded");
    Preprocessor tokens(context_, includes_, condition_evaluator(context_, layout_), *file, dialect.language);
    const Unit unit = Parser(context_, tokens, dialect).parse_unit();

    // The library's only static objects are constants. Uses get their values, so they need no memory.
    const std::size_t statics_before = module_.statics.size();
    checker_->check_items(unit.items);
    module_.statics.resize(statics_before);
    return checker_->symbols();
}

}  // namespace rcma::compiler
