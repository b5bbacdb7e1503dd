"""The diagnostics that a case expects, and how they are compared with those of a run.

  x = y; // expect error: CODE: MESSAGE      the compiler or the assembler refuses this line
  x = y; // expect fault: CODE: MESSAGE      the machine or the checker stops the run on this line
  x = y; // expect warning: CODE: MESSAGE    any of them warns about this line
  // expect note in line 3: MESSAGE          the diagnostic before this also points to line 3
  // expect hint: MESSAGE                    the diagnostic before this has a note without a place

An expectation on a line of its own speaks of the nearest code above it, so a line can have several.
Any expectation can name its place instead: `// expect error in line 7: ...`, or `in line 2 of parts/a.h`.
A diagnostic that has no place is in line 0.

Each message is given in full, and a run may report nothing that its case does not expect.
"""

import re
from dataclasses import dataclass, field, replace

EXPECTATION = re.compile(
    r"// expect (?P<kind>error|fault|warning|note|hint)"
    r"(?: in line (?P<line>\d+)(?: of (?P<file>[^:]+))?)?"
    r"(?:: (?P<text>.*))?$"
)
OTHER_EXPECTATION = re.compile(r"// expect(?: exit| state)?(?::|$)")


@dataclass(frozen=True, order=True)
class Place:
    file: str  # It is empty for the case's own file.
    line: int

    def __str__(self):
        return f"line {self.line} of {self.file}" if self.file else f"line {self.line}"


@dataclass
class Note:
    place: Place | None
    message: str

    def comment(self):
        return f"// expect note in {self.place}: {self.message}" if self.place else f"// expect hint: {self.message}"


@dataclass
class Diagnostic:
    place: Place
    kind: str  # One of "error", "fault" and "warning".
    code: str
    message: str
    notes: list[Note] = field(default_factory=list)

    def comments(self):
        """The comments that expect this diagnostic."""
        head = ": ".join(part for part in (f"// expect {self.kind}", self.code, self.message) if part)
        return [head] + [note.comment() for note in self.notes]

    def without_words(self):
        return replace(self, message="", notes=[])


def expected_in(text):
    """The diagnostics that the comments of a case expect."""
    expected = []
    last_code_line = 0
    for number, line in enumerate(text.split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("//"):
            last_code_line = number
        match = EXPECTATION.search(line)
        if not match:
            if "// expect" in line and not OTHER_EXPECTATION.search(line):
                raise AssertionError(f"line {number} has an expectation of no known form: {line}")
            continue
        place = Place(match["file"] or "", int(match["line"] or last_code_line))
        words = match["text"] or ""
        if match["kind"] not in ("note", "hint"):
            code, _, message = words.partition(": ")
            expected.append(Diagnostic(place, match["kind"], code, message))
        elif expected:
            expected[-1].notes.append(Note(place if match["kind"] == "note" else None, words))
        else:
            raise AssertionError(f"line {number} has a {match['kind']} that follows no diagnostic")
    return expected


def reported_in(result, file_name):
    """The diagnostics in what `rcma-run --json FILE_NAME` printed."""

    def place_of(entry):
        if "line" not in entry:
            return None
        return Place("" if entry["file"] == file_name else entry["file"], entry["line"])

    def kind_of(entry):
        has_run = result["status"] != "error"
        return "fault" if entry["severity"] == "error" and has_run else entry["severity"]

    def notes_of(entry):
        return [Note(place_of(note), note["message"]) for note in entry.get("notes", [])]

    return [
        Diagnostic(place_of(entry), kind_of(entry), entry["code"], entry["message"], notes_of(entry))
        for entry in result["diagnostics"]
    ]


def difference(expected, reported):
    """Says what the case would have to say in order to agree with the run. It is empty if the two agree."""

    def listed(diagnostics):
        return [f"    {comment}" for each in diagnostics for comment in each.comments()] or ["    nothing"]

    lines = []
    for place in sorted({each.place for each in expected + reported}):
        wanted, found = ([each for each in side if each.place == place] for side in (expected, reported))
        if wanted != found:
            lines += [f"For {place} the case says", *listed(wanted), "but the run gives", *listed(found)]
    return "\n".join(lines)
