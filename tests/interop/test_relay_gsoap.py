"""Stock gSOAP on both sides of the relay. tshark reads what a tap on each side has kept."""

import subprocess
from xml.etree import ElementTree

from support import gsoap
from support.harness import ack, alarm, login
from support.relayed import RelayTest, Tap


class GsoapThroughTheRelay(RelayTest):
    def bodies(self, tap):
        """Of each POST and its reply, without chunks."""
        dump, capture = self.folder / "tap.txt", self.folder / "tap.pcapng"
        found = []
        for sent, answered in tap.connections:
            if not sent.startswith(b"POST"):
                continue
            packets = [
                f"{side} {data[at:at + 1400].hex()}\n"
                for side, data in (("I", sent), ("O", answered))
                for at in range(0, len(data), 1400)
            ]
            dump.write_text("".join(packets))
            layout = r"^(?<dir>[IO]) (?<data>[0-9a-f]+)$"
            gsoap.run(self.folder, "text2pcap", "-q", "-r", layout, "-T", "40000,80", dump, capture)
            shown = gsoap.run(self.folder, "tshark", "-n", "-r", capture, "-Y", "http", "-T", "pdml")
            fields = ElementTree.fromstring(shown).iterfind(".//field[@name='http.file_data']")
            found += [bytes.fromhex(field.get("value")) for field in fields]
        return found

    def test_the_bodies_are_the_same_on_both_sides(self):
        ours = self.listen()
        program = gsoap.build(self.folder / "sc", f"http://127.0.0.1:{ours.port}/services/LSCService", "Server")
        ours.stop()
        answers = [ack("LOGIN"), ack("SEND_ALARM"), ack("SEND_ALARM", "<FailureCause>busy</FailureCause>", 0)]
        server = self.enterContext(subprocess.Popen([program, *answers], stdout=subprocess.PIPE, cwd=program.parent))
        self.addCleanup(server.kill)
        sc_side = self.serve(Tap(int(server.stdout.readline())))
        relay = self.relay(f"http://127.0.0.1:{sc_side.port}/services/LSCService")
        unit_side = self.serve(Tap(relay.port))

        # The client is made from the SC's WSDL as it comes through the relay, and calls the address in that.
        url = f"http://127.0.0.1:{unit_side.port}/services/LSCService"
        client = gsoap.build(self.folder / "unit", url, "Client")
        self.assertIn(f'location="{url}"', (self.folder / "unit/service.wsdl").read_text())
        requests = [login(algorithm=None), alarm(1, text="水浸 &amp; " + "x" * 3000), alarm(2)]
        for request, result in zip(requests, "110"):
            answer = subprocess.run([client, "", request], capture_output=True, check=True).stdout
            self.assertEqual(ElementTree.fromstring(answer).findtext("Info/Result"), result)
        relay.wait_for("alarm", sc="accepted")
        relay.wait_for("alarm", sc="refused")

        bodies = self.bodies(unit_side)
        self.assertEqual([b"_ACK" in body for body in bodies], [False, True] * 3)
        self.assertIn(b"x" * 3000, bodies[2])
        self.assertEqual(self.bodies(sc_side), bodies)
