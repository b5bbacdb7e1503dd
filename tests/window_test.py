"""Drives the real window with keys and clicks."""

import json
import struct
import zlib

from screen import ScreenCase
from support import FAC, PATIENCE, ROOT, run


def top_rows_of_png(data, count):
    """The first rows of an RGB picture, as bytes. Each byte is stored as its difference from a prediction."""
    width = struct.unpack(">I", data[16:20])[0]
    packed = zlib.decompressobj().decompress(data[data.index(b"IDAT") + 4:])
    rows = [bytes(3 * width)]
    for start in range(0, count * (3 * width + 1), 3 * width + 1):
        row = bytearray(packed[start + 1:start + 1 + 3 * width])
        for at in range(len(row)):
            left, above, corner = (row[at - 3], rows[-1][at], rows[-1][at - 3]) if at >= 3 else (0, rows[-1][at], 0)
            nearest = min((left, above, corner), key=lambda each: abs(left + above - corner - each))
            row[at] = (row[at] + [0, left, above, (left + above) // 2, nearest][packed[start]]) % 256
        rows.append(row)
    return rows[1:]


class Window(ScreenCase):
    def test_keys_and_buttons_step(self):
        self.start(FAC, "--step", 34)
        self.press("Right", "F7", "Page_Down", "Left")
        self.expect("step 36, line 6, paused")
        self.click("toolbar", "Instruction")
        self.expect("step 37, line 4,")
        self.click("toolbar", "Back")
        self.expect("step 36,")
        self.press("p", "Page_Up", "Escape")
        self.expect("step 35,")
        self.press("Home", "F10")
        self.expect("step 3, line 9,")
        self.press("space")
        self.expect("step 80, ended")

    def test_breakpoint_run_and_step_back(self):
        self.start(FAC)
        self.click("Source", "gutter 6")
        self.click("toolbar", "Run")
        self.expect("step 14, line 6, paused")
        self.press("F5")
        self.expect("step 28, line 6, paused")
        self.press("shift+F7")
        self.expect("step 27, line 5")
        self.press("shift+F5")
        self.expect("step 14,")

    def test_condition_and_watchpoint(self):
        self.start(FAC)
        self.click("Source", "line 6", across=0.97)
        self.press("shift+F9")
        self.type("y == 1\n")
        self.expect_text("dialog", "(?s)Breakpoint on line 6.*no variable 'y'")
        self.press("ctrl+a")
        self.type("x == 1\n")
        self.press("Escape", "space")
        self.expect("step 42, line 6, paused - rcma")
        self.type("wR0\n ")
        self.expect("step 58, line 5, paused")

    def test_timeline_and_who_wrote_this(self):
        self.start(FAC)
        self.expect_text("Timeline", "of 80")
        chart = self.control("Timeline", "chart")
        self.point_at(*chart.point(0.9))
        self.xdotool("mousedown", 1)
        self.point_at(*chart.point(36 / 80))
        self.expect("step 36,")
        self.xdotool("mouseup", 1)
        self.expect_text("Timeline", "step 36")
        self.click("Stack", "S[1]", button="right")
        self.click("menu", "Who wrote this?")
        self.expect("step 1,")

    def test_panels_show_the_machine(self):
        self.start(FAC, "--step", 36)
        self.expect_text("Registers", r"^R1 2 x\nR2 2 left side of \*\nfirst free register: i = 3\nR3 4 → _fac$")
        self.expect_text("Registers", "^PC 21 SP 11 FP 8$")
        self.expect_text("Stack", r"^fac\(x = 2\)\n10 2 saved R2\n9 2 saved R1 \(x\)\nFP 8 22 return to fac$")
        self.expect_text("Code", "^PC 21 call R3$")
        self.expect_text("Instruction", r"^Done mark S\[11\] = FP = 8; SP = 11\nNext call R3 S\[12\] = PC = 22;")
        self.expect_text("Console", "^Nothing printed yet.$")
        self.press("F7")
        self.expect_text("Registers", "^PC 4 SP 12 FP 12$")
        self.press("F5")
        self.expect_text("Console", r"\A6\Z")
        self.expect_text("Instruction", "The program has ended with R0 = 0.")
        self.assertNotIn("fac", self.text_of("Stack"))

    def test_pointing_at_a_variable_and_a_frame(self):
        self.start(self.write("a.mc", "int f(int n) { return n && f(n - 1); }\nint total = 7;\ntotal\n+= f(1);"))
        self.click("Source", "gutter 1")
        self.press("F5", "F5")
        self.expect_text("Stack", r"f\(n = 0\)")
        line = self.control("Source", "line 3")
        self.point_at(line.x + line.height, line.point()[1])
        self.expect_text("tooltip", r"\Atotal = 7\nint, at S\[1\]\Z")
        self.click_text("Stack", r"f\(n = 1\)")
        self.expect_text("variables", "^f: n = 1$")

    def test_watchpoint_label_outlives_an_edit(self):
        self.start(self.write("a.mc", "int f() {\nint sum = 1;\nsum = 2;\nreturn sum;\n}\nf();"), "--break", 3)
        self.type("wsum\n")
        self.expect_text("variables", "sum = 1$")
        self.type("e// A comment.\n")
        self.expect_text("variables", "sum, not there now$")
        self.press("F5")
        self.expect_text("variables", "sum = 1$")
        self.press("F5")
        self.expect_text("variables", "sum = 2$")
        self.click_text("variables", "sum")
        self.expect_text("variables", r"\A\Z")

    def test_endless_printing_loop_pauses(self):
        self.start(self.write("a.mc", 'while (1) puts("again");'))
        self.press("F5")
        self.expect("running")
        self.press("F5")
        step = int(self.expect(r"step \d+, line 1, paused").split()[3].rstrip(","))
        self.press("Left")
        self.expect(f"step {step - 1},")

    def test_console_takes_input(self):
        self.start(ROOT / "programs/48_reading_input.c")
        self.press("F5")
        self.expect("waiting for input")
        self.type("20 22\n")
        self.expect("ended")
        self.expect_text("Console", "^20 22\n42$")
        self.press("shift+F5")
        self.expect("step 0,")
        self.press("F5")
        self.expect("ended")

    def test_finding_leads_back_to_its_cause(self):
        self.start(ROOT / "programs/54_use_after_free.c")
        self.press("F5")
        self.expect("line 11, stopped by the checker")
        self.click_text("Console", "^→ line 8: ")
        self.expect("line 8, paused")

    def test_one_panel_alone(self):
        self.start(FAC, "--step", 36)
        self.point_at(*self.control("Stack", "content").point())
        self.click("tabs", "Show only this panel")
        self.expect_text("Code", r"\A\Z")
        self.expect_text("Stack", r"fac\(x = 2\)")
        self.click("tabs", "Show all panels")
        self.expect_text("Code", "call R3")

    def test_gallery_open_export_and_settings(self):
        self.write("config/rcma/settings.json", "damaged")
        self.start()
        self.expect("Examples")
        self.click("dialog", "12_if_else.mc")
        self.expect("12_if_else.mc - step 0")
        self.press("ctrl+o")
        self.type(f"{FAC}\n")
        self.expect("22_recursion.mc - step 0, paused - rcma")
        self.type("g36\n")
        self.press("ctrl+p")
        self.type(f"{self.folder}/picture\n")
        self.press("ctrl+b", "Return")
        self.type(f"{self.folder}/deck\nt")
        self.press("ctrl+plus", "ctrl+q")
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertIn("fac(x = 2)", (self.folder / "picture.svg").read_text())
        self.assertEqual((self.folder / "deck.tex").read_text().count(r"\begin{frame}"), 11)
        settings = json.loads((self.folder / "config/rcma/settings.json").read_text())
        self.assertEqual((settings["theme"], settings["zoom"], settings["recent"]), ("dark", 1.125, [str(FAC)]))
        self.assertEqual((self.folder / "config/rcma/settings.json.damaged").read_text(), "damaged")

    def screenshot(self, *flags):
        """Gives the colour of the picture inside the Instruction button, and that button's height."""
        path = self.folder / "a.png"
        result = run("rcma-gui", FAC, *flags, "--size", "1400x800", "--screenshot", path, env=self.environment())
        self.assertEqual(result.returncode, 0, result.stderr)
        picture = path.read_bytes()
        self.assertEqual(struct.unpack(">II", picture[16:24]), (1400, 800))
        button = self.control("toolbar", "Instruction")
        x, y = button.point(0.08)
        return top_rows_of_png(picture, y + 1)[y][3 * x:3 * x + 3].hex(), button.height

    def test_screenshot(self):
        self.assertEqual(self.screenshot("--step", 36, "--scale", 1), ("1d5fd0", 32))
        self.assertIn("step 36", self.text_of("Timeline"))
        self.assertEqual(self.screenshot("--scale", 2, "--theme", "dark"), ("7ab0ff", 64))
        self.screenshot("--step", 36, "--present")
        self.assertEqual(self.text_of("Timeline") + self.text_of("Derivation"), "")
        self.assertIn("fac(x = 2)", self.text_of("Stack"))

    def test_without_a_display_it_names_rcma_run(self):
        result = run("rcma-gui", FAC, env={"ASAN_OPTIONS": "detect_leaks=0"})
        self.assertEqual(result.returncode, 69)
        self.assertRegex(result.stderr, "no display.*rcma-run")
