// No path loses or overwrites work without a question.

#include <filesystem>

#include "editor/drafts.hpp"
#include "tests/gui/editing_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

namespace fs = std::filesystem;

// A desktop with the file a.mc.
struct Desk {
    // A window edits the file and crashes. The next window has another id.
    void crash_after_editing() {
        EditingWindow window(platform);
        window.open_path(path);
        window.prepend("print(2);\n");
        window.wait(1);
        platform.own_id = "next";
    }

    void edit_in_both_places(EditingWindow& window) const {
        window.open_path(path);
        window.prepend("print(2);\n");
        folder.write("a.mc", "print(33);\n");
        window.wait(1);
    }

    TemporaryFolder folder;
    std::string path = folder.write("a.mc", "print(1);\n");
    FakePlatform platform = desktop_platform();
};

bool has_any_draft(const FakePlatform& platform) {
    return std::any_of(platform.stored.begin(), platform.stored.end(),
                       [](const auto& each) { return each.first.starts_with("unsaved-"); });
}

}  // namespace

TEST_CASE_FIXTURE(Desk,
                  "the offer of a draft has its date and a preview, and an unchanged file is saved unasked") {
    crash_after_editing();
    const std::string date = date_text(parse_draft(platform.stored.at("unsaved-test.txt"))->time).value();
    EditingWindow window(platform);
    window.recover();
    CHECK(window.shows("dialog", "They are from " + date + "."));
    CHECK(window.shows("dialog", "1  print(2);\n"));
    CHECK(!window.shows("dialog", "since"));
    window.answer("Restore");
    window.press(control("s"));
    CHECK(folder.read("a.mc") == "print(2);\nprint(1);\n");
    CHECK(!has_any_draft(platform));
}

TEST_CASE_FIXTURE(Desk, "a restored draft does not overwrite what another editor has saved since") {
    crash_after_editing();
    folder.write("a.mc", "print(3);\n");
    std::string warning = "a.mc has been changed since";
    SUBCASE("with a draft of today") {}
    SUBCASE("with an early draft, which records nothing") {
        Draft early = *parse_draft(platform.stored.at("unsaved-test.txt"));
        early.base.clear();
        early.time.reset();
        platform.stored["unsaved-test.txt"] = to_json(early);
        warning = "a.mc may have been changed since";
    }
    SUBCASE("after restoring it and crashing again") {
        EditingWindow between(platform);
        between.recover();
        between.answer("Restore");
        platform.own_id = "last";
    }
    EditingWindow window(platform);
    window.recover();
    CHECK(window.shows("dialog", warning));
    window.answer("Restore");
    window.press(control("s"));
    CHECK(window.shows("dialog", "saving would overwrite them"));
    window.answer("Cancel");
    window.press(control("s"));
    window.press(plain("o"));
    CHECK(folder.read("a.mc") == "print(3);\n");
    window.answer("Overwrite");
    CHECK(folder.read("a.mc") == "print(2);\nprint(1);\n");
}

TEST_CASE_FIXTURE(Desk, "keeping one's text in a conflict overwrites nothing yet") {
    EditingWindow window(platform);
    edit_in_both_places(window);
    SUBCASE("by the button") {
        window.answer("Keep mine");
    }
    SUBCASE("by keys that were meant for the text") {
        window.type("l\n");
    }
    CHECK(window.text() == "print(2);\nprint(1);\n");
    window.press(control("s"));
    window.answer("Save elsewhere…");
    window.type("b\n");
    CHECK(folder.read("a.mc") == "print(33);\n");
    CHECK(folder.read("b.mc") == "print(2);\nprint(1);\n");
}

TEST_CASE_FIXTURE(Desk, "loading the file in a conflict can be undone") {
    EditingWindow window(platform);
    edit_in_both_places(window);
    SUBCASE("by the button") {
        window.answer("Load the file");
    }
    SUBCASE("by the keyboard") {
        window.press(plain("ArrowLeft"));
        window.press(plain("Enter"));
    }
    CHECK(window.text() == "print(33);\n");
    window.press(control("z"));
    CHECK(window.text() == "print(2);\nprint(1);\n");
}

