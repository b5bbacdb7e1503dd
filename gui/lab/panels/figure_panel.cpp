#include "gui/lab/panels/figure_panel.hpp"

#include "gui/lab/figure_kind.hpp"
#include "gui/lab/lab_exports.hpp"
#include "lab/practice_figures.hpp"

namespace rcma::gui {
namespace {

constexpr const char* figure_menu = "figure menu";

float most_zoom_of(const lab::Figure& figure) {
    return figure.place == lab::Figure::Place::main ? 1.4F : 1;
}

// The shape of a graph or a tree says much even where its letters are small. Rows are read from the top.
PictureView::Fitting fitting_of(const lab::Figure& figure) {
    if (!is_made_of_rows(figure))
        return {.align = Align::centre,
                .is_in_middle = true,
                .least_zoom = 0.6F,
                .most_zoom = most_zoom_of(figure)};
    return {.least_zoom = 0.7F, .most_zoom = most_zoom_of(figure)};
}

class NoFigurePanel : public Panel {
public:
    explicit NoFigurePanel(Bench& bench) : Panel(bench.shell, "No figure"), bench_(bench) {}

    bool needs_heading(Rect /*place*/) const override { return false; }

    void draw(const PanelArea& area) override {
        const Canvas canvas = bench_.study.study() != nullptr ? bench_.result_canvas() : shell().canvas();
        const lab::Refusal reason = this->reason();
        const float width = std::min(area.content.width - 20, 460.0F);
        const std::string message = sentence(reason.message);
        const std::string hint = reason.hint.empty() ? "" : sentence(reason.hint);
        const std::vector<std::string_view> first = canvas.wrap(message, width, Font::sans_bold);
        const std::vector<std::string_view> second = canvas.wrap(hint, width, Font::sans);
        const float height = static_cast<float>(first.size() + second.size()) * line_height;
        Point at{area.content.centre().x,
                 std::max(area.content.centre().y - height / 2, area.content.y) + line_height / 2};
        for (const auto& [part, font] :
             {std::pair(&first, Font::sans_bold), std::pair(&second, Font::sans)}) {
            for (const std::string_view line : *part) {
                if (at.y + line_height / 2 <= area.content.bottom())
                    canvas.text(at, line, font == Font::sans ? Ink::faint : Ink::text, font, Align::centre);
                at.y += line_height;
            }
        }
    }

private:
    lab::Refusal reason() const {
        if (const lab::Refusal* refusal = bench_.scene().refusal()) return *refusal;
        if (bench_.study.study() == nullptr)
            return {.message = "the figures appear once the text has no errors"};
        if (!bench_.study.shows_run() || bench_.study.word()) return {.message = "working"};
        return {.message = "type a word below to see its run",
                .hint = "a line such as “%try ab” keeps one in the file"};
    }

