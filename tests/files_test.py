"""Files as people save them, on every path that reads one, and as we save them."""

import os
import resource
import shutil
import signal
import subprocess
import unittest

from support import BUILD, FAC, Case, report, run

MC = '// Größe\nint x = 5 - 3;\nprintf("ü%d\\n", x);\nprint(1 / (x - 2));\n'
C = (
    "#include <stdio.h>\n#define TWO 5 \\\n - 3\n"
    'int main(void) { // Größe\n printf("ü%d\\n", TWO);\n return 1 / (TWO - 2);\n}\n'
)
ASSEMBLY = "// Größe\nloadc R1 -2\nprint R1\ndiv R1 R1 R2\n"


def variants(text):
    for ending in ("\n", "\r\n", "\r"):
        for body in (text, text.rstrip("\n")):
            body = body.replace("\n", ending)
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
                yield body.encode(encoding)
            yield b"\xfe\xff" + body.encode("utf-16-be")
    yield text.replace(" - ", "\u00a0\u2212\u00a0").replace(" -2", "\u00a0\u22122").encode()


class Files(Case):
    def test_programs(self):
        for name, text, output in [("a.mc", MC, "ü2\n"), ("a.c", C, "ü2\n"), ("a.rcma", ASSEMBLY, "-2\n")]:
            expected = report(self.write(name, text))
            self.assertEqual((expected["output"], expected["status"]), (output, "fault"))
            for content in variants(text):
                with self.subTest(content):
                    result = report(self.write(name, content))
                    if b'"\xfc%' in content:
                        self.assertEqual(result["diagnostics"].pop(0)["code"], "encoding")
                    self.assertEqual(result, expected)

    def test_legacy_encodings_are_detected(self):
        for encoding, words in [
            ("gbk", "请输入学生的成绩，然后计算平均分。"),
            ("shift_jis", "学生の点数を入力してください。平均を計算します。"),
            ("euc_kr", "학생의 점수를 입력하세요. 평균을 계산합니다."),
            ("cp1251", "Введите оценки студентов, и программа посчитает среднее."),
            ("cp1252", "Bitte die Größe für die Übung eingeben."),
        ]:
            with self.subTest(encoding):
                text = f'#include <stdio.h>\n// {words}\nint main(void) {{ puts("{words}"); }}\n'
                result = report(self.write("a.c", text.encode(encoding)))
                self.assertEqual(result["output"], words + "\n")
                self.assertEqual([(each["code"], each["line"]) for each in result["diagnostics"]], [("encoding", 3)])

    def test_a_guess_is_named_only_if_it_changes_a_literal(self):
        (found,) = report(self.write("a.mc", 'puts("Größe");'.encode("cp1252")))["diagnostics"]
        self.assertEqual(
            [f"{found['code']}: {found['message']}", f"hint: {found['notes'][0]['message']}"],
            [
                "encoding: this file is not in UTF-8, so it is read as Windows-1252; its literals are turned into "
                "UTF-8, which may change their lengths",
                "hint: if they look wrong, name the encoding with --encoding; or save the file as UTF-8",
            ],
        )
        self.assertEqual(report(self.write("a.mc", 'puts("a"); // Größe'.encode("cp1252")))["diagnostics"], [])

    def test_an_error_after_a_wrong_guess_names_the_flag(self):
        # The second byte of this character is a backslash.
        source = self.write("a.mc", 'puts("功");'.encode("big5"))
        notes = [f"hint: {note['message']}" for each in report(source)["diagnostics"] for note in each.get("notes", [])]
        self.assertIn(
            "hint: this file's encoding had to be guessed; if the line looks wrong, name it with --encoding", notes
        )
        self.assertEqual(report("--encoding", "Big5", source)["output"], "功\n")

    def test_an_encoding_can_be_named(self):
        # The second byte of this character is a backslash.
        self.write("word.h", '#define WORD "表"\n'.encode("shift_jis"))
        source = self.write("a.mc", '#include "word.h"\nputs(WORD "能");'.encode("shift_jis"))
        result = report("--encoding", "Shift-JIS", source)
        self.assertEqual((result["output"], result["diagnostics"]), ("表能\n", []))
        self.assertEqual(report("--encoding", "UTF-8", source)["exit_code"], 65)

    def test_included_files(self):
        main = self.write("main.c", '#include "parts/all.h"')
        for content in variants(C):
            self.write("parts/all.h", content)
            result = report(main)
            self.assertEqual((result["output"], result["diagnostics"][-1]["line"]), ("ü2\n", 6), content)
            self.assertTrue(result["diagnostics"][-1]["file"].endswith("parts/all.h"))

    def test_answers_to_compare(self):
        for content in variants("// Lösung\nloadc R1 2\nneg R1 R1\n"):
            self.assertEqual(
                run("rcma-cc", "--fragment", "(-2)", "--compare", self.write("a.rcma", content)).returncode, 0, content
            )

    def test_damaged_text_is_named(self):
        for content, error in [
            (b"\xff\xfea\0b", "no-text: cannot use 'a.c': it is UTF-16 text that ends in half a character"),
            (b"\xff\xfe\0\xd8a\0", "no-text: cannot use 'a.c': it is damaged UTF-16 text"),
            (b"\xef\xbb\xbf\xff", "no-text: cannot use 'a.c': it is marked as UTF-8 but is not"),
            ("int x;".encode("utf-32"), "no-text: cannot use 'a.c': it is UTF-32 text; save it as UTF-8"),
            (b"int x;\n\0", "no-text: cannot use 'a.c': it is a binary file, not text (line 2 holds a zero byte)"),
        ]:
            (found,) = report(self.write("a.c", content).name, cwd=self.folder)["diagnostics"]
            self.assertEqual(f"{found['code']}: {found['message']}", error)
            self.write("b.c", '#include "a.c"')
            (found,) = report("b.c", cwd=self.folder)["diagnostics"]
            self.assertEqual(found["message"], error.replace("no-text: cannot use", "cannot include"))

    def test_curly_quotes_are_named(self):
        for name, text in [("a.mc", "puts(“a”);"), ("a.c", "int c = ‘a’; int main() {}"), ("a.rcma", "loadc R1 ‘a’")]:
            for encoding in ("utf-8", "cp1252"):
                result = report(self.write(name, text.encode(encoding)))
                self.assertEqual(result["exit_code"], 65)
                self.assertIn("curly", result["diagnostics"][0]["message"])

    def test_includes_stay_inside_the_folder(self):
        outside = self.write("secret.h", "int main() { return 1; }")
        main = self.write("work/a.c", "")
        (self.folder / "work/link.h").symlink_to(outside)
        for name in ('"../secret.h"', f'"{outside}"', '"link.h"', f"<{outside}>"):
            (error,) = report(self.write("work/a.c", f"#include {name}"))["diagnostics"]
            self.assertEqual(error["code"], "include", name)
            self.assertRegex(error["message"], "^there is no built-in header" if "<" in name else "lies outside")
        self.write("work/deep/one.h", '#include "../two.h"')
        self.write("work/two.h", "int main() { return 2; }")
        main.write_text('#include "deep/one.h"')
        self.assertEqual(run("rcma-run", main).returncode, 2)


