"""What a unit sent goes back as it came: its unknown parts, its encoding and its passwords, which no session holds."""

import json
import re
import socket
import zipfile

from support.harness import DEVICE, UNIT, CliTest, alarm, login, message, of_kind, request, token
from support.keeping_unit import KeepingUnit, escaped

MOBILE = ("cmcc-4.5", "cmcc-4.0")
# The device, an item with a place for more attributes and for children, and a table that turns its 35 into 38.
LIMITS = {
    "cmcc-4.5": (DEVICE, '<TThreshold ID="017010" SignalNumber="000" Threshold="35"{}>{}</TThreshold>', "017010"),
    "cmcc-4.0": (DEVICE, '<TThreshold ID="017010" Threshold="35"{}>{}</TThreshold>', "017010"),
    "tower": ("44030141800002", '<TThreshold Type="2" Id="0418004001" Threshold="35"{}>{}</TThreshold>', "0418004001"),
    "unicom": ("41902", '<Signal Id="419620300001" SetValue="30" HLimit="35"{}>{}</Signal>', "419620300001"),
}
SECRET = b"Vt7-kq"


def device(name="Room", more="", inner="", signal="", describe=""):
    return (
        f'<Device DeviceID="{DEVICE}" DeviceName="{name}" Model="M1" DevDescribe="{describe}"{more}>{inner}'
        '<Signals Count="2"><Signal Type="3" ID="017301" SignalName="T" SignalNumber="000"/>'
        f'<Signal Type="3" ID="017302" SignalName="H" SignalNumber="000">{signal or "<Gain>2</Gain>"}</Signal>'
        "</Signals></Device>"
    )


class OwnBytesTest(CliTest):
    def unit(self, dialect="cmcc-4.5", id=DEVICE, **options):
        unit = KeepingUnit(dialect, id, **options)
        self.addCleanup(unit.server_close)
        self.addCleanup(unit.shutdown)
        self.session = self.folder / f"{unit.port}.fsus"
        self.printed = ""
        return unit

    def saved(self, text, name="table.csv"):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def write(self, unit, *arguments, code=0):
        run = self.cli(*arguments, *unit.naming, "--write", "--confirm-risky", "--json", code=code)
        self.printed += run.stdout + run.stderr
        return of_kind(map(json.loads, run.stdout.splitlines()), "change")

    def change(self, unit, column, value, *more, code=0):
        table = self.saved(f"DeviceID,{column}\n{DEVICE},{value}\n")
        return self.write(unit, "apply", table, "--session", self.session, *more, code=code)

    def remove_signal(self, unit):
        """By restoring a session in which the unit did not have it."""
        whole, before = unit.kept["devices"], self.folder / f"before{unit.port}.fsus"
        unit.kept["devices"] = re.sub(rb'<Signal Type="3" ID="017302".*</Signal>', b"", whole).replace(b'"2">', b'"1">')
        self.cli("get", "devices", *unit.naming, "--session", before)
        unit.kept["devices"] = whole
        self.write(unit, "restore", before, "--session", self.session)
        self.assertNotIn(b"017302", unit.kept["devices"])

    def assert_nothing_leaked(self):
        self.assertNotIn(SECRET.decode(), self.printed)
        for session in self.folder.rglob("*.fsus"):
            self.assertNotIn(SECRET, session.read_bytes())
            for record in self.records("export", session, "messages"):
                self.assertNotIn(SECRET, json.dumps(record).encode() + bytes.fromhex(record.get("raw", "")))


