"""`files` against OpenSSH's sshd, Dropbear, pyftpdlib and vsftpd."""

import os
import random
import socket
import time

from support import file_servers
from support.file_servers import OLD_ONLY, Dropbear, OpenSsh, Pyftpdlib, Vsftpd, make_key, run, until
from support.harness import UNIT, CliTest, of_kind

LARGE = random.Random(1).randbytes(6_000_001)


def tree_of(folder):
    return {str(each.relative_to(folder)): each.read_bytes() for each in folder.rglob("*") if each.is_file()}


class ServerTest(CliTest):
    options = ()
    maxDiff = None

    def setUp(self):
        super().setUp()
        self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        self.root, self.local = self.folder / "unit", self.folder / "local"
        self.local.mkdir()
        (self.root / "logs").mkdir(parents=True)

    def serve(self, kind, *arguments, name="server", **options):
        server = kind(self.folder / name, self.root, *arguments, **options)
        self.addCleanup(server.stop)
        return server.start()

    def arguments(self, action, path, *more):
        return ["files", action, self.server.url(path), *more, "--id", UNIT, "--accept-host-key", *self.options]

    def files(self, *arguments, code=0):
        return self.records(*self.arguments(*arguments), code=code)

    def trouble(self, *arguments, code=1):
        return of_kind(self.records(*arguments, code=code), "finding")[-1]


class EveryServer:
    def test_lists_gets_puts_renames_and_deletes(self):
        (self.root / "logs/a b#1%.log").write_bytes(b"line\r\n\x00\n")
        (self.root / "logs/writing.log.tmp").write_bytes(b"half")
        (self.root / "logs/old").mkdir()
        listed = {each["name"]: each for each in of_kind(self.files("ls", "LOGS"), "file")}
        self.assertEqual(set(listed), {"a b#1%.log", "writing.log.tmp", "old"})
        self.assertEqual([listed["a b#1%.log"][key] for key in ("size", "directory", "unfinished")], [8, False, False])
        self.assertTrue(listed["writing.log.tmp"]["unfinished"] and listed["old"]["directory"])
        self.files("get", "logs/a b#1%.log", self.local)
        self.assertEqual(tree_of(self.local), {"a b#1%.log": b"line\r\n\x00\n"})

        source = self.local / "升级.bin"
        source.write_bytes(LARGE)
        self.files("put", "logs/old/", source, code=2)
        self.assertEqual(tree_of(self.root / "logs/old"), {})
        (self.root / "logs/old/升级.bin").write_bytes(b"to be replaced")
        self.assertEqual(of_kind(self.files("put", "logs/old/", source, "--write"), "change")[0]["state"], "verified")
        self.assertTrue(tree_of(self.root / "logs/old") == {"升级.bin": LARGE})
        self.files("rm", "logs/old", "--write", code=1)
        self.files("mv", "logs/old/升级.bin", "b.bin", "--write")
        self.files("mv", "logs/writing.log.tmp", "a b#1%.log", "--write", code=1)
        self.files("rm", "logs/old/b.bin", "--write")
        self.files("rm", "logs/old", "--write")
        self.assertEqual(tree_of(self.root), {"logs/a b#1%.log": b"line\r\n\x00\n", "logs/writing.log.tmp": b"half"})

    def test_a_folder_lands_whole_and_only_inside_the_chosen_one(self):
        logs = self.root / "logs"
        (logs / "day/empty").mkdir(parents=True)
        names = {"..\\..\\up": ".._.._up", "a:b?.log": "a_b_.log", "CON.txt": "_CON.txt", "dot.": "dot_"}
        names |= {"X.log": "X.log", "x.log": "x (2).log", "day/1.log": "day/1.log"}
        for name in names:
            (logs / name).write_text(name)
        (logs / "zero").touch()
        (logs / "unfinished.TMP").write_text("half")
        (logs / "loop").symlink_to(logs)
        (logs / os.fsdecode("机房.log".encode("gbk"))).write_text("gbk")
        wanted = {f"logs/{local}": name.encode() for name, local in names.items()} | {"logs/zero": b""}
        self.files("get", "logs", self.local)
        self.assertEqual(tree_of(self.local), wanted | {"logs/机房.log": b"gbk"})
        self.assertTrue((self.local / "logs/day/empty").is_dir())

    def cut_off(self, arguments, folder, pattern):
        self.server.start(rate=1_000_000)
        running = self.start(*self.arguments(*arguments))
        until(lambda: any(each.stat().st_size > 100_000 for each in folder.glob(pattern)))
        self.server.stop()
        self.assertEqual(running.process.wait(60), 3)
        running.stop()
        self.assertEqual(of_kind(running.records, "finding")[-1]["id"], "files.link-lost")
        self.server.start()
        return running.records

    def test_a_download_resumes_after_the_server_dies(self):
        (self.root / "logs/big.log").write_bytes(LARGE)
        (self.local / "big.log").write_text("yesterday's")
        get = ["get", "logs/big.log", self.local, "--replace"]
        self.cut_off(get, self.local, "*.part")
        self.assertEqual((self.local / "big.log").read_text(), "yesterday's")
        had = next(self.local.glob("*.part")).stat().st_size
        self.assertLess(had, len(LARGE))
        self.assertEqual(of_kind(self.files(*get), "transfer")[0]["resumed"], had)
        self.assertTrue(tree_of(self.local) == {"big.log": LARGE})

    def test_an_upload_resumes_after_the_server_dies(self):
        (self.local / "up.bin").write_bytes(LARGE)
        put = ["put", "logs/", self.local / "up.bin", "--write"]
        self.assertEqual(of_kind(self.cut_off(put, self.root / "logs", "*.tmp"), "change")[0]["state"], "unknown")
        self.assertEqual(list(tree_of(self.root)), ["logs/up.bin.tmp"])
        self.assertGreater(of_kind(self.files(*put), "transfer")[0]["resumed"], 100_000)
        self.assertTrue(tree_of(self.root) == {"logs/up.bin": LARGE})

        (self.root / "logs/up.bin.tmp").write_bytes(b"another file's beginning")
        self.assertEqual(of_kind(self.files(*put), "transfer")[0]["resumed"], 0)
        self.assertTrue(tree_of(self.root) == {"logs/up.bin": LARGE})

    def test_each_trouble_has_its_own_message(self):
        self.assertEqual(self.trouble(*self.arguments("get", "logs/none", self.local))["id"], "files.not-found")
        self.env["FSUSCOPE_FILES_PASSWORD"] = "wrong"
        self.assertEqual(self.trouble(*self.arguments("ls", ""))["id"], "files.wrong-password")
        self.server.stop()
        self.assertEqual(self.trouble(*self.arguments("ls", ""), code=3)["id"], "files.unreachable")
        with socket.create_server(("127.0.0.1", self.server.port)):
            silent = self.trouble(*self.arguments("ls", ""), "--timeout", 1, code=3)
        self.assertEqual(silent["id"], "files.unreachable")


