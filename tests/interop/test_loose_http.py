"""Replies that break RFC 9112 and that curl reads. We read them too, live and in a capture, and say what was wrong."""

import gzip
import socketserver
import subprocess
import threading
import zlib

from support.frames import exchange, ids_of, pcap
from support.harness import UNIT, CliTest, ack, login, message, of_kind, point, request, result_of, send, values

BODY = ack("GET_DATA", values(point(18.75))).encode()
OK = b"HTTP/1.1 200 OK\r\n"
LENGTH = b"Content-Length: %d\r\n" % len(BODY)
CHUNKED = b"Transfer-Encoding: chunked\r\n"
HEAD, CHUNK, TWO, LF = "http.loose-head", "http.loose-chunk", "http.two-lengths", "http.bare-lf"


def chunks(body=BODY, after=b"", end=b"\r\n", trailer=b""):
    pieces = [b"%X" % len(each) + after + end + each + end for each in (body[:70], body[70:])]
    return b"".join(pieces) + b"0" + after + end + trailer + end


def packed(header, body):
    return OK + header + b"\r\nContent-Length: %d\r\n\r\n" % len(body) + body


def plain(head):
    return head + b"\r\n" + BODY


READ = {
    "space before a colon": (plain(OK + b"Server : box\r\n" + LENGTH), HEAD),
    "tab before a colon": (plain(OK + b"Server\t: box\r\n" + LENGTH), HEAD),
    "space before the length's colon": (plain(OK + LENGTH.replace(b":", b" :")), HEAD),
    "space in a name": (plain(OK + b"Made By: box\r\n" + LENGTH), HEAD),
    "no name": (plain(OK + b": box\r\n" + LENGTH), HEAD),
    "control character": (plain(OK + b"Server: a\x01b\r\n" + LENGTH), HEAD),
    "folded line": (plain(OK + b"Server: a\r\n b\r\n" + LENGTH), HEAD),
    "doubled CR": (plain((OK + LENGTH).replace(b"\r", b"\r\r")), HEAD),
    "length with a sign": (plain(OK + LENGTH.replace(b" ", b" +")), HEAD),
    "length with words": (plain(OK + LENGTH.replace(b"\r", b" bytes\r")), HEAD),
    "lower-case version": (plain(b"http/1.1 200 OK\r\n" + LENGTH), HEAD),
    "version 2": (plain(b"HTTP/2 200 OK\r\n" + LENGTH), HEAD),
    "two spaces": (plain(b"HTTP/1.1  200  OK\r\n" + LENGTH), HEAD),
    "reason with no space": (plain(b"HTTP/1.1 200OK\r\n" + LENGTH), HEAD),
    "reason in GBK": (plain("HTTP/1.1 200 成功\r\n".encode("gbk") + LENGTH), None),
    "identity": (plain(OK + b"Transfer-Encoding: identity\r\n" + LENGTH), None),
    "length twice": (plain(OK + LENGTH + LENGTH), TWO),
    "two lengths": (plain(OK + b"Content-Length: 3\r\n" + LENGTH), TWO),
    "length, then chunks": (OK + LENGTH + CHUNKED + b"\r\n" + chunks(), TWO),
    "chunks, then a wrong length": (OK + CHUNKED + b"Content-Length: 0\r\n\r\n" + chunks(), TWO),
    "chunked twice": (OK + CHUNKED + CHUNKED + b"\r\n" + chunks(), None),
    "chunks in HTTP/1.0": (b"HTTP/1.0 200 OK\r\n" + CHUNKED + b"\r\n" + chunks(), None),
    "space after a size": (OK + CHUNKED + b"\r\n" + chunks(after=b"  "), CHUNK),
    "words after a size": (OK + CHUNKED + b"\r\n" + chunks(after=b"\tbytes"), CHUNK),
    "extension": (OK + CHUNKED + b"\r\n" + chunks(after=b";a=b"), None),
    "trailer": (OK + CHUNKED + b"\r\n" + chunks(trailer=b"Sum : 1\r\n"), None),
    "chunks with LF": (OK + CHUNKED + b"\r\n" + chunks(end=b"\n"), LF),
    "all with LF": ((OK + CHUNKED).replace(b"\r", b"") + b"\n" + chunks(end=b"\n"), LF),
    "gzip": (packed(b"Content-Encoding: gzip", gzip.compress(BODY)), "http.packed"),
    "deflate": (packed(b"Content-Encoding: deflate", zlib.compress(BODY)), "http.packed"),
    "gzip in transfer": (OK + b"Transfer-Encoding: gzip, chunked\r\n\r\n" + chunks(gzip.compress(BODY)), "http.packed"),
}
REFUSED = {
    "no colon": plain(OK + b"hello\r\n" + LENGTH),
    "negative length": plain(OK + b"Content-Length: -1\r\n"),
    "chunk longer than its size": OK + CHUNKED + b"\r\n" + chunks().replace(b"46", b"45", 1),
    "no size": OK + CHUNKED + b"\r\n" + BODY,
}


