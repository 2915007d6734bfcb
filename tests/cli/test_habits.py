"""The user's whole job against firmware that departs from the text, and the record of a unit's habits."""

import json
import os
import socket
import ssl
import subprocess
from pathlib import Path

from support import file_servers
from support.firmwares import UNREGISTERED, BareFirmware, LiteralPart, SoapFirmware
from support.frames import DecodeTest, exchange, ids_of, pcap
from support.harness import PASSWORD, UNIT, USER, ack, message, of_kind, request, token
from support.keeping_unit import KeepingUnit
from support.site import HOT, SiteTest
from support.unicom_v3 import V3Unit

DEPARTURES = {"token": "warn", "well-formed": "warn"}


def ids(records):
    return {each["id"] for each in of_kind(records, "finding")}


class HabitsTest(SiteTest):
    def files(self):
        """The option that names a file service of this test's own."""
        if not (self.folder / "root").exists():
            for name in "Config", "Measurement", "Alarm", "logs", "upgrade":
                (self.folder / "root" / name).mkdir(parents=True)
            self.server = file_servers.Pyftpdlib(self.folder / "server", self.folder / "root").start()
            self.addCleanup(self.server.stop)
            self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        return ["--files", self.server.url()]

    def judge(self, *arguments):
        """What the checks of the B interface did not pass."""
        run = self.start("check", *arguments)
        run.wait_for("conclusion")
        checks = {each["id"]: each["verdict"] for each in of_kind(run.records, "check")}
        self.assertEqual(checks["read-data"], "pass")
        return {key: v for key, v in checks.items() if v in ("fail", "warn") and not key.startswith("files-")}

    def play(self, kind, registered=False, **options):
        unit = kind(**options)
        unit.registered = registered
        unit.naming = ["--fsu", unit.url, "--id", UNIT, "--user", USER]
        self.addCleanup(unit.server_close)
        self.addCleanup(unit.shutdown)
        return unit

    def save_profile(self, **keys):
        (self.folder / "data").mkdir(exist_ok=True)
        profiles = {"version": 1, "profiles": [{"name": "hill", "user": USER, **keys}]}
        (self.folder / "data/profiles.json").write_text(json.dumps(profiles))

    def profile(self):
        return json.loads((self.folder / "data/profiles.json").read_text())["profiles"][0]

    def register_read_and_alarm(self, unit, sc):
        self.assertTrue(unit.log_in(sc))
        habits = sc.wait_for("habits")
        sc.wait_for("sample", signal="017301")
        self.assertEqual(unit.raise_alarm(sc), 1)
        sc.wait_for("alarm", signal="017001", flag="begin")
        sc.stop()
        self.assertEqual([each for each in of_kind(sc.records, "finding") if each["severity"] == "error"], [])
        return habits

    def write_and_check(self, unit, *options):
        (self.folder / "table.csv").write_text(f"ID,Threshold\n{HOT},38\n")
        records = self.records("apply", self.folder / "table.csv", *unit.naming, *options, "--write")
        self.assertEqual([(each["old"], each["state"]) for each in of_kind(records, "change")], [(35, "verified")])
        self.assertEqual((unit.site.thresholds[HOT], unit.writes()), ("38", ["SET_THRESHOLD"]))
        self.assertEqual([body for body in unit.refused if "SET_" in body], [])
        return self.judge(*unit.naming, *options, *self.files())


