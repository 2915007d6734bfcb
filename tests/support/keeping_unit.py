"""A unit of any dialect that keeps the very bytes written to it, whatever they declare, and gives them back."""

import http.server
import re

from support.harness import UNIT, MockUnit

DOMAINS = {
    "cmcc-4.0": b"FSUService.chinamobile.com",
    "unicom": b"SUService.chinaunicom.com",
    "tower": b"FSUService.chinatowercom.com",
}
KINDS = {
    b"GET_DEV_CONF": "devices",
    b"SET_DEV_CONF_DATA": "devices",
    b"GET_THRESHOLD": "thresholds",
    b"SET_THRESHOLD": "thresholds",
    b"GET_AODATA": "thresholds",
    b"SET_AODATA": "thresholds",
    b"GET_STORAGERULE": "rules",
    b"SET_STORAGERULE": "rules",
}


def escaped(data):
    return data.replace(b"&", b"&amp;").replace(b"<", b"&lt;").replace(b">", b"&gt;")


def unescaped(data):
    return data.replace(b"&lt;", b"<").replace(b"&gt;", b">").replace(b"&amp;", b"&")


class KeepingUnit(MockUnit):
    """`kept` holds one device's configuration, its thresholds and its storage rules, each as bytes. `answers` maps a
    request's name to a function of its payload that gives the whole body of the reply."""

    def __init__(self, dialect, device, declares=b"UTF-8", **kept):
        super().__init__({})
        self.dialect, self.device, self.declares = dialect, device.encode(), declares
        self.kept = {"devices": b"", "thresholds": b"", "rules": b"", **kept}
        self.naming = ["--fsu", self.url, "--id", UNIT, "--dialect", dialect, "--user", "u"]

    def sent(self):
        return [seen for seen in self.seen if seen["name"].startswith("SET_")]

    def reply(self, name, code, info):
        tag = {"unicom": b"SUId", "tower": b"FsuId"}.get(self.dialect, b"FSUID")
        declaration = b'<?xml version="1.0" encoding="%s"?>' % self.declares
        number = b"<Code>%d</Code>" % (int(code[1]) + 1) if code else b""
        payload = declaration + b"<Response><PK_Type><Name>%s_ACK</Name>%s</PK_Type>" % (name, number)
        payload += b"<Info><%s>%s</%s>%s</Info></Response>" % (tag, UNIT.encode(), tag, info)
        if self.dialect not in DOMAINS:
            return payload
        return declaration + (
            b'<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><n:invokeResponse xmlns:n='
            b'"http://%s"><invokeReturn>%s</invokeReturn></n:invokeResponse></s:Body></s:Envelope>'
        ) % (DOMAINS[self.dialect], escaped(payload))

    def info(self, name, payload):
        kind = KINDS.get(name)
        group = b'<DeviceList><Device %s="%s">' % (b"ID" if "cmcc" in self.dialect else b"Id", self.device)
        if name == b"GET_LOGININFO":
            return group + b"</Device></DeviceList>"
        if not kind:
            return b""
        if name.startswith(b"SET_"):
            form = rb"<Values>(.*)</Values>" if kind == "devices" else rb"<Device [^>]*>(.*)</Device>"
            self.kept[kind] = re.search(form, payload, re.S)[1]
            return b""
        items = self.kept[kind] if kind == "devices" else group + self.kept[kind] + b"</Device></DeviceList>"
        return b"<Values>" + items + b"</Values>"

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            unit, body = self.server, self.rfile.read(int(self.headers["Content-Length"]))
            payload = unescaped(body) if unit.dialect in DOMAINS else body
            name, code = re.search(rb"<Name>(\w+)", payload)[1], re.search(rb"<Code>(\d+)", payload)
            unit.seen.append({"name": name.decode(), "body": body, "payload": payload, "headers": self.headers})
            answer = unit.answers.get(name.decode())
            if answer:
                reply = answer(payload)
            else:
                reply = unit.reply(name, code, b"<Result>1</Result>" + unit.info(name, payload))
            self.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n" % len(reply) + reply)

        def log_message(self, *arguments):
            pass
