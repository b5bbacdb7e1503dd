"""Runs cases/ and the gallery. A case's comments say what must happen:

  // expect: TEXT                    the next line of output
  // expect exit: N                  the exit status
  // expect error: CODE: MESSAGE     a diagnostic on this line; likewise `fault` and `warning`
  // expect state: JSON              members of the --json object
  // flags: ...                      passed to rcma-run, which runs in the case's folder
  // stdin: TEXT                     a line of input

expectations.py has the rest about diagnostics. Any that a case does not expect fails it, and the failure shows
the comment to write. The comments of the gallery stand apart, in cases/gallery.txt. They give only a diagnostic's
code; record_test.py pins those messages.

A .listing file starts with `// rcma-cc ARGUMENTS` and holds the code that this must print.
Files in a folder named `parts` are there to be included, and are no cases.
"""

import json
import re
import shlex
import struct

from expectations import difference, expected_in, reported_in
from support import ROOT, Case, directives, input_of, report, run, sources_in


def expects(kind, text):
    return any(each.kind == kind for each in expected_in(text))


def gallery_comments():
    _, *sections = re.split(r"^==== (.*)\n", (ROOT / "tests/cases/gallery.txt").read_text(), flags=re.MULTILINE)
    return {ROOT / "programs" / name: comments for name, comments in zip(sections[::2], sections[1::2])}


GALLERY_COMMENTS = gallery_comments()


def case_text(path):
    return path.read_text() + GALLERY_COMMENTS.get(path, "")


CASES = sources_in("tests/cases", "programs")
VALID = [path for path in CASES + sources_in("tests/like_gcc") if not expects("error", path.read_text())]


# These say how a program is run. All other flags say what it is made of, and rcma-cc takes them too.
RUN_FLAGS = re.compile(r"--check|--(?:set|max-steps|memory|max-output|file|engine) \S+")


def flags_of(text, *source):
    """The words for rcma-run: the source, and then the case's flags, which may name further sources."""
    return [*source, *(word for _, line in directives(text, "flags") for word in shlex.split(line))]


def split_flags(text):
    """The flags that say what the program is, and those that say how it runs."""
    line = " ".join(line for _, line in directives(text, "flags"))
    return shlex.split(RUN_FLAGS.sub("", line)), shlex.split(" ".join(RUN_FLAGS.findall(line)))


def exit_status_of(text):
    if stated := directives(text, "expect exit"):
        return int(stated[0][1])
    if expects("error", text):
        return 65
    return 70 if expects("fault", text) else 0


def instructions(listing):
    """Those of a listing, with each label replaced by its address."""
    labels, code = {}, []
    for line in re.split(r"[\n;]", re.sub(r"//.*", "", listing)):
        *names, rest = line.split(":")
        labels.update((name.strip(), str(len(code))) for name in names)
        code += [rest.split()] if rest.strip() else []
    return [[labels.get(word, word) for word in words] for words in code]


def forms_of(cell):
    """Assembly has no types. So where a double was loaded from memory, it may show only the bits."""
    return [cell, struct.unpack("q", struct.pack("d", cell))[0]] if isinstance(cell, float) else [cell]


def part_of(whole, pattern):
    """As much of `whole` as `pattern` speaks of."""
    if isinstance(pattern, dict):
        return {key: part_of(whole.get(key), value) for key, value in pattern.items()}
    if isinstance(pattern, list) and len(whole) == len(pattern):
        return list(map(part_of, whole, pattern))
    return whole


class CaseRunner(Case):
    def check(self, path):
        text = case_text(path)
        native, fast, step = (
            report("--engine", engine, *flags_of(text, path.name), stdin=input_of(text), cwd=path.parent)
            for engine in ("native", "fast", "step")
        )
        reported = reported_in(fast, path.name)
        if path.is_relative_to(ROOT / "programs"):
            reported = [each.without_words() for each in reported]
        if problem := difference(expected_in(text), reported):
            self.fail(f"{path}\n{problem}")
        self.assertEqual(fast["output"], "".join(line + "\n" for _, line in directives(text, "expect")))
        self.assertEqual(fast["exit_code"], exit_status_of(text))
        for _, state in directives(text, "expect state"):
            self.assertEqual(part_of(fast, json.loads(state)), json.loads(state))
        self.assertEqual(fast, step)
        self.assertEqual(native, step)


