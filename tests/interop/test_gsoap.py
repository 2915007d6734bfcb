"""Stock gSOAP, with code generated from the WSDL that we serve."""

import subprocess
from xml.etree import ElementTree

from support import gsoap
from support.harness import UNIT, CliTest, ack, alarm, login, of_kind, point, values
from support.soap_units import numbered


class Gsoap(CliTest):
    def test_a_gsoap_client_logs_in_and_reports(self):
        sc = self.listen()
        client = gsoap.build(self.folder, f"http://127.0.0.1:{sc.port}/services/LSCService", "Client")
        for request, name in (login(algorithm=None), "LOGIN_ACK"), (alarm(text="水浸告警"), "SEND_ALARM_ACK"):
            # With no address, it uses the one in the WSDL.
            reply = ElementTree.fromstring(subprocess.run([client, "", request], capture_output=True).stdout)
            self.assertEqual((reply.findtext("PK_Type/Name"), reply.findtext("Info/Result")), (name, "1"))
        sc.wait_for("login", dialect="cmcc-4.0", accepted=True)
        sc.wait_for("alarm", text="水浸告警")
        sc.wait_for("finding", id="text.double-encoded")

    def test_we_read_a_gsoap_server(self):
        program = gsoap.build(self.folder, self.simulate("--dialect", "cmcc-4.0")[1], "Server")
        server = self.enterContext(
            subprocess.Popen([program, ack("GET_DATA", values(point(19.25)))], stdout=subprocess.PIPE)
        )
        self.addCleanup(server.kill)
        unit = ["--fsu", f"127.0.0.1:{int(server.stdout.readline())}", "--id", UNIT, "--dialect", "cmcc-4.0"]
        for options in [], ["--typed-part"]:
            (sample,) = of_kind(self.records("get", "points", *unit, *options), "sample")
            self.assertEqual(sample["value"], 19.25)
            request = ElementTree.fromstring(server.stdout.readline())
            self.assertEqual((request.findtext("PK_Type/Name"), request.findtext("Info/FSUID")), ("GET_DATA", UNIT))

    def test_gsoap_speaks_the_unicom_and_tower_services(self):
        for dialect, name, code, ids in ("unicom", "GET_SUINFO", 901, "SUId"), ("tower", "GET_FSUINFO", 1701, "FsuId"):
            client = gsoap.build(self.folder, self.simulate("--dialect", dialect)[1], "Client")
            request = numbered(name, code, f"<{ids}>{UNIT}</{ids}>")
            reply = ElementTree.fromstring(subprocess.run([client, "", request], capture_output=True).stdout)
            self.assertEqual((reply.findtext("PK_Type/Code"), reply.findtext("Info/Result")), (str(code + 1), "1"))
