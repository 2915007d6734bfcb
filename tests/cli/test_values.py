"""A value is shown as what the device meant by it."""

import struct

from support import centres
from support.frames import MONITOR, SAMPLES, STAMP, DecodeTest, line, needs_samples, spaced
from support.harness import DEVICE, ack, of_kind, point, values
from support.soap_units import numbered


def weather(humidity, minute, direction=90):
    fields = (b"", STAMP + 60 * minute, 1, direction, 1, 1, 1, 20, humidity, 1000, 0, 0, 500)
    return line(1, 1, struct.pack("<17sIfHffffHfffH", *fields), minute)


class Values(DecodeTest):
    def samples(self, content, signal=None):
        records = of_kind(self.decode(content, "--show", "samples"), "sample")
        return [each for each in records if signal in (None, each["signal"])]

    def test_a_unit_after_a_number_is_read_with_a_finding_and_other_text_stays_text(self):
        tower = '<Values><DeviceList><Device Id="1"><TSemaphore Type="3" Id="0418101001" MeasuredVal="{}"/></Device>'
        messages = [
            lambda text: ack("GET_DATA", values(point(text))),
            lambda text: numbered("GET_DATA_ACK", 402, f"<FsuId>1</FsuId>{tower.format(text)}</DeviceList></Values>"),
        ]
        readings = {"61.20%RH": 61.2, "-3.5 ℃": -3.5, "53.4VDC": 53.4, "3号柜": "3号柜", "1A2B": "1A2B"}
        readings |= {"53600mV": "53600mV", "75.2℉": "75.2℉"}
        for message in messages:
            for text, value in readings.items():
                self.assertEqual([each["value"] for each in self.samples(message(text))], [value])
                findings = [each["id"] for each in self.decode(message(text))[0]["findings"]]
                self.assertEqual("field.with-unit" in findings, value != text, findings)

    def test_a_point_that_is_sent_in_another_quantity_does_not_take_the_dictionarys_name(self):
        def shown(*texts):
            log = "\n".join(ack("GET_DATA", values(point(text))) for text in texts)
            return [(each["name"], each["value"], each["unit"]) for each in self.samples(log)], str(self.decode(log))

        ((name, _, unit),), findings = shown("21.5℃")
        self.assertEqual(unit, "℃")
        self.assertNotIn("point.other-quantity", findings)
        samples, findings = shown("61.2%RH", "62")
        self.assertEqual([each[1:] for each in samples], [(61.2, "%RH"), (62, "%RH")])
        self.assertNotIn(name, [each[0] for each in samples])
        self.assertEqual(findings.count("point.other-quantity"), 1)

    @needs_samples
    def test_a_v3_units_polled_values(self):
        records = self.records("decode", SAMPLES / "b-interface/unicom-v3-values-with-units.http", "--show", "samples")
        shown = [(each["value"], each["unit"]) for each in of_kind(records, "sample")]
        self.assertEqual(shown[:2], [(45.5, "%RH"), (31.5, "℃")])

    def test_only_a_quantity_in_an_alarms_text_is_its_trigger_value(self):
        for text, value in ("水浸告警(3号电池室)", None), ("门磁(1F)", None), ("温度过高（36.5℃）", 36.5), ("电压低(46V)", 46):
            alarm = (
                "<Value><TAlarm><SerialNo>1</SerialNo><SUId>A</SUId><DeviceId>91101</DeviceId><Id>911460501001</Id>"
                f"<AlarmTime>2026-03-04 05:06:07</AlarmTime><AlarmDesc>{text}</AlarmDesc></TAlarm></Value>"
            )
            (read,) = of_kind(self.decode(numbered("SEND_ALARM", 603, alarm), "--show", "alarms"), "alarm")
            self.assertEqual(read["value"], value, text)

    def test_an_alarm_point_of_the_c_interface_may_hold_a_reading(self):
        for sent, status, shown in (47.3, 2, "alarm"), (53.6, 0, "normal"), (-12.5, 0, "normal"), (1, 0, "alarm"):
            frame = centres.frame(402, centres.values([centres.value(sent, "006011", status)]), 1)
            self.assertEqual([(each["value"], each["status"]) for each in self.samples(spaced(frame))], [(sent, shown)])

    def test_each_component_of_a_line_monitor_has_its_own_series_at_its_own_time(self):
        sags = {b"SPAN-1": 4.5, b"SPAN-2": 6.25}
        frames = [line(1, 5, struct.pack("<17sIfffB", name, STAMP, sag, 20, 1, 0)) for name, sag in sags.items()]
        samples = self.samples(spaced(b"".join(frames)), "Conductor_Sag")
        self.assertEqual(
            [(each["device"], each["value"], each["historic"]) for each in samples],
            [((MONITOR + b"/" + name).decode(), sag, True) for name, sag in sags.items()],
        )

    def test_humidity_has_one_scale_for_a_device_and_all_ones_is_no_reading(self):
        for sent, read in ([98, 104, 0xFFFF, 97], [98, 104, None, 97]), ([420, 95, 2000], [42, 9.5, None]):
            frames = b"".join(weather(each, minute) for minute, each in enumerate(sent))
            self.assertEqual([each["value"] for each in self.samples(spaced(frames), "Humidity")], read)
        glitch = b"".join(weather(each, minute) for minute, each in enumerate([60, 255, 61]))
        self.assertEqual(self.samples(spaced(glitch), "Humidity")[2]["value"], 61)
        (direction,) = self.samples(spaced(weather(50, 0, 0xFFFF)), "Average_WindDirection_10min")
        self.assertEqual((direction["value"], direction["status"]), (None, "invalid"))
        pollution = line(1, 11, struct.pack("<17sIffffHH", b"", STAMP, 0.1, 0.1, 30, 10, 880, 70))
        self.assertEqual([each["value"] for each in self.samples(spaced(pollution)) if each["unit"] == "%RH"], [88, 7])

    def test_a_dictionary_with_a_row_for_each_point_names_each(self):
        rows = "ID,SignalNumber,Name,Unit\n99301,3,2#油箱液位,cm\n99301,1,进线01温度,℃\n99301,2,母排温度,℃\n"
        (table := self.folder / "names.csv").write_text(rows, encoding="utf-8")
        self.cli("import-dictionary", table)
        unit = self.mock({"GET_DATA": ack("GET_DATA", values("".join(point(1, "099301", n) for n in "1234"), DEVICE))})
        samples = of_kind(self.records("get", "points", *self.naming(unit)), "sample")
        self.assertEqual(
            [(each["name"], each["unit"]) for each in samples],
            [("进线01温度", "℃"), ("母排温度", "℃"), ("2#油箱液位", "cm"), ("进线04温度", "℃")],
        )
