"""Times an alarm's round trip through `relay` beside that of `listen`'s own acknowledgement. Both keep a session."""

import json
import multiprocessing
import os
import socket
import statistics
import subprocess
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from support.file_servers import free_port
from support.harness import CLI, PASSWORD, USER, MockUnit, ack, alarm, login, point, request, values
from support.relayed import reply

ROUNDS = 5
ALARMS = 200


def serve_as_sc(listener):
    """It accepts at once, so that the time is the relay's."""
    answers = {False: reply(ack("SEND_ALARM")), True: reply(ack("LOGIN"))}
    while True:
        with listener.accept()[0] as connection:
            came = b""
            while not came.endswith(b"</Request>") and (part := connection.recv(65536)):
                came += part
            connection.sendall(answers[b">LOGIN<" in came])


def round_trip(port, xml):
    wire = request(xml)
    began = time.perf_counter()
    with socket.create_connection(("127.0.0.1", port), 20) as connection:
        connection.sendall(wire)
        came = b""
        while b"</Response>" not in came and (part := connection.recv(65536)):
            came += part
        seconds = time.perf_counter() - began
    assert b"<Result>1<" in came, came
    return seconds


def start(stack, scratch, unit, command, *arguments):
    printed = scratch / f"{command}.jsonl"
    common = ["--port", "0", "--bind", "127.0.0.1", "--user", USER, "--call-back-port", str(unit.port), "--json"]
    process = subprocess.Popen(
        [CLI, command, *common, "--poll", "3600", "--session", scratch / f"{command}.fsus", *arguments],
        env={**os.environ, "FSUSCOPE_DATA_DIR": str(scratch / "data"), "FSUSCOPE_PASSWORD": PASSWORD},
        stdout=stack.enter_context(printed.open("w")),
        stderr=subprocess.DEVNULL,
    )
    stack.enter_context(process)
    stack.callback(process.terminate)
    while "\n" not in printed.read_text():
        assert process.poll() is None, f"{command} did not start"
        time.sleep(0.02)
    return json.loads(printed.read_text().splitlines()[0])["port"]


def main(scratch):
    listener = socket.create_server(("127.0.0.1", 0))
    sc = multiprocessing.Process(target=serve_as_sc, args=(listener,), daemon=True)
    sc.start()
    unit = MockUnit({"GET_DATA": ack("GET_DATA", values(point(21.5)))})
    ports = {"straight": listener.getsockname()[1]}
    with ExitStack() as stack:
        ports["own"] = start(stack, scratch, unit, "listen")
        to_sc = ["--sc", f"http://127.0.0.1:{ports['straight']}/", "--sc-call-port", str(free_port())]
        ports["relayed"] = start(stack, scratch, unit, "relay", *to_sc)
        times = {name: [] for name in ports}
        for port in ports.values():
            round_trip(port, login())
        time.sleep(1)  # For the first poll to end.
        for first in range(0, ROUNDS * ALARMS, ALARMS):
            for name, port in ports.items():
                for number in range(first, first + ALARMS):
                    times[name].append(round_trip(port, alarm(number // 2 + 1, "END" if number % 2 else "BEGIN")))
                time.sleep(0.2)  # For its disk to catch up before the other is timed.
    accepted = (scratch / "relay.jsonl").read_text().count('"sc":"accepted"')
    assert accepted == ROUNDS * ALARMS, accepted
    ms = {name: statistics.median(each) * 1000 for name, each in times.items()}
    print(
        f"An alarm's round trip, the median of {ROUNDS * ALARMS}: relayed {ms['relayed']:.2f} ms, "
        f"our own acknowledgement {ms['own']:.2f} ms, straight to the SC {ms['straight']:.2f} ms. "
        f"Ratio {ms['relayed'] / ms['own']:.2f} (target: at most 2)"
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
