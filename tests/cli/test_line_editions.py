"""Line monitors of the 2010 and 2015 editions, and masters that depart from the 2014 draft."""

import re
import socket
import struct
import time

from support.frames import MONITOR, SAMPLES, STAMP, TOWER, DecodeTest, heartbeat, ids_of, line, needs_samples, values_of
from support.harness import ROOT, of_kind
from support.line_editions import WEATHER, Monitor2010, Monitor2015, old, old_data
from support.links import LinkTest

PHOTO = (ROOT / "resources/demo/door.jpg").read_bytes()
EDITIONS = Monitor2010, Monitor2015
HEAD = struct.pack("<17sI", TOWER, STAMP)


class Decoding(DecodeTest):
    def samples(self, frame):
        return {each["signal"]: each["value"] for each in of_kind(self.decode(frame, "--show", "samples"), "sample")}

    def test_each_kind_of_data_of_2010(self):
        for code, size, form, last in [
            (0x01, 69, "fHffffHfffH", "Radiation_Intensity"),
            (0x01, 71, "fHffffHfffI", "Radiation_Intensity"),
            (0x0C, 51, "fffff", "Angle_Y"),
            (0x1E, 37, "Hf", "Vibration_Frequency"),
            (0x21, 39, "ff", "Line_Temperature2"),
            (0x22, 51, "fffff", "Deflection_Angle"),
            (0x23, 43, "fff", "Least_Clearance"),
            (0x24, 51, "fffff", "U_Gallop_Frequency"),
            (0x5C, 51, "ffffHH", "Daily_Min_Humidity"),
        ]:
            values = list(range(1, len(form) + 1))
            frame = old_data(code, form, *values)
            samples = self.samples(frame)
            self.assertEqual((len(frame) - 25, list(samples.values()), list(samples)[-1]), (size, values, last))
        self.assertEqual(self.samples(old_data(0x20, "fffB", 9, 8, 7, 1))["Toground_Distance"], 8)

    def test_a_packet_is_named_though_a_field_has_its_name(self):
        frame = old(3, 0xA4, struct.pack("<BBHHH4x", 1, 0xAF, 5, 0, 0))
        self.assertIn("Sampling period  Operation: set", self.cli("decode", self.saved(frame.hex(" "))).stdout)

    def test_alarm_bits_are_named_and_departures_have_findings(self):
        weather, state = self.messages(
            old_data(1, "fHffffHfffI", *WEATHER, alarms=0x220),
            old(7, 0xE8, struct.pack("<IfffBffB30x", STAMP, 12, 20, 30, 0, 900.5, 4, 0)),
        )
        self.assertTrue(weather["summary"].startswith("In alarm: Air temperature, Rain intensity;"))
        self.assertEqual(ids_of(weather), ["line.edition-2010", "line.wide-radiation"])
        self.assertEqual((ids_of(state)[1], values_of(state)["Total_Working_Time"]), ("line.float-hours", 900.5))

    def test_the_forms_of_tilt_and_icing_in_2015(self):
        tilt, icing = HEAD + struct.pack("<5f", 1, 2, 3, 4, 5), HEAD + struct.pack("<3fB3f", 1, 2, 3, 1, 4, 5, 6)
        for code, content, count in [
            (0x0C, tilt, 5),
            (0x0C, tilt + b"\6\0", 6),
            (0x22, icing, 6),
            (0x22, icing + struct.pack("<fHfH", 7, 8, 9, 10), 10),
        ]:
            self.assertEqual(list(self.samples(line(1, code, content)).values()), list(range(1, count + 1)))

    def test_a_layout_that_nobody_has_is_assumed_only_where_it_fits_and_said_to_be(self):
        fits, short, secure = self.messages(
            line(1, 0x23, HEAD + struct.pack("<3f", 1, 2, 3)), line(1, 0x23, HEAD + bytes(8)), line(3, 0xC8, b"\xf1")
        )
        self.assertEqual((ids_of(fits)[1], values_of(fits)["Least_Clearance"]), ("line.layout-assumed", 3))
        for message in short, secure:
            self.assertEqual(ids_of(message), ["line.edition-2015", "line.no-layout"])
            self.assertIn("Content", values_of(message))
        self.assertEqual(self.samples(old_data(0x0C, "6f", *range(6))), {})

    def test_a_waveform_of_2010_is_joined(self):
        frames = [old(1, 0x1F, HEAD + struct.pack("<BB2H", 2, n, n, 9)) for n in (1, 2)]
        self.assertEqual(of_kind(self.decode(b"".join(frames)), "waveform")[0]["values"], [1, 9, 2, 9])

    def test_an_echo_with_its_own_number_and_b1_with_a_flag(self):
        offer = b"\1\xff\0\x12"
        for kind in 5, 7:
            asked, echo = self.messages(line(5, 0xB4, offer, 18), line(kind, 0xB4, offer, 3))
            self.assertEqual((echo["request"], ids_of(echo)), (asked["id"], ["line.reply-number"]))
        (flagged,) = self.messages(line(7, 0xB1, bytes([1, 0x1F, 1, 2, 60, 61, 62])))
        self.assertEqual((ids_of(flagged), values_of(flagged)["Saturation"]), (["line.request-flag"], 62))


