import re
import subprocess
import unittest
from xml.etree import ElementTree

from support.harness import ROOT


class Catalogue(unittest.TestCase):
    def test_the_findings_raised_are_those_in_the_catalogue(self):
        catalogue = [*ROOT.glob("core/base/findings/*"), *ROOT.glob("core/**/*findings.cpp")]
        known = {each for part in catalogue for each in re.findall(r"FindingKind (k\w+)\{", part.read_text())}
        used = {
            found
            for folder in ("core", "ui", "app")
            for file in (ROOT / folder).rglob("*.[ch]*")
            for found in re.findall(r"\bfinding::(k\w+)", file.read_text())
        }
        self.assertGreater(len(known), 300)
        self.assertEqual(used, known)

    def test_every_translation_keeps_its_placeholders(self):
        messages = list(ElementTree.parse(ROOT / "translations/fsuscope_zh_CN.ts").iter("message"))
        self.assertGreater(len(messages), 100)
        for message in messages:
            english, chinese = (set(re.findall(r"%\d", message.findtext(tag))) for tag in ("source", "translation"))
            self.assertEqual(english, chinese, message.findtext("source"))

    def test_no_string_is_unfinished_or_missing(self):
        run = subprocess.run([ROOT / "scripts/translations", "--check"], capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)

    def test_no_sentence_is_passed_off_as_chinese(self):
        for message in ElementTree.parse(ROOT / "translations/fsuscope_zh_CN.ts").iter("message"):
            if re.search(r"[a-z] [a-z]+ [a-z]", message.findtext("source")):
                self.assertRegex(message.findtext("translation"), "[一-龥]", message.findtext("source"))
