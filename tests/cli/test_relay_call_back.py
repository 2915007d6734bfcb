"""The real SC calls the unit through the relay. The relay is at 127.0.0.1, the unit at .2 and the SC at .3."""

import http.server
import resource
import socket
import ssl
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from support.harness import DEVICE, UNIT, USER, CliTest, MockUnit, ack, login, message, of_kind, point, request, send
from support.harness import alarm, token, values
from support.real_sc import new_certificate
from support.soap_units import envelope, numbered

RELAY, AT_UNIT, AT_SC, STRANGER = "127.0.0.1", "127.0.0.2", "127.0.0.3", "127.0.0.4"
GET_DATA = message("GET_DATA", f"<FSUID>{UNIT}</FSUID>\n <DeviceList/>")
SET_THRESHOLD = message(
    "SET_THRESHOLD",
    f'<FSUID>{UNIT}</FSUID><Value><DeviceList><Device ID="{DEVICE}">'
    '<TThreshold Type="0" ID="017002" SignalNumber="000" Threshold="38" AlarmLevel="2" NMAlarmID="x"/>'
    "</Device></DeviceList></Value>",
)


class Peer(MockUnit):
    """`answers` is a function from a request's body to its reply's. None hangs up."""

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"] or 0))
            seen = {"body": body, "headers": self.headers, "path": self.path, "began": time.monotonic()}
            self.server.seen.append(seen)
            reply = self.server.answers(body.decode())
            seen["ended"] = time.monotonic()
            if reply is not None:
                reply = reply.encode()
                self.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n" % len(reply) + reply)

        do_GET = do_POST

        def log_message(self, *arguments):
            pass


def body_of(reply):
    return reply.split("\r\n\r\n", 1)[1]


def post(body, path="/"):
    return b"POST %s HTTP/1.0\r\nContent-Length: %d\r\n\r\n" % (path.encode(), len(body.encode())) + body.encode()


class CallBackTest(CliTest):
    def spare_port(self):
        """Free at every address, and kept from other tests' connections. A server can still take it."""
        holder = self.enterContext(socket.socket())
        holder.bind(("", 0))
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        return holder.getsockname()[1]

    def peer(self, host, answers):
        peer = Peer(answers, host=host, port=self.spare_port())
        self.addCleanup(peer.server_close)
        self.addCleanup(peer.shutdown)
        return peer

    def relay(self, unit_answers, sc_answers=lambda body: ack("LOGIN"), *arguments, password=False):
        if not password:
            del self.env["FSUSCOPE_PASSWORD"]
        self.unit, self.sc = self.peer(AT_UNIT, unit_answers), self.peer(AT_SC, sc_answers)
        self.running = self.start(
            *("relay", "--port", 0, "--bind", RELAY, "--sc", self.sc.url, "--session", self.session),
            *("--call-back-port", self.unit.port, *arguments),
        )
        self.port = self.running.wait_for("listening")["port"]

    def log_in(self, wire=None):
        return send(self.port, wire or request(login()), AT_UNIT)

    def call(self, wire, source=AT_SC, port=None):
        return send(port or self.unit.port, wire, source)

    def findings(self):
        self.running.stop()
        return [finding["id"] for finding in of_kind(self.running.records, "finding")]

    def journal(self):
        self.running.stop()
        return self.records("export", self.session, "changes")


