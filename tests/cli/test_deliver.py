"""`deliver`, against an SC played by Python's own HTTP, hashes and XML."""

import hashlib
import http.server
import re
import socket
import ssl
import subprocess
import threading
import time
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from support.file_servers import free_port, until
from support.harness import (
    DEVICE,
    PASSWORD,
    UNIT,
    USER,
    CliTest,
    ack,
    alarm,
    login,
    message,
    of_kind,
    point,
    request,
    send,
    token,
    values,
)
from support.site import DAMP, Site, wall


def together(*reports):
    """One report with the alarms of all."""
    items = "".join(re.search("<TAlarm>.*</TAlarm>", each)[0] for each in reports)
    return re.sub("<TAlarm>.*</TAlarm>", items, reports[0])


def on_point(signal, *arguments, **options):
    return alarm(*arguments, **options).replace("<ID>017001<", f"<ID>{signal}<")


def plain(xml):
    return ElementTree.tostring(ElementTree.fromstring(xml), "unicode")


def event(info):
    return int(info.findtext(".//SerialNo")), info.findtext(".//AlarmFlag")


class Delivering(CliTest):
    def setUp(self):
        super().setUp()
        self.env["TZ"] = "CST-8"

    def record(self, *reports, form="raw"):
        sc = self.listen()
        for each in login(), *reports:
            self.assertIn("<Result>1<", send(sc.port, request(each, form=form)))
        self.assertEqual(sc.stop(), 0)
        return sc

    def centre(self, answer=lambda info: ack("SEND_ALARM"), **options):
        sc = self.mock({"LOGIN": ack("LOGIN"), "SEND_ALARM": answer}, **options)
        sc.password = PASSWORD
        return sc

    def deliver(self, sc, *arguments, code=0):
        return self.records("deliver", self.session, "--sc", sc.url, "--write", *arguments, code=code)

    def listed(self):
        alarms = of_kind(self.records("deliver", self.session, "--sc", self.centre().url), "alarm")
        return [(int(each["serial"]), each["flag"], each["picked"]) for each in alarms]

    @staticmethod
    def events(sc):
        return [event(seen["info"]) for seen in sc.seen if seen["name"] == "SEND_ALARM"]


