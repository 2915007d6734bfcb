"""The limits of docs/limits.md, each passed under a cap on memory and processor time."""

import contextlib
import json
import shutil
import sqlite3
import struct
import subprocess
import sys
import zipfile

import openpyxl

from support import centres, endless, frames
from support.caps import capped
from support.file_servers import USER, OpenSsh, make_key
from support.harness import CLI, DEVICE, CliTest, ack, message, of_kind, point, values

MIB = 1 << 20
DOOR = frames.ydt(0x4A, "F2E200")
CLIENT, SERVER = ("192.0.2.1", 4000), ("192.0.2.9", 8080)


def reply(body):
    return b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n" % len(body) + body


class LimitTest(CliTest):
    def file(self, content, name="input"):
        (path := self.folder / name).write_bytes(content)
        return path

    def decoded(self, content, *options, name="input", mebibytes=200):
        """Its records, whatever it made of the input, provided that it lived."""
        run = subprocess.run(
            [CLI, "decode", self.file(content, name), "--json", *options],
            env=self.env,
            capture_output=True,
            preexec_fn=capped(mebibytes),
        )
        self.assertIn(run.returncode, (0, 1, 2), run.stderr[-500:])
        return [json.loads(line) for line in run.stdout.splitlines()]

    def findings(self, content, **options):
        records = self.decoded(content, **options)
        nested = [finding for record in records for finding in record.get("findings", [])]
        return {finding["id"] for finding in of_kind(records, "finding") + nested}

    def count(self, content, **options):
        return sum(record["protocol"] != "unknown" for record in of_kind(self.decoded(content, **options), "message"))


class Messages(LimitTest):
    def answered(self, body, mebibytes=300):
        unit = self.mock({"GET_DATA": body})
        return self.cli("get", "points", *self.naming(unit), "--json", code=1, preexec_fn=capped(mebibytes)).stdout

    def test_a_body_over_16_mib(self):
        self.assertIn("http.body-too-large", self.answered("x" * 40 * MIB))

    def test_xml_too_deep_too_wide_or_with_entities(self):
        self.assertIn("xml.too-deep", self.answered(ack("GET_DATA", "<a>" * 1_000_000)))
        self.assertIn("xml.too-many-nodes", self.answered(ack("GET_DATA", "<a/>" * 1_500_001)))
        entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
        self.assertIn(
            "xml.doctype", self.answered(f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]>' + ack("GET_DATA", "&e11;", 0))
        )

    def test_the_largest_messages_that_are_read(self):
        points = "".join(point(1, f"{n:06}") for n in range(120_000))
        unit = self.mock({"GET_DATA": ack("GET_DATA", values(points, DEVICE))})
        self.assertEqual(
            len(of_kind(self.records("get", "points", *self.naming(unit), preexec_fn=capped(700)), "sample")), 120_000
        )
        self.assertIn("field.unknown", self.answered(ack("GET_DATA", "<a/>" * 1_400_000, 0), 500))

    def test_a_head_over_32_kib(self):
        wire = DOOR + b"POST /SCService HTTP/1.1\r\n" + b"A: b\r\n" * 500_000
        self.assertIn("http.head-too-large", self.findings(frames.pcap(frames.exchange(CLIENT, SERVER, wire, b""))))


class Captures(LimitTest):
    def test_a_record_over_16_mib(self):
        self.assertIn(
            "capture.damaged", self.findings(frames.pcap([]) + struct.pack("<IIII", 0, 0, 2**31, 2**31) + bytes(99))
        )

    def test_more_than_4096_conversations(self):
        asked, answer = message("GET_DATA", "").encode(), reply(ack("GET_DATA", values(point(1)) + " " * 9000).encode())
        packets = [
            packet
            for port in range(1, 12_001)
            for packet in frames.exchange(("192.0.2.1", port), SERVER, asked, answer)
        ]
        shown = self.decoded(frames.pcap(packets), "--show", "samples", mebibytes=80)
        self.assertEqual(len(of_kind(shown, "sample")), 12_000)

    def test_a_gap_that_is_never_filled(self):
        packets = [frames.tcp(CLIENT, SERVER, 0, DOOR), frames.tcp(SERVER, CLIENT, 0, flags=0x10, ack=len(DOOR))]
        packets += [frames.tcp(CLIENT, SERVER, 100 + n * 60_000, bytes(60_000)) for n in range(1500)]
        self.assertIn("capture.gap", self.findings(frames.pcap(packets), mebibytes=80))

    def test_fragments_that_never_join(self):
        packets = [frames.ip(CLIENT[0], SERVER[0], 17, bytes(8), (n, 65_000, True)) for n in range(60_000)]
        self.assertEqual(self.count(frames.pcap([*packets, frames.udp(CLIENT, SERVER, DOOR)]), mebibytes=80), 1)

    def test_xml_that_never_closes(self):
        wire = DOOR + b"<Request>" + b"<a>" * 6 * MIB
        packets = [frames.tcp(CLIENT, SERVER, at, wire[at : at + 500]) for at in range(0, len(wire), 500)]
        self.assertIn("xml.too-deep", self.findings(frames.pcap(packets), mebibytes=400))


