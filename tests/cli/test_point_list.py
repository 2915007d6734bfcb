"""The unit against the design's point list, with units that Python plays from the specifications."""

import re
import socket

import openpyxl
from support.harness import DEVICE, UNIT, USER, ack, of_kind
from support.site import BATTERY, COLD, DAMP, FLOOD, HOT, Site, SiteTest
from support.soap_units import SoapTest

SMOKE = "017002"
NAMES = {"017301": "环境温度", "017302": "环境湿度", "007302": "总电压", FLOOD: "水浸告警"}
ROOM_ROWS = [f"{DEVICE},{signal}" for signal in ("017301", "017302", FLOOD, HOT, COLD, DAMP)]
WHOLE = ["DeviceID,ID", *ROOM_ROWS, f"{BATTERY},007302", f"{BATTERY},007303"]


class Named(Site):
    def configuration(self):
        def name(found):
            return f'ID="{found[1]}" SignalName="{NAMES.get(found[1], "")}" SignalNumber="{found[2]}"'

        text = re.sub(r'ID="(\d+)" SignalName="" SignalNumber="(\d+)"', name, super().configuration())
        return re.sub(r'(ID="007303" SignalName=")(" SignalNumber="0(\d\d)")', r"\1单体\3电压\2", text)


class Comparing:
    def listing(self, rows, encoding="utf-8"):
        (self.folder / "点表.csv").write_text("\n".join(rows) + "\n", encoding)
        return self.folder / "点表.csv"

    def closed_files(self):
        closed = self.enterContext(socket.socket())
        closed.bind(("127.0.0.1", 0))
        return "--files", f"ftp://127.0.0.1:{closed.getsockname()[1]}"

    def judged(self, *arguments):
        run = self.start("check", *arguments)
        run.process.wait(60)
        self.assertIn(run.stop(), (0, 1), run.stderr)
        self.check = {check["id"]: check for check in of_kind(run.records, "check")}.get("points-design")
        return self.check and self.check["verdict"]

    def differences(self, *keys):
        found = of_kind(self.records("export", self.session, "design"), "design")
        return [tuple(each[key] for key in keys or ("difference", "device", "signal")) for each in found]

    def again(self, rows):
        return self.judged(self.session, "--points", self.listing(rows))