class UnknownParts(OwnBytesTest):
    def test_a_limit_goes_back_whole_in_every_dialect_and_encoding(self):
        for dialect, (id, item, signal) in LIMITS.items():
            for encoding in ("utf-8", "gbk"):
                with self.subTest(dialect=dialect, encoding=encoding):
                    whole = item.format(' Note="二楼"', '<Lag s="3"><Why>抖动</Why></Lag><Pwd>Vt7-kq</Pwd>')
                    whole = whole.encode(encoding)
                    unit = self.unit(dialect, id, thresholds=whole)
                    table = self.saved(f"ID,{'HLimit' if dialect == 'unicom' else 'Threshold'}\n{signal},38\n")
                    (change,) = self.write(unit, "apply", table, "--session", self.session)
                    self.assertEqual(change["state"], "verified")
                    self.assertEqual(unit.kept["thresholds"], whole.replace(b"35", b"38"))
                    (sent,) = unit.sent()
                    self.assertIn(f'encoding="{encoding.upper()}"'.encode(), sent["body"][:50])
                    self.assertIn("charset=" + encoding, sent["headers"]["Content-Type"].lower())
                    if dialect == "cmcc-4.5":
                        self.assertIn(token(sent["body"]), sent["headers"]["Authorization"])
                    self.write(unit, "revert", self.session)
                    self.assertEqual(unit.kept["thresholds"], whole)
                    self.assert_nothing_leaked()

    def test_a_restore_brings_back_what_was_lost_or_changed_and_can_be_reverted(self):
        for dialect in MOBILE:
            whole = device(more=' Slot="4"', inner='<Bus Baud="4800"/><Dll>a.so</Dll>').encode()
            unit = self.unit(dialect, devices=whole)
            self.change(unit, "Model", "M2")
            self.assertEqual(unit.kept["devices"], whole.replace(b"M1", b"M2"))
            spoilt = unit.kept["devices"] = device(inner='<Bus Baud="1200"/>', signal="<Gain>3</Gain>").encode()
            second = self.folder / f"second{unit.port}.fsus"
            changes = self.write(unit, "restore", self.session, "--session", second)
            self.assertEqual((unit.kept["devices"], [each["state"] for each in changes]), (whole, ["verified"] * 4))
            self.write(unit, "revert", second)
            self.assertEqual(unit.kept["devices"], spoilt)

    def test_a_removed_signal_comes_back_with_its_children_and_its_rules(self):
        rule = b'<TStorageRule Type="3" ID="017302" SignalNumber="000" StorageInterval="5"%s'
        unit = self.unit(devices=device().encode(), rules=rule % b' Keep="9"><Zip/></TStorageRule>')
        limit = unit.kept["thresholds"] = b'<TThreshold ID="017302" Threshold="80" Lag="4"/>'
        self.remove_signal(unit)
        unit.kept.update(rules=rule % b"/>", thresholds=limit.replace(b' Lag="4"', b""))
        self.write(unit, "revert", self.session)
        self.assertEqual((unit.kept["devices"], unit.kept["thresholds"]), (device().encode(), limit))
        self.assertEqual(unit.kept["rules"], rule % b' Keep="9"><Zip/></TStorageRule>')

    def test_a_unit_that_drops_any_of_them_is_not_verified(self):
        whole = device(inner='<Bus Baud="4800" Up="7"><Pin/></Bus>')
        for was, now, state in (
            ("<Gain>2</Gain>", "", "mismatch"),
            ("<Pin/>", "", "mismatch"),
            ("4800", "", "mismatch"),
            ('Baud="4800" Up="7">', "Up='8'  Baud='4800'>\n", "verified"),
        ):
            unit = self.unit(devices=whole.encode())

            def take(_):
                unit.kept["devices"] = whole.replace("M1", "M2").replace(was, now).encode()
                return unit.reply(b"SET_DEV_CONF_DATA", None, b"<Result>1</Result>")

            unit.answers["SET_DEV_CONF_DATA"] = take
            self.assertEqual(self.change(unit, "Model", "M2", code=int(state != "verified"))[0]["state"], state)


