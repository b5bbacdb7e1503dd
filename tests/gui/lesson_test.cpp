// What a lecturer does in the window: the lesson on a small projector, Predict, the phases, and "what if?".

#include "editor/link.hpp"
#include "tests/gui/program_window.hpp"

using namespace rcma;
using namespace rcma::gui;
using namespace rcma::testing;

namespace {

constexpr const char* lesson = "programs/22_recursion.mc";

}  // namespace

TEST_CASE("at 1024×768 every step of the lesson shows its number, the registers and the whole stack") {
    ProgramWindow window(lesson, Display{1024, 768});
    window.keys({"p"});
    for (int step = 0; step < 80; ++step, window.keys({"PageDown"})) {
        INFO(step);
        CHECK_SHOWS(window, "toolbar", "step " + std::to_string(step));
        CHECK_SHOWS(window, "Registers", "R-1");
        CHECK_SHOWS(window, "Source", "else return x * fac(x - 1);");
        for (Cell cell = 1; cell <= window.run().machine().sp; ++cell)
            CHECK(window.has_control("Stack", "S[" + std::to_string(cell) + "]"));
        CHECK_LACKS(window, "Instruction", "…");
        if (step == 15) CHECK_SHOWS(window, "Registers", "left side of *");
    }
}

TEST_CASE("a wide source leaves the stack room for the lecture's labels") {
    ProgramWindow window("f.mc", "int f(int a, int b) { return a + b; } f(7, 8);", Display{1366, 768});
    window.go_to_step(12);
    CHECK_SHOWS(window, "Stack", "return to halt");
}

TEST_CASE("the derivation leaves the console four lines at any height") {
    for (int height = 600; height <= 800; height += 10) {
        INFO(height);
        ProgramWindow window("a.mc", "print(11); print(22);\nprint(33); print(44);" + std::string(8, '\n'),
                             Display{1280, height});
        window.keys({"F5"});
        CHECK_SHOWS(window, "Console", "11");
        CHECK_SHOWS(window, "Console", "44");
    }
}

TEST_CASE("Predict hides the next effect, judges the answer, and then shows why") {
    ProgramWindow window(lesson);
    window.go_to_step(58);
    CHECK_SHOWS(window, "Instruction", "SP = 14");
    window.click("Instruction", "Predict");
    CHECK_SHOWS(window, "Instruction", "Next return ?");
    CHECK_LACKS(window, "Instruction", "SP = 14");
    CHECK_LACKS(window, "Instruction", "Drops");
    window.type("PC = 22, SP = 16\n");
    CHECK(window.step() == 59);
    CHECK_SHOWS(window, "Instruction",
                "Done return PC = S[16] = 22; SP = 14; FP = S[15] = 12\nWrong: SP is 14, not 16.");

    window.type("R1 1\n");
    CHECK(window.step() == 59);
    CHECK_SHOWS(window, "Instruction", "Write a place and its value");
    window.press(control("a"));
    window.type("R1 = 1, R2 = 1, SP = 12");
    window.keys({"PageDown"});
    CHECK_SHOWS(window, "Instruction", "Right.");

    // The class calls out its answer, and the step only reveals.
    window.keys({"ArrowRight"});
    CHECK(window.step() == 61);
    CHECK_LACKS(window, "Instruction", "Right.");
    window.keys({"Escape", "y"});
    CHECK_SHOWS(window, "Instruction", "Next mul R2 R2 R3 R2 = R2 * R3 = 1 * 1 = 1");
}

TEST_CASE("an instruction is stepped in its three phases, forward and back") {
    ProgramWindow window(lesson);
    window.go_to_step(22);
    window.click("Instruction", "Three phases");
    CHECK_SHOWS(window, "Registers", "PC 21 SP 7 FP 4\nIR mark");
    window.keys({"ArrowRight"});
    CHECK_SHOWS(window, "Registers", "PC 21 SP 7 FP 4\nIR call R3");
    CHECK_SHOWS(window, "Instruction", "Fetch IR = C[PC] = C[21] = call R3");
    window.keys({"ArrowRight"});
    CHECK_SHOWS(window, "Registers", "PC 22 SP 7 FP 4\nIR call R3");
    CHECK_SHOWS(window, "Code", "IR 21 call R3\nPC 22 restoreloc");
    CHECK(window.step() == 22);
    window.keys({"ArrowRight"});
    CHECK_SHOWS(window, "Registers", "PC 4 SP 8 FP 8\nIR call R3");
    window.keys({"ArrowLeft"});
    CHECK_SHOWS(window, "Registers", "PC 22 SP 7 FP 4");
    window.keys({"ArrowLeft", "ArrowLeft"});
    CHECK_SHOWS(window, "Registers", "PC 21 SP 7 FP 4\nIR mark");
    window.keys({"ArrowRight", "F11"});
    CHECK(window.line() == 4);
    window.keys({"ArrowRight"});
    CHECK_SHOWS(window, "Registers", "IR move R1 R-1");
}

TEST_CASE("a value is changed by hand, the window says so, and Undo brings the true run back") {
    ProgramWindow window(lesson);
    window.go_to_step(14);
    window.right_click("Registers", "R1");
    window.click("menu", "What if it were…");
    window.type("y\n");
    CHECK_SHOWS(window, "dialog", "no variable 'y'");
    window.press(control("a"));
    window.type("x + 2\n");
    CHECK_SHOWS(window, "Registers", "R1 5 x");
    CHECK_SHOWS(window, "What if", "What if R1 = x + 2 at step 14? From there on this is another run");
    CHECK_SHOWS(window, "Timeline", "of 118");
    window.keys({"F5"});
    CHECK(window.text_of("Console") == "120\n");
    window.press(control("k"));
    CHECK(decode_link(window.platform.clipboard)->progress.step == 14);

    window.click("What if", "Undo");
    CHECK(window.step() == 14);
    CHECK(window.text_of("What if").empty());
    window.keys({"F5"});
    CHECK(window.text_of("Console") == "6\n");
}
