#include "compiler/optimiser/tac/printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "asm/printer.hpp"
#include "text/unicode.hpp"

namespace rcma::optimiser {
namespace {

constexpr std::size_t max_caption_length = 24;

// The operators of int go by their symbols alone. The others add a letter, as their mnemonics do.
std::string symbol_of(Opcode opcode) {
    if (opcode == Opcode::offset) return "+";
    const OpcodeInfo& about = info(opcode);
    std::string symbol(about.symbol);
    switch (about.number_type) {
    case NumberType::int32: return symbol;
    case NumberType::int64: return about.mnemonic.ends_with('l') ? symbol + "l" : symbol;
    case NumberType::uint64: return symbol + "u";
    case NumberType::float32: return symbol + "f";
    case NumberType::float64: return symbol + "d";
    }
    RCMA_UNREACHABLE("every type of number has its letter");
}

std::string with_distance(std::string text, Cell distance) {
    return distance == 0 ? std::move(text) : fmt::format("{}{:+}", text, distance);
}

std::vector<std::string> captions_of(const Exit& exit) {
    if (exit.kind == Exit::Kind::branches) return {"false", "true"};
    std::vector<std::string> captions(exit.targets.size());
    for (std::size_t entry = 0; exit.kind == Exit::Kind::indexes && entry < captions.size(); ++entry)
        captions[entry] = std::to_string(entry);
    return captions;
}

// Several ways to one block make one edge.
std::vector<ListedEdge> edges_of(const Exit& exit, const std::map<const Block*, int>& indices) {
    const std::vector<std::string> captions = captions_of(exit);
    std::map<int, std::string> joined;
    for (std::size_t way = 0; way < captions.size(); ++way) {
        if (exit.targets[way]->is_removed) continue;
        std::string& caption = joined[indices.at(exit.targets[way])];
        caption += (caption.empty() ? "" : ", ") + captions[way];
    }
    std::vector<ListedEdge> edges;
    edges.reserve(joined.size());
    for (const auto& [target, caption] : joined)
        edges.push_back({target, abbreviate(caption, max_caption_length)});
    return edges;
}

}  // namespace

std::string label_of(const Block& block) {
    return fmt::format("L{}", block.label);
}

// The variables choose first, so that a user's own `t1` keeps its name.
Printer::Printer(const Procedure& code) : code_(code), names_(code.names.size()) {
    for (std::size_t name = 0; name < names_.size(); ++name) {
        const NameInfo& about = code.names[name];
        if (about.variable == debug::none) continue;
        const debug::Variable& variable = code.literal.debug.variables[about.variable];
        std::string text = variable.name;
        std::replace(text.begin(), text.end(), ' ', '_');
        names_[name] =
            unused_text(about.literal_register == variable.usual_home.location ? text : text + ".length");
    }
    for (Name name = 0; name < std::ssize(names_); ++name) {
        if (names_[name].empty()) names_[name] = new_text(code.names[name]);
    }
}

// Of two variables with one name, the second is `i.2`.
std::string Printer::unused_text(const std::string& wanted) {
    const int uses = ++uses_[wanted];
    return uses == 1 ? wanted : fmt::format("{}.{}", wanted, uses);
}

std::string Printer::new_text(const NameInfo& name) {
    if (!name.is_temporary()) return register_name(name.literal_register);
    std::string text;
    do text = fmt::format("t{}", ++temporaries_);
    while (uses_.contains(text));
    return text;
}

const std::string& Printer::text_of(Name name) {
    while (name >= std::ssize(names_)) names_.push_back(new_text(code_.names[names_.size()]));
    return names_[name];
}

std::string Printer::text_of(const Operand& operand) {
    if (operand.is_name()) return text_of(operand.name);
    return operand.is_number() ? number_text({operand.number, operand.number_kind}) : address_text(operand);
}

std::string Printer::address_text(const Operand& address) const {
    const debug::Info& info = code_.literal.debug;
    const debug::Variable* variable =
        address.variable != debug::none ? &info.variables[address.variable] : nullptr;
    if (address.kind == Operand::Kind::frame) {
        if (variable->is_anonymous) return with_distance("FP", address.number);
        return with_distance("&" + variable->name, address.number - variable->usual_home.location);
    }
    if (variable != nullptr && variable->is_string_literal)
        return with_distance(variable->name, address.number);
    const debug::Label& label = info.labels[address.label];
    if (label.kind != debug::Label::Kind::data) return with_distance(label.name, address.number);
    const bool has_name = variable != nullptr && !variable->is_anonymous;
    return with_distance("&" + (has_name ? variable->name : label.name), address.number);
}

std::string Printer::call_text(const Operation& call) {
    std::string text = "call " + text_of(call.operands[0]) + "(";
    for (std::size_t number = 1; number < call.operands.size(); ++number)
        text.append(number > 1 ? ", " : "") += text_of(call.operands[number]);
    return text + ")";
}

// Gives all of an operation but its result.
std::string Printer::expression_text(const Operation& operation) {
    const Opcode opcode = operation.opcode;
    if (opcode == Opcode::call) return call_text(operation);
    std::vector<std::string> parts;
    parts.reserve(operation.operands.size() + 1);
    for (const Operand& operand : operation.operands) parts.push_back(text_of(operand));
    if (opcode == Opcode::move) return parts[0];
    if (opcode == Opcode::load) return fmt::format("S[{}]", parts[0]);
    if (opcode == Opcode::store) return fmt::format("S[{}] = {}", parts[0], parts[1]);
    if (opcode == Opcode::logical_not) return "!" + parts[0];
    const OpcodeInfo& about = info(opcode);
    if (about.shape == Shape::binary) return fmt::format("{} {} {}", parts[0], symbol_of(opcode), parts[1]);

    if (operand_letters(about.shape).ends_with('n')) parts.push_back(std::to_string(operation.count));
    std::string text(about.mnemonic);
    for (std::size_t number = 0; number < parts.size(); ++number)
        text.append(number > 0 ? ", " : " ") += parts[number];
    return text;
}

std::vector<std::string> Printer::exit_lines(const Block& block) {
    const Exit& exit = block.exit;
    std::vector<std::string> lines;
    switch (exit.kind) {
    case Exit::Kind::branches:
        lines.push_back(fmt::format("ifFalse {} goto {}", expression_text(exit), label_of(*exit.targets[0])));
        [[fallthrough]];
    case Exit::Kind::falls:
    case Exit::Kind::jumps:
        if (block.ends_with_jump()) lines.push_back("goto " + label_of(*exit.targets.back()));
        break;
    case Exit::Kind::indexes: {
        std::string labels;
        for (const Block* target : exit.targets)
            labels.append(labels.empty() ? "" : ", ") += label_of(*target);
        lines.push_back(fmt::format("goto ({})[{}]", labels, expression_text(exit)));
        break;
    }
    case Exit::Kind::returns:
        lines.push_back(exit.operands.empty() ? "return" : "return " + expression_text(exit));
        break;
    case Exit::Kind::ends: break;
    }
    return lines;
}

std::vector<std::string> Printer::lines_of(Site site) {
    if (site.kind == Site::Kind::gap) return {"…"};
    if (site.kind == Site::Kind::label) return {label_of(*site.block) + ":"};
    if (site.block->is_removed) return {};
    if (site.operation == &site.block->exit) return exit_lines(*site.block);
    if (const Operation* operation = site.operation) {
        if (operation->is_removed) return {};
        const std::string result = operation->result != no_name ? text_of(operation->result) + " = " : "";
        return {result + expression_text(*operation)};
    }
    std::vector<std::string> lines{label_of(*site.block) + ":"};
    for_each_operation(*site.block, [&](const Operation& operation) {
        for (std::string& line : lines_of({site.block, &operation})) lines.push_back(std::move(line));
    });
    return lines;
}

FlowGraph Printer::flow_graph(std::span<const Site> changed) {
    std::set<std::pair<const Block*, const Operation*>> marked;
    for (const Site& site : changed) {
        if (site.kind == Site::Kind::code) marked.emplace(site.block, site.operation);
    }
    // In the middle of a walk, only the links between the blocks are up to date.
    std::map<const Block*, int> indices;
    for (const Block* block = &code_.entry(); block != nullptr; block = block->next)
        indices.emplace(block, static_cast<int>(indices.size()));

    FlowGraph graph{.function = code_.function_index, .name = code_.function.name};
    graph.blocks.resize(indices.size());
    for (const Block* block = &code_.entry(); block != nullptr; block = block->next) {
        ListedBlock& listed = graph.blocks[indices.at(block)];
        listed.label = label_of(*block);
        listed.edges = edges_of(block->exit, indices);
        const auto first_mark = marked.lower_bound({block, nullptr});
        listed.is_changed = first_mark != marked.end() && first_mark->first == block;
        for_each_operation(*block, [&](const Operation& operation) {
            const bool is_changed = marked.contains({block, &operation}) || marked.contains({block, nullptr});
            for (std::string& line : lines_of({block, &operation}))
                listed.lines.push_back({std::move(line), code_.about(operation).span, is_changed});
        });
        for (const Block* target : block->jump_targets()) {
            if (!target->is_removed) graph.blocks[indices.at(target)].is_target = true;
        }
    }
    return graph;
}

}  // namespace rcma::optimiser
