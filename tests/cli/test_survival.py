"""What befalls a session's file."""

import contextlib
import itertools
import os
import random
import shutil
import sqlite3
import subprocess
import threading
import time
from pathlib import Path

from support.harness import CLI, CliTest, alarm, login, request, result_of, send


class Survival(CliTest):
    def storm(self, port, serials, acknowledged):
        with contextlib.suppress(OSError):
            while "</Response>" in (reply := send(port, request(alarm(serial := next(serials))))):
                if result_of(reply)[0] == 1:
                    acknowledged.add(serial)

    def test_every_acknowledged_alarm_survives_200_kills(self):
        moments, serials, unit, total = random.Random(10), itertools.count(1), self.mock(), 0
        for kill in range(200):
            if kill % 10 == 0:
                self.session, acknowledged = str(self.folder / f"{kill}.fsus"), set()
            before = len(acknowledged)
            sc = self.listen(unit=unit)
            send(sc.port, request(login()))
            senders = [threading.Thread(target=self.storm, args=(sc.port, serials, acknowledged)) for _ in range(3)]
            for sender in senders:
                sender.start()
            while len(acknowledged) == before and senders[0].is_alive():
                time.sleep(0.001)
            time.sleep(moments.uniform(0, 0.04))
            sc.process.kill()
            sc.stop()
            for sender in senders:
                sender.join()
            total += len(acknowledged) - before
            # Reading finishes what the recorder left. Every other time, the next recorder has to do that itself.
            opened = self.session
            if kill % 2:
                opened = str(self.folder / "copy.fsus")
                for part in ("", "-wal"):
                    shutil.copy(self.session + part, opened + part)
            stored = {int(each["serial"]) for each in self.records("export", opened, "alarms")}
            self.assertEqual(acknowledged - stored, set(), f"after kill {kill}")
        self.assertGreaterEqual(total, 200)

    def recorded(self):
        sc = self.listen()
        send(sc.port, request(login()))
        sc.wait_for("sample")
        send(sc.port, request(alarm()))
        sc.stop()
        return Path(self.session).read_bytes()

    def refusal(self, **options):
        return self.cli("get", "points", *self.naming(self.mock()), "--session", self.session, code=2, **options).stderr

    def test_a_damaged_session_is_named_as_such_and_is_not_written_to(self):
        whole = self.recorded()
        with contextlib.closing(sqlite3.connect(self.session)) as database:
            ((page,),) = database.execute("SELECT rootpage FROM sqlite_master WHERE name = 'wires'")
        torn = whole[: (page - 1) * 4096] + bytes(4096) + whole[page * 4096 :]
        for damaged in (whole[: len(whole) // 2], torn):
            Path(self.session).write_bytes(damaged)
            self.assertIn("damaged", self.cli("export", self.session, "messages", "--json", code=2).stderr)
            self.assertIn("damaged", self.refusal())
            self.assertEqual(Path(self.session).read_bytes(), damaged)
        self.assertEqual(len(self.records("export", self.session, "alarms")), 1, "what is whole can still be read")

    def test_a_flipped_bit_never_comes_back_as_another_value(self):
        whole = self.recorded()
        samples = self.cli("export", self.session, "samples", "--json").stdout
        with contextlib.closing(sqlite3.connect(self.session)) as database:
            ((packed,),) = database.execute(
                "SELECT readings FROM blocks JOIN points ON points.id = point WHERE device <> '#FSU'"
            )
        start = whole.index(packed)
        for at in range(start, start + len(packed)):
            Path(self.session).write_bytes(whole[:at] + bytes([whole[at] ^ 2]) + whole[at + 1 :])
            run = subprocess.run(
                [CLI, "export", self.session, "samples", "--json"], env=self.env, capture_output=True, text=True
            )
            self.assertTrue(run.stdout == samples or (run.returncode == 2 and "damaged" in run.stderr), run)

    def test_any_column_may_hold_nonsense(self):
        whole = (Path(__file__).parents[1] / "fixtures/session-1.fsus").read_bytes()
        Path(self.session).write_bytes(whole)
        with contextlib.closing(sqlite3.connect(self.session)) as database:
            tables = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
            columns = {
                table: [row[1] for row in database.execute(f"PRAGMA table_info({table})") if not row[5]]
                for table in tables
            }
        for table, nonsense in itertools.product(tables, (99, -1, '[[-9, 9], {"a": 1}]')):
            Path(self.session).write_bytes(whole)
            with contextlib.closing(sqlite3.connect(self.session)) as database, database:
                for column in columns[table]:
                    if column not in ("bytes", "readings", "protocol", "kind"):
                        database.execute(f"UPDATE OR IGNORE {table} SET {column} = ?", (nonsense,))
            for what in {
                "messages": ["messages"],
                "wires": ["messages"],
                "findings": ["findings"],
                "changes": ["changes"],
                "alarms": ["alarms"],
            }.get(table, ["samples"]):
                for form in (["--json"], ["--out", self.folder / "out.csv"]):
                    run = subprocess.run([CLI, "export", self.session, what, *form], env=self.env, capture_output=True)
                    self.assertIn(run.returncode, (0, 2), (table, nonsense, run.stderr))

    def test_a_second_program_may_read_but_not_record(self):
        sc = self.listen()
        send(sc.port, request(login()))
        time.sleep(0.1)  # Past the age at which a lock with no owner is cleared.
        self.assertIn("another FSU Scope is recording", self.refusal())
        self.assertEqual(result_of(send(sc.port, request(alarm())))[0], 1)
        self.assertEqual(len(self.records("export", self.session, "alarms")), 1)

    def test_a_lock_left_by_a_power_cut_or_another_computer_is_cleared(self):
        self.recorded()
        for left in ("", "4242\nfsuscope\nanother-laptop\n"):
            Path(self.session + ".lock").write_text(left)
            time.sleep(0.1)
            self.cli("get", "points", *self.naming(self.mock()), "--session", self.session)

    def test_a_newer_session_is_left_alone(self):
        self.recorded()
        with contextlib.closing(sqlite3.connect(self.session)) as database:
            database.execute("PRAGMA user_version = 1000")
        newer = Path(self.session).read_bytes()
        self.assertIn("newer FSU Scope", self.cli("export", self.session, "alarms", code=2).stderr)
        self.assertIn("newer FSU Scope", self.refusal())
        self.assertEqual(Path(self.session).read_bytes(), newer)

    def test_recording_into_a_read_only_folder_is_refused_before_anything_is_sent(self):
        unit, program = self.mock(), shutil.copy(CLI, self.folder)
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        unprivileged = {"user": 65534, "executable": program} if os.geteuid() == 0 else {}
        run = self.cli("get", "points", *self.naming(unit), "--session", self.session, code=2, **unprivileged)
        self.assertIn("read-only", run.stderr)
        self.assertEqual(unit.names(), [])
