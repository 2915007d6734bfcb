import json
import os
import pty
import socket
import subprocess

import openpyxl
from support.file_servers import until
from support.harness import CLI, DEVICE, PASSWORD, UNIT, USER, CliTest, MockUnit, of_kind
from support.many_units import ENVIRONMENT, Unit, Units
from support.side_by_side import side_by_side

load_tests = side_by_side


class JobCheckTest(CliTest):
    def setUp(self):
        super().setUp()
        self.env |= ENVIRONMENT
        self.job = self.folder / "项目"

    def serve(self, count):
        self.units = self.enterContext(Units(map(Unit, range(1, count + 1))))
        return self.units

    def make_job(self, *options):
        self.units.write_list(self.folder / "sites.csv")
        self.cli("job", "new", self.job, "--sites", self.folder / "sites.csv", *options)

    def check(self, *options, code=0):
        sites = of_kind(self.records("job", "check", self.job, *options, code=code), "site")
        self.assertEqual(len(sites), len({site["unit"] for site in sites}))
        return {site["unit"]: site for site in sites}

    def ends(self, sites):
        return [(sites[unit.listed]["state"], sites[unit.listed]["outcome"]) for unit in self.units]

    def summed_up(self):
        return [site["state"] for site in self.records("job", "summary", self.job)]

    def port(self, listening=False):
        """One that refuses calls, or takes them and says nothing."""
        held = self.enterContext(socket.socket())
        held.bind(("127.0.0.1", 0))
        if listening:
            held.listen()
            held.setblocking(False)
        return held

    @staticmethod
    def url(held):
        return f"http://127.0.0.1:{held.getsockname()[1]}"

    def verdicts(self, site, code=0):
        return {check["id"]: check for check in of_kind(self.records("check", site["session"], code=code), "check")}


