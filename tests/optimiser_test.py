"""The optimiser through the programs: the course's examples of each rewrite, its flags, and every case with it."""

import re
import shutil
import subprocess

from cases_test import VALID, case_text, flags_of, instructions
from differential.targets import PASSES
from support import FAC, ROOT, Case, directives, input_of, report, run


class OptimiserCase(Case):
    def emitted(self, *arguments):
        result = run("rcma-cc", *arguments)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def tac(self, source, function, *flags, name="a.mc"):
        """The function's three-address code on one line, without its comments."""
        text = self.emitted(self.write(name, source), "--emit", "tac", *flags)
        body = re.search(rf"^{function}:\n(.*?)(?:\n\n|\Z)", text, re.S | re.M)[1]
        return "; ".join(" ".join(line.split()) for line in body.splitlines() if "//" not in line)

    def assert_fragment(self, fragment, environment, flags, code):
        listing = self.emitted("--fragment", fragment, "--env", environment, *flags.split())
        self.assertEqual(instructions(listing), instructions(code), listing)


class CourseExamples(OptimiserCase):
    def test_constant_folding(self):
        self.assert_fragment("x = 4*4;", "x=1", "-O", "loadc R1 16")

    def test_shift_for_a_power_of_two(self):
        self.assert_fragment("x * 8", "x=1", "--passes shifts", "loadc R2 3; shl R2 R1 R2")

    def test_folding_a_conversion_and_dropping_a_temporary(self):
        source = "float f(float initial, float rate) { float position = initial + rate * 60; return position; }"
        start = "initial = R-1; rate = R-2; "
        self.assertEqual(
            self.tac(source, "f"),
            start + "t1 = itof 60; t2 = rate *f t1; t3 = initial +f t2; position = t3; return position; return",
        )
        self.assertEqual(
            self.tac(source, "f", "-O"), start + "t2 = rate *f 60.0f; position = initial +f t2; return position"
        )

    def test_folding_and_scaling_an_index(self):
        """The text's elements take two bytes, and these two cells."""
        source = "struct { int value, other; } a[9]; void f(int index) { a[index].value = 4 + 2; a[3].other = 1; }"
        self.assertEqual(
            self.tac(source, "f", "--passes", "fold,indices,constants,copies,dead-code"),
            "index = R-1; t1 = index *l 2; t2 = &a + t1; S[t2] = 6; S[&a+7] = 1; return",
        )

    def test_jumping_code_for_and_or_and_not(self):
        self.assert_fragment(
            "if (a && b) c = 1;", "a=1,b=2,c=3", "--passes jumping", "jumpz R1 A; jumpz R2 A; loadc R3 1; A:"
        )
        self.assert_fragment(
            "if (a || b) c = 1;", "a=1,b=2,c=3", "-O", "jumpz R1 A; jump B; A: jumpz R2 C; B: loadc R3 1; C:"
        )
        source = "if (!(1 == 1)) print(1); else print(2); if (0) print(3);"
        self.assertEqual(report("--passes", "jumping", self.write("a.mc", source))["output"], "2\n")

    def test_jumping_code_that_falls_through(self):
        self.assert_fragment(
            "if (i > 0 && j <= 50) j = 100;",
            "i=1,j=2",
            "-O",
            "loadc R3 0; gr R3 R1 R3; jumpz R3 L1; loadc R3 50; leq R3 R2 R3; jumpz R3 L1; loadc R2 100; L1:",
        )
        self.assert_fragment(
            "do i = j; while (i < j);", "i=1,j=2", "--passes fall-through", "A: move R1 R2; geq R3 R1 R2; jumpz R3 A"
        )

    def test_the_test_at_the_bottom(self):
        loop = "while (i > 0) { j = j + i; i = i - 1; }"
        self.assert_fragment(
            loop,
            "i=1,j=2",
            "--passes loops,temporaries",
            "jump L2; L1: add R2 R2 R1; loadc R3 1; sub R1 R1 R3; L2: loadc R3 0; leq R3 R1 R3; jumpz R3 L1",
        )
        rewrites = self.emitted("--fragment", loop, "--env", "i=1,j=2", "--passes", "loops", "--emit", "rewrites")
        self.assertIn(
            "- L1:\n- ifFalse i > 0 goto L3\n- …\n- goto L1\n+ goto L1\n+ L2:\n+ …\n+ L1:\n+ ifFalse i <= 0 goto L2\n",
            rewrites.replace("    ", ""),
        )
        source = self.write("a.mc", f"int sum(int i, int j) {{ {loop} return j; }} print(sum(100, 0));")
        self.assertEqual(report("-O", source)["output"], "5050\n")

    SWITCH = "switch (%s) { case 0: y = 5; case 1: y = 6; }"
    TABLE = "T: jump A0; jump A1; jump C; A0: loadc R2 5; A1: loadc R2 6; jump C; C:"

    def test_no_subtraction_for_a_table_from_zero(self):
        self.assert_fragment(
            self.SWITCH % "x",
            "x=1,y=2",
            "--passes switches",
            "move R3 R1; loadc R4 0; geq R4 R3 R4; jumpz R4 E; loadc R4 2; geq R4 R3 R4; jumpz R4 D;"
            "E: loadc R3 2; D: jumpi R3 T;" + self.TABLE,
        )

    def test_no_check_if_the_range_is_known(self):
        self.assert_fragment(
            self.SWITCH % "x & 1",
            "x=1,y=2",
            "--passes switches,dead-code",
            "loadc R3 1; and R3 R1 R3; jumpi R3 T;" + self.TABLE,
        )
        guarded = "void f(int x) { if (x >= 0 && x < 2) switch (x) { case 0: print(5); case 1: print(6); } }"
        self.assertEqual(self.tac(guarded, "f", "-O").count("ifFalse"), 2)

    SPARSE = """int kind(int c) {
        switch (c) { case 10: return 1; case 32: return 2; case 48: case 49: case 51: return 3;
                     case 70: case 71: return 4; case 101: return 5; default: return 0; }
    }
    int total = 0;
    for (int c = getchar(); c != -1; c = getchar()) total += kind(c);
    print(total);"""

    def test_a_tree_of_tests_with_several_tables_over_gaps(self):
        code = self.tac(self.SPARSE, "kind", "-O")
        self.assertEqual([table.count(",") + 1 for table in re.findall(r"goto \((.*?)\)", code)], [5, 3])
        self.assertTrue(code.startswith("c = R-1; ifFalse c < 48 goto"), code)

    def test_ordering_tests_by_profile(self):
        text = "e" * 90 + " " * 9 + "\n"
        training = self.write("input.txt", text)
        self.assertRegex(
            self.tac(self.SPARSE, "kind", "-O", "--train", training), r"^c = R-1; ifFalse c != 101 goto \w+; .*!= 32"
        )
        source = self.write("a.mc", self.SPARSE)
        trained, untrained = (report(source, "-O", *flags, stdin=text) for flags in (["--train", training], []))
        self.assertEqual((trained["output"], untrained["output"]), ("469\n", "469\n"))
        self.assertLess(trained["steps"], untrained["steps"])
        self.assertEqual(report(source, "-O", "--train", training, stdin="0F3x")["output"], "10\n")

    def test_training_counts_every_run_of_a_switch_with_many_values(self):
        source = self.SPARSE + "for (int i = 0; i < 9000; i++) kind(i % 3 ? 101 : i + 1000);"
        rewrites = self.emitted(self.write("a.mc", source), "--train", self.write("none", ""), "--emit", "rewrites")
        self.assertIn("training took 101 in 6000 of 9000 runs", rewrites)

    def test_needless_parameter_moves(self):
        listing = self.emitted(self.write("a.mc", "int f(int a, int b) { return a - b; }"), "-O")
        self.assertEqual(instructions(listing), instructions("halt; sub R0 R-1 R-2; return"))

    def test_the_dead_jump_and_the_needless_return_of_the_factorial(self):
        rewrites = self.emitted(FAC, "--emit", "rewrites", "--passes", "unreachable")
        titles = re.findall(r"^\d\. (.*) \(unreachable\)", rewrites, re.M)
        self.assertEqual(titles, ["A dead jump", "A needless return"])
        code = [words[0] for words in instructions(self.emitted(FAC, "--passes", "unreachable"))]
        self.assertEqual((code.count("jump"), code.count("return")), (0, 3))

    def test_reusing_temporaries(self):
        self.assert_fragment(
            "3 * 4 + 3 * 4",
            "x=3",
            "--passes registers",
            "loadc R4 3; loadc R5 4; mul R4 R4 R5; loadc R5 3; loadc R6 4; mul R5 R5 R6; add R4 R4 R5",
        )

    def test_unreachable_statements(self):
        self.assertEqual(self.tac("int f() { return 1; print(2); }", "f", "--passes", "unreachable"), "return 1")


