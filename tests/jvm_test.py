"""--emit jasmin: the listings of Boillat's text, the JVM's limits, and runs on a real JVM."""

import re
import subprocess

from differential.jvm import Ending, run_classes
from differential.mc_generator import generate_mc
from differential.targets import JVM_FORMS, disagreements
from support import BUILD, ROOT, Case, run

FACTORIAL = "int f(int n) { if (n == 0) { return 1; } else { return n * f(n-1); } }\nprint(f(7));"
PRINT_STREAM = "getstatic java/lang/System/out Ljava/io/PrintStream;"
PRINTLN = "invokevirtual java/io/PrintStream/println(I)V"


def flat(text):
    """A listing on one line, as the templates are written."""
    return "; ".join(line.strip() for line in text.strip().split("\n")).replace(":;", ":")


def numbered(template, count, separator=" "):
    return separator.join(template.replace("#", str(number)) for number in range(count))


class JvmCase(Case):
    def jasmin(self, source, *flags, name="a.mc"):
        result = run("rcma-cc", "--emit", "jasmin", *flags, self.write(name, source))
        self.assertEqual(result.returncode, 0, result.stderr[:500])
        return result.stdout

    def fragment(self, text, *flags, variables="a=1,b=2"):
        result = run("rcma-cc", "--emit", "jasmin", "--fragment", text, "--env", variables, *flags)
        self.assertEqual(result.returncode, 0, result.stderr)
        return flat(result.stdout)

    def assert_endings(self, endings):
        """Each source must end as given, in each form of the code."""
        trials = [(source, flags) for source in endings for flags in JVM_FORMS.values()]
        for (source, flags), got in zip(trials, run_classes([self.jasmin(text, *flags) for text, flags in trials])):
            with self.subTest(source[:80], flags=flags):
                self.assertEqual(got, endings[source])

    def assert_agreement(self, sources, checks_limits=True):
        paths = [self.write(f"{number}.mc", source) for number, source in enumerate(sources)]
        self.assertEqual(disagreements(BUILD, paths, checks_limits=checks_limits), {})


