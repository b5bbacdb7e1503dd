#include "gui/lab/panels/word_bar.hpp"

#include <fmt/core.h>

#include "gui/shell/text_keys.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float control_height = 28;
constexpr float control_gap = 10;
constexpr float mode_margins = 16;
constexpr float least_word_width = 230;
constexpr std::string_view recovery_label = "Recover";

std::string replaced(std::string text, std::string_view old_part, std::string_view new_part) {
    for (std::size_t at = 0; (at = text.find(old_part, at)) != std::string::npos; at += new_part.size())
        text.replace(at, old_part.size(), new_part);
    return text;
}

// A scanner's text may have several lines, and the field has only one.
std::string on_one_line(std::string word) {
    return replaced(replaced(std::move(word), "\n", "↩"), "\t", "⇥");
}

std::string word_from_line(std::string line) {
    return replaced(replaced(std::move(line), "↩", "\n"), "⇥", "\t");
}

std::string label_of(const lab::TriedWord& word, std::size_t columns) {
    return word.text.empty() ? "ε" : abbreviate(on_one_line(word.text), columns);
}

std::string_view label_of(const lab::Product& product) {
    const std::optional<lab::FileKind> kind = lab::kind_with_ending(product.ending);
    if (!kind) return "Debug this parser";
    if (kind == lab::FileKind::regex) return "Open this expression";
    return kind == lab::FileKind::automaton ? "Open this automaton" : "Open this grammar";
}

std::pair<const char*, Ink> sign_of(std::optional<OpenStudy::Outcome> outcome) {
    if (outcome == OpenStudy::Outcome::hidden) return {"?", Ink::faint};
    if (outcome == OpenStudy::Outcome::accepted) return {"✓", Ink::hueD};
    if (outcome == OpenStudy::Outcome::rejected) return {"✗", Ink::error};
    return {outcome ? "?" : "…", Ink::faint};
}

}  // namespace

std::vector<ViewTab> WordBar::modes() const {
    const lab::Topic* topic = bench_.study.topic();
    if (topic == nullptr || !bench_.study.takes_words() || !bench_.study.offers(*topic, false) ||
        !bench_.study.offers(*topic, true))
        return {};
    const bool shows_run = bench_.study.shows_run();
    return {{"Construction", commands_.construction, !shows_run}, {"Word", commands_.run, shows_run}};
}

// The word takes what the others leave of the row. Where that is too little, it gets a row to itself.
WordBar::Places WordBar::places_in(Rect area) const {
    const Canvas& canvas = bench_.shell.canvas();
    const lab::Topic* topic = bench_.study.topic();
    const std::optional<lab::Product>& product = bench_.scene().product();
    Places places;
    if (!modes().empty()) places.mode.width = tabs_width(canvas, modes(), mode_margins);
    if (topic != nullptr && topic->uses_lookahead) places.lookahead.width = 104;
    if (bench_.study.shows_run() && topic->can_recover && !bench_.study.is_practising())
        places.recovery.width = check_box_width + canvas.width(recovery_label, Font::sans) + 2;
    if (product) places.product.width = canvas.width(label_of(*product), Font::sans) + 20;

    float free = area.width;
    for (const Rect* each : {&places.mode, &places.lookahead, &places.recovery, &places.product})
        free -= each->width > 0 ? each->width + control_gap : 0;
    const bool has_one_row = free >= least_word_width;
    if (bench_.study.takes_words()) places.word.width = has_one_row ? free : area.width;
    std::vector<Rect*> order{&places.mode, &places.lookahead, &places.recovery, &places.product};
    order.insert(has_one_row ? order.begin() + 1 : order.end(), &places.word);
    Point at = area.corner();
    for (Rect* each : order) {
        if (each->width == 0) continue;
        if (at.x > area.x && at.x + each->width > area.right() + 1) at = {area.x, at.y + control_height + 4};
        *each = {at.x, at.y, each->width, control_height};
        at.x = each->right() + control_gap;
    }
    places.bottom = at == area.corner() ? area.y : at.y + control_height;
    return places;
}

void WordBar::draw(Rect area) {
    Shell& shell = bench_.shell;
    const Places places = places_in(area);
    if (places.mode.width > 0) draw_tabs(shell, places.mode, modes(), mode_margins);
    if (places.word.width > 0) draw_word(places.word);
    if (places.lookahead.width > 0) draw_lookahead(places.lookahead);
    const ButtonText recovery{.label = recovery_label, .tip = "Go on after an error", .hint = "V"};
    if (places.recovery.width > 0 &&
        check_box(shell.canvas(), places.recovery, recovery, bench_.study.choice().options.recovers))
        shell.later(commands_.recovery->perform);
    if (places.product.width > 0)
        command_button(bench_.shell, places.product, {.label = label_of(*bench_.scene().product())},
                       *commands_.product, Emphasis::primary);
}

void WordBar::draw_lookahead(Rect area) {
    const int lookahead = bench_.study.choice().options.lookahead;
    const auto emphasis = [](bool is_enabled) { return is_enabled ? Emphasis::normal : Emphasis::disabled; };
    bench_.shell.canvas().text(area.centre(), fmt::format("k = {}", lookahead), Ink::text, Font::sans_bold,
                               Align::centre);
    command_button(bench_.shell, {area.x, area.y, control_height, area.height},
                   {.label = "−", .name = "Smaller k"}, *commands_.less_lookahead, emphasis(lookahead > 1));
    command_button(bench_.shell, {area.right() - control_height, area.y, control_height, area.height},
                   {.label = "+", .name = "Larger k"}, *commands_.more_lookahead,
                   emphasis(lookahead < lab::max_lookahead));
}

