"""A string that fails its discharge is a defect until a later discharge passes."""

import openpyxl
from support.batteries import STRING, device_list, outage, string, time_of
from support.fleet import Fleet
from support.harness import CliTest

DEFECT = f"battery:{STRING}/1"


def collapsing(volts, amperes):
    return string(volts, amperes, odd={9: round(volts / 24 - max(0, 50 - volts) / 6, 3)} if amperes > 0 else None)


class DischargeDefects(CliTest):
    def discharge(self, day, rows, code=0):
        fleet = Fleet(hours=24 * day + 12, units=1, heartbeat=3600, dialects=["cmcc-4.5"])
        (unit,) = fleet.units
        unit.data = None
        for minute, readings in rows.items():
            minute += 1440 * day
            answer = unit.ids + unit.verdict(1) + device_list(readings, time_of(minute))
            unit.call(7200 + 60 * minute, "GET_DATA", 401, unit.ids + "<DeviceList/>", answer)
        session = self.folder / f"day{day}.fsus"
        self.cli("battery", fleet.write(self.folder / "day.pcap"), "--capacity", 500, "--session", session, code=code)
        return session

    def states(self, session, *arguments):
        listed = self.records("defects", session, "--all", *arguments)
        return [(each["id"], each["state"]) for each in listed if each["id"].startswith("battery:")]

    def test_a_weak_cell_is_on_the_page_that_is_signed(self):
        session = self.discharge(0, outage(120, 50, 48, read=collapsing), code=1)
        self.assertEqual(self.states(session), [(DEFECT, "open")])
        self.cli("check", session, "--report", self.folder / "report.xlsx", code=1)
        cover = str(list(openpyxl.load_workbook(self.folder / "report.xlsx").worksheets[0].values))
        for words in "Site not passed", "Discharge test failed", "Cell 9":
            self.assertIn(words, cover)

    def test_only_a_whole_discharge_that_passes_puts_it_right(self):
        failed = self.discharge(0, outage(120, 50, 48, read=collapsing), code=1)
        short = self.discharge(1, outage(30, 40, 49, every=1))
        self.assertEqual(self.states(short, "--from", failed), [(DEFECT, "open")])
        whole = self.discharge(2, outage(540, 50, 43.2, every=15))
        self.assertEqual(self.states(whole, "--from", short), [(DEFECT, "fixed")])

    def test_the_session_keeps_the_capacity_by_which_a_string_failed(self):
        session = self.discharge(0, outage(540, 50, 43.2, every=15))
        self.assertEqual(self.states(session), [])
        self.cli("battery", session, "--capacity", 1000, code=1)
        self.assertEqual(self.states(session), [(DEFECT, "open")])
