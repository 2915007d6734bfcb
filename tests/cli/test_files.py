"""The commands that use a unit's files, against the simulator; and the simulator against OpenSSH's sftp."""

import time
import zipfile

from support.file_servers import openssh_sftp
from support.harness import DEVICE, ROOT, UNIT, USER, CliTest, ack, of_kind

HEADER = "序号,性能数据采集时间,DeviceID,监控点ID,SignalNumber,监控点描述,监控点数据类型,监控点数据测量值\n"


class WithTheSimulator(CliTest):
    def setUp(self):
        super().setUp()
        self.env["FSUSCOPE_FILES_PASSWORD"] = "only for files"
        listening = self.start("simulate", "--port", 0, "--id", UNIT, "--user", USER, "--speed", 20).wait_for(
            "listening"
        )
        del self.env["FSUSCOPE_FILES_PASSWORD"]  # From here on it must come by GET_FTP.
        self.port = int(listening["files"].rsplit(":", 1)[1])
        self.url = f"sftp://127.0.0.1:{self.port}"
        self.unit = ["--fsu", listening["url"], "--id", UNIT, "--user", USER]
        self.both = [*self.unit, "--files", self.url, "--accept-host-key"]

    def names(self, path):
        return [
            each["name"]
            for each in of_kind(self.records("files", "ls", self.url + path, *self.unit, "--accept-host-key"), "file")
        ]

    def test_openssh_finds_the_six_folders_and_cannot_leave_them(self):
        (self.folder / "up").write_bytes(bytes(range(256)) * 4000)
        commands = (f"lcd {self.folder}\npwd\nls -1 /../..\nput up /upgrade/a\nrename /upgrade/a /upgrade/b\n"
                    "get /upgrade/b\nrm /upgrade/b\n")
        run = openssh_sftp(self.port, "files", commands, self.folder, "only for files")
        self.assertEqual(run.returncode, 0, run.stderr)
        self.assertIn("directory: /PIC", run.stdout)
        listed = [line.split("/")[-1] for line in run.stdout.splitlines() if line.startswith("/")]
        self.assertEqual(sorted(listed), ["Alarm", "Config", "Measurement", "PIC", "logs", "upgrade"])
        self.assertEqual((self.folder / "b").read_bytes(), (self.folder / "up").read_bytes())
        self.assertNotEqual(openssh_sftp(self.port, "files", "pwd\n", self.folder, "wrong").returncode, 0)

    def test_filling_gaps_twice_adds_nothing(self):
        minute = time.time() // 60 * 60
        start, end = (time.strftime("%Y-%m-%d %H:%M:%S", time.localtime(minute - ago * 60)) for ago in (29, 20))
        for _ in range(2):
            self.records("fill-gaps", "--from", start, "--to", end, "--session", self.session, *self.both)
            self.cli("export", self.session, "samples", "--out", self.folder / "all.csv")
            rows = [row for row in (self.folder / "all.csv").read_text().splitlines() if "017301" in row]
            self.assertEqual(len(rows), 10)
            self.assertIn(start, rows[0])

    def test_the_configuration_file_is_compared_with_the_unit(self):
        self.records("files", "get", self.url + "/config", self.folder, *self.unit, "--accept-host-key")
        file = self.folder / f"Config/devices_{UNIT}.xml"
        self.assertEqual(of_kind(self.records("compare-config", file, *self.unit), "difference"), [])
        file.write_text(file.read_text().replace('Thresbhold="38"', 'Thresbhold="39"').replace('"017302"', '"017399"'))
        found = of_kind(self.records("compare-config", file, *self.unit, code=1), "difference")
        self.assertEqual(
            {(each["signal"], each["file"], each["unit"]) for each in found if each["device"].startswith("17")},
            {("017010", "39", "38"), ("017399", "017399", None), ("017302", None, "017302")},
        )

    def test_the_bundle_has_the_session_and_the_files(self):
        self.records("bundle", "--out", self.folder / "b.zip", *self.both)
        with zipfile.ZipFile(self.folder / "b.zip") as bundle:
            self.assertEqual(
                {name.split("/")[1] for name in bundle.namelist() if "/" in name}, {"Config", "logs", "Alarm"}
            )
            session = bundle.extract("session.fsus", self.folder)
        self.assertIn("GET_DEV_CONF_ACK", [each["type"] for each in self.records("export", session, "messages")])

    def test_an_upgrade_reboots_only_when_told_and_shows_both_versions(self):
        file = self.folder / "7.7.7.bin"
        file.write_bytes(b"firmware" * 50000)
        self.cli("upgrade", file, *self.both, code=2)
        self.assertEqual(self.names("/upgrade"), [])
        self.assertEqual(
            [each["state"] for each in of_kind(self.records("upgrade", file, "--write", *self.both), "change")],
            ["verified"],
        )
        self.assertEqual(self.names("/upgrade"), ["7.7.7.bin"])

        other = file.rename(self.folder / "8.8.8.bin")
        self.assertIn("7.7.7.bin", self.cli("upgrade", other, "--write", "--reboot", *self.both, code=1).stderr)
        done = of_kind(self.records("upgrade", other, "--write", "--reboot", "--confirm-risky", *self.both), "upgrade")[
            0
        ]
        self.assertTrue(done["returned"] and done["after"].endswith(" 8.8.8"))
        self.assertNotEqual(done["before"], done["after"])


