"""What the desktop's window gets from the system: keys under any layout, fonts, other windows, new files."""

import ctypes
import shutil
import subprocess

from screen import ScreenCase
from support import BUILD, FAC, PATIENCE, ROOT, run


class Keys(ScreenCase):
    """A number is the code of a key, which is its place on the keyboard."""

    def edit(self, text):
        self.source = self.write("a.mc", text)
        self.start(self.source)
        self.click("Source", "line 1", across=0.97)

    def expect_line(self, wanted):
        self.expect_text("Source", f"^1 {wanted}$")

    def test_super_neither_commands_nor_types(self):
        self.edit("baa a")
        self.press("super+a", "x", "super+s", "y")
        self.expect_line("baa axy")
        self.assertEqual(self.source.read_text(), "baa a")

    def test_escape_in_the_place_of_caps_lock(self):
        self.use_layout("de", "-option", "caps:swapescape")
        self.start(FAC)
        self.press("F1")
        self.find("text", "dialog", r"\w")
        self.press(66, "F7")
        self.expect("step 1,")

    def test_the_fourth_layer_of_neo(self):
        self.use_layout("de", "neo")
        self.edit("1234")
        # With the key beside the left Shift, these are Backspace and Left.
        self.press("94+25", "94+39", 19)
        self.expect_line("1203")

    def test_the_keypad_with_and_without_num_lock(self):
        self.start(self.write("a.rcma", "loadc R1 1\n" * 9))
        self.press(85, 89, 85, 83)
        self.expect("step 2,")
        self.addCleanup(self.press, 77)
        self.press(77, "e", 85, 83)
        self.expect_line("64loadc R1 1")

    def test_shortcuts_on_a_russian_layout(self):
        self.use_layout("ru")
        self.edit("x")
        self.press("ctrl+38", 41)
        self.expect_line("а")

    def test_a_shortcut_whose_mark_needs_shift(self):
        # A French keyboard has its slash on Shift with the colon.
        self.use_layout("fr")
        self.edit("x")
        self.press("ctrl+shift+60")
        self.expect_line("// x")

    def test_shift_and_insert_paste(self):
        self.edit("ab")
        self.press("ctrl+a", "ctrl+c", "End", "shift+Insert")
        self.expect_line("abab")


class Starting(ScreenCase):
    def test_a_file_that_is_not_there_yet(self):
        self.start("new.c")
        self.expect(r"^new.c\* - step 0")
        self.assertFalse((self.folder / "new.c").exists())
        self.type("/* mine */")
        self.press("ctrl+s")
        self.expect("^new.c - step 0")
        self.assertRegex((self.folder / "new.c").read_text(), r"(?s)(?=.*/\* mine \*/).*main\(")

    def test_a_missing_file_that_is_a_slip(self):
        for arguments in (["nowhere/new.c"], ["new.c", "--screenshot", "a.png"], ["new.c", "--step", 3]):
            result = run("rcma-gui", *arguments, cwd=self.folder, env=self.environment())
            self.assertEqual(result.returncode, 66, arguments)

    def test_a_running_window_keeps_its_safety_copy_to_itself(self):
        self.start(self.write("a.mc", ""))
        first = self.process
        self.type("ex")
        self.wait_for(lambda: list(self.folder.glob("config/rcma/unsaved-*")), "unsaved")
        self.start()
        self.expect("Examples")
        first.kill()
        first.wait(PATIENCE)
        self.start()
        self.expect("Unsaved text")
        self.assertEqual([path.name for path in self.folder.glob("config/rcma/*") if "lock" in path.name], [])

    def test_after_the_window_manager_has_crashed(self):
        x11 = ctypes.CDLL("libX11.so.6")
        x11.XOpenDisplay.restype = ctypes.c_void_p
        display = ctypes.c_void_p(x11.XOpenDisplay(self.display.encode()))
        note, kind = (x11.XInternAtom(display, name, 0) for name in (b"_NET_SUPPORTING_WM_CHECK", b"WINDOW"))
        gone = ctypes.c_ulong(0x1234567)
        x11.XChangeProperty(display, x11.XDefaultRootWindow(display), note, kind, 32, 0, ctypes.byref(gone), 1)
        x11.XCloseDisplay(display)
        self.start(FAC)
        self.expect("step 0")

    def screenshot(self, source, **environment):
        picture = self.folder / "a.png"
        flags = ["--size", "800x600", "--screenshot", picture]
        result = run("rcma-gui", self.write("a.mc", source), *flags, env={**self.environment(), **environment})
        return picture.read_bytes() if result.returncode == 0 else result

    def test_an_old_opengl(self):
        self.assertIsInstance(self.screenshot("", MESA_GL_VERSION_OVERRIDE="3.2"), bytes)
        result = self.screenshot("", MESA_GL_VERSION_OVERRIDE="3.1")
        self.assertEqual(result.returncode, 69)
        self.assertIn("LIBGL_ALWAYS_SOFTWARE=1", result.stderr)

    def test_the_fonts_of_the_system(self):
        """Two characters that no font has would look alike."""
        no_fonts = str(self.write("fonts.conf", "<fontconfig></fontconfig>"))
        for first, second in ["中文", "🥑🥕"]:
            self.assertNotEqual(self.screenshot("//" + first), self.screenshot("//" + second))
        self.assertEqual(*(self.screenshot("//" + each, FONTCONFIG_FILE=no_fonts) for each in "中文"))

    def test_scripts_run_where_there_is_only_wayland(self):
        """It runs in a copy of the project that is already built. No compositor answers to that name."""
        self.write("scripts/setup.sh", f"root={self.folder}\n" + "".join(
            f"{name}() {{ :; }}\n" for name in ("need_build_packages", "need_window_packages", "build")))
        shutil.copy(ROOT / "scripts/run", self.folder / "scripts")
        (self.folder / "build").symlink_to(BUILD)
        for library, status in [("XOpenDisplay", 0), ("wl_display_connect", 69)]:
            self.write("libglfw.so", library)
            self.write("glfw3.pc", f"libdir={self.folder}\nName: GLFW\nDescription: GLFW\nVersion: 3\n")
            environment = {**self.environment(), "DISPLAY": "", "WAYLAND_DISPLAY": str(self.folder / "none"),
                           "PKG_CONFIG_PATH": str(self.folder)}
            result = subprocess.run([self.folder / "scripts/run", FAC], env=environment, capture_output=True)
            self.assertEqual(result.returncode, status)
