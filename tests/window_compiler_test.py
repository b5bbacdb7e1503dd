"""Drives the Compiler view in the real window."""

import json
import subprocess

from screen import ScreenCase
from support import PATIENCE, ROOT, run

LOOP = ROOT / "programs/72_optimising_a_loop.mc"


class CompilerView(ScreenCase):
    def test_keys_and_clicks_go_through_the_phases(self):
        self.start(LOOP, "--view", "compiler")
        self.press("Right", "Page_Down", "Right", "Left")
        self.expect("Syntax, token 2 of 69")
        self.click("Tree", "return")
        self.press("5", "Down")
        self.expect_text("Types", "Γ ⊢ s : int")
        self.click("Phases", "Optimiser")
        self.press("End")
        self.expect(r"Optimiser, rewrite (\d+) of \1")
        self.expect_text("Flow graph", "<<")
        self.press("Home", "7", "Up")
        self.expect_text("left code", r"^48 instructions, \d+ selected$")
        self.press("ctrl+q")
        self.assertEqual(self.process.wait(PATIENCE), 0)
        settings = json.loads((self.folder / "config/rcma/settings.json").read_text())
        self.assertEqual(settings["views"], {"mc": "compiler/code"})
        self.start(LOOP, "--step", 3)
        self.expect("step 3,")

    def test_the_flow_graph_and_its_slides_are_exported(self):
        self.start(LOOP, "--phase", "optimiser", "--step", 2)
        self.expect("rewrite 2 of")
        for item, name in (("As TikZ…", "graph"), ("The rewrites as Beamer slides…", "deck")):
            self.click("Flow graph", "Export")
            self.click("menu", item)
            self.expect("Export")
            self.type(f"{self.folder}/{name}\n")
            self.expect_text("notice", f"Saved .*{name}.tex")
            built = subprocess.run(["pdflatex", "-halt-on-error", "-no-shell-escape", name + ".tex"], cwd=self.folder,
                                   capture_output=True, stdin=subprocess.DEVNULL)
            self.assertEqual(built.returncode, 0, built.stdout[-600:])
            text = subprocess.check_output(["pdftotext", "-raw", name + ".pdf", "-"], cwd=self.folder, text=True)
            self.assertIn("scale=2*4", "".join(text.split()))

    def test_the_flag_runs_optimised_code(self):
        self.start(LOOP, "-O")
        self.expect_text("Optimised", "The checker checks only literal code")
        self.press("F5")
        steps = json.loads(run("rcma-run", "--json", "-O", LOOP).stdout)["steps"]
        self.expect(f"step {steps}, ended")
        self.press("l")
        self.expect_text("Optimised", r"\A\Z")

    def test_a_phase_belongs_to_the_compiler_view(self):
        result = run("rcma-gui", LOOP, "--view", "machine", "--phase", "code")
        self.assertEqual(result.returncode, 64)
        self.assertIn("--phase goes only with --view compiler", result.stderr)
