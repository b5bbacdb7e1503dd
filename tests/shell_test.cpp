// The shell, with a small kind of document that is defined here. This is linked without the debugger, the
// compiler and the machine, which shows that the shell needs none of them.

#include "gui/shell/editor_panel.hpp"
#include "tests/headless.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

// Each step recites one more line of the text.
class RecitalPanel : public Panel {
public:
    RecitalPanel(Shell& shell, const TextBuffer& buffer) : Panel(shell, "Recital"), buffer_(buffer) {}

    void draw(const PanelArea& area) override {
        const std::string_view line = step > 0 ? buffer_.lines().line_text(step) : "Silence";
        shell().canvas().text({area.content.x, area.content.y + line_height}, line, Ink::text);
    }

    int step = 0;

private:
    const TextBuffer& buffer_;
};

class Poem : public Document {
public:
    Poem(Shell& shell, TextFile text)
        : Document(std::move(text)),
          editor_(add_panel(std::make_unique<EditorPanel>(shell, file().buffer()))),
          recital_(add_panel(std::make_unique<RecitalPanel>(shell, file().buffer()))),
          next_(own_commands().add(Menu::steps, "Next line", {plain("ArrowRight")},
                                   [this] { ++recital_.step; })) {
        own_commands().add(Menu::exports, "First line…", {}, [this, &shell] {
            shell.files().export_text(".txt", std::string(file().buffer().lines().line_text(1)));
        });
        own_commands().add(Menu::steps, "Ask", {plain("F6")}, [&shell] {
            shell.ask(message_dialog("First", "The first question."));
            shell.ask(message_dialog("Second", "The second question."));
        });
    }

    EditorPanel& editor() override { return editor_; }
    void lay_out(LayoutBuilder& layout, Rect area) override {
        if (area.width < 800) return layout.place(area, {&editor_, &recital_});
        layout.place(layout.cut_left(area, area.width / 2, SplitterId{.group = "poem"}), {&editor_});
        layout.place(area, {&recital_});
    }
    ToolbarContent toolbar() const override {
        return {.buttons = {{.label = "Next", .icon = icon::instruction, .command = next_}},
                .menu_title = "Recite"};
    }
    std::string status() const override { return "line " + std::to_string(recital_.step); }
    void on_typing_paused() override {}
    Progress progress() const override { return {.step = static_cast<std::uint64_t>(recital_.step)}; }
    void go_to(const Progress& progress) override { recital_.step = static_cast<int>(progress.step); }

private:
    EditorPanel& editor_;
    RecitalPanel& recital_;
    const Command* next_;
};

std::vector<DocumentKind> poem_kind() {
    static constexpr EmbeddedFile examples[] = {{"roses.poem", "# Roses\nare red"}};
    return {
        {.file_types = {{.ending = "poem", .description = "poem", .new_text = "Once"}},
         .examples = examples_of(examples,
                                 [](std::string_view /*name*/) {
                                     return Chapter{"Poems", "Flowers"};
                                 }),
         .open = [](Shell& shell, TextFile file) { return std::make_unique<Poem>(shell, std::move(file)); }}};
}

}  // namespace

TEST_CASE("a document is opened by its ending, stepped, edited, saved and exported") {
    FakePlatform platform;
    HeadlessWindow window(platform, poem_kind());
    window.open("a.POEM", "one\ntwo\nthree");
    CHECK(window.text_of("Source") == "1 one\n2 two\n3 three\n");
    CHECK(window.text_of("Recital") == "Silence\n");

    window.press(plain("ArrowRight"));
    window.click("toolbar", "Next");
    CHECK(window.text_of("Recital") == "two\n");
    window.click("toolbar", "Recite");
    window.click("menu", "Next line");
    CHECK(platform.title == "a.POEM - line 3 - rcma");

    window.click("Source", "line 1");
    window.paste("self");
    CHECK(platform.title == "a.POEM* - line 3 - rcma");
    window.press(control("s"));
    window.click("toolbar", "Export");
    window.click("menu", "First line…");
    CHECK(platform.downloads ==
          std::map<std::string, std::string>{{"a.POEM", "oneself\ntwo\nthree"}, {"a.txt", "oneself"}});

    window.open("a.mc", "print(1);");
    CHECK(window.text_of("dialog") ==
          "Cannot open the file\nCannot tell the language of 'a.mc': its name must end in .poem.\n");
}

