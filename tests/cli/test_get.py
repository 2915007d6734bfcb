import ssl
import subprocess
import time

from support.harness import DEVICE, CliTest, ack, of_kind, point, values


class Get(CliTest):
    def test_reads_everything_from_both_editions_with_the_dialect_detected(self):
        for dialect in "cmcc-4.5", "cmcc-4.0":
            unit = self.simulate("--dialect", dialect)
            (info,) = of_kind(self.records("get", "info", *unit), "info")
            self.assertEqual((info["dialect"], info["disk"], info["simulated"]), (dialect, 37, True))
            self.assertGreater(len(of_kind(self.records("get", "points", *unit), "sample")), 200)
            self.assertEqual(len(of_kind(self.records("get", "devices", *unit), "device")), 9)
            room = ["--device", "170100000000101"]
            limits = of_kind(self.records("get", "thresholds", *unit, *room), "threshold")
            self.assertIn(("017011", 30, 3), [(t["signal"], t["threshold"], t["level"]) for t in limits])
            self.assertEqual(len(of_kind(self.records("get", "storage-rules", *unit, *room), "storage-rule")), 2)
        self.assertFalse((self.folder / "data/sessions").exists())

    def test_devices_are_found_through_the_data_where_asking_for_all_gives_nothing(self):
        def configuration(info):
            device = info.findtext("DeviceID")
            return ack("GET_DEV_CONF", f'<Values><Device DeviceID="{device}" DeviceName="n"/></Values>' * bool(device))

        unit = self.mock({"GET_DATA": ack("GET_DATA", values(point(1))), "GET_DEV_CONF": configuration})
        (device,) = of_kind(self.records("get", "devices", *self.naming(unit)), "device")
        self.assertEqual((device["device"], device["name"]), (DEVICE, "n"))

    def test_exit_codes_and_causes(self):
        for answer, code, cause in [
            (ack("GET_DATA", result=2), 0, "gave nothing"),
            (ack("GET_DATA", "<FailureCause>busy</FailureCause>", 3), 1, "Result 3.*busy"),
            (ack("GET_DATA", values(point(1)), unit="9"), 1, "from unit 9"),
            ("what?", 1, "does not support"),
            (ack("GET_FTP"), 1, "answered with GET_FTP_ACK"),
            (None, 3, "closed the connection"),
            (lambda _: time.sleep(3), 3, "did not answer"),
        ]:
            unit = self.mock({"GET_DATA": answer})
            run = self.cli("get", "points", *self.naming(unit), "--timeout", 2, code=code)
            self.assertRegex(run.stderr, cause)
            self.assertEqual((run.stdout, unit.names()), ("", ["GET_DATA"]))

    def test_wrong_usage_sends_nothing(self):
        unit = self.mock()
        for arguments, cause in [
            (["--out", self.folder / "a.doc"], ".csv or .xlsx"),
            (["--timeout", "x"], '"x"'),
            (["--out", self.folder / "no/a.csv"], "a.csv"),
            (["--password", "p"], "--password"),
            (["--profile", "none"], "no saved profile"),
        ]:
            self.assertIn(cause, self.cli("get", "points", *self.naming(unit), *arguments, code=2).stderr)
        self.assertIn("--id", self.cli("get", "points", "--fsu", unit.url, code=2).stderr)
        self.assertEqual(unit.seen, [])

    def test_the_system_proxy_is_not_used(self):
        proxy, unit = self.mock(), self.mock()
        self.env.update(http_proxy=proxy.url, all_proxy=proxy.url, no_proxy="")
        self.cli("get", "points", *self.naming(unit))
        self.assertEqual((proxy.names(), unit.names()), ([], ["GET_DATA"]))

    def test_chinese(self):
        run = self.cli("get", "points", *self.naming(self.mock()), "--lang", "zh")
        self.assertRegex(run.stdout, "设备ID.*\n.*温度 .* 21.5 +℃ +正常")
        self.env.update(LANGUAGE="zh_CN")
        self.assertIn("读取", self.cli("--help").stdout)

    def test_a_certificate_is_pinned_per_unit_until_the_user_says_it_was_replaced(self):
        def with_new_certificate():
            pem = self.folder / "unit.pem"
            subprocess.run(
                [
                    "openssl",
                    "req",
                    "-x509",
                    "-newkey",
                    "rsa:2048",
                    "-nodes",
                    "-subj",
                    "/CN=u",
                    "-keyout",
                    pem,
                    "-out",
                    pem,
                ],
                check=True,
                capture_output=True,
            )
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(pem)
            return self.mock(tls=context)

        first, second = with_new_certificate(), with_new_certificate()
        self.assertIn("tls.pinned", self.cli("get", "points", *self.naming(first)).stderr)
        self.assertIn("has changed", self.cli("get", "points", *self.naming(second), code=1).stderr)
        self.assertEqual(second.seen, [])
        self.assertIn("tls.pinned", self.cli("get", "points", "--fsu", second.url, "--id", "8", code=1).stderr)
        self.cli("get", "points", *self.naming(second), "--unit-replaced")
        self.cli("get", "points", *self.naming(second))
        self.cli("get", "points", *self.naming(first), code=1)


