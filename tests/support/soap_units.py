"""Unicom and Tower units, played with Python's own HTTP and XML from the specification's tables."""

import http.server
import re
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from support.harness import CliTest, MockUnit, send


def numbered(name, code, info):
    root = "Response" if code % 2 == 0 else "Request"
    return f"<{root}><PK_Type><Name>{name}</Name><Code>{code}</Code></PK_Type><Info>{info}</Info></{root}>"


def envelope(payload, namespace, call="invoke", part="xmlData"):
    return (
        f'<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><n:{call} xmlns:n="{namespace}">'
        f"<{part}>{escape(payload)}</{part}></n:{call}></s:Body></s:Envelope>"
    )


class SoapUnit(MockUnit):
    """`answers` maps a request's code to its reply's Info, or to a function of the request's text. None hangs up."""

    def sent(self, code):
        return [seen["text"] for seen in self.seen if seen["code"] == code]

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            call = ElementTree.fromstring(self.rfile.read(int(self.headers["Content-Length"])))
            text = call.findtext(".//xmlData") or ""
            found = re.search(r"<Name>(\w+)</Name><Code>(\d+)<", text)
            if not found or self.path != self.server.path:
                return self.send_error(404)
            name, code = found[1], int(found[2])
            self.server.seen.append({"name": name, "code": code, "text": text})
            info = self.server.answers.get(code, False)
            info = info(text) if callable(info) else info
            if info is not None:
                payload = numbered(name + "_ACK", code + 1, info) if info else ""
                reply = envelope(payload, call[0][0].tag[1:].split("}")[0], "invokeResponse", "invokeReturn")
                self.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n" + reply.encode())

        def log_message(self, *arguments):
            pass


class SoapTest(CliTest):
    SERVICE = DOMAIN = ID = ""

    def unit(self, answers):
        unit = SoapUnit(answers)
        unit.path = "/services/" + self.SERVICE
        unit.naming = ["--fsu", unit.url, "--id", self.ID]
        self.addCleanup(unit.server_close)
        self.addCleanup(unit.shutdown)
        return unit

    def report(self, sc, name, code, info):
        """Gives the Info of the SC's answer."""
        body = envelope(numbered(name, code, info), "http://SCService." + self.DOMAIN).encode()
        reply = send(sc.port, b"POST /services/SCService HTTP/1.0\r\nContent-Length: %d\r\n\r\n" % len(body) + body)
        answer = ElementTree.fromstring(
            ElementTree.fromstring(reply.split("\r\n\r\n", 1)[1]).findtext(".//invokeReturn").encode()
        )
        self.assertEqual(answer.findtext("PK_Type/Code"), str(code + 1))
        return answer.find("Info")

    def table(self, text):
        (self.folder / "table.csv").write_text(text)
        return self.folder / "table.csv"