class WithOpenSsh(EveryServer, ServerTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve(OpenSsh)

    def test_the_host_key_is_pinned_for_each_unit(self):
        ls = ["files", "ls", self.server.url()]
        first = self.trouble(*ls, "--id", UNIT)
        self.assertEqual(first["id"], "files.host-key-new")
        self.assertIn(run("ssh-keygen", "-lf", self.server.host_key).split()[1], first["text"])
        self.assertNotIn("password", (self.server.folder / "log").read_text())
        for whose in ["--id", UNIT], []:
            self.records(*ls, *whose, "--accept-host-key")
            self.records(*ls, *whose)

        self.server.host_key.unlink()
        make_key(self.server.host_key)
        self.server.start()
        self.records(*ls, "--id", "44010000000078", "--accept-host-key")
        for whose in ["--id", UNIT], []:
            self.assertEqual(self.trouble(*ls, *whose, "--accept-host-key")["id"], "files.host-key-changed")
            self.records(*ls, *whose, "--unit-replaced")
            self.records(*ls, *whose)

    def test_a_key_logs_in(self):
        key = make_key(self.folder / "key", passphrase="open sesame")
        ls = self.arguments("ls", "", "--key", key)
        self.assertEqual(self.trouble(*ls, code=2)["id"], "files.bad-key")
        self.env["FSUSCOPE_FILES_PASSWORD"] = "open sesame"
        self.assertEqual(self.trouble(*ls)["id"], "files.key-refused")
        self.server.authorized.write_text(key.with_suffix(".pub").read_text())
        self.assertEqual(len(of_kind(self.records(*ls), "file")), 2)

    def test_the_folders_are_found_beside_the_login_folder(self):
        (self.root / "logs/a.log").touch()
        url = self.server.url().replace(str(self.root), "") + "Logs"
        self.assertEqual(of_kind(self.records("files", "ls", url, "--accept-host-key"), "file")[0]["name"], "a.log")

    def test_no_subsystem_is_told_from_no_link(self):
        for index, subsystem in enumerate(["", "/no/such/program"]):
            self.server = self.serve(OpenSsh, name=f"bare{index}", subsystem=subsystem)
            self.assertEqual(self.trouble(*self.arguments("ls", "", "--unit-replaced"))["id"], "files.no-sftp")

    def test_a_server_with_few_handles_gives_every_file(self):
        wanted = {f"logs/{n}.log": bytes([n]) * n * 1000 for n in range(60)}
        for name, content in wanted.items():
            (self.root / name).write_bytes(content)
        for handles in 8, 1:
            # Five descriptors are its own.
            limited = f"/usr/bin/prlimit --nofile={5 + handles} {file_servers.SFTP_SERVER}"
            self.server = self.serve(OpenSsh, name=f"few{handles}", subsystem=limited)
            self.files("get", "logs", f"{self.local}/{handles}/", "--unit-replaced")
            self.assertTrue(tree_of(self.local / str(handles)) == wanted)

    def test_a_refused_upload_is_journalled_as_such(self):
        self.server = self.serve(OpenSsh, name="read-only", subsystem=file_servers.SFTP_SERVER + " -R")
        (self.local / "a").write_text("a")
        records = self.files("put", "logs/", self.local / "a", "--write", code=1)
        self.assertEqual(of_kind(records, "change")[0]["state"], "refused")


class WithOldOpenSsh(EveryServer, ServerTest):
    options = ("--old-algorithms",)

    def setUp(self):
        super().setUp()
        self.server = self.serve(OpenSsh, OLD_ONLY)

    def test_old_algorithms_are_offered_by_the_error(self):
        refused = self.cli("files", "ls", self.server.url(), "--accept-host-key", code=1)
        self.assertIn("diffie-hellman-group1-sha1", refused.stderr)
        self.assertIn("--old-algorithms", refused.stderr)


class WithDropbear(EveryServer, ServerTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve(Dropbear)


class WithPassiveFtp(EveryServer, ServerTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve(Pyftpdlib, "PORT EPRT")

    def test_the_wrong_mode_is_named(self):
        self.assertEqual(self.trouble(*self.arguments("ls", "", "--active"), code=3)["id"], "files.no-data-link")


class WithActiveFtpAndNoMlsd(EveryServer, ServerTest):
    options = ("--active",)

    def setUp(self):
        super().setUp()
        self.server = self.serve(Pyftpdlib, "PASV EPSV MLSD")


class WithVsftpd(ServerTest):
    def setUp(self):
        super().setUp()
        self.env["TZ"] = "CST-8"
        (self.root / "logs/a.log").write_text("hello")
        self.written = int(time.time()) // 60 * 60 - 7200
        os.utime(self.root / "logs/a.log", (self.written, self.written))

    def test_times_are_right_under_any_greeting(self):
        for n, settings in enumerate(["", "ftpd_banner=Unit\n", "ftpd_banner=Unit\ncmds_denied=MDTM\n"]):
            self.server = self.serve(Vsftpd, settings, name=f"server{n}")
            self.files("get", "logs", f"{self.local}/{n}/")
            self.assertEqual((self.local / f"{n}/logs/a.log").stat().st_mtime, self.written, settings)

    def test_the_whole_job(self):
        self.server = self.serve(Vsftpd, "deny_file=secret\n")
        (self.local / "up.bin").write_bytes(b"new")
        put = self.files("put", "PIC/", self.local / "up.bin", "--write")
        self.assertEqual(of_kind(put, "change")[0]["state"], "verified")
        self.files("mv", "PIC/up.bin", "b.bin", "--write")
        self.files("rm", "PIC/b.bin", "--write")
        self.assertEqual(of_kind(self.files("ls", "PIC"), "file"), [])
        (self.root / "secret").mkdir()
        self.assertEqual(self.trouble(*self.arguments("ls", "secret"))["id"], "files.refused")
        self.assertEqual(self.trouble(*self.arguments("ls", "none"))["id"], "files.not-found")
