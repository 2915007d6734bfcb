"""A Unicom V3.0 unit with one firmware's habits, in the form of its captured messages."""

import http.server
import time
from datetime import datetime, timedelta
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

from support.harness import PASSWORD, USER, MockUnit, send
from support.soap_units import envelope, numbered

ID = "A1B2C3D4E5F6"
IDS = f"<SUId>{ID}</SUId><SURid>asset-3</SURid>"
ROOM, COOLER = "91102", "60203"
HEAT, DAMP, HEAT_ALARM = "911143000001", "911143200001", "911243000001"
SETTING, BARE_SETTING, DAMP_LIMITS, SWITCH = "6026A2101001", "6026A2201001", "911643200001", "602500201001"


def fault(text):
    return (
        '<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body><soap:Fault>'
        f"<faultcode>500</faultcode><faultstring>{text}</faultstring></soap:Fault></soap:Body></soap:Envelope>"
    )


class V3Unit(MockUnit):
    def __init__(self):
        self.ahead = timedelta()
        self.takes_time, self.cpu = True, 0.25
        self.outputs = {
            SETTING: {"SetValue": "23.5", "HLimit": "31", "Threshold": "0", "RelativeVal": "0", "IntervalTime": "10"},
            BARE_SETTING: {"SetValue": "50"},
            DAMP_LIMITS: {"SetValue": "45.5", "HLimit": "80"},
        }
        self.applied, self.switched, self.alarms, self.faults = [], [], {}, []
        super().__init__({})
        self.naming = ["--fsu", self.url, "--id", ID]

    def now(self):
        return (datetime.now() + self.ahead).strftime("%Y-%m-%d %H:%M:%S")

    def sent(self, name):
        return [seen["info"] for seen in self.seen if seen["name"] == name]

    def values(self, info, points):
        asked = [device.get("Id") for device in info.findall("DeviceList/Device")] or [ROOM, COOLER]
        devices = ""
        for device in asked:
            signals = "".join(
                f'<Signal Id="{signal}" {" ".join(f"{name}={quoteattr(text)}" for name, text in fields.items())} />'
                for signal, fields in points.items()
                if signal[:3] == device[:3]
            )
            devices += f'<Device Id="{device}" Rid="R{device}" DeviceVender="某厂" DeviceType="T9" BatchNo="">'
            devices += signals + "</Device>"
        return f"<ReportTime>{self.now()}</ReportTime><Values><DeviceList>{devices}</DeviceList></Values>"

    def alarm(self, serial, flag):
        return (
            f"<TAlarm><SerialNo>{serial:010}</SerialNo><DeviceId>{ROOM}</DeviceId><DeviceRId>R{ROOM}</DeviceRId>"
            f"<AlarmTime>{self.alarms[serial]}</AlarmTime><TriggerVal>36.25℃</TriggerVal><AlarmFlag>{flag}</AlarmFlag>"
            f"<SignalId>{HEAT_ALARM}</SignalId><AlarmDesc>机房过热,告警值36.25℃</AlarmDesc></TAlarm>"
        )

    def GET_AIDATA(self, info):
        points = {HEAT: "26.25℃", DAMP: "51.50%RH", "602130900001": "17.40"}
        return self.values(info, {signal: {"Value": value} for signal, value in points.items()})

    def GET_DIDATA(self, info):
        return self.values(info, {"911360800001": {"Value": "0"}})

    def GET_AODATA(self, info):
        return self.values(info, self.outputs)

    def GET_DO(self, info):
        return self.values(info, {SWITCH: {}})

    def GET_SUINFO(self, info):
        return f"<TSUStatus><CPUUsage>{self.cpu}</CPUUsage><MEMUsage>0.0625</MEMUsage></TSUStatus>"

    def GET_FTP(self, info):
        return "<Result>1</Result><UserName>files</UserName><Password>f1les</Password>"

    def GET_ALARM(self, info):
        devices = [device.get("Id") for device in info.findall("DeviceList/Device")]
        if not devices:
            return None
        listed = "".join(self.alarm(serial, "BEGIN") for serial in list(self.alarms) if ROOM in devices)
        return f"<Values><TAalarmList>{listed}</TAalarmList></Values>"

    def SET_AODATA(self, info):
        for signal in info.iter("Signal"):
            fields = {name: text for name, text in signal.attrib.items() if text and name != "Id"}
            if "SetValue" in fields:
                fields["SetValue"] = str(int(float(fields["SetValue"])))
                self.applied.append(fields["SetValue"])
            self.outputs[signal.get("Id")].update(fields)
        return "<Result>1</Result>"

    def SET_DODATA(self, info):
        signal = info.find("Signal")
        self.switched += [] if signal is None else [(info.findtext("DeviceId"), signal.get("Id"))]
        return f"<Result>{int(signal is not None)}</Result>"

    def SET_TIME(self, info):
        parts = [info.findtext("Time/" + name) for name in ("Year", "Month", "Day", "Hour", "Minute", "Second")]
        if None not in parts and self.takes_time:
            self.ahead = datetime(*map(int, parts)) - datetime.now()
        return "<Result>1</Result>"

    def report(self, port, name, code, info):
        """Gives the Info of the SC's answer."""
        body = envelope(numbered(name, code, IDS + info), "http://SCService.chinaunicom.com").encode()
        reply = send(port, b"POST /services/SCService HTTP/1.1\r\nContent-Length: %d\r\n\r\n" % len(body) + body)
        payload = ElementTree.fromstring(reply.split("\r\n\r\n", 1)[1]).findtext(".//invokeReturn")
        return ElementTree.fromstring(payload.encode()).find("Info")

    def log_in(self, port):
        devices = "".join(f'<Decice Id="{each}" Rid="R{each}" DeviceVender="某厂" />' for each in (ROOM, COOLER))
        info = (
            f"<UserName>{USER}</UserName><PassWord>{escape(PASSWORD)}</PassWord><SUIP>127.0.0.1</SUIP>"
            f"<SUPort>{self.port}</SUPort><DeviceList>{devices}</DeviceList><SUVer>3.0</SUVer>"
        )
        return self.report(port, "LOGIN", 101, info).findtext("RightLevel")

    def send_alarm(self, port, serial, flag):
        """An END carries its BEGIN's time."""
        self.alarms.setdefault(serial, self.now())
        info = f"<Values><TAlarmList>{self.alarm(serial, flag)}</TAlarmList></Values>"
        if flag == "END":
            del self.alarms[serial]
        return self.report(port, "SEND_ALARM", 603, info).findtext("Result")

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            if self.path != "/services/SUService":
                return self.send_error(404)
            unit = self.server
            request = ElementTree.fromstring(ElementTree.fromstring(body).findtext(".//xmlData").encode())
            name, info = request.findtext("PK_Type/Name"), request.find("Info")
            unit.seen.append({"name": name, "info": info})
            answer = getattr(unit, name, lambda _: "<Result>0</Result>")(info)
            if answer is None:
                unit.faults.append(name)
                reply = fault("no devices to map").encode()
            else:
                payload = numbered(name + "_ACK", int(request.findtext("PK_Type/Code")) + 1, IDS + answer)
                reply = envelope(payload, "http://SUService.chinaunicom.com", "invokeResponse", "invokeReturn").encode()
            date = self.date_time_string(time.time() + unit.ahead.total_seconds())
            self.wfile.write(
                b"HTTP/1.1 200 OK\r\nContent-Type: text/xml; charset=utf-8\r\nDate: %s\r\nConnection: close\r\n"
                b"Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n" % (date.encode(), len(reply), reply)
            )

        def log_message(self, *arguments):
            pass
