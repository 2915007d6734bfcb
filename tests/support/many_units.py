"""Any number of healthy China Mobile 4.5 units on one thread, each on a port of its own, for a job to check."""

import asyncio
import csv
import email.utils
import re
import threading
import time

from support.harness import PASSWORD, USER, ack, token
from support.site import Site


class Unit(Site):
    """It signs its replies, refuses a wrong token, and answers after `delay` seconds, once `gate` is open."""

    def __init__(self, number, delay=0.0):
        super().__init__()
        self.unit = self.listed = f"4401{number:010}"
        self.name = f"站点{number}"
        self.delay = delay
        self.gate = threading.Event()
        self.gate.set()
        self.seen = []
        self.columns = {}
        self.raw = None  # With one, these bytes are every reply.

    def reply(self, head, body):
        name = re.search(rb"Name(?:>|&gt;)(\w+)", body)[1].decode()
        if self.raw:
            return self.raw
        signed = token(body, self.password).encode() in head
        refusal = ack(name, "<FailureCause>token</FailureCause>", 0, self.unit)
        text = (self.answer(name, int(time.time())) if signed else refusal).encode()
        return (
            f"HTTP/1.1 200 OK\r\nDate: {email.utils.formatdate(time.time() + self.clock, usegmt=True)}\r\n"
            f'Authorization: appid="{USER}",token="{token(text, self.password)}",v="4.5.0"\r\n'
            f"Content-Type: text/xml; charset=UTF-8\r\nContent-Length: {len(text)}\r\n\r\n"
        ).encode() + text

    async def serve(self, reader, writer):
        try:
            head = await reader.readuntil(b"\r\n\r\n")
            body = await reader.readexactly(int(re.search(rb"(?i)content-length: *(\d+)", head)[1]))
            self.seen.append(re.search(rb"Name(?:>|&gt;)(\w+)", body)[1].decode())
            await asyncio.sleep(self.delay)
            while not self.gate.is_set():
                await asyncio.sleep(0.02)
            writer.write(self.reply(head, body))
            await writer.drain()
        except (OSError, asyncio.IncompleteReadError):
            pass
        finally:
            writer.close()


class Units(list):
    """Serves until its `with` ends."""

    def __enter__(self):
        started = threading.Event()
        self.thread = threading.Thread(target=lambda: asyncio.run(self.run(started)), daemon=True)
        self.thread.start()
        assert started.wait(30)
        return self

    def __exit__(self, *error):
        self.loop.call_soon_threadsafe(self.stopped.set)
        self.thread.join()

    async def run(self, started):
        self.loop, self.stopped = asyncio.get_running_loop(), asyncio.Event()
        servers = [await asyncio.start_server(unit.serve, "127.0.0.1", 0) for unit in self]
        for unit, server in zip(self, servers):
            unit.url = f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}"
        started.set()
        await self.stopped.wait()
        for server in servers:
            server.close()

    def write_list(self, path):
        rows = [{"Name": u.name, "FSUID": u.listed, "Address": u.url, "User": USER, **u.columns} for u in self]
        with open(path, "w", encoding="utf-8", newline="") as file:
            table = csv.DictWriter(file, ["Name", "FSUID", "Address", "Dialect", "User", "Files"])
            table.writeheader()
            table.writerows(rows)


ENVIRONMENT = {"FSUSCOPE_PASSWORD": PASSWORD, "TZ": "CST-8"}
