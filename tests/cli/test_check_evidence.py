"""A check passes only on what was seen, fails only what is wrong, and the site gets one verdict."""

from support import file_servers
from support.frames import STAMP
from support.harness import DEVICE, UNIT, ack, of_kind
from support.site import BATTERY, COLD, FLOOD, HOT, Site, SiteTest, devices, wall
from support.soap_units import SoapTest

TEMPERATURE = (DEVICE, "017301", "000")
STRING = (BATTERY, "007302", "000")

# What each read is the evidence for.
RESTS_ON = {
    "GET_DATA": "read-data clock-zone id-devices id-signals id-duplicates points-reported points-configured"
    " devices-reporting values-valid values-fresh values-moving values-plausible battery-sum battery-spread"
    " alarms-standing alarms-reported",
    "GET_THRESHOLD": "thresholds-set thresholds-order thresholds-plausible thresholds-template",
    "GET_DEV_CONF": "read-devices points-reported points-configured devices-reporting",
    "GET_FSUINFO": "cpu memory disk",
}
LOSSES = {
    "refused": lambda site, name: site.refused.add(name),
    "unanswered": lambda site, name: site.lost.add(name),
    "never made": lambda site, name: site.unsent.add(name),
    "empty": lambda site, name: site.replies.update({name: ack(name)}),
    "cut off": lambda site, name: site.replies.update({name: site.answer(name, STAMP)[:200]}),
    "from another unit": lambda site, name: site.replies.update(
        {name: site.answer(name, STAMP).replace(UNIT, "44010000000078")}
    ),
}


def site_with(**changes):
    site = Site()
    for name, value in changes.items():
        old = getattr(site, name)
        setattr(site, name, old | value if isinstance(old, dict) else value)
    return site


class Judging:
    def judge(self, *arguments):
        run = self.start("check", *arguments)
        run.process.wait(60)
        code = run.stop()
        self.conclusion = of_kind(run.records, "conclusion")[0]
        self.assertEqual(code, int(self.conclusion["verdict"] == "failed"), run.stderr)
        self.checks = {check["id"]: check for check in of_kind(run.records, "check")}
        return self.conclusion["verdict"]

    def verdicts(self, *ids):
        return [self.checks[name]["verdict"] for name in ids]

    def wrong(self):
        return {name: c["verdict"] for name, c in self.checks.items() if c["verdict"] in ("warn", "fail")}

    def said(self, name):
        return " ".join([self.checks[name]["text"], *self.checks[name]["details"]])


