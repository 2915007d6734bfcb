"""Whatever is cut, and whenever, the unit is told that an alarm was taken only if the real SC took it."""

import random
import socket
import threading
import time

from support.harness import ack, alarm, of_kind, request
from support.relayed import RealSc, RelayTest, is_acknowledgement, reply, reset

REFUSAL = reply(ack("SEND_ALARM", "<FailureCause>busy</FailureCause>", 0))


def connect(port):
    return socket.create_connection(("127.0.0.1", port), 20)


def rest_of(connection):
    """All that comes, even if it ends in a reset."""
    came = b""
    try:
        while part := connection.recv(65536):
            came += part
    except ConnectionError:
        pass
    return came.decode(errors="replace")


def report(port, serial):
    try:
        with connect(port) as unit:
            unit.sendall(request(alarm(serial)))
            return rest_of(unit)
    except ConnectionError:
        return ""


class Cuts(RelayTest):
    def setUp(self):
        super().setUp()
        self.sc = self.serve(RealSc())

    def logged_in(self, *arguments):
        relay = self.relay(self.sc.url, *arguments)
        self.log_in(relay.port)
        return relay

    def outcomes(self):
        """By serial number, as the session holds them."""
        alarms = of_kind(self.records("export", self.session, "alarms"), "alarm")
        return {int(each["serial"]): each["sc"] for each in alarms}

    def hold_alarms(self):
        """The SC reads the next alarm, and accepts it only once it is let go."""
        arrived, let_go = threading.Event(), threading.Event()
        self.addCleanup(let_go.set)

        def hold(connection, serial):
            arrived.set()
            let_go.wait(30)
            self.sc.accept(connection, serial)

        self.sc.on_alarm = hold
        return arrived, let_go

    def test_the_sc_is_cut_at_each_step(self):
        relay = self.logged_in("--timeout", 1)
        whole = reply(ack("SEND_ALARM"))
        body = whole.index(b"<")
        before_reading = [lambda sc: None, reset, lambda sc: (sc.recv(40), reset(sc))]
        places = [0, 5, 17, body - 2, body, whole.index(b"<Result>") + 8]
        after_reading = [
            lambda sc, serial, place=place, end=end: (sc.sendall(whole[:place]), end(sc))
            for place in places
            for end in (socket.socket.close, reset)
        ] + [lambda sc, serial: rest_of(sc)]
        steps = [(cut, None) for cut in before_reading] + [(None, cut) for cut in after_reading]
        for serial, (self.sc.on_connect, self.sc.on_alarm) in enumerate(steps, 1):
            with self.subTest(step=serial):
                self.assertNotIn("<Result>1", report(relay.port, serial))
        self.assertEqual(self.sc.received, list(range(len(before_reading) + 1, len(steps) + 1)))

        self.sc.on_connect, self.sc.on_alarm = None, self.sc.accept
        self.assertIn("<Result>1", report(relay.port, 99))
        relay.stop()
        self.assertEqual(self.outcomes(), {**dict.fromkeys(range(1, len(steps) + 1), "unanswered"), 99: "accepted"})
        self.assertIn(f"did not accept ({len(steps)})", relay.stderr)

    def test_an_sc_that_is_away_and_comes_back(self):
        relay = self.logged_in()
        self.sc.stop()
        self.assertEqual(report(relay.port, 1) + report(relay.port, 2), "")
        back = self.serve(RealSc(self.sc.port))
        self.assertIn("<Result>1", report(relay.port, 2))
        relay.stop()
        self.assertEqual(back.received, [2])
        self.assertEqual(self.outcomes(), {1: "unanswered", 2: "accepted"})
        self.assertIn("did not accept (1)", relay.stderr)

    def test_a_refusal_reaches_the_unit_and_the_hand_back_list(self):
        relay = self.logged_in()
        self.sc.on_alarm = lambda sc, serial: sc.sendall(REFUSAL)
        self.assertIn("<Result>0</Result><FailureCause>busy", report(relay.port, 1))
        relay.stop()
        self.assertEqual((self.sc.received, self.outcomes()), ([1], {1: "refused"}))
        self.assertRegex(relay.stderr, "水浸.*BEGIN: Refused")

    def test_the_unit_is_cut_while_it_sends(self):
        relay = self.logged_in()
        wire = request(alarm(1))
        body = wire.index(b"<")
        for place in 0, 3, 30, body - 2, body, body + 50, len(wire) - 1:
            with connect(relay.port) as unit:
                unit.sendall(wire[:place])
                unit.shutdown(socket.SHUT_WR)
                self.assertNotIn("<Result>1", rest_of(unit))
            unit = connect(relay.port)
            unit.sendall(wire[:place])
            reset(unit)
        self.assertIn("<Result>1", report(relay.port, 2))
        self.assertEqual(self.sc.received, [2])

    def test_the_unit_is_cut_while_it_waits(self):
        relay = self.logged_in()
        for serial, cut in enumerate((socket.socket.close, reset), 1):
            arrived, let_go = self.hold_alarms()
            unit = connect(relay.port)
            unit.sendall(request(alarm(serial)))
            self.assertTrue(arrived.wait(20))
            cut(unit)
            # The late answer to the last alarm must not be taken for the answer to this one.
            self.sc.on_alarm = lambda sc, serial, let_go=let_go: (let_go.set(), time.sleep(0.1), sc.sendall(REFUSAL))
            self.assertIn("<Result>0", report(relay.port, 10 + serial))
        relay.stop()
        self.assertEqual(self.sc.received, [1, 11, 2, 12])
        self.assertEqual(self.outcomes(), {1: "accepted", 11: "refused", 2: "accepted", 12: "refused"})

    def test_the_relay_ends_while_the_sc_has_not_answered(self):
        for serial, end in enumerate(("terminate", "kill"), 1):
            relay = self.logged_in("--timeout", 2)
            arrived, _ = self.hold_alarms()
            with connect(relay.port) as unit:
                unit.sendall(request(alarm(serial)))
                self.assertTrue(arrived.wait(20))
                getattr(relay.process, end)()
                self.assertEqual(rest_of(unit), "")
            relay.stop()
        self.logged_in().stop()
        self.assertEqual(self.sc.received, [1, 2])
        outcomes = self.outcomes()
        self.assertEqual((outcomes[1], outcomes.get(2, "unanswered")), ("unanswered", "unanswered"))

    def test_the_relay_is_killed_in_a_stream_of_alarms(self):
        chance = random.Random(24)
        answers = [self.sc.accept, self.sc.accept, lambda sc, serial: sc.sendall(REFUSAL), lambda sc, serial: reset(sc)]
        self.sc.on_alarm = lambda sc, serial: answers[serial % 4](sc, serial)
        acknowledged, serial = set(), 0
        for _ in range(6):
            relay = self.logged_in()
            killer = threading.Timer(chance.uniform(0, 0.1), relay.process.kill)
            last_safe = serial + 4
            while relay.process.poll() is None:
                serial += 1
                if is_acknowledgement(report(relay.port, serial)):
                    acknowledged.add(serial)
                if serial == last_safe:
                    killer.start()
            relay.stop()
        self.assertGreaterEqual(len(acknowledged), 12)
        self.assertLessEqual(acknowledged, set(self.sc.accepted))
        self.assertEqual(len(self.sc.received), len(set(self.sc.received)))
        self.assertLessEqual({each for each, sc in self.outcomes().items() if sc == "accepted"}, set(self.sc.accepted))
