// The Compiler view of a program. It joins the inspection, its commands and its panels, and keeps the
// selection and the editor's cursor in step.
#pragma once

#include "gui/program/compiler/compiler_layout.hpp"
#include "gui/program/compiler/phase_panels.hpp"
#include "gui/program/compiler/phase_steps.hpp"
#include "gui/program/panels/source.hpp"
#include "gui/program/view_choice.hpp"

namespace rcma::gui {

class CompilerView {
public:
    // The document owns all panels. It takes one by this function, which gives it back.
    using AddPanel = std::function<Panel*(std::unique_ptr<Panel>)>;

    CompilerView(Shell& shell, OpenProgram& program, ViewChoice& views, SourcePanel& source,
                 CommandList& list, const AddPanel& add_panel);

    // Call this before each frame.
    void update();
    void lay_out(LayoutBuilder& layout, Rect area, Panel& console, Point source_size) const;
    ToolbarContent toolbar() const;
    // Says where the view is, as in "Syntax, token 3 of 54".
    std::string status() const;

    // Goes so many steps into the phase that is shown.
    void take_steps(std::uint64_t count);
    // Exports the largest picture of the phase that is shown.
    void export_picture(PictureFormat format);

    const Command& run_optimised() const { return *run_optimised_; }
    Panel& optimised_run_strip() const { return *optimised_run_; }

private:
    bool is_shown() const { return views_.view() == View::compiler; }
    void add_commands(CommandList& list);
    void add_panels(const AddPanel& add_panel);
    void act(const Action& action);
    void toggle_optimised_run();
    void follow_source();
    SourceMarks source_marks();

    Shell& shell_;
    OpenProgram& program_;
    ViewChoice& views_;
    SourcePanel& source_;
    Inspection inspection_;
    PhaseSteps steps_;

    CompilerLayout layout_;
    PicturePanel* tree_ = nullptr;
    PicturePanel* types_ = nullptr;
    PicturePanel* flow_graph_ = nullptr;
    Panel* optimised_run_ = nullptr;

    const Command* first_ = nullptr;
    const Command* back_ = nullptr;
    const Command* next_ = nullptr;
    const Command* last_ = nullptr;
    const Command* run_optimised_ = nullptr;

    std::shared_ptr<const Sources> seen_sources_;
    std::optional<Span> seen_cursor_;
    // The source has the marks of this version of the inspection in this phase, and the position is of them
    // too.
    std::optional<std::pair<int, CompilerPhase>> marked_;
    std::string position_;
};

}  // namespace rcma::gui
