"""Only what was reviewed is changed, and a state claims only what was seen."""

import re
import struct

from support.frames import MONITOR, ydt
from support.harness import DEVICE, CliTest, ack, of_kind
from support.links import LinkTest
from support.unsteady import TIMEOUT, Address, Door, Fate, Ftp, Mobile, Monitor, Tower, Unicom


def states_in(records):
    return [each["state"] for each in of_kind(records, "change")]


def notes_in(records):
    return [note["id"] for each in of_kind(records, "change") for note in each["notes"]]


class OutcomeTest(CliTest):
    def served(self, server):
        self.addCleanup(server.close)
        return server

    def table(self, text):
        (self.folder / "table.csv").write_text(text)
        return self.folder / "table.csv"


class ShortOfASignal(Mobile):
    short_reads = 0

    def device(self):
        whole = super().device()
        self.short_reads -= 1
        return whole if self.short_reads < 0 else re.sub('<Signal ID="017302".*?</Signal>', "", whole)


class Units(OutcomeTest):
    def test_a_short_read_is_tried_again_and_never_kept_as_the_snapshot(self):
        for short_reads, planned in (1, ["DeviceName"]), (99, []):
            address = self.served(Address(ShortOfASignal()))
            address.ours.short_reads, session = short_reads, self.folder / f"{short_reads}.fsus"
            records = self.records("set-heartbeat", 90, *address.naming, "--write", "--session", session)
            self.assertEqual("write.snapshot-lacks" in [each.get("id") for each in records], not planned)
            address.ours.short_reads = 0
            address.ours.state["device",]["DeviceName"] = "Renamed"
            restore = of_kind(self.records("restore", session, *address.naming), "change")
            self.assertEqual([each["field"] for each in restore], planned)

    def test_a_snapshot_that_has_fewer_signals_than_the_plan_saw_is_read_again(self):
        class ShortOnce(ShortOfASignal):
            reads = 0

            def answer(self, name, body):
                self.reads += name == "GET_DEV_CONF"
                self.short_reads = int(self.reads == 3)
                return super().answer(name, body).replace('Count="2"', "")

        address = self.served(Address(ShortOnce()))
        table = self.table(f"DeviceID,Model\n{DEVICE},B")
        self.cli("apply", table, *address.naming, "--write", "--confirm-risky", "--session", self.session)
        restore = of_kind(self.records("restore", self.session, *address.naming), "change")
        self.assertEqual([each["field"] for each in restore], ["Model"])

    def test_a_device_with_no_count_that_lacks_a_reported_signal_takes_the_second_confirmation(self):
        class Uncounted(Mobile):
            def device(self):
                return re.sub('Count="2"|<Signal ID="017301".*?</Signal>', "", super().device())

        address = self.served(Address(Uncounted()))
        records = self.records("apply", self.table(f"DeviceID,Model\n{DEVICE},B"), *address.naming, "--write", code=1)
        self.assertEqual((notes_in(records), address.ours.writes), (["change.may-drop-signals"], []))

    def test_a_raw_request_whose_name_and_code_disagree_shows_both(self):
        address = self.served(Address(Tower()))
        request = self.table("<Request><PK_Type><Name>SET_FSUREBOOT</Name><Code>1701</Code></PK_Type><Info/></Request>")
        records = self.records("raw", request, *address.naming, "--write", code=1)
        self.assertEqual(of_kind(records, "change")[0]["new"], "SET_FSUREBOOT / GET_FSUINFO")
        self.assertEqual(address.ours.writes, [])

    def test_a_session_that_only_read_a_short_device_removes_nothing(self):
        address = self.served(Address(ShortOfASignal()))
        address.ours.short_reads = 99
        self.cli("get", "devices", *address.naming, "--session", self.session)
        address.ours.short_reads = 0
        self.assertEqual(states_in(self.records("restore", self.session, *address.naming, "--write")), [])

    def test_a_removal_takes_the_second_confirmation_and_a_short_read_back_does_not_verify_it(self):
        address = self.served(Address(ShortOfASignal()))
        remove = ["apply", self.table(f"DeviceID,ID,SignalName,Type,Action\n{DEVICE},017302,,,remove"), "--write"]
        self.assertIn("change.removes", notes_in(self.records(*remove, *address.naming, code=1)))
        self.assertEqual(address.ours.writes, [])
        address.ours.write = lambda name, info: setattr(address.ours, "short_reads", 99)
        self.assertEqual(states_in(self.records(*remove, *address.naming, "--confirm-risky", code=3)), ["unknown"])

    def test_a_unit_that_drops_a_vendors_field_is_not_verified(self):
        address = self.served(Address(Mobile()))
        keep = address.ours.write
        address.ours.write = lambda name, info: (info.find("Values/Device").attrib.pop("Slot"), keep(name, info))
        records = self.records("apply", self.table(f"DeviceID,Model\n{DEVICE},B"), *address.naming, "--write", code=1)
        self.assertEqual((states_in(records), notes_in(records)), (["mismatch"], ["change.part-lost"]))

    def test_the_set_value_that_goes_with_a_limit_is_shown_and_read_back(self):
        address = self.served(Address(Unicom()))
        address.ours.cuts_set_value = True
        apply = ["apply", self.table("ID,HLimit\n602620100001,28"), *address.naming]
        self.assertIn("set value, 24.5,", self.cli(*apply).stdout)
        self.assertEqual(states_in(self.records(*apply, "--write")), ["verified"])
        self.assertEqual(address.ours.state["limit", "602620100001"]["SetValue"], "24.5")

        address.ours.state["limit", "602620100001"].update(SetValue="25", HLimit="30")
        keep = address.ours.write
        address.ours.write = lambda name, info: (info.find(".//Signal").set("SetValue", "24"), keep(name, info))
        self.assertIn("set value, 25, is sent with it", self.cli(*apply).stdout)
        records = self.records(*apply, "--write", code=1)
        self.assertEqual(states_in(records), ["mismatch"])
        self.assertIn('SetValue now reads "24"', of_kind(records, "change")[0]["notes"][-1]["text"])

    def test_a_profile_can_leave_the_set_value_out(self):
        address = self.served(Address(Unicom()))
        address.ours.state["limit", "602620100001"]["SetValue"] = "25"
        table = self.table("ID,HLimit\n602620100001,28")
        records = self.records("apply", table, *address.naming, "--omit-set-value", "--write")
        self.assertEqual((states_in(records), notes_in(records)), (["verified"], []))
        self.assertNotIn("SetValue", address.ours.sent)

    def test_a_set_value_that_moves_a_limit_is_not_verified(self):
        address = self.served(Address(Unicom()))
        keep = address.ours.write
        address.ours.write = lambda name, info: (info.find(".//Signal").set("LLimit", "0"), keep(name, info))
        records = self.records("set-point", "60201", "602620100001", 25, *address.naming, "--write", code=1)
        self.assertEqual((states_in(records), notes_in(records)), (["mismatch"], ["change.side-effect"]))

    def test_an_interval_must_fit_a_short(self):
        address = self.served(Address(Mobile()))
        self.assertIn("32767", self.cli("set-heartbeat", 32768, *address.naming, "--write", code=2).stderr)
        self.cli("set-heartbeat", 32767, *address.naming, "--write")

    def test_the_answer_about_another_point_is_not_this_controls(self):
        other = f'<DeviceList><Device ID="{DEVICE}"><SuccessList><TSignalMeasurementId ID="015102" SignalNumber="0"/>'
        answer = ack("SET_POINT", other + "</SuccessList></Device></DeviceList>")
        unit = self.mock({"SET_POINT": answer, "GET_FSUINFO": ack("GET_FSUINFO")})
        records = self.records("set-point", DEVICE, "015101", 1, *self.naming(unit), "--write", code=3)
        self.assertEqual(notes_in(records), ["change.other-point"])

    def test_one_lost_reply_is_no_restart(self):
        steady = self.served(Address(Mobile()))
        self.cli("reboot", "--wait", 0, *steady.naming, "--write")
        address = self.served(Address(Mobile(), Fate(script={len(steady.names): "reply lost"})))
        records = self.records("reboot", "--wait", 1, *address.naming, "--write")
        self.assertEqual((states_in(records), notes_in(records)), (["accepted"], ["change.never-left"]))


