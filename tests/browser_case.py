"""What must hold for the page in every browser. It runs on a virtual display, so that keys are real ones."""

import json
import re
import tempfile
from pathlib import Path

from controls import parse_table
from screen import DisplayCase
from support import BUILD, run
from webdriver import down, move_to, up

PAGE = BUILD / "web/rcma.html"
DROP = """
const dataTransfer = new DataTransfer();
dataTransfer.items.add(new File([arguments[1]], arguments[0]));
window.dispatchEvent(new DragEvent("drop", {dataTransfer, cancelable: true}));
"""
# Gives true if the page has kept the key from the browser.
KEY_DOWN = """
return !document.activeElement.dispatchEvent(
    new KeyboardEvent("keydown", {bubbles: true, cancelable: true, ...arguments[0]}));
"""
# Firefox refuses to read a clipboard that is empty.
CLIPBOARD = "return navigator.clipboard.readText().catch(() => '')"
STORED = "return Object.keys(localStorage).filter(key => key.includes(arguments[0])).map(key => localStorage[key])"
# Draws a frame and gives the pixels of a rectangle, before the browser can clear them.
PIXELS = """
const [x, y, width, height] = arguments;
Module._rcma_keep();
Module._rcma_frame(canvas.width, canvas.height, devicePixelRatio, performance.now() / 1000);
const context = Object.assign(document.createElement("canvas"), {width, height}).getContext("2d");
context.drawImage(canvas, -x, -y);
return Array.from(context.getImageData(0, 0, width, height).data);
"""


class PageCase(DisplayCase):
    """One browser serves all tests of a class. Each test gets a new tab, and an empty storage."""

    @classmethod
    def start_browser(cls, folder):
        raise NotImplementedError

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        cls.downloads = Path(cls.enterClassContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True)))
        cls.browser = cls.start_browser(cls.downloads)
        cls.addClassCleanup(cls.browser.quit)
        cls.browser.ask("/window/rect", {"x": 0, "y": 0, "width": 1280, "height": 720})
        (cls.first_tab,) = cls.browser.tabs()

    def setUp(self):
        super().setUp()
        self.addCleanup(self.close_tabs)
        self.open_tab()
        self.expect("Examples")
        search = ["search", "--onlyvisible", "--name", " - rcma"]
        window = self.wait_for(lambda: self.xdotool(*search, may_find_nothing=True), r"^\d+$")
        self.xdotool("windowfocus", "--sync", window)
        self.browser.click(2, 2)
        self.wait_for(lambda: self.browser.script("return document.hasFocus()"), "True")

    def close_tabs(self):
        for tab in set(self.browser.tabs()) - {self.first_tab}:
            self.browser.switch_to(tab)
            # With its storage out of reach, the page cannot keep anything when it closes.
            self.browser.script("localStorage.clear(); Module.page.writeStored = () => ''; listening.abort()")
            self.browser.ask("/window", method="DELETE")
        self.browser.switch_to(self.first_tab)

    def open_tab(self, page=PAGE):
        tab = self.browser.ask("/window/new", {"type": "tab"})["handle"]
        self.browser.switch_to(tab)
        self.browser.open(page.as_uri())
        return tab

    def expect(self, title):
        self.wait_for(self.browser.title, title)

    def expect_script(self, text, wanted, *arguments):
        self.wait_for(lambda: self.browser.script(text, *arguments), wanted)

    def table(self):
        return self.browser.script("return readScreen()")

    def click_at(self, x, y, button):
        self.browser.click(x, y, {"left": 0, "right": 2}[button])

    def drop(self, name, text):
        self.browser.script(DROP, name, text)
        self.expect("^" + name)

    def edit(self, text=""):
        self.drop("a.mc", text)
        self.browser.press("e", "Ctrl+End")
        self.expect_script("return document.activeElement.id", "typing")

    def expect_line(self, line):
        """Unlike the panel's text, the safety copy has every character."""
        self.wait_for(lambda: [draft.split("\n", 1)[1] for draft in self.browser.script(STORED, "unsaved-")],
                      "^" + re.escape(str([line])) + "$")

    def has_region(self, region):
        return any(item.region == region for item in parse_table(self.table()))

    def tap(self, x, y):
        self.browser.point("touch", [move_to(x, y), down(), up()])


