"""The passthrough tunnel, and YD/T 1363.3 inside it or bare."""

import struct

from support.frames import DecodeTest, fields_of, ids_of, spaced, tunnel, values_of, ydt
from support.harness import of_kind

RECORD = "00AB12CD34" "20250102030405" "00"
USER = "00AB12CD34" "00001234" "9753" "20301231" "C0"
READ_RECORD = ydt(0x4A, "F2E200")
# CID2, the request's INFO, the reply's, its name, and some of the fields of both.
COMMANDS = [
    (0x48, "F0E01122334455", "", "GetPermission", {"Password": "*" * 10}),
    (0x48, "F0E1", "", "ReleasePermission", {}),
    (0x48, "F0E2112233445511", "", "ChangePassword", {"XOR": "**"}),
    (0x49, "F1E02025010507030405", "", "SetTime", {"Time": "2025-01-05 03:04:05"}),
    (
        0x49,
        "F1E3" + USER,
        "",
        "AddUser",
        {"Card": "00AB12CD34", "UserID": "00001234", "PIN": "****", "Expiry": "2030-12-31"},
    ),
    (0x49, "F1E4020000000000", "", "DeleteUser", {"Mode": 2}),
    (0x49, "F1ED010000000007", "", "OpenDoor", {"Operator": "0000000007"}),
    (0x49, "F1F00201040300", "", "SetLogPointers", {"SavePointer": 258, "LoadPointer": 772}),
    *[
        (0x49, f"F1{code}0102", "", name, {"Data": "01 02"})
        for code, name in [
            ("E1", "SetWorkingPeriods"),
            ("E2", "SetRestPeriods"),
            ("F1", "SetWeeklyPeriods"),
            ("EA", "SetRestDays"),
            ("EB", "AddHoliday"),
            ("EC", "DeleteHoliday"),
        ]
    ],
    (0x4A, "F2E000", "2025010507030405", "ReadTime", {"Time": "2025-01-05 03:04:05"}),
    (0x4A, "F2E1", "000005000300801027", "ReadLogState", {"SavePointer": 5, "LoadPointer": 3, "Capacity": 10000}),
    (0x4A, "F2E2", RECORD + "00", "ReadNextRecord", {"Source": "00AB12CD34"}),
    (0x4A, "F2E20201", RECORD + "000801", "ReadRecordAt", {"Position": 258, "Door": 1}),
    (0x4A, "F2EE00", RECORD + "83", "ReadNewestRecord", {"Remark": 0x83}),
    (0x4A, "F2E500", "0201", "ReadUserCount", {"Count": 258}),
    (0x4A, "F2E60100", USER, "ReadUser", {"Position": 1, "PIN": "****"}),
    (0x4A, "F2E600001234", USER, "ReadUserById", {"Rights": "C0"}),
    (0x4A, "F2E600AB12CD34", USER, "ReadUserByCard", {"UserID": "00001234"}),
    (0x4A, "F2E700", "8308", "ReadStatus", {"WorkStatus": 0x83, "LineStatus": 8}),
    (0x4A, "F2E8", "0004000000", "ReadLockState", {"LockState": 4}),
]


def floats(*numbers):
    return struct.pack(f"<{len(numbers)}f", *numbers).hex().upper()


