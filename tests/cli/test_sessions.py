import contextlib
import csv
import os
import resource
import shutil

import openpyxl
from support.caps import cap_growth
from support.harness import CLI, DEVICE, CliTest, alarm, login, of_kind, request, result_of, send


@contextlib.contextmanager
def full_disk(process):
    _, hard = resource.prlimit(process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (4096, hard))
    yield
    resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (hard, hard))


class Sessions(CliTest):
    def record(self, text="水浸"):
        sc = self.listen()
        send(sc.port, request(login()))
        sc.wait_for("sample")
        self.assertEqual(result_of(send(sc.port, request(alarm(text=text))))[0], 1)
        return sc

    def texts(self, session=None, **options):
        return [a["text"] for a in self.records("export", session or self.session, "alarms", **options)]

    def test_an_acknowledged_alarm_survives_a_kill_and_the_session_goes_on(self):
        sc = self.record()
        sc.process.kill()
        sc.stop()
        self.assertEqual(self.texts(), ["水浸"])
        self.assertEqual(self.texts(shutil.copy(self.session, self.folder / "alone")), ["水浸"])
        self.record().stop()
        self.assertEqual(self.texts(), ["水浸"], "the resend is known from the earlier run")
        self.assertEqual(len(self.records("export", self.session, "samples")), 2)
        other = ["--fsu", self.mock().url, "--id", "5", "--session", self.session]
        self.assertIn("belongs to unit", self.cli("get", "info", *other, code=2).stderr)

    def test_a_killed_session_opens_from_a_read_only_folder(self):
        sc = self.record()
        sc.process.kill()
        sc.stop()
        os.remove(self.session + "-shm")
        program = shutil.copy(CLI, self.folder)
        for file in self.folder.iterdir():
            file.chmod(0o555)
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        unprivileged = {"user": 65534, "executable": program} if os.geteuid() == 0 else {}
        self.assertEqual(self.texts(**unprivileged), ["水浸"])

    def test_an_alarm_is_not_acknowledged_while_the_disk_is_full(self):
        sc = self.record()
        with full_disk(sc.process):
            for _ in range(2):
                reply = send(sc.port, request(alarm(2, text="烟雾")))
                self.assertTrue(reply.startswith("HTTP/1.1 503"))
                self.assertNotIn("SEND_ALARM_ACK", reply)
            self.assertIn("disk is full", sc.wait_for("finding", id="session.write-failed")["text"])
        self.assertEqual(result_of(send(sc.port, request(alarm(2, text="烟雾"))))[0], 1)
        self.assertEqual(sc.stop(), 0)
        self.assertEqual(self.texts(), ["水浸", "烟雾"])

    def test_over_32_mib_waiting_for_a_full_disk_keeps_the_alarms(self):
        sc = self.record()
        with full_disk(sc.process):
            cap_growth(sc.process, 250)
            padded = request(alarm().replace("<Values>", " " * 4_000_000 + "<Values>"))
            for wire in [padded] * 80 + [request(alarm(2, text="烟雾"))]:
                self.assertTrue(send(sc.port, wire).startswith("HTTP/1.1 503"))
        sc.wait_for("finding", id="session.data-lost")
        self.assertEqual(sc.stop(), 0)
        self.assertEqual(self.texts(), ["水浸", "烟雾"])

    def test_exports_keep_a_devices_text_as_text(self):
        text = '=HYPERLINK("a,b")'
        self.record(text).stop()
        self.cli("export", self.session, "alarms", "--out", self.folder / "a.csv")
        self.assertTrue((self.folder / "a.csv").read_bytes().startswith(b"\xef\xbb\xbf"))
        with open(self.folder / "a.csv", encoding="utf-8-sig", newline="") as file:
            (row,) = csv.DictReader(file)
        self.assertEqual((row["DeviceID"], row["ID"], row["Description"]), (DEVICE + "\t", "017001\t", "'" + text))
        self.cli("export", self.session, "alarms", "--out", self.folder / "a.xlsx")
        cells = list(openpyxl.load_workbook(self.folder / "a.xlsx").active.rows)[1]
        self.assertLessEqual(
            {(DEVICE, "s"), ("017001", "s"), (text, "s"), (1, "n")}, {(cell.value, cell.data_type) for cell in cells}
        )

    def test_a_messages_fields_point_at_their_bytes(self):
        self.record().stop()
        (report,) = [m for m in self.records("export", self.session, "messages") if m["type"] == "SEND_ALARM"]
        field = report
        for name in "Info", "Values", "TAlarmList", "TAlarm", "AlarmDesc":
            (field,) = [inner for inner in field["fields"] if inner["name"] == name]
        wire = bytes.fromhex(report["raw"])
        self.assertEqual(wire[field["offset"]:][:field["length"]].decode(), "水浸")
        self.assertEqual((report["protocol"], field["view"], field["value"]), ("b-interface", "wire", "水浸"))

    def test_a_copy_of_a_live_session_stands_alone(self):
        self.record()
        copy = self.folder / "copy.fsus"
        self.cli("copy", self.session, "--out", copy, "--from", "2020-01-01 00:00")
        self.assertEqual(self.texts(copy), ["水浸"])
        self.assertEqual(of_kind(self.records("export", copy, "samples"), "sample")[0]["value"], 21.5)
        self.assertIn("--replace", self.cli("copy", self.session, "--out", copy, code=2).stderr)
        empty = self.cli("copy", self.session, "--out", copy, "--replace", "--to", "2020-01-01 00:00", code=2)
        self.assertIn("nothing was recorded", empty.stderr)
        self.assertEqual(self.texts(copy), ["水浸"])
        self.assertIn('"noon"', self.cli("copy", self.session, "--out", copy, "--to", "noon", code=2).stderr)

    def test_a_missing_session_is_not_created(self):
        self.assertIn("no such file", self.cli("export", self.session, "alarms", code=2).stderr)
        self.assertFalse(os.path.exists(self.session))
