"""The simulated lower SC: against an upper SC written here from the specification, and against our own."""

import struct

from support import centres as c
from support.databases import LowerScTest
from support.frames import SAMPLES, needs_samples
from support.harness import USER, of_kind

SITE = c.tid(7, c.SIM_SITE)
VOLTS = (c.SIM_POWER, "006308", "000")
FLOAT_SETTING = (c.SIM_POWER, "006202", "000")


def wanting(mode, *ids, group=5, seconds=1):
    return c.longs(3, group, mode, seconds) + b"".join(ids)


def point(key, kind=3):
    return c.tid(kind, c.SIM_SITE, *key)


def setting(reading, key=FLOAT_SETTING):
    return c.value(reading, key[1], site=c.SIM_SITE, device=key[0], number=key[2])


def as_float(item):
    return struct.unpack("<f", item[0])[0]


class LowerSc(LowerScTest):
    def test_rights(self):
        self.serve()
        stranger = self.call(None)
        self.assertEqual(c.values_in(stranger.ask(401, wanting(0, SITE)))[:2], (0, {}))
        self.assertEqual(stranger.ask(101, c.login(password="wrong")), c.longs(0))
        viewer = self.call(c.login("viewer"), right=1)
        for end in (stranger, viewer):
            self.assertEqual(end.ask(1001, setting(53.0))[73:], c.longs(0))
            self.assertEqual((end.ask(505), end.ask(1301, struct.pack("<H5B", 2026, 1, 1, 0, 0, 0))), (c.longs(0),) * 2)
        self.assertEqual(stranger.ask(501, c.longs(1, 4, 0)), c.longs(1, 0))
        self.assertEqual(c.values_in(viewer.ask(401, wanting(0, SITE)))[0], 1)
        self.assertEqual(viewer.ask(103), b"")
        self.assertEqual(c.values_in(viewer.ask(401, wanting(0, SITE)))[0], 0)

    def test_values_by_site_device_and_point(self):
        self.serve()
        end = self.call()
        reply = end.ask(401, wanting(0, SITE))
        everything = c.values_in(reply)[1]
        self.assertEqual(reply[:12], c.longs(3, 5, 1))
        self.assertAlmostEqual(as_float(everything[VOLTS]), 53.5, delta=0.5)
        self.assertIn((c.longs(1), 3), everything.values())  # Its one standing alarm: a TD, with its level.
        # The type says that the later IDs are to be ignored; with no type, the IDs say what is meant.
        for device in (point(VOLTS, 5), b"    " + c.ids(c.SIM_SITE, c.SIM_POWER)):
            self.assertEqual(
                set(c.values_in(end.ask(401, wanting(0, device)))[1]),
                {key for key in everything if key[0] == c.SIM_POWER},
            )
        stranger = c.tid(7, "1")
        result, found, unknown = c.values_in(end.ask(401, wanting(0, c.longs(2), point((*VOLTS[:2], "0")), stranger)))
        self.assertEqual((result, list(found), unknown), (1, [VOLTS], [stranger]))

    def test_timed_and_changed_values_come_until_they_are_stopped(self):
        self.serve()
        end = self.call()
        end.ask(401, wanting(1, point(FLOAT_SETTING, 2), group=8))
        end.ask(401, wanting(2, point(VOLTS), group=9, seconds=0))
        self.assertEqual([end.until(402).info[4:8] for _ in range(2)], [c.longs(9)] * 2)
        end.ask(401, wanting(3, point(VOLTS), group=9))
        self.assertEqual(end.ask(1001, setting(53.25)), point(FLOAT_SETTING, 2) + c.longs(1))
        changed = end.until(402).info
        self.assertEqual((changed[4:8], as_float(c.values_in(changed)[1][FLOAT_SETTING])), (c.longs(8), 53.25))
        end.connection.settimeout(2.5)
        self.assertRaises(TimeoutError, end.read)

    def test_only_controls_and_set_values_of_the_right_type_are_taken(self):
        self.serve()
        end = self.call()
        control = (c.SIM_POWER, "006101", "001")
        for value, result in (
            (setting(1, control), 1),
            (setting(1.0, control), 0),
            (setting(53), 0),
            (setting(50.0, VOLTS), 0),
            (c.value(53.0, "006202", device=c.SIM_POWER), 0),
        ):
            self.assertEqual(end.ask(1001, value)[73:], c.longs(result))

    def test_alarms_pass_each_upper_scs_filter(self):
        self.serve()
        usual, severe, elsewhere = self.call(), self.call(), self.call()
        severe.ask(501, c.longs(1, 1, 0))
        elsewhere.ask(501, c.longs(1, 4, 0))
        self.assertEqual([each["level"] for each in c.alarms_in(elsewhere.until(503).info)], [3])
        elsewhere.ask(501, c.longs(2, 0, 1) + c.tid(5, c.SIM_SITE, c.SIM_ROOM))
        self.set_threshold(5)
        (begun,) = c.alarms_in(usual.until(503).info)
        self.set_threshold(45)
        (ended,) = c.alarms_in(usual.until(503).info)
        self.assertEqual(
            [begun[key] for key in ("sc", "site", "device", "signal", "flag", "text")],
            ["9900001", c.SIM_SITE, c.SIM_ROOM, "017010", 0, "温度过高"],
        )
        self.assertEqual((ended["serial"], ended["flag"], len(ended["serial"])), (begun["serial"], 1, 10))
        for end in (severe, elsewhere):
            end.ask(1201)
            self.assertNotIn(
                "017010", [each["signal"] for got in end.unasked if got.code == 503 for each in c.alarms_in(got.info)]
            )

    def test_an_alarm_is_sent_three_times_unless_it_is_acknowledged(self):
        self.serve("--heartbeat", 0.5)
        for acknowledges, times in ((True, 1), (False, 3)):
            end, reports, beats = self.call(), [], 0
            end.ask(501, c.longs(1, 4, 0))
            while beats < 6:
                got = end.read()
                beats += got.code == 1201
                reports += [got.wire] * (got.code == 503)
                if acknowledges or got.code == 1201:
                    end.answer(got)
            self.assertEqual(reports, reports[:1] * times)
        while end.read():  # It drops an upper SC that stops answering.
            pass

    def test_a_changed_password_holds_for_the_next_login(self):
        self.serve()
        end = self.call()
        for old, result in ((c.login(password="wrong"), 0), (c.login("viewer"), 0), (c.login(), 1)):
            self.assertEqual(end.ask(1101, old + c.text("next", 20)), c.longs(result))
        self.call(right=0)
        self.call(c.login(password="next"))
        self.lower.stop()
        self.assertNotIn("next", self.lower.stderr)

    def test_it_follows_each_upper_scs_crc_and_encoding(self):
        self.serve()
        end = self.call(c.login(encoding="utf-8"), "arc")
        end.connection.sendall(c.HEADER + c.longs(70000, 1, 401) + b"noise" + c.frame(1201)[:-1] + b"\xee")
        end.ask(501, c.longs(1, 4, 0))
        report = end.until(503)
        self.assertEqual((c.variant_of(report.wire), end.unasked), ("arc", []))
        self.assertEqual(c.alarms_in(report.info, "utf-8")[0]["text"], "防雷器故障")

    def test_a_large_site_is_split(self):
        self.serve(points=[{"id": "007303", "type": "AI", "count": 900, "value": 2.2}])
        end = self.call()
        parts = [end.ask(401, wanting(0, SITE)), end.until(402).info]
        self.assertEqual(
            sum(key[1] == "007303" and key[0] == c.SIM_POWER for part in parts for key in c.values_in(part)[1]), 900
        )

    @needs_samples
    def test_the_java_librarys_requests_get_its_own_answers(self):
        self.env["FSUSCOPE_PASSWORD"] = "pass"
        self.lower = self.start("lower-sc", "--port", 0, "--user", "user")
        self.served = self.lower.wait_for("listening")
        end = self.call(None)
        for code in (101, 505, 1301, 1201, 103):
            request, reply = (
                bytes.fromhex((SAMPLES / f"c-interface/{n:04}.hex").read_text()) for n in (code, code + 1)
            )
            end.connection.sendall(request)
            self.assertEqual(end.read().wire, reply)


