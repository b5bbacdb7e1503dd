"""Random expressions, through rcma-lab, against Python's own `re`."""

import itertools
import json
import os
import random
import re
import unittest

from support import Case, run

ROUNDS = 40 * int(os.environ.get("RCMA_TIMES", 1))
TOPICS = ["berry-sethi", "thompson", "naive", "powerset", "powerset-thompson", "minimal"]
LETTERS = "ab1 -ä"

# Each is written as the lab takes it, and as Python does.
LEAVES = [(same, same) for same in ["a", "a", "a", "b", "b", "b", "1", "-", "ä", ".", "[ab]", "[^a]", "[+-]", "[a-z1]",
                                    r"\d", r"\D", r"\s", r"\S", r"\w", r"\W", r"\x61", r"\u00e4", r"[^\d ]"]]
LEAVES += [("ε", "(?:)"), (" eps ", "(?:)"), ("∅", "(?!)"), ("␣", " "), ('"a b"', "(?:a b)"), ("[a-z&&[^a]]", "[b-z]"),
           ("[a[0-9]]", "[a0-9]"), ("{word}", "(?:ab?)")]
REPETITIONS = ["*", "*", "+", "?", "{2}", "{1,}", "{0,2}", "{1,3}", "{0}"]
CHOICE, CONCATENATION, REPETITION, OPERAND = range(4)


def bracketed(expression, needed):
    ours, theirs, binding = expression
    return (ours, theirs) if binding >= needed else (f"({ours})", f"(?:{theirs})")


def random_expression(chance, depth):
    """Gives both texts and how tightly they bind. They have only the brackets that are needed."""
    if depth == 0 or chance.random() < 0.1:
        return *chance.choice(LEAVES), OPERAND
    binding = chance.choice([CHOICE, CONCATENATION, CONCATENATION, REPETITION])
    if binding == REPETITION:
        ours, theirs = bracketed(random_expression(chance, depth - 1), OPERAND)
        sign = chance.choice(REPETITIONS)
        return ours + sign, theirs + sign, binding
    left, right = (bracketed(random_expression(chance, depth - 1), binding) for _ in range(2))
    signs = ["|", " ∪ "] if binding == CHOICE else ["", " ", "·"]
    return left[0] + chance.choice(signs) + right[0], left[1] + signs[0] + right[1], binding


class AgainstPython(Case):
    def accepted(self, text, *arguments):
        path = self.write("random.regex", text)
        result = run("rcma-lab", path, "--words", self.folder / "words", "--json", *arguments)
        report = json.loads(result.stdout)
        self.assertIn("words", report, text)
        return [each["word"] for each in report["words"] if each["accepted"]]

    def test_random_expressions_have_the_same_words(self):
        short_words = ["".join(word) for length in range(4) for word in itertools.product(LETTERS, repeat=length)]
        for seed in range(ROUNDS):
            chance = random.Random(seed)
            ours, theirs, _ = random_expression(chance, chance.randint(2, 4))
            words = short_words + ["".join(chance.choices("aabb1", k=chance.randint(4, 7))) for _ in range(100)]
            self.write("words", "".join(word + "\n" for word in words))
            expected = [word for word in words if re.fullmatch(theirs, word, re.ASCII)]
            text = f"word = ab?\n{ours}\n"
            for topic in chance.sample(TOPICS, 3):
                with self.subTest(seed=seed, text=text, topic=topic):
                    self.assertEqual(self.accepted(text, "--show", topic), expected)
            with self.subTest(seed=seed, text=text, topic="expression"):
                back = run("rcma-lab", self.folder / "random.regex", "--show", "expression", "--emit", "text")
                if "stopped at its limit" not in back.stderr:
                    self.assertEqual(self.accepted(back.stdout), expected)

    def test_the_running_example_has_its_sizes(self):
        result = run("rcma-lab", self.write("ends.regex", "(a|b)*a(a|b)"), "--word", "ab", "--json")
        report = json.loads(result.stdout)
        self.assertEqual(report["states"], {"berry-sethi": 6, "powerset": 5, "minimal": 4})
        self.assertEqual(report["berry_sethi"]["next"], [[0, 1, 2], [0, 1, 2], [3, 4], [], []])
        self.assertEqual(report["thompson"], {"states": 14, "edges": 17, "epsilon_edges": 12})
        self.assertEqual(report["read_as"], "(((a|b)*·a)·(a|b))")
        self.assertTrue(report["accepted"])

    def test_a_word_runs_where_the_powerset_explodes(self):
        result = run("rcma-lab", self.write("huge.regex", "(a|b)*a(a|b){30}"), "--word", "a" * 31, "--json")
        report = json.loads(result.stdout)
        self.assertEqual(report["states"], {"berry-sethi": 64, "powerset": None, "minimal": None})
        self.assertTrue(report["accepted"])


if __name__ == "__main__":
    unittest.main()
