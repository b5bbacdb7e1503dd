// Every command of the shell is chosen from its menu, and its effect is checked. A command that has no
// entry in the tables here fails the test.

#include "editor/link.hpp"
#include "tests/gui/editing_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* first_text = "#include \"a.h\"\nprint(1);\nprint(2);\n";

// A window that shows a.mc, with the header a.h, and knows how to choose one of its commands.
class Trial {
public:
    Trial(bool is_desktop, std::string label)
        : platform(is_desktop ? desktop_platform() : FakePlatform()),
          window(platform),
          label_(std::move(label)) {
        folder.write("a.h", "// header");
        if (is_desktop) {
            window.open_path(folder.write("a.mc", first_text));
        } else {
            window.send({.kind = Event::Kind::files, .files = {{"a.mc", first_text}, {"a.h", "// header"}}});
        }
    }

    // A command without a menu has only its key.
    void choose() {
        const std::map<Menu, std::string> titles{
            {Menu::file, "File"}, {Menu::edit, "Edit"}, {Menu::exports, "Export"}, {Menu::view, "View"}};
        for (const Command* command : window.shell().commands().all()) {
            if (command->label != label_) continue;
            was_chosen = true;
            if (command->menu == Menu::none) return window.press(command->keys.at(0));
            if (window.has_control("toolbar", titles.at(command->menu)))
                return window.choose(titles.at(command->menu), label_);
            window.choose("Menu", titles.at(command->menu));
            return window.click("menu", label_);
        }
    }
    Settings& settings() { return window.shell().settings(); }
    bool has_title(const std::string& start) const { return platform.title.starts_with(start); }
    // The new text has neither errors nor warnings, and its first word is accepted.
    bool starts_lab_file(const std::string& ending, const char* result = "✓") {
        choose();
        return has_title("untitled." + ending) && window.shell().document().diagnostics().empty() &&
               window.shows("Steps", result);
    }
    // Searches for "print", which selects the first of the two.
    void search() {
        window.press(control("f"));
        window.type("print");
    }

    TemporaryFolder folder;
    FakePlatform platform;
    EditingWindow window;
    bool was_chosen = false;

private:
    std::string label_;
};

// Each function prepares, chooses the command, and says whether it had its effect.
using Trials = std::map<std::string, bool (*)(Trial&)>;

Trials file_trials() {
    return {
        {"New MC program",
         [](Trial& t) {
             t.choose();
             return t.has_title("untitled.mc - ");
         }},
        {"New C program",
         [](Trial& t) {
             t.choose();
             return t.has_title("untitled.c - step 0");
         }},
        {"New assembly",
         [](Trial& t) {
             t.choose();
             return t.has_title("untitled.rcma - ");
         }},
        {"New regular expression", [](Trial& t) { return t.starts_lab_file("regex"); }},
        {"New automaton", [](Trial& t) { return t.starts_lab_file("automaton"); }},
        {"New scanner", [](Trial& t) { return t.starts_lab_file("scanner"); }},
        {"New grammar", [](Trial& t) { return t.starts_lab_file("grammar"); }},
        {"New EBNF grammar", [](Trial& t) { return t.starts_lab_file("ebnf"); }},
        {"New attribute grammar", [](Trial& t) { return t.starts_lab_file("attributes"); }},
        {"New question on types", [](Trial& t) { return t.starts_lab_file("types", "yes for question 2"); }},
        {"Back to where this came from",
         [](Trial& t) {
             t.window.shell().files().open_product({.name = "b.mc", .type = "mc"}, {});
             t.window.redraw();
             t.choose();
             return t.has_title("a.mc - ");
         }},
        {"Open…",
         [](Trial& t) {
             t.folder.write("b.mc", "");
             t.choose();
             if (!t.platform.is_desktop) return t.platform.picks == std::vector{Event::Kind::files};
             t.window.type("b.mc");
             t.window.answer("Open");
             return t.has_title("b.mc");
         }},
        {"Examples…",
         [](Trial& t) {
             t.choose();
             t.window.answer("13_loops.mc");
             return t.has_title("13_loops.mc");
         }},
        {"Add a file…",
         [](Trial& t) {
             t.folder.write("data.txt", "");
             t.choose();
             if (!t.platform.is_desktop) return t.platform.picks == std::vector{Event::Kind::added_files};
             t.window.answer("data.txt");
             return t.window.has_control("file tabs", "data.txt");
         }},
        {"Remove the added files",
         [](Trial& t) {
             t.window.send({.kind = Event::Kind::added_files, .files = {{"data.txt", ""}}});
             REQUIRE(t.window.has_control("file tabs", "data.txt"));
             t.choose();
             return !t.window.has_control("file tabs", "data.txt");
         }},
        {"Save",
         [](Trial& t) {
             t.window.prepend("// new\n");
             t.choose();
             return (t.platform.is_desktop ? t.folder.read("a.mc") : t.platform.downloads.at("a.mc")) ==
                    t.window.text();
         }},
        {"Save as…",
         [](Trial& t) {
             t.choose();
             t.window.type("b.c\n");
             return t.folder.read("b.c") == first_text && t.window.shell().document().file().type() == "c";
         }},
        {"Quit",
         [](Trial& t) {
             t.choose();
             return t.window.shell().files().has_quit();
         }},
        {"Earlier downloads…",
         [](Trial& t) {
             t.window.press(control("s"));
             t.window.open("b.mc", "");
             t.choose();
             for (const ScreenRecord::Item& control : std::vector(t.window.app().screen().controls())) {
                 if (control.text.starts_with("a.mc, ")) t.window.answer(control.text);
             }
             return t.window.text() == first_text;
         }},
        {"Copy link",
         [](Trial& t) {
             t.choose();
             return decode_link(t.platform.clipboard)->text == first_text;
         }},
    };
}

