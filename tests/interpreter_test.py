"""rcma-run --interpret. jvm_test.py also holds it against the R-CMa, on the gallery and on generated programs."""

import re

from support import FAC, ROOT, Case, report, run, sources_in

ENDLESS = "int f(int n) {\n return f(n + 1) + 1;\n}\nprint(f(0));"


class Interpreter(Case):
    def run_source(self, source, *flags):
        return run("rcma-run", "--interpret", *flags, "a.mc", cwd=self.write("a.mc", source).parent)

    def report(self, source, *flags):
        return report("--interpret", *flags, self.write("a.mc", source))

    def assert_prints(self, source, *values):
        result = self.run_source(source)
        self.assertEqual((result.returncode, result.stdout.split()), (0, [str(value) for value in values]))

    def test_the_examples_of_the_text(self):
        self.assert_prints("int x; x = 1; if (x == 1) { int x; x = 2; print(x); } print(x);", 2, 1)
        self.assert_prints("int f(int n) { if (n == 0) { return 1; } else { return n * f(n-1); } } print(f(7));", 5040)
        self.assert_prints("if (-3) print(1); else print(0);", 1)

    def test_erratum_print_prints(self):
        self.assert_prints("print(1 + 2);", 3)

    def test_erratum_return_leaves_a_loop(self):
        self.assert_prints("int f(int n) { while (n < 9) { n = n + 1; return n; } return 0; } print(f(1));", 2)

    def test_erratum_a_function_can_set_a_global(self):
        self.assert_prints("int g; int f() { g = 5; return 0; } g = 1; f(); print(g);", 5)

    def test_erratum_an_unset_variable_is_zero_and_not_the_callers(self):
        self.assert_prints("int f(int n) { int x; if (n) { x = 7; return f(0); } return x; } print(f(1));", 0)

    def test_erratum_if_passes_on_a_result(self):
        self.assert_prints("int f(int n) { if (n) return 1; else return 2; } print(f(1)); print(f(0));", 1, 2)

    def test_the_trace_shows_the_spaces(self):
        result = self.run_source(
            "int g = 1;\n"
            "int f(int n) {\n int m;\n if (n) return f(n - 1);\n m = 4;\n g = 5;\n return m;\n}\n"
            "{ int g = f(1);\n print(g); }",
            "--trace",
        )
        self.assertEqual(result.stdout, "4\n")
        self.assertEqual(
            [re.split(r"  +", line.strip())[1:] for line in result.stderr.splitlines()],
            [
                ["9", "start", "global {g@0 = 1}"],
                ["9", "call f", "global {g@0 = 1} | f {n@2 = 1}"],
                ["4", "call f", "global {g@0 = 1} | f {n@2 = 1} | f {n@2 = 0}"],
                ["5", "m@3 = 4", "global {g@0 = 1} | f {n@2 = 1} | f {n@2 = 0, m@3 = 4}"],
                ["6", "g@0 = 5", "global {g@0 = 5} | f {n@2 = 1} | f {n@2 = 0, m@3 = 4}"],
                ["4", "f returns 4", "global {g@0 = 5} | f {n@2 = 1}"],
                ["9", "f returns 4", "global {g@0 = 5}"],
                ["9", "g@1 = 4", "global {g@0 = 5, g@1 = 4}"],
                ["10", "print 4", "global {g@0 = 5, g@1 = 4}"],
            ],
        )

    def test_a_line_of_the_trace_stays_short(self):
        many = "".join(f"int g{number};" for number in range(500))
        lines = self.run_source(many + ENDLESS, "--trace", "--max-steps", 5000).stderr.splitlines()
        self.assertRegex(lines[500], r"g15@15 = 0, …\} \| … 496 more … \| f \{n@500 = 496\}( \| f \{[^}]*\}){3}$")

    def test_the_step_limit_is_exact(self):
        steps = report("--interpret", FAC)["steps"]
        for limit, status in [(0, "step-limit"), (steps - 1, "step-limit"), (steps, "halted")]:
            result = report("--interpret", FAC, "--max-steps", limit)
            self.assertEqual((result["status"], result["steps"]), (status, limit))
        for endless in ["for (;;);", "while (1) {}", "l: goto l;", "do continue; while (1);"]:
            result = self.run_source(endless, "--max-steps", 1000)
            self.assertEqual(result.returncode, 124)
            self.assertIn("error: stopped at the limit of 1000 steps\n", result.stderr)

    def test_the_output_limit_on_both_sides(self):
        self.assertEqual(self.run_source("print(12);", "--max-output", 3).returncode, 0)
        result = self.run_source("while (1) print(12);", "--max-output", 4)
        self.assertEqual((result.returncode, result.stdout), (124, "12\n1"))
        self.assertIn("error: stopped at the limit of 4 bytes of output\n", result.stderr)
        self.assertEqual(self.report("while (1) print(12);", "--max-output", 4)["status"], "output-limit")

    def test_output_that_cannot_be_written(self):
        with open("/dev/full", "wb") as full:
            result = run("rcma-run", "--interpret", self.write("a.mc", "while (1) print(1);"), stdout=full)
        self.assertEqual(result.returncode, 73)

    def test_a_fault_is_reported_as_on_the_machine(self):
        source = self.write(
            "a.mc",
            "int g;\nint f(int n) { static int s = 4; int b = s - 4;\n { int c = n; n = c; }\n"
            " { int n = 6;\n  g = n; g %=\n b; }\n int late = 1; return late;\n}\n{ int t = 1; print(t); f(t); }",
        )
        interpreted, compiled = report("--interpret", source), report(source)
        self.assertEqual(list(interpreted), list(compiled))
        for member in ("status", "exit_code", "output", "frames", "diagnostics"):
            self.assertEqual(interpreted[member], compiled[member])
        self.assertEqual(interpreted["frames"][0]["variables"], {"s": "4", "b": "0", "n": "6"})
        self.assertEqual(run("rcma-run", "--interpret", source).stderr, run("rcma-run", source).stderr)

    def test_endless_recursion_is_a_fault(self):
        result = self.report(ENDLESS)
        (fault,) = result["diagnostics"]
        self.assertEqual((result["status"], fault["code"], fault["line"]), ("fault", "stack-overflow", 2))
        self.assertEqual(len(result["frames"]), 100)
        self.assertRegex(
            self.run_source(ENDLESS, "--memory", 2000).stderr,
            r"(?s)a.mc:2:9: error: the stack is full.*more calls.*in f\(n = 0\) at a.mc:2\n  in top level at a.mc:4\n$",
        )

    def test_waiting_operands_count_as_memory(self):
        result = self.report(f"int f() {{ return f(){' + 1' * 20000}; }} f();", "--memory", 1000000)
        self.assertEqual((result["diagnostics"][0]["code"], len(result["frames"])), ("stack-overflow", 51))

    def test_memory_is_given_back_and_may_be_too_small(self):
        source = "int a, b, c; int f(int n) { return n; } while (a < 1000) a = f(a + 1);"
        self.assertEqual(self.run_source(source, "--memory", 30).returncode, 0)
        result = self.run_source(source, "--memory", 2)
        self.assertEqual(result.returncode, 70)
        self.assertIn("error: the memory is too small for the program to start", result.stderr)

    def test_deep_recursion_and_long_flat_code(self):
        self.assert_prints("int f(int n) { if (n == 0) return 0; return 1 + f(n - 1); } print(f(100000));", 100000)
        self.assert_prints(f"int x = 1; print({'+'.join('x' * 50000)}); print({'&&'.join('x' * 50000)});", 50000, 1)
        chain = "".join(f"if (x == {number}) l{number}: print({number}); else " for number in range(5000))
        self.assert_prints(f"int x = 4999; {chain} ; if (x-- == 4999) goto l4998;", 4999, 4998)

    def test_what_it_cannot_take_is_named(self):
        message = "unsupported: the interpreter cannot take the library function 'putchar'"
        hint = "hint: it takes MC with 'int' as the only type, and without the library; the R-CMa takes this"
        result = self.report("print(1);\nputchar(65);")
        (error,) = result["diagnostics"]
        self.assertEqual((result["status"], result["exit_code"], result["output"]), ("error", 65, ""))
        self.assertEqual((f"{error['code']}: {error['message']}", error["line"]), (message, 2))
        self.assertEqual(f"hint: {error['notes'][0]['message']}", hint)

    def test_each_case_in_mc_runs_as_on_the_machine_or_is_refused(self):
        compared = 0
        for path in sources_in("tests/cases"):
            if path.suffix != ".mc" or "// flags" in path.read_text() or path.parent.name == "check":
                continue
            with self.subTest(str(path.relative_to(ROOT))):
                interpreted, compiled = report("--interpret", path), report(path)
                if "unsupported" in (each["code"] for each in interpreted["diagnostics"]):
                    continue
                compared += 1
                for member in ("status", "exit_code", "output", "diagnostics"):
                    self.assertEqual(interpreted[member], compiled[member])
        self.assertGreater(compared, 15)
