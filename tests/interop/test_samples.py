"""Bytes from other people's devices and programs, where they lie beside the checkout."""

from support.frames import SAMPLES, DecodeTest, ids_of, needs_samples, values_of
from support.harness import of_kind


@needs_samples
class Samples(DecodeTest):
    def read(self, name, *arguments, code=0):
        return self.records("decode", SAMPLES / name, *arguments, code=code)

    def test_line_monitors(self):
        beat, reply = self.read("line-monitor/heartbeat-pair-gbk.txt")
        self.assertAlmostEqual(values_of(beat)["Battery_Voltage"], 12.35, 2)
        self.assertEqual(
            (values_of(beat)["Protocol_Version"], ids_of(beat), reply["type"]),
            ("1.2.4.16", ["line.clock-unset"], "HeartbeatReply"),
        )
        self.assertEqual([ids_of(each) for each in self.read("line-monitor/master-replies.txt")], [[]] * 9)
        self.assertEqual(
            [(each["type"], ids_of(each)) for each in self.read("line-monitor/edition-2010.txt")],
            [
                (name, ["line.edition-2010"])
                for name in ("Weather", "TowerTilt", "ConductorTemperature", "Icing", "Pollution")
            ],
        )
        self.assertEqual(
            [each["id"] for each in self.read("line-monitor/lookalike.txt", code=1)], ["capture.lookalike"]
        )
        self.assertEqual(
            ids_of(self.read("line-monitor/swapped-sync-and-crc.txt")[0]),
            ["line.sync-swapped", "line.crc-low-first", "line.unknown-packet"],
        )

    def test_line_monitors_of_other_editions_and_masters(self):
        weather = self.read("line-monitor/edition-2010-unanswered.pcapng")[1]
        self.assertEqual([values_of(weather)[name] for name in ("Air_Temperature", "Radiation_Intensity")], [21.5, 350])
        commands = self.read("line-monitor/edition-2015-commands.txt")
        self.assertEqual([ids_of(each) for each in commands], [["line.edition-2015"]] * 9)
        self.assertEqual([each["type"] for each in commands[6:]], ["WakeTime", "DeviceClock", "ImageParameters"])
        flagged = self.read("line-monitor/master-B1-request-flag.txt")[2]
        self.assertEqual((ids_of(flagged), values_of(flagged)["Luminance"]), (["line.request-flag"], 60))
        echoes = self.read("line-monitor/master-echo-own-number.txt")[1:6:2]
        self.assertEqual([ids_of(each) for each in echoes], [["line.reply-number"]] * 3)

    def test_doors(self):
        self.assertEqual(
            self.read("door/door-bass260.txt")[1]["summary"], "Card 0034F2BF4B opened the door, 2007-03-13 12:58:38"
        )
        self.assertEqual(
            [each["type"] for each in of_kind(self.read("door/door-chuangli.txt"), "message")],
            ["SetTime", "SetTimeReply", "OpenDoor", "ReadTime", "ReadTimeReply", "ReadLockState", "ReadLockStateReply"],
        )
        for name, kind, findings, code in [
            ("permission", "GetPermission", [], 0),
            ("unknown-payload", "TunnelDown", ["tunnel.unknown-payload"], 0),
            ("one-byte-too-many", "ReadStatus", ["tunnel.misaligned"], 1),
        ]:
            self.assertEqual(
                [(each["type"], ids_of(each)) for each in self.read(f"door/tunnel-{name}.hex", code=code)],
                [(kind, findings)],
            )

    def test_other_device_classes(self):
        for name in ("aircon-plain-text", "battery-pylontech", "rectifier-spaces", "rectifier-zxdu58"):
            lines = (SAMPLES / f"door/{name}.txt").read_bytes().splitlines()
            self.assertEqual(
                [bytes.fromhex(each["raw"]) for each in self.read(f"door/{name}.txt")], [each + b"\r" for each in lines]
            )
        samples = {
            (each["signal"], each["number"]): each["value"]
            for each in of_kind(self.read("door/rectifier-zxdu58.txt", "--show", "samples"), "sample")
        }
        self.assertAlmostEqual(samples["VoltageA", "001"], 228.48, 2)
        self.assertIn(("ModuleCurrent", "012"), samples)
        self.assertNotIn(("Frequency", "001"), samples)

    def test_china_mobile(self):
        self.env["FSUSCOPE_PASSWORD"] = "testpass"
        for name in ("LOGIN", "SEND_ALARM", "SEND_DATA", "SEND_DEV_CONF_DATA"):
            (read,) = self.read(f"b-interface/cmcc45-{name}.http")
            self.assertEqual((read["type"], read["dialect"], read["credentials"]), (name, "cmcc-4.5", "verified"))
        self.assertTrue(of_kind(self.read("b-interface/cmcc45-GET_DATA_ACK.http", "--show", "samples"), "sample"))
        self.assertEqual(ids_of(self.read("b-interface/cmcc45-unknown-command.http")[0]), ["message.not-supported"])
        self.assertEqual(
            ids_of(self.read("b-interface/stack-gsoap-fault-wrong-namespace.http", code=1)[0]), ["soap.fault"]
        )
        self.assertIn("text.double-encoded", ids_of(self.read("b-interface/stack-gsoap-request-mojibake.http")[0]))
        self.assertEqual(
            [(each["type"], ids_of(each)) for each in self.read("b-interface/wsdl-cmcc-LSCService.wsdl")],
            [("WSDL", [])],
        )
