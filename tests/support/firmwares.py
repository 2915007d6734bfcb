"""China Mobile 4.5 units with the habits of the two firmwares that are known, in the forms that those send."""

import email.utils
import http.server
import re
import time
from xml.dom import minidom
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from support.harness import PASSWORD, UNIT, USER, MockUnit, ack, alarm, login, message, send, token
from support.site import Site, wall

UNREGISTERED = "Device not registered or registration expired"
UNPARSED = "request data is not able to be parsed"


class Firmware(MockUnit):
    """A unit that calls its SC and is called by it. A subclass gives the habits."""

    def __init__(self, host="127.0.0.1", port=0, tls=None):
        self.site = Site()
        self.site.flood = []
        super().__init__(self.site.answers() | {"SET_LOGININFO": self.set_login}, tls, host, port)
        self.host, self.password, self.registered = host, PASSWORD, False
        self.refused = []

    def set_login(self, info):
        self.password = info.findtext("PassWord")
        return ack("SET_LOGININFO")

    def call(self, sc, payload):
        """Gives the Result of the SC's answer, or None if this firmware cannot find it."""
        body = self.wrap(payload, "invoke", "xmlData").encode()
        head = f"POST /sc HTTP/1.1\r\nAuthorization: {self.signature(body)}\r\nContent-Length: {len(body)}\r\n\r\n"
        answer = self.unwrap(send(sc.port, head.encode() + body, self.host).split("\r\n\r\n", 1)[1], True)
        return answer and int(ElementTree.fromstring(answer.encode()).findtext("Info/Result"))

    def log_in(self, sc):
        self.registered = True  # It is listening for the SC's first request by the time that it has read the answer.
        self.registered = self.call(sc, login()) == 1
        return self.registered

    def raise_alarm(self, sc):
        return self.call(sc, alarm(at=wall(time.time())))

    def signature(self, body):
        return f'appid="{USER}",token="{token(body, self.password)}",v="4.5.0"'

    def wrap(self, payload, call, part):
        return '<?xml version="1.0" encoding="UTF-8" ?>\n' + payload

    def unwrap(self, body, is_reply):
        return None if "Envelope" in body else body

    def answer(self, payload):
        root = ElementTree.fromstring(payload.encode())
        name = root.findtext("PK_Type/Name")
        self.seen.append({"name": name, "info": root.find("Info")})
        return self.answers[name](root.find("Info")) if name in self.answers else None

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            status, text, headers = self.server.serve(self.path, self.headers["Authorization"] or "", body)
            if status != 200:
                self.server.refused.append(body.decode())
            head = f"HTTP/1.1 {status} {http.HTTPStatus(status).phrase}\r\nConnection: Close\r\n"
            headers = {"Date": email.utils.formatdate(usegmt=True), **headers}
            self.wfile.write((head + "".join(f"{k}: {v}\r\n" for k, v in headers.items()) + "\r\n" + text).encode())

        def log_message(self, *arguments):
            pass


class BareFirmware(Firmware):
    """Checks no token and signs no reply, ends a reply by closing, and gives the present time as StorageRefTime.
    Its configuration comes only for a device that is named, and with no FSUID."""

    def answer(self, payload):
        reply = super().answer(payload)
        if self.seen[-1]["name"] != "GET_DEV_CONF":
            return reply
        device = self.seen[-1]["info"].findtext(".//DeviceID")
        own = re.search(f'<Device DeviceID="{device}".*?</Device>', reply)
        values = f"<Values>{own[0]}</Values>" if own else "<Values />"
        return message("GET_DEV_CONF_ACK", "<Result>1</Result><FailureCause>NULL</FailureCause>" + values)

    def serve(self, path, authorization, body):
        payload = self.unwrap(body.decode(), False)
        reply = payload and self.answer(payload)
        if not reply:
            return 200, UNPARSED + ".", {"Content-Type": "application/xml; charset=UTF-8"}
        reply = re.sub(r'(?<=StorageRefTime=")[^"]*', wall(time.time()), reply)
        return 200, self.wrap(reply, "", ""), {"Content-Type": "application/xml; charset=UTF-8"}


class SoapFirmware(Firmware):
    """Sends ns1: and finds only its own two other prefixes, signs with the hex token, and refuses in plain text."""

    REQUEST, REPLY = "tns:invoke", "ns:invokeResponse"

    def signature(self, body):
        return f'appid="{UNIT}",token="{token(body, self.password, "hex")}",tm="{int(time.time())}",v="4.5.0"'

    def wrap(self, payload, call, part):
        service = "LSCService" if call == "invoke" else "FSUService"
        return (
            '<SOAP-ENV:Envelope xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/"'
            f' xmlns:ns1="http://{service}.chinamobile.com"><SOAP-ENV:Body><ns1:{call}><{part}>{escape(payload)}'
            f"</{part}></ns1:{call}></SOAP-ENV:Body></SOAP-ENV:Envelope>"
        )

    def unwrap(self, body, is_reply):
        calls = minidom.parseString(body.encode()).getElementsByTagName(self.REPLY if is_reply else self.REQUEST)
        if not calls or calls[0].parentNode.tagName not in ("soapenv:Body", "SOAP-ENV:Body"):
            return None
        return calls[0].firstChild.firstChild.data

    def serve(self, path, authorization, body):
        status, text = self.respond(path, authorization, body)
        kind = "text/xml" if status == 200 else "text/plain"
        # After SET_LOGININFO, this is the new password already.
        signed = {"Content-Length": len(text.encode()), "Authorization": self.signature(text.encode())}
        return status, text, {"Content-Type": kind + "; charset=UTF-8", **signed}

    def respond(self, path, authorization, body):
        if not self.registered:
            return 400, UNREGISTERED
        if path != "/services/FSUService":
            return 404, "404 page not found"
        payload = self.unwrap(body.decode(), False)
        if payload and token(body, self.password, "hex") not in authorization:
            name = re.search(r"<Name>(\w+)", payload)[1]
            reply = ack(name, "<FailureCause>failed verify to Authorization</FailureCause>", 3)
        else:
            reply = payload and self.answer(payload)
        return (200, self.wrap(reply, "invokeResponse", "invokeReturn")) if reply else (400, UNPARSED)


class LiteralPart(SoapFirmware):
    """Takes any prefix, but finds the part by searching for its tag, so an attribute there hides it."""

    def unwrap(self, body, is_reply):
        found = re.search("<(xmlData|invokeReturn)>.*</\\1>", body, re.S)
        return found and ElementTree.fromstring(found[0]).text
