"""Compressed bodies, packed files, and several files read as one."""

import bz2
import gzip
import io
import json
import lzma
import random
import struct
import subprocess
import tarfile
import zipfile
import zlib
from pathlib import Path

from support.caps import capped
from support.frames import STAMP, DecodeTest, exchange, ids_of, pcap, spaced, tcp, temperature, udp
from support.harness import (
    CLI,
    PASSWORD,
    UNIT,
    ack,
    alarm,
    login,
    message,
    of_kind,
    point,
    request,
    result_of,
    send,
    values,
)

DEVICE, MASTER = ("192.0.2.21", 2000), ("192.0.2.1", 7788)
FRAMES = [temperature(n, number=n) for n in range(12)]
STREAM = b"".join(FRAMES)
CAPTURE = pcap(tcp(DEVICE, MASTER, 1 + at, STREAM[at : at + 45]) for at in range(0, len(STREAM), 45))
DATA = ack("GET_DATA", values(point(21.5))).encode()


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def tarred(members):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode="w:gz") as archive:
        for name, content in members.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    return file.getvalue()


def zstd(content):
    """One frame with one raw block, by RFC 8878."""
    return struct.pack("<IBI", 0xFD2FB528, 0xA0, len(content)) + (len(content) << 3 | 1).to_bytes(3, "little") + content


def records_of(capture):
    at, records = 24, []
    while at < len(capture):
        end = at + 16 + struct.unpack_from("<I", capture, at + 8)[0]
        records.append(capture[at:end])
        at = end
    return records


def log_line(second, data):
    return f"2024-06-15 10:00:{second:02}.000 RX {spaced(data)}\n"


class Bodies(DecodeTest):
    def reply(self, coding, body, code=0, framing=None):
        head = f"HTTP/1.1 200 OK\r\nContent-Encoding: {coding}\r\n{framing or f'content-length: {len(body)}'}\r\n\r\n"
        asked = request(message("GET_DATA", f"<FSUID>{UNIT}</FSUID><DeviceList/>"))
        Path(self.session).unlink(missing_ok=True)
        file = pcap(exchange(MASTER, DEVICE, asked, head.encode() + body))
        return of_kind(self.decode(file, "--session", self.session, code=code), "message")[1]

    def test_gzip_and_both_kinds_of_deflate(self):
        packed = gzip.compress(DATA)
        chunks = b"9\r\n" + packed[:9] + b"\r\n%x\r\n" % len(packed[9:]) + packed[9:] + b"\r\n0\r\n\r\n"
        for coding, body, framing in [
            ("gzip", packed, None),
            ("GZIP", gzip.compress(DATA[:50]) + gzip.compress(DATA[50:]), None),
            ("gzip", chunks, "Transfer-Encoding: chunked"),
            ("deflate", zlib.compress(DATA), None),
            ("deflate", zlib.compress(DATA)[2:-4], None),
        ]:
            read = self.reply(coding, body, framing=framing)
            self.assertEqual((read["type"], ids_of(read)[0]), ("GET_DATA_ACK", "http.packed"))
            self.assertEqual([each["value"] for each in self.records("export", self.session, "samples")], [21.5])
            self.assertEqual(self.records("export", self.session, "messages")[1], read)

    def test_a_body_that_a_tool_has_unpacked_already(self):
        self.assertEqual(ids_of(self.reply("gzip", DATA)), ids_of(self.reply("identity", DATA)))

    def test_secrets_in_it_are_masked_in_the_session(self):
        body = ack("GET_FTP", "<UserName>a</UserName><Password>hunter2</Password>")
        self.reply("gzip", gzip.compress(body.encode()), 1)
        stored = bytes.fromhex(self.records("export", self.session, "messages")[1]["raw"])
        self.assertIn(b"<Password>*******</Password>", stored)
        self.assertNotIn(b"\x1f\x8b", stored)

    def test_what_cannot_be_unpacked_says_why_and_is_not_kept(self):
        for coding, body, finding in [
            ("gzip", gzip.compress(DATA)[:-8] + bytes(8), "http.packed-damaged"),
            ("br", b"\x1b\x03\0\0", "http.content-encoding"),
            ("gzip", gzip.compress(bytes(17 << 20)), "http.body-too-large"),
        ]:
            read = self.reply(coding, body, 1)
            self.assertEqual(ids_of(read), [finding])
            self.assertTrue(bytes.fromhex(read["raw"]).endswith(b"\r\n\r\n"))

    def test_a_live_report(self):
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        listener = self.listen("--id", UNIT)
        port = listener.port
        send(port, request(login()))
        head, body = request(alarm()).split(b"\r\n\r\n", 1)
        packed = gzip.compress(body)
        head = head.replace(b"Length: %d" % len(body), b"Length: %d\r\nContent-Encoding: gzip" % len(packed))
        self.assertEqual(result_of(send(port, head + b"\r\n\r\n" + packed))[0], 1)
        listener.wait_for("alarm", text="水浸")