class WhatIsSent(Delivering):
    def test_each_goes_once_in_order_as_the_unit_wrote_it(self):
        second = on_point("017002", 2, text="烟&amp;雾").replace("<AlarmRemark/>", '<AlarmRemark/><Own a="1">x</Own>')
        self.record(together(alarm(1), second), alarm(1), alarm(1, "END", at="2026-03-04 05:07:00"))
        sc = self.centre()
        self.assertIn("add --write", self.cli("deliver", self.session, "--sc", sc.url).stderr)
        self.assertEqual(sc.seen, [])

        changes = of_kind(self.deliver(sc), "change")
        self.assertEqual([each["state"] for each in changes], ["accepted"] * 3)
        self.assertEqual(self.events(sc), [(1, "BEGIN"), (2, "BEGIN"), (1, "END")])
        self.assertEqual(sc.names(), ["SEND_ALARM"] * 3)
        self.assertEqual(sc.seen[1]["body"].decode(), second)
        self.assertEqual(sc.seen[0]["path"], "/v1/services/newLSCService")
        self.assertIn(f'appid="{USER}"', sc.seen[0]["headers"]["Authorization"])

        self.assertEqual(self.deliver(sc) + self.deliver(sc, "--serial", 1), [])
        self.assertEqual(len(sc.seen), 3)
        self.assertEqual([a["sc"] for a in self.records("export", self.session, "alarms")], ["accepted"] * 3)
        self.assertEqual([c["state"] for c in self.records("export", self.session, "changes")], ["accepted"] * 3)

    def test_a_serial_brings_its_end_and_nothing_else(self):
        self.record(alarm(1), on_point("017002", 2), alarm(1, "END", at="2026-03-04 05:07:00"))
        sc = self.centre()
        self.assertIn("serial 7", self.cli("deliver", self.session, "--sc", sc.url, "--serial", 7, code=2).stderr)
        self.deliver(sc, "--serial", 1)
        self.assertEqual(self.events(sc), [(1, "BEGIN"), (1, "END")])
        self.assertEqual(self.listed(), [(2, "begin", True)])

    def test_an_end_goes_alone_only_if_it_began_before_we_came(self):
        self.assertIn(f'deliver "{self.session}"', self.record(alarm(5, "END")).stderr)
        self.deliver(sc := self.centre())
        self.assertEqual(self.events(sc), [(5, "END")])

    def test_an_end_whose_begin_nobody_received_is_never_sent(self):
        unit = self.mock({"GET_DATA": ack("GET_DATA", values(point(0, "017001", kind=0)))})
        ours = self.listen("--poll", 0.1, unit=unit)
        send(ours.port, request(login()))
        ours.wait_for("sample")
        raised = re.sub('Time=".*?"', f'Time="{wall(time.time() + 2)}"', point(1, "017001", kind=0))
        unit.answers["GET_DATA"] = ack("GET_DATA", values(raised))
        ours.wait_for("alarm", flag="begin")
        send(ours.port, request(alarm(5, "END", at=wall(time.time() + 5))))
        ours.stop()
        self.assertEqual(self.listed(), [(5, "end", False)])
        run = self.cli("deliver", self.session, "--sc", self.centre().url, "--serial", 5, "--write", code=2)
        self.assertIn("no BEGIN", run.stderr)

    def test_a_walk_tests_alarms_wait_to_be_picked(self):
        unit = self.mock(Site().answers())
        walk = self.start("walk", "--port", 0, "--bind", "127.0.0.1", *self.naming(unit), "--session", self.session)
        port = walk.wait_for("listening")["port"]
        send(port, request(login()))
        walk.wait_for("walk", signal="017001")
        for report in alarm(1), on_point("006012", 2), alarm(1, "END"):
            send(port, request(report.replace("2026-03-04 05:06:07", wall(time.time()))))
        walk.wait_for("walk", signal="017001", state="passed")
        walk.stop()
        self.deliver(sc := self.centre())
        self.assertEqual(self.events(sc), [(2, "BEGIN")])
        self.assertEqual(self.listed(), [(1, "begin", False), (1, "end", False)])
        self.deliver(sc, "--serial", 1)
        self.assertEqual(self.events(sc)[1:], [(1, "BEGIN"), (1, "END")])

    def test_all_that_a_walk_test_may_have_raised_waits_and_nothing_else(self):
        def report(port, signal, serial, flag="BEGIN"):
            send(port, request(on_point(signal, serial, flag, at=wall(time.time()))))

        unit = self.mock(Site().answers())
        walk = self.start("walk", "--port", 0, "--bind", "127.0.0.1", *self.naming(unit), "--session", self.session)
        port = walk.wait_for("listening")["port"]
        send(port, request(login()))
        walk.wait_for("walk", signal="017001")
        for each in ("006012", 1), ("006012", 1, "END"), ("017001", 9, "END"), ("017001", 2), ("017001", 2, "END"):
            report(port, *each)
        walk.wait_for("walk", signal="017001", state="passed")
        for each in ("017001", 3), ("017001", 3, "END"), ("006013", 4):
            report(port, *each)
        send(port, request(login()))
        walk.stop()
        later = self.listen(unit=unit)
        send(later.port, request(login()))
        report(later.port, "017001", 5)
        later.stop()
        self.deliver(sc := self.centre())
        self.assertEqual(self.events(sc), [(9, "END"), (4, "BEGIN"), (5, "BEGIN")])
        self.assertEqual({serial for serial, *_ in self.listed()}, {1, 2, 3})

    def test_the_alarm_of_every_write_check_waits_to_be_picked(self):
        site = Site()
        site.unreported = {"GET_DATA"}
        own = ["--port", 0, "--bind", "127.0.0.1", "--files", f"ftp://127.0.0.1:{free_port()}"]
        own += [*self.naming(self.mock(site.answers())), "--session", self.session]
        for serial in 1, 2:
            check = self.start("check", *own, "--write", "--provoke-alarm")
            send(port := check.wait_for("listening")["port"], request(login()))
            until(lambda: site.thresholds[DAMP] == "48")
            reports = [on_point(DAMP, serial, flag, at=wall(time.time())) for flag in ("BEGIN", "END")]
            send(port, request(together(*reports, on_point(f"00601{serial}", serial + 2))))
            check.process.wait(60)
        self.deliver(sc := self.centre())
        self.assertEqual(self.events(sc), [(3, "BEGIN"), (4, "BEGIN")])
        self.assertEqual({serial for serial, *_ in self.listed()}, {1, 2})

    def test_a_begin_never_goes_once_its_point_has_cleared_with_no_end(self):
        def showing(value):
            return ack("GET_DATA", values(re.sub('Time=".*?"', f'Time="{wall(time.time() + 9)}"', value)))

        unit = self.mock({"GET_DATA": showing(point(0, "017001", kind=0))})
        ours = self.listen("--poll", 0.1, unit=unit)
        send(ours.port, request(login()))
        ours.wait_for("sample")
        unit.answers["GET_DATA"] = showing(point(1, "017001", kind=0))
        ours.wait_for("alarm", flag="begin")
        send(ours.port, request(alarm(5, at=wall(time.time()))))
        unit.answers["GET_DATA"] = showing(point(0, "017001", kind=0))
        polls = len(unit.seen)
        until(lambda: unit.names()[polls:].count("GET_DATA") > 1)
        ours.stop()
        self.deliver(sc := self.centre())
        run = self.cli("deliver", self.session, "--sc", sc.url, "--serial", 5, "--write", code=2)
        self.assertIn("no END", run.stderr)
        self.assertEqual(sc.seen, [])

    def test_a_delivery_is_neither_replayed_nor_reverted(self):
        self.record(alarm(1), alarm(1, "END", at="2026-03-04 05:07:00"))
        self.deliver(sc := self.centre(), "--login")
        replayed = self.records("replay", self.session, "--speed", 1000)
        self.assertEqual([each["flag"] for each in of_kind(replayed, "alarm")], ["begin", "end"])
        unit = self.mock()
        revert = ["revert", self.session, *self.naming(unit), "--write"]
        self.cli(*revert, code=2)
        plan = self.records("export", self.session, "changes")[0]["plan"]
        self.assertIn("cannot be reverted", self.cli(*revert, "--plan", plan).stdout)
        self.assertEqual((unit.writes(), len(sc.seen)), ([], 3))

    def test_what_a_log_shows_never_came_to_us(self):
        (log := self.folder / "unit.log").write_text(alarm(1))
        self.cli("decode", log, "--session", self.session)
        self.deliver(sc := self.centre())
        self.assertEqual(sc.seen, [])

    def test_a_delivery_is_not_taken_for_the_units_own_traffic(self):
        self.record(alarm(1))
        before = of_kind(self.records("analyze", self.session), "unit")
        self.deliver(self.centre(), "--login")
        self.assertEqual(of_kind(self.records("analyze", self.session), "unit"), before)


