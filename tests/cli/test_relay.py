import gzip
import json
import socket
import ssl
import subprocess
import threading

from support.fleet import Fleet
from support.harness import CLI, PASSWORD, UNIT, ack, alarm, login, message, of_kind, request, send
from support.real_sc import RelayTest, accept, exchange, new_certificate, read_message, reply
from support.soap_units import envelope, numbered


def post(body, headers="", target="/any/path", version="1.0"):
    return f"POST {target} HTTP/{version}\r\n{headers}Content-Length: {len(body)}\r\n\r\n".encode() + body


def in_chunks(body):
    return b"".join(b"%x\r\n%s\r\n" % (len(piece), piece) for piece in (body[:9], body[9:], b""))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as holder:
        return holder.getsockname()[1]


def finding_ids(relay):
    return {finding["id"] for finding in of_kind(relay.records, "finding")}


class Forwarding(RelayTest):
    def test_bodies_and_tokens_pass_unchanged_and_nothing_is_polled_without_a_password(self):
        relay = self.relay("--poll", 0.05)
        answer = reply(ack("SEND_ALARM") + " \n", headers='authorization:  appid="x",token="AB"\r\nSet-Cookie: a=b\r\n')
        self.sc.answer = lambda *_: answer
        wire = request(alarm())
        self.assertEqual(exchange(relay.port, wire), answer)
        head, body = self.sc.seen[-1]
        ours = (b"Host: " + self.sc.authority.encode(), b"Via: ")
        kept = b"".join(line for line in head.splitlines(True) if not line.startswith(ours))
        self.assertEqual(kept + b"\r\n" + body, wire)
        relay.wait_for("alarm", text="水浸", sc="accepted")
        self.assertEqual(relay.stop(), 0)
        self.assertEqual((len(self.sc.seen), self.unit.seen), (2, []))
        self.assertEqual([state["state"] for state in of_kind(relay.records, "sc")], ["answering"])

    def test_chunked_compressed_and_expecting_requests_share_a_connection(self):
        relay = self.relay()
        packed = in_chunks(gzip.compress(alarm().encode()))
        framing = b"Transfer-Encoding: chunked\r\nContent-Encoding: gzip\r\n"
        answer = (b"HTTP/1.1 200 OK\r\n" + framing, in_chunks(gzip.compress(ack("SEND_ALARM").encode())))
        self.sc.answer = lambda *_: b"HTTP/1.1 100 Continue\r\n\r\n" + b"\r\n".join(answer)
        with socket.create_connection(("127.0.0.1", relay.port), 20) as connection:
            stream = connection.makefile("rb")
            for _ in range(3):
                connection.sendall(b"POST / HTTP/1.1\r\nExpect: 100-continue\r\n" + framing + b"\r\n")
                self.assertIn(b" 100 ", read_message(stream)[0])
                connection.sendall(packed)
                self.assertEqual(read_message(stream), answer)
        self.assertEqual([body for _, body in self.sc.seen[1:]], [packed] * 3)
        relay.wait_for("alarm", sc="accepted")

    def test_what_cannot_be_decoded_passes_both_ways(self):
        relay = self.relay()
        for body, answer in [
            (bytes(range(256)) * 4000, reply(b"\xff\x00" * 500_000)),
            (alarm().encode()[:-30], reply("no", "500 Oops")),
            (alarm().encode("gbk"), b"HTTP/1.0 200 OK\n\nuntil the close"),
            (b"<a/>", ack("SEND_ALARM").encode() * 1000),
        ]:
            self.sc.answer = lambda *_: answer
            self.assertEqual(exchange(relay.port, post(body)), answer)
            self.assertEqual(self.sc.seen[-1][1], body)

    def test_a_wsdl_names_the_relay(self):
        relay = self.relay(url=self.sc.url + "/real/Service", logs_in=False)
        wsdl = (
            '<definitions xmlns:s="http://sc.invalid/ns"><import location="{0}/real/Service?xsd=1"/>'
            '<import schemaLocation="http://schemas.invalid/x"/><s:address location="{0}/real/Service"/></definitions>'
        )
        packed = gzip.compress(wsdl.format("https://sc.invalid:9").encode())
        self.sc.answer = lambda *_: reply(packed, headers="Content-Encoding: gzip\r\n")
        answer = exchange(relay.port, b"GET /services/LSCService?wsdl HTTP/1.0\r\n\r\n")
        self.assertEqual(answer, reply(wsdl.format(f"http://127.0.0.1:{relay.port}")))
        self.assertTrue(self.sc.seen[0][0].startswith(b"GET /real/Service?wsdl "))

    def test_a_password_checks_tokens_and_polls_but_refuses_nothing(self):
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        relay = self.relay()
        relay.wait_for("sample", value=21.5)
        for serial, (password, finding) in enumerate([("other", "token.mismatch"), (None, "token.absent")]):
            self.assertEqual(exchange(relay.port, request(alarm(serial), password)), reply(ack("SEND_ALARM")))
            relay.wait_for("finding", id=finding)
        self.assertEqual(self.unit.writes(), [])