class Jobs(LinkTest):
    def master(self, *arguments, tcp=False):
        master = self.start("line-master", "--listen" if tcp else "--port", 0, "--bind", "127.0.0.1", *arguments)
        port = master.wait_for("listening")["port"]
        link = self.enterContext(socket.create_connection(("127.0.0.1", port), 10)) if tcp else self.datagrams(port)
        return master, link

    def command(self, edition, *arguments, **habits):
        master, link = self.master("--device", MONITOR.decode(), "--timeout", 0.5, *arguments)
        device = edition(link, **habits)
        device.beat()
        return master, device

    def end(self, master):
        master.process.wait(30)
        return master.stop(), [
            (each["signal"], each["old"], each["new"], each["state"]) for each in of_kind(master.records, "change")
        ]

    def test_heartbeat_values_and_a_photo_with_lost_pieces(self):
        for edition, tcp in [(Monitor2010, True), (Monitor2010, False), (Monitor2015, True), (Monitor2015, False)]:
            master, link = self.master("--images", self.folder / f"{edition.year}{tcp}", tcp=tcp)
            device = edition(link)
            device.beat()
            if edition is Monitor2010:
                self.assertEqual(device.answers.get(timeout=10), (8, 0xE6, b"\xff"))
            reply = device.status + 1
            self.assertEqual(device.report(device.status, 0xE7, device.information), (reply, 0xE7, b"\xff\0"))
            self.assertEqual(device.report(device.status, 0xE8, device.state), (reply, 0xE8, b"\xff"))
            self.assertEqual(device.report(device.status, 0xE9, bytes(4) + b"low"), (reply, 0xE9, b"\xff"))
            self.assertEqual(device.report(1, 1, device.weather), (2, 1, b"\xff"))
            self.assertEqual(device.report(1, 1, device.weather[:30]), (2, 1, b"\0"))
            self.assertEqual(device.send_photo(PHOTO, [1, 4, 4, 9]), [[1, 4, 9], [4], []])
            with open(master.wait_for("image", complete=True)["file"], "rb") as file:
                self.assertEqual(file.read(), PHOTO)
            master.stop()
            samples = {each["signal"]: each["value"] for each in of_kind(master.records, "sample")}
            self.assertEqual((samples["Battery_Voltage"], samples["Air_Pressure"]), (12.5, 1002.5))
            self.assertIn("微气象", str(master.records))
            self.assertIn(f"speaks the {edition.year} edition", master.stderr)
            self.assertEqual(device.commands, [])

    @needs_samples
    def test_the_captured_firmware_is_answered(self):
        capture = (SAMPLES / "line-monitor/edition-2010-unanswered.pcapng").read_bytes()
        beat, weather, offer, *_ = [
            capture[found.start() :][: found[1][0] + 25] for found in re.finditer(b"\xa5\x5a(.)\0A0", capture, re.S)
        ]
        _, link = self.master(tcp=True)
        unit = beat[4:21]
        for frame, answer in (beat, old(8, 0xE6, b"\xff", unit)), (weather, old(2, 1, b"\xff", unit)), (offer, offer):
            link.sendall(frame)
            self.assertEqual(link.recv(99), answer)

    def test_a_query(self):
        for edition, asked in [(Monitor2010, bytes(83)), (Monitor2015, b"\0\7" + bytes(70))]:
            master, device = self.command(edition, "--query", "MasterAddress")
            self.assertEqual((self.end(master), device.commands), ((0, []), [(3, 0xA7, asked)]))
            self.assertIn("cma.example", of_kind(master.records, "message")[-1]["summary"])

    def test_a_setting_is_sent_once_and_verified_only_by_its_read_back(self):
        for edition, sent in [
            (Monitor2010, struct.pack("<BBHHH4x", 1, 0xAF, 30, 60, 2)),
            (Monitor2015, struct.pack("<BBBHHHB", 1, 0xAF, 1, 30, 60, 2, 5)),
        ]:
            for kind, habits, code, state in [
                ("0xAF", {}, 0, "verified"),
                ("1", {"deaf": True}, 1, "mismatch"),
                ("1", {"deaf": True, "copies": True}, 1, "mismatch"),
            ]:
                setting = "--send", "SamplingPeriod", f"Request_Type={kind}", "Main_Time=30", "--write"
                master, device = self.command(edition, *setting, **habits)
                self.assertEqual(self.end(master), (code, [("Main_Time", "10", "30", state)]))
                self.assertEqual([each for each in device.commands if each[2][0]], [(3, 0xA4, sent)])

    def test_a_limit_is_set_by_its_name(self):
        for edition, before, after in [(Monitor2010, "0000A041", "0000C841"), (Monitor2015, "20", "25")]:
            send = "--write", "--send", "AlarmLimits", "Request_Type=1"
            master, device = self.command(edition, *send, f"windup={after}")
            self.assertEqual(self.end(master), (0, [("windup", before, after, "verified")]))
            self.assertEqual(device.limits, b"\1windup" + struct.pack("<f", 25))
            master, device = self.command(edition, *send, f"typo={after}")
            self.assertEqual((self.end(master)[0], len(device.commands)), (2, 1))

    def test_the_clock_is_set_and_read_back(self):
        for edition in EDITIONS:
            for deaf, code, state in [(False, 0, "verified"), (True, 1, "mismatch")]:
                master, device = self.command(edition, "--send", "DeviceClock", "--write", deaf=deaf)
                ended, (change,) = self.end(master)
                self.assertEqual((ended, change[3], abs(device.ahead) < 60), (code, state, not deaf))
            master, device = self.command(edition, "--set-clock", "--write")
            master.wait_for("change", state="verified")

    def test_actions_have_their_editions_bytes_and_need_write(self):
        for edition, arguments, sent, code in [
            (Monitor2010, ["Reset", "Reset_Mode=3"], (3, 0xAD, b"\3" + bytes(5)), 0),
            (Monitor2015, ["Reset", "Reset_Mode=0"], (3, 0xAD, b"\0"), 0),
            (Monitor2015, ["CameraControl", "Action=3"], (7, 0xD0, b"\1\0\3"), 0),
            (Monitor2010, ["CameraControl", "Action=3"], (6, 0xD0, b"\1\0\3" + bytes(8)), 3),  # Nothing confirms it.
        ]:
            master, device = self.command(edition, "--send", *arguments)
            self.assertEqual((self.end(master)[0], device.commands), (2, []))
            master, device = self.command(edition, "--send", *arguments, "--write")
            self.assertEqual((self.end(master)[0], device.commands), (code, [sent]))

    def test_a_photo_and_a_report_are_waited_for(self):
        for edition in EDITIONS:
            for arguments, answer in [
                (["TakePhoto"], lambda: device.send_photo(PHOTO, [])),
                (
                    ["InformationQuery", "Request_Type=1", "Info_Type=2"],
                    lambda: device.report(device.status, 0xE8, device.state),
                ),
            ]:
                master, device = self.command(edition, "--send", *arguments)
                master.wait_for("message", type=arguments[0] + ("" if edition is Monitor2010 else "Reply"))
                if edition is Monitor2010:
                    device.answers.get(timeout=10)
                answer()
                self.assertEqual(self.end(master), (0, []))

    def test_what_an_edition_lacks_is_not_sent(self):
        for arguments in [
            ["--query", "PhotoSchedule", "Channel_No=1"],
            ["--send", "SamplingPeriod", "Request_Type=1", "Heartbeat_Time=3", "--write"],
        ]:
            master, device = self.command(Monitor2010, *arguments)
            self.assertEqual((self.end(master)[0], [each for each in device.commands if each[2][0]]), (2, []))
        master, device = self.command(Monitor2015, "--mode", "debug", "--write")
        master.wait_for("finding", id="line.not-in-edition")
        self.assertEqual(device.commands, [])

    def test_weather_alone_shows_no_edition_so_a_read_comes_before_the_reset(self):
        master, link = self.master("--device", MONITOR.decode(), "--send", "Reset", "Reset_Mode=0", "--write")
        device = Monitor2015(link)
        device.report(1, 1, device.weather)
        self.assertEqual(self.end(master)[0], 0)
        self.assertEqual([(code, content[0]) for _, code, content in device.commands], [(0xA1, 0), (0xAD, 0)])

    def test_a_silent_device_that_we_call_is_asked_its_edition(self):
        for edition in EDITIONS:
            server = self.enterContext(socket.create_server(("127.0.0.1", 0)))
            address = f"127.0.0.1:{server.getsockname()[1]}"
            query = "--device", MONITOR.decode(), "--query", "MasterAddress"
            master = self.start("line-master", "--connect", address, *query)
            device = edition(self.enterContext(server.accept()[0]))
            self.assertEqual((self.end(master)[0], [each[1] for each in device.commands]), (0, [0xA1, 0xA7]))

    def test_a_device_that_flags_b1_is_set_with_the_flag(self):
        setting = "--send", "ImageParameters", "Contrast=70", "--write"
        master, device = self.master("--device", MONITOR.decode(), *setting)
        device.send(heartbeat())
        device.recv(99)
        for asked, contrast in [(bytes(6), 50), (bytes([1, 8, 1, 2, 50, 70, 50]), 70), (b"\0\x1f" + bytes(5), 70)]:
            frame = device.recv(99)
            self.assertEqual(frame[24:-3], asked)
            device.send(line(8, 0xB1, bytes([asked[0], 0xFF, 0x1F, 1, 2, 50, contrast, 50]), frame[23]))
        self.assertEqual(self.end(master), (0, [("Contrast", "50", "70", "verified")]))


