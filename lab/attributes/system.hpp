// An attribute grammar: a grammar whose symbols have attributes, and whose rules have equations for them.
#pragma once

#include "lab/attributes/formula.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

constexpr int max_attributes_of_symbol = 32;
constexpr std::size_t max_attributed_rule_length = 60;

struct SymbolAttribute {
    enum class Kind {
        inherited,    // The rule above a node defines it.
        synthesised,  // The node's own rule does.
        text,         // The word gives this and the next to a terminal.
        number,
    };

    std::string name;
    Kind kind = Kind::synthesised;

    bool is_inherited() const { return kind == Kind::inherited; }
    bool is_given() const { return kind == Kind::text || kind == Kind::number; }
};

// This is the textbooks' X.a.
struct OwnedAttribute {
    Symbol symbol = 0;
    int attribute = 0;  // This is a place among the attributes of that symbol.
};

// This is the lecture's a[i]. Position 0 is a rule's left side, and i is the i-th symbol of its right side.
struct AttributeOccurrence {
    int position = 0;
    int attribute = 0;

    bool operator==(const AttributeOccurrence&) const = default;
    bool operator<(const AttributeOccurrence& other) const {
        return position != other.position ? position < other.position : attribute < other.attribute;
    }
};

struct AttributeEquation {
    // What a name in the formula stands for.
    struct Input {
        enum class Kind {
            attribute,
            terminal,  // As the x in the slides' x ≡ ε, it is what the word has at that position.
            constant,  // A name such as `float` stands for itself.
        };

        Kind kind = Kind::attribute;
        AttributeOccurrence occurrence;
        AttributeValue constant;
    };

    AttributeOccurrence target;
    std::vector<AttributeOccurrence> arguments;  // Each is there once, in the order of the formula.
    std::vector<Input> inputs;
    std::shared_ptr<const AttributeFormula> formula;
    Span span;
};

// It is well formed: in any tree, each attribute of each node is given or has exactly one equation.
struct AttributeSystem {
    SourceFile file;
    SharedGrammar analysed;
    // Each symbol has its inherited attributes first.
    std::vector<std::vector<SymbolAttribute>> attributes;
    // Each rule has its equations. Those of S' → S give the root its inherited attributes, and have no
    // arguments.
    std::vector<std::vector<AttributeEquation>> equations;

    const Grammar& grammar() const { return analysed->whole; }
    // Gives the rules of the file, so S' → S is not among them.
    std::vector<RuleIndex> written_rules() const;
    // Gives all that equations define, so not those that the word gives.
    std::vector<OwnedAttribute> defined_attributes() const;
    const SymbolAttribute& attribute(OwnedAttribute owned) const {
        return attributes[owned.symbol][owned.attribute];
    }
    Symbol symbol_at(RuleIndex rule, int position) const;
    const SymbolAttribute& attribute_at(RuleIndex rule, AttributeOccurrence occurrence) const;
    std::optional<int> attribute_named(Symbol symbol, std::string_view name) const;
    // Gives null if the rule does not define it.
    const AttributeEquation* equation_for(RuleIndex rule, AttributeOccurrence target) const;
    bool has_argument(RuleIndex rule, AttributeOccurrence target, AttributeOccurrence argument) const;
};

using SharedAttributeSystem = std::shared_ptr<const AttributeSystem>;

}  // namespace rcma::lab