class Prefixes(HabitsTest):
    def test_the_whole_job_needs_no_setting(self):
        unit = self.play(SoapFirmware)
        sc = self.listen("--poll", 0.2, unit=unit)
        habits = self.register_read_and_alarm(unit, sc)
        self.assertEqual(
            [habits[key] for key in ("dialect", "envelope", "token", "request_prefix", "reply_prefix", "port")],
            ["cmcc-4.5", "soap", "hex", "tns", "ns", unit.port],
        )
        self.assertLessEqual({"soap.literal-prefix", "soap.not-in-edition", "token.hex-form"}, ids(sc.records))
        self.assertEqual(len(unit.refused), 1)
        self.assertEqual(self.write_and_check(unit), DEPARTURES)
        self.assertEqual(self.judge(self.session)["well-formed"], "warn")

    def test_watching_over_https_finds_them_whatever_else_was_chosen(self):
        pem = self.folder / "unit.pem"
        subprocess.run(
            "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=unit".split()
            + ["-keyout", pem, "-out", pem],
            check=True,
            capture_output=True,
        )
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(pem)
        unit = self.play(SoapFirmware, True, tls=tls)
        for chosen in [], ["--dialect", "cmcc-4.5"], ["--envelope", "soap", "--token-form", "hex"]:
            records = self.records("get", "info", *unit.naming, *chosen)
            self.assertEqual(of_kind(records, "info")[0]["habits"]["request_prefix"], "tns")
            self.assertIn("soap.literal-prefix", ids(records))
            self.assertNotIn("error", [each["severity"] for each in of_kind(records, "finding")])
        self.assertIn("SOAP (tns:invoke, ns:invokeResponse)", self.cli("watch", *unit.naming, "--for", 2).stdout)
        self.cli("diagnose", *unit.naming, *self.files())
        self.assertEqual(unit.writes(), [])

    def test_a_write_that_comes_first_is_no_trial(self):
        self.assertEqual(self.write_and_check(self.play(SoapFirmware, True), "--dialect", "cmcc-4.5"), DEPARTURES)
        unit = self.play(SoapFirmware, True)
        unit.answers["UPDATE_FSUINFO_INTERVAL"] = lambda _: ack("UPDATE_FSUINFO_INTERVAL")
        self.cli("set-heartbeat", 90, *unit.naming, "--dialect", "cmcc-4.5", "--write")
        self.assertEqual(unit.writes(), ["UPDATE_FSUINFO_INTERVAL"])
        self.assertEqual([body for body in unit.refused if "UPDATE_" in body], [])

    def test_a_unit_that_cannot_read_our_answer_gets_the_other_prefix(self):
        unit = self.play(SoapFirmware)
        unit.REQUEST, unit.REPLY = "ns1:invoke", "ns1:invokeResponse"
        sc = self.listen("--poll", 0.2, unit=unit)
        self.assertTrue(any(unit.log_in(sc) for _ in range(3)))
        self.assertEqual(unit.raise_alarm(sc), 1)

    def test_the_part_is_a_literal_xmldata(self):
        unit = self.play(LiteralPart)
        sc = self.listen("--poll", 0.2, unit=unit)
        self.assertEqual(self.register_read_and_alarm(unit, sc)["request_prefix"], "ns1")
        self.assertNotIn("soap.literal-prefix", ids(sc.records))
        self.assertEqual(self.write_and_check(unit), {"token": "warn"})


class Refusals(HabitsTest):
    def test_the_units_own_words_are_shown(self):
        unit = self.play(SoapFirmware)
        for chosen in [], ["--dialect", "cmcc-4.5"]:
            self.assertEqual(self.cli("get", "points", *unit.naming, *chosen, code=1).stderr.count(UNREGISTERED), 1)
        self.env["LANGUAGE"] = "zh_CN"
        self.assertRegex(self.cli("get", "points", *unit.naming, code=1).stderr, "原话.*" + UNREGISTERED)

    def test_a_web_page_gives_its_words_and_no_secret(self):
        unit = self.play(SoapFirmware)
        page = "<html><style>p {}</style><p>设备忙\x1b<br>稍后再试</p><PassWord>hunter2</PassWord>" + "<" * 100_000
        unit.respond = lambda *_: (503, page)
        (finding,) = self.records("get", "points", *unit.naming, code=1)
        self.assertRegex(finding["text"], 'HTTP 503.*"设备忙[^\x1b<]*稍后再试')
        self.assertNotIn("hunter2", finding["text"])

    def test_escapes_are_read_and_our_own_password_is_masked(self):
        unit = self.play(SoapFirmware)
        self.env["FSUSCOPE_PASSWORD"] = "Rock&Roll9"
        for status, body, words in [
            (403, "wanted Rock&Roll9 here", "wanted ********** here"),
            (200, "wanted Rock&Roll9 here", "wanted ********** here"),
            (503, "<p>&#35774;&#22791;&nbsp;isn&#39;t Rock&amp;Roll9</p>", "设备 isn't *"),
            (400, r'{"msg": "\u672a\u6ce8\u518c Rock\u0026Roll9"}', "未注册 *"),
        ]:
            unit.respond = lambda *_, reply=(status, body): reply
            text = self.cli("get", "points", *unit.naming, "--session", self.session, code=1).stderr
            self.assertIn(words, text)
            self.assertNotIn("Roll9", text)
        self.assertNotIn(b"Rock&Roll9", Path(self.session).read_bytes())

    def test_a_reply_that_was_cut_is_not_blamed_on_a_trial_in_another_form(self):
        unit = self.play(SoapFirmware, True)
        whole = unit.serve

        def cut(*request):
            status, text, headers = whole(*request)
            return status, text[:200], headers

        unit.serve = cut
        for chosen in [], ["--dialect", "cmcc-4.5"]:
            run = self.start("get", "points", *unit.naming, *chosen)
            self.assertEqual(run.wait_for("finding")["id"], "http.truncated")

    def test_a_wrong_password_is_told_as_the_unit_tells_it(self):
        unit = self.play(SoapFirmware, True)
        unit.password = "another"
        for chosen in [], ["--dialect", "cmcc-4.5"]:
            self.assertIn("failed verify", self.cli("get", "points", *unit.naming, *chosen, code=1).stderr)

    def test_a_reply_signed_with_the_new_password_is_right(self):
        self.env["FSUSCOPE_NEW_PASSWORD"] = "Next<&>2027"
        for signs_with, wrong in (None, False), (PASSWORD, False), ("neither", True):
            unit = self.play(SoapFirmware, True)
            if signs_with:
                unit.signature = lambda body, key=signs_with: f'token="{token(body, key, "hex")}"'
            records = self.records("set-login", "next", *unit.naming, "--write", "--confirm-risky")
            self.assertEqual((unit.password, unit.writes()), ("Next<&>2027", ["SET_LOGININFO"]))
            self.assertEqual("token.reply-wrong" in ids(records), wrong)


