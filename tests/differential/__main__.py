"""Holds many programs against gcc, or the targets against each other. scripts/differential calls it."""

import argparse
import itertools
import multiprocessing
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from differential.compare import disagreement
from differential.generator import generate
from differential.mc_generator import generate_mc
from differential.targets import JVM_FORMS, MIXED_FORMS, disagreements, optimised_disagreement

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
PROGRAMS_PER_JVM = 50


def csmith_program(seed: int, folder: Path) -> str:
    arithmetic = (CSMITH_HEADERS / "safe_math.h").read_text()
    (folder / "csmith.h").write_text(
        CSMITH_HEADER + re.sub(r"(?ms)^STATIC [^(]*\([^(]*\((float|double).*?^}", "", arithmetic)
    )
    return subprocess.run(
        ["csmith", "--seed", str(seed), *CSMITH_FLAGS], capture_output=True, text=True, check=True, cwd=folder
    ).stdout


def keep(kind: str, seed: int, paths: list[Path]) -> None:
    kept = BUILD / "disagreements" / f"{kind}-{seed}"
    kept.mkdir(parents=True, exist_ok=True)
    for path in paths:
        (kept / path.name).write_bytes(path.read_bytes())


def against_gcc(kind: str, seed: int) -> str | None:
    with tempfile.TemporaryDirectory() as name:
        source = Path(name) / "program.c"
        source.write_text(generate(seed) if kind == "own" else csmith_program(seed, Path(name)))
        try:
            problem = disagreement(BUILD, source, Path(name), seconds=60 if kind == "own" else 0.3)
        except subprocess.TimeoutExpired:
            return ENDLESS
        if problem:
            keep(kind, seed, list(Path(name).glob("*.[ch]")))
        return problem


def against_literal_code(seed: int) -> str | None:
    with tempfile.TemporaryDirectory() as name:
        source = Path(name) / "program.c"
        source.write_text(generate(seed))
        problem = optimised_disagreement(BUILD, source, seed)
        if problem:
            keep("optimised", seed, [source])
        return problem


def across_targets(seeds: range) -> list[str | None]:
    with tempfile.TemporaryDirectory() as name:
        sources = [Path(name) / f"{seed}.mc" for seed in seeds]
        for seed, source in zip(seeds, sources):
            source.write_text(generate_mc(seed))
        problems = disagreements(BUILD, sources, JVM_FORMS | MIXED_FORMS)
        for source in problems:
            keep("targets", int(source.stem), [source])
        return [problems.get(source) for source in sources]


def try_seeds(job: tuple[str, range]) -> list[tuple[int, str | None]]:
    kind, seeds = job
    if kind == "targets":
        return list(zip(seeds, across_targets(seeds)))
    return [(seed, against_literal_code(seed) if kind == "optimised" else against_gcc(kind, seed)) for seed in seeds]


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/differential",
        description="Holds generated programs against gcc. `optimised` holds optimised code against literal code, and "
        "`targets` the R-CMa, the interpreter and the JVM against each other.",
    )
    parser.add_argument("kind", choices=["own", "csmith", "optimised", "targets"])
    parser.add_argument("count", type=int)
    parser.add_argument("--first-seed", type=int, default=1)
    options = parser.parse_args()
    seeds = range(options.first_seed, options.first_seed + options.count)
    size = PROGRAMS_PER_JVM if options.kind == "targets" else 1
    jobs = [(options.kind, seeds[first:][:size]) for first in range(0, len(seeds), size)]
    agreed = endless = 0
    with multiprocessing.Pool() as pool:
        for seed, problem in itertools.chain.from_iterable(pool.imap(try_seeds, jobs)):
            agreed += problem is None
            endless += problem == ENDLESS
            if problem not in (None, ENDLESS):
                print(f"build/disagreements/{options.kind}-{seed}: {problem}", flush=True)
    too_slow = "" if options.kind in ("optimised", "targets") else f", {endless} too slow under gcc"
    print(f"{agreed} agree, {options.count - agreed - endless} disagree{too_slow}")
    return 0 if agreed + endless == options.count else 1


if __name__ == "__main__":
    sys.exit(main())
