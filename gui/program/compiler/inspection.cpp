#include "gui/program/compiler/inspection.hpp"

#include "debugger/phases/piece.hpp"
#include "gui/program/program_files.hpp"

namespace rcma::gui {
namespace {

// A cursor stands between two characters. It means a word that it touches, and otherwise the nearest thing
// in its line.
std::uint32_t character_meant(std::string_view text, std::uint32_t cursor) {
    const auto at = [&](std::uint32_t offset) { return offset < text.size() ? text[offset] : '\n'; };
    const auto is_blank = [&](std::uint32_t offset) { return at(offset) == ' ' || at(offset) == '\t'; };
    const bool follows_word = cursor > 0 && is_word_byte(at(cursor - 1));
    if (follows_word && !is_word_byte(at(cursor))) return cursor - 1;
    std::uint32_t offset = cursor;
    while (is_blank(offset)) ++offset;
    if (at(offset) != '\n') return offset;
    while (offset > 0 && is_blank(offset - 1)) --offset;
    return offset > 0 && at(offset - 1) != '\n' ? offset - 1 : cursor;
}

}  // namespace

Inspection::Inspection(OpenProgram& program) : program_(program) {
    on_new_program();
}

void Inspection::make_back_end(const Compilation& compilation) {
    ProgramSettings settings = settings_of(program_.file().companions());
    settings.passes = passes_;
    back_end_ = std::make_unique<BackEnd>(compilation, std::move(settings));
}

void Inspection::on_new_program() {
    if (!program_.passes().empty()) passes_ = program_.passes();
    front_end_.emplace(program_);
    if (!program_.has_errors()) make_back_end(program_.compilation());
    selection_ = {};
    ++results_version_;
    ++version_;
}

void Inspection::set_selection(Selection selection) {
    selection_ = selection;
    ++version_;
    if (program_.has_errors() || !selection.span.known()) return;
    const std::optional<debug::Index> function = back_end_->function_at(selection.span);
    if (function && *function != position_.function) position_ = {.function = *function};
}

// A cursor that nobody has moved yet selects nothing.
void Inspection::select_text(Span text) {
    if (!text.known() || (text.file == main_file && text.end == 0)) return set_selection({});
    const std::string& whole = (*program_.compilation().sources)[text.file].text();
    if (text.begin == text.end) {
        text.begin = character_meant(whole, text.begin);
        text.end = text.begin + 1;
    }
    Selection selection{.place = {text.file, text.begin}};
    if (const phases::SyntaxTree* tree = front_end_->tree()) {
        selection.node = tree->node_at(text);
        if (selection.node != phases::root_node) selection.span = (*tree)[selection.node].span;
    } else {
        selection.span = text;
    }
    set_selection(selection);
}

void Inspection::select(Span span) {
    const Sources& sources = *program_.compilation().sources;
    if (!phases::is_users(span, sources)) return;
    const phases::SyntaxTree* tree = front_end_->tree();
    set_selection({span, {span.file, span.begin}, tree != nullptr ? tree->node_at(span) : phases::root_node});
    should_show_source_ = true;
}

void Inspection::select_node(phases::NodeIndex node) {
    const phases::SyntaxNode& chosen = (*front_end_->tree())[node];
    if (node == phases::root_node || !chosen.span.known()) return set_selection({.node = node});
    const Span start = chosen.name.known() ? chosen.name : chosen.span;
    set_selection({chosen.span, {start.file, start.begin}, node});
    should_show_source_ = true;
}

// Edits and other passes may have taken away the function, or some of its rewrites.
RewritePosition Inspection::position() {
    if (back_end_ == nullptr || back_end_->functions().empty()) return {};
    const std::vector<debug::Index>& functions = back_end_->functions();
    if (std::find(functions.begin(), functions.end(), position_.function) == functions.end())
        position_ = {.function = functions.front()};
    return {position_.function, std::min(position_.done, back_end_->rewrites_of(position_.function).size())};
}

// Whoever has come to the end wants to see the end also after the next change.
void Inspection::go_to(RewritePosition position) {
    const std::vector<optimiser::Rewrite>& rewrites = back_end_->rewrites_of(position.function);
    const Span span = position.done > 0 ? rewrites[position.done - 1].span : Span{};
    if (!program_.has_errors()) select(span.known() ? span : back_end_->function(position.function).span);
    selection_.is_of_rewrite = true;
    position_ = position;
    if (position.done > 0 && position.done == rewrites.size()) position_.done = optimiser::all_rewrites;
    ++version_;
}

const optimiser::Rewrite* Inspection::last_rewrite() {
    const RewritePosition now = position();
    return now.done > 0 ? &back_end_->rewrites_of(now.function)[now.done - 1] : nullptr;
}

void Inspection::set_passes(optimiser::Passes passes) {
    passes_ = passes;
    if (back_end_ != nullptr) make_back_end(back_end_->compilation());
    ++results_version_;
    ++version_;
    if (!program_.passes().empty()) program_.set_passes(passes);
}

bool Inspection::set_runs_optimised(bool is_optimised) {
    if (is_optimised && passes_.empty()) return false;
    program_.set_passes(is_optimised ? passes_ : optimiser::Passes{});
    return true;
}

}  // namespace rcma::gui
