"""The intermediate database in SQLite: a vendor's, made here from the specification, and the one that we fill."""

import contextlib
import sqlite3

import openpyxl

from support import centres as c
from support.databases import TABLES, LowerScTest
from support.file_servers import until
from support.harness import USER, of_kind

PLACE = {"SCID": "4401001", "SiteID": c.SITE, "DeviceID": c.DEVICE}
POINT = PLACE | {"SignalID": "006031", "SignalNumber": "0"}


class DatabaseTest(LowerScTest):
    def setUp(self):
        super().setUp()
        self.path = self.folder / "中间库.db"

    def sql(self, statement, *values):
        with contextlib.closing(sqlite3.connect(self.path, timeout=30)) as database, database:
            return database.execute(statement, values).fetchall()

    def audit(self, *arguments, code=1):
        return {each["id"]: each["text"] for each in self.records("sc-db", "audit", self.path, *arguments, code=code)}


class Reading(DatabaseTest):
    """Its names are in lower case, its numbers unpadded, and one column is spelt as in the text."""

    def setUp(self):
        super().setUp()
        for table, columns in TABLES.items():
            names = columns.replace("NMAlarmID", "NMArmID").lower().split()
            typed = (n + " INTEGER PRIMARY KEY" * (n == "id") + " INTEGER" * n.endswith("areaid") for n in names)
            self.sql(f"CREATE TABLE {table.lower()} ({', '.join(typed)})")
        for area, parent, name in ((1, 0, "广东"), (2, 1, "广州"), (3, 0, "广西")):
            self.add("M_Area", SCID="4401001", AreaID=area, LastAreaID=parent, AreaName=name)
        self.add("M_Site", SCID="4401001", SiteID=c.SITE.ljust(20), SiteName="白云山".encode("gbk"), AreaID=2)
        self.add("M_Site", SCID="4401001", SiteID="o'ther", SiteName="=1+1", AreaID=3)
        self.add("M_Room", SCID="4401001", SiteID=c.SITE, RoomID="R1", RoomName="主机房")
        self.add("M_Device", **PLACE, RoomID="R1", DeviceName="开关电源")
        self.add("M_Signal", **POINT, Type=0, SignalName="交流停电", NMArmID="0500")

    def add(self, table, **row):
        self.sql(f"INSERT INTO {table} ({', '.join(row)}) VALUES ({', '.join('?' * len(row))})", *row.values())

    def alarm(self, syn, serial, status, day=24, **more):
        row = POINT | {"SynNo": syn, "SerialNo": serial, "AlarmStatus": status, "AlarmTime": f"2024-12-{day} 10:00:00"}
        self.add("D_ActiveAlarm", **(row | more))

    def column(self, what, column, *arguments):
        return [each[column] for each in self.records("sc-db", what, self.path, *arguments)]

    def test_browsing_from_an_area_down_to_a_signal(self):
        before = self.path.read_bytes()
        self.assertEqual(self.column("areas", "AreaName", "--area", 1), ["广州"])
        self.assertEqual(self.column("sites", "SiteName", "--area", 1), ["白云山"])
        self.assertEqual(self.column("sites", "AreaID", "--site", "o'ther"), [3])
        self.assertEqual(self.column("rooms", "RoomName", "--site", c.SITE), ["主机房"])
        self.assertEqual(self.column("devices", "DeviceID", "--site", c.SITE, "--room", "R1"), [c.DEVICE])
        self.assertEqual(self.column("signals", "NMAlarmID", "--room", "R1", "--signal", "006031.000"), ["0500"])
        self.assertEqual(
            self.column("signals", "SignalID", "--room", "R2") + self.column("signals", "SignalID", "--area", 3), []
        )
        self.assertEqual((self.audit(code=0), self.path.read_bytes()), ({}, before))

    def test_history_is_paged_newest_first_and_named(self):
        for day in range(10, 17):
            self.add("D_SignalH", **POINT, Value=day, UpdateTime=f"2024-12-{day} 08:00:00")
        self.assertEqual(
            [self.column("history", "Value", "--page-size", 3, "--page", n) for n in (1, 3, 4)],
            [[16, 15, 14], [10], []],
        )
        self.assertEqual(self.column("history", "Value", "--from", "2024-12-12", "--to", "2024-12-13"), [13, 12])
        shown = self.cli("sc-db", "history", self.path, "--page-size", 6)
        self.assertIn("--page 2", shown.stderr)
        self.assertRegex(shown.stdout, "开关电源 +交流停电 +16")

    def test_ids_and_times_match_in_whatever_form_they_are_stored(self):
        for site, time in (
            (c.SITE + " ", "2024-12-12T23:59:59.5"),
            (c.SITE.encode(), "2024/12/12 08:00:30"),
            (int(c.SITE), "2024-12-12 08:00:00"),
        ):
            self.add("D_SignalH", **POINT | {"SiteID": site}, Value=1, UpdateTime=time)
        self.assertEqual(
            len(
                self.column(
                    "history", "Id", "--area", 1, "--site", c.SITE, "--from", "2024-12-12 08:00", "--to", "2024-12-12"
                )
            ),
            3,
        )
        self.assertIn(
            "--room does not apply to sites", self.cli("sc-db", "sites", self.path, "--room", "R1", code=2).stderr
        )

    def test_a_site_that_is_not_there_does_not_pass(self):
        self.assertEqual(
            (self.audit("--site", c.SITE, code=0), list(self.audit("--site", "1"))), ({}, ["scdb.no-site"])
        )
        self.sql("DELETE FROM M_Site")
        self.assertIn("scdb.empty", self.audit())

    def test_an_export_keeps_text_as_text(self):
        self.cli("sc-db", "sites", self.path, "--out", self.folder / "sites.xlsx")
        sheet = openpyxl.load_workbook(self.folder / "sites.xlsx").active
        self.assertEqual(
            [(sheet[at].value, sheet[at].data_type) for at in ("B2", "C3")], [(c.SITE, "s"), ("=1+1", "s")]
        )

    def test_an_alarm_is_active_until_its_end_row(self):
        for syn, (serial, status) in enumerate(
            ((1, "0"), (2, 0), (1, "2"), (2, "1"), (3, b"\0"), (4, 0), (4, 3), (1, 0))
        ):
            self.alarm(syn, serial, status)
        active = self.records("sc-db", "active-alarms", self.path)
        self.assertEqual([(each["SerialNo"], each["AlarmStatus"]) for each in active], [(1, 0), (3, 0), (2, 1)])
        self.assertEqual(self.column("active-alarms", "SerialNo", "--page-size", 2, "--page", 2), [2])
        self.assertEqual(self.audit(code=0), {})

    def test_the_audit_finds_each_planted_fault(self):
        for syn, serial, status in ((1, 1, 0), (2, 1, 2), (5, 7, 2), (5, 8, 0), (7, 9, 0)):
            self.alarm(syn, serial, status)
        self.alarm(1, 1, 0, SCID="4401002")
        self.add("D_SignalH", **POINT | {"SignalID": "006999"}, Value=1)
        self.sql("DROP TABLE d_event")
        self.sql("ALTER TABLE m_device DROP COLUMN productor")
        self.sql("ALTER TABLE d_alarmh DROP COLUMN engineeringstatus")
        self.assertEqual(
            self.audit(),
            {
                "scdb.table-missing": "Table D_Event is missing.",
                "scdb.columns-missing": "Table M_Device lacks these columns: Productor.",
                "scdb.no-engineering-status": "Table D_AlarmH has no EngineeringStatus, which came with version 4.0.3.",
                "scdb.synno-gap": "3 numbers are missing from SynNo: 4401001: 3–4, 4401001: 6.",
                "scdb.synno-repeated": "1 rows have no SynNo, or one that an earlier row has: Id 4 (5).",
                "scdb.end-without-start": "1 alarms end without a start: SerialNo 7.",
                "scdb.orphans": (
                    f"1 rows of D_ActiveAlarm refer to something that M_Signal lacks: {c.SITE}/{c.DEVICE}/006031/000."
                ),
                "scdb.history-orphans": (
                    "1 rows of D_SignalH are about something that M_Signal no longer has:"
                    f" {c.SITE}/{c.DEVICE}/006999/000."
                ),
            },
        )
        self.assertIn("D_Event is missing", self.cli("sc-db", "events", self.path, code=2).stderr)

    def test_each_level_of_the_configuration_can_be_an_orphan(self):
        for parent, child in (
            ("M_Device", "M_Signal"),
            ("M_Room", "M_Device"),
            ("M_Site", "M_Room"),
            ("M_Area", "M_Site"),
            ("M_Area", "M_Area"),
        ):
            before = self.path.read_bytes()
            self.sql(f"DELETE FROM {parent}" + " WHERE AreaID = 1" * (child == "M_Area"))
            self.assertIn(f"of {child} refer to something that {parent} lacks", self.audit()["scdb.orphans"])
            self.path.write_bytes(before)

    def test_what_the_upper_sc_deleted_after_two_days_is_no_fault(self):
        for row in ((3, 1, 2, 10), (40, 2, 2, 23), (41, 3, 0, 24)):
            self.alarm(*row)
        self.add("D_AlarmH", **POINT, SerialNo=2, StartTime="2024-12-15 00:00:00")
        self.assertEqual(set(self.audit(code=0)), {"scdb.synno-pruned", "scdb.start-pruned"})

    def test_the_upper_sc_takes_a_points_type_from_it(self):
        self.add("M_Signal", **PLACE, SignalID="X1", SignalNumber="0", Type=4)
        peer = c.MockLower({401: c.values([c.value(1069547520, "X1")])})
        self.addCleanup(peer.close)
        command = ("upper-sc", "--server", f"127.0.0.1:{peer.port}", "--user", USER, "--site", c.SITE, "--mode", "once")
        samples = [of_kind(self.records(*command, *more), "sample")[0] for more in ((), ("--db", self.path))]
        self.assertEqual([each["value"] for each in samples], [1.5, 1069547520])

    def test_what_is_no_database_is_refused_by_its_cause(self):
        (self.folder / "notes.txt").write_text("notes " * 100)
        for address, cause in (
            (self.folder / "absent.db", "no such file"),
            (self.folder / "notes.txt", "not a database"),
            ("oracle://127.0.0.1/x", "odbc:"),
            ("mysql://127.0.0.1", "not a database's address"),
            ("mysql://sc:s3c/ret@127.0.0.1/x", "Leave the password out"),
            ("odbc:Driver=X;PWD=s3c", "Leave the password out"),
        ):
            errors = self.cli("sc-db", "sites", address, code=2).stderr
            self.assertIn(cause, errors)
            self.assertNotIn("s3c", errors)
        self.assertFalse((self.folder / "absent.db").exists())

    def test_the_lower_sc_leaves_a_database_that_it_did_not_make_untouched(self):
        before = self.path.read_bytes()
        self.assertIn("did not make it", self.cli("lower-sc", "--port", 0, "--db", self.path, code=2).stderr)
        self.assertEqual(self.path.read_bytes(), before)


