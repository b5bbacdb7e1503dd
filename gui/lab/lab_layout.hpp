// Where the panels of a lab document go, at each size of the window.
#pragma once

#include "gui/lab/panels/figure_panel.hpp"
#include "gui/lab/panels/messages_panel.hpp"
#include "gui/lab/panels/steps_panel.hpp"
#include "gui/lab/panels/text_panel.hpp"
#include "gui/lab/panels/topics_panel.hpp"
#include "gui/lab/practice/answer_panel.hpp"
#include "gui/lab/practice/entry_panel.hpp"
#include "gui/lab/practice/task_panel.hpp"

namespace rcma::gui {

struct LabPanels {
    TextPanel* text = nullptr;
    MessagesPanel* messages = nullptr;
    TopicsPanel* topics = nullptr;
    StepsPanel* steps = nullptr;
    Panel* no_figure = nullptr;
    std::vector<FigurePanel*> figures;
    TaskPanel* task = nullptr;
    EntryPanel* entry = nullptr;
    AnswerPanel* answer = nullptr;
};

// The practice is null unless the user is at one.
void lay_out_lab(const LabPanels& panels, const lab::Practice* practice, LayoutBuilder& layout, Rect area);

}  // namespace rcma::gui
