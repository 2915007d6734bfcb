import socket
import time


from support.file_servers import free_port
from support.frames import heartbeat, spaced, tunnel, ydt
from support.harness import (
    DEVICE,
    PASSWORD,
    ROOT,
    UNIT,
    USER,
    ack,
    alarm,
    login,
    message,
    of_kind,
    request,
    send,
    token,
)
from support.site import BATTERY, COLD, FLOOD, HOT, Site, SiteTest, wall


class Compare(SiteTest):
    def test_what_changed_is_listed_and_the_settings_can_be_brought_back(self):
        site = Site()
        before = self.saved(site.capture(), "before.pcap")
        self.assertEqual(self.records("compare", before, before), [])
        site.version = "10"
        site.thresholds |= {HOT: 40, COLD: "5.0"}
        cell = (BATTERY, "007303", "004")
        del site.values[cell]
        site.configured.remove(cell)
        site.values["060100000000077", "006308", "000"] = 53.5
        unit = self.mock(site.answers())
        for now in [self.saved(site.capture(), "now.pcap")], self.naming(unit):
            deltas = of_kind(self.records("compare", before, *now, code=1), "delta")
            self.assertEqual(
                [(d["kind"], d["signal"], d["before"], d["now"]) for d in deltas],
                [
                    ("unit", "", "9", "10"),
                    ("device", "", None, "060100000000077"),
                    ("point", "007303", "007303", None),
                    ("threshold", HOT, "35", "40"),
                ],
            )
        site.configured.append(cell)
        planned = of_kind(self.records("compare", before, *self.naming(unit), "--plan"), "change")
        self.assertEqual(([(c["old"], c["new"]) for c in planned], unit.writes()), ([(40, 35)], []))
        self.cli("compare", before, *self.naming(unit), "--write")
        self.assertEqual(site.thresholds[HOT], "35")


class Walk(SiteTest):
    def test_a_meter_is_not_compared_with_a_value_that_was_sampled_long_ago(self):
        site = Site()
        site.stale = {(DEVICE, "017301", "000")}
        unit = self.mock(site.answers())
        walk = self.start("walk", *self.naming(unit), "--reading", f"{DEVICE}/017301=24", "--for", 1)
        walk.process.wait(60)
        walk.stop()
        self.assertNotIn("passed", [each["state"] for each in of_kind(walk.records, "walk")])
        self.assertIn("lately", walk.stderr)

    def test_reports_tick_it_and_the_next_run_goes_on(self):
        site = Site()
        unit = self.mock(site.answers())
        walk = self.start(
            "walk",
            "--port",
            0,
            "--bind",
            "127.0.0.1",
            *self.naming(unit),
            "--reading",
            f"{DEVICE}/017301=25.5",
            "--note",
            f"{DEVICE}/{FLOOD}=by the door",
            "--photo",
            f"{DEVICE}/{FLOOD}={ROOT / 'resources/demo/door.jpg'}",
        )
        port = walk.wait_for("listening")["port"]
        send(port, request(login()))
        self.assertIn("allowed ±1 ℃", walk.wait_for("walk", signal="017301", state="failed")["text"])
        for flag in "BEGIN", "END":
            send(port, request(alarm(9, flag, at=wall(time.time() - 86400))))
        while "before the test" not in walk.wait_for("walk", signal=FLOOD, state="waiting")["text"]:
            pass
        for flag, state in ("BEGIN", "tripped"), ("END", "passed"):
            send(port, request(alarm(flag=flag, at=wall(time.time()))))
            self.assertTrue(walk.wait_for("walk", signal=FLOOD, state=state)["reported"])
        self.assertEqual(walk.stop(), 1)

        report = self.folder / "r.html"
        again = self.records(
            "walk", *self.naming(unit), "--for", 0.1, "--reading", f"{DEVICE}/017301=25.5:2", "--report", report
        )
        items = {item["signal"]: (item["state"], item["note"], item["photos"]) for item in of_kind(again, "walk")}
        self.assertEqual((items[FLOOD], items["017301"][0]), (("passed", "by the door", 1), "passed"))
        self.assertIn("data:image/jpeg", report.read_text())
        self.cli("walk", *self.naming(unit), "--afresh", "--pass", "1/2", code=2)
        self.assertIn("2 passed", self.cli("walk", *self.naming(unit), "--for", 0.1).stderr)
        afresh = of_kind(self.records("walk", *self.naming(unit), "--for", 0.1, "--afresh"), "walk")
        self.assertEqual({item["state"] for item in afresh}, {"waiting"})
        (conclusion,) = of_kind(self.records("walk", *self.naming(unit), "--for", 0.1), "conclusion")
        self.assertEqual((conclusion["verdict"], conclusion["untested"]), ("incomplete", 1))
        self.assertIn("no point", self.cli("walk", *self.naming(unit), "--pass", "1/2", code=2).stderr)


