// Fingers, the wheel, menus and typed words, on a small document that notes what reaches it.

#include <imgui.h>

#include <cmath>

#include "gui/shell/editor_panel.hpp"
#include "tests/headless.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;
using doctest::Approx;
using Kind = Event::Kind;

namespace {

class ListPanel : public Panel {
public:
    explicit ListPanel(Shell& shell) : Panel(shell, "List") {}

    void draw(const PanelArea& area) override {
        const Canvas& canvas = shell().canvas();
        scroll.update(canvas, "list", area.content, 1e5, 1e5);
        if (canvas.hovers(area.content)) tooltip(canvas, "A tip");
        if (canvas.clicks(area.content)) ++clicks;
        if (canvas.clicks(area.content, Button::right)) open_context_menu("menu");
        context_menu("menu", [&] { menu_item(canvas, "An item"); });
    }

    Scroll scroll;
    int clicks = 0;
};

// It is dragged as the timeline is, and zooms as a picture does.
class ChartPanel : public Panel {
public:
    explicit ChartPanel(Shell& shell) : Panel(shell, "Chart") {}

    void draw(const PanelArea& area) override {
        if (touch(shell().canvas(), "chart", area.content).is_held) dragged_to = shell().canvas().mouse().x;
    }
    bool zoom(Point at, float factor) override {
        zoomed_at = at;
        size *= factor;
        return true;
    }

    float dragged_to = 0;
    Point zoomed_at;
    float size = 1;
};

class Sampler : public Document {
public:
    Sampler(Shell& shell, TextFile text)
        : Document(std::move(text)),
          source(add_panel(std::make_unique<EditorPanel>(shell, file().buffer()))),
          list(add_panel(std::make_unique<ListPanel>(shell))),
          chart(add_panel(std::make_unique<ChartPanel>(shell))) {}

    EditorPanel& editor() override { return source; }
    void lay_out(LayoutBuilder& layout, Rect area) override {
        layout.place(layout.cut_left(area, 400, SplitterId{.group = "a"}), {&source});
        layout.place(layout.cut_left(area, 400, SplitterId{.group = "b"}), {&list});
        layout.place(area, {&chart});
    }
    ToolbarContent toolbar() const override { return {.menu_title = "Steps", .has_speed_slider = true}; }
    std::string status() const override { return ""; }
    void on_typing_paused() override {}
    Progress progress() const override { return {}; }
    void go_to(const Progress& /*progress*/) override {}

    EditorPanel& source;
    ListPanel& list;
    ChartPanel& chart;
};

std::vector<DocumentKind> sampler_kind() {
    return {{.file_types = {{.ending = "sample"}}, .open = [](Shell& shell, TextFile file) {
                 return std::make_unique<Sampler>(shell, std::move(file));
             }}};
}

// The clock of the fingers is their own, so a frame's length does not matter to them.
class Tablet {
public:
    Tablet() { window.settle(); }

    Sampler& sampler() { return dynamic_cast<Sampler&>(window.shell().document()); }
    Point middle_of(const std::string& panel) const { return window.area_of(panel, "content").centre(); }
    bool shows_menu() const {
        const std::vector<ScreenRecord::Item>& controls = app.screen().controls();
        return std::any_of(controls.begin(), controls.end(),
                           [](const auto& each) { return each.region == "menu"; });
    }

    void finger(Kind kind, Point point, int number = 0) {
        app.push({.kind = kind, .point = point, .button = number, .time = time += 0.016});
        window.settle(1);
    }
    void tap(Point point) {
        finger(Kind::finger_down, point);
        finger(Kind::finger_up, point);
        window.settle();
    }
    // The finger rests for so many seconds before it leaves.
    void swipe(Point from, Point way, double rest = 1) {
        finger(Kind::finger_down, from);
        for (int part = 1; part <= 4; ++part)
            finger(Kind::finger_move, {from.x + way.x * part / 4, from.y + way.y * part / 4});
        time += rest;
        finger(Kind::finger_up, {from.x + way.x, from.y + way.y});
        window.settle();
    }
    // Two fingers go from 100 pixels apart to 150.
    void pinch(Point at) {
        finger(Kind::finger_down, {at.x - 50, at.y}, 7);
        finger(Kind::finger_down, {at.x + 50, at.y}, 8);
        finger(Kind::finger_move, {at.x - 75, at.y}, 7);
        finger(Kind::finger_move, {at.x + 75, at.y}, 8);
        finger(Kind::finger_up, {}, 7);
        finger(Kind::finger_move, {at.x + 200, at.y + 200}, 8);
        finger(Kind::finger_up, {}, 8);
        window.settle();
    }
    void turn_with_control(Point at, Point notches) {
        app.push({.kind = Kind::move, .point = at});
        window.send({.kind = Kind::wheel, .point = notches, .key = {.control = true}});
    }