class WhileRelaying(Delivering):
    def relay(self, sc, *reports, form="raw", password=False):
        if not password:
            del self.env["FSUSCOPE_PASSWORD"]
        with socket.create_server(("127.0.0.1", 0)) as spare:
            port = spare.getsockname()[1]
        own = ["--port", 0, "--bind", "127.0.0.1", "--call-back-port", port]
        relay = self.start("relay", *own, "--sc", sc.url, "--session", self.session)
        port = relay.wait_for("listening")["port"]
        for each in login(), *reports:
            send(port, request(each, form=form))
        relay.stop()
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD

    def test_only_what_the_sc_never_accepted_is_owed(self):
        answers = iter([None, ack("SEND_ALARM"), None, ack("SEND_ALARM", result=0), None, ack("SEND_ALARM")])
        end = on_point("017004", 4, "END", at="2026-03-04 05:07:00")
        reports = alarm(1), alarm(1), on_point("017002", 2), on_point("017003", 3), on_point("017004", 4), end
        self.relay(self.centre(lambda info: next(answers)), *reports)
        self.assertEqual(self.listed(), [(2, "begin", True), (3, "begin", False), (4, "begin", False)])
        sc = self.centre()
        refusal = self.cli("deliver", self.session, "--sc", sc.url, "--serial", 4, "--write", code=2)
        self.assertIn("has its END already", refusal.stderr)
        self.deliver(sc)
        self.assertEqual(self.events(sc), [(2, "BEGIN")])

    def test_a_hex_token_that_looks_like_a_raw_one(self):
        def wanting_hex(info):
            last = sc.seen[-1]
            fits = token(last["body"], form="hex") in last["headers"]["Authorization"]
            return ack(last["name"], "" if fits else "<FailureCause>Token error</FailureCause>", int(fits))

        for password, options, tried in (
            (True, [], ["SEND_ALARM"] * 2),
            (False, [], ["SEND_ALARM"] * 3),
            (False, ["--login"], ["LOGIN"] * 2 + ["SEND_ALARM"] * 2),
        ):
            with self.subTest(password=password, options=options):
                self.session = str(self.folder / f"{len(tried)}.fsus")
                away = self.mock({"LOGIN": ack("LOGIN"), "SEND_ALARM": None})
                self.relay(away, alarm(1), on_point("017002", 2), form="hex", password=password)
                sc = self.mock({"LOGIN": wanting_hex, "SEND_ALARM": wanting_hex})
                self.deliver(sc, *options)
                self.assertEqual(sc.names(), tried)

    def test_a_pass_by_hand_after_a_refusal_proves_no_chain(self):
        sc, report = self.centre(ack("SEND_ALARM", result=0)), self.folder / "r.html"
        own = ["--port", 0, "--bind", "127.0.0.1", "--sc", sc.url, "--sc-call-port", free_port()]
        own += [*self.naming(self.mock(Site().answers())), "--session", self.session]
        walk = self.start("walk", *own, "--pass", f"{DEVICE}/017001", "--report", report)
        send(port := walk.wait_for("listening")["port"], request(login()))
        walk.wait_for("walk", signal="017001")
        for flag in "BEGIN", "END":
            send(port, request(alarm(1, flag, at=wall(time.time()))))
        walk.wait_for("walk", state="passed", sc_end="refused")
        walk.stop()
        self.assertIn("No sensor was followed as far as the real SC", report.read_text())

    def test_a_refusal_that_does_not_name_the_token_is_final(self):
        self.relay(self.centre(None), alarm(1))
        refused = self.deliver(sc := self.centre(ack("SEND_ALARM", result=0)), code=1)
        self.assertIn("Result 0", str(refused))
        self.assertEqual(self.events(sc), [(1, "BEGIN")])


