"""The flags, messages and exit statuses of the command-line programs."""

import os
import pty
import re
import subprocess
from pathlib import Path

from support import BUILD, FAC, Case, report, run

# Only the window may be left out of a build.
PROGRAMS = ["rcma-run", "rcma-cc", "rcma-asm"] + (["rcma-gui"] if (BUILD / "bin/rcma-gui").exists() else [])


class Usage(Case):
    def test_help_and_version(self):
        for program in PROGRAMS:
            self.assertIn(f"Examples:\n  {program} ", run(program, "--help").stdout)
            self.assertRegex(run(program, "--version").stdout, rf"^{program} \d+\.\d+\.\d+\n$")

    def test_wrong_usage_names_the_cause(self):
        for program, arguments, cause in [
            ("rcma-run", [], "name a source file"),
            ("rcma-run", [FAC, "--fast"], "--fast"),
            ("rcma-run", [FAC, FAC], "only C can have several sources"),
            ("rcma-run", [self.write("a.c", ""), self.folder / "a.c"], "is named twice"),
            ("rcma-run", [FAC, "-D1=2"], "-D takes NAME or NAME=VALUE"),
            ("rcma-run", [FAC, "-DA=1\nint b;"], "on one line"),
            ("rcma-run", [FAC, "-I", FAC], "there is no folder"),
            ("rcma-run", [FAC, "--encoding", "Klingon"], "there is no encoding"),
            ("rcma-run", [self.write("a.rcma", ""), "--", "word"], "neither macros nor arguments"),
            ("rcma-run", [FAC, "--max-steps", "-1"], "--max-steps takes"),
            ("rcma-run", [FAC, "--max-steps", "1e9"], "--max-steps takes"),
            ("rcma-run", [FAC, "--memory", "0"], "--memory takes"),
            ("rcma-run", [FAC, "--set", "R2"], "R2=5"),
            ("rcma-run", [FAC, "--engine", "jit"], "step|fast|native"),
            ("rcma-run", [FAC, "--draw", "a.png"], ".svg or .tex"),
            ("rcma-run", [FAC, "--slides", "1-2"], "--draw"),
            ("rcma-run", ["--interpret", self.write("b.rcma", "")], "assembly has no tree"),
            *(
                ("rcma-run", ["--interpret", FAC, *flags], f"does not go with {name}")
                for name, flags in [
                    ("--optimise", ["-O"]),
                    ("--check", ["--check"]),
                    ("--profile", ["--profile"]),
                    ("--engine", ["--engine", "native"]),
                    ("--set", ["--set", "R1=1"]),
                    ("--draw", ["--draw", self.folder / "a.svg"]),
                    ("--slides", ["--slides", "1-2"]),
                    ("--file", ["--file", FAC]),
                    ("--save-files", ["--save-files", self.folder]),
                    ("arguments", ["--", "word"]),
                ]
            ),
            ("rcma-run", [self.write("a.txt", "")], "--language"),
            ("rcma-cc", [FAC, "--env", "x=1"], "--fragment"),
            ("rcma-cc", ["--fragment", "x", "--env", "x=0"], "x=1,y=2"),
            ("rcma-cc", ["--fragment", "x", "--env", "x=1,x=2"], "twice"),
            ("rcma-cc", ["--fragment", "x", "--env", "x=1 2"], "not 'x=1 2'"),
            ("rcma-cc", [self.write("a.mc", ""), "-o", self.folder / "a.mc"], "overwrite the source"),
            ("rcma-cc", [self.write("b.mc", '#include "a.mc"'), "-o", self.folder / "a.mc"], "the source includes"),
        ]:
            with self.subTest(arguments):
                result = run(program, *arguments)
                self.assertEqual((result.returncode, result.stdout), (64, ""))
                self.assertIn(cause, result.stderr)

    def test_json_whatever_happens(self):
        for arguments, status in [
            (["--bogus"], 64),
            (["missing.mc"], 66),
            ([self.write("a.c", "int")], 65),
            ([FAC, "--draw", self.folder / "no/a.svg"], 73),
        ]:
            result = report(*arguments)
            self.assertEqual((result["format"], result["status"], result["exit_code"]), (1, "error", status))
            self.assertEqual(result["diagnostics"][0]["severity"], "error")

    def test_language_by_ending_flag_and_standard_input(self):
        self.assertEqual(run("rcma-run", self.write("A.MC", "print(010);")).stdout, "10\n")
        self.assertEqual(
            run("rcma-run", "--language", "c", self.write("a.mc", "int main() { return 010; }")).returncode, 8
        )
        self.assertEqual(run("rcma-run", "--language", "rcma", "-", stdin="loadc R0 -1").returncode, 255)
        self.assertRegex(
            run("rcma-asm", "-", stdin="A: jump B\nB: jump A").stdout, r"(?s)0 .*jump B.*1.*\n.*1 .*jump A"
        )


