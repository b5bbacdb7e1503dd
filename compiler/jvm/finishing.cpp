#include "compiler/jvm/finishing.hpp"

#include <fmt/core.h>

#include <unordered_map>
#include <unordered_set>

#include "compiler/jvm/flow.hpp"

namespace rcma::jvm {
namespace {

// A class file keeps these numbers in one byte or in two.
constexpr int max_in_a_byte = 255;
constexpr std::size_t max_parameters = 255;
constexpr int max_slots = 65'535;
constexpr std::int64_t max_code_bytes = 65'535;
constexpr std::int64_t max_jump_distance = 32'767;
constexpr std::size_t max_pool_entries = 65'534;

// The constant pool holds each name and each constant of the class once. This may count a few too many.
std::size_t pool_entries(const std::vector<Method>& methods, const std::vector<Field>& fields) {
    constexpr std::size_t in_every_class = 64;
    std::unordered_set<std::int32_t> constants;
    std::unordered_set<std::string_view> used_members;
    std::unordered_set<std::string_view> method_types;
    for (const Field& field : fields) constants.insert(field.value.value_or(0));
    for (const Method& method : methods) {
        method_types.insert(std::string_view(method.signature).substr(method.signature.find('(')));
        for (const Instruction& instruction : method.code) {
            if (instruction.opcode == Opcode::ldc) constants.insert(instruction.number);
            if (!instruction.member.empty()) used_members.insert(instruction.member);
        }
    }
    // A member takes one entry for its name. Using it takes two more: name with type, and those with class.
    return in_every_class + constants.size() + method_types.size() + fields.size() + methods.size() +
           2 * used_members.size();
}

class Finisher {
public:
    Finisher(std::size_t pool_size, Labels& labels, Diagnostics& diagnostics)
        : has_large_pool_(pool_size > max_in_a_byte), labels_(labels), diagnostics_(diagnostics) {}

    void finish(Method& method) {
        if (method.parameter_slots.size() > max_parameters) {
            diagnostics_.error("limit", method.span,
                               fmt::format("{} has {} parameters, but the JVM allows only {}", method.title,
                                           method.parameter_slots.size(), max_parameters));
        } else if (slots_of(method) > max_slots) {
            diagnostics_.error("limit", method.span,
                               fmt::format("{} has {} variables, but the JVM allows only {}", method.title,
                                           slots_of(method), max_slots));
        } else if (check_size(method)) {
            set_unset_locals(method);
            // A jump that is widened may push another one out of its reach.
            while (widen_far_jumps(method.code)) {
            }
            check_size(method);
        }
    }

private:
    bool check_size(const Method& method) {
        const std::int64_t bytes = offsets_in(method.code).back();
        if (bytes <= max_code_bytes) return true;
        diagnostics_
            .error("limit", method.span,
                   fmt::format("{} needs up to {} bytes of code, but the JVM allows a method only {}",
                               method.title, bytes, max_code_bytes))
            .note("move a part of it into a function of its own");
        return false;
    }

    // The verifier refuses to load from a slot that may be empty, so such a variable starts as 0.
    static void set_unset_locals(Method& method) {
        Code start;
        for (const int slot : Flow(method.code).slots_read_before_set()) {
            if (std::count(method.parameter_slots.begin(), method.parameter_slots.end(), slot) > 0) continue;
            start.push_back({Opcode::iconst_0, method.span});
            start.push_back({Opcode::istore, method.span, slot});
        }
        method.code.insert(method.code.begin(), start.begin(), start.end());
    }

    // goto L   becomes   goto_w L
    // ifeq L   becomes   ifne Near; goto_w L; Near:
    // Gives false if there was no such jump.
    bool widen_far_jumps(Code& code) {
        const std::vector<std::int64_t> offsets = offsets_in(code);
        if (offsets.back() <= max_jump_distance) return false;
        std::unordered_map<Label, std::int64_t> offset_of;
        for (std::size_t at = 0; at < code.size(); ++at) {
            if (code[at].opcode == Opcode::label) offset_of[code[at].label] = offsets[at];
        }
        Code widened;
        bool has_changed = false;
        for (std::size_t at = 0; at < code.size(); ++at) {
            const Instruction& old = code[at];
            const bool is_far = old.is_jump() && old.opcode != Opcode::goto_w &&
                                std::abs(offset_of.at(old.label) - offsets[at]) > max_jump_distance;
            has_changed = has_changed || is_far;
            if (!is_far) {
                widened.push_back(old);
            } else if (old.opcode == Opcode::go_to) {
                widened.push_back({.opcode = Opcode::goto_w, .span = old.span, .label = old.label});
            } else {
                const Label near = labels_.fresh();
                widened.push_back({.opcode = opposite_of(old.opcode), .span = old.span, .label = near});
                widened.push_back({.opcode = Opcode::goto_w, .span = old.span, .label = old.label});
                widened.push_back({.opcode = Opcode::label, .span = old.span, .label = near});
            }
        }
        code = std::move(widened);
        return has_changed;
    }

    // Gives the offset of each instruction, and then that of the end.
    std::vector<std::int64_t> offsets_in(const Code& code) const {
        std::vector<std::int64_t> offsets{0};
        for (const Instruction& instruction : code)
            offsets.push_back(offsets.back() + max_bytes(instruction));
        return offsets;
    }

    // Jasmin decides where a constant stands in the pool, and so whether one byte can hold its index. That
    // in turn decides the padding of a switch, whose table starts at a multiple of four.
    std::int64_t max_bytes(const Instruction& instruction) const {
        constexpr int max_padding = 3;
        const OpcodeInfo& about = info(instruction.opcode);
        const int bytes_per_case = instruction.opcode == Opcode::tableswitch ? 4 : 8;
        switch (about.operand) {
        case Operand::constant: return about.bytes + (has_large_pool_ ? 1 : 0);
        case Operand::slot: return about.bytes + (instruction.number > max_in_a_byte ? 2 : 0);
        case Operand::cases:
            return about.bytes + max_padding + bytes_per_case * std::ssize(instruction.cases);
        case Operand::none:
        case Operand::member:
        case Operand::label: break;
        }
        return about.bytes;
    }

    bool has_large_pool_;
    Labels& labels_;
    Diagnostics& diagnostics_;
};

}  // namespace

std::vector<Diagnostic> finish_methods(std::vector<Method>& methods, const std::vector<Field>& fields,
                                       Labels& labels) {
    Diagnostics diagnostics;
    const std::size_t pool_size = pool_entries(methods, fields);
    if (pool_size > max_pool_entries) {
        diagnostics.error(
            "limit", {main_file, 0, 0},
            fmt::format("the names and constants need {} entries, but the JVM's constant pool has only {}",
                        pool_size, max_pool_entries));
    }
    Finisher finisher(pool_size, labels, diagnostics);
    for (Method& method : methods) finisher.finish(method);
    return diagnostics.take();
}

int slots_of(const Method& method) {
    int count = 0;
    for (const int slot : method.parameter_slots) count = std::max(count, slot + 1);
    for (const Instruction& instruction : method.code) {
        if (info(instruction.opcode).operand == Operand::slot)
            count = std::max(count, instruction.number + 1);
    }
    return count;
}

}  // namespace rcma::jvm
