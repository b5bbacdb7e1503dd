// Source files in memory, and places in them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "text/encoding.hpp"

namespace rcma {

using FileIndex = std::int32_t;
constexpr FileIndex no_file = -1;
constexpr FileIndex main_file = 0;

// The bytes [begin, end) of one file.
struct Span {
    FileIndex file = no_file;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    bool known() const { return file != no_file; }
    bool operator==(const Span&) const = default;
};

// Gives the least span that covers both, or just `first` if they lie in different files.
inline Span join(Span first, Span last) {
    if (first.file != last.file) return first;
    return {first.file, std::min(first.begin, last.begin), std::max(first.end, last.end)};
}

// Both count from 1. A column counts characters, not bytes.
struct Position {
    int line = 0;
    int column = 0;
};

class SourceFile {
public:
    // `text` is UTF-8 with "\n" line ends, as decode() gives it.
    SourceFile(std::string name, std::string text, const TextFormat& format = {});
    struct BuiltIn {};
    SourceFile(std::string name, std::string text, BuiltIn /*tag*/);

    const std::string& name() const { return name_; }
    const std::string& text() const { return text_; }
    // It is a header or a source of the library, which comes with the compiler.
    bool built_in() const { return built_in_; }

    // If the file is in no Unicode encoding and nobody has said in which, this names the one that was taken.
    const std::string& guessed_encoding() const { return guessed_encoding_; }

    int line_count() const { return static_cast<int>(line_starts_.size()); }
    int line_of(std::uint32_t offset) const;
    std::uint32_t line_start(int line) const;
    std::string_view line_text(int line) const;
    Position position_of(std::uint32_t offset) const;

private:
    std::string name_;
    std::string text_;
    bool built_in_ = false;
    std::string guessed_encoding_;
    std::vector<std::uint32_t> line_starts_;
};

// Every file of one translation. Files never move, so views of their text stay valid.
class Sources {
public:
    FileIndex add(SourceFile file);
    const SourceFile& operator[](FileIndex file) const { return files_[static_cast<std::size_t>(file)]; }
    int count() const { return static_cast<int>(files_.size()); }

    // An unknown span has no text and stands on line 0.
    std::string_view text_of(Span span) const;
    int line_of(Span span) const;
    Position position_of(Span span) const;

private:
    std::deque<SourceFile> files_;
};

}  // namespace rcma
