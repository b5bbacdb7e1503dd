"""The front end's phases as rcma-cc shows them, with the examples of the lecture on names and on typing."""

import re
from xml.etree import ElementTree

from support import Case, run, sources_in

# The lecture calls the declarations V and W (line 3), X and Y (line 6) and Z (line 11).
TABLE_OF_STACKS = """\
// Abstract locations in comments
{
  int a, b; // V, W
  b = 5;
  if (b>3) {
    int a, c; // X, Y
    a = 3;
    c = a + 1;
    b = c;
  } else {
    int c; // Z
    c = a + 1;
    b = c;
  }
  b = a + b;
}
"""
LOCATIONS = {("a", 3): "V", ("b", 3): "W", ("a", 6): "X", ("c", 6): "Y", ("c", 11): "Z"}

GAMMA = """\
struct list { int info; struct list* next; };
int f(struct list* l) { return 1; };
struct { struct list* c;}* b;
int* a[11];
"""

SPECIAL = r"""int puts(const char *);
int main(void) { int x_y = 3; return puts("</text>\\end{x}%$&#") + x_y % 2; }
"""


class Phases(Case):
    def emit(self, kind, name, text, status=0):
        result = run("rcma-cc", self.write(name, text), "--emit", kind)
        self.assertEqual(result.returncode, status, result.stderr)
        return result.stdout

    def lines(self, *arguments, **options):
        return [" ".join(line.split()) for line in self.emit(*arguments, **options).splitlines()]

    def proof(self, declarations, expression, status=0):
        text = f"{declarations}\nint main(void) {{\n{expression};\n}}\n"
        last = self.emit("types", "a.c", text, status).split("\n\n")[-1]
        return [" ".join(line.split()).replace("Γ ⊢ ", "") for line in last.splitlines()[1:]]

    def test_identifiers_are_numbered_as_they_occur(self):
        self.assertEqual(self.lines("scopes", "a.mc", TABLE_OF_STACKS)[:4], ["identifiers", "0 a", "1 b", "2 c"])

    def test_each_use_means_the_top_of_its_stack(self):
        meant = {}
        for line in self.lines("scopes", "a.mc", TABLE_OF_STACKS):
            if use := re.match(r"line (\d+) use \d (\w) is int of line (\d+)", line):
                meant[int(use[1])] = meant.get(int(use[1]), "") + LOCATIONS[use[2], int(use[3])]
        self.assertEqual(meant, {4: "W", 5: "W", 7: "X", 8: "YX", 9: "WY", 12: "ZV", 13: "WZ", 15: "WVW"})

    def test_a_scope_pushes_and_pops(self):
        lines = [line for line in self.lines("scopes", "a.mc", TABLE_OF_STACKS) if re.search("(push|pop) 0", line)]
        self.assertEqual(lines, [
            "line 3 push 0 a [int of line 3 at level 1]",
            "line 6 push 0 a [int of line 6 at level 2; int of line 3 at level 1]",
            "line 10 pop 0 a [int of line 3 at level 1]",
            "line 16 pop 0 a []",
        ])

    def test_a_typedef_name_is_used_on_the_next_line(self):
        text = "typedef struct { int x,y; } point_t;\npoint_t origin;\nint main(void) {}\n"
        self.assertIn("line 2 use 0 point_t is typedef point_t of line 1 at level 0", self.lines("scopes", "a.c", text))

    def test_function_headers_are_visited_before_bodies(self):
        lines = self.lines("scopes", "a.mc", "int f() { return g(); }\nint g() { return 1; }\n")
        self.assertIn("line 1 use 1 g is int (void) of line 2 at level 0", lines)

    def test_an_empty_stack_is_an_undeclared_name(self):
        lines = self.lines("scopes", "a.mc", "{ int x; }\nx = 1;\n", status=65)
        self.assertEqual(lines[-2:], ["line 1 pop 0 x []", "line 2 use 0 x is not declared"])

    def test_prototypes_and_the_library(self):
        lines = self.lines("scopes", "a.c", '#include <stdio.h>\nint main(void);\nint main(void) { puts(""); }\n')
        self.assertEqual(lines[1:3] + lines[4:], [
            "0 main",
            "1 puts",
            "line 2 push 0 main [int (void) of line 2 at level 0]",
            "line 3 again 0 main is int (void) of line 2 at level 0",
            "line 3 use 1 puts is int (const char *) of <stdio.h> at level 0",
        ])

    def test_the_lectures_proof(self):
        self.assertEqual(self.proof(GAMMA, "*a[f(b->c)]+2"), [
            "Op *a[f(b->c)]+2 : int",
            "Deref *a[f(b->c)] : int",
            "Array a[f(b->c)] : int *",
            "Var a : int *[11]",
            "App f(b->c) : int",
            "Var f : int (struct list *)",
            "Struct b->c : struct list *",
            "Deref *b : struct {…}",
            "Var b : struct {…} *",
            "Const 2 : int",
        ])

    def test_each_rule(self):
        declarations = "int i, *p; double d; char c; struct s { long m; } v;"
        for expression, conclusion in {
            "0.5": "Const 0.5 : double",
            "&i": "Ref &i : int *",
            "p[c]": "Array p[c] : int",
            "v.m": "Struct v.m : long",
            "(char) d": "Cast (char) d : char",
            "i * d": "Op i * d : double",
            "c << v.m": "Op c << v.m : int",
            "d < i": "Op d < i : int",
            "!p": "Op !p : int",
            "p + 1": "Ptr p + 1 : int *",
            "p - p": "Ptr p - p : long",
            "c = d": "Assign c = d : char",
            "p++": "Assign p++ : int *",
            "i ? c : d": "Cond i ? c : d : double",
            "d, p": "Comma d, p : int *",
            "sizeof v": "Size sizeof v : unsigned long",
            "(struct s){1}": "Lit (struct s){1} : struct s",
            "({ i++; d; })": "Block ({ i++; d; }) : double",
        }.items():
            with self.subTest(expression):
                text = f"{declarations}\nint main(void) {{\n{expression};\n}}\n"
                self.assertEqual(self.lines("types", "a.c", text)[1].replace("Γ ⊢ ", ""), conclusion)

    def test_a_proof_shows_where_it_fails(self):
        self.assertEqual(self.proof("int i;", "*i + 1", 65),
                         ["Op *i + 1 : ?", "Deref *i : ? fails", "Var i : int", "Const 1 : int"])
        self.assertEqual(self.proof("int f(int); struct s { int m; } v;", "f(v)", 65),
                         ["App f(v) : int fails", "Var f : int (int)", "Var v : struct s"])

    def test_a_long_sum_is_cut(self):
        text = "int x; x = " + " + ".join(["x"] * 30000) + ";"
        lines = self.lines("types", "a.mc", text)
        self.assertLess(len(lines), 50)
        self.assertIn("(premises left out)", "".join(lines))
        self.assertLess(len(self.emit("svg", "a.mc", text)), 2_000_000)
        self.assertEqual(len(self.lines("scopes", "a.mc", text)), 30005)

    def test_the_users_text_stays_text(self):
        wanted = r'"</text>\\end{x}%$&#"'
        picture = ElementTree.fromstring(self.emit("svg", "a.c", SPECIAL))
        self.assertIn(wanted, [element.text for element in picture.iter()])
        for kind in ("tikz", "proofs"):
            with self.subTest(kind):
                self.write("a.tex", self.emit(kind, "a.c", SPECIAL))
                text = "".join(self.pdf_text("a"))
                self.assertIn(wanted, text)
                self.assertIn("x_y", text)

    def test_the_flow_graph_of_a_loop(self):
        dot = self.emit("cfg", "a.mc", "int f(int n) { while (n > 0) n = n - 2; return n; }")
        blocks = dict(re.findall(r'(f0b\d+) \[label="L(.*)"\]', dot))
        edges = {(caption, blocks[to]) for to, caption in re.findall(r'f0b\d+ -> (\w+)(?: \[label="(.*)"\])?;', dot)}
        for caption, code in (("true", "n - 2"), ("false", "return n"), ("", "n > 0")):
            self.assertTrue(any(caption == each and code in block for each, block in edges), dot)

    def test_every_program_with_errors_has_its_phases(self):
        for path in sources_in("tests/cases/errors"):
            if path.suffix == ".rcma":
                continue
            for kind in ("scopes", "types", "svg"):
                with self.subTest(path=path.name, kind=kind):
                    self.assertIn(run("rcma-cc", path, "--emit", kind).returncode, (0, 65))
