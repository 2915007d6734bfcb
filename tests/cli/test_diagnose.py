"""Each step of a diagnosis passes only on what it saw, and blames what the unit blames."""

from support.file_servers import free_port
from support.harness import PASSWORD, UNIT, USER, CliTest, ack, login, of_kind, request, send, token
from support.soap_units import envelope


class Diagnose(CliTest):
    def steps(self, unit, *more):
        files = f"ftp://nobody@127.0.0.1:{free_port()}"
        self.env["FSUSCOPE_FILES_PASSWORD"] = "x"
        run = self.start("diagnose", "--fsu", unit.url, "--id", UNIT, "--user", USER, "--files", files, *more)
        run.process.wait(60)
        run.stop()
        self.assertLessEqual(set(unit.names()), {"GET_FSUINFO", "GET_SUINFO", "GET_FTP"})
        return {step["id"]: step for step in of_kind(run.records, "step") if step["id"] != "files"}

    def verdicts(self, unit, *more):
        steps = self.steps(unit, *more)
        return [steps[name]["verdict"] if name in steps else None for name in ("fsuid", "token", "password")]

    def guarded(self, refusal, answer=ack("GET_FSUINFO")):
        def status(_):
            seen = unit.seen[-1]
            return answer if token(seen["body"]) in seen["headers"].get("Authorization", "") else refusal

        unit = self.mock({"GET_FSUINFO": status})
        return unit

    def test_a_password_is_accepted_only_where_a_wrong_one_is_not(self):
        self.assertEqual(self.verdicts(self.guarded(ack("GET_FSUINFO", result=0))), ["pass", "pass", "pass"])
        self.assertEqual(self.verdicts(self.guarded(None)), ["pass", "skipped", "skipped"])
        busy = ack("GET_FSUINFO", "<FailureCause>system busy</FailureCause>", 0)
        self.assertEqual(self.verdicts(self.guarded(busy)), ["pass", "skipped", "skipped"])
        careless = self.mock({"GET_FSUINFO": ack("GET_FSUINFO")})
        self.assertEqual(self.verdicts(careless), ["pass", "skipped", "warn"])
        self.assertIn("checks no password", self.steps(careless)["password"]["text"])

    def test_an_fsuid_is_not_confirmed_by_a_unit_that_takes_any(self):
        for answer in (
            lambda info: ack("GET_FSUINFO", unit=info.findtext("FSUID")),
            ack("GET_FSUINFO").replace(f"<FSUID>{UNIT}</FSUID>", ""),
        ):
            self.assertEqual(self.verdicts(self.mock({"GET_FSUINFO": answer}))[0], "skipped")

    def test_the_cause_counts_before_the_number(self):
        self.env["FSUSCOPE_PASSWORD"] = "wrong"
        for result, cause, step in (
            (3, "Token check failed", "password"),
            (3, "令牌错误", "password"),
            (3, "authentication failed", "password"),
            (0, "illegal FSUID", "fsuid"),
            (3, "NULL", "fsuid"),
            (0, "database busy", "request"),
        ):
            with self.subTest(cause):
                steps = self.steps(self.guarded(ack("GET_FSUINFO", f"<FailureCause>{cause}</FailureCause>", result)))
                self.assertEqual([name for name, each in steps.items() if each["verdict"] == "fail"], [step])

    def test_an_edition_with_no_token_is_not_told_to_check_its_fsuid(self):
        unit = self.guarded(ack("GET_FSUINFO", "<FailureCause>no token</FailureCause>", 3))
        self.assertEqual(self.verdicts(unit, "--token-form", "none"), ["skipped", "fail", None])

    def test_a_unit_that_lacks_only_the_status_message_passes(self):
        unit = self.mock({"GET_FSUINFO": ack("GET_FSUINFO", result=0), "GET_FTP": ack("GET_FTP")})
        unit.password = PASSWORD
        self.assertEqual(self.verdicts(unit), ["pass", "pass", "pass"])

    def test_as_the_sc_what_was_not_checked_does_not_pass(self):
        unsigned = request(envelope(login(algorithm=None), "http://SCService.chinamobile.com"), None)
        for wire, expected in (
            (request(login()), ["skipped", "pass", "pass"]),
            (unsigned, ["skipped", "pass", "skipped"]),
        ):
            run = self.start("diagnose", "--bind", "127.0.0.1", "--user", USER, "--port", 0)
            send(run.wait_for("listening")["port"], wire)
            steps = [run.wait_for("step", id="caller-" + name) for name in ("tls", "password", "token")]
            self.assertEqual([step["verdict"] for step in steps], expected)
