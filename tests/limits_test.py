"""Every limit on both sides. Each run is capped at 2 GiB and 5 seconds of processor time, as a grader might."""

import resource

from support import IS_SANITIZED, Case, run

MIB = 1 << 20


def cap(memory=2048 * MIB):
    # The sanitizers reserve terabytes of addresses, and are several times slower.
    if not IS_SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        resource.setrlimit(resource.RLIMIT_CPU, (5, 5))


def in_main(statements, before=""):
    return f"{before}\nint main(void) {{ int x = 0; {statements} return x; }}"


NESTINGS = {
    "parentheses": lambda n: in_main("x = " + "(" * n + "0" + ")" * n + ";"),
    "blocks": lambda n: in_main("{" * n + "}" * n),
    "unary operators": lambda n: in_main("x = " + "- " * n + "x;"),
    "casts": lambda n: in_main("x = " + "(int)" * n + "x;"),
    "sizeof": lambda n: in_main("x = 0 * " + "sizeof " * n + "x;"),
    "assignments": lambda n: in_main("x = " * n + "0;"),
    "conditionals": lambda n: in_main("x = " + "1 ? " * n + "0" + " : 1" * n + ";"),
    "calls": lambda n: in_main("x = " + "f(" * n + "0" + ")" * n + ";", "int f(int a) { return a; }"),
    "indices": lambda n: in_main("x = " + "a[" * n + "0" + "]" * n + ";", "int a[1];"),
    "members": lambda n: in_main("x = s.p" + "->p" * n + " != &s;", "struct s { struct s *p; } s = {&s};"),
    "ifs": lambda n: in_main("if (x) " * n + ";"),
    "loops": lambda n: in_main("while (x) " * n + ";"),
    "switches": lambda n: in_main("switch (x) " * n + ";"),
    "declarators": lambda n: in_main("", "int " + "(" * n + "a" + ")" * n + ";"),
    "pointers": lambda n: in_main("", "int " + "*" * n + "a;"),
    "array ranks": lambda n: in_main("", "int a" + "[1]" * n + ";"),
    "typedef chains": lambda n: in_main(
        f"t{n} a;", "typedef int t0;" + "".join(f"typedef t{k} t{k + 1}[1];" for k in range(n))
    ),
    "struct chains": lambda n: in_main(
        f"struct s{n} a = {{0}};",
        "struct s0 { int a; };" + "".join(f"struct s{k + 1} {{ struct s{k} a; }};" for k in range(n)),
    ),
    "structs": lambda n: in_main("", "struct { " * n + "int a;" + "} a;" * n),
    "parameters": lambda n: in_main("", "int f" + "(int (*)" * (n // 3) + "(void)" + ")" * (n // 3) + ";"),
    "initialisers": lambda n: in_main("", "int a" + "[1]" * min(n, 240) + " = " + "{" * n + "0" + "}" * n + ";"),
    "macro arguments": lambda n: in_main("x = " + "F(" * n + "0" + ")" * n + ";", "#define F(a) a"),
    "#if conditions": lambda n: "#if " + "(" * n + "1" + ")" * n + "\n" + in_main("") + "\n#endif",
}

FLAT = {
    "sum": in_main("x = " + "1 + " * 50000 + "-50000;"),
    "logic": in_main("x = " + "x && " * 25000 + "x || " * 25000 + "x;"),
    "commas": in_main("x++, " * 50000 + "x = 0;"),
    "constant sum": in_main("x = a - 50000;", "int a = " + "1 + " * 50000 + "0;"),
    "else ifs": in_main("".join(f"if (x == {k + 1}) x = 1; else " for k in range(5000)) + "x = 0;"),
    "cases": in_main("switch (x) {" + "".join(f"case {k * 7 + 1}: " for k in range(50000)) + "x = 1; }"),
    "labels": in_main("".join(f"goto l{k}; l{k}: ;" for k in range(50000))),
    "statements": in_main("x = x * 2;\n" * 100000),
    "locals": in_main("".join(f"int v{k} = x; x = v{k};" for k in range(50000))),
    "globals": in_main("", "".join(f"int g{k} = {k};" for k in range(100000))),
    "functions": in_main("", "".join(f"int f{k}(int a) {{ return a; }}" for k in range(50000))),
    "members": in_main(
        "".join(f"x += s.m{k};" for k in range(30000)),
        "struct {" + "".join(f"int m{k};" for k in range(30000)) + "} s;",
    ),
    "enumerators": in_main("", "enum {" + "".join(f"e{k}," for k in range(100000)) + "};"),
    "elements": in_main("", "int a[] = {" + "1," * 500000 + "};"),
    "strings": in_main("".join(f'x = "s{k}"[0] - 115;' for k in range(50000))),
    "one string": in_main("", "char s[] = " + '"abcdefgh"' * 200000 + ";"),
    "arguments": in_main(
        "f(" + "0," * 20000 + "0);", "void f(" + "".join(f"int p{k}," for k in range(20000)) + "int q) {}"
    ),
    "macros": in_main("", "".join(f"#define M{k} {k}\n" for k in range(200000))),
}


class Limits(Case):
    def attempt(self, text, *flags, name="a.c", program="rcma-run", **options):
        return run(program, self.write(name, text), *flags, preexec_fn=cap, **options)

    def accepts(self, text, *flags, **options):
        result = self.attempt(text, *flags, **options)
        self.assertEqual(result.returncode, 0, result.stderr[:500])
        return result

    def refuses(self, text, cause, *flags, status=65, **options):
        result = self.attempt(text, *flags, **options)
        self.assertEqual(result.returncode, status, result.stderr[:500])
        self.assertRegex(result.stderr, cause)
        self.assertLess(len(result.stderr), 60000)

    def test_nesting(self):
        for name, make in NESTINGS.items():
            with self.subTest(name):
                self.accepts(make(240), "--check")
                self.accepts(make(240), "--emit", "source", program="rcma-cc")
                self.refuses(make(900), "256")
                self.refuses(make(100000), "256|16 MiB")

    def test_nesting_at_the_very_limit(self):
        self.accepts("{" * 256 + "}" * 256, name="a.mc")
        self.refuses("{" * 257 + "}" * 257, "256", name="a.mc")

    def test_long_flat_code_is_not_nesting(self):
        for name, text in FLAT.items():
            with self.subTest(name):
                self.accepts(text, "--check", "--json", "--draw", self.folder / "a.svg")
                self.accepts(text)
                for phase in ("asm", "ast", "dot", "source", "symbols", "derivation"):
                    self.accepts(text, "--emit", phase, "-o", "/dev/null", program="rcma-cc")

    def test_size_of_a_source(self):
        for name, text in [("a.c", in_main("")), ("a.mc", "print(1);"), ("a.rcma", "halt")]:
            self.accepts(text.ljust(16 * MIB), name=name)
            self.refuses(text.ljust(16 * MIB + 1), "16 MiB", name=name)
        self.assertEqual(run("rcma-run", "--language", "c", "/dev/zero", preexec_fn=cap).returncode, 65)

    def test_densest_sources(self):
        self.accepts("mark;" * 3000000, name="a.rcma")
        self.accepts(in_main(";" * (15 * MIB)))
        dense = in_main("x=0" + "+x" * MIB + ";")
        self.accepts(dense)
        if not IS_SANITIZED:
            result = run("rcma-run", self.write("a.c", dense), preexec_fn=lambda: cap(200 * MIB))
            self.assertEqual(result.returncode, 65)
            self.assertIn("too large to compile in the memory", result.stderr)

    def test_macro_explosions(self):
        def doubling(count, leaf):
            return (
                f"#define M0 {leaf}\n"
                + "".join(f"#define M{k + 1} M{k} M{k}\n" for k in range(count))
                + in_main(f"M{count}")
            )

        self.accepts(doubling(16, "x = 0;"))
        self.refuses(doubling(60, "x = 0;"), "16 MiB")
        self.refuses(doubling(60, ""), "16 MiB")
        self.refuses("#define D(a) a a\n" + in_main("D(" * 60 + ";" + ")" * 60), "16 MiB")
        self.refuses("#define P(a) a##a\n#define Q(a) P(a)\n" + in_main("Q(" * 60 + "x" + ")" * 60), "16 MiB")

    def test_include_explosions(self):
        self.refuses('#include "a.c"\n#include "a.c"', "256")
        for k in range(40):
            self.write(f"{k}.h", f'#include "{k + 1}.h"\n' * 2)
        self.write("40.h", "")
        self.accepts('#include "30.h"' + in_main(""))
        self.refuses('#include "0.h"' + in_main(""), "16 MiB")

    def test_register_numbers(self):
        self.accepts(
            "loadc R1000000 1; move R-1000000 R1000000; saveloc R1 R1000000", "--json", "--check", name="a.rcma"
        )
        for register in ("R1000001", "R-1000001", "R" + "9" * 50):
            self.refuses(f"loadc {register} 1", "1,?000,?000", name="a.rcma")
        self.assertEqual(run("rcma-cc", "--fragment", "1", "--first", 1000000).returncode, 0)
        self.assertEqual(run("rcma-cc", "--fragment", "1 + 1", "--first", 1000000).returncode, 65)

    def test_huge_arrays_and_literals(self):
        self.accepts(in_main("a[15999999] = 1;", "int a[16000000];"), "--check")
        self.refuses(in_main("", "int a[17000000];"), "memory", status=70)
        self.refuses(in_main("int a[17000000]; a[0] = 1;"), "stack", status=70)
        self.refuses(in_main("int n = 2000000000; int a[n]; a[0] = 1;"), "stack", status=70)
        self.refuses(in_main("", "int a[1000000][1000000][1000000][1000000];"), "limit")
        self.refuses(in_main("", "int a[] = {[900000000] = 1};"), "memory", status=70)
        self.refuses(".zero 99999999999", "1073741823|limit", name="a.rcma")
        self.accepts(in_main("x = 18446744073709551615u == 0;"))
        self.refuses(in_main("x = 18446744073709551616;"), "too large")
        self.refuses(in_main("x = " + "9" * MIB + ";"), "too large")

    def test_printf_widths_and_endless_output(self):
        header = "#include <stdio.h>"
        self.assertEqual(len(self.accepts(in_main('printf("%1000000d", 1);', header)).stdout), 1000000)
        self.refuses(in_main('printf("%2000000000d", 1);', header), "limit", "--max-output", 1000, status=124)
        self.refuses(in_main('printf("%2000000000d%.2000000000d", 1, 1);', header), "longer than an int", status=70)
        self.refuses(in_main('char s[9]; sprintf(s, "%2000000000d", 1);', header), "end of memory", status=70)
        self.assertEqual(self.attempt(in_main('for (;;) printf("%999d", x);', header), "--json").returncode, 124)

    def test_full_heap_and_stack(self):
        self.accepts(in_main("while (malloc(1)) {}", "#include <stdlib.h>"))
        self.accepts(in_main("while (malloc(100)) {}", "#include <stdlib.h>"), "--check")
        self.refuses("int main(void) { return main(); }", "stack is full", "--check", status=70)

    def test_diagnostics_stay_short(self):
        self.refuses(in_main(" " * MIB + "y" * MIB + ";"), "not declared")
        self.refuses(in_main("@ y; " * 200000), "limit of 100 errors")
        self.refuses(
            in_main("".join(f"int v{k};" for k in range(50000)) + "".join(f"w{k};" for k in range(50000))),
            "limit of 100 errors",
        )
        self.refuses("jump nowhere\nbogus\n" * 200000, "limit of 100 errors", name="a.rcma")
