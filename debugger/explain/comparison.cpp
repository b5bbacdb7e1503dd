#include "debugger/explain/comparison.hpp"

#include <fmt/core.h>

#include <map>

#include "debugger/explain/derivation.hpp"

namespace rcma {
namespace {

const debug::Label* label_of(const Program& program, Address address) {
    const debug::Index label = program.debug.instructions[address].label;
    return label != debug::none ? &program.debug.labels[label] : nullptr;
}

bool is_external(const debug::Label* label) {
    return label != nullptr && label->kind == debug::Label::Kind::external;
}

bool is_code(const debug::Label* label) {
    return label != nullptr && label->kind == debug::Label::Kind::code;
}

// Says for each instruction of the templates whether an answer may leave it out.
std::vector<bool> optional_instructions(const Program& expected) {
    std::vector<bool> is_target(expected.code.size() + 1);
    for (Address address = 0; address < expected.size(); ++address) {
        const debug::Label* label = label_of(expected, address);
        if (is_code(label)) is_target[label->address] = true;
    }
    std::vector<bool> is_optional(expected.code.size());
    for (Address address = 1; address < expected.size(); ++address) {
        is_optional[address] = expected.code[address].opcode == Opcode::jump &&
                               expected.code[address - 1].opcode == Opcode::ret && !is_target[address];
    }
    for (const debug::CheckArguments& check : expected.debug.checks) {
        const debug::CodeRange code = expected.debug.nodes[check.node].code;
        for (Address address = code.begin; check.lower == 0 && address < code.end; ++address) {
            const Opcode opcode = expected.code[address].opcode;
            is_optional[address] = opcode == Opcode::sub || opcode == Opcode::subl;
        }
    }
    return is_optional;
}

// So many instructions in a row have that opcode.
Address run_length(const Program& program, Address first, Opcode opcode) {
    Address end = first;
    while (end < program.size() && program.code[end].opcode == opcode) ++end;
    return end - first;
}

// Here `wanted` is an address in the templates' code, and `given` is one in the answer.
class Comparison {
public:
    Comparison(const Program& expected, const Program& answer) : expected_(expected), answer_(answer) {
        align();
    }

    // One missing instruction shifts every later label, so addresses are compared last.
    std::optional<CodeDifference> first_difference() {
        for (Address wanted = 0; wanted < expected_.size(); ++wanted) {
            if (is_left_out(wanted)) continue;
            const Address given = in_answer_[wanted];
            if (given == answer_.size()) {
                return difference_at(wanted,
                                     fmt::format("the answer ends after {}, but the templates go on with {}",
                                                 counted(given, "instruction"), text(expected_, wanted)),
                                     "");
            }
            if (is_same_but_for_label(wanted, given)) continue;
            return difference_at(wanted,
                                 fmt::format("instruction {} is {}, but the templates give {}", given,
                                             text(answer_, given), text(expected_, wanted)),
                                 mismatch_advice(expected_.code[wanted], answer_.code[given]));
        }
        if (const Address end = in_answer_.back(); end < answer_.size()) {
            return CodeDifference{
                .message = fmt::format("the templates end after {}, but the answer goes on with {}",
                                       counted(end, "instruction"), text(answer_, end)),
                .span = answer_.debug.span_at(end)};
        }
        for (Address wanted = 0; wanted < expected_.size(); ++wanted) {
            if (is_left_out(wanted)) continue;
            if (const std::string problem = target_problem(wanted); !problem.empty())
                return difference_at(wanted, problem, "");
        }
        return std::nullopt;
    }

private:
    static std::string text(const Program& program, Address address) {
        return quote(instruction_text(program, address));
    }

    // A dead jump may stand right before other jumps, such as those of a table. So it counts as left out if
    // the answer has fewer jumps in a row there.
    void align() {
        const std::vector<bool> is_optional = optional_instructions(expected_);
        Address given = 0;
        for (Address wanted = 0; wanted < expected_.size(); ++wanted) {
            in_answer_.push_back(given);
            const Opcode opcode = expected_.code[wanted].opcode;
            const bool is_missing = is_optional[wanted] && run_length(answer_, given, opcode) <
                                                               run_length(expected_, wanted, opcode);
            if (!is_missing) ++given;
        }
        in_answer_.push_back(given);
    }

    bool is_left_out(Address wanted) const { return in_answer_[wanted] == in_answer_[wanted + 1]; }

    bool is_same_but_for_label(Address wanted, Address given) const {
        Instruction instruction = answer_.code[given];
        const bool has_label = label_of(expected_, wanted) != nullptr;
        if (has_label) instruction.constant = expected_.code[wanted].constant;
        return instruction == expected_.code[wanted] && (has_label || label_of(answer_, given) == nullptr);
    }