class Simulator(LinkTest):
    def simulator(self, *arguments):
        master = self.datagrams()
        address = f"127.0.0.1:{master.getsockname()[1]}"
        self.start("simulate-line", "--to", address, "--device", MONITOR.decode(), "--speed", 40, *arguments)
        first, device = master.recvfrom(2000)
        master.connect(device)
        return master, first

    def test_its_frames_are_of_its_edition(self):
        for year, frame, status, size in [("2010", lambda *a: old(*a[:3]), 7, 168), ("2015", line, 9, 142)]:
            master, beat = self.simulator("--edition", year)
            clock = beat[23:-2] if year == "2010" else beat[24:-3]
            self.assertEqual(beat, frame(status, 0xE6, clock, beat[23]))
            self.assertAlmostEqual(struct.unpack("<I", clock)[0], time.time(), delta=60)
            self.assertEqual(struct.unpack("<H18xB", master.recv(2000)[2:23]), (size, 0xE7))

    def test_each_edition_gets_its_photo_to_our_master_through_loss(self):
        for year in "2010", "2015":
            master = self.start("line-master", "--port", 0, "--bind", "127.0.0.1", "--images", self.folder / year)
            address = f"127.0.0.1:{master.wait_for('listening')['port']}"
            self.start("simulate-line", "--to", address, "--edition", year, "--loss", 20, "--speed", 40)
            with open(master.wait_for("image", complete=True)["file"], "rb") as file:
                self.assertEqual(file.read(), (ROOT / "resources/demo/tower.jpg").read_bytes())
            self.assertIn("Equal_IceThickness", [each["signal"] for each in of_kind(master.records, "sample")])

    def test_it_takes_an_echo_with_another_number_and_b1_with_a_flag(self):
        master, frame = self.simulator()
        while frame[22] != 0xB4:
            master.send(line(frame[21] + 1, frame[22], b"\xff" + bytes(5 * (frame[22] == 0xC1)), frame[23]))
            frame = master.recv(2000)
        master.send(line(5, 0xB4, frame[24:-3], frame[23] ^ 0x40))
        master.send(line(7, 0xB1, bytes([1, 0x0C, 1, 3, 60, 61, 62])))
        codes = set()
        while (frame := master.recv(2000))[22] != 0xB1:
            codes.add(frame[22])
        self.assertIn(0xB5, codes)
        self.assertEqual(frame[24:-3], bytes([1, 0xFF, 1, 2, 60, 61, 50]))
