#include "compiler/codegen/emitter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace rcma::compiler {
namespace {

// The assembler or next_letter() has another use for the name, as for r1, A or B2.
bool is_reserved(std::string_view name) {
    const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
    if (stem.find_first_not_of(label_alphabet) == std::string_view::npos) return true;
    const bool ends_with_number = stem.size() < name.size();
    return ends_with_number && (stem == "R" || stem == "r" || stem == "R_" || stem == "r_");
}

}  // namespace

void Emitter::begin(debug::Construct construct, Register i, Span span) {
    auto& nodes = builder.debug_info().nodes;
    nodes.push_back(
        {.span = span, .code = {.begin = next_address()}, .parent = node_, .i = i, .construct = construct});
    node_ = static_cast<debug::Index>(nodes.size()) - 1;
    spans_.push_back(span);
}

void Emitter::end() {
    RCMA_ASSERT(node_ != debug::none, "a template is being applied");
    auto& nodes = builder.debug_info().nodes;
    debug::Node& node = nodes[node_];
    node.code.end = next_address();
    node.end = static_cast<debug::Index>(nodes.size());
    node_ = node.parent;
    spans_.pop_back();
}

void Emitter::note_check(Cell lower, Cell upper, Label table) {
    debug::Info& info = builder.debug_info();
    RCMA_ASSERT(info.nodes[node_].construct.is(debug::Template::check), "check is being applied");
    info.checks.push_back({.node = node_, .lower = lower, .upper = upper, .table = table.index});
}

debug::InstructionInfo& Emitter::emit(const Instruction& instruction, Label label) {
    if (std::max({instruction.i, instruction.j, instruction.k, -instruction.i}) > max_register) {
        context_.give_up("limit", spans_.back(),
                         fmt::format("this needs more registers than the limit of {}", max_register));
    }
    builder.emit(instruction, {.span = spans_.back(),
                               .node = node_,
                               .label = label.index,
                               .boundary = std::exchange(boundary_, debug::Boundary::inside)});
    return builder.debug_info().instructions.back();
}

// Makes the line on which the span begins the current one. False if it was that already, or is unknown.
bool Emitter::enter_line(Span span) {
    if (!span.known() || (span.file == line_.file && span.begin >= line_.begin && span.begin < line_.end))
        return false;
    const SourceFile& file = context_.sources[span.file];
    const int line = file.line_of(span.begin);
    line_ = {span.file, file.line_start(line),
             file.line_start(line) + static_cast<std::uint32_t>(file.line_text(line).size()) + 1};
    return true;
}

void Emitter::mark_statement(Span span) {
    if (enter_line(span)) boundary_ = std::max(boundary_, debug::Boundary::statement);
}

void Emitter::mark_iteration(Span span) {
    enter_line(span);
    boundary_ = debug::Boundary::iteration;
}

Label Emitter::named_label(std::string name) {
    if (is_reserved(name)) name += ".var";
    if (!names_.insert(name).second) name += fmt::format(".{}", builder.debug_info().labels.size());
    return builder.new_label(std::move(name));
}

}  // namespace rcma::compiler
