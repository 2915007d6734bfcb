"""`line-master`, against devices that the tests play."""

import os
import random
import socket
import struct
import time

from support.frames import (
    MONITOR,
    SAMPLES,
    STAMP,
    crc16,
    heartbeat,
    image_end,
    image_piece,
    line,
    needs_samples,
    temperature,
    upload_request,
)
from support.harness import ROOT, of_kind
from support.links import LinkTest

PHOTO = (ROOT / "resources/demo/racks.jpg").read_bytes()
PIECES = [PHOTO[at : at + 400] for at in range(0, len(PHOTO), 400)]
PLAIN_HEARTBEAT_REPLY = line(10, 0xC1, b"\xff" + bytes(5))
# Bytes of content, from tables C3-1 to C3-21.
SIZES = {1: 59, 2: 41, 3: 33, 4: 27, 5: 34, 6: 27, 7: 34, 8: 33, 9: 43, 10: 37, 11: 41}


class MasterTest(LinkTest):
    def master(self, *arguments):
        master = self.start("line-master", "--port", 0, "--bind", "127.0.0.1", "--session", self.session, *arguments)
        return master, self.datagrams(master.wait_for("listening")["port"])

    def exchange(self, device, frame):
        device.sendall(frame)
        return self.line_frame_from(device)


class Acknowledgements(MasterTest):
    def test_data_faults_and_heartbeats_and_no_clock_is_set_unasked(self):
        master, device = self.master()
        for code, size in SIZES.items():
            self.assertEqual(self.exchange(device, line(1, code, bytes(size), code)), line(2, code, b"\xff", code))
        self.assertEqual(self.exchange(device, line(9, 0xC2, bytes(4) + b"x")), line(10, 0xC2, b"\xff"))
        self.assertEqual(self.exchange(device, heartbeat(stamp=0xFFFFFFFF)), PLAIN_HEARTBEAT_REPLY)
        self.assertEqual(self.exchange(device, line(1, 2, bytes(9))), line(2, 2, b"\0"))
        master.wait_for("sample", signal="Battery_Voltage", value=12.5)

    @needs_samples
    def test_they_are_the_samples_byte_for_byte(self):
        beat, *replies = map(bytes.fromhex, (SAMPLES / "line-monitor/master-replies.txt").read_text().splitlines())
        _, device = self.master("--set-clock", "--write")
        for reply in replies:
            self.assertEqual(
                self.exchange(device, line(1, reply[22], bytes(SIZES[reply[22]]), reply[23], reply[4:21])), reply
            )
        ours = self.exchange(device, heartbeat(number=beat[23], device=beat[4:21]))
        self.assertEqual(ours[:26], beat[:26])  # The rest is the time, which the core's tests hold still.

    def test_a_resend_is_acknowledged_again_and_counted_once_and_what_is_not_ours_is_not_answered(self):
        master, device = self.master()
        for unanswered in (
            temperature(9)[:-3] + b"\0\0\x96",
            temperature(9)[:40],
            line(1, 0x77, bytes(51), device=b"OTHER"),
            b"hello",
            PLAIN_HEARTBEAT_REPLY,
        ):
            device.send(unanswered)
        self.assertEqual([self.exchange(device, temperature(20)) for _ in range(2)], [line(2, 6, b"\xff")] * 2)
        master.stop()
        self.assertEqual([each["value"] for each in of_kind(master.records, "sample")], [20])

    def test_a_device_is_answered_in_its_own_variant(self):
        def swapped(frame):
            return b"\x5a\xa5" + frame[2:-3] + struct.pack("<H", crc16(frame[2:-3])) + b"\x96"

        self.assertEqual(self.exchange(self.master()[1], swapped(heartbeat())), swapped(PLAIN_HEARTBEAT_REPLY))

    def test_to_a_fixed_port(self):
        fixed = self.datagrams()
        self.master("--reply-port", fixed.getsockname()[1])[1].send(heartbeat())
        self.assertEqual(fixed.recv(99), PLAIN_HEARTBEAT_REPLY)

    def test_over_tcp_and_a_noisy_serial_line(self):
        port = self.start("line-master", "--listen", 0, "--bind", "127.0.0.1").wait_for("listening")["port"]
        cable = self.cable()
        self.start("line-master", "--serial", cable.port).wait_for("listening")
        for link in (self.enterContext(socket.create_connection(("127.0.0.1", port), 10)), cable):
            link.sendall(b"\xff\x00\xa5" + heartbeat()[:30])
            self.assertEqual(self.exchange(link, heartbeat()[30:]), PLAIN_HEARTBEAT_REPLY)

    def test_the_clock_and_mode_are_set_once_and_only_with_write(self):
        self.assertIn("--write", self.cli("line-master", "--port", 0, "--set-clock", code=2).stderr)
        _, device = self.master("--set-clock", "--mode", "debug", "--device-clock", "local", "--write")
        status, mode, clock = struct.unpack("<BBI", self.exchange(device, heartbeat())[24:30])
        self.assertEqual((status, mode), (0xFF, 1))
        self.assertAlmostEqual(clock, time.time() + 8 * 3600, delta=60)
        self.assertEqual(self.exchange(device, heartbeat(stamp=STAMP + 1))[24:30], b"\xff\x01" + bytes(4))

    def test_a_clock_that_was_never_set_is_no_success(self):
        master, device = self.master("--set-clock", "--write", "--for", 2)
        self.exchange(device, temperature(9))
        self.assertEqual(master.process.wait(30), 3)

    def test_each_of_several_replies_is_known_when_the_line_echoes_it(self):
        cable = self.cable()
        self.start("line-master", "--serial", cable.port, "--baud", 300).wait_for("listening")
        os.write(cable.file, upload_request(2) + temperature(9))
        replies = b""
        while len(replies) < len(upload_request(2) + line(2, 6, b"\xff")):
            replies += cable.recv(100)
        os.write(cable.file, replies)
        self.assertEqual(self.exchange(cable, heartbeat()), PLAIN_HEARTBEAT_REPLY)


