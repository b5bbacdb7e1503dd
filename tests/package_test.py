"""Makes the Debian package, unpacks it, and uses it from another folder."""

import subprocess

from screen import ScreenCase
from support import BUILD, ROOT


class Package(ScreenCase):
    def test_package(self):
        subprocess.run(["cpack", "-B", self.folder / "made"], cwd=BUILD, check=True, capture_output=True)
        (package,) = self.folder.glob("made/rcma_*.deb")
        self.assertRegex(subprocess.check_output(["dpkg-deb", "-f", package, "Depends"], text=True), "libgl1.*libglfw3")
        subprocess.run(["dpkg-deb", "-x", package, self.folder], check=True)
        usr = self.folder / "usr"

        for program in ("rcma-run", "rcma-cc", "rcma-asm", "rcma-lab", "rcma-gui"):
            self.assertNotIn(str(ROOT).encode(), (usr / "bin" / program).read_bytes())
            self.assertIn(
                r"\-\-language", subprocess.check_output(["zcat", usr / f"share/man/man1/{program}.1.gz"], text=True)
            )
        self.assertIn("Exec=rcma-gui", (usr / "share/applications/rcma.desktop").read_text())
        self.assertIn("fonts-inter", (usr / "share/doc/rcma/copyright").read_text())
        completion = f"""source {usr}/share/bash-completion/completions/rcma-run
            _rcma_run x --ch; echo $COMPREPLY
            _rcma_run x f --engine; echo $COMPREPLY"""
        self.assertEqual(subprocess.check_output(["bash", "-c", completion], text=True), "--check\nfast\n")

        completion = f"source {usr}/share/bash-completion/completions/rcma-lab; _rcma_lab x la --emit; echo $COMPREPLY"
        self.assertEqual(subprocess.check_output(["bash", "-c", completion], text=True), "latex\n")
        grammar = usr / "share/rcma/examples/lab/60_sums.grammar"
        self.assertIn(b"yes, 22 states", subprocess.check_output([usr / "bin/rcma-lab", grammar], cwd=self.folder))

        example = usr / "share/rcma/examples/44_linked_list.c"
        self.assertEqual(subprocess.check_output([usr / "bin/rcma-run", example], cwd=self.folder), b"30\n")
        self.start(example, program=usr / "bin/rcma-gui")
        self.press("F5")
        self.expect("ended")
