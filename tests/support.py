"""What the tests of the programs share."""

import json
import os
import re
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("RCMA_BUILD", ROOT / "build"))
IS_SANITIZED = os.environ.get("RCMA_SANITIZE") == "ON"
PATIENCE = float(os.environ.get("RCMA_PATIENCE", 60))  # Seconds to wait for a window.
FAC = ROOT / "programs/22_recursion.mc"


def run(program, *arguments, stdin=b"", **options):
    """Runs one of the programs. Its output comes back as text."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "timeout": 120, **options}
    data = stdin.encode() if isinstance(stdin, str) else stdin
    result = subprocess.run([BUILD / "bin" / program, *map(str, arguments)], input=data, **options)
    result.stdout = (result.stdout or b"").decode(errors="replace")
    result.stderr = (result.stderr or b"").decode(errors="replace")
    return result


def report(*arguments, **options):
    """The object that rcma-run --json prints."""
    result = run("rcma-run", "--json", *arguments, **options)
    parsed = json.loads(result.stdout)
    assert parsed["exit_code"] == result.returncode, result.stderr
    return parsed


def directives(text, name):
    """The line number and the text of each comment `// name: text`."""
    found = ((number, re.search(rf"// {name}(?:: ?(.*))?$", line)) for number, line in enumerate(text.split("\n"), 1))
    return [(number, match[1] or "") for number, match in found if match]


def input_of(text):
    return "".join(line + "\n" for _, line in directives(text, "stdin"))


def sources_in(*folders):
    """The programs in those folders. A folder named `parts` holds only what they include."""
    paths = (path for folder in folders for path in (ROOT / folder).rglob("*"))
    return sorted(path for path in paths if path.suffix in (".mc", ".c", ".rcma") and path.parent.name != "parts")


class Case(unittest.TestCase):
    """Gives each test a folder of its own."""

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def pdf_text(self, name):
        """Builds NAME.tex, and gives the text of each page, without white space."""
        built = subprocess.run(
            ["pdflatex", "-halt-on-error", "-no-shell-escape", name + ".tex"],
            cwd=self.folder,
            capture_output=True,
            stdin=subprocess.DEVNULL,
        )
        self.assertEqual(built.returncode, 0, built.stdout[-600:])
        text = subprocess.check_output(["pdftotext", "-raw", name + ".pdf", "-"], cwd=self.folder, text=True)
        return ["".join(page.split()) for page in text.split("\f")[:-1]]

    def wait_for(self, look, wanted):
        """Waits until the regular expression is found in what `look` gives."""
        end = time.monotonic() + PATIENCE
        while not re.search(wanted, seen := str(look())) and time.monotonic() < end:
            time.sleep(0.03)
        self.assertRegex(seen, wanted)
        return seen
