"""The C interface in the decoder. The frames are packed here from the specification's tables."""

import struct

from support import centres as c
from support.frames import DecodeTest, exchange, fields_of, ids_of, pcap, spaced, values_of
from support.harness import of_kind

ALARM = c.frame(503, c.alarms(c.alarm()), 9)
VALUES = c.frame(402, c.values([c.value(53.5), c.value(1, "017401"), c.value(0.0, "006309", status=6)]), 4)


class Frames(DecodeTest):
    def one(self, frame, code=0):
        (message,) = self.messages(frame, code=code)
        return message

    def test_each_field_of_an_alarm_knows_its_bytes(self):
        message = self.one(ALARM)
        self.assertEqual((message["protocol"], message["type"], ids_of(message)), ("c-interface", "SEND_ALARM", []))
        spans = {name: (f["offset"], f["length"], f["value"]) for name, f in fields_of(message).items()}
        expected = {
            "Length": (4, 4, 199),
            "SerialsNo": (8, 4, 9),
            "PK_Type": (12, 4, 503),
            "Cnt": (16, 4, 1),
            "SCID": (20, 7, "4401001"),
            "SerialNo": (27, 10, "0000000017"),
            "SiteID": (37, 20, c.SITE),
            "DeviceID": (57, 26, c.DEVICE),
            "SignalID": (83, 20, "006031"),
            "SignalNumber": (103, 3, "000"),
            "AlarmTime": (106, 19, "2026-12-24 21:17:20"),
            "AlarmLevel": (125, 4, 2),
            "AlarmFlag": (129, 4, 0),
            "EventValue": (133, 4, 46.5),
            "AlarmDesc": (137, 60, "交流停电"),
            "CRC16": (197, 2, struct.unpack("<H", ALARM[-2:])[0]),
        }
        self.assertEqual({name: spans[name] for name in expected}, expected)

    def test_the_crc_variant_is_named(self):
        for variant, findings in {"modbus": [], "arc": ["cint.crc-arc"], "zero": ["cint.crc-zero"]}.items():
            self.assertEqual(ids_of(self.one(c.frame(1201, variant=variant))), findings)

    def test_nothing_is_taken_from_a_frame_with_a_bad_crc(self):
        damaged = VALUES[:40] + b"X" + VALUES[41:]
        self.assertEqual(ids_of(self.one(damaged, code=1)), ["cint.crc"])
        self.assertEqual(of_kind(self.decode(spaced(damaged), "--show", "samples", code=1), "sample"), [])

    def test_text_and_alarm_layouts_are_told_from_the_bytes(self):
        for findings, words, items, padding in (
            (["cint.utf8"], "交流停电", [c.alarm(encoding="utf-8")], b""),
            ([], "交流停电", [c.alarm(pad=b"\0")], b""),
            ([], "联通", [c.alarm(words="联通")], b""),
            ([], "模块", [c.alarm(words="模块")], b""),  # In GBK, it is valid UTF-8 too.
            (["cint.alarm-197"], "交流停电", [c.alarm(code="0500-002"), c.alarm(18, code="")], b""),
            (["cint.padded"], "交流停电", [c.alarm()], bytes(20)),
            (["cint.alarm-197", "cint.padded"], "交流停电", [c.alarm(code="0500-002")], bytes(3)),
            (["cint.text-damaged"], "A" + "温" * 29, [c.alarm(words="A" + "温" * 30)], b""),
            (
                ["cint.text-damaged", "cint.utf8"],
                "A" + "温" * 19,
                [c.alarm(words="A" + "温" * 20, encoding="utf-8")],
                b"",
            ),
        ):
            with self.subTest(findings=findings, words=words):
                message = self.one(c.frame(503, c.alarms(*items) + padding))
                self.assertEqual((sorted(ids_of(message)), values_of(message)["AlarmDesc"]), (findings, words))

    def test_a_request_for_values_may_count_its_ids(self):
        for count in (1, 5, 7):
            wanted = c.tid(7, c.SITE) * count
            for counted, findings in ((b"", []), (c.longs(count), ["cint.counted-ids"])):
                message = self.one(c.frame(401, c.longs(1, 2, 2, 30) + counted + wanted))
                self.assertEqual((ids_of(message), len(fields_of(message)["Ids"]["fields"])), (findings, count))

    def test_a_value_is_read_by_its_signal_and_an_unknown_one_both_ways(self):
        samples = of_kind(self.decode(spaced(VALUES), "--show", "samples"), "sample")
        self.assertEqual(
            [(s["site"], s["device"], s["signal"], s["type"], s["value"], s["status"]) for s in samples],
            [
                (c.SITE, c.DEVICE, "006308", "AI", 53.5, "normal"),
                (c.SITE, c.DEVICE, "017401", "DI", 1, "normal"),
                (c.SITE, c.DEVICE, "006309", "AI", 0, "invalid"),
            ],
        )
        unknown = self.one(c.frame(402, c.values([c.value(1.5, "X1")])))
        self.assertEqual(ids_of(unknown), ["cint.type-unknown"])
        self.assertIn("1.5 as a float, 1069547520 as an integer", fields_of(unknown)["Value"]["meaning"])
        for mistyped in (c.value(1.0, "017401"), c.value(1, "006308")):
            message = self.one(c.frame(402, c.values([mistyped])))
            self.assertEqual((ids_of(message), values_of(message)["Value"]), (["cint.value-type"], 1))

    def test_one_device_id_at_two_sites_has_two_alarms(self):
        both = c.frame(503, c.alarms(c.alarm(), c.alarm(site="4401000000078")))
        end = c.frame(503, c.alarms(c.alarm(flag=1)))
        alarms = of_kind(self.decode("\n".join(map(spaced, (both, both, end))), "--show", "alarms"), "alarm")
        self.assertEqual(
            [(a["site"][-2:], a["serial"], a["flag"], a["level"], a["time"][-2:]) for a in alarms],
            [
                ("77", "0000000017", "begin", 2, "20"),
                ("78", "0000000017", "begin", 2, "20"),
                ("77", "0000000017", "end", 2, "21"),
            ],
        )

    def test_version_3_5_1_is_named_and_not_read(self):
        for code, info in ((503, c.longs(1) + b"[".ljust(337)), (401, c.longs(1, 2, 2, 30, 40, *range(1, 41)))):
            message = self.one(c.frame(code, info))
            self.assertEqual((ids_of(message), fields_of(message)["Info"]["fields"]), (["cint.edition-3-5-1"], []))

    def test_the_next_frame_is_found_after_a_bad_one(self):
        too_long = c.HEADER + c.longs(65537, 1, 402)
        too_few = c.frame(503, c.longs(2**31 - 1) + c.alarm())
        for bad, finding in (
            (too_long, "cint.length"),
            (VALUES[:90], "frame.cut-short"),
            (VALUES[:-1], "frame.cut-short"),
            (too_few, "frame.short-content"),
        ):
            with self.subTest(finding):
                first, second = of_kind(self.decode(bad + ALARM, code=1), "message")
                self.assertEqual((ids_of(first), second["type"], ids_of(second)), ([finding], "SEND_ALARM", []))

    def test_a_frame_of_64_kb_is_read(self):
        info = c.values([c.value(float(n), number="%03d" % n) for n in range(850)]).ljust(65536 - 18, b"\0")
        samples = of_kind(self.decode(c.frame(402, info), "--show", "samples"), "sample")
        self.assertEqual([each["value"] for each in samples], list(range(850)))

    def test_a_log_and_a_capture_read_alike(self):
        request = c.frame(401, c.longs(1, 1, 0, 1) + c.tid(7, c.SITE), 4)
        log = "".join(
            f"2026-12-24 21:17:2{n}.000 [INFO] {word}: {each.hex()}\n"
            for n, (word, each) in enumerate((("发送", request), ("接收", VALUES), ("接收", ALARM)))
        )
        wrapped = "\n".join(
            spaced(each[at : at + 16]) for each in (request, VALUES, ALARM) for at in range(0, len(each), 16)
        )
        capture = pcap(exchange(("10.0.0.1", 40000), ("10.0.0.2", 8110), request, VALUES + ALARM, size=50))
        for content in (log.encode("gbk"), wrapped, capture, request + VALUES + ALARM):
            messages = of_kind(self.decode(content), "message")
            self.assertEqual(
                [each["type"] for each in messages], ["SET_DYN_ACCESS_MODE", "DYN_ACCESS_MODE_ACK", "SEND_ALARM"]
            )
            self.assertEqual([each["request"] for each in messages], [None, messages[0]["id"], None])

    def test_passwords_and_their_crc_are_masked_everywhere(self):
        frames = (c.frame(101, c.login("sc", "s3cret")), c.frame(1101, c.login("sc", "s3cret") + c.text("n3wer", 20)))
        damaged = (frames[0][:-1] + b"\xee", frames[1][:70])
        shown = self.cli(
            "decode", self.saved(b"".join(frames + damaged)), "--json", "--session", self.session, code=1
        ).stdout
        stored = self.records("export", self.session, "messages")
        self.assertEqual(
            [bytes.fromhex(each["raw"]) for each in stored],
            [each[:36].ljust(len(each), b"*") for each in frames + damaged],
        )
        self.assertEqual([ids_of(each) for each in stored], [[], [], ["cint.crc"], ["frame.cut-short"]])
        for secret in ("s3cret", b"s3cret".hex(), "n3wer", frames[0][:-3:-1].hex()):
            self.assertNotIn(secret, shown.lower())

    def test_what_is_left_of_a_broken_login_is_masked_too(self):
        secret = "S3cret-of-20-letters"
        login, short = c.frame(101, c.login("sc", secret)), c.frame(101, c.login("sc", secret[:9]))
        for broken in (
            login[:4] + login[7:3:-1] + login[8:],
            login[:4] + c.longs(40) + login[8:],
            login[1:],
            short[30:],
            c.frame(1102, c.longs(1) + c.login("sc", secret) + c.text(secret, 20)),
        ):
            session = self.folder / f"{c.crc(broken, 0)}.fsus"
            self.start("decode", self.saved(spaced(broken + ALARM)), "--session", session).process.wait(30)
            stored = b"".join(bytes.fromhex(each["raw"]) for each in self.records("export", session, "messages"))
            self.assertEqual((b"et-of" in stored, stored.endswith(ALARM)), (False, True), broken)

    def test_a_replay_has_the_alarms(self):
        self.decode(spaced(ALARM), "--session", self.session)
        self.assertEqual(
            [each["serial"] for each in of_kind(self.records("replay", self.session), "alarm")], ["0000000017"]
        )
