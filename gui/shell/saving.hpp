// Saving the files of a document, on disk or as downloads, so that no other program's work is overwritten
// unasked. It also tells the user what other programs have done to those files.
#pragma once

#include "editor/text_file.hpp"
#include "gui/shell/events.hpp"

namespace rcma::gui {

class Shell;

// The questions on the way outlast the call. They know a file by its part name, since it may be gone by the
// time that they are answered.
class Saving {
public:
    explicit Saving(Shell& shell) : shell_(shell) {}

    // Saves every unsaved file, or else the one that is shown. For both of these, `then` runs once all is
    // saved, and not if that fails or is cancelled.
    void save(const Action& then);
    // Asks where to save the file of that part name.
    void save_as(const std::string& part_name, const Action& then);
    // Saves or downloads a text that was made from the document. Its name is the document's, with `ending`
    // in the place of the document's ending.
    void export_text(const std::string& ending, const std::string& text);

    // Looks whether another program has changed a file of the document, and gives true if so.
    bool check_for_changes();

private:
    TextFile& main_file();
    void save_each(std::vector<std::string> part_names, const Action& then);
    void save_one(const std::string& part_name, const Action& then);
    void ask_before_overwriting(const TextFile& file, const Action& then);
    void save_to(const std::string& part_name, const std::string& path, const Action& then);
    void complain(const TextFile& file, const std::string& problem, const std::string& path,
                  const Action& then);
    void adopt_new_path();
    void download(const std::vector<std::string>& part_names);
    void export_to(const std::string& path, const std::string& text);
    bool report_news(TextFile& file);

    Shell& shell_;
};

}  // namespace rcma::gui
