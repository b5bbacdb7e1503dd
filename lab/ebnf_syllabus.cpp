#include <algorithm>

#include "lab/ebnf/rewriting.hpp"
#include "lab/ebnf/topics/ebnf_topics.hpp"
#include "lab/grammar/warnings.hpp"
#include "lab/grammar_syllabus.hpp"
#include "lab/marking/top_down/top_down_assignments.hpp"
#include "lab/marking/transform/transform_assignments.hpp"
#include "lab/readers.hpp"

namespace rcma::lab {

Syllabus ebnf_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::optional<RegularGrammar> read = read_ebnf(text, diagnostics);
    if (!read) return {};
    const auto source = std::make_shared<const RegularGrammar>(std::move(*read));
    EbnfRewriting rewriting = rewrite(*source, EqualParts::shared);
    std::set<std::string> parts;
    for (const EbnfRewriting::Step& step : rewriting.steps) {
        if (step.kind) parts.insert(step.left);
    }
    const SharedGrammar plain = analyse_and_warn(std::move(rewriting.grammar), text, diagnostics, parts);
    if (!plain) return {};

    // The parser that follows the regular right sides takes the place of the one for the plain grammar.
    Syllabus syllabus = syllabus_of(plain);
    std::erase_if(syllabus.topics, [](const Topic& topic) { return topic.name == "descent"; });
    const Lazy<SharedStructure> structure([source] { return structure_of(*source); });
    syllabus.topics.insert(syllabus.topics.begin(),
                           {rewriting_topic(source), rll1_topic(structure), descent_topic(structure)});
    syllabus.assignments.push_back(rewriting_assignment(plain));
    syllabus.assignments.push_back(rll1_assignment(structure));
    syllabus.first_topic = "rewriting";
    return syllabus;
}

}  // namespace rcma::lab
