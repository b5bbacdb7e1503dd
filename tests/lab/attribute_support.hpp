// A second, plain implementation of attribute grammars, to hold the lab's against. It reads only what the
// exercises and the random tests write: symbols and attributes of one letter, and one equation a line.
#pragma once

#include <map>
#include <set>

#include "tests/lab/support.hpp"

namespace rcma::lab::test {

// Gives a gallery's example by its number.
Study attribute_example(const std::string& number);
// Gives the facts as JSON does, but with no quotes.
std::string attribute_facts_text(const Fact& facts);

using PlainEdges = std::set<std::pair<std::string, std::string>>;

PlainEdges closure_of_edges(PlainEdges edges);
bool edges_have_cycle(const PlainEdges& edges);

struct PlainAttributeRule {
    std::string symbols;                           // The left side comes first.
    std::map<std::string, std::string> equations;  // Each a[i] has its formula.

    std::string text() const;
    PlainEdges dependencies() const;
};

struct PlainAttributeGrammar {
    explicit PlainAttributeGrammar(const std::string& text);

    std::vector<PlainAttributeRule> rules;
    std::map<char, PlainEdges> relations;

    // Gives D(p) with the relations below its children.
    PlainEdges graph_of(const PlainAttributeRule& rule) const;
    bool is_strongly_acyclic() const;
    bool is_inherited(char symbol, char attribute) const;
    // Gives the dependencies of the rule that an L-attributed system must not have.
    PlainEdges offences_of(const PlainAttributeRule& rule) const;
};

// The instances of a tree that a figure shows, which are called as in "s(3)".
class PlainAttributeTree {
public:
    PlainAttributeTree(const PlainAttributeGrammar& grammar, const Figure& tree);

    const PlainEdges& edges() const { return edges_; }
    // The tree must have no cycle.
    std::map<std::string, long long> values() const;

private:
    long long value_of(const std::string& instance, std::map<std::string, long long>& known) const;

    std::map<std::string, std::string> formulas_;
    PlainEdges edges_;
};

// Gives the values that the figure shows.
std::map<std::string, std::string> shown_attribute_values(const Figure& tree);

}  // namespace rcma::lab::test
