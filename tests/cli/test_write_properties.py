"""Every kind of write, to devices whose replies are lost, late, repeated and cut, and that are swapped midway."""

import collections
import copy
import json
import struct
import subprocess
from concurrent.futures import ThreadPoolExecutor

from support import centres
from support.frames import MONITOR
from support.harness import CLI, DEVICE, CliTest, of_kind
from support.unsteady import TIMEOUT, Address, Door, Fate, Ftp, Lower, Mobile, Monitor, Tower, Unicom

RATES = (0, 0.12, 0.12, 0.2, 0.2, 0.35)


def changing(at, field, value):
    return lambda state: state[at].update({field: value}) if field else state.update({at: value})


def table(text):
    return ["apply", text]


# The unit, the command, the message that carries it, and what it is to make of the unit's state.
B_WRITES = [
    (Mobile, table("ID,Threshold\n017010,38"), "SET_THRESHOLD", changing(("limit", "017010"), "Threshold", "38")),
    (
        Mobile,
        table("ID,StorageInterval\n017301,9"),
        "SET_STORAGERULE",
        changing(("rule", "017301"), "StorageInterval", "9"),
    ),
    (Mobile, table(f"DeviceID,Model\n{DEVICE},B"), "SET_DEV_CONF_DATA", changing(("device",), "Model", "B")),
    (
        Mobile,
        table(f"DeviceID,ID,SignalName,Type,Action\n{DEVICE},017302,,,remove"),
        "SET_DEV_CONF_DATA",
        lambda state: state.pop(("signal", "017302")),
    ),
    (Mobile, ["set-point", DEVICE, "015101", 1], "SET_POINT", None),
    (Mobile, ["set-point", DEVICE, "015201", 24], "SET_POINT", changing(("value", "015201"), None, "24")),
    (Mobile, ["sync-time"], "TIME_CHECK", None),
    (Mobile, ["set-heartbeat", 90], "UPDATE_FSUINFO_INTERVAL", None),
    (Mobile, ["set-login", "next"], "SET_LOGININFO", None),
    (Mobile, ["set-files-login", "next"], "SET_FTP", None),
    (Mobile, ["set-white-list", "127.0.0.1"], "SET_ACCEPT_IP_CONF", None),
    (Mobile, ["reboot", "--wait", 1], "SET_FSUREBOOT", None),
    (Mobile, ["raw", "<Request><PK_Type><Name>SET_FSUREBOOT</Name></PK_Type><Info/></Request>"], "SET_FSUREBOOT", None),
    (Unicom, table("ID,HLimit\n602620100001,28"), "SET_AODATA", changing(("limit", "602620100001"), "HLimit", "28")),
    (
        Unicom,
        ["set-point", "60201", "602620100001", 25],
        "SET_AODATA",
        changing(("limit", "602620100001"), "SetValue", "25"),
    ),
    (Unicom, ["set-point", "60201", "602570100001"], "SET_DODATA", None),
    (Unicom, ["set-ip", "192.0.2.4"], "SET_IP", None),
    (
        Tower,
        table("ID,Threshold\n0418004001,38"),
        "SET_THRESHOLD",
        changing(("limit", "0418004001"), "Threshold", "38"),
    ),
    (Tower, ["set-point", Tower.device_id, "0418201001", 1], "SET_POINT", None),
]
RESENT = {"SET_THRESHOLD", "SET_STORAGERULE", "SET_LOGININFO"}  # 4.5 §5.5.7, §5.5.20, §5.5.9