class Sites(JobCheckTest):
    def test_each_site_gets_its_own_verdict_and_nothing_is_written(self):
        good, late, dead, unlisted = self.serve(4)
        late.clock = 95
        dead.url, unlisted.url = self.url(self.port()), ""
        self.make_job()
        sites = self.check(code=1)
        self.assertEqual(
            self.ends(sites),
            [("passed", "checked"), ("failed", "checked"), ("unreachable", "no-answer"), ("not-visited", "no-address")],
        )
        self.assertIn("clock-offset", sites[late.unit]["failed"])
        self.assertIn("nothing listens", sites[dead.unit]["cause"])
        self.assertEqual(self.verdicts(sites[late.unit], code=1)["clock-offset"]["verdict"], "fail")
        self.assertEqual({name[:4] for name in good.seen + late.seen}, {"GET_"})
        summary = of_kind(self.records("job", "summary", self.job), "site")
        self.assertEqual([site["state"] for site in summary], [state for state, _ in self.ends(sites)])
        self.assertFalse((self.job / "checking").exists())

    def test_replies_that_are_cut_short_are_named_as_the_cause(self):
        class CutShort(MockUnit.Handler):
            def do_POST(self):
                self.rfile.read(int(self.headers["Content-Length"]))
                self.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: 900\r\n\r\n<html>")

        mock = self.enterContext(MockUnit({}))
        self.addCleanup(mock.shutdown)
        mock.RequestHandlerClass = CutShort
        (unit,) = self.serve(1)
        unit.url = mock.url
        self.make_job()
        self.check(code=1)
        (site,) = of_kind(self.records("job", "summary", self.job), "site")
        self.assertEqual(site["state"], "unreachable")
        self.assertIn("before the message was complete", site["text"])

    def test_only_the_chosen_sites_are_called(self):
        first, second = self.serve(2)
        self.make_job()
        self.assertEqual(list(self.check("--id", second.unit, "--id", second.unit)), [second.unit])
        self.assertIn("4409", self.cli("job", "check", self.job, "--id", first.unit, "--id", "4409", code=2).stderr)
        self.cli("job", "check", self.job, "--parallel", 0, code=2)
        self.assertEqual(first.seen, [])

    def test_an_earlier_pass_does_not_count_for_a_run_that_could_not_be_saved(self):
        self.serve(1)
        self.make_job()
        self.check()
        capped = ["prlimit", "--fsize=150000", CLI, "job", "check", self.job, "--lang", "zh"]
        run = subprocess.run(capped, env=self.env, capture_output=True, encoding="utf-8", timeout=60)
        self.assertEqual(run.returncode, 1, run.stderr)
        self.assertIn("\n    本次未查成：", run.stdout)
        run = subprocess.run([*capped, "--json"], env=self.env, capture_output=True, encoding="utf-8", timeout=60)
        site = json.loads(run.stdout)
        self.assertEqual((site["state"], site["last_result"]), ("incomplete", "passed"))
        self.assertEqual(len(list(self.job.rglob("*.fsus"))), 1)

    def test_the_jobs_template_counts(self):
        usual, other = self.serve(2)
        other.thresholds["017010"] = 40
        template = self.folder / "template.csv"
        template.write_text(f"DeviceID,ID,SignalNumber,Threshold\n{DEVICE},017010,000,35\n")
        self.make_job("--template", template)
        sites = self.check(code=1)
        self.assertEqual([sites[each.unit]["failed"] for each in (usual, other)], [[], ["thresholds-template"]])

    def test_each_site_is_held_against_its_own_rows_of_the_point_list_and_keeps_no_others(self):
        whole, short, named, absent = self.serve(4)
        rows = ["FSUID,站点名称,设备ID,监控点ID,监控点名称,数量", f"{whole.unit},,{DEVICE},017001,,1"]
        rows += [f"{short.unit},,{DEVICE},017001,东侧水浸,2", f",{named.name},{DEVICE},017002,,"]
        (self.folder / "points.csv").write_text("\n".join(rows))
        self.make_job("--points", self.folder / "points.csv")
        sites = self.check(code=1)
        self.assertEqual([state for state, _ in self.ends(sites)], ["passed", "failed", "failed", "incomplete"])
        self.assertEqual([sites[each.unit]["failed"] for each in (short, named)], [["points-design"]] * 2)
        self.assertIn("no rows", self.verdicts(sites[absent.unit])["points-design"]["text"])
        self.cli("job", "set", self.job, "--drop", "points")
        given = "--points", self.folder / "points.csv", "--files", f"ftp://127.0.0.1:{self.port().getsockname()[1]}"
        self.cli("check", "--job", self.job, "--id", whole.unit, *given, code=1)
        keepers = {path.parent.name for path in self.job.rglob("*.fsus") if "东侧水浸".encode() in path.read_bytes()}
        self.assertEqual(keepers, {"fsu-" + short.unit})

    def test_the_hand_over_has_the_thresholds_that_were_read_last(self):
        (unit,) = self.serve(1)
        self.make_job()
        self.check()
        read = "get", "thresholds", "--job", self.job, "--id", unit.unit
        for threshold, state in (35, "passed"), (41.5, "incomplete"):
            unit.thresholds["017010"] = threshold
            self.cli(*read)
            self.assertEqual(self.summed_up(), [state])
        self.cli("job", "hand-over", self.job, "--out", self.folder / "out")
        (book,) = (self.folder / "out").glob("*/*.xlsx")
        rows = openpyxl.load_workbook(book)["Thresholds"].iter_rows(values_only=True)
        self.assertIn("41.5", [str(cell) for row in rows if "017010" in row for cell in row])

    def test_a_pass_by_the_jobs_earlier_tables_stands_only_if_it_meets_the_present_ones(self):
        self.serve(1)

        def table(text):
            (self.folder / "table.csv").write_text(text)
            return self.folder / "table.csv"

        limits, points = f"DeviceID,ID,Threshold\n{DEVICE},017010,", f"DeviceID,ID\n{DEVICE},"
        self.make_job("--template", table(limits + "35"))
        self.cli("job", "set", self.job, "--points", table(points + "017001"))
        self.check()
        for option, text, state in (
            ("--template", limits + "30", "incomplete"),
            ("--template", limits + "35.0", "passed"),
            ("--points", points + "017002", "incomplete"),
            ("--points", points + "017301", "passed"),
        ):
            self.cli("job", "set", self.job, option, table(text))
            self.assertEqual(self.summed_up(), [state], text)

    def test_the_summary_fits_a_terminal(self):
        _, late = self.serve(2)
        late.clock = 95
        self.make_job()
        self.check(code=1)
        lines = self.cli("job", "summary", self.job).stdout.splitlines()
        self.assertEqual([line.count("4401") for line in lines[:4]], [0, 1, 1, 0])
        self.assertIn("(clock-offset)", "".join(lines))
        self.assertLessEqual(max(map(len, lines)), 80)

    def test_another_unit_at_the_address_is_not_the_site(self):
        for unit, dialect in zip(self.serve(2), ("", "cmcc-4.5")):
            unit.columns["Dialect"] = dialect
        self.make_job()
        self.check()
        for unit in self.units:
            unit.unit, unit.seen = "44019999999999", []
        sites = self.check(code=1)
        self.assertEqual(self.ends(sites), [("unreachable", "other-unit")] * 2)
        for unit in self.units:
            self.assertIn("44019999999999", sites[unit.listed]["cause"])
            self.assertEqual(set(unit.seen) - {"GET_SUINFO"}, {"GET_FSUINFO"})

    def test_a_unit_that_never_says_who_it_is_does_not_pass(self):
        (unit,) = self.serve(1)
        answer = unit.answer
        unit.answer = lambda *asked: answer(*asked).replace(f"<FSUID>{unit.unit}</FSUID>", "")
        self.make_job()
        self.assertEqual(self.check(code=1)[unit.unit]["state"], "incomplete")

    def test_nothing_but_the_listed_address_is_called(self):
        moved, good = self.serve(2)
        elsewhere = self.port(listening=True)
        moved.raw = f"HTTP/1.1 307 Moved\r\nLocation: {self.url(elsewhere)}\r\nContent-Length: 0\r\n\r\n".encode()
        self.env["http_proxy"] = self.url(elsewhere)
        self.make_job()
        sites = self.check(code=1)
        self.assertNotEqual(sites[moved.unit]["state"], "passed")
        self.assertRaises(BlockingIOError, elsewhere.accept)
        files = self.verdicts(sites[good.unit])["files-login"]
        self.assertEqual(files["verdict"], "skipped")
        self.assertIn("none was called", str(files))

    def test_a_file_service_is_called_where_it_is_listed_or_asked_for(self):
        simulated = self.start("simulate", "--port", 0, "--id", UNIT, "--user", USER).wait_for("listening")
        listed, other = self.serve(2)
        listed.listed, listed.url, listed.columns["Files"] = UNIT, simulated["url"], simulated["files"]
        self.make_job()
        sites = self.check("--accept-host-key", "--files-port", self.port().getsockname()[1], code=1)
        self.assertEqual(sites[other.unit]["failed"], ["files-login"])
        checks = self.verdicts(sites[UNIT], int(sites[UNIT]["state"] == "failed"))
        self.assertEqual(checks["files-login"]["verdict"], "pass")
        self.assertEqual(self.check("--id", other.unit, code=1)[other.unit]["failed"], ["files-login"])

    def test_every_dialect_is_found_and_names_its_unit(self):
        for unit, dialect in zip(self.serve(4), ("cmcc-4.5", "cmcc-4.0", "unicom", "tower")):
            simulated = self.start("simulate", "--port", 0, "--id", unit.unit, "--user", USER, "--dialect", dialect)
            unit.url = simulated.wait_for("listening")["url"]
        self.make_job()
        self.assertEqual(self.ends(self.check()), [("passed", "checked")] * 4)

    def test_certificates_that_are_met_at_once_are_all_pinned(self):
        simulated = self.start("simulate", "--port", 0, "--units", 12, "--id", UNIT, "--user", USER)
        for unit in self.serve(12):
            listening = simulated.wait_for("listening")
            unit.listed, unit.url = listening["unit"], listening["url"].replace("http:", "https:")
        self.make_job()
        self.check()
        pins = json.loads((self.folder / "data/pins.json").read_text())["certificates"]
        self.assertEqual(set(pins), {unit.listed for unit in self.units})


