// Each file of a program has a tab, and is edited, saved and recovered like the main one.

#include <filesystem>

#include "editor/link.hpp"
#include "gui/program/program_document.hpp"
#include "tests/gui/editing_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

const std::string main_text =
    "#include <stdio.h>\n#include \"twice.h\"\nint main(void) {\n    printf(\"%d!\", twice(N));\n}\n";
const std::string header_text = "#define N 4\nint twice(int x);\n";
const std::string twice_text = "int twice(int x) {\n    x += x;\n    return x;\n}\n";

ProgramDocument& document_of(EditingWindow& window) {
    return dynamic_cast<ProgramDocument&>(window.shell().document());
}

void retype(EditingWindow& window, const std::string& name, const std::string& text) {
    window.show_tab(name);
    window.press(control("a"));
    window.paste(text);
}

bool prints(EditingWindow& window, const std::string& output) {
    window.press(plain("F2"));
    window.press(plain("F5"));
    return window.shows("Console", output);
}

struct OnDisk {
    void open(EditingWindow& window) const {
        window.shell().files().show(*TextFile::open(main, {{"c"}}, {.source_paths = {twice}}));
        window.redraw();
    }

    TemporaryFolder folder;
    std::string main = folder.write("main.c", main_text);
    std::string header = folder.write("twice.h", header_text);
    std::string twice = folder.write("twice.c", twice_text);
    FakePlatform platform = desktop_platform();
};

struct InBrowser {
    InBrowser() {
        window.send({.kind = Event::Kind::files,
                     .files = {{"main.c", main_text}, {"twice.h", header_text}, {"twice.c", twice_text}}});
    }

    FakePlatform platform;
    EditingWindow window{platform};
};

}  // namespace

TEST_CASE_FIXTURE(OnDisk, "the unsaved text of every tab runs, and one Save writes them all") {
    EditingWindow window(platform);
    open(window);
    CHECK(window.text_of("file tabs") == "main.c twice.c twice.h\n");
    retype(window, "twice.h", "#define N 5\nint twice(int x);\n");
    window.wait(1);
    CHECK(platform.title.starts_with("twice.h* - step 0"));
    retype(window, "twice.c", "int twice(int x) { return 3 * x; }");
    CHECK(window.text_of("file tabs") == "main.c twice.c * twice.h *\n");
    CHECK(prints(window, "15!"));
    CHECK(folder.read("twice.h") == header_text);

    window.press(control("s"));
    window.wait(1);
    CHECK(folder.read("twice.h") == "#define N 5\nint twice(int x);\n");
    CHECK(folder.read("twice.c") == "int twice(int x) { return 3 * x; }");
    CHECK(!window.shell().document().has_unsaved_text());
    CHECK(contains(platform.title, "ended"));
}

TEST_CASE_FIXTURE(OnDisk, "each tab keeps its cursor, history and view, and changing tabs keeps the run") {
    folder.write("twice.h", header_text + std::string(200, '\n'));
    EditingWindow window(platform);
    open(window);
    window.prepend("// main\n");
    window.show_tab("twice.h");
    window.press(control("End"));
    window.type("// end");
    window.show_tab("twice.c");
    window.click("Source", "gutter 3");
    window.show_tab("main.c");
    window.press(plain("F5"));
    CHECK(platform.title.starts_with("twice.c - step"));
    const DebugRun* run = document_of(window).program().current_run();
    const StepCount steps = run->machine().steps;

    window.show_tab("twice.h");
    window.wait(1);
    CHECK(window.shows("Source", "203 // end"));
    const auto& source = dynamic_cast<SourcePanel&>(document_of(window).editor());
    CHECK(document_of(window).sources()->text_of(source.cursor_line()) == "// end");
    REQUIRE(document_of(window).program().current_run() == run);
    CHECK(run->machine().steps == steps);

    window.show_tab("main.c");
    CHECK(window.buffer().cursor() == 8);
    window.press(control("z"));
    CHECK(window.text_of("file tabs") == "main.c twice.c twice.h *\n");
}

