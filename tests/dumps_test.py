"""Holds each dump to its golden file. The programs are in dumps/, and what they must give is in dumps/golden/.

After a change that is meant to alter a dump, rewrite the golden files and read their difference before committing:

  RCMA_REWRITE_GOLDEN=1 ctest --test-dir BUILD -R dumps
"""

import os
import re

from cases_test import case_text, split_flags
from support import ROOT, Case, run, sources_in

FOLDER = ROOT / "tests/dumps"
GOLDEN = FOLDER / "golden"
PHASES = ("asm", "tokens", "ast", "dot", "symbols", "source", "derivation", "latex")
# These are long, or only for MC, so the factorial alone has their golden files.
PHASES_OF_FACTORIAL = "svg tikz scopes types proofs postfix prefix tac cfg rewrites rewrites-latex jasmin".split()
LATEX_UNDERSCORE = r"\texttt{\char95}"
SOURCES = {
    "factorial": ["factorial.mc"],
    "every_node": ["every_node.c"],
    "fragment": ["--fragment", "while (x > 0) x = x - f(y);", "--env", "x=1,y=2", "--first", 4],
}

# For each golden file, the command and the stream on which it prints the dump.
DUMPS = {
    **{
        f"{name}.{phase}.txt": (["rcma-cc", *arguments, "--emit", phase], "stdout")
        for name, arguments in SOURCES.items()
        for phase in PHASES
    },
    **{
        f"factorial.{phase}.txt": (["rcma-cc", "factorial.mc", "--emit", phase], "stdout")
        for phase in PHASES_OF_FACTORIAL
    },
    "factorial.optimised.txt": (["rcma-cc", "-O", "factorial.mc"], "stdout"),
    "factorial.interpreted.txt": (["rcma-run", "--interpret", "--trace", "factorial.mc"], "stderr"),
    "factorial.listing.txt": (["rcma-asm", "factorial.mc"], "stdout"),
    "factorial.trace.txt": (["rcma-run", "--trace", "factorial.mc"], "stderr"),
    "factorial.profile.txt": (["rcma-run", "--profile", "factorial.mc"], "stderr"),
    "every_node.listing.txt": (["rcma-asm", "every_node.c"], "stdout"),
    "every_node.trace.txt": (["rcma-run", "--trace", "every_node.c"], "stderr"),
    "every_node.profile.txt": (["rcma-run", "--profile", "every_node.c"], "stderr"),
    "sum.listing.txt": (["rcma-asm", "sum.rcma"], "stdout"),
    "sum.trace.txt": (["rcma-run", "--trace", "sum.rcma"], "stderr"),
    "sum.profile.txt": (["rcma-run", "--profile", "sum.rcma"], "stderr"),
}


class Dumps(Case):
    maxDiff = None

    def test_each_dump_is_its_golden_file(self):
        for name, (command, stream) in DUMPS.items():
            with self.subTest(name):
                result = run(*command, cwd=FOLDER)
                self.assertEqual(result.returncode, 0, result.stderr)
                if os.environ.get("RCMA_REWRITE_GOLDEN") == "1":
                    (GOLDEN / name).write_text(getattr(result, stream))
                self.assertEqual((GOLDEN / name).read_text(), getattr(result, stream))

    def test_each_phase_has_golden_files_and_none_is_left_over(self):
        offered = re.search(r"--emit\W+([a-z|-]+)", run("rcma-cc", "--help").stdout)[1]
        self.assertCountEqual(offered.split("|"), [*PHASES, *PHASES_OF_FACTORIAL])
        self.assertCountEqual([path.name for path in GOLDEN.iterdir()], DUMPS)

    def emitted(self, phase, path):
        result = run("rcma-cc", "--emit", phase, path, *split_flags(case_text(path))[0], cwd=path.parent)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def test_the_phases_of_every_program_agree(self):
        """The graph has the nodes of the outline, and every function of the outline is in the other dumps."""
        for path in sources_in("programs", "tests/like_gcc"):
            if path.suffix == ".rcma":
                continue
            with self.subTest(path.name):
                outline, graph = self.emitted("ast", path), self.emitted("dot", path)
                nodes = len(outline.splitlines())
                self.assertGreater(nodes, 1)
                self.assertEqual(len(re.findall(r"(?m)^ *n\d+ \[label=", graph)), nodes)
                self.assertEqual(len(re.findall(r"(?m)^ *n\d+ -> n\d+;$", graph)), nodes - 1)
                functions = set(re.findall(r"(?m)^  function .*?(\w+)\(", outline))
                for phase in ("tokens", "symbols", "derivation", "latex"):
                    words = re.findall(r"\w+", self.emitted(phase, path).replace(LATEX_UNDERSCORE, "_"))
                    self.assertLessEqual(functions, {word.removeprefix("_") for word in words}, phase)
