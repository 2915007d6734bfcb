"""`files` against FTP and SSH servers that depart from the usual."""

import os
import shutil
import socketserver
import struct
import threading
import time

from support.harness import CliTest, of_kind
from support.odd_ftp import OddFtp

FILES = {"logs/a 1.log": b"hello", "logs/机房.log": b"seven b", "logs/day/b.log": b"x" * 3000}


def ls(date, columns="1 root root {size}", encoding="utf-8"):
    def line(name, size, at, folder):
        front = f"{'d' if folder else '-'}rw-r--r-- {columns.format(size=size)} {date(at)} "
        return front.encode(encoding) + name

    return line


def english(at):
    return time.strftime("%b %d %H:%M", at)


def chinese(at):
    return f"{at.tm_mon:2}月 {at.tm_mday:2} {at.tm_hour:02}:{at.tm_min:02}"


def vxworks(name, size, at, folder):
    date = time.strftime("%b-%d-%Y  %H:%M:%S", at).encode()
    return b"%8d    %s   %-16s  %s" % (size, date, name, b"<DIR>" if folder else b"")


def unknown(name, size, at, folder):
    return b"%s;1 [%d] %s" % (name, size, time.strftime("%d.%m.%y", at).encode())


NO_NLST = {"NLST": "502 No"}
HABITS = {
    "Chinese months": dict(line=ls(chinese), heading="总用量 8\r\n".encode(), replies=NO_NLST),
    "in GBK": dict(line=ls(chinese, encoding="gbk"), heading="总计 8\r\n".encode("gbk"), replies=NO_NLST),
    "upper case": dict(line=ls(lambda at: english(at).upper()), replies=NO_NLST),
    "VxWorks": dict(
        line=vxworks,
        heading=b"  size          date       time       name\r\n--------       ------     ------    --------\r\n",
        replies=NO_NLST | {"SIZE": "500 No", "MDTM": "500 No"},
    ),
    "only a size": dict(line=ls(english, "{size}"), replies=NO_NLST),
    "no size": dict(line=ls(english, "1 root root"), replies=NO_NLST),
    "an unknown form": dict(line=unknown, heading=b"Volume FLASH\r\n"),
    "one line unknown": dict(line=lambda name, *rest: (unknown if b" " in name else ls(english))(name, *rest)),
    "no LIST": dict(line=None, replies={"LIST": "502 No"}, empty="550 No files found."),
    "a LIST that sends nothing": dict(line=lambda *_: None),
    "550 to MLSD": dict(line=ls(english), replies={"MLSD": "550 Permission denied."}),
    "550 when empty": dict(line=ls(english), empty="550 No files found."),
    "450 when empty": dict(line=ls(english), empty="450 No files found"),
    "times in UTC": dict(line=ls(english), east=0),
}