class Outcomes(Delivering):
    def setUp(self):
        super().setUp()
        self.record(alarm(1), alarm(1, "END", at="2026-03-04 05:07:00"), on_point("017002", 2))

    def test_a_refused_begin_keeps_its_end_back(self):
        sc = self.centre(lambda info: ack("SEND_ALARM", result=int(event(info)[0] != 1)))
        states = [each["state"] for each in of_kind(self.deliver(sc, code=1), "change")]
        self.assertEqual(states, ["refused", "skipped", "accepted"])
        self.assertEqual(self.events(sc), [(1, "BEGIN"), (2, "BEGIN")])
        self.assertEqual(self.listed(), [(1, "begin", True), (1, "end", True)])

    def test_an_unclear_answer_stops_it_and_is_not_repeated_unasked(self):
        for number, answer in enumerate([None, "<html>busy</html>", ack("LOGIN"), message("SEND_ALARM_ACK", "")]):
            sc = self.centre(answer)
            again = ["--serial", 1, "--confirm-risky"] if number else []
            self.assertEqual(of_kind(self.deliver(sc, *again, code=3), "change")[0]["state"], "unknown")
            self.assertEqual(self.events(sc), [(1, "BEGIN")])
        self.deliver(sc := self.centre())
        self.deliver(sc, "--serial", 1, code=1)
        self.assertEqual(self.events(sc), [(2, "BEGIN")])

    def test_a_kill_leaves_what_was_accepted_and_what_was_on_its_way(self):
        reached, killed = threading.Event(), threading.Event()

        def answer(info):
            if event(info)[1] == "END":
                reached.set()
                killed.wait(30)
            return ack("SEND_ALARM")

        running = self.start("deliver", self.session, "--sc", self.centre(answer).url, "--write")
        self.assertTrue(reached.wait(30))
        running.process.kill()
        running.stop()
        killed.set()
        self.assertEqual(self.listed(), [(1, "end", False), (2, "begin", True)])
        self.deliver(sc := self.centre())
        self.assertEqual(self.events(sc), [(2, "BEGIN")])

    def test_an_sc_that_cannot_be_reached_leaves_all_owed(self):
        closed = self.enterContext(socket.socket())
        closed.bind(("127.0.0.1", 0))
        run = self.cli("deliver", self.session, "--sc", f"127.0.0.1:{closed.getsockname()[1]}", "--write", code=3)
        self.assertIn("could not be reached", run.stdout + run.stderr)
        self.assertEqual([picked for *_, picked in self.listed()], [True] * 3)

    def test_without_the_password_it_asks_before_sending_unsigned(self):
        del self.env["FSUSCOPE_PASSWORD"]
        self.deliver(sc := self.centre(), code=1)
        self.assertEqual(sc.seen, [])

    def test_the_certificate_is_pinned(self):
        def certified(name):
            pem, context = self.folder / name, ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            key = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes", "-keyout", pem]
            subprocess.run(["openssl", "req", "-x509", *key, "-subj", "/CN=sc", "-out", pem], capture_output=True)
            context.load_cert_chain(pem)
            return context

        first = self.centre(tls=certified("a.pem"))
        self.deliver(first, "--serial", 2)
        first.shutdown()
        first.server_close()
        second = self.centre(tls=certified("b.pem"), port=first.port)
        self.deliver(second, code=1)
        self.assertEqual(second.seen, [])
        self.deliver(second, "--sc-replaced")
        self.assertEqual(self.events(second), [(1, "BEGIN"), (1, "END")])