class Watch(CliTest):
    def test_a_slow_unit_is_busy_with_us_a_fifth_of_the_time_at_most(self):
        def slowly(name, info=""):
            return lambda _: time.sleep(0.1) or ack(name, info)

        unit = self.mock({"GET_DATA": slowly("GET_DATA", values(point(1))), "GET_FSUINFO": slowly("GET_FSUINFO")})
        watch = self.start("watch", *self.naming(unit), "--poll", 0.05)
        for _ in range(4):
            watch.wait_for("sample")
        watch.stop()
        for before, after in zip(unit.seen, unit.seen[1:]):
            self.assertGreaterEqual(after["began"] - before["ended"], 4 * (before["ended"] - before["began"]) - 0.01)

    def test_a_large_site_is_polled_in_parts(self):
        def data(info):
            wanted = [device.get("ID") for device in info.iter("Device")] or ["1", "2", "3"]
            points = "".join(point(1, number=number) for number in range(1, 451))
            devices = "".join(f'<Device ID="{device}">{points}</Device>' for device in wanted)
            return ack("GET_DATA", f"<Values><DeviceList>{devices}</DeviceList></Values>")

        unit = self.mock({"GET_DATA": data})
        watch = self.start("watch", *self.naming(unit), "--poll", 0.05)
        for _ in range(2):
            watch.wait_for("sample", device="3", number="450")
        polls = [[d.get("ID") for d in seen["info"].iter("Device")] for seen in unit.seen if seen["name"] == "GET_DATA"]
        self.assertEqual(polls[:3], [[], ["1", "2"], ["3"]])

    def test_one_reply_with_no_data_does_not_hide_devices(self):
        polls = []

        def data(info):
            polls.append(named := info.find("DeviceList/Device") is not None)
            return (
                ack("GET_DATA", result=2)
                if len(polls) < 3
                else ack("GET_DATA", values(point(1), "1" if named else "2"))
            )

        unit = self.mock(
            {"GET_DATA": data, "GET_DEV_CONF": ack("GET_DEV_CONF", '<Values><Device DeviceID="1"/></Values>')}
        )
        self.assertEqual(
            self.start("watch", *self.naming(unit), "--poll", 0.2).wait_for("sample", device="2")["value"], 1
        )

    def test_data_that_comes_with_a_refusal_is_kept(self):
        unit = self.mock({"GET_DATA": ack("GET_DATA", values(point(7)), 0)})
        self.cli("get", "points", *self.naming(unit), "--session", self.session, code=1)
        self.assertEqual([sample["value"] for sample in self.records("export", self.session, "samples")], [7])

    def test_a_unit_that_never_answers(self):
        unit = self.mock({"GET_FSUINFO": None, "GET_DATA": None})
        records = self.records("watch", *self.naming(unit), "--for", 1, code=3)
        self.assertEqual(of_kind(records, "link")[-1]["state"], "not-answering")

    def test_the_demo(self):
        demo = self.start("demo")
        demo.wait_for("alarm", signal="017011", flag="begin")
        self.assertEqual(demo.stop(), 0)
        self.assertEqual({f["severity"] for f in of_kind(demo.records, "finding")} - {"info"}, set())
