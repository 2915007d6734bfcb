"""Stopping a relay cuts the site off, so it warns, stays awake, and goes on until the unit is seen to have left."""

import contextlib
import os
import signal
import sqlite3
import subprocess

from support.file_servers import free_port, until
from support.harness import CLI, PASSWORD, USER, ack, alarm, message, of_kind, point, request, send, values
from support.logind import Logind, start_bus
from support.relayed import RealSc, RelayTest
from support.side_by_side import side_by_side
from support.soap_units import SoapTest, envelope, numbered

load_tests = side_by_side
CUT_OFF = "the site is now cut off"


class Leaving(RelayTest):
    def setUp(self):
        super().setUp()
        self.sc = self.serve(RealSc(host="127.0.0.2"))
        self.unit = self.mock({"GET_FSUINFO": ack("GET_FSUINFO")})

    def relaying(self, *arguments):
        relay = self.relay(self.sc.url, "--heartbeat", 1, *arguments, unit=self.unit)
        self.log_in(relay.port)
        return relay

    def sc_calls(self, relay):
        self.assertIn("GET_FSUINFO_ACK", send(relay.port, request(message("GET_FSUINFO", "")), source="127.0.0.2"))

    def hand_back_step(self):
        steps = self.records("visit", self.session)
        return next(step for step in steps if step.get("id") == "hand-back")

    def assert_never_leaves(self, relay, last):
        self.assertEqual(relay.process.wait(30), 0)
        relay.stop()
        seen = of_kind(relay.records, "hand-back")
        self.assertEqual((seen[-1]["seen"], any(each["left"] for each in seen)), (last, False))
        self.assertIn(CUT_OFF, relay.stderr)
        self.assertEqual(self.hand_back_step()["state"], "to-do")

    def test_away_from_a_terminal_it_warns_and_stops_on_time(self):
        relay = self.relaying("--for", 2)
        self.assertEqual(relay.process.wait(30), 0)
        relay.stop()
        self.assertRegex(relay.stderr, f"(?s)stopping the relay cuts.*--for ends.*{CUT_OFF}.*back to {self.sc.url}")
        self.assertEqual(self.unit.seen, [])

    def test_at_a_terminal_the_first_ctrl_c_begins_the_hand_back(self):
        ours, theirs = os.openpty()
        self.addCleanup(os.close, ours)
        printed = self.folder / "printed"
        command = [CLI, *map(str, self.relay_arguments(self.sc.url, self.unit))]
        with printed.open("w") as out:
            process = subprocess.Popen(command, env=self.env, stdin=theirs, stdout=out, stderr=theirs)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        os.close(theirs)
        os.write(ours, b"\n")  # No password.
        until(lambda: "Listening on port" in printed.read_text())
        port = int(printed.read_text().split("port ")[1].split(".")[0])
        self.log_in(port)
        process.send_signal(signal.SIGINT)
        until(lambda: "nothing shows yet" in printed.read_text())
        self.assertIn("<Result>1", send(port, request(alarm(1))))
        until(lambda: "still reports to this computer" in printed.read_text())
        process.send_signal(signal.SIGINT)
        self.assertEqual((process.wait(30), self.sc.accepted), (0, [1]))

    def test_it_ends_once_the_sc_calls_a_living_unit_elsewhere(self):
        relay = self.relaying("--hand-back", 25)
        self.sc_calls(relay)
        relay.process.send_signal(signal.SIGINT)
        relay.wait_for("hand-back", left=True, seen="sc-calls-elsewhere")
        self.assertEqual(relay.process.wait(30), 0)
        relay.stop()
        self.assertNotIn(CUT_OFF, relay.stderr)
        step = self.hand_back_step()
        self.assertEqual((step["state"], step["text"][:18]), ("done", "The unit has left:"))

    def test_a_dead_unit_has_not_left_and_fails_no_check_for_it(self):
        relay = self.relaying("--hand-back", 5)
        self.sc_calls(relay)
        self.unit.answers["GET_FSUINFO"] = None
        relay.process.send_signal(signal.SIGINT)
        self.assert_never_leaves(relay, "dead")
        checked = subprocess.run([CLI, "check", self.session], env=self.env, capture_output=True, text=True).stdout
        self.assertRegex(checked, r"\[Pass\].*\(read-status\)")

    def test_an_sc_that_is_down_is_no_sign(self):
        relay = self.relaying("--hand-back", 5)
        self.sc_calls(relay)
        self.sc.stop()
        relay.process.send_signal(signal.SIGINT)
        self.assert_never_leaves(relay, "quiet")

    def test_an_alarm_that_is_no_longer_reported_here_is_a_sign(self):
        def reads(state):
            self.unit.answers["GET_DATA"] = ack("GET_DATA", values(point(state, "017001", kind=0)))

        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        reads(0)
        relay = self.relaying("--hand-back", 25, "--user", USER, "--poll", 0.2)
        relay.wait_for("sample")
        for flag in "BEGIN", "END":
            send(relay.port, request(alarm(1, flag)))
        relay.process.send_signal(signal.SIGINT)
        relay.wait_for("hand-back", seen="quiet")
        reads(1)
        relay.wait_for("hand-back", left=True, seen="alarm-went-elsewhere")
        self.assertEqual(relay.process.wait(30), 0)
        # However long the relay goes on after it, that alarm was not ours to receive.
        with contextlib.closing(sqlite3.connect(self.session)) as file, file:
            file.execute("UPDATE messages SET at = at + 60000 WHERE id = (SELECT max(id) FROM messages)")
        checked = subprocess.run([CLI, "check", self.session], env=self.env, capture_output=True, text=True).stdout
        self.assertRegex(checked, r"\[Pass\].*\(alarms-reported\)")

    def test_it_holds_logind_s_lock_for_as_long_as_it_lives(self):
        logind = Logind(start_bus(self))
        self.addCleanup(logind.close)
        relay = self.relaying()
        self.assertTrue(logind.granted.wait(20))
        self.assertRegex(logind.asked, rb"(?s)sleep:idle:handle-lid-switch\0.*FSU Scope\0.*block\0")
        self.assertFalse(logind.is_released(within=1))
        relay.process.kill()
        self.assertTrue(logind.is_released(within=20))
        relay.stop()
        self.assertNotIn("kept awake", relay.stderr)

    def test_it_says_so_where_there_is_no_bus_or_no_logind(self):
        for prepare in lambda: None, lambda: start_bus(self):
            prepare()
            relay = self.relaying()
            until(lambda: b"could not be kept awake" in os.pread(relay.errors.fileno(), 9999, 0))
            self.assertIn("<Result>1", send(relay.port, request(alarm(1))))
            relay.stop()


