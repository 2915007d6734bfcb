"""5AA5 frames. Each layout is a table of the specification, written as struct codes."""

import struct

from support.frames import (
    MONITOR,
    STAMP,
    TOWER,
    DecodeTest,
    crc16,
    fields_of,
    heartbeat,
    ids_of,
    image_end,
    image_piece,
    line,
    spaced,
    temperature,
    upload_request,
    values_of,
)
from support.harness import ROOT, of_kind

COMPONENT = [("Component_ID", "17s", TOWER)]
TIME = [("Time_Stamp", "I", STAMP)]
UNITS = COMPONENT + [("Unit_Sum", "B", 4), ("Unit_No", "B", 3)] + TIME
PIECE = UNITS + [("SamplePack_Sum", "B", 1), ("SamplePack_No", "B", 1)]
SET = [("Request_Set_Flag", "B", 1)]
DONE = [("Command_Status", "B", 0xFF)]
CAMERA = [("Channel_No", "B", 2), ("Presetting_No", "B", 5)]


def floats(*names):
    return [(name, "f", 1.25 + n) for n, name in enumerate(names)]


DATA = {
    (0x01, "Weather"): COMPONENT
    + TIME
    + floats("Average_WindSpeed_10min")
    + [("Average_WindDirection_10min", "H", 270)]
    + floats("Max_WindSpeed", "Extreme_WindSpeed", "Standard_WindSpeed", "Air_Temperature")
    + [("Humidity", "H", 64)]
    + floats("Air_Pressure", "Precipitation", "Precipitation_Intensity")
    + [("Radiation_Intensity", "H", 812)],
    (0x02, "TowerTilt"): COMPONENT
    + TIME
    + floats("Inclination", "Inclination_X", "Inclination_Y", "Angle_X", "Angle_Y"),
    (0x03, "Vibration"): UNITS + [("Strain_Amplitude", "H", 300)] + floats("Bending_Amplitude", "Vibration_Frequency"),
    (0x04, "VibrationWaveform"): PIECE + [("Strain1", "H", 500), ("Strain2", "H", 40000)],
    (0x05, "ConductorSag"): COMPONENT
    + TIME
    + floats("Conductor_Sag", "Toground_Distance", "Angle")
    + [("Measure_Flag", "B", 1)],
    (0x06, "ConductorTemperature"): UNITS + [("Line_Temperature", "f", -12.5)],
    (0x07, "Icing"): COMPONENT
    + TIME
    + floats("Equal_IceThickness", "Tension", "Tension_Difference")
    + [("T_Sensor_Num", "B", 2)]
    + floats(*(name + n for n in "12" for name in ("Original_Tension", "Windage_Yaw_Angle", "Deflection_Angle"))),
    (0x08, "WindageYaw"): COMPONENT + TIME + floats("Windage_Yaw_Angle", "Deflection_Angle", "Least_Clearance"),
    (0x09, "Gallop"): UNITS
    + floats(
        "U_Gallop_Amplitude",
        "U_Vertical_Amplitude",
        "U_Horizontal_Amplitude",
        "U_AngleToVertical",
        "U_Gallop_Frequency",
    ),
    (0x0A, "GallopTrack"): PIECE + floats("X1", "Y1", "Z1", "X2", "Y2", "Z2"),
    (0x0B, "Pollution"): COMPONENT
    + TIME
    + floats("ESDD", "NSDD", "Daily_Max_Temperature", "Daily_Min_Temperature")
    + [("Daily_Max_Humidity", "H", 90), ("Daily_Min_Humidity", "H", 35)],
}
ADAPTER = [
    ("Request_Flag", "B", 5),
    ("IP", "4s", "192.168.1.9"),
    ("Subnet_mask", "4s", "255.255.0.0"),
    ("Gateway", "4s", "192.168.1.1"),
    ("PhoneNumber", "20s", b"13800000000"),
]
PERIOD = [("Request_Flag", "B", 3), ("Request_Type", "B", 7), ("Main_Time", "H", 300), ("Heartbeat_Time", "B", 5)]
MASTER = [("Request_Flag", "B", 3), ("IP_Address", "4s", "10.1.2.3"), ("Port", "H", 7788)]
IDS = [("Request_Flag", "B", 7)] + COMPONENT + [("Original_ID", "17s", b"VENDOR10000000001")]
MODEL = [("Config_Total", "B", 3)] + [
    field
    for n, (code, value) in enumerate([("I", 4000000000), ("i", -5), ("f", 0.5)])
    for field in [
        (f"Config_Name{n + 1}", "6s", b"k%d" % n),
        (f"Config_DataType{n + 1}", "B", n),
        (f"Config_Data{n + 1}", code, value),
    ]
]
PICTURE = [
    ("Color_Select", "B", 1),
    ("Resolution", "B", 3),
    ("Luminance", "B", 40),
    ("Contrast", "B", 50),
    ("Saturation", "B", 60),
]
TIMES = [
    ("Group", "B", 2),
    ("Hour1", "B", 8),
    ("Minute1", "B", 30),
    ("Presetting_No1", "B", 1),
    ("Hour2", "B", 17),
    ("Minute2", "B", 5),
    ("Presetting_No2", "B", 255),
]
UPLOAD = CAMERA + [("Packet_High", "B", 0), ("Packet_Low", "B", 0)]
# Frame type, code and name: the request's fields, and the reply's.
PAIRS = {(1, *key): (fields, [("Data_Status", "B", 0xFF)]) for key, fields in DATA.items()} | {
    (3, 0xA1, "NetworkAdapter"): (SET + ADAPTER, SET + DONE + ADAPTER),
    (3, 0xA2, "DataRequest"): (
        [("Request_Type", "B", 6), ("Data_Start_Time", "I", STAMP), ("Data_End_Time", "I", STAMP + 60)],
        DONE + [("Request_Type", "B", 6)],
    ),
    (3, 0xA3, "SamplingPeriod"): (SET + PERIOD, SET + DONE + PERIOD),
    (3, 0xA4, "MasterAddress"): (SET + MASTER, SET + DONE + MASTER),
    (3, 0xA5, "DeviceId"): (SET + IDS + [("NEW_CMD_ID", "17s", b"31M00000000000043")], SET + DONE + IDS),
    (3, 0xA6, "Reset"): ([("Reset_Mode", "B", 1)], DONE),
    (3, 0xA7, "ModelParameters"): (SET + MODEL, SET + DONE + MODEL),
    (7, 0xB1, "ImageParameters"): (SET + PICTURE, SET + DONE + PICTURE),
    (7, 0xB2, "PhotoSchedule"): (SET + CAMERA[:1] + TIMES, SET + CAMERA[:1] + DONE + TIMES),
    (7, 0xB3, "TakePhoto"): (CAMERA, DONE),
    (5, 0xB4, "ImageUploadRequest"): (UPLOAD, UPLOAD),
    (7, 0xB8, "CameraControl"): (CAMERA + [("Action", "B", 3)], DONE),
    (9, 0xC1, "Heartbeat"): (
        [("Clocktime_Stamp", "I", STAMP)]
        + floats("Battery_Voltage", "Operation_Temperature", "Battery_Capacity")
        + [
            ("FloatingCharge", "B", 1),
            ("Total_Working_Time", "I", 70000),
            ("Working_Time", "I", 48),
            ("Connection_State", "B", 0),
            ("Send_Flow", "I", 3000000000),
            ("Receive_Flow", "I", 9),
            ("Protocol_Version", "4s", "1.2.4.10"),
        ],
        DONE + [("Mode", "B", 1), ("Clocktime_Stamp", "I", 0)],
    ),
    (9, 0xC2, "Fault"): (TIME + [("Fault_Desc", "15s", "传感器故障".encode())], DONE),
}
PHOTO = (ROOT / "resources/demo/door.jpg").read_bytes()
PIECES = [PHOTO[at : at + 1000] for at in range(0, len(PHOTO), 1000)]