class Listings(JvmCase):
    def method(self, text, signature):
        return flat(re.search(rf"(?s)\.method public (?:static )?{re.escape(signature)}\n(.*?)\.end method", text)[1])

    def test_the_layout_of_the_class(self):
        text = self.jasmin("int i = 22; int j;\n" + FACTORIAL)
        self.assertEqual(
            [line for line in text.split("\n") if line.startswith(".") and line != ".end method"],
            [
                ".source a.mc",
                ".class public utg/mcc/bytecode/A",
                ".super java/lang/Object",
                ".implements java/lang/Runnable",
                ".field static i I = 22",
                ".field static j I",
                ".method public <init>()V",
                ".method public static f(I)I",
                ".method public static exec()V",
                ".method public static main([Ljava/lang/String;)V",
                ".method public run()V",
            ],
        )
        self.assertEqual(
            self.method(text, "<init>()V"),
            ".limit locals 1; .limit stack 1; aload_0; invokespecial java/lang/Object/<init>()V; return",
        )

    def test_the_factorial(self):
        """Boillat's count would give f a stack of 4."""
        text = self.jasmin(FACTORIAL)
        self.assertEqual(
            self.method(text, "f(I)I"),
            "iload 0; ldc 0; isub; ifeq L3; iconst_0; goto L4; L3: iconst_1; L4: ifeq L1; ldc 1; goto L0; goto L2; "
            "L1: iload 0; iload 0; ldc 1; isub; invokestatic utg/mcc/bytecode/A/f(I)I; imul; goto L0; "
            "L2: L0: ireturn; .limit locals 1; .limit stack 3",
        )
        self.assertEqual(
            self.method(text, "exec()V"),
            f"{PRINT_STREAM}; ldc 7; invokestatic utg/mcc/bytecode/A/f(I)I; {PRINTLN}; return; "
            ".limit locals 0; .limit stack 2",
        )

    def test_the_factorial_as_jumping_code(self):
        self.assertEqual(
            self.method(self.jasmin(FACTORIAL, "-O"), "f(I)I"),
            "iload 0; ldc 0; isub; ifeq L1; goto L2; L1: ldc 1; goto L0; goto L3; "
            "L2: iload 0; iload 0; ldc 1; isub; invokestatic utg/mcc/bytecode/A/f(I)I; imul; goto L0; "
            "L3: L0: ireturn; .limit locals 1; .limit stack 3",
        )

    def test_the_six_assignments_of_example_b34(self):
        """The text has `.limit stack 3`, which is one more than the code needs."""
        self.assertEqual(
            self.fragment("x = 1; x = x * 2; y = 3; z = x * y + 2; t = 3; t = z * z;", variables="x=1,y=2,z=3,t=4"),
            "ldc 1; istore 1; iload 1; ldc 2; imul; istore 1; ldc 3; istore 2; iload 1; iload 2; imul; ldc 2; iadd; "
            "istore 3; ldc 3; istore 4; iload 3; iload 3; imul; istore 4; .limit locals 5; .limit stack 2",
        )

    def test_the_loop_of_appendix_b39(self):
        """The text has `goto 16`, which does not assemble."""
        source = "i = 100; j = 0; while (i > 0) { j = j + i; i = i - 1; }"
        self.assertEqual(
            self.fragment(source, "--passes", "fall-through,loops", variables="i=1,j=2"),
            "ldc 100; istore 1; ldc 0; istore 2; goto L2; L1: iload 2; iload 1; iadd; istore 2; "
            "iload 1; ldc 1; isub; istore 1; L2: iload 1; ifgt L1; .limit locals 3; .limit stack 2",
        )

    def test_the_condition_of_appendix_b310(self):
        """The text has `iconst 0` for `ldc 0`, and `if icmpgt`. Neither assembles."""
        source = "i = 100; j = 0; if (i > 0 && j <= 50) { j = j + i; } else { j = j - i; }"
        self.assertEqual(
            self.fragment(source, "--passes", "fall-through", variables="i=1,j=2"),
            "ldc 100; istore 1; ldc 0; istore 2; iload 1; ifle L1; iload 2; ldc 50; if_icmpgt L1; "
            "iload 2; iload 1; iadd; istore 2; goto L2; L1: iload 2; iload 1; isub; istore 2; L2: "
            ".limit locals 3; .limit stack 2",
        )

    def test_each_template(self):
        """L0 is the label for `return`."""
        for source, flags, code in [
            ("a + b", [], "iload 1; iload 2; iadd"),
            ("a && b", [], "iload 1; ifeq L2; iload 2; ifeq L2; iconst_1; goto L1; L2: iconst_0; L1:"),
            ("a || b", [], "iload 1; ifne L2; iload 2; ifne L2; iconst_0; goto L1; L2: iconst_1; L1:"),
            ("a == b", [], "iload 1; iload 2; isub; ifeq L1; iconst_0; goto L2; L1: iconst_1; L2:"),
            ("a > b", [], "iload 1; iload 2; if_icmpgt L1; iconst_0; goto L2; L1: iconst_1; L2:"),
            ("if (a) b = 1;", [], "iload 1; ifeq L1; ldc 1; istore 2; goto L2; L1: L2:"),
            ("while (a) a = b;", [], "L1: iload 1; ifeq L2; iload 2; istore 1; goto L1; L2:"),
            ("f(a, b);", [], "iload 1; iload 2; invokestatic utg/mcc/bytecode/A/f(II)I; pop"),
            ("return -a;", [], "iload 1; ineg; goto L0; L0: ireturn"),
            ("while (a) a = b;", ["-O"], "L1: iload 1; ifne L3; goto L2; L3: iload 2; istore 1; goto L1; L2:"),
            ("if (!a) ;", ["-O"], "iload 1; ifne L2; goto L1; L1: goto L3; L2: L3:"),
            ("if (a && b) ;", ["-O"], "iload 1; ifne L4; goto L2; L4: iload 2; ifne L1; goto L2; L1: goto L3; L2: L3:"),
            ("if (a || b) ;", ["-O"], "iload 1; ifne L1; goto L4; L4: iload 2; ifne L1; goto L2; L1: goto L3; L2: L3:"),
        ]:
            with self.subTest(source, flags=flags):
                self.assertEqual(re.sub(r";? \.limit.*", "", self.fragment(source, *flags)), code)

    def test_prints_do_not_raise_the_limit(self):
        text = self.jasmin("int x; print(x); print(x); print(x); print(x);")
        self.assertTrue(self.method(text, "exec()V").endswith(".limit stack 2"))

    def test_only_a_local_that_may_be_unset_is_cleared(self):
        text = self.jasmin("int f(int p) { int a; int b; a = 1; if (p) b = 2; return a + b; }")
        self.assertTrue(self.method(text, "f(I)I").startswith("iconst_0; istore 2; ldc 1; istore 1; iload 0;"))


