"""Debian's MariaDB and PostgreSQL on loopback. What we write is read with their own clients."""

import tempfile

from support import centres as c
from support.databases import DB_PASSWORD, TABLES, LowerScTest, MariaDb, PostgreSql
from support.file_servers import until
from support.harness import of_kind
from support.old_mysql import OldMySql
from support.stand_in import stand_in


class AnyServer:
    @classmethod
    def setUpClass(cls):
        cls.server = cls.kind(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.addClassCleanup(cls.server.stop)

    def setUp(self):
        super().setUp()
        self.env["FSUSCOPE_DB_PASSWORD"] = DB_PASSWORD
        self.name = self._testMethodName[:30]
        self.address = f"{self.server.scheme}://sc@127.0.0.1:{self.server.port}/{self.name}"

    def sql(self, statement):
        return self.server.sql(statement, self.name)

    def create(self):
        self.server.sql(f"CREATE DATABASE {self.name}", self.server.first_database)

    def read(self, what, *arguments, code=0):
        return self.records("sc-db", what, self.address, *arguments, code=code)

    def fill_read_and_audit(self):
        self.serve("--db", self.address)
        self.set_threshold(5)
        until(lambda: len(self.read("active-alarms")) == 2)
        self.set_threshold(45)
        setting = c.value(53.25, "006202", site=c.SIM_SITE, device=c.SIM_POWER)
        self.assertEqual(self.call().ask(1001, setting)[73:], c.longs(1))
        self.sql(
            "INSERT INTO NodeUpdate (UpdateData, UpdateType, UpdateValue) VALUES"
            f" ('3,{c.SIM_SITE},{c.SIM_POWER},006308,000', 1, 0.25)"
        )
        until(
            lambda: all(
                (self.sql(f"SELECT count(*) FROM {table}") == [["0"]]) == (table == "NodeUpdate") for table in TABLES
            )
        )
        self.assertEqual(self.sql("SELECT AbsoluteVal FROM M_Signal WHERE SignalID = '006308'"), [["0.25"]])
        self.assertEqual(
            self.sql("SELECT SynNo, SerialNo, AlarmStatus FROM D_ActiveAlarm ORDER BY Id"),
            [["1", "1", "0"], ["2", "2", "0"], ["3", "2", "2"]],
        )
        self.assertEqual(
            self.sql("SELECT SiteName FROM M_Site") + self.sql("SELECT EventName FROM D_Event"), [["青山演示基站"], ["遥调"]]
        )

        self.assertEqual([each["SiteName"] for each in self.read("sites", "--area", 1)], ["青山演示基站"])
        (past,) = self.read("past-alarms", "--site", c.SIM_SITE, "--room", "990000000000101", "--from", "2024-01-01")
        self.assertEqual(
            [[past["AlarmDesc"], past["StartTime"]]], self.sql("SELECT AlarmDesc, StartTime FROM D_AlarmH")
        )
        paged = [
            each["SignalID"]
            for n in (1, 2)
            for each in self.read("signals", "--device", c.SIM_POWER, "--page-size", 4, "--page", n)
        ]
        self.assertEqual(
            [[each] for each in paged],
            self.sql(f"SELECT SignalID FROM M_Signal WHERE DeviceID = '{c.SIM_POWER}' ORDER BY SignalID LIMIT 8"),
        )
        hour = self.read("statistics", "--signal", "006308.0")[0]
        self.assertTrue(
            53 < hour["MinValue"] <= hour["AvgValue"] <= hour["MaxValue"] < 54 and hour["EndTime"].endswith(":00:00"),
            hour,
        )
        self.assertEqual(self.read("audit"), [])
        self.assertEqual(
            of_kind(self.records("sc-db-compare", self.address, *self.unit()), "db-comparison")[0]["differences"], 0
        )

        self.sql("DELETE FROM D_ActiveAlarm WHERE SynNo = 2; DELETE FROM M_Room")
        self.assertEqual(
            [each["id"] for each in self.read("audit", code=1)],
            ["scdb.synno-gap", "scdb.end-without-start", "scdb.orphans"],
        )
        self.assertEqual(self.call().ask(505), c.longs(1))
        self.assertEqual(self.sql("SELECT SynNo, SerialNo, AlarmStatus FROM D_ActiveAlarm"), [["4", "1", "0"]])

    def test_it_makes_fills_reads_and_audits_a_database(self):
        self.fill_read_and_audit()

    def test_a_vendors_database_is_read_and_never_written(self):
        self.create()
        q = self.server.quote
        self.sql(
            f"CREATE TABLE {q}M_SIGNAL{q} ({q}SiteID{q} CHAR(20), deviceid CHAR(26), signalid CHAR(20), signalnumber"
            f" INT, threshold FLOAT4, signalname VARCHAR(40));INSERT INTO {q}M_SIGNAL{q} VALUES ('{c.SITE}',"
            f" '{c.DEVICE}', '006011', 1, 47.3, '{'欠压'.encode('gbk').decode('latin-1')}')"
        )
        (row,) = self.read("signals", "--site", c.SITE, "--signal", "006011.001")
        self.assertEqual(
            [row[key] for key in ("DeviceID", "SignalNumber", "Threshold", "SignalName", "Type")],
            [c.DEVICE, "1", 47.3, "欠压", None],
        )
        self.assertEqual(
            sorted(each["id"] for each in self.read("audit", code=1)),
            ["scdb.columns-missing"] + ["scdb.table-missing"] * 11,
        )
        self.assertIn("did not make it", self.cli("lower-sc", "--port", 0, "--db", self.address, code=2).stderr)
        self.assertRaises(RuntimeError, self.sql, "SELECT * FROM fsuscope_lower_sc")

    def test_a_wrong_password_or_name_is_told(self):
        self.assertIn(self.name, self.cli("sc-db", "sites", self.address, code=3).stderr.split(self.address)[1])
        self.assertRaises(RuntimeError, self.sql, "SELECT 1")
        self.env["FSUSCOPE_DB_PASSWORD"] = "wrong"
        self.assertIn("password", self.cli("sc-db", "sites", self.address, code=3).stderr)

    def test_alarms_wait_out_an_outage(self):
        self.serve("--db", self.address)
        upper = self.call()
        self.server.stop()
        try:
            for threshold in (5, 45):
                self.set_threshold(threshold)
                upper.until(503)
            self.assertEqual(upper.ask(505), c.longs(0))
        finally:
            self.server.start()
        until(lambda: self.sql("SELECT * FROM D_AlarmH"))
        self.assertEqual(
            self.sql("SELECT SynNo, AlarmStatus FROM D_ActiveAlarm ORDER BY Id"), [["1", "0"], ["2", "0"], ["3", "2"]]
        )


class OnMariaDb(AnyServer, LowerScTest):
    kind = MariaDb

    def test_a_float_keeps_its_digits_and_a_latin1_column_its_chinese(self):
        self.create()
        names = [("蓄电池组电压", "utf-8"), ("蓄电池组电压", "gbk"), ("Température", "latin-1")]
        rows = ", ".join(
            f"('{c.SITE}', '00730{n}', 7654321.5, x'{name.encode(encoding).hex()}')"
            for n, (name, encoding) in enumerate(names)
        )
        self.sql(
            "CREATE TABLE M_Signal (SiteID CHAR(20), SignalID CHAR(20), Threshold FLOAT, SignalName CHAR(40))"
            f" CHARSET latin1; INSERT INTO M_Signal VALUES {rows}"
        )
        for scope in [], ["--site", c.SITE]:
            self.assertEqual(
                [(row["SignalName"], row["Threshold"]) for row in self.read("signals", *scope)],
                [(name, 7654321.5) for name, _ in names],
            )

    def test_version_5_5_is_read_and_sent_nothing_that_writes(self):
        self.create()
        self.sql(f"CREATE TABLE M_Site (SiteID CHAR(20), SiteType INT); INSERT INTO M_Site VALUES ('{c.SITE}', 4)")
        old = self.enterContext(OldMySql(self.server.port))
        self.address = self.address.replace(f":{self.server.port}/", f":{old.port}/")
        self.assertEqual([row["SiteTypeText"] for row in self.read("sites", "--site", c.SITE)], ["Base station"])
        self.read("audit", code=1)
        self.assertIn("SET SESSION TRANSACTION READ ONLY", old.statements)
        self.assertEqual({each.split()[0].upper() for each in old.statements}, {"SET", "SELECT"})

        old.error = 1227  # Any other refusal is not passed over.
        self.assertIn("refused here", self.cli("sc-db", "sites", self.address, code=3).stderr)

    def test_the_client_library_is_told_not_to_demand_tls(self):
        self.create()
        self.sql("CREATE TABLE M_Area (AreaID INT); INSERT INTO M_Area VALUES (7)")
        self.env["LD_PRELOAD"] = stand_in(self.folder)
        self.assertEqual([row["AreaID"] for row in self.read("areas")], [7])

    def test_times_are_read_as_stored(self):
        self.create()
        self.sql(
            "SET sql_mode = ''; CREATE TABLE D_AlarmH (SiteID CHAR(20), StartTime DATETIME(3), EndTime DATETIME);"
            f"INSERT INTO D_AlarmH VALUES ('{c.SITE}', '2026-03-08 02:30:00.250', '0000-00-00 00:00:00')"
        )
        self.env["TZ"] = "EST5EDT,M3.2.0,M11.1.0"  # Where that hour was skipped.
        for scope in [], ["--site", c.SITE]:
            (row,) = self.read("past-alarms", *scope)
            self.assertEqual((row["StartTime"], row["EndTime"]), ("2026-03-08 02:30:00", None))


class OnPostgreSql(AnyServer, LowerScTest):
    kind = PostgreSql

    def test_a_time_with_a_zone_is_the_servers_wall_clock_wherever_it_is_read(self):
        self.create()
        self.sql(f"ALTER DATABASE {self.name} SET timezone = 'Asia/Shanghai'")
        self.sql(
            "CREATE TABLE d_alarmh (siteid CHAR(20), starttime TIMESTAMPTZ, endtime TIMESTAMP);"
            f"INSERT INTO d_alarmh VALUES ('{c.SITE}', '2026-03-08 02:30:00+08', '2026-03-08 02:45:00')"
        )
        for self.env["TZ"] in "UTC", "EST5EDT,M3.2.0,M11.1.0":
            (row,) = self.read("past-alarms", "--site", c.SITE)
            self.assertEqual((row["StartTime"], row["EndTime"]), ("2026-03-08 02:30:00", "2026-03-08 02:45:00"))

    def test_odbc(self):
        self.create()
        self.address = (
            f"odbc:sc@Driver=PostgreSQL Unicode;Server=127.0.0.1;Port={self.server.port};Database={self.name}"
        )
        self.fill_read_and_audit()
