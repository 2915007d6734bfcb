"""A file that is replaced over SFTP keeps its mode."""

import stat

from interop.test_file_servers import ServerTest
from support.file_servers import SFTP_SERVER, Dropbear, OpenSsh
from support.harness import of_kind


class Modes(ServerTest):
    def replace(self, mode, code=0):
        self.script = self.root / "logs/start.sh"
        self.script.write_text("old")
        self.script.chmod(mode)
        (self.local / "start.sh").write_text("new")
        return of_kind(self.files("put", "logs/", self.local / "start.sh", "--write", code=code), "change")[0]

    def test_a_script_stays_executable_and_a_secret_private(self):
        for kind in OpenSsh, Dropbear:
            self.server = self.serve(kind, name=kind.__name__)
            self.options = ("--unit-replaced",)
            for mode in 0o750, 0o600:
                self.assertEqual(self.replace(mode)["state"], "verified")
                self.assertEqual((self.script.read_text(), stat.S_IMODE(self.script.stat().st_mode)), ("new", mode))

    def test_where_the_mode_cannot_be_set_the_old_file_stays(self):
        self.server = self.serve(OpenSsh, subsystem=SFTP_SERVER + " -P setstat")
        change = self.replace(0o750, code=1)
        self.assertEqual((change["notes"][0]["id"], self.script.read_text()), ("change.mode-lost", "old"))
