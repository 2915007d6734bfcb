"""The docs against the program, and what the program says of its own usage."""

import re
from urllib.parse import unquote

from support.harness import ROOT, CliTest

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(CliTest):
    def test_the_references_are_current(self):
        for language in "en", "zh":
            for name in "commands", "findings", "checks":
                written = (ROOT / f"docs/manual/{language}/{name}.md").read_text()
                self.assertTrue(self.cli("reference", name, "--lang", language).stdout == written, "scripts/reference")

    def test_the_reference_has_every_option_that_help_has(self):
        listed = {}
        for record in self.records("reference", "commands"):
            listed.setdefault(record["section"], set()).add(record["id"].split()[0])
        common, unit = listed.pop("For every command"), listed.pop("UNIT")
        for command in "decode", "get", "upper-sc":
            offered = set(re.findall(r"^  (--[\w-]+)", self.cli(*command.split(), "--help").stdout, re.MULTILINE))
            named = listed[command] | common | (unit if command == "get" else set())
            self.assertEqual(offered, {each for each in named if each.startswith("--")})

    def test_both_languages_have_the_same_pages(self):
        english, chinese = ({page.name for page in (ROOT / "docs/manual" / each).iterdir()} for each in ("en", "zh"))
        self.assertEqual(english, chinese)

    def test_every_link_and_picture_is_there(self):
        links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!http)([^) ]+)\)", page.read_text())]
        self.assertGreater(len(links), 100)
        for page, link in links:
            path, _, anchor = unquote(link).partition("#")
            target = page.parent / path if path else page
            self.assertTrue(target.exists(), f"{page}: {link}")
            if anchor:
                self.assertIn(anchor, anchors(target), page)

    def test_the_guides_call_things_what_the_window_calls_them(self):
        translations = (ROOT / "translations/fsuscope_zh_CN.ts").read_text()
        for language, tag in ("en", "source"), ("zh", "translation"):
            texts = re.findall(f"<{tag}>(.*?)</{tag}>", translations)
            labels = {re.sub(r"\(&amp;.\)|&amp;|…$", "", text).replace("&apos;", "'") for text in texts}
            for guide in "bus chart commissioning diagnosing discharge incidents jobs relay teaching traffic".split():
                named = re.findall(r"\*\*(.+?)\*\*", (ROOT / f"docs/manual/{language}/{guide}.md").read_text())
                self.assertGreater(len(named), 10)
                self.assertEqual(set(named) - labels, set(), guide)

    def test_wrong_usage_is_explained_in_chinese(self):
        for arguments, cause in (
            (["decode"], "缺少 file"),
            (["nonsense"], "无法识别：nonsense"),
            (["decode", "a", "--session"], "--session 需要一个值"),
            (["decode", "a", "--id", "1", "--id", "2"], "--id 只能指定一次"),
            (["decode", "a", "--json=maybe"], "--json 不带值"),
        ):
            self.assertIn(cause, self.cli("--lang", "zh", *arguments, code=2).stderr)
        self.assertNotRegex(self.cli("--lang", "zh", "--help").stdout, "Usage|OPTIONS|SUBCOMMAND")
