// The editor, its files, and what the window stores.

#include "debugger/editing/gallery.hpp"
#include "debugger/editing/highlight.hpp"
#include "debugger/editing/keeper.hpp"
#include "debugger/editing/link.hpp"
#include "debugger/workspace.hpp"
#include "tests/unit/support.hpp"
#include "text/unicode.hpp"

using namespace rcma;
using namespace rcma::testing;

TEST_CASE("typing indents, and undo takes back a word at a time") {
    TextBuffer buffer;
    for (const char32_t each : std::u32string(U"if (ä) {\nreturn x;\n}"))
        each == '\n' ? buffer.break_line() : buffer.type(each);
    CHECK(buffer.text() == "if (ä) {\n    return x;\n}");
    for (int count = 0; count < 4; ++count) buffer.undo();
    CHECK(buffer.text() == "if (ä) {\n    return");
    buffer.select_all();
    buffer.indent(true);
    CHECK(buffer.text() == "    if (ä) {\n        return");
    CHECK(buffer.find("RET"));
    CHECK(buffer.selected_text() == "ret");
}

TEST_CASE("the cursor keeps its column over short lines and tabs") {
    TextBuffer buffer("abcdé f\nx\n\tyz");
    buffer.move(Motion::word_right);
    buffer.move(Motion::down);
    buffer.move(Motion::down);
    buffer.erase(Motion::left);
    CHECK(buffer.text() == "abcdé f\nx\n\tz");
}

TEST_CASE("any edits can be undone and redone, and never split a character") {
    Random random(5);
    const std::string start = "int ä;\n\t{ x }\n";
    TextBuffer buffer(start);
    for (int round = 0; round < 3000; ++round) {
        const auto motion = static_cast<Motion>(random.below(10));
        switch (random.below(8)) {
        case 0: buffer.erase(motion); break;
        case 1: buffer.insert("ρ\r\n\xff"); break;
        case 2: buffer.break_line(); break;
        case 3: buffer.indent(random.below(2) == 0); break;
        case 4: buffer.type(U"a} ü"[random.below(4)]); break;
        default: buffer.move(motion, random.below(4) == 0);
        }
        REQUIRE(valid_utf8(buffer.text()) == buffer.text());
    }
    const std::string end = buffer.text();
    for (int round = 0; round < 3000; ++round) buffer.undo();
    CHECK(buffer.text() == start);
    for (int round = 0; round < 3000; ++round) buffer.redo();
    CHECK(buffer.text() == end);
}

TEST_CASE("highlighting follows comments across lines") {
    bool in_comment = false;
    const std::vector<Run> runs = highlight("int s = \"/*\"; /* open", Language::c, in_comment);
    CHECK(runs.front().ink == Ink::keyword);
    CHECK(runs.back().text == "/* open");
    CHECK(comment_states({"", "a /*\nb\n*/ // /*\nc"}, Language::c) ==
          std::vector{false, false, true, true, false});
}

TEST_CASE("saving keeps the encoding and the line endings") {
    const TemporaryFolder folder;
    using namespace std::string_literals;
    const std::pair<std::string, std::string> cases[] = {{"//\xe4\r\n", "\r\n//\xe4\r\n"},
                                                         {"\xef\xbb\xbf;\r", "\xef\xbb\xbf\r;\r"},
                                                         {"\xff\xfe;\0\n\0"s, "\xff\xfe\n\0;\0\n\0"s},
                                                         {";", "\n;"}};
    for (const auto& [before, after] : cases) {
        Document document = *Document::open(folder.write("a.mc", before));
        document.buffer.insert("\n");
        REQUIRE(!document.save(document.path()));
        CHECK(folder.read("a.mc") == after);
        CHECK(!document.is_unsaved());
    }
}

TEST_CASE("a failed save loses neither the text nor the file") {
    const TemporaryFolder folder;
    Document document = *Document::open(folder.write("a.mc", "//\xe4"));
    document.buffer.type(U'ρ');
    CHECK(document.save(document.path()));
    document.use_utf8();
    CHECK(document.save(folder.path + "/missing/a.mc"));
    CHECK(document.is_unsaved());
    CHECK(folder.read("a.mc") == "//\xe4");
}