class Files(DecodeTest):
    def read(self, files):
        return self.records("decode", *(self.saved(content, name) for name, content in files.items()))

    def frames(self, files):
        return [bytes.fromhex(each["raw"]) if "raw" in each else each["id"] for each in self.read(files)]

    def refusal(self, files, **options):
        paths = [self.saved(content, name) for name, content in files.items()]
        return self.cli("decode", *paths, code=2, **options).stderr

    def test_each_packing_whatever_its_name(self):
        log = "".join(log_line(n, each) for n, each in enumerate(FRAMES)).encode()
        for content in (CAPTURE, log, STREAM):
            plain = self.decode(content) if content != STREAM else None
            for pack in (gzip.compress, lzma.compress, bz2.compress, zstd):
                self.assertEqual(self.frames({"a": pack(content)}), FRAMES)
            for packed in (zipped({"d/": b"", "d/抓包": content, "__MACOSX/d/._抓包": b"\0\5"}), tarred({"a": content})):
                self.assertEqual(self.frames({"a": packed}), FRAMES)
                self.assertTrue(plain is None or self.decode(packed) == plain)

    def test_standard_input_and_other_commands_take_packed_files(self):
        packed = self.saved(zipped({"a.pcap": CAPTURE}), "a.zip")
        piped = subprocess.run([CLI, "decode", "-"], input=packed.read_bytes(), env=self.env, capture_output=True)
        self.assertEqual(piped.stdout.decode(), self.cli("decode", self.saved(CAPTURE)).stdout)
        self.assertEqual(self.records("explain", packed), self.records("explain", self.saved(CAPTURE)))

    def test_a_units_own_files_may_be_packed(self):
        lines = self.read({"run.log.1.gz": gzip.compress(b"started\n")})
        self.assertEqual([each["text"] for each in lines], ["started"])

    def test_rotated_captures_in_any_order_with_frames_split_between_them(self):
        records, whole = records_of(CAPTURE), self.decode(CAPTURE)
        for seed in range(6):
            chance = random.Random(seed)
            cuts = [0, *sorted(chance.sample(range(len(records)), 3)), len(records)]
            parts = [CAPTURE[:24] + b"".join(records[a:b]) for a, b in zip(cuts, cuts[1:])]
            chance.shuffle(parts)
            files = {f"{n}.pcap": chance.choice([bytes, gzip.compress])(part) for n, part in enumerate(parts)}
            forms = [files, {"all.zip": zipped(files)}, {"all.tgz": tarred(files)}]
            self.assertEqual(self.read(forms[seed % 3]), whole)

    def test_captures_of_the_same_time_are_merged_to_the_microsecond(self):
        records = records_of(pcap(udp(DEVICE, MASTER, each) for each in FRAMES))
        records = [each[:4] + struct.pack("<I", n) + each[8:] for n, each in enumerate(records)]
        self.assertEqual(self.frames({str(n): CAPTURE[:24] + b"".join(records[n::3]) for n in (2, 0, 1)}), FRAMES)

    def test_rotated_logs_with_a_frame_or_a_line_split_between_them(self):
        lines = [log_line(n, STREAM[at : at + 45]) for n, at in enumerate(range(0, len(STREAM), 45))]
        first, second = "".join(lines[:4]), "".join(lines[4:])
        for older, newer in [(first, second), (first[:-1], "\ufeff" + second), (first[:-29], first[-29:] + second)]:
            self.assertEqual(self.frames({"a.log": newer, "a.log.1.gz": gzip.compress(older.encode())}), FRAMES)

    def test_logs_of_the_same_time_and_a_capture_are_merged(self):
        logs = {f"{k}.log": "".join(log_line(n, FRAMES[n]) for n in range(k, 12, 3)) for k in (2, 0)}
        records = records_of(pcap(udp(DEVICE, MASTER, each) for each in FRAMES))
        timed = [struct.pack("<II", STAMP + n, 0) + records[n][8:] for n in range(1, 12, 3)]
        self.assertEqual(self.frames(logs | {"c.pcap": CAPTURE[:24] + b"".join(timed)}), FRAMES)

    def test_logs_of_different_layouts_are_each_read_in_their_own(self):
        plain = log_line(0, FRAMES[0])
        assistant = f"[2024-06-15 10:00:01.000]# RECV HEX>\n{spaced(FRAMES[1])}\n\n"
        lines = json.dumps({"log": "RX " + spaced(FRAMES[2]), "time": "2024-06-15T02:00:02Z"}) + "\n"
        files = {"c.log": lines, "a.log": plain, "b.log": assistant}
        alone = [self.read({name: files[name]})[0] for name in sorted(files)]
        together = self.read(files)
        self.assertEqual(*(sorted((each["raw"], each["time"]) for each in read) for read in (alone, together)))

    def test_files_with_no_times_keep_the_order_given(self):
        self.assertEqual(self.frames({"b.bin": STREAM[:100], "a.bin": STREAM[100:]}), FRAMES)

    def test_what_is_left_out_or_cut_short_is_named(self):
        files = {"notes.txt": "Taken on site\n", "a.pcap": CAPTURE + bytes(5), "p.jpg": b"\xff\xd8\xff\xe0"}
        texts = [each["text"] for each in of_kind(self.read({"site.zip": zipped(files)}), "finding")]
        self.assertEqual(len(texts), 3)
        for name in files:
            self.assertIn("site.zip/" + name, " ".join(texts))
        self.assertIn("none.pcap", self.cli("decode", self.saved(CAPTURE), self.folder / "none.pcap", code=2).stderr)

    def test_a_packed_file_that_is_cut_short_is_read_as_far_as_it_goes(self):
        filler = [udp(MASTER, MASTER, random.Random(n).randbytes(500).hex().encode()) for n in range(300)]
        capture = pcap([udp(DEVICE, MASTER, each) for each in FRAMES] + filler)
        for packed in (gzip.compress(capture), lzma.compress(capture), zipped({"a": capture})):
            read = self.frames({"a": packed[:-30000]})
            self.assertEqual((read[:12], read[-1]), (FRAMES, "capture.pack-damaged"))

    def test_a_wrong_checksum_is_the_files_fault_and_an_empty_file_is_none(self):
        for packed in (gzip.compress(CAPTURE), tarred({"a": CAPTURE})):
            self.assertEqual(self.frames({"a": packed[:-8] + bytes(8)}), FRAMES + ["capture.pack-damaged"])
        empty = {"a": gzip.compress(b""), "b": lzma.compress(b""), "c": b""}
        self.assertEqual(self.frames(empty | {"d": CAPTURE}), FRAMES)

    def test_what_cannot_be_unpacked_is_refused_with_its_cause(self):
        locked = bytearray(zipped({"a": CAPTURE}))
        locked[6] = locked[locked.index(b"PK\1\2") + 8] = 1
        for content, cause in [
            (bytes(locked), "password"),
            (lzma.compress(CAPTURE)[:40], "cut short or damaged"),
            (zipped({}), "nothing is packed"),
            (zipped({"a.zip": zipped({"a": CAPTURE})}), "Unpack it first"),
            (b"Rar!\x1a\7\0" + STREAM, "Unpack it first"),
            (zipped({str(n): b"a" for n in range(1001)}), "more than 1000 files"),
            (gzip.compress(b"snoop\0\0\0" + STREAM), "Sun snoop"),
        ]:
            self.assertIn(cause, self.refusal({"a": content}))

    def test_a_bomb_is_refused_before_it_is_decoded(self):
        lines = gzip.compress(b"\n" * (16 << 20)) * 640
        for bomb in (lines, gzip.compress(lines), zipped({"a.gz": lines})):
            self.assertIn("500 times its size", self.refusal({"a": bomb}, preexec_fn=capped(600, 10)))
