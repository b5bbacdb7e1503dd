// What the panels and the commands of a lab document share.
#pragma once

#include "gui/lab/open_study.hpp"
#include "gui/lab/pointing.hpp"
#include "lab/pictures/figure_picture.hpp"

namespace rcma::gui {

struct Bench {
    Bench(Shell& its_shell, const TextFile& file)
        : shell(its_shell),
          budget(shell.clock()),
          study(file, budget),
          layouts(shell.platform().graph_engine()) {}

    Scene& scene() { return study.scene(); }
    const Scene& scene() const { return study.scene(); }

    // What an earlier text has given is drawn faintly.
    Canvas result_canvas() const {
        Canvas canvas = shell.canvas();
        if (study.has_errors()) canvas.opacity = 0.4F;
        return canvas;
    }

    Shell& shell;
    FrameBudget budget;
    OpenStudy study;
    Pointing pointing;
    lab::GraphLayouts layouts;
};

}  // namespace rcma::gui
