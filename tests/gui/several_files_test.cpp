// Programs of several files in the window, and the files that they read and write.

#include <filesystem>

#include "gui/kinds.hpp"
#include "gui/program/open_program.hpp"
#include "tests/headless.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

const std::string show_files = R"(#include <stdio.h>
int main(int count, char **names) {
    for (int i = 1; i < count; i++) {
        FILE *file = fopen(names[i], "r+");
        putchar(file != NULL ? fgetc(file) : '-');
        if (file != NULL) fputs("changed", file), fclose(file);
    }
})";

std::string output_at_end(OpenProgram& program) {
    DebugRun& run = *program.runnable();
    run.move(Stride::run);
    run.finish();
    std::string output;
    for (const Passage& passage : run.console().transcript(1000).passages) output += passage.text;
    return output;
}

struct Window : FakePlatform, HeadlessWindow {
    Window() : HeadlessWindow(*this, all_document_kinds(), {1280, 1400}) {}

    void open_example(const std::string& name) {
        press({"e", true});
        click("dialog", name);
        REQUIRE(title.starts_with(name));
    }
    bool shows(const std::string& region, const std::string& text) const {
        return contains(text_of(region), text);
    }
};

}  // namespace

TEST_CASE("a run gets copies of the files in and below the source's folder, and of no others") {
    const TemporaryFolder folder;
    std::filesystem::create_directories(folder.path + "/home/below");
    const std::string secret = folder.write("secret", "s");
    folder.write("home/a", "a");
    folder.write("home/below/b", "b");
    std::filesystem::create_symlink(secret, folder.path + "/home/link");
    std::filesystem::create_directory_symlink(folder.path, folder.path + "/home/up");
    TextFile file = *TextFile::open(
        folder.write("home/main.c", show_files), {{"c"}},
        {.arguments = {"a", "below\\b", "../secret", secret, "link", "up/secret", "below", "late"}});
    OpenProgram program(file);
    CHECK(output_at_end(program) == "ab------");
    CHECK(folder.read("home/a") == "a");

    // A replay finds what the run found. Only a restart looks again.
    folder.write("home/a", "A");
    folder.write("home/late", "L");
    program.run()->seek(0);
    program.run()->finish();
    CHECK(program.run()->machine().library.folder.files().empty());
    CHECK(output_at_end(program) == "ab------");
    program.restart();
    CHECK(output_at_end(program) == "Ab-----L");
}

TEST_CASE("a further source is followed on disk") {
    const TemporaryFolder folder;
    const std::string other = folder.write("other.c", "int letter = 'a';");
    TextFile file = *TextFile::open(
        folder.write("main.c",
                     "#include <stdio.h>\nextern int letter;\nint main(void) { putchar(letter + STEP); }"),
        {{"c"}}, {.macros = {"STEP=1"}, .source_paths = {other}});
    OpenProgram program(file);
    CHECK(output_at_end(program) == "b");
    folder.write("other.c", "int letter = 'x' ;");
    CHECK(program.check_files());
    CHECK(output_at_end(program) == "y");
    std::filesystem::remove(other);
    CHECK(program.check_files());
    CHECK(file.parts().front().is_unsaved());

    // One that is missing from the start has no text in the editor either.
    TextFile again = *TextFile::open(file.path(), {{"c"}}, file.companions());
    OpenProgram next(again);
    CHECK(contains(next.compilation().diagnostics.at(0).message, "other.c"));
    folder.write("other.c", "int letter = 'a';");
    CHECK(next.check_files());
    CHECK(output_at_end(next) == "b");
}

TEST_CASE("files that are dropped together make one program, and a link carries them") {
    Window window;
    window.send({.kind = Event::Kind::files,
                 .files = {{"data.txt", "7"},
                           {"main.c",
                            "#include \"lib/twice.h\"\n#include \"inner.c\"\n"
                            "int main(void) { printf(\"%d\", twice(first())); }"},
                           {"twice.h", "#include <stdio.h>\nint twice(int x);"},
                           {"inner.c", "int first(void) { return fgetc(fopen(\"data.txt\", \"r\")) - '0'; }"},
                           {"twice.c", "int twice(int x) { return 2 * x; }"}}});
    window.press({"F5"});
    CHECK(window.shows("Console", "14\n"));

    window.press({"k", true});
    REQUIRE(window.clipboard.starts_with("v2."));
    window.open("data.txt", "4");
    window.click("dialog", "Add to main.c");
    window.press({"F5"});
    CHECK(window.shows("Console", "8\n"));
    window.send({.kind = Event::Kind::link, .text = window.clipboard});
    CHECK(window.shows("Console", "14\n"));

    window.click("toolbar", "File");
    window.click("menu", "Remove the added files");
    CHECK(contains(window.title, "has errors"));
}

TEST_CASE("the Files panel shows text and records with their positions, and rewinds") {
    Window window;
    window.open_example("63_file_of_records.c");
    CHECK(window.shows("Files", "No file has been opened yet."));
    window.click("Source", "gutter 20");
    window.press({"F5"});
    CHECK(window.shows("Files", "parts/marks.txt: 27 cells, reading at 7\nAda 1.3\nAlan 2.7\n"));
    window.press({"F5"});
    CHECK(window.shows("Files", "[0]  \"Ada\"  1.3"));
    window.press({.name = "F5", .shift = true});
    CHECK(window.shows("Files", "best.dat: 0 cells, reading and writing at 0"));
}

TEST_CASE("an edit of one source of an example stays when the other is edited") {
    Window window;
    window.open_example("64_two_files.c");
    window.click("file tabs", "stack.c");
    window.click("Source", "gutter 8");
    window.press({"F5"});
    CHECK(contains(window.title, "line 8, paused"));
    CHECK(window.shows("Calls", "count (stack.c)"));

    window.click("Source", "line 1");
    window.press({"a", true});
    window.paste("void push(int x) {}\nint pop(void) { return 77; }\n");
    window.wait(1);
    CHECK(parse_draft(window.stored.at("unsaved-test.txt"))->companions.carried.size() == 2);
    window.click("file tabs", "64_two_files.c");
    window.paste("// edited too\n");
    window.press({"F5"});
    CHECK(window.shows("Console", "77 3"));
}
