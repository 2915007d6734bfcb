"""What the real SC made of each alarm, and the checks of its side: in captures, and while relaying."""

import contextlib
import csv
import sqlite3
import time

from support.file_servers import free_port
from support.fleet import DIALECTS, Fleet
from support.harness import UNIT, USER, CliTest, ack, alarm, login, of_kind, request, send


class Judged(CliTest):
    def finished(self, *arguments):
        run = self.start(*arguments)
        run.process.wait(60)
        self.assertIn(run.stop(), (0, 1), run.stderr)
        return run.records

    def judge(self, path):
        records = self.finished("check", path)
        self.checks = {check["id"]: check for check in of_kind(records, "check")}
        return of_kind(records, "conclusion")[0]["verdict"]

    def verdict(self, name):
        return self.checks[name]["verdict"]

    def failed(self):
        return {name for name, check in self.checks.items() if check["verdict"] == "fail"}

    def stored(self):
        return self.answers(self.records("export", self.session, "alarms"))

    @staticmethod
    def answers(records):
        return [(each["flag"], each["sc"]) for each in of_kind(records, "alarm")]


class Captured(Judged):
    def site(self, dialect="cmcc-4.0"):
        self.env["FSUSCOPE_PASSWORD"] = "fleet"
        self.fleet = Fleet(hours=0.5, units=1, dialects=[dialect])
        return self.fleet.units[0]

    def capture(self):
        return self.fleet.write(self.folder / "site.pcap")

    def decoded(self, *more):
        return self.finished("decode", self.capture(), "--show", "alarms", *more)

    def test_each_alarm_has_the_scs_answer_and_its_delay_in_every_dialect(self):
        for dialect in DIALECTS:
            with self.subTest(dialect):
                unit = self.site(dialect)
                unit.alarm(100, 1)
                unit.alarm(110, 1, "END", result=0)
                unit.alarm(200, 2, how="ignored", point=2)
                records = of_kind(self.decoded(), "alarm")
                self.assertEqual(
                    self.answers(records), [("begin", "accepted"), ("end", "refused"), ("begin", "unanswered")]
                )
                self.assertEqual([each["sc_ms"] for each in records], [50, 50, None])

    def test_a_session_keeps_them_and_a_resend_that_is_accepted_mends_one(self):
        unit = self.site()
        unit.alarm(100, 1, how="ignored")
        unit.alarm(140, 1, raised=100, result=0)
        unit.alarm(170, 1, raised=100)
        unit.alarm(180, 1, raised=100, result=0)
        unit.alarm(300, 1, "END", how="ignored")
        unit.alarm(340, 1, "END", raised=300, result=0)
        self.decoded("--session", self.session)
        self.assertEqual(self.stored(), [("begin", "accepted"), ("end", "refused")])
        self.cli("export", self.session, "alarms", "--out", self.folder / "alarms.csv")
        with open(self.folder / "alarms.csv", encoding="utf-8-sig") as file:
            rows = [(row["Real SC"], row["SC's delay (ms)"]) for row in csv.DictReader(file)]
        self.assertEqual(rows, [("Accepted", "50"), ("Refused", "50")])

    def test_a_begin_that_the_sc_did_not_take_fails_the_sc_and_not_the_unit(self):
        for how in ({"how": "ignored"}, {"how": "reset"}, {"result": 0}):
            with self.subTest(**how):
                unit = self.site()
                unit.alarm(100, 1, **how)
                unit.alarm(160, 1, "END")
                self.assertEqual(self.judge(self.capture()), "failed")
                self.assertEqual(self.failed(), {"sc-accepts"})

    def test_it_passes_where_the_sc_took_all_and_warns_where_that_took_a_resend(self):
        for first, verdict in ((1, "pass"), (0, "warn")):
            unit = self.site()
            unit.alarm(100, 1, result=first)
            unit.alarm(110, 1, raised=100)
            unit.alarm(160, 1, "END")
            self.judge(self.capture())
            self.assertEqual((self.verdict("sc-accepts"), self.failed()), (verdict, set()))
            self.assertEqual((self.verdict("sc-reply-time"), self.verdict("sc-polls")), ("pass", "pass"))

    def test_an_answer_that_the_capture_missed_blames_nobody_and_proves_nothing(self):
        self.site().alarm(100, 1, how="uncaptured")
        self.assertEqual(self.answers(self.decoded()), [("begin", None)])
        self.assertEqual(self.judge(self.capture()), "incomplete")
        self.assertEqual(self.verdict("sc-accepts"), "skipped")

    def test_a_login_and_heartbeats_alone_do_not_pass(self):
        self.site()
        self.assertEqual(self.judge(self.capture()), "incomplete")
        self.site().fail(0, 9999, "unasked")
        self.assertEqual(self.judge(self.capture()), "incomplete")

    def test_a_slow_sc_and_one_that_never_polls(self):
        for seconds, verdict in ((4, "warn"), (12, "fail")):
            unit = self.site()
            unit.fail(0, 9999, "unasked")
            unit.alarm(1500, 1)
            unit.calls[-1] = (*unit.calls[-1][:-1], seconds)
            self.judge(self.capture())
            self.assertEqual((self.verdict("sc-reply-time"), self.verdict("sc-polls")), (verdict, "warn"))
            self.assertLessEqual(self.failed(), {"sc-reply-time"})

    def test_a_unit_is_not_blamed_for_waiting_out_its_scs_absence(self):
        unit = self.site()
        for at in (100, 140, 180, 220):
            unit.login(at, how="reset")
        unit.login(260)
        unit.alarm(262, 1, raised=120)
        self.judge(self.capture())
        self.assertEqual(self.failed(), set())
        self.assertEqual((self.verdict("link-stable"), self.verdict("sc-accepts")), ("pass", "warn"))

    def test_a_session_from_before_answers_were_kept_opens_and_is_judged_by_its_messages(self):
        self.site().alarm(100, 1, result=0)
        self.decoded("--session", self.session)
        with contextlib.closing(sqlite3.connect(self.session)) as file:
            file.execute("DROP TABLE receipts")
        self.assertEqual(self.stored(), [("begin", None)])
        self.judge(self.session)
        self.assertEqual(self.failed(), {"sc-accepts"})


