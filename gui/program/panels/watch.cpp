// Expressions whose values the user wants to see at every step, and the watchpoints.

#include "gui/program/panels/panels.hpp"
#include "gui/program/variable_text.hpp"
#include "gui/shell/text_keys.hpp"

namespace rcma::gui {
namespace {

constexpr float watch_row_height = 26;
constexpr float small_button_width = 24;

class WatchPanel : public ProgramPanel {
public:
    WatchPanel(Shell& shell, OpenProgram& program) : ProgramPanel(shell, program, "Watch") {}

    void on_move() override { values_.clear(); }
    float wanted_height() const override { return static_cast<float>(row_count()) * watch_row_height; }

    KeyUse take_key(const Key& key) override {
        if (is_stepping_key(key, typed_)) return KeyUse::none;
        if (key.name != "Enter")
            return edit_with_key(typed_, key, shell().platform()) ? KeyUse::editing : KeyUse::none;
        const std::string text = std::exchange(typed_, TextBuffer()).text();
        if (text.find_first_not_of(' ') != std::string::npos) expressions_.push_back(text);
        shell().panels().change_layout();
        should_show_field_ = true;
        return KeyUse::command;
    }

    void take_text(const Event& event) override {
        enter_line(typed_, event.text);
        should_show_field_ = true;
    }

private:
    std::size_t watchpoint_count() const {
        const DebugRun* run = open_program().current_run();
        return run != nullptr ? run->breakpoints().watchpoints().size() : 0;
    }

    // The expressions come first, then the watchpoints, and last the field.
    int row_count() const { return static_cast<int>(expressions_.size() + watchpoint_count()) + 1; }

    void draw(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        const Rect view = whole_rows(area.content, watch_row_height);
        const DebugRun* run = open_program().current_run();
        if (run == nullptr) values_.clear();
        for (std::size_t number = values_.size(); run != nullptr && number < expressions_.size(); ++number)
            values_.push_back(
                shown_expression(*run, open_program().selection().user_frame(*run), expressions_[number]));
        if (std::exchange(should_show_field_, false)) scroll_.y = wanted_height();
        scroll_.update(canvas, "rows", view, 0, wanted_height());
        for (int row = scroll_.first_row(watch_row_height);
             row < scroll_.end_row(watch_row_height, view.height, row_count()); ++row) {
            const Rect place{view.x, view.y + scroll_.row_y(row, watch_row_height), view.width,
                             watch_row_height - 1};
            const auto number = static_cast<std::size_t>(row);
            if (number < expressions_.size()) {
                draw_expression(number, place);
            } else if (row + 1 < row_count()) {
                draw_watchpoint(number - expressions_.size(), place);
            } else {
                if (canvas.clicks(place)) shell().panels().focus(*this);
                text_field(canvas, place, typed_, shell().panels().has_focus(*this),
                           "Add an expression, such as p->next or a[i] + 1");
            }
        }
    }

    void draw_pair(Rect row, const std::string& name, Ink name_ink, const Result<std::string>& value) const {
        const Canvas& canvas = shell().canvas();
        const float y = row.centre().y;
        const float end = canvas.text({row.x, y}, fitted(name, row.width * 0.55F), name_ink);
        const float x = std::max(end + 18, row.x + row.width * 0.35F);
        const Font font = value ? Font::mono : Font::sans;
        const std::string& text = value ? *value : value.error();
        canvas.text({x, y}, canvas.fit(text, row.right() - x, font), value ? Ink::text : Ink::faint, font);
        if (canvas.hovers(row)) tooltip(canvas, name, text);
    }

    bool small_button(Rect row, int from_right, const char* label, const std::string& name,
                      std::string_view tip) const {
        const Rect area{row.right() - static_cast<float>(from_right) * small_button_width, row.y,
                        small_button_width, row.height};
        return button(shell().canvas(), area, {.label = label, .name = name, .tip = tip}, Emphasis::flat);
    }

    void draw_expression(std::size_t number, Rect row) {
        const std::string text = expressions_[number];
        draw_pair({row.x, row.y, row.width - 2 * small_button_width, row.height}, text, Ink::text,
                  number < values_.size() ? values_[number] : Failure{});
        if (small_button(row, 2, icon::eye, "stop at " + text, "Stop when it is written"))
            shell().later([this, text] { add_watchpoint(text); });
        if (!small_button(row, 1, "×", "remove " + text, "Remove it")) return;
        shell().later([this, number] {
            expressions_.erase(expressions_.begin() + static_cast<std::ptrdiff_t>(number));
            values_.clear();
        });
    }

    void add_watchpoint(const std::string& text) {
        DebugRun* run = open_program().runnable();
        if (run == nullptr) return;
        const Result<Watchpoint> watchpoint = Watchpoint::make(text, run->watch_scope(), run->view(),
                                                               open_program().selection().user_depth(*run));
        if (!watchpoint) return shell().tell(sentence(watchpoint.error()));
        run->breakpoints().add_watchpoint(*watchpoint);
    }

    void draw_watchpoint(std::size_t number, Rect row) {
        DebugRun& run = *open_program().current_run();
        const Watchpoint& watchpoint = run.breakpoints().watchpoints()[number];
        const float x =
            shell().canvas().text({row.x, row.centre().y}, icon::eye, Ink::accent, Font::sans) + 6;
        draw_pair({x, row.y, row.right() - x - small_button_width, row.height}, watchpoint.label(),
                  Ink::accent, watched_value(run.view(), watchpoint));
        if (small_button(row, 1, "×", "stop watching " + watchpoint.label(), "Stop watching it"))
            run.breakpoints().remove_watchpoint(number);
    }

    std::vector<std::string> expressions_;
    std::vector<Result<std::string>>
        values_;  // These are of the present step, as far as they are worked out.
    TextBuffer typed_;
    Scroll scroll_;
    bool should_show_field_ = false;
};

}  // namespace

std::unique_ptr<ProgramPanel> watch_panel(Shell& shell, OpenProgram& program) {
    return std::make_unique<WatchPanel>(shell, program);
}

}  // namespace rcma::gui
