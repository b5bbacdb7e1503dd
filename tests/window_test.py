"""Drives the real window with keys and clicks."""

import json
import struct

from screen import ScreenCase
from support import FAC, PATIENCE, ROOT, run

# Places in the layout at 1280×720.
INSTRUCTION_BUTTON, BACK_BUTTON, RUN_BUTTON = (423, 22), (339, 22), (685, 22)


def gutter(line):
    return 18, 67 + 22 * line


def end_of(line):
    return 395, 67 + 22 * line


class Window(ScreenCase):
    def test_keys_and_buttons_step(self):
        self.start(FAC, "--step", 34)
        self.press("Right", "F7", "Page_Down", "Left")
        self.expect("step 36, line 6, paused")
        self.click(*INSTRUCTION_BUTTON)
        self.expect("step 37, line 4,")
        self.click(*BACK_BUTTON)
        self.expect("step 36,")
        self.press("p", "Page_Up", "Escape")
        self.expect("step 35,")
        self.press("Home", "F10")
        self.expect("step 3, line 9,")
        self.press("space")
        self.expect("step 80, ended")

    def test_breakpoint_run_and_step_back(self):
        self.start(FAC)
        self.click(*gutter(6))
        self.click(*RUN_BUTTON)
        self.expect("step 14, line 6, paused")
        self.press("F5")
        self.expect("step 28, line 6, paused")
        self.press("shift+F7")
        self.expect("step 27, line 5")
        self.press("shift+F5")
        self.expect("step 14,")

    def test_condition_and_watchpoint(self):
        self.start(FAC)
        self.click(*end_of(6))
        self.press("shift+F9")
        self.type("y == 1\n")
        self.expect("Breakpoint on line 6")
        self.press("ctrl+a")
        self.type("x == 1\n")
        self.press("Escape", "space")
        self.expect("step 42, line 6, paused - rcma")
        self.type("wR0\n ")
        self.expect("step 58, line 5, paused")

    def test_timeline_and_who_wrote_this(self):
        self.start(FAC)
        self.xdotool(
            "mousemove",
            "--window",
            self.window,
            1000,
            680,
            "mousedown",
            1,
            "mousemove",
            "--window",
            self.window,
            628,
            680,
        )
        self.expect("step 36,")
        self.xdotool("mouseup", 1)
        self.click(1075, 606, button=3)
        self.click(1120, 627)
        self.expect("step 1,")

    def test_edit_run_and_save(self):
        source = self.write("a.mc", "// Größe\r\nprint(1);\r\n".encode("cp1252"))
        self.start(source)
        self.click(*end_of(2))
        self.type("\nprint(1 / 0)")
        self.expect(r"a.mc\* - has errors")
        self.type(";")
        self.press("F5")
        self.expect(r"a.mc\* - step 7, line 3, fault")
        self.press("shift+Home", "ctrl+c", "End", "ctrl+v", "ctrl+s")
        self.expect("a.mc - step 0")
        self.assertEqual(
            source.read_bytes(), "// Größe\r\nprint(1);\r\nprint(1 / 0);print(1 / 0);\r\n".encode("cp1252")
        )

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
        self.press("shift+F5")
        self.expect("step 0,")
        self.press("F5")
        self.expect("ended")

    def test_finding_leads_back_to_its_cause(self):
        self.start(ROOT / "programs/54_use_after_free.c")
        self.press("F5")
        self.expect("line 11, stopped by the checker")
        self.click(100, 597)
        self.expect("line 8, paused")

    def edited(self):
        source = self.write("a.mc", "print(1);\n")
        self.start(source)
        self.press("e")
        self.type("print(2);")
        self.expect(r"a.mc\* - step 0")
        return source

    def test_closing_asks_about_unsaved_text(self):
        source = self.edited()
        self.close()
        self.expect("Unsaved changes")
        self.press("Escape")
        self.expect(r"\* - step 0, paused - rcma")
        self.close()
        self.expect("Unsaved changes")
        self.press("Return")
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertEqual(source.read_text(), "print(2);print(1);\n")
        self.assertEqual(list(self.folder.glob("config/rcma/unsaved*")), [])

    def test_failed_save_keeps_the_window_open(self):
        source = self.edited()
        source.unlink()
        source.mkdir()
        self.press("ctrl+q", "Return")
        self.expect("The text is not saved")
        self.press("Return")
        self.type("other.mc\n")
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertEqual((self.folder / "other.mc").read_text(), "print(2);print(1);\n")

    def test_unsaved_text_comes_back_after_a_crash(self):
        source = self.edited()
        self.wait_for(
            lambda: [path.read_text() for path in self.folder.glob("config/rcma/unsaved*.txt")], r"print\(2\);"
        )
        self.process.kill()
        self.start()
        self.expect("Unsaved text")
        self.press("Return", "ctrl+s")
        self.wait_for(source.read_text, r"print\(2\);print\(1\);")

    def test_changed_file_reloads_with_its_breakpoint(self):
        source = self.write("a.mc", "print(1);\nprint(2);\n")
        self.start(source, "--break", 2)
        self.expect("step 5, line 2")
        source.write_bytes("print(0);\r\nprint(1);\r\nprint(2);".encode("utf-16"))
        self.expect("step 0")
        self.press("F5")
        self.expect("step 7, line 3")

    def test_gallery_open_export_and_settings(self):
        self.write("config/rcma/settings.json", "damaged")
        self.start()
        self.expect("Examples")
        self.press("Down", "Return")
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

    def test_screenshot(self):
        pictures = []
        for flags in (["--step", 36], ["--step", 37], ["--step", 36, "--present"], ["--scale", 4]):
            result = run(
                "rcma-gui",
                FAC,
                *flags,
                "--size",
                "1400x800",
                "--screenshot",
                self.folder / "a.png",
                env=self.environment(),
            )
            self.assertEqual(result.returncode, 0, result.stderr)
            pictures.append((self.folder / "a.png").read_bytes())
            self.assertEqual(struct.unpack(">II", pictures[-1][16:24]), (1400, 800))
        self.assertEqual(len(set(pictures)), 4)

    def test_without_a_display_it_names_rcma_run(self):
        result = run("rcma-gui", FAC, env={"ASAN_OPTIONS": "detect_leaks=0"})
        self.assertEqual(result.returncode, 69)
        self.assertRegex(result.stderr, "no display.*rcma-run")
