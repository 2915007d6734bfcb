"""What an output may replace, what a failed write leaves, and who can read a session."""

import os
import resource
import shutil
import sqlite3
import stat
import subprocess
import time
import zipfile
from pathlib import Path

from support import file_servers
from support.frames import ydt
from support.harness import (CLI, DEVICE, UNIT, USER, CliTest, ack, alarm, login, of_kind, point, request, send,
                             values)
from support.links import LinkTest

OLD = b"what was there\r\nbefore\r\n"


def room_for(size):
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


def mode_of(path):
    return stat.S_IMODE(os.stat(path).st_mode)


class OutputTest(CliTest):
    def points(self, count):
        items = "".join(point(20 + n, number=f"{n:03}") for n in range(count))
        return self.naming(self.mock({"GET_DATA": ack("GET_DATA", values(items))}))

    def recorded(self, count=3):
        self.cli("get", "points", *self.points(count), "--session", self.session)
        return self.session

    def file(self, name, content=OLD):
        (self.folder / name).write_bytes(content)
        return self.folder / name

    def keeps(self, path, cause, *arguments, **options):
        was, names = Path(path).read_bytes(), {"data", *os.listdir(self.folder)}
        self.assertIn(cause, self.cli(*arguments, code=2, cwd=self.folder, **options).stderr)
        self.assertEqual(Path(path).read_bytes(), was)
        self.assertEqual({"data", *os.listdir(self.folder)}, names)

    def ftp(self, files):
        self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        server = file_servers.Pyftpdlib(self.folder / "server", self.folder / "unit")
        (server.root / "logs").mkdir()
        for name, content in files.items():
            (server.root / "logs" / name).write_bytes(content)
        self.addCleanup(server.stop)
        return server.start()


