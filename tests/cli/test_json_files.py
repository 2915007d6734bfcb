"""A slip in a JSON file gets its line."""

from support.harness import CliTest

SCENARIO = """{
  "version": 1,
  "name": "漏水 \\" [",

  "steps": [
    {"at": 5, "signal": "017001", "value": 1},
    {"at": 9, "signal": "017001", "value": 0}
  ]
}
"""
SLIPS = [
    ('0}\n', '0},\n', "line 7: remove the comma"),
    ("  ]\n", "  ],\n", "line 8: remove the comma"),
    ('1},', '1}', "line 7, or just before"),
    ('"version": 1,', '"version": 1，', "line 2,"),
    ('[",', "[,", "line 3: a quotation mark"),
    ('"at": 9', '"at": nine', "line 7,"),
    ('"at": 9', '"at" 9', "line 7,"),
    ('"at": 9', "'at': 9", "line 7,"),
    ('"steps": [', '"steps": [\n// soon', "line 6,"),
    ('"version": 1', '"version": "1"', 'its "version" is missing or wrong'),
    ("]\n}\n", "]\n", "line 8,"),
    ("]\n}\n", "]\n}\n\n}", "line 11,"),
]


class JsonFiles(CliTest):
    def test_a_slip_is_named_by_its_line(self):
        file = self.folder / "s.json"
        for old, new, said in SLIPS:
            for encoding, newline in ("utf-8", "\n"), ("gbk", "\r\n"), ("utf-16", "\r\n"):
                with self.subTest(new, encoding=encoding):
                    file.write_text(SCENARIO.replace(old, new), encoding, newline=newline)
                    self.assertIn(said, self.cli("simulate", "--scenario", file, code=2).stderr)
