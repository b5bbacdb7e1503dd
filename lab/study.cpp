#include "lab/study.hpp"

#include <fmt/core.h>

#include "lab/common_lines.hpp"
#include "lab/readers.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr FileKindInfo known_kinds[] = {
    {FileKind::regex, "regex"},     {FileKind::automaton, "automaton"},   {FileKind::jflap, "jff"},
    {FileKind::scanner, "scanner"}, {FileKind::grammar, "grammar"},       {FileKind::yacc, "y"},
    {FileKind::ebnf, "ebnf"},       {FileKind::attributes, "attributes"}, {FileKind::types, "types"},
};

}  // namespace

Reader reader_of(FileKind kind) {
    switch (kind) {
    case FileKind::regex: return regex_syllabus;
    case FileKind::automaton: return automaton_syllabus;
    case FileKind::jflap: return jflap_syllabus;
    case FileKind::scanner: return scanner_syllabus;
    case FileKind::grammar:
    case FileKind::yacc: return grammar_syllabus;
    case FileKind::ebnf: return ebnf_syllabus;
    case FileKind::attributes: return attributes_syllabus;
    case FileKind::types: return types_syllabus;
    }
    RCMA_UNREACHABLE("every kind of file has a reader");
}

std::span<const FileKindInfo> file_kinds() {
    return known_kinds;
}

std::optional<FileKind> kind_with_ending(std::string_view ending) {
    for (const FileKindInfo& info : known_kinds) {
        if (info.ending == lower_case(ending)) return info.kind;
    }
    return std::nullopt;
}

Study::Study(Reader read, SourceFile file) {
    const SourceFile& source = sources_[sources_.add(std::move(file))];
    Diagnostics diagnostics;
    if (source.text().size() > max_file_bytes) {
        diagnostics.error(
            "limit", {main_file, 0, 0},
            fmt::format("the file is larger than the lab's limit of {} bytes", number_text(max_file_bytes)));
    } else {
        CommonLines common = take_common_lines(source, diagnostics);
        tried_words_ = std::move(common.words);
        syllabus_ = read(common.rest, diagnostics);
    }
    if (diagnostics.has_errors()) syllabus_ = {};
    RCMA_ASSERT(diagnostics.has_errors() == has_errors(), "a file without errors has topics");
    diagnostics_ = diagnostics.take();
}

const Topic& Study::first_topic() const {
    const Topic* topic = topic_named(syllabus_.first_topic);
    RCMA_ASSERT(topic != nullptr && topic->construct, "the first topic is a construction of the syllabus");
    return *topic;
}

const Topic& Study::word_topic() const {
    const Topic* topic = topic_named(syllabus_.word_topic());
    RCMA_ASSERT(topic != nullptr && topic->run, "some topic of the syllabus runs words");
    return *topic;
}

const Topic* Study::topic_named(std::string_view name) const {
    for (const Topic& topic : syllabus_.topics) {
        if (topic.name == name) return &topic;
    }
    return nullptr;
}

const Assignment* Study::assignment_for(std::string_view topic, bool is_about_word) const {
    for (const Assignment& assignment : syllabus_.assignments) {
        if (assignment.topic == topic && assignment.is_about_word == is_about_word) return &assignment;
    }
    return nullptr;
}

Built run_word(const Topic& topic, const Options& options, std::string_view word) {
    if (word.size() > max_word_bytes) return past_limit("reading the word", max_word_bytes, "bytes");
    return topic.run(options, valid_utf8(word));
}

}  // namespace rcma::lab
