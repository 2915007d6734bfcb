import socket
from pathlib import Path
from xml.sax.saxutils import escape

from support.caps import cap_growth
from support.harness import (
    DEVICE,
    PASSWORD,
    UNIT,
    CliTest,
    ack,
    alarm,
    login,
    message,
    of_kind,
    point,
    request,
    result_of,
    send,
    token,
    values,
)


def soap(xml):
    return (
        '<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body><invoke xmlns='
        f'"http://LSCService.chinamobile.com"><xmlData>{escape(xml)}</xmlData></invoke></e:Body></e:Envelope>'
    )


class Listen(CliTest):
    def test_a_unit_logs_in_reports_and_is_polled_with_reads_only(self):
        unit = self.mock()
        sc = self.listen("--poll", 0.1, unit=unit)
        reply = send(sc.port, request(login(algorithm=2)))
        self.assertEqual(result_of(reply), (1, "NULL"))
        self.assertIn(token(reply.split("\r\n\r\n")[1].encode()), reply)
        sc.wait_for("login", unit=UNIT, dialect="cmcc-4.5", accepted=True)
        sc.wait_for("sample", device=DEVICE, signal="017301", number="000", type="AI", value=21.5, status="normal")
        for report in alarm(), alarm(), alarm(flag="END"), message("SEND_ALARM", f"<FSUID>{UNIT}</FSUID>"):
            self.assertEqual(result_of(send(sc.port, request(report)))[0], 1)
        self.assertEqual(sc.stop(), 0)
        self.assertEqual(
            [(a["flag"], a["text"], a["level"]) for a in of_kind(sc.records, "alarm")],
            [("begin", "水浸", 1), ("end", "水浸", 1)],
        )
        self.assertRegex(sc.stderr, "(?s)back to the real SC.*水浸")
        for seen in unit.seen:
            self.assertTrue(seen["name"].startswith("GET_"))
            self.assertEqual((seen["path"], seen["headers"]["Connection"]), ("/v1/services/newFSUService", "close"))
            self.assertIn(token(seen["body"]), seen["headers"]["Authorization"])

    def test_the_hex_token_is_answered_in_kind(self):
        unit = self.mock()
        sc = self.listen(unit=unit)
        send(sc.port, request(login(), form="hex"))
        sc.wait_for("sample")
        self.assertRegex(
            unit.seen[0]["headers"]["Authorization"],
            f'appid="{UNIT}",token="{token(unit.seen[0]["body"], form="hex")}",.*tm="\\d+"',
        )

    def test_wrong_credentials_are_refused_with_their_cause_and_nothing_is_signed(self):
        unit = self.mock()
        sc = self.listen(unit=unit)
        for wire, cause, finding in [
            (request(login(password="x"), "x"), "wrong password", "login.wrong-password"),
            (request(login(), "x"), "wrong token", "token.wrong"),
            (request(login(), None), "no token", "token.missing"),
            (request(login(user="x"), "x"), "wrong user name", "login.wrong-user"),
        ]:
            reply = send(sc.port, wire)
            self.assertEqual(result_of(reply), (0, cause))
            self.assertNotIn("Authorization", reply)
            sc.wait_for("finding", id=finding, severity="error")
        self.assertEqual(unit.seen, [])

    def test_reports_count_only_from_the_unit_that_logged_in_and_from_its_address(self):
        sc = self.listen()
        self.assertEqual(result_of(send(sc.port, request(alarm())))[0], 4)
        self.assertIn("&lt;Result&gt;0", send(sc.port, request(soap(alarm()), None)))
        send(sc.port, request(login()))
        self.assertEqual(result_of(send(sc.port, request(alarm()), source="127.0.0.2"))[0], 4)
        self.assertEqual(result_of(send(sc.port, request(alarm(), "x"))), (0, "wrong token"))
        self.assertIn("no token", send(sc.port, request(soap(alarm()), None)))
        self.assertEqual(result_of(send(sc.port, request(login(unit="2"))))[0], 0)
        sc.wait_for("finding", id="login.second-unit")
        self.assertEqual(result_of(send(sc.port, request(alarm(unit="2"))))[0], 4)
        sc.stop()
        self.assertEqual(self.records("export", self.session, "alarms"), [])
        reports = [m for m in self.records("export", self.session, "messages") if m["type"] == "SEND_ALARM"]
        self.assertEqual([m["unregistered"] for m in reports], [True] * 6)

    def test_a_unit_that_the_profile_names_needs_no_login(self):
        sc = self.listen("--id", UNIT, "--fsu", self.mock().url, "--dialect", "cmcc-4.5")
        sc.wait_for("sample")
        self.assertEqual(result_of(send(sc.port, request(alarm()), source="127.0.0.2"))[0], 4)
        self.assertEqual(result_of(send(sc.port, request(alarm())))[0], 1)

    def test_accepting_any_credentials_says_that_there_is_no_key(self):
        unit = self.mock()
        sc = self.listen("--accept-any", unit=unit)
        self.assertEqual(result_of(send(sc.port, request(login(password="x"), "x")))[0], 1)
        sc.wait_for("finding", id="token.no-key")
        sc.wait_for("sample")
        self.assertIsNone(unit.seen[0]["headers"]["Authorization"])

    def test_ipv6(self):
        try:
            unit = self.mock(host="::1")
        except OSError:
            self.skipTest("this machine has no IPv6 loopback")
        sc = self.listen(unit=unit, bind="::1")
        send(sc.port, request(login()), "::1", "::1")
        sc.wait_for("link", state="online", url=f"http://[::1]:{unit.port}/v1/services/newFSUService")

    def test_setting_the_clock_after_login_needs_write(self):
        self.assertIn("--write", self.cli("listen", "--port", 0, "--bind", "127.0.0.1", "--sync", code=2).stderr)
        unit = self.mock({"TIME_CHECK": ack("TIME_CHECK"), "GET_DATA": ack("GET_DATA", values(point(1)))})
        sc = self.listen("--sync", "--write", unit=unit)
        send(sc.port, request(login()))
        while sc.wait_for("finding", id="message.not-supported")["text"].count("UPDATE_FSUINFO_INTERVAL") == 0:
            pass
        self.assertEqual(unit.writes(), ["TIME_CHECK", "UPDATE_FSUINFO_INTERVAL"])

    def test_bad_requests_and_idle_connections_do_not_stop_a_login(self):
        sc = self.listen()
        cap_growth(sc.process, 250)
        idle = [self.enterContext(socket.create_connection(("127.0.0.1", sc.port))) for _ in range(200)]
        huge = b"POST / HTTP/1.1\r\nContent-Length: 17000000\r\n\r\n"
        for wire, status in [
            (huge, 413),
            (huge + b"x" * 17_000_000, 413),
            (request("<a>" * 99999), 400),
            (b"GET / HTTP/1.1\r\nA: " + b"a" * 99999, 431),
            (request("<Request>"), 400),
            (request(message("GET_DATA", "")), 400),
            (b"GET / HTTP/1.0\r\n\r\n", 405),
        ]:
            self.assertTrue(send(sc.port, wire).startswith(f"HTTP/1.1 {status} "), wire[:60])
        self.assertEqual(idle[0].recv(1), b"")
        idle[-64].sendall(request(login()))
        self.assertIn(b"200 OK", idle[-64].recv(99))

    def test_the_wsdl_holds_the_callers_host_as_text(self):
        reply = send(self.listen().port, b'GET /services/LSCService?WSDL HTTP/1.0\r\nHost: sc"<x>:81\r\n\r\n')
        self.assertIn('location="http://sc&quot;&lt;x&gt;:81/services/LSCService"', reply)

    def test_a_port_in_use_is_named_and_leaves_no_session(self):
        port = self.mock().port
        run = self.cli("listen", "--port", port, "--bind", "127.0.0.1", "--session", self.session, code=2)
        self.assertIn(f"port {port}: another program", run.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_no_secret_is_stored(self):
        plain = f"<UserName>u</UserName><PassWord>{escape(PASSWORD)}</PassWord><SiteName>s</SiteName>"
        sc = self.listen(
            unit=self.mock({"GET_DATA": ack("GET_DATA", result=2), "GET_LOGININFO": ack("GET_LOGININFO", plain)})
        )
        wire = request(login())
        send(sc.port, wire)
        sc.wait_for("finding", id="secret.plain")
        sc.stop()
        messages = self.records("export", self.session, "messages")
        digest = login().split("PassWord>")[1][:-2]
        masked = wire.replace(digest.encode(), b"*" * 64).replace(token(login().encode()).encode(), b"*" * 64)
        self.assertEqual(bytes.fromhex(messages[0]["raw"]), masked)
        self.assertEqual((messages[0]["credentials"], messages[0]["findings"]), ("verified", []))
        everything = b"".join(bytes.fromhex(m["raw"]) for m in messages) + Path(self.session).read_bytes()
        self.assertNotRegex(everything, b'k3y|token="[0-9A-F]|' + digest.encode())
