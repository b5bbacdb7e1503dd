"""Drives the lab in the real window."""

import subprocess

from screen import ScreenCase
from support import BUILD, ROOT, run

SUMS = ROOT / "lab/examples/60_sums.grammar"


class Lab(ScreenCase):
    def test_keys_and_clicks_go_through_a_parse(self):
        self.start(SUMS, "--view", "slr1", "--word", "int + int * int", "--step", 7)
        self.press("Right")
        self.expect(r"SLR\(1\) on a word, step 8 of 14")
        self.expect_text("Stack strip", "q0.*E q1.*q6.*T q9")
        self.click("Topics", "LR(1)")
        self.expect(r"- LR\(1\) on a word, step 14 of 14, accepted")
        self.type("wint int\n")
        self.expect("rejected")
        self.press("e", "ctrl+End")
        self.type("F -> int int\n")
        self.expect(r"grammar\* - .*accepted")
        self.press("ctrl+p")
        self.type(f"{self.folder}/parse\n")
        self.expect_text("notice", "Saved .*parse.svg")
        self.assertIn("int", (self.folder / "parse.svg").read_text())

    def screenshot(self, *arguments):
        return subprocess.run([BUILD / "bin/rcma-gui", "--screenshot", self.folder / "a.png", *arguments],
                              env=self.environment(), capture_output=True, text=True)

    def test_a_screenshot_has_all_verdicts(self):
        grammar = self.write("a.grammar", "".join(f"A{n} -> A{n} o{n} A{n + 1} | A{n + 1}\n" for n in range(40))
                             + "A40 -> ( A0 ) | int\n")
        self.assertEqual(self.screenshot(grammar, "--view", "bottom-up").returncode, 0)
        self.assertRegex(self.text_of("Topics"), r"(?m)^LR\(1\) yes")
        self.assertNotRegex(self.text_of("Topics"), r"(?m)^\S+ …$")
        result = self.screenshot(self.write("a.regex", "(a"))
        self.assertEqual(result.returncode, 65)
        self.assertIn("a.regex:1:", result.stderr)

    def test_flags_that_do_not_suit_the_file(self):
        program = ROOT / "programs/13_loops.mc"
        for result, message in [
            (self.screenshot(SUMS, "--view", "machine"), r"--view takes .*\|slr1\|.* for this file, not 'machine'"),
            (self.screenshot(SUMS, "--break", "1"), "--break: this kind of file has no breakpoints"),
            (run("rcma-gui", SUMS, "--phase", "code"), "--phase goes only with a program"),
            (run("rcma-gui", program, "--view", "slr1"), r"--view takes program\|machine\|compiler, not 'slr1'"),
            (run("rcma-gui", program, "--word", "a"), "--word needs an expression"),
        ]:
            self.assertEqual(result.returncode, 64)
            self.assertRegex(result.stderr, message)
