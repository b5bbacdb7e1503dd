"""rcma-lab as a student and a grader use it: flags, exit statuses and JSON."""

import json

from support import Case, run

ENDS = "(a|b)*a(a|b)\n"
NESTED = "S -> ε | a S b\n"
SUMS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | int\n"
EXPLODING = "(a|b)*a(a|b){20}\n"


class Command(Case):
    def lab(self, name, text, *flags):
        self.write(name, text)
        return run("rcma-lab", name, *flags, cwd=self.folder)

    def report(self, name, text, *flags):
        result = self.lab(name, text, *flags, "--json")
        parsed = json.loads(result.stdout)
        self.assertEqual((parsed["format"], parsed["exit_code"], result.stderr), (1, result.returncode, ""))
        return parsed

    def test_the_report_on_an_expression(self):
        report = self.report("a.regex", ENDS, "--word", "ab")
        self.assertEqual(report["states"], {"berry-sethi": 6, "powerset": 5, "minimal": 4})
        self.assertEqual((report["accepted"], report["diagnostics"]), (True, []))
        self.assertNotIn("accepted", self.report("a.regex", ENDS))

    def test_the_report_on_a_grammar(self):
        report = self.report("a.grammar", NESTED)
        self.assertEqual((report["first"], report["follow"]), ({"S": ["ε", "a"]}, {"S": ["$", "b"]}))
        self.assertEqual(
            report["classes"], {"LL(1)": True, "LR(0)": False, "SLR(1)": True, "LALR(1)": True, "LR(1)": True}
        )
        self.assertEqual((report["states"], report["diagnostics"]), ({"LR(0)": 5, "LALR(1)": 5, "LR(1)": 8}, []))

    def test_the_summary_names_each_construction(self):
        result = self.lab("a.grammar", SUMS + "%try int + int\n%try int +\n")
        self.assertEqual(result.returncode, 0)
        self.assertRegex(result.stdout, r"LR\(0\) +lr0 +no: q1, q2, q9 are unsuited")
        self.assertRegex(result.stdout, r"--show also takes .*left-recursion")
        self.assertIn("accepted  int + int\nrejected  int +\n", result.stdout)

    def test_a_rejected_word_is_a_result(self):
        result = self.lab("a.regex", ENDS, "--word", "ba")
        self.assertEqual(result.returncode, 0)
        self.assertIn("on ba: rejected", result.stdout)
        self.assertIs(self.report("a.grammar", NESTED, "--word", "")["accepted"], True)

    def test_a_list_of_words(self):
        self.write("words.txt", "ab\r\n\r\naab\r\n")
        result = self.lab("a.grammar", NESTED, "--word", "aabb", "--words", "words.txt")
        self.assertEqual(result.stdout, "accepted  aabb\naccepted  ab\naccepted  ε\nrejected  aab\n")
        self.assertEqual(
            self.report("a.regex", ENDS, "--word", "ab", "--word", "b")["words"],
            [{"word": "ab", "accepted": True}, {"word": "b", "accepted": False}],
        )

    def test_a_construction_goes_by_its_name_its_title_or_their_start(self):
        wanted = self.lab("a.grammar", SUMS, "--show", "lalr1").stdout
        self.assertIn("LALR(1) for a.grammar", wanted)
        for name in ("LALR(1)", "lalr"):
            self.assertEqual(self.lab("a.grammar", SUMS, "--show", name).stdout, wanted)

    def test_steps_are_a_trace(self):
        flags = ("--show", "slr1", "--word", "int+int*int", "--steps")
        self.assertRegex(
            self.lab("a.grammar", SUMS, *flags).stdout, r"8 +\| q0 E q1 \+ q6 T q9 +\| \* int \$ +\| Shift \* and go"
        )
        self.assertEqual(len(self.report("a.grammar", SUMS, *flags)["steps"]), 15)
        self.assertEqual(len(self.report("a.grammar", SUMS, *flags, "--step", 3)["steps"]), 4)

    def test_what_it_prints_reads_back(self):
        self.lab("a.regex", ENDS, "--show", "minimal", "--steps", "-o", "m.automaton")
        run("rcma-lab", "m.automaton", "--show", "expression", "-o", "back.regex", cwd=self.folder)
        back = json.loads(run("rcma-lab", "back.regex", "--word", "bab", "--json", cwd=self.folder).stdout)
        self.assertEqual((back["states"]["minimal"], back["accepted"]), (4, True))
        without = self.lab("a.grammar", SUMS, "--show", "left-recursion").stdout
        self.assertIs(self.report("b.grammar", without)["classes"]["LL(1)"], True)

    def test_any_encoding_and_standard_input(self):
        wanted = self.report("a.grammar", NESTED)
        self.assertEqual(self.report("A.GRAMMAR", NESTED.replace("\n", "\r\n").encode("utf-16")), wanted)
        self.assertEqual(self.report("a.grammar", NESTED.encode("cp1253"), "--encoding", "Windows-1253"), wanted)
        result = run("rcma-lab", "-", "--language", "grammar", "--json", stdin=NESTED)
        self.assertEqual(json.loads(result.stdout), wanted)

    def test_a_mistake_has_its_place(self):
        result = self.lab("a.regex", "\n(a|b\n")
        self.assertEqual((result.returncode, result.stdout), (65, ""))
        self.assertRegex(result.stderr, r"a.regex:2:\d: error: ")
        (diagnostic,) = self.report("a.regex", "\n(a|b\n")["diagnostics"]
        self.assertEqual((diagnostic["severity"], diagnostic["file"], diagnostic["line"]), ("error", "a.regex", 2))

    def test_an_explosion_stops_at_its_limit(self):
        self.write("kept.txt", "earlier work")
        result = self.lab("a.regex", EXPLODING, "--show", "powerset", "-o", "kept.txt")
        self.assertEqual(result.returncode, 124)
        self.assertIn("stopped at its limit of 10,000 states", result.stderr)
        self.assertEqual((self.folder / "kept.txt").read_text(), "earlier work")
        report = self.report("a.regex", EXPLODING)
        self.assertEqual((report["exit_code"], report["states"]["powerset"]), (124, None))
        self.assertEqual([each["code"] for each in report["diagnostics"]], ["limit"])
        # A word needs only the sets that it reaches.
        report = self.report("a.regex", EXPLODING, "--word", "a" + "b" * 20)
        self.assertEqual((report["exit_code"], report["accepted"]), (0, True))

    def test_the_limits_of_files_and_words(self):
        result = self.lab("a.regex", " " * 2**20 + "a")
        self.assertEqual(result.returncode, 65)
        self.assertIn("the file is larger than the lab's limit of 1,048,576 bytes", result.stderr)
        self.write("word.txt", "a" * 100_001)
        result = self.lab("a.regex", "a*", "--word-file", "word.txt")
        self.assertEqual(result.returncode, 124)
        self.assertIn("reading the word stopped at its limit of 100,000 bytes", result.stderr)
        result = self.lab("a.regex", "a*", "--word", "a" * 400, "--slides")
        self.assertEqual(result.returncode, 124)
        self.assertIn("the deck stopped at its limit of 300 slides", result.stderr)

    def test_wrong_usage_is_explained(self):
        for name, flags, message in [
            ("a.txt", [], "its name must end in .regex, .automaton, .jff, .scanner, .grammar, .y, .ebnf, .attributes"),
            ("a.grammar", ["--show", "powerset"], "for this file, --show takes useless, first, follow"),
            ("a.grammar", ["--show", "first", "--word", "int"], "a word needs --show with derivation"),
            ("a.grammar", ["--show", "derivation"], "--show derivation needs a word; give --word"),
            ("a.grammar", ["--word", "int", "--recover"], "--recover needs --show with ll1"),
            ("a.grammar", ["--show", "first", "--step", 99], "there is no step 99; the last is 5"),
            ("a.grammar", ["--show", "first", "--emit", "dot"], "DOT is for automata and trees, and this has none"),
            ("a.grammar", ["--show", "lr0", "--figure", "x"], "there is no figure 'x'; choose automaton"),
            ("a.grammar", ["--slides", "--emit", "svg"], "--slides makes LaTeX, so it takes no other format"),
            ("a.grammar", ["--steps", "--emit", "svg"], "a picture shows one step"),
            ("a.grammar", ["--word", "a", "--word", "b", "--steps"], "steps and figures are for one word at a time"),
            ("a.grammar", ["--lookahead", 5], "--lookahead takes a whole number from 1 to 4"),
            ("a.grammar", ["--unknown"], "--unknown"),
        ]:
            with self.subTest(flags):
                result = self.lab(name, SUMS, *flags)
                self.assertEqual(result.returncode, 64)
                self.assertIn(message, result.stderr)
                self.assertEqual(self.report(name, SUMS, *flags)["diagnostics"][0]["code"], "usage")

    def test_files_that_cannot_be_read_or_written(self):
        self.assertEqual(run("rcma-lab", self.folder / "missing.regex").returncode, 66)
        self.assertEqual(self.report("a.regex", b"\0\1\2\0\0\0\xff")["exit_code"], 65)
        self.assertEqual(self.report("a.regex", ENDS, "--show", "minimal", "-o", "no/folder.svg")["exit_code"], 73)
