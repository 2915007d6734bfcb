"""Makes a MariaDB server look like version 5.5, whose SET TRANSACTION has no READ ONLY, and notes each statement."""

import contextlib
import socket
import socketserver
import struct
import threading

QUERY, PREPARE = b"\x03", b"\x16"


class OldMySql(socketserver.ThreadingTCPServer):
    daemon_threads = True

    def __init__(self, target):
        super().__init__(("127.0.0.1", 0), self.Handler)
        self.target, self.port, self.statements, self.error = target, self.server_address[1], [], 1064
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    class Handler(socketserver.StreamRequestHandler):
        def handle(self):
            with socket.create_connection(("127.0.0.1", self.server.target)) as far:
                threading.Thread(target=self.pass_back, args=(far,), daemon=True).start()
                while head := self.rfile.read(4):
                    body = self.rfile.read(int.from_bytes(head[:3], "little"))
                    statement = body[1:].decode() if head[3] == 0 and body[:1] in (QUERY, PREPARE) else ""
                    self.server.statements += [statement] if statement else []
                    if "READ ONLY" in statement.upper():
                        error = struct.pack("<BH", 255, self.server.error) + b"#42000READ ONLY is refused here"
                        self.wfile.write(struct.pack("<HBB", len(error), 0, 1) + error)
                    else:
                        far.sendall(head + body)

        def pass_back(self, far):
            with contextlib.suppress(OSError):
                while data := far.recv(65536):
                    self.request.sendall(data)
