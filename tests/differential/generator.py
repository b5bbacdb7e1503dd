"""Makes a C program from a seed. It is well defined under gcc's -fwrapv, and prints all its state.

Expressions have no side effects and call only pure functions, so their order does not matter. Floating point has
expressions of its own, since it lacks many operators. It meets the integers in conversions and comparisons.
"""

import random

TYPES = [
    "_Bool",
    "char",
    "signed char",
    "unsigned char",
    "short",
    "unsigned short",
    "int",
    "int",
    "int",
    "unsigned",
    "long",
    "unsigned long",
    "long long",
    "unsigned long long",
]
EDGES = [
    "127",
    "128",
    "255",
    "32767",
    "65535",
    "2147483647",
    "(-2147483647 - 1)",
    "0x80000000",
    "4294967295u",
    "4294967296",
    "9223372036854775807",
    "0xFFFFFFFFFFFFFFFF",
    "'a'",
    "'\\377'",
    "017",
    "1L",
    "3u",
    "5ul",
]
OPERATORS = "+ + - - * & | ^ < <= > >= == != && ||".split()
LENGTH = 4
REAL_TYPES = ["float", "double"]
REAL_EDGES = ["0.0", "-0.0", "0.1f", "0.1", "1e-40f", "16777217.0", "3e38f", "1e308", "0x1.8p-1070", ".5"]
BIT_FIELD_TYPES = ["int", "unsigned", "signed char", "unsigned short"]
# C leaves a conversion undefined if the value does not fit, and says nothing about the sign of a NaN.
REAL_HELPERS = """
long long whole(double x) { return x > -9e18 && x < 9e18 ? (long long)x : x > 0; }
void show_real(double x) { x == x ? printf("%a ", x) : printf("nan "); }
"""


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.count = 0
        self.members = [self.pick(TYPES) for _ in range(3)]
        self.readable: list[str] = []  # Places; each ? stands for an index.
        self.writable: list[str] = []
        self.records: list[str] = []
        self.reals: list[str] = []  # These are global, and only statements outside pure functions write them.
        self.may_write_reals = True
        self.pure: list[tuple[str, int]] = []
        self.procedures: list[str] = []

    def name(self, stem: str) -> str:
        self.count += 1
        return f"{stem}{self.count}"

    def constant(self) -> str:
        return self.pick(EDGES) if self.random.random() < 0.3 else f"({self.random.randint(-9, 20)})"

    def indexed(self, place: str, depth: int) -> str:
        first, *rest = place.split("?")
        return first + "".join(f"({self.expression(depth - 1)} & {LENGTH - 1})" + part for part in rest)

    def real(self, depth: int) -> str:
        if depth <= 0:
            everyday = f"{self.random.uniform(-50, 50):.3f}{self.pick(['', 'f'])}"
            leaf = self.pick([self.pick(REAL_EDGES), everyday, self.pick(self.reals), self.pick(self.reals)])
            return f"({self.indexed(leaf, 0)})"
        a = self.real(depth - 1)
        b = self.real(depth - 1) if self.random.random() < 0.7 else self.expression(depth - 1)
        kind = self.random.randrange(8)
        if kind == 0:
            return f"(({self.pick(REAL_TYPES)}){b})"
        if kind == 1:
            return f"(-{a})"
        if kind == 2:
            return f"({self.real(depth - 1)} ? {a} : {b})"
        return f"({a} {self.pick('+-*/')} {b})" if kind % 2 else f"({b} {self.pick('+-*/')} {a})"

    def integer_from_reals(self, depth: int) -> str:
        a = self.real(depth)
        b = self.real(depth - 1) if self.random.random() < 0.5 else self.expression(depth - 1)
        comparison = self.pick("< <= > >= == != && ||".split())
        return self.pick([f"whole({a})", f"({a} {comparison} {b})", f"(!{a})", f"((_Bool){a})"])

    def expression(self, depth: int = 3) -> str:
        if depth < 0 or self.random.random() < 0.1:
            return self.constant()
        if depth == 0 or self.random.random() < 0.2:
            return self.indexed(self.pick(self.readable), min(depth, 1))
        a, b = self.expression(depth - 1), self.expression(depth - 1)
        kind = self.random.randrange(13)
        if kind == 12:
            return self.integer_from_reals(depth - 1)
        if kind == 0:
            return f"({a} {self.pick('/%')} (({b} & 255) + 2) * {self.pick(['1', '-1'])})"
        if kind == 1:
            return f"({a} {self.pick(['<<', '>>'])} ({b} & 31))"
        if kind == 2:
            return f"(({self.pick(TYPES)}){a})"
        if kind == 3:
            return f"({self.pick('-~!+')}{a})"
        if kind == 4:
            return f"({self.expression(depth - 1)} ? {a} : {b})"
        if kind == 5 and self.pure:
            function, parameters = self.pick(self.pure)
            return f"{function}({', '.join([a, b, self.constant()][:parameters])})"
        if kind == 6:
            return f"({a} {self.pick('/%')} {self.pick(['-7', '3', '10u', '-4294967297', '65537'])})"
        return f"({a} {self.pick(OPERATORS)} {b})"

    def declaration(self, is_global: bool = False) -> str:
        def value() -> str:
            return self.constant() if is_global else self.expression(2)

        name, kind, scalar = self.name("v"), self.random.randrange(8), self.pick(TYPES)
        if kind == 0:
            text, places = f"{scalar} {name}[{LENGTH}] = {{{value()}, [2] = {value()}}};", [
                f"{name}[?]",
                f"(*({name} + ?))",
            ]
        elif kind == 1:
            text, places = f"{scalar} {name}[2][{LENGTH}] = {{{{{value()}}}, {{0, {value()}}}}};", [
                f"{name}[0][?]",
                f"{name}[1][?]",
            ]
        elif kind == 2:
            text, places = f"struct S {name} = {{{value()}, .c = {value()}, {value()}}};", [
                f"{name}.a",
                f"{name}.b[?]",
                f"(&{name})->c",
                f"{name}.d",
                f"(&{name})->e",
            ]
            self.records.append(name)
        elif kind == 3:
            text, places = f"{scalar} {name} = {value()}, *{name}p = &{name};", [name, f"(*{name}p)"]
        elif kind == 4 and not is_global:
            text, places = self.variable_array(name, scalar)
        else:
            text, places = f"{scalar} {name} = {value()};", [name]
        self.readable += places
        self.writable += places
        return text

    def variable_array(self, name: str, scalar: str) -> tuple[str, list[str]]:
        rows, columns = (f"{LENGTH} + ({self.expression(1)} & 3)" for _ in range(2))
        text = (
            f"{scalar} {name}[{rows}][{columns}]; __typeof__({name}[0]) *{name}p = {name} + 1;\n"
            f"for (unsigned r = 0; r < sizeof {name} / sizeof *{name}; r++)\n"
            f"for (unsigned c = 0; c < sizeof *{name} / sizeof **{name}; c++) {name}[r][c] = 11 * r + c;"
        )
        return text, [f"{name}[?][?]", f"{name}p[2][?]", f"(*(*({name} + ?) + 1))"]

    def real_assignment(self) -> str:
        target = self.indexed(self.pick(self.reals), 1)
        if self.random.random() < 0.2:
            return self.pick([f"{target}++;", f"--{target};"])
        return f"{target} {self.pick(['=', '=', '=', '+=', '-=', '*=', '/='])} {self.real(2)};"

    def assignment(self) -> str:
        if self.may_write_reals and self.random.random() < 0.2:
            return self.real_assignment()
        target = self.indexed(self.pick(self.writable), 1)
        kind = self.random.randrange(8)
        if kind == 0:
            return self.pick([f"{target}++;", f"--{target};"])
        if kind == 1:
            return f"{target} {self.pick(['<<=', '>>=', '/=', '%='])} ({self.expression(1)} & 15) + 1;"
        if kind == 2:
            changed = self.pick(
                [f"{target}--", f"++{target}", f"{target} = {self.expression(1)}", f"{target} += {self.expression(1)}"]
            )
            return f"{{ long long seen = {changed}; {self.indexed(self.pick(self.writable), 0)} ^= seen; }}"
        return f"{target} {self.pick(['=', '=', '+=', '-=', '*=', '^=', '|=', '&='])} {self.expression()};"

    def switch(self, depth: int) -> str:
        start, stride = self.random.randint(-12, 5), self.pick([1, 1, 2, 5])
        labels = [f"case {start + stride * k}:" for k in self.random.sample(range(10), self.random.randint(1, 5))]
        labels.insert(self.random.randrange(len(labels)), self.pick(["default:", "case 2147483647:"]))
        body = "".join(f"{label} {self.block(depth - 1)} {self.pick(['break;', 'break;', ''])}\n" for label in labels)
        return f"switch ({self.expression(2)} % 16) {{\n{body}}}"

    def loop(self, depth: int) -> str:
        counter, rounds = self.name("i"), self.random.randint(1, 4)
        self.readable.append(counter)
        body = f"{{ if ({self.expression(1)} % 3 == 1) {self.pick(['break', 'continue'])}; {self.block(depth - 1)} }}"
        self.readable.pop()
        return self.pick(
            [
                f"for (int {counter} = 0; {counter} < {rounds}; {counter}++) {body}",
                f"{{ short {counter} = {rounds}; while ({counter}--) {body} }}",
                f"{{ unsigned {counter} = 0; do {body} while (++{counter} < {rounds}); }}",
            ]
        )

    def statement(self, depth: int) -> str:
        kind = self.random.randrange(12) if depth > 0 else 11
        if kind == 0:
            return f"if ({self.expression()}) {self.block(depth - 1)} else {self.block(depth - 1)}"
        if kind == 1:
            return self.loop(depth)
        if kind == 2:
            return self.switch(depth)
        if kind == 3 and self.records and self.procedures:
            source, pointed, target = (self.pick(self.records) for _ in range(3))
            return f"{target} = {self.pick(self.procedures)}({source}, &{pointed}, {self.expression(1)});"
        if kind == 4:
            label = self.name("l")
            return f"if ({self.expression(1)}) goto {label}; {self.block(depth - 1)} {label}:;"
        return self.assignment()

    def block(self, depth: int, end: str = "", length: int = 2) -> str:
        kept = list(self.readable), list(self.writable), list(self.records)
        lines = [self.declaration() for _ in range(self.random.randint(0, 2) if self.writable else 2)]
        lines += [self.statement(depth) for _ in range(self.random.randint(1, length))]
        lines.append(end.replace("@", self.expression(2)))
        self.readable, self.writable, self.records = kept
        return "{\n" + "\n".join(lines) + "}"

    def pure_function(self) -> str:
        name, parameters = self.name("f"), [self.name("p") for _ in range(self.random.randint(1, 3))]
        kept = self.readable, self.writable, self.records
        self.readable, self.writable, self.records = self.readable + parameters, list(parameters), []
        self.may_write_reals = False
        body = self.block(1, "return @;")
        self.may_write_reals = True
        self.readable, self.writable, self.records = kept
        self.pure.append((self.pick([name, f"(*{name})", f"(&{name})"]), len(parameters)))
        return f"{self.pick(TYPES)} {name}({', '.join(f'{self.pick(TYPES)} {each}' for each in parameters)}) {body}"

    def procedure(self) -> str:
        name, own = self.name("g"), ["s.a", "s.b[?]", "s.d", "t->c", "t->b[?]", "t->e", "n"]
        kept = self.readable, self.writable
        self.readable, self.writable = self.readable + own, self.writable + own
        body = self.block(2, "s.c ^= @; return s;", 3)
        self.readable, self.writable = kept
        self.procedures.append(name)
        return f"struct S {name}(struct S s, struct S *t, {self.pick(TYPES)} n) {body}"

    def bit_field(self, name: str) -> str:
        scalar = self.pick(BIT_FIELD_TYPES)
        widest = 8 if "char" in scalar else 16 if "short" in scalar else 32
        return f"{scalar} {name} : {self.pick([1, widest - 1, widest, self.random.randint(1, widest)])};"

    def program(self) -> str:
        a, b, c = self.members
        bit_fields = f"{self.bit_field('d')} {self.bit_field('e')}"
        parts = ["#include <stdio.h>", REAL_HELPERS, f"struct S {{ {a} a; {b} b[{LENGTH}]; {c} c; {bit_fields} }};"]
        parts += ["struct S record;", f"float narrow = 1.1, narrows[{LENGTH}] = {{1, 2.5}};"]
        parts += [f"double wide = -7 / 3.0, wides[{LENGTH}] = {{{self.constant()}, 0.1f}};"]
        self.reals = ["narrow", "narrows[?]", "wide", "wides[?]"]
        self.records, self.writable = ["record"], ["record.c", "record.d", "record.e"]
        self.readable = ["record.a", "record.b[?]"] + self.writable
        parts += [self.declaration(is_global=True) for _ in range(6)]
        parts += [self.pure_function() for _ in range(3)] + [self.procedure() for _ in range(2)]
        shown = "".join(f'printf("%lld ", (long long){place.replace("?", "k")});\n' for place in self.readable)
        shown += "".join(f'show_real({place.replace("?", "k")});\n' for place in self.reals)
        parts.append(f'void show(void) {{ for (int k = 0; k < {LENGTH}; k++) {{\n{shown}}} puts(""); }}')
        body = "".join(self.block(2, 'printf("%lld\\n", (long long)@);', 5) + " show();\n" for _ in range(3))
        return "\n".join(parts) + f"\nint main(void) {{\n{body}return {self.expression(1)} & 63;\n}}\n"


def generate(seed: int) -> str:
    return Generator(seed).program()
