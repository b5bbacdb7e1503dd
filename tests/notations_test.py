"""--emit postfix and prefix, with the examples of Boillat's calculator and of his front end for MC."""

from support import Case, report, run, sources_in


def fragment(text, emit, variables="a=1,b=2,c=3"):
    result = run("rcma-cc", "--fragment", text, "--env", variables, "--emit", emit)
    assert result.returncode == 0, result.stderr
    return result.stdout.removesuffix("\n")


class Calculator(Case):
    def test_values(self):
        for text, value in [("34", 34), ("34 * 2 + ((3 + 11))", 82), ("(1 + 3) + 2 * (3 + 4) / 5", 6), ("3+4*5", 23)]:
            for flags in ([], ["--interpret"]):
                self.assertEqual(run("rcma-run", *flags, self.write("a.mc", f"print({text});")).stdout, f"{value}\n")

    def test_prefix(self):
        for text, prefix in [
            ("54", "54"),
            ("54+3", "(+ 54 3)"),
            ("54 + 3 * 2 + 7", "(+ (+ 54 (* 3 2)) 7)"),
            ("54 + 3 * (2 + 7) * 33", "(+ 54 (* (* 3 (+ 2 7)) 33))"),
        ]:
            self.assertEqual(fragment(text, "prefix"), prefix)

    def test_postfix(self):
        self.assertEqual(fragment("(1 + 3) + 2 * (3 + 4) / 5", "postfix"), "1 3 + 2 3 4 + * 5 / +")


class Notations(Case):
    def test_each_operator(self):
        for text, postfix, prefix in [
            ("a - -b", "a b neg -", "(- a (neg b))"),
            ("!~+a", "a pos ~ !", "(! (~ (pos a)))"),
            ("a = b += c", "a b c += =", "(= a (+= b c))"),
            ("a++ - --b", "a post++ b pre-- -", "(- (post++ a) (pre-- b))"),
            ("a ? b : c, a", "a b c ?: a ,", "(, (?: a b c) a)"),
            ("f(a, g()) || b", "a g/0 f/2 b ||", "(|| (f a (g)) b)"),
            ("(char)a * 1.5", "a (char) 1.5 *", "(* ((char) a) 1.5)"),
            ('"x\\n"[a]', '"x\\n" a []', '([] "x\\n" a)'),
            ("sizeof a + sizeof(int)", "a sizeof sizeof(int) +", "(+ (sizeof a) sizeof(int))"),
            ("(int[]){a, 2}[0]", "a 2 {}/2 (int[2]) 0 []", "([] ((int[2]) ({} a 2)) 0)"),
        ]:
            with self.subTest(text):
                self.assertEqual((fragment(text, "postfix"), fragment(text, "prefix")), (postfix, prefix))

    def test_a_program_has_a_line_for_each_expression(self):
        source = self.write(
            "a.mc",
            "#include <stdio.h>\nstruct s { int m; } v = {1}, *p = &v;\nint f(int n) {\n"
            " switch (n) { case 1 + 1: break; }\n while (n > 0) n = n - p->m;\n return (*f)(v.m);\n}\nprint(f(7));",
        )
        self.assertEqual(
            run("rcma-cc", "--emit", "postfix", source).stdout.splitlines(),
            [
                "2: v 1 {}/1 =",
                "2: p v addr =",
                "4: n",
                "5: n 0 >",
                "5: n n p ->m - =",
                "6: f deref v .m call/2 return",
                "8: 7 f/1 print",
            ],
        )

    def test_a_long_sum(self):
        source = self.write("a.mc", f"print({'+'.join('1' * 50000)});")
        self.assertEqual(run("rcma-cc", "--emit", "postfix", source).stdout, f"1: 1{' 1 +' * 49999} print\n")
        self.assertEqual(
            run("rcma-cc", "--emit", "prefix", source).stdout, f"1: (print {'(+ ' * 49999}1{' 1)' * 49999})\n"
        )

    def test_all_of_c(self):
        for path in sources_in("tests/like_gcc/language", "tests/dumps"):
            if path.suffix != ".rcma" and run("rcma-cc", path).returncode == 0:
                with self.subTest(path.name):
                    self.assertRegex(run("rcma-cc", "--emit", "postfix", path).stdout, r"\A(\d+: .+\n)+\Z")


class FrontEnd(Case):
    def test_the_six_keywords(self):
        for word in "else if int while return print".split():
            self.assertEqual(report(self.write("a.mc", f"int {word}; {word} = 1;"))["status"], "error", word)

    def test_a_condition_may_stand_wherever_a_value_may(self):
        """The grammar in the text forbids this, but the parser in the text takes it."""
        source = "int x; int f(int a) { return a || 0; } x = 0 || 2 > 1; print(x); print(0 || f(0 || x));"
        self.assertEqual(run("rcma-run", self.write("a.mc", source)).stdout, "1\n1\n")

    def test_the_printer_keeps_the_brackets_that_matter(self):
        printed = run("rcma-cc", "--emit", "source", self.write("a.mc", "print(1-(2-3));")).stdout
        self.assertEqual(printed.strip(), "print(1 - (2 - 3));")

    def test_the_tree_of_a_loop(self):
        self.assertEqual(fragment("while (x < n) { x = x + 1; }", "prefix", "x=1,n=2"), "(< x n)\n(= x (+ x 1))")

    def test_the_three_checks(self):
        for source, found in [
            ("x = 1;", ("error", "undeclared")),
            ("int f(int a) { return a; } print(f());", ("error", "arguments")),
            ("int f() { return 1; print(2); } f();", ("warning", "unreachable")),
        ]:
            diagnostics = report(self.write("a.mc", source))["diagnostics"]
            self.assertEqual([(each["severity"], each["code"]) for each in diagnostics], [found])


class FreeNames(Case):
    def test_a_fragment_needs_no_environment(self):
        result = run("rcma-cc", "--fragment", "a + f(b) * a", "--emit", "postfix")
        self.assertEqual((result.stdout, result.stderr), ("a b f/1 a * +\n", ""))