class Decode(CliTest):
    def write(self, name, text):
        (self.folder / name).write_bytes(text.encode("gbk"))
        return self.folder / name

    def test_a_bad_line_is_numbered_and_the_rest_goes_into_the_session_once(self):
        rows = f"1,20260304050607,{DEVICE},017301,0,,AI,21.5\n2,yesterday,{DEVICE},017301,0,,AI,22\n"
        file = self.write(f"PM_{UNIT}_202603040510.csv", HEADER + rows)
        records = self.records("decode", file, code=1)
        self.assertEqual([(each["value"], each["historic"]) for each in of_kind(records, "sample")], [(21.5, True)])
        self.assertEqual([each["line"] for each in of_kind(records, "finding")], [3])
        self.assertIn("session: 1.", self.cli("decode", file, "--session", self.session, code=1).stderr)
        self.assertIn("session: 0.", self.cli("decode", file, "--session", self.session, code=1).stderr)
        foreign = file.rename(self.folder / "PM_44010000000078_202603040510.csv")
        self.assertIn(UNIT, self.cli("decode", foreign, "--session", self.session, code=2).stderr)

    def test_a_picture_gives_its_size_and_whether_it_is_whole(self):
        whole = ROOT / "resources/demo/door.jpg"
        picture = self.records("decode", whole)[0]
        self.assertEqual([picture[key] for key in ("format", "width", "height")], ["jpeg", 640, 480])
        (self.folder / "cut.jpg").write_bytes(whole.read_bytes()[:-100])
        self.assertFalse(self.records("decode", self.folder / "cut.jpg", code=1)[0]["complete"])

    def test_what_is_no_units_file_is_refused_by_name(self):
        self.assertIn("notes.doc", self.cli("decode", self.write("notes.doc", "\0\1\2"), code=2).stderr)
        self.assertEqual(self.cli("decode", self.write("run.log", "机房\x1b[2J\n")).stdout, "机房 [2J\n")


class Credentials(CliTest):
    def test_the_password_that_the_unit_gives_is_not_stored(self):
        unit = self.mock({"GET_FTP": ack("GET_FTP", "<UserName>ftpuser</UserName><PassWord>hunter2</PassWord>")})
        url = f"sftp://127.0.0.1:{unit.port}/"
        self.cli("files", "ls", url, *self.naming(unit), "--session", self.session, "--timeout", 1, code=3)
        stored = b"".join(bytes.fromhex(each["raw"]) for each in self.records("export", self.session, "messages"))
        self.assertIn(b"ftpuser</UserName><PassWord>*******<", stored)

    def test_a_unit_that_gives_none_is_told_from_a_wrong_password(self):
        unit = self.mock({"GET_FTP": ack("GET_FTP", "<FailureCause>no</FailureCause>", 0)})
        records = self.records("files", "ls", f"sftp://127.0.0.1:{unit.port}/", *self.naming(unit), code=2)
        self.assertEqual(of_kind(records, "finding")[-1]["id"], "files.no-account")