class Calls(CallBackTest):
    def test_a_poll_and_its_reply_pass_as_they_are_and_feed_the_site(self):
        reply = ack("GET_DATA", values(point(23.25))) + "\n"
        self.relay(lambda body: reply)
        self.log_in()
        for port in (self.unit.port, self.port):
            self.assertEqual(body_of(self.call(request(GET_DATA), port=port)), reply)
        self.assertEqual([seen["body"] for seen in self.unit.seen], [GET_DATA.encode()] * 2)
        self.assertIn(token(GET_DATA.encode()), self.unit.seen[0]["headers"]["Authorization"])
        self.assertEqual(self.unit.seen[0]["path"], "/any/path")
        self.assertEqual(len(self.sc.seen), 1)
        self.running.stop()
        self.assertIn("23.25", self.cli("export", self.session, "samples").stdout)

    def test_the_sc_may_call_by_https_on_a_port_of_its_own(self):
        port = self.spare_port()
        self.relay(lambda body: ack("GET_DATA"), lambda body: ack("LOGIN"), "--sc-call-port", port)
        self.log_in()
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
        with context.wrap_socket(socket.create_connection((RELAY, port), 20, (AT_SC, 0))) as caller:
            caller.sendall(request(GET_DATA))
            self.assertEqual(body_of(caller.makefile("rb").read().decode()), ack("GET_DATA"))

    def test_the_sc_may_call_before_it_answers_the_login(self):
        heard = []
        self.relay(lambda _: ack("GET_DATA"), lambda _: heard.append(self.call(request(GET_DATA))) or ack("LOGIN"))
        self.log_in()
        self.assertEqual(body_of(heard[0]), ack("GET_DATA"))

    def test_a_unit_that_only_reports_gets_the_scs_calls(self):
        self.relay(lambda _: ack("GET_DATA"), lambda _: ack("SEND_ALARM"))
        send(self.port, request(alarm()), AT_UNIT)
        self.assertEqual(body_of(self.call(request(GET_DATA))), ack("GET_DATA"))

    def test_a_call_that_breaks_off_is_not_passed(self):
        self.relay(lambda _: ack("SET_THRESHOLD"))
        self.log_in()
        self.assertEqual(self.call(request(SET_THRESHOLD)[:-20]), "")
        self.assertIn("broke off", self.running.wait_for("finding", id="relay.call-not-passed")["text"])
        self.assertEqual((self.unit.seen, self.journal()), ([], []))

    def call_by_https_until_the_certificate_changes(self, disk_full):
        self.relay(lambda _: ack("GET_DATA"), lambda _: ack("LOGIN"), "--call-back-scheme", "https")
        accept, context = self.unit.get_request, new_certificate(self.folder)

        def accept_tls():
            connection, address = accept()
            return context.wrap_socket(connection, server_side=True), address

        self.unit.get_request = accept_tls
        self.log_in()
        if disk_full:
            resource.prlimit(self.running.process.pid, resource.RLIMIT_FSIZE, (0, 0))
        self.assertEqual(body_of(self.call(request(GET_DATA))), ack("GET_DATA"))
        context = new_certificate(self.folder)
        self.assertEqual(self.call(request(GET_DATA)), "")
        self.assertEqual([seen["body"] for seen in self.unit.seen], [GET_DATA.encode()])

    def test_a_unit_on_https_is_called_so_and_pinned(self):
        self.call_by_https_until_the_certificate_changes(disk_full=False)
        self.assertLessEqual({"tls.pinned", "tls.changed"}, set(self.findings()))

    def test_it_is_called_though_the_pin_cannot_be_saved(self):
        self.call_by_https_until_the_certificate_changes(disk_full=True)
        self.assertLessEqual({"tls.pin-unsaved", "tls.changed"}, set(self.findings()))

    def test_only_the_sc_reaches_the_unit(self):
        self.relay(lambda body: ack("GET_DATA"))
        self.log_in()
        for port in (self.unit.port, self.port):
            self.assertNotIn("GET_DATA_ACK", self.call(request(GET_DATA), STRANGER, port))
        self.assertEqual(self.call(b"CONNECT %s HTTP/1.1\r\n\r\n" % self.sc.url[7:].encode()), "")
        self.assertEqual((self.unit.seen, len(self.sc.seen)), ([], 1))
        self.assertIn("relay.not-the-sc", self.findings())

    def test_calls_go_one_at_a_time_and_ahead_of_our_polls(self):
        polled, release = threading.Event(), threading.Event()

        def answer(body):
            polled.set()
            release.wait(20)
            return ack("GET_DATA", values(point(1)))

        self.relay(answer, lambda body: ack("LOGIN"), "--user", USER, password=True)
        self.log_in()
        self.assertTrue(polled.wait(20))
        callers = [socket.create_connection((RELAY, self.unit.port), 20, (AT_SC, 0)) for _ in range(3)]
        for caller in callers:
            self.enterContext(caller).sendall(request(GET_DATA))
        for _ in range(2):  # Once the relay has turned these away, it has read those before them.
            self.call(request(GET_DATA), STRANGER)
        release.set()
        with ThreadPoolExecutor() as pool:
            self.assertTrue(all(b"GET_DATA_ACK" in got for got in pool.map(lambda c: c.makefile("rb").read(), callers)))
        seen = self.unit.seen[:4]
        self.assertEqual([each["body"] == GET_DATA.encode() for each in seen], [False, True, True, True])
        self.assertTrue(all(one["ended"] <= other["began"] for one, other in zip(seen, seen[1:])))

    def test_the_units_wsdl_names_the_relay(self):
        wsdl = '<definitions><service><port><soap:address location="http://%s/services/FSUService"/></port></service>'
        self.relay(lambda body: wsdl % "10.9.9.9:8080")
        self.log_in()
        reply = self.call(b"GET /services/FSUService?wsdl HTTP/1.0\r\n\r\n")
        self.assertEqual(body_of(reply), wsdl % f"{RELAY}:{self.unit.port}")

    def test_a_port_that_is_taken_is_said_and_reports_still_pass(self):
        self.relay(lambda body: None)
        with socket.create_server((RELAY, self.unit.port)):
            self.assertEqual(body_of(self.log_in()), ack("LOGIN"))
        self.assertIn("relay.no-call-back-port", self.findings())

    def test_a_login_that_gives_the_sc_another_way_to_the_unit_is_said(self):
        self.relay(lambda body: None)
        self.log_in()
        self.assertIn("192.0.2.9", self.running.wait_for("finding", id="relay.login-names-unit")["text"])

    def test_that_is_not_said_of_an_sc_that_calls_through_us(self):
        self.relay(lambda _: ack("GET_DATA"), lambda _: self.call(request(GET_DATA)) and ack("LOGIN"))
        self.assertEqual(body_of(self.log_in()), ack("LOGIN"))
        self.assertNotIn("relay.login-names-unit", self.findings())


