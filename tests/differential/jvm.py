"""Runs Jasmin text on a real JVM."""

import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

JASMIN_JARS = "/usr/share/java/jasmin-sable.jar:/usr/share/java/cup.jar"
# The runs are short, so the optimising compiler and a parallel collector would only cost time.
JAVA = ["java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"]


@dataclass(frozen=True)
class Ending:
    """How a run has ended. If the JVM has refused the class, there is no status, and the output says why."""

    status: int | None
    output: str


def run_classes(texts: list[str]) -> list[Ending]:
    with tempfile.TemporaryDirectory() as folder:
        names = [f"{number}.j" for number in range(len(texts))]
        for name, text in zip(names, texts):
            Path(folder, name).write_text(text)
        command = [*JAVA, "-cp", JASMIN_JARS, str(Path(__file__).with_name("Batch.java")), *names]
        batch = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=1200)
        assert batch.returncode == 0, batch.stderr[-2000:]
        results = [Path(folder, f"{name}.result").read_text().split("\n", 1) for name in names]
    return [Ending(None if status == "refused" else int(status), output) for status, output in results]


def with_each_limit_lowered(text: str) -> list[str]:
    """The class once for each `.limit` of its translated methods. If that is exact, the JVM refuses one less."""
    first, last = text.index(".method public static"), text.index(".method public static main([")
    limits = re.compile(r"\.limit \w+ ([1-9]\d*)").finditer(text, first, last)
    return [f"{text[:limit.start(1)]}{int(limit[1]) - 1}{text[limit.end(1):]}" for limit in limits]
