"""What release f8887a6 printed for every case and example, and the format in which that is kept.

A record holds a program's files and a transcript of commands. It needs nothing outside itself, so the
cases and the gallery are free to change. Each section starts with a line of its own:

  ==== file NAME    the text of a file in the working folder
  ==== input        what each command reads on standard input
  ==== $ COMMAND    what the command printed, then its standard error and its exit status

The records in f8887a6/ never change. Where a result was wrong, the file of the same name in corrected/
says why, and then gives the commands that now print something else.
"""

import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).resolve().parent


@dataclass
class Record:
    reason: str  # The text before the first section.
    files: dict[str, str]
    input: str
    results: dict[str, str]  # By command.


def read(path: Path) -> Record:
    reason, *parts = re.split(r"^==== (.*)\n", path.read_text(), flags=re.MULTILINE)
    sections = dict(zip(parts[::2], parts[1::2]))

    def starting_with(prefix: str) -> dict[str, str]:
        return {title.removeprefix(prefix): text for title, text in sections.items() if title.startswith(prefix)}

    return Record(reason, starting_with("file "), sections.get("input", ""), starting_with("$ "))


def replay(record: Record, programs: Path) -> dict[str, str]:
    """What each of the record's commands gives with the programs in that folder."""
    environment = {**os.environ, "PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}
    with tempfile.TemporaryDirectory() as folder:
        for name, text in record.files.items():
            (Path(folder) / name).parent.mkdir(parents=True, exist_ok=True)
            (Path(folder) / name).write_text(text)
        return {command: transcript(command, record.input, folder, environment) for command in record.results}


def transcript(command: str, typed: str, folder: str, environment: dict[str, str]) -> str:
    result = subprocess.run(command, shell=True, input=typed.encode(), cwd=folder, env=environment, capture_output=True)
    output, errors = (each.decode(errors="backslashreplace") for each in (result.stdout, result.stderr))
    if output and not output.endswith("\n"):
        output += "\n---- no newline at the end\n"
    if errors:
        errors = "---- standard error\n" + errors
    return f"{output}{errors}---- exit status {result.returncode}\n"
