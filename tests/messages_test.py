"""Every message that the sources can report is pinned by a test.

This reads the string literals in each reporting call of the C++ sources, such as `error(...)`, `.note(...)` and
`Failure{...}`, and in each function that only words a message, which is named `..._message` or `explain_...`.
Each literal must occur in a diagnostic that a case expects, or in one that the tests of limits, commands, files and
targets write as "code: message" or "error: message". So a new diagnostic fails here until it has a test.
"""

import ast
import re
import unittest

from expectations import expected_in
from support import ROOT, sources_in

SOURCES = ["compiler", "asm", "vm", "debugger/checker", "text/c_format.cpp", "text/escapes.cpp", "text/unicode.cpp"]
TESTS_WITH_MESSAGES = "limits commands files guest_files jvm interpreter answers optimiser phases".split()

# The literals that no test can pin, each with the reason.
EXEMPT = {
    "a backslash ends the literal": "Both scanners take the quote after a backslash as part of the literal.",
    "there is no variable {} here": "Only a watch can say this, and unit/watch_test.cpp pins those messages.",
}

TOKEN = re.compile(
    r"""(?P<ignored>//[^\n]*|/\*.*?\*/|\s+|'(?:[^'\\\n]|\\.)+')"""
    r"""|(?P<strings>(?:"(?:[^"\\\n]|\\.)*"\s*)+)|\w[\w']*|.""",
    re.DOTALL,
)
REPORTING_CALL = re.compile(
    r"(\w+_)?(error|warning|warn|note|fail|failure|give_up|report|refuse|reject|expect|unexpected)(_\w+)?"
    r"|\w*Failure|Finding|wrong_operand"
)
WORDING_FUNCTION = re.compile(r"\w+_message|explain_\w+|refusal_of")


def text_of(adjacent_literals):
    parts = re.findall(r'"((?:[^"\\]|\\.)*)"', adjacent_literals)
    return re.sub(r"""\\(["'\\])""", r"\1", "".join(parts))


def end_of_brackets(tokens, start):
    """The position after the bracket that closes the one at `start`."""
    depth = 0
    for position in range(start, len(tokens)):
        depth += (tokens[position] in ("(", "{")) - (tokens[position] in (")", "}"))
        if depth == 0:
            return position + 1
    raise AssertionError("a bracket is never closed")


def reported_literals(source):
    """The string literals in the reporting calls of a C++ source, and in its functions that word a message."""
    tokens = [match[0] for match in TOKEN.finditer(source) if not match["ignored"]]
    positions, claims = set(), set()
    for start, (name, bracket) in enumerate(zip(tokens, tokens[1:]), 1):
        if bracket not in ("(", "{"):
            continue
        if name in ("RCMA_ASSERT", "RCMA_UNREACHABLE"):
            claims.update(range(start, end_of_brackets(tokens, start)))
        if REPORTING_CALL.fullmatch(name):
            positions.update(range(start, end_of_brackets(tokens, start)))
        if WORDING_FUNCTION.fullmatch(name):
            end = end_of_brackets(tokens, start)
            has_body = tokens[end] == "{"
            positions.update(range(start, end_of_brackets(tokens, end) if has_body else end))
    return [text_of(tokens[position]) for position in sorted(positions - claims) if tokens[position].startswith('"')]


def pinned_messages():
    pinned = []
    for path in sources_in("tests/cases"):
        for each in expected_in(path.read_text()):
            pinned += [f"{each.code}: {each.message}"] + [note.message for note in each.notes]
    for path in (path for name in TESTS_WITH_MESSAGES for path in (ROOT / "tests").glob(f"{name}*_test.py")):
        nodes = ast.walk(ast.parse(path.read_text()))
        strings = (node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
        pinned += [text for text in strings if re.fullmatch(r"[a-z-]+: .+", text)]
    return "\n".join(pinned)


def is_pinned(literal, pinned):
    """A placeholder of fmt, such as {} or {0}, stands for any text."""
    return re.search(".*".join(map(re.escape, re.split(r"\{\d*(?::\w+)?\}", literal))), pinned) is not None


def cpp_files(names):
    for name in names:
        yield from [ROOT / name] if (ROOT / name).is_file() else sorted((ROOT / name).rglob("*.[ch]pp"))


class Messages(unittest.TestCase):
    def test_each_message_is_pinned(self):
        pinned = pinned_messages()
        unpinned = {
            literal: str(path.relative_to(ROOT))
            for path in cpp_files(SOURCES)
            for literal in reported_literals(path.read_text())
            if not is_pinned(literal, pinned)
        }
        missing = [f"{file}: {literal}" for literal, file in unpinned.items() if literal not in EXEMPT]
        self.assertFalse(missing, "no test pins these messages:\n" + "\n".join(missing))
        self.assertEqual(set(unpinned), set(EXEMPT), "an exemption is no longer needed")

    def test_each_source_has_messages(self):
        """If the reporting calls were renamed, the test above would find nothing and pass."""
        for name in SOURCES:
            self.assertTrue(any(reported_literals(path.read_text()) for path in cpp_files([name])), name)

    def test_each_kind_of_call_is_read(self):
        source = """
            std::string size_message(int n) { return n > 1 ? "too many" : "one"; }
            void check() {
                log("no diagnostic");  // error("a comment")
                if (c == '(') context.error("type", span, fmt::format("{} is " "no {}", f(a), b)).note("a \\"hint\\"");
                return Failure{"it failed"};
            }"""
        self.assertEqual(reported_literals(source), ["too many", "one", "type", "{} is no {}", 'a "hint"', "it failed"])

    def test_other_words_are_not_taken_as_pinned(self):
        pinned = "type: 'x' is no struct\ntype: it has no member"
        self.assertTrue(is_pinned("{} is no {}", pinned))
        self.assertFalse(is_pinned("{} is not {}", pinned))
        self.assertFalse(is_pinned("is no {} member", pinned))
