"""`door`, against controllers that the tests play."""

import csv
import socket
import time

from support.frames import SAMPLES, needs_samples, tunnel, ydt
from support.harness import of_kind
from support.links import Controller, LinkTest
from support.stand_in import stand_in

STATUS = {"F2E7": "0108"}
USER = "00AB12CD3%d" "0000123%d" "9753" "20301231" "C0"


def record_at(text):
    position = int(text[17:19], 16)
    return ydt(0, f"00AB12CD{position:02}2025010203{position:02}000000")


def set_bits(records):
    return [each["name"] for each in of_kind(records, "door-status") if each["value"] == 1]


class Reads(LinkTest):
    def test_the_status_by_bare_tcp_and_through_a_tunnel_that_we_call(self):
        for order in (None, "<"):
            controller, link = self.controller(STATUS, order=order)
            self.assertEqual(set_bits(self.records("door", "status", *link)), ["In alarm", "Door open"])
            self.assertEqual(
                controller.wires, [tunnel(0xEE, ydt(0x4A, "F2E700"), port=0) if order else ydt(0x4A, "F2E700")]
            )

    def test_an_fsu_that_calls_us_is_answered_as_it_writes(self):
        for option, kind in [("--listen", socket.SOCK_STREAM), ("--udp", socket.SOCK_DGRAM)]:
            door = self.start("door", "status", option, 0, "--bind", "127.0.0.1")
            fsu = self.enterContext(socket.socket(type=kind))
            fsu.connect(("127.0.0.1", door.wait_for("listening")["port"]))
            fsu.send(tunnel(0xED, order=">"))
            controller = Controller(lambda: fsu, STATUS, order=">")
            door.wait_for("door-status", name="Door open", value=1)
            self.assertEqual(controller.wires, [tunnel(0xEE, ydt(0x4A, "F2E700"), order=">")])

    def test_records_are_read_by_position_round_the_ring_and_the_pointer_is_never_moved(self):
        for state, positions in [
            ("000003000100000A00", [2, 1, 0]),
            ("000002000100800400", [1, 0, 3, 2]),
            ("000000000000000A00", []),
        ]:
            controller, link = self.controller({"F2E1": state, "F2E2": record_at})
            records = self.records("door", "records", *link)
            self.assertEqual(controller.asked, ["F2E1"] + [f"F2E2{n:02X}00" for n in positions])
            self.assertEqual(
                [(each["position"], each["text"]) for each in records],
                [(n, f"Card 00AB12CD{n:02} opened the door") for n in sorted(positions, reverse=True)],
            )

    def test_records_are_right_after_a_reply_that_came_twice_or_a_request_that_was_damaged(self):
        def unsteady(text):
            first = controller.asked.count(text[13:-4]) == 1
            return (
                record_at(text) * 2
                if text[17:19] == "03"
                else ydt(2)
                if text[17:19] == "00" and first
                else record_at(text)
            )

        controller, link = self.controller({"F2E1": "000005000100000A00", "F2E2": unsteady})
        self.assertEqual(
            [
                (each["position"], each["text"][5:15])
                for each in of_kind(self.records("door", "records", *link, "--timeout", 0.3), "door-record")
            ],
            [(n, f"00AB12CD{n:02}") for n in (4, 3, 2, 1, 0)],
        )

    def test_a_full_ring_that_starts_at_1_is_read_and_a_refused_record_is_told(self):
        _, link = self.controller({"F2E1": "010001000100800300", "F2E20000": 0xE4, "F2E2": record_at})
        self.assertEqual([each["position"] for each in self.records("door", "records", *link)], [3, 2, 1])
        _, link = self.controller({"F2E1": "000004000100000A00", "F2E20100": 0xE4, "F2E2": record_at})
        records = self.records("door", "records", *link, code=1)
        self.assertEqual([each["position"] for each in of_kind(records, "door-record")], [3, 2])
        self.assertIn("door.records-missing", [each["id"] for each in of_kind(records, "finding")])

    def test_users_are_exported_without_their_pins_whether_they_count_from_0_or_1(self):
        for first in (0, 1):
            users = {f"F2E6{n + first:02X}00": USER % (n, n) for n in range(2)}
            _, link = self.controller({"F2E5": "0200", **users, "F2E6": 0xE5})
            self.cli("door", "users", *link, "--out", self.folder / "用户.csv", "--session", self.session)
            with open(self.folder / "用户.csv", encoding="utf-8-sig") as file:
                self.assertEqual([row["Card"].strip() for row in csv.DictReader(file)], ["00AB12CD30", "00AB12CD31"])
        self.assertNotIn(b"9753".hex(), str(self.records("export", self.session, "messages")))

    def test_a_scan_lists_all_that_answer_even_with_a_refusal(self):
        replies = {"02": ydt(0, "0000", address=2), "03": ydt(7, address=3)}
        _, link = self.controller({"": lambda text: replies.get(text[3:5])})
        self.assertEqual(
            [each["address"] for each in self.records("door", "scan", *link, "--last-address", 4, "--timeout", 0.3)],
            [2, 3],
        )

    def test_a_damaged_reply_is_asked_for_again_and_silence_is_no_answer(self):
        replies = iter([ydt(0, "0108").replace(b"0108", b"0109"), ydt(0, "0108")])
        _, link = self.controller({"F2E7": lambda _: next(replies)})
        self.assertEqual(set_bits(self.records("door", "status", *link)), ["In alarm", "Door open"])
        _, link = self.controller({})
        self.assertEqual(self.records("door", "clock", *link, "--timeout", 0.1, code=3)[0]["id"], "door.no-reply")

    def test_bad_options_name_their_cause(self):
        for arguments, cause in [
            (["status"], "Name one link"),
            (["status", "--connect", "nowhere"], "not an address with a port"),
            (["status", "--serial", self.folder / "none"], "Cannot open"),
            (["raw", "7E3", "--listen", 0, "--write"], "not whole bytes"),
            (["set-clock", "noon", "--listen", 0, "--write"], "not a time"),
            (["permit", "--listen", 0, "--write"], "FSUSCOPE_DOOR_PASSWORD"),
        ]:
            self.assertIn(cause, self.cli("door", *arguments, code=2).stderr)


