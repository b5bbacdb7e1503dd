#include "gui/program/compiler/compiler_view.hpp"

namespace rcma::gui {

CompilerView::CompilerView(Shell& shell, OpenProgram& program, ViewChoice& views, SourcePanel& source,
                           CommandList& list, const AddPanel& add_panel)
    : shell_(shell),
      program_(program),
      views_(views),
      source_(source),
      inspection_(program),
      steps_(inspection_),
      seen_sources_(program.compilation().sources) {
    add_commands(list);
    add_panels(add_panel);
}

void CompilerView::add_commands(CommandList& list) {
    const auto add = [&](const char* label, std::vector<Key> keys, Action action) {
        return list.add({.label = label,
                         .keys = std::move(keys),
                         .perform = [this, action = std::move(action)] { act(action); },
                         .owns_keys = [this] { return is_shown(); }});
    };
    const auto move = [this](PhaseSteps::Move where) {
        return [this, where] { steps_.move(views_.phase(), where); };
    };
    using enum PhaseSteps::Move;
    next_ = add("Next in the phase", {plain("ArrowRight"), plain("PageDown")}, move(next));
    back_ = add("Back in the phase", {plain("ArrowLeft"), plain("PageUp")}, move(back));
    first_ = add("First in the phase", {plain("Home")}, move(first));
    last_ = add("Last in the phase", {plain("End")}, move(last));
    add("Select more of the tree", {plain("ArrowUp")}, [this] { steps_.widen(); });
    add("Select less of the tree", {plain("ArrowDown")}, [this] { steps_.narrow(); });
    run_optimised_ =
        list.add(Menu::steps, "Run the optimised code", {plain("l")}, [this] { toggle_optimised_run(); });
}

void CompilerView::add_panels(const AddPanel& add_panel) {
    const auto add_picture = [&](std::unique_ptr<PicturePanel> panel) {
        return static_cast<PicturePanel*>(add_panel(std::move(panel)));
    };
    tree_ = add_picture(tree_panel(shell_, inspection_, views_.phase()));
    types_ = add_picture(types_panel(shell_, inspection_));
    flow_graph_ = add_picture(flow_graph_panel(shell_, inspection_));
    optimised_run_ = add_panel(optimised_run_panel(shell_, program_, *run_optimised_));
    layout_ = {.source = &source_,
               .phases = add_panel(phase_bar(shell_, views_.phase(), views_.phase_commands())),
               .tokens = add_panel(tokens_panel(shell_, inspection_)),
               .tree = tree_,
               .scopes = add_panel(scopes_panel(shell_, inspection_)),
               .types = types_,
               .flow_graph = flow_graph_,
               .rewrite_list = add_panel(rewrite_list_panel(shell_, inspection_)),
               .rewrite = add_panel(rewrite_panel(shell_, inspection_)),
               .passes = add_panel(passes_panel(shell_, inspection_, *run_optimised_)),
               .listings = add_panel(listings_panel(shell_, inspection_))};
}

// A command works on the text as it is now, even if the user has only just stopped typing.
void CompilerView::act(const Action& action) {
    if (program_.is_stale()) program_.rebuild();
    update();
    action();
    shell_.panels().drop_focus();
}

void CompilerView::toggle_optimised_run() {
    const bool is_wanted = program_.passes().empty();
    if (is_wanted && program_.language() == Language::assembly)
        return shell_.tell("Assembly runs as it is written. The optimiser takes MC and C.");
    if (!inspection_.set_runs_optimised(is_wanted))
        return shell_.tell("No pass is switched on. The Compiler view has them.");
    shell_.panels().change_layout();
}

void CompilerView::update() {
    if (std::exchange(seen_sources_, program_.compilation().sources) != program_.compilation().sources) {
        inspection_.on_new_program();
        seen_cursor_.reset();
    }
    if (!is_shown()) return;
    // The places of the last translation do not fit a text that has changed since.
    if (program_.is_stale()) {
        marked_.reset();
        return source_.set_marks({});
    }
    follow_source();
    const std::pair state(inspection_.version(), views_.phase());
    if (std::exchange(marked_, state) == state) return;
    source_.set_marks(source_marks());
    position_ = steps_.position_text(views_.phase());
}

// Whichever of the two has moved takes the other along.
void CompilerView::follow_source() {
    if (inspection_.take_wish_to_show_source() && inspection_.selection().span.known()) {
        const Selection& selection = inspection_.selection();
        const SourceFile& text = (*program_.compilation().sources)[selection.place.file];
        const std::uint32_t start = selection.place.offset;
        const bool is_one_line = text.line_of(start) == text.line_of(selection.span.end);
        source_.put_cursor({selection.place.file, start, is_one_line ? selection.span.end : start});
        seen_cursor_ = source_.selected_span();
    }
    const Span cursor = source_.selected_span();
    if (std::exchange(seen_cursor_, cursor) != cursor) inspection_.select_text(cursor);
}

SourceMarks CompilerView::source_marks() {
    const Selection& selection = inspection_.selection();
    SourceMarks marks{.selected = selection.span};
    if (views_.phase() == CompilerPhase::optimiser && !program_.has_errors()) {
        if (const optimiser::Rewrite* rewrite = inspection_.last_rewrite()) marks.rewritten = rewrite->span;
    }
    const phases::Names* names =
        views_.phase() == CompilerPhase::semantics ? inspection_.front_end().names() : nullptr;
    const phases::Occurrence* name = names != nullptr ? names->occurrence_at(selection.place) : nullptr;
    if (name == nullptr || !name->declaration || !selection.span.known()) return marks;
    for (const phases::Occurrence& each : names->occurrences()) {
        if (each.declaration == name->declaration)
            (each.is_declaration ? marks.declarations : marks.uses).push_back(each.span);
    }
    return marks;
}

void CompilerView::lay_out(LayoutBuilder& layout, Rect area, Panel& console, Point source_size) const {
    CompilerLayout panels = layout_;
    panels.source_size = source_size;
    if (!program_.compilation().diagnostics.empty()) panels.console = &console;
    if (program_.language() == Language::assembly) panels.passes = nullptr;
    lay_out_compiler_view(panels, views_.phase(), layout, area);
}

ToolbarContent CompilerView::toolbar() const {
    return {.buttons = {{.label = "First", .icon = icon::restart, .command = first_},
                        {.label = "Back", .icon = icon::back, .command = back_},
                        {.label = "Next",
                         .icon = icon::instruction,
                         .command = next_,
                         .backward_command = back_,
                         .emphasis = Emphasis::primary},
                        {.label = "Last", .icon = icon::last, .command = last_}},
            .menu_title = "Debug",
            .position = position_,
            .widest_position = "statement 10 of 100"};
}

std::string CompilerView::status() const {
    return about(views_.phase()).title + (position_.empty() ? "" : ", " + position_);
}

void CompilerView::take_steps(std::uint64_t count) {
    update();
    for (int version = 0; count > 0 && version != inspection_.version(); --count) {
        version = inspection_.version();
        steps_.move(views_.phase(), PhaseSteps::Move::next);
    }
}

void CompilerView::export_picture(PictureFormat format) {
    switch (views_.phase()) {
    case CompilerPhase::syntax: return tree_->export_picture(format);
    case CompilerPhase::semantics: return types_->export_picture(format);
    case CompilerPhase::optimiser: return flow_graph_->export_picture(format);
    case CompilerPhase::code:
        return shell_.tell("The code is no picture. The Export menu has it as assembly.");
    }
}

}  // namespace rcma::gui