class Overheard(DecodeTest):
    def test_tokens_follow_a_change_of_password(self):
        def talk(port, asked, asked_with, answered_with):
            name = asked.split("Name>")[1][:-2]
            body = ack(name).encode()
            head = f'HTTP/1.1 200 OK\r\nAuthorization: token="{token(body, answered_with)}"\r\nContent-Length: '
            reply = f"{head}{len(body)}\r\n\r\n".encode() + body
            return exchange(("192.0.2.1", port), ("192.0.2.9", 8080), request(asked, asked_with), reply)

        self.env["FSUSCOPE_PASSWORD"] = "Old1"
        status = message("GET_FSUINFO", f"<FSUID>{UNIT}</FSUID>")
        change = message("SET_LOGININFO", "<UserName>u</UserName><PassWord>New2</PassWord>")
        talks = [(status, "Old1", "Old1"), (change, "Old1", "New2"), (status, "New2", "New2"), (status, "New2", "x")]
        capture = pcap([packet for port, each in enumerate(talks, 40000) for packet in talk(port, *each)])
        messages = of_kind(self.records("decode", self.saved(capture, "a.pcap"), code=1), "message")
        self.assertEqual(["token.mismatch" in ids_of(each) for each in messages], [False] * 7 + [True])


class Ports(HabitsTest):
    def hold(self, port):
        """Keeps that port of the unit's address closed."""
        held = self.enterContext(socket.socket())
        held.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        held.bind((self.host, port))

    def setUp(self):
        super().setUp()
        self.host = f"127.84.{os.getpid() // 250 % 250}.{os.getpid() % 250 + 1}"
        try:
            self.hold(8080)
            self.hold(8444)
        except OSError:
            self.skipTest("another program has port 8080 or 8444")

    def sc(self, *options):
        sc = self.start("listen", "--port", 0, "--bind", "127.0.0.1", "--user", USER, "--poll", 0.2, *options)
        sc.port = sc.wait_for("listening")["port"]
        return sc

    def test_8444_is_tried_and_remembered(self):
        self.save_profile(mode="sc")
        unit = self.play(BareFirmware, host=self.host, port=8444)
        sc = self.sc("--profile", "hill", "--session", self.session)
        self.assertEqual(self.register_read_and_alarm(unit, sc)["port"], 8444)
        self.assertIn("port.other", ids(sc.records))
        self.assertEqual(self.write_and_check(unit), {"token": "warn"})
        self.assertNotIn("link-stable", self.judge(self.session))

        web = self.play(BareFirmware, host=self.host, port=8080)
        again = self.sc("--profile", "hill")
        self.assertEqual(self.register_read_and_alarm(unit, again)["port"], 8444)
        self.assertIn("port.other", ids(again.records))
        self.assertEqual(web.seen, [])

    def test_a_web_server_on_8080_is_passed_over(self):
        web = self.play(SoapFirmware, host=self.host, port=8080)
        web.respond = lambda *_: (404, "<html>no such page</html>")
        unit = self.play(SoapFirmware, host=self.host, port=8444)
        habits = self.register_read_and_alarm(unit, self.sc())
        self.assertEqual((habits["port"], habits["request_prefix"]), (8444, "tns"))

    def test_with_neither_it_says_how_to_give_the_port(self):
        unit = self.play(BareFirmware, host=self.host)
        sc = self.sc()
        unit.log_in(sc)
        finding = sc.wait_for("finding", id="link.no-call-back")
        self.assertRegex(finding["text"], self.host + ".*8080.*8444")
        self.assertIn("--call-back-port", finding["advice"])

    def test_a_port_that_was_given_is_the_only_one(self):
        unit = self.play(BareFirmware, host=self.host, port=8444)
        self.hold(18080)
        sc = self.sc("--call-back-port", 18080)
        unit.log_in(sc)
        sc.wait_for("finding", id="link.unreachable")
        self.assertEqual(unit.seen, [])