class Writes(CallBackTest):
    def written(self, reply, xml=SET_THRESHOLD):
        self.relay(lambda body: reply)
        self.log_in()
        self.got = self.call(request(xml))
        self.assertEqual([seen["body"] for seen in self.unit.seen], [xml.encode()])
        self.assertIn("relay.sc-write", self.findings())
        return self.journal()

    def test_a_write_passes_the_lock_and_is_journalled_as_the_scs(self):
        change = self.written(ack("SET_THRESHOLD"))[0]
        self.assertEqual((change["subject"], change["new"], change["state"]), ("threshold", 38, "accepted"))
        self.assertEqual([note["id"] for note in change["notes"]], ["change.by-sc"])

    def test_it_is_never_undone(self):
        self.written(ack("SET_THRESHOLD"))
        unit = self.mock()
        self.assertIn("no such plan", self.cli("revert", self.session, *self.naming(unit), "--write", code=2).stderr)
        self.assertEqual(unit.writes(), [])

    def test_a_new_password_is_not_stored_and_signs_our_later_polls(self):
        secret, signed = "n3w-Secret-77", threading.Event()

        def answer(body):
            if token(body.encode(), secret) in self.unit.seen[-1]["headers"]["Authorization"]:
                signed.set()
            return ack("SET_LOGININFO") if "SET_LOGININFO" in body else ack("GET_DATA", values(point(1)))

        self.relay(answer, lambda body: ack("LOGIN"), "--user", USER, "--poll", 0.2, password=True)
        self.log_in()
        self.call(request(message("SET_LOGININFO", f"<UserName>{USER}</UserName><PassWord>{secret}</PassWord>")))
        self.assertTrue(signed.wait(20))
        self.assertEqual([change["subject"] for change in self.journal()], ["login"])
        self.assertNotIn(secret, str(self.journal() + self.running.records))
        self.assertNotIn(secret.encode(), Path(self.session).read_bytes())

    def test_a_refusal_is_journalled(self):
        self.assertEqual(self.written(ack("SET_THRESHOLD", result=0))[0]["state"], "refused")

    def test_a_unit_that_hangs_up_gets_it_once_and_the_sc_gets_nothing(self):
        self.assertEqual(self.written(None)[0]["state"], "unknown")
        self.assertEqual(self.got, "")

    def test_what_we_cannot_read_passes_and_counts_as_a_write(self):
        self.assertEqual(self.written("done", message("SET_VENDOR_MODE", "<Mode>2</Mode>"))[0]["subject"], "raw")
        self.assertEqual(body_of(self.got), "done")


