"""Wireshark's reading of the tunnels that our tests lay out, and the capture formats that it writes."""

import shutil
import struct
import subprocess
import unittest

from support.frames import STAMP, DecodeTest, ethernet, heartbeat, pcap, udp
from support.tunnels import TUNNELS, UNNUMBERED, fragmented, l2tp, through

FRAMES = [heartbeat(number=n) for n in range(4)]
PACKETS = [udp(("192.0.2.21", 2000), ("192.0.2.1", 7788), each) for each in FRAMES]
# A pseudowire's packets do not say what they hold, so Wireshark has to be told.
SETTINGS = {
    "l2tpv3 over udp": ("None", "None", "eth"),
    "l2tpv3 with a cookie": ("8 Byte Cookie", "Default L2-Specific", "eth"),
    "l2tpv3 with ppp": ("4 Byte Cookie", "None", "ppp"),
}


def run(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


@unittest.skipUnless(shutil.which("tshark") and shutil.which("editcap"), "Wireshark's tools are absent")
class Wireshark(DecodeTest):
    def payloads(self, file, *options):
        found = run("tshark", "-r", file, *options, "-Y", "udp.dstport == 7788", "-T", "fields", "-e", "data.data")
        return found.split()

    def test_tshark_finds_the_same_frames_in_each_tunnel(self):
        tunnels = {name: each for name, each in (TUNNELS | UNNUMBERED).items() if name not in SETTINGS}
        packets = [each for tunnel in tunnels.values() for each in through(tunnel, PACKETS)]
        packets += fragmented(through(TUNNELS["erspan 2"], through(l2tp, fragmented(PACKETS, 40))), 64)
        ours = [each["raw"] for each in self.decode(pcap(packets))]
        self.assertEqual(ours, [each.hex() for each in FRAMES] * (len(tunnels) + 1))
        self.assertEqual(self.payloads(self.saved(pcap(packets)), "-d", "mpls.label==105,pwethcw"), ours)

    def test_and_in_l2tpv3_once_it_is_told_the_layout(self):
        for name, (cookie, sublayer, content) in SETTINGS.items():
            file = pcap(through(TUNNELS[name], PACKETS))
            options = ["-o", f"l2tp.cookie_size:{cookie}", "-o", f"l2tp.l2_specific:{sublayer}"]
            theirs = self.payloads(self.saved(file), *options, "-d", f"l2tp.pw_type==0,{content}")
            self.assertEqual([each["raw"] for each in self.decode(file)], theirs, name)

    def test_each_format_of_editcap_is_read_or_refused_by_name(self):
        source, out = self.saved(pcap(map(ethernet, PACKETS), 1)), self.folder / "out.cap"
        for form in ("pcapng", "nsecpcap", "modpcap", "nokiapcap", "rh6_1pcap", "suse6_3pcap"):
            run("editcap", "-F", form, source, out)
            self.assertEqual(self.records("decode", out), self.records("decode", source), form)
        for form, name in [
            ("netmon1", "NetMon"),
            ("netmon2", "NetMon"),
            ("snoop", "snoop"),
            ("5views", "5View"),
            ("commview-ncf", "CommView"),
            ("commview-ncfx", "CommView"),
            ("k12text", "K12"),
            ("lanalyzer", "LANalyzer"),
            ("nettl", "nettl"),
            ("ngsniffer", "Sniffer"),
            ("ngwsniffer_1_1", "NetXRay"),
            ("ngwsniffer_2_0", "Sniffer"),
            ("observer", "Observer"),
            ("visual", "Visual"),
        ]:
            run("editcap", "-F", form, source, out)
            self.assertRegex(self.cli("decode", out, code=2).stderr, name + ".*editcap -F pcapng", form)

    def test_erf_is_refused_by_name(self):
        heads = [struct.pack("<II", n, STAMP) for n in range(len(PACKETS))]
        records = [struct.pack(">BBHHH2x", 2, 4, 18 + len(p), 0, len(p)) + p for p in map(ethernet, PACKETS)]
        file = self.saved(b"".join(map(bytes.__add__, heads, records)), "a.erf")
        self.assertEqual(self.payloads(file), [each.hex() for each in FRAMES])
        self.assertIn("Endace ERF", self.cli("decode", file, code=2).stderr)