Trials edit_trials() {
    return {
        {"Undo",
         [](Trial& t) {
             t.window.prepend("x");
             t.choose();
             return t.window.text() == first_text;
         }},
        {"Redo",
         [](Trial& t) {
             t.window.prepend("x");
             t.window.press(control("z"));
             t.choose();
             return t.window.text().starts_with("x");
         }},
        {"Cut",
         [](Trial& t) {
             t.search();
             t.choose();
             return t.platform.clipboard == "print" && contains(t.window.text(), "\n(1)");
         }},
        {"Copy",
         [](Trial& t) {
             t.search();
             t.choose();
             return t.platform.clipboard == "print" && t.window.text() == first_text;
         }},
        {"Paste",
         [](Trial& t) {
             t.choose();
             if (t.platform.is_paste_asked) t.window.paste("x");
             return t.window.text().starts_with("x");
         }},
        {"Select all",
         [](Trial& t) {
             t.choose();
             return t.window.buffer().selected_text() == first_text;
         }},
        {"Toggle comment",
         [](Trial& t) {
             t.choose();
             return t.window.text().starts_with("// #include");
         }},
        {"Find…",
         [](Trial& t) {
             t.choose();
             t.window.type("T(2");
             return t.window.buffer().selected_text() == "t(2";
         }},
        {"Replace…",
         [](Trial& t) {
             t.choose();
             t.window.type("(2)");
             t.window.press(plain("Tab"));
             t.window.type("(7)\n");
             return t.window.text().ends_with("print(7);\n");
         }},
        {"Find next",
         [](Trial& t) {
             t.search();
             t.choose();
             return t.window.buffer().lines().line_of(t.window.buffer().cursor()) == 3;
         }},
        {"Find previous",
         [](Trial& t) {
             t.search();
             t.window.buffer().move(Motion::line_end);
             t.choose();
             return t.window.buffer().selection() == Span{main_file, 15, 20};
         }},
        {"Next file",
         [](Trial& t) {
             t.window.send({.kind = Event::Kind::added_files, .files = {{"z.h", ""}}});
             t.choose();
             return t.has_title("a.h");
         }},
        {"Previous file",
         [](Trial& t) {
             t.window.send({.kind = Event::Kind::added_files, .files = {{"z.h", ""}}});
             t.choose();
             return t.has_title("z.h");
         }},
        {"Edit the source",
         [](Trial& t) {
             t.choose();
             t.window.type("x");
             return t.window.text().starts_with("x");
         }},
        {"Leave the text, pause, go back",
         [](Trial& t) {
             t.window.press(plain("e"));
             t.choose();
             t.window.type(";");
             return t.window.text() == first_text;
         }},
    };
}

