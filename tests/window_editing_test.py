"""Edits, saves and recovers text in the real window."""

from screen import ScreenCase
from support import PATIENCE


class Editing(ScreenCase):
    def test_header_that_appears_later(self):
        self.start(self.write("a.mc", '#include "part.h"\nprint(N);'))
        self.expect_text("Console", "^line 1: error: .*part.h")
        self.assertEqual(self.text_of("Code"), "")
        self.write("part.h", "#define N 77")
        self.expect_text("Code", "loadc R1 77$")
        self.press("F5")
        self.expect_text("Console", r"\A77\Z")

    def test_edit_run_and_save(self):
        source = self.write("a.mc", "// Größe\r\nprint(1);\r\n".encode("cp1252"))
        self.start(source)
        self.click("Source", "line 2", across=0.97)
        self.type("\nprint(1 / 0)")
        self.expect(r"a.mc\* - has errors")
        self.type(";")
        self.press("F5")
        self.expect(r"a.mc\* - step 7, line 3, fault")
        # With no delay between the keys, the paste arrives before the copy has been made.
        self.press("--delay", "0", "shift+Home", "ctrl+c", "End", "ctrl+v", "ctrl+s")
        self.expect("a.mc - step 0")
        self.assertEqual(
            source.read_bytes(), "// Größe\r\nprint(1);\r\nprint(1 / 0);print(1 / 0);\r\n".encode("cp1252")
        )

    def test_several_sources_arguments_and_added_files(self):
        self.write("main.c", '#include <stdio.h>\nint twice(int x);\nint main(int count, char **words) {\n'
                   '    printf("%s %d", words[count - 1], twice(N));\n}\n')
        self.write("twice.c", "int twice(int x) {\n    return 2 * x;\n}\n")
        self.start("main.c", "twice.c", "-DN=21", "--", "first")
        self.press("F5")
        self.expect_text("Console", "^first 42$")
        self.click("toolbar", "Debug")
        self.click("menu", "Arguments…")
        self.expect("Arguments")
        self.type('one "two words"\n')
        self.expect("step 0")
        self.press("F5")
        self.expect_text("Console", "^two words 42$")

        self.click("toolbar", "File")
        self.click("menu", "Remove the added files")
        self.expect("has errors")
        self.click("toolbar", "File")
        self.click("menu", "Add a file…")
        self.click("dialog", "twice.c")
        self.expect("step 0")
        self.click("file tabs", "twice.c")
        self.expect("^twice.c - step 0")
        self.type("// saved\n")
        self.press("ctrl+s", "F5")
        self.expect_text("Console", "^two words 42$")
        self.assertIn("// saved", (self.folder / "twice.c").read_text())

    def test_indent_comment_and_replace_by_their_keys(self):
        source = self.write("a.mc", "")
        self.start(source)
        self.press("e")
        self.type("int n = 2;\nif (n > 1)\nprint(n);\nprint(0);")
        self.press("ctrl+slash", "ctrl+h")
        self.click("find", "Whole words")
        self.type("n\tsize")
        self.press("ctrl+Return", "Escape", "ctrl+s")
        self.wait_for(source.read_text, "size")
        self.assertEqual(source.read_text(), "int size = 2;\nif (size > 1)\n    print(size);\n// print(0);")

    def test_the_context_menu_cuts_and_pastes_through_the_clipboard(self):
        self.start(self.write("a.mc", "print(1);"))
        self.press("e", "ctrl+a")
        for item, text in [("Cut", "^1$"), ("Paste", r"^1 print\(1\);$")]:
            self.click("Source", "line 1", button="right")
            self.click("menu", item)
            self.expect_text("Source", text)

    def edited(self):
        source = self.write("a.mc", "print(1);\n")
        self.start(source)
        self.press("e")
        self.type("print(2);")
        self.expect(r"a.mc\* - step 0")
        return source

    def test_closing_asks_about_unsaved_text(self):
        source = self.edited()
        self.close()
        self.expect("Unsaved changes")
        self.press("Escape")
        self.expect(r"\* - step 0, paused - rcma")
        self.close()
        self.expect("Unsaved changes")
        self.press("Return")
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertEqual(source.read_text(), "print(2);print(1);\n")
        self.assertEqual(list(self.folder.glob("config/rcma/unsaved*")), [])

    def test_the_letter_that_answers_a_question_is_not_typed(self):
        self.edited()
        self.press("ctrl+q")
        self.expect("Unsaved changes")
        self.type("c7")
        self.expect_text("Source", r"^1 print\(2\);7print")

    def test_saving_asks_again_about_a_change_on_disk(self):
        source = self.edited()
        source.write_text("print(33);\n")
        self.expect("The file has changed")
        self.close()
        self.expect("Unsaved changes")
        self.click("dialog", "Save")
        self.expect("The file has changed")
        self.assertEqual(source.read_text(), "print(33);\n")

    def test_failed_save_keeps_the_window_open(self):
        source = self.edited()
        source.unlink()
        source.mkdir()
        self.press("ctrl+q", "Return")
        self.expect("The text is not saved")
        self.press("Return")
        self.type("other.mc\n")
        self.assertEqual(self.process.wait(PATIENCE), 0)
        self.assertEqual((self.folder / "other.mc").read_text(), "print(2);print(1);\n")

    def test_unsaved_text_comes_back_after_a_crash(self):
        source = self.edited()
        self.wait_for(
            lambda: [path.read_text() for path in self.folder.glob("config/rcma/unsaved*.txt")], r"print\(2\);"
        )
        self.process.kill()
        self.process.wait()
        self.start()
        self.expect("Unsaved text")
        self.press("Return", "ctrl+s")
        self.wait_for(source.read_text, r"print\(2\);print\(1\);")

    def test_a_restored_draft_does_not_overwrite_later_work(self):
        source = self.edited()
        self.wait_for(lambda: list(self.folder.glob("config/rcma/unsaved*.txt")), "unsaved")
        self.process.kill()
        self.process.wait()
        source.write_text("print(33);\n")
        self.start(source)
        self.expect_text("dialog", "a.mc has been changed since")
        self.press("Return", "ctrl+s")
        self.expect("The file has changed")
        self.assertEqual(source.read_text(), "print(33);\n")

    def test_a_second_window_leaves_the_draft_of_the_first_alone(self):
        self.edited()
        self.wait_for(lambda: list(self.folder.glob("config/rcma/unsaved*.txt")), "unsaved")
        self.start()
        self.expect("Examples - rcma")

    def test_changed_file_reloads_with_its_breakpoint(self):
        source = self.write("a.mc", "print(1);\nprint(2);\n")
        self.start(source, "--break", 2)
        self.expect("step 5, line 2")
        source.write_bytes("print(0);\r\nprint(1);\r\nprint(2);".encode("utf-16"))
        self.expect("step 0")
        self.press("F5")
        self.expect("step 7, line 3")
