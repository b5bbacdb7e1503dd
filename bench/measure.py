"""Measures rcma beside its peers, and prints tables. bench/run calls it."""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from language_grammar import language_grammar

ROOT = Path(__file__).resolve().parent.parent
RUN = ROOT / "build/bin/rcma-run"
LAB = ROOT / "build/bin/rcma-lab"
PROGRAMS = sorted((ROOT / "bench/programs").glob("*.c"))
GCC = ["gcc", "-O0", "-fwrapv"]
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

STATEMENTS = """    for (int i = 0; i < a; i++) {{
        int part = i * b + {0};
        if (part % 3 == 0 && s < 1000) s += part;
        else s -= 2;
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


def compare(title: str, folder: Path, competitors: Callable[[Path], dict[str, Command]]) -> dict[str, float]:
    """Prints each one's time as a multiple of that of gcc's build, and gives the geometric means."""
    rows: list[dict[str, float]] = []
    for source in PROGRAMS:
        subprocess.run([*GCC, "-o", folder / "plain", source, "-lm"], check=True)
        commands = competitors(source)
        if not rows:
            heading(f"{title}, as a multiple of gcc -O0's time", "Program", "gcc -O0, ms", *commands)
        gcc, *others = race([[folder / "plain"], *commands.values()], 5)
        rows.append({name: seconds / gcc for name, seconds in zip(commands, others)})
        row(source.stem, round(gcc * 1000), *rows[-1].values())
    means = {name: statistics.geometric_mean(each[name] for each in rows) for name in rows[0]}
    row("geometric mean", "", *means.values())
    return means


def engine(folder: Path) -> None:
    def competitors(source: Path) -> dict[str, Command]:
        return {
            "rcma-run": [RUN, source],
            "--engine fast": [RUN, "--engine", "fast", source],
            "luajit": ["luajit", source.with_suffix(".lua")],
            "lua5.4": ["lua5.4", source.with_suffix(".lua")],
        }

    means = compare("Plain runs", folder, competitors)
    print(f"\n--engine fast takes {means['--engine fast'] / means['lua5.4']:.2f} of Lua 5.4's time.")


def checker(folder: Path) -> None:
    def competitors(source: Path) -> dict[str, Command]:
        subprocess.run([*GCC, "-fsanitize=address,undefined", "-o", folder / "sanitized", source, "-lm"], check=True)
        return {
            "--check": [RUN, "--check", source],
            "--check --engine fast": [RUN, "--check", "--engine", "fast", source],
            "ASan and UBSan": [folder / "sanitized"],
            "Valgrind": ["valgrind", "-q", folder / "plain"],
        }

    means = compare("Checked runs", folder, competitors)
    print()
    for name in ("--check", "--check --engine fast"):
        print(f"{name} takes {means[name] / means['Valgrind']:.2f} of Valgrind's time.")


def start(folder: Path) -> None:
    heading("Starting", "Command", "Milliseconds", "MB")
    (folder / "empty.lua").write_text("")
    commands: list[Command] = [[RUN, ROOT / "programs/22_recursion.mc"], ["lua5.4", folder / "empty.lua"]]
    for name, command, seconds in zip(
        ["rcma-run on fac", "lua5.4 on an empty script"], commands, race(commands, 200, False)
    ):
        row(name, seconds * 1000, megabytes(command))


def many_functions(lines: int) -> str:
    return "".join(FUNCTION.format(k, max(k - 1, 0)) for k in range(lines // 10)) + "int main(void) {}\n"


def one_function(lines: int) -> str:
    body = "".join(STATEMENTS.format(k) for k in range(lines // 5))
    return f"int f(int a, int b) {{\n    int s = 0;\n{body}    return s;\n}}\nint main(void) {{}}\n"


def compiler(folder: Path) -> None:
    heading("Compiling", "Lines", "rcma-run, seconds", "Lines a second", "MB", "gcc -fsyntax-only, seconds")
    for lines in (30_000, 300_000):
        source = folder / "long.c"
        source.write_text(many_functions(lines))
        ours, theirs = race([[RUN, source], ["gcc", "-fsyntax-only", source]], 5)
        row(f"{lines:,}", f"{ours:.3f}", f"{round(lines / ours, -3):,.0f}", round(megabytes([RUN, source])), theirs)


def steps_of(source: Path, *flags: str) -> int:
    steps: int = json.loads(subprocess.run([RUN, "--json", *flags, source], capture_output=True).stdout)["steps"]
    return steps


def optimised(folder: Path) -> None:
    """Prints what the optimiser gains, beside what gcc's gains."""
    heading("Optimised code, as a share of literal code", "Program", "Steps", "Time", "gcc -O1's time of -O0's")
    rows = []
    for source in PROGRAMS:
        subprocess.run([*GCC, "-o", folder / "plain", source, "-lm"], check=True)
        subprocess.run([*GCC, "-O1", "-o", folder / "better", source, "-lm"], check=True)
        commands: list[Command] = [[RUN, source], [RUN, "-O", source], [folder / "plain"], [folder / "better"]]
        literal, ours, plain, better = race(commands, 3)
        rows.append((steps_of(source, "-O") / steps_of(source), ours / literal, better / plain))
        row(source.stem, *rows[-1])
    row("geometric mean", *map(statistics.geometric_mean, zip(*rows)))