class Runs(JvmCase):
    def test_with_the_commands_of_the_docs(self):
        for name, source, status, output in [
            ("22 größe;.mc", FACTORIAL, 0, "5040\n"),
            ("-1.mc", "int größe = 3; print(größe); return 300;", 44, "3\n"),
            ("a.mc", "int zero; print(1); print(1 / zero);", 70, "1\n"),
        ]:
            with self.subTest(name):
                self.write("A.j", self.jasmin(source, name=name))
                subprocess.run(["jasmin", "-d", ".", "A.j"], cwd=self.folder, check=True, capture_output=True)
                ran = subprocess.run(["java", "utg.mcc.bytecode.A"], cwd=self.folder, capture_output=True, text=True)
                self.assertEqual((ran.returncode, ran.stdout), (status, output))

    def test_the_examples_and_errata_of_the_text(self):
        self.assert_endings(
            {
                source: Ending(0, "".join(f"{each}\n" for each in printed))
                for source, printed in {
                    FACTORIAL: [5040],
                    "int x; x = 1; if (x == 1) { int x; x = 2; print(x); } print(x);": [2, 1],
                    "int g; int f() { g = 5; return 0; } g = 1; f(); print(g);": [5],
                    "int i; int j; i = 100; j = 0; while (i > 0) { j = j + i; i = i - 1; } print(j);": [5050],
                    "int i = 100, j = 0; if (i > 0 && j <= 50) j = j + i; else j = j - i; print(j);": [100],
                    "int x, y, z, t; x = 1; x = x * 2; y = 3; z = x * y + 2; t = 3; t = z * z;"
                    "print(x); print(y); print(z); print(t);": [2, 3, 8, 64],
                    "int f(int n) { if (n <= 1) return (1); else return(n*f(n-1)); } print(f(3));": [6],
                    "int f(int n) { if (n <= 0) { return 1; } else { return n * f(n - 1); } } print(f(7));": [5040],
                    "print(2147483647 > -1); if (-2147483648 < 1) print(1);": [1, 1],
                    "if (!(1 == 1)) print(1); else print(2);": [2],
                    "int x; if (x) print(1); else print(2); print(x < 1 && !x);": [2, 1],
                    "int f(int n) { if (n) return 7; } print(f(1)); print(f(0));": [7, 0],
                    "int f(int n) { int x; if (n) x = 4; return x; } print(f(1)); print(f(0));": [4, 0],
                }.items()
            }
        )

    def test_the_gallery(self):
        gallery = sorted((ROOT / "programs").glob("*.mc"))
        self.assertGreater(len(gallery), 10)
        self.assertEqual(disagreements(BUILD, gallery), {})

    def test_generated_programs(self):
        self.assert_agreement([generate_mc(seed) for seed in range(20)])

    def test_corners_of_the_language(self):
        self.assert_agreement(
            [
                "",
                "#include <stdio.h>\n#include <stdlib.h>\n#include <limits.h>\n#include <errno.h>\nprint(INT_MIN);",
                "int f() { return 1; }",
                "void main() { print(1); return; }",
                "int main() { print(1); }",
                "int f() { print(2); return 3; } int g = f(); int main() { return g; }",
                "int main(int n) { return n; } void exec() { print(1); } void run() { exec(); } run(); print(main(2));",
                "int pop, pop$, pop$$2, $a, f$x; int f() { static int x = 7; { static int x = 8; x++; } return x; }"
                "pop = 1; pop$ = 2; pop$$2 = 3; $a = 4; print(f() + pop + pop$ * pop$$2 * $a + f$x); { static int s; }",
                f"int {'n' * 70000}a = 1, {'n' * 70000}b = 2; print({'n' * 70000}a - {'n' * 70000}b);",
                "enum { A = 3 }; typedef int t; const t c = 4; t e = {}, f = {5};"
                "{ t g = {}; print(A + c + e + f + g); }",
                "int f(void); int f(void) { extern int g; return g; } int g = EOF; print(f());",
                "print(-2147483648 / -1); print(-2147483648 % -1); print(-7 % 2); print(1 << 33); print(-8 >> -1);",
                "for (int i = 0; i < 9; i++)"
                "switch (i) { case 1 ... 3: print(1); case 5: continue; default: print(0); }",
                "switch (2147483647) { case 2147483646: print(0); case 2147483647: print(1); } switch (1) { }"
                "switch (-2147483648) { case -2147483648: print(2); case -2147483647: print(3); }",
                "int n = 5; switch (n % 2) { case 0: do { print(n); case 1: print(-n); } while ((n -= 2) > 0); }",
                "void p() { print(1); } void q() { return p(); } 1 ? p() : q(); (void)0; q(), p();",
                "int f(int n) { while (1) if (n++ > 3) return n; } print(f(0)); return;",
                "int f(int n) { if (n == 0) return 0; return 1 + f(n - 1); } print(f(1000000));",
            ]
        )

    def test_endless_recursion(self):
        text = self.jasmin("int f(int n) { return f(n + 1) + 1; } print(1); f(0);")
        self.assertEqual(run_classes([text]), [Ending(70, "1\n")])

    def test_every_word_of_jasmin_can_be_a_name(self):
        """The words come from the assembler's own classes."""
        command = ["javap", "-p", "-c", "-cp", "/usr/share/java/jasmin-sable.jar"]
        listing = subprocess.run([*command, "jasmin.ReservedWords", "jasmin.InsnInfo"], capture_output=True, text=True)
        words = set(re.findall(r"// String (\w+)$", listing.stdout, re.MULTILINE))
        words -= {"return", "goto", "switch", "default", "static", "enum", "volatile"}
        self.assertGreater(len(words), 200)
        self.assert_agreement(
            ["".join(f"int {word} = 1; int {word}() {{ return {word}; }} print({word}());\n" for word in words)],
            checks_limits=False,
        )


