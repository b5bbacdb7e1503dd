// What the panels of the Compiler view have in common: the results of the phases, the piece of the source
// that is selected, and how far the rewrites have been stepped. It draws nothing.
#pragma once

#include "gui/program/compiler/back_end.hpp"
#include "gui/program/compiler/front_end.hpp"

namespace rcma::gui {

struct Selection {
    Span span;                                   // It is unknown while nothing is selected.
    compiler::Location place;                    // The scopes are shown as they stand here.
    phases::NodeIndex node = phases::root_node;  // This is the smallest node that covers the span.
    bool is_of_rewrite = false;
};

// One function after so many of its rewrites.
struct RewritePosition {
    debug::Index function = debug::none;
    std::size_t done = 0;

    bool operator==(const RewritePosition&) const = default;
};

class Inspection {
public:
    explicit Inspection(OpenProgram& program);

    // Call this after each translation. The selection goes, and the old one's nodes must not be used again.
    void on_new_program();
    // These grow whenever the results are new, and whenever they or the selection or the position are.
    int results_version() const { return results_version_; }
    int version() const { return version_; }

    OpenProgram& program() const { return program_; }
    FrontEnd& front_end() { return *front_end_; }
    // While the text has errors, this belongs to the last one that had none. It is null if there was none.
    BackEnd* back_end() { return back_end_.get(); }

    const Selection& selection() const { return selection_; }
    // The back end's places mean nothing in a text with errors, so for its panels nothing is selected then.
    Span selected_code() const { return program_.has_errors() ? Span{} : selection_.span; }
    // Stepping selects the source of each rewrite. Marking all code of that beside the rewrite would only
    // distract from it, so this gives the same but for such a selection.
    Span code_chosen_by_hand() const { return selection_.is_of_rewrite ? Span{} : selected_code(); }
    // Selects what the editor's cursor or selection is on.
    void select_text(Span text);
    // These two are for a choice that is made elsewhere, and that the source should then show.
    void select(Span span);
    void select_node(phases::NodeIndex node);
    bool take_wish_to_show_source() { return std::exchange(should_show_source_, false); }

    RewritePosition position();
    // Selects the source of the rewrite that was done last.
    void go_to(RewritePosition position);
    // Gives that rewrite, or null at the start of a function.
    const optimiser::Rewrite* last_rewrite();

    optimiser::Passes passes() const { return passes_; }
    // If it is optimised code that runs, that gets these passes too.
    void set_passes(optimiser::Passes passes);
    // Gives false if no pass is switched on.
    bool set_runs_optimised(bool is_optimised);

private:
    void make_back_end(const Compilation& compilation);
    void set_selection(Selection selection);

    OpenProgram& program_;
    optimiser::Passes passes_ = optimiser::Passes::all();
    std::optional<FrontEnd> front_end_;
    std::unique_ptr<BackEnd> back_end_;
    Selection selection_;
    RewritePosition position_;
    bool should_show_source_ = false;
    int results_version_ = 0;
    int version_ = 0;
};

}  // namespace rcma::gui
