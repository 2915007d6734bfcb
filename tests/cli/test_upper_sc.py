"""The upper SC, against a lower SC that is written here from the specification."""

import datetime
import struct
import time

from support import centres as c
from support.file_servers import free_port
from support.frames import SAMPLES, needs_samples
from support.harness import PASSWORD, USER, CliTest, of_kind

SET_VALUE = ("--site", c.SITE, "--set-point", f"{c.DEVICE}/006202", "--value", "53.6")
CONTROL = ("--site", c.SITE, "--set-point", f"{c.DEVICE}/006101", "--value", "1")


def findings_in(records):
    return [each["id"] for each in of_kind(records, "finding")]


def after_login(*frames):
    def answer(end, request):
        end.answer(request, c.longs(2))
        for each in frames:
            end.send(*each)

    return answer


class UpperScTest(CliTest):
    def lower(self, answers=None, **options):
        self.peer = c.MockLower(answers, **options)
        self.addCleanup(self.peer.close)
        return ("upper-sc", "--server", f"127.0.0.1:{self.peer.port}", "--user", USER)


class Reading(UpperScTest):
    def test_it_logs_in_subscribes_acknowledges_and_logs_out(self):
        command = self.lower({101: after_login((503, c.alarms(c.alarm()), 77), (1201, b"", 78))})
        running = self.start(*command, "--site", c.SITE, "--session", self.session)
        self.assertEqual(running.wait_for("alarm", site=c.SITE, device=c.DEVICE, flag="begin")["text"], "交流停电")
        running.wait_for("sample", site=c.SITE, device=c.DEVICE, signal="006308", value=53.5)
        self.assertEqual(running.stop(), 0)
        self.peer.wait_for(103)
        self.assertEqual(self.peer.got[0].wire, c.frame(101, c.login(), 1))
        self.assertEqual(self.peer.of(501)[0].info[4:], c.longs(4, 0))
        self.assertEqual(self.peer.of(401)[0].info[8:], c.longs(2, 5) + c.tid(7, c.SITE))
        self.assertEqual(
            [each.wire for each in self.peer.of(504) + self.peer.of(1202)],
            [c.frame(504, b"", 77), c.frame(1202, b"", 78)],
        )
        self.assertEqual({each.code for each in self.peer.got}, {101, 501, 401, 504, 1202, 103})
        self.assertEqual([each["serial"] for each in self.records("export", self.session, "alarms")], ["0000000017"])
        self.assertNotIn(
            PASSWORD.encode("gbk").hex(), self.cli("export", self.session, "messages", "--json").stdout.lower()
        )

    def test_each_mode_by_device_and_point(self):
        command = self.lower() + ("--site", c.SITE, "--only", c.DEVICE, "--only", f"{c.DEVICE}/006310.2")
        for code, mode in enumerate(("once", "change", "timed", "stop")):
            running = self.start(*command, "--mode", mode, "--interval", 30)
            wanted = c.tid(5, c.SITE, c.DEVICE) + c.tid(3, c.SITE, c.DEVICE, "006310", "002")
            self.assertEqual(self.peer.wait_for(401).info[8:], c.longs(code, 30) + wanted)
            if mode in ("once", "stop"):
                self.assertEqual(running.process.wait(30), 0)
            running.stop()

    def test_a_long_list_is_split_into_groups(self):
        points = [part for n in range(1000) for part in ("--only", f"{c.DEVICE}/007303.{n}")]
        self.cli(*self.lower(), "--site", c.SITE, "--mode", "once", *points)
        first, second = self.peer.of(401)
        self.assertNotEqual(first.info[4:8], second.info[4:8])
        self.assertEqual(
            first.info[16:] + second.info[16:],
            b"".join(c.tid(3, c.SITE, c.DEVICE, "007303", "%03d" % n) for n in range(1000)),
        )

    def test_alarms_may_be_narrowed_and_left_unacknowledged(self):
        command = self.lower({101: after_login((503, c.alarms(c.alarm())))})
        records = self.records(
            *command, "--site", c.SITE, "--mode", "once", "--site-alarms", "--alarm-level", 2, "--no-ack"
        )
        self.assertEqual(
            [each.info[4:] for each in self.peer.of(501)], [c.longs(0, 0), c.longs(2, 1) + c.tid(7, c.SITE)]
        )
        self.assertEqual((len(of_kind(records, "alarm")), self.peer.of(504)), (1, []))

    def test_an_unknown_site_is_a_refusal(self):
        command = self.lower({401: c.values([], [c.tid(7, c.SITE)])})
        self.assertIn(
            "cint.unknown-ids", findings_in(self.records(*command, "--site", c.SITE, "--mode", "once", code=1))
        )

    def test_unanswered_values_and_a_refused_alarm_mode_set_the_exit_code(self):
        self.cli(*self.lower({401: None}), "--site", c.SITE, "--for", 1, code=3)
        refusing = self.lower({501: lambda end, request: end.answer(request, request.info[:4] + c.longs(0))})
        self.assertIn("cint.failed", findings_in(self.records(*refusing, "--site", c.SITE, "--mode", "once", code=1)))

    def test_a_refused_login_is_not_tried_again(self):
        records = self.records(*self.lower({101: c.longs(0)}), code=1)
        self.assertEqual(([each["accepted"] for each in of_kind(records, "login")], len(self.peer.got)), ([False], 1))

    def test_no_answer(self):
        self.cli("upper-sc", "--server", f"127.0.0.1:{free_port()}", "--user", USER, "--for", 0.5, code=3)
        self.assertIn(
            "cint.login-unanswered", findings_in(self.records(*self.lower({101: None}), "--timeout", 0.2, code=3))
        )
        self.assertEqual([c.variant_of(each.wire) for each in self.peer.got], ["modbus", "arc", "zero"])

    def test_it_finds_the_peers_crc_and_keeps_to_it(self):
        records = self.records(*self.lower(variant="arc"), "--site", c.SITE, "--mode", "once", "--timeout", 1)
        self.assertEqual((of_kind(records, "login")[0]["crc"], len(of_kind(records, "sample"))), ("arc", 1))
        self.assertEqual({c.variant_of(each.wire) for each in self.peer.got[1:]}, {"arc"})

    def test_a_peer_that_goes_silent_is_dropped_and_called_again(self):
        running = self.start(*self.lower({1201: None}), "--site", c.SITE, "--heartbeat", 0.3)
        running.wait_for("link", state="offline")
        running.wait_for("finding", id="cint.alarms-missed")
        running.wait_for("sample")
        self.assertEqual([each.code for each in self.peer.got if each.code != 1201][:6], [101, 501, 401] * 2)
        self.assertTrue(self.peer.of(1201))

    def test_answered_heartbeats_keep_the_link(self):
        self.start(*self.lower(), "--heartbeat", 0.5)
        for _ in range(5):
            self.peer.wait_for(1201)
        self.assertEqual(self.peer.connections, 1)

    def test_a_frame_may_stall_half_way(self):
        def stall(end, request):
            wire = c.frame(402, c.values([c.value(53.5)]), request.serial)
            end.connection.sendall(wire + b"noise <~" + wire[:50])
            time.sleep(3.5)
            end.connection.sendall(wire[50:])

        self.assertEqual(
            len(of_kind(self.records(*self.lower({401: stall}), "--site", c.SITE, "--mode", "once"), "sample")), 2
        )

    @needs_samples
    def test_the_java_librarys_frames_are_taken_and_its_acknowledgement_is_ours(self):
        def vector(name):
            return bytes.fromhex((SAMPLES / f"c-interface/{name}.hex").read_text())

        def greet(end, request):
            end.connection.sendall(vector("0102") + vector("0503-197-byte-alarm") + vector("1201") + vector("0402"))

        running = self.start(*self.lower({101: greet}, variant="modbus"))
        running.wait_for("sample", site="123", signal="789", value=123456)
        self.assertEqual(self.peer.wait_for(504).wire, vector("0504-197-byte-alarm"))
        self.assertEqual(self.peer.wait_for(1202).wire, vector("1202"))

    def test_bad_arguments_send_nothing(self):
        command = self.lower()
        for cause, arguments in (
            ("--site", ("--only", c.DEVICE)),
            ("room for 20", ("--site", "9" * 21)),
            ("not DEVICE", ("--site", c.SITE, "--only", "a/b/c")),
            ("whole number", (*CONTROL[:-1], "1.5", "--write")),
            ("not a control", ("--site", c.SITE, "--set-point", f"{c.DEVICE}/006308", "--value", 1, "--write")),
            ("not known", ("--site", c.SITE, "--set-point", f"{c.DEVICE}/X1", "--value", 1, "--write")),
            ("one change", ("--set-clock", "--sync-alarms", "--write")),
        ):
            self.assertIn(cause, self.cli(*command, *arguments, code=2).stderr)
        self.env["FSUSCOPE_PASSWORD"] = "密" * 11
        self.assertIn("PassWord takes 22 bytes", self.cli(*command, code=2).stderr)
        self.assertEqual(self.peer.got, [])


