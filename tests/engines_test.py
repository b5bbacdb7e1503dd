"""The engines as rcma-run has them: long runs, and native code on hosts that are strict about it."""

import os
import subprocess
import unittest
from pathlib import Path

from support import BUILD, ROOT, Case, report

HAS_NATIVE = os.environ.get("RCMA_HAS_NATIVE", "ON") == "ON"

# It says when it has done its rounds, and then waits, so that its memory can be looked at.
ROUNDS = """#include <stdio.h>
int main(void) {{
    long sum = 0;
    for (int i = 0; i < {}; i++) sum += i % 7;
    printf("%ld\\n", sum);
    getchar();
}}
"""

# Each goes wrong only after the loop has become a trace.
LATE_MISTAKES = {
    "out-of-bounds": "int a[5000]; for (int i = 0; ; i++) a[i] = i;",
    "uninitialised": "int a[5000], s = 0; for (int i = 0; i < 4000; i++) a[i] = 1; for (int i = 0; ; i++) s += a[i];",
    "use-after-free": "int *p = malloc(sizeof *p); for (int i = 0; ; i++) { *p = i; if (i == 3000) free(p); }",
    "dangling": "int x = 0, *p = &x; for (int i = 0; ; i++) { { int y = 1; if (i > 3000) p = &y; } x += *p; }",
    "overflow": "int x = 0; for (int i = 0; i < 9000; i++) x += 1000000;",
    "division-by-zero": "int x = 0; for (int i = 3000; ; i--) x += 7 / i;",
    "null": "int a[2] = {0}, *p = a; for (int i = 0; ; i++) { p[1] = i; if (i == 3000) p = 0; }",
}


class LongRuns(Case):
    def test_a_late_mistake_gets_the_same_report_on_every_engine(self):
        for code, body in LATE_MISTAKES.items():
            source = self.write("late.c", f"#include <stdlib.h>\nint main(void) {{ {body} }}\n")
            for flags in (["--check"], []):
                with self.subTest(code=code, flags=flags):
                    step, fast, native = (
                        report("--engine", engine, "--max-steps", 300001, *flags, source)
                        for engine in ("step", "fast", "native")
                    )
                    self.assertEqual(fast, step)
                    self.assertEqual(native, step)
                    self.assertGreater(step["steps"], 10000)
                    if flags:
                        self.assertIn(code, [each["code"] for each in step["diagnostics"]])


@unittest.skipUnless(HAS_NATIVE, "the build has no native engine")
class NativeCode(Case):
    def made_code(self, policy, rounds, *flags):
        """Runs the loop on a hardened host, and tells whether it has made executable memory."""
        hardened = self.folder / "hardened"
        if not hardened.exists():
            subprocess.run(["gcc", "-o", hardened, ROOT / "tests/hosts/hardened.c"], check=True)
        command = [hardened, policy, BUILD / "bin/rcma-run", *flags, self.write("loop.c", ROUNDS.format(rounds))]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
            self.assertEqual(process.stdout.readline(), f"{sum(i % 7 for i in range(rounds))}\n")
            regions = [line.split() for line in Path(f"/proc/{process.pid}/maps").read_text().splitlines()]
            process.stdin.close()
        self.assertEqual(process.returncode, 0)
        # A region that comes from no file has no sixth field.
        return any("x" in fields[1] and len(fields) == 5 for fields in regions)

    def test_hot_code_is_compiled_without_memory_that_is_writable_and_executable(self):
        for flags in ([], ["--check"], ["--engine", "native"]):
            self.assertTrue(self.made_code("allow", 100000, *flags), flags)

    def test_nothing_is_compiled_for_a_short_run_or_another_engine(self):
        self.assertFalse(self.made_code("allow", 20))
        for flags in (["--engine", "fast"], ["--engine", "fast", "--check"], ["--engine", "step", "--check"]):
            self.assertFalse(self.made_code("allow", 100000, *flags), flags)

    def test_the_run_goes_on_if_the_host_refuses_executable_memory(self):
        for flags in ([], ["--check"], ["--engine", "native"]):
            self.assertFalse(self.made_code("refuse", 100000, *flags), flags)
