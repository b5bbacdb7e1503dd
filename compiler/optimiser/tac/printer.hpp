// The text of three-address code.
#pragma once

#include <span>
#include <unordered_map>

#include "compiler/optimiser/listing.hpp"
#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// A part of the code: one operation or exit of a block, or the whole block.
struct Site {
    // To show where code moves, a site can also be a block's label, or "…" for what lies between two others.
    enum class Kind : std::uint8_t { code, label, gap };

    const Block* block = nullptr;
    const Operation* operation = nullptr;
    Kind kind = Kind::code;

    static Site exit_of(const Block& block) { return {&block, &block.exit}; }
    static Site label_of(const Block& block) { return {.block = &block, .kind = Kind::label}; }
    static Site gap() { return {.kind = Kind::gap}; }
};

std::string label_of(const Block& block);

class Printer {
public:
    explicit Printer(const Procedure& code);

    std::string text_of(const Operand& operand);
    // A site that has been removed has no lines, and neither has a block's fall into the next.
    std::vector<std::string> lines_of(Site site);
    FlowGraph flow_graph(std::span<const Site> changed = {});

private:
    const std::string& text_of(Name name);
    std::string unused_text(const std::string& wanted);
    std::string new_text(const NameInfo& name);
    std::string address_text(const Operand& address) const;
    std::string expression_text(const Operation& operation);
    std::string call_text(const Operation& call);
    std::vector<std::string> exit_lines(const Block& block);

    const Procedure& code_;
    std::vector<std::string> names_;
    std::unordered_map<std::string, int> uses_;  // So many variables have each name.
    int temporaries_ = 0;
};

}  // namespace rcma::optimiser
