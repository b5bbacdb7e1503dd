"""A name of C17's library either works, or gets an error that says what is left out."""

import re
import subprocess

from support import Case, report

HEADERS = ("assert ctype errno float inttypes limits locale math signal stdarg stddef stdint stdio stdlib string time "
           "uchar wchar wctype").split()
REFUSED_HEADERS = "complex fenv setjmp stdatomic threads".split()


def includes(headers):
    return "".join(f"#include <{name}.h>\n" for name in headers)


class StandardNames(Case):
    def host_functions(self):
        """gcc lists the prototypes that it has seen."""
        source = self.write("all.c", includes(HEADERS + REFUSED_HEADERS))
        subprocess.run(["gcc", "-std=c17", "-fsyntax-only", "-aux-info", self.folder / "list", source], check=True)
        return sorted(set(re.findall(r"\*/ extern [^(]*?\b([a-z]\w*) \(", (self.folder / "list").read_text())))

    def test_no_function_is_just_undeclared(self):
        names = self.host_functions()
        self.assertGreater(len(names), 400)
        undeclared = []
        for start in range(0, len(names), 50):
            uses = "".join(f"#ifndef {name}\n(void){name};\n#endif\n" for name in names[start:start + 50])
            result = report(self.write("a.c", includes(HEADERS) + f"int main(void) {{\n{uses}}}"))
            undeclared += [each["message"] for each in result["diagnostics"] if each["code"] != "unsupported"]
        self.assertFalse(undeclared, "\n".join(undeclared))

    def test_no_macro_is_just_undeclared(self):
        source = self.write("all.c", includes(HEADERS))
        macros = subprocess.run(["gcc", "-std=c17", "-E", "-dM", source], capture_output=True, text=True).stdout
        # The host has many more numbers for errors, signals and locales than C asks for.
        names = re.findall(r"(?m)^#define ((?!E[A-Z0-9]+ |SIG[A-Z]|LC_)[A-Z]\w*)", macros)
        self.assertGreater(len(names), 300)
        uses = "".join(f"#ifndef {name}\n#warning {name}\n#endif\n" for name in names)
        result = report(self.write("a.c", includes(HEADERS) + uses + "int main(void) {}"))
        self.assertFalse(result["diagnostics"], " ".join(each["message"] for each in result["diagnostics"]))

    def test_each_header_works_or_gets_one_error(self):
        for name in HEADERS + REFUSED_HEADERS + ["iso646", "stdalign", "stdbool", "stdnoreturn", "tgmath"]:
            found = report("--strict", self.write("a.c", includes([name]) + "int main(void) {}"))["diagnostics"]
            self.assertEqual([each["code"] for each in found], ["unsupported"] * (name in REFUSED_HEADERS), name)
