"""Peers that trickle, hang, flood and reboot."""

import contextlib
import itertools
import select
import signal
import socket
import struct
import threading
import time

from support import frames
from support.caps import cap_growth, open_files
from support.harness import UNIT, CliTest, ack, alarm, login, point, request, result_of, send, values


def reset(connection):
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    connection.close()


class BadPeers(CliTest):
    @contextlib.contextmanager
    def meanwhile(self, *jobs):
        """Runs each again and again on a thread of its own."""
        over = threading.Event()

        def repeat(job):
            while not over.is_set():
                with contextlib.suppress(OSError):
                    job(over)

        threads = [threading.Thread(target=repeat, args=(job,)) for job in jobs]
        for thread in threads:
            thread.start()
        try:
            yield
        finally:
            over.set()
            for thread in threads:
                thread.join()

    def assert_closes_all(self, running, files):
        deadline = time.monotonic() + 30
        while open_files(running.process) > files and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertLessEqual(open_files(running.process), files)

    def test_callers_cannot_stop_the_polls_or_a_report(self):
        sc = self.listen("--poll", 0.05)
        send(sc.port, request(login()))
        sc.wait_for("sample")
        files = open_files(sc.process)
        cap_growth(sc.process, 250)

        def call():
            return socket.create_connection(("127.0.0.1", sc.port), 1, ("127.0.0.2", 0))

        def trickle(over):
            with call() as connection:
                for byte in request(alarm()):
                    connection.send(bytes([byte]))
                    over.wait(0.01)

        def hang(over):
            with contextlib.ExitStack() as held:
                for _ in range(40):
                    held.enter_context(call()).send(b"POST / HTTP/1.1\r\n")
                over.wait()

        def flood_unread(over):
            with call() as connection:
                connection.sendall(request(login(unit="1")).replace(b"HTTP/1.0", b"HTTP/1.1") * 500)

        def flood_unfinished(over):
            with contextlib.ExitStack() as held:
                for _ in range(30):
                    held.enter_context(call()).sendall(
                        b"POST / HTTP/1.1\r\nContent-Length: 16000000\r\n\r\n" + b"x" * 12_000_000
                    )

        def reboot(over):
            with call() as connection:
                connection.send(request(alarm())[:200])
                reset(connection)
            over.wait(0.002)

        with self.meanwhile(trickle, hang, flood_unread, flood_unfinished, reboot):
            for _ in range(30):
                sc.wait_for("sample")
            self.assertEqual(result_of(send(sc.port, request(alarm())))[0], 1)
        self.assert_closes_all(sc, files)
        self.assertEqual(sc.stop(), 0)

    def caller(self, sc, source, wire=b""):
        connection = self.enterContext(socket.create_connection(("127.0.0.1", sc.port), 20, (source, 0)))
        connection.sendall(wire)
        return connection

    def assert_accepted(self, connection):
        self.assertEqual(result_of(connection.makefile("rb").read().decode())[0], 1)

    def test_callers_that_came_while_we_were_busy_do_not_push_out_a_report(self):
        sc = self.listen()
        send(sc.port, request(login()))
        self.addCleanup(sc.process.send_signal, signal.SIGCONT)
        for serial, source in enumerate(["127.0.0.2", "127.0.0.1"], 1):
            sc.process.send_signal(signal.SIGSTOP)  # As when other programs have the processor.
            unit = self.caller(sc, "127.0.0.1", request(alarm(serial)))
            for _ in range(128):
                self.caller(sc, source, b"POST / HTTP/1.1\r\n")
            sc.process.send_signal(signal.SIGCONT)
            self.assert_accepted(unit)

    def test_callers_do_not_push_out_a_slow_login_or_report(self):
        sc = self.listen()
        one_address, many_addresses = ["127.0.0.2"] * 300, [f"127.0.1.{n}" for n in range(1, 251)]
        for wire, sources in (request(login()), one_address), (request(alarm()), many_addresses):
            unit = self.caller(sc, "127.0.0.1", wire[:300])
            for source in sources:
                self.caller(sc, source, b"POST / HTTP/1.1\r\n")
            self.assertIn("405", send(sc.port, b"GET / HTTP/1.0\r\n\r\n", "127.0.0.2"))  # All are accepted by now.
            unit.sendall(wire[300:])
            self.assert_accepted(unit)

    def test_callers_do_not_take_the_memory_of_a_large_report(self):
        sc = self.listen()
        send(sc.port, request(login()))
        wire = request(alarm().replace("<Values>", " " * 900_000 + "<Values>"))
        unit = self.caller(sc, "127.0.0.1", wire[:-10])
        others = []
        for _ in range(110):
            with contextlib.suppress(OSError):
                head = b"POST / HTTP/1.1\r\nContent-Length: 800000\r\n\r\n"
                others.append(self.caller(sc, "127.0.0.2", head + b"x" * 700_000))
        self.assertTrue(select.select(others, [], [], 30)[0], "none was closed, so memory was never short")
        unit.sendall(wire[-10:])
        self.assert_accepted(unit)

    def test_a_unit_with_more_connections_than_we_take_has_every_report_answered(self):
        sc = self.listen()
        send(sc.port, request(login()))
        self.addCleanup(sc.process.send_signal, signal.SIGCONT)
        sc.process.send_signal(signal.SIGSTOP)
        reports = [self.caller(sc, "127.0.0.1", request(alarm(serial))) for serial in range(1, 301)]
        sc.process.send_signal(signal.SIGCONT)
        for report in reports:
            self.assert_accepted(report)

    def test_a_unit_that_answers_badly_is_asked_again(self):
        head = b"HTTP/1.1 200 OK\r\nContent-Length: 9000\r\n\r\n"
        value = itertools.count(1)

        def trickle(connection):
            for byte in head + b" " * 9000:
                connection.send(bytes([byte]))
                time.sleep(0.01)

        def hang(connection):
            connection.sendall(head)
            connection.recv(1)

        def flood(connection):
            connection.sendall(b"HTTP/1.1 200 OK\r\n\r\n")
            while True:
                connection.sendall(b"<a>" * 20000)

        def reboot(connection):
            connection.sendall(head + b"<Response><PK_Type>")
            reset(connection)

        def answer(connection):
            connection.sendall(b"HTTP/1.1 200 OK\r\n\r\n" + ack("GET_DATA", values(point(next(value)))).encode())

        habits = itertools.cycle([answer, trickle, answer, hang, answer, flood, answer, reboot])
        server = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        server.settimeout(0.2)

        def serve(over):
            with server.accept()[0] as connection:
                asked = b""
                while b"</Request>" not in asked and (more := connection.recv(4096)):
                    asked += more
                if b"GET_DATA" in asked:
                    next(habits)(connection)

        with self.meanwhile(serve):
            url = f"127.0.0.1:{server.getsockname()[1]}"
            sc = self.start(
                "watch",
                "--fsu",
                url,
                "--id",
                UNIT,
                "--dialect",
                "cmcc-4.5",
                "--poll",
                0.05,
                "--timeout",
                1,
                "--session",
                self.session,
            )
            sc.wait_for("sample", value=2)
            files = open_files(sc.process) + 1
            cap_growth(sc.process, 250)
            sc.wait_for("sample", value=9)
            self.assert_closes_all(sc, files)
            sc.stop()

    def test_a_flood_of_frames_is_slowed_down_and_another_device_is_still_answered(self):
        master = self.start("line-master", "--listen", 0, "--bind", "127.0.0.1", "--session", self.session)
        address = ("127.0.0.1", master.wait_for("listening")["port"])
        burst = frames.heartbeat(device=b"F" * 17) * 2000

        def flood(over):
            with socket.create_connection(address, 0.5) as connection:
                while not over.is_set():
                    with contextlib.suppress(TimeoutError):
                        connection.sendall(burst)
                reset(connection)

        cap_growth(master.process, 250)
        with self.meanwhile(flood, flood), socket.create_connection(address, 60) as device:
            for number in range(8):
                device.sendall(frames.heartbeat(number=number))
                self.assertEqual(device.recv(4096)[4:21], frames.MONITOR)
        self.assertEqual(master.stop(), 0)

    def test_more_than_512_connections_and_4096_monitors(self):
        master = self.start("line-master", "--listen", 0, "--bind", "127.0.0.1")
        address = ("127.0.0.1", master.wait_for("listening")["port"])
        cap_growth(master.process, 250)
        connections = []
        for number in range(4096):
            if number < 513:
                connections.append(self.enterContext(socket.create_connection(address, 30)))
            connections[-1].sendall(frames.heartbeat(device=b"%017d" % number))
            self.assertEqual(connections[-1].recv(4096)[4:21], b"%017d" % number)
        with contextlib.suppress(ConnectionResetError):
            self.assertEqual(connections[0].recv(1), b"")
        connections[1].sendall(frames.heartbeat() + frames.heartbeat(device=b"%017d" % 1))
        self.assertEqual(connections[1].recv(4096)[4:21], b"%017d" % 1)
        master.wait_for("message", device=frames.MONITOR.decode())
        self.assertEqual(master.stop(), 0)

    def test_a_monitor_that_leaves_over_1_mib_unread_is_sent_no_more_until_it_reads(self):
        master = self.start("line-master", "--listen", 0, "--bind", "127.0.0.1")
        address = ("127.0.0.1", master.wait_for("listening")["port"])
        cap_growth(master.process, 250)
        echoed = frames.line(5, 0xB4, struct.pack(">BBH", 1, 255, 1) + bytes(4000))
        with socket.create_connection(address, 60) as device, device.makefile("rb") as replies:
            device.sendall(echoed * 8000 + frames.heartbeat(device=b"L" * 17))
            master.wait_for("message", device="L" * 17)
            count = 0
            while (head := replies.read(24))[22] == 0xB4 or head[4:21] != frames.MONITOR:
                replies.read(int.from_bytes(head[2:4], "little") + 3)
                count += head[22] == 0xB4
                device.sendall(frames.heartbeat())
        self.assertGreater(count * len(echoed), 1 << 20)
        self.assertLess(count, 4000, "the system's own buffers hold a few MiB as well")
        self.assertEqual(master.stop(), 0)

    def test_more_than_1024_peers_with_half_a_frame_each(self):
        master = self.start("line-master", "--port", 0, "--bind", "127.0.0.1")
        address = ("127.0.0.1", master.wait_for("listening")["port"])
        cap_growth(master.process, 250)
        device = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
        device.settimeout(30)
        device.bind(("127.0.0.1", 0))
        frame = frames.heartbeat(device=b"H" * 17)
        for half in frame[:30], frame[30:]:
            for number in range(1100):
                with socket.socket(type=socket.SOCK_DGRAM) as peer:
                    peer.bind((f"127.1.{number // 250}.{number % 250 + 1}", device.getsockname()[1]))
                    peer.sendto(half, address)
                if number % 50 == 49:  # Which also keeps the system from dropping any.
                    device.sendto(frames.heartbeat(), address)
                    self.assertEqual(device.recv(4096)[4:21], frames.MONITOR)
        self.assertEqual(master.stop(), 0)
        came = [each for each in master.records if "raw" in each and each.get("direction") != "sent"]
        sizes = [len(each["raw"]) // 2 for each in came if each.get("device") != frames.MONITOR.decode()]
        self.assertLessEqual(sizes.count(len(frame)), 1024)
        self.assertEqual(sum(sizes), 1100 * len(frame))
