// What a construction shows at one step: tables, graphs, trees and listings. A figure has no coordinates and
// no markup, so the window, plain text, LaTeX, DOT and SVG all render the same data.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "lab/steps/meaning.hpp"

namespace rcma::lab {

enum class Mark : std::uint8_t {
    none,
    hidden,   // A later step makes it. It already takes its room, so that nothing moves when it appears.
    faint,    // It is used up, or ruled out.
    path,     // The step builds on it, as on the states of the stack.
    current,  // The step is about it.
    fault,    // It is a conflict or an error.
    blank,    // A student has yet to fill it in.
    right,    // A student has filled it in, and rightly.
};

// A piece of text on one line that can be marked and pointed at.
struct Phrase {
    std::string text;
    Meaning meaning;
    Mark mark = Mark::none;
};

// The phrases follow each other with nothing between them, so they bring their own spaces and commas.
using Phrases = std::vector<Phrase>;

// Leaves out what is hidden.
std::string text_of(const Phrases& phrases);

struct Table {
    // The first cell of a row is its heading. A row whose heading is hidden is not there yet.
    using Row = std::vector<Phrases>;

    Row heading;
    std::vector<Row> rows;  // Each is as long as the heading.
    // Short entries, such as a parser's actions, stand in the middle of their columns. Others are flush left.
    bool is_centred = false;
    std::optional<std::size_t> divided_before;  // A line parts this column from those before it.
};

// An automaton, or another directed graph.
struct StateGraph {
    enum class Shape {
        round,  // The states are circles, and the graph runs from left to right.
        boxed,  // The states are boxes with several lines, and the graph runs downward.
    };

    struct State {
        Phrase name;                // Its mark and its meaning are those of the whole state.
        std::vector<Phrase> lines;  // They stand under the name, as the items of a parser's state do.
        bool is_start = false;
        bool is_final = false;
    };

    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        Phrase label;  // Its mark and its meaning are those of the whole edge.
    };

    Shape shape = Shape::round;
    std::vector<State> states;
    std::vector<Edge> edges;
};

// One tree, or several side by side.
struct Forest {
    struct Node {
        Phrase label;
        std::vector<Phrase> notes;          // They stand under the label in small letters, as attributes do.
        std::optional<std::size_t> parent;  // Parents come before their children, and those in their order.
    };

    // One note of one node.
    struct Place {
        std::size_t node = 0;
        std::size_t note = 0;
    };

    struct Arrow {
        Place from;
        Place to;
        Phrase look;  // Only its mark and its meaning count.
    };

    enum class Shape {
        plain,
        attributed,  // The notes are boxes beside their node, and arrows join them.
        proof,       // The root is the conclusion at the bottom. A node's first note names its rule.
    };

    // A node whose parent is hidden stands as a root, so a tree can grow from its leaves too.
    std::vector<Node> nodes;
    bool has_leaves_in_line = false;  // The leaves then read as the word.
    Shape shape = Shape::plain;
    std::vector<Arrow> arrows;
};

// Lines of text: a grammar, a derivation or a program. Spaces at their starts are kept.
struct Listing {
    std::vector<Phrases> lines;
};

struct Figure {
    // The window has a large place in its middle, a column at its right, and a small place under the text.
    enum class Place { main, side, corner };

    std::string
        name;  // This is the word for --figure, such as "automaton". It is unique in its construction.
    std::string title;  // This is the heading, such as "Actions".
    std::string note;   // It says how to read the figure, or what has been left out. It may be empty.
    Place place = Place::main;
    std::variant<Table, StateGraph, Forest, Listing> content;
    // Plain text leaves it out, because another figure or the construction's product says the same.
    bool is_redundant_in_text = false;
    std::string tip;  // It says what a click does, so only the window shows it, behind the note.
};

}  // namespace rcma::lab
