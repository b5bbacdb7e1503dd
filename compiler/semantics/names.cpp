// Finds the declaration that a name refers to, and explains a name that has none.

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/analyzer.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

struct AbsentFeature {
    std::string_view names;  // Each between spaces.
    std::string_view reason;
};

constexpr AbsentFeature absent_features[] = {
    {" fopen fclose freopen fread fwrite fseek ftell rewind remove rename tmpfile ",
     "files are not supported"},
    {" sqrt pow sin cos tan exp log floor ceil fabs round atof strtod ", "floating point is not supported"},
    {" va_start va_arg va_end vprintf vfprintf vsnprintf ", "variadic functions are not supported"},
    {" system getenv clock sleep usleep signal atexit ",
     "a program cannot reach the host's processes or clock"},
    {" gets ", "C has dropped it; use fgets"},
};

}  // namespace

Symbol* Analyzer::find(std::string_view name, bool is_called) {
    Symbol* symbol = scopes_.names.find(name);
    if (!is_mc()) return symbol;
    const bool is_callable =
        symbol != nullptr && symbol->type->is_pointer() && symbol->type->target->is_function();
    if (symbol != nullptr && (!is_called || is_callable)) return symbol;
    if (Symbol* function = find_mc_function(name)) return function;
    if (symbol != nullptr) return symbol;
    Symbol* known = find_in_library(name);
    return known != nullptr && known->kind != Symbol::Kind::type ? known : nullptr;
}

Symbol* Analyzer::find_mc_function(std::string_view name) {
    if (const auto found = scopes_.mc_functions.find(name); found != scopes_.mc_functions.end())
        return found->second;
    const auto later = later_definitions_.find(name);
    if (later == later_definitions_.end()) return nullptr;
    FunctionDefinition& definition = *later->second;
    later_definitions_.erase(later);  // Its own parameters may mention it.
    declare_definition(definition);
    return definition.declarator.symbol;
}

Symbol* Analyzer::find_in_library(std::string_view name) {
    const std::string_view header = library_.header_of(name);
    if (header.empty()) return nullptr;
    load_library(header);
    if (library_scopes_.names.find(name) == nullptr) load_library("mc_constants.c");
    return library_scopes_.names.find(name);
}

void Analyzer::report_undeclared(const Name& name, bool is_called) {
    if (unit_->doubtful_names.contains(name.name) || !reported_names_.insert(name.name).second) return;
    for (const AbsentFeature& feature : absent_features) {
        if (!is_called || feature.names.find(fmt::format(" {} ", name.name)) == std::string_view::npos)
            continue;
        error(name.span, fmt::format("there is no {}: {}", quote(name.name), feature.reason), "unsupported");
        return;
    }
    Diagnostic& report = error(
        name.span, fmt::format("{}{} is not declared", is_called ? "the function " : "", quote(name.name)),
        "undeclared");

    for (const Statement* item : unit_->items) {
        const auto* definition = if_is<FunctionDefinition>(item);
        if (definition == nullptr || definition->declarator.name != name.name) continue;
        report.note("it is defined further down; in C it needs a prototype before its use",
                    definition->declarator.name_span);
        return;
    }
    if (name.name == "print") {
        report.note("print is a statement of MC; C has printf");
        return;
    }
    const std::string_view header = library_.header_of(name.name);
    if (!header.empty()) {
        report.note(fmt::format("add #include <{}>", header));
        return;
    }
    NearestName nearest(name.name);
    for (const auto& entry : scopes_.names.entries()) nearest.consider(entry.name);
    for (const Statement* item : unit_->items) {
        if (const auto* definition = if_is<FunctionDefinition>(item))
            nearest.consider(definition->declarator.name);
    }
    if (is_mc() && is_called) nearest.consider("print");
    if (const auto hint = nearest.hint()) report.note(*hint);
}

}  // namespace rcma::compiler