class EveryBrowser:
    """The tests themselves. A suite mixes them into a PageCase."""

    def test_edit_run_save_and_link(self):
        self.click("dialog", "22_recursion.mc")
        self.expect("22_recursion.mc - step 0")
        self.press("F7", "F7")
        self.expect("step 2,")
        self.press("e", "ctrl+End")
        self.type("print(7);")
        self.press("shift+Home", "ctrl+c")
        self.expect_script(CLIPBOARD, "^print")
        self.press("End", "ctrl+v", "shift+Insert")
        self.expect_text("Source", r"(print\(7\);){3}$")
        self.press("F5")
        self.expect_text("Console", "^7\n7\n7$")
        self.press("ctrl+s", "ctrl+k")
        self.wait_for(lambda: [path.read_text() for path in self.downloads.glob("22*.mc")], r"(print\(7\);){3}")
        link = self.wait_for(lambda: self.browser.script("return location.href"), "#v")
        self.open_tab()
        self.browser.open(link)
        self.expect("^22_recursion.mc - .*ended")
        self.browser.screenshot(BUILD / "screenshots" / f"{type(self).__name__}.png")

    def test_graphviz_lays_out_the_flow_graph(self):
        self.click("dialog", "72_optimising_a_loop.mc")
        self.expect("Optimiser, rewrite 0 of")
        # Only Graphviz puts the loop's body and its exit side by side, where they make one line of text.
        self.expect_text("Flow graph", r"^.*(t\d = .* (L\d|return s)|(L\d|return s) .*t\d = )")
        self.press("Right")
        self.expect("rewrite 1 of")

    def test_a_grammar_is_parsed_exported_and_linked(self):
        self.click("dialog", "Grammars and parsers")
        self.click("dialog", "60_sums.grammar")
        self.expect_text("Topics", r"^SLR\(1\) yes, 12 states")
        self.click("Topics", "SLR(1)")
        self.type("wint * int\n")
        self.expect("accepted")
        self.press("Right", "Right", "Right", "ctrl+p", "ctrl+k")
        self.wait_for(lambda: [path.read_text() for path in self.downloads.glob("60_sums-slr1-run-step-2.svg")], "q11")
        link = self.wait_for(lambda: self.browser.script("return location.href"), "#v1")
        self.open_tab()
        self.browser.open(link)
        self.expect(r"^60_sums.grammar - SLR\(1\) on a word, step 2 of")
        self.expect_text("Word strip", r"int.*\*.*int")
        self.drop("a.regex", "(a|b)*a(a|b)")
        self.expect_text("Topics", "^Minimal.* 4 states")

    def test_an_exercise_is_done_from_its_link(self):
        report = run("rcma-lab", "--exercise", "first", "--seed", "7", "--page", PAGE.as_uri(), "--json")
        (exercise,) = json.loads(report.stdout)["exercises"]
        self.browser.open(exercise["link"])
        self.expect("^first-7.grammar - First₁, practice")
        self.type("\n")
        self.expect_text("Entry", "Wrong")
        for members in re.findall(r"\{(.*)\}", exercise["answer"]):
            self.type(members.replace("ε", "eps") + "\n")
        self.expect_text("Entry", r"Finished: \d right at once, 1 corrected")

    def test_dead_keys(self):
        self.use_layout("de")
        self.edit()
        # On a German keyboard these type a, ^ and a space, b, ´ and e, AltGr with 7, and ä.
        self.press(38, 49, 65, 56, 21, 26, "108+16", 48)
        self.expect_line("a^bé{ä")

    def test_shortcuts_on_other_layouts(self):
        self.use_layout("de")
        self.edit("x")
        self.browser.script("window.kept = []; addEventListener('keydown', event => kept.push(event))")
        self.press("ctrl+shift+16")
        self.expect_line("// x")
        self.press("ctrl+j", "ctrl+m", "ctrl+h", "Escape")
        self.expect_script("return kept.filter(event => event.ctrlKey && event.defaultPrevented)"
                           ".map(event => event.key).join('')", "^/jmh$")
        self.use_layout("ru")
        self.click("Source", "line 1")
        self.expect_script("return document.activeElement.id", "typing")
        self.press("ctrl+38", 41)
        self.expect_line("а")

    def test_the_keys_of_a_mac(self):
        self.edit("one two three")
        self.browser.script("Object.defineProperty(navigator, 'platform', {value: 'MacIntel'})")
        for key, typed in [
            ({"key": "ArrowLeft", "altKey": True}, "1"),
            ({"key": "ArrowLeft", "metaKey": True}, "2"),
            ({"key": "ArrowRight", "metaKey": True}, "3"),
        ]:
            self.assertTrue(self.browser.script(KEY_DOWN, key))
            self.browser.press(typed)
        self.expect_line("2one two 1three3")
        x, y = self.control("Source", "gutter 1").point()
        for kind, buttons in [("pointerdown", 1), ("pointerup", 0)]:
            members = {"pointerType": "mouse", "ctrlKey": True, "buttons": buttons, "clientX": x, "clientY": y}
            self.browser.script("dispatchEvent(new PointerEvent(arguments[0], arguments[1]))", kind, members)
        self.wait_for(lambda: self.has_region("menu") or self.has_region("dialog"), "True")

    def test_a_keyboard_that_has_no_keys(self):
        """Android's keyboards only change the field."""
        self.edit("ab")
        for command, text in [("delete", ""), ("delete", ""), ("insertText", "word 😀"), ("delete", ""),
                              ("insertLineBreak", ""), ("insertText", "x")]:
            self.browser.script("document.execCommand(arguments[0], false, arguments[1])", command, text)
        self.expect_line("word \nx")

    def choose_paste(self):
        self.click("Source", "line 1", button="right", across=0.97)
        self.click("menu", "Paste")

    def test_a_menu_can_paste(self):
        self.edit("x")
        self.press("ctrl+a", "ctrl+c", "End")
        self.expect_script(CLIPBOARD, "^x$")
        self.choose_paste()
        self.expect_line("xx")
        self.browser.script("navigator.clipboard.readText = () => Promise.reject()")
        self.choose_paste()
        self.expect_text("notice", r"Press Ctrl\+V")

    def check_a_duplicated_tab(self, page):
        original = self.open_tab(page)
        self.expect("Examples")
        self.edit()
        self.browser.press("1")
        self.expect_line("1")
        # A tab that a page opens gets a copy of its session storage, as a duplicate does.
        earlier = set(self.browser.tabs())
        self.browser.script("open(location.href)")
        self.wait_for(lambda: len(self.browser.tabs()), f"^{len(earlier) + 1}$")
        (copy,) = set(self.browser.tabs()) - earlier
        self.browser.switch_to(copy)
        self.expect("^untitled.* - rcma")
        self.drop("other.mc", "")
        self.browser.ask("/refresh", {})
        self.expect("^untitled.* - rcma")
        self.expect_line("1")
        return original, copy

    def test_a_duplicated_tab_leaves_the_safety_copy_alone(self):
        original, copy = self.check_a_duplicated_tab(PAGE)
        self.expect("Examples")
        self.browser.switch_to(original)
        self.browser.ask("/refresh", {})
        self.expect(r"^a.mc\*")
        its_id = self.browser.script("return Module.page.windowId()")
        is_open = "dispatchEvent(new Event('focus')); return Module.page.isWindowOpen(arguments[0])"
        self.browser.switch_to(copy)
        self.expect_script(is_open, "yes", its_id)
        self.browser.switch_to(original)
        self.browser.ask("/window", method="DELETE")
        self.browser.switch_to(copy)
        self.expect_script(is_open, "None", its_id)
        self.browser.ask("/refresh", {})
        self.expect("Unsaved text")

    def test_a_duplicated_tab_where_there_are_no_locks(self):
        without_locks = "<head><script>delete Navigator.prototype.locks</script>"
        page = self.write("http.html", PAGE.read_text().replace("<head>", without_locks, 1))
        original, _ = self.check_a_duplicated_tab(page)
        self.browser.switch_to(original)
        self.browser.ask("/refresh", {})
        self.expect(r"^a.mc\*")

    def test_closing_asks_while_text_is_unsaved(self):
        asks = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))"
        self.edit()
        self.assertFalse(self.browser.script(asks))
        # The page is asked before it has drawn a frame with this letter.
        self.assertTrue(self.browser.script("document.execCommand('insertText', false, 'x');" + asks))
        self.browser.press("Ctrl+s")
        self.expect("^a.mc -")
        self.assertFalse(self.browser.script(asks))

    def test_f5_reloads_once_the_debugger_has_stopped(self):
        self.edit()
        self.browser.press("x")
        self.expect_line("x")
        self.browser.script("canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()")
        self.expect_script("return document.body.innerText", "Reload the page")
        self.press("F5")
        self.expect_script("return performance.getEntriesByType('navigation')[0].type", "reload")
        self.expect(r"^a.mc\*")
        self.expect_text("Source", "^1 x$")

    def test_a_second_mouse_button_leaves_none_held(self):
        self.drop("a.mc", "print(1);")
        speed = self.control("toolbar", "speed")
        self.browser.point("mouse", [move_to(*speed.point(0)), down(0), down(2), up(0), up(2)])
        self.expect_script(STORED, r'"speed": ?0\.0,', "settings")
        self.browser.point("mouse", [move_to(*speed.point(0.9))])
        self.browser.press("F7")
        self.expect("step 1,")
        # After a key, tooltips wait for the mouse to move.
        self.browser.point("mouse", [move_to(*speed.point(0.8))])
        self.expect_text("tooltip", "^1 step a second")

    def test_a_touchpad_zooms_by_what_it_is_pinched(self):
        self.drop("a.mc", "")
        self.browser.script("""for (let part = 0; part < 26; part += 1)
            dispatchEvent(new WheelEvent("wheel", {ctrlKey: true, deltaY: -100 * Math.log(1.2) / 26}))""")
        self.expect_script(STORED, r'"zoom": ?1\.(2|19999)', "settings")

    def test_full_screen(self):
        self.press("alt+Return")
        self.expect_script("return document.fullscreenElement !== null", "True")
        self.press("alt+Return")
        self.expect_script("return document.fullscreenElement !== null", "False")

    def test_fingers(self):
        keyboard = "return document.activeElement.inputMode"
        self.drop("a.mc", "print(1);\n" + "// more\n" * 200)
        self.tap(*self.control("toolbar", "Run").point())
        self.expect("ended")
        self.wait_for(lambda: self.has_region("tooltip"), "False")

        x, y = self.control("Source", "line 5").point()
        self.browser.point("touch", [move_to(x, y), down(), move_to(x, y - 40), move_to(x, y - 80), up()])
        self.expect_text("Source", r"\A(?!1 )\d+ // more")
        self.assertFalse(self.browser.script(keyboard))
        self.browser.press("e")
        self.expect_script(keyboard, "none")
        self.tap(x, y)
        self.expect_script(keyboard, "text")

        self.browser.point("touch", *([move_to(x, y + 30 * side), down(), move_to(x, y + 45 * side), up()]
                                      for side in (-1, 1)))
        self.expect_script(STORED, r'"zoom": ?1\.(5|49)', "settings")

    def test_any_script_is_drawn(self):
        self.drop("a.mc", "//中\n//文\n//🤩\n//🤩\n//\ufffd\n//\ufffd")
        self.expect_text("Source", "^1 //中$")
        rows = [self.control("Source", f"line {line}") for line in range(1, 7)]
        pictures = [tuple(self.browser.script(PIXELS, row.x + 24, row.y + 1, 20, 18)) for row in rows]
        self.assertEqual((pictures[3], pictures[5]), (pictures[2], pictures[4]))
        self.assertEqual(len(set(pictures)), 4)
        reds, blues = pictures[2][0::4], pictures[2][2::4]
        self.assertGreater(sum(red > 220 and blue < 100 for red, blue in zip(reds, blues)), 50, "the face is yellow")