Trials view_trials() {
    return {
        {"Larger",
         [](Trial& t) {
             t.choose();
             return t.settings().zoom > 1;
         }},
        {"Smaller",
         [](Trial& t) {
             t.choose();
             return t.settings().zoom < 1;
         }},
        {"Default size and layout",
         [](Trial& t) {
             t.window.press(control("-"));
             t.settings().set_split({}, 0.1F);
             t.choose();
             return t.settings().zoom == 1 && t.settings().splits.empty();
         }},
        {"Slower",
         [](Trial& t) {
             t.choose();
             return t.settings().speed < 1;
         }},
        {"Faster",
         [](Trial& t) {
             t.settings().speed = 0;
             t.choose();
             return t.settings().speed > 0;
         }},
        {"Light or dark",
         [](Trial& t) {
             t.choose();
             return t.window.shell().canvas().theme == Theme::dark;
         }},
        {"Present",
         [](Trial& t) {
             t.choose();
             return t.window.shell().is_presenting();
         }},
        {"Help",
         [](Trial& t) {
             t.choose();
             REQUIRE(t.window.shows("dialog", "Keys and marks"));
             t.window.answer("Close");
             return !t.window.has_dialog();
         }},
    };
}

std::vector<std::string> labels_of_shell_commands(bool is_desktop) {
    Trial trial(is_desktop, "");
    std::vector<std::string> labels;
    for (const Command& command : trial.window.shell().commands().own().all())
        labels.push_back(command.label);
    return labels;
}

}  // namespace

TEST_CASE("every command of the shell is chosen, and has its effect") {
    Trials trials = file_trials();
    trials.merge(edit_trials());
    trials.merge(view_trials());
    std::set<std::string> tried;
    for (const bool is_desktop : {true, false}) {
        for (const std::string& label : labels_of_shell_commands(is_desktop)) {
            INFO(label, is_desktop ? " on the desktop" : " in a browser");
            REQUIRE(trials.contains(label));
            Trial trial(is_desktop, label);
            CHECK(trials.at(label)(trial));
            CHECK(trial.was_chosen);
            tried.insert(label);
        }
    }
    CHECK(tried.size() == trials.size());
}

TEST_CASE("Ctrl+V is no command's key, since the page must leave it to the browser") {
    Trial trial(false, "");
    CHECK(!trial.window.shell().commands().perform_key(control("v")));
}

TEST_CASE("the buttons of the gallery open a file, start a program in C, or close it") {
    Trial trial(true, "Examples…");
    trial.choose();
    trial.window.answer("Close");
    CHECK(!trial.window.has_dialog());
    trial.choose();
    trial.window.answer("Open a file…");
    CHECK(trial.window.has_control("dialog", "a.mc"));
    trial.window.answer("Cancel");
    CHECK((!trial.window.has_dialog() && trial.has_title("a.mc")));

    trial.choose();
    trial.window.answer("Write a program");
    trial.window.press(control("s"));
    trial.window.type(trial.folder.path + "/sort\n");
    CHECK(contains(trial.folder.read("sort.c"), "int main(void)"));
}

TEST_CASE("a recent file is opened from the File menu, or said to be gone") {
    Trial trial(true, "New assembly");
    const std::string path = trial.window.shell().document().file().path();
    trial.settings().add_recent(trial.folder.path + "/gone.mc");
    trial.choose();
    trial.window.choose("File", trial.folder.path + "/gone.mc");
    CHECK(trial.window.shows("dialog", "Cannot open the file"));
    trial.window.answer("OK");
    trial.window.choose("File", path);
    CHECK(trial.window.text() == first_text);
}

TEST_CASE("a question about unsaved text and a field do what their buttons say") {
    Trial trial(false, "New assembly");
    trial.window.prepend("// work\n");
    trial.choose();
    trial.window.answer("Cancel");
    trial.window.open("data.bin", "");
    trial.window.answer("Cancel");
    CHECK(trial.window.text_of("file tabs") == "a.mc * a.h\n");
    trial.choose();
    trial.window.answer("Discard");
    CHECK((trial.has_title("untitled.rcma") && trial.platform.downloads.empty()));

    std::string accepted;
    for (const std::string button : {"OK", "Cancel"}) {
        trial.window.shell().ask(field_dialog("Field", "", button, [&](const std::string& text) {
            accepted += text;
            return Success{};
        }));
        trial.window.redraw();
        trial.window.answer(button);
        CHECK(!trial.window.has_dialog());
    }
    CHECK(accepted == "OK");
}
