"""A comparison never says that nothing differs of what it could not read."""

import time

from support import unsteady
from support.harness import ack, of_kind, values
from support.site import BATTERY, Site, SiteTest, wall


class Unread(SiteTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.before = self.saved(self.site.capture(), "before.pcap")

    def both_ways(self):
        return [self.saved(self.site.capture(), "now.pcap")], self.naming(self.mock(self.site.answers()))

    def assert_incomplete(self, kind, *now):
        run = self.cli("compare", self.before, *now, "--json", code=1)
        self.assertNotIn("Nothing differs", run.stderr)
        self.assertIn("failed or came back short: " + kind, run.stderr)
        self.assertIn('"not-compared"', run.stdout)
        self.assertNotIn('"delta"', run.stdout)

    def test_a_site_that_is_the_same(self):
        for now in self.both_ways():
            self.assertEqual(self.cli("compare", self.before, *now).stderr.splitlines()[-1], "Nothing differs.")

    def test_thresholds_that_are_all_gone(self):
        had, self.site.thresholds = sorted(self.site.thresholds), {}
        for now in self.both_ways():
            deltas = of_kind(self.records("compare", self.before, *now, code=1), "delta")
            self.assertEqual([d["signal"] for d in deltas if d["kind"] == "threshold" and d["now"] is None], had)

    def test_a_read_that_is_refused_removes_nothing_and_passes_nothing(self):
        kinds = {"GET_THRESHOLD": "Threshold", "GET_STORAGERULE": "Storage rule", "GET_DEV_CONF": "Device"}
        for name, kind in kinds.items():
            self.site.refused = {name}
            for now in self.both_ways():
                with self.subTest(name=name, now=now[0]):
                    self.assert_incomplete(kind, *now)

    def test_a_read_that_was_never_answered(self):
        self.site.lost = {"GET_THRESHOLD"}
        self.assert_incomplete("Threshold", self.both_ways()[0][0])

    def test_a_device_that_comes_short_of_its_count(self):
        whole = self.site.configuration()
        first = whole.index("<Signal ", whole.index(BATTERY))
        self.site.configuration = lambda: whole[:first] + whole[whole.index("/>", first) + 2 :]
        for now in self.both_ways():
            self.assert_incomplete(f"Point ({BATTERY})", *now)

    def test_what_neither_side_could_read(self):
        self.site.refused = {"GET_THRESHOLD"}
        (now,), _ = self.both_ways()
        self.assertIn("incomplete", self.cli("compare", now, now).stderr)

    def test_a_session_goes_by_its_last_read(self):
        unit = self.mock(self.site.answers())
        read = ["get", "thresholds", *self.naming(unit), "--session", self.session]
        self.cli(*read)
        self.before = self.folder / "first.fsus"
        self.cli(*read[:-1], self.before)
        self.assertIn("Nothing differs in what was compared", self.cli("compare", self.before, self.session).stderr)
        self.site.refused = {"GET_THRESHOLD"}
        self.cli(*read, code=1)
        self.assert_incomplete("Threshold", self.session)

    def test_every_dialect_misses_its_thresholds_and_sees_a_makers_own_field(self):
        for kind in unsteady.Mobile, unsteady.Unicom, unsteady.Tower:
            with self.subTest(kind.dialect):
                unit, before = kind(), self.folder / f"{kind.dialect}.fsus"
                address = unsteady.Address(unit)
                self.addCleanup(address.close)
                limits = [at for at in unit.state if at[0] == "limit"]
                unit.state[limits[0]]["Delay"] = "3"
                self.cli("get", "thresholds", *address.naming, "--session", before)
                self.assertIn("Nothing differs", self.cli("compare", before, *address.naming).stderr)
                unit.state[limits[0]]["Delay"] = "9"
                (delta,) = of_kind(self.records("compare", before, *address.naming, code=1), "delta")
                self.assertEqual((delta["field"], delta["before"], delta["now"]), ("Delay", "3", "9"))
                unit.state = {at: item for at, item in unit.state.items() if at not in limits}
                deltas = of_kind(self.records("compare", before, *address.naming, code=1), "delta")
                self.assertEqual([(d["signal"], d["now"]) for d in deltas], [(at[1], None) for at in limits])


class ReferenceTime(SiteTest):
    def unit(self, reference):
        self.interval = "30"

        def rules(_):
            rule = f'AbsoluteVal="1" StorageInterval="{self.interval}" StorageRefTime="{reference()}"'
            return ack("GET_STORAGERULE", values(f'<TStorageRule Type="3" ID="017301" SignalNumber="000" {rule}/>'))

        def keep(info):
            (rule,) = info.iter("TStorageRule")
            self.interval, self.sent = rule.get("StorageInterval"), rule.attrib
            return ack("SET_STORAGERULE")

        unit = self.mock(Site().answers() | {"GET_STORAGERULE": rules, "SET_STORAGERULE": keep})
        self.session = self.folder / f"{unit.port}.fsus"
        self.cli("get", "storage-rules", *self.naming(unit), "--session", self.session)
        return unit

    def test_the_present_is_no_difference_no_change_and_no_side_effect(self):
        for ahead in 0, -8 * 3600, 4321:
            with self.subTest(ahead=ahead):
                seconds = iter([0, 1, 2, 3] * 50)  # No two readings in a row are the same.
                unit = self.unit(lambda: wall(time.time() + ahead + next(seconds)))
                self.assertEqual(of_kind(self.records("compare", self.session, *self.naming(unit)), "delta"), [])
                self.interval = "5"
                done = of_kind(self.records("restore", self.session, *self.naming(unit), "--write"), "change")
                self.assertEqual([(c["old"], c["new"], c["state"]) for c in done], [(5, 30, "verified")])
                self.assertNotIn("Time", self.sent)

    def test_one_that_was_set_is_a_difference(self):
        given = ["2021-05-06 07:00:00"]
        unit = self.unit(lambda: given[0])
        for given[0] in "2021-05-06 08:00:00", wall(time.time()):
            (delta,) = of_kind(self.records("compare", self.session, *self.naming(unit), code=1), "delta")
            self.assertEqual((delta["field"], delta["now"]), ("StorageRefTime", given[0]))