class Photos(MasterTest):
    def test_lost_pieces_are_asked_for_until_the_photo_is_whole(self):
        master, device = self.master("--images", self.folder / "照片")
        for seed, first, always_lost in [(1, 1, []), (2, 0, []), (3, 1, [1, len(PIECES)]), (4, 0, [0, 1])]:
            chance = random.Random(seed)
            self.assertEqual(self.exchange(device, upload_request(len(PIECES))), upload_request(len(PIECES)))
            wanted, rounds = [n + first for n in range(len(PIECES))], 0
            while wanted:
                for number in wanted:
                    if chance.random() >= 0.2 and (rounds or number not in always_lost):
                        device.send(image_piece(number, len(PIECES), PIECES[number - first]))
                again = self.exchange(device, image_end(number=(rounds := rounds + 1)))
                count = struct.unpack("<H", again[26:28])[0]
                wanted = struct.unpack(f"<{count}H", again[28:-3])
                self.assertEqual(again, line(7, 0xB7, struct.pack(f"<BBH{count}H", 1, 255, count, *wanted), rounds))
            self.assertGreater(rounds, 1)
            with open(master.wait_for("image", complete=True, first_piece=first)["file"], "rb") as file:
                self.assertEqual(file.read(), PHOTO)

    def test_our_simulator_gets_every_kind_of_data_and_its_photo_through_20_percent_loss(self):
        master = self.start("line-master", "--port", 0, "--bind", "127.0.0.1", "--images", self.folder / "out")
        self.start(
            "simulate-line", "--to", f"127.0.0.1:{master.wait_for('listening')['port']}", "--loss", 20, "--speed", 40
        )
        with open(master.wait_for("image", complete=True)["file"], "rb") as file:
            self.assertEqual(file.read(), (ROOT / "resources/demo/tower.jpg").read_bytes())
        self.assertIn("line.resent", str(master.records))
        self.assertGreaterEqual(
            len({each["type"] for each in of_kind(master.records, "message") if each["direction"] == "received"}), 16
        )


