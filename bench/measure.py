"""Measures rcma beside its peers, and prints tables. bench/run calls it."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RUN = ROOT / "build/bin/rcma-run"
PROGRAMS = sorted((ROOT / "bench/programs").glob("*.c"))
FUNCTION = """int f{0}(int a, int b) {{
    int s = 0;
    for (int i = 0; i < a; i++) {{
        if (i % 3 == 0) s += i * b;
        else s -= {0};
    }}
    while (s > 100)
        s = s / 2;
    return s + f{1}(a - 1, b);
}}
"""

Command = list[str | Path]


def race(commands: list[Command], rounds: int, same_output: bool = True, status: int = 0) -> list[float]:
    """The best time of each, whole process. They take turns, so that a noisy moment hits them alike."""
    best = [float("inf")] * len(commands)
    outputs = set()
    for _ in range(rounds):
        for number, command in enumerate(commands):
            start = time.perf_counter()
            result = subprocess.run(command, capture_output=True)
            best[number] = min(best[number], time.perf_counter() - start)
            outputs.add(result.stdout)
            if result.returncode != status:
                sys.exit(f"{command} ended with status {result.returncode}: {result.stderr.decode()}")
    if same_output and len(outputs) != 1:
        sys.exit(f"The outputs of {commands} differ: {outputs}")
    return best


def megabytes(command: Command) -> float:
    measured = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True, check=True)
    return int(measured.stderr.split()[-1]) * 1024 / 1e6


def row(*cells: object) -> None:
    print(
        "| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


def heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns)
    print("|---" * len(columns) + "|")


def engine(folder: Path) -> None:
    heading(
        "Time as a part of Lua 5.4's", "Program", "lua5.4, seconds", "rcma-run", "luajit -joff", "luajit", "gcc -O0"
    )
    ratios = []
    for source in PROGRAMS:
        twin = source.with_suffix(".lua")
        subprocess.run(["gcc", "-O0", "-fwrapv", "-o", folder / "native", source], check=True)
        lua, *others = race(
            [["lua5.4", twin], [RUN, source], ["luajit", "-joff", twin], ["luajit", twin], [folder / "native"]], 5
        )
        ratios.append([each / lua for each in others])
        row(source.stem, lua, *ratios[-1])
    row("geometric mean", "", *(statistics.geometric_mean(column) for column in zip(*ratios)))


def checker(_folder: Path) -> None:
    heading("The checker beside the step engine", "Program", "--engine step, seconds", "--check, seconds", "Ratio")
    for source in PROGRAMS:
        limited: Command = [RUN, "--max-steps", "100000000", source]
        plain, checked = race([[*limited, "--engine", "step"], [*limited, "--check"]], 3, status=124)
        row(source.stem, plain, checked, checked / plain)


def start(folder: Path) -> None:
    heading("Starting", "Command", "Milliseconds", "MB")
    (folder / "empty.lua").write_text("")
    commands: list[Command] = [[RUN, ROOT / "programs/22_recursion.mc"], ["lua5.4", folder / "empty.lua"]]
    for name, command, seconds in zip(
        ["rcma-run on fac", "lua5.4 on an empty script"], commands, race(commands, 200, False)
    ):
        row(name, seconds * 1000, megabytes(command))


def compiler(folder: Path) -> None:
    heading("Compiling", "Lines", "rcma-run, seconds", "Lines a second", "MB", "gcc -fsyntax-only, seconds")
    for lines in (30_000, 300_000):
        source = folder / "long.c"
        source.write_text(
            "".join(FUNCTION.format(k, max(k - 1, 0)) for k in range(lines // 10)) + "int main(void) {}\n"
        )
        ours, theirs = race([[RUN, source], ["gcc", "-fsyntax-only", source]], 5)
        row(f"{lines:,}", f"{ours:.3f}", f"{round(lines / ours, -3):,.0f}", round(megabytes([RUN, source])), theirs)


def debugger(_folder: Path) -> None:
    heading(
        "History, on 100 million steps",
        "Program",
        "The run, ms",
        "Worst seek, ms",
        "Worst step back, ms",
        "MB",
    )
    for name in ("sieve", "fib", "trees"):
        subprocess.run([ROOT / "build/bench/debugger-bench", ROOT / f"bench/programs/{name}.c"], check=True)
    heading("Building one frame at 1920×1080, while stepping", "State", "Median, ms", "Worst, ms")
    subprocess.run([ROOT / "build/bench/debugger-bench"], check=True)


def main() -> None:
    parts = {part.__name__: part for part in (engine, checker, start, compiler, debugger)}
    for name in sys.argv[1:] or parts:
        if name not in parts:
            sys.exit(f"There is no part '{name}'. The parts are: {', '.join(parts)}")
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