TEST_CASE("a changed file reloads, and breakpoints stay on their lines") {
    const TemporaryFolder folder;
    Workspace workspace;
    folder.write("part.h", "#define N 1");
    workspace.open(*Document::open(folder.write("a.mc", "#include \"part.h\"\n\nprint(N);\nprint(2);\n")));
    workspace.toggle_breakpoint({2});
    CHECK(workspace.breakpoints().at(0).line == 3);
    CHECK(!workspace.check_files());

    folder.write("a.mc", "// new\n#include \"part.h\"\n\nprint(N);\nprint(22);\n");
    CHECK(workspace.check_files());
    CHECK(workspace.breakpoints().at(0).line == 4);
    folder.write("part.h", "#define N 111");
    CHECK(workspace.check_files());
    workspace.session->move(Stride::run);
    workspace.session->finish();
    CHECK(workspace.session->program().code[workspace.session->machine().pc].constant == 111);
}

TEST_CASE("a header that was missing is noticed when it appears") {
    const TemporaryFolder folder;
    Workspace workspace;
    workspace.open(*Document::open(folder.write("a.mc", "#include \"part.h\"\nprint(N);\n")));
    CHECK(workspace.runnable() == nullptr);
    CHECK(!workspace.check_files());

    // First it cannot be read, then it needs another header, and then that appears too.
    folder.write("part.h", std::string(1, '\0'));
    CHECK(workspace.check_files());
    folder.write("part.h", "#include \"limits.h\"\n#include \"more.h\"");
    CHECK(workspace.check_files());
    CHECK(workspace.runnable() == nullptr);
    folder.write("more.h", "#define N INT_MAX");
    CHECK(workspace.check_files());
    CHECK(workspace.runnable() != nullptr);

    // A file of the user's takes the place of a built-in header.
    folder.write("limits.h", "#error mine");
    CHECK(workspace.check_files());
    CHECK(workspace.runnable() == nullptr);
}

TEST_CASE("a watchpoint on a local outlives edits") {
    const std::string text =
        "int f(int n) {\nint sum = n;\nif (n > 0) sum = f(n - 1) + 1;\nreturn sum;\n}\nprint(f(2));\n";
    Workspace workspace;
    workspace.open(Document({"a.mc", "", text}));
    workspace.session->run_to(workspace.session->breakpoints().addresses_of({3}));
    workspace.session->finish();
    workspace.session->breakpoints().add_watchpoint(
        *Watchpoint::make("sum", workspace.session->watch_scope(), workspace.session->view(), 2));

    // Gives the depth and the watched value at each stop of a whole run of the new text.
    const auto stops_after_edit = [&](const std::string& edited) {
        workspace.document.buffer.replace_all(edited);
        DebugRun& run = *workspace.runnable();
        const Watchpoint& watchpoint = run.breakpoints().watchpoints().at(0);
        std::string stops;
        for (run.move(Stride::run), run.finish(); run.stop_reason(); run.move(Stride::run), run.finish()) {
            stops += std::to_string(run.depth()) + ":" +
                     std::to_string(watchpoint.locate(run.view())->place.read(run.machine())) + " ";
        }
        return stops + watchpoint.locate(run.view()).error();
    };
    CHECK(stops_after_edit("// A comment.\n" + text) == "2:2 2:2 not there now");
    CHECK(stops_after_edit("print(0);\n" + text) == "2:2 3:1 4:0 3:1 2:2 not there now");
    CHECK(stops_after_edit("int f(int n) { return n; }\nf(1);") == "there is no variable 'sum' here");
    CHECK(
        stops_after_edit("void set(int *p) { *p = 7; }\nint f() { int sum; set(&sum); return sum; }\nf();") ==
        "3:7 not there now");
}