class Filling(DatabaseTest):
    def setUp(self):
        super().setUp()
        self.serve("--db", self.path)
        until(lambda: self.sql("SELECT * FROM D_ActiveAlarm"))

    def hot(self):
        return self.sql("SELECT SerialNo, AlarmStatus, SynNo FROM D_ActiveAlarm WHERE SignalID = '017010' ORDER BY Id")

    def test_the_tables_are_the_specifications(self):
        for table, columns in TABLES.items():
            self.assertCountEqual(
                [each[1].lower() for each in self.sql(f"PRAGMA table_info({table})")], columns.lower().split()
            )
        self.assertEqual(
            self.sql(
                "SELECT Type, Describe, StoragePeriod FROM M_Signal WHERE SignalID IN ('006308', '017010') ORDER BY"
                " SignalID"
            ),
            [(3, "V", 60), (0, "0&正常;1&告警", None)],
        )
        self.assertEqual(self.sql("SELECT ModifyData, ModifyType FROM NodeModify"), [("8,1,,,", 1)])

    def test_synno_runs_on_through_deletions_a_sync_and_a_restart(self):
        self.set_threshold(5)
        until(self.hot)
        self.sql("DELETE FROM D_ActiveAlarm")
        self.assertEqual(self.call().ask(505), c.longs(1))
        self.assertEqual((self.hot(), self.sql("SELECT SynNo FROM D_ActiveAlarm")), ([(2, "0", 4)], [(3,), (4,)]))
        self.lower.stop()
        self.serve("--db", self.path)
        until(lambda: len(self.sql("SELECT * FROM D_ActiveAlarm")) == 5)
        self.assertEqual(
            self.sql("SELECT SerialNo, AlarmStatus, SynNo FROM D_ActiveAlarm WHERE SynNo > 4"),
            [(2, "2", 5), (1, "2", 6), (3, "0", 7)],
        )
        self.assertEqual(
            (self.sql("SELECT count(*) FROM D_AlarmH WHERE StartTime <= EndTime"), self.audit(code=0)), ([(2,)], {})
        )

    def test_a_second_lower_sc_is_refused(self):
        self.assertIn("Another lower SC", self.cli("lower-sc", "--port", 0, "--db", self.path, code=2).stderr)
        self.assertEqual(self.sql("SELECT AlarmStatus FROM D_ActiveAlarm"), [("0",)])

    def test_a_change_at_the_unit_is_announced_at_its_highest_node(self):
        self.sql("DELETE FROM NodeModify")
        self.set_threshold(44.5)
        self.assertEqual(
            until(lambda: self.sql("SELECT ModifyData, ModifyType FROM NodeModify")),
            [(f"0,{c.SIM_SITE},{c.SIM_ROOM},017010,000", 3)],
        )
        self.assertEqual(self.sql("SELECT Threshold FROM M_Signal WHERE SignalID = '017010'"), [(44.5,)])

    def test_node_updates_are_carried_out_and_deleted(self):
        self.sql("DELETE FROM NodeModify")
        volts = c.ids(c.SIM_SITE, c.SIM_POWER, "006308", "0").decode()
        rows = ((volts, 0, 15), (f"5,{c.SIM_SITE},{c.SIM_ROOM},,", 3, 0), ("nonsense", 1, 1), (volts, 9, 1))
        self.sql(
            "INSERT INTO NodeUpdate (UpdateData, UpdateType, UpdateValue) VALUES " + ", ".join(["(?, ?, ?)"] * 4),
            *sum(rows, ()),
        )
        until(lambda: not self.sql("SELECT * FROM NodeUpdate"))
        self.assertEqual(
            self.sql("SELECT ModifyData, ModifyType FROM NodeModify"),
            [(f"3,{c.SIM_SITE},{c.SIM_POWER},006308,000", 3), (rows[1][0], 4)],
        )
        self.assertEqual(len(self.sql("SELECT * FROM D_Event WHERE EventName = 'NodeUpdate'")), 2)
        self.lower.stop()
        self.serve("--db", self.path)
        self.assertEqual(
            self.sql(
                "SELECT StoragePeriod, StaticVal FROM M_Signal WHERE SignalID IN ('006308', '017301') ORDER BY SignalID"
            ),
            [(15, "1"), (60, "0")],
        )

    def test_the_comparison_lists_what_never_arrived(self):
        def compare(*arguments, code):
            records = self.records("sc-db-compare", self.path, *self.unit(), *arguments, code=code)
            found = of_kind(records, "db-difference")
            return of_kind(records, "db-comparison")[0], {
                (d["kind"], d["state"], d["signal"] or d["device"]): d for d in found
            }

        counts, gaps = compare(code=0)
        self.assertEqual(
            (counts["points"], counts["alarms"], gaps), (self.sql("SELECT count(*) FROM M_Signal")[0][0], 1, {})
        )
        ((standing,),) = self.sql("SELECT SignalID FROM D_ActiveAlarm")
        self.sql("UPDATE D_ActiveAlarm SET DeviceID = ?, SignalID = '017010', SignalNumber = '1'", c.SIM_ROOM)
        self.sql("DELETE FROM M_Device WHERE DeviceID = ?", c.SIM_POWER)
        self.sql("UPDATE M_Signal SET SignalID = '017399' WHERE SignalID = '017301'")
        self.sql("UPDATE M_Signal SET Threshold = 30, AlarmLevel = 1 WHERE SignalID = '017010'")
        gaps = compare(code=1)[1]
        self.assertEqual(
            set(gaps),
            {
                ("device", "missing", c.SIM_POWER),
                ("point", "missing", "017301"),
                ("point", "extra", "017399"),
                ("threshold", "differs", "017010"),
                ("level", "differs", "017010"),
                ("alarm", "missing", standing),
                ("alarm", "extra", "017010"),
            },
        )
        self.assertEqual(gaps["threshold", "differs", "017010"]["database"], 30)
        self.assertIn(("site", "missing", ""), compare("--site", "1", code=1)[1])
