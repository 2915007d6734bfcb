"""`apply` reads the unit's names when a table has some."""

from support.harness import DEVICE, CliTest, of_kind
from support.site import BATTERY, HOT, Site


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