// Beside a construction the field stays empty until the user has chosen a word, so that it invites one.
void WordBar::follow_word() {
    const OpenStudy& study = bench_.study;
    const std::string wanted =
        on_one_line((study.shows_run() ? study.word() : study.choice().word).value_or(""));
    if (wanted == typed_.text()) return;
    typed_ = TextBuffer(wanted);
    typed_.move(Motion::text_end);
}

void WordBar::draw_word(Rect area) {
    Shell& shell = bench_.shell;
    const Canvas& canvas = shell.canvas();
    follow_word();
    const float x =
        modes().empty()
            ? canvas.text({area.x, area.centre().y}, "Word", Ink::faint, Font::heading) + control_gap
            : area.x;
    const bool has_tried_words =
        bench_.study.study() != nullptr && !bench_.study.study()->tried_words().empty();
    const float room = area.right() - x;
    const Rect field{x, area.y,
                     has_tried_words ? std::clamp(room * 0.4F, std::min(room - 100, 200.0F), 340.0F)
                                     : std::min(room, 480.0F),
                     area.height};
    if (canvas.clicks(field)) shell.panels().focus(panel_);
    const bool runs_empty_word = bench_.study.shows_run() && bench_.study.word();
    text_field(canvas, field, typed_, shell.panels().has_focus(panel_),
               runs_empty_word ? "ε, the empty word" : "Type a word to run it");
    if (has_tried_words)
        draw_tried_words(
            {field.right() + control_gap, area.y, area.right() - field.right() - control_gap, area.height});
}

// Those that have no room are in a menu.
void WordBar::draw_tried_words(Rect area) {
    constexpr std::size_t chip_columns = 20;
    constexpr std::size_t menu_columns = 60;
    constexpr std::size_t most_in_menu = 100;
    constexpr float menu_width = 90;
    const Canvas& canvas = bench_.shell.canvas();
    const std::vector<lab::TriedWord>& words = bench_.study.study()->tried_words();
    std::size_t shown = 0;
    float x = area.x;
    for (; shown < words.size(); ++shown) {
        const Rect chip{x, area.y + 1,
                        text_width(label_of(words[shown], chip_columns), Lettering::small) + 32,
                        area.height - 2};
        if (chip.right() > area.right() - (shown + 1 < words.size() ? menu_width : 0)) break;
        draw_tried_word(words[shown], chip);
        canvas.text({chip.x + 24, chip.centre().y}, label_of(words[shown], chip_columns), Ink::text,
                    Font::mono_small);
        x = chip.right() + 5;
    }
    if (shown == words.size()) return;
    const std::string label = shown == 0 ? "Try" : fmt::format("+{}", words.size() - shown);
    chooser(
        canvas, {x, area.y, area.right() - x, area.height + 1}, {.label = label, .name = "More words"}, [&] {
            for (std::size_t number = shown; number < std::min(words.size(), shown + most_in_menu);
                 ++number) {
                const std::string text =
                    fmt::format("{}  {}", sign_of(bench_.study.outcome_of(words[number])).first,
                                label_of(words[number], menu_columns));
                const ScreenRecord::Region region(canvas.record, "menu");
                if (list_item(canvas, number, text))
                    bench_.shell.later([this, word = words[number].text] { bench_.study.choose_word(word); });
            }
        });
}

void WordBar::draw_tried_word(const lab::TriedWord& word, Rect chip) {
    const Canvas& canvas = bench_.shell.canvas();
    const Touch state = touch(
        canvas, fmt::format("try line {}", bench_.study.study()->sources().line_of(word.span)).c_str(), chip);
    const bool is_running = bench_.study.shows_run() && bench_.study.word() == word.text;
    const Ink idle = state.is_hovered ? Ink::rule : Ink::shade;
    canvas.draw(
        Box{chip, is_running ? Ink::fillC : idle, is_running ? Ink::accent : Ink::rule, Stroke::thin, 6});
    const auto [sign, ink] = sign_of(bench_.study.outcome_of(word));
    bench_.result_canvas().text({chip.x + 13, chip.centre().y}, sign, ink, Font::heading, Align::centre);
    if (state.was_clicked) bench_.shell.later([this, text = word.text] { bench_.study.choose_word(text); });
}

void WordBar::ask_for_word() {
    follow_word();
    typed_.select_all();
    bench_.shell.panels().focus(panel_);
    bench_.shell.panels().bring_into_view(panel_);
}

void WordBar::run_typed_word() {
    bench_.study.choose_word(word_from_line(typed_.text()));
}

// The keys of a presenter go on stepping, and Enter gives the arrows back too.
KeyUse WordBar::take_key(const Key& key) {
    if (key.name.starts_with("Page") || key.name == "ArrowUp" || key.name == "ArrowDown") return KeyUse::none;
    if (key.name == "Enter") {
        run_typed_word();
        bench_.shell.panels().drop_focus();
        return KeyUse::command;
    }
    const std::uint64_t version = typed_.version();
    if (!edit_with_key(typed_, key, bench_.shell.platform())) return KeyUse::none;
    if (typed_.version() != version) run_typed_word();
    return KeyUse::editing;
}

// The lab refuses a word that is too long, and says so.
void WordBar::take_text(const Event& event) {
    const std::string text = on_one_line(editable_text(event.text));
    if (typed_.text().size() + text.size() - typed_.selected_text().size() > 2 * lab::max_word_bytes)
        return bench_.shell.tell("That is more text than a word may have.");
    typed_.insert(text);
    run_typed_word();
}

}  // namespace rcma::gui