TEST_CASE("a changed file does not replace unsaved text") {
    const TemporaryFolder folder;
    Document document = *Document::open(folder.write("a.mc", "old"));
    document.buffer.replace_all("mine");
    folder.write("a.mc", "theirs");
    CHECK(document.check_file());
    CHECK(document.has_conflict());
    CHECK(document.buffer.text() == "mine");
    document.resolve_conflict(true);
    CHECK(document.buffer.text() == "theirs");
    document.buffer.undo();
    CHECK(document.buffer.text() == "mine");
}

TEST_CASE("an unsaved buffer runs, and one with errors does not") {
    Workspace workspace;
    workspace.open(Document({"a.mc", "", "return 1;"}));
    workspace.document.buffer.insert("return 2");
    CHECK(workspace.runnable() == nullptr);
    workspace.document.buffer.insert(";");
    workspace.runnable()->move(Stride::run);
    workspace.session->finish();
    CHECK(workspace.session->machine().exit_status() == 2);
}

TEST_CASE("unsaved text is offered to the next window, until it is saved") {
    const TemporaryFolder folder;
    FolderStorage storage(folder.path + "/new/config");
    Document document = *Document::open(folder.write("a.c", "saved\r\n"));
    document.buffer.insert("not ");
    Keeper(storage, "one").keep(document);

    const StoredDraft stored = Keeper(storage, "two").drafts().at(0);
    Document recovered = Document::recover(stored.draft);
    CHECK((recovered.is_unsaved() && !stored.is_own));
    REQUIRE(!recovered.save(recovered.path()));
    CHECK(folder.read("a.c") == "not saved\r\n");
    Keeper(storage, "one").keep(recovered);
    CHECK(storage.names().empty());
}

TEST_CASE("damaged settings are set aside") {
    const TemporaryFolder folder;
    FolderStorage storage(folder.path);
    for (const std::string& text :
         {std::string("{\"format\": 1, \"zo"), std::string(R"({"format": 1, "zoom": "big"})"),
          std::string(R"({"format": 2})"), std::string(100000, '[')}) {
        folder.write("settings.json", text);
        Keeper keeper(storage, "one");
        CHECK(keeper.load_settings() == Settings{});
        CHECK(contains(keeper.take_problem(), "set aside"));
        CHECK(folder.read("settings.json.damaged") == text);
    }
}

TEST_CASE("what format 1 stored still opens") {
    const Settings settings = parse_settings(project_file("tests/stored/settings-1.json")).value();
    CHECK(settings == Settings{Theme::dark, 1.25F, 0.5F, 1600, 900, {0.125F}, {"/home/student/fac.mc"}});
    CHECK(parse_settings(to_json(settings)) == settings);
    const Draft draft = parse_draft(project_file("tests/stored/unsaved-1.txt")).value();
    CHECK(draft.source.text == "print(1); // Größe\n");
    CHECK(draft.source.format == TextFormat{Encoding::utf16_little, true, LineEnding::crlf});
    CHECK(*decode_link(project_file("tests/stored/link-1.txt")) ==
          Moment{"a.mc", Language::mc, "print(1);\n", {"5\n"}, 4});
}

TEST_CASE("a link gives back its moment, or says what is wrong with it") {
    for (const Example& example : gallery()) {
        const Moment moment{example.name,
                            language_of_file(example.name).value(),
                            std::string(example.text),
                            {"ü\n", true},
                            36};
        CHECK(*decode_link(*encode_link(moment)) == moment);
    }
    const std::string link = project_file("tests/stored/link-1.txt");
    for (std::size_t length = 0; length < link.size(); ++length)
        CHECK(contains(decode_link(link.substr(0, length)).error(), "damaged"));
    CHECK(contains(decode_link("v2.abc.0").error(), "newer"));
    CHECK(contains(decode_link(std::string(max_link_length + 1, 'v')).error(), "too large"));
    CHECK(encode_link({.text = std::string(74000, 'x')}));
    CHECK(contains(encode_link({.text = std::string(75000, 'x')}).error(), "too large"));
}
