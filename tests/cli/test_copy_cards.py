"""A copy of a session has no door card numbers, unless they are asked for."""

import contextlib
import sqlite3
import zipfile
from pathlib import Path

from support import file_servers
from support.frames import DecodeTest, ids_of, spaced, tunnel, values_of, ydt
from support.harness import ack, alarm, of_kind, point, request, values
from support.links import LinkTest

CARD = "5C7E91D3B6"
STARS = "*" * 10
RECORD = "20260203040506" "00" "00"
USER = "00004321" "9753" "20311231" "C0"
ASK_RECORD = ydt(0x4A, "F2E20100")


class Copies(DecodeTest):
    def copy(self, *options):
        out = self.folder / "copy.fsus"
        self.cli("copy", self.session, "--out", out, "--replace", *options)
        return out

    def everything_in(self, session):
        """The file's bytes, and all that is compressed in them."""
        wires = b"".join(bytes.fromhex(each["raw"]) for each in self.records("export", session, "messages"))
        texts = [self.cli("export", session, part, "--json").stdout for part in ("samples", "alarms", "changes")]
        return (Path(session).read_bytes() + wires + "".join(texts).encode()).upper()

    def assertGone(self, session, card=CARD):
        everything = self.everything_in(session)
        for part in (card[:6].encode(), card[4:].encode()):
            for form in (part, spaced(part).upper().encode()):
                self.assertFalse(form in everything, form)

    def masked(self, *frames, code=0, card=CARD):
        Path(self.session).unlink(missing_ok=True)
        self.decode("\n".join(map(spaced, frames)), "--session", self.session, code=code)
        self.assertGone(copy := self.copy(), card)
        return self.records("export", copy, "messages")


