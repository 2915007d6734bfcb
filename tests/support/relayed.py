"""A real SC that can be cut at any step, and a tap that keeps the bytes of each connection."""

import re
import socket
import socketserver
import struct
import threading

from support.file_servers import free_port
from support.harness import UNIT, CliTest, ack, login, request, result_of, send


def reset(connection):
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    connection.close()


def reply(xml):
    return f"HTTP/1.1 200 OK\r\nContent-Length: {len(xml.encode())}\r\n\r\n{xml}".encode()


def is_acknowledgement(text):
    """As the least careful unit would judge it: whatever the status, and however little of it came."""
    return "<Result>1" in text


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = True

    def __init__(self, port=0, host="127.0.0.1"):
        super().__init__((host, port), None)
        self.port = self.server_address[1]
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self):
        self.shutdown()
        self.server_close()


class RealSc(Server):
    """`on_alarm(connection, serial)` answers each alarm, and `on_connect` comes before anything is read."""

    def __init__(self, port=0, host="127.0.0.1"):
        self.received, self.accepted = [], []
        self.login_ack = ack("LOGIN")
        self.on_connect = None
        self.on_alarm = self.accept
        super().__init__(port, host)
        self.url = f"http://{host}:{self.port}/services/LSCService"

    def accept(self, connection, serial):
        self.accepted.append(serial)
        connection.sendall(reply(ack("SEND_ALARM")))

    def finish_request(self, connection, address):
        if self.on_connect:
            return self.on_connect(connection)
        with connection.makefile("rb") as stream:
            head = b"".join(iter(lambda: stream.readline().strip(b"\r\n"), b""))
            length = re.search(rb"(?i)content-length: *(\d+)", head)
            body = stream.read(int(length[1])) if length else b""
        if not length or len(body) < int(length[1]):
            return
        if serial := re.search(rb"<SerialNo>(\d+)", body):
            self.received.append(int(serial[1]))
            return self.on_alarm(connection, int(serial[1]))
        connection.sendall(reply(self.login_ack))


class Tap(Server):
    """Passes connections on to `target`. `connections` has, for each, what the caller sent and what came back."""

    def __init__(self, target):
        self.target = target
        self.connections = []
        super().__init__()

    def finish_request(self, caller, address):
        def pump(source, sink, kept):
            try:
                while data := source.recv(65536):
                    kept += data
                    sink.sendall(data)
                sink.shutdown(socket.SHUT_WR)
            except OSError:
                pass

        self.connections.append(kept := (bytearray(), bytearray()))
        with socket.create_connection(("127.0.0.1", self.target), 20) as far:
            back = threading.Thread(target=pump, args=(far, caller, kept[1]), daemon=True)
            back.start()
            pump(caller, far, kept[0])
            back.join()


class RelayTest(CliTest):
    def setUp(self):
        super().setUp()
        del self.env["FSUSCOPE_PASSWORD"]

    def serve(self, server):
        self.addCleanup(server.stop)
        return server

    def relay_arguments(self, url, unit=None):
        """It calls back only at a mock of this test's own."""
        ports = ["--port", 0, "--call-back-port", (unit or self.mock()).port, "--sc-call-port", free_port()]
        return ["relay", "--bind", "127.0.0.1", "--sc", url, *ports]

    def relay(self, url, *arguments, unit=None):
        relay = self.start(*self.relay_arguments(url, unit), "--session", self.session, *arguments)
        relay.port = relay.wait_for("listening")["port"]
        return relay

    def log_in(self, port):
        self.assertEqual(result_of(send(port, request(login(UNIT))))[0], 1)
