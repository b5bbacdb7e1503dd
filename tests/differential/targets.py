"""Holds the other targets against the R-CMa's literal code: its optimised code, the interpreter and the JVM."""

import re
import subprocess
from pathlib import Path

from differential.jvm import Ending, run_classes, with_each_limit_lowered

PASS_TABLE = Path(__file__).resolve().parents[2] / "compiler/optimiser/passes.hpp"
PASSES: list[str] = re.findall(r'X\(\w+,\s+"([\w-]+)"', PASS_TABLE.read_text())
# These are the flags for each form of the JVM's code.
JVM_FORMS: dict[str, list[str]] = {"literal": [], "jumping": ["-O"], "falling": ["--passes", "fall-through,loops"]}
# These only mix the forms above, so the quick tests leave them out.
MIXED_FORMS = {name: ["--passes", name] for name in ("loops", "jumping,loops", "fall-through")}


def ending_of(build: Path, source: Path, *flags: str) -> Ending:
    result = subprocess.run([build / "bin/rcma-run", *flags, source], capture_output=True, timeout=120)
    return Ending(result.returncode, result.stdout.decode(errors="backslashreplace"))


def difference(got: Ending, wanted: Ending) -> str:
    if got.status != wanted.status:
        return f"status {got.status}, not {wanted.status}: {got.output[-200:]!r}"
    pairs = zip(got.output.split("\n") + ["END"], wanted.output.split("\n") + ["END"])
    return next(f"line {number} is {ours}, not {its}" for number, (ours, its) in enumerate(pairs, 1) if ours != its)


def optimised_disagreement(build: Path, source: Path, seed: int) -> str | None:
    """Tries all passes together, and one alone that the seed chooses."""
    wanted = ending_of(build, source)
    for flags in (["-O"], ["--passes", PASSES[seed % len(PASSES)]]):
        if (got := ending_of(build, source, *flags)) != wanted:
            return f"{' '.join(flags)} against the literal code: {difference(got, wanted)}"
    return None


def disagreements(
    build: Path, sources: list[Path], forms: dict[str, list[str]] = JVM_FORMS, checks_limits: bool = True
) -> dict[Path, str]:
    """The first problem of each source that has one. All sources share one JVM."""
    problems: dict[Path, str] = {}
    trials: list[tuple[Path, str, str, Ending | None]] = []  # No ending is wanted of a class that must be refused.
    for source in sources:
        wanted = ending_of(build, source)
        if (interpreted := ending_of(build, source, "--interpret")) != wanted:
            problems[source] = f"interpreter: {difference(interpreted, wanted)}"
        for form, flags in forms.items():
            command = [str(build / "bin/rcma-cc"), "--emit", "jasmin", *flags, str(source)]
            compiled = subprocess.run(command, capture_output=True, text=True, timeout=120)
            if compiled.returncode != 0:
                problems.setdefault(source, f"{form} code: {compiled.stderr[-300:]}")
                continue
            trials.append((source, form, compiled.stdout, wanted))
            if checks_limits:
                trials += [(source, form, text, None) for text in with_each_limit_lowered(compiled.stdout)]
    for (source, form, _, ending), got in zip(trials, run_classes([trial[2] for trial in trials])):
        if ending is None and got.status is not None:
            problems.setdefault(source, f"{form} code: a .limit is higher than the JVM needs")
        elif ending is not None and got != ending:
            problems.setdefault(source, f"{form} code: {difference(got, ending)}")
    return problems
