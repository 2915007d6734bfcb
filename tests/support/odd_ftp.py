"""An FTP server with the habits of embedded ones, over a real folder."""

import contextlib
import os
import posixpath
import socket
import socketserver
import threading
import time


class OddFtp(socketserver.ThreadingTCPServer):
    """`line` gives LIST's line for a name, its size, its time and whether it is a folder.

    `replies` maps a command, or a command and a path, to the reply that takes its place. `empty` is the reply to
    listing an empty folder. With `enters_anything`, CWD never fails. `east` is the zone of LIST's times, in hours.
    Without `names_folders`, NLST has files only. Where `line` gives nothing, LIST has no line.
    """

    daemon_threads = True
    names_folders = True

    def __init__(self, root, line, heading=b"", replies=(), empty=None, enters_anything=False, east=8):
        super().__init__(("127.0.0.1", 0), Handler)
        self.root, self.line, self.heading, self.replies = root, line, heading, dict(replies)
        self.empty, self.enters_anything, self.east = empty, enters_anything, east
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def url(self, path):
        return f"ftp://fsu@127.0.0.1:{self.server_address[1]}/{path}"


class Handler(socketserver.StreamRequestHandler):
    disable_nagle_algorithm = True

    def say(self, reply):
        self.wfile.write(reply.encode() + b"\r\n")

    def handle(self):
        self.folder = "/"
        with contextlib.ExitStack() as self.listeners:
            self.say("220 Unit ready")
            for line in self.rfile:
                verb, _, argument = os.fsdecode(line.rstrip(b"\r\n")).partition(" ")
                path = posixpath.normpath(posixpath.join(self.folder, argument))
                replies = self.server.replies
                self.say(replies.get((verb, path)) or replies.get(verb) or self.answer(verb, path))

    def answer(self, verb, path):
        local = self.server.root / path.lstrip("/")
        if verb == "CWD" and (local.is_dir() or self.server.enters_anything):
            self.folder = path
            return "250 OK"
        if verb in ("LIST", "NLST"):
            return self.list(verb, local)
        if verb in ("CWD", "SIZE", "MDTM", "RETR", "DELE", "RNFR") and not local.is_file():
            return "550 Failed."
        actions = {
            "USER": lambda: "230 In",
            "PWD": lambda: f'257 "{self.folder}"',
            "TYPE": lambda: "200 OK",
            "QUIT": lambda: "221 Bye",
            "EPSV": self.listen,
            "SIZE": lambda: f"213 {local.stat().st_size}",
            "MDTM": lambda: time.strftime("213 %Y%m%d%H%M%S", time.gmtime(local.stat().st_mtime)),
            "RETR": lambda: self.transfer(lambda data: data.sendall(local.read_bytes())),
            "STOR": lambda: self.transfer(lambda data: local.write_bytes(b"".join(iter(lambda: data.recv(9999), b"")))),
            "DELE": lambda: local.unlink() or "250 OK",
            "RNFR": lambda: setattr(self, "renamed", local) or "350 Go on",
            "RNTO": lambda: self.renamed.rename(local) and "250 OK",
        }
        return actions.get(verb, lambda: "500 Unknown command")()

    def listen(self):
        self.listeners.close()
        self.listener = self.listeners.enter_context(socket.create_server(("127.0.0.1", 0)))
        return f"229 Passive (|||{self.listener.getsockname()[1]}|)"

    def list(self, verb, local):
        entries = sorted(local.iterdir()) if local.is_dir() else []
        if not entries and self.server.empty:
            return self.server.empty
        text = self.server.heading if verb == "LIST" and entries else b""
        for each in entries:
            name, facts = os.fsencode(each.name), each.stat()
            shown = time.gmtime(facts.st_mtime + 3600 * self.server.east)
            line = self.server.line(name, facts.st_size, shown, each.is_dir()) if verb == "LIST" else name
            if line and (verb == "LIST" or self.server.names_folders or each.is_file()):
                text += line + b"\r\n"
        return self.transfer(lambda data: data.sendall(text))

    def transfer(self, work):
        self.say("150 Opening")
        with self.listener.accept()[0] as data:
            work(data)
        return "226 Done"