    Bench& bench_;
};

}  // namespace

void LivePicture::draw(Rect room, const Paint& paint) {
    const Inputs inputs{bench_.scene().version(), bench_.pointing.version(), {room.width, room.height}};
    if (inputs != inputs_) {
        bench_.budget.spend([&] {
            drawn_ = paint({.pointed = bench_.pointing.pointed(), .room = inputs.room});
            if (std::exchange(inputs_, inputs).scene_version != inputs.scene_version) view_.show_focus();
        });
    }
    const PictureView::Pointing mouse =
        view_.draw(bench_.result_canvas(), room, drawn_.picture, drawn_.headings);
    const lab::Meaning meaning =
        mouse.hotspot != nullptr ? drawn_.meanings[mouse.hotspot->id] : lab::Meaning{};
    // The mouse stays on a blank that it has chosen, whose colour must go on saying how it was marked.
    if (mouse.hotspot != nullptr && !lab::blank_meant(meaning.subject)) bench_.pointing.point_at(meaning);
    if (mouse.was_clicked)
        bench_.shell.later([&scene = bench_.scene(), subject = meaning.subject] { scene.choose(subject); });
}

const lab::Figure* FigurePanel::figure() const {
    const std::vector<lab::Figure>& figures = bench_.scene().figures();
    return number_ < figures.size() ? &figures[number_] : nullptr;
}

void FigurePanel::follow_scene() {
    constexpr Point narrow_room{300, 560};
    const lab::Figure* shown = figure();
    if (shown == nullptr) return;
    set_title(shown->title);
    if (measured_version_ == bench_.scene().construction_version()) return;
    bench_.budget.spend([&] {
        const auto size_in = [&](std::optional<Point> room) {
            const Picture picture = lab::picture_of(*shown, bench_.layouts, {.room = room}).picture;
            return Point{picture.width, picture.height};
        };
        sizes_ = {size_in(std::nullopt), size_in(narrow_room)};
        measured_version_ = bench_.scene().construction_version();
        const std::string name = bench_.study.topic()->name + " " + shown->name;
        if (std::exchange(shown_name_, name) != name) live_.view() = PictureView(Align::left);
    });
}

// A note that is too long for the heading goes below the picture. Gives the room that is left for that.
Rect FigurePanel::draw_note(const PanelArea& area) {
    constexpr float pitch = 16;
    const Canvas canvas = bench_.result_canvas();
    const std::string note = figure()->tip.empty() ? figure()->note : figure()->note + "; " + figure()->tip;
    const bool has_mouse = canvas.has_mouse_in(area.content.joined(area.heading).inset(-8));
    const Rect free =
        has_mouse ? live_.view().draw_buttons(shell().canvas(), area.heading, live_.picture()) : area.heading;
    Rect room = area.content;
    if (canvas.width(note, Font::sans_small) <= area.heading.width) {
        canvas.text({free.x, free.centre().y}, canvas.fit(note, free.width, Font::sans_small), Ink::faint,
                    Font::sans_small);
    } else if (!note.empty() && room.height > 6 * pitch) {
        const int line_count =
            canvas.width(note, Font::sans_small) > room.width && room.height > 12 * pitch ? 2 : 1;
        const float height = static_cast<float>(line_count) * pitch;
        const Rect place{room.x, room.bottom() - height + 3, room.width, height};
        room.height -= height + 4;
        const bool is_cut = draw_lines(canvas, {place.x, place.centre().y}, note,
                                       {place.width, pitch, line_count}, Ink::faint, Font::sans_small);
        if (is_cut && canvas.hovers(place)) tooltip(canvas, note);
    }
    return room;
}

void FigurePanel::draw(const PanelArea& area) {
    const lab::Figure* shown = figure();
    if (shown == nullptr) return shell().panels().show_all_panels();
    const Canvas& canvas = shell().canvas();
    const Rect room = draw_note(area);
    live_.view().set_fitting(fitting_of(*shown));
    live_.draw(room, [&](lab::PictureWishes wishes) {
        // A small table would spread over all the room, and leave none to be enlarged in.
        const float fit = std::min(room.width / (sizes_.wide.x + 1), room.height / (sizes_.wide.y + 1));
        wishes.room = *wishes.room * (1 / std::clamp(std::floor(fit * 10) / 10, 1.0F, most_zoom_of(*shown)));
        return lab::picture_of(*shown, bench_.layouts, wishes);
    });
    if (live_.picture().elements.empty() && !bench_.scene().is_at_end())
        canvas.text(room.centre(), canvas.fit("Later steps fill this in.", room.width, Font::sans_small),
                    Ink::faint, Font::sans_small, Align::centre);
    if (canvas.clicks(room, Button::right)) open_context_menu(figure_menu);
    context_menu(figure_menu, [&] {
        for (const Choice& each : exports_of(bench_, *shown)) {
            if (menu_item(canvas, "Export as " + each.label)) shell().later(each.perform);
        }
    });
}

bool FigurePanel::zoom(Point at, float factor) {
    live_.view().zoom(at, factor);
    return true;
}

std::unique_ptr<Panel> no_figure_panel(Bench& bench) {
    return std::make_unique<NoFigurePanel>(bench);
}

}  // namespace rcma::gui