class Replier(socketserver.StreamRequestHandler):
    def handle(self):
        head = b"".join(iter(self.rfile.readline, b"\r\n")).lower()
        self.rfile.read(int(head.split(b"content-length:")[1].split()[0]))
        self.wfile.write(self.server.reply)


class LooseHttp(CliTest):
    def setUp(self):
        super().setUp()
        self.server = self.enterContext(socketserver.TCPServer(("127.0.0.1", 0), Replier))
        self.server.url = f"http://127.0.0.1:{self.server.server_address[1]}"
        threading.Thread(target=self.server.serve_forever, args=(0.02,), daemon=True).start()
        self.addCleanup(self.server.shutdown)

    def curl(self):
        command = ["curl", "-s", "--noproxy", "*", "--compressed", "--tr-encoding", "-d", "x", self.server.url]
        run = subprocess.run(command, capture_output=True)
        return run.returncode, run.stdout

    def test_what_curl_reads(self):
        asked = request(message("GET_DATA", f"<FSUID>{UNIT}</FSUID><DeviceList/>"))
        packets = []
        for number, (name, (reply, finding)) in enumerate(READ.items()):
            with self.subTest(name):
                self.server.reply = reply
                self.assertEqual(self.curl(), (0, BODY))
                records = self.records("get", "points", *self.naming(self.server))
                self.assertEqual([each["value"] for each in of_kind(records, "sample")], [18.75])
                found = [each["id"] for each in of_kind(records, "finding") if each["id"].startswith("http.")]
                self.assertEqual(found, [finding] if finding else [])
            packets += exchange(("192.0.2.1", 40000 + number), ("192.0.2.2", 8080), asked, reply, size=23)
        (self.folder / "all.pcap").write_bytes(pcap(packets))
        decoded = of_kind(self.records("decode", self.folder / "all.pcap", "--session", self.session), "message")
        stored = self.records("export", self.session, "messages")
        for (name, (_, finding)), *reads in zip(READ.items(), decoded[1::2], stored[1::2], strict=True):
            for read in reads:
                found = [each for each in ids_of(read) if each.startswith("http.")]
                self.assertEqual((read["type"], found), ("GET_DATA_ACK", [finding] if finding else []), name)

    def test_what_curl_refuses(self):
        for name, reply in REFUSED.items():
            with self.subTest(name):
                self.server.reply = reply
                self.assertNotEqual(self.curl()[0], 0)
                records = self.records("get", "points", *self.naming(self.server), code=1)
                self.assertIn("http.malformed", [each["id"] for each in of_kind(records, "finding")])

    def test_a_saved_reply_is_read_as_text_too(self):
        for name in "space before a colon", "space after a size", "all with LF", "length, then chunks", "gzip":
            (self.folder / "reply.http").write_bytes(READ[name][0])
            records = self.records("decode", self.folder / "reply.http", "--show", "samples")
            self.assertEqual([each["value"] for each in of_kind(records, "sample")], [18.75], name)

    def test_a_saved_reply_that_begins_on_its_requests_last_line(self):
        asked = request(message("GET_DATA", f"<FSUID>{UNIT}</FSUID><DeviceList/>\n"))
        (self.folder / "both.http").write_bytes(asked + plain(OK + LENGTH))
        messages = of_kind(self.records("decode", self.folder / "both.http"), "message")
        self.assertEqual([each["type"] for each in messages], ["GET_DATA", "GET_DATA_ACK"])

    def test_a_units_requests_are_read_alike_and_their_secrets_masked(self):
        sc = self.listen()
        head, body = request(login()).split(b"\r\n\r\n")
        head = head.replace(b"Authorization:", b"Authorization :") + b"\r\n" + CHUNKED
        self.assertEqual(result_of(send(sc.port, head + b"\r\n" + chunks(body, b" ", b"\n")))[0], 1)
        sc.stop()
        stored = self.records("export", self.session, "messages")[0]
        self.assertLessEqual({HEAD, CHUNK, TWO, LF}, set(ids_of(stored)))
        self.assertNotIn(head.split(b'token="')[1][:20].decode(), str(stored))