TEST_CASE_FIXTURE(Desk, "saving asks about a change that watching the file cannot take over") {
    EditingWindow window(platform);
    window.open_path(path);
    window.prepend("print(2);\n");
    std::string other = "print(7);\n";
    SUBCASE("since its time and size are the same") {}
    SUBCASE("since it is no text") {
        other = std::string("\1\0\0\0\2", 5);
    }
    const fs::file_time_type time = fs::last_write_time(path);
    folder.write("a.mc", other);
    fs::last_write_time(path, time);
    window.wait(1);
    window.press(control("s"));
    CHECK(window.has_control("dialog", "Overwrite"));
    CHECK(folder.read("a.mc") == other);
}

TEST_CASE_FIXTURE(Desk, "a deleted file is reported, and its text counts as unsaved") {
    EditingWindow window(platform);
    window.open_path(path);
    fs::remove(path);
    SUBCASE("once it has been noticed") {
        window.wait(1);
        CHECK(window.shows("notice", "a.mc has been deleted or moved."));
        CHECK(platform.title.starts_with("a.mc*"));
        CHECK(parse_draft(platform.stored.at("unsaved-test.txt"))->content.text == "print(1);\n");
    }
    SUBCASE("and before that") {}
    window.shell().files().quit();
    window.redraw();
    CHECK(!window.shell().files().has_quit());
    window.answer("Save");
    CHECK(window.shell().files().has_quit());
    CHECK(folder.read("a.mc") == "print(1);\n");
}

TEST_CASE_FIXTURE(Desk, "a file that another editor deletes and writes anew is reloaded") {
    EditingWindow window(platform);
    window.open_path(path);
    fs::remove(path);
    window.wait(1);
    folder.write("a.mc", "print(33);\n");
    window.wait(1);
    CHECK(window.text() == "print(33);\n");
    CHECK(!window.shell().document().has_unsaved_text());
    CHECK(!has_any_draft(platform));
}

TEST_CASE_FIXTURE(Desk, "the draft of a window that is still open is neither offered nor dropped") {
    crash_after_editing();
    const std::string draft = platform.stored.at("unsaved-test.txt");
    EditingWindow window(platform);
    SUBCASE("at the start") {
        platform.open_windows = {"test"};
        window.recover();
    }
    SUBCASE("if it has come back while the offer was shown") {
        window.recover();
        platform.open_windows = {"test"};
        window.answer("Discard");
    }
    CHECK(!window.has_dialog());
    CHECK(platform.stored.at("unsaved-test.txt") == draft);
}

TEST_CASE_FIXTURE(Desk, "a draft goes only by its Discard button") {
    crash_after_editing();
    EditingWindow window(platform);
    window.recover();
    window.press(plain("d"));
    window.answer("Later");
    CHECK(has_any_draft(platform));
    window.recover();
    window.answer("Discard");
    CHECK(!has_any_draft(platform));
}

TEST_CASE_FIXTURE(Desk, "a restored draft stays while there is no room for the new one") {
    crash_after_editing();
    platform.storage_room = 0;
    EditingWindow window(platform);
    window.recover();
    window.answer("Restore");
    CHECK(window.shows("notice", "no place for a safety copy"));
    CHECK(platform.stored.contains("unsaved-test.txt"));
}

TEST_CASE_FIXTURE(Desk, "a path with `link/..` means the file that the system opens") {
    fs::create_directories(folder.path + "/real/sub");
    fs::create_directory_symlink(folder.path + "/real/sub", folder.path + "/link");
    folder.write("real/a.mc", "print(7);\n");
    EditingWindow window(platform);
    SUBCASE("when it is opened") {
        window.open_path(folder.path + "/link/../a.mc");
    }
    SUBCASE("in the file dialog") {
        window.open_path(path);
        window.press(control("o"));
        window.answer("link");
        window.answer("..");
        window.answer("a.mc");
    }
    window.prepend(" ");
    window.press(control("s"));
    CHECK(folder.read("real/a.mc") == " print(7);\n");
    CHECK(folder.read("a.mc") == "print(1);\n");

    window.open_path(folder.write("main.c", "int n(void); int main(void) { return n(); }"));
    folder.write("n.c", "wrong");
    folder.write("real/n.c", "int n(void) { return 0; }");
    window.choose("File", "Add a file…");
    window.type("link/../n.c\n");
    CHECK(contains(platform.title, "step 0"));
}