class Bus(DecodeTest):
    def test_every_door_command_and_its_reply(self):
        for code, asked, answer, name, expected in COMMANDS:
            with self.subTest(name):
                request, reply = self.messages(ydt(code, asked), ydt(0, answer, kind=0x84))
                self.assertEqual(
                    (request["type"], reply["type"], reply["request"]), (name, name + "Reply", request["id"])
                )
                self.assertEqual(ids_of(request) + ids_of(reply), [])
                self.assertLessEqual(expected.items(), (values_of(request) | values_of(reply)).items())

    def test_summaries_say_what_happened(self):
        for asked, answer, summary in [
            (READ_RECORD, ydt(0, RECORD + "80"), "Card 00AB12CD34 opened the door, 2025-01-02 03:04:05"),
            (READ_RECORD, ydt(0, RECORD + "09"), "Card 00AB12CD34 was refused: expired, 2025-01-02 03:04:05"),
            (READ_RECORD, ydt(0xE4), "Refused: the store is empty"),
            (ydt(0x49, "F1ED01"), ydt(7), "Refused: no permission"),
            (ydt(0x4A, "F2E7"), ydt(0, "8108"), "Controller: in alarm, clock fault; Inputs: door open"),
        ]:
            self.assertEqual(self.messages(asked, answer)[1]["summary"], summary)
        self.assertIn("clears the log", self.messages(ydt(0x49, "F1F00000000000"))[0]["summary"])

    def test_a_remark_is_read_as_the_chosen_vendor_means_it(self):
        for vendor, words in [("any", "depends on the vendor"), ("chuangli", "not locked"), ("bass260", "left open")]:
            self.assertIn(
                words,
                self.messages(READ_RECORD, ydt(0, RECORD + "0D"), options=["--door-vendor", vendor])[1]["summary"],
            )

    def test_replies_find_their_requests_by_address(self):
        frames = (
            ydt(0x4A, "F2E500"),
            ydt(0x4A, "F2E700", address=2),
            ydt(0, "0300"),
            ydt(0, "0300", address=2),
            ydt(0, "0300"),
        )
        self.assertEqual(
            [each["type"] for each in self.messages(*frames)[2:]], ["ReadUserCountReply", "ReadStatusReply", "Reply"]
        )

    def test_analogue_replies_become_samples_and_blanks_do_not(self):
        mains = "0001" + floats(220.5, 221, 222) + " " * 8 + "01" + floats(9) + floats(3.5) + "20202020" * 2
        modules = "00" + floats(53.5) + "02" + floats(10.25) + "00" + floats(11) + "01" + floats(7)
        text = ydt(0x41, kind=0x40) + ydt(0, mains, kind=0x40) + ydt(0x41, kind=0x41) + ydt(0, modules, kind=0x41)
        self.assertEqual(
            [(each["name"], each["value"], each["unit"]) for each in self.decode(text, "--show", "samples")],
            [
                ("Voltage A, input 1", 220.5, "V"),
                ("Voltage B, input 1", 221, "V"),
                ("Voltage C, input 1", 222, "V"),
                ("Output current A", 3.5, "A"),
                ("Output voltage", 53.5, "V"),
                ("Current, module 1", 10.25, "A"),
                ("Current, module 2", 11, "A"),
            ],
        )

    def test_each_check_names_what_was_expected(self):
        good = ydt(0x4A, "F2E000")
        for frame, finding, words in [
            (good[:-5] + b"0000\r", "ydt.chksum", good[-5:-1].decode()),
            (good.replace(b"A006", b"B006"), "ydt.lchksum", "A006"),
            (good.replace(b"F2E000", b"F2E0"), "ydt.length", "6 characters"),
        ]:
            for form in (frame, spaced(frame)):
                first = self.decode(form, code=1)[0]["findings"][0]
                self.assertEqual((first["id"], first["severity"]), (finding, "error"))
                self.assertIn(words, first["text"])


