// The text being edited, and its relation to the file that it came from.
#pragma once

#include <list>
#include <utility>

#include "editor/companions.hpp"
#include "editor/disk.hpp"
#include "editor/text_buffer.hpp"
#include "text/encoding.hpp"

namespace rcma {

// A type of file that the window can open. The editor does not know what such a file means.
struct FileType {
    std::string ending;  // It has no dot, and is in lower case. Drafts and links name the type by it.
    // It completes the menu's "New …", as "C program" does. A type that only other tools write has none.
    std::string description;
    std::string new_text;  // A new file starts with this.
};

// Finds the type that a path's ending names, in either letter case. Gives null if there is none.
const FileType* type_of_path(const std::vector<FileType>& types, std::string_view path);

struct NamedText {
    std::string name;    // This is what the title and messages call the file.
    std::string folder;  // The text may refer to files in this folder. If it is empty, there is none.
    std::string text;
    TextFormat format;
    std::string type;  // This is the ending of a FileType. The name need not have that ending.
};

class TextFile {
public:
    // What another program has done to the file, and the user has not been told yet.
    enum class News { none, reloaded, conflict, deleted };

    // With an empty path it has no file yet, like an example, a link or a new program.
    explicit TextFile(NamedText content, const std::string& path = {}, Companions companions = {});
    // These two tell the type by the ending, and fail if it is none of `types`.
    static Result<TextFile> open(const std::string& path, const std::vector<FileType>& types,
                                 Companions companions = {});
    static Result<TextFile> from_bytes(const std::string& name, std::string_view bytes,
                                       const std::vector<FileType>& types, Companions companions = {});
    // Makes the text of a draft an unsaved change to the file at `path`, which may be empty. `base` is what
    // base() gave. If the file is no longer that text, or there is no base to tell, the two are in conflict.
    static TextFile recover(const NamedText& unsaved, const std::string& path, Companions companions = {},
                            const std::string& base = {});

    TextBuffer& buffer() { return buffer_; }
    const TextBuffer& buffer() const { return buffer_; }
    const std::string& name() const { return saved_.name; }
    const std::string& path() const { return path_; }
    const std::string& folder() const { return saved_.folder; }
    const std::string& type() const { return saved_.type; }
    void set_type(std::string type) { saved_.type = std::move(type); }
    // Gives the text as it is in the editor.
    NamedText content() const;
    const std::string& saved_text() const { return saved_.text; }
    // Gives the checksum of the text from which the unsaved changes started.
    const std::string& base() const { return base_; }
    // The text is nowhere but in the editor.
    bool is_unsaved() const { return is_deleted_ || buffer_.text() != saved_.text; }

    // A document's main file has the companions, and holds those of them that are open as its parts.
    // file_group.hpp treats them all together.
    Companions& companions() { return companions_; }
    const Companions& companions() const { return companions_; }
    std::list<TextFile>& parts() { return parts_; }
    const std::list<TextFile>& parts() const { return parts_; }
    // The document knows a part by this path or carried name. It is empty for the main file.
    const std::string& part_name() const { return part_name_; }
    void set_part_name(std::string name) { part_name_ = std::move(name); }

    // Gives the text in the encoding and with the line endings that the file had.
    Result<std::string> bytes() const { return encode(buffer_.text(), saved_.format); }
    void use_utf8() { saved_.format = {.line_ending = saved_.format.line_ending}; }
    // Saving to its path would destroy what another program has written there.
    bool would_overwrite_changes() const;
    Result<Success> save(const std::string& path);
    // Writes the text to a path that does not become its own.
    Result<Success> save_copy(const std::string& path) const;
    void mark_saved();

    // Takes over what another editor has saved. If there is unsaved text too, both are kept, and
    // has_conflict() holds until one replaces the other. Gives true if anything has changed.
    bool check_file();
    News take_news() { return std::exchange(news_, News::none); }
    bool has_conflict() const { return has_conflict_; }
    // Puts the text that was last saved or loaded into the editor. Undo brings the unsaved one back.
    void revert();

private:
    void set_path(const std::string& path);
    void take_over(std::string text_on_disk);

    TextBuffer buffer_;
    NamedText saved_;  // It has the text as it was last saved or loaded.
    std::string base_;
    std::string path_;
    Companions companions_;
    std::list<TextFile> parts_;
    std::string part_name_;
    std::uint64_t stamp_ = 0;
    bool has_conflict_ = false;
    bool is_deleted_ = false;
    News news_ = News::none;
};

}  // namespace rcma
