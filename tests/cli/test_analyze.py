"""Incidents, planted among healthy units: all of them are found, and no others."""

import contextlib
import random
import shutil
import socket
import sqlite3
import struct
import threading
import time
from pathlib import Path

from support import frames
from support.fleet import DIALECTS, SC, Fleet, connection, wall
from support.frames import DecodeTest
from support.harness import ROOT, UNIT, MockUnit, ack, message, of_kind


def between(start, end, inside, outside):
    return lambda at: inside if start <= at < end else outside


class AnalyzeTest(DecodeTest):
    def analyze(self, fleet, *expected):
        """Each of `expected` is a unit or None, a kind and a side. A session must give the same as its capture."""
        self.capture = fleet.write(self.folder / "night.pcap")
        records = self.records("analyze", self.capture, code=1 if expected else 0)
        self.units, self.incidents = of_kind(records, "unit"), of_kind(records, "incident")
        self.assertEqual(records, self.units + self.incidents)
        self.assertCountEqual(
            [(each["unit"], each["kind"], each["side"]) for each in self.incidents],
            [(unit and unit.id, kind, side) for unit, kind, side in expected],
            [each["text"] for each in self.incidents],
        )
        (self.folder / "会话.fsus").unlink(missing_ok=True)
        self.cli("decode", self.capture, "--session", self.session, "--show", "alarms", code=self.decode_code)
        self.assertEqual(self.records("analyze", self.session, code=1 if expected else 0), records)

    decode_code = 0

    def incident(self, unit, kind):
        [found] = [each for each in self.incidents if (each["unit"], each["kind"]) == (unit and unit.id, kind)]
        return found

    def assert_lasts(self, incident, start, end, slack=125):
        self.assertTrue(wall(start - slack) <= incident["start"] <= wall(start + slack), incident)
        self.assertTrue(wall(end - slack) <= incident["end"] <= wall(end + slack), incident)


