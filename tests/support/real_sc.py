"""A real SC that keeps the exact bytes it gets, and a test that relays to it."""

import re
import socket
import socketserver
import ssl
import subprocess
import threading

from support.harness import UNIT, CliTest, ack, login, request


def read_message(stream):
    """One HTTP message as (head, body), with its chunks' framing. The head is empty where the peer has closed."""
    head = b""
    while (line := stream.readline()) not in (b"\r\n", b""):
        head += line
    if b"chunked" not in head.lower():
        length = re.search(rb"(?i)content-length: *(\d+)", head)
        return head, stream.read(int(length[1]) if length else 0)
    body = b""
    while size := int(line := stream.readline(), 16):
        body += line + stream.read(size + 2)
    return head, body + line + stream.readline()


def reply(body, status="200 OK", headers=""):
    body = body if isinstance(body, bytes) else body.encode()
    return f"HTTP/1.1 {status}\r\n{headers}Content-Length: {len(body)}\r\n\r\n".encode() + body


def accept(head, body):
    name = re.search(rb"<Name>(\w+)", body)
    return reply(ack(name[1].decode()) if name else "noted")


def new_certificate(folder):
    key, certificate = folder / "key.pem", folder / "certificate.pem"
    making = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=sc".split()
    subprocess.run([*making, "-keyout", key, "-out", certificate], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    return context


class RealSc(socketserver.ThreadingTCPServer):
    """`answer` gives the bytes for a request's head and body, after which it closes. `tls` may be changed."""

    daemon_threads = True

    def __init__(self, tls=None):
        super().__init__(("127.0.0.1", 0), self.Handler)
        self.tls = tls
        self.answer = accept
        self.seen = []
        self.authority = f"127.0.0.1:{self.server_address[1]}"
        self.url = f"{'https' if tls else 'http'}://{self.authority}"
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def handle_error(self, request, client_address):
        pass

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            sc = self.server
            with sc.tls.wrap_socket(self.request, server_side=True) if sc.tls else self.request as connection:
                head, body = read_message(connection.makefile("rb"))
                if head:
                    sc.seen.append((head, body))
                    connection.sendall(sc.answer(head, body))


def exchange(port, wire, source="127.0.0.1"):
    """All that comes back before the relay closes."""
    with socket.create_connection(("127.0.0.1", port), 20, (source, 0)) as connection:
        connection.sendall(wire)
        return connection.makefile("rb").read()


class RelayTest(CliTest):
    """There is no password unless a test sets one."""

    def setUp(self):
        super().setUp()
        del self.env["FSUSCOPE_PASSWORD"]
        self.sc = self.real_sc()
        self.unit = self.mock()

    def real_sc(self, **options):
        sc = RealSc(**options)
        self.addCleanup(sc.server_close)
        self.addCleanup(sc.shutdown)
        return sc

    def relaying(self, url=None, port=0):
        where = ["--port", port, "--bind", "127.0.0.1", "--call-back-port", self.unit.port]
        return ["relay", "--sc", url or self.sc.url, "--session", self.session, *where]

    def relay(self, *arguments, logs_in=True, **options):
        relay = self.start(*self.relaying(**options), *arguments)
        relay.port = relay.wait_for("listening")["port"]
        if logs_in:
            self.assertIn(b"LOGIN_ACK", exchange(relay.port, request(login())))
            relay.wait_for("login", unit=UNIT, accepted=True)
        return relay
