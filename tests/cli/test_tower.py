"""China Tower's dialect, against a unit with a Vertiv's habits, and that unit's own replies."""

import ftplib
import io
import re
import socket
import time

from support.frames import SAMPLES, ids_of, needs_samples
from support.harness import of_kind
from support.soap_units import SoapTest

IDS = "<FsuId>44030143800009</FsuId><FsuCode>44030143800009</FsuCode>"
ROOM, POWER = "44030141800002", "44030140600002"
ROSTER = f'<DeviceList><Device Id="{ROOM}" Code="{ROOM}"/><Device Id="{POWER}" Code="{POWER}"/></DeviceList>'


def given(device, points):
    return (
        f'{IDS}<Result>1</Result><Values><DeviceList><Device Id="{device}"'
        f' Code="{device}">{points}</Device></DeviceList></Values>'
    )


def semaphore(kind, signal, value, more='Status="0"'):
    return f'<TSemaphore Type="{kind}" Id="{signal}" MeasuredVal="{value}" SetupVal="0" {more}/>'


class Tower(SoapTest):
    SERVICE, DOMAIN, ID = "FSUService", "chinatowercom.com", "44030143800009"

    def site(self, roster=ROSTER):
        self.threshold = "35"

        def data(text):
            if ROOM in text:
                return given(
                    ROOM,
                    semaphore(3, "0418101001", 24.5)
                    + semaphore(2, "0418002001", 1, 'Status="1"')
                    + semaphore(6, "0418150001", "V1.2")
                    + semaphore(3, "0418102001", 0, 'Status="6"'),
                )
            return given(POWER, semaphore(3, "0406111001", 53.6) if "<Id>0406111001</Id>" in text else "")

        def take(text):
            self.threshold = re.search(r' Threshold="([^"]*)"', text)[1]
            return (
                f'{IDS}<Result>1</Result><DeviceList><Device Id="{ROOM}"'
                f' Code="{ROOM}"><SuccessList><Id>0418004001</Id></SuccessList><FailList/></Device></DeviceList>'
            )

        def thresholds(text):
            item = (
                f'<TThreshold Type="2" Id="0418004001" Threshold="{self.threshold}" AbsoluteVal="2" RelativeVal="0"'
                ' Status="0"/>'
            )
            return given(ROOM, item) if ROOM in text else given(POWER, "")

        return self.unit(
            {
                401: data,
                403: lambda text: given(
                    ROOM,
                    (
                        semaphore(3, "0418101001", 19.5, 'Status="0" RecordTime="2026-01-02 03:04:05"')
                        if ROOM in text
                        else ""
                    ),
                ),
                1501: (
                    f"{IDS}<IPSecUser/><IPSecPWD>tunnel-secret</IPSecPWD><IPSecIP/>"
                    f"<SCIP>192.0.2.1</SCIP>{roster}<Result>1</Result>"
                ),
                1701: IDS + "<TFSUStatus><CPUUsage>7</CPUUsage><MEMUsage>31</MEMUsage></TFSUStatus><Result>1</Result>",
                1901: thresholds,
                2001: take,
            }
        )

    def test_devices_come_from_get_logininfo_and_are_read_one_at_a_time(self):
        unit = self.site()
        samples = of_kind(self.records("get", "points", *unit.naming, "--session", self.session), "sample")
        self.assertEqual(
            {(each["signal"], each["type"], each["value"], each["status"]) for each in samples},
            {
                ("0418101001", "AI", 24.5, "normal"),
                ("0418002001", "DI", 1, "alarm"),
                ("0418150001", "AI", "V1.2", "normal"),
                ("0418102001", "AI", 0, "invalid"),
                ("0406111001", "AI", 53.6, "normal"),
            },
        )
        self.assertEqual(unit.names()[:2], ["GET_FSUINFO", "GET_LOGININFO"])
        self.assertIn(
            f'{IDS}<DeviceList><Device Id="{ROOM}" Code="{ROOM}"><Id>9999999999</Id></Device></DeviceList>',
            unit.sent(401)[0],
        )
        self.assertEqual({text.count("<Device ") for text in unit.sent(401)}, {1})
        for message in self.records("export", self.session, "messages"):
            self.assertNotIn(b"tunnel-secret", bytes.fromhex(message["raw"]))

    def test_get_data_never_leaves_without_a_device(self):
        unit = self.site("<DeviceList/>")
        self.assertIn(
            "request.no-device", [each.get("id") for each in self.records("get", "points", *unit.naming, code=1)]
        )
        raw = self.table(
            f"<Request><PK_Type><Name>GET_DATA</Name><Code>401</Code></PK_Type><Info>{IDS}</Info></Request>"
        )
        self.cli("raw", raw, *unit.naming, code=1)
        self.assertEqual(unit.sent(401), [])

    def test_a_threshold_keeps_the_units_other_fields(self):
        unit = self.site()
        (change,) = of_kind(
            self.records("apply", self.table("ID,门限值\n418004001,38\n"), *unit.naming, "--write"), "change"
        )
        self.assertEqual((change["old"], change["new"], change["state"]), (35, 38, "verified"))
        self.assertIn(
            (
                f'<Value><DeviceList><Device Id="{ROOM}" Code="{ROOM}"><TThreshold Type="2" Id="0418004001"'
                ' Threshold="38" AbsoluteVal="2" RelativeVal="0" Status="0"/>'
            ),
            unit.sent(2001)[0],
        )

    def test_a_vertiv_that_calls_good_data_a_failure_is_checked(self):
        unit = self.site()
        unit.answers[1701] = unit.answers[1701].replace("<Result>1", "<Result>0")
        closed = self.enterContext(socket.socket())
        closed.bind(("127.0.0.1", 0))
        self.env["FSUSCOPE_FILES_PASSWORD"] = "none"
        files = f"ftp://nobody@127.0.0.1:{closed.getsockname()[1]}"
        run = self.start("check", *unit.naming, "--session", self.session, "--files", files)
        run.wait_for("conclusion")
        run.stop()
        self.assertEqual(unit.writes(), [])
        self.assertEqual([text for text in unit.sent(401) + unit.sent(1901) if "<Device " not in text], [])
        self.assertIn(53.6, [each["value"] for each in self.records("export", self.session, "samples")])
        verdicts = {each["id"]: each["verdict"] for each in of_kind(run.records, "check")}
        checks = "read-data", "read-status", "well-formed"
        self.assertEqual([verdicts[key] for key in checks], ["pass", "pass", "warn"])
        apply = self.records("apply", self.table("ID,Threshold\n0418004001,38\n"), *unit.naming, "--write")
        self.assertEqual([each["state"] for each in of_kind(apply, "change")], ["verified"])

    def test_get_hisdata_fills_gaps(self):
        unit = self.site()
        for _ in range(2):
            self.cli(
                "fill-gaps",
                *unit.naming,
                "--from",
                "2026-01-02 03:00:00",
                "--to",
                "2026-01-02 04:00:00",
                "--session",
                self.session,
            )
        self.assertIn(
            "<StartTime>2026-01-02 03:00:00</StartTime><EndTime>2026-01-02 04:00:00</EndTime>", unit.sent(403)[0]
        )
        self.assertEqual(
            [(each["value"], each["time"]) for each in self.records("export", self.session, "samples")],
            [(19.5, "2026-01-02 03:04:05")],
        )

    def test_login_with_no_password_gets_scip_and_alarms_in_chinese_words(self):
        del self.env["FSUSCOPE_PASSWORD"]
        sc = self.start("listen", "--port", 0, "--bind", "127.0.0.1", "--call-back-port", self.site().port)
        sc.port = sc.wait_for("listening")["port"]
        answer = self.report(
            sc, "LOGIN", 101, f"<UserName/><PaSCword/>{IDS}<FsuIP>192.0.2.9</FsuIP><Vervion>2</Vervion>{ROSTER}"
        )
        self.assertEqual((answer.findtext("SCIP"), answer.findtext("RightLevel")), ("127.0.0.1", "2"))
        sc.wait_for("finding", id="login.scip-sent")
        for word, flag in ("开始", "begin"), ("结束", "end"):
            alarm = (
                f"<SerialNo>5</SerialNo><Id>0418001001</Id>{IDS}"
                f"<DeviceId>{ROOM}</DeviceId><DeviceCode>{ROOM}</DeviceCode>"
                f"<AlarmTime>{time.strftime('%Y-%m-%d %H:%M:%S')}</AlarmTime>"
                f"<AlarmLevel>二级</AlarmLevel><AlarmFlag>{word}</AlarmFlag><AlarmDesc>水浸</AlarmDesc>"
            )
            self.assertEqual(
                self.report(
                    sc, "SEND_ALARM", 501, f"<Values><TAlarmList><TAlarm>{alarm}</TAlarm></TAlarmList></Values>"
                ).findtext("Result"),
                "1",
            )
            sc.wait_for("alarm", signal="0418001001", level=2, flag=flag)
        sc.stop()
        self.assertLess(
            sc.stderr.index("SCIP"), sc.stderr.rindex("SCIP to 127.0.0.1"), "it is explained before, and listed after"
        )

    def test_pythons_ftplib_uses_the_simulators_files(self):
        listening = self.start("simulate", "--port", 0, "--dialect", "tower", "--speed", 20).wait_for("listening")
        content = bytes(range(256)) * 4000
        with ftplib.FTP() as ftp:
            ftp.connect("127.0.0.1", int(listening["files"].rsplit(":", 1)[1]), 20)
            self.assertRaises(ftplib.error_perm, ftp.login, "files", "wrong")
            self.assertRaises(ftplib.error_perm, ftp.nlst)
            ftp.login("files", "files")
            self.assertEqual((ftp.pwd(), sorted(ftp.nlst("/../.."))), ("/PIC", ["PIC", "logs"]))
            for passive in True, False:
                ftp.set_pasv(passive)
                ftp.storbinary("STOR /a", io.BytesIO(content))
                ftp.rename("/a", "/b")
                ftp.retrbinary("RETR /b", (got := bytearray()).extend, rest=1000)
                self.assertEqual((got, dict(ftp.mlsd("/"))["b"]["size"]), (content[1000:], str(len(content))))
                ftp.delete("/b")
        (self.folder / "2.0.bin").write_bytes(content)
        unit = [
            "--fsu",
            listening["url"],
            "--id",
            listening["unit"],
            "--files",
            listening["files"].replace("files@", ""),
        ]
        (upgrade,) = of_kind(self.records("upgrade", self.folder / "2.0.bin", *unit, "--write", "--reboot"), "upgrade")
        self.assertTrue(upgrade["returned"])

    @needs_samples
    def test_a_vertiv_units_replies(self):
        def read(name, *arguments):
            return self.records("decode", SAMPLES / f"b-interface/tower-vertiv-{name}.xml", *arguments)

        samples = {each["signal"]: each for each in of_kind(read("GET_DATA_ACK", "--show", "samples"), "sample")}
        self.assertEqual(len(samples), 8)
        self.assertEqual(
            [samples["0407102001"][key] for key in ("device", "type", "value", "name")],
            ["51051240700002", "AI", 53.9, "Battery voltage"],
        )
        self.assertEqual([samples["0418002001"][key] for key in ("type", "value", "status")], ["DI", 0, "normal"])
        for name, kind, findings in [
            ("GET_DATA_ACK", "GET_DATA_ACK", []),
            ("GET_DATA_ACK-empty", "GET_DATA_ACK", ["reply.no-values"]),
            ("GET_THRESHOLD_ACK", "GET_THRESHOLD_ACK", ["reply.no-values"]),
            ("GET_FSUINFO_ACK-result0", "GET_FSUINFO_ACK", ["result.failure-with-data"]),
            ("wrong-code-reply", "SEND_ALARM", ["message.request-as-reply"]),
        ]:
            self.assertEqual(
                [(each["dialect"], each["type"], ids_of(each)) for each in read(name)], [("tower", kind, findings)]
            )
