// The way into the lab: a file that has been read, with its mistakes and all that can be done with it.
#pragma once

#include <span>

#include "lab/steps/topic.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

enum class FileKind { regex, automaton, jflap, scanner, grammar, yacc, ebnf, attributes, types };

struct FileKindInfo {
    FileKind kind;
    std::string_view ending;
};

std::span<const FileKindInfo> file_kinds();
// The case of the letters does not matter.
std::optional<FileKind> kind_with_ending(std::string_view ending);

// It is one of the functions of lab/readers.hpp, or one like them.
using Reader = Syllabus (*)(std::string_view text, Diagnostics& diagnostics);

Reader reader_of(FileKind kind);

// A word that the file asks to be tried, by a line `%try WORD`.
struct TriedWord {
    std::string text;
    Span span;
};

class Study {
public:
    Study(Reader read, SourceFile file);
    Study(FileKind kind, SourceFile file) : Study(reader_of(kind), std::move(file)) {}

    const Sources& sources() const { return sources_; }
    const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    bool has_errors() const { return syllabus_.topics.empty(); }
    const std::vector<TriedWord>& tried_words() const { return tried_words_; }

    // There are none if the file has errors, and then the next two must not be called.
    const Topics& topics() const { return syllabus_.topics; }
    const Topic& first_topic() const;
    // The file must have words.
    const Topic& word_topic() const;
    bool has_words() const { return static_cast<bool>(syllabus_.word_topic); }
    // Gives null if there is none of that name.
    const Topic* topic_named(std::string_view name) const;

    const Assignments& assignments() const { return syllabus_.assignments; }
    // Gives null if the topic asks no such question.
    const Assignment* assignment_for(std::string_view topic, bool is_about_word) const;

private:
    Sources sources_;
    std::vector<Diagnostic> diagnostics_;
    std::vector<TriedWord> tried_words_;
    Syllabus syllabus_;
};

// Runs the word, unless it is too long. The topic must have a run.
Built run_word(const Topic& topic, const Options& options, std::string_view word);

}  // namespace rcma::lab