def pack(fields):
    """A string is an address or a version."""
    return b"".join(
        struct.pack("<" + code, bytes(map(int, value.split("."))) if isinstance(value, str) else value)
        for _, code, value in fields
    )


class Packets(DecodeTest):
    def check(self, message, name, fields):
        self.assertEqual((message["protocol"], message["type"], ids_of(message)), ("line-monitor", name, []))
        found, offset = fields_of(message), 24
        for field, code, value in fields:
            size = struct.calcsize("<" + code)
            expected = (value.decode() if isinstance(value, bytes) else value, "wire", offset, size)
            self.assertEqual(tuple(found[field][key] for key in ("value", "view", "offset", "length")), expected, field)
            offset += size
        self.assertEqual((found["CRC16"]["offset"], found["End"]["offset"]), (offset, offset + 2))

    def test_every_request_and_reply_reads_as_its_table(self):
        for (kind, code, name), (asked, answer) in PAIRS.items():
            with self.subTest(name):
                request, reply = self.messages(line(kind, code, pack(asked)), line(kind + 1, code, pack(answer)))
                self.check(request, name, asked)
                self.check(reply, name + "Reply", answer)
                self.assertEqual(reply["request"], request["id"])
                self.assertEqual(request["direction"], "sent" if kind in (3, 7) else "received")
                self.assertNotEqual(request["direction"], reply["direction"])

    def test_the_photo_packets_read_as_their_tables(self):
        piece = CAMERA + [("Packet_No", "H", 1), ("Subpacket_No", "H", 1)]
        again = CAMERA + [("ComplementPack_Sum", "H", 2), ("No1", "H", 3), ("No2", "H", 260)]
        data, end, complement = self.messages(
            line(5, 0xB5, pack(piece) + b"\xff\xd8"), line(5, 0xB6, pack(CAMERA + TIME)), line(7, 0xB7, pack(again))
        )
        self.check(data, "ImageData", piece + [("Sample", "2s", b"FF D8")])
        self.check(end, "ImageEnd", CAMERA + TIME)
        self.check(complement, "ImageComplement", again)
        self.assertEqual(complement["request"], end["id"])

    def test_units_choices_and_flags_are_named_in_both_languages(self):
        frames = line(3, 0xA1, pack(SET + ADAPTER)), line(7, 0xB8, bytes([1, 0, 3])), heartbeat()
        adapter, camera, beat = map(fields_of, self.messages(*frames))
        self.assertEqual(adapter["Request_Flag"]["meaning"], "Selected: IP address, Gateway")
        self.assertEqual(
            (camera["Action"]["meaning"], beat["Battery_Voltage"]["meaning"]),
            ("Camera action: up", "Battery voltage (V)"),
        )
        _, camera, beat = map(fields_of, self.messages(*frames, options=["--camera-codes", "table", "--lang", "zh"]))
        self.assertEqual((camera["Action"]["meaning"], beat["FloatingCharge"]["meaning"]), ("动作：向下", "蓄电池：放电"))

    def test_measurements_become_samples_at_their_own_time(self):
        text = spaced(temperature(31.5) + temperature(31.5) + temperature(33.25, unit=0) + temperature(35, STAMP + 600))
        samples = of_kind(self.decode(text, "--show", "samples", "--session", self.session), "sample")
        device = f"{MONITOR.decode()}/{TOWER.decode()}"
        self.assertEqual(
            [(s["device"], s["signal"], s["number"], s["value"], s["unit"], s["time"]) for s in samples],
            [
                (device, "Line_Temperature", number, value, "℃", f"2024-06-15 10:{minute}:00")
                for number, value, minute in [("001", 31.5, "00"), ("000", 33.25, "00"), ("001", 35, "10")]
            ],
        )
        self.assertCountEqual(self.records("export", self.session, "samples"), samples)
        self.assertEqual(
            self.decode(text, "--show", "samples", "--device-clock", "local")[0]["time"], "2024-06-15 02:00:00"
        )

    def test_a_stuck_or_unset_clock_loses_no_value(self):
        self.decode(spaced(temperature(1) + temperature(2) + temperature(3, 0xFFFFFFFF)), "--session", self.session)
        self.assertCountEqual([each["value"] for each in self.records("export", self.session, "samples")], [1, 2, 3])

    def test_odd_values_are_said_to_be_odd(self):
        fields = [
            (name, code, {"Humidity": 655, "Air_Pressure": float("nan")}.get(name, value))
            for name, code, value in DATA[1, "Weather"]
        ]
        records = self.decode(spaced(line(1, 1, pack(fields))), "--show", "samples")
        samples = {each["signal"]: (each["value"], each["status"]) for each in of_kind(records, "sample")}
        self.assertEqual((samples["Humidity"], samples["Air_Pressure"]), ((65.5, "normal"), (None, "invalid")))
        self.assertEqual(
            [each["id"] for each in of_kind(records, "finding")], ["frame.not-number", "line.humidity-tenths"]
        )


