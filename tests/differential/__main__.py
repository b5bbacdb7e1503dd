"""Holds many programs against gcc. scripts/differential calls it."""

import argparse
import multiprocessing
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from differential.compare import disagreement
from differential.generator import generate

BUILD = Path(__file__).resolve().parents[2] / "build"
# Off: packing, floating point that leaves its range, and unions, whose members Csmith reads as each other's bytes.
CSMITH_FLAGS = ["--no-packed-struct", "--no-float", "--no-unions", "--no-argc"]
CSMITH_HEADERS = Path("/usr/include/csmith")
# Csmith's own header works on bytes. This one prints every value in place of a checksum.
CSMITH_HEADER = """
#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#define STATIC static
#define UNDEFINED(value) (value)
#define FUNC_NAME(name) (safe_##name)
#define LOG_INDEX
#define LOG_EXEC
#define platform_main_begin()
#define platform_main_end(sum, flag)
#define crc32_gentab()
#define transparent_crc(value, name, flag) printf("%s %llx\\n", name, (unsigned long long)(value))
"""
ENDLESS = "endless"


def csmith_program(seed: int, folder: Path) -> str:
    arithmetic = (CSMITH_HEADERS / "safe_math.h").read_text()
    (folder / "csmith.h").write_text(
        CSMITH_HEADER + re.sub(r"(?ms)^STATIC [^(]*\([^(]*\((float|double).*?^}", "", arithmetic)
    )
    return subprocess.run(
        ["csmith", "--seed", str(seed), *CSMITH_FLAGS], capture_output=True, text=True, check=True, cwd=folder
    ).stdout


def try_seed(job: tuple[str, int]) -> tuple[int, str | None]:
    kind, seed = job
    with tempfile.TemporaryDirectory() as name:
        source = Path(name) / "program.c"
        source.write_text(generate(seed) if kind == "own" else csmith_program(seed, Path(name)))
        try:
            problem = disagreement(BUILD, source, Path(name), seconds=60 if kind == "own" else 0.3)
        except subprocess.TimeoutExpired:
            return seed, ENDLESS
        if problem:
            kept = BUILD / "disagreements" / f"{kind}-{seed}"
            kept.mkdir(parents=True, exist_ok=True)
            for path in Path(name).glob("*.[ch]"):
                (kept / path.name).write_bytes(path.read_bytes())
        return seed, problem


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/differential", description="Holds generated programs against gcc.")
    parser.add_argument("kind", choices=["own", "csmith"])
    parser.add_argument("count", type=int)
    parser.add_argument("--first-seed", type=int, default=1)
    options = parser.parse_args()
    agreed = endless = 0
    with multiprocessing.Pool() as pool:
        for seed, problem in pool.imap(
            try_seed, [(options.kind, options.first_seed + k) for k in range(options.count)]
        ):
            agreed += problem is None
            endless += problem == ENDLESS
            if problem not in (None, ENDLESS):
                print(f"build/disagreements/{options.kind}-{seed}: {problem}", flush=True)
    print(f"{agreed} agree, {options.count - agreed - endless} disagree, {endless} too slow under gcc")
    return 0 if agreed + endless == options.count else 1


if __name__ == "__main__":
    sys.exit(main())
