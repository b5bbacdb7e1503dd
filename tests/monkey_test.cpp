// Random keys and clicks on the whole window, with no display. Whatever they do, unsaved text is kept.

#include "gui/app.hpp"
#include "gui/commands.hpp"
#include "gui/files.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

// Like a browser it has no paths, so nothing can be saved outside its folder.
struct Sandbox : Platform {
    Storage& storage() override { return kept; }
    std::string window_id() override { return "monkey"; }
    void set_title(const std::string& /*title*/) override {}
    void set_clipboard(const std::string& /*text*/) override {}
    bool has_paths() const override { return false; }

    TemporaryFolder folder;
    FolderStorage kept{folder.path};
};

void push_random_event(App& app, Random& random, const Display& display) {
    using Kind = Event::Kind;
    constexpr const char* editing_keys[] = {"Backspace", "Delete", "Enter", "Tab", "ArrowUp", "ArrowDown",
                                            "End",       "Escape", "z",     "a",   "x"};
    constexpr const char* texts[] = {"x", ";", "1", "R1", "}", "/*", "ü", "\t", "\n", "int y = 1 / 0;"};
    const int kind = random.below(20);
    if (kind < 8) {
        app.push({Kind::move,
                  {static_cast<float>(random.below(display.width)),
                   static_cast<float>(random.below(display.height))}});
        const int button = random.below(4) == 0 ? 1 : 0;
        app.push(
            {kind == 0 ? Kind::wheel : Kind::press, {0, static_cast<float>(random.below(9) - 4)}, button});
        if (kind > 1) app.push({Kind::release, {}, button});
    } else if (kind < 16) {
        // The first commands are those that step.
        const Command& chosen =
            commands()[random.below(kind < 15 ? 17 : static_cast<int>(commands().size()))];
        if (!chosen.keys.empty()) app.push({.kind = Kind::key, .key = chosen.keys[0]});
    } else if (kind < 19) {
        app.push({.kind = Kind::key,
                  .key = {editing_keys[random.below(11)], random.below(3) == 0, random.below(3) == 0}});
    } else {
        app.push(
            {.kind = random.below(2) == 0 ? Kind::typed : Kind::pasted, .text = texts[random.below(10)]});
    }
}

}  // namespace

TEST_CASE("random use of the window") {
    std::vector<Example> examples = gallery();
    examples.push_back({"empty.rcma"});
    examples.push_back({.name = "wrong.c", .text = "int main() { x; }"});
    examples.push_back({.name = "wild.rcma",
                        .text = "loadc R1 f; mark; call R1\nf: restoreloc R1 R2; mark; jump end\nend:"});
    unsigned seed = 0;
    for (const Example& example : examples) {
        INFO(example.name);
        Random random(++seed);
        Sandbox sandbox;
        App app(sandbox, {{.memory = 20000}});
        open_example(app.ui, example);
        const Display display{480 + random.below(1200), 320 + random.below(700)};
        double now = 0;
        for (int round = 0; round < 400; ++round) {
            push_random_event(app, random, display);
            for (int frame = 0; frame < 3 && app.tick(display, now += 0.1) == 0; ++frame) app.build_frame();
        }
        app.keep_everything();
        const Document& document = app.ui.workspace.document;
        const std::vector<StoredDraft> drafts = app.ui.keeper.drafts();
        REQUIRE(drafts.size() == (document.is_unsaved() ? 1 : 0));
        if (!drafts.empty()) CHECK(drafts[0].draft.source.text == document.buffer.text());
    }
}
