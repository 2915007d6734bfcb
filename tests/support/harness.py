"""Runs the command line, and plays a unit with Python's own HTTP, hashes and XML."""

import hashlib
import hmac
import http.server
import json
import os
import queue
import re
import socket
import subprocess
import tempfile
import threading
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[2]
CLI = os.environ.get("FSUSCOPE_CLI", str(ROOT / "build/bin/fsuscope-cli"))
UNIT = "44010000000077"
USER = "fitter"
PASSWORD = "k3y<&>密码"
DEVICE = "170100000000077"

# A relay asks the system bus to keep the computer awake. No test is to reach the real one.
os.environ["DBUS_SYSTEM_BUS_ADDRESS"] = "disabled:"


def message(name, info):
    root = "Response" if name.endswith("_ACK") else "Request"
    return f"<{root}><PK_Type><Name>{name}</Name></PK_Type><Info>{info}</Info></{root}>"


def ack(name, info="", result=1, unit=UNIT):
    return message(name + "_ACK", f"<FSUID>{unit}</FSUID><Result>{result}</Result>{info}")


def values(items, device=DEVICE):
    return f'<Values><DeviceList><Device ID="{device}">{items}</Device></DeviceList></Values>'


def point(value, signal="017301", number="000", kind=3):
    return (
        f'<TSemaphore Type="{kind}" ID="{signal}" SignalNumber="{number}" MeasuredVal="{value}" SetupVal="NULL" '
        f'Status="0" Time="{time.strftime("%Y-%m-%d %H:%M:%S")}"/>'
    )


def login(unit=UNIT, user=USER, password=PASSWORD, algorithm=1):
    digest = hashlib.new(["md5", "sha256", "sm3"][algorithm or 0], password.encode()).hexdigest().upper()
    kind = "" if algorithm is None else f"<AlgType>{algorithm}</AlgType>"
    return message(
        "LOGIN",
        f"<UserName>{user}</UserName><PassWord>{digest}</PassWord>{kind}<FSUID>{unit}</FSUID>"
        "<FSUIP>192.0.2.9</FSUIP><FSUMAC>02:00:00:00:00:09</FSUMAC><FSUVER>9</FSUVER>",
    )


def alarm(serial=1, flag="BEGIN", text="水浸", unit=UNIT, at="2026-03-04 05:06:07"):
    return message(
        "SEND_ALARM",
        f"<FSUID>{unit}</FSUID><Values><TAlarmList><TAlarm><SerialNo>{serial:010}</SerialNo>"
        f"<ID>017001</ID><DeviceID>{DEVICE}</DeviceID><NMAlarmID>x</NMAlarmID>"
        f"<AlarmTime>{at}</AlarmTime><AlarmLevel>1</AlarmLevel><AlarmFlag>{flag}</AlarmFlag>"
        f"<AlarmDesc>{text}</AlarmDesc><EventValue>1</EventValue><SignalNumber>000</SignalNumber>"
        "<AlarmRemark/></TAlarm></TAlarmList></Values>",
    )


def token(body, password=PASSWORD, form="raw"):
    md5 = hashlib.md5(body)
    mac = hmac.new(password.encode(), md5.digest() if form == "raw" else md5.hexdigest().encode(), "sha256")
    return mac.hexdigest().upper() if form == "raw" else mac.hexdigest()


def request(xml, password=PASSWORD, form="raw"):
    body = xml.encode()
    signature = f'Authorization: appid="{USER}",token="{token(body, password, form)}",v="4.5.0"\r\n' if password else ""
    return f"POST /any/path HTTP/1.0\r\n{signature}Content-Length: {len(body)}\r\n\r\n".encode() + body


def send(port, wire, source="127.0.0.1", host="127.0.0.1"):
    with socket.create_connection((host, port), 20, (source, 0)) as connection:
        connection.sendall(wire)
        connection.shutdown(socket.SHUT_WR)
        return connection.makefile("rb").read().decode()


def result_of(reply):
    info = ElementTree.fromstring(reply.split("\r\n\r\n", 1)[1]).find("Info")
    return int(info.findtext("Result")), info.findtext("FailureCause")


def of_kind(records, kind):
    return [record for record in records if record["record"] == kind]