class Faults(DecodeTest):
    def test_a_bad_crc_says_what_was_expected_and_gives_no_sample(self):
        good = heartbeat()
        bad = good[:-3] + b"\x12\x34\x96"
        (finding,) = self.messages(bad, code=1)[0]["findings"]
        self.assertEqual((finding["id"], finding["severity"], finding["offset"]), ("line.crc", "error", len(good) - 3))
        self.assertIn(f"12 34, and {spaced(good[-3:-1])} was expected", finding["text"])
        self.assertEqual(of_kind(self.decode(bad, "--show", "samples", code=1), "sample"), [])

    def test_each_variant_of_the_crc_is_named(self):
        body = heartbeat()[:-3]
        for order, covered, name in [
            ("<", body[2:], "low-first"),
            (">", body, "with-sync"),
            ("<", body, "with-sync-low-first"),
            (">", body[2:23] + body[24:], "without-number"),
        ]:
            (message,) = self.messages(body + struct.pack(order + "H", crc16(covered)) + b"\x96")
            self.assertEqual((ids_of(message), values_of(message)["Battery_Voltage"]), (["line.crc-" + name], 12.5))

    def test_a_frame_that_is_cut_short_does_not_take_the_next_with_it(self):
        first, second, last = of_kind(
            self.decode(image_piece(1, 1, bytes(900))[:60] + heartbeat() + heartbeat()[:40], code=1), "message"
        )
        self.assertEqual([ids_of(first), ids_of(second), ids_of(last)], [["frame.cut-short"], [], ["frame.cut-short"]])

    def test_noise_is_listed_and_reading_goes_on(self):
        records = self.decode(b"\x00\xa5\xa5\x5a\xff\xff" + heartbeat() + b"\xff\x7e\x01" + temperature(5) + b"\x96")
        self.assertEqual(
            [each.get("type") or each["raw"] for each in records],
            ["00a5a55affff", "Heartbeat", "ff7e01", "ConductorTemperature", "96"],
        )

    def test_other_editions_are_named_and_never_read_as_ours(self):
        old = b"\xa5\x5a" + struct.pack("<H17sBB", 69, MONITOR, 1, 1) + bytes(69)
        (message,) = self.messages(old + struct.pack(">H", crc16(old)))
        self.assertEqual((message["type"], ids_of(message)), ("Weather", ["line.edition-2010", "line.clock-unset"]))
        self.assertEqual(list(values_of(message))[4:8], ["Packet_Type", "Component_ID", "Time_Stamp", "Alarm_Flag"])

        # A6 with one byte would be our reset, but the device's other traffic shows its edition.
        limits, tilt = self.messages(line(3, 0xA6, b"\0"), line(1, 0x0C, bytes(51)), code=1)
        self.assertEqual(
            [(each["type"], ids_of(each)) for each in (limits, tilt)],
            [
                ("AlarmLimits", ["line.edition-2015", "frame.short-content"]),
                ("TowerTilt", ["line.edition-2015", "line.no-layout"]),
            ],
        )
        clock = line(3, 0xA1, struct.pack("<BI", 1, STAMP))
        self.assertEqual(
            [(each["type"], ids_of(each)) for each in self.messages(clock)], [("DeviceClock", ["line.maybe-2015"])]
        )
        self.assertEqual(ids_of(self.messages(heartbeat(), clock, code=1)[1]), ["frame.short-content"])
        self.assertEqual(of_kind(self.decode(line(1, 1, bytes(69)), "--show", "samples"), "sample"), [])