class LoggingIn(Delivering):
    def test_we_log_in_when_the_sc_asks_with_the_units_own_login(self):
        self.record(alarm(1))
        sc = self.centre(lambda info: ack("SEND_ALARM", result=1 if "LOGIN" in sc.names() else 4))
        self.assertIn("delivery.logged-in", [each["id"] for each in of_kind(self.deliver(sc), "finding")])
        self.assertEqual(sc.names(), ["SEND_ALARM", "LOGIN", "SEND_ALARM"])
        self.assertTrue(sc.seen[1]["body"].decode().endswith(login()))
        digest = hashlib.sha256(PASSWORD.encode()).hexdigest().upper()
        self.assertNotIn(digest, self.cli("export", self.session, "messages", "--json").stdout)

    def test_a_refused_login_sends_no_alarm(self):
        self.record(alarm(1))
        sc = self.centre()
        sc.answers["LOGIN"] = ack("LOGIN", result=0)
        self.deliver(sc, "--user", "another", code=1)
        self.assertEqual([seen["info"].findtext("UserName") for seen in sc.seen], ["another"])

    def test_the_hex_token_is_kept(self):
        self.record(alarm(1), form="hex")
        sc = self.centre()
        sc.password = None
        self.deliver(sc)
        signature = f'appid="{UNIT}",token="{token(sc.seen[0]["body"], form="hex")}"'
        self.assertIn(signature, sc.seen[0]["headers"]["Authorization"])


