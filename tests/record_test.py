"""Holds today's programs to what release f8887a6 printed. record/__init__.py describes the files."""

import hashlib

import record
from support import BUILD, Case

RELEASED = record.FOLDER / "f8887a6"
CORRECTED = record.FOLDER / "corrected"


def names_in(folder):
    return sorted(path.relative_to(folder) for path in folder.rglob("*.txt"))


class Record(Case):
    maxDiff = None

    def test_each_command_prints_what_it_did(self):
        for name in names_in(RELEASED):
            released = record.read(RELEASED / name)
            corrected = record.read(CORRECTED / name).results if (CORRECTED / name).exists() else {}
            for command, result in record.replay(released, BUILD / "bin").items():
                with self.subTest(str(name), command=command):
                    self.assertEqual(corrected.get(command, released.results[command]), result)

    def test_each_correction_has_a_reason_and_changes_a_result(self):
        for name in names_in(CORRECTED):
            with self.subTest(str(name)):
                released, corrected = record.read(RELEASED / name), record.read(CORRECTED / name)
                self.assertTrue(corrected.reason.strip() and corrected.results)
                for command, result in corrected.results.items():
                    self.assertNotEqual(released.results[command], result)

    def test_the_record_itself_is_unchanged(self):
        digest = hashlib.sha256(b"".join((RELEASED / name).read_bytes() for name in names_in(RELEASED)))
        self.assertEqual(digest.hexdigest(), "85f7779ddad68534f440abcc560d13cc25f4120a9a30e849681c30ec21536f01")
