"""Runs one C program as gcc builds it and under rcma-run."""

import subprocess
from pathlib import Path

# Without -frounding-math, gcc 12 turns `0.0 - i` into `-(double)i`, which is -0.0 for 0 where IEEE 754 has +0.0.
GCC = ["gcc", "-std=c17", "-w", "-fwrapv", "-frounding-math", "-fno-builtin"]
WAYS_TO_RUN = [["--engine", "native"], ["--engine", "fast"], ["--check"], ["--check", "--engine", "fast"], ["-O"]]


def disagreement(build: Path, source: Path, folder: Path, stdin: str = "", seconds: float = 60) -> str | None:
    """What differs, if anything. Raises TimeoutExpired if gcc's build runs longer than `seconds`."""
    native = folder / "native"
    subprocess.run([*GCC, "-o", native, source, "-lm"], check=True)
    wanted = subprocess.run([native], cwd=folder, input=stdin.encode(), capture_output=True, timeout=seconds)
    for flags in WAYS_TO_RUN:
        got = subprocess.run([build / "bin/rcma-run", *flags, source], input=stdin.encode(), capture_output=True)
        errors = [line for line in got.stderr.decode(errors="replace").split("\n") if "error:" in line]
        if got.returncode != wanted.returncode:
            return f"{flags} status {got.returncode}, not {wanted.returncode}: {errors[:1]}"
        for number, (ours, theirs) in enumerate(
            zip(got.stdout.split(b"\n") + [b"END"], wanted.stdout.split(b"\n") + [b"END"]), 1
        ):
            if ours != theirs:
                return f"{flags} line {number} is {ours[:300]!r}, not {theirs[:300]!r}"
    return None