class FtpHabits(CliTest):
    def setUp(self):
        super().setUp()
        self.env |= {"FSUSCOPE_FILES_PASSWORD": "x", "TZ": "CST-8"}
        self.root, self.local = self.folder / "unit", self.folder / "local"
        self.written = int(time.time()) // 60 * 60 - 7200
        for folder in "logs/day", "logs/empty":
            (self.root / folder).mkdir(parents=True)
        for name, content in FILES.items():
            (self.root / name).write_bytes(content)
            os.utime(self.root / name, (self.written, self.written))

    def serve(self, **habits):
        self.server = self.enterContext(OddFtp(self.root, **habits))

    def files(self, action, path, *more, code=0):
        return self.records("files", action, self.server.url(path), *more, code=code)

    def trouble(self, *arguments):
        return of_kind(self.files(*arguments, code=1), "finding")[-1]["id"]

    def get_and_put(self):
        shutil.rmtree(self.local, ignore_errors=True)
        self.files("get", "logs", f"{self.local}/")
        got = {str(each.relative_to(self.local)): each.read_bytes() for each in self.local.rglob("*.log")}
        self.assertEqual(got, FILES)
        self.assertTrue((self.local / "logs/empty").is_dir())
        put = self.files("put", "logs/empty/", self.local / "logs/a 1.log", "--write")
        self.assertEqual(of_kind(put, "change")[0]["state"], "verified")
        self.assertEqual((self.root / "logs/empty/a 1.log").read_bytes(), b"hello")
        self.files("rm", "logs/empty/a 1.log", "--write")

    def test_the_whole_job_passes_with_each_habit(self):
        for name, habits in HABITS.items():
            with self.subTest(name):
                self.serve(**habits)
                listed = {e["name"]: e["directory"] or e["size"] for e in of_kind(self.files("ls", "logs"), "file")}
                self.assertEqual(listed, {"a 1.log": 5, "机房.log": 7, "day": True, "empty": True})
                self.get_and_put()
                self.assertEqual((self.local / "logs/a 1.log").stat().st_mtime, self.written)

    def test_a_size_that_is_not_told_is_not_zero(self):
        self.serve(line=unknown, replies={"SIZE": "500 No", "MDTM": "500 No"})
        (listed,) = of_kind(self.files("ls", "logs/day"), "file")
        self.assertEqual((listed["size"], listed["modified"]), (None, None))
        self.get_and_put()

    def test_folders_that_nlst_leaves_out_are_found(self):
        for line in unknown, lambda name, *_: name, lambda name, size, *_: b"+s%d,\t%s" % (size, name):
            self.serve(line=line)
            self.server.names_folders = False
            self.get_and_put()

    def test_a_file_is_no_folder_on_a_server_that_enters_anything(self):
        (self.root / "logs/empty").rmdir()
        for empty in None, "550 No files found.":
            self.serve(line=unknown, enters_anything=True, empty=empty)
            shutil.rmtree(self.local, ignore_errors=True)
            self.files("get", "logs", f"{self.local}/")
            self.assertEqual({name: (self.local / name).read_bytes() for name in FILES}, FILES)

    def test_a_listing_that_cannot_be_read_is_never_an_empty_folder(self):
        def line(name, *rest):
            return (unknown if name == b"b.log" else ls(english))(name, *rest)

        for reply in "502 No", "550 No files found.":
            self.serve(line=line, replies={"NLST": reply})
            self.assertEqual(self.trouble("ls", "logs/day"), "files.listing-unread")
            self.assertEqual(self.trouble("get", "logs/day/b.log", self.local), "files.listing-unread")
            self.assertEqual(self.trouble("get", "logs", f"{self.local}/"), "files.listing-unread")

    def test_empty_missing_and_forbidden_are_told_apart(self):
        forbidding = [
            {("CWD", "/logs/day"): "550 Failed to change directory."},
            {(verb, "/logs/day"): "550 Permission denied." for verb in ("LIST", "NLST")},
            {(verb, "/logs/day"): "450 Busy" for verb in ("LIST", "NLST")},
            {("LIST", "/logs/day"): "550 No files found.", ("NLST", "/logs/day"): "550 Access denied."},
        ]
        for n, replies in enumerate(forbidding):
            with self.subTest(replies):
                self.serve(line=ls(english), empty="550 No files found.", replies=replies, enters_anything=n % 2)
                self.assertEqual(of_kind(self.files("ls", "logs/empty"), "file"), [])
                self.assertEqual(self.trouble("ls", "logs/none/below"), "files.not-found")
                self.assertEqual(self.trouble("ls", "logs/day"), "files.refused")
                self.assertEqual(self.trouble("get", "logs", f"{self.local}/"), "files.refused")


def kexinit(kex, key, cipher="aes128-ctr", mac="hmac-sha2-256"):
    """RFC 4253 §7.1."""
    lists = kex, key, cipher, cipher, mac, mac, "none", "none", "", ""
    payload = b"\x14" + bytes(16) + b"".join(struct.pack(">I", len(each)) + each.encode() for each in lists) + bytes(5)
    padding = 4 + -(len(payload) + 9) % 8
    return struct.pack(">IB", len(payload) + padding + 1, padding) + payload + bytes(padding)


class SshHabits(CliTest):
    def trouble(self, offer, *options, code=1):
        """Of a server that says this much and hangs up."""

        class Handler(socketserver.BaseRequestHandler):
            def handle(self):
                self.request.sendall(b"SSH-2.0-dropbear_0.52\r\n" + offer)

        self.env["FSUSCOPE_FILES_PASSWORD"] = "x"
        with socketserver.TCPServer(("127.0.0.1", 0), Handler) as server:
            threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
            try:
                url = f"sftp://fsu@127.0.0.1:{server.server_address[1]}/"
                return of_kind(self.records("files", "ls", url, *options, code=code), "finding")[-1]
            finally:
                server.shutdown()

    def test_an_old_server_that_hangs_up_at_once_is_named_as_old(self):
        for _ in range(5):
            found = self.trouble(kexinit("diffie-hellman-group1-sha1", "ssh-rsa,ssh-dss", "3des-cbc", "hmac-sha1"))
            self.assertEqual(found["id"], "files.old-algorithms")
            self.assertIn("diffie-hellman-group1-sha1", found["text"])

    def test_old_algorithms_are_not_advised_where_libssh_lacks_them(self):
        for options in [], ["--old-algorithms"]:
            found = self.trouble(kexinit("diffie-hellman-group1-sha1", "ssh-dss"), *options)
            self.assertEqual(found["id"], "files.no-algorithm")
            self.assertIn("ssh-dss", found["text"])

    def test_a_server_that_answered_is_not_blamed_on_the_cable(self):
        for offer in b"", kexinit("curve25519-sha256", "ssh-ed25519", "aes128-gcm@openssh.com", "hmac-md5"):
            found = self.trouble(offer, code=3)
            self.assertEqual(found["id"], "files.hung-up")
            self.assertIn("dropbear_0.52", found["text"])