TEST_CASE_FIXTURE(OnDisk, "breakpoints follow the edits of every file") {
    EditingWindow window(platform);
    open(window);
    window.click("Source", "gutter 4");
    window.show_tab("twice.c");
    window.click("Source", "gutter 3");
    window.prepend("\n\n");
    CHECK(document_of(window).program().breakpoints().all() ==
          std::vector<Breakpoint>{{.line = 4}, {.line = 5, .file = twice}});
    window.press(plain("F5"));
    window.press(plain("F5"));
    CHECK(contains(platform.title, "line 5, paused"));
}

TEST_CASE_FIXTURE(OnDisk, "quitting asks about every tab") {
    EditingWindow window(platform);
    open(window);
    retype(window, "twice.h", "// h");
    retype(window, "twice.c", "// c");
    window.show_tab("main.c");
    CHECK(window.shell().document().has_unsaved_text());
    window.press(control("q"));
    CHECK(window.shows("dialog", "Save the changes to twice.c and twice.h?"));
    window.answer("Save");
    CHECK(window.shell().files().has_quit());
    CHECK(folder.read("twice.c") + folder.read("twice.h") == "// c// h");
}

TEST_CASE_FIXTURE(OnDisk, "a draft has the unsaved tabs, and leaves the other files as they are on disk") {
    {
        EditingWindow window(platform);
        open(window);
        retype(window, "twice.h", "#define N 5\nint twice(int x);\n");
        window.wait(1);
    }
    folder.write("main.c", "// newer\n" + main_text);
    folder.write("twice.h", "// theirs");
    platform.own_id = "next";
    EditingWindow window(platform);
    window.recover();
    CHECK(window.shows("dialog", "twice.h has been changed since"));
    CHECK(!window.shows("dialog", "main.c"));
    window.answer("Restore");
    CHECK(window.text().starts_with("// newer"));
    CHECK(prints(window, "10!"));
    window.press(control("s"));
    CHECK(window.has_control("dialog", "Overwrite"));
}

TEST_CASE_FIXTURE(OnDisk, "outside changes and deletions are followed in every tab") {
    EditingWindow window(platform);
    open(window);
    folder.write("twice.h", "#define N 50\nint twice(int x);\n");
    window.wait(1);
    CHECK(window.shows("notice", "Reloaded twice.h"));
    CHECK(prints(window, "100!"));

    std::filesystem::remove(header);
    window.wait(1);
    window.prepend(" ");
    CHECK(window.text_of("file tabs") == "main.c * twice.c twice.h *\n");
    CHECK(prints(window, "100!"));
    window.press(control("s"));
    CHECK(folder.read("twice.h") == "#define N 50\nint twice(int x);\n");

    retype(window, "twice.c", "// mine");
    folder.write("twice.c", "// theirs");
    window.wait(1);
    CHECK(window.shows("dialog", "Another program has changed twice.c"));
}

TEST_CASE_FIXTURE(OnDisk, "a header that is included no more keeps its tab only if it was edited") {
    EditingWindow window(platform);
    open(window);
    retype(window, "main.c", "int main(void) {}");
    window.wait(1);
    CHECK(window.text_of("file tabs") == "main.c * twice.c\n");
    window.press(control("z"));
    window.wait(1);
    retype(window, "twice.h", "// work");
    retype(window, "main.c", "int main(void) {}");
    window.wait(1);
    CHECK(window.text_of("file tabs") == "main.c * twice.c twice.h *\n");
}

TEST_CASE_FIXTURE(OnDisk,
                  "a part is saved under another name as a copy, and an added header in its own place") {
    EditingWindow window(platform);
    open(window);
    retype(window, "twice.c", "// new");
    window.choose("File", "Save as…");
    window.type("copy\n");
    CHECK(folder.read("copy.c") == "// new");
    CHECK(platform.title.starts_with("twice.c*"));

    const TemporaryFolder elsewhere;
    window.choose("File", "Add a file…");
    window.type(elsewhere.write("more.h", "// old") + "\n");
    retype(window, "more.h", "// more");
    window.press(control("s"));
    CHECK(elsewhere.read("more.h") == "// more");
}

