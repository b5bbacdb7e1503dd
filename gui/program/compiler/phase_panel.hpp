// What the panels of the Compiler view have in common.
#pragma once

#include "gui/program/compiler/inspection.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {

class PhasePanel : public Panel {
public:
    PhasePanel(Shell& shell, Inspection& inspection, std::string title)
        : Panel(shell, std::move(title)), inspection_(inspection) {}

    void draw(const PanelArea& area) final;
    void on_new_layout() override { seen_version_.reset(); }

protected:
    // What has changed since the panel was last drawn. New results always come with a new selection.
    struct News {
        bool has_results = false;
        bool has_selection = false;
    };

    virtual void draw_phase(const PanelArea& area, News news) = 0;
    // Such a panel is faint while the text has errors, since what it shows then belongs to an earlier text.
    virtual bool shows_back_end() const { return false; }

    Inspection& inspection() const { return inspection_; }
    const Canvas& canvas() const { return shell().canvas(); }
    // Makes a change to the inspection before the next frame, unless the text has changed by then.
    void change(Action action) const;
    // Writes why there is nothing to show.
    void say(Rect room, std::string_view sentence) const;
    // Writes a remark into the heading, if there is room.
    void note(Rect heading, std::string_view text) const;

private:
    Inspection& inspection_;
    std::optional<int> seen_results_;
    std::optional<int> seen_version_;
};

// These give the reason why a part of the compiler has nothing to show, or nothing if it has.
std::optional<std::string_view> why_no_tree(Inspection& inspection);
std::optional<std::string_view> why_no_code(Inspection& inspection);
std::optional<std::string_view> why_no_rewrites(Inspection& inspection);

}  // namespace rcma::gui
