"""The course material: derivations, comparisons, pictures and slides. LaTeX is built with pdflatex."""

from xml.etree import ElementTree

from support import FAC, Case, run

SPECIAL = r"""#include <stdio.h>
struct a_b { char *c_d; int n; };
int my_f(char *s_1, struct a_b *p) { return s_1[0] % 2 & (p->n < 3); }
int main(void) {
    struct a_b x_y = {"_%&<\\$#{}^~ü☃"};
    return my_f("</text>\\end{x}%", &x_y) / x_y.n;
}
"""


class Material(Case):
    def test_derivation_unfolds_as_on_the_slides(self):
        text = run(
            "rcma-cc", "--fragment", "x = y + 1", "--env", "x=1,y=2", "--first", 4, "--emit", "derivation"
        ).stdout
        self.assertRegex(
            " ".join(text.split()),
            r"code_R\^4 x = y \+ 1 ρ = code_R\^4 y \+ 1 ρ move R1 R4 "
            r"code_R\^4 y \+ 1 ρ = move R4 R2 loadc R5 1 add R4 R4 R5",
        )

    def compare(self, answer):
        return run(
            "rcma-cc", "--fragment", "while (x) x = x - 1;", "--env", "x=1", "--compare", self.write("a.rcma", answer)
        )

    def test_comparison(self):
        right = "top: move R2 R1; jumpz R2 out\nmove R2 R1; loadc R3 1\nsub R2 R2 R3\nmove R1 R2\njump top\nout:"
        self.assertEqual(self.compare(right).returncode, 0)
        for wrong, explanation in [
            (right.replace("R2 R2 R3", "R2 R3 R2"), r"(?s)a.rcma:3:1.*sub R2 R2 R3.*e1 - e2"),
            (right.replace("jump top", "jump out"), r"(?s)a.rcma:5:1.*while \(c\) s"),
            (right + " halt", "halt"),
            ("move R2 R1", "jumpz"),
        ]:
            result = self.compare(wrong)
            self.assertEqual(result.returncode, 1)
            self.assertRegex(result.stdout, explanation)
        self.assertEqual(self.compare("mov R2 R1").returncode, 65)

    def svg_texts(self, *arguments):
        run("rcma-run", *arguments, "--draw", self.folder / "a.svg")
        return [
            element.text or ""
            for element in ElementTree.parse(self.folder / "a.svg").iter()
            if element.tag.endswith("}text")
        ]

    def test_svg_shows_the_frames(self):
        texts = self.svg_texts(FAC, "--max-steps", 36)
        for wanted in (
            "fac(…), being built",
            "fac(x = 2)",
            "fac(x = 3)",
            "top level",
            "saved R1 (x)",
            "return to top",
            "left side of *",
            "first free register: i = 3",
        ):
            self.assertIn(wanted, texts)

    def test_svg_keeps_text_as_text(self):
        texts = self.svg_texts(self.write("a.c", SPECIAL), "--max-steps", 22)
        self.assertIn(r'my_f(s_1 = "</text>\\end{x}%"', "".join(texts))

    def test_tikz_keeps_text_as_text(self):
        run("rcma-run", self.write("a.c", SPECIAL), "--max-steps", 22, "--draw", self.folder / "picture.tex")
        (page,) = self.pdf_text("picture")
        for wanted in (r'my_f(s_1="</text>\\end{x}%"', "x_y.c_d"):
            self.assertIn(wanted, page)

    def test_latex_derivation_keeps_text_as_text(self):
        run("rcma-cc", self.write("a.c", SPECIAL), "--emit", "latex", "-o", self.folder / "steps.tex")
        text = "".join(self.pdf_text("steps"))
        for wanted in ("s_1[0]%2&(p->n<3)", r"_%&<\\$#{}^~", "_my_f"):
            self.assertIn(wanted, text)

    def test_deck_has_one_slide_per_step(self):
        run("rcma-run", FAC, "--slides", "78-90", "--draw", self.folder / "deck.tex")
        self.assertEqual([page[:6] for page in self.pdf_text("deck")], ["Step78", "Step79", "Step80"])