class FullDisk(OutputTest):
    def test_a_table_is_whole_or_the_old_one_stays_wherever_the_room_ends(self):
        self.recorded(400)
        for name in ("t.csv", "t.xlsx", "t.jsonl"):
            whole = self.folder / ("whole" + name)
            self.cli("export", self.session, "samples", "--out", whole)
            needed = whole.stat().st_size
            if name == "t.xlsx":
                with zipfile.ZipFile(whole) as book:
                    needed = book.getinfo("xl/worksheets/sheet1.xml").file_size
            out = self.file(name)
            for room in (100, needed // 3, needed - 5000, needed - 1):
                with self.subTest(name=name, room=room):
                    self.keeps(out, "Cannot write", "export", self.session, "samples", "--out", out, **room_for(room))
            self.cli("export", self.session, "samples", "--out", out, **room_for(needed))
            self.assertNotEqual(out.read_bytes(), OLD)

    def test_reports_captures_scenarios_and_copies_leave_the_old_file(self):
        self.recorded()
        for name, *words in [
            ("r.pdf", "check", self.session, "--report"),
            ("r.html", "check", self.session, "--report"),
            ("r.xlsx", "check", self.session, "--report"),
            ("c.pcap", "demo", "--capture"),
            ("s.json", "make-scenario", self.session, "--out"),
            ("c.fsus", "copy", self.session, "--replace", "--out"),
        ]:
            with self.subTest(name):
                self.keeps(self.file(name), "Cannot write", *words, name, **room_for(150))

    def test_a_store_in_the_data_folder_stays_whole(self):
        self.cli("import-dictionary", self.file("a.csv", "ID,Name\n017301,温度\n".encode()))
        more = self.file("b.csv", "ID,Name\n017302,湿度\n".encode())
        self.keeps(self.folder / "data/dictionary.json", "Cannot write", "import-dictionary", more, **room_for(40))

    def test_what_is_no_plain_file_is_not_replaced_by_one(self):
        os.mkfifo(self.folder / "pipe")
        self.assertIn("not a plain file", self.cli("demo", "--capture", self.folder / "pipe", code=2).stderr)
        self.assertTrue((self.folder / "pipe").is_fifo())


class StandardOutput(OutputTest):
    def failing(self, *arguments, how="full"):
        reading, writing = os.pipe()
        os.close(reading)
        with open("/dev/full", "wb") as full, open(writing, "wb") as unread:
            stream = {"full": {"stdout": full}, "unread": {"stdout": unread},
                      "closed": {"preexec_fn": lambda: os.close(1)}}[how]
            return subprocess.run([CLI, *map(str, arguments)], env=self.env, stderr=subprocess.PIPE, text=True,
                                  stdin=subprocess.DEVNULL, timeout=60, **stream)

    def test_every_command_that_loses_output_says_so(self):
        unit = self.points(2)
        self.recorded()
        for words in (["get", "points", *unit], ["get", "points", "--json", *unit], ["watch", *unit],
                      ["reference", "man"], ["--version"], ["get", "--help"], ["explain", self.session],
                      ["export", self.session, "samples"], ["template", "GET_DATA"]):
            for how in ("full", "unread", "closed"):
                with self.subTest(words=words[:2], how=how):
                    run = self.failing(*words, how=how)
                    self.assertEqual((run.returncode, run.stderr.count("cut short")), (1, 1), run.stderr)

    def test_a_command_that_prints_nothing_needs_none(self):
        out = self.folder / "p.csv"
        self.assertEqual(self.failing("get", "points", *self.points(2), "--out", out, how="closed").returncode, 0)
        self.assertEqual(len(out.read_text().splitlines()), 3)

    def test_a_write_goes_on_to_its_read_back(self):
        limit = ["35"]

        def read(info):
            # With no Result, each reply is a finding, which is printed.
            item = (f'<TThreshold Type="4" ID="017010" SignalNumber="000" Threshold="{limit[0]}" AlarmLevel="3" '
                    'NMAlarmID="x"/>')
            return ack("GET_THRESHOLD", values(item)).replace("<Result>1</Result>", "")

        def write(info):
            time.sleep(0.4)
            limit[0] = info.find(".//TThreshold").get("Threshold")
            return ack("SET_THRESHOLD")

        unit = self.mock({"GET_THRESHOLD": read, "SET_THRESHOLD": write, "GET_FSUINFO": ack("GET_FSUINFO"),
                          "GET_DATA": ack("GET_DATA", values(point(21)))})
        table = self.file("t.csv", f"DeviceID,ID,Threshold\n{DEVICE},017010,36\n".encode())
        run = self.failing("apply", table, *self.naming(unit), "--write", "--confirm-risky", "--json", "--session",
                           self.session)
        self.assertEqual((run.returncode, limit), (1, ["36"]), run.stderr)
        self.assertIn("The run goes on", run.stderr)
        self.assertEqual([each["state"] for each in self.records("export", self.session, "changes")], ["verified"])

    def test_a_write_check_puts_its_threshold_back(self):
        listening = self.start("simulate", "--port", 0, "--id", UNIT, "--user", USER).wait_for("listening")
        unit = ["--fsu", listening["url"], "--id", UNIT, "--user", USER]
        before = of_kind(self.records("get", "thresholds", *unit), "threshold")
        run = self.failing("check", *unit, "--files", listening["files"], "--accept-host-key", "--write",
                           "--session", self.session, how="unread")
        self.assertEqual((run.returncode, "cut short." in run.stderr), (1, True), run.stderr)
        self.assertEqual([each["state"] for each in self.records("export", self.session, "changes")], ["verified"] * 2)
        self.assertEqual(of_kind(self.records("get", "thresholds", *unit), "threshold"), before)


class Replacing(OutputTest):
    def test_an_input_is_kept_under_any_of_its_names(self):
        self.cli("get", "thresholds", *self.simulate(), "--out", self.folder / "site.xlsx", "--session", self.session)
        table = self.folder / "site.xlsx"
        (self.folder / "sub").mkdir()
        (self.folder / "soft.xlsx").symlink_to("site.xlsx")
        (self.folder / "here").symlink_to(".")
        os.link(table, self.folder / "hard.xlsx")
        for name in ("site.xlsx", "./sub/../site.xlsx", "soft.xlsx", "hard.xlsx", "here/site.xlsx", table):
            with self.subTest(name):
                self.keeps(table, "--replace", "check", self.session, "--template", table, "--report", "a.html",
                           "--report", name)

    def test_captures_keys_photos_databases_and_our_stores_are_inputs_too(self):
        unit = self.mock()
        capture = self.folder / "traffic.csv"
        self.cli("demo", "--capture", capture)
        self.cli("import-dictionary", self.file("names.csv", "ID,Name\n017301,温度\n".encode()))
        key, photo, database = self.file("key"), self.file("photo.html"), self.file("sc.xlsx")
        names = self.folder / "data/dictionary.json"
        for path, *words in [
            (capture, "compare", capture, capture, "--out"),
            (capture, "make-scenario", capture, "--out"),
            (names, "make-scenario", capture, "--out"),
            (key, "bundle", *self.naming(unit), "--key", key, "--out"),
            (photo, "walk", *self.naming(unit), "--photo", f"{DEVICE}/017301={photo}", "--report"),
            (database, "sc-db", "sites", f"sqlite:{database}", "--out"),
        ]:
            with self.subTest(words[0]):
                self.keeps(path, "reads that file", *words, path)
        self.assertEqual(unit.seen, [])
        self.cli("demo", "--capture", names, "--replace")
        self.assertEqual(names.read_bytes()[:4], capture.read_bytes()[:4])

    def test_a_session_is_known_by_its_content(self):
        self.recorded()
        unit = self.mock()
        other = shutil.copy(self.session, self.folder / "monday.xlsx")
        for words in (["demo", "--capture"], ["get", "points", *self.naming(unit), "--out"],
                      ["bundle", *self.naming(unit), "--out"], ["export", self.session, "samples", "--out"],
                      ["check", self.session, "--report"], ["copy", self.session, "--out"],
                      ["door", "users", "--connect", f"127.0.0.1:{unit.port}", "--bare", "--out"]):
            with self.subTest(words[0]):
                self.keeps(other, "is a session", *words, other)
        self.assertEqual(unit.seen, [])
        self.cli("export", self.session, "samples", "--out", other, "--replace")
        self.assertTrue(zipfile.is_zipfile(other))

    def test_a_session_in_use_is_never_replaced(self):
        unit = self.points(1)
        both = self.folder / "both.csv"
        self.assertIn("session itself", self.cli("get", "points", *unit, "--session", both, "--out", "both.csv",
                                                 "--replace", code=2, cwd=self.folder).stderr)
        self.assertFalse(both.exists())
        sc = self.listen()
        send(sc.port, request(login()))
        send(sc.port, request(alarm()))
        (self.folder / "link").symlink_to(self.session)
        for name in (self.session, self.session + "-wal", self.session + "-shm", self.folder / "link"):
            self.assertIn("recording", self.cli("demo", "--capture", name, "--replace", code=2).stderr)
        sc.process.kill()
        sc.stop()
        self.assertIn("part of one", self.cli("demo", "--capture", self.session + "-wal", code=2).stderr)
        self.assertIn("part of one", self.cli("get", "points", *unit, "--session", self.session + "-journal",
                                              code=2).stderr)
        self.assertEqual(len(self.records("export", self.session, "alarms")), 1)
        self.keeps(self.session, "session itself", "copy", self.session, "--out", "link", "--replace")

    def test_no_rows_never_replace_rows_and_the_same_export_can_be_run_again(self):
        self.recorded()
        for name in ("t.csv", "t.xlsx", "t.jsonl"):
            with self.subTest(name):
                out = self.folder / name
                for what, language in [("alarms", "en"), ("alarms", "zh"), ("samples", "en"), ("samples", "en")]:
                    self.cli("export", self.session, what, "--out", out, "--lang", language)
                self.keeps(out, "--replace", "export", self.session, "alarms", "--out", out)
                full = out.read_bytes()
                self.cli("export", self.session, "alarms", "--out", out, "--replace")
                self.assertNotEqual(out.read_bytes(), full)
        out = self.file("backup.csv")
        self.keeps(out, "no rows", "get", "points", *self.points(0), "--out", out)
        self.keeps(out, "no rows", "compare", self.session, self.session, "--out", out)
        with sqlite3.connect(self.folder / "sc.db") as database:
            database.execute("CREATE TABLE M_Site (SiteID TEXT, SiteName TEXT)")
        database.close()
        self.keeps(out, "no rows", "sc-db", "sites", "sc.db", "--out", out)


class Doors(LinkTest):
    def test_an_empty_list_of_users_keeps_the_saved_one(self):
        out = self.folder / "users.csv"
        out.write_bytes(OLD)
        self.assertIn("no rows", self.cli("door", "users", *self.controller({"F2E5": "0000"})[1], "--out", out,
                                          code=2).stderr)
        self.assertEqual(out.read_bytes(), OLD)
        self.cli("door", "users", *self.controller({"F2E5": "0000"})[1], "--out", out, "--replace")
        self.assertEqual(len(out.read_text().splitlines()), 1)

    def test_so_does_a_list_that_broke_off(self):
        out = self.folder / "users.csv"
        out.write_bytes(OLD)
        first = ydt(0, "00AB12CD34" "00001234" "9753" "20301231" "C0")
        link = self.controller({"F2E5": "0300", "F2E6": lambda text: first if text[17:19] == "00" else ydt(6)})[1]
        run = self.cli("door", "users", *link, "--out", out, code=1)
        self.assertIn("00AB12CD34", run.stdout)
        self.assertEqual(out.read_bytes(), OLD)


class Downloads(OutputTest):
    def test_a_file_is_replaced_only_by_itself_or_by_more_of_itself(self):
        log = bytes(range(256)) * 9000
        server = self.ftp({"sys.log": log})
        local = self.folder / "sys.log"
        for before in (log, log[:1_500_000], b""):
            local.write_bytes(before)
            self.cli("files", "get", server.url("logs/sys.log"), cwd=self.folder)
            self.assertEqual(local.read_bytes(), log)
        for before in (log + b"more", log[:-1] + b"?", b"another unit's"):
            local.write_bytes(before)
            self.keeps(local, "--replace", "files", "get", server.url("logs/sys.log"))
        refused = self.records("files", "get", server.url("logs/sys.log"), local, code=2)
        self.assertEqual(of_kind(refused, "transfer")[0]["bytes"], 0, "it is not fetched in vain")
        self.cli("files", "get", server.url("logs/sys.log"), local, "--replace")
        self.assertEqual(local.read_bytes(), log)

    def test_a_folder_brings_all_that_replaces_nothing(self):
        server = self.ftp({"a.log": b"new", "b.log": b"second"})
        (self.folder / "logs").mkdir()
        self.keeps(self.file("logs/a.log"), "different file", "files", "get", server.url("logs"))
        self.assertEqual({each.name: each.read_bytes() for each in (self.folder / "logs").iterdir()},
                         {"a.log": OLD, "b.log": b"second"})

    def test_it_replaces_no_session(self):
        url = self.ftp({"a.log": b"new"}).url("logs/a.log")
        self.keeps(self.recorded(), "is a session", "files", "get", url, self.session)
        run = self.cli("files", "get", url, self.session, "--session", self.session, "--replace", code=2)
        self.assertIn("session itself", run.stderr)
        self.assertEqual(len(self.records("export", self.session, "samples")), 3)


class Privacy(OutputTest):
    def setUp(self):
        super().setUp()
        self.addCleanup(os.umask, os.umask(0))

    def test_a_session_and_what_lies_beside_it_are_its_owners(self):
        sc = self.listen()
        send(sc.port, request(login()))
        sc.wait_for("sample")
        self.assertEqual([mode_of(self.session + part) for part in ("", "-wal", "-shm")], [0o600] * 3)
        copy = self.file("copy.fsus")
        self.cli("copy", self.session, "--out", copy, "--replace")
        self.assertEqual(mode_of(copy), 0o600)
        self.cli("export", self.session, "samples", "--out", self.folder / "t.csv")
        self.assertEqual(mode_of(self.folder / "t.csv"), 0o666)

    def test_an_older_session_becomes_so_when_it_is_continued_and_no_other_file_does(self):
        os.chmod(self.recorded(), 0o644)
        self.assertEqual(mode_of(self.recorded()), 0o600)
        other = self.file("notes.txt")
        self.keeps(other, "not a session", "get", "points", *self.points(1), "--session", other)
        self.assertEqual(mode_of(other), 0o666)

    def test_a_bundle_is_its_owners_packed_and_unpacked(self):
        url = self.ftp({"a.log": b"new"}).url()
        bundle = self.file("b.zip")
        for _ in range(2):
            self.cli("bundle", *self.points(1), "--files", url, "--out", bundle)
        with zipfile.ZipFile(bundle) as packed:
            self.assertEqual([mode_of(bundle), packed.getinfo("session.fsus").external_attr >> 16 & 0o777], [0o600] * 2)
