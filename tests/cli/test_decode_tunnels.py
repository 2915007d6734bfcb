"""Captures whose traffic is in tunnels, and connections that look alike."""

import functools
import itertools
import struct

from support import centres
from support.frames import MONITOR, DecodeTest, crc16, ethernet, exchange, heartbeat, ids_of, ip, pcap, tcp, udp
from support.harness import UNIT, ack, message, of_kind, point, request, values
from support.tunnels import FAR, NEAR, TUNNELS, UNNUMBERED, fragmented, frame, gre, l2tp, labels, over_udp, ppp, through

OTHER = "44010000000078"
SC, FSU = ("192.0.2.1", 40000), ("192.0.2.9", 8080)


@functools.cache  # A point has the time at which it was made.
def poll(value, unit=UNIT, ends=(SC, FSU)):
    body = ack("GET_DATA", values(point(value)), unit=unit).encode()
    asked = request(message("GET_DATA", f"<FSUID>{unit}</FSUID><DeviceList/>"))
    return exchange(*ends, asked, b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n" % len(body) + body, 200)


def in_turn(*captures):
    return [each for row in itertools.zip_longest(*captures) for each in row if each]


class Tunnels(DecodeTest):
    def said(self, packets, link=101):
        records = self.decode(pcap(packets, link))
        return [each["raw"] if each["record"] == "message" else each["id"] for each in records]

    def test_each_tunnel_gives_what_is_in_it(self):
        six = (("2001:db8::1", 40000), ("2001:db8::9", 8080))
        for packets, ends in [(poll(21.5), ("2001:db8:1::1", "2001:db8:2::1")), (poll(21.5, ends=six), (NEAR, FAR))]:
            plain = self.said(packets)
            self.assertEqual(len(plain), 2)
            for name, tunnel in (TUNNELS | UNNUMBERED).items():
                self.assertEqual(self.said(through(tunnel, packets, ends)), plain, name)

    def test_links_of_ppp_and_labels(self):
        plain = self.said(poll(1))
        self.assertEqual(self.said(map(ppp, poll(1)), 9), plain)
        self.assertEqual(self.said([frame(0x8847, labels(7, 8) + each) for each in poll(1)], 1), plain)

    def test_tunnels_in_tunnels_with_fragments_inside_and_outside(self):
        inner = through(l2tp, fragmented(poll(1)))
        outer = fragmented(through(TUNNELS["erspan 2"], inner, ("10.0.0.1", "10.0.0.2")), 64)
        self.assertEqual(self.said(outer), self.said(poll(1)))

    def test_units_with_the_same_addresses_in_different_tunnels_are_kept_apart(self):
        cases = [(name, tunnel, (NEAR, FAR), (7, 8)) for name, tunnel in TUNNELS.items()]
        cases += [(name, tunnel, (NEAR, "203.0.113.2"), (5, 6)) for name, tunnel in UNNUMBERED.items()]
        expected = sorted(self.said(poll(1) + poll(2, OTHER)))
        for name, tunnel, ends, sessions in cases:
            first = through(tunnel, fragmented(poll(1)))
            second = through(tunnel, fragmented(poll(2, OTHER)), ends, sessions)
            file = pcap(in_turn(first, second))
            samples = of_kind(self.decode(file, "--show", "samples", "--id", OTHER), "sample")
            self.assertEqual([each["value"] for each in samples], [2], name)
            self.assertEqual(sorted(self.said(in_turn(first, second))), expected, name)

    def test_a_packet_seen_inside_and_outside_its_tunnel_is_read_once(self):
        self.assertEqual(self.said(in_turn(through(l2tp, poll(1)), poll(1))), self.said(poll(1)) + ["capture.resent"])

    def test_a_connection_outlives_its_tunnel(self):
        packets = through(l2tp, poll(1))[:3] + through(l2tp, poll(1), sessions=(7, 8))[3:]
        self.assertEqual(self.said(packets), self.said(poll(1)))

    def test_a_device_may_use_a_tunnels_port(self):
        for port in (1701, 4500, 4754, 4789, 6635):
            self.assertEqual(self.said([over_udp((NEAR, FAR), port, heartbeat())]), [heartbeat().hex()])

    def test_what_is_encrypted_or_not_understood_is_named_and_counted(self):
        noise = bytes(range(1, 65))
        packets = [ip(NEAR, FAR, 50, noise)] * 2 + [over_udp((FAR, NEAR), 4500, noise)]
        packets += [ip(NEAR, FAR, 132, noise)] * 4 + [gre((NEAR, FAR), 0x1234, noise)]
        packets += [over_udp((NEAR, FAR), 1701, struct.pack(">HHHHH", 2, 1, 1, 0xFD, 0x9001) + noise)]
        quiet = [ip(NEAR, FAR, 1, noise), over_udp((NEAR, FAR), 1701, struct.pack(">HH8x", 0xC802, 12))]
        records = self.decode(pcap([*map(ethernet, packets + quiet), frame(0x0806, bytes(28))], 1))
        self.assertEqual(
            [each["text"].split(", and")[0] for each in records[:-1]],
            [
                "3 packets are encrypted with IPsec ESP",
                "1 packets are encrypted with MPPE",
                "1 packets (GRE 0x1234) are of a kind that we do not understand",
                "4 packets (IP proto 132) are of a kind that we do not understand",
            ],
        )
        self.assertIn(f"from {NEAR} to {FAR}", records[0]["text"])
        self.assertNotIn("filter", str(records))

    def test_nesting_has_a_limit(self):
        packet = udp(SC, FSU, heartbeat())
        for _ in range(3000):
            packet = ip(NEAR, FAR, 4, packet)
        self.assertEqual(self.said([packet]), ["capture.nested-too-deep", "capture.nothing"])


class Connections(DecodeTest):
    def values(self, packets):
        return [each["value"] for each in of_kind(self.decode(pcap(packets), "--show", "samples"), "sample")]

    def test_the_same_ports_and_first_sequence_number_again(self):
        self.assertEqual(self.values(poll(1) + poll(2) + poll(3)), [1, 2, 3])
        self.assertEqual(self.values(poll(1)[:-1] + poll(2)), [1, 2])  # A restart closes nothing.
        self.assertEqual(self.values(poll(1) + poll(2)[1:]), [1, 2])

    def test_a_handshake_that_is_sent_again_begins_nothing(self):
        packets = poll(1)
        self.assertEqual(self.values(packets[:2] + packets[:3] + packets[1:2] + packets[3:]), [1])

    def test_the_2010_echo_of_a_photo_request_is_the_masters_and_comes_in_its_turn(self):
        def old(frame_type, code, content):
            body = b"\xa5\x5a" + struct.pack("<H17sBB", len(content), MONITOR, frame_type, code) + content
            return body + struct.pack(">H", crc16(body))

        asked, piece = old(5, 0xCC, b"\1\xff\0\2" + bytes(8)), old(5, 0xCD, b"\1\xff\0\2\0\1data")
        again = ("192.0.2.9", 8081)
        for echo in (asked, old(6, 0xCC, asked[23:-2])):
            packets = [tcp(FSU, SC, 1, asked), tcp(again, SC, 1, asked), tcp(SC, again, 1, echo)]
            packets += [tcp(again, SC, 1 + len(asked) + n * len(piece), piece) for n in range(2)]
            messages = of_kind(self.decode(pcap(packets)), "message")
            self.assertEqual(
                [(each["direction"], each["round_trip_ms"]) for each in messages],
                [("received", None)] * 2 + [("sent", 10)] + [("received", None)] * 2,
            )

    def test_an_alarm_of_3_5_1_is_never_read_as_4_0(self):
        for size in (165, 177, 197, 337, 340, 400):
            for count in (1, 2):
                item = (struct.pack("<II40sI", 0x210007, 5, b"620-006", 2) + b"[412\t2026-03-14 09:15:01]").ljust(size)
                wire = centres.frame(503, centres.longs(count) + item * count)
                (read,) = self.messages(wire)
                self.assertEqual(ids_of(read), ["cint.edition-3-5-1"], size)
                self.assertEqual(of_kind(self.decode(wire, "--show", "alarms"), "alarm"), [])
