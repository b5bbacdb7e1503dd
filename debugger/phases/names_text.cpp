#include "debugger/phases/names_text.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::phases {
namespace {

struct TableStep {
    Span span;
    std::string_view action;
    std::size_t identifier = 0;
    std::string result;
};

std::string entry_text(const Names& names, std::size_t number) {
    const NameDeclaration& declaration = names.declarations()[number];
    return fmt::format("{} of {} at level {}", abbreviate(declaration.type, 60),
                       place_text(declaration, names.sources()), declaration.level);
}

// The top comes first.
std::string stack_text(const Names& names, std::optional<std::size_t> top) {
    std::string text;
    for (; top; top = names.declarations()[*top].hidden)
        text += (text.empty() ? "" : "; ") + entry_text(names, *top);
    return "[" + text + "]";
}

TableStep step_at(const Names& names, const Occurrence& each) {
    if (!each.declaration) return {each.span, "use", each.identifier, "is not declared"};
    const bool is_first = names.declarations()[*each.declaration].span == each.span;
    if (each.is_declaration && is_first)
        return {each.span, "push", each.identifier, stack_text(names, each.declaration)};
    return {each.span, each.is_declaration ? "again" : "use", each.identifier,
            "is " + entry_text(names, *each.declaration)};
}

// The scope of the file never ends.
std::vector<TableStep> table_steps(const Names& names) {
    std::vector<TableStep> steps;
    for (const Occurrence& each : names.occurrences()) steps.push_back(step_at(names, each));
    for (auto each = names.declarations().rbegin(); each != names.declarations().rend(); ++each) {
        const Span scope = each->scope->span;
        if (each->level > 0 && each->span.known() && scope.known())
            steps.push_back({{scope.file, scope.end - 1, scope.end},
                             "pop",
                             each->identifier,
                             stack_text(names, each->hidden)});
    }
    std::stable_sort(steps.begin(), steps.end(), [](const TableStep& a, const TableStep& b) {
        return std::pair(a.span.file, a.span.begin) < std::pair(b.span.file, b.span.begin);
    });
    return steps;
}

}  // namespace

std::string names_text(const Names& names) {
    std::string text = "identifiers\n";
    for (std::size_t number = 0; number < names.identifiers().size(); ++number)
        text += fmt::format("{:>8}  {}\n", number, names.identifiers()[number]);
    text += "stacks, with the top first\n";
    FileIndex file = main_file;
    for (const TableStep& step : table_steps(names)) {
        if (std::exchange(file, step.span.file) != step.span.file)
            text += "in " + names.sources()[file].name() + "\n";
        text += fmt::format("    line {:<4} {:<5} {:>3} {:<12} {}\n", names.sources().line_of(step.span),
                            step.action, step.identifier, names.identifiers()[step.identifier], step.result);
    }
    return text;
}

}  // namespace rcma::phases