class Diagnose(SiteTest):
    def last(self, *arguments, code=1):
        steps = of_kind(self.records("diagnose", *arguments, "--timeout", 2, code=code), "step")
        self.assertNotIn("fail", [step["verdict"] for step in steps[:-1]])
        return steps[-1]["id"], steps[-1]["verdict"]

    def test_it_stops_at_the_first_thing_that_is_wrong(self):
        listening = self.start("simulate", "--port", 0, "--id", UNIT, "--user", USER).wait_for("listening")
        unit = ["--fsu", listening["url"], "--user", USER, "--files", listening["files"], "--id"]
        self.assertEqual(self.last(*unit, UNIT, code=0), ("files", "warn"))
        self.assertEqual(self.last(*unit, "44010000000078"), ("fsuid", "fail"))
        self.assertEqual(self.last(*unit, UNIT, "--dialect", "tower"), ("dialect", "fail"))
        self.assertEqual(self.last(*unit, UNIT, "--token-form", "hex"), ("token", "fail"))
        self.assertEqual(self.last("--fsu", f"127.0.0.1:{free_port()}", "--id", UNIT, code=3), ("tcp", "fail"))
        self.env["FSUSCOPE_PASSWORD"] = "wrong"
        self.assertEqual(self.last(*unit, UNIT), ("password", "fail"))
        del self.env["FSUSCOPE_PASSWORD"]
        self.assertEqual(self.last(*unit, UNIT), ("token", "fail"))

    def test_tls_and_a_wrong_path_with_only_status_requests(self):
        unit = self.mock({"GET_FSUINFO": lambda _: None if "nowhere" in unit.seen[-1]["path"] else ack("GET_FSUINFO")})
        self.assertEqual(self.last("--fsu", f"https://127.0.0.1:{unit.port}", "--id", UNIT), ("tls", "fail"))
        self.assertEqual(self.last("--fsu", unit.url + "/nowhere", "--id", UNIT), ("path", "fail"))
        self.assertLessEqual(set(unit.names()), {"GET_FSUINFO", "GET_SUINFO"})

    def test_as_the_sc_nothing_reached_is_told_from_refused_and_no_alarm_is_taken(self):
        listen = ["--bind", "127.0.0.1", "--user", USER, "--port"]
        self.assertEqual(self.last(*listen, 0, "--wait", 0.2, code=3), ("caller-reached", "fail"))
        with socket.create_server(("127.0.0.1", 0)) as taken:
            self.assertEqual(self.last(*listen, taken.getsockname()[1]), ("our-port", "fail"))
        for wire, step, verdict in (
            (request(login(password="x")), "caller-password", "fail"),
            (request(login(), "x"), "caller-token", "fail"),
            (request(alarm()), "caller-fsuid", "fail"),
            (request(login()), "caller-token", "pass"),
        ):
            run = self.start("diagnose", *listen, 0)
            self.assertNotIn("_ACK", str(send(run.wait_for("listening")["port"], wire)))
            found = run.wait_for("step", id=step)
            self.assertEqual((found["verdict"], "was refused." in found["text"]), (verdict, verdict == "fail"))


class Lessons(SiteTest):
    def workings(self, content):
        return of_kind(self.records("explain", self.saved(content)), "working")

    def test_workings_come_to_the_values_that_other_code_computed(self):
        packet = heartbeat()
        (crc,) = self.workings(spaced(packet))
        self.assertEqual((crc["result"], len(crc["steps"])), (packet[-3:-1].hex().upper(), len(packet) - 4))
        self.assertIn(
            "but the frame has",
            self.workings(spaced(packet[:-2] + bytes([packet[-2] ^ 1]) + packet[-1:]))[0]["steps"][-1],
        )
        # The example in YD/T 1363.3: 18 characters of INFO give D012.
        frame = ydt(0x4A, "E0" + "00" * 8)
        wrapped = tunnel(0xEE, frame)
        self.assertEqual(
            [w["result"] for w in self.workings(spaced(wrapped))], [f"{wrapped[-2]:02X}", "D012", frame[-5:-1].decode()]
        )
        xml = message("GET_FSUINFO", f"<FSUID>{UNIT}</FSUID>")
        (working,) = self.workings(request(xml))
        self.assertEqual(working["result"], token(xml.encode(), PASSWORD))
        self.assertEqual(self.workings(request(login()))[0]["result"], "")

    def test_a_stretch_is_drawn_and_a_replay_gives_what_was_decoded(self):
        capture = self.saved(Site().capture(), "site.pcap")
        arrows = self.records("explain", capture, "--from", 2, "--to", 3)
        self.assertEqual([(a["type"], a["outgoing"]) for a in arrows], [("LOGIN_ACK", True), ("GET_FSUINFO", True)])
        replayed = self.records("replay", capture, "--speed", 10000)
        for kind in "sample", "alarm":
            self.assertEqual(
                of_kind(replayed, kind), of_kind(self.records("decode", capture, "--show", kind + "s"), kind)
            )
        self.assertEqual(len(of_kind(self.records("replay", capture, "--step"), "arrow")), 1)

    def test_a_captured_site_is_simulated_as_several_units(self):
        scenario = self.folder / "站.json"
        self.cli("make-scenario", self.saved(Site().capture(), "site.pcap"), "--out", scenario)
        run = self.start("simulate", "--port", 0, "--user", USER, "--scenario", scenario, "--units", 2)
        units = [run.wait_for("listening") for _ in range(2)]
        self.assertEqual([unit["unit"] for unit in units], [UNIT, "44010000000078"])
        limits = of_kind(
            self.records("get", "thresholds", "--fsu", units[1]["url"], "--id", units[1]["unit"]), "threshold"
        )
        self.assertIn((HOT, 35), [(limit["signal"], limit["threshold"]) for limit in limits])
        self.assertIn(
            "newer", self.cli("simulate", "--scenario", self.saved('{"version": 99}', "x.json"), code=2).stderr
        )

    def test_the_shipped_scenarios_raise_their_alarms(self):
        for name, signal in ("mains-failure", "006031"), ("overheating", HOT):
            watch = self.start("watch", *self.simulate("--scenario", name, "--speed", 200), "--poll", 0.1)
            self.assertEqual(watch.wait_for("alarm", signal=signal)["flag"], "begin")