class Capture(Judging, SiteTest):
    def judged(self, site, rows=f"{DEVICE},{HOT},35"):
        table = self.saved(f"DeviceID,ID,Threshold\n{rows}\n", "template.csv")
        return self.judge(self.saved(site.capture(), "site.pcap"), "--template", table)

    def test_a_healthy_site_passes_with_the_count_of_what_was_not_covered(self):
        self.assertEqual(self.judged(Site()), "passed")
        self.assertEqual((self.conclusion["not_covered"], self.conclusion["unread"]), (11, 0))

    def test_nothing_passes_on_a_read_that_failed_in_any_way(self):
        for name, ids in RESTS_ON.items():
            for how, lose in LOSSES.items():
                with self.subTest(name, how=how):
                    site = Site()
                    lose(site, name)
                    verdict = self.judged(site)
                    self.assertEqual([i for i in ids.split() if self.checks[i]["verdict"] == "pass"], [])
                    if how != "never made":
                        self.assertNotEqual(verdict, "passed")

    def test_a_short_reply_passes_nothing_and_a_fault_in_it_still_counts(self):
        site = site_with(values={TEMPERATURE: 170})
        del site.values[STRING]
        self.judged(site)
        self.assertEqual(self.verdicts("values-valid", "values-plausible"), ["skipped", "fail"])
        self.assertIn("came back short", self.said("values-valid"))
        site = Site()
        site.replies["GET_DEV_CONF"] = site.answer("GET_DEV_CONF", STAMP).replace('Count="5"', 'Count="9"')
        self.assertEqual(self.judged(site), "incomplete")
        self.assertEqual(self.verdicts("read-devices", "points-reported"), ["warn", "skipped"])

    def test_what_is_no_number_is_no_valid_value(self):
        for text in "NaN", "--", "NULL", "", "inf", "2,5", "ERR":
            for signal in "017302", FLOOD, "017399":
                with self.subTest(text, signal=signal):
                    self.judged(site_with(values={(DEVICE, "017399", "000"): 1}, texts={signal: text}))
                    self.assertEqual(self.verdicts("values-valid"), ["fail"])
                    self.assertEqual(self.checks["alarms-standing"]["verdict"] == "pass", signal != FLOOD)

    def test_level_0_switches_off_a_threshold_s_alarm_or_a_sensor_s(self):
        for signal in COLD, FLOOD:
            self.judged(site_with(levels={signal: 0}))
            self.assertEqual(self.wrong(), {"thresholds-set": "fail"})
            self.assertIn("switched off", self.said("thresholds-set"))

    def test_a_reading_beyond_its_threshold_needs_its_alarm(self):
        for reading, wrong in (38, {"alarms-standing": "fail"}), (2, {"alarms-standing": "fail"}), (34.9, {}):
            self.judged(site_with(values={TEMPERATURE: reading}))
            self.assertEqual(self.wrong(), wrong)
        self.judged(site_with(values={(DEVICE, "017302", "000"): 85}))
        self.assertEqual(self.wrong(), {"alarms-standing": "warn"})
        self.assertNotIn("beyond", self.said("alarms-standing"))

    def test_the_alarm_on_a_value_s_other_side_does_not_stand_in(self):
        class Cold(Site):
            def points(self, now):
                yield from super().points(now)
                yield DEVICE, self.semaphore(0, COLD, "000", 1, 0, wall(now))

        site = Cold()
        site.values[TEMPERATURE] = 45
        self.assertEqual(self.judged(site), "failed")
        self.assertIn("beyond", self.said("alarms-standing"))

    def test_values_that_stop_coming_and_a_sensor_that_is_left_out_do_not_pass(self):
        class Dropping(Site):
            def points(self, now):
                return (each for each in super().points(now) if now < STAMP + 30 or each[0] != BATTERY)

        class NoFlood(Site):
            def points(self, now):
                return (each for each in super().points(now) if FLOOD not in each[1])

        self.assertEqual(self.judged(Dropping()), "incomplete")
        self.assertIn("stopped giving", self.said("points-reported"))
        self.assertEqual(self.judged(NoFlood()), "incomplete")
        self.assertEqual(self.verdicts("alarms-standing"), ["skipped"])

    def test_a_template_s_setting_that_its_device_lacks_is_no_pass(self):
        self.judged(Site(), f"{DEVICE},{HOT},35\n{DEVICE},017014,20")
        self.assertEqual(self.wrong(), {"thresholds-template": "warn"})

    def test_stamps_from_the_future_hide_no_late_alarm(self):
        self.assertEqual(self.judged(site_with(zone=540, late=300)), "failed")
        self.assertEqual(self.verdicts("clock-zone", "alarms-prompt"), ["fail", "skipped"])

    def test_one_device_with_no_thresholds_does_not_fail_the_unit(self):
        class Selective(Site):
            def info(self, name, now):
                return devices([]) if name == "GET_THRESHOLD" else super().info(name, now)

        self.judge(*self.naming(self.mock(Selective().answers())), "--device", BATTERY)
        self.assertEqual(self.verdicts("thresholds-set", "thresholds-order"), ["skipped"] * 2)

    def test_a_bad_cell_in_the_template_hides_no_difference_and_passes_nothing(self):
        self.assertEqual(self.judged(Site(), f"{DEVICE},{COLD},about 5\n{DEVICE},{HOT},33"), "failed")
        self.assertRegex(self.said("thresholds-template"), "template has 33.*C2")
        self.assertEqual(self.judged(Site(), f"{DEVICE},{COLD},about 5\n{DEVICE},{HOT},35"), "incomplete")

    def test_old_samples_are_not_a_wrong_clock_and_samples_from_the_future_are(self):
        for changes, wrong in (
            ({"age": 540}, {}),
            ({"age": 840}, {"values-fresh": "fail"}),
            ({"clock": 75}, {"clock-offset": "fail"}),
        ):
            self.judged(site_with(dated=False, flood=[], **changes))
            self.assertEqual(self.wrong(), wrong)

    def test_a_string_s_range_goes_by_its_cells(self):
        for cells, volts, whole, wrong in (40, 13.5, 540, []), (120, 2.25, 270, []), (2, 13.5, 27, []), (
            4, 13.5, 540, ["values-plausible", "battery-sum"]
        ):
            site = Site()
            site.values = {key: value for key, value in site.values.items() if key[0] != BATTERY}
            site.values |= {STRING: whole} | {(BATTERY, "007303", f"{n + 1:03}"): volts for n in range(cells)}
            site.configured = list(site.values)
            self.judged(site)
            self.assertEqual(list(self.wrong()), wrong)

    def test_a_string_with_no_cells_needs_a_threshold_of_its_size(self):
        for threshold, wrong in (None, ["values-plausible"]), (365, []):
            site = Site()
            site.values = {key: value for key, value in site.values.items() if key[0] != BATTERY} | {STRING: 405}
            site.configured = list(site.values)
            low = f'<TThreshold Type="0" ID="007002" SignalNumber="000" Threshold="{threshold}" AlarmLevel="2"'
            listed = devices([(BATTERY, low + ' NMAlarmID="x"/>')]).removeprefix("<Values><DeviceList>")
            if threshold:
                site.replies["GET_THRESHOLD"] = site.answer("GET_THRESHOLD", STAMP).replace(
                    "</DeviceList></Values>", listed
                )
            self.judged(site)
            self.assertEqual(list(self.wrong()), wrong)

    def test_load_goes_by_its_peak_and_says_when(self):
        self.judged(site_with(load={"CPUUsage": lambda at: 97 if at == 241 else 12}))
        self.assertEqual(self.wrong(), {"cpu": "fail"})
        self.assertIn(f"97 % in use at the peak, at {wall(STAMP + 241)}", self.said("cpu"))

    def test_a_unit_that_logs_in_again_and_again_passes_neither_check(self):
        self.judged(site_with(logins=range(0, 420, 60), flood=[], keep_alive=False))
        self.assertEqual(self.wrong(), {"login": "fail", "link-stable": "fail", "keep-alive": "fail"})
        self.judged(site_with(logins=range(0, 420, 140)))
        self.assertEqual(self.wrong(), {"login": "warn", "link-stable": "warn"})
        self.judged(site_with(logins=[0, 200]))
        self.assertEqual(self.wrong(), {})

    def test_a_login_that_the_sc_refused_or_left_unanswered_does_not_pass(self):
        self.judged(site_with(refused={"LOGIN"}))
        self.assertEqual(self.verdicts("login"), ["fail"])
        self.assertEqual(self.judged(site_with(lost={"LOGIN"})), "incomplete")

    def test_an_end_that_the_sc_did_not_take_fails_and_one_never_sent_does(self):
        self.judged(site_with(refused={"SEND_ALARM"}))
        self.assertEqual(self.verdicts("alarms-paired"), ["fail"])
        self.judged(site_with(unreported={"END"}))
        self.assertIn("end was never reported", self.said("alarms-reported"))

    def test_an_alarm_reported_after_its_point_has_cleared_is_late_and_not_lost(self):
        self.judged(site_with(flood=[(50, 70), (110, 130), (170, 190)], queued=150))
        self.assertEqual(self.verdicts("alarms-reported", "alarms-prompt"), ["pass", "fail"])

    def test_alarms_that_have_not_ended_are_not_called_none(self):
        self.judged(site_with(flood=[(100, 999)]))
        self.assertIn("Alarms seen: 1.", self.said("alarms-paired"))