class Commands(MasterTest):
    def command(self, *arguments):
        master, device = self.master("--device", MONITOR.decode(), "--timeout", 0.5, *arguments)
        self.assertEqual(self.exchange(device, heartbeat()), PLAIN_HEARTBEAT_REPLY)
        return master, device

    def answer(self, device, kind, code, asked, answer):
        frame = device.recv(2000)
        self.assertEqual(frame, line(kind, code, asked, frame[23]))
        if answer:
            device.send(line(kind + 1, code, answer, frame[23]))

    def end(self, master, device):
        """Its exit code and its changes, once it has ended with nothing more sent."""
        master.process.wait(30)
        device.setblocking(False)
        self.assertRaises(OSError, device.recv, 1)
        return master.stop(), [
            (each["signal"], each["old"], each["new"], each["state"]) for each in of_kind(master.records, "change")
        ]

    def test_a_setting_is_read_sent_once_and_read_back(self):
        query = struct.pack("<BBBHB", 0, 3, 6, 0, 0)
        for taken, back, outcome in [
            (0xFF, 30, (0, "verified")),
            (0xFF, 10, (1, "mismatch")),
            (0, None, (1, "refused")),
            (None, None, (3, "unknown")),
        ]:
            master, device = self.command("--send", "SamplingPeriod", "Request_Type=6", "Main_Time=30", "--write")
            self.answer(device, 3, 0xA3, query, struct.pack("<BBBBHB", 0, 0xFF, 3, 6, 10, 5))
            self.answer(
                device,
                3,
                0xA3,
                struct.pack("<BBBHB", 1, 1, 6, 30, 5),
                taken is not None and struct.pack("<BBBBHB", 1, taken, 1, 6, 30, 5),
            )
            if back:
                self.answer(device, 3, 0xA3, query, struct.pack("<BBBBHB", 0, 0xFF, 3, 6, back, 5))
            self.assertEqual(self.end(master, device), (outcome[0], [("Main_Time", "10", "30", outcome[1])]))

    def test_no_setting_is_built_from_the_reply_for_another_kind_of_data(self):
        master, device = self.command("--send", "SamplingPeriod", "Request_Type=2", "Heartbeat_Time=9", "--write")
        self.answer(device, 3, 0xA3, struct.pack("<BBBHB", 0, 3, 2, 0, 0), struct.pack("<BBBBHB", 0, 0xFF, 3, 1, 10, 5))
        self.assertEqual(self.end(master, device), (2, []))
        self.assertIn("another Request_Type", master.stderr)

    def test_without_write_or_its_second_confirmation_only_the_query_leaves(self):
        for more, code in [([], 2), (["--write"], 1)]:
            master, device = self.command("--send", "MasterAddress", "Port=9000", *more)
            self.answer(
                device, 3, 0xA4, b"\0\3" + bytes(6), b"\0\xff\3" + bytes([10, 0, 0, 1]) + struct.pack("<H", 7788)
            )
            self.assertEqual(self.end(master, device), (code, [("Port", "7788", "9000", "planned")]))

    def test_resets_and_camera_moves_need_write_and_queries_do_not(self):
        for arguments, kind, code, content in [
            (["Reset", "Reset_Mode=0"], 3, 0xA6, b"\0"),
            (["CameraControl", "Action=3"], 7, 0xB8, b"\1\0\3"),
            (["TakePhoto", "Presetting_No=2"], 7, 0xB3, b"\1\2"),
        ]:
            self.assertEqual(self.end(*self.command("--send", *arguments))[0], 2)
            master, device = self.command("--send", *arguments, "--write")
            self.answer(device, kind, code, content, None)
            self.assertEqual(self.end(master, device)[0], 3)
        master, device = self.command("--query", "PhotoSchedule", "Channel_No=2")
        self.answer(device, 7, 0xB2, b"\0\2\0", b"\0\2\xff\0")
        self.assertEqual(self.end(master, device), (0, []))
        master, device = self.command(
            "--send", "DataRequest", "Request_Type=1", "Data_Start_Time=2024-06-15 10:00:00", "--for", 1
        )
        self.answer(device, 3, 0xA2, struct.pack("<BII", 1, STAMP, 0), b"\xff\1")
        self.assertEqual(self.end(master, device), (0, []))

    def test_bad_values_are_named_before_anything_is_opened(self):
        for arguments, cause in [
            (["--send", "Reset", "Reset_Mode=0"], "--device"),
            (["--query", "SamplingPeriod"], "Request_Type"),
            (["--send", "Reset", "--device", "1", "Mode=1"], "no field"),
            (["--send", "CameraControl", "--device", "1", "Action=11"], "is not one of"),
        ]:
            self.assertIn(cause, self.cli("line-master", "--port", 0, "--bind", "127.0.0.1", *arguments, code=2).stderr)