class Encodings(OwnBytesTest):
    def test_a_new_name_is_written_in_the_units_encoding_or_refused(self):
        for dialect in MOBILE:
            unit = self.unit(dialect, devices=device("电池组").encode("gbk"))
            self.assertEqual(self.change(unit, "DeviceName", "3楼")[0]["state"], "verified")
            self.assertEqual(unit.kept["devices"], device("3楼").encode("gbk"))
            self.change(unit, "DeviceName", "𠮷安", code=1)
            self.assertIn("text.unwritable", self.printed)
            self.assertEqual(len(unit.sent()), 1)

    def test_an_english_unit_goes_by_its_declaration_or_the_profile(self):
        for options, more, encoding in (
            ({}, [], "utf-8"),
            ({"declares": b"GB2312"}, [], "gbk"),
            ({}, ["--encoding", "gbk"], "gbk"),
        ):
            unit = self.unit(devices=device().encode(), **options)
            self.change(unit, "DeviceName", "空调", *more)
            self.assertEqual(unit.kept["devices"], device("空调").encode(encoding))

    def test_a_damaged_name_comes_back_as_its_own_bytes(self):
        for name in ("蓄电池组".encode()[:-1], "蓄电池组".encode("gbk")[:-1], "蓄电池".encode().decode("latin-1").encode()):
            for command in ("revert", "restore"):
                whole = device("@").encode().replace(b"@", name)
                unit = self.unit(devices=whole)
                self.change(unit, "DeviceName", "B")
                self.write(unit, command, self.session)
                self.assertEqual(unit.kept["devices"], whole)

    def test_a_raw_request_is_sent_in_the_encoding_that_it_then_declares(self):
        unit = self.unit(devices=device("电池组").encode("gbk"))
        raw = self.saved('<?xml version="1.0" encoding="utf-8"?>' + message("SET_LABEL", "<Text>东侧</Text>"), "raw.xml")
        unit.answers["SET_LABEL"] = lambda _: unit.reply(b"SET_LABEL", None, b"<Result>1</Result>")
        self.cli("raw", raw, *unit.naming, "--write", "--confirm-risky", code=3)
        self.assertEqual(unit.sent()[0]["body"], raw.read_text("utf-8").replace("utf-8", "GBK").encode("gbk"))

    def test_reports_are_read_and_answered_in_the_units_encoding(self):
        sc = self.listen()
        self.post(sc, login().encode())
        for serial, text in enumerate(("机房水浸", "5楼", "Door")):
            head, body = self.post(sc, alarm(serial, text=text).encode("gbk"))
            self.assertIn(b'encoding="GBK"', body)
            self.assertIn(b"charset=GBK", head)
            self.assertIn(token(body).encode(), head)
        sc.stop()
        self.assertEqual({each["text"] for each in of_kind(sc.records, "alarm")}, {"机房水浸", "5楼", "Door"})

    @staticmethod
    def post(sc, body):
        head = f'POST / HTTP/1.0\r\nAuthorization: appid="u",token="{token(body)}"\r\n'
        head += f"Content-Length: {len(body)}\r\n\r\n"
        with socket.create_connection(("127.0.0.1", sc.port), 20) as connection:
            connection.sendall(head.encode() + body)
            return connection.makefile("rb").read().split(b"\r\n\r\n", 1)