class Limits(JvmCase):
    def errors(self, source, *flags, name="a.mc"):
        result = run("rcma-cc", "--emit", "jasmin", *flags, name, cwd=self.write(name, source).parent)
        self.assertEqual((result.returncode, result.stdout), (65, ""))
        return re.findall(r"(?m)^a\.m?c:(\d+:\d+): (error: .*)", result.stderr)

    def test_large_methods_that_fit(self):
        body = "x = x + 1; " * 6000
        self.assert_agreement(
            [
                f"int f(int x) {{ while (x < 20000) {{ if (x != 6000 && x >= 0) {{ {body} }} else x++; }} return x; }}"
                "print(f(0));",
                f"int f(int x) {{ do {{ switch (x) {{ case 0: {body} }} x++; }} while (x < 6003); return x; }}"
                "print(f(0));",
                f"int f({numbered('int p#', 255, ',')}) {{ return p254; }} print(f({numbered('#', 255, ',')}));",
                f"{{ {numbered('int v# = 100#;', 3000)} print(v0 + v2999); }}",
                f"int f() {{ {numbered('int v#;', 65535)} v65534 = 3; return v65534; }} print(f());",
                f"int x = 1; print({' + '.join(['x'] * 16000)});",
                f"int x = 1500; {numbered('if (x == #) print(#); else', 1800)} print(-1);",
                f"{numbered('int g# = 1#;', 30000)} print(g29999);",
            ],
            checks_limits=False,
        )

    def test_each_limit_is_named(self):
        for source, place, message in [
            (
                f"int f({numbered('int p#', 256, ',')}) {{ return 0; }}",
                "1:5",
                "error: 'f' has 256 parameters, but the JVM allows only 255",
            ),
            (
                f"int f() {{ {numbered('int v#;', 65536)} return v65535; }}",
                "1:5",
                "error: 'f' has 65536 variables, but the JVM allows only 65535",
            ),
            (
                f"int x;\nprint({' + '.join(['x'] * 50000)});",
                "2:1",
                "error: the top level needs up to 200006 bytes of code, but the JVM allows a method only 65535",
            ),
            (
                numbered("int g# = #;", 33000),
                "1:1",
                "error: the names and constants need 66066 entries, but the JVM's constant pool has only 65534",
            ),
        ]:
            with self.subTest(message):
                self.assertEqual(self.errors(source), [(place, message)])

    def test_long_flat_code_is_refused_without_a_crash(self):
        hint = "hint: move a part of it into a function of its own"
        chains = [f"if ({f' {operator} '.join(['x'] * 50000)}) x = 1;" for operator in ("&&", "||", "<", "==", ",")]
        for statement in [*chains, numbered("if (x == #) print(#); else", 5000) + " ;"]:
            for flags in JVM_FORMS.values():
                result = run("rcma-cc", "--emit", "jasmin", *flags, self.write("a.mc", f"int x; {statement}"))
                self.assertEqual(result.returncode, 65)
                self.assertIn(hint, result.stderr)

    def test_what_it_cannot_take_is_named(self):
        for source, place, message in [
            ("double d; d = d + 0.5;", "1:8", "error: the JVM target cannot take the type 'double'"),
            ("print(1 < 2L);", "1:11", "error: the JVM target cannot take the type 'long'"),
            ("char f() { return 1; }", "1:6", "error: the JVM target cannot take the type 'char'"),
            ("struct s { int m; } v; v.m = 1;", "1:21", "error: the JVM target cannot take the type 'struct s'"),
            ("int a[3]; a[0] = 1;", "1:5", "error: the JVM target cannot take an array of the type 'int[3]'"),
            ("void f(int *p) { print(1); }", "1:13", "error: the JVM target cannot take a pointer of the type 'int *'"),
            ("int x; print(*&x);", "1:15", "error: the JVM target cannot take a pointer of the type 'int *'"),
            ('printf("%f", 0.5);', "1:1", "error: the JVM target cannot take the library function 'printf'"),
            ("print(optind);", "1:7", "error: the JVM target cannot take the library variable 'optind'"),
            ("int f() { return !f; }", "1:19", "error: the JVM target cannot take a function as a value"),
            ("int f(int n, ...) { return n; }", "1:6", "error: the JVM target cannot take a function with '...'"),
            ('print(!"a");', "1:8", "error: the JVM target cannot take a string"),
            ("print(!sizeof 1);", "1:8", "error: the JVM target cannot take 'sizeof'"),
            ("print((int){1});", "1:7", "error: the JVM target cannot take a compound literal"),
            ("print(({ 1; }));", "1:7", "error: the JVM target cannot take a statement expression"),
            ("int n = 1; { typedef int t[n++]; }", "1:26", "error: the JVM target cannot take a variable-length array"),
        ]:
            with self.subTest(source):
                self.assertEqual(self.errors(source), [(place, message)])
        self.assertEqual(
            self.errors("int main(void) { return 0; }", name="a.c"),
            [("1:1", "error: the JVM target cannot take a program in C")],
        )
        self.assertEqual([place for place, _ in self.errors("long a;\nchar b;\nlong c;")], ["1:6", "2:6"])
