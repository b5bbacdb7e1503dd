"""Uses the web page in real Chromium, from disk. Its screenshots land in build/screenshots."""

from browser_case import DROP, PAGE
from chromium import Chromium
from controls import ControlsCase
from floating_test import digest_program
from limits_test import NESTINGS
from support import BUILD, run


class Page(ControlsCase):
    def setUp(self):
        super().setUp()
        self.browser = Chromium(self.folder)
        self.addCleanup(self.browser.quit)
        self.browser.open(PAGE.as_uri())
        self.expect("Examples")

    def expect(self, title):
        self.wait_for(self.browser.title, title)

    def table(self):
        return self.browser.script("return readScreen()")

    def click_at(self, x, y, button):
        density = self.browser.script("return devicePixelRatio")
        self.browser.click(int(x / density), int(y / density), {"left": 0, "right": 2}[button])

    def clipboard(self):
        return self.browser.script("return navigator.clipboard.readText()")

    def shoot(self, name):
        self.browser.screenshot(BUILD / "screenshots" / f"browser-{name}.png")

    def downloaded(self, name):
        return self.wait_for(lambda: [path.read_text() for path in self.folder.glob(name)], r"\w")

    def test_example_step_edit_reload_and_link(self):
        browser = self.browser
        self.shoot("gallery")
        self.click("dialog", "22_recursion.mc")
        self.expect("22_recursion.mc - step 0")
        browser.press("Right", "Right", "F7", "Left")
        self.expect("step 2,")
        self.click("toolbar", "Instruction")
        self.expect("step 3,")
        self.expect_text("Timeline", "^step 3")

        browser.devtools("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        browser.press("e", "Ctrl+End", *"print(7);", "Shift+Left", "Ctrl+c")
        self.wait_for(self.clipboard, "^;$")
        browser.press("End", "Ctrl+v")
        self.expect(r"\.mc\* - step 0")
        browser.ask("/refresh", {})
        self.expect(r"22_recursion.mc\* - step 0")
        browser.press("Ctrl+s")
        self.assertIn("print(7);;", self.downloaded("22_recursion.mc"))

        browser.press("g", *"36", "Enter", "Ctrl+p", "Ctrl+k")
        self.assertIn("fac(x = 2)", self.downloaded("*step-36.svg"))
        link = self.wait_for(self.clipboard, "#v1")
        browser.ask("/window", {"handle": browser.ask("/window/new", {})["handle"]})
        browser.resize(1100, 640, density=2)
        browser.open(link)
        self.expect("22_recursion.mc - step 36, line 6, paused")
        self.assertEqual(browser.script("return [canvas.width, canvas.height]"), [2200, 1280])
        self.expect_text("Stack", r"fac\(x = 2\)")
        self.shoot("link")
        self.click("toolbar", "Back")
        self.expect("step 35,")
        browser.resize(700, 500)
        self.wait_for(lambda: browser.script("return canvas.width"), "^700$")

        browser.open(link[:-20])
        self.expect("Cannot open the link")
        self.shoot("damaged-link")
        logged = [entry["message"] for entry in browser.ask("/se/log", {"type": "browser"})]
        self.assertEqual([message for message in logged if "INVALID" in message], [])
        # A picture of one colour would be far smaller.
        self.assertGreater((BUILD / "screenshots/browser-damaged-link.png").stat().st_size, 15000)
        self.assertEqual([address for address in browser.requests() if address.startswith(("http", "ws"))], [])
        self.assertLess(PAGE.stat().st_size, 8_000_000)

    def pick(self, *paths):
        picker = next(iter(self.browser.ask("/element", {"using": "css selector", "value": "#picker"}).values()))
        self.browser.ask(f"/element/{picker}/value", {"text": "\n".join(map(str, paths))})

    def test_several_files_and_their_link(self):
        words = "请输入学生的成绩，然后计算平均分。"
        self.pick(
            self.write("main.c", '#include <stdio.h>\nextern char *words;\nint main(void) {\n'
                       'printf("%d %d\\n", words[0], fgetc(fopen("data.bin", "rb")));\n}'),
            self.write("words.c", f'char *words = "{words}";'.encode("gbk")),
            self.write("data.bin", b"\xfe\0"),
        )
        self.expect("main.c - step 0")
        self.browser.press("F5")
        self.expect_text("Console", "^-24 254$")
        self.browser.press("Ctrl+k")
        link = self.wait_for(lambda: self.browser.script("return location.href"), "#v2")

        self.click("toolbar", "File")
        self.click("menu", "Add a file…")
        self.pick(self.write("other/data.bin", b"\x07"))
        self.expect("main.c - step 0")
        self.browser.press("F5")
        self.expect_text("Console", "^-24 7$")

        self.browser.ask("/window", {"handle": self.browser.ask("/window/new", {})["handle"]})
        self.browser.resize(1280, 720)
        self.browser.open(link)
        self.expect_text("Console", "^-24 254$")

    def test_floating_point_has_the_digits_of_the_desktop(self):
        source = self.write("digits.c", digest_program())
        digest = run("rcma-run", source).stdout.strip()
        self.assertRegex(digest, "^digest [0-9a-f]{8,}$")
        self.pick(source)
        self.expect("digits.c - step 0")
        self.browser.press("F5")
        self.expect("ended")
        self.expect_text("Console", f"^{digest}$")

    def test_files_checker_and_deep_nesting(self):
        browser = self.browser
        source = self.write("picked.c", "int main() {\r\n int a[2] = {1};\r\n return a[2]; // ü\r\n}".encode("utf-16"))
        self.pick(source)
        self.expect("picked.c - step 0")
        browser.press("F5")
        self.expect("line 3, stopped by the checker")
        self.expect_text("Console", "^line 3: error: ")
        self.expect_text("Source", r"return a\[2\]; // ü$")
        self.shoot("checker")
        for number, make in enumerate(make for programs in NESTINGS.values() for make in programs.values()):
            for depth, state in [(240, "step 0"), (5000, "has errors")]:
                browser.script(DROP, f"{number}-{depth}.c", make(depth))
                self.expect(f"^{number}-{depth}.c - {state}")