class Harness(CaseRunner):
    """A case fails if it differs from its run in any one point."""

    RIGHT = (
        "int total;\n"
        "int total; // expect error: redefinition: 'total' is defined twice\n"
        "// expect note in line 1: first defined here\n"
        "char c = 300; // expect warning: conversion: 300 does not fit 'char' and becomes 44\n"
        "print(totl);\n"
        "// expect error: undeclared: 'totl' is not declared\n"
        "// expect hint: did you mean 'total'?\n"
    )

    def failure_of(self, text):
        with self.assertRaises(AssertionError) as caught:
            self.check(self.write("a.mc", text))
        return str(caught.exception)

    def test_each_wrong_expectation_fails(self):
        self.check(self.write("a.mc", self.RIGHT))
        for name, right, wrong, shown in [
            ("wrong message", "is defined twice", "is defined again", "'total' is defined twice"),
            ("part of the message", "is not declared", "is not", "'totl' is not declared"),
            ("wrong code", "undeclared:", "undefined:", "error: undeclared:"),
            ("wrong kind", "error: undeclared", "fault: undeclared", "error: undeclared:"),
            ("wrong line", "error: undeclared", "error in line 3: undeclared", "For line 5"),
            ("unexpected warning", "// expect warning", "// a warning", "// expect warning: conversion: 300"),
            ("absent warning", "= 300;", "= 100;", "but the run gives\n    nothing"),
            ("wrong place of a note", "in line 1", "in line 2", "// expect note in line 1:"),
            ("unexpected hint", "// expect hint", "// a hint", "// expect hint: did you mean 'total'?"),
            ("misspelt expectation", "expect hint", "expect hnit", "no known form"),
        ]:
            with self.subTest(name):
                self.assertIn(shown, self.failure_of(self.RIGHT.replace(right, wrong)))

    def test_wrong_output_status_and_state_fail(self):
        right = 'print(1); return 2;\n// expect: 1\n// expect exit: 2\n// expect state: {"registers": {"R0": 2}}'
        self.check(self.write("a.mc", right))
        for old, new in [("expect: 1", "expect: 3"), ("exit: 2", "exit: 3"), ('"R0": 2', '"R0": 3')]:
            self.assertIn("3", self.failure_of(right.replace(old, new)))

    def test_a_short_form_fails_and_shows_the_line_to_write(self):
        for short, full in [
            ("x = 1; // expect error", "// expect error: undeclared: 'x' is not declared"),
            ("print(1 / 0); // expect fault: division-by-zero", "// expect fault: division-by-zero: division by zero"),
        ]:
            self.assertTrue(self.failure_of(short).endswith(f"but the run gives\n    {full}"))


class Cases(CaseRunner):
    def test_each_case_on_every_engine(self):
        for path in CASES:
            with self.subTest(path.name):
                self.check(path)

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
            text = case_text(path)
            if expects("fault", text) or "--check" in flags_of(text):
                continue
            with self.subTest(path.name):
                plain, checked = (
                    report(*extra, *flags_of(text, path.name), stdin=input_of(text), cwd=path.parent)
                    for extra in ([], ["--check"])
                )
                if path.parent.name != "silent":
                    checked["diagnostics"] = [
                        each for each in checked["diagnostics"] if each["code"] not in ("overflow", "leak")
                    ]
                self.assertEqual(checked, plain)

    def test_printed_assembly_runs_like_its_source(self):
        for path in VALID:
            with self.subTest(path.name):
                text = case_text(path)
                program_flags, run_flags = split_flags(text)
                flags = [flag for flag in run_flags if flag != "--check"]
                assembly = self.write("printed.rcma", run("rcma-cc", path, *program_flags, cwd=path.parent).stdout)
                first, second = (
                    report(*flags, *each, stdin=input_of(text), cwd=path.parent)
                    for each in ([path, *program_flags], [assembly])
                )
                for key in ("status", "exit_code", "output", "steps"):
                    self.assertEqual(first[key], second[key])
                self.assertEqual(list(first["registers"]), list(second["registers"]))
                cells = ([*each["registers"].values(), *each["stack"]] for each in (first, second))
                for typed, untyped in zip(*cells, strict=True):
                    self.assertIn(untyped, forms_of(typed))

    def test_emitted_source_compiles_to_the_same_code(self):
        for path in VALID:
            if path.suffix == ".rcma" or split_flags(case_text(path))[0]:
                continue
            with self.subTest(path.name):
                rebuilt = self.write("rebuilt" + path.suffix, run("rcma-cc", "--emit", "source", path).stdout)
                first, second = (run("rcma-asm", each) for each in (path, rebuilt))
                self.assertEqual(second.returncode, 0, second.stderr)
                self.assertEqual(*(re.sub(r" *//.*", "", each.stdout).split() for each in (first, second)))

    def test_every_lesson_says_what_to_watch_and_is_tested_from_outside(self):
        self.assertEqual(sources_in("programs"), list(GALLERY_COMMENTS))
        for path, comments in GALLERY_COMMENTS.items():
            self.assertRegex(path.read_text(), r"(?s)\A// .*Watch", path.name)
            self.assertNotRegex(path.read_text(), r"// (expect|flags|stdin)\b", path.name)
            self.assertIn("// expect", comments, path.name)