class MockUnit(http.server.ThreadingHTTPServer):
    """`answers` maps a request's name to a reply, or to a function of its Info. None hangs up."""

    def __init__(self, answers, tls=None, host="127.0.0.1", port=0):
        self.address_family = socket.AF_INET6 if ":" in host else socket.AF_INET
        super().__init__((host, port), self.Handler)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.answers = answers
        self.password = None  # With one, it checks tokens.
        self.seen = []
        self.port = self.server_address[1]
        self.url = f"{'https' if tls else 'http'}://{host}:{self.port}"
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def handle_error(self, request, client_address):
        pass

    def names(self):
        return [seen["name"] for seen in self.seen]

    def writes(self):
        return [name for name in self.names() if not name.startswith("GET_")]

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            name = re.search(rb"Name(?:>|&gt;)(\w+)", body)[1].decode()
            info = ElementTree.fromstring(body).find("Info")
            seen = {
                "name": name,
                "body": body,
                "info": info,
                "headers": self.headers,
                "path": self.path,
                "began": time.monotonic(),
            }
            self.server.seen.append(seen)
            answer = self.server.answers.get(name, "cannot parse") if info is not None else "cannot parse"
            answer = answer(info) if callable(answer) else answer
            if self.server.password and token(body, self.server.password) not in self.headers["Authorization"]:
                answer = answer and ack(name, "<FailureCause>token</FailureCause>", 0)
            seen["ended"] = time.monotonic()
            if answer is not None:
                self.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n" + answer.encode())

        def log_message(self, *arguments):
            pass


class Running:
    """A command in the background, with its JSON records as they come."""

    def __init__(self, command, environment):
        self.errors = tempfile.TemporaryFile()
        self.process = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=self.errors)
        self.records = []
        self.lines = queue.Queue()
        self.reader = threading.Thread(target=lambda: [self.lines.put(line) for line in self.process.stdout])
        self.reader.start()

    def wait_for(self, kind, **keys):
        deadline = time.monotonic() + 30
        while True:
            self.records.append(record := json.loads(self.lines.get(timeout=max(0, deadline - time.monotonic()))))
            if record["record"] == kind and keys.items() <= record.items():
                return record

    def stop(self):
        if not self.errors.closed:
            self.process.terminate()
            self.process.wait(30)
            self.reader.join()
            self.records += [json.loads(line) for line in self.lines.queue]
            self.errors.seek(0)
            self.stderr = self.errors.read().decode()
            self.errors.close()
            self.process.stdout.close()
        return self.process.returncode


class CliTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.session = str(self.folder / "会话.fsus")
        self.env = {
            **os.environ,
            "FSUSCOPE_DATA_DIR": str(self.folder / "data"),
            "FSUSCOPE_PASSWORD": PASSWORD,
            "LANG": "C.UTF-8",
            "LC_ALL": "C.UTF-8",
            "LANGUAGE": "en",
        }

    def cli(self, *arguments, code=0, **options):
        run = subprocess.run(
            [CLI, *map(str, arguments)],
            env=self.env,
            capture_output=True,
            encoding="utf-8",
            stdin=subprocess.DEVNULL,
            timeout=120,
            **options,
        )
        self.assertEqual(run.returncode, code, run.stdout[-2000:] + run.stderr)
        return run

    def records(self, *arguments, **options):
        return [json.loads(line) for line in self.cli(*arguments, "--json", **options).stdout.splitlines()]

    def start(self, *arguments):
        running = Running([CLI, *map(str, arguments), "--json"], self.env)
        self.addCleanup(running.stop)
        return running

    def mock(self, answers=None, **options):
        unit = MockUnit({"GET_DATA": ack("GET_DATA", values(point(21.5)))} if answers is None else answers, **options)
        self.addCleanup(unit.server_close)
        self.addCleanup(unit.shutdown)
        return unit

    def listen(self, *arguments, unit=None, bind="127.0.0.1"):
        """It always calls back at a mock of this test's own."""
        sc = self.start(
            "listen",
            "--port",
            0,
            "--bind",
            bind,
            "--user",
            USER,
            "--session",
            self.session,
            "--call-back-port",
            (unit or self.mock()).port,
            *arguments,
        )
        sc.port = sc.wait_for("listening")["port"]
        return sc

    def simulate(self, *arguments):
        """Gives the arguments that name the simulated unit."""
        listening = self.start("simulate", "--port", 0, "--id", UNIT, "--user", USER, *arguments).wait_for("listening")
        return ["--fsu", listening["url"], "--id", UNIT, "--user", USER]

    @staticmethod
    def naming(unit):
        return ["--fsu", unit.url, "--id", UNIT, "--user", USER, "--dialect", "cmcc-4.5"]