class WriteProperties(CliTest):
    def setUp(self):
        super().setUp()
        self.env |= {"FSUSCOPE_NEW_PASSWORD": "next-1", "FSUSCOPE_FILES_PASSWORD": "next-2"}

    def each(self, cases, trial, rates=RATES):
        """Every case must succeed on a sound link, and between them the faults must have cost something."""
        trials = [(case, Fate(f"{n}/{k}", rate)) for n, case in enumerate(cases) for k, rate in enumerate(rates)]
        with ThreadPoolExecutor(4) as pool:
            outcomes = list(pool.map(lambda pair: trial(*pair), trials))
        good = {str(case) for (case, _), state in zip(trials, outcomes) if state in ("verified", "accepted")}
        self.assertEqual(good, {str(case) for case in cases})
        self.assertGreater(collections.Counter(outcomes)["unknown"], 0)

    def write(self, *arguments):
        command = [CLI, *map(str, arguments), "--write", "--confirm-risky", "--json"]
        run = subprocess.run(command, env=self.env, capture_output=True, stdin=subprocess.DEVNULL, timeout=120)
        return run.returncode, [json.loads(each) for each in run.stdout.splitlines()]

    def judge(self, code, changes, times_done, most_times, story):
        """These devices do as they are told, so nothing may read back differently."""
        state = changes[-1]["state"] if changes else None
        self.assertLessEqual(times_done, most_times, story)
        self.assertIn(code, (0, 1, 2, 3), story)
        self.assertNotEqual(state, "mismatch", story)
        self.assertEqual(code == 0, state in ("verified", "accepted"), (changes, story))
        if state != "unknown":
            self.assertEqual(times_done > 0, state in ("verified", "accepted"), (changes, story))
        return state

    def test_the_b_interface(self):
        def trial(case, fate):
            kind, words, name, change = case
            if words[0] in ("apply", "raw"):
                (file := self.folder / f"{id(fate)}.csv").write_text(words[1])
                words = [words[0], file]
            address = Address(kind(), fate)
            self.addCleanup(address.close)
            code, records = self.write(*words, *address.naming, "--timeout", TIMEOUT)
            story, writes = (words, list(zip(address.names, fate.told))), address.ours.writes
            wanted = copy.deepcopy(address.before)
            if change and writes:
                change(wanted)
            self.assertEqual((address.ours.state, address.stranger.writes), (wanted, []), story)
            self.assertLessEqual(set(writes), {name}, story)
            most = 2 if kind is Mobile and name in RESENT else 1
            self.assertLessEqual(address.names.count(name), most, story)
            return self.judge(code, of_kind(records, "change"), len(writes), most, story)

        self.each(B_WRITES, trial)

    def test_doors(self):
        self.env["FSUSCOPE_DOOR_PASSWORD"] = "1122334455"

        def trial(case, fate):
            words, subject, command = case
            door = Door(fate)
            self.addCleanup(door.close)
            code, records = self.write("door", *words, *door.naming)
            changes = [each for each in of_kind(records, "change") if each["subject"] == subject]
            self.assertLessEqual(set(door.writes), {"F0E0", command})
            self.assertLessEqual(door.writes.count("F0E0"), 1)
            return self.judge(code, changes, door.writes.count(command), 1, (words, fate.told))

        cases = [
            (["permit"], "door-permission", "F0E0"),
            (["open"], "door-opening", "F1ED"),
            (["set-clock"], "door-clock", "F1E0"),
            (["frame", "49", "F1EB0101"], "door-frame", "F1EB"),
        ]
        self.each(cases, trial, (0,) + (0.4,) * 7)

    def test_line_monitors(self):
        def trial(case, fate):
            words, code, wanted, echoes = case
            master = self.start(
                *("line-master", "--port", 0, "--bind", "127.0.0.1", "--device", MONITOR.decode()),
                *("--timeout", TIMEOUT, "--write", "--send", *words),
            )
            device = Monitor(master.wait_for("listening")["port"], fate, lambda asked: asked if echoes else 200)
            before = dict(device.state)
            self.addCleanup(device.close)
            master.process.wait(60)
            exit_code, story = master.stop(), (words, echoes, fate.told)
            self.assertEqual(device.state, before | (wanted if device.writes else {}), story)
            return self.judge(exit_code, of_kind(master.records, "change"), device.writes.count(code), 1, story)

        parameters = b"\2" + struct.pack("<6sBI6sBf", b"count", 0, 4, b"span", 2, 350)
        cases = [
            (["SamplingPeriod", "Request_Type=6", "Main_Time=30"], 0xA3, {0xA3: struct.pack("<BBHB", 3, 6, 30, 5)}),
            (["ModelParameters", "span=350"], 0xA7, {0xA7: parameters}),
            (["Reset", "Reset_Mode=0"], 0xA6, {}),
        ]
        self.each([(*case, echoes) for case in cases for echoes in (True, False)], trial, (0,) + (0.4,) * 5)

    def test_the_lower_sc(self):
        def trial(case, fate):
            words, code = case
            lower = Lower(fate)
            self.addCleanup(lower.close)
            link = ["--server", f"127.0.0.1:{lower.port}", "--user", "u", "--timeout", 2 * TIMEOUT]
            exit_code, records = self.write("upper-sc", *link, *words)
            self.assertLessEqual(set(lower.writes), {code})
            self.assertLessEqual(len(lower.of(code)), 1)
            return self.judge(exit_code, of_kind(records, "change"), len(lower.writes), 1, (words, fate.told))

        control = ["--site", centres.SITE, "--set-point"]
        cases = [
            ([*control, f"{centres.DEVICE}/006202", "--value", 53.5], 1001),
            ([*control, f"{centres.DEVICE}/006101", "--value", 1], 1001),
            (["--set-clock"], 1301),
            (["--change-password"], 1101),
            (["--sync-alarms"], 505),
        ]
        self.each(cases, trial, (0,) + (0.5,) * 3)

    def test_files(self):
        self.env["FSUSCOPE_FILES_PASSWORD"] = "word"
        (local := self.folder / "local").write_text("new")
        before = {"a": "old", "b": "other"}

        def trial(case, fate):
            action, more, wanted = case
            (root := self.folder / str(id(fate))).mkdir()
            for name, text in before.items():
                (root / name).write_text(text)
            server = Ftp(root, lambda command: fate() if command in "STOR RETR RNFR RNTO DELE MLSD MLST" else None)
            self.addCleanup(server.close)
            command = [CLI, "files", action, server.url + "/a", *more, "--write", "--timeout", "2", "--json"]
            run = subprocess.run(command, env=self.env, capture_output=True, timeout=120)
            now = {each.name: each.read_text() for each in root.iterdir() if each.suffix != ".tmp"}
            self.assertIn(now, (before, wanted), (action, fate.told))
            changes = of_kind([json.loads(each) for each in run.stdout.splitlines()], "change")
            return self.judge(run.returncode, changes, now == wanted, 1, (action, fate.told))

        cases = [
            ("put", [str(local)], {"a": "new", "b": "other"}),
            ("mv", ["c"], {"c": "old", "b": "other"}),
            ("rm", [], {"b": "other"}),
        ]
        self.each(cases, trial, (0,) + (0.25,) * 9)