class Cards(Copies):
    def test_each_field_that_holds_one_is_masked_and_the_rest_still_reads(self):
        for code, asked, answer, expected in [
            (0x4A, "F2E20100", CARD + RECORD, {"Source": STARS, "Time": "2026-02-03 04:05:06"}),
            (0x4A, "F2EE00", CARD.lower() + RECORD + "0801", {"Source": STARS, "Door": 1}),
            (0x4A, "F2E60100", CARD + USER, {"Card": STARS, "UserID": "00004321", "Expiry": "2031-12-31"}),
            (0x4A, "F2E6" + CARD, CARD + USER, {"Card": STARS, "Rights": "C0"}),
            (0x49, "F1E3" + CARD + USER, "", {"Card": STARS, "UserID": "00004321"}),
            (0x49, "F1E400" + CARD, "", {"Key": STARS, "Mode": 0}),
            (0x49, "F1ED01" + CARD, "", {"Operator": STARS, "Door": 1}),
        ]:
            bare = ydt(code, asked), ydt(0, answer)
            for frames in (bare, (tunnel(0xEE, bare[0]), tunnel(0, bare[1]))):
                with self.subTest(asked=asked, frames=frames):
                    first, second = self.masked(*frames)
                    read = values_of(first) | values_of(second)
                    self.assertEqual({key: read[key] for key in expected}, expected)
                    self.assertEqual(read["CHKSUM"] if answer else values_of(first)["CHKSUM"], "****")
                    self.assertEqual(ids_of(first) + ids_of(second), [])
                    self.assertNotIn("0000000000", first["summary"] + second["summary"])

    def test_the_session_keeps_them_and_so_does_a_copy_that_is_asked_to(self):
        self.assertIn(f"Card {STARS} opened", self.masked(ASK_RECORD, ydt(0, CARD + RECORD))[1]["summary"])
        for session in (self.session, self.copy("--keep-cards")):
            self.assertIn(f"Card {CARD} opened", self.records("export", session, "messages")[1]["summary"])

    def test_a_frame_cut_anywhere_across_tunnel_frames(self):
        reply = ydt(0, CARD + RECORD)
        for size in (1, 4, 9, 17, 22):
            with self.subTest(size):
                pieces = [tunnel(0, reply[at:at + size]) for at in range(0, len(reply), size)]
                messages = self.masked(tunnel(0xEE, ASK_RECORD), *pieces)
                carried = b"".join(bytes.fromhex(each["raw"])[38:-2] for each in messages if each["type"] == "TunnelUp")
                self.assertEqual(carried, reply[:13] + b"*" * 32 + b"\r")
                self.assertEqual(values_of(messages[-1])["Time"], "2026-02-03 04:05:06")

    def test_frames_that_are_unexplained_damaged_or_a_vendors_own(self):
        reply = ydt(0, CARD + RECORD)
        for name, code, frames in [
            ("no request", 0, [reply]),
            ("the wrong request", 0, [ydt(0x4A, "F2E700"), reply]),
            ("a vendor's command", 0, [ydt(0x4A, "F2F7" + CARD), ydt(0, "01" + CARD)]),
            ("more bytes", 0, [ASK_RECORD, ydt(0, "0102" + CARD + RECORD + "0304")]),
            ("a wrong checksum", 1, [ASK_RECORD, reply[:-2] + b"G\r"]),
            ("a lost digit", 1, [ASK_RECORD, reply[:30] + reply[31:]]),
            ("a changed class", 1, [ASK_RECORD, reply[:5] + b"4" + reply[6:]]),
            ("no end", 1, [ASK_RECORD, reply[:22], ASK_RECORD]),
            ("no head", 0, [ASK_RECORD, reply[3:26], ASK_RECORD]),
            ("two in one", 0, [tunnel(0xEE, ASK_RECORD), tunnel(0, reply + reply)]),
        ]:
            with self.subTest(name):
                self.masked(*frames, code=code)

    def test_other_devices_frames_stay_as_they_are(self):
        others = [ydt(0x42, "", kind=0x46), ydt(0, "0123456789ABCDEF" * 2, kind=0x46), tunnel(0, b"\x01\x03\x02AB\x99"),
                  ydt(0x4A, "F2E700"), ydt(0, "0108")]
        messages = self.masked(ASK_RECORD, ydt(0, CARD + RECORD), *others)
        self.assertEqual([bytes.fromhex(each["raw"]) for each in messages[2:]], others)

    def test_a_unit_that_quotes_one_in_an_alarm_or_a_value(self):
        for card in (CARD, "0073915264"):
            with self.subTest(card):
                self.masked(ASK_RECORD, ydt(0, card + RECORD), card=card)
                self.decode(request(alarm(text=f"非法卡{card}刷卡")), "--session", self.session)
                unit = self.mock({"GET_DATA": ack("GET_DATA", values(point(card) + point(21.5, "017302")))})
                self.cli("get", "points", *self.naming(unit), "--session", self.session)
                self.assertGone(copy := self.copy(), card)
                self.assertEqual(self.records("export", copy, "alarms")[0]["text"], f"非法卡{STARS}刷卡")
                self.assertEqual([each["value"] for each in self.records("export", copy, "samples")], [STARS, 21.5])
                with contextlib.closing(sqlite3.connect(copy)) as database:
                    self.assertEqual(database.execute("SELECT max(highest) FROM blocks").fetchone(), (21.5,))
                    self.assertEqual(database.execute("PRAGMA freelist_count").fetchone(), (0,))

    def test_the_session_in_a_support_bundle(self):
        self.masked(ASK_RECORD, ydt(0, CARD + RECORD))
        self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        server = file_servers.Pyftpdlib(self.folder / "server", self.folder / "unit")
        self.addCleanup(server.stop)
        self.cli("bundle", *self.naming(self.mock()), "--files", server.start().url(), "--session", self.session,
                 "--out", self.folder / "b.zip")
        with zipfile.ZipFile(self.folder / "b.zip") as bundle:
            self.assertGone(session := bundle.extract("session.fsus", self.folder))
        self.assertIn(f"Card {STARS} opened", self.records("export", session, "messages")[1]["summary"])


class Journal(Copies, LinkTest):
    def test_what_was_typed_into_the_console(self):
        frame = ydt(0x49, "F1E400" + CARD)
        for words in (["frame", "49", "F1E3" + CARD + USER], ["raw", (b"\0" + frame).hex()]):
            link = self.controller({"F1E3": "", "F1E4": ""})[1]
            self.cli("door", *words, *link, "--write", "--confirm-risky", "--session", self.session)
        self.assertIn(CARD.encode(), self.everything_in(self.session))
        self.assertGone(copy := self.copy())
        changes = of_kind(self.records("export", copy, "changes"), "change")
        self.assertIn("F1E3" + STARS + "00004321", changes[0]["new"])
        self.assertIn(spaced(STARS.encode()).upper(), changes[1]["new"])
