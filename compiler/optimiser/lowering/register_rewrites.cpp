#include "compiler/optimiser/lowering/register_rewrites.hpp"

#include <fmt/core.h>

#include "asm/printer.hpp"

namespace rcma::optimiser {
namespace {

std::string binding_text(Rewriter& rewriter, Name name, Register number) {
    return fmt::format("{} ↦ {}", rewriter.text_of(Operand::of(name)), register_name(number));
}

std::vector<std::string> saving_lines(SavedRange range) {
    const std::string operands = fmt::format("{} {}", register_name(range.first), register_name(range.last));
    return {"saveloc " + operands, "restoreloc " + operands};
}

void note_variables(Rewriter& rewriter, const Allocation& allocation) {
    const Procedure& code = rewriter.code;
    for (Name name = 0; name < std::ssize(code.names); ++name) {
        const NameInfo& about = code.names[name];
        if (about.kind != NameInfo::Kind::variable || !allocation.has_register(name)) continue;
        const Register number = allocation.register_of(name);
        if (number <= 0 || number == about.literal_register) continue;
        rewriter.note({.rule = Rule::chosen_register,
                       .first = Operand::of(name),
                       .second = register_name(number),
                       .span = code.literal.debug.variables[about.variable].declaration},
                      {binding_text(rewriter, name, about.literal_register)},
                      {binding_text(rewriter, name, number)});
    }
}

void note_move(Rewriter& rewriter, const Allocation& allocation, const Operation& copy) {
    const Procedure& code = rewriter.code;
    const Operand& source = copy.operands[0];
    const Register number = allocation.register_of(copy.result);
    if (number > 0 || !source.is_name() || allocation.register_of(source.name) != number) return;
    const Name name = code.names[copy.result].kind == NameInfo::Kind::convention ? source.name : copy.result;
    if (code.names[name].kind == NameInfo::Kind::convention) return;
    const bool is_parameter = copy.origin.instruction < code.function.body;
    rewriter.note(
        {.rule = is_parameter ? Rule::parameter_stays : Rule::value_in_place,
         .first = Operand::of(name),
         .second = register_name(number),
         .span = is_parameter ? code.literal.debug.variables[code.names[name].variable].declaration
                              : code.about(copy).span},
        {fmt::format("{} = {}", rewriter.text_of(Operand::of(copy.result)), rewriter.text_of(source))},
        {binding_text(rewriter, name, number)});
}

void note_saving(Rewriter& rewriter, const Operation& call, SavedRange saved) {
    // In the template of a call, `restoreloc` follows at once.
    const Instruction& literal = rewriter.code.literal.code[call.origin.instruction + 1];
    if (!saved.empty() && saved.last - saved.first >= literal.j - literal.i) return;
    rewriter.note({.rule = Rule::saving_less, .span = rewriter.code.about(call).span},
                  saving_lines({literal.i, literal.j}),
                  saved.empty() ? std::vector<std::string>{} : saving_lines(saved));
}

}  // namespace

void note_register_rewrites(Rewriter& rewriter, const Allocation& allocation) {
    if (rewriter.may(Pass::registers)) note_variables(rewriter, allocation);
    std::size_t calls = 0;
    for (const Block* block : rewriter.code.blocks()) {
        for (const Operation& operation : block->operations) {
            if (operation.is_copy()) note_move(rewriter, allocation, operation);
            if (operation.opcode == Opcode::call && rewriter.may(Pass::registers))
                note_saving(rewriter, operation, allocation.saved_around(calls++));
        }
    }
}

}  // namespace rcma::optimiser