class Remembered(HabitsTest):
    def test_they_are_saved_with_the_profile_and_tried_first(self):
        unit = self.play(SoapFirmware, True)
        self.save_profile(url=unit.url, unitId=UNIT)
        self.cli("get", "points", "--profile", "hill", "--device", "170100000000077")
        self.assertEqual((self.profile()["habits"]["requestPrefix"], self.profile()["devices"]), ("tns", []))
        unit.refused.clear()
        for chosen in [], ["--dialect", "cmcc-4.5"]:
            self.cli("get", "points", "--profile", "hill", *chosen)
        self.assertEqual(unit.refused, [])

        replaced = self.play(BareFirmware)
        for chosen in [], ["--dialect", "cmcc-4.5"]:
            self.save_profile(**{**self.profile(), "habits": {**self.profile()["habits"], "envelope": "soap"}})
            self.cli("get", "points", "--profile", "hill", "--fsu", replaced.url, *chosen)
            self.assertEqual((self.profile()["habits"]["envelope"], self.profile()["url"]), ("bare", unit.url))

    def test_a_later_visit_is_judged_as_the_first_was(self):
        unit = self.play(SoapFirmware, True)
        self.save_profile(url=unit.url, unitId=UNIT)
        for chosen in [], [], ["--dialect", "cmcc-4.5"]:
            self.assertEqual(self.judge("--profile", "hill", *chosen, *self.files()), DEPARTURES)
            found = ids(self.records("get", "points", "--profile", "hill", *chosen))
            self.assertLessEqual({"soap.literal-prefix", "token.hex-form"}, found)

    def test_a_refusal_teaches_nothing(self):
        unit = self.play(SoapFirmware, True)
        unit.password = "another"
        self.save_profile(url=unit.url, unitId=UNIT)
        self.cli("get", "points", "--profile", "hill", code=1)
        self.assertNotIn("habits", self.profile())

    def test_the_encoding_holds_before_the_unit_has_shown_it_again(self):
        unit = KeepingUnit("cmcc-4.5", "1", devices='<Device DeviceID="1" DeviceName="开关电源"/>'.encode("gbk"))
        self.addCleanup(unit.server_close)
        self.addCleanup(unit.shutdown)
        self.save_profile(url=unit.url, unitId=UNIT)
        self.cli("get", "devices", "--profile", "hill")
        self.assertEqual(self.records("get", "info", "--profile", "hill")[-1]["habits"]["encoding"], "gbk")
        self.assertIn(b'encoding="GBK"', unit.seen[-1]["body"])

    def test_a_later_editions_forms_hold_before_the_unit_has_shown_them_again(self):
        unit = V3Unit()
        self.addCleanup(unit.server_close)
        self.addCleanup(unit.shutdown)
        self.save_profile(url=unit.url, unitId=unit.naming[unit.naming.index("--id") + 1])
        self.cli("get", "points", "--profile", "hill")
        unit.GET_SUINFO = lambda _: "<Result>1</Result>"
        self.assertEqual(self.profile()["habits"]["requestForms"], "3.0")
        (info,) = of_kind(self.records("get", "info", "--profile", "hill"), "info")
        self.assertEqual(info["habits"]["request_forms"], "3.0")

    def test_another_units_habits_are_not_used(self):
        unit = self.play(BareFirmware)
        habits = {"unitId": "1", "dialect": "cmcc-4.5", "envelope": "soap", "token": "hex", "encoding": "gbk"}
        self.save_profile(url=unit.url, unitId=UNIT, habits=habits)
        self.assertEqual(self.records("get", "info", "--profile", "hill")[-1]["habits"]["encoding"], "utf-8")
