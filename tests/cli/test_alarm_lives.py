"""Each alarm's life, and the incidents in it, planted among healthy units in all four dialects."""

from support.fleet import Fleet, Unit, wall
from support.frames import DecodeTest
from support.harness import PASSWORD, alarm, login, of_kind, request, send


def show_point(unit, raised):
    """Its data, read every minute, hold the point of its first alarm, which is raised when the function says."""

    def points(at):
        name, code, asked, answer = Unit.points(unit, at)
        value = int(raised(at))
        if unit.mobile:
            item = f'<TSemaphore Type="0" ID="017010" SignalNumber="001" MeasuredVal="{value}" SetupVal="NULL"'
            item += f' Status="0" Time="{wall(at)}"/>'
        elif unit.dialect == "unicom":
            name, code, item = "GET_DIDATA", 301, f'<Signal Id="911201000001" Value="{value}"/>'
        else:
            item = f'<TSemaphore Type="2" Id="0418004001" MeasuredVal="{value}" SetupVal="0" Status="0"/>'
        return name, code, asked, answer.replace("</Device>", item + "</Device>")

    unit.data, unit.points = 60, points


class LivesTest(DecodeTest):
    def plant(self, trouble, *expected):
        """Four units get the trouble. Four more have alarms that are in order."""
        fleet = Fleet(hours=1, units=8)
        self.sick = fleet.units[4:]
        for unit in fleet.units[:4]:
            show_point(unit, lambda at: 600 <= at < 900 or at >= 3000)
            unit.alarm(100, 3, "END", point=2)  # It began before the capture.
            unit.alarm(600, 41)
            unit.alarm(900, 41, "END")
            unit.alarm(1500, 42, how="ignored", point=3)
            unit.alarm(1531, 42, raised=1500, result=0, point=3)
            unit.alarm(1562, 42, raised=1500, point=3)
            unit.alarm(3000, 43)
        for unit in self.sick:
            trouble(unit)
        self.capture = fleet.write(self.folder / "night.pcap")
        records = self.records("analyze", self.capture, code=1 if expected else 0)
        self.incidents = of_kind(records, "incident")
        self.assertCountEqual(
            [(each["unit"], each["kind"], each["side"]) for each in self.incidents],
            [(unit.id, *each) for unit in self.sick for each in expected],
            [each["text"] for each in self.incidents],
        )
        self.cli("decode", self.capture, "--session", self.session, "--show", "alarms")
        self.assertEqual(self.records("analyze", self.session, code=1 if expected else 0), records)
        for each in self.incidents:
            self.assertTrue(each["messages"] and each["evidence"] and each["advice"] and each["start"] <= each["end"])
        self.units = of_kind(records, "unit")
        return fleet

    def assert_told(self, pattern):
        for each in self.incidents:
            self.assertRegex(each["text"], pattern)

    def lives(self, unit, *more):
        return self.records("alarms", self.session, "--id", unit.id, *more)


class Lives(LivesTest):
    def test_reports_retries_answers_and_the_point(self):
        for unit in self.plant(lambda unit: None).units[:4]:
            earlier, whole, retried, standing = self.lives(unit)
            self.assertEqual((earlier["began"], earlier["begins"], earlier["point"]), (None, [], "not-read"))
            self.assertEqual((whole["began"], whole["ended"]), (wall(600), wall(900)))
            self.assertEqual((whole["delivery"], whole["point"]), ("accepted", "agrees"))
            self.assertEqual([each["answer"] for each in retried["begins"]], ["unanswered", "refused", "accepted"])
            self.assertEqual((retried["delivery"], standing["ended"], standing["point"]), ("accepted", None, "agrees"))
        names = {each["id"]: each["type"] for each in self.records("export", self.session, "messages")}
        linked = [names[id] for step in retried["steps"] for id in step["messages"]]
        self.assertEqual(linked, ["SEND_ALARM"] + ["SEND_ALARM", "SEND_ALARM_ACK"] * 2)
        self.assertEqual(self.lives(unit, "--serial", 42), [retried])
        self.assertIn("再次上报", self.cli("alarms", self.capture, "--id", unit.id, "--lang", "zh").stdout)

    def test_a_live_session(self):
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
        sc = self.listen()
        for xml in (login(), alarm(7), alarm(7), alarm(7, "END", at="2026-03-04 05:09:00")):
            send(sc.port, request(xml))
        sc.stop()
        [life] = self.records("alarms", self.session)
        self.assertEqual([each["answer"] for each in life["begins"] + life["ends"]], ["accepted"] * 3)
        self.assertIn("in the SC's place", life["steps"][0]["text"])

    def test_a_log_of_one_direction_blames_nobody(self):
        log = self.folder / "unit.log"
        log.write_text(f"2026-03-04 05:06:08 {alarm(7)}\n2026-03-04 06:00:00 {alarm(7, 'END')}\n", encoding="utf-8")
        self.assertEqual([each["delivery"] for each in self.records("alarms", log)], ["unknown"])
        self.assertEqual(of_kind(self.records("analyze", log), "incident"), [])


