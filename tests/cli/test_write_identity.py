"""A write goes to the device that was named, and to no other."""

import socket

from support.file_servers import until
from support.frames import tunnel, ydt
from support.harness import DEVICE, UNIT, CliTest, login, of_kind, request, send
from support.links import LinkTest
from support.unsteady import STRANGER, Address, Fate, Ftp, Mobile, Tower, Unicom

COMMANDS = {
    Mobile: (["reboot", "--wait", 0], ["sync-time"], ["set-heartbeat", 90], ["set-point", DEVICE, "015101", 1]),
    Unicom: (["reboot", "--wait", 0], ["sync-time"], ["set-ip", "192.0.2.4"], ["set-point", "60201", "602570100001"]),
    Tower: (["reboot", "--wait", 0], ["sync-time"], ["set-point", Tower.device_id, "0418201001", 1]),
}


def ids_in(records):
    return [each["id"] for each in of_kind(records, "finding")]


class Units(CliTest):
    def address(self, unit, **script):
        address = Address(unit, Fate(**script))
        self.addCleanup(address.close)
        return address

    def test_another_id_refuses_every_write_whatever_is_confirmed(self):
        for kind, commands in COMMANDS.items():
            address = self.address(kind(STRANGER))
            for command in commands:
                records = self.records(*command, *address.naming, "--write", "--confirm-risky", code=1)
                self.assertIn("reply.other-unit", ids_in(records))
            self.assertEqual(address.ours.writes, [])

    def test_the_status_is_the_last_thing_read_and_a_swap_at_any_earlier_point_is_seen(self):
        steady = self.address(Mobile())
        self.cli("set-heartbeat", 90, *steady.naming, "--write")
        self.assertEqual(steady.names[-2:], ["GET_FSUINFO", "UPDATE_FSUINFO_INTERVAL"])
        for place in range(len(steady.names) - 1):
            address = self.address(Mobile(), script={place: "swapped"})
            self.cli("set-heartbeat", 90, *address.naming, "--write", "--confirm-risky", code=1)
            self.assertEqual(address.ours.writes + address.stranger.writes, [], place)

    def test_a_unit_that_never_names_itself_takes_the_second_confirmation(self):
        for kind, commands in COMMANDS.items():
            address = self.address(kind())
            address.ours.nameless = lambda name: True
            self.assertIn("change.unidentified", ids_in(self.records(*commands[0], *address.naming, "--write", code=1)))
            self.assertEqual(address.ours.writes, [])
            self.cli(*commands[0], *address.naming, "--write", "--confirm-risky")
            self.assertEqual(len(address.ours.writes), 1)

    def test_where_only_its_data_names_it_that_is_read(self):
        for unit, code, writes in (UNIT, 0, 1), (STRANGER, 1, 0):
            address = self.address(Mobile(unit))
            address.ours.nameless = lambda name: name != "GET_DATA"
            self.cli("set-heartbeat", 90, *address.naming, "--write", *["--confirm-risky"] * code, code=code)
            self.assertEqual(len(address.ours.writes), writes)

    def test_a_unit_that_stops_naming_itself_after_the_review_gets_nothing(self):
        address = self.address(Mobile())
        address.ours.nameless = lambda name: len(address.names) > 1
        records = self.records("set-heartbeat", 90, *address.naming, "--write", "--confirm-risky", code=1)
        self.assertEqual(("write.unidentified" in ids_in(records), address.ours.writes), (True, []))

    def test_a_login_from_its_address_names_a_unit_whose_replies_do_not(self):
        for source, writes in ("127.0.0.1", 2), ("127.0.0.2", 0):
            address = self.address(Mobile())
            address.ours.nameless = lambda name: True
            self.session = str(self.folder / f"{source}.fsus")
            sc = self.listen("--fsu", address.naming[1], "--sync", "--write")
            send(sc.port, request(login()), source)
            until(lambda: len(address.ours.writes) == 2) if writes else sc.wait_for("finding", id="write.unidentified")
            sc.stop()
            self.assertEqual(len(address.ours.writes), writes)

    def test_firmware_goes_only_to_the_unit_named(self):
        self.env["FSUSCOPE_FILES_PASSWORD"] = "word"
        (self.folder / "unit/upgrade").mkdir(parents=True)
        (firmware := self.folder / "2.bin").write_bytes(b"firmware")
        files = Ftp(self.folder / "unit", lambda command: None)
        self.addCleanup(files.close)
        nameless = Mobile()
        nameless.nameless = lambda name: True
        for unit, more, code in (Mobile(STRANGER), ["--confirm-risky"], 1), (nameless, [], 1), (Mobile(), [], 0):
            self.cli("upgrade", firmware, *self.address(unit).naming, "--files", files.url, "--write", *more, code=code)
            self.assertEqual([each.name for each in (self.folder / "unit/upgrade").iterdir()], ["2.bin"] * (code == 0))

    def test_the_write_checks_leave_an_unidentified_unit_alone(self):
        address = self.address(Mobile())
        address.ours.nameless = lambda name: True
        files = Ftp(self.folder, lambda command: None)
        self.addCleanup(files.close)
        running = self.start("check", *address.naming, "--files", files.url, "--write")
        check = running.wait_for("check", id="write-threshold")
        self.assertEqual((check["verdict"], address.ours.writes), ("skipped", []))
        self.assertIn("identity is not confirmed", str(check))


