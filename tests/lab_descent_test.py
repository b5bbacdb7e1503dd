"""The generated recursive-descent parsers as C programs, and MC's own grammars."""

import itertools
import json
import os
import random
import re
import shutil
import subprocess
import unittest

from support import ROOT, Case, run

ROUNDS = 5 * int(os.environ.get("RCMA_TIMES", 1))
EXAMPLES = ROOT / "lab/examples"
LONGEST = 3


def random_part(chance, depth):
    """A right side as a tree: a symbol, or an operator with its operands."""
    kind = chance.choice("..  |*+?") if depth > 0 else "."
    if kind == ".":
        return chance.choice("aabbccSA")
    return (kind, *(random_part(chance, depth - 1) for _ in range(2 if kind in " |" else 1)))


def text_of(part):
    if isinstance(part, str):
        return part
    kind, *operands = part[0], *map(text_of, part[1:])
    return " ".join(operands) if kind == " " else f"({' | '.join(operands)}){kind.strip('|')}"


def words_of(part, known):
    """The short words of a right side, given those that are known of the nonterminals."""
    if isinstance(part, str):
        return known.get(part, {part})
    kind, first, last = part[0], words_of(part[1], known), words_of(part[-1], known)
    if kind in "|?":
        return first | (last if kind == "|" else {""})
    words = first
    for _ in range(1 if kind == " " else LONGEST):
        longer = {front + back for front in words for back in last if len(front + back) <= LONGEST}
        words = longer if kind == " " else words | longer
    return words | {""} if kind == "*" else words


def derived_words(rules):
    known = {left: set() for left in rules}
    while known != (grown := {left: words_of(right, known) for left, right in rules.items()}):
        known = grown
    return known["S"]


def facts_of(*arguments):
    return json.loads(run("rcma-lab", "--json", *arguments).stdout)