class Text(LimitTest):
    def test_many_messages_on_one_line(self):
        self.assertEqual(self.count(DOOR.strip() * 20_000), 20_000)
        self.assertEqual(self.count(b"sent " + message("GET_DATA", "<FSUID>1</FSUID>").encode() * 10_000), 10_000)

    def test_a_line_over_2_mib(self):
        self.assertEqual(self.count(b"words " * MIB + b"\n" + DOOR), 1)

    def test_a_dump_that_claims_to_repeat_for_ever(self):
        line = ": " + "7e31 " * 8 + " ~1~1~1~1~1~1~1~1\n"
        self.assertEqual(self.count(("00000000" + line + "*\nfffffff0" + line).encode() + DOOR), 1)

    def test_endless_remarks_between_a_head_and_its_body(self):
        log = b"> POST /SCService HTTP/1.1\n> Content-Length: 9\n>\n" + b"* waiting\n" * 300_000
        self.assertEqual(self.count(log), 1)


class Frames(LimitTest):
    def test_lengths_beyond_any_frame_hide_nothing_after_them(self):
        for claim in (
            b"\xa5\x5a\xff\xff" + frames.MONITOR,
            b"~10018049" + b"0" * 4 * MIB,
            b"\xff" + b"\x01" * 4 * MIB,
            centres.frame(1201)[:4] + b"\xff\xff\xff\x7f" + bytes(8),
        ):
            packets = frames.exchange(CLIENT, SERVER, DOOR + claim + frames.heartbeat(), b"")
            records = self.decoded(frames.pcap(packets), mebibytes=100)
            self.assertEqual(of_kind(records, "message")[-1]["type"], "Heartbeat", claim[:9])


class Sessions(LimitTest):
    def test_a_blob_that_unpacks_to_over_256_mib(self):
        self.decoded(DOOR, "--session", self.session)
        # RFC 8878: the frame's head with its size, then blocks that each repeat one byte 128 Ki times.
        blocks = [(128 << 13 | 2 | (n == 8191)).to_bytes(3, "little") + b"x" for n in range(8192)]
        bomb = struct.pack("<IBI", 0xFD2FB528, 0xA0, 1024 * MIB) + b"".join(blocks)
        with contextlib.closing(sqlite3.connect(self.session)) as session, session:
            session.execute("UPDATE wires SET bytes = ?", (bomb,))
        run = self.cli("export", self.session, "messages", "--json", code=2, preexec_fn=capped(100))
        self.assertIn("damaged", run.stderr)


