// Every example, in each view and at many steps: no text in the window covers another or is cut in half.

#include <filesystem>

#include "tests/gui/lab_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

// A line's rectangle is higher than its letters, and is rounded to pixels.
Rect letters_of(const Rect& area) {
    return {area.x + 1, area.y + area.height * 0.22F, area.width - 2, area.height * 0.56F};
}

std::string flaw_on(const ScreenRecord& screen) {
    std::vector<const ScreenRecord::Item*> pieces;
    for (const ScreenRecord::Item& piece : screen.pieces()) {
        if (piece.is_cut) return piece.text + " is cut in " + piece.region;
        if (piece.text != " " && piece.region != "notice") pieces.push_back(&piece);
    }
    std::sort(pieces.begin(), pieces.end(),
              [](const auto* a, const auto* b) { return a->area.x < b->area.x; });
    for (auto one = pieces.begin(); one != pieces.end(); ++one) {
        for (auto other = one + 1; other != pieces.end() && (*other)->area.x < (*one)->area.right();
             ++other) {
            if (letters_of((*one)->area).overlaps(letters_of((*other)->area)))
                return (*other)->text + " covers " + (*one)->text + " in " + (*one)->region;
        }
    }
    return "";
}

std::vector<Example> all_samples() {
    std::vector<Example> samples = program_kind().examples;
    static std::deque<std::string> texts;
    for (const auto& entry : std::filesystem::directory_iterator(RCMA_ROOT "/tests/pictures")) {
        const std::string name = entry.path().filename().string();
        samples.push_back({.name = name, .text = texts.emplace_back(project_file("tests/pictures/" + name))});
    }
    std::sort(samples.begin(), samples.end(),
              [](const Example& a, const Example& b) { return a.name < b.name; });
    return samples;
}

}  // namespace

TEST_CASE("no text covers another, and no row is cut in half") {
    Random random(4);
    const std::vector<Example> samples = all_samples();
    for (const Display display : {Display{1024, 768}, Display{1366, 768}, Display{1920, 1080},
                                  Display{820, 1100}, Display{390, 800}}) {
        ProgramWindow window("a.mc", "", display);
        if (display.width == 1024) window.keys({"p"});
        for (const Example& sample : samples) {
            window.shell().files().open_example(sample);
            window.settle();
            window.run().give_input("12 30\n", true);
            window.settle();
            const auto length = static_cast<int>(std::min<StepCount>(window.run().timeline().length(), 5000));
            for (int round = 0; round < 10; ++round) {
                window.shell().document().show_view(round % 2 == 0 ? "program" : "machine");
                window.go_to_step(static_cast<StepCount>(random.below(length + 1)));
                INFO(sample.name, " at ", display.width, ", round ", round, ", step ", window.step());
                REQUIRE(flaw_on(window.app().screen()) == "");
                // The wheel of a touchpad stops anywhere.
                const Point at{static_cast<float>(random.below(display.width)),
                               static_cast<float>(random.below(display.height))};
                window.app().push({.kind = Event::Kind::move, .point = at});
                window.app().push({.kind = Event::Kind::wheel,
                                   .point = {0, static_cast<float>(random.below(200) - 100) / 70}});
                window.settle(1);
                window.send({.kind = Event::Kind::move, .point = {-100, -100}});
                REQUIRE(flaw_on(window.app().screen()) == "");
            }
        }
    }
}

TEST_CASE("no text covers another in any phase of the Compiler view") {
    Random random(5);
    for (const Display display :
         {Display{1024, 768}, Display{1366, 768}, Display{820, 1100}, Display{360, 800}}) {
        ProgramWindow window("a.mc", "", display);
        if (display.width == 1024) window.keys({"p"});
        for (const Example& sample : all_samples()) {
            window.shell().files().open_example(sample);
            for (const CompilerPhaseInfo& phase : compiler_phases) {
                window.keys({phase.key});
                for (int step = random.below(8); step >= 0; --step) window.keys({"ArrowRight"});
                INFO(sample.name, " at ", display.width, ": ", window.platform.title);
                REQUIRE(flaw_on(window.app().screen()) == "");
            }
        }
    }
}

TEST_CASE("no text covers another in any topic of the lab") {
    Random random(6);
    for (const Display display :
         {Display{1024, 768}, Display{1920, 1080}, Display{820, 1100}, Display{360, 740}}) {
        LabWindow window("a.regex", "a", display);
        if (display.width == 1024) window.keys({"p"});
        for (const Example& example : lab_kind().examples) {
            window.perform([&] { window.shell().files().open_example(example); });
            for (int round = 0; round < 3; ++round) {
                window.perform([&] {
                    window.scene().go_to(random.below(static_cast<int>(window.scene().last_step()) + 1));
                });
                INFO(display.width, ": ", window.platform.title);
                CHECK(flaw_on(window.app().screen()) == "");
                const lab::Topics& topics = window.study().study()->topics();
                window.show(topics[random.below(static_cast<int>(topics.size()))].name +
                            (round == 0 ? "/run" : ""));
            }
        }
    }
}

TEST_CASE("the search for flaws on the screen finds them") {
    const auto flaw_with = [](Rect second, bool is_cut) {
        ScreenRecord screen;
        const ScreenRecord::Region region(&screen, "Stack");
        screen.add_text("one", {0, 0, 30, 20});
        screen.add_text("two", second, is_cut);
        return flaw_on(screen);
    };
    CHECK(flaw_with({30, 0, 30, 20}, false) == "");
    CHECK(flaw_with({20, 5, 30, 20}, false) == "two covers one in Stack");
    CHECK(flaw_with({0, 20, 30, 9}, true) == "two is cut in Stack");
}
