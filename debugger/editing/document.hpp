// The text being edited, and its relation to the file that it came from.
#pragma once

#include "debugger/editing/records.hpp"
#include "debugger/editing/text_buffer.hpp"

namespace rcma {

// Changes whenever the file does. 0 if there is no such file.
std::uint64_t file_stamp(const std::string& path);

class Document {
public:
    // With an empty path it has no file yet: an example, a link, a new program.
    explicit Document(SourceText source = {}, const std::string& path = {});
    static Result<Document> open(const std::string& path, std::optional<Language> language = std::nullopt);
    // The draft's text is an unsaved change to its file.
    static Document recover(const Draft& draft);

    const std::string& name() const { return source_.name; }
    const std::string& path() const { return path_; }
    Language language() const { return source_.language; }
    SourceText source() const;
    bool is_unsaved() const { return buffer.text() != source_.text; }

    // In the encoding and with the line endings that the file had.
    Result<std::string> bytes() const { return encode(buffer.text(), source_.format); }
    void use_utf8() { source_.format = {Encoding::utf8, false, source_.format.line_ending}; }
    std::optional<Failure> save(const std::string& path);
    void mark_saved() { source_.text = buffer.text(); }

    // Takes over what another editor has saved. If there is unsaved text too, both are kept and
    // has_conflict() holds until one of them is chosen. True if anything has changed.
    bool check_file();
    bool has_conflict() const { return has_conflict_; }
    void resolve_conflict(bool takes_file);

    TextBuffer buffer;

private:
    void set_path(const std::string& path);

    SourceText source_;  // With the text as it was last saved or loaded.
    std::string path_;
    std::uint64_t stamp_ = 0;
    bool has_conflict_ = false;
};

}  // namespace rcma