class Pieces(DecodeTest):
    def photo(self, numbers, first=1):
        frames = (
            [upload_request(len(PIECES))]
            + [image_piece(n + first, len(PIECES), PIECES[n]) for n in numbers]
            + [image_end()]
        )
        (image,) = of_kind(self.decode(b"".join(frames), "--images", self.folder / "照片"), "image")
        with open(image["file"], "rb") as file:
            return image, file.read()

    def test_a_photo_is_rebuilt_from_pieces_in_any_order_counted_from_0_or_1(self):
        for first in (0, 1):
            image, saved = self.photo([0, 2, 1, 2, 7, 3, 4, 5, 6], first)
            self.assertEqual(saved, PHOTO)
            self.assertEqual((image["complete"], image["first_piece"], image["repeated"]), (True, first, [2 + first]))
            self.assertEqual(image["out_of_order"], [n + first for n in (1, 3, 4, 5, 6)])
        self.assertEqual(len(list((self.folder / "照片").iterdir())), 1)

    def test_missing_pieces_are_listed_and_the_file_says_so(self):
        for first, kept, missing in [(1, [0, 1, 3, 4, 5, 6], [3, 8]), (0, [1, 2, 3, 4, 5, 6, 7], [0])]:
            image, _ = self.photo(kept, first)
            self.assertEqual((image["complete"], image["missing"]), (False, missing))
            self.assertIn("incomplete", image["file"])

    def test_two_cameras_at_once_and_an_id_that_is_a_path(self):
        frames = [
            line(5, 0xB5, struct.pack("<BBHH", channel, 1, 2, n) + bytes([channel, n]), device=b"../../x")
            for n in (1, 2)
            for channel in (1, 2)
        ]
        self.decode(b"".join(frames), "--images", self.folder / "out")
        self.assertCountEqual(
            [file.read_bytes() for file in (self.folder / "out").iterdir()], [b"\1\1\1\2", b"\2\1\2\2"]
        )

    def test_waveforms_and_tracks_are_rebuilt(self):
        def piece(code, number, data):
            return line(1, code, struct.pack("<17sBBIBB", TOWER, 1, 1, STAMP, 2, number) + data)

        records = self.decode(
            piece(4, 1, struct.pack("<2H", 3, 4))
            + piece(10, 1, struct.pack("<3f", 1, -2, 0.5))
            + piece(4, 0, struct.pack("<2H", 1, 2))
        )
        self.assertEqual(of_kind(records, "waveform")[0]["values"], [1, 2, 3, 4])
        self.assertEqual(
            [(each["values"], each["missing"]) for each in of_kind(records, "track")], [([[1, -2, 0.5]], [0])]
        )