TEST_CASE_FIXTURE(Desk, "a header below `link/..` includes the one beside it") {
    fs::create_directories(folder.path + "/real/sub");
    fs::create_directory_symlink(folder.path + "/real/sub", folder.path + "/link");
    folder.write("real/outer.h", "#include \"inner.h\"");
    folder.write("real/inner.h", "");
    folder.write("inner.h", "#error the wrong one");
    CHECK(translate({.name = "b.mc", .folder = folder.path + "/link/..", .text = "#include \"outer.h\""})
              .diagnostics.empty());
}

TEST_CASE_FIXTURE(Desk, "saving under the name of another file asks, and an export spares the open files") {
    folder.write("b.mc", "other");
    EditingWindow window(platform);
    window.open_path(path);
    window.choose("File", "Save as…");
    window.answer("b.mc");
    window.answer("Save");
    window.answer("Cancel");
    CHECK(folder.read("b.mc") == "other");

    window.shell().files().export_text(".txt", "exported");
    window.type("a.mc\n");
    window.answer("Replace");
    CHECK(window.shows("dialog", "it is open in the editor"));
    window.answer("OK");
    CHECK(folder.read("a.mc") == "print(1);\n");

    window.shell().files().export_text(".txt", "exported");
    window.redraw();
    window.answer("Export");
    CHECK(folder.read("a.txt") == "exported");
}

TEST_CASE_FIXTURE(Desk, "a text that its encoding cannot hold is saved as UTF-8 if the user agrees") {
    EditingWindow window(platform);
    window.open_path(folder.write("a.mc",
                                  "// Gr\xF6\xDF"
                                  "e"));
    window.prepend("// ρ\n");
    window.press(control("s"));
    window.answer("Cancel");
    CHECK(window.shell().document().has_unsaved_text());
    window.press(control("s"));
    window.answer("Save as UTF-8");
    CHECK(folder.read("a.mc") == "// ρ\n// Größe");
}

TEST_CASE(
    "a download that may have been cancelled comes back after a reload, and not the link's older text") {
    FakePlatform platform;
    {
        EditingWindow window(platform);
        window.open("a.mc", "print(1);");
        window.press(control("k"));
        window.prepend("print(2);");
        window.press(control("s"));
        CHECK(platform.address.empty());
        window.app().keep_everything();
    }
    for (int reload = 0; reload < 2; ++reload) {
        EditingWindow window(platform);
        CHECK(window.recover());
        CHECK(window.text() == "print(2);print(1);");
        CHECK(!window.shell().document().has_unsaved_text());
    }
}

TEST_CASE("the address keeps a link only as long as its document is shown") {
    FakePlatform platform;
    {
        EditingWindow window(platform);
        window.open("a.mc", "print(1);");
        window.press(control("s"));
        window.press(control("k"));
        window.open("b.mc", "print(2);");
        CHECK(platform.address.empty());
        window.send({.kind = Event::Kind::link, .text = platform.clipboard});
        CHECK(platform.address == platform.clipboard);
    }
    CHECK(!EditingWindow(platform).recover());
}

TEST_CASE("the last download of each of the last documents can be opened from any tab") {
    FakePlatform platform;
    {
        EditingWindow window(platform);
        for (char digit = '0'; digit <= '9'; ++digit) {
            window.open(std::string(1, digit) + ".mc", "");
            window.press(control("s"));
            window.prepend(std::string("// ") + digit);
            window.press(control("s"));
        }
    }
    CHECK(DownloadStore(platform.storage(), "").load().size() == 8);
    platform.own_id = "other";
    EditingWindow window(platform);
    CHECK(!window.recover());
    CHECK(!window.has_dialog());
    window.choose("File", "Earlier downloads…");
    window.answer("Cancel");
    CHECK(!window.has_dialog());
    window.choose("File", "Earlier downloads…");
    window.press(plain("ArrowUp"));
    window.press(plain("Enter"));
    CHECK(window.text() == "// 2");
}

TEST_CASE("old downloads make room for unsaved text") {
    FakePlatform platform;
    platform.storage_room = 3000;
    EditingWindow window(platform);
    window.open("a.mc", std::string(2000, ' '));
    window.press(control("s"));
    window.prepend("// new");
    window.wait(1);
    CHECK(parse_draft(platform.stored.at("unsaved-test.txt"))->content.text.starts_with("// new"));
}