    FakePlatform platform;
    HeadlessWindow window{platform, sampler_kind()};
    App& app = window.app();
    double time = 0;
};

}  // namespace

TEST_CASE_FIXTURE(Tablet, "a tap clicks, although the finger trembles, and leaves no tooltip") {
    const Point point = middle_of("List");
    window.send({.kind = Kind::move, .point = point});
    REQUIRE(window.text_of("tooltip") == "A tip\n");
    finger(Kind::finger_down, point);
    finger(Kind::finger_move, {point.x + 4, point.y - 4});
    finger(Kind::finger_up, point);
    window.settle();
    CHECK(sampler().list.clicks == 1);
    CHECK(sampler().list.scroll.y == 0);
    CHECK(window.text_of("tooltip").empty());
}

TEST_CASE_FIXTURE(Tablet, "a finger that the system takes away clicks nothing") {
    finger(Kind::finger_down, middle_of("List"));
    finger(Kind::finger_lost, middle_of("List"));
    window.settle();
    CHECK(sampler().list.clicks == 0);
    CHECK_FALSE(shows_menu());
}

TEST_CASE_FIXTURE(Tablet, "a swipe moves the content with the finger, along its axis, and clicks nothing") {
    const Scroll& scroll = sampler().list.scroll;
    swipe(middle_of("List"), {-30, -200});
    CHECK(scroll.y == Approx(200));
    CHECK(scroll.x == 0);
    swipe(middle_of("List"), {-120, 10});
    CHECK(scroll.y == Approx(200));
    CHECK(scroll.x == Approx(120));
    CHECK(sampler().list.clicks == 0);
    CHECK(window.text_of("tooltip").empty());
}

TEST_CASE_FIXTURE(Tablet, "no tooltip lies over what a finger is scrolling") {
    const Point point = middle_of("List");
    finger(Kind::finger_down, point);
    window.settle(3);
    REQUIRE(ImGui::GetDrawData()->CmdListsCount == 2);
    finger(Kind::finger_move, {point.x, point.y - 50});
    CHECK(ImGui::GetDrawData()->CmdListsCount == 1);
}

TEST_CASE_FIXTURE(Tablet, "a flick slides on until it comes to rest, or until a finger catches it") {
    const Scroll& scroll = sampler().list.scroll;
    swipe(middle_of("List"), {0, -200}, 0);
    const double slid = scroll.y;
    CHECK(slid > 600);
    CHECK(app.tick({1280, 720}, 1e4) > 0);

    finger(Kind::finger_down, middle_of("List"));
    finger(Kind::finger_move, {middle_of("List").x, middle_of("List").y - 100});
    finger(Kind::finger_move, {middle_of("List").x, middle_of("List").y - 200});
    finger(Kind::finger_up, {});
    tap(middle_of("List"));
    CHECK(scroll.y == Approx(slid + 200).epsilon(0.05));
    CHECK(sampler().list.clicks == 0);
}

TEST_CASE_FIXTURE(Tablet, "a swipe scrolls the source without selecting, and a double tap selects a word") {
    std::string text;
    for (int line = 0; line < 100; ++line) text += std::string(200, 'w') + "\n";
    window.open("a.sample", text);
    swipe(middle_of("Source"), {0, -10 * line_height});
    swipe(middle_of("Source"), {-100, 0});
    CHECK(window.text_of("Source").starts_with("11 w"));
    CHECK(sampler().file().buffer().selected_text().empty());
    CHECK_FALSE(app.wants_text());

    const Point point = middle_of("Source");
    for (const Point aim : {point, Point{point.x + 12, point.y}}) {
        app.push({.kind = Kind::finger_down, .point = aim, .time = time += 0.05});
        app.push({.kind = Kind::finger_up, .point = aim, .time = time += 0.05});
    }
    for (double now = 1000; app.tick({1280, 720}, now) == 0; now += 0.016) app.build_frame();
    CHECK(sampler().file().buffer().selected_text() == std::string(200, 'w'));
    CHECK(app.wants_text());
}