class SoapSc(http.server.BaseHTTPRequestHandler):
    """Accepts whatever comes in SOAP."""

    def do_POST(self):
        call = ElementTree.fromstring(self.rfile.read(int(self.headers["Content-Length"])))[-1][0]
        payload = ElementTree.fromstring(re.sub(r"^<\?xml.*?\?>", "", call[0].text))
        self.server.seen.append((self.path, call.tag, payload))
        name, code = payload.findtext("PK_Type/Name"), payload.findtext("PK_Type/Code")
        info = "<RightLevel>2</RightLevel>" if code == "101" else "<Result>1</Result>"
        numbered = f"<Code>{int(code) + 1}</Code>" if code else ""
        reply = escape(message(name + "_ACK", info).replace("</Name>", "</Name>" + numbered))
        self.wfile.write(
            b'HTTP/1.1 200 OK\r\n\r\n<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>'
            + f"<invokeResponse><invokeReturn>{reply}</invokeReturn></invokeResponse></e:Body></e:Envelope>".encode()
        )

    def log_message(self, *arguments):
        pass


class Dialects(Delivering):
    def test_each_dialect_goes_to_its_own_service_in_its_own_words(self):
        numbered = "<Request><PK_Type><Name>{}</Name><Code>{}</Code></PK_Type><Info>{}</Info></Request>".format
        credentials = f"<UserName>{USER}</UserName><{{0}}>{escape(PASSWORD)}</{{0}}>".format
        raised = "<SerialNo>8</SerialNo><DeviceId>4401</DeviceId><AlarmTime>2026-03-04 05:06:07</AlarmTime>"
        tower = f"<FsuId>{UNIT}</FsuId><FsuCode>{UNIT}</FsuCode>"
        unicom = f"<SUId>{UNIT}</SUId><SURId>R1</SURId>"
        listed = "<Values><TAlarmList><TAlarm>{}<AlarmDesc>水浸</AlarmDesc></TAlarm></TAlarmList></Values>".format
        for service, domain, first, report in [
            ("LSCService", "chinamobile.com", login(algorithm=None), alarm(8)),
            (
                "SCService",
                "chinatowercom.com",
                numbered("LOGIN", 101, credentials("PaSCword") + tower + "<ImsiId>46000</ImsiId>"),
                numbered("SEND_ALARM", 501, listed(f"{raised}{tower}<Id>0418001001</Id><AlarmFlag>开始</AlarmFlag>")),
            ),
            (
                "SCService",
                "chinaunicom.com",
                numbered("LOGIN", 101, credentials("PassWord") + unicom),
                numbered("SEND_ALARM", 603, unicom + listed(f"{raised}<Id>911460601001</Id>")),
            ),
        ]:
            with self.subTest(domain):
                self.session = str(self.folder / f"{domain}.fsus")
                namespace = f"http://{service}.{domain}"
                ours = self.listen()
                for each in (sent := (first, report)):
                    call = f'<invoke xmlns="{namespace}"><xmlData>{escape(each)}</xmlData></invoke>'
                    envelope = f'<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>{call}'
                    send(ours.port, request(envelope + "</e:Body></e:Envelope>", None))
                ours.stop()
                sc = self.mock()
                sc.RequestHandlerClass = SoapSc
                self.deliver(sc, "--login")
                calls = [(path, tag) for path, tag, _ in sc.seen]
                self.assertEqual(calls, [(f"/services/{service}", f"{{{namespace}}}invoke")] * 2)
                self.assertEqual([ElementTree.tostring(each, "unicode") for *_, each in sc.seen], [*map(plain, sent)])