class Tunnel(DecodeTest):
    def test_down_up_and_heartbeat_in_either_byte_order(self):
        for order, findings in [("<", []), (">", ["tunnel.high-first"])]:
            down, up, beat = self.messages(
                tunnel(0xEE, READ_RECORD, order=order),
                tunnel(0, ydt(0, RECORD + "00"), order=order),
                tunnel(0xED, order=order),
            )
            self.assertEqual(
                [(each["protocol"], each["direction"], ids_of(each)) for each in (down, up, beat)],
                [("passthrough", direction, findings) for direction in ("sent", "received", "received")],
            )
            self.assertEqual(
                (values_of(down)["P_dest_addr"], values_of(up)["P_src_addr"], values_of(beat)["P_pLen"]),
                ("44010000000077", "44010000000077", 3),
            )
            self.assertEqual((up["request"], up["summary"][:15]), (down["id"], "Card 00AB12CD34"))
            carrier = fields_of(up)["Data"]
            self.assertEqual(
                [(each["view"], each["offset"]) for each in (carrier, fields_of(carrier)["Source"])],
                [("wire", 38), ("payload", 13)],
            )

    def test_escapes_are_undone_in_the_data_the_head_and_the_check_byte(self):
        frames = [tunnel(0, bytes([0xFF, 0xFE, 0xFD, last]), port=0xFD) for last in range(256)]
        self.assertEqual(sum(frame[-3] == 0xFD for frame in frames if frame[-4] != 0xFD) >= 3, True)
        for last, message in enumerate(self.messages(*frames)):
            self.assertEqual(
                (values_of(message)["Data"], values_of(message)["P_subDev_addr"]), (f"FF FE FD {last:02X}", 0xFD)
            )
            self.assertEqual(ids_of(message), ["tunnel.unknown-payload"])

    def test_faults_are_errors(self):
        good = tunnel(0xEE, READ_RECORD)
        for frame, finding in [
            (good[:-2] + b"\x00\xfe", "tunnel.xor"),
            (good[:36] + b"\x40" + good[37:], "tunnel.length"),
            (good[:20] + good[21:], "tunnel.misaligned"),
            (good[:40] + b"\xfd\x07" + good[42:], "tunnel.escape"),
            (good[:45], "tunnel.cut-short"),
        ]:
            bad, after = self.messages(frame, tunnel(0xED), code=1)[:2]
            self.assertEqual((ids_of(bad)[0], after["type"]), (finding, "TunnelHeartbeat"))

    def test_a_frame_split_over_several_is_joined_and_several_in_one_are_parted(self):
        reply = ydt(0, RECORD + "00")
        messages = self.messages(
            tunnel(0xEE, READ_RECORD),
            tunnel(0, reply[:5]),
            tunnel(0xED),
            tunnel(0, reply[5:30]),
            tunnel(0, reply[30:] + ydt(0, address=2)),
        )
        joined = [each for each in messages if each["protocol"] == "ydt1363"]
        self.assertEqual(
            [(bytes.fromhex(each["raw"]), each["request"]) for each in joined], [(reply, 1), (ydt(0, address=2), None)]
        )

    def test_no_password_or_pin_reaches_the_session_even_in_pieces_or_in_a_bad_frame(self):
        permit, user = ydt(0x48, "F0E09876543210"), ydt(0, USER)
        frames = [permit, tunnel(0xEE, permit), permit[:-5] + b"0000\r", user]
        for cut in range(1, len(user)):
            frames += [
                tunnel(0xEE, permit[:cut]),
                tunnel(0xEE, permit[cut:]),
                tunnel(0xEE, ydt(0x4A, "F2E60000")),
                tunnel(0, user[:cut]),
                tunnel(0, user[cut:]),
            ]
        self.decode(b"".join(frames), "--session", self.session, code=1)
        stored = of_kind(self.records("export", self.session, "messages"), "message")
        inner = "".join(
            bytes.fromhex(values_of(each)["Data"]).decode()
            if each["protocol"] == "passthrough"
            else bytes.fromhex(each["raw"]).decode()
            for each in stored
        )
        for secret in ("98", "76", "54", "9753", permit[-5:-1].decode(), user[-5:-1].decode()):
            self.assertNotIn(secret, inner + str([each["findings"][0]["text"] for each in stored[2:3]]))
        self.assertEqual(
            [values_of(stored[1])[name] for name in ("Password", "CHKSUM", "P_verify")], ["*" * 10, "****", "*"]
        )
