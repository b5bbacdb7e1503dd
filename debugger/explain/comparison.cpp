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

std::string hint(const Instruction& wanted, const Instruction& given) {
    if (wanted.opcode != given.opcode)
        return fmt::format("'{}' means {}", form_of(wanted.opcode), info(wanted.opcode).effect);
    if (wanted.i != given.i || wanted.j != given.j || wanted.k != given.k)
        return "the instruction is right, but its registers differ";
    return "the instruction and its registers are right, but its last operand differs";
}

class Comparison {
public:
    Comparison(const Program& expected, const Program& answer) : expected_(expected), answer_(answer) {}

    // One missing instruction shifts every later label, so addresses are compared last.
    std::optional<Diagnostic> first_difference() {
        const Address common = std::min(expected_.size(), answer_.size());
        for (Address address = 0; address < common; ++address) {
            Instruction given = answer_.code[address];
            if (label_of(expected_, address) != nullptr) given.constant = expected_.code[address].constant;
            if (given == expected_.code[address] &&
                (label_of(expected_, address) != nullptr || label_of(answer_, address) == nullptr))
                continue;
            return explain(address,
                           fmt::format("instruction {} is {}, but the templates give {}", address,
                                       text(answer_, address), text(expected_, address)),
                           hint(expected_.code[address], answer_.code[address]));
        }
        if (common < expected_.size()) {
            return explain(common,
                           fmt::format("the answer ends after {}, but the templates go on with {}",
                                       counted(common, "instruction"), text(expected_, common)),
                           "");
        }
        if (common < answer_.size()) {
            return Diagnostic{Severity::error, "difference",
                              fmt::format("the templates end after {}, but the answer goes on with {}",
                                          counted(common, "instruction"), text(answer_, common)),
                              answer_.debug.span_at(common)};
        }
        for (Address address = 0; address < common; ++address) {
            if (const std::string problem = target_problem(address); !problem.empty())
                return explain(address, problem, "");
        }
        return std::nullopt;
    }

private:
    static std::string text(const Program& program, Address address) {
        return quote(instruction_text(program, address));
    }

    std::string target_problem(Address address) {
        const debug::Label* wanted = label_of(expected_, address);
        const debug::Label* given = label_of(answer_, address);
        if (wanted == nullptr) return "";
        // Names aside, one function must keep one name.
        if (is_external(wanted) || (is_external(given) && wanted->kind == debug::Label::Kind::data)) {
            if (given != nullptr && given_for_.try_emplace(wanted, given).first->second == given &&
                wanted_for_.try_emplace(given, wanted).first->second == wanted)
                return "";
            return fmt::format("{} must load the address of {}", text(answer_, address), quote(wanted->name));
        }
        const Cell target = expected_.code[address].constant;
        if (!is_external(given) && answer_.code[address].constant == target) return "";
        const std::string right =
            wanted->kind == debug::Label::Kind::data ? fmt::format("cell {}", target)
            : target == expected_.size()
                ? "the end of the code"
                : fmt::format("instruction {}, {}", target, text(expected_, static_cast<Address>(target)));
        const std::string wrong = is_external(given)
                                      ? "a label that is placed nowhere"
                                      : fmt::format("address {}", answer_.code[address].constant);
        return fmt::format("{} refers to {}, but must refer to {}", text(answer_, address), wrong, right);
    }

    Diagnostic explain(Address address, std::string message, std::string advice) {
        Diagnostic difference{Severity::error, "difference", std::move(message),
                              answer_.debug.span_at(std::min(address, answer_.size() - 1))};
        if (!advice.empty()) difference.note(std::move(advice));
        const debug::Index node = expected_.debug.instructions[address].node;
        const debug::Node& applied = expected_.debug.nodes[node];
        std::string right_side = address - 12 > applied.code.begin ? "…; " : "";
        for (const Term& term : terms_of(ProgramIndex(expected_), node, {address - 12, address + 12})) {
            right_side += term.kind == Term::Kind::label
                              ? term.text + ": "
                              : (term.kind == Term::Kind::instruction
                                     ? term.text
                                     : application_text(application_of(expected_, term.node, 30))) +
                                    "; ";
        }
        right_side.resize(right_side.size() - (right_side.ends_with("; ") ? 2 : 1));
        return difference.note(fmt::format("the template for '{}' applies here: {} = {}",
                                           applied.construct.caption(),
                                           application_text(application_of(expected_, node)), right_side));
    }

    const Program& expected_;
    const Program& answer_;
    std::map<const debug::Label*, const debug::Label*> given_for_;
    std::map<const debug::Label*, const debug::Label*> wanted_for_;
};

}  // namespace

std::optional<Diagnostic> first_difference(const Program& expected, const Program& answer) {
    return Comparison(expected, answer).first_difference();
}

}  // namespace rcma