class Writes(LinkTest):
    def test_nothing_leaves_without_write(self):
        controller, link = self.controller({"": 0})
        for action in (["open"], ["permit"], ["set-clock"], ["frame", "4A", "F2E000"], ["raw", "7E"]):
            self.assertIn("--write", self.cli("door", *action, *link, code=2).stderr)
        self.assertEqual(controller.wires, [])

    def test_a_caller_gets_no_password_until_it_has_named_the_right_fsu(self):
        self.env["FSUSCOPE_DOOR_PASSWORD"] = "0975318642"
        for unit, asked in [(b"OTHER", set()), (b"WANTED", {"F0E00975318642", "F1ED01"})]:
            door = self.start(
                "door", "open", "--listen", 0, "--bind", "127.0.0.1", "--id", "WANTED", "--write", "--timeout", 0.3
            )
            fsu = self.enterContext(socket.create_connection(("127.0.0.1", door.wait_for("listening")["port"])))
            controller = Controller(lambda: fsu, {**STATUS, "": 0}, order="<", unit=unit)
            controller.join(30)
            self.assertEqual(set(controller.asked), {"F2E700"} | asked)

    def test_a_later_caller_does_not_get_the_opening(self):
        self.env["FSUSCOPE_DOOR_PASSWORD"] = "0975318642"
        door = self.start("door", "open", "--bare", "--listen", 0, "--bind", "127.0.0.1", "--write")
        address = ("127.0.0.1", door.wait_for("listening")["port"])
        first = self.enterContext(socket.create_connection(address, 30))
        self.assertIn(b"F0E0", first.recv(100))
        second = self.enterContext(socket.create_connection(address, 30))
        first.send(ydt(0))
        self.assertIn(b"F1ED01", first.recv(100))
        first.send(ydt(0))
        self.assertEqual(second.recv(100), b"")

    def test_the_door_is_opened_once_whatever_comes_back(self):
        damaged = ydt(0)[:-2] + b"0\r"
        for answer, state, code in [
            (0, "accepted", 0),
            (7, "refused", 1),
            (None, "unknown", 3),
            ("2024061506100000", "unknown", 3),
            (lambda _: damaged, "unknown", 3),
        ]:
            controller, link = self.controller({"F1ED": answer})
            self.cli("door", "open", *link, "--write", "--timeout", 0.3, "--session", self.session, code=code)
            self.assertEqual(controller.asked, ["F1ED01"])
            self.assertEqual(
                [self.records("export", self.session, "changes")[-1][key] for key in ("subject", "state")],
                ["door-opening", state],
            )

    def test_a_wrong_password_stops_the_opening_and_no_password_is_kept(self):
        self.env["FSUSCOPE_DOOR_PASSWORD"] = "9876543210"
        for answer, asked, code in [(0xE0, [], 1), (0, ["F1ED01"], 0)]:
            controller, link = self.controller({"F0E0": answer, "F1ED": 0}, order="<")
            self.cli("door", "open", *link, "--write", "--session", self.session, code=code)
            self.assertEqual(controller.asked, ["F0E09876543210"] + asked)
        del self.env["FSUSCOPE_DOOR_PASSWORD"]
        self.cli(
            "door", "frame", "48", "F0E09876543210", *self.controller({"": 0})[1], "--write", "--session", self.session
        )
        kept = str(self.records("export", self.session, "messages") + self.records("export", self.session, "changes"))
        for secret in ("9876543210", ydt(0x48, "F0E09876543210")[-5:-1].decode()):
            self.assertNotIn(secret, kept)
            self.assertNotIn(secret.encode().hex(), kept)

    def test_the_clock_is_read_set_and_read_back(self):
        for after, state, code in [("2025010507030406", "verified", 0), ("2001010101000000", "mismatch", 1)]:
            times = iter(["2001010101000000", after])
            controller, link = self.controller({"F2E0": lambda _: ydt(0, next(times)), "F1E0": 0})
            (change,) = self.records("door", "set-clock", "2025-01-05 03:04:05", *link, "--write", code=code)
            self.assertEqual(
                (change["old"], change["new"], change["state"]), ("2001-01-01 00:00:00", "2025-01-05 03:04:05", state)
            )
            self.assertEqual(controller.asked, ["F2E000", "F1E02025010507030405", "F2E000"])

    def test_any_frame_and_raw_bytes(self):
        controller, link = self.controller({"": lambda _: ydt(0, "21", 2, 0x41, 0x20)})
        reply = self.records("door", "frame", "4F", "--class", "41", "--ver", "20", "--address", 2, *link, "--write")[
            -1
        ]
        self.assertEqual((controller.wires, reply["type"]), ([ydt(0x4F, "", 2, 0x41, 0x20)], "ReadVersionReply"))
        controller, link = self.controller({"": lambda _: b"\x7e\x02\x99"})
        records = self.records("door", "raw", "7E 01", "0x0D", *link, "--write", code=3)
        self.assertEqual(
            (controller.wires, records[0]["state"], records[1]["raw"]), ([b"\x7e\x01\r"], "unknown", "7e0299")
        )

    @needs_samples
    def test_our_requests_are_the_samples_byte_for_byte(self):
        sent = []
        answers = {"F2E7": "0000", "F2E8": "0001060004", "F2E0": "2015042203121212", "": 0}
        for action in (
            ["set-clock", "2015-04-22 12:12:12"],
            ["open"],
            ["status", "--door-vendor", "chuangli"],
            ["frame", "4A", "F2E200"],
        ):
            controller, link = self.controller(answers)
            self.cli("door", *action, *link, "--write")
            sent += controller.wires
        requests = [
            each + b"\r"
            for name in ("chuangli", "bass260")
            for each in (SAMPLES / f"door/door-{name}.txt").read_bytes().split()
            if each[7:9] != b"00"
        ]
        self.assertEqual(len(requests), 5)
        self.assertLessEqual(set(requests), set(sent))
        self.assertIn(sent[4], bytes.fromhex((SAMPLES / "door/tunnel-one-byte-too-many.hex").read_text()))

        self.env["FSUSCOPE_DOOR_PASSWORD"] = "0000000000"
        controller, link = self.controller(answers, order="<", unit=b"20250117")
        self.cli("door", "permit", *link, "--write")
        self.assertEqual(controller.wires, [bytes.fromhex((SAMPLES / "door/tunnel-permission.hex").read_text())])