def tower(name, code, info):
    parts = ("invokeResponse", "invokeReturn") if code % 2 == 0 else ()
    return envelope(numbered(name, code, info), "http://SCService.chinatowercom.com", *parts)


def unicom(name, code, info):
    return tower(name, code, info).replace("chinatowercom", "chinaunicom")


class Steering(CallBackTest):
    COLLECTOR = "198.51.100.200"
    LOGIN_ACK = tower("LOGIN_ACK", 102, f"<SCIP>{COLLECTOR}</SCIP><RightLevel>2</RightLevel>")
    SET_IP = unicom("SET_IP", 105, f"<SUId>{UNIT}</SUId><SURId>1</SURId><SCIP>{COLLECTOR}</SCIP>")

    def tower_login(self, *arguments, answer=LOGIN_ACK):
        self.relay(lambda body: None, lambda body: answer, *arguments)
        ids = f"<FsuId>{UNIT}</FsuId><FsuCode>{UNIT}</FsuCode>"
        return self.log_in(post(tower("LOGIN", 101, "<UserName/><PaSCword/>" + ids), "/services/SCService"))

    def set_ip(self, *arguments, result=1):
        ids = f"<SUId>{UNIT}</SUId><SURId>1</SURId>"
        self.relay(
            lambda body: unicom("SET_IP_ACK", 106, f"{ids}<Result>{result}</Result>"),
            lambda body: unicom("LOGIN_ACK", 102, "<RightLevel>2</RightLevel>"),
            *arguments,
        )
        self.log_in(post(unicom("LOGIN", 101, "<UserName/><PassWord/>" + ids), "/services/SCService"))
        self.call(post(self.SET_IP, "/services/SUService"))
        return self.unit.seen[0]["body"].decode()

    def test_scip_passes_as_it_is_and_is_said(self):
        self.assertEqual(body_of(self.tower_login()), self.LOGIN_ACK)
        self.assertIn("relay.steered-past", self.findings())

    def test_a_scip_that_names_us_steers_nothing(self):
        self.tower_login(answer=self.LOGIN_ACK.replace(self.COLLECTOR, RELAY))
        self.assertNotIn("relay.steered-past", self.findings())

    def test_scip_is_rewritten_by_choice_and_handed_back(self):
        reply = self.tower_login("--rewrite-steering")
        self.assertEqual(body_of(reply), self.LOGIN_ACK.replace(self.COLLECTOR, RELAY))
        self.assertIn(f"Content-Length: {len(body_of(reply))}\r\n", reply)
        self.assertNotIn("relay.steered-past", self.findings())
        self.assertIn(self.COLLECTOR, self.running.stderr + str(of_kind(self.running.records, "hand-back")))

    def test_set_ip_passes_as_it_is_and_is_said(self):
        self.assertEqual(self.set_ip(), self.SET_IP)
        self.assertIn("relay.steered-past", self.findings())

    def test_a_set_ip_that_the_unit_refuses_steers_nothing(self):
        self.set_ip(result=0)
        self.assertNotIn("relay.steered-past", self.findings())

    def test_set_ip_is_rewritten_by_choice(self):
        self.assertEqual(self.set_ip("--rewrite-steering"), self.SET_IP.replace(self.COLLECTOR, RELAY))
        self.assertIn("relay.rewritten", [note["id"] for note in self.journal()[0]["notes"]])
