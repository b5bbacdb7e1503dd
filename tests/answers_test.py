"""rcma-cc --compare takes the freedoms that the slides allow, and no others."""

from support import Case, run

SWITCH = "switch (x) {{ case {0}: y = 10; break; case {1}: return 20; break; }}"
TABLE = """move R3 R1
loadc R4 {0}; geq R5 R3 R4; jumpz R5 E
sub R3 R3 R4
loadc R4 2; geq R5 R3 R4; jumpz R5 D
E: loadc R3 2
D: jumpi R3 B
A0: loadc R3 10; move R2 R3; jump C
A1: loadc R3 20; move R0 R3; return
jump C // dead
B: jump A0; jump A1; jump C
C:"""
IF = "if (x) return 1; else y = 2;"
BRANCHES = """move R3 R1; jumpz R3 A
loadc R3 1; move R0 R3; return
jump B // dead
A: loadc R3 2; move R2 R3
B:"""


def without(answer, *parts):
    for part in parts:
        assert part in answer
        answer = answer.replace(part, "", 1)
    return answer


class Answers(Case):
    def compare(self, fragment, answer, *flags):
        path = self.write("a.rcma", answer)
        return run("rcma-cc", "--fragment", fragment, "--env", "x=1,y=2", *flags, "--compare", path)

    def assert_accepted(self, fragment, answer, *flags):
        result = self.compare(fragment, answer, *flags)
        self.assertEqual(result.returncode, 0, result.stdout + result.stderr)

    def assert_refused(self, fragment, answer, reason):
        result = self.compare(fragment, answer)
        self.assertEqual(result.returncode, 1, answer)
        self.assertIn(reason, result.stdout)

    def test_a_table_from_zero_needs_no_subtraction(self):
        source, answer = SWITCH.format(0, 1), TABLE.format(0)
        for parts in [(), ("sub R3 R3 R4",), ("jump C // dead",), ("sub R3 R3 R4", "jump C // dead")]:
            self.assert_accepted(source, without(answer, *parts))
        short = without(answer, "sub R3 R3 R4")
        self.assert_refused(source, answer.replace("sub R3 R3 R4", "sub R3 R4 R3"), "registers differ")
        self.assert_refused(source, without(short, "loadc R4 0; geq R5 R3 R4; jumpz R5 E"), "'loadc R4 0'")
        self.assert_refused(source, short.replace("R5 D", "R5 E"), "must refer to instruction 8, 'jumpi")

    def test_any_other_subtraction_must_stay(self):
        self.assert_accepted(SWITCH.format(3, 4), TABLE.format(3))
        self.assert_refused(SWITCH.format(3, 4), without(TABLE.format(3), "sub R3 R3 R4"), "'sub R3 R3 R4'")
        self.assert_refused("x - 0", "move R3 R1; loadc R4 0", "'sub R3 R3 R4'")

    def test_a_table_that_only_holds_zero_must_subtract(self):
        source = "switch (x) { case -1: case 0: ; }"
        answer = run("rcma-cc", "--fragment", source, "--env", "x=1,y=2").stdout
        self.assert_accepted(source, answer)
        self.assert_refused(source, without(answer, "sub R3 R3 R4"), "'sub R3 R3 R4'")

    def test_the_dead_jump_after_return_may_go(self):
        short = without(BRANCHES, "jump B // dead")
        self.assert_accepted(IF, BRANCHES)
        self.assert_accepted(IF, short)
        self.assert_accepted(IF, without(short, "B:"))
        self.assert_refused(IF, BRANCHES.replace("jump B", "jump A"), "must refer to the end of the code")
        self.assert_refused(IF, without(short, "; return"), "'return'")
        self.assert_refused(IF, short.replace("A: loadc R3 2;", "loadc R3 2; A:"), "must refer to instruction 5")

    def test_a_jump_that_can_run_must_stay(self):
        self.assert_refused(
            "if (x) y = 1; else y = 2;", "move R3 R1; jumpz R3 A; loadc R3 1; move R2 R3; A: loadc R3 2", "'jump"
        )
        loop = "A: move R3 R1; jumpz R3 B; move R3 R2; jumpz R3 C; loadc R3 1; move R0 R3; return; C: jump A; B:"
        self.assert_accepted("while (x) if (y) return 1;", loop)
        self.assert_refused("while (x) if (y) return 1;", without(loop, "jump A;"), "'jump")
        short = without(TABLE.format(0), "jump C // dead")
        self.assert_refused(SWITCH.format(0, 1), without(short, "jump A0;"), "'jump")
        self.assert_refused(SWITCH.format(0, 1), without(TABLE.format(0), "jump A0;"), "must refer to")

    def test_the_dead_jump_in_a_whole_program(self):
        source = self.write("a.mc", "int f(int x) { if (x) return 1; else return f(2); } print(f(0));")
        lines = [line.split("//")[0].strip() for line in run("rcma-cc", source).stdout.splitlines()]
        (dead,) = [line for line in lines if line.startswith("jump ")]
        answer = self.write("a.rcma", "\n".join(line for line in lines if line != dead))
        self.assertEqual(run("rcma-cc", source, "--compare", answer).returncode, 0)

    def test_registers_may_count_from_i(self):
        for i, next_one in [("R_i", "R_{i+1}"), ("Ri", "Ri+1"), ("R_{i}", "R_{ i + 1 }"), ("Rᵢ", "Rᵢ₊₁")]:
            answer = f"move {i} R1; loadc {next_one} -1; xor {i} {i} {next_one}"
            self.assert_accepted("~x", answer)
            self.assert_accepted("~x", answer, "--first", 7)
        self.assert_accepted(
            "f()", "loadc R_i _f; saveloc R_1 R_{i-1}; mark; call R_i; restoreloc R_1 R_{i−1}; move R_i R_0"
        )
        self.assert_refused("x + 1", "move R_i R1; loadc R_{i+2} 1; add R_i R_i R_{i+2}", "registers differ")

    def test_registers_that_i_cannot_name(self):
        for answer, message in [
            ("move R_{i-4} R1", "error: i is 3 here, so this register would lie below R0"),
            ("move R_{i+999999} R1", "error: this register is beyond the limit of 1,000,000 registers"),
            ("move R_{j} R1", "error: expected a register"),
        ]:
            result = self.compare("x", answer)
            self.assertEqual(result.returncode, 65)
            self.assertIn(message, result.stderr)
        answer = self.write("a.rcma", "loadc R_i 1")
        self.assertEqual(run("rcma-run", answer).returncode, 65)
        self.assertEqual(run("rcma-cc", self.write("a.mc", "print(1);"), "--compare", answer).returncode, 65)