class SlowSites(JobCheckTest):
    def test_a_silent_site_holds_up_no_other(self):
        silent, *others = self.serve(4)
        silent.gate.clear()
        self.make_job()
        run = self.start("job", "check", self.job, "--parallel", 2, "--timeout", 100)
        self.assertEqual([run.wait_for("site")["unit"] for _ in others], [unit.unit for unit in others])
        silent.gate.set()
        run.wait_for("site", unit=silent.unit)

    def test_more_silent_sites_than_places_make_room_and_are_called_again(self):
        *silent, last = self.serve(4)
        for unit in silent:
            unit.gate.clear()
            unit.columns["Dialect"] = "cmcc-4.5"
        self.make_job()
        run = self.start("job", "check", self.job, "--parallel", 2)
        self.assertEqual(run.wait_for("site")["unit"], last.unit)
        for unit in silent:
            unit.gate.set()
        self.assertEqual([run.wait_for("site")["state"] for _ in silent], ["passed"] * 3)
        self.assertEqual([site["sessions"] for site in self.records("job", "summary", self.job)], [1] * 4)

    def test_an_earlier_pass_does_not_outlast_a_run_that_took_too_long(self):
        stalled, silent = self.serve(2)
        self.make_job()
        self.check()
        answer = stalled.answer
        stalled.answer = lambda name, now: name == "GET_DEV_CONF" and stalled.gate.clear() or answer(name, now)
        silent.gate.clear()
        sites = self.check("--site-limit", 4, code=1)
        self.assertEqual(self.ends(sites), [("incomplete", "too-slow"), ("unreachable", "too-slow")])
        self.assertEqual(self.summed_up(), ["incomplete", "unreachable"])

    def test_no_more_are_called_at_once_than_asked_for(self):
        for unit in self.serve(4):
            unit.gate.clear()
        self.make_job()
        run = self.start("job", "check", self.job, "--parallel", 3, "--timeout", 100)
        until(lambda: all(unit.seen for unit in self.units[:3]))
        self.assertEqual(run.stop(), 3)
        self.assertEqual(self.units[3].seen, [])
        self.assertEqual(list(self.job.rglob("*.fsus")) + list(self.job.rglob("*.draft*")), [])

    def test_a_site_that_does_not_end_is_stopped_and_not_blamed(self):
        (unit,) = self.serve(1)
        answer = unit.answer

        def stalling(name, now):
            if name == "GET_DEV_CONF":
                unit.gate.clear()
            return answer(name, now)

        unit.answer = stalling
        self.make_job()
        site = self.check("--site-limit", 4, code=1)[unit.unit]
        self.assertEqual((site["state"], site["outcome"], site["failed"]), ("incomplete", "too-slow", []))