class BothRoles(LowerScTest):
    def through(self, cuts):
        self.link = c.BadLink(self.serve()["port"], cuts)
        self.addCleanup(self.link.close)
        return ("upper-sc", "--server", f"127.0.0.1:{self.link.port}", "--user", USER, "--site", c.SIM_SITE)

    def test_values_and_alarms_come_through_a_link_that_splits_and_drops(self):
        drops = iter((None, 3000, None, 17))
        running = self.start(
            *self.through(lambda data: next(drops, None) if len(data) > 5000 else None), "--interval", 1
        )
        for _ in range(3):
            running.wait_for("login", accepted=True)
        running.wait_for("sample", signal="006308")
        for threshold, flag in ((5, "begin"), (45, "end")):
            self.set_threshold(threshold)
            running.wait_for("alarm", signal="017010", flag=flag, source="lower-sc")
        self.assertEqual(running.stop(), 0)
        reported = [(a["serial"], a["flag"]) for a in of_kind(running.records, "alarm") if a["source"] == "lower-sc"]
        self.assertEqual(len(reported), len(set(reported)))  # The standing one came after each login.
        volts = [each["value"] for each in of_kind(running.records, "sample") if each["signal"] == "006308"]
        self.assertTrue(all(53 < each < 54 for each in volts), volts)

    def test_a_control_whose_answer_is_lost_is_carried_out_once(self):
        command = self.through(lambda data: 20 if c.longs(1002) in data else None)
        records = self.records(*command, "--set-point", f"{c.SIM_POWER}/006202", "--value", 53.25, "--write", code=3)
        self.assertEqual([each["state"] for each in of_kind(records, "change")], ["unknown"])
        (sample,) = of_kind(self.records(*command, "--only", f"{c.SIM_POWER}/006202", "--mode", "once"), "sample")
        self.lower.stop()
        events = self.records("sc-db", "events", self.served["database"])
        self.assertEqual((sample["value"], [each["EventName"] for each in events]), (53.25, ["遥调"]))