class ChinaMobile(Comparing, SiteTest):
    def visit(self, rows, site=None, *more):
        unit = self.naming(self.mock((site or Named()).answers()))
        given = "--session", self.session, "--points", self.listing(rows)
        return self.judged(*unit, *self.closed_files(), *given, *more)

    def test_each_kind_of_difference_is_named_and_the_session_keeps_the_list(self):
        rows = [
            "某某基站监控点表",
            "序号,设备ID,监控点ID,顺序号,监控点名称,类型",
            f"1,{DEVICE},17301,1,机房温度,遥测",
            f"2,{DEVICE},17302,,环境湿度,遥信",
            f"3,{DEVICE},{SMOKE},,烟雾告警,0",
            *(f"4,{DEVICE},{signal},,,告警" for signal in (FLOOD, HOT, COLD)),
            f"5,{BATTERY[1:]},7302,,总 电压,3",
            f"6,{BATTERY[1:]},7303,1-5,单体电压,AI",
            "7,150100000000077,015403,,回风温度,AI",
            "制表：某某",
        ]
        self.assertEqual(self.visit(rows), "fail")
        self.assertEqual(
            self.differences("difference", "device", "signal", "number"),
            [
                ("missing", DEVICE, SMOKE, ""),
                ("missing", BATTERY, "007303", "005"),
                ("missing", "150100000000077", "015403", ""),
                ("type", DEVICE, "017302", "000"),
                ("name", DEVICE, "017301", "000"),
                ("extra", DEVICE, DAMP, "000"),
            ],
        )
        self.assertRegex(" ".join(self.check["details"]), f"烟雾告警.*{SMOKE}.*机房温度.*环境温度")
        live = self.check
        (self.folder / "点表.csv").unlink()
        self.cli("copy", self.session, "--out", self.folder / "copy.fsus")
        self.judged(self.folder / "copy.fsus")
        self.assertEqual(self.check, live)
        self.assertIsNone(self.judged(self.session, "--no-points"))
        self.assertIn("no point list", self.cli("export", self.session, "design", code=2).stderr)

    def test_devices_are_found_by_name_kind_or_points(self):
        self.assertEqual(self.visit(WHOLE), "pass")
        for column, room, battery in (
            ("设备名称", "设备17", "07#设备"),
            ("设备类型", "机房环境", "铅酸蓄电池"),
            ("DeviceType", "17", "7"),
            ("设备类型", "环境量", "电池组"),
            ("DeviceID", "Environment", "铅酸蓄电池"),
            ("DeviceID", "", ""),
        ):
            with self.subTest(room):
                rows = [row.replace(DEVICE, room).replace(BATTERY, battery) for row in WHOLE[1:]]
                self.assertEqual(self.again([f"{column},ID", *rows]), "pass", self.check)
                self.assertEqual(self.again([f"{column},ID", *rows, f"{room},{SMOKE}"]), "fail")
                self.assertEqual(self.differences("difference", "signal"), [("missing", SMOKE)])
        rows = [row.replace(DEVICE, "设备17").replace(BATTERY, "电池组1") for row in WHOLE[1:]]
        self.again(["DeviceName,ID", *rows, "电池组2,007302"])
        self.assertEqual(self.differences("difference", "device_name"), [("missing", "电池组2"), ("name", "设备07")])

    def test_a_kind_asks_the_point_of_each_device_that_is_built_alike(self):
        site = Named()
        second = BATTERY[:-1] + "8"
        site.values[second, "007302", "000"] = 54
        site.configured = list(site.values)
        self.visit(["DeviceType,ID", *(row.replace(DEVICE, "17").replace(BATTERY, "07") for row in WHOLE[1:])], site)
        self.assertEqual(self.differences(), [("missing", second, "007303")])

    def test_points_by_name_and_devices_named_once_as_merged_cells_are_saved(self):
        self.visit(["设备名称,监控点名称", "设备17,环境温度", ",烟雾告警", "设备07,单体02电压", ",单体09电压"])
        missing = [each[1:] for each in self.differences("difference", "device", "name") if each[0] == "missing"]
        self.assertEqual(missing, [(DEVICE, "烟雾告警"), (BATTERY, "单体09电压")])

    def test_a_name_is_not_missing_from_a_device_that_leaves_its_names_blank(self):
        self.visit(["DeviceID,SignalName", f"{DEVICE},空调下方积水"], Site())
        self.assertEqual([kind for (kind,) in self.differences("difference") if kind != "extra"], ["unread"])

    def test_a_quantity_asks_for_that_many_points(self):
        self.visit(WHOLE)
        head = "DeviceID,ID,SignalNumber,数量"
        rest = [row + ",," for row in WHOLE[1:-1] if FLOOD not in row]
        for flood, cells, missing in (
            (f"{DEVICE},{FLOOD},,1个", ",4", []),
            (f"{DEVICE},{FLOOD},,若干", "1-4,4", []),
            (f"{DEVICE},{FLOOD},,两只", ",6", [(FLOOD, "002"), ("007303", "005"), ("007303", "006")]),
            (f",{FLOOD},1,2", ",4.0", [(FLOOD, "002")]),
        ):
            rows = [head, *rest, f"{DEVICE},{SMOKE},,0", flood, f"{BATTERY},007303,{cells}"]
            self.assertEqual(self.again(rows), "fail" if missing else "pass")
            self.assertEqual(sorted(self.differences("signal", "number")), sorted(missing))

    def test_a_list_of_several_sites_gives_each_its_own_rows(self):
        self.visit(WHOLE)
        for column, ours, other in ("FSUID", UNIT, "44010000000078"), ("站点名称", "<b>山顶站", "河边站"):
            rows = [f"{column},{WHOLE[0]}", *(f"{ours},{row}" for row in WHOLE[1:]), f"{other},{DEVICE},{SMOKE}"]
            self.assertEqual(self.again(rows), "pass")
            self.assertEqual(self.again([rows[0], rows[-1]]), "skipped")
            self.assertTrue(self.check["unread"] and "no rows for this site" in self.check["text"])
        book = openpyxl.Workbook()
        book.active.title = "44010000000078"
        for sheet, rows in (book.active, [*WHOLE, f"{DEVICE},{SMOKE}"]), (book.create_sheet(UNIT), WHOLE):
            for row in rows:
                sheet.append(row.split(","))
        book.save(self.folder / "sites.xlsx")
        self.assertEqual(self.judged(self.session, "--points", self.folder / "sites.xlsx"), "pass")

    def test_nothing_is_missing_where_the_read_failed_or_came_short(self):
        whole = Named().answer("GET_DEV_CONF", 0)
        for how, reply in {
            "refused": ack("GET_DEV_CONF", "<FailureCause>busy</FailureCause>", 0),
            "empty": ack("GET_DEV_CONF", "<Values/>"),
            "cut off": whole[:900],
            "short of its Count": re.sub(f'<Signal [^>]*ID="{COLD}"[^>]*>', "", whole),
            "without a device": re.sub(f'<Device DeviceID="{DEVICE}".*?</Device>', "", whole),
        }.items():
            with self.subTest(how):
                site = Named()
                site.replies["GET_DEV_CONF"] = reply
                self.session = self.folder / f"{how}.fsus"
                self.assertEqual(self.visit([*WHOLE, f"{DEVICE},{SMOKE}"], site), "skipped", self.check)
                self.assertTrue(self.check["unread"])
                self.assertNotIn("missing", [each[0] for each in self.differences()])

    def test_a_run_on_some_devices_misses_no_other_and_passes_nothing(self):
        self.assertEqual(self.visit([*WHOLE, "150100000000077,015403"], None, "--device", BATTERY), "skipped")

    def test_a_bad_list_is_refused_by_its_cell_before_the_unit_is_called(self):
        unit = self.mock(Named().answers())
        for rows, cause in (
            (["DeviceID,ID", "1.701E+14,017301"], "A2.*rounded"),
            (["DeviceID,ID,Type", f"{DEVICE},017301,warm"], "C2.*not a type"),
            (["DeviceID,ID,SignalNumber", f"{DEVICE},017301,9-2"], "C2.*not a number"),
            (["DeviceID,ID,Type", f"{DEVICE},,AI"], "B2.*no point"),
            (["DeviceID,ID,数量", f"{DEVICE},017301,2×24"], "C2.*not a quantity"),
            (["DeviceID,ID"], "lists no point"),
            (["a,b", "1,2"], "headers of a point list"),
            (["ID,SignalNumber", *["017301,1-999"] * 600], "more than 500000"),
        ):
            run = self.cli("check", *self.naming(unit), *self.closed_files(), "--points", self.listing(rows), code=2)
            self.assertRegex(run.stderr, cause)
        self.assertEqual(unit.seen, [])

    def test_a_missing_sensor_stays_on_the_walk_test_until_it_is_there(self):
        site = Named()
        walk = "walk", *self.naming(self.mock(site.answers())), "--session", self.session, "--for", 0.1
        records = self.records(*walk, "--points", self.listing([*WHOLE, f"{DEVICE},{SMOKE}", f"{BATTERY},007301"]))
        items = {each["signal"]: each for each in of_kind(records, "walk")}
        self.assertNotIn("007301", items)
        self.assertEqual((items[SMOKE]["state"], items[SMOKE]["missing"]), ("waiting", True))
        self.assertIn("in the design", items[SMOKE]["text"])
        noted = of_kind(self.records(*walk, "--note", f"{DEVICE}/{SMOKE}=未到货"), "walk")
        self.assertEqual([each["note"] for each in noted if each["missing"]], ["未到货"])
        site.values[DEVICE, SMOKE, "000"] = 0
        site.configured = list(site.values)
        smoke = [each for each in of_kind(self.records(*walk), "walk") if each["signal"] == SMOKE]
        self.assertEqual([(each["missing"], each["note"]) for each in smoke], [(False, "未到货")])

    def test_a_unit_s_exported_points_read_back_in_every_dialect_and_language(self):
        for dialect, language, ending in (
            ("cmcc-4.5", "zh", "xlsx"),
            ("cmcc-4.0", "en", "csv"),
            ("tower", "zh", "csv"),
            ("unicom", "en", "xlsx"),
        ):
            with self.subTest(dialect):
                self.session, out = self.folder / f"{dialect}.fsus", self.folder / f"{dialect}.{ending}"
                unit = self.start("simulate", "--port", 0, "--user", USER, "--dialect", dialect).wait_for("listening")
                naming = "--fsu", unit["url"], "--id", unit["unit"], "--user", USER, *self.closed_files()
                self.assertIsNone(self.judged(*naming, "--session", self.session))
                self.cli("export", self.session, "points", "--out", out, "--lang", language)
                self.assertEqual(self.judged(self.session, "--points", out), "pass", self.check)
                points = of_kind(self.records("export", self.session, "points"), "point")
                rows = [f"{p['device_name']},{p['signal']},{p['number']},{p['type']}" for p in points]
                self.assertEqual(self.again(["DeviceName,ID,SignalNumber,Type", *rows]), "pass", self.check)


