// The Program and Machine views while it is optimised code that runs.

#include "editor/drafts.hpp"
#include "editor/link.hpp"
#include "gui/program/program_files.hpp"
#include "tests/gui/program_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

TEST_CASE("the optimised code runs in fewer steps, says so, and has no derivation") {
    ProgramWindow window("programs/72_optimising_a_loop.mc");
    window.keys({"F5"});
    const StepCount literal_steps = window.step();
    CHECK(window.has_control("Derivation", "content"));
    window.keys({"l", "F5"});
    CHECK(window.step() < literal_steps / 2);
    CHECK_SHOWS(window, "Console", "336");
    CHECK_SHOWS(window, "Optimised", "Optimised code The checker checks only literal code");
    CHECK(!window.has_control("Derivation", "content"));
    window.choose("Export", "Derivation as LaTeX…");
    CHECK(contains(window.platform.downloads.begin()->second, "\\begin{document}"));
    window.click("Optimised", "Run literal");
    window.keys({"F5"});
    CHECK(window.step() == literal_steps);
    CHECK(window.text_of("Optimised").empty());
}

TEST_CASE("the passes of the Compiler view are those of the run") {
    ProgramWindow window("programs/72_optimising_a_loop.mc");
    window.keys({"7"});
    window.click("Passes", "Run the optimised code");
    CHECK(contains(assembly_text(window.run().program()), "shl"));
    window.click("Passes", "shifts");
    CHECK(!contains(assembly_text(window.run().program()), "shl"));
    window.keys({"2"});
    CHECK_SHOWS(window, "Optimised", "Not all passes are on.");
}

TEST_CASE("a link and a draft keep the passes, in the format that they would have without") {
    ProgramWindow window("programs/72_optimising_a_loop.mc");
    window.keys({"l"});
    window.go_to_step(20);
    window.press(control("k"));
    const std::string link = window.platform.clipboard;
    CHECK(link.starts_with("v1."));
    window.open("b.mc", "print(1);");
    CHECK(window.text_of("Optimised").empty());
    window.send({.kind = Event::Kind::link, .text = link});
    CHECK((window.step() == 20 && !window.run().program().debug.has_derivation()));

    window.keys({"e"});
    window.type(" ");
    window.app().keep_everything();
    const Draft draft = DraftStore(window.platform.storage(), "").load().at(0)->draft;
    CHECK(draft.format_version() == 1);
    CHECK(draft.companions.passes == decode_link(link)->companions.passes);
    CHECK(draft.companions.passes.size() == optimiser::all_passes.size());
}

TEST_CASE("a pass of a later release is left out") {
    ProgramWindow window("a.mc", "");
    const SharedLinkState state{.name = "a.mc",
                                .type = "mc",
                                .text = "print(2 * 3);",
                                .companions = {.passes = {"vectorise", "fold"}}};
    window.send({.kind = Event::Kind::link, .text = *encode_link(state)});
    CHECK_SHOWS(window, "Code", " 6\n");
}

TEST_CASE("every example can be stepped through optimised, with each panel drawn") {
    ProgramWindow window("a.mc", "");
    for (Example example : program_kind().examples) {
        if (example.name.ends_with(".rcma")) continue;
        INFO(example.name);
        example.companions.passes = names_of(optimiser::Passes::all());
        window.shell().files().open_example(example);
        for (int round = 0; round < 12; ++round) {
            window.shell().document().show_view(round % 2 == 0 ? "program" : "machine");
            window.keys({"F7", "F11"});
        }
        CHECK(window.step() > 0);
        CHECK_SHOWS(window, "Optimised", "Optimised code");
    }
}