class Relayed(Judged):
    def relay(self, url, *more, named="192.0.2.9"):
        self.env.pop("FSUSCOPE_PASSWORD")
        run = self.start(
            *("relay", "--port", 0, "--bind", "127.0.0.1", "--sc", url, "--id", UNIT, "--user", USER),
            *("--session", self.session, "--call-back-port", self.mock().port, *more),
        )
        run.port = run.wait_for("listening")["port"]
        send(run.port, request(login().replace("192.0.2.9", named)))
        return run

    def sc(self, *results):
        """Answers each alarm with the next result. None hangs up."""
        waiting = list(results)

        def answer(info):
            time.sleep(0.05)
            result = waiting.pop(0)
            return None if result is None else ack("SEND_ALARM", result=result)

        return self.mock({"LOGIN": ack("LOGIN"), "SEND_ALARM": answer}).url

    def test_an_alarm_is_printed_once_with_its_answer_and_again_when_a_resend_gets_through(self):
        run = self.relay(self.sc(1, None, 0, 0, 1, 0))
        for report in [alarm(1)] + [alarm(1, "END")] * 5:
            send(run.port, request(report))
        run.stop()
        printed = of_kind(run.records, "alarm")
        self.assertEqual(
            [(each["flag"], each["sc"], each["confirms"]) for each in printed],
            [
                ("begin", "accepted", False),
                ("end", "unanswered", False),
                ("end", "refused", True),
                ("end", "accepted", True),
            ],
        )
        self.assertGreaterEqual(printed[0]["sc_ms"], 45)
        self.assertEqual(printed[-1]["ending"], "clean")
        self.assertEqual(self.stored(), [("begin", "accepted"), ("end", "accepted")])
        self.assertEqual(self.answers(self.records("replay", self.session, "--speed", 1000)), self.stored())

    def test_an_sc_that_refuses_fails_its_own_check_only(self):
        run = self.relay(self.sc(0, 0))
        send(run.port, request(alarm(1, at=time.strftime("%Y-%m-%d %H:%M:%S"))))
        send(run.port, request(alarm(1, "END", at=time.strftime("%Y-%m-%d %H:%M:%S"))))
        run.stop()
        self.assertEqual(self.judge(self.session), "failed")
        self.assertEqual(self.failed(), {"sc-accepts"})

    def test_the_hand_back_list_keeps_what_an_earlier_run_left_owed(self):
        first = self.relay(self.sc(0))
        send(first.port, request(alarm(1)))
        first.stop()
        self.env["FSUSCOPE_PASSWORD"] = ""
        (second := self.relay(self.sc())).stop()
        self.assertIn("did not accept (1)", second.stderr)

    def test_an_sc_that_never_calls_fails_unless_it_may_be_calling_past_us(self):
        for named, verdict in ("127.0.0.1", "fail"), ("192.0.2.9", "warn"):
            self.session, self.env["FSUSCOPE_PASSWORD"] = str(self.folder / f"{verdict}.fsus"), ""
            run = self.relay(self.sc(1), "--sc-call-port", free_port(), named=named)
            send(run.port, request(alarm(1)))
            run.stop()
            self.judge(self.session)
            self.assertEqual(self.verdict("sc-polls"), "skipped")
            with contextlib.closing(sqlite3.connect(self.session)) as file, file:
                file.execute("UPDATE messages SET at = at - 900000 WHERE name LIKE 'LOGIN%'")
            self.judge(self.session)
            self.assertEqual(self.verdict("sc-polls"), verdict, self.checks["sc-polls"])

    def test_an_sc_that_cannot_be_reached_fails_its_own_check_only(self):
        run = self.relay(f"http://127.0.0.1:{free_port()}/")
        for _ in range(3):
            send(run.port, request(login()))
        run.stop()
        self.judge(self.session)
        self.assertEqual(self.failed(), {"sc-accepts"})
        self.assertEqual(self.verdict("link-stable"), "pass")

    def test_no_real_sc_is_involved_when_we_are_the_sc(self):
        run = self.listen()
        send(run.port, request(login()))
        send(run.port, request(alarm(1)))
        self.assertIsNone(run.wait_for("alarm")["sc"])
        run.stop()
        self.judge(self.session)
        self.assertNotIn("sc-accepts", self.checks)