TEST_CASE_FIXTURE(Tablet, "a finger drags a chart, a slider and a splitter") {
    swipe(middle_of("Chart"), {100, 20});
    CHECK(sampler().chart.dragged_to == std::floor(middle_of("Chart").x + 100));

    swipe(window.area_of("toolbar", "speed").centre(), {-200, 0});
    CHECK(window.shell().settings().speed == 0);

    const Rect splitter = window.area_of("layout", "splitter a0");
    swipe(splitter.centre(), {60, 0});
    CHECK(window.area_of("layout", "splitter a0").x == Approx(splitter.x + 60).epsilon(0.005));
}

TEST_CASE_FIXTURE(Tablet, "a drag that is over within one frame still reaches its end") {
    const Point from = middle_of("Chart");
    for (const Event& event : {Event{Kind::move, from}, Event{Kind::press}, Event{Kind::move, {1200, from.y}},
                               Event{Kind::release}})
        app.push(event);
    window.settle();
    CHECK(sampler().chart.dragged_to == 1200);
}

TEST_CASE_FIXTURE(Tablet, "a long press is a right click, but a slow frame is no long press") {
    finger(Kind::finger_down, middle_of("List"));
    app.tick({1280, 720}, 100);
    app.build_frame();
    finger(Kind::finger_up, middle_of("List"));
    window.settle();
    CHECK(sampler().list.clicks == 1);
    CHECK_FALSE(shows_menu());

    finger(Kind::finger_down, middle_of("List"));
    window.settle();
    CHECK(shows_menu());
    finger(Kind::finger_up, middle_of("List"));
    window.settle();
    CHECK(shows_menu());
    CHECK(sampler().list.clicks == 1);
}

TEST_CASE_FIXTURE(Tablet, "a pinch zooms the panel that wants it, and otherwise the window") {
    pinch(middle_of("Chart"));
    CHECK(sampler().chart.size == Approx(1.5));
    CHECK(sampler().chart.zoomed_at.x == Approx(middle_of("Chart").x));
    CHECK(window.shell().settings().zoom == 1);
    pinch(middle_of("List"));
    CHECK(window.shell().settings().zoom == Approx(1.5));
    CHECK(sampler().list.clicks == 0);
    CHECK(sampler().list.scroll.y == 0);
}

TEST_CASE_FIXTURE(Tablet, "the wheel with Ctrl zooms by its amount, and not sideways") {
    const float& zoom = window.shell().settings().zoom;
    turn_with_control(middle_of("List"), {-4, 0});
    CHECK(zoom == 1);
    for (int part = 0; part < 20; ++part) turn_with_control(middle_of("List"), {0, 0.1F});
    CHECK(zoom == Approx(1.125 * 1.125));

    // The panel gets the point in the layout's units, which are now larger than pixels.
    turn_with_control({1250, 500}, {0, -1});
    CHECK(zoom == Approx(1.125 * 1.125));
    CHECK(sampler().chart.size == Approx(1 / 1.125));
    CHECK(sampler().chart.zoomed_at.x == Approx(1000));
}

TEST_CASE_FIXTURE(Tablet, "Escape closes a menu, and does nothing else then") {
    window.shell().magnification().set_presenting(true);
    window.settle();
    window.click("toolbar", "File");
    REQUIRE(shows_menu());
    window.press(plain("Escape"));
    CHECK_FALSE(shows_menu());

    finger(Kind::finger_down, middle_of("List"));
    window.settle();
    finger(Kind::finger_up, {});
    REQUIRE(shows_menu());
    window.press(plain("Escape"));
    CHECK_FALSE(shows_menu());
    CHECK(window.shell().is_presenting());
    window.press(plain("Escape"));
    CHECK_FALSE(window.shell().is_presenting());
}

TEST_CASE_FIXTURE(Tablet, "a typed event may hold a whole word") {
    window.press(plain("e"));
    window.send({.kind = Kind::typed, .text = "e"});
    window.send({.kind = Kind::typed, .text = "你好 a😀"});
    CHECK(sampler().file().buffer().text() == "你好 a😀");
}