class Dialects(RelayTest):
    def test_a_unit_of_each_dialect_logs_in_and_is_polled(self):
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        sc = self.start("simulate-sc", "--port", 0).wait_for("listening")
        for dialect in "cmcc-4.5", "cmcc-4.0", "unicom", "tower":
            with self.subTest(dialect):
                self.session += "x"
                self.unit.port = free_port()
                relay = self.relay(url=f"http://127.0.0.1:{sc['port']}", logs_in=False)
                to = f"http://127.0.0.1:{relay.port}"
                unit = self.start("simulate", "--port", self.unit.port, "--dialect", dialect, "--sc", to)
                relay.wait_for("login", dialect=dialect, accepted=True)
                relay.wait_for("sample")
                unit.stop()
                self.assertEqual(relay.stop(), 0)

    def test_a_unit_of_each_dialect_is_heard_without_a_login(self):
        for dialect, space in ("cmcc-4.0", "chinamobile"), ("unicom", "chinaunicom"), ("tower", "chinatowercom"):
            with self.subTest(dialect):
                unit = Fleet(units=1, dialects=[dialect]).units[0]
                unit.alarm(100, 1)
                _, name, code, info, result, *_ = unit.calls[-1]
                space = f"http://SCService.{space}.com"
                report, answer = message(name, info), message(name + "_ACK", result)
                if not unit.mobile:
                    report, answer = numbered(name, code, info), numbered(name + "_ACK", code + 1, result)
                report, answer = envelope(report, space), envelope(answer, space, "invokeResponse", "invokeReturn")
                self.session += "x"
                self.sc.answer = lambda *_: reply(answer)
                relay = self.relay(logs_in=False)
                self.assertEqual(exchange(relay.port, post(report.encode())), reply(answer))
                self.assertEqual(self.sc.seen[-1][1], report.encode())
                relay.wait_for("alarm", sc="accepted")
                relay.stop()

    def test_a_saved_profile_names_the_sc(self):
        (self.folder / "data").mkdir()
        profile = {"name": "site", "mode": "relay", "scUrl": self.sc.url}
        (self.folder / "data/profiles.json").write_text(json.dumps({"version": 1, "profiles": [profile]}))
        arguments = self.relaying()
        arguments[1:3] = "--profile", "site"
        port = self.start(*arguments).wait_for("listening")["port"]
        self.assertEqual(exchange(port, request(login())), reply(ack("LOGIN")))


