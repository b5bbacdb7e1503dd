#include "lab/marking/types/type_question.hpp"
#include "lab/readers.hpp"
#include "lab/types/topics/type_topics.hpp"

namespace rcma::lab {

Syllabus types_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::optional<TypesFile> file = read_types_file(text, diagnostics);
    if (!file) return {};
    const auto proved = std::make_shared<const ProvedTypes>(std::move(*file));
    Syllabus syllabus{.first_topic = "proof"};
    for (TypeTopic& each : type_topics(proved)) {
        Assignment& assignment = syllabus.assignments.emplace_back(Assignment{each.topic.name});
        assignment.ask = [proved, questions = each.questions](const Options&, std::string_view) {
            return type_question(proved, questions);
        };
        // An answer is for all the questions, unless a topic is named.
        if (each.topic.name == syllabus.first_topic)
            assignment.resembles = [](const Submission&) { return true; };
        syllabus.topics.push_back(std::move(each.topic));
    }
    return syllabus;
}

}  // namespace rcma::lab
