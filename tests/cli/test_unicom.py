"""China Unicom's dialect, against a unit that writes as the specification's text does."""

import re
from xml.sax.saxutils import escape

from support.frames import SAMPLES, needs_samples
from support.harness import PASSWORD, USER, of_kind, send
from support.soap_units import SoapTest

IDS = "<SUId>0A0B0C0D0E0F</SUId><SURId>asset-7</SURId>"
DONE = IDS + "<Result>1</Result>"


def values(points):
    return f'{IDS}<Values><DeviceList><Device Id="41902" RId="r2">{points}</Device></DeviceList></Values>'


def alarm(signal, time="2026-03-04 05:06:07", serial=12):
    return (
        f"<TAlarm><SerialNo>{serial:010}</SerialNo>{IDS}<DeviceId>41902</DeviceId><DeviceRId>r2</DeviceRId>"
        f"<Id>{signal}</Id><AlarmTime>{time}</AlarmTime><AlarmDesc>电压低(46.5V)</AlarmDesc></TAlarm>"
    )


class Unicom(SoapTest):
    SERVICE, DOMAIN, ID = "SUService", "chinaunicom.com", "0A0B0C0D0E0F"

    def rectifier(self, **changed):
        self.output = {
            "SetValue": "53.5",
            "HLimit": "57",
            "SHLimit": "58",
            "LLimit": "48",
            "SLLimit": "46",
            "Threshold": "0.5",
            "RelativeVal": "0",
            "IntervalTime": "5",
        }

        def take(text):
            self.output.update(
                (name, value) for name, value in re.findall(r'(\w+)="([^"]*)"', text) if name in self.output
            )
            return DONE

        def adjustable(_):
            return values(
                '<Id="419620300001" ' + " ".join(f'{name} ="{value}"' for name, value in self.output.items()) + "/>"
            )

        answers = {
            201: values('<Id="419120300001" value="53.4"  /><Id="419120405001" value="0"/>'),
            301: values('<Id="419460801001"/><Id="419370000001"/>'),
            401: adjustable,
            403: take,
            501: values('<Id="419570100001"/>'),
            503: DONE,
            105: DONE,
            601: IDS + "<Values><TAlarmList/></Values>",
            901: IDS + "<TSUStatus><CPUUsage>7</CPUUsage><MEMUsage>31</MEMUsage></TSUStatus><Result>1</Result>",
        }
        return self.unit(answers | {int(code[1:]): answer for code, answer in changed.items()})

    def log_in(self, sc, later=""):
        info = (
            f"<UserName>{USER}</UserName><PassWord>{escape(PASSWORD)}</PassWord>{IDS}<SUIP>192.0.2.9</SUIP>{later}"
            '<DeviceList><Device Id="41902" RId="r2"/></DeviceList><SUVer>1.0</SUVer>'
        )
        self.assertEqual(self.report(sc, "LOGIN", 101, info).findtext("RightLevel"), "2")

    def test_a_probe_finds_it_and_the_texts_points_are_read(self):
        unit = self.rectifier()
        records = self.records("get", "points", *unit.naming)
        self.assertEqual(unit.names()[0], "GET_SUINFO")
        self.assertEqual(
            {(each["signal"], each["type"], each["value"], each["status"]) for each in of_kind(records, "sample")},
            {
                ("419120300001", "AI", 53.4, "normal"),
                ("419120400001", "AI", 0, "invalid"),
                ("419460800001", "DI", 1, "alarm"),
                ("419370000001", "DI", 0, "normal"),
                ("419620300001", "AO", 53.5, "normal"),
                ("419570100001", "DO", None, "normal"),
            },
        )
        self.assertIn("xml.nameless", [each["id"] for each in of_kind(records, "finding")])

    def test_limits_go_with_a_freshly_read_set_value(self):
        unit = self.rectifier()
        read = unit.answers[401]

        def drifting(text):
            if len(unit.sent(401)) == 3:
                self.output["SetValue"] = "54"
            return read(text)

        unit.answers[401] = drifting
        (change,) = of_kind(
            self.records("apply", self.table("ID,LLimit\n419620300001,47.5\n"), *unit.naming, "--write"), "change"
        )
        self.assertEqual(
            (change["field"], change["old"], change["new"], change["state"]), ("LLimit", 48, 47.5, "verified")
        )
        self.assertEqual(
            (self.output["SetValue"], self.output["HLimit"], self.output["Threshold"]), ("54", "57", "0.5")
        )
        self.assertIn('<Id="419620300001" SetValue="54"', unit.sent(403)[0])
        self.assertIn('<Device Id="41902" RId="r2">', unit.sent(403)[0])

    def test_set_aodata_is_never_resent(self):
        unit = self.rectifier(c403=None)
        self.cli("apply", self.table("ID,LLimit\n419620300001,47.5\n"), *unit.naming, "--write", code=3)
        self.assertEqual(len(unit.sent(403)), 1)

    def test_a_threshold_column_is_refused_with_the_reason(self):
        unit = self.rectifier()
        run = self.cli("apply", self.table("ID,Threshold\n419620300001,47\n"), *unit.naming, "--write", code=2)
        self.assertIn("deadband", run.stderr)
        self.assertEqual(unit.writes(), [])

    def test_controls_set_values_and_set_ip(self):
        unit = self.rectifier()
        self.cli("set-point", "41902", "419570100001", *unit.naming, "--write")
        self.assertIn("<DeviceId>41902</DeviceId><DeviceRId>r2</DeviceRId><Id>419570100001</Id>", unit.sent(503)[0])
        self.cli("set-point", "41902", "419620300001", 54.5, *unit.naming, "--write")
        self.assertEqual((self.output["SetValue"], self.output["SLLimit"]), ("54.5", "46"))
        self.cli("set-ip", "192.0.2.1", *unit.naming, code=2)
        self.assertEqual(unit.sent(105), [])
        self.cli("set-ip", "192.0.2.1", *unit.naming, "--write", "--confirm-risky")
        self.assertIn("<SCIP>192.0.2.1</SCIP>", unit.sent(105)[0])

    def test_what_it_lacks_is_explained(self):
        unit = self.rectifier()
        for command in (
            ["get", "storage-rules"],
            ["set-heartbeat", 60, "--write"],
            ["set-white-list", "--everyone", "--write"],
        ):
            run = self.cli(*command, *unit.naming, code=1 if command[0] == "get" else 2)
            self.assertIn("China Unicom", run.stdout + run.stderr)
        self.assertEqual(set(unit.names()), {"GET_SUINFO"})

    def test_reports_history_and_logout(self):
        unit = self.rectifier()
        sc = self.listen(unit=unit)
        self.log_in(sc)
        sc.wait_for("sample", signal="419620300001")
        self.assertIn('<Device Id="41902" RId="r2"/>', unit.sent(201)[0])
        self.assertIn(IDS, unit.sent(201)[0])
        for name, code, info in [
            ("SEND_AIDATA", 203, values('<Id="419127400001" value="52.25"/>')),
            ("SEND_DI", 303, IDS + "<DeviceId>41902</DeviceId><DeviceRId>r2</DeviceRId><Id>419370101001</Id>"),
            ("SEND_HISAIDATA", 205, values('<Id="419127500001" Value="9.5" RecordTime="2026-01-02 03:04:05"/>')),
            ("SEND_HISDIDATA", 305, values('<Id="419370201001" RecordTime="2026-01-02 03:04:06"/>')),
            (
                "SEND_HISALARM",
                605,
                f"<Values><TAlarmList>{alarm('419227401001', '2026-01-02 03:04:07', 3)}</TAlarmList></Values>",
            ),
            ("SEND_ALARM", 603, f"<Value>{alarm('419220301001')}</Value>"),
            ("SEND_ALARM", 603, f"<Value>{alarm('419220300001', '2026-03-04 05:07:00')}</Value>"),
            ("LOGOUT", 103, IDS),
        ]:
            self.assertEqual(self.report(sc, name, code, info).findtext("Result"), "1", name)
        sc.wait_for("finding", id="login.logged-out")
        sc.stop()
        self.assertEqual(unit.writes(), [])
        samples = {each["signal"]: each for each in self.records("export", self.session, "samples")}
        self.assertEqual((samples["419127400001"]["value"], samples["419370100001"]["value"]), (52.25, 1))
        for signal, value, time in ("419127500001", 9.5, "2026-01-02 03:04:05"), (
            "419370200001",
            1,
            "2026-01-02 03:04:06",
        ):
            self.assertEqual(
                (samples[signal]["value"], samples[signal]["time"], samples[signal]["historic"]), (value, time, True)
            )
        alarms = [
            (each["flag"], each["time"][:10], each["value"])
            for each in self.records("export", self.session, "alarms")
            if each["source"] == "report"
        ]
        self.assertEqual(
            alarms, [("begin", "2026-01-02", 46.5), ("begin", "2026-03-04", 46.5), ("end", "2026-03-04", 46.5)]
        )

    def test_the_texts_alarm_sample_with_its_wrong_end_tag(self):
        sc = self.listen(unit=self.rectifier())
        self.log_in(sc)
        self.assertEqual(
            self.report(sc, "SEND_ALARM", 603, f"<Value>{alarm('419220301001')}</Values>").findtext("Result"), "1"
        )
        sc.wait_for("alarm", signal="419220301001", flag="begin")
        sc.stop()
        self.assertIn("xml.end-tag", [each["id"] for each in of_kind(sc.records, "finding")])

    def test_requests_keep_the_texts_form(self):
        unit = self.rectifier(c801=DONE)
        self.cli("sync-time", *unit.naming, "--write")
        self.assertRegex(unit.sent(801)[0], r"<Time><Years>\d+</Years><Month>")
        watch = self.start("watch", *unit.naming, "--poll", 0.2)
        watch.wait_for("sample", signal="419620300001")
        self.assertIn('</SURId><Device Id="41902" RId="r2"/></Info>', unit.sent(601)[0])

    @needs_samples
    def test_another_programs_messages_log_in_and_raise_the_alarm(self):
        self.env["FSUSCOPE_PASSWORD"] = "testpass"
        sc = self.start("listen", "--port", 0, "--bind", "127.0.0.1", "--user", "testuser", "--fsu", self.unit({}).url)
        port = sc.wait_for("listening")["port"]
        wsdl, login, report = (
            send(port, (SAMPLES / f"b-interface/unicom-{name}.http").read_bytes())
            for name in ("wsdl-GET", "LOGIN", "SEND_ALARM")
        )
        self.assertIn('targetNamespace="http://SCService.chinaunicom.com"', wsdl)
        self.assertIn("http://127.0.0.1:18421/services/SCService", wsdl)
        self.assertIn("RightLevel&gt;2", login)
        self.assertIn("Result&gt;1", report)
        sc.wait_for("login", unit="001122AABBCC", dialect="unicom", accepted=True)
        sc.wait_for("alarm", serial="0000000007", device="41901", signal="419220301001", flag="begin", value=46.1)
        (sample,) = of_kind(
            self.records("decode", SAMPLES / "b-interface/unicom-GET_AIDATA_ACK.http", "--show", "samples"), "sample"
        )
        self.assertEqual(
            (sample["signal"], sample["value"], sample["name"]), ("419120300001", 53.5, "DC output voltage")
        )