class Folders(LimitTest):
    def sftp(self, **options):
        server = OpenSsh(self.folder / "server", self.folder / "unit", **options)
        self.key = make_key(self.folder / "key")
        shutil.copy(self.key.with_suffix(".pub"), server.authorized)
        self.addCleanup(server.stop)
        return f"sftp://{USER}@127.0.0.1:{server.start().port}"

    def endless_sftp(self):
        return self.sftp(subsystem=f"{sys.executable} {endless.__file__}")

    def ftp(self, block, times):
        server = self.enterContext(endless.Ftp(block, times))
        self.addCleanup(server.shutdown)
        self.env["FSUSCOPE_FILES_PASSWORD"] = "any"
        return f"ftp://{USER}@127.0.0.1:{server.port}/"

    def assert_refused(self, action, url, *more, mebibytes=600):
        options = ["--key", self.key, "--accept-host-key"] if url.startswith("sftp") else []
        run = self.cli("files", action, url, *more, *options, code=1, preexec_fn=capped(mebibytes))
        self.assertIn("files.too-many", run.stderr)

    def test_a_download_over_32_folders_deep(self):
        (root := self.folder / "unit").joinpath(*"d" * 40).mkdir(parents=True)
        self.assert_refused("get", f"{self.sftp()}{root}", self.folder / "out", mebibytes=200)

    def test_a_download_of_over_a_million_files(self):
        self.assert_refused("get", self.endless_sftp() + "/tree", self.folder / "out")
        self.assertFalse((self.folder / "out").exists())

    def test_sftp_listings_without_end(self):
        url = self.endless_sftp()
        for folder in "many", "long", "dots":
            with self.subTest(folder):
                self.assert_refused("ls", f"{url}/{folder}")

    def test_ftp_listings_of_too_many_lines_or_bytes(self):
        for line, mebibytes in (b"\n", 100), (b"type=file; f\n", 100), (b"f", 1000):
            with self.subTest(line):
                self.assert_refused("ls", self.ftp(line * (MIB // len(line)), mebibytes))

    def test_a_line_over_64_kib_in_an_ftp_listing_hides_nothing_after_it(self):
        url = self.ftp(b"type=file; " + b"x" * (90 * MIB) + b"\ntype=file; short\n", 1)
        listed = of_kind(self.records("files", "ls", url, preexec_fn=capped(600)), "file")
        self.assertEqual([each["name"] for each in listed], ["short"])


class Photos(LimitTest):
    def assemblies(self, pieces, **options):
        return of_kind(self.decoded(b"".join(pieces), "--images", self.folder, "--show", "samples", **options), "image")

    def test_photos_that_claim_65535_pieces_and_send_the_last(self):
        pieces = [
            frames.line(5, 0xB5, struct.pack("<BBHH", 1, 255, 65535, 65535) + bytes(1000), 1, b"%017d" % n)
            for n in range(300)
        ]
        self.assertEqual(len(self.assemblies(pieces)), 300)

    def test_many_large_photos_at_once(self):
        def piece(channel, number):
            # A CRC that is followed by itself and then by zeros stays at zero, which spares working it out.
            head = struct.pack("<H17sBBBBBHH", 1406, frames.MONITOR, 5, 0xB5, 1, channel, 255, 4001, number)
            return b"\xa5\x5a" + head + struct.pack("<H", frames.crc16(head)) + bytes(1400) + b"\x96"

        pieces = (piece(channel, number) for channel in range(1, 51) for number in range(1, 4001))
        self.assertEqual([each["pieces"] for each in self.assemblies(pieces, mebibytes=240)], [4001] * 50)


class Tables(LimitTest):
    def refusal(self, path, mebibytes=600):
        return self.cli("import-dictionary", path, code=2, preexec_fn=capped(mebibytes)).stderr

    def workbook(self, rows):
        """With these pieces of XML as its sheet's rows."""
        openpyxl.Workbook().save(plain := self.folder / "plain.xlsx")
        with zipfile.ZipFile(plain) as source, zipfile.ZipFile(
            path := self.folder / "book.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as book:
            for name in source.namelist():
                with book.open(name, "w") as part:
                    for piece in (
                        [b"<worksheet><sheetData>", *rows, b"</sheetData></worksheet>"]
                        if "sheet1" in name
                        else [source.read(name)]
                    ):
                        part.write(piece)
        return path

    def test_a_workbook_that_unpacks_to_over_128_mib(self):
        self.assertIn("too large", self.refusal(self.workbook([b" " * MIB] * 700)))

    def test_a_workbook_of_over_five_million_cells(self):
        self.assertIn("too large", self.refusal(self.workbook([b'<row><c r="XFD1"><v>1</v></c></row>' * 100_000])))

    def test_a_workbook_of_nothing_but_tags(self):
        self.assertIn("too large", self.refusal(self.workbook([b"<a/>" * (MIB // 4)] * 120)))

    def test_a_table_of_nothing_but_separators(self):
        for separator in (b",", b"1\n"):
            self.assertIn("too large", self.refusal(self.file(b"a,b\n" + separator * 30 * MIB, "table.csv")))

    def test_files_over_64_mib(self):
        for name in ("table.csv", "PM_1.csv", "1_alarm01.log", "devices_1.xml"):
            with open(path := self.folder / name, "w") as file:
                file.write("1,2\n" * 20_000)
                file.truncate(4096 * MIB)
            command = "import-dictionary" if name == "table.csv" else "decode"
            self.assertIn("too large", self.cli(command, path, code=2, preexec_fn=capped(250)).stderr)

    def test_a_units_file_of_nothing_but_bad_lines(self):
        good = b"7|@017010|@170100000000009|@x|@2026-03-04 05:06:07|@2|@BEGIN|@x|@41|@0|@\n"
        records = self.decoded(good + b"?\n" * 500_000, name="1_alarm01.log")
        self.assertEqual(len(of_kind(records, "alarm")), 1)
        self.assertLessEqual(len(records), 1010)

    def test_any_other_file_over_1_gib(self):
        with open(path := self.folder / "scenario.json", "w") as file:
            file.truncate(4096 * MIB)
        self.assertIn("too large", self.cli("simulate", "--scenario", path, code=2, preexec_fn=capped(100)).stderr)
