"""The lab's LALR(1) and canonical LR(1) parsers have the states and the conflicts that bison finds."""

import json
import os
import random
import subprocess
import sys
import unittest
from collections import Counter, defaultdict
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

from support import ROOT, Case, run

sys.path.append(str(ROOT / "bench"))
from language_grammar import language_grammar  # noqa: E402

ROUNDS = 100 * int(os.environ.get("RCMA_TIMES", 1))
METHODS = {"LALR(1)": ("lalr1", "lalr"), "LR(1)": ("lr1", "canonical-lr")}


def random_grammar(seed):
    """A Yacc file. Many have empty rules, useless symbols, cycles or precedences, and none has a rule twice."""
    chance = random.Random(seed)
    nonterminals = "SABCD"[: chance.randint(1, 5)]
    terminals = "abcde"[: chance.randint(2, 5)]
    ranked = chance.sample(terminals + "p", chance.choice([0, 0, 1, 2, len(terminals) + 1]))
    declarations = f"%token {' '.join(terminals)}"
    for terminal in ranked:
        if terminal == ranked[0] or chance.random() < 0.7:
            declarations += "\n" + chance.choice(["%left", "%left", "%right", "%nonassoc", "%precedence"])
        declarations += " " + terminal

    share_of_terminals = chance.choice([0.35, 0.5, 0.65])

    def symbol():
        return chance.choice(terminals if chance.random() < share_of_terminals else nonterminals)

    rules = []
    for left in nonterminals:
        lengths = chance.choices([0, 1, 2, 3, 4], [2, 4, 4, 4, 1], k=chance.randint(1, 4))
        rights = [" ".join(symbol() for _ in range(length)) for length in lengths]
        if left == "S":  # Bison refuses a grammar that derives no word.
            rights.insert(chance.randint(0, len(rights)), " ".join(chance.choices(terminals, k=chance.randint(0, 2))))
        for right in dict.fromkeys(rights):
            precedence = f" %prec {chance.choice(ranked)}" if ranked and chance.random() < 0.15 else ""
            rules.append(f"{left}: {right}{precedence};")
    return declarations + "\n%%\n" + "\n".join(rules) + "\n"


def sides_of(line):
    left, right = line.removesuffix(";").split("%prec")[0].split(":", 1)
    return left, tuple(right.split())


def rule_names(text):
    """The lab's name "A,j" for each rule, by its two sides."""
    names, counts = {}, Counter()
    for left, right in map(sides_of, text.split("%%\n")[1].splitlines()):
        names[left, right] = f"{left},{counts[left]}"
        counts[left] += 1
    return names


def without_useless_rules(text):
    declarations, rules = text.split("%%\n")
    rules = {line: sides_of(line) for line in rules.splitlines()}
    unproductive, reachable = {left for left, _ in rules.values()}, {"S"}
    for _ in rules:
        unproductive -= {left for left, right in rules.values() if unproductive.isdisjoint(right)}
    rules = {line: (left, right) for line, (left, right) in rules.items() if unproductive.isdisjoint(right)}
    for _ in rules:
        reachable |= {symbol for left, right in rules.values() if left in reachable for symbol in right}
    return declarations + "%%\n" + "".join(line + "\n" for line, (left, _) in rules.items() if left in reachable)


def conflict(lookahead, actions, is_settled, chosen):
    """Between two reductions bison takes the earlier rule and the lab the longer one, so that choice is left out."""
    return lookahead, tuple(sorted(actions)), is_settled, chosen if is_settled or chosen in ("s", "error") else None


def conflicts_in(state, names):
    """Bison shifts an end marker where the lab reduces by S' → S."""
    kept = defaultdict(set)
    for shift in state.iterfind("actions/transitions/transition[@type='shift']"):
        kept[shift.get("symbol")].add("S',0" if shift.get("symbol") == "$end" else "s")
    for item in state.iterfind("itemset/item"):
        for symbol in item.iterfind("lookaheads/symbol"):
            kept[symbol.text].add(names[item.get("rule-number")])
    ruled = defaultdict(set)
    for resolution in state.iterfind("solved-conflicts/resolution"):
        ruled[resolution.get("symbol")] |= {"s", names[resolution.get("rule")]}
    errors = {error.get("symbol") for error in state.iterfind("actions/errors/error")}

    for symbol in {*kept, *ruled}:
        actions = kept[symbol] | ruled[symbol]
        if len(actions) > 1:
            chosen = "error" if symbol in errors else "s" if "s" in kept[symbol] else min(kept[symbol])
            yield conflict("$" if symbol == "$end" else symbol.strip("'"), actions, len(kept[symbol]) < 2, chosen)


class BisonTest(Case):
    maxDiff = None

    def setUp(self):
        super().setUp()
        # With an empty skeleton bison writes no parser, which would take most of its time.
        self.skeleton = self.write("empty.m4", "")

    def by_bison(self, source, method):
        text = source.read_text()
        # A useless rule can make the canonical tables of bison 3.8 lose lookaheads: with `A: a` added to
        # `S: S | | B S a; B: S`, its first state no longer reduces on a. So only the lab gets to see those.
        given = self.write(source.stem + ".bison", without_useless_rules(text) if method == "LR(1)" else text)
        report = source.with_suffix(".xml")
        options = [f"-Dlr.type={METHODS[method][1]}", "-Dlr.keep-unreachable-state", f"--xml={report}", "-Wnone"]
        subprocess.run(["bison", *options, "-S", self.skeleton, "-o", source.with_suffix(".c"), given], check=True)
        tree = ElementTree.parse(report)
        report.unlink()
        by_sides = rule_names(text)
        names = {
            rule.get("number"): by_sides.get((rule.findtext("lhs"), tuple(each.text for each in rule.iter("symbol"))))
            for rule in tree.iterfind("grammar/rules/rule")
        }
        states = tree.findall("automaton/state")
        # It has one more state, which comes after the end marker.
        return len(states) - 1, Counter(each for state in states for each in conflicts_in(state, names))

    def by_lab(self, source, method):
        facts = json.loads(run("rcma-lab", source, "--show", METHODS[method][0], "--json").stdout)
        listed = facts["conflicts"][method]
        self.assertEqual(facts["classes"][method], not listed)
        conflicts = (conflict(each["lookahead"], each["actions"], each["settled"], each["chosen"]) for each in listed)
        return facts["states"][method], Counter(conflicts), facts["conflict_counts"][method]

    def compare(self, source, method):
        their_states, their_conflicts = self.by_bison(source, method)
        states, conflicts, counts = self.by_lab(source, method)
        unsettled = sum(count for (_, _, is_settled, _), count in their_conflicts.items() if not is_settled)
        message = f"{method}\n{source.read_text()}"
        self.assertEqual(states, their_states, message)
        self.assertEqual(counts, {"all": their_conflicts.total(), "unsettled": unsettled}, message)
        # A report lists only the first 1,000.
        self.assertEqual(conflicts.total(), min(counts["all"], 1000), message)
        self.assertEqual(conflicts - their_conflicts, Counter(), message)

    def test_random_grammars(self):
        def compare_both(seed):
            source = self.write(f"{seed}.y", random_grammar(seed))
            for method in METHODS:
                self.compare(source, method)

        with ThreadPoolExecutor(2) as pool:
            list(pool.map(compare_both, range(ROUNDS)))

    def test_a_language_of_500_rules(self):
        self.compare(self.write("language.y", language_grammar(500)), "LALR(1)")


if __name__ == "__main__":
    unittest.main()
