"""The build refuses an #include against the order of the folders, and no name means two types."""

import collections
import re
import shutil
import subprocess

from support import ROOT, Case

PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(layers LANGUAGES CXX)
add_library(rcma_settings INTERFACE)
include(cmake/folders.cmake)
function(rcma_use_standard_headers target)
endfunction()
rcma_add_folder(text)
rcma_add_folder(vm USES text)
rcma_add_folder(compiler/syntax USES {syntax_uses} NEVER vm)
rcma_add_folder(compiler USES compiler/syntax vm)
"""


class Layers(Case):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "cmake", self.folder / "cmake")
        for folder in ("text", "vm", "compiler/syntax", "compiler"):
            self.write(f"{folder}/a.hpp", "")
            self.write(f"{folder}/a.cpp", "")

    def cmake(self, *arguments):
        result = subprocess.run(["cmake", *arguments], cwd=self.folder, capture_output=True, text=True)
        return result.returncode, " ".join((result.stdout + result.stderr).split())

    def configure(self, syntax_uses):
        self.write("CMakeLists.txt", PROJECT.format(syntax_uses=syntax_uses))
        return self.cmake("-S", ".", "-B", "build", "-G", "Ninja")

    def test_an_include_against_the_order_fails_the_build(self):
        self.assertEqual(self.configure("text")[0], 0)
        self.write("compiler/a.hpp", '#include "text/a.hpp"\n#include "compiler/syntax/a.hpp"\n')
        self.assertEqual(self.cmake("--build", "build")[0], 0)
        for include, message in [
            ('"vm/a.hpp"', "compiler/syntax/a.hpp must not include vm/a.hpp: compiler/syntax/ uses only text"),
            ("<vm/a.hpp>", "must not include vm/a.hpp"),
            ('"compiler/a.hpp"', "must not include compiler/a.hpp"),
            ("<imgui.h>", "must not include imgui.h"),
            ('"../../vm/a.hpp"', "must name ../../vm/a.hpp by its path from the project's root"),
        ]:
            with self.subTest(include):
                self.write("compiler/syntax/a.hpp", f"#include {include}\n")
                for stamp in self.folder.glob("build/*.includes-checked"):
                    stamp.unlink()  # The clock may not have moved since the last build.
                status, output = self.cmake("--build", "build")
                self.assertNotEqual(status, 0)
                self.assertIn(message, output)

    def test_a_folder_cannot_come_to_use_what_it_must_never(self):
        status, output = self.configure("text vm")
        self.assertNotEqual(status, 0)
        self.assertIn("compiler/syntax/ must never use vm/", output)


class Names(Case):
    def test_no_two_headers_define_the_same_type(self):
        """The linker would take the functions of one for both, and say nothing."""
        headers = [path for folder in ROOT.iterdir() if folder.name != "build" for path in folder.rglob("*.hpp")]
        places = collections.defaultdict(set)
        for path in headers:
            namespace = ""
            for line in path.read_text().splitlines():
                if found := re.match(r"namespace ([\w:]+) \{", line):
                    namespace = found[1]
                elif found := re.match(r"(?:struct|class|enum class|enum) (\w+)\b[^<;]*\{", line):
                    places[f"{namespace}::{found[1]}"].add(str(path.relative_to(ROOT)))
        self.assertEqual(places["rcma::Extent"], {"vm/footprint.hpp"})
        self.assertEqual({name: paths for name, paths in places.items() if len(paths) > 1}, {})