class WhatMakesThemPay(OptimiserCase):
    def test_constants_and_copies_go_through_branches_but_not_into_a_loop_that_changes_them(self):
        source = "int f(int n) { int k = 3, m = n, i = 0; if (n) print(k); while (i < k) i = i + m; return k * 2; }"
        code = self.tac(source, "f", "--passes", "constants,copies,fold")
        for line in ("print 3", "ifFalse i < 3", "i + n", "return 6"):
            self.assertIn(line, code)

    def test_a_counter_that_nobody_reads_goes(self):
        code = self.tac("void f(int n) { int count = 0; while (n--) count++; }", "f", "-O")
        self.assertNotIn("count", code)

    def test_variables_that_are_never_live_together_share_a_register(self):
        source = "int g() { return 1; } void f() { int a = g(); g(); print(a); int b = g(); g(); print(b); }"
        self.assertIn("ρ = {a ↦ R1, b ↦ R1}", self.emitted(self.write("a.mc", source), "-O"))

    def test_an_unused_value_keeps_its_fault(self):
        for expression, code in [("1 / 0", "division-by-zero"), ("n % n", "division-by-zero"), ("*p", "null")]:
            source = self.write("a.c", f"int main(void) {{ int n = 0, *p = 0;\nint unused = {expression}; }}")
            fault = report("-O", source)["diagnostics"][-1]
            self.assertEqual((fault["code"], fault["line"]), (code, 2))

    def test_a_pointer_before_the_first_global_still_makes_zero_an_address(self):
        source = self.write("a.c", "int a[3]; int main(void) { int *before = a - 1, *same = 0; same[1] = 4; }")
        self.assertEqual(report("-O", source)["status"], report(source)["status"])

    def test_no_statement_goes_without_a_rewrite(self):
        source = "int f(int x) { while (x < 9) { if (0) break; x++; } return x; }"
        self.assertEqual(self.tac(source, "f", "--passes", "fold").count("goto"), 4)

    def test_a_fragment_stays_within_the_last_register(self):
        loop = "while (x < 9) { x = x + 1; x = x + 2; x = x + 3; x = x + 4; x = x + 5; }"
        listing = self.emitted("--fragment", loop, "--env", "x=1", "--first", 999997, "-O")
        self.assertEqual(report(self.write("a.rcma", listing))["registers"]["R1"], 15)

    def test_floating_point_keeps_its_signs_and_its_nan(self):
        source = """double zero = 0; void f(double x, double nan) {
            printf("%g %g %d %d\\n", x + 0, -x * 0, !(nan < 1), nan >= 1); int rounds = 0;
            while (nan < 1) rounds++; do rounds++; while (nan >= 1); print(rounds); } f(-zero, zero / zero);"""
        self.assertEqual(report("-O", self.write("a.mc", source))["output"], "0 0 1 0\n1\n")

    def test_a_function_that_forgets_to_return_a_result_still_passes_it_on(self):
        source = "int find(int n) { if (n == 0) return 7; find(n - 1); } print(find(3));"
        self.assertEqual(report("-O", self.write("a.mc", source))["output"], "7\n")

    def test_endless_loops_and_recursion_stay_endless(self):
        endless = {"while (1) {}": 124, "a: goto b; b: goto a;": 124, "int f() { return f(); } f();": 70}
        for source, status in endless.items():
            result = report("-O", "--max-steps", 100000, "--memory", 1000, self.write("a.mc", source))
            self.assertEqual(result["exit_code"], status, source)

    def test_a_function_that_is_too_tangled_keeps_its_code_and_says_so(self):
        count = range(3000)
        source = "int g = 5;\nint f() { int s = 0;" + "".join(f"int v{k} = g + {k}; if (g > {k}) s++;" for k in count)
        source += "".join(f"switch (v{k}) {{ case 7: case 8: s++; }}" for k in count)
        source += "return s; } print(f() + 2 * 3);"
        result = report("-O", self.write("a.mc", source))
        self.assertEqual(result["output"], "13\n")
        (warning,) = result["diagnostics"]
        self.assertEqual(
            [f"{warning['code']}: {warning['message']}", f"hint: {warning['notes'][0]['message']}"],
            [
                "limit: 'f' is not optimised: it has too many variables or too tangled jumps",
                "hint: split it into smaller functions",
            ],
        )
        self.assertEqual((warning["severity"], warning["line"]), ("warning", 2))