class Files(OutcomeTest):
    def setUp(self):
        super().setUp()
        self.env["FSUSCOPE_FILES_PASSWORD"] = "word"
        (self.folder / "unit/upgrade").mkdir(parents=True)
        self.local = self.folder / "2.bin"
        self.local.write_text("firmware")
        self.remote = self.folder / "unit/upgrade/2.bin"

    def server(self, **fates):
        return self.served(Ftp(self.folder / "unit", fates.get)).url

    def test_a_corrupted_copy_never_gets_its_name(self):
        self.remote.write_text("old")
        url = self.server(STOR="corrupted")
        records = self.records("files", "put", url + "/upgrade/", self.local, "--write", code=1)
        self.assertEqual((states_in(records), self.remote.read_text()), (["mismatch"], "old"))

    def test_a_copy_that_cannot_be_read_back_is_only_accepted_and_is_no_upgrade(self):
        url, address = self.server(RETR="denied"), self.served(Address(Mobile()))
        self.cli("upgrade", self.local, *address.naming, "--files", url, "--write", code=1)
        self.assertFalse(self.remote.exists())
        records = self.records("files", "put", url + "/upgrade/", self.local, "--write")
        self.assertEqual((states_in(records), self.remote.read_text()), (["accepted"], "firmware"))

    def test_an_upgrade_is_done_only_when_another_version_returns(self):
        for after, state, code in ("2", "verified", 0), ("1", "mismatch", 1), ("", "unknown", 3):

            def status(_):
                since = unit.names()[unit.names().index("SET_FSUREBOOT") :] if unit.writes() else []
                return None if len(since) in (2, 3) else ack("GET_FSUINFO")

            def version(_):
                return ack("GET_LOGININFO", f"<FSUVER>{after if unit.writes() else 1}</FSUVER>")

            unit = self.mock(
                {
                    "GET_FSUINFO": status,
                    "SET_FSUREBOOT": ack("SET_FSUREBOOT"),
                    "GET_LOGININFO": version,
                }
            )
            upgrade = ["upgrade", self.local, *self.naming(unit), "--files", self.server(), "--write", "--reboot"]
            self.assertEqual(of_kind(self.records(*upgrade, code=code), "upgrade")[0]["state"], state)


