// What the pictures say, and that their labels do not collide.

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/object_graph.hpp"
#include "debugger/diagrams/stack_blocks.hpp"
#include "debugger/run/debug_run.hpp"
#include "tests/unit/support.hpp"

using namespace rcma;
using namespace rcma::testing;

namespace {

struct Stopped : DebugRun {
    Stopped(const Compilation& loaded, int line) : DebugRun(loaded) {
        run_to(breakpoints().addresses_of({line}));
        finish();
    }
};

std::string text_of(const StackBlock& block) {
    std::string text = block.title + ":";
    for (const StackRow& row : block.rows)
        text += " " + row.label + (row.value ? "=" + row.value->text : "") + ";";
    return text;
}

std::string collision_in(const Picture& picture) {
    std::vector<std::pair<Rect, std::string>> seen;
    for (const Element& element : picture.elements) {
        const Text* text = std::get_if<Text>(&element.form);
        if (text == nullptr || text->text.empty()) continue;
        const float width = text_width(text->text, text->lettering);
        const Rect area{text->at.x - width * static_cast<float>(text->align) / 2, text->at.y - 6, width, 12};
        if (area.x < -0.5F || area.y < 0 || area.right() > picture.width + 0.5F ||
            area.bottom() > picture.height)
            return text->text + " sticks out";
        for (const auto& [other, name] : seen) {
            if (area.x + 0.5F < other.right() && other.x + 0.5F < area.right() && area.y < other.bottom() &&
                other.y < area.bottom())
                return text->text + " covers " + name;
        }
        seen.emplace_back(area, text->text);
    }
    return "";
}

}  // namespace

TEST_CASE("fac(3) after 36 steps") {
    DebugRun session(project_compilation("programs/22_recursion.mc"));
    session.seek(36);
    session.finish();
    const std::vector<StackBlock> blocks = stack_blocks(session.view());
    REQUIRE(blocks.size() == 4);
    CHECK(text_of(blocks[0]) == "top level: old FP=0; return to halt=3;");
    CHECK(text_of(blocks[1]) == "fac(x = 3): old FP=2; return to top=34; saved R1 (x)=3; saved R2=3;");
    CHECK(text_of(blocks[2]) == "fac(x = 2): old FP=4; return to fac=22; saved R1 (x)=2; saved R2=2;");
    CHECK(text_of(blocks[3]) == "fac(…), being built: old FP=8;");
}

TEST_CASE("frames of hand-written assembly are recognised") {
    const Stopped run(project_compilation("programs/32_assembly_call.rcma"), 17);
    CHECK(text_of(stack_blocks(run.view()).at(0)) == "start: saved R1=100;");
    CHECK(text_of(stack_blocks(run.view()).at(1)) == "twice: old FP=0; return to start=6;");
}

TEST_CASE("cells are named and shown by their type") {
    const Stopped run(
        compilation_of("int main() {\nstruct { char c; int *next; } p = {'a'};\nint a[40]; a[1] = "
                       "5;\nreturn a[1] + p.c; }"),
        4);
    CHECK(text_of(stack_blocks(run.view()).at(0))
              .ends_with(" p.c='a'; p.next=NULL; a[0]=?; a[1]=5; a[2]=?; a[3]=?; a[4]=?; a[5]=?; 32 more; "
                         "a[38]=?; a[39]=?;"));
}

TEST_CASE("deep recursion folds, but not the selected frame") {
    const Stopped run(compilation_of("int f(int n) {\nif (n > 0) return f(n - 1);\nreturn 0; }\nf(100000);"),
                      3);
    CHECK(stack_blocks(run.view()).at(2).title == "99994 more calls");
    CHECK(stack_blocks(run.view(), 500).at(3).title == "f(n = 99502)");
}

TEST_CASE("a list is a chain of objects") {
    const Stopped run(project_compilation("programs/44_linked_list.c"), 23);
    const ObjectGraph graph = object_graph(run.view());
    std::string values;
    REQUIRE(graph.pointers.at(0).name == "head");
    for (int node = graph.pointers[0].target.object; node >= 0;
         node = graph.objects[node].fields.at(1).target.object)
        values += graph.objects[node].fields[0].value.text + " ";
    CHECK(values == "1 4 9 16 ");
}

TEST_CASE("no label covers another or leaves its picture") {
    Random random(9);
    for (const char* folder : {"programs", "tests/like_gcc/course"}) {
        for (const Compilation& compiled : compilations_in(folder)) {
            DebugRun session(compiled, {"7 1 + 2\nA-B:7 n word n two\n", true});
            for (StepCount step = 0; step < 20000 && !session.machine().has_ended();
                 step += 1 + random.below(3 + static_cast<int>(step / 20))) {
                session.seek(step);
                session.finish();
                INFO((*compiled.sources)[main_file].name(), " at step ", step);
                REQUIRE(collision_in(registers_picture(session.view(), {220, 300})) == "");
                REQUIRE(collision_in(stack_picture(session.view(), {270, 500})) == "");
                REQUIRE(collision_in(memory_picture(session.view(), {500, 200})) == "");
            }
        }
    }
}