class Resuming(JobCheckTest):
    def kill_at_the_third(self):
        self.units[2].gate.clear()
        run = self.start("job", "check", self.job, "--parallel", 1)
        until(lambda: self.units[2].seen)
        self.assertIn("Another FSU Scope", self.cli("job", "check", self.job, code=2).stderr)
        run.process.kill()
        run.stop()
        self.units[2].gate.set()
        for unit in self.units:
            unit.seen = []

    def called(self):
        return [bool(unit.seen) for unit in self.units]

    def test_it_goes_on_after_a_kill_and_begins_anew_after_an_end(self):
        self.serve(4)
        self.make_job()
        self.kill_at_the_third()
        states = [site["state"] for site in of_kind(self.records("job", "summary", self.job), "site")]
        self.assertEqual(states, ["passed"] * 2 + ["not-visited"] * 2)
        self.check("--id", self.units[3].unit)
        self.assertEqual(self.ends(self.check()), [("passed", "checked-before")] * 2 + [("passed", "checked")] * 2)
        self.assertEqual(self.called(), [False, False, True, True])
        self.assertFalse((self.job / "checking").exists())
        self.assertEqual(self.ends(self.check()), [("passed", "checked")] * 4)

    def test_what_was_not_reached_or_has_gone_is_checked_again(self):
        down, _, _ = self.serve(3)
        down.unit = "44019999999999"
        self.make_job()
        self.kill_at_the_third()
        down.unit = down.listed
        for session in self.job.rglob("*.fsus"):
            session.unlink()
        self.assertEqual(self.ends(self.check()), [("passed", "checked")] * 3)

    def test_restart_an_old_run_and_a_damaged_journal_begin_anew(self):
        self.serve(3)
        self.make_job()
        old = b'{"version":1,"began":1000}\n'
        for options, spoil in (["--restart"], bytes), ([], lambda text: old + text), ([], lambda text: b"\xff[" + text):
            self.kill_at_the_third()
            (journal,) = self.job.glob("checking/*.jsonl")
            journal.write_bytes(spoil(journal.read_bytes()))
            self.check(*options)
            self.assertEqual(self.called(), [True] * 3)
            self.units[2].seen = []


class Passwords(JobCheckTest):
    def test_a_site_may_have_its_own_and_none_is_kept(self):
        _, own = self.serve(2)
        own.password = "Own-key-42"
        self.make_job()
        self.assertEqual(self.check(code=1)[own.unit]["state"], "failed")
        self.env["FSUSCOPE_PASSWORD_" + own.unit] = own.password
        self.check()
        kept = b"".join(path.read_bytes() for path in self.folder.rglob("*") if path.is_file())
        self.assertNotIn(own.password.encode(), kept)
        self.assertNotIn(PASSWORD.encode(), kept)

    def test_they_are_asked_for_on_a_terminal(self):
        _, own = self.serve(2)
        own.password = "Own-key-42"
        self.make_job()
        del self.env["FSUSCOPE_PASSWORD"]
        keyboard, terminal = pty.openpty()
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        command = [CLI, "job", "check", self.job, "--ask-each"]
        pipe = subprocess.PIPE
        with subprocess.Popen(command, env=self.env, stdin=terminal, stdout=pipe, stderr=pipe) as run:
            for typed in "", own.password, PASSWORD:
                prompt = b""
                while not prompt.endswith(b": "):
                    prompt += run.stderr.read(1) or self.fail(prompt)
                os.write(keyboard, typed.encode() + b"\n")
            said = run.communicate(timeout=60)
        self.assertEqual(run.returncode, 0, said)
