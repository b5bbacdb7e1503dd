"""Compares the lab's scanners with flex, and its scanner for MC with the compiler's."""

import json
import os
import random
import re
import shutil
import subprocess
import unittest

from support import ROOT, Case, run

ROUNDS = 100 * int(os.environ.get("RCMA_TIMES", 1))
SCANNERS_IN_FILE = 100  # They become the start conditions of one file for flex.
LEAVES = ["a", "a", "b", "b", "c", "ab", '"c*"', r"\*", "[ab]", "[^a]", "[a-c]", ".", r"\n", '" "']

DRIVER = r"""
%%
int main(int count, char **arguments) {
    for (int next = 1; next + 1 < count; next += 2) {
        YY_BUFFER_STATE buffer = yy_scan_string(arguments[next + 1]);
        BEGIN(atoi(arguments[next]));
        yylex();
        yy_delete_buffer(buffer);
        puts("");
    }
}
"""


def expression(rng, depth):
    form = rng.choice(["leaf", "leaf", "{}{}", "{}{}", "({}|{})", "({})*", "({})+", "({})?", "({}){{1,2}}"])
    if depth == 0 or form == "leaf":
        return rng.choice(LEAVES)
    return form.format(expression(rng, depth - 1), expression(rng, depth - 1))


class RandomScanner:
    """Its rules are (states, expression, is_token, next_state). State 0 is the initial one."""

    def __init__(self, seed):
        rng = random.Random(seed)
        self.seed = seed
        self.states = range(rng.randint(1, 3))
        self.inclusive = [state for state in self.states if state == 0 or rng.random() < 0.3]
        self.rules = [(rng.sample(self.states, rng.randint(0, len(self.states))), expression(rng, 3),
                       rng.random() < 0.8, rng.choice([None, *self.states])) for _ in range(rng.randint(1, 7))]
        self.text = "".join(rng.choices("aaabbbcc* \n", k=60))

    def for_lab(self):
        """Rule i stands in line i + 2. Every other scanner has its actions in braces."""
        names = ["YYINITIAL", "S1", "S2"]
        lines = [" ".join([word] + [names[state] for state in self.states[1:] if (state in self.inclusive) == wanted])
                 for word, wanted in (("%state", True), ("%xstate", False))]
        for number, (states, pattern, is_token, next_state) in enumerate(self.rules, 1):
            prefix = f"<{', '.join(names[state] for state in states)}> " if states else ""
            if self.seed % 2:
                begin = "" if next_state is None else f"yybegin({names[next_state]});"
                action = f"{{ {begin} {f'return T{number};' if is_token else ''} }}"
            else:
                begin = "" if next_state is None else f", begin {names[next_state]}"
                action = f"-> {f'T{number}' if is_token else 'skip'}{begin}"
            lines.append(f"{prefix}{pattern}  {action}")
        return "\n".join(lines)

    def for_flex(self, first_condition):
        """Gives each rule's number and its line. Flex counts a rule that wins only ε as matched, so one takes ε."""
        def conditions(states):
            return "<" + ",".join(f"C{first_condition + state}" for state in states) + ">"

        yield None, conditions(self.states) + '"" ;'
        for number, (states, pattern, is_token, next_state) in enumerate(self.rules, 1):
            begin = "" if next_state is None else f"BEGIN(C{first_condition + next_state});"
            name = f"T{number}" if is_token else "skip"
            yield number, f'{conditions(states or self.inclusive)}{pattern} {{ printf("{name},%d ", yyleng); {begin} }}'
        yield None, conditions(self.states) + r'.|\n printf("error,1 ");'


def placed(text, matches):
    """Makes the lab's tokens and errors of the names and lengths that flex has printed."""
    found = {"tokens": [], "errors": []}
    offset = 0
    for name, length in (match.split(",") for match in matches.split()):
        fact = {"text": text[offset:offset + int(length)], "line": text.count("\n", 0, offset) + 1,
                "column": offset - text.rfind("\n", 0, offset)}
        offset += int(length)
        if name == "error":
            found["errors"].append(fact)
        elif name != "skip":
            found["tokens"].append({"name": name, **fact})
    return found


class Scanners(Case):
    def ask_flex(self, scanners):
        """Gives what each scanner has printed, and the (seed, rule) that cannot be matched."""
        lines = ["%option noyywrap", "%x " + " ".join(f"C{number + 1}" for number in range(3 * len(scanners))), "%%"]
        rule_in_line = {}
        arguments = []
        for index, scanner in enumerate(scanners):
            arguments += [str(3 * index + 1), scanner.text]
            for number, line in scanner.for_flex(3 * index + 1):
                lines.append(line)
                rule_in_line[len(lines)] = (scanner.seed, number)
        self.write("all.l", "\n".join(lines) + DRIVER)
        options = {"cwd": self.folder, "check": True, "capture_output": True, "text": True}
        warnings = subprocess.run(["flex", "-Ca", "all.l"], env={**os.environ, "LC_ALL": "C"}, **options).stderr
        subprocess.run(["cc", "-w", "-o", "all", "lex.yy.c"], **options)
        printed = subprocess.run([self.folder / "all", *arguments], **options).stdout
        unmatched = re.findall(r":(\d+): warning, rule cannot be matched", warnings)
        return printed.splitlines(), {rule_in_line[int(line)] for line in unmatched}

    @unittest.skipUnless(shutil.which("flex") and shutil.which("cc"), "needs flex and a C compiler")
    def test_random_scanners_agree_with_flex(self):
        for first in range(0, ROUNDS, SCANNERS_IN_FILE):
            scanners = [RandomScanner(seed) for seed in range(first, first + SCANNERS_IN_FILE)]
            printed, unmatched = self.ask_flex(scanners)
            for scanner, matches in zip(scanners, printed, strict=True):
                facts = json.loads(run("rcma-lab", self.write("random.scanner", scanner.for_lab()), "--json",
                                       "--show", "minimal" if scanner.seed % 3 else "automaton", "--recover",
                                       "--word-file", self.write("text", scanner.text)).stdout)
                context = f"seed {scanner.seed}, on {scanner.text!r}:\n{scanner.for_lab()}"
                self.assertEqual({name: facts[name] for name in ("tokens", "errors")}, placed(scanner.text, matches),
                                 context)
                self.assertEqual({each["line"] - 2 for each in facts["diagnostics"] if each["code"] == "never-matches"},
                                 {number for seed, number in unmatched if seed == scanner.seed and number}, context)

    def test_the_scanner_for_mc_agrees_with_the_compiler(self):
        programs = sorted((ROOT / "programs").glob("*.mc"))
        self.assertTrue(programs)
        for program in programs:
            facts = json.loads(run("rcma-lab", ROOT / "lab/examples/81_mc.scanner", "--json",
                                   "--word-file", program).stdout)
            self.assertEqual(facts["errors"], [], program)
            self.assertEqual([[f"{each['line']}:{each['column']}", each["name"], each["text"]]
                              for each in facts["tokens"]],
                             [line.split() for line in run("rcma-cc", "--emit", "tokens", program).stdout.splitlines()],
                             program)


if __name__ == "__main__":
    unittest.main()
