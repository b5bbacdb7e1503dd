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
    if (!checker_)
        checker_.emplace(
            CheckContext{context_, module_, layout_, no_unit_, dialect, CheckContext::library_unit}, nullptr);
    const FileIndex file = includes_.built_in(file_name);
    if (loaded_files_.contains(file)) return checker_->symbols();
    Preprocessor tokens(context_, includes_, condition_evaluator(context_, layout_), file, dialect);
    const Unit unit = Parser(context_, tokens, dialect).parse_unit();

    // The file may include headers that have been loaded before.
    std::vector<Statement*> items;
    std::copy_if(unit.items.begin(), unit.items.end(), std::back_inserter(items),
                 [&](const Statement* item) { return !loaded_files_.contains(item->span.file); });
    loaded_files_.insert(file);
    for (const Statement* item : items) loaded_files_.insert(item->span.file);
    const auto statics_before = std::ssize(module_.statics);
    checker_->check_items(items);
    // A use of one of the library's constants gets its value, so they need no memory.
    module_.statics.erase(std::remove_if(module_.statics.begin() + statics_before, module_.statics.end(),
                                         [](const Symbol* object) { return object->value.has_value(); }),
                          module_.statics.end());
    return checker_->symbols();
}

}  // namespace rcma::compiler
