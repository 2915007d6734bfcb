"""A session in a folder that the system calls a network share."""

import contextlib
import itertools
import subprocess
import threading
import time
from pathlib import Path

from support.harness import CLI, CliTest, ack, alarm, login, point, request, result_of, send, values
from support.stand_in import stand_in


class OnAShare(CliTest):
    def setUp(self):
        super().setUp()
        self.env |= {"LD_PRELOAD": stand_in(self.folder), "STAND_IN_SHARE": str(self.folder)}

    def serials(self):
        return {int(each["serial"]) for each in self.records("export", self.session, "alarms")}

    def storm(self, port, serials, acknowledged):
        with contextlib.suppress(OSError):
            while "</Response>" in (reply := send(port, request(alarm(serial := next(serials))))):
                if result_of(reply)[0] == 1:
                    acknowledged.add(serial)

    def test_it_has_no_wal_is_read_while_recorded_and_survives_kills(self):
        serials, acknowledged = itertools.count(1), set()
        for _ in range(8):
            sc, before = self.listen(), len(acknowledged)
            send(sc.port, request(login()))
            sender = threading.Thread(target=self.storm, args=(sc.port, serials, acknowledged))
            sender.start()
            while len(acknowledged) == before and sender.is_alive():
                time.sleep(0.001)
            self.assertLessEqual(set(acknowledged), self.serials())
            self.assertEqual([*self.folder.glob("*-wal"), *self.folder.glob("*-shm")], [])
            self.assertEqual(Path(self.session).read_bytes()[18:20], b"\1\1", "SQLite's mark of a rollback journal")
            sc.process.kill()
            sc.stop()
            sender.join()
            self.assertGreater(len(acknowledged), before)
            self.assertLessEqual(acknowledged, self.serials())

    def test_an_export_that_nobody_reads_does_not_hold_up_alarms(self):
        many = "".join(point(n, f"{17000 + n:06}") for n in range(900))
        sc = self.listen(unit=self.mock({"GET_DATA": ack("GET_DATA", values(many))}))
        send(sc.port, request(login()))
        sc.wait_for("sample")
        self.assertEqual(result_of(send(sc.port, request(alarm(1))))[0], 1)
        command = [CLI, "export", self.session, "samples", "--json"]
        with subprocess.Popen(command, env=self.env, stdout=subprocess.PIPE, pipesize=4096) as export:
            first = export.stdout.readline()
            self.assertEqual(result_of(send(sc.port, request(alarm(2))))[0], 1)
            self.assertIsNone(export.poll())
            self.assertGreaterEqual(len([first, *export.stdout]), 900)
        self.assertEqual(export.returncode, 0)
