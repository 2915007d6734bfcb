import json
import sqlite3
from contextlib import closing
from xml.etree import ElementTree

from support.harness import DEVICE, ROOT, UNIT, CliTest, ack, of_kind, point, values

STATUS = {"GET_FSUINFO": ack("GET_FSUINFO")}


def states(records):
    return [(change["signal"], change["old"], change["new"], change["state"]) for change in of_kind(records, "change")]


class Writes(CliTest):
    def table(self, text):
        (self.folder / "table.csv").write_text(text, encoding="utf-8")
        return self.folder / "table.csv"

    def threshold_unit(self, items, device=DEVICE):
        """It keeps each TThreshold just as it was last sent."""
        kept = {(item["ID"], item["SignalNumber"]): item for item in items}

        def read(_):
            elements = (ElementTree.Element("TThreshold", item) for item in kept.values())
            return ack("GET_THRESHOLD", values("".join(ElementTree.tostring(e, "unicode") for e in elements), device))

        def write(info):
            kept.update({(e.get("ID"), e.get("SignalNumber")): e.attrib for e in info.findall("Value/*/*/TThreshold")})
            return ack("SET_THRESHOLD")

        unit = self.mock(
            {"GET_THRESHOLD": read, "SET_THRESHOLD": write, "GET_DATA": ack("GET_DATA", values(point(25)))}
        )
        unit.kept = kept
        return unit

    def test_untouched_fields_go_back_as_they_came_and_only_with_write(self):
        item = {"Type": "0", "ID": "017010", "SignalNumber": "1", "threshold": "35.00", "AlarmLevel": "2", "Lag": "a&b"}
        unit = self.threshold_unit([item])
        apply = ["apply", self.table("ID,Threshold\n17010,38\n006012,46"), *self.naming(unit)]
        self.assertEqual(states(self.records(*apply)), [("017010", 35, 38, "planned"), ("006012", None, 46, "skipped")])
        self.assertEqual(unit.writes(), [])
        self.assertEqual(states(self.records(*apply, "--write"))[0], ("017010", 35, 38, "verified"))
        self.assertEqual(list(unit.kept.values()), [{**item, "threshold": "38"}])
        (session,) = (self.folder / "data/sessions").iterdir()
        change = self.records("export", session, "changes")[0]
        self.assertEqual((change["field"], change["number"], change["state"]), ("Threshold", "001", "verified"))
        self.assertEqual(
            states(self.records("revert", session, *self.naming(unit), "--write")), [("017010", 38, 35, "verified")]
        )
        other = ["--fsu", unit.url, "--id", "5", "--dialect", "cmcc-4.5"]
        self.assertIn("belongs to unit", self.cli("revert", session, *other, code=2).stderr)

    def test_the_write_is_in_the_session_before_it_is_sent(self):
        unit = self.threshold_unit([{"ID": "017010", "SignalNumber": "000", "Threshold": "35"}])
        seen = []

        def look(_):
            with closing(sqlite3.connect(self.session)) as session:
                seen.append(
                    session.execute("SELECT old, new, (SELECT count(*) FROM snapshots) FROM changes").fetchall()
                )
            running.process.kill()

        unit.answers["SET_THRESHOLD"] = look
        running = self.start(
            "apply", self.table("ID,Threshold\n017010,38"), *self.naming(unit), "--write", "--session", self.session
        )
        running.process.wait(30)
        self.assertEqual(seen, [[("35", "38", 1)]])
        self.assertEqual(states(self.records("export", self.session, "changes")), [("017010", 35, 38, "unknown")])

    def test_a_bad_row_or_an_unconfirmed_risk_writes_nothing(self):
        unit = self.threshold_unit([{"ID": "017010", "SignalNumber": "000", "Threshold": "35"}])
        write = [*self.naming(unit), "--write"]
        run = self.cli(
            "apply", self.table("DeviceID,ID,Threshold\n*,017010,38\n,017011,3\n1.7E+14,1,3"), *write, code=2
        )
        self.assertRegex(run.stderr, "(?s)A3.*A4")
        for value, warning in (380, "plausible range"), (22, "raises the alarm"):
            run = self.cli("apply", self.table(f"ID,Threshold\n017010,{value}"), *write, code=1)
            self.assertIn(warning, run.stdout)
            self.assertIn("--confirm-risky", run.stderr)
        self.assertEqual(unit.writes(), [])
        self.cli("apply", self.folder / "table.csv", *write, "--confirm-risky")
        self.assertEqual(unit.writes(), ["SET_THRESHOLD"])

    def test_a_large_table_is_split_at_a_thousand_items_and_a_megabyte(self):
        for padding, most_requests in ("", 2), ("x" * 2000, 6):
            unit = self.threshold_unit(
                [
                    {"ID": signal, "SignalNumber": f"{n:03}", "Threshold": "1", "Note": padding}
                    for signal in ("099001", "099002")
                    for n in range(1, 601)
                ]
            )
            records = self.records("apply", self.table("ID,Threshold\n99001,2\n99002,2"), *self.naming(unit), "--write")
            self.assertEqual([state[3] for state in states(records)], ["verified"] * 1200)
            sent = [seen["body"] for seen in unit.seen if seen["name"] == "SET_THRESHOLD"]
            counts = [body.count(b"<TThreshold") for body in sent]
            self.assertEqual(sum(counts), 1200)
            self.assertLessEqual(max(counts), 1000)
            self.assertLessEqual(len(sent), most_requests)
            self.assertLessEqual(max(map(len, sent)), 1024 * 1024)

    def test_exit_codes_follow_the_outcome(self):
        table = self.table("ID,Threshold\n017010,41")
        for fault, state, code in (
            (["--refuse", "017010"], "refused", 1),
            (["--forget-writes"], "mismatch", 1),
            (["--forget-writes", "--hang-up"], "unknown", 3),
            (["--hang-up"], "verified", 0),
        ):
            records = self.records("apply", table, *self.simulate(*fault), "--write", code=code)
            self.assertEqual(states(records), [("017010", 38, 41, state)])

    def test_a_device_is_sent_whole_and_never_after_an_empty_read(self):
        signals = '<Signal ID="017301" Type="3" SignalNumber="1" SignalName="t" Gain="2"/>'
        table = self.table(f"DeviceID,DeviceName\n{DEVICE},Hall")
        for count, inside, writes in (1, signals, 1), (0, "", 0), (40, "", 0), (40, signals, 0):
            head = f'<Device DeviceID="{DEVICE}" DeviceName="a" Bus="7">'
            device = f"<Values>{head}<Signals Count='{count}' Ver='3'>{inside}</Signals></Device></Values>"
            unit = self.mock(
                {
                    "GET_DEV_CONF": ack("GET_DEV_CONF", device),
                    "GET_DATA": ack("GET_DATA", values(point(1))),
                    "SET_DEV_CONF_DATA": ack("SET_DEV_CONF_DATA", result=0),
                }
            )
            self.cli("apply", table, *self.naming(unit), "--write", code=1)
            sent = [seen["info"].find("Values/Device") for seen in unit.seen if seen["name"] == "SET_DEV_CONF_DATA"]
            self.assertEqual(len(sent), writes)
            for element in sent:
                self.assertEqual(element.attrib, {"DeviceID": DEVICE, "DeviceName": "Hall", "Bus": "7"})
                self.assertEqual(element.find("Signals").attrib, {"Count": "1", "Ver": "3"})
                self.assertEqual(element.find("Signals/Signal").attrib, ElementTree.fromstring(signals).attrib)

    def test_a_control_is_sent_once_when_the_connection_drops(self):
        unit = self.mock({"SET_POINT": None, "GET_DATA": ack("GET_DATA", values(point(0, "015101", "1", kind=1)))})
        control = ["set-point", DEVICE, "015101", 1, *self.naming(unit)]
        self.cli(*control, code=2)
        self.assertEqual(unit.writes(), [])
        self.assertEqual(states(self.records(*control, "--write", code=3)), [("015101", None, 1, "unknown")])
        self.assertEqual((unit.writes(), unit.names()[-1]), (["SET_POINT"], "GET_DATA"))
        sent = unit.seen[-2]["info"].find("Value/DeviceList/Device/TSemaphore").attrib
        self.assertLessEqual(
            {"Type": "1", "SignalNumber": "1", "SetupVal": "1", "MeasuredVal": "NULL"}.items(), sent.items()
        )

    def test_a_device_that_reads_shorter_than_at_the_review_is_not_sent(self):
        def read(_):
            count = 2 if unit.names().count("GET_DEV_CONF") <= 2 else 1
            signals = "".join(f'<Signal ID="01730{n}" Type="3"/>' for n in range(count))
            device = f'<Device DeviceID="{DEVICE}"><Signals>{signals}</Signals></Device>'
            return ack("GET_DEV_CONF", f"<Values>{device}</Values>")

        unit = self.mock(STATUS | {"GET_DEV_CONF": read})
        run = self.cli("apply", self.table(f"DeviceID,Brand\n{DEVICE},New"), *self.naming(unit), "--write", code=1)
        self.assertIn("had 2 signals", run.stdout)
        self.assertEqual(unit.writes(), [])

    def test_reverting_a_removal_brings_back_the_storage_rule(self):
        unit, point = self.simulate(), "170100000000101,017301"
        write = [*unit, "--write", "--session", self.session]
        self.cli("apply", self.table(f"DeviceID,ID,StorageInterval\n{point},15"), *write)
        remove = self.table(f"DeviceID,ID,SignalName,Type,Action\n{point},,,remove")
        self.cli("apply", remove, *write, "--confirm-risky")
        added = of_kind(self.records("revert", self.session, *write), "change")[0]
        self.assertEqual((added["state"], added["item"][0]["type_code"]), ("verified", 3))
        rules = of_kind(self.records("get", "storage-rules", *unit), "storage-rule")
        self.assertEqual([rule["interval"] for rule in rules if rule["signal"] == "017301"], [15])

    def test_a_control_whose_reply_says_nothing_has_an_unknown_outcome(self):
        for answer in "", "<Response><PK_Type><Name>SET_POINT_ACK</Name></PK_Type><Info/></Response>":
            unit = self.mock(STATUS | {"SET_POINT": answer})
            records = self.records("set-point", DEVICE, "015101", 1, *self.naming(unit), "--write", code=3)
            self.assertEqual((states(records)[0][3], unit.writes()), ("unknown", ["SET_POINT"]))
        self.cli("set-point", DEVICE, "015101.abc", 1, *self.naming(unit), "--write", code=2)

    def test_a_control_for_a_device_that_the_unit_does_not_list_needs_a_second_confirmation(self):
        for answer in ack("GET_DATA", values(point(21.5))), ack("GET_DATA", result=0):
            unit = self.mock({"SET_POINT": ack("SET_POINT"), "GET_DATA": answer})
            control = ["set-point", "150100000000099", "015101", 1, *self.naming(unit), "--write"]
            self.assertIn("--confirm-risky", self.cli(*control, code=1).stderr)
            self.assertEqual(unit.writes(), [])
            self.cli(*control, "--confirm-risky")
            self.assertEqual(unit.writes(), ["SET_POINT"])

    def test_a_negative_set_value_is_not_an_option(self):
        unit = self.mock(STATUS | {"SET_POINT": ack("SET_POINT")})
        self.assertEqual(
            states(self.records("set-point", DEVICE, "099201", "-5.5", *self.naming(unit), "--write")),
            [("099201", None, -5.5, "accepted")],
        )

    def test_after_a_lost_reply_the_new_key_is_tried_before_resending(self):
        def take(info):
            unit.password = info.findtext("PassWord")

        unit = self.mock({"SET_LOGININFO": take, "GET_FSUINFO": ack("GET_FSUINFO")})
        self.env["FSUSCOPE_NEW_PASSWORD"] = "n3w<key"
        change = ["set-login", "other", *self.naming(unit), "--write", "--session", self.session]
        self.assertIn("real SC", self.cli(*change, code=1).stdout)
        self.assertEqual(states(self.records(*change, "--confirm-risky")), [("", None, "other", "accepted")])
        self.assertEqual((unit.writes(), unit.password), (["SET_LOGININFO"], "n3w<key"))
        stored = self.records("export", self.session, "messages") + self.records("export", self.session, "changes")
        self.assertNotRegex(json.dumps(stored), "n3w|" + b"n3w".hex())

    def test_administration(self):
        unit = self.simulate("--speed", 4, "--clock-offset", 999)
        self.env["FSUSCOPE_FILES_PASSWORD"] = "f"
        for command, state in (
            (["sync-time"], "verified"),
            (["set-heartbeat", 90], "accepted"),
            (["set-files-login", "u"], "accepted"),
            (["reboot"], "verified"),
            (["set-white-list", "127.0.0.1", "fd00::7"], "accepted"),
            (["set-white-list", "--everyone"], "accepted"),
        ):
            self.assertEqual(states(self.records(*command, *unit, code=2))[0][3], "planned")
            self.assertEqual(states(self.records(*command, *unit, "--write", "--confirm-risky"))[0][3], state, command)
        self.assertIn("will be shut out", self.cli("set-white-list", "192.0.2.1", *unit, "--write", code=1).stdout)
        self.assertIn("--everyone", self.cli("set-white-list", *unit, "--write", code=2).stderr)

    def test_a_snapshot_goes_onto_a_replacement_unit(self):
        first, second = self.simulate(), self.simulate()
        self.cli("apply", self.table("ID,Threshold\n017010,41"), *first, "--write")
        self.cli("set-heartbeat", 60, *first, "--write", "--session", self.session)
        self.assertEqual(
            states(self.records("restore", self.session, *second, "--write")), [("017010", 38, 41, "verified")]
        )

    def test_raw_requests_obey_the_lock(self):
        unit = self.mock(
            STATUS | {"GET_FTP": ack("GET_FTP", "<PassWord>s3cret</PassWord>"), "SET_FSUREBOOT": ack("SET_FSUREBOOT")}
        )
        file = self.folder / "request.xml"
        file.write_text(self.cli("template", "get_ftp", "--id", UNIT).stdout)
        self.assertIn("<PassWord>******</PassWord>", self.cli("raw", file, *self.naming(unit)).stdout)
        file.write_text(self.cli("template", "SET_FSUREBOOT", "--id", UNIT).stdout)
        self.cli("raw", file, *self.naming(unit), code=2)
        self.assertEqual(unit.writes(), [])
        self.assertEqual(
            states(self.records("raw", file, *self.naming(unit), "--write")), [("", None, "SET_FSUREBOOT", "accepted")]
        )

    def test_a_dictionary_names_points_and_a_bad_one_adds_nothing(self):
        unit = self.mock({"GET_DATA": ack("GET_DATA", values(point(1, "099301", "002") + point(1, "001001", kind=4)))})
        self.assertIn("A3", self.cli("import-dictionary", self.table("ID,Name\n1,a\n9.9E+04,b"), code=2).stderr)
        self.assertFalse((self.folder / "data/dictionary.json").exists())
        self.cli("import-dictionary", self.table("字典\n信号编码;顺序号;名称;单位\n99301;1;油箱01液位;cm"))
        sample = of_kind(self.records("get", "points", *self.naming(unit)), "sample")[0]
        self.assertEqual((sample["name"], sample["unit"]), ("油箱02液位", "cm"))

    def test_a_real_dictionary(self):
        folder = ROOT / "../shared/samples/dictionary"
        if not folder.exists():
            self.skipTest("../shared is absent")
        self.assertEqual(self.records("import-dictionary", folder / "cmcc-signals.tsv")[0]["signals"], 1136)
        self.assertEqual(self.records("import-dictionary", folder / "cmcc-device-types.tsv")[0]["devices"], 141)
        unit = self.mock({"GET_DATA": ack("GET_DATA", values(point(1, "001001", kind=4), "030000000000001"))})
        self.assertRegex(self.cli("get", "points", *self.naming(unit)).stdout, "变压器.*AB线电压过高告警")