class Live(Judging, SoapTest):
    def run_on(self, answers):
        files = f"ftp://nobody@127.0.0.1:{file_servers.free_port()}"
        self.env["FSUSCOPE_FILES_PASSWORD"] = "none"
        return self.judge(*self.unit(answers).naming, "--files", files)


class Unicom(Live):
    SERVICE, DOMAIN, ID = "SUService", "chinaunicom.com", "0A0B0C0D0E11"
    IDS = f"<SUId>{ID}</SUId><SURId>r</SURId>"

    def answers(self, cpu=7, memory=31, volts=53.5):
        def given(points):
            return f'{self.IDS}<Values><DeviceList><Device Id="41903" RId="r">{points}</Device></DeviceList></Values>'

        limits = 'HLimit="57" SHLimit="0" LLimit="47" SLLimit="0" Threshold="1" RelativeVal="0" IntervalTime="5"'
        return {
            201: given(f'<Signal Id="419120300001" Value="{volts}"/>'),
            301: given('<Signal Id="419460800001" Value="0"/>'),
            401: given(f'<Signal Id="419620300001" SetValue="53.5" {limits}/>'),
            501: given(""),
            601: self.IDS + "<Values><TAlarmList/></Values>",
            901: f"{self.IDS}<TSUStatus><CPUUsage>{cpu}</CPUUsage><MEMUsage>{memory}</MEMUsage></TSUStatus>"
            "<Result>1</Result>",
        }

    def test_no_alarm_stands_only_if_get_alarm_says_so(self):
        self.run_on(self.answers())
        self.assertEqual(self.verdicts("alarms-standing", "thresholds-order", "thresholds-plausible"), ["pass"] * 3)
        for answer in None, "", self.IDS, self.IDS + "<Result>0</Result>", self.IDS + "<Values><TAlarmList>":
            with self.subTest(answer):
                self.run_on(self.answers() | {601: answer})
                check = self.checks["alarms-standing"]
                self.assertEqual((check["verdict"], check["unread"]), ("skipped", True))
                self.assertIn("GET_ALARM", check["text"])

    def test_half_of_the_values_do_not_pass_for_all(self):
        self.run_on(self.answers() | {301: self.IDS + "<Result>0</Result>"})
        self.assertEqual(self.verdicts("read-data", "values-valid"), ["warn", "skipped"])

    def test_a_reading_beyond_its_own_limit_needs_its_alarm(self):
        self.run_on(self.answers(volts=44))
        self.assertEqual(self.verdicts("alarms-standing"), ["fail"])

    def test_a_temperature_needs_its_upper_limit(self):
        answers = self.answers()
        answers[401] = answers[401].replace("419620300001", "911643000001").replace('HLimit="57"', 'HLimit="NULL"')
        self.run_on(answers)
        self.assertEqual(self.verdicts("thresholds-set"), ["fail"])

    def test_fractions_of_1_are_percentages_wherever_they_show(self):
        for cpu, memory, shown, verdicts in (
            (0.95, 0.8512, [95, 85.12], ["fail", "warn"]),
            (1, 0.25, [100, 25], ["fail", "pass"]),
            (1, 25, [1, 25], ["pass", "pass"]),
        ):
            self.run_on(self.answers(cpu, memory))
            self.assertEqual(self.verdicts("cpu", "memory"), verdicts)
            self.assertEqual([float(self.said(name).split()[0]) for name in ("cpu", "memory")], shown)
            status = self.cli("get", "info", *self.unit(self.answers(cpu, memory)).naming).stdout
            self.assertRegex(status, rf"Memory\D+{shown[1]}\b")


