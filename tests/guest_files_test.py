"""A program's files live in memory. These tests are about the few ways between them and the host's."""

from support import ROOT, Case, report

HEAD = "#include <errno.h>\n#include <stdio.h>\n#include <string.h>\n"
SHOW_EACH = """
int main(int count, char **names) {
    for (int i = 1; i < count; i++) {
        FILE *file = fopen(names[i], "r");
        for (int c; file != NULL && (c = fgetc(file)) != EOF;) putchar(c);
        puts(file != NULL ? "|" : "-");
    }
}"""
WRITE_EACH = """
int main(int count, char **names) {
    for (int i = 1; i < count; i++) {
        FILE *file = fopen(names[i], "a");
        fputs("new", file);
        fclose(file);
    }
}"""
RECORDS = ROOT / "tests/stored/records-1.dat"


class GuestFiles(Case):
    def setUp(self):
        super().setUp()
        self.home = self.folder / "home"
        self.secret = self.write("secret.txt", "secret")
        self.write("home/data.txt", "data")

    def report(self, program, *arguments):
        self.write("home/a.c", HEAD + program)
        return report("a.c", *arguments, cwd=self.home)

    def host_files(self):
        files = (path for path in self.folder.rglob("*") if path.is_file() and not path.is_symlink())
        return {str(path.relative_to(self.folder)): path.read_text() for path in files if path.name != "a.c"}

    def test_only_given_files_can_be_read(self):
        (self.home / "link.txt").symlink_to(self.secret)
        result = self.report(SHOW_EACH, "--", "data.txt", "../secret.txt", self.secret, "link.txt")
        self.assertEqual(result["output"], "-\n" * 4)
        # A message must not tell whether a file exists outside the source's folder.
        self.assertEqual([each["message"] for each in result["diagnostics"]],
                         ["the program has not been given the file 'data.txt'"])

    def test_a_given_file_has_the_name_as_given(self):
        flags = ["--file", "data.txt", "--file", f"in\\other.txt={self.secret}"]
        result = self.report(SHOW_EACH, *flags, "--", "./data.txt", "in/other.txt", self.secret)
        self.assertEqual(result["output"], "data|\nsecret|\n-\n")
        self.assertNotIn("files", result)

    def test_a_file_that_cannot_be_given(self):
        self.write("home/large", b"x" * (2**23 + 1))
        for name, cause in [("absent", "cannot read 'absent'"), (".", "it is a folder"), ("large", "at most 8388608")]:
            result = self.report(SHOW_EACH, "--file", name)
            self.assertEqual(result["exit_code"], 66)
            self.assertIn(cause, result["diagnostics"][0]["message"])

    def test_a_run_changes_nothing_on_the_host(self):
        before = self.host_files()
        result = self.report(WRITE_EACH, "--file", "data.txt", "--", "data.txt", 'a"b', self.secret)
        self.assertEqual([(each["name"], each["text"]) for each in result["files"]],
                         [("data.txt", "datanew"), ('a"b', "new"), (str(self.secret), "new")])
        self.report('int main(void) { return remove("data.txt"); }', "--file", "data.txt")
        self.assertEqual(self.host_files(), before)

    def test_saved_files_stay_inside(self):
        before = self.host_files()
        out = self.home / "out"
        out.mkdir()
        (out / "soft").symlink_to(self.secret)
        (out / "hard").hardlink_to(self.secret)
        names = ["plain", "sub/deep", "../../secret.txt", "/top", "soft", "hard"]
        self.assertEqual(self.report(WRITE_EACH, "--save-files", "out", "--", *names)["exit_code"], 0)
        saved = ["plain", "sub/deep", "__/__/secret.txt", "top", "soft", "hard"]
        self.assertEqual(self.host_files(), before | {f"home/out/{name}": "new" for name in saved})

    def test_a_linked_folder_is_not_followed(self):
        before = self.host_files()
        (self.home / "out").mkdir()
        (self.home / "out/up").symlink_to(self.folder)
        result = self.report(WRITE_EACH, "--save-files", "out", "--", "up/secret.txt", "plain")
        self.assertEqual(result["exit_code"], 73)
        self.assertEqual(self.host_files(), before | {"home/out/plain": "new"})

    def test_a_full_folder_fails_the_call(self):
        program = """
        char block[1 << 20];
        int main(void) {
            FILE *file = fopen("large", "w");
            int blocks = 0;
            while (fwrite(block, sizeof block, 1, file) == 1) blocks++;
            printf("%d %s %d ", blocks, strerror(errno), fputc('a', file));
            printf("%d ", fclose(file));
            remove("large");
            char name[20];
            int files = 0;
            for (; sprintf(name, "%d", files), file = fopen(name, "w"); files++) fclose(file);
            printf("%d\\n", files);
        }"""
        result = self.report(program)
        self.assertEqual(result["output"], "8 No space left on device -1 -1 1000\n")
        found = result["diagnostics"][0]
        self.assertEqual(f"{found['code']}: {found['message']}",
                         "file: the program's files are full: together they hold 8388608 cells")

    def test_records_are_saved_and_come_back(self):
        declaration = "struct { char name[4]; int age; double mark; } one"
        writer = """ = {"Ada", -36, 1.5};
        int main(void) { fwrite(&one, sizeof one, 1, fopen("records", "wb")); }"""
        reader = """;
        int main(void) {
            fread(&one, sizeof one, 1, fopen("records", "rb"));
            printf("%s %d %g", one.name, one.age, one.mark);
        }"""
        self.report(declaration + writer, "--save-files", ".")
        self.assertEqual((self.home / "records").read_bytes(), RECORDS.read_bytes())
        self.assertEqual(self.report(declaration + reader, "--file", f"records={RECORDS}")["output"], "Ada -36 1.5")

    def test_headers_outside_the_folder_need_the_flag(self):
        self.write("include/marks.h", "#define BEST 1\n")
        for name in ('"../include/marks.h"', '"marks.h"', "<marks.h>"):
            program = f"#include {name}\nint main(void) {{ return BEST; }}"
            self.assertEqual(self.report(program)["exit_code"], 65)
            self.assertEqual(self.report(program, "-I../include")["exit_code"], 1)
        self.assertEqual(self.report('#include "../secret.txt"', "-I../include")["diagnostics"][0]["code"], "include")