class Secrets(OwnBytesTest):
    @staticmethod
    def camera(password="Vt7-kq", host="10.0.0.8"):
        return device(
            more=f' Passwd="{password}"',
            inner=f'<Snmp Host="{host}" Community="{password}"/>',
            signal=f"<Pwd>{password}</Pwd>",
            describe=f"rtsp://admin:{password}@{host}/1",
        ).encode()

    def test_a_write_sends_the_real_password_and_a_restore_keeps_the_present_one(self):
        for dialect in MOBILE:
            unit = self.unit(dialect, devices=self.camera())
            self.assertEqual(self.change(unit, "Model", "M2")[0]["state"], "verified")
            self.assertEqual(unit.kept["devices"], self.camera().replace(b"M1", b"M2"))
            unit.kept["devices"] = self.camera("Vt7-kq&amp;later", "10.0.0.9")
            self.write(unit, "restore", self.session)
            self.assertEqual(unit.kept["devices"], self.camera("Vt7-kq&amp;later"))
            self.assert_nothing_leaked()

    def test_a_mask_with_no_password_to_keep_is_refused(self):
        unit = self.unit(devices=self.camera())
        self.remove_signal(unit)
        self.write(unit, "revert", self.session, code=1)
        self.assertIn("secret.mask-not-sent", self.printed)
        self.assertEqual(len(unit.sent()), 1)
        unit.kept["devices"] = device("Renamed").encode()
        states = [each["state"] for each in self.write(unit, "restore", self.session, code=1)]
        self.assertEqual((states, unit.kept["devices"]), (["verified"] + ["refused"] * 4, device().encode()))
        self.assert_nothing_leaked()

    def test_a_mask_in_a_cell_or_a_raw_request_is_refused(self):
        unit = self.unit(devices=self.camera())
        self.change(unit, "DevDescribe", "rtsp://admin:******@10.0.0.7/1", code=2)
        self.assertIn("asterisks in place of a password", self.printed)
        self.write(unit, "raw", self.saved(message("SET_FTP", "<PassWord>****</PassWord>"), "raw.xml"), code=1)
        self.assertIn("secret.mask-in-request", self.printed)
        self.assertEqual(unit.sent(), [])

    def test_a_typed_password_is_sent_and_read_back_but_not_kept(self):
        unit = self.unit(devices=self.camera("old"))
        (change,) = self.change(unit, "DevDescribe", "rtsp://admin:Vt7-kq@10.0.0.8/1")
        self.assertEqual(change["state"], "verified")
        self.assertIn(b"admin:Vt7-kq@", unit.kept["devices"])
        self.assertEqual([each["state"] for each in self.write(unit, "revert", self.session)], ["skipped"])
        self.assert_nothing_leaked()

    def test_an_error_that_quotes_our_request_leaks_nothing(self):
        self.env["FSUSCOPE_FILES_PASSWORD"] = SECRET.decode()
        fault = b"<Envelope><Body><Fault><faultstring>bad %s</faultstring></Fault></Body></Envelope>"
        for dialect in LIMITS:
            unit = self.unit(dialect)

            def refuse(payload, cause):
                info = b"<Result>0</Result><FailureCause>%s</FailureCause>" % cause
                return unit.reply(b"SET_FTP", re.search(rb"<Code>(\d+)", payload), info)

            for code, answer in (
                (1, lambda payload: b"cannot parse " + payload[-150:]),
                (3, lambda payload: fault % escaped(escaped(payload[-150:]))),
                (1, lambda payload: refuse(payload, escaped(payload[-150:]))),
                (1, lambda payload: refuse(payload, SECRET + b" is too weak")),
            ):
                unit.answers["SET_FTP"] = answer
                self.write(unit, "set-files-login", "ops", "--session", self.session, code=code)
            self.assertEqual(len(unit.sent()), 4)
            self.assert_nothing_leaked()

    def test_a_log_and_a_configuration_file_leak_nothing(self):
        self.printed = ""
        report = message("SEND_DEV_CONF_DATA", f"<FSUID>{UNIT}</FSUID><Values>{self.camera().decode()}</Values>")
        asked = message("SET_FTP", f"<FSUID>{UNIT}</FSUID><PassWord>Vt7-kq</PassWord>")
        refused = message("SET_FTP_ACK", "<Result>0</Result><FailureCause>Vt7-kq is weak</FailureCause>")
        log = "\n".join([request(report).decode(), alarm(text="ftp://a:Vt7-kq@h down"), asked, refused])
        run = self.cli("decode", self.saved(log, "sc.log"), "--session", self.session, "--json")
        self.assertEqual(run.stdout.count('"record":"message"'), 4)
        file = self.saved(f"<Devices>{self.camera().decode()}</Devices>", f"devices_{UNIT}.xml")
        self.printed = run.stdout + self.cli("decode", file, "--json").stdout
        self.assertIn("admin:******@", self.printed)
        self.assert_nothing_leaked()

    def test_a_bundle_masks_the_units_own_files(self):
        self.env["FSUSCOPE_FILES_PASSWORD"] = "files"
        ports = self.start("simulate", "--port", 0, "--id", UNIT, "--user", "u").wait_for("listening")
        server = "sftp://127.0.0.1:" + ports["files"].rsplit(":", 1)[1]
        unit = ["--fsu", ports["url"], "--id", UNIT, "--user", "u", "--accept-host-key"]
        # The second password lies across the end of the first mebibyte.
        log = "cam pwd=Vt7-kq\n".ljust(2**20 - 12, "\n") + "Password=Vt7-kq ok\n"
        file = self.saved(log, "cam.log")
        self.cli("files", "put", server + "/logs/cam.log", file, *unit, "--write")
        self.cli("bundle", "--out", self.folder / "b.zip", "--files", server, *unit)
        with zipfile.ZipFile(self.folder / "b.zip") as bundle:
            self.assertTrue(bundle.read("unit/logs/cam.log").decode() == log.replace("Vt7-kq", "******"))