    std::string target_problem(Address wanted) {
        const Address given = in_answer_[wanted];
        const debug::Label* wanted_label = label_of(expected_, wanted);
        const debug::Label* given_label = label_of(answer_, given);
        if (wanted_label == nullptr) return "";
        const bool is_data = wanted_label->kind == debug::Label::Kind::data;
        // Names aside, one function must keep one name.
        if (is_external(wanted_label) || (is_external(given_label) && is_data)) {
            if (given_label != nullptr &&
                given_for_.try_emplace(wanted_label, given_label).first->second == given_label &&
                wanted_for_.try_emplace(given_label, wanted_label).first->second == wanted_label)
                return "";
            return fmt::format("{} must load the address of {}", text(answer_, given),
                               quote(wanted_label->name));
        }
        // A label of code moves up by the instructions that are left out before it.
        const Cell original = wanted_label->address;
        const Cell target = expected_.code[wanted].constant - (is_data ? 0 : original - in_answer_[original]);
        if (!is_external(given_label) && answer_.code[given].constant == target) return "";
        const std::string right =
            is_data ? fmt::format("cell {}", target)
            : original == expected_.size()
                ? "the end of the code"
                : fmt::format("instruction {}, {}", target, text(expected_, static_cast<Address>(original)));
        const std::string wrong = is_external(given_label)
                                      ? "a label that is placed nowhere"
                                      : fmt::format("address {}", answer_.code[given].constant);
        return fmt::format("{} refers to {}, but must refer to {}", text(answer_, given), wrong, right);
    }

    CodeDifference difference_at(Address wanted, std::string message, std::string advice) const {
        return {std::move(message), std::move(advice),
                answer_.debug.span_at(std::min(in_answer_[wanted], answer_.size() - 1)), wanted};
    }

    const Program& expected_;
    const Program& answer_;
    // For each address of the templates' code, and for its end, this is the one in the answer.
    std::vector<Address> in_answer_;
    std::map<const debug::Label*, const debug::Label*> given_for_;
    std::map<const debug::Label*, const debug::Label*> wanted_for_;
};

// Names the template that the instruction comes from, with the part of its right side around that.
std::string template_note(const Program& expected, debug::Index node, Address wanted) {
    const debug::Node& applied = expected.debug.nodes[node];
    std::string right_side = wanted - 12 > applied.code.begin ? "…; " : "";
    for (const Term& term : terms_of(ProgramIndex(expected), node, {wanted - 12, wanted + 12})) {
        right_side += term.kind == Term::Kind::label
                          ? term.text + ": "
                          : (term.kind == Term::Kind::instruction
                                 ? term.text
                                 : application_text(application_of(expected, term.node, 30))) +
                                "; ";
    }
    right_side.resize(right_side.size() - (right_side.ends_with("; ") ? 2 : 1));
    return fmt::format("the template for '{}' applies here: {} = {}", applied.construct.caption(),
                       application_text(application_of(expected, node)), right_side);
}

}  // namespace

std::optional<CodeDifference> find_difference(const Program& expected, const Program& answer) {
    return Comparison(expected, answer).first_difference();
}

std::optional<Diagnostic> first_difference(const Program& expected, const Program& answer) {
    const std::optional<CodeDifference> found = find_difference(expected, answer);
    if (!found) return std::nullopt;
    Diagnostic difference{Severity::error, "difference", found->message, found->span};
    if (!found->advice.empty()) difference.note(found->advice);
    if (!found->wanted) return difference;
    // Optimised code follows no template.
    const debug::Index node = expected.debug.instructions[*found->wanted].node;
    if (node != debug::none) difference.note(template_note(expected, node, *found->wanted));
    return difference;
}

std::string mismatch_advice(const Instruction& wanted, const Instruction& given) {
    if (wanted.opcode != given.opcode)
        return fmt::format("'{}' means {}", form_of(wanted.opcode), info(wanted.opcode).effect);
    if (wanted.i != given.i || wanted.j != given.j || wanted.k != given.k)
        return "the instruction is right, but its registers differ";
    return "the instruction and its registers are right, but its last operand differs";
}

std::optional<Register> first_free_register(const Program& expected) {
    const std::deque<debug::Node>& nodes = expected.debug.nodes;
    if (nodes.empty() || nodes.front().construct.is(debug::Template::program)) return std::nullopt;
    return nodes.front().i;
}

}  // namespace rcma