def frame_from(kind, port, flag=0, data=b""):
    """With another P_subDevType, which the check byte covers."""
    wire = bytearray(tunnel(flag, data, port=port))
    wire[29], wire[-2] = kind, wire[-2] ^ 1 ^ kind
    return bytes(wire)


class Doors(LinkTest):
    def fsu_calling(self, *arguments):
        door = self.start("door", *arguments, "--listen", 0, "--bind", "127.0.0.1", "--timeout", 0.5)
        return door, self.enterContext(socket.create_connection(("127.0.0.1", door.wait_for("listening")["port"]), 30))

    def test_another_devices_frame_does_not_choose_the_port(self):
        door, fsu = self.fsu_calling("open", "--write")
        fsu.sendall(tunnel(0, ydt(0, "00", kind=0x41, version=0x21), port=5) + tunnel(0xED, port=3))
        self.assertEqual(fsu.recv(200), tunnel(0xEE, ydt(0x49, "F1ED01"), port=3))
        fsu.sendall(tunnel(0, ydt(0), port=3))
        self.assertEqual(door.wait_for("change", signal="P3")["state"], "accepted")

    def test_heartbeats_for_two_ports_open_neither_door(self):
        door, fsu = self.fsu_calling("open", "--write")
        fsu.sendall(tunnel(0xED, port=1) + tunnel(0xED, port=2))
        self.assertEqual(fsu.recv(200), b"")
        self.assertEqual(door.process.wait(30), 1)

    def test_a_reply_from_another_port_answers_nothing(self):
        for port in 0, 3:
            door, fsu = self.fsu_calling("open", "--write", "--sub-address", port)
            fsu.sendall(tunnel(0xED, port=4))
            self.assertEqual(fsu.recv(200)[30], port)
            fsu.sendall(tunnel(0, ydt(0), port=4) + tunnel(0, ydt(7), port=port))
            self.assertEqual(door.wait_for("change")["state"], "refused")

    def test_the_type_of_port_is_the_fsus_own_or_the_users(self):
        for more, kind in ([], 3), (["--sub-type", "usb", "--sub-address", 0], 2):
            _, fsu = self.fsu_calling("status", *more)
            fsu.sendall(frame_from(3, 0, 0xED))
            self.assertEqual(fsu.recv(200), frame_from(kind, 0, 0xEE, ydt(0x4A, "F2E700")))

    def test_one_address_on_two_ports_is_two_devices_however_their_frames_interleave(self):
        ask = {port: tunnel(0xEE, ydt(0x41, kind=0x41, version=0x21), port=port) for port in (3, 4)}
        volts = {3: "00004042", 4: "0000C041"}
        answer = {port: tunnel(0, ydt(0, f"00{volts[port]}00", kind=0x41, version=0x21), port=port) for port in (3, 4)}
        (file := self.folder / "two.bin").write_bytes(ask[3] + ask[4] + answer[4] + answer[3] + ask[3] + answer[4])
        samples = of_kind(self.records("decode", file, "--show", "samples"), "sample")
        self.assertEqual(
            [(each["device"], each["value"]) for each in samples],
            [(f"{UNIT}/P4/41:01", 24), (f"{UNIT}/P3/41:01", 48)],
        )
