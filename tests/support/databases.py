"""The intermediate database: the specification's tables, our lower SC, and real servers in a temporary folder."""

import json
import os
import pwd
import shutil
import socket
import subprocess
from pathlib import Path

from support import centres as c
from support.file_servers import free_port, until
from support.harness import ROOT, USER, CliTest

POINT = "SCID SiteID DeviceID Type SignalID SignalNumber"
TABLES = {  # 5.2.3
    "M_Area": "SCID AreaID LastAreaID AreaName",
    "M_Site": "SCID SiteID SiteName SiteDesc Longitude Latitude NodeFeatures SiteType AreaId",
    "M_Room": "SCID RoomID SiteID RoomType RoomName RoomDesc",
    "M_Device": (
        "SCID DeviceID RoomID SiteID DeviceName DeviceDesc DeviceType Productor Version BeginRunTime DeviceModel"
        " LocateNeStatus"
    ),
    "M_Signal": (
        f"{POINT} SignalName AlarmLevel Threshold StoragePeriod AbsoluteVal RelativeVal StaticVal Describe NMAlarmID"
    ),
    "D_SignalH": f"Id {POINT} Value UpdateTime",
    "D_ActiveAlarm": (
        f"Id {POINT} SignalName NMAlarmID SerialNo AlarmTime AlarmLevel AlarmStatus AlarmDesc AlarmValue SynNo"
        " AlarmRemark EngineeringStatus"
    ),
    "D_AlarmH": (
        f"Id {POINT} SignalName NMAlarmID SerialNo StartTime EndTime AlarmLevel AlarmDesc AlarmValue AlarmRemark"
        " EngineeringStatus"
    ),
    "D_AIStatic": (
        "Id SCID SiteID DeviceID SignalID SignalNumber MaxValue MaxTime MinValue Mintime AvgValue Value BeginTime"
        " EndTime"
    ),
    "D_Event": "Id SCID SiteID DeviceID SignalID SignalNumber EventName UserName EventTime OperateDesc",
    "NodeUpdate": "Id UpdateData UpdateType UpdateValue UpdateTime",
    "NodeModify": "Id ModifyData ModifyType ModifyTime",
}
DB_PASSWORD = "p@ss;w}rd 密"


class LowerScTest(CliTest):
    def serve(self, *arguments, points=()):
        """The demo site, held so still that its one standing alarm is the only one."""
        site = json.loads((ROOT / "resources/sites/cmcc.json").read_text())
        site["devices"][0]["points"] += points
        for device in site["devices"]:
            for point in device["points"]:
                point.pop("swing", None)
        scenario = self.folder / "still.json"
        scenario.write_text(json.dumps({"version": 1, "dialect": "cmcc-4.5", "site": site}))
        self.lower = self.start(
            "lower-sc", "--port", 0, "--user", USER, "--lang", "zh", "--scenario", scenario, *arguments
        )
        self.served = self.lower.wait_for("listening")
        return self.served

    def call(self, credentials=c.login(), variant="modbus", right=2):
        end = c.End(socket.create_connection(("127.0.0.1", self.served["port"]), 30), variant)
        self.addCleanup(end.close)
        if credentials:
            self.assertEqual(end.ask(101, credentials), c.longs(right))
        return end

    def set_threshold(self, threshold, device=c.SIM_ROOM, signal="017010"):
        """At the unit, over the B interface. The room's high temperature alarm follows it."""
        table = self.folder / "thresholds.csv"
        table.write_text(f"DeviceID,ID,SignalNumber,Threshold\n{device},{signal},000,{threshold}\n")
        self.cli("apply", table, *self.unit(), "--write", "--confirm-risky")

    def unit(self):
        return ("--fsu", self.served["url"], "--id", self.served["unit"], "--user", USER)


