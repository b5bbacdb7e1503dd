#include "vm/debug_info.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma::debug {
namespace {

struct TemplateRow {
    Scheme scheme;
    std::string_view caption;
};

#define RCMA_ROW(NAME, SCHEME, CAPTION) {Scheme::SCHEME, (CAPTION)},
constexpr TemplateRow template_rows[] = {RCMA_TEMPLATES(RCMA_ROW)};
#undef RCMA_ROW

bool is_own_memory(Home home) {
    switch (home.kind) {
    case Home::Kind::in_frame:
    case Home::Kind::global:
    case Home::Kind::allocated_array: return true;
    case Home::Kind::nowhere:
    case Home::Kind::in_register:
    case Home::Kind::behind_register:  // Those cells are the caller's.
    case Home::Kind::unallocated_array: return false;
    }
    RCMA_UNREACHABLE("every kind of home is in memory or is not");
}

}  // namespace

Scheme Construct::scheme() const {
    return template_rows[static_cast<std::size_t>(form_)].scheme;
}

std::string Construct::caption() const {
    if (is(Template::binary)) return std::string("e1 ").append(operator_spelling()).append(" e2");
    return std::string(template_rows[static_cast<std::size_t>(form_)].caption);
}

std::string_view Construct::operator_spelling() const {
    RCMA_ASSERT(operator_[0] != '\0', "the construct has an operator");
    return {operator_.data(), operator_[1] != '\0' ? 2U : 1U};
}

const Function* Info::function_at(Cell address) const {
    const auto found = std::partition_point(functions.begin(), functions.end(),
                                            [&](const Function& f) { return f.code.end <= address; });
    return found != functions.end() && found->code.contains(address) ? &*found : nullptr;
}

const Variable* Info::global_at(Cell address) const {
    const auto found = std::partition_point(globals.begin(), globals.end(), [&](Index index) {
        return variables[index].usual_home.location + types[variables[index].type].size <= address;
    });
    return found != globals.end() && variables[*found].usual_home.location <= address ? &variables[*found]
                                                                                      : nullptr;
}

bool Info::is_user_code(Cell address) const {
    const Span span = span_at(address);
    return span.known() && !(*sources)[span.file].built_in();
}

bool Info::starts_statement(Cell address) const {
    return is_user_code(address) && (!has_source_info || instructions[address].boundary != Boundary::inside);
}

bool Info::is_users_variable(const Variable& variable) const {
    return !variable.is_anonymous && variable.declaration.known() &&
           !(*sources)[variable.declaration.file].built_in();
}

Span Info::span_at(Cell address) const {
    const bool inside = address >= 0 && address < static_cast<Cell>(instructions.size());
    return inside ? instructions[address].span : Span{};
}

Home Info::home_at(const Variable& variable, Address address) const {
    const std::span<const HomeRange> ranges = ranges_of(variable);
    const auto found = std::partition_point(ranges.begin(), ranges.end(),
                                            [&](const HomeRange& each) { return each.code.end <= address; });
    return found != ranges.end() && found->code.contains(address) ? found->home : variable.usual_home;
}

Home Info::settled_home_at(const Variable& variable, Address address) const {
    if (variable.range_count == 0) return variable.usual_home;
    return home_at(variable,
                   variable.is_parameter ? std::max(address, functions[variable.function].body) : address);
}

bool Info::moves(const Variable& variable) const {
    const std::span<const HomeRange> ranges = ranges_of(variable);
    return std::any_of(ranges.begin(), ranges.end(), [&](const HomeRange& each) {
        const bool is_arriving = variable.is_parameter && each.code.end <= functions[variable.function].body;
        return !is_arriving && each.home.kind != Home::Kind::unallocated_array;
    });
}

bool Info::has_cells(const Variable& variable) const {
    const std::span<const HomeRange> ranges = ranges_of(variable);
    return is_own_memory(variable.usual_home) ||
           std::any_of(ranges.begin(), ranges.end(),
                       [](const HomeRange& each) { return is_own_memory(each.home); });
}

std::span<const SavedRegisters> Info::saved_at(Address resume) const {
    const auto first = std::partition_point(saved_registers.begin(), saved_registers.end(),
                                            [&](const SavedRegisters& each) { return each.resume < resume; });
    const auto last = std::find_if(first, saved_registers.end(),
                                   [&](const SavedRegisters& each) { return each.resume != resume; });
    return std::span(saved_registers).subspan(first - saved_registers.begin(), last - first);
}

std::span<const TypedResult> Info::arguments_of_call(Address call) const {
    const auto [first, last] =
        std::equal_range(variadic_arguments.begin(), variadic_arguments.end(), TypedResult{call},
                         [](const TypedResult& a, const TypedResult& b) { return a.address < b.address; });
    return std::span(variadic_arguments).subspan(first - variadic_arguments.begin(), last - first);
}

const CheckArguments& Info::check_arguments(Index node) const {
    const auto found = std::partition_point(checks.begin(), checks.end(),
                                            [&](const CheckArguments& each) { return each.node < node; });
    RCMA_ASSERT(found != checks.end() && found->node == node, "each check has its arguments recorded");
    return *found;
}

}  // namespace rcma::debug
