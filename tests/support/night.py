"""The capture that the window's tests open: python3 -m support.night FILE HOURS UNITS HEARTBEAT.

Unit 17 runs out of memory and restarts, unit 6 is cut off, and unit 9 is slow for a while. Every fifth has an alarm.
"""

import sys

from support.fleet import Fleet

HOUR = 3600


def run_out_of_memory(unit):
    unit.memory = lambda at: 40 + 58 * at / (4 * HOUR) if at < 4.3 * HOUR else 35
    unit.fail(4 * HOUR, 4.2 * HOUR, "reset")
    unit.fail(4.2 * HOUR, 4.7 * HOUR, "refused")
    unit.login(4.7 * HOUR)


def night(hours, units, heartbeat):
    fleet = Fleet(hours, units, heartbeat)
    if units >= 17 and hours >= 5:
        run_out_of_memory(fleet.units[16])
        fleet.units[5].fail(1.5 * HOUR, 2 * HOUR, "lost")
        fleet.units[8].delay = lambda at: 14 if 2.6 * HOUR < at < 3.2 * HOUR else 0.08
    for number, unit in enumerate(fleet.units[2::5]):
        began = fleet.seconds * (0.1 + number % 5 * 0.17)
        unit.alarm(began, 101, level=number % 4 + 1)
        unit.alarm(began + fleet.seconds / 12, 101, "END", level=number % 4 + 1)
    return fleet


if __name__ == "__main__":
    night(float(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4])).write(sys.argv[1])