class DatabaseServer:
    """Run by root, it runs as nobody, since neither server will run as root."""

    def __init__(self, folder):
        self.folder, self.port, self.process = Path(folder), free_port(), None
        self.account = {}
        if os.geteuid() == 0:
            nobody = pwd.getpwnam("nobody")
            self.account = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            os.chown(folder, nobody.pw_uid, nobody.pw_gid)
        self.prepare()
        self.start()

    def run(self, *command, **options):
        done = subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8", **options)
        if done.returncode:
            raise RuntimeError(done.stderr)
        return done.stdout

    def start(self):
        def answers():
            if self.process.poll() is not None:
                raise AssertionError((self.folder / "log").read_text())
            try:
                return self.sql("SELECT 1", self.first_database)
            except RuntimeError:
                return False

        with open(self.folder / "log", "ab") as log:
            self.process = subprocess.Popen(self.command(), cwd=self.folder, stdout=log, stderr=log, **self.account)
        until(answers, 90)

    def stop(self):
        self.process.send_signal(self.stop_signal)
        self.process.wait(90)


class MariaDb(DatabaseServer):
    scheme, first_database, stop_signal, quote = "mysql", "mysql", 15, "`"

    def prepare(self):
        self.options = (
            "--no-defaults",
            f"--datadir={self.folder}/data",
            "--innodb-log-file-size=8M",
            "--skip-name-resolve",
        )
        self.run("mariadb-install-db", *self.options, "--skip-test-db", **self.account)
        grant = "CREATE USER IF NOT EXISTS sc@'127.0.0.1' IDENTIFIED BY '%s';\nGRANT ALL ON *.* TO sc@'127.0.0.1';\n"
        (self.folder / "init.sql").write_text("SET NAMES utf8mb4;\n" + grant % DB_PASSWORD)

    def command(self):
        where = (f"--port={self.port}", "--bind-address=127.0.0.1", f"--socket={self.folder}/socket")
        return ("/usr/sbin/mariadbd", *self.options, *where, f"--init-file={self.folder}/init.sql")

    def sql(self, statement, database):
        client = (
            "mariadb",
            "--no-defaults",
            "-h127.0.0.1",
            f"-P{self.port}",
            "-usc",
            "--default-character-set=utf8mb4",
        )
        out = self.run(*client, "-NB", database, input=statement, env={**os.environ, "MYSQL_PWD": DB_PASSWORD})
        return [line.split("\t") for line in out.splitlines()]


class PostgreSql(DatabaseServer):
    scheme, first_database, stop_signal, quote = "postgresql", "postgres", 2, '"'

    def prepare(self):
        self.programs = Path("/usr/lib/postgresql/15/bin")
        if not (self.programs / "postgres").exists():
            # A copy, since nobody may not be let into the checkout.
            for part in ("lib", "share"):
                shutil.copytree(
                    ROOT / "build/postgresql/usr" / part / "postgresql",
                    self.folder / "usr" / part / "postgresql",
                    ignore=shutil.ignore_patterns("bitcode", "man"),
                    symlinks=True,
                )
            self.programs = self.folder / "usr/lib/postgresql/15/bin"
        (self.folder / "password").write_text(DB_PASSWORD)
        options = ("-Ddata", "-Usc", "-Ascram-sha-256", "--pwfile=password", "-EUTF8", "--no-locale", "--no-sync")
        self.run(self.programs / "initdb", *options, **self.account)

    def command(self):
        return (self.programs / "postgres", "-Ddata", f"-p{self.port}", "-h127.0.0.1", f"-k{self.folder}", "-F")

    def sql(self, statement, database):
        client = (self.programs / "psql", "-h127.0.0.1", f"-p{self.port}", "-Usc", "-XAtq", "-F\t", "-vON_ERROR_STOP=1")
        out = self.run(
            *client,
            database,
            input=statement,
            env={**os.environ, "PGPASSWORD": DB_PASSWORD, "PGCLIENTENCODING": "UTF8"},
        )
        return [line.split("\t") for line in out.splitlines()]
