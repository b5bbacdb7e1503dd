"""Holds printf, scanf, strtod and math.h against the host's C library, on seeded tables of edge cases."""

import math
import random
import struct
import subprocess
from decimal import Decimal, getcontext

from differential.compare import disagreement
from support import BUILD, Case, run

EDGES = [0.0, 0.5, 1.0, 1.5, 2.5, 0.1, 0.125, 9.5, 99.95, 999999.5, 1e-5, 1e-4, 1e15, 1e22, 1e23, 2.0**53, 5e-324,
         2.2250738585072014e-308, 1.7976931348623157e308, math.inf, math.nan]
WORDS = ["1e", "1e+", ".", ".5", "5.", "-", "+.e1", "0x", "0x.8", "0x1p-1075", "0x1.fffffffffffff8p1023", "0X1P+4",
         "inf", "-Infinity", "nan", "-NAN", "1e400", "-1e-400", "1e-320", "1e99999999999999999999", "0e99999",
         "00012.500", "1,5", "1.5.2", "3.4028235677973366e38", "7.0064923216240854e-46", "1.00000005960464477539063"]
# How many doubles may lie between our result and glibc's. Its manual gives these errors for x86-64.
TOLERANCES = {"cbrt": 4, "erfc": 5, "lgamma": 7, "tgamma": 9}
UNARY = ("sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 expm1 log log2 log10 log1p cbrt erf "
         "erfc tgamma lgamma sqrt floor ceil trunc round rint logb").split()
BINARY = "pow hypot atan2 fmod remainder fdim copysign nextafter".split()


def bits_of(value):
    return struct.unpack("q", struct.pack("d", value))[0]


def doubles(generator, count):
    """Edge cases and their neighbours, everyday numbers, and any bits at all."""
    values = EDGES + [math.nextafter(each, 0) for each in EDGES]
    values += [-each for each in values]
    while len(values) < count:
        values.append(round(generator.uniform(-1000, 1000), generator.randrange(6)))
        values.append(generator.uniform(-2, 2) * generator.choice([1, 1, 10, 1e-3]))
        values.append(struct.unpack("d", generator.randbytes(8))[0])
    return [each for each in values if not math.isnan(each)] + [math.nan, -math.nan]


def table_of(values):
    """The values as C. They are given by their bits, so that no reader of literals takes part."""
    entries = ", ".join(f"{{{bits_of(each) % 2**64}u}}" for each in values)
    return f"union {{ unsigned long bits; double real; }} table[] = {{{entries}}};\nenum {{ count = {len(values)} }};\n"


def strings_of(name, texts):
    return f"const char *{name}[] = {{" + "".join(f'"{each}", ' for each in texts) + "0};\n"


def numerals(generator):
    """Beside the odd words, these are numbers at and next to the middle between two doubles or two floats."""
    getcontext().prec = 1200
    texts = list(WORDS)
    for value in doubles(generator, 300):
        if not abs(value) < 1e308:
            continue
        middle = (Decimal(value) + Decimal(math.nextafter(value, math.inf))) / 2
        texts += [repr(value), value.hex(), f"{middle:e}", f"{middle:e}".replace("e", "1e"), f"{value:.8e}"]
    return texts


def digest_program():
    """Prints one hash over the digits of every function, operator and conversion. The browser's test runs it too."""
    values = ["x + y", "x - y", "x * y", "x / y", "(float)x * (float)y", "(float)x / (float)y", "(int)x", "(long)x",
              "(unsigned long)x", "(float)table[i].bits", "fma(x, y, x)", "ldexp(x, i - 200)", "fmax(x, y)",
              "fmin(x, y)"]
    values += [f"{name}{form}(x)" for name in UNARY for form in ("", "f")]
    values += [f"{name}{form}(x, y)" for name in BINARY for form in ("", "f")]
    return "".join(f"#include <{name}.h>\n" for name in ("errno", "math", "stdio", "stdlib")) + table_of(
        doubles(random.Random(5), 200)) + """
        unsigned long digest;
        void add(double x) {
            char text[60];
            snprintf(text, sizeof text, "%.17g", x);
            union { double real; unsigned long bits; } back = {strtod(text, NULL)};
            digest = (digest << 7 | digest >> 57) ^ (back.bits + errno + text[0] + text[1]);
            errno = 0;
        }
        int main(void) {
            for (int i = 0; i < count; i++) {
                double x = table[i].real, y = table[i * 7 % count].real;
        """ + "".join(f"add({each});\n" for each in values) + '}\nprintf("digest %lx\\n", digest);\n}'