class Saving(Case):
    """The editor saves in the same way as rcma-cc -o."""

    NOBODY = 65534

    def setUp(self):
        super().setUp()
        self.code = run("rcma-cc", FAC).stdout

    def save(self, path, **options):
        """A copy of the program serves, since another user may not be able to reach the build."""
        self.folder.chmod(0o755)
        program = shutil.copy(BUILD / "bin/rcma-cc", self.folder)
        return subprocess.run([program, shutil.copy(FAC, self.folder), "-o", path], stderr=subprocess.PIPE, **options)

    def check_saved(self, path, **options):
        result = self.save(path, **options)
        self.assertEqual((result.returncode, result.stderr, path.read_text()), (0, b"", self.code))
        self.assertEqual(list(path.parent.glob("*.saving*")), [])

    def test_in_a_folder_that_forbids_renaming(self):
        user = {"user": self.NOBODY} if os.geteuid() == 0 else {}
        for mode in (0o555, 0o1777):
            for old in ("short", "long" * 9999):
                path = self.write(f"{mode}-{len(old)}/a.rcma", old)
                path.chmod(0o666)
                path.parent.chmod(mode)
                self.check_saved(path, **user)
                path.parent.chmod(0o755)

    def test_a_hard_link_stays_one(self):
        other = self.write("other.rcma", "old")
        (self.folder / "a.rcma").hardlink_to(other)
        self.check_saved(self.folder / "a.rcma")
        self.assertEqual(other.read_text(), self.code)

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_owner_group_and_permissions_stay(self):
        path = self.write("a.rcma", "old")
        os.chown(path, self.NOBODY, self.NOBODY)
        path.chmod(0o640)
        self.check_saved(path)
        status = path.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777), (self.NOBODY, self.NOBODY, 0o640))

    def test_the_longest_name(self):
        self.check_saved(self.write("ä" * 127, "old"))

    def test_a_stream_that_others_write_to(self):
        for name in ("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"):
            with open(self.folder / "log", "wb", buffering=0) as log:
                log.write(b"before\n")
                self.save(name, stdout=log)
                log.write(b"after\n")
            self.assertEqual((self.folder / "log").read_text(), f"before\n{self.code}after\n")

    def test_a_full_disk_leaves_the_old_text(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20))

        (self.folder / "linked.rcma").hardlink_to(self.write("other.rcma", "old"))
        for path in (self.write("a.rcma", "old"), self.folder / "linked.rcma"):
            self.assertEqual(self.save(path, preexec_fn=limit_files).returncode, 73)
            self.assertEqual((path.read_text(), list(self.folder.glob("*.saving*"))), ("old", []))
