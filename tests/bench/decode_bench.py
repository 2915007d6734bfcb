"""Decodes a capture beside tshark, and then one of ten times the size."""

import random
import statistics
import struct
import subprocess
import tempfile
import time
from pathlib import Path

from support import frames
from support.harness import CLI, UNIT, ack, message

POINTS = 500
RUNS = 3


def poll(number, noise):
    """The packets of one GET_DATA and its answer."""
    sampled = time.strftime("%Y-%m-%d %H:%M:%S", time.gmtime(frames.STAMP + number * 5))
    devices = "".join(
        f'<Device ID="0701000000002{device + 10}">'
        + "".join(
            f'<TSemaphore Type="3" ID="007303" SignalNumber="{cell:03}" MeasuredVal="{noise.uniform(2, 2.4):.3f}" '
            f'SetupVal="NULL" Status="0" Time="{sampled}"/>'
            for cell in range(1, 101)
        )
        + "</Device>"
        for device in range(POINTS // 100)
    )
    asked = message("GET_DATA", f"<FSUID>{UNIT}</FSUID><DeviceList/>").encode()
    answer = ack(
        "GET_DATA", f"<FailureCause>NULL</FailureCause><Values><DeviceList>{devices}</DeviceList></Values>"
    ).encode()
    head = b"Content-Type: text/xml\r\nContent-Length: %d\r\n\r\n"
    return frames.exchange(
        ("192.0.2.1", 20000 + number),
        ("192.0.2.9", 8080),
        b"POST /services/FSUService HTTP/1.1\r\nHost: 192.0.2.9\r\n" + head % len(asked) + asked,
        b"HTTP/1.1 200 OK\r\n" + head % len(answer) + answer,
    )


def write_capture(path, polls):
    noise = random.Random(1)
    with open(path, "wb") as file:
        file.write(frames.pcap([], link=1))
        for number in range(polls):
            for place, packet in enumerate(map(frames.ethernet, poll(number, noise))):
                file.write(struct.pack("<IIII", frames.STAMP + number * 5, place, len(packet), len(packet)) + packet)


def run(command, folder, word):
    """Seconds, peak MiB, and how often it printed the word."""
    with open(folder / "out", "w+b") as out:
        began = time.perf_counter()
        subprocess.run(
            ["time", "-f", "%M", "-o", folder / "peak", *command], stdout=out, stderr=subprocess.DEVNULL, check=True
        )
        seconds = time.perf_counter() - began
        out.seek(0)
        return seconds, int((folder / "peak").read_text()) / 1024, sum(line.count(word) for line in out)


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, large = folder / "small.pcap", folder / "large.pcap"
        write_capture(small, 600)
        write_capture(large, 6000)
        ours = [CLI, "decode", "--show", "samples", "--json"]
        jobs = [
            (["tshark", "-Y", "http.response", "-T", "fields", "-e", "xml.attribute", "-r", small], b"Measured", 600),
            ([*ours, small], b'"sample"', 600),
            ([*ours, large], b'"sample"', 6000),
        ]
        runs = [[run(command, folder, word) for command, word, _ in jobs] for _ in range(RUNS)]
        medians = [[statistics.median(each) for each in zip(*job)] for job in zip(*runs)]
        if [count for _, _, count in medians] != [polls * POINTS for _, _, polls in jobs]:
            raise SystemExit(f"Samples are missing: {medians}")
        tshark, short, long = medians
        print(
            f"decode {small.stat().st_size / 1e6:.0f} MB: {short[0]:.2f} s and {short[1]:.0f} MiB, "
            f"tshark {tshark[0]:.2f} s and {tshark[1]:.0f} MiB: "
            f"{tshark[0] / short[0]:.1f} times as fast, {short[1] / tshark[1]:.2f} of the memory"
        )
        print(
            f"decode {large.stat().st_size / 1e6:.0f} MB: {long[0]:.2f} s and {long[1]:.0f} MiB: "
            f"{long[0] / short[0]:.1f} times the time, {long[1] / short[1]:.2f} times the memory"
        )


if __name__ == "__main__":
    main()
