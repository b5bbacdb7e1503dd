"""Makes an MC program from a seed. It uses only ints, always ends, and prints its globals at the end.

MC evaluates from left to right, so expressions may have side effects anywhere. Each variable is set before it is
read. A few programs divide by zero, which must end every target at the same point.
"""

import random

EDGES = ["2147483647", "-2147483648", "1073741824", "65536", "32768", "255", "128", "31", "32", "33", "'a'", "-1"]
ARITHMETIC = "+ + - - * & | ^ << >>".split()
COMPARISONS = "< <= > >= == !=".split()
# Jasmin or the class itself has a use for most of these.
GLOBAL_NAMES = ["g", "total", "pop", "to", "from", "new", "swap", "iload_0", "method", "exec", "größe", "a$b", "L1"]
FUNCTION_NAMES = ["f", "g", "exec", "run", "dup", "is", "wait", "hashCode", "finalize", "zähle", "A", "notify"]
LOCAL_NAMES = ["a", "b", "c", "g", "x", "y"]


class McGenerator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.pick = self.random.choice
        self.count = 0
        self.variables: list[str] = []
        self.counters: list[str] = []  # Only their own loop writes these.
        self.functions: list[tuple[str, int, bool]] = []  # Each has a name, an arity, and whether it has a result.
        self.jumps: list[str] = []  # These statements are allowed here.
        self.may_fault = self.chance(0.1)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def fresh(self, stem: str) -> str:
        self.count += 1
        return f"{stem}{self.count}"

    def constant(self) -> str:
        return self.pick(EDGES) if self.chance(0.2) else str(self.random.randint(0, self.pick([1, 4, 20])))

    def divisor(self, depth: int) -> str:
        return self.expression(depth) if self.may_fault and self.chance(0.3) else f"({self.expression(depth)} | 1)"

    def call(self, depth: int, needs_result: bool) -> str:
        choices = [each for each in self.functions if each[2] or not needs_result]
        if not choices:
            return self.constant()
        name, arity, _ = self.pick(choices)
        return f"{name}({', '.join(self.expression(depth) for _ in range(arity))})"

    def update(self, depth: int) -> str:
        target = self.pick(self.variables)
        kind = self.random.randrange(8)
        if kind < 2:
            return self.pick([f"{target}++", f"{target}--", f"++{target}", f"--{target}"])
        if kind == 2:
            return f"{target} {self.pick('/%')}= {self.divisor(depth)}"
        return f"{target} {self.pick(ARITHMETIC) if kind < 5 else ''}= {self.expression(depth)}"

    def condition(self, depth: int) -> str:
        kind = self.random.randrange(7) if depth > 0 else 0
        if kind < 3:
            right = "0" if self.chance(0.2) else self.expression(depth - 1)
            return f"({self.expression(depth - 1)} {self.pick(COMPARISONS)} {right})"
        if kind < 5:
            rest = (f" {self.pick(['&&', '||'])} {self.condition(depth - 1)}" for _ in range(self.pick([1, 1, 2, 3])))
            return f"({self.condition(depth - 1)}{''.join(rest)})"
        return f"!{self.condition(depth - 1)}" if kind == 5 else self.expression(depth - 1)

    def expression(self, depth: int) -> str:
        if depth <= 0 or self.chance(0.15):
            return self.pick(self.variables + self.counters) if self.chance(0.65) else self.constant()
        depth -= 1
        kind = self.random.randrange(13)
        if kind < 4:
            operators = (self.pick(ARITHMETIC + COMPARISONS[:kind]) for _ in range(self.pick([1, 1, 2])))
            return f"({self.expression(depth)}{''.join(f' {each} {self.expression(depth)}' for each in operators)})"
        if kind == 4:
            return f"({self.expression(depth)} {self.pick('/%')} {self.divisor(depth)})"
        if kind == 5:
            return f"({self.pick(['-', '~', '!', '+', '(int)'])} {self.expression(depth)})"
        if kind == 6:
            return f"({self.condition(depth)} ? {self.expression(depth)} : {self.expression(depth)})"
        if kind == 7:
            return f"({self.update(depth)})"
        if kind == 8:
            return f"({self.effect(depth)}, {self.expression(depth)})"
        return self.condition(depth) if kind < 11 else self.call(depth, needs_result=True)

    def effect(self, depth: int) -> str:
        kind = self.random.randrange(10)
        if kind < 6:
            return self.update(depth)
        if kind < 8:
            return self.call(depth, needs_result=False)
        if kind == 8:
            return f"{self.condition(depth)} ? (void)({self.update(0)}) : (void){self.call(0, needs_result=False)}"
        return self.expression(depth)

    def declaration(self, name: str) -> str:
        """The new variable hides its namesake already in its own initialiser, so that must not mention it."""
        outer = self.variables
        self.variables = [each for each in outer if each != name]
        is_static = self.chance(0.1)
        text = f"static int {name} = {self.constant()};" if is_static else f"int {name} = {self.expression(1)};"
        self.variables = [*outer, name]
        return text

    def block(self, depth: int, jumps: tuple[str, ...] = (), last: str = "") -> str:
        outer = self.variables, self.jumps
        self.jumps = [*self.jumps, *jumps]
        lines = [self.declaration(name) for name in self.random.sample(LOCAL_NAMES, self.pick([0, 0, 1, 2]))]
        lines += [self.statement(depth) for _ in range(self.random.randint(1, 3))]
        self.variables, self.jumps = outer
        return "{\n" + "\n".join([*lines, last]) + "}"

    def loop(self, depth: int) -> str:
        counter, bound = self.fresh("i"), self.random.randint(0, 4)
        also = f" && {self.condition(1)}" if self.chance(0.3) else ""
        step = f", {self.update(0)}" if self.chance(0.3) else ""
        self.counters.append(counter)
        body = self.block(depth, ("break;", "continue;"))
        self.counters.pop()
        return self.pick(
            [
                f"for (int {counter} = 0; {counter} < {bound}{also}; {counter}++{step}) {body}",
                f"for (int {counter} = 0; ; ) {{ if (++{counter} > {bound}) break; {body} }}",
                f"{{ int {counter} = {bound}; while ({counter}-- > 0{also}) {body} }}",
                f"{{ int {counter} = 0; do {body} while (++{counter} < {bound}{also}); }}",
            ]
        )

    def switch(self, depth: int) -> str:
        values = self.pick([range(-2, 7), range(0, 4), range(-40, 41, 8), [-(2**31), -1, 0, 1, 2**31 - 1]])
        labels = [f"case {each}:" for each in self.random.sample(list(values), self.random.randint(0, 4))]
        if self.chance(0.6):
            labels.insert(self.random.randint(0, len(labels)), "default:")
        arms = [f"{label} {self.block(depth, ('break;',))} {self.pick(['break;', 'break;', ''])}" for label in labels]
        if len(arms) > 1 and self.chance(0.2):
            arms[-1] = f"if ({self.condition(1)}) {{ print(-1); {arms[-1]} }} else print(-2);"
        return f"switch ({self.expression(2)}{self.pick(['', ' % 5', ' & 3', ' & 24'])}) {{\n{' '.join(arms)}}}"

    def goto(self, depth: int) -> str:
        label, counter = self.fresh("l"), self.fresh("i")
        kind = self.random.randrange(3)
        if kind == 0:
            return f"{{ {self.block(depth, (f'goto {label};',))} {label}: ; }}"
        if kind == 1:
            return f"{{ int {counter} = 0; {label}: {self.block(depth)} if (++{counter} < 3) goto {label}; }}"
        inside = f"for (; {counter} < 2; {counter}++) {{ print({counter}); {label}: {self.block(depth)} }}"
        return f"{{ int {counter} = 0; if ({self.condition(1)}) goto {label}; {inside} }}"

    def statement(self, depth: int) -> str:
        kind = self.random.randrange(13 if depth > 0 else 6)
        if kind < 3:
            return f"print({self.expression(3)});"
        if kind < 5 or (kind == 5 and not self.jumps):
            return f"{self.effect(2)};"
        if kind == 5:
            jump = self.pick(self.jumps)
            return jump if self.chance(0.15) else f"if ({self.condition(2)}) {jump}"
        if kind < 9:
            arms = [f"if ({self.condition(2)}) {self.block(depth - 1)}" for _ in range(self.pick([1, 1, 2]))]
            return " else ".join(arms + [self.block(depth - 1)] * self.random.randint(0, 1))
        if kind < 11:
            return self.loop(depth - 1)
        return self.switch(depth - 1) if kind == 11 else self.goto(depth - 1)

    def function(self, name: str, arity: int, has_result: bool) -> str:
        """Any function may call any other. Each call takes fuel, so that every recursion ends."""
        outer = self.variables
        parameters = self.random.sample(LOCAL_NAMES, arity)
        self.variables = outer + parameters
        returns = tuple(f"return {self.expression(2)};" if has_result else "return;" for _ in range(3))
        body = self.block(2, returns, last=returns[0] if has_result else "")
        self.variables = outer
        head = f"{'int' if has_result else 'void'} {name}({', '.join('int ' + each for each in parameters)})"
        return f"{head} {{\nif (--fuel < 0) return{' fuel' if has_result else ''};\n{body}\n}}"

    def program(self) -> str:
        names = self.random.sample(GLOBAL_NAMES, 4)
        lines = ["int fuel = 60;", f"int {names[0]};"]
        lines += [f"int {name} = {self.constant()};" for name in names[1:3]]
        self.variables = names[:3]
        for name in self.random.sample(FUNCTION_NAMES, self.random.randint(0, 4)):
            self.functions.append((name, self.random.randint(0, 3), self.chance(0.7)))
        lines += [self.function(*each) for each in self.functions]
        lines.append(f"int {names[3]} = {self.expression(2)};")
        self.variables = names
        statements = [self.block(2) for _ in range(2)] + [f"print({name});" for name in names]
        if self.chance(0.6):
            statements.append(f"return {self.expression(1)};")
        text = "\n".join(statements)
        return "\n".join([*lines, f"int main() {{\n{text}\n}}" if self.chance(0.3) else text]) + "\n"


def generate_mc(seed: int) -> str:
    return McGenerator(seed).program()
