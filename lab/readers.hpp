// For each kind of file, the function that reads it and gathers its topics.
//
// Each gets the text without the common lines. It gives no topics if it has reported an error.
#pragma once

#include "lab/steps/topic.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

Syllabus regex_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus automaton_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus jflap_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus scanner_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus grammar_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus ebnf_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus attributes_syllabus(std::string_view text, Diagnostics& diagnostics);
Syllabus types_syllabus(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
