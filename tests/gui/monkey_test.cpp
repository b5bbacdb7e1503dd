// Random keys and clicks on the whole window, with no display. Whatever they do, unsaved text is kept.

#include <set>

#include "editor/drafts.hpp"
#include "tests/gui/program_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

class Monkey {
public:
    Monkey(HeadlessWindow& window, Random& random, Display display)
        : window_(window), random_(random), display_(display) {}

    void act() {
        const int choice = random_.below(20);
        if (is_menu_open() && choice < 12) return use_mouse(random_control("menu"));
        if (choice < 4) return use_mouse(random_point());
        if (choice < 8) return use_mouse(random_control());
        if (choice < 15) return press_key_of(stepping_commands());
        if (choice < 16) return press_key_of(window_.shell().commands().all());
        if (choice < 19) return press_editing_key();
        constexpr std::array texts{"x",    ";", "1", "R1", "}", "/*", "ü", "\t", "\n", "int y = 1 / 0;",
                                   " | a", "("};
        push({.kind = one_in(2) ? Event::Kind::typed : Event::Kind::pasted, .text = pick(texts)});
    }

    const std::set<std::string>& regions_aimed_at() const { return regions_; }

private:
    bool one_in(int count) { return random_.below(count) == 0; }
    template <typename List>
    typename List::value_type pick(const List& list) {
        return list[random_.below(static_cast<int>(list.size()))];
    }
    void push(Event event) { window_.app().push(std::move(event)); }

    Point random_point() {
        return {static_cast<float>(random_.below(display_.width)),
                static_cast<float>(random_.below(display_.height))};
    }

    bool is_menu_open() const {
        const std::vector<ScreenRecord::Item>& controls = window_.app().screen().controls();
        return std::any_of(controls.begin(), controls.end(),
                           [](const auto& each) { return each.region == "menu"; });
    }

    // Small controls, such as a tab or the item of a menu, would seldom be hit by chance.
    Point random_control(const std::string& region = {}) {
        std::vector<ScreenRecord::Item> controls = window_.app().screen().controls();
        if (!region.empty()) std::erase_if(controls, [&](const auto& each) { return each.region != region; });
        if (controls.empty()) return random_point();
        const ScreenRecord::Item control = pick(controls);
        regions_.insert(control.region);
        return control.area.centre();
    }

    // The wheel turns, or a button is clicked, or it goes down and stays so.
    void use_mouse(Point point) {
        push({.kind = Event::Kind::move, .point = point});
        if (one_in(8))
            return push({.kind = Event::Kind::wheel, .point = {0, static_cast<float>(random_.below(9) - 4)}});
        const int button = one_in(4) ? 1 : 0;
        push({.kind = Event::Kind::press, .button = button});
        if (!one_in(7)) push({.kind = Event::Kind::release, .button = button});
    }

    // A command of the run would leave the Compiler view, which has steps of its own.
    std::vector<const Command*> stepping_commands() const {
        std::vector<const Command*> own = window_.shell().commands().all();
        std::erase_if(own, [](const Command* each) { return !each->owns_keys || !each->owns_keys(); });
        return own.empty() ? window_.shell().commands().in_menu(Menu::steps) : own;
    }

    void press_key_of(const std::vector<const Command*>& commands) {
        const Command* command = pick(commands);
        if (!command->keys.empty()) push({.kind = Event::Kind::key, .key = command->keys[0]});
    }

    void press_editing_key() {
        constexpr std::array keys{"Backspace", "Delete", "Enter", "Tab", "ArrowUp", "ArrowDown",
                                  "End",       "Escape", "z",     "a",   "x"};
        push({.kind = Event::Kind::key,
              .key = {.name = pick(keys), .control = one_in(3), .shift = one_in(3)}});
    }

    HeadlessWindow& window_;
    Random& random_;
    Display display_;
    std::set<std::string> regions_;
};

}  // namespace

TEST_CASE("random use of the window") {
    std::vector<Example> examples;
    for (const DocumentKind& kind : all_document_kinds())
        examples.insert(examples.end(), kind.examples.begin(), kind.examples.end());
    examples.push_back({.name = "empty.rcma"});
    for (const std::string name : {"a.c", "b.c", "c.c"}) {
        examples.push_back({.name = name,
                            .text = "#include \"f.h\"\nint main(void) { return f(2); }",
                            .companions = {.carried = {{"f.h", "int f(int n);"},
                                                       {"f.c", "int f(int n) {\nreturn n ? f(n - 1) : 0;\n}"},
                                                       {"data.txt", "1 2"}}}});
    }
    for (const CompilerPhaseInfo& phase : compiler_phases) {
        for (const char* name : {"16_dense_switch.mc", "32_assembly_call.rcma", "64_two_files.c"}) {
            const auto is_it = [&](const Example& each) { return each.name == name; };
            Example example = *std::find_if(examples.begin(), examples.end(), is_it);
            example.view = "compiler/" + std::string(phase.name);
            examples.push_back(std::move(example));
        }
    }
    examples.push_back({.name = "wrong.c", .text = "int main() { x; }"});
    examples.push_back({.name = "wild.rcma",
                        .text = "loadc R1 f; mark; call R1\nf: restoreloc R1 R2; mark; jump end\nend:"});
    unsigned seed = 0;
    std::set<std::string> regions;
    for (const Example& example : examples) {
        INFO(example.name);
        Random random(++seed);
        FakePlatform platform;
        platform.graphs = graphviz();
        const Display display{480 + random.below(1200), 320 + random.below(700)};
        HeadlessWindow window(platform, all_document_kinds(), display);
        window.shell().files().open_example(example);
        if (!example.companions.carried.empty()) window.press(control("h"));
        Monkey monkey(window, random, display);
        for (int round = 0; round < 250; ++round) {
            monkey.act();
            // Often the next event comes before the window has come to rest.
            window.settle(random.below(3) == 0 ? 6 : 2);
        }
        window.app().keep_everything();
        regions.insert(monkey.regions_aimed_at().begin(), monkey.regions_aimed_at().end());

        const std::vector<const TextFile*> unsaved = unsaved_files_of(window.shell().document().main_file());
        const std::vector<Result<StoredDraft>> drafts = DraftStore(platform.storage(), "").load();
        REQUIRE(drafts.size() == (unsaved.empty() ? 0 : 1));
        for (const TextFile* file : unsaved) {
            const TextFile restored = files_from(drafts[0]->draft);
            CHECK(find_part(restored, file->part_name())->buffer().text() == file->buffer().text());
        }
    }
    for (const std::string region :
         {"toolbar", "tabs", "file tabs", "find", "menu", "dialog", "Source", "Code", "Registers", "Stack",
          "Tokens", "Tree", "Flow graph", "Passes", "left code", "Topics", "Steps", "Automaton", "Messages"})
        CHECK_MESSAGE(regions.contains(region), region);
}
