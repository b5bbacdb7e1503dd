// The headless window with a program in it, for the tests of its views.
#pragma once

#include "gui/kinds.hpp"
#include "gui/program/program_document.hpp"
#include "picture/graphviz/graphviz.hpp"
#include "tests/headless.hpp"
#include "tests/unit/support.hpp"

namespace rcma::testing {

inline GraphEngine* graphviz() {
    static Graphviz engine;
    return &engine;
}

struct PlatformOwner {
    PlatformOwner() { platform.graphs = graphviz(); }

    FakePlatform platform;
};

class ProgramWindow : public PlatformOwner, public HeadlessWindow {
public:
    // The path leads from the project's root.
    explicit ProgramWindow(const std::string& path, gui::Display display = {1366, 768})
        : ProgramWindow(path.substr(path.rfind('/') + 1), project_file(path), display) {}
    ProgramWindow(const std::string& name, const std::string& text, gui::Display display = {1366, 768})
        : HeadlessWindow(platform, gui::all_document_kinds(), display) {
        open(name, text);
    }

    DebugRun& run() { return *static_cast<gui::ProgramDocument&>(shell().document()).program().run(); }
    StepCount step() { return run().machine().steps; }
    int line() { return run().program().debug.sources->line_of(current_span(run().machine())); }

    void go_to_step(StepCount wanted) {
        shell().later([this, wanted] { run().seek(wanted); });
        settle();
    }
    void go_to_line(int wanted) {
        shell().later([this, wanted] { run().run_to(run().breakpoints().addresses_of({wanted})); });
        settle();
    }
    void keys(std::initializer_list<const char*> names) {
        for (const char* name : names) press(gui::plain(name));
    }
};

}  // namespace rcma::testing

// This shows the whole region when it fails.
#define CHECK_SHOWS(window, region, words) \
    CHECK_MESSAGE(rcma::testing::contains((window).text_of(region), words), (window).text_of(region))
#define CHECK_LACKS(window, region, words) \
    CHECK_MESSAGE(!rcma::testing::contains((window).text_of(region), words), (window).text_of(region))