class Tower(Live):
    SERVICE, DOMAIN, ID = "FSUService", "chinatowercom.com", "44030143800021"
    IDS = f"<FsuId>{ID}</FsuId><FsuCode>{ID}</FsuCode>"
    ROOM, POWER = "44030141800021", "44030140600021"

    def answers(self, status=0, refused=()):
        def data(text):
            device = self.ROOM if self.ROOM in text else self.POWER
            room = [(2, "0418002001", int(status > 0), status), (6, "0418150001", "V2.7", 0)]
            points = "".join(
                f'<TSemaphore Type="{kind}" Id="{signal}" MeasuredVal="{value}" SetupVal="0" Status="{state}"/>'
                for kind, signal, value, state in (room if device == self.ROOM else [(3, "0406111001", 53.6, 0)])
            )
            own = f'<Device Id="{device}" Code="{device}">{points}</Device>'
            listed = f"<Values><DeviceList>{own}</DeviceList></Values>"
            return self.IDS + ("<Result>0</Result>" if device in refused else "<Result>1</Result>" + listed)

        roster = "".join(f'<Device Id="{device}" Code="{device}"/>' for device in (self.ROOM, self.POWER))
        return {
            401: data,
            1501: f"{self.IDS}<DeviceList>{roster}</DeviceList><Result>1</Result>",
            1701: self.IDS + "<TFSUStatus><CPUUsage>7</CPUUsage><MEMUsage>31</MEMUsage></TFSUStatus><Result>1</Result>",
        }

    def test_a_point_s_status_says_whether_its_alarm_is_critical_and_text_is_a_value(self):
        for status, verdict in (0, "pass"), (3, "warn"), (1, "fail"):
            self.run_on(self.answers(status))
            self.assertEqual(self.verdicts("alarms-standing", "values-valid"), [verdict, "pass"])

    def test_a_critical_status_counts_although_the_point_reads_0(self):
        answers = self.answers(1)
        data = answers[401]
        self.run_on(answers | {401: lambda text: data(text).replace('MeasuredVal="1"', 'MeasuredVal="0"')})
        self.assertEqual(self.verdicts("alarms-standing"), ["fail"])

    def test_a_device_that_was_not_read_is_neither_passed_nor_blamed(self):
        self.run_on(self.answers(refused=[self.POWER]))
        self.assertEqual(self.verdicts("alarms-standing", "values-valid", "devices-reporting"), ["skipped"] * 3)
        self.run_on(self.answers(1, refused=[self.POWER]))
        self.assertEqual(self.verdicts("alarms-standing"), ["fail"])