class Writing(UpperScTest):
    def settable(self, takes=True, result=1):
        held = [54.0]

        def read(end, request):
            end.answer(
                request, c.values([c.value(held[0], "006202")], group=struct.unpack_from("<i", request.info, 4)[0])
            )

        def write(end, request):
            held[0] = struct.unpack_from("<f", request.info, 69)[0] if takes else held[0]
            end.answer(request, c.longs(2) + request.info[:69] + c.longs(result))

        return self.lower({401: read, 1001: write})

    def change(self, *arguments, code=0):
        (change,) = of_kind(self.records(*arguments, code=code), "change")
        return change

    def test_nothing_is_written_without_the_flag(self):
        command = self.settable()
        self.env["FSUSCOPE_NEW_PASSWORD"] = "next"
        for action in (SET_VALUE, ("--set-clock",), ("--sync-alarms",), ("--change-password",)):
            self.assertEqual(self.change(*command, *action, code=2)["state"], "planned")
        self.assertEqual({each.code for each in self.peer.got}, {101, 501, 401, 103})

    def test_a_set_value_is_shown_sent_once_read_back_and_journalled(self):
        change = self.change(*self.settable(), *SET_VALUE, "--write", "--session", self.session)
        self.assertEqual(
            (change["site"], change["old"], change["new"], change["state"]), (c.SITE, 54, 53.6, "verified")
        )
        self.assertEqual([each.info for each in self.peer.of(1001)], [c.value(53.6, "006202")])
        self.assertEqual([each["state"] for each in self.records("export", self.session, "changes")], ["verified"])

    def test_a_control_is_an_integer(self):
        self.assertEqual(self.change(*self.settable(), *CONTROL, "--write")["state"], "accepted")
        self.assertEqual([each.info for each in self.peer.of(1001)], [c.value(1, "006101")])

    def test_refusals_and_mismatches(self):
        self.assertEqual(self.change(*self.settable(takes=False), *SET_VALUE, "--write", code=1)["state"], "mismatch")
        self.assertEqual(self.change(*self.settable(result=0), *SET_VALUE, "--write", code=1)["state"], "refused")
        self.assertEqual(
            self.change(*self.lower({101: c.longs(1)}), *CONTROL, "--write", code=1)["notes"][-1]["id"],
            "cint.read-only",
        )
        self.assertEqual(self.peer.of(1001), [])

    def test_an_implausible_value_takes_a_second_confirmation(self):
        command = self.settable() + SET_VALUE[:-1] + ("536", "--write")
        self.assertEqual((self.change(*command, code=1)["state"], self.peer.of(1001)), ("planned", []))
        self.assertEqual(self.change(*command, "--confirm-risky")["state"], "verified")

    def test_a_write_with_no_clear_answer_is_unknown_and_never_repeated(self):
        other_point = c.tid(1, c.SITE, c.DEVICE, "006102", "000") + c.longs(1)
        for answer in (None, lambda end, request: end.close(), other_point):
            change = self.change(*self.lower({1001: answer}), *CONTROL, "--write", "--timeout", 0.5, code=3)
            self.assertEqual((change["state"], len(self.peer.of(1001))), ("unknown", 1))

    def test_the_clock_the_password_and_the_alarm_sync(self):
        command = self.lower({505: c.longs(1), 1101: c.longs(1), 1301: c.longs(1)}) + ("--write",)
        self.env |= {"FSUSCOPE_NEW_PASSWORD": "新口令", "TZ": "CST-8"}
        changes = [self.change(*command, action) for action in ("--set-clock", "--sync-alarms", "--change-password")]
        self.assertEqual([each["state"] for each in changes], ["accepted"] * 3)
        sent = datetime.datetime(
            *struct.unpack("<H5B", self.peer.of(1301)[0].info), tzinfo=datetime.timezone(datetime.timedelta(hours=8))
        )
        self.assertAlmostEqual(sent.timestamp(), time.time(), delta=120)
        self.assertEqual(
            [each.info for each in self.peer.of(505) + self.peer.of(1101)], [b"", c.login() + c.text("新口令", 20)]
        )
        self.assertNotIn("新口令", str(changes))

    def test_a_type_against_the_id_takes_a_second_confirmation(self):
        change = self.change(*self.settable(), *CONTROL, "--type", "AO", "--write", code=1)
        self.assertEqual((change["notes"][0]["id"], self.peer.of(1001)), ("cint.type-differs", []))

    def test_stopping_during_the_read_back_leaves_the_outcome(self):
        running = self.start(*self.settable(takes=False), *SET_VALUE, "--write", "--session", self.session)
        self.peer.wait_for(1001)
        self.peer.wait_for(401)
        running.stop()
        for records in (running.records, self.records("export", self.session, "changes")):
            self.assertEqual(
                [(each["state"], each["notes"][-1]["id"]) for each in of_kind(records, "change")],
                [("accepted", "cint.read-back-cut")],
            )

    def test_a_run_about_a_change_acknowledges_no_alarm(self):
        records = self.records(*self.lower({101: after_login((503, c.alarms(c.alarm())))}), *CONTROL, code=2)
        self.assertEqual((len(of_kind(records, "alarm")), self.peer.of(504)), (1, []))