class Doors(OutcomeTest, LinkTest):
    def test_users_are_right_and_their_pins_masked_whichever_reply_comes_again(self):
        for place in range(4):
            door = self.served(Door(Fate(script={place: "repeated", place + 1: "late"}), users=4))
            session = self.folder / f"{place}.fsus"
            users = of_kind(self.records("door", "users", *door.naming, "--session", session), "door-user")
            self.assertEqual([(each["position"], int(each["card"])) for each in users], [(n, n) for n in range(4)])
            self.assertNotIn(b"8642".hex(), str(self.records("export", session, "messages")))

    def test_a_repeated_permission_is_not_the_answer_to_the_opening(self):
        self.env["FSUSCOPE_DOOR_PASSWORD"] = "1122334455"
        for answer, state, code in (ydt(0) + ydt(7), "refused", 1), (ydt(0) * 2, "unknown", 3), (ydt(0), "accepted", 0):
            _, link = self.controller({"F0E0": 0, "F1ED": lambda _: answer})
            records = self.records("door", "open", *link, "--write", "--timeout", TIMEOUT, code=code)
            self.assertEqual(states_in(records), ["accepted", state])

    def test_the_core_says_which_frames_take_the_second_confirmation(self):
        wipe = ydt(0x49, "F1E4020000000000")
        for words in (
            ["frame", "49", "F1E4020000000000"],
            ["frame", "49", "F1F00000000000"],
            ["frame", "45", "2F01", "--class", "41"],
            ["raw", (ydt(0x4A, "F2E700") + wipe).hex()],
        ):
            controller, link = self.controller({"": 0})
            self.assertEqual(notes_in(self.records("door", *words, *link, "--write", code=1)), ["door.harmful-bytes"])
            self.assertEqual(controller.wires, [])
        self.cli("door", "raw", wipe.hex(), *self.controller({"": 0})[1], "--write", "--confirm-risky")


class LineMonitors(OutcomeTest):
    def send(self, *words, **habits):
        master = self.start(
            *("line-master", "--port", 0, "--bind", "127.0.0.1", "--device", MONITOR.decode()),
            *("--timeout", 2 * TIMEOUT, "--write", "--send", *words),
        )
        self.device = self.served(Monitor(master.wait_for("listening")["port"], **habits))
        master.process.wait(60)
        self.code, self.stderr = master.stop(), master.stderr
        return [(each["signal"], each["old"], each["new"], each["state"]) for each in of_kind(master.records, "change")]

    def test_a_repeated_set_reply_is_not_the_read_back(self):
        period = ["SamplingPeriod", "Request_Type=6", "Main_Time=30"]
        for number in lambda asked: asked, lambda asked: 0, lambda asked: 3:
            for flag in lambda asked: asked, lambda asked: 0:
                fate = Fate(script={1: "repeated", 2: "request lost"})
                changes = self.send(*period, fate=fate, number=number, flag=flag, keeps=False)
                self.assertEqual((changes, self.code), ([("Main_Time", "10", "30", "unknown")], 3))

    def test_a_model_parameter_goes_by_its_name_and_keeps_its_type(self):
        for words in ["span=350"], ["Config_Total=1", "Config_Name1=span", "Config_Data1=350"], ["Config_Data2=350"]:
            self.assertEqual(self.send("ModelParameters", *words), [("span", "300", "350", "verified")])
            self.assertEqual(self.device.state[0xA7], b"\2" + struct.pack("<6sBI6sBf", b"count", 0, 4, b"span", 2, 350))

    def test_a_parameter_that_is_unknown_does_not_fit_or_is_removed_is_not_sent_unasked(self):
        for word, code, cause in ("sag=3", 2, "count, span"), ("count=1.5", 2, "whole"), ("count=NULL", 1, "--confirm"):
            self.send("ModelParameters", word)
            self.assertEqual((self.code, self.device.writes, cause in self.stderr), (code, [], True), self.stderr)
