// One thing that can be done with a file, such as "Powerset" or "LALR(1)". The window lists the topics, and
// `rcma-lab --show` names one. Nothing is computed until one of a topic's functions is called.
#pragma once

#include <functional>

#include "lab/steps/question.hpp"

namespace rcma::lab {

// The answer in a few words: "yes, 12 states", or "no: E and T are left-recursive".
struct Verdict {
    enum class Tone {
        plain,
        yes,
        no,
        stopped,  // A limit has left the question open, and the text is the refusal's message.
    };

    Tone tone = Tone::plain;
    std::string text;
};

struct Options {
    int lookahead = 2;      // This is the k of LL(k) and LR(k), from 1 to max_lookahead.
    bool recovers = false;  // A parser goes on after an error.
};

struct Topic {
    // Each of the window's views lists some topics.
    enum class View { automata, scanner, sets, top_down, bottom_up, transform, attributes, types, machine };

    std::string name;   // This is the word for --show, such as "lalr1".
    std::string title;  // It has at most 16 characters.
    View view = View::automata;

    std::function<Verdict(const Options&)> verdict;
    // A topic has one of these two, or both.
    std::function<Built(const Options&)> construct;
    std::function<Built(const Options&, std::string_view word)> run;
    // Adds its members to the JSON report. It may be empty.
    std::function<void(const Options&, Fact& facts)> report;

    bool is_in_summary = true;  // Otherwise it is a side road, or a search that takes its time.
    bool uses_lookahead = false;
    bool can_recover = false;
};

using Topics = std::vector<Topic>;

// A question that can be asked about a file. A topic has at most two: for its construction, and for a run.
struct Assignment {
    // It is empty for the question of any expression, automaton or grammar that has the file's words.
    std::string topic;
    bool is_about_word = false;  // Otherwise `ask` gets an empty word.
    std::function<Asked(const Options&, std::string_view word)> ask;
    // Says whether an answer looks like one to this question, in case no topic has been named. It takes
    // little time. If it is empty, the topic has to be named.
    std::function<bool(const Submission&)> resembles;
};

using Assignments = std::vector<Assignment>;

// All that a file offers.
struct Syllabus {
    Topics topics;
    std::string first_topic;  // This names the one that is shown if the user has not chosen any.
    // Names the one that runs a word if the user has not chosen any. That run accepts exactly the file's
    // words. It is empty for a kind of file that has no words.
    std::function<std::string()> word_topic;
    Assignments assignments;
};

}  // namespace rcma::lab