TEST_CASE_FIXTURE(InBrowser, "links, downloads and reloads cover every tab") {
    retype(window, "twice.h", "#define N 5\nint twice(int x);\n");
    retype(window, "twice.c", "int twice(int x) { return 3 * x; }");
    window.press(control("k"));
    CHECK(platform.clipboard.starts_with("v2."));
    CHECK(decode_link(platform.clipboard)->name == "main.c");
    CHECK(decode_link(platform.clipboard)->companions.carried.at("twice.c") == window.text());

    window.wait(1);
    window.shell().files().show_first_document();
    CHECK(window.recover());
    CHECK(window.text_of("file tabs") == "main.c twice.c * twice.h *\n");
    window.press(control("s"));
    CHECK(platform.downloads ==
          std::map<std::string, std::string>{{"twice.c", "int twice(int x) { return 3 * x; }"},
                                             {"twice.h", "#define N 5\nint twice(int x);\n"}});
    window.shell().files().show_first_document();
    CHECK(window.recover());
    CHECK(prints(window, "15!"));
}

TEST_CASE_FIXTURE(InBrowser, "the last key before a change of tabs reaches the draft") {
    window.click("Source", "line 1");
    window.wait(1);
    window.app().push({.kind = Event::Kind::typed, .text = " "});
    window.press(control("PageDown"));
    window.wait(1);
    CHECK(platform.title.starts_with("twice.c - step 0"));
    CHECK(platform.stored.contains("unsaved-test.txt"));
}

TEST_CASE_FIXTURE(InBrowser, "replacing or removing an added file asks about its unsaved text") {
    retype(window, "twice.h", "// work");
    const Event adding{.kind = Event::Kind::added_files, .files = {{"twice.h", "// other"}}};
    window.send(adding);
    window.press(plain("Enter"));
    CHECK(window.text() == "// work");
    window.choose("File", "Remove the added files");
    window.answer("Cancel");
    CHECK(window.text() == "// work");

    window.send(adding);
    window.answer("Replace");
    CHECK(window.shows("Source", "1 // other"));
    window.prepend("// more ");
    window.choose("File", "Remove the added files");
    window.answer("Save");
    CHECK(platform.downloads.at("twice.h") == "// more // other");
    CHECK(window.text() == main_text);
    CHECK(window.text_of("file tabs").empty());
}

TEST_CASE("a run reads a file of data as it is in its tab") {
    FakePlatform platform;
    EditingWindow window(platform);
    window.press(control("e"));
    window.answer("63_file_of_records.c");
    retype(window, "marks.txt", "Edsger 1.7\n");
    CHECK(prints(window, "Edsger 1.7"));
}

TEST_CASE("tabs that do not fit are in a menu, where a name stays text") {
    FakePlatform platform;
    EditingWindow window(platform);
    std::vector<NamedBytes> files{{"main.c", "int main(void) {}"}, {"z##%s.h", "// last"}};
    for (char letter = 'a'; letter < 'p'; ++letter) files.push_back({letter + std::string("_header.h"), ""});
    window.send({.kind = Event::Kind::files, .files = files});
    CHECK(!window.has_control("file tabs", "z##%s.h"));
    window.click("file tabs", "All files");
    window.click("menu", "z##%s.h");
    CHECK(window.text() == "// last");
    CHECK(window.shows("file tabs", "z##%s.h"));
}

TEST_CASE_FIXTURE(InBrowser, "a file of the library is shown, but not edited") {
    auto& source = dynamic_cast<SourcePanel&>(document_of(window).editor());
    const Sources& sources = *document_of(window).sources();
    FileIndex library = main_file;
    while (sources[library].name() != "<stdio.h>") ++library;
    source.show_place({library, 0, 0});
    window.wait(1);
    window.prepend("stray");
    CHECK(window.shows("file tabs", "<stdio.h>"));
    CHECK(!window.shows("Source", "stray"));
    CHECK(!window.shell().document().has_unsaved_text());
    window.show_tab("main.c");
    CHECK(!window.shows("file tabs", "<stdio.h>"));
}