class Outages(AnalyzeTest):
    def test_a_leak_an_outage_and_a_restart_are_one_story(self):
        fleet = Fleet(hours=3, units=8, heartbeat=180)
        sick = fleet.units[4:]
        for n, unit in enumerate(sick):
            down = 7200 + 400 * n
            unit.memory = lambda at, down=down: 40 + 59 * at / down if at < down else 35
            unit.fail(down, down + 200, "ignored")
            unit.fail(down + 200, down + 400, "reset")
            unit.fail(down + 400, down + 1200, "refused")
            unit.login(down + 1200)
            unit.alarm(600, 101)
        self.analyze(fleet, *[(unit, kind, "unit") for unit in sick for kind in ("outage", "restart", "resource")])
        self.assertCountEqual([each["unit"] for each in self.units[:4]], [unit.id for unit in sick])
        offline = [each["offline_s"] for each in self.units]
        self.assertEqual(offline, sorted(offline, reverse=True))
        messages = {each["id"]: each for each in of_kind(self.records("export", self.session, "messages"), "message")}
        for n, unit in enumerate(sick):
            outage = self.incident(unit, "outage")
            self.assert_lasts(outage, 7200 + 400 * n, 8400 + 400 * n, 185)
            self.assertRegex(
                outage["text"],
                r"^Offline 02:\d\d to 02:\d\d \(\d\d min\)\. Memory had risen from 4\d to 9\d % in .*\. "
                r"It reset and refused connections\. Then it logged in again\. It probably restarted\.$",
            )
            self.assertIn("vendor", outage["advice"])
            self.assertEqual({messages[each]["device"] for each in outage["messages"]}, {unit.id})
            self.assertIn("LOGIN", [messages[each]["type"] for each in outage["messages"]])
            for kind in "restart", "resource":
                self.assertEqual(self.incident(unit, kind)["part_of"], outage["key"])
            [row] = [each for each in self.units if each["unit"] == unit.id]
            wanted = {"address": unit.host, "dialect": unit.dialect, "logins": 2, "standing_alarms": 1, "incidents": 3}
            self.assertEqual({key: row[key] for key in wanted}, wanted)
            self.assertEqual(row["messages"], sum(each["device"] == unit.id for each in messages.values()))
            self.assertIn(row["unanswered"], (6, 7))
            self.assertEqual(row["worst_reply_ms"], 80)
            self.assertAlmostEqual(row["longest_silence_s"], 1290, delta=95)

        one = self.records("analyze", self.session, "--id", sick[0].id, "--lang", "zh", code=1)
        self.assertEqual([each["unit"] for each in one], [sick[0].id] * 4)
        self.assertRegex(one[2]["text"], r"^02:\d\d 至 02:\d\d 离线.*内存.*可能重启过。$")
        self.assertEqual(one[2]["key"], self.incident(sick[0], "outage")["key"])
        self.assertEqual(len(self.records("analyze", self.capture, "--id", fleet.units[0].id)), 1)
        self.assertIn("is not in it", self.cli("analyze", self.capture, "--id", "7", code=2).stderr)
        self.assertIn(outage["text"], self.cli("analyze", self.capture, code=1).stdout)

    def test_whose_side_it_is(self):
        fleet = Fleet(hours=1.5, units=9)
        path, dark, hung, late, gone, unasked, blip, unseen, _ = fleet.units
        path.fail(600, 1500, "lost")
        dark.fail(1800, 2700, "lost")
        dark.login(2700)
        hung.fail(3000, 3600, "ignored")
        late.calls.clear()
        late.fail(0, 900, "refused")
        gone.fail(4500, 9999, "closed")
        unasked.fail(900, 3000, "unasked")
        blip.fail(2000, 2120, "lost")
        unseen.fail(1000, 2000, "uncaptured")
        self.analyze(
            fleet,
            (path, "outage", "network"),
            (dark, "outage", "unknown"),
            *[(unit, "outage", "unit") for unit in (hung, late, gone)],
        )
        self.assertEqual([each["unit"] for each in self.incidents if each["ongoing"]], [gone.id])
        self.assert_lasts(self.incident(path, "outage"), 600, 1500)
        rows = {each["unit"]: each for each in self.units}
        self.assertEqual([rows[unit.id]["unanswered"] for unit in (unasked, blip, unseen)], [0, 1, 0])
        self.assertGreater(rows[unasked.id]["longest_silence_s"], 2100)

    def test_a_web_server_that_outlives_its_program(self):
        fleet = Fleet(hours=1, units=2)
        fleet.units[0].fail(600, 1500, "error")
        self.decode_code = 1
        self.analyze(fleet, (fleet.units[0], "outage", "unit"))

    def test_units_that_fall_silent_together_are_not_blamed(self):
        for how, side in ("hole", "unknown"), ("lost", "network"), ("sc", "sc"):
            fleet = Fleet(hours=1.2, units=5)
            fleet.holes = [(1800, 3000)] if how == "hole" else []
            for n, unit in enumerate(fleet.units):
                unit.fail(1800, 3000, "lost" if how == "lost" else "unasked")
                for at in range(2100, 3000, 120) if how == "sc" else []:
                    unit.login(at + n, "ignored" if n % 2 else "refused")
                unit.login(3000 + 20 * n)
            self.analyze(fleet, (None, "outage", side))
            self.assert_lasts(self.incidents[0], 1800, 3000)
            self.assertEqual(len(self.incidents[0]["units"]), 5)
            self.assertEqual({each["incidents"] for each in self.units}, {0})

    def test_a_units_own_outage_outlasts_a_hole_in_the_capture(self):
        fleet = Fleet(hours=2, units=4)
        fleet.holes = [(3000, 3900)]
        fleet.units[0].fail(1200, 6000, "refused")
        self.analyze(fleet, (None, "outage", "unknown"), (fleet.units[0], "outage", "unit"))

    def test_two_that_fail_beside_a_slow_but_healthy_third(self):
        fleet = Fleet(hours=2, units=3)
        fleet.units[2].heartbeat = 300
        for unit in fleet.units[:2]:
            unit.fail(1800, 3600, "refused")
        self.analyze(fleet, *[(unit, "outage", "unit") for unit in fleet.units[:2]])

    def test_regular_reports_that_stop(self):
        fleet = Fleet(hours=1, units=2)
        unit = fleet.units[0]
        unit.fail(0, 9999, "unasked")
        for at in [*range(60, 1200, 60), *range(2400, 3600, 60)]:
            unit.call(at, "SEND_DATA", 0, unit.ids + "<Values><DeviceList/></Values>", unit.verdict(1), by_unit=True)
        self.analyze(fleet, (unit, "outage", "unknown"))

    def test_an_address_that_never_answers(self):
        fleet = Fleet(hours=0.5, units=2)
        fleet.units[1].calls.clear()
        fleet.units[1].fail(0, 9999, "lost")
        self.analyze(fleet, (None, "outage", "unknown"))
        self.assertIn(fleet.units[1].host, self.incidents[0]["text"])

    def test_a_log_shows_an_outage_but_not_its_cause(self):
        unit = Fleet().units[0]
        lines = []
        for at in range(0, 3600, 120):
            name, _, asked, answer = unit.status(at)
            lines.append(f"{wall(at)} <Request><PK_Type><Name>{name}</Name></PK_Type><Info>{asked}</Info></Request>")
            if not 1200 <= at < 2400:
                lines.append(f"{wall(at)} <Response><PK_Type><Name>{name}_ACK</Name></PK_Type><Info>{answer}</Info>")
                lines[-1] += "</Response>"
        row, outage = self.records("analyze", self.saved("\n".join(lines)), code=1)
        self.assertEqual((row["unanswered"], outage["kind"], outage["side"]), (10, "outage", "unknown"))
        self.assert_lasts(outage, 1200, 2400, 0)
        # A log of one direction has no replies at all.
        self.records("analyze", self.saved("\n".join(line for line in lines if "<Request>" in line)))


