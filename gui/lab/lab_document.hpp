// A file of the lab as a document of the window. It knows no kind of file: it shows
// whatever topics the lab finds in the file, and whatever figures their constructions have.
#pragma once

#include "gui/lab/choosing.hpp"
#include "gui/lab/lab_layout.hpp"
#include "gui/lab/stepping.hpp"

namespace rcma::gui {

DocumentKind lab_kind();

class LabDocument : public Document {
public:
    LabDocument(Shell& shell, TextFile text);

    OpenStudy& study() { return bench_.study; }

    EditorPanel& editor() override;
    void lay_out(LayoutBuilder& layout, Rect area) override {
        lay_out_lab(panels_, bench_.study.practice(), layout, area);
    }
    ToolbarContent toolbar() const override;
    void show_view(std::string_view name) override;
    std::string status() const override;
    std::vector<std::string_view> tips() const override;
    std::span<const Diagnostic> diagnostics() const override { return bench_.study.diagnostics(); }
    const Sources* sources() const override { return &bench_.study.latest().sources(); }

    void on_typing_paused() override;
    void on_renamed() override;

    std::optional<double> update() override;
    bool pause() override { return stepping_.pause(); }
    bool change_own_pace(int notches) override;
    Progress progress() const override;
    void go_to(const Progress& progress) override;
    std::string link_target() const override;
    Result<Success> start(const StartRequest& request) override;

private:
    void follow_focus();
    void ask_for_entry();
    void go_to_step(std::uint64_t step);

    Bench bench_;
    Stepping stepping_;
    Choosing choosing_;
    Practising practising_;
    TextBuffer answer_;
    LabPanels panels_;
    bool is_answer_in_use_ = false;
};

}  // namespace rcma::gui