class Flags(OptimiserCase):
    def test_every_spelling_optimises_alike(self):
        literal, optimised = self.emitted(FAC), self.emitted(FAC, "--optimise")
        self.assertNotEqual(literal, optimised)
        for flags in (["-O"], ["--optimize"], ["-O2"], ["--passes", ",".join(PASSES)]):
            self.assertEqual(self.emitted(*flags, FAC), optimised)
        self.assertEqual(self.emitted("-O0", FAC), literal)

    def test_each_pass_alone_makes_only_its_own_rewrites(self):
        sources = [ROOT / "bench/programs" / name for name in ("automaton.c", "words.c", "records.c")]
        sources.append(self.write("a.mc", CourseExamples.SPARSE + "int f(int x) { int y = x, z = 2; return y * 8; }"))
        training = ["--train", self.write("input.txt", "eeee")]
        for name in PASSES:
            flags, paths = (training, sources[-1:]) if name == "profile" else (["--passes", name], sources)
            text = "".join(self.emitted(path, "--emit", "rewrites", *flags) for path in paths)
            self.assertEqual(set(re.findall(r"^\d+\. [^(]*\(([\w-]+)\)", text, re.M)), {name})

    def test_wrong_uses_are_named(self):
        assembly = self.write("a.rcma", "halt")
        for arguments, status, message in [
            ([FAC, "--passes", "fold,unroll"], 64, "--passes: there is no pass 'unroll'; there are fold, indices"),
            ([FAC, "--passes", "fold,"], 64, "there is no pass ''"),
            ([FAC, "--train", self.folder / "none"], 66, "cannot read"),
            ([assembly, "-O"], 64, "the optimiser takes MC and C; assembly runs as it is written"),
            ([FAC, "-O", "--emit", "latex"], 64, "optimised code has no derivation; --emit rewrites or rewrites-latex"),
            ([FAC, "-O", "--compare", assembly], 64, "holds an answer against the templates, which do not optimise"),
        ]:
            result = run("rcma-cc", *arguments)
            self.assertEqual(result.returncode, status)
            self.assertIn(message, result.stderr)

    def test_a_rewrite_has_its_source_before_after_and_reason(self):
        self.assertEqual(
            self.emitted("--fragment", "x = 4*4;", "--env", "x=1", "--passes", "fold", "--emit", "rewrites"),
            "// fragment\n\n1. Constant folding (fold), line 1: 4*4\n    - t1 = 4 * 4\n    + t1 = 16\n"
            "    The operands are constants, so the compiler can compute what the machine would.\n",
        )

    def test_the_rewrites_in_latex_keep_a_programs_text_as_text(self):
        source = self.write("a.mc", 'void f_1(int a_b) { while (a_b-- > 0) printf("\\\\end{document} 5% #$^~ é 中"); }')
        (self.folder / "a.tex").write_text(self.emitted(source, "--emit", "rewrites-latex"))
        self.assertTrue(shutil.which("pdflatex"))
        subprocess.run(["pdflatex", "-halt-on-error", "a.tex"], cwd=self.folder, check=True, capture_output=True)
        text = subprocess.run(["pdftotext", "a.pdf", "-"], cwd=self.folder, capture_output=True, text=True).stdout
        self.assertIn("end{document}", text)
        self.assertIn("at the bottom", text)


class EveryCase(Case):
    def outcome(self, path, *flags):
        text = case_text(path)
        result = report(*flags, *flags_of(text, path.name), stdin=input_of(text), cwd=path.parent)
        problems = [(each["code"], each["line"]) for each in result["diagnostics"] if each["severity"] == "error"]
        return [result[member] for member in ("status", "exit_code", "output", "error_output")], problems

    def test_each_ends_alike_with_all_passes_and_with_one_of_them(self):
        """A case with a limit on steps gets further when it is optimised."""
        paths = [path for path in VALID if path.suffix != ".rcma"]
        for number, path in enumerate(paths):
            if any("--max-steps" in flags for _, flags in directives(case_text(path), "flags")):
                continue
            with self.subTest(path.name):
                wanted = self.outcome(path)
                self.assertEqual(self.outcome(path, "-O"), wanted)
                self.assertEqual(self.outcome(path, "--passes", PASSES[number % len(PASSES)]), wanted)
        self.assertGreater(len(paths), 200)