class OtherKinds(AnalyzeTest):
    def test_restarts(self):
        fleet = Fleet(hours=1.5, units=6)
        quick, ordered, fell, plain, habit, _ = fleet.units
        quick.fail(900, 1020, "refused")
        quick.login(1030)
        ordered.reboot(1800)
        ordered.fail(1801, 2100, "refused")
        ordered.login(2100)
        fell.memory = between(0, 3000, 70, 30)
        fell.login(3010)
        plain.login(4000)
        for at in 1800, 3600, 5400:
            habit.login(habit.since + at - 1)
        self.analyze(fleet, (ordered, "restart", "sc"), *[(unit, "restart", "unit") for unit in (quick, fell, plain)])
        self.assertIn("probably", self.incident(plain, "restart")["text"])
        self.assertNotIn("probably", self.incident(ordered, "restart")["text"])

    def test_login_loops(self):
        fleet = Fleet(hours=1.5, units=9)
        *refused, forgotten, walled, deaf, ignored, _ = fleet.units
        for unit in refused:
            unit.calls.clear()
            unit.fail(0, 9999, "unasked")
            for at in range(10, 5400, 300):
                unit.login(at, result=0)
        for unit, how in (forgotten, "unasked"), (walled, "lost"):
            unit.fail(0, 9999, how)
            for at in range(380, 5400, 370):
                unit.login(at)
        for at in range(1800, 2400, 30):
            deaf.login(at)
            ignored.login(at, "closed")
        self.analyze(
            fleet,
            *[(unit, "login-loop", "unknown") for unit in refused],
            (forgotten, "login-loop", "sc"),
            (walled, "login-loop", "network"),
            (deaf, "login-loop", "unit"),
            (ignored, "login-loop", "sc"),
        )
        self.assertIn("20 times from 00:30 to 00:39, about every 30 s", self.incident(deaf, "login-loop")["text"])

    def test_slow_replies(self):
        fleet = Fleet(hours=1, units=8)
        *slow, lossy, waiting, leisurely, _ = fleet.units
        for unit in *slow, lossy:
            unit.delay = between(1200, 2400, 14.5, 0.1)
        lossy.fail(1200, 2400, "resent")
        leisurely.delay = lambda at: 9.5
        waiting.alarm(3000, 1)
        waiting.calls[-1] = (*waiting.calls[-1][:-1], 12)
        self.analyze(
            fleet, *[(unit, "slow", "unit") for unit in slow], (lossy, "slow", "network"), (waiting, "slow", "sc")
        )
        self.assert_lasts(self.incident(slow[0], "slow"), 1200, 2400)
        self.assertIn("14.5 s", self.incident(slow[0], "slow")["text"])

    def test_resources(self):
        fleet = Fleet(hours=1, units=7)
        disk, spike, cpu, memory, leak, steady, _ = fleet.units
        disk.disk = lambda at: 97
        spike.cpu = between(600, 720, 100, 10)
        cpu.cpu = between(600, 1800, 99, 10)
        memory.memory = lambda at: 95
        leak.memory = lambda at: 30 + at / 62
        steady.memory = lambda at: 85
        self.analyze(fleet, *[(unit, "resource", "unit") for unit in (disk, cpu, memory, leak)])
        self.assert_lasts(self.incident(cpu, "resource"), 600, 1800)
        self.assertIn("leaks", self.incident(leak, "resource")["text"])
        self.assertNotIn("leaks", self.incident(memory, "resource")["text"])

    def test_clocks(self):
        fleet = Fleet(hours=1, units=11)
        *dated, stamps, zone, reported, alarms, told, stale, near = fleet.units
        for unit, seconds in zip(dated, (95, -40, 200, -86400 * 900)):
            unit.clock = between(0, 1800, seconds, 0)
        for unit, seconds in (stamps, 300), (zone, -8 * 3600), (reported, -45), (alarms, 120):
            unit.dated, unit.data, unit.clock = False, 300, lambda at, seconds=seconds: seconds
        alarms.alarm(900, 1)
        told.clock = between(1000, 9999, 500, 0)
        parts = zip(("Year", "Month", "Day", "Hour", "Minute", "Second"), (2024, 6, 15, 0, 25, 0))
        given = "<Time>" + "".join(f"<{name}>{value}</{name}>" for name, value in parts) + "</Time>"
        told.call(1000, "TIME_CHECK", 0, told.ids + given, told.ids + given + told.verdict(1))
        stale.dated, stale.data, stale.clock = False, 300, lambda at: -at
        near.clock = lambda at: 8
        wrong = [*dated, stamps, zone, reported, alarms]
        self.analyze(fleet, *[(unit, "clock", "unit") for unit in wrong], (told, "clock", "sc"))
        self.assertRegex(self.incident(dated[0], "clock")["text"], "9[456] s ahead")
        self.assert_lasts(self.incident(dated[0], "clock"), 0, 1800, 145)
        self.assertIn("time zone", self.incident(zone, "clock")["text"])

    def test_clocks_that_are_all_wrong_alike_are_not_blamed(self):
        fleet = Fleet(hours=0.5, units=4)
        for unit in fleet.units:
            unit.clock = lambda at: -300
        self.analyze(fleet, (None, "clock", "unknown"))