class Running(Case):
    def test_step_limit_is_exact(self):
        for limit, status in [(0, "step-limit"), (79, "step-limit"), (80, "halted")]:
            result = report(FAC, "--max-steps", limit)
            self.assertEqual((result["status"], result["steps"]), (status, limit))
        self.assertIn(": error: stopped at the limit of 79 steps\n", run("rcma-run", FAC, "--max-steps", 79).stderr)

    def test_the_checker_says_that_it_runs_the_literal_code(self):
        message = "warning: --check runs the literal code, not the optimised code, which could hide a mistake"
        source = self.write("a.mc", "int f() { int x; if (x) x = 1; return 0; }\nf();")
        literal, optimised = report(source, "--check"), report(source, "--check", "-O")
        notice = optimised["diagnostics"].pop(0)
        self.assertEqual((notice["code"], f"{notice['severity']}: {notice['message']}"), ("literal-code", message))
        self.assertEqual((optimised, literal["status"]), (literal, "fault"))
        result = run("rcma-run", FAC, "--check", "-O")
        self.assertEqual((result.returncode, result.stdout, result.stderr), (0, "6\n", f"{FAC}: {message}\n"))

    def test_output_limit_on_both_sides(self):
        self.assertEqual(run("rcma-run", FAC, "--max-output", 2).returncode, 0)
        result = run("rcma-run", FAC, "--max-output", 1)
        self.assertEqual((result.returncode, result.stdout), (124, "6"))

    def test_a_member_of_null_is_a_fault_also_once_zero_is_an_address(self):
        # The backward loop moves a pointer to 0. The walk is long enough for the fast engine to take it over.
        source = self.write(
            "a.c",
            "int a[3]; struct node { int value; struct node *next; } nodes[9];\n"
            "int main(void) { for (int *p = a + 2; p >= a; p--) *p = 1;\n"
            "for (int k = 0; k < 8; k++) nodes[k].next = &nodes[k + 1];\n"
            "for (struct node *n = nodes;;) n = n->next; }",
        )
        for engine in ("step", "fast", "native"):
            (fault,) = report("--engine", engine, "--max-steps", 100000, source)["diagnostics"]
            self.assertEqual((fault["code"], fault["line"]), ("null", 4))

    def test_trace_has_one_line_per_instruction(self):
        result = run("rcma-run", FAC, "--trace")
        lines = result.stderr.splitlines()
        self.assertEqual((result.stdout, len(lines)), ("6\n", 80))
        self.assertRegex(lines[35], r"36 +20 +mark +S\[11\] = FP = 8; SP = 11")

    def test_backtrace_folds_repeated_frames(self):
        result = run(
            "rcma-run",
            self.write("a.mc", "int f(int n) {\n return f(n - 1) / n + 1 / n;\n}\nprint(f(3));"),
            "--memory",
            2000,
        )
        self.assertEqual(result.returncode, 70)
        self.assertRegex(
            result.stderr,
            r"(?s)a.mc:2:\d+: error: the stack is full.*in f\(n = -\d+\).*more calls.*in f\(n = 3\).*top level",
        )
        self.assertLess(len(result.stderr.splitlines()), 16)

    def test_json_is_cut_to_its_limits(self):
        result = report(self.write("a.mc", "int f(int n) { return f(n + 1); }\nf(0);"))
        self.assertEqual((len(result["stack"]), len(result["frames"])), (1000, 100))

    def test_json_keeps_any_output_as_text(self):
        result = report(self.write("a.mc", r'printf("\"\\\x01%c%%n", 255); fputs("e", stderr);'))
        self.assertEqual((result["output"], result["error_output"]), ('"\\\x01\ufffd%n', "e"))

    def test_prompt_comes_before_the_program_waits(self):
        source = self.write("a.mc", 'printf("name? "); putchar(getchar());')
        with subprocess.Popen(
            [BUILD / "bin/rcma-run", source], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        ) as process:
            self.assertEqual(process.stdout.read(6), b"name? ")
            self.assertEqual(process.communicate(b"x")[0], b"x")

    def test_input_that_does_not_block(self):
        source = self.write("a.mc", 'printf("name? "); print(getchar());')
        reading, writing = os.pipe()
        os.set_blocking(reading, False)
        with subprocess.Popen([BUILD / "bin/rcma-run", source], stdin=reading, stdout=subprocess.PIPE) as process:
            self.assertEqual(process.stdout.read(6), b"name? ")
            # The letter must come after the program has tried to read: it then sleeps, or it has ended.
            self.wait_for(Path(f"/proc/{process.pid}/stat").read_text, r"\) [SZ] ")
            os.write(writing, b"x")
            self.assertEqual(process.communicate()[0], b"120\n")
        os.close(reading)
        os.close(writing)

    def test_long_input(self):
        source = self.write(
            "a.c",
            '#include <stdio.h>\nint main() { long s = 0, n; while (scanf("%ld", &n) > 0) s += n; printf("%ld", s); }',
        )
        self.assertEqual(
            run("rcma-run", source, stdin=" ".join(map(str, range(300000)))).stdout, str(sum(range(300000)))
        )

    def on_terminal(self, source, **environment):
        ours, theirs = pty.openpty()
        run("rcma-run", self.write("a.mc", source), stdout=theirs, stderr=theirs, env={"TERM": "xterm", **environment})
        os.close(theirs)
        with open(ours, "rb", buffering=0) as terminal:
            return terminal.read(4096).decode()

    def test_terminal_gets_the_result_and_colour(self):
        self.assertIn("R0 = 7 after 7 steps", self.on_terminal("return 7;"))
        self.assertEqual(self.on_terminal("print(7);"), "7\r\n")
        self.assertIn("\x1b[", self.on_terminal("x;"))
        self.assertRegex(self.on_terminal("x;", NO_COLOR="1"), r"\A[^\x1b]*: error: 'x' is not declared[^\x1b]*\Z")