class TowerLeaving(RelayTest, SoapTest):
    SERVICE, DOMAIN, ID = "FSUService", "chinatowercom.com", "44010000000077"

    def test_the_unit_names_the_real_sc_in_place_of_us(self):
        ids = f"<FsuId>{self.ID}</FsuId><FsuCode>{self.ID}</FsuCode>"
        unit = self.unit({1501: f"{ids}<SCIP>127.0.0.1</SCIP><Result>1</Result>"})
        sc = self.serve(RealSc(host="127.0.0.2"))
        accepted = numbered("LOGIN_ACK", 102, "<SCIP>127.0.0.1</SCIP><RightLevel>2</RightLevel>")
        sc.login_ack = envelope(accepted, "http://SCService." + self.DOMAIN, "invokeResponse", "invokeReturn")
        relay = self.relay(sc.url, "--heartbeat", 1, "--hand-back", 25, unit=unit)
        self.report(relay, "LOGIN", 101, f"<UserName/><PaSCword/>{ids}<FsuIP>127.0.0.1</FsuIP>")
        relay.process.send_signal(signal.SIGINT)
        relay.wait_for("hand-back", seen="quiet")
        unit.answers[1501] = f"{ids}<SCIP>127.0.0.2</SCIP><Result>1</Result>"
        self.assertIn("127.0.0.2", relay.wait_for("hand-back", left=True, seen="names-sc")["text"])


class VisitLeaving(RelayTest):
    def test_check_and_walk_relay_on_after_their_work(self):
        for command, *own in ["walk", "--for", 1], ["check", "--files", f"ftp://u@127.0.0.1:{free_port()}"]:
            sc = self.serve(RealSc(host="127.0.0.2"))
            ends = ["--port", 0, "--bind", "127.0.0.1", "--sc", sc.url, "--sc-call-port", free_port()]
            run = self.start(command, *ends, "--fsu", self.mock().url, "--wait", 1, "--hand-back", 25, *own)
            port = run.wait_for("listening")["port"]
            self.log_in(port)
            run.wait_for("hand-back", left=False)
            self.assertIn("<Result>1", send(port, request(alarm(1))))
            run.stop()
            self.assertIn(CUT_OFF, run.stderr)