class Healthy(AnalyzeTest):
    def test_healthy_fleets_have_no_incident(self):
        for seed in range(12):
            noise = random.Random(seed)
            beat = noise.choice([5, 30, 120, 600, 1800])
            fleet = Fleet(beat * 20 / 3600, noise.randint(1, 5), beat, noise.sample(DIALECTS, 4), 0.4, seed)
            for unit in fleet.units:
                unit.heartbeat = beat * noise.choice([1, 1, 2, 5])
                unit.data = noise.choice([None, beat * 3])
                unit.delay = lambda at: noise.uniform(0.02, 4)
                unit.cpu, unit.memory = (lambda at: noise.uniform(1, 85)), (lambda at: noise.uniform(55, 70))
                unit.clock = lambda at, offset=noise.uniform(-5, 5): offset
                for serial in range(noise.randint(0, 2)):
                    at = noise.uniform(30, fleet.seconds / 2)
                    unit.alarm(at, serial + 1, point=serial + 1)
                    unit.alarm(at + fleet.seconds / 3, serial + 1, "END", point=serial + 1)
            # A capture begins and ends anywhere.
            fleet.holes = [(0, noise.uniform(0, 25)), (fleet.seconds - noise.uniform(0, beat), 10**9)]
            with self.subTest(seed=seed):
                self.assertEqual(of_kind(self.records("analyze", fleet.write(self.folder / "a.pcap")), "incident"), [])

    def test_a_heartbeat_that_the_sc_slows_is_no_silence(self):
        fleet = Fleet(hours=4, units=2)
        for unit in fleet.units:
            for at in range(10800, 14400, 600):
                unit.fail(at + 120, at + 600, "unasked")
        self.analyze(fleet)

    def test_input_without_a_unit_is_not_called_healthy(self):
        self.assertIn("no message", self.cli("analyze", self.saved("nothing here"), code=2).stderr)
        self.assertIn("no message", self.cli("analyze", self.saved(frames.pcap([])), code=2).stderr)

    def test_a_session_of_the_first_format(self):
        old = ROOT / "tests/fixtures/session-1.fsus"
        records = self.records("analyze", shutil.copy(old, self.session))
        self.assertGreater(records[0]["messages"], 0)

    def test_a_session_that_kept_the_alarms_of_its_first_unit_only(self):
        fleet = Fleet(hours=0.2, units=4)
        for unit in fleet.units:
            unit.alarm(100, 1)
        self.analyze(fleet)
        with contextlib.closing(sqlite3.connect(self.session)) as tables:
            tables.executescript(
                "UPDATE messages SET unregistered = 1, unit = '' WHERE unit IN (SELECT unit FROM units);"
                "DELETE FROM alarms WHERE site <> ''; DELETE FROM units"
            )
        self.assertEqual(self.records("analyze", self.session), self.units)
        self.assertEqual([each["standing_alarms"] for each in self.units], [1] * 4)


