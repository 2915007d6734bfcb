"""A sender drops what we acknowledge, so that is in a session even when none was asked for."""

import json
import subprocess

from support import centres as c
from support.frames import line, temperature
from support.harness import CLI, PASSWORD, UNIT, USER, alarm, request, result_of, send
from support.links import LinkTest


class WithNoSession(LinkTest):
    def launch(self, *arguments):
        self.process = subprocess.Popen(
            [CLI, *map(str, arguments), "--json"], env=self.env, stdout=subprocess.PIPE, stderr=subprocess.PIPE
        )
        for step in self.process.stdout.close, self.process.stderr.close, self.process.wait, self.process.kill:
            self.addCleanup(step)

    def listening(self, command, *arguments):
        self.launch(command, "--port", 0, "--bind", "127.0.0.1", *arguments)
        return next(r for r in map(json.loads, self.process.stdout) if r["record"] == "listening")["port"]

    def kept(self, kind):
        """What the session has, although the command had no time to close it."""
        self.process.kill()
        self.process.wait()
        (session,) = (self.folder / "data/sessions").glob("*.fsus")
        self.assertIn(str(session), self.process.stderr.read().decode())
        return self.records("export", session, kind)

    def as_sc(self, command):
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        return self.listening(command, "--fsu", self.mock().url, "--id", UNIT, "--user", USER)

    def assert_keeps_an_alarm(self, command):
        self.assertEqual(result_of(send(self.as_sc(command), request(alarm(41, text="烟感")))), (1, "NULL"))
        self.assertEqual([each["text"] for each in self.kept("alarms")], ["烟感"])

    def test_listen(self):
        self.assert_keeps_an_alarm("listen")

    def test_check(self):
        self.assert_keeps_an_alarm("check")

    def test_walk(self):
        self.assert_keeps_an_alarm("walk")

    def test_diagnose_acknowledges_nothing(self):
        self.assertRegex(send(self.as_sc("diagnose"), request(alarm())), r"^HTTP/1.1 503 (?!(?s:.*)SEND_ALARM_ACK)")

    def test_line_master(self):
        device = self.datagrams(self.listening("line-master"))
        self.process.stdout.close()
        device.sendall(temperature(31))
        self.assertEqual(self.line_frame_from(device), line(2, 6, b"\xff"))
        self.assertEqual([each["value"] for each in self.kept("samples")], [31])

    def test_upper_sc(self):
        def accept(end, asked):
            end.answer(asked, c.longs(2))
            end.send(503, c.alarms(c.alarm()), 9)

        peer = c.MockLower({101: accept})
        self.addCleanup(peer.close)
        command = ["upper-sc", "--server", f"127.0.0.1:{peer.port}", "--user", USER]
        self.cli(*command, "--no-ack", "--for", 1)
        self.assertFalse((self.folder / "data/sessions").exists())
        self.launch(*command)
        peer.wait_for(504)
        self.assertEqual([each["text"] for each in self.kept("alarms")], ["交流停电"])
