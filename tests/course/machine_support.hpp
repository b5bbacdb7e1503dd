// What the tests of the files about the R-CMa share.
#pragma once

#include <sstream>

#include "course/machine.hpp"
#include "tests/lab/question_support.hpp"

namespace rcma::course::test {

using namespace lab::test;

inline std::string errors_of(lab::Reader read, const std::string& text) {
    const lab::Study study(read, SourceFile("test", text));
    return diagnostic_lines(study.diagnostics(), study.sources());
}

inline lab::Study read_study(lab::Reader read, const std::string& text) {
    lab::Study study(read, SourceFile("test.txt", text));
    REQUIRE_MESSAGE(!study.has_errors(), errors_of(read, text));
    return study;
}

inline std::vector<std::string> split_lines(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    return lines;
}

inline std::int64_t detail_of(lab::Mistake mistake, std::string_view name) {
    return std::get<std::int64_t>(mistake.details[name].value());
}

// Gives what is said about the entry, behind + if it is right and - otherwise.
inline std::string said_about(const lab::Blank& blank, std::string_view entry) {
    const lab::EntryMark mark = blank.mark(entry);
    return (mark.kind == lab::EntryMark::Kind::right ? "+ " : "- ") + mark.sentence;
}

}  // namespace rcma::course::test
