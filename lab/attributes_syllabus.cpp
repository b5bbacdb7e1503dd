#include "lab/attributes/syntax/reader.hpp"
#include "lab/attributes/topics/attribute_topics.hpp"
#include "lab/marking/attributes/attribute_questions.hpp"
#include "lab/readers.hpp"

namespace rcma::lab {

Syllabus attributes_syllabus(std::string_view text, Diagnostics& diagnostics) {
    const SharedAttributeSystem system = read_attribute_system(text, diagnostics);
    if (!system) return {};
    return {.topics = {dependencies_topic(system), acyclicity_topic(system), attribution_topic(system),
                       demand_topic(system), passes_topic(system)},
            .first_topic = "acyclicity",
            .word_topic = [] { return "demand"; },
            .assignments = {dependencies_assignment(system), acyclicity_assignment(system),
                            attribution_assignment(system), demand_assignment(system),
                            passes_assignment(system)}};
}

}  // namespace rcma::lab
