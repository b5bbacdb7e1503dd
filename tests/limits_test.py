"""Every limit on both sides, with the whole of each message. Each run is capped at 2 GiB, as a grader might.

No check here depends on the machine's speed. A hang is caught by a cap on processor time that is forty times what
the slowest input needs on a modest machine. Work that grows quadratically is caught by a second cap, which is a
multiple of the time that this build takes for a plain program on this machine.
"""

import json
import math
import resource
import signal

from support import IS_SANITIZED, Case, run

MIB = 1 << 20
SECONDS_FOR_A_HANG = 100


def capped(memory=2048 * MIB, seconds=SECONDS_FOR_A_HANG):
    """The options for `run` that set the caps."""

    def set_caps():
        # The sanitizers reserve terabytes of addresses.
        if not IS_SANITIZED:
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

    return {"preexec_fn": set_caps, "timeout": None}


def seconds_used_by_children():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def in_main(statements, before=""):
    return f"{before}\nint main(void) {{ int x = 0; {statements} return x; }}"


# For each error, the programs that get it when they are nested too deeply.
NESTINGS = {
    "limit: brackets are nested deeper than the nesting limit of 256": {
        "parentheses": lambda n: in_main("x = " + "(" * n + "0" + ")" * n + ";"),
        "calls": lambda n: in_main("x = " + "f(" * n + "0" + ")" * n + ";", "int f(int a) { return a; }"),
        "indices": lambda n: in_main("x = " + "a[" * n + "0" + "]" * n + ";", "int a[1];"),
        "declarators": lambda n: in_main("", "int " + "(" * n + "a" + ")" * n + ";"),
        "structs": lambda n: in_main("", "struct { " * n + "int a;" + "} a;" * n),
        "parameters": lambda n: in_main("", "int f" + "(int (*)" * (n // 3) + "(void)" + ")" * (n // 3) + ";"),
        "#if conditions": lambda n: "#if " + "(" * n + "1" + ")" * n + "\n" + in_main("") + "\n#endif",
        "initialisers": lambda n: in_main("", "int a" + "[1]" * min(n, 240) + " = " + "{" * n + "0" + "}" * n + ";"),
    },
    "limit: statements are nested deeper than the nesting limit of 256": {
        "blocks": lambda n: in_main("{" * n + "}" * n),
        "ifs": lambda n: in_main("if (x) " * n + ";"),
        "loops": lambda n: in_main("while (x) " * n + ";"),
        "switches": lambda n: in_main("switch (x) " * n + ";"),
    },
    "limit: operators are nested deeper than the nesting limit of 256": {
        "unary operators": lambda n: in_main("x = " + "- " * n + "x;"),
        "casts": lambda n: in_main("x = " + "(int)" * n + "x;"),
        "sizeof": lambda n: in_main("x = 0 * " + "sizeof " * n + "x;"),
        "assignments": lambda n: in_main("x = " * n + "0;"),
        "conditionals": lambda n: in_main("x = " + "1 ? " * n + "0" + " : 1" * n + ";"),
        "members": lambda n: in_main("x = s.p" + "->p" * n + " != &s;", "struct s { struct s *p; } s = {&s};"),
        "#if operators": lambda n: "#if 1 | " + "- " * n + "1\n" + in_main("") + "\n#endif",
    },
    "limit: types are nested deeper than the nesting limit of 256": {
        "pointers": lambda n: in_main("", "int " + "*" * n + "a;"),
        "array ranks": lambda n: in_main("", "int a" + "[1]" * n + ";"),
        "typedef chains": lambda n: in_main(
            f"t{n} a;", "typedef int t0;" + "".join(f"typedef t{k} t{k + 1}[1];" for k in range(n))
        ),
        "struct chains": lambda n: in_main(
            f"struct s{n} a = {{0}};",
            "struct s0 { int a; };" + "".join(f"struct s{k + 1} {{ struct s{k} a; }};" for k in range(n)),
        ),
    },
    "limit: macro arguments are nested deeper than the limit of 256": {
        "macro arguments": lambda n: in_main("x = " + "F(" * n + "0" + ")" * n + ";", "#define F(a) a"),
    },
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


EXPANDS_TOO_FAR = "limit: the source is larger than the limit of 16 MiB after macro expansion"


class Limits(Case):
    def attempt(self, text, *flags, name="a.c", program="rcma-run", **caps):
        self.write(name, text)
        return run(program, name, *flags, cwd=self.folder, **capped(**caps))

    def accepts(self, text, *flags, **options):
        result = self.attempt(text, *flags, **options)
        self.assertEqual(result.returncode, 0, result.stderr[:500])
        return result

    def refuses(self, text, error, *flags, status=65, **options):
        """The program gets just that error, which is given as "code: message"."""
        result = self.attempt(text, "--json", *flags, **options)
        self.assertEqual(result.returncode, status, result.stderr[:500])
        errors = [each for each in json.loads(result.stdout)["diagnostics"] if each["severity"] == "error"]
        self.assertEqual([f"{each['code']}: {each['message']}" for each in errors], [error])

    def complains_briefly(self, text, ending, *flags, status=65, **options):
        """What the program prints for a person is short, and has a line with that ending."""
        result = self.attempt(text, *flags, **options)
        self.assertEqual(result.returncode, status, result.stderr[:500])
        self.assertIn(f": {ending}\n", result.stderr)
        self.assertLess(len(result.stderr), 60000)

    def test_the_cap_stops_a_run_that_never_ends(self):
        result = self.attempt("A: jump A", "--max-steps", 10**18, name="a.rcma", seconds=1)
        self.assertEqual(result.returncode, -signal.SIGKILL)

    def test_nesting(self):
        for error, programs in NESTINGS.items():
            for name, make in programs.items():
                with self.subTest(name):
                    self.accepts(make(240), "--check")
                    self.accepts(make(240), "--emit", "source", program="rcma-cc")
                    self.refuses(make(900), error)
                    self.refuses(make(100000), error)

    def test_nesting_at_the_very_limit(self):
        self.accepts("{" * 256 + "}" * 256, name="a.mc")
        self.refuses(
            "{" * 257 + "}" * 257, "limit: statements are nested deeper than the nesting limit of 256", name="a.mc"
        )

    def test_brackets_and_operators_nested_together(self):
        def chains(count):
            members = "(" * count + "s.p" + ")->p->p->p->p->p" * count
            return in_main(f"x = {members} != &s;", "struct s { struct s *p; } s = {&s};")

        self.accepts(chains(200))
        self.refuses(chains(250), "limit: expressions are nested deeper than the nesting limit of 256")

    def test_macros_nested_through_their_definitions(self):
        def chain(count):
            macros = "".join(f"#define M{k + 1} F(M{k})\n" for k in range(count))
            return in_main(f"x = M{count};", "#define F(a) a\n#define M0 0\n" + macros)

        self.accepts(chain(240))
        self.refuses(chain(300), "limit: macro arguments are nested deeper than the nesting limit of 256")

    def test_types_that_grow_exponentially(self):
        def typedefs(count):
            chain = "".join(f"typedef t{k} (*t{k + 1})(t{k}, t{k});" for k in range(count))
            return in_main("", "typedef int t0;" + chain)

        self.accepts(typedefs(8))
        self.refuses(typedefs(12), "limit: this type has more parts than the limit of 65536")

    def seconds_for_linear_work(self):
        """A cap that follows the machine's speed. The slowest of the flat programs needs about a seventh of it."""
        before = seconds_used_by_children()
        self.accepts(in_main("x = x * 2;\n" * 30000), "--check")
        return math.ceil(100 * (seconds_used_by_children() - before))

    def test_long_flat_code_is_not_nesting_and_takes_linear_time(self):
        seconds = self.seconds_for_linear_work()
        for name, text in FLAT.items():
            with self.subTest(name):
                self.accepts(text, "--check", "--json", "--draw", "a.svg", seconds=seconds)
                self.accepts(text, seconds=seconds)
                for phase in ("asm", "ast", "dot", "source", "symbols", "derivation"):
                    self.accepts(text, "--emit", phase, "-o", "/dev/null", program="rcma-cc", seconds=seconds)

    def test_size_of_a_source(self):
        for name, text, error in [
            ("a.c", in_main(""), "no-text: cannot use 'a.c': it is larger than the limit of 16 MiB"),
            ("a.mc", "print(1);", "no-text: cannot use 'a.mc': it is larger than the limit of 16 MiB"),
            ("a.rcma", "halt", "no-text: cannot use 'a.rcma': it is larger than the limit of 16 MiB"),
        ]:
            self.accepts(text.ljust(16 * MIB), name=name)
            self.refuses(text.ljust(16 * MIB + 1), error, name=name)
        self.assertEqual(run("rcma-run", "--language", "c", "/dev/zero", **capped()).returncode, 65)

    def test_densest_sources(self):
        self.accepts("mark;" * 3000000, name="a.rcma")
        self.accepts(in_main(";" * (15 * MIB)))
        dense = in_main("x=0" + "+x" * MIB + ";")
        self.accepts(dense)
        if not IS_SANITIZED:
            self.refuses(
                dense, "limit: this program is too large to compile in the memory that is available", memory=200 * MIB
            )

    def test_macro_explosions(self):
        def doubling(count, leaf):
            return (
                f"#define M0 {leaf}\n"
                + "".join(f"#define M{k + 1} M{k} M{k}\n" for k in range(count))
                + in_main(f"M{count}")
            )

        self.accepts(doubling(16, "x = 0;"))
        self.refuses(doubling(60, "x = 0;"), EXPANDS_TOO_FAR)
        self.refuses(doubling(60, ""), EXPANDS_TOO_FAR)
        self.refuses("#define D(a) a a\n" + in_main("D(" * 60 + ";" + ")" * 60), EXPANDS_TOO_FAR)
        self.refuses("#define P(a) a##a\n#define Q(a) P(a)\n" + in_main("Q(" * 60 + "x" + ")" * 60), EXPANDS_TOO_FAR)

    def test_include_explosions(self):
        self.refuses(
            '#include "a.c"\n#include "a.c"', "limit: #include files are nested deeper than the nesting limit of 256"
        )
        for k in range(40):
            self.write(f"{k}.h", f'#include "{k + 1}.h"\n' * 2)
        self.write("40.h", "")
        self.accepts('#include "30.h"' + in_main(""))
        self.refuses('#include "0.h"' + in_main(""), EXPANDS_TOO_FAR)

    def test_register_numbers(self):
        self.accepts(
            "loadc R1000000 1; move R-1000000 R1000000; saveloc R1 R1000000", "--json", "--check", name="a.rcma"
        )
        for register in ("R1000001", "R-1000001", "R" + "9" * 50):
            self.refuses(
                f"loadc {register} 1", "syntax: this register is beyond the limit of 1,000,000 registers", name="a.rcma"
            )

    def test_huge_arrays(self):
        self.accepts(in_main("a[15999999] = 1;", "int a[16000000];"), "--check")
        for text, fault in [
            (
                in_main("", "int a[17000000];"),
                "stack-overflow: the global variables need 17000000 cells, but memory has only 16777215",
            ),
            (
                in_main("", "int a[] = {[900000000] = 1};"),
                "stack-overflow: the global variables need 900000001 cells, but memory has only 16777215",
            ),
            (
                in_main("int a[17000000]; a[0] = 1;"),
                "stack-overflow: the stack has room for 16777213 more cells, but 17000000 are needed",
            ),
            (
                in_main("int n = 2000000000; int a[n]; a[0] = 1;"),
                "stack-overflow: the stack has room for 16777213 more cells, but 2000000000 are needed",
            ),
        ]:
            self.refuses(text, fault, status=70)

    def test_more_cells_than_any_memory_has(self):
        two_halves = "int a[600000000], b[600000000];"
        self.refuses(
            in_main("", two_halves), "limit: the global variables are larger than the limit of 1073741823 cells"
        )
        self.refuses(
            in_main(two_halves), "limit: this function's variables are larger than the limit of 1073741823 cells"
        )
        self.refuses(
            in_main("", "int a[1000000][1000000][1000000][1000000];"),
            "limit: this array is larger than the limit of 1073741823 cells",
        )
        self.refuses(".zero 99999999999", "limit: the data exceeds the limit of 1073741823 cells", name="a.rcma")

    def test_huge_literals(self):
        self.accepts(in_main("x = 18446744073709551615u == 0;"))
        self.refuses(
            in_main("x = 18446744073709551616;"), "syntax: '18446744073709551616' is too large for any integer type"
        )
        self.refuses(in_main("x = " + "9" * MIB + ";"), f"syntax: '{'9' * 59}…' is too large for any integer type")

    def test_printf_widths_and_endless_output(self):
        header = "#include <stdio.h>"
        self.assertEqual(len(self.accepts(in_main('printf("%1000000d", 1);', header)).stdout), 1000000)
        self.complains_briefly(
            in_main('printf("%2000000000d", 1);', header),
            "error: stopped at the limit of 1000 bytes of output",
            "--max-output=1000",
            status=124,
        )
        self.refuses(
            in_main('printf("%2000000000d%.2000000000d", 1, 1);', header),
            "abort: printf: the text is longer than an int can count",
            status=70,
        )
        self.refuses(
            in_main('char s[9]; sprintf(s, "%2000000000d", 1);', header),
            "bad-address: sprintf: 2000000001 cells from address 16 reach past the end of memory, "
            "which is cell 16777215",
            status=70,
        )
        self.assertEqual(self.attempt(in_main('for (;;) printf("%999d", x);', header), "--json").returncode, 124)

    def test_full_heap_and_stack(self):
        self.accepts(in_main("while (malloc(1)) {}", "#include <stdlib.h>"))
        self.accepts(in_main("while (malloc(100)) {}", "#include <stdlib.h>"), "--check")
        self.complains_briefly(
            "int main(void) { return main(); }",
            "error: the stack is full; does a recursion never end?",
            "--check",
            status=70,
        )

    def test_diagnostics_stay_short(self):
        too_many = "error: stopped at the limit of 100 errors"
        self.complains_briefly(in_main(" " * MIB + "y" * MIB + ";"), f"error: '{'y' * 59}…' is not declared")
        self.complains_briefly(in_main("@ y; " * 200000), too_many)
        self.complains_briefly(
            in_main("".join(f"int v{k};" for k in range(50000)) + "".join(f"w{k};" for k in range(50000))), too_many
        )
        self.complains_briefly("jump nowhere\nbogus\n" * 200000, too_many, name="a.rcma")
