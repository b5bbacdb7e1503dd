"""Runs cases/ and the gallery. A case's comments say what must happen:

  // expect: TEXT          the next line of output
  // expect exit: N        the exit status
  // expect error          a compile error on this line
  // expect fault: CODE    the run stops with that code on this line
  // expect warning: CODE  a warning with that code on this line
  // expect state: JSON    members of the --json object
  // flags: ...            passed to rcma-run
  // stdin: TEXT           a line of input

A .listing file starts with `// rcma-cc ARGUMENTS` and holds the code that this must print.
"""

import json
import re
import shlex

from support import ROOT, Case, directives, input_of, report, run, sources_in

CASES = sources_in("tests/cases", "programs")
VALID = [path for path in CASES + sources_in("tests/like_gcc") if not directives(path.read_text(), "expect error")]


def flags_of(text):
    return [word for _, line in directives(text, "flags") for word in shlex.split(line)]


def instructions(listing):
    """Those of a listing, with each label replaced by its address."""
    labels, code = {}, []
    for line in re.split(r"[\n;]", re.sub(r"//.*", "", listing)):
        *names, rest = line.split(":")
        labels.update((name.strip(), str(len(code))) for name in names)
        code += [rest.split()] if rest.strip() else []
    return [[labels.get(word, word) for word in words] for words in code]


def part_of(whole, pattern):
    """As much of `whole` as `pattern` speaks of."""
    if isinstance(pattern, dict):
        return {key: part_of(whole.get(key), value) for key, value in pattern.items()}
    if isinstance(pattern, list) and len(whole) == len(pattern):
        return list(map(part_of, whole, pattern))
    return whole


class Cases(Case):
    def check(self, text, result):
        errors, faults = directives(text, "expect error"), directives(text, "expect fault")
        exits = [int(status) for _, status in directives(text, "expect exit")]
        found = result["diagnostics"]
        self.assertEqual(result["output"], "".join(line + "\n" for _, line in directives(text, "expect")))
        self.assertEqual(result["exit_code"], exits[0] if exits else 65 if errors else 70 if faults else 0, found)
        self.assertEqual(
            [each["line"] for each in found if each["severity"] == "error"], [line for line, _ in errors + faults]
        )
        for wanted in faults + directives(text, "expect warning"):
            self.assertIn(wanted, [(each["line"], each["code"]) for each in found])
        for _, state in directives(text, "expect state"):
            self.assertEqual(part_of(result, json.loads(state)), json.loads(state))

    def test_each_case_on_both_engines(self):
        for path in CASES:
            with self.subTest(path.name):
                text = path.read_text()
                fast, step = (
                    report("--engine", engine, *flags_of(text), path, stdin=input_of(text))
                    for engine in ("fast", "step")
                )
                self.check(text, fast)
                self.assertEqual(fast, step)

    def test_listings(self):
        for path in (ROOT / "tests/cases").rglob("*.listing"):
            with self.subTest(path.name):
                arguments = shlex.split(path.read_text().split("\n")[0])[2:]
                self.assertEqual(
                    instructions(run("rcma-cc", *arguments, cwd=path.parent).stdout), instructions(path.read_text())
                )
                self.assertEqual(run("rcma-cc", *arguments, "--compare", path, cwd=path.parent).returncode, 0)

    def test_checker_stops_no_correct_program(self):
        for path in VALID:
            text = path.read_text()
            if directives(text, "expect fault") or "--check" in flags_of(text):
                continue
            with self.subTest(path.name):
                plain, checked = (
                    report(*extra, *flags_of(text), path, stdin=input_of(text)) for extra in ([], ["--check"])
                )
                if path.parent.name != "silent":
                    checked["diagnostics"] = [
                        each for each in checked["diagnostics"] if each["code"] not in ("overflow", "leak")
                    ]
                self.assertEqual(checked, plain)

    def test_printed_assembly_runs_like_its_source(self):
        for path in VALID:
            with self.subTest(path.name):
                text = path.read_text()
                flags = [flag for flag in flags_of(text) if flag != "--check"]
                assembly = self.write("printed.rcma", run("rcma-cc", path).stdout)
                first, second = (report(*flags, each, stdin=input_of(text)) for each in (path, assembly))
                for key in ("status", "exit_code", "output", "steps", "registers", "stack"):
                    self.assertEqual(first[key], second[key])

    def test_emitted_source_compiles_to_the_same_code(self):
        for path in VALID:
            if path.suffix == ".rcma":
                continue
            with self.subTest(path.name):
                rebuilt = self.write("rebuilt" + path.suffix, run("rcma-cc", "--emit", "source", path).stdout)
                first, second = (run("rcma-asm", each) for each in (path, rebuilt))
                self.assertEqual(second.returncode, 0, second.stderr)
                self.assertEqual(*(re.sub(r" *//.*", "", each.stdout).split() for each in (first, second)))

    def test_every_phase_of_every_program_can_be_shown(self):
        for path in sources_in("programs", "tests/like_gcc"):
            for phase in ("tokens", "ast", "dot", "symbols", "derivation", "latex") if path.suffix != ".rcma" else ():
                with self.subTest(path.name, phase=phase):
                    self.assertRegex(run("rcma-cc", "--emit", phase, path).stdout, "main|print|function top")

    def test_every_lesson_says_what_to_watch(self):
        for path in sources_in("programs"):
            self.assertRegex(path.read_text(), r"(?s)\A// .*Watch.*// expect", path.name)
