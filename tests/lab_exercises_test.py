"""rcma-lab --compare and --exercise, as a teacher and a grader's script use them."""

import json
import re

from support import Case, run

SUMS = "E -> E + T | T\nT -> ( E ) | int\n"


class LabCase(Case):
    def lab(self, *flags, **more):
        return run("rcma-lab", *flags, cwd=self.folder, **more)

    def report(self, *flags):
        result = self.lab(*flags, "--json")
        parsed = json.loads(result.stdout)
        self.assertEqual((parsed["format"], parsed["exit_code"], result.stderr), (1, result.returncode, ""))
        return parsed


class Marking(LabCase):
    def setUp(self):
        super().setUp()
        self.write("ends.regex", "(a|b)*a(a|b)\n")
        self.write("sums.grammar", SUMS)

    def test_an_expression_is_marked_by_its_words(self):
        self.write("right.regex", "(a*b*)*(aa|ab)\n")
        self.write("wrong.regex", "(a|b)*ab\n")
        right = self.report("ends.regex", "--compare", "right.regex")
        self.assertEqual((right["correct"], right["exit_code"], "witness" in right), (True, 0, False))
        wrong = self.report("ends.regex", "--compare", "wrong.regex")
        self.assertEqual((wrong["correct"], wrong["exit_code"], wrong["witness"]), (False, 1, "aa"))

    def test_the_first_mistake_is_shown_in_its_place(self):
        self.write("answer.txt", "Follow(E) = {$, +}\nFollow(T) = {$}\n")
        result = self.lab("sums.grammar", "--compare", "answer.txt")
        self.assertEqual((result.returncode, result.stderr), (1, ""))
        self.assertEqual(result.stdout.splitlines()[0], "answer.txt:2:13: error: Follow₁(T) lacks +")
        self.assertNotIn("lacks )", result.stdout)
        report = self.report("sums.grammar", "--compare", "answer.txt")
        self.assertEqual((report["topic"], report["witness"], report["mistake"]["line"]), ("follow", "int + int", 2))

    def test_the_warnings_about_the_file_do_not_give_the_answer_away(self):
        self.write("a.grammar", "S -> a | B\nB -> b B\nC -> c\n")
        self.write("answer.txt", "unproductive: none\nunreachable: none\n")
        result = self.lab("a.grammar", "--show", "useless", "--compare", "answer.txt")
        self.assertEqual((result.returncode, result.stderr), (1, ""))

    def test_what_the_lab_prints_is_right_with_and_without_its_topic(self):
        for name, topic, word in [
            ("ends.regex", "powerset", []), ("sums.grammar", "first", []), ("sums.grammar", "lalr1", []),
            ("sums.grammar", "ll1", []), ("sums.grammar", "slr1", ["--word", "int + int"]),
        ]:
            self.lab(name, "--show", topic, *word, "-o", "answer.txt")
            for flags in (["--show", topic], []):
                with self.subTest((topic, flags)):
                    self.assertTrue(self.report(name, *flags, *word, "--compare", "answer.txt")["correct"])

    def test_an_answer_may_come_from_windows_or_from_standard_input(self):
        text = "First(E) = {(, int}\r\nFirst(T) = {int, (}\r\n"
        (self.folder / "answer.txt").write_bytes(text.encode("utf-16"))
        self.assertTrue(self.report("sums.grammar", "--compare", "answer.txt")["correct"])
        self.assertEqual(self.lab("sums.grammar", "--compare", "-", stdin=text).returncode, 0)

    def test_an_answer_that_cannot_be_marked(self):
        self.write("open.regex", "\n(a|b\n")
        report = self.report("ends.regex", "--compare", "open.regex")
        (error,) = report["diagnostics"]
        self.assertEqual((report["correct"], report["exit_code"]), (False, 65))
        self.assertEqual((error["file"], error["line"]), ("open.regex", 2))
        self.write("huge.regex", "a" * (2**20 + 1))
        report = self.report("ends.regex", "--compare", "huge.regex")
        self.assertEqual((report["correct"], report["exit_code"]), (None, 124))
        self.assertEqual(self.lab("ends.regex", "--compare", "missing").returncode, 66)

    def test_flags_that_do_not_go_together(self):
        self.write("a.txt", "@\n")
        for flags, message in [
            ("sums.grammar --compare a.txt", "cannot tell what 'a.txt' answers; --show takes .*follow"),
            ("ends.regex --show tree --compare a.txt", "tree has no question"),
            ("sums.grammar --show derivation --compare a.txt", "derivation needs a word"),
            ("sums.grammar --show first --word int --compare a.txt", "first has no question about a word"),
            ("sums.grammar --compare a.txt --steps", "--compare gives only its verdict"),
            ("sums.grammar --compare a.txt --word a --word b", "at most one word"),
            ("- --compare -", "cannot both be standard input"),
            ("sums.grammar --seed 1", "are for --exercise"),
            ("sums.grammar --exercise first", "an exercise brings its own file"),
            ("--exercise firts", "--exercise takes .*first.*; not 'firts'"),
            ("--exercise first:huge", "a size is small, medium or large"),
            ("--exercise first --emit svg", "as text or as LaTeX"),
            ("--exercise first --part file -o a.tex", "plain text"),
            ("--exercise first,follow --part answer", "one exercise at a time"),
            ("--exercise first --compare a.txt", "needs the --seed"),
            ("--exercise " + ",".join(["all"] * 6), "at most 200 exercises"),
        ]:
            with self.subTest(flags):
                result = self.lab(*flags.split())
                self.assertEqual(result.returncode, 64)
                self.assertRegex(result.stderr, message)