class Serial(LinkTest):
    def test_split_and_noisy_reads_and_an_adapter_that_echoes(self):
        cable = self.cable()
        controller = Controller(
            lambda: cable,
            {"F2E1": "000003000100000A00", "F2E2": lambda text: text.encode() + b"\r" + record_at(text)},
            before=b"\x00\xff\xa5~1\x13",
        )
        records = self.records("door", "records", "--serial", cable.port, "--baud", 19200, "--framing", "8n1")
        self.assertEqual(([each["position"] for each in records], len(controller.asked)), ([2, 1, 0], 4))

    def test_a_tap_decodes_any_protocol_sends_nothing_and_outlives_unplugging(self):
        cable = self.cable()
        tap = self.start("tap", "--serial", cable.port, "--session", self.session)
        tap.wait_for("listening")
        cable.sendall(b"\x01\x02" + ydt(0x4A, "F2E700") + ydt(0, "0108") + tunnel(0xED))
        self.assertEqual(tap.wait_for("message", type="ReadStatusReply")["direction"], "received")
        tap.wait_for("message", type="TunnelHeartbeat")
        self.assertEqual(cable.recv(1, wait=0.2), b"")
        cable.unplug()
        tap.wait_for("link", state="offline")
        time.sleep(1.2)  # Several tries fail.
        cable.plug()
        tap.wait_for("link", state="online")
        cable.sendall(ydt(0x4A, "F2E000"))
        tap.wait_for("message", type="ReadTime")
        self.assertEqual(tap.stop(), 0)
        self.assertEqual(
            [each["id"] for each in self.records("export", self.session, "findings")],
            ["capture.skipped", "port.unplugged"],
        )

    def test_a_tap_lowers_rts_each_time_it_opens_the_port(self):
        cable, log = self.cable(), self.folder / "rts"
        self.env |= {"LD_PRELOAD": stand_in(self.folder), "STAND_IN_RTS_LOG": str(log)}
        tap = self.start("tap", "--serial", cable.port, "--session", self.session)
        tap.wait_for("listening")
        self.assertEqual(log.read_text().split(), ["low"])
        cable.unplug()
        tap.wait_for("link", state="offline")
        cable.plug()
        tap.wait_for("link", state="online")
        self.assertEqual(log.read_text().split(), ["low", "low"])

    def test_our_own_simulator_at_the_other_end(self):
        cable = self.cable()
        self.start("simulate-door", "--serial", cable.far, "--address", 3).wait_for("listening")
        self.assertEqual(len(self.records("door", "users", "--serial", cable.port, "--address", 3)), 3)