class Compiling(Case):
    def test_diagnostic_has_place_caret_and_hint(self):
        result = run("rcma-cc", "a.mc", cwd=self.write("a.mc", "int total;\nprint(totl);").parent)
        self.assertRegex(
            result.stderr,
            r"a.mc:2:7: error: .*'totl'.*\n +2 \| print\(totl\);\n +\|       \^~~~\n.*did you mean 'total'",
        )

    def error_of(self, *arguments, **options):
        """The one error with which rcma-cc refuses a source, from the word "error" on."""
        result = run("rcma-cc", *arguments, **options)
        self.assertEqual((result.returncode, result.stdout), (65, ""))
        (error,) = re.findall(r"error: .*", result.stderr)
        return error

    def test_errors_that_only_a_fragment_can_have(self):
        for arguments, error in [
            (["int f() { return 1; }"], "error: a fragment cannot define a function"),
            (["&x", "--env", "x=1"], "error: 'x' lives in a register, so it has no address"),
            (["1 + 1", "--first", 1000000], "error: this needs more registers than the limit of 1000000"),
        ]:
            self.assertEqual(self.error_of("--fragment", *arguments), error)
        self.assertIn("loadc R1000000 1", run("rcma-cc", "--fragment", "1", "--first", 1000000).stdout)

    def test_a_fragment_never_overwrites_its_own_variables(self):
        for arguments, error in [
            (["x = y + x;", "--env", "x=1,y=2", "--first", 1], "the code would overwrite 'x' in R1"),
            (["x + y", "--env", "x=1,y=3", "--first", 2], "the code would overwrite 'y' in R3"),
            (["f() + x", "--env", "x=9", "--first", 1], "would overwrite 'x' in R9; the first free register is R10"),
            (["x + y", "--env", "x=1,y=1"], "error: --env puts both 'x' and 'y' into R1"),
            (["x", "--env", "x=1,x=2"], "error: --env names 'x' twice"),
            (["x", "--env", "x"], "error: --env takes names with registers from 1 to 1000000, as in x=1,y=2, not 'x'"),
            (["1", "--env", "int=1"], "--env takes names"),
        ]:
            result = run("rcma-cc", "--fragment", *arguments)
            self.assertEqual((result.returncode, result.stdout), (64, ""))
            self.assertIn(error, result.stderr)
        below = run("rcma-cc", "--fragment", "x + y", "--env", " x = 3, y=4 ", "--first", 1)
        self.assertRegex(below.stdout, r"move R1 R3\s+move R2 R4\s+add R1 R1 R2")

    def test_the_verdict_of_compare_goes_where_it_is_asked(self):
        verdict = self.folder / "verdict.txt"
        for code, status, words in [("loadc R1 1", 0, "is what the templates give"), ("loadc R1 2", 1, "loadc R1 1")]:
            answer = self.write("answer.rcma", code)
            result = run("rcma-cc", "--fragment", "1", "--compare", answer, "-o", verdict)
            self.assertEqual((result.returncode, result.stdout), (status, ""))
            self.assertIn(words, verdict.read_text())
        result = run("rcma-cc", "--fragment", "1", "--compare", answer, "-o", answer)
        self.assertEqual((result.returncode, answer.read_text()), (64, "loadc R1 2"))
        self.assertIn("-o would overwrite the answer", result.stderr)

    def test_the_tree_is_shown_also_after_an_error(self):
        result = run("rcma-cc", "--emit", "ast", "-", stdin="print(1 + y);")
        self.assertEqual(result.returncode, 65)
        self.assertEqual(result.stdout, "program\n  print\n    + : ?\n      1 : int\n      y : ?\n")

    def test_memset_shows_no_expression_that_the_source_lacks(self):
        text = "int a[2]; memset(a, 1, sizeof a);"
        self.assertNotIn("code_R^3 1 ρ", run("rcma-cc", "--emit", "derivation", "-", stdin=text).stdout)
        self.assertNotIn("* :", run("rcma-cc", "--emit", "ast", "-", stdin=text).stdout)

    def test_stray_characters_are_errors_also_in_the_tokens(self):
        for phase in ("asm", "tokens"):
            self.assertEqual(
                self.error_of("--emit", phase, "-", stdin="int x\a;"), "error: unexpected control character U+0007"
            )

    def test_warnings_as_errors(self):
        source = self.write("a.mc", "int f() { int spare; return 1; }")
        self.assertEqual(run("rcma-cc", source).returncode, 0)
        result = run("rcma-cc", "-Werror", source)
        self.assertEqual((result.returncode, result.stdout), (65, ""))

    def test_assembly_has_source_lines_and_environment(self):
        run("rcma-cc", FAC, "-o", self.folder / "a.rcma")
        self.assertRegex((self.folder / "a.rcma").read_text(), r"(?s)// .*ρ = \{x ↦ R1\}.*// .*if \(x <= 0\) return 1;")

    def test_programs_of_ints_use_the_lectures_instructions(self):
        code = run("rcma-asm", FAC.with_name("16_dense_switch.mc")).stdout
        self.assertNotRegex(code, r"\b(load|store|alloc|host|sext|addl|subl)\b")
        self.assertIn("jumpi", code)

    def test_dot_keeps_strings_as_text(self):
        dot = run("rcma-cc", "--emit", "dot", self.write("a.mc", r'puts("\"]; x [\\");')).stdout
        for line in dot.splitlines()[1:-1]:
            self.assertRegex(line, r'^([^"]|"([^"\\]|\\.)*")*$')
        self.assertIn("x [", dot)