class WhatTcpShows(AnalyzeTest):
    def stored(self):
        return [each for each in self.records("export", self.session, "findings") if "link." in each["id"]]

    def test_each_fault_is_named_and_tied_to_its_unit(self):
        fleet = Fleet(hours=0.7, units=2)
        unit = fleet.units[1]
        for n, how in enumerate(["ignored", "reset", "closed", "lost", "refused", "resent"]):
            unit.fail(240 * (n + 1), 240 * (n + 1) + 120, how)
            unit.call(1800 + 60 * n, "SEND_DEV_CONF_DATA", 0, unit.ids + "<Values/>", unit.verdict(1), how, True, 0.4)
        unit.delay = lambda at: 0.4
        self.analyze(fleet)
        faults = ["timeout", "reset", "closed", "no-contact", "refused"]
        stored = self.stored()
        wanted = [f"{side}.{fault}" for side in ("link", "sc-link") for fault in faults]
        self.assertCountEqual([each["id"] for each in stored], wanted)
        for each in stored:
            self.assertTrue(each["message"] or unit.id in each["text"], each)
        found = [each["id"] for each in self.records("export", self.session, "findings")]
        self.assertEqual(found.count("tcp.resent"), 2)
        self.assertEqual([each["unanswered"] for each in self.units], [5, 0])

    def test_what_is_no_fault(self):
        client, server = (SC[0], 30000), ("10.1.0.3", 8080)
        request, reply = (
            f"{head}\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()
            for head, body in [
                ("POST /services/FSUService HTTP/1.1", message("GET_FSUINFO", f"<FSUID>{UNIT}</FSUID>")),
                ("HTTP/1.1 200 OK", ack("GET_FSUINFO")),
            ]
        )
        whole = [packet for _, packet in connection(0, client, server, request, reply)]
        half_closed = whole[:3] + [frames.tcp(client, server, 100 + len(request), flags=0x11, ack=5000)] + whole[3:]
        others = [packet for _, packet in connection(0, ("10.9.9.9", 1), ("10.1.0.3", 22), b"", b"", "refused")]
        for packets in half_closed, whole[:3], [whole[0], whole[2], whole[5]], whole + others:
            found = of_kind(self.decode(frames.pcap(packets)), "finding")
            self.assertEqual([each["id"] for each in found if "link." in each["id"]], [])

    def test_a_connection_that_is_kept_open(self):
        fleet = Fleet(hours=0.1, units=1)
        unit, ends, numbers, packets = fleet.units[0], [(SC[0], 30000), ("10.1.0.3", 8080)], [100, 5000], []
        for at in 0, 60, 120:
            wires = [packet[40:] for _, packet in unit.packets(at, *unit.status(at), "ok", False, None)[2:4]]
            for side, wire in enumerate(wires[: 1 if at == 120 else 2]):
                segment = frames.tcp(ends[side], ends[1 - side], numbers[side], wire, 0x18, numbers[1 - side])
                packets.append((at + side / 10, segment))
                numbers[side] += len(wire)
        # The path dies, and the last request is sent again in vain.
        fleet.packets = lambda: packets + [(120 + after, segment) for after in (1, 3, 7, 15)]
        self.analyze(fleet)
        self.assertEqual([(each["id"], each["message"]) for each in self.stored()], [("link.no-contact", 5)])

    def test_a_live_session_records_the_same(self):
        class Resetting(MockUnit.Handler):
            def do_POST(self):
                self.rfile.read(int(self.headers["Content-Length"]))
                self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
                socket.close(self.connection.detach())

        self.env["FSUSCOPE_PASSWORD"] = "x"
        unit = self.mock({"GET_FSUINFO": None})
        asking = ["get", "info", *self.naming(unit), "--session", self.session]
        self.cli(*asking, code=3)
        self.assertEqual({each["id"] for each in self.stored()}, {"link.closed"})
        unit.RequestHandlerClass = Resetting
        self.cli(*asking, code=3)
        unit.shutdown()
        unit.server_close()
        self.cli(*asking, code=3)
        self.assertLessEqual({"link.reset", "link.refused"}, {each["id"] for each in self.stored()})
        [row] = self.records("analyze", self.session)
        self.assertEqual((row["unit"], row["unanswered"]), (UNIT, row["messages"]))

    def test_a_live_session_records_a_resend(self):
        def let_in_once_it_has_called(server):
            calling = f":{server.getsockname()[1]:04X} 02 "
            while calling not in Path("/proc/net/tcp").read_text():
                time.sleep(0.01)
            for _ in range(2):
                with server.accept()[0] as connection:
                    connection.recv(65536)

        self.env["FSUSCOPE_PASSWORD"] = "x"
        # A full queue drops the first SYN.
        with socket.create_server(("127.0.0.1", 0), backlog=0) as server:
            socket.create_connection(server.getsockname()).close()
            threading.Thread(target=let_in_once_it_has_called, args=(server,), daemon=True).start()
            unit = ["--fsu", f"127.0.0.1:{server.getsockname()[1]}", "--id", UNIT, "--dialect", "cmcc-4.5"]
            self.cli("get", "info", *unit, "--session", self.session, code=3)
        self.assertIn("tcp.resent", {each["id"] for each in self.records("export", self.session, "findings")})