def optimiser(folder: Path) -> None:
    heading("Optimising, in seconds", "Source", "Lines", "rcma-run", "rcma-run -O", "MB with -O", "gcc -O1 -S")
    source = folder / "long.c"
    commands: list[Command] = [[RUN, source], [RUN, "-O", source], ["gcc", "-O1", "-S", "-o", "/dev/null", source]]
    for name, text_of, usual in ("Functions of 10 lines", many_functions, 3_000), ("One function", one_function, 1_000):
        for lines in (usual, 10 * usual):
            source.write_text(text_of(lines))
            literal, ours, theirs = race(commands, 3)
            row(name, f"{lines:,}", f"{literal:.3f}", f"{ours:.3f}", round(megabytes(commands[1])), theirs)


def debugger(_folder: Path) -> None:
    for name in ("native", "fast"):
        heading(
            f"History, on a billion steps with the {name} engine",
            "Program",
            "The run, seconds",
            "Worst seek, ms",
            "Worst step back, ms",
            "MB",
        )
        for source in PROGRAMS:
            subprocess.run([ROOT / "build/bench/debugger-bench", source, name], check=True)
    heading("Building one frame at 1920×1080, while stepping", "State", "Median, ms", "Worst, ms")
    subprocess.run([ROOT / "build/bench/debugger-bench"], check=True)


def lab(folder: Path) -> None:
    """Prints how long the LALR(1) table of a large grammar takes, and all of the lab's summary."""
    columns = "rcma-lab", "MB", "bison", "MB", "bison's tables alone", "rcma-lab's whole summary"
    heading("LALR(1), in seconds", "Rules", "States", *columns)
    source = folder / "language.y"
    (folder / "empty.m4").write_text("")
    ours: Command = [LAB, source, "--show", "lalr1", "--json"]
    bison: Command = ["bison", "-Wnone", "-o", folder / "parser.c", source]
    # With an empty skeleton bison makes its tables, but writes no parser around them.
    commands: list[Command] = [ours, bison, [*bison, "--skeleton", folder / "empty.m4"]]
    for rules in (500, 5_000):
        source.write_text(language_grammar(rules))
        states = json.loads(subprocess.run(ours, capture_output=True).stdout)["states"]["LALR(1)"]
        # Some of the summary's other constructions may stop at their limits, which its status then tells.
        summary: Command = [LAB, source, "--json"]
        status = subprocess.run(summary, capture_output=True).returncode
        times = [f"{seconds:.3f}" for seconds in race(commands, 5, False) + race([summary], 5, status=status)]
        our_size, their_size = round(megabytes(ours)), round(megabytes(bison))
        row(f"{rules:,}", f"{states:,}", times[0], our_size, times[1], their_size, *times[2:])


def main() -> None:
    parts = {part.__name__: part for part in (engine, checker, start, compiler, optimised, optimiser, debugger, lab)}
    for name in sys.argv[1:] or parts:
        if name not in parts:
            sys.exit(f"There is no part '{name}'. The parts are: {', '.join(parts)}")
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