class Edges(Case):
    def test_full_disk(self):
        endless = self.write("a.mc", "while (1) print(1);")
        for program, arguments in [
            ("rcma-run", [FAC]),
            ("rcma-run", [endless]),
            ("rcma-run", ["--json", FAC]),
            ("rcma-cc", [FAC]),
            ("rcma-cc", [FAC, "-o", "/dev/full"]),
            ("rcma-asm", [FAC]),
        ]:
            with self.subTest(arguments), open("/dev/full", "wb") as full:
                result = run(program, *arguments, stdout=full)
                self.assertEqual(result.returncode, 73)
                self.assertIn("No space left", result.stderr)

    def test_closed_pipe(self):
        reading, writing = os.pipe()
        os.close(reading)
        endless = self.write("a.mc", "while (1) print(1);")
        self.assertEqual(run("rcma-run", endless, stdout=writing).returncode, 73)
        self.assertEqual(run("rcma-run", "--trace", endless, stderr=writing).returncode, 73)
        os.close(writing)

    def test_what_is_no_source(self):
        (self.folder / "folder.c").mkdir()
        binary = self.write("binary.c", b"\x7fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0" + bytes(range(256)))
        for program in PROGRAMS:
            for path, status, cause in [
                ("missing.c", 66, "No such file"),
                ("folder.c", 66, "folder"),
                (binary, 65, "binary"),
            ]:
                # With a display, the window would start the missing file.
                result = run(program, path, cwd=self.folder, env={**os.environ, "DISPLAY": "", "WAYLAND_DISPLAY": ""})
                self.assertEqual(result.returncode, status)
                self.assertIn(cause, result.stderr)
