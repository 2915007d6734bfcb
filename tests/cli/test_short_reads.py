"""A download is read to its end, whatever size was listed and however little each read gives."""

import shutil
import sys

from support import short_reads
from support.file_servers import USER, OpenSsh, make_key
from support.harness import CliTest


class Sftp(CliTest):
    def setUp(self):
        super().setUp()
        subsystem = f"{sys.executable} {short_reads.__file__}"
        server = OpenSsh(self.folder / "server", self.folder / "unit", subsystem=subsystem)
        key = make_key(self.folder / "key")
        shutil.copy(key.with_suffix(".pub"), server.authorized)
        self.addCleanup(server.stop)
        self.url = f"sftp://{USER}@127.0.0.1:{server.start().port}"
        self.options = ["--key", key, "--accept-host-key"]

    def assert_whole(self, file):
        expected = short_reads.content(file.name)
        self.assertEqual(file.stat().st_size, len(expected))
        self.assertTrue(file.read_bytes() == expected)

    def test_each_file_alone(self):
        for name in short_reads.NAMES:
            with self.subTest(name):
                self.cli("files", "get", f"{self.url}/{name}", self.folder / name, *self.options)
                self.assert_whole(self.folder / name)

    def test_a_folder_of_them(self):
        self.cli("files", "get", self.url + "/logs", self.folder, *self.options)
        for name in short_reads.NAMES:
            with self.subTest(name):
                self.assert_whole(self.folder / "logs" / name)

    def test_a_file_that_ends_early_is_not_kept(self):
        run = self.cli("files", "get", self.url + "/50000-60000-700", self.folder / "cut", *self.options, code=1)
        self.assertIn("50000 bytes, and should have 60000", run.stderr)
        self.assertFalse((self.folder / "cut").exists())


class Ftp(CliTest):
    DATA = short_reads.content("150000")

    def serve(self, *arguments, **options):
        self.env["FSUSCOPE_FILES_PASSWORD"] = "any"
        self.server = self.enterContext(short_reads.Ftp(self.DATA, *arguments, **options))
        self.addCleanup(self.server.shutdown)
        self.file = self.folder / str(self.server.port)

    def get(self, code=0):
        return self.cli("files", "get", f"ftp://{USER}@127.0.0.1:{self.server.port}/log", self.file, code=code)

    def assert_whole(self):
        self.assertEqual(self.file.stat().st_size, len(self.DATA))
        self.assertTrue(self.file.read_bytes() == self.DATA)

    def test_a_file_that_has_grown_or_has_no_size(self):
        for case in [
            (1000, 1000),
            (1000, 150000),
            (None, None),
            (None, 0),
            (1000, 1000, "150 Opening BINARY mode data connection for log (1000 bytes)"),
            (0, 0, "150 Opening BINARY mode data connection for log (0 bytes)"),
        ]:
            with self.subTest(case):
                self.serve(*case)
                self.get()
                self.assert_whole()

    def test_one_that_ends_before_its_size_is_not_kept(self):
        for listed, size in (160000, None), (None, 160000):
            self.serve(listed, size)
            self.assertIn("150000 bytes, and should have 160000", self.get(code=1).stderr)
            self.assertFalse(self.file.exists())

    def test_a_resumed_file_is_read_to_its_end_too(self):
        for size, opening in (150000, "150 log (150000 bytes)"), (90000, "150 log (90000 bytes)"), (None, "150 log"):
            with self.subTest(size):
                self.serve(90000, size, opening, cut=40000)
                self.get(code=1)
                self.get()
                self.assert_whole()
                self.assertEqual(self.server.offsets, [0, 40000])

    def test_a_file_that_is_shorter_than_our_part_of_it_is_fetched_again(self):
        self.serve(90000, 90000, cut=40000)
        self.get(code=1)
        self.server.data, self.server.size = bytes(30000), 30000
        self.assertIn("30000 bytes, and should have 90000", self.get(code=1).stderr)
        self.assertFalse(self.file.exists())