TEST_CASE("a kind of document is in the gallery and the File menu, and has links and drafts") {
    FakePlatform platform;
    {
        HeadlessWindow window(platform, poem_kind());
        window.press(control("e"));
        window.click("dialog", "roses.poem");
        window.press(plain("ArrowRight"));
        window.press(control("k"));
        window.click("toolbar", "File");
        window.click("menu", "New poem");
        window.paste("Not ");
        window.app().keep_everything();
    }
    HeadlessWindow window(platform, poem_kind());
    CHECK(window.shell().files().recover_drafts());
    window.settle();
    CHECK(window.text_of("Source") == "1 Not Once\n");

    window.send({.kind = Event::Kind::link, .text = platform.clipboard});
    window.click("dialog", "Discard");
    CHECK(platform.title == "roses.poem - line 1 - rcma");
    CHECK(window.text_of("Recital") == "# Roses\n");
    CHECK(platform.stored.empty());
}

TEST_CASE("a document's dialogs go with it") {
    FakePlatform platform;
    HeadlessWindow window(platform, poem_kind());
    window.press(plain("F6"));
    CHECK(platform.title == "untitled.poem - line 0 - First - rcma");
    window.open("b.poem", "");
    CHECK(platform.title == "b.poem - line 0 - rcma");
}

TEST_CASE("the question about unsaved text comes before the next offer of a draft") {
    FakePlatform platform;
    for (const std::string name : {"a", "b", "c"}) {
        platform.stored["unsaved-" + name + ".txt"] =
            to_json(Draft{.content = {.name = name + ".poem", .text = name, .type = "poem"}});
    }
    HeadlessWindow window(platform, poem_kind());
    window.shell().files().recover_drafts();
    window.settle();
    window.click("dialog", "Restore");
    window.click("dialog", "Restore");
    CHECK(window.text_of("dialog") == "Unsaved changes\nSave the changes to a.poem?\n");
    window.click("dialog", "Discard");
    window.click("dialog", "Restore");
    CHECK(window.text_of("dialog") == "Unsaved changes\nSave the changes to b.poem?\n");
}

TEST_CASE("a panel can be shown alone, until the editor is needed") {
    FakePlatform platform;
    HeadlessWindow window(platform, poem_kind());
    window.open("a.poem", "one");
    window.click("Recital", "content");
    window.click("tabs", "Show only this panel");
    CHECK(window.text_of("Source").empty());
    window.press(plain("e"));
    CHECK(window.text_of("Source") == "1 one\n");
}

TEST_CASE("a document's splitters are stored in a group of their own") {
    FakePlatform platform;
    float dragged_x = 0;
    {
        HeadlessWindow window(platform, poem_kind());
        window.settle();
        const Point from = window.area_of("layout", "splitter poem0").centre();
        window.drag(from, {from.x + 100, from.y});
        dragged_x = window.area_of("layout", "splitter poem0").centre().x;
        CHECK(dragged_x == doctest::Approx(from.x + 100).epsilon(0.002));
        CHECK(window.shell().settings().split({.number = 0}) == 0);
        window.app().keep_everything();
    }
    HeadlessWindow window(platform, poem_kind());
    window.settle();
    CHECK(window.area_of("layout", "splitter poem0").centre().x == dragged_x);
}

TEST_CASE("in a small window, panels are tabs and the menus are one") {
    FakePlatform platform;
    HeadlessWindow window(platform, poem_kind(), {360, 480});
    window.open("a.poem", "one");
    CHECK(window.text_of("Recital").empty());
    window.click("tabs", "Recital");
    CHECK(window.text_of("Source").empty());
    window.click("toolbar", "Menu");
    window.click("menu", "Recite");
    window.click("menu", "Next line");
    CHECK(window.text_of("Recital") == "one\n");
}