class GeneratedParsers(Case):
    def parser_for(self, grammar):
        result = run("rcma-lab", grammar, "--show", "descent")
        self.assertEqual(result.returncode, 0, result.stderr)
        return self.write("parser.c", result.stdout)

    def answer_of(self, parser, word):
        result = run("rcma-run", "--check", parser, stdin=word)
        self.assertEqual(result.stderr, "")
        self.assertEqual(result.returncode, 0 if result.stdout == "accepted\n" else 1)
        return result.stdout.rstrip("\n")

    def test_random_parsers_accept_the_derived_words(self):
        words = ["".join(word) for length in range(LONGEST + 1) for word in itertools.product("abc", repeat=length)]
        tested = 0
        for seed in itertools.count():
            chance = random.Random(seed)
            rules = {"S": random_part(chance, 3), "A": random_part(chance, 2)}
            derived = derived_words(rules)
            if len(derived) < 2:
                continue
            text = "".join(f"{left} -> {text_of(right)}\n" for left, right in rules.items())
            grammar = self.write("random.ebnf", text)
            if not facts_of(grammar, "--show", "rll1")["classes"]["RLL(1)"]:
                continue
            parser = self.parser_for(grammar)
            others = sorted(set(words) - derived)
            for word in sorted(derived)[:6] + chance.sample(others, min(6, len(others))):
                self.assertEqual(self.answer_of(parser, word) == "accepted", word in derived, (text, word))
            tested += 1
            if tested == ROUNDS:
                break

    def test_an_error_has_its_place_and_what_was_expected(self):
        """The form is that of 003:1393-1398, and the first case is 003:3859."""
        parser = self.parser_for(EXAMPLES / "57_regular_right_sides.ebnf")
        for word, found, place, expected in [
            ("int int", "int", "1 column 5", "[EOF], [+] or [*]"),
            ("(int\n *\n", "EOF", "2 column 3", "[name], [int] or [(]"),
            ("ε (int ä)", "ä", "1 column 8", "[)], [+] or [*]"),
            ("int $ int", "$", "1 column 5", "[EOF], [+] or [*]"),
        ]:
            message = f"unexpected token [{found}] at line {place} was expecting {expected}"
            self.assertEqual(self.answer_of(parser, word), message)

    def test_the_parser_for_plain_expressions(self):
        """003:1279-1400 has this parser in Java."""
        parser = self.parser_for(EXAMPLES / "52_expressions_top_down.grammar")
        self.assertEqual(self.answer_of(parser, "num*(num-num)/num"), "accepted")
        self.assertEqual(
            self.answer_of(parser, "num num"),
            "unexpected token [num] at line 1 column 5 was expecting [EOF], [+], [-], [*] or [/]",
        )

    def test_a_word_is_split_as_the_lab_splits_it(self):
        grammar = self.write("split.grammar", "S -> a 'bc' | 'ab' - | 'S' '$' | ε")
        parser = self.parser_for(grammar)
        words = ["abc", "ab-", "ab−", "ab - $", "'a' \"bc\"", "a\u00a0bc", "S$", "'S' '$'", "eps", "ε", "", "a b c"]
        for word in words:
            accepted = facts_of(grammar, "--show", "descent", "--word", word)["accepted"]
            self.assertEqual(self.answer_of(parser, word) == "accepted", accepted, word)

    def names_parser(self):
        grammar = r"""main -> int scan '*/' '%s' '"' 'α' "\\" | parse '??/'
int -> 'END' | 'a-b' | a_b | '/*'
scan -> next | '+' | plus | ε
parse -> x '\n' Größe
Größe -> y | '??/'
"""
        return self.parser_for(self.write("names.grammar", grammar))

    def test_names_stay_text(self):
        parser = self.names_parser()
        self.assertEqual(self.answer_of(parser, 'END plus */ %s " α \\'), "accepted")
        self.assertEqual(self.answer_of(parser, "x \\n ??/ ??/"), "accepted")
        message = "unexpected token [α] at line 1 column 8 was expecting [%s]"
        self.assertEqual(self.answer_of(parser, "a-b */ α"), message)

    @unittest.skipUnless(shutil.which("gcc"), "gcc is not installed")
    def test_gcc_has_nothing_to_say(self):
        odd = self.write("odd.ebnf", "S -> a S | a | (b?)* A\nA -> ε | ε\n")
        empty = self.write("empty.grammar", "S -> a S")
        for grammar in [None, odd, empty, EXAMPLES / "58_lists.ebnf", EXAMPLES / "83_mc.ebnf"]:
            parser = self.parser_for(grammar) if grammar else self.names_parser()
            command = ["gcc", "-std=c17", "-Wall", "-Wextra", "-Werror", "-c", "-o", self.folder / "parser.o", parser]
            result = subprocess.run(command, capture_output=True, text=True)
            self.assertEqual(result.returncode, 0, result.stderr)
            self.assertRegex(self.answer_of(parser, "@"), r"^unexpected token \[@\] at line 1 column 1 ")


def terminals_of(program):
    tokens = re.findall(r"^ *\d+:\d+ +(\w+) +(\S+)", run("rcma-cc", "--emit", "tokens", program).stdout, re.M)
    return " ".join(kind if kind in ("name", "number") else text for kind, text in tokens)


class GrammarsOfMc(Case):
    def test_the_dangling_else_is_the_only_conflict(self):
        plain = facts_of(EXAMPLES / "82_mc.grammar", "--show", "lalr1")
        self.assertEqual([conflict["lookahead"] for conflict in plain["conflicts"]["LALR(1)"]], ["else"])
        regular = facts_of(EXAMPLES / "83_mc.ebnf", "--show", "rll1")
        self.assertEqual([conflict["part"] for conflict in regular["rll1_conflicts"]], ["(else statement)?"])
        self.assertEqual(plain["diagnostics"] + regular["diagnostics"], [])

    def test_both_accept_the_programs(self):
        programs = [terminals_of(path) for path in sorted((ROOT / "programs").glob("*.mc"))]
        self.assertGreater(min(map(len, programs)), 20)
        broken = [program.rsplit(" ", 1)[0] for program in programs]
        words = self.write("words.txt", "".join(word + "\n" for word in programs + broken))
        for grammar, topic in [("82_mc.grammar", "lalr1"), ("83_mc.ebnf", "ll1"), ("83_mc.ebnf", "descent")]:
            answers = facts_of(EXAMPLES / grammar, "--show", topic, "--words", words)["words"]
            self.assertEqual([each["accepted"] for each in answers], [True] * len(programs) + [False] * len(broken))


if __name__ == "__main__":
    unittest.main()
