"""What rcma-lab writes is taken by pdflatex, Graphviz and an XML parser, and a user's text stays text in it."""

import json
import re
import subprocess
from xml.etree import ElementTree

from support import ROOT, Case, run

EXAMPLES = ROOT / "lab/examples"
SAMPLES = [
    "10_second_last_letter.regex",
    "23_pushdown.automaton",
    "20_nfa.automaton",
    "31_comments.scanner",
    "51_lookahead_table.grammar",
    "74_right_contexts.grammar",
    "57_regular_right_sides.ebnf",
]
AWKWARD = r"""S -> '</text>' '\\end{x}%' S_1 | '$&#' '"];' | ☃
S_1 -> '^~' | ,
"""


def topics_of(path):
    usage = run("rcma-lab", path, "--show", "no such thing").stderr
    return re.search("--show takes (.*); not", usage)[1].split(", ")


def body_of(document):
    return document[document.index("\\begin{document}") + 16:document.index("\\end{document}")]


def each_kind_of_scene():
    """Gives the flags for each topic's construction and for its run, each on the first example that it takes."""
    seen = set()
    for name in SAMPLES:
        path = EXAMPLES / name
        word = re.search(r"^%try (.+)$", path.read_text(), re.MULTILINE)[1]
        family = ".grammar" if path.suffix == ".ebnf" else path.suffix
        for topic in topics_of(path):
            for flags in (("--show", topic), ("--show", topic, "--word", word)):
                key = (family, topic, len(flags))
                status = run("rcma-lab", path, *flags).returncode if key not in seen else None
                if status in (0, 64):
                    seen.add(key)
                if status == 0:
                    yield [path, *flags]


class Exports(Case):
    def emit(self, *arguments):
        result = run("rcma-lab", *arguments)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def laid_out(self, dot):
        return json.loads(subprocess.check_output(["dot", "-Tjson"], input=dot, text=True))

    def test_every_construction_in_every_format(self):
        documents = []
        for flags in each_kind_of_scene():
            with self.subTest(flags):
                self.assertTrue(ElementTree.fromstring(self.emit(*flags, "--emit", "svg")).findall("{*}text"))
                documents.append(self.emit(*flags, "--emit", "latex", "--steps"))
                self.assertEqual(re.findall(r"\[U\+\w+", documents[-1]), [], "LaTeX lacks these signs")
                dot = run("rcma-lab", *flags, "--emit", "dot")
                if "DOT is for automata and trees" not in dot.stderr:
                    subprocess.run(["nop", "-p"], input=dot.stdout, text=True, check=True)
        self.assertGreater(len(documents), 60)
        # Starting pdflatex takes longer than a page does, so all go into one document.
        preamble = documents[0][:documents[0].index("\\begin{document}")]
        bodies = "\\clearpage".join(map(body_of, documents))
        self.write("all.tex", f"{preamble}\\begin{{document}}{bodies}\\end{{document}}")
        self.assertGreaterEqual(len(self.pdf_text("all")), len(documents))

    def test_the_automaton_in_dot(self):
        graph = self.laid_out(self.emit(EXAMPLES / "60_sums.grammar", "--show", "lr0", "--emit", "dot"))
        labels = [node["label"] for node in graph["objects"] if not node["name"].startswith("start")]
        self.assertEqual((len(labels), len([edge for edge in graph["edges"] if edge["label"]])), (12, 22))
        self.assertIn("E → E + T •", labels[9])

    def test_a_deck_has_a_slide_for_each_step(self):
        flags = (EXAMPLES / "60_sums.grammar", "--show", "slr1", "--word", "int + int * int")
        self.emit(*flags, "--slides", "-o", self.folder / "deck.tex")
        pages = self.pdf_text("deck")
        self.assertEqual(len(pages), 15)
        self.assertIn("step8", pages[8])
        self.assertIn("Shift*andgotoq7", pages[8])

    def test_a_users_text_stays_text(self):
        flags = (self.write("a&b_%.grammar", AWKWARD), "--show", "slr1")
        texts = " ".join(each.text or "" for each in ElementTree.fromstring(self.emit(*flags, "--emit", "svg")).iter())
        labels = " ".join(edge["label"] for edge in self.laid_out(self.emit(*flags, "--emit", "dot"))["edges"])
        self.emit(*flags, "--steps", "-o", self.folder / "sheet.tex")
        self.emit(*flags, "--slides", "-o", self.folder / "deck.tex")
        for text in (texts, labels, "".join(self.pdf_text("sheet")), self.pdf_text("deck")[-1]):
            for wanted in ("</text>", "end{x}%", "S_1", '"];', "^~"):
                self.assertIn(wanted, text)
        self.assertIn("[U+2603]", "".join(self.pdf_text("sheet")))

    def test_a_wide_table_is_set_in_parts(self):
        grammar = self.write("a.grammar", "S -> " + " | ".join(f"t{number}" for number in range(60)))
        self.emit(grammar, "--show", "slr1", "--figure", "actions", "-o", self.folder / "table.tex")
        self.assertIn("t59", "".join(self.pdf_text("table")))
        self.assertNotIn("Overfull \\hbox", (self.folder / "table.log").read_text(errors="replace"))