class Undelivered(LivesTest):
    def test_refused_each_time(self):
        def trouble(unit):
            for at in (1000, 1030, 1060):
                unit.alarm(at, 7, raised=1000, result=0)
                unit.alarm(at + 5, 8, raised=1005, result=0, point=2)

        self.plant(trouble, ("alarm-undelivered", "sc"))
        self.assert_told(r"refused alarm “温度过高告警” \(no\. 7\).* 2 alarms")
        self.assertEqual([each["undelivered_alarms"] for each in self.units], [2] * 4 + [0] * 4)
        self.assertEqual({(each["start"], each["end"]) for each in self.incidents}, {(wall(1000), wall(1065))})

    def test_an_end_that_is_never_answered_nor_sent_again(self):
        self.plant(lambda u: (u.alarm(500, 7), u.alarm(1000, 7, "END", "ignored")), ("alarm-undelivered", "sc"))
        self.assert_told("never acknowledged the END of .* should have sent it again")

    def test_a_point_in_alarm_with_no_report(self):
        self.plant(lambda unit: show_point(unit, lambda at: 1000 < at < 2000), ("alarm-undelivered", "unit"))
        self.assert_told("probably never sent")

    def test_an_answer_that_the_capture_dropped_and_a_late_retry_are_no_fault(self):
        def trouble(unit):
            unit.alarm(500, 7, how="uncaptured")
            unit.alarm(1000, 8, how="ignored", point=2)
            unit.alarm(2000, 8, point=2)

        self.plant(trouble)
        self.assertEqual(self.lives(self.sick[0])[0]["delivery"], "unknown")


class Unpaired(LivesTest):
    def test_an_end_with_another_serial(self):
        self.plant(lambda unit: (unit.alarm(500, 7), unit.alarm(1000, 99, "END")), ("alarm-unpaired", "unit"))

    def test_an_end_whose_beginning_should_have_been_seen(self):
        def trouble(unit):
            for at, serial, flag in ((500, 7, "BEGIN"), (600, 7, "END"), (2000, 8, "END")):
                unit.alarm(at, serial, flag)

        self.plant(trouble, ("alarm-unpaired", "unknown"))

    def test_a_beginning_that_a_restart_left_behind(self):
        def trouble(unit):
            for at, serial, flag in ((500, 77, "BEGIN"), (2000, 1, "BEGIN"), (2500, 1, "END")):
                unit.alarm(at, serial, flag)

        self.plant(trouble, ("alarm-unpaired", "unit"))
        self.assert_told(r"no\. 77")


class Stuck(LivesTest):
    def test_the_point_clears_and_no_end_comes(self):
        self.plant(lambda u: (u.alarm(500, 7), show_point(u, lambda at: 500 <= at < 1500)), ("alarm-stuck", "unit"))
        self.assertTrue(all(each["ongoing"] and wall(1500) <= each["start"] < wall(1630) for each in self.incidents))
        self.assertEqual({self.lives(unit)[0]["point"] for unit in self.sick}, {"differs"})

    def test_an_end_that_could_not_be_sent_is_not_the_units_fault(self):
        def trouble(unit):
            show_point(unit, lambda at: 500 <= at < 1500)
            unit.alarm(500, 7)
            unit.alarm(1500, 7, "END", "refused")

        self.plant(trouble, ("alarm-stuck", "unknown"))

    def test_an_end_in_a_hole_of_the_capture_is_not_missed(self):
        fleet = Fleet(hours=1)
        fleet.holes.append((1200, 2000))
        for unit in fleet.units:
            show_point(unit, lambda at: 500 <= at < 1500)
            unit.alarm(500, 7)
            unit.alarm(1500, 7, "END")
        records = self.records("analyze", fleet.write(self.folder / "holed.pcap"), code=1)
        self.assertEqual([each["kind"] for each in of_kind(records, "incident")], ["outage"])

    def test_the_point_never_shows_it(self):
        self.plant(lambda unit: (unit.alarm(500, 7), show_point(unit, lambda at: False)), ("alarm-stuck", "unit"))

    def test_points_that_never_show_anything_prove_nothing(self):
        def trouble(unit):
            show_point(unit, lambda at: False)
            for at, serial, flag in ((300, 6, "BEGIN"), (900, 6, "END"), (1500, 7, "BEGIN")):
                unit.alarm(at, serial, flag)

        self.plant(trouble)

    def test_the_point_outlasts_the_end(self):
        def trouble(unit):
            show_point(unit, lambda at: at >= 500)
            unit.alarm(500, 7)
            unit.alarm(900, 7, "END")

        self.plant(trouble, ("alarm-stuck", "unit"))


class Storms(LivesTest):
    def test_one_point_flaps(self):
        def trouble(unit):
            for n in range(25):
                unit.alarm(1000 + 10 * n, 100 + n)
                unit.alarm(1005 + 10 * n, 100 + n, "END")

        self.plant(trouble, ("alarm-storm", "unit"))
        self.assert_told("^25 alarms .* raised 25 times")

    def test_many_points_at_once(self):
        self.plant(lambda u: [u.alarm(1000 + n, 100 + n, point=n + 1) for n in range(30)], ("alarm-storm", "unknown"))

    def test_a_power_cut_and_what_stood_at_login_are_no_storms(self):
        def trouble(unit):
            for n in range(30):
                unit.alarm(25 + n, 10 + n, raised=-5000, point=n + 1)
            for n in range(12):
                unit.alarm(2000 + n, 100 + n, point=n + 50)

        self.plant(trouble)
