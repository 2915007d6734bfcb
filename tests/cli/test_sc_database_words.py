"""The intermediate database's enumerations (5.1.7), and its two tables of nodes."""

import contextlib
import sqlite3

from support.databases import TABLES
from support.harness import CliTest

ROWS = """
INSERT INTO M_Area (AreaID, LastAreaID) VALUES (1, 0), (2, 0);
INSERT INTO M_Site (SiteID, SiteType, NodeFeatures, AreaID) VALUES ('11', 2, 3, 1), ('12', 9, 0, 2);
INSERT INTO M_Room (SiteID, RoomID, RoomType) VALUES ('11', '5', 13);
INSERT INTO M_Device (SiteID, RoomID, DeviceID, DeviceName, LocateNeStatus) VALUES ('11', '5', '22', '开关电源', 3);
INSERT INTO M_Signal (SiteID, DeviceID, SignalID, SignalNumber, SignalName, Type, AlarmLevel)
    VALUES ('11', '22', '006308', '001', '直流电压', 3, 2);
INSERT INTO NodeModify VALUES (1, '8,1,,,', 1, '2026-03-01 08:00:00'), (2, '5,11,22,,', 2, '2026-03-02 08:00:00'),
    (3, '12', 4, '2026/03/03 08:00:00'), (4, '11|22|006308|1', 3, '2026-03-04 08:00:00'), (5, '', 0, NULL);
INSERT INTO NodeUpdate VALUES (1, '3,11,22,006308,001', 1, 0.5, '2026-03-05 08:00:00');
"""


class Words(CliTest):
    def setUp(self):
        super().setUp()
        self.path = self.folder / "sc.db"
        with contextlib.closing(sqlite3.connect(self.path)) as database:
            for table, columns in TABLES.items():
                database.execute(f"CREATE TABLE {table} ({', '.join(columns.split())})")
            database.executescript(ROWS)

    def test_enumerations_have_the_texts_words(self):
        for what, chinese, english in [
            ("sites", ["通信机楼", "LTE"], "Telecom building"),
            ("rooms", ["电池机房"], "Battery room"),
            ("devices", ["退网"], "Retired"),
            ("signals", ["遥测", "二级告警"], "Level 2 alarm"),
            ("node-changes", ["新增（含子节点）", "删除", "区域", "开关电源", "直流电压"], "Node deleted"),
            ("node-updates", ["绝对", "0.5", "直流电压"], "Absolute change"),
        ]:
            shown = self.cli("sc-db", what, self.path, "--lang", "zh").stdout
            self.assertEqual([word for word in chinese if word not in shown], [], shown)
            self.assertIn(english, self.cli("sc-db", what, self.path).stdout)
        sites = self.records("sc-db", "sites", self.path)
        self.assertEqual([(e["SiteType"], e["SiteTypeText"]) for e in sites], [(2, "Telecom building"), (9, "9")])

    def test_a_change_is_listed_under_the_place_that_its_tid_names(self):
        for scope, ids in [
            ([], [5, 4, 3, 2, 1]),
            (["--area", 1], [5, 4, 2, 1]),
            (["--area", 2], [5, 3]),
            (["--site", 12], [5, 3]),
            (["--site", 1], [5]),
            (["--site", 11, "--room", 5], [5, 4, 2]),
            (["--signal", "006308.001"], [5, 4]),
            (["--from", "2026-03-02", "--to", "2026-03-03"], [3, 2]),
            (["--site", 11, "--page-size", 2, "--page", 2], [2]),
        ]:
            self.assertEqual([e["Id"] for e in self.records("sc-db", "node-changes", self.path, *scope)], ids, scope)