class Exercises(LabCase):
    def test_each_kind_takes_its_own_answer_by_its_seed_and_by_its_file(self):
        exercises = self.report("--exercise", "all", "--seed", "3")["exercises"]
        kinds = [each["kind"] for each in self.report("--exercise", "list")["kinds"]]
        self.assertEqual([each["kind"] for each in exercises], kinds)
        for each in exercises:
            with self.subTest(each["kind"]):
                recipe = ("--exercise", each["kind"], "--seed", "3")
                self.assertEqual(self.lab(*recipe, "--part", "answer").stdout, each["answer"])
                self.write("answer.txt", each["answer"])
                self.assertTrue(self.report(*recipe, "--compare", "answer.txt")["correct"])
                name = "own." + each["language"]
                self.lab(*recipe, "--part", "file", "-o", name)
                word = ("--word", each["word"]) if "word" in each else ()
                self.assertTrue(self.report(name, "--show", each["topic"], *word, "--compare", "answer.txt")["correct"])

    def test_half_an_answer_is_wrong_only_where_the_whole_was_the_task(self):
        for kind, figure in [("slr1", "automaton"), ("berry-sethi", "attributes")]:
            recipe = ("--exercise", kind, "--seed", "3")
            name = "own." + self.report(*recipe)["exercises"][0]["language"]
            self.lab(*recipe, "--part", "file", "-o", name)
            self.lab(name, "--show", kind, "--figure", figure, "-o", "half.txt")
            free = self.report(name, "--show", kind, "--compare", "half.txt")
            self.assertEqual((free["correct"], [each["code"] for each in free["diagnostics"]]), (True, ["partial"]))
            self.assertRegex(self.report(*recipe, "--compare", "half.txt")["mistake"]["message"], "asks for more")

    def test_a_fragment_without_an_environment_gets_a_hint(self):
        self.write("a.translation", "x = 1;\n")
        self.assertIn("%env x=1", self.lab("a.translation").stderr)

    def test_a_solution_names_what_makes_it_again_and_a_task_does_not(self):
        whole = self.lab("--exercise", "code_R", "--size", "3").stdout
        flags = re.search(r"rcma-lab (--exercise translation --seed \d+ --size large)", whole)[1].split()
        self.assertEqual(self.lab(*flags).stdout, whole)
        task = self.report(*flags, "--part", "task")
        self.assertNotRegex(task["output"], "Solution|--seed")
        self.assertNotIn("answer", task["exercises"][0])

    def test_a_repeated_kind_takes_the_next_seed(self):
        exercises = self.report("--exercise", "first,LL(1):small,first", "--seed", "5")["exercises"]
        self.assertEqual([(each["kind"], each["seed"], each["size"]) for each in exercises],
                         [("first", 5, "medium"), ("ll1", 5, "small"), ("first", 6, "medium")])

    def test_a_sheet_of_all_kinds_goes_through_pdflatex_and_its_address_stays_text(self):
        page = "https://example.org/a b/~x_y%20}\\input{z}&$^.html"
        self.assertEqual(self.lab("--exercise", "all", "--seed", "1", "--page", page, "-o", "exam.tex").returncode, 0)
        source = (self.folder / "exam.tex").read_text()
        self.assertEqual(re.findall(r"\[U\+\w+", source), [], "LaTeX lacks these signs")
        self.assertIn(r"\href{https://example.org/a\%20b/\%7Ex\_y\%20\%7D\%5Cinput\%7Bz\%7D\&\%24\%5E.html\#v", source)
        text = "".join(self.pdf_text("exam"))
        tasks, solutions = text.split("Solutions")
        self.assertIn("Drawingthestack", tasks)
        self.assertEqual(solutions.count("Stepbystep"), tasks.count("Doitinthebrowser"))