class Floating(Case):
    def agrees(self, body):
        head = "".join(f"#include <{name}.h>\n" for name in ("errno", "math", "stdio", "stdlib"))
        self.assertIsNone(disagreement(BUILD, self.write("a.c", head + body), self.folder))

    def test_printf(self):
        generator = random.Random(1)
        formats = ["%f", "%e", "%g", "%a", "%.0f", "%#.0e", "%.17g", "%.60f", "%.0a", "%lf"]
        for _ in range(50):
            flags = "".join(generator.sample("-+ #0", generator.randrange(3)))
            precision = generator.choice(["", ".", ".1", ".2", ".3", ".10", ".25"])
            # glibc's %#g loses its zeros where rounding adds a digit: 999999.5 becomes "1.e+06". We follow C there.
            letter = generator.choice("fFeEaA" if "#" in flags else "fFeEgGaA")
            formats.append(f"%{flags}{generator.choice(['', '8', '20'])}{precision}{letter}")
        self.agrees(table_of(doubles(generator, 400)) + strings_of("formats", formats) + """
            int main(void) {
                for (int i = 0; i < count; i++) {
                    for (const char **format = formats; *format; format++) {
                        printf("%s %a ", *format, table[i].real);
                        printf("|%d\\n", printf(*format, table[i].real));
                    }
                }
            }""")

    def test_strtod_and_scanf(self):
        self.agrees(strings_of("texts", numerals(random.Random(2))) + """
            int main(void) {
                for (const char **text = texts; *text; text++) {
                    char *end;
                    errno = 0;
                    printf("%.40s %a ", *text, strtod(*text, &end));
                    printf("%d %d ", (int)(end - *text), errno);
                    printf("%a ", strtof(*text, NULL));
                    double wide = 7, cut = 7;
                    float narrow = 7;
                    int read = sscanf(*text, "%lf", &wide) + sscanf(*text, "%g", &narrow) + sscanf(*text, "%4le", &cut);
                    printf("%d %a %a %a\\n", read, wide, narrow, cut);
                }
            }""")

    def test_literals(self):
        texts = [each for each in numerals(random.Random(3))[len(WORDS):] if "." in each]
        self.agrees("int main(void) {\n" + "".join(f'printf("%a %a\\n", {each}, {each}f);\n' for each in texts) + "}")

    def test_math_is_within_the_error_of_the_host(self):
        calls = [(name, f"{name}(x)") for name in UNARY] + [(name, f"{name}(x, y)") for name in BINARY]
        body = "".join(f'printf("{name} %a %a %a\\n", x, y, {call});\n' for name, call in calls)
        source = self.write("a.c", "#include <math.h>\n#include <stdio.h>\n" + table_of(doubles(random.Random(4), 1500))
                            + "int main(void) { for (int i = 0; i < count; i++) {\n"
                            + "double x = table[i].real, y = table[i * 7 % (i % 2 ? count : 84)].real;\n" + body + "}}")
        subprocess.run(["gcc", "-w", "-fno-builtin", source, "-lm", "-o", self.folder / "native"], check=True)
        wanted = subprocess.run([self.folder / "native"], capture_output=True, text=True).stdout.splitlines()
        found = run("rcma-run", source).stdout.splitlines()
        self.assertEqual(len(found), len(wanted))
        self.assertGreater(len(wanted), 50000)
        wrong = []
        for ours, theirs in zip(found, wanted):
            distance = abs(bits_of(float.fromhex(ours.split()[-1])) - bits_of(float.fromhex(theirs.split()[-1])))
            if distance > TOLERANCES.get(ours.split()[0], 2):
                wrong.append(f"{ours}, not {theirs.split()[-1]}")
        self.assertFalse(wrong, "\n".join(wrong[:60]))
