"""A write check puts its threshold back however it is told to stop, and whatever has become of its output."""

import fcntl
import json
import os
import signal
import subprocess
import termios
import threading
import time

from support.file_servers import until
from support.harness import CLI, CliTest
from support.site import DAMP, Site


class ClosedTerminal(CliTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.site.unreported = {"GET_DATA"}  # The check then waits a minute for its alarm.
        self.unit = self.mock(self.site.answers())

    def check(self, *arguments, **options):
        command = [CLI, "check", *self.naming(self.unit), "--write", *arguments]
        process = subprocess.Popen(command, env=self.env, **{"stdin": subprocess.DEVNULL, **options})
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def provoking(self, **options):
        process = self.check("--provoke-alarm", **options)
        until(lambda: self.site.thresholds[DAMP] == "48")
        return process

    def assert_restored(self, process):
        self.assertGreater(process.wait(30), 0)  # Not ended by the signal, and not called a success.
        owed = json.loads((self.folder / "data/pending-restores.json").read_text())["units"]
        self.assertEqual((self.site.thresholds[DAMP], owed), ("80", {}))

    def test_closing_the_terminal(self):
        window, terminal = os.openpty()
        process = self.provoking(
            stdin=terminal,
            stdout=terminal,
            stderr=terminal,
            start_new_session=True,
            preexec_fn=lambda: (signal.signal(signal.SIGHUP, signal.SIG_DFL), fcntl.ioctl(0, termios.TIOCSCTTY, 0)),
        )
        os.close(terminal)
        os.close(window)
        self.assert_restored(process)

    def test_each_signal_again_and_again_with_nobody_reading(self):
        for number in signal.SIGHUP, signal.SIGTERM, signal.SIGINT:
            with self.subTest(number):
                process = self.provoking(
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),
                )
                process.stdout.close()
                process.send_signal(signal.SIGPIPE)
                until(lambda: process.send_signal(number) or process.poll() is not None)
                self.assert_restored(process)

    def test_with_its_streams_closed_from_the_start(self):
        process = self.provoking(preexec_fn=lambda: os.closerange(0, 3))
        process.terminate()
        self.assert_restored(process)

    def test_under_nohup_it_goes_on(self):
        process = self.provoking(
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN),
        )
        process.send_signal(signal.SIGHUP)
        polls = self.unit.names().count("GET_DATA")
        until(lambda: self.unit.names().count("GET_DATA") > polls + 2)
        self.assertEqual(self.site.thresholds[DAMP], "48")
        process.terminate()
        self.assert_restored(process)

    def test_the_restore_that_a_crash_left_owing_is_finished_too(self):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        crashed = self.provoking(**quiet)
        crashed.kill()
        crashed.wait()
        self.unit = self.mock(self.site.answers())  # The old one may still get the killed run's last request.
        asked = threading.Event()
        answer = self.unit.answers["GET_THRESHOLD"]

        def slowly(info):
            if not asked.is_set():
                asked.set()
                time.sleep(0.5)  # For the signal to be noticed first.
            return answer(info)

        self.unit.answers["GET_THRESHOLD"] = slowly
        process = self.check(**quiet)
        self.assertTrue(asked.wait(30))
        process.terminate()
        self.assert_restored(process)