class Answers(RelayTest):
    def test_the_unit_gets_what_the_sc_gave_and_no_more(self):
        relay = self.relay("--timeout", 0.5)
        released = threading.Event()
        self.addCleanup(released.set)
        cases = [
            (reply(ack("SEND_ALARM", result=0)), "refused"),
            (reply("busy", "503 Busy"), "refused"),
            (b"", "unanswered"),
            (reply(message("SEND_ALARM_ACK", "")), "unanswered"),
            (reply(ack("SEND_ALARM", result="")), "unanswered"),
            (reply(ack("SEND_ALARM")[:-30]), "unanswered"),
            (reply(ack("LOGIN")), "unanswered"),
            (reply("<html>Sign in to this network</html>"), "unanswered"),
            (reply(ack("SEND_ALARM"))[:-60], "unanswered"),
            (b"HTTP/1.0 200 OK\r\n\r\n", "unanswered"),
            (None, "unanswered"),
        ]
        for serial, (answer, receipt) in enumerate(cases):
            self.sc.answer = lambda *_: released.wait() if answer is None else answer
            self.assertEqual(exchange(relay.port, request(alarm(serial))), answer or b"")
            self.assertEqual(relay.wait_for("alarm")["sc"], receipt)
        self.assertEqual(len(self.sc.seen), 1 + len(cases))
        relay.stop()
        self.assertLessEqual({"sc-link.closed", "sc-link.timeout", "relay.answer-cut-short"}, finding_ids(relay))

    def test_an_sc_that_has_gone_is_said_to_be_unreachable(self):
        relay = self.relay()
        self.sc.shutdown()
        self.sc.server_close()
        self.assertEqual(exchange(relay.port, request(alarm())), b"")
        self.assertIn("nothing listens", relay.wait_for("sc", state="not-answering")["cause"])
        relay.stop()
        self.assertEqual([each["sc"] for each in of_kind(relay.records, "alarm")], ["unanswered"])

    def test_a_request_that_the_unit_cut_short_is_not_the_scs_fault(self):
        relay = self.relay()
        self.assertNotIn("_ACK", send(relay.port, request(alarm())[:-20]))
        relay.wait_for("finding", id="http.truncated")
        self.assertEqual(len(self.sc.seen), 1)

    def test_a_silent_sc_holds_only_so_many_requests(self):
        relay = self.relay(logs_in=False)
        released, arrived = threading.Event(), threading.Semaphore(0)
        self.addCleanup(released.set)
        self.sc.answer = lambda *_: (arrived.release(), released.wait())
        for _ in range(128):
            with socket.create_connection(("127.0.0.1", relay.port), 20, ("127.0.0.2", 0)) as connection:
                connection.sendall(request(alarm(unit="")))
                self.assertTrue(arrived.acquire(timeout=20))
        self.assertIn(" 503 ", send(relay.port, request(alarm())))
        self.assertEqual(len(self.sc.seen), 128)

    def test_a_login_is_judged_by_the_sc(self):
        relay = self.relay(logs_in=False)
        self.sc.answer = lambda *_: reply(ack("LOGIN", "<FailureCause>who?</FailureCause>", 0))
        self.assertIn(b"who?", exchange(relay.port, request(login())))
        relay.wait_for("login", accepted=False, cause="who?")
        self.sc.answer = lambda *_: reply(ack("LOGIN", result=""))
        exchange(relay.port, request(login()))
        relay.wait_for("login", accepted=False, cause="we found no result in the real SC's answer")

    def test_a_redirection_is_passed_back_and_not_followed(self):
        relay, other = self.relay(), self.real_sc()
        answer = reply("", "307 Temporary Redirect", f"Location: {other.url}/\r\n")
        self.sc.answer = lambda *_: answer
        self.assertEqual(exchange(relay.port, request(alarm())), answer)
        relay.wait_for("finding", id="relay.redirected")
        self.assertEqual(other.seen, [])


class Callers(RelayTest):
    def test_no_request_reaches_any_host_but_the_sc(self):
        relay, other = self.relay(), self.real_sc()
        exchange(relay.port, post(alarm().encode(), f"Host: {other.authority}\r\n", other.url + "/p?q"))
        self.assertRegex(self.sc.seen[-1][0].decode(), rf"^POST /p\?q HTTP/1.0\r\nHost: {self.sc.authority}\r\n")
        self.assertIn(b" 405 ", exchange(relay.port, f"CONNECT {other.authority} HTTP/1.1\r\n\r\n".encode()))
        self.assertEqual((len(self.sc.seen), other.seen), (2, []))

    def test_only_the_unit_is_relayed(self):
        relay = self.relay()
        for xml, source in [
            (login(unit="2"), "127.0.0.1"),
            (alarm(unit="2"), "127.0.0.1"),
            (alarm(), "127.0.0.2"),
            ("anything", "127.0.0.2"),
        ]:
            self.assertIn(b" 403 ", exchange(relay.port, request(xml), source))
        self.assertEqual(len(self.sc.seen), 1)

    def test_the_unit_moves_only_once_the_sc_accepts_its_login(self):
        relay = self.relay()
        for result, old, new in (0, b" 200 ", b" 403 "), (1, b" 403 ", b" 200 "):
            self.sc.answer = lambda *_: reply(ack("LOGIN", result=result))
            self.assertIn(b"LOGIN_ACK", exchange(relay.port, request(login()), "127.0.0.2"))
            self.sc.answer = accept
            self.assertIn(old, exchange(relay.port, request(alarm())))
            self.assertIn(new, exchange(relay.port, request(alarm()), "127.0.0.2"))

    def test_a_unit_that_never_logs_in_is_known_by_its_first_report(self):
        for naming in [], ["--id", UNIT], ["--fsu", self.unit.url]:
            self.session += "x"
            relay = self.relay(*naming, logs_in=False)
            self.assertEqual(exchange(relay.port, request(alarm())), reply(ack("SEND_ALARM")))
            relay.wait_for("alarm", sc="accepted")
            self.assertIn(b" 403 ", exchange(relay.port, request(alarm(2)), "127.0.0.2"))
            self.assertIn(b" 403 ", exchange(relay.port, request(alarm(3, unit="2"))))
            relay.stop()
            self.assertEqual([each["sc"] for each in self.records("export", self.session, "alarms")], ["accepted"])

    def test_a_first_report_that_names_no_unit_passes_and_counts_with_an_id(self):
        for naming, kind, keys in ([], "finding", {"id": "relay.before-login"}), (["--id", UNIT], "alarm", {}):
            relay = self.relay(*naming, logs_in=False)
            self.assertEqual(exchange(relay.port, request(alarm(unit=""))), reply(ack("SEND_ALARM")))
            relay.wait_for(kind, **keys)
            relay.stop()

    def test_before_the_unit_is_known_only_what_a_unit_might_send_passes(self):
        relay = self.relay(logs_in=False)
        for wire in b"GET /admin HTTP/1.0\r\n\r\n", post(b"a=b"), request(message("GET_DATA", "")):
            self.assertIn(b" 403 ", exchange(relay.port, wire, "127.0.0.2"))
        relay.wait_for("finding", id="relay.unknown-caller")
        self.assertEqual(self.sc.seen, [])
        unreadable = post(b"\xff\x00", target="/services/LSCService")
        self.assertEqual(exchange(relay.port, unreadable, "127.0.0.2"), reply("noted"))
        self.assertIn(b" 403 ", exchange(relay.port, unreadable, "127.0.0.3"))
        self.assertIn(b"LOGIN_ACK", exchange(relay.port, request(login()), "127.0.0.3"))

    def test_with_the_units_address_all_of_its_requests_pass_and_no_others(self):
        relay = self.relay("--fsu", self.unit.url, logs_in=False)
        self.assertIn(b" 403 ", exchange(relay.port, request(alarm()), "127.0.0.2"))
        self.assertEqual(exchange(relay.port, post(b"a=b")), reply("noted"))

    def test_relaying_to_ourselves_is_refused(self):
        port = free_port()
        for host in "127.0.0.1", "localhost", "[::ffff:127.0.0.1]":
            refused = self.cli(*self.relaying(f"http://{host}:{port}", port), "--for", 1, code=2)
            self.assertIn("this relay itself", refused.stderr)

    def test_a_circle_of_two_relays_is_broken(self):
        port = free_port()
        second = self.relay(url=f"http://127.0.0.1:{port}", logs_in=False)
        self.session += "2"
        first = self.relay(url=f"http://127.0.0.1:{second.port}", port=port, logs_in=False)
        self.assertEqual(exchange(first.port, request(login())), b"")
        first.wait_for("finding", id="relay.loop")


