"""The simulated real SC, the relayed demo, and a visit's commands through a relay."""

import json

from support.file_servers import free_port
from support.harness import UNIT, USER, CliTest, alarm, login, of_kind, request, result_of, send

DIALECTS = "cmcc-4.5", "cmcc-4.0", "unicom", "tower"


class SimulatedSc(CliTest):
    def real_sc(self, *arguments):
        sc = self.start("simulate-sc", "--port", 0, *arguments)
        listening = sc.wait_for("listening")
        sc.port, sc.url = listening["port"], listening["url"]
        return sc

    def visit(self, command, sc_url, *more):
        run = self.start(command, "--port", 0, "--bind", "127.0.0.1", "--sc", sc_url, *more)
        run.port = run.wait_for("listening")["port"]
        return run

    def test_it_checks_the_password_accepts_alarms_and_polls_back(self):
        unit = self.mock()
        sc = self.real_sc("--call-back-port", unit.port, "--poll", 0.05)
        self.assertEqual(result_of(send(sc.port, request(login(password="other")))), (0, "wrong password"))
        self.assertEqual(result_of(send(sc.port, request(login())))[0], 1)
        self.assertEqual(result_of(send(sc.port, request(alarm(), "other"))), (0, "wrong token"))
        self.assertEqual(result_of(send(sc.port, request(alarm(7))))[0], 1)
        sc.wait_for("heard", accepted=True, alarms=["0000000007 BEGIN"])
        sc.wait_for("called")
        self.assertEqual(unit.seen[0]["info"].findtext("FSUID"), UNIT)

    def test_its_faults(self):
        refusing = self.real_sc("--fault", "refuse-alarms")
        self.assertEqual([result_of(send(refusing.port, request(each)))[0] for each in (login(), alarm())], [1, 0])
        self.assertEqual(send(self.real_sc("--fault", "hang-up").port, request(login())), "")
        with self.assertRaises(ConnectionRefusedError):
            send(self.real_sc("--fault", "down").port, request(login()))

    def test_the_demo_runs_relayed_in_each_dialect(self):
        scenario = self.folder / "door.json"
        steps = [{"at": 0, "meaning": "door-open", "value": 0}, {"at": 0.5, "meaning": "door-open", "value": 1}]
        scenario.write_text(json.dumps({"version": 3, "name": "A door", "dialect": "cmcc-4.5", "steps": steps}))
        for dialect in DIALECTS:
            with self.subTest(dialect):
                demo = self.start("demo", "--relay", "--dialect", dialect, "--scenario", scenario)
                demo.wait_for("sc", state="answering")
                demo.wait_for("alarm", sc="accepted")
                self.assertEqual(demo.stop(), 0, demo.stderr)
                self.assertEqual([each for each in of_kind(demo.records, "finding") if each["severity"] == "error"], [])

    def test_check_relays(self):
        sc = self.real_sc()
        unit_port = free_port()
        files = f"ftp://nobody@127.0.0.1:{free_port()}"
        self.env["FSUSCOPE_FILES_PASSWORD"] = "x"
        unit = ["--fsu", f"127.0.0.1:{unit_port}", "--id", UNIT, "--user", USER]
        check = self.visit("check", sc.url, *unit, "--files", files, "--sc-call-port", free_port())
        self.start("simulate", "--port", unit_port, *unit[2:], "--sc", f"127.0.0.1:{check.port}")
        sc.wait_for("heard", name="LOGIN", accepted=True)
        check.wait_for("check", id="login", verdict="pass")

    def test_diagnose_finds_whether_the_real_sc_can_be_reached(self):
        files = f"ftp://nobody@127.0.0.1:{free_port()}"
        closed = ["--port", 0, "--bind", "127.0.0.1", "--sc", f"127.0.0.1:{free_port()}", "--files", files]
        last = of_kind(self.records("diagnose", *closed, code=3), "step")[-1]
        self.assertEqual((last["id"], last["verdict"]), ("real-sc", "fail"))

        sc = self.real_sc()
        del self.env["FSUSCOPE_PASSWORD"]
        run = self.visit("diagnose", sc.url, "--files", files)
        self.assertIn(" 503 ", send(run.port, request(login())))
        self.assertEqual(run.process.wait(30), 0)
        run.stop()
        self.assertIn(("real-sc", "pass"), [(step["id"], step["verdict"]) for step in of_kind(run.records, "step")])
        sc.stop()
        self.assertEqual(of_kind(sc.records, "heard"), [])

    def test_the_sc_needs_a_port(self):
        self.assertIn("--port", self.cli("walk", "--sc", f"127.0.0.1:{free_port()}", code=2).stderr)
