// A program in MC, C or assembly as a document of the window. It joins the open program, its commands and its
// panels, and tells the panels when there is a new translation or the run has moved.
#pragma once

#include "gui/program/commands.hpp"
#include "gui/program/compiler/compiler_view.hpp"
#include "gui/program/layouts.hpp"
#include "gui/program/panels/code.hpp"
#include "gui/program/panels/memory.hpp"
#include "gui/program/panels/source.hpp"
#include "gui/program/run_scheduler.hpp"

namespace rcma::gui {

DocumentKind program_kind();

class ProgramDocument : public Document {
public:
    ProgramDocument(Shell& shell, TextFile text, DerivationStyle& derivation_style);

    OpenProgram& program() { return program_; }

    EditorPanel& editor() override { return source_; }
    void lay_out(LayoutBuilder& layout, Rect area) override;
    ToolbarContent toolbar() const override;
    void show_view(std::string_view name) override { views_.show(name); }
    std::string status() const override;
    std::vector<std::string_view> tips() const override;
    std::span<const Diagnostic> diagnostics() const override { return program_.compilation().diagnostics; }
    const Sources* sources() const override { return program_.compilation().sources.get(); }

    void on_typing_paused() override;
    void on_renamed() override { program_.rebuild(); }
    void on_new_companions() override { program_.rebuild(); }
    bool check_files() override { return program_.check_files(); }

    std::optional<double> update() override;
    bool pause() override;
    Progress progress() const override;
    void go_to(const Progress& progress) override;
    Result<Success> start(const StartRequest& request) override;

private:
    // Whenever any of this changes, the run counts as having moved.
    struct RunPosition {
        const DebugRun* run = nullptr;
        StepCount steps = 0;
        int selected_depth = FrameSelection::none;
        std::size_t findings = 0;
        RunState state = RunState::paused;
        int revision = 0;
        Notation notation;

        bool operator==(const RunPosition&) const = default;
    };

    template <typename SomePanel>
    SomePanel* add_program_panel(std::unique_ptr<SomePanel> panel) {
        SomePanel& added = add_panel(std::move(panel));
        program_panels_.push_back(&added);
        return &added;
    }
    ProgramCommands::PanelActions panel_actions();
    void add_panels(DerivationStyle& derivation_style);
    void lay_out_run(LayoutBuilder& layout, Rect area);
    void measure_source();
    RunPosition run_position() const;
    void announce_new_program();
    void announce_move();

    Shell& shell_;
    OpenProgram program_;
    ViewChoice views_;
    Lecture lecture_;
    ProgramCommands program_commands_;
    RunScheduler scheduler_;
    HoveredLine hovered_line_;
    SourcePanel& source_;
    CompilerView compiler_view_;
    std::vector<ProgramPanel*> program_panels_;
    CodePanel* code_ = nullptr;
    MemoryPanel* calls_ = nullptr;
    MemoryPanel* memory_ = nullptr;
    Panel* what_if_ = nullptr;
    ProgramLayout layout_;
    bool uses_files_ = false;
    bool has_timeline_ = true;
    std::shared_ptr<const Sources> announced_sources_;  // Each translation has sources of its own.
    RunPosition announced_position_;
};

}  // namespace rcma::gui