class Certificates(RelayTest):
    def test_another_certificate_gets_nothing_until_it_is_trusted(self):
        self.sc = self.real_sc(tls=new_certificate(self.folder))
        self.relay().stop()
        self.sc.tls = new_certificate(self.folder)
        relay = self.relay(logs_in=False)
        self.assertEqual(exchange(relay.port, request(login())), b"")
        relay.wait_for("finding", id="tls.sc-changed")
        relay.stop()
        self.assertEqual(len(self.sc.seen), 1)
        self.relay("--sc-replaced")

    def test_a_unit_may_use_https_to_an_sc_that_does_not(self):
        relay = self.relay()
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
        with context.wrap_socket(socket.create_connection(("127.0.0.1", relay.port), 20)) as connection:
            connection.sendall(request(alarm()))
            self.assertEqual(read_message(connection.makefile("rb"))[1].decode(), ack("SEND_ALARM"))


class OurOwnTroubles(RelayTest):
    def unread(self, *before):
        process = subprocess.Popen(
            [*before, CLI, *map(str, self.relaying()), "--id", UNIT],
            env=self.env,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
        )
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process, int(process.stdout.readline().split()[-1].rstrip(b"."))

    def pass_alarms(self, port):
        for serial in range(300):
            wire = request(alarm(serial, text=f"{serial} " * 200))
            self.assertEqual(exchange(port, wire), reply(ack("SEND_ALARM")))
        self.assertEqual(len(self.sc.seen), 300)

    def test_output_that_nobody_reads_holds_nothing_up_and_is_not_lost(self):
        process, port = self.unread()
        self.pass_alarms(port)
        process.terminate()
        self.assertEqual(process.communicate(timeout=30)[0].count(b"Alarm begins"), 300)

    def test_closed_output_stops_nothing(self):
        process, port = self.unread()
        process.stdout.close()
        self.pass_alarms(port)
        process.terminate()
        self.assertIn(b"Relaying goes on", process.stderr.read())
        self.assertEqual(process.wait(30), 1)

    def test_a_full_disk_stops_nothing(self):
        process, port = self.unread("prlimit", "--fsize=400000")
        self.pass_alarms(port)
        process.terminate()
        self.assertIn(b"could not be saved", process.communicate(timeout=30)[1])
