#include "course/translation/template_wording.hpp"

#include <fmt/core.h>

namespace rcma::course {
namespace {

using debug::Template;

struct TemplateWording {
    Template form;
    std::string_view idea;      // {0} stands for the register Ri, and {1} for the one behind it.
    std::string_view equation;  // Only a template for memory has it.
};

constexpr TemplateWording template_wordings[] = {
    {Template::statements, "the statements follow each other, and each finds {0} free again"},
    {Template::block, "the statements follow each other, and each finds {0} free again"},
    {Template::expression_statement, "the value is computed in {0}, and then simply not used"},
    {Template::initialization, "the value is computed, and then put into the new variable's home"},
    {Template::print, "the value is computed in {0}, and printed from there"},
    {Template::if_then, "the condition goes into {0}, and if it is 0, jumpz skips the branch"},
    {Template::if_else,
     "jumpz on {0} leads to the else branch, which the first branch jumps over at its end"},
    {Template::while_loop,
     "jumpz on {0} leaves the loop, and behind the body a jump leads back to the condition"},
    {Template::do_loop, "the body comes first; then jumpz on {0} leaves the loop, or a jump repeats it"},
    {Template::for_loop, "after e1 it is a while loop, whose body ends with e3"},
    {Template::switch_cases, "the value goes into {0}, and check jumps through the table to its case"},
    {Template::check,
     "the value in {0} becomes an index into the table, or the last index if it has no case"},
    {Template::return_value, "the value is computed in {0}, and handed over in R0"},
    {Template::constant, "loadc puts it into {0}"},
    {Template::variable, "ρ gives its register, which is copied into {0}"},
    {Template::negation, "the operand goes into {0}, and is negated there"},
    {Template::logical_not, "the operand goes into {0}, and is negated there"},
    {Template::binary,
     "the left operand goes into {0}, so the right one may use only the registers from {1} on"},
    {Template::assign_variable, "the value is computed in {0}, and copied into the register that ρ gives"},
    {Template::call,
     "the address goes into {0} and the arguments behind it; the registers below {0} are saved around the "
     "call"},
    {Template::object_name, "loadrc adds its distance to FP", "code_L^i x ρ = loadrc Ri k, if ρ(x) = FP+k"},
    {Template::dereference, "the address of *e is the value of e", "code_L^i *e ρ = code_R^i e ρ"},
    {Template::element, "the array's address goes into {0}, and offset moves it by the index in {1}",
     "code_L^i e1[e2] ρ = code_R^i e1 ρ; code_R^(i+1) e2 ρ; offset Ri Ri Ri+1"},
    {Template::address_of, "the value of &e is the address of e", "code_R^i &e ρ = code_L^i e ρ"},
    {Template::in_memory, "its address goes into {0}, and load fetches the value from there",
     "code_R^i e ρ = code_L^i e ρ; load Ri Ri, if e is in memory"},
    {Template::assign_in_memory, "the address goes into {0} and the value into {1}, which store writes there",
     "code_R^i e1 = e2 ρ = code_L^i e1 ρ; code_R^(i+1) e2 ρ; store Ri Ri+1; move Ri Ri+1"},
};

}  // namespace

std::string template_idea(const debug::Node& node) {
    // These two only evaluate their right operand if they have to.
    if (node.construct.is(Template::binary) &&
        (node.construct.operator_spelling() == "&&" || node.construct.operator_spelling() == "||"))
        return fmt::format(
            "the left operand goes into R{}, and a jump skips the right one if that settles it", node.i);
    for (const TemplateWording& wording : template_wordings) {
        if (node.construct.is(wording.form))
            return fmt::format(fmt::runtime(wording.idea), fmt::format("R{}", node.i),
                               fmt::format("R{}", node.i + 1));
    }
    return "";
}

std::vector<std::string> memory_templates(const debug::Info& info) {
    std::vector<std::string> lines;
    for (const TemplateWording& wording : template_wordings) {
        const auto applies = [&](const debug::Node& node) { return node.construct.is(wording.form); };
        if (wording.equation.empty() || std::none_of(info.nodes.begin(), info.nodes.end(), applies)) continue;
        if (wording.form == Template::object_name) {
            lines.emplace_back("The code starts with alloc k, for the k cells of its variables in memory.");
            lines.emplace_back("code_R^i a ρ = code_L^i a ρ, if a is an array");
        }
        lines.emplace_back(wording.equation);
    }
    return lines;
}

}  // namespace rcma::course