class Tower(Comparing, SoapTest):
    SERVICE, DOMAIN, ID = "FSUService", "chinatowercom.com", "44030143800021"
    ROOM, POWER = "44030141800001", "44030140600001"

    def visit(self, rows, power=("0406111001", "0406188001")):
        """The power supply gives only the points that a request names."""
        ids = f"<FsuId>{self.ID}</FsuId><FsuCode>{self.ID}</FsuCode><Result>1</Result>"

        def data(text):
            device = self.ROOM if self.ROOM in text else self.POWER
            if device == self.POWER and power is None:
                return ids.replace(">1<", ">0<")
            signals = ["0418101001"] if device == self.ROOM else [each for each in power if each in text]
            points = "".join(f'<TSemaphore Type="3" Id="{each}" MeasuredVal="25" Status="0"/>' for each in signals)
            listed = f'<Device Id="{device}" Code="{device}">{points}</Device>'
            return f"{ids}<Values><DeviceList>{listed}</DeviceList></Values>"

        roster = "".join(f'<Device Id="{each}" Code="{each}"/>' for each in (self.ROOM, self.POWER))
        unit = self.unit({401: data, 1501: f"{ids}<DeviceList>{roster}</DeviceList>", 1701: ids})
        naming = *unit.naming, "--dialect", "tower", *self.closed_files()
        return self.judged(*naming, "--session", self.session, "--points", self.listing(rows))

    def test_the_design_s_points_are_asked_for_and_only_those_asked_for_can_be_missing(self):
        rows = ["设备名称,信号ID,信号名称", "机房环境,418101001,室温", "1#开关电源,406111001,", "1#开关电源,406188001,"]
        self.assertEqual(self.visit([*rows, "1#开关电源,406189001,", "空调,415102001,", "机房环境,,烟雾告警"]), "fail")
        self.assertCountEqual(
            self.differences("difference", "device"), [("missing", self.ROOM), ("missing", self.POWER), ("missing", "")]
        )
        self.assertEqual(self.again(rows), "pass")
        self.assertEqual(self.again([*rows, "1#开关电源,406190001,", "机房环境,,某个叫法"]), "skipped")
        self.assertEqual(self.differences("difference"), [("unread",)] * 2)
        self.assertEqual(self.again([*rows, "机房环境,418201001,"]), "warn")
        self.assertEqual(self.differences("difference"), [("untold",)])

    def test_a_device_that_is_refused_hides_no_fault_of_another(self):
        rows = ["DeviceID,ID", f"{self.ROOM},0418101001", f"{self.ROOM},0418002001", f"{self.POWER},0406111001"]
        self.assertEqual(self.visit(rows, power=None), "fail")
        self.assertTrue(self.check["unread"])
        self.assertEqual(self.differences("difference", "device"), [("missing", self.ROOM), ("unread", self.POWER)])


class Unicom(Comparing, SoapTest):
    SERVICE, DOMAIN, ID = "SUService", "chinaunicom.com", "0A0B0C0D0E21"

    def test_state_digits_are_no_difference_and_a_refused_kind_of_point_is_not_missing(self):
        ids = f"<SUId>{self.ID}</SUId><SURId>r</SURId>"

        def values(point):
            return f'{ids}<Values><DeviceList><Device Id="91101" RId="r">{point}</Device></DeviceList></Values>'

        answers = {201: values('<Signal Id="911143000001" Value="21"/>'), 301: values('<Signal Id="911460601001"/>')}
        unit = self.unit(answers | {901: ids + "<Result>1</Result>"})
        signals = "911143000001", "911460601001", "911460500001", "911570100001"
        rows = self.listing(["DeviceID,ID", *(f"91101,{each}" for each in signals)])
        naming = *unit.naming, "--dialect", "unicom", *self.closed_files()
        self.judged(*naming, "--session", self.session, "--points", rows)
        self.assertEqual(self.differences("difference", "signal"), [("missing", signals[2]), ("unread", signals[3])])
