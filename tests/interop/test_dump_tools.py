"""Captures and dumps that Wireshark's tools, xxd, hexdump and od wrote."""

import subprocess

from support.frames import DecodeTest, ethernet, exchange, heartbeat, line, pcap, tcp, temperature, tunnel, udp, ydt
from support.harness import ack, alarm, of_kind, request

DEVICE, MASTER = ("192.0.2.21", 2000), ("192.0.2.1", 7788)
FRAMES = [heartbeat(), tunnel(0, ydt(0, "0C00")), line(9, 0xC2, b"1234" + b"0" * 90), temperature(20)]
ETHERNET = pcap([ethernet(udp(DEVICE, MASTER, frame)) for frame in FRAMES], 1)


class DumpTools(DecodeTest):
    def tool(self, *command, **options):
        return subprocess.run(list(map(str, command)), env=self.env, check=True, capture_output=True, **options).stdout

    def raws(self, content):
        return [bytes.fromhex(each["raw"]) for each in self.decode(content)]

    def test_text2pcap_writes_what_we_write(self):
        dump = self.saved(
            "".join(f"10:00:00.0{n}0\n000000 {frame.hex(' ')}\n" for n, frame in enumerate(FRAMES)), "dump"
        )
        ours = self.decode(ETHERNET)
        for form in ("pcap", "pcapng"):
            for transport in ("-u", "-T"):
                self.tool(
                    "text2pcap",
                    "-F",
                    form,
                    "-t",
                    "%H:%M:%S.%f",
                    "-4",
                    "192.0.2.21,192.0.2.1",
                    transport,
                    "2000,7788",
                    dump,
                    self.folder / "out",
                )
                theirs = self.records("decode", self.folder / "out")
                self.assertEqual(*([{**each, "time": each["time"][11:]} for each in side] for side in (theirs, ours)))
        self.tool(
            "text2pcap",
            "-t",
            "%H:%M:%S.%f",
            "-6",
            "2001:db8::21,2001:db8::1",
            "-T",
            "2000,7788",
            dump,
            self.folder / "out",
        )
        self.assertEqual(self.raws((self.folder / "out").read_bytes()), FRAMES)

    def test_editcap_changes_nothing_but_the_format(self):
        original = self.saved(ETHERNET, "in.pcap")
        ours = self.decode(ETHERNET)
        self.tool("editcap", "-F", "nsecpcap", original, self.folder / "ns")
        for source, options in [
            (original, ["-F", "pcapng", "-a", "1:a comment"]),
            (original, ["-F", "modpcap"]),
            (original, ["-F", "nsecpcap"]),
            (self.folder / "ns", ["-F", "pcapng"]),
            (original, ["-C", 14, "-T", "rawip"]),
        ]:
            self.tool("editcap", *options, source, self.folder / "out")
            self.assertEqual(self.records("decode", self.folder / "out"), ours, options)
        cut = self.decode((self.folder / "out").read_bytes()[:-100])
        self.assertEqual((cut[:-1], cut[-1]["id"]), (ours[:-1], "capture.cut-short"))

    def test_mergecap_joins_interfaces_of_different_link_types(self):
        files = self.saved(ETHERNET, "a"), self.saved(pcap([udp(DEVICE, MASTER, temperature(9))]), "b")
        self.assertEqual(self.raws(self.tool("mergecap", "-a", "-w", "-", *files)), FRAMES + [temperature(9)])

    def test_dumps_with_their_text_columns_and_folded_repeats(self):
        for frames in (FRAMES, FRAMES[:1] + FRAMES[2:]):
            for command in (
                "xxd",
                "xxd -u -g1",
                "xxd -c8",
                "xxd -c32 -g4",
                "xxd -e",
                "xxd -e -g2",
                "xxd -e -g8",
                "xxd -p",
                "xxd -i",
                "hexdump -C",
                "hexdump",
                "hexdump -x",
                "od -x",
                "od -Ax -x",
                "od -Ad -tx1",
                "od -tx1",
                "od -tx1c",
                "od -tx4",
                "od -Ax -tx8",
                "od -Ax -tx1",
                "od -Ax -tx1z -v",
                "od -An -v -x",
                "od -An -v -tx1",
                "od -An -v -tx2z -w6",
                "od -An -v -tx4",
                "od -An -v -tx8",
                "od -An -v -tx4 --endian=big",
            ):
                self.assertEqual(self.raws(self.tool(*command.split(), input=b"".join(frames))), frames, command)

    def test_rows_that_od_leaves_out_are_not_blamed_on_the_device(self):
        before, after = ydt(0x4A, "F2E700"), ydt(0, "0C00")
        for words in "-x", "-tx1":
            dump = self.tool("od", "-An", words, input=before + ydt(0, "0" * 120) + after)
            records = self.records("decode", self.saved(dump, "dump"))
            frames = [each for each in of_kind(records, "message") if each["protocol"] == "ydt1363"]
            self.assertEqual([bytes.fromhex(each["raw"]) for each in frames], [before, after], words)
            self.assertIn("capture.rows-left-out", str(records))
            self.assertNotIn("'error'", str(records))

    def test_a_damaged_frame_in_the_words_of_od_is_still_named(self):
        damaged = ydt(0, "1234").replace(b"1234", b"1235")
        (message,) = self.decode(self.tool("od", "-An", "-x", input=damaged), code=1)
        self.assertEqual(bytes.fromhex(message["raw"]), damaged)
        self.assertEqual([each["id"] for each in message["findings"] if each["severity"] == "error"], ["ydt.chksum"])

    def test_tshark_prints_what_its_capture_holds(self):
        body = ack("SEND_ALARM").encode()
        reply = b"HTTP/1.1 200 OK\r\nContent-Type: text/xml\r\nContent-Length: %d\r\n\r\n" % len(body) + body
        packets = exchange(MASTER, DEVICE, ydt(0x4A, "F2E700"), ydt(0, "0C00"), 9)
        packets += exchange((DEVICE[0], 4000), (MASTER[0], 80), request(alarm()), reply, 100)
        capture = pcap([ethernet(packet) for packet in packets], 1)
        timed = (["-P", "-x", "-t", "ad"], ["time"]), (["-V", "-x"], ["time"])
        for options, keys in (["-x"], []), (["-P", "-x"], []), *timed:
            printed = self.tool("tshark", "-n", "-r", self.saved(capture, "in.pcap"), *options)
            theirs, ours = (
                [[each.get(key) for key in ["type", "raw", "peer", "findings", *keys]] for each in self.decode(side)]
                for side in (printed, capture)
            )
            self.assertEqual(theirs, ours, options)

    def test_a_dump_of_whole_packets_is_read_as_packets(self):
        frame = FRAMES[0]
        packets = ethernet(tcp(DEVICE, MASTER, 1, frame[:30])), ethernet(tcp(DEVICE, MASTER, 31, frame[30:]))
        records = self.decode(b"\n".join(self.tool("hexdump", "-C", input=packet) for packet in packets))
        self.assertEqual(
            [(each["raw"], each["peer"]) for each in of_kind(records, "message")], [(frame.hex(), "192.0.2.21:2000")]
        )
