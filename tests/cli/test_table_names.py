"""`apply` reads the unit's names when a table has some."""

from support.harness import DEVICE, UNIT, CliTest, of_kind
from support.site import BATTERY, COLD, HOT, Site


class Names(CliTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.unit = self.mock(self.site.answers())
        self.file = self.folder / "t.csv"

    def plan(self, table):
        self.file.write_text(table)
        changes = of_kind(self.records("apply", self.file, *self.naming(self.unit)), "change")
        return [(each["device"], each["new"]) for each in changes]

    def refusal(self, table, code=2):
        self.file.write_text(table)
        errors = self.cli("apply", self.file, *self.naming(self.unit), "--write", code=code).stderr
        self.assertEqual(self.unit.writes(), [])
        return errors

    def test_a_name_finds_its_device_and_must_agree_with_an_id(self):
        self.assertEqual(self.plan(f"设备名称,监控点ID,告警设定值\n设备17,{HOT},37"), [(DEVICE, 37)])
        self.assertIn(BATTERY, self.refusal(f"DeviceID,Device,ID,Threshold\n{DEVICE},设备07,{HOT},37"))

    def test_a_unit_that_keeps_its_names_to_itself_takes_only_ids(self):
        self.site.refused = {"GET_DEV_CONF"}
        self.assertEqual(self.plan(f"DeviceID,Device,ID,Threshold\n{DEVICE},机房,{HOT},37"), [(DEVICE, 37)])
        self.assertIn("busy", self.refusal(f"Device,ID,Threshold\n机房,{HOT},37", code=1))

    def test_a_row_about_another_site_room_or_unit_sets_nothing(self):
        for heading, own in ("站点名称", "<b>山顶站"), ("机房名称", "机房"), ("SiteID", "001"), ("FSUID", UNIT):
            self.file.write_text(f"{heading},监控点ID,门限值\n{own},{HOT},37\n99,{COLD},2")
            changes = of_kind(self.records("apply", self.file, *self.naming(self.unit)), "change")
            states = [(each["signal"], each["state"]) for each in changes]
            self.assertEqual(states, [(HOT, "planned"), (COLD, "skipped")], heading)

    def test_beside_a_device_id_a_site_counts_where_the_table_has_several(self):
        table = f"站点名称,设备ID,监控点ID,门限值\n山顶基站,{DEVICE},{HOT},37"
        self.assertEqual(self.plan(table), [(DEVICE, 37)])
        self.assertEqual(self.plan(table + f"\n<b>山顶站,{DEVICE},{HOT},38")[0], (DEVICE, 38))

    def test_a_level_does_not_go_without_a_threshold_that_is_in_words(self):
        for condition in "高于38℃", "温度大于38度", "above 38":
            self.assertIn("C1", self.refusal(f"DeviceID,ID,告警条件,告警级别\n{DEVICE},{HOT},{condition},1"))
