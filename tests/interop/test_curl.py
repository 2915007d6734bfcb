"""curl, with tokens and hashes computed by the openssl program."""

import subprocess

from support.harness import PASSWORD, ROOT, UNIT, USER, CliTest, alarm, login, message, send


def openssl(*arguments, data=b""):
    return subprocess.run(["openssl", *arguments], input=data, capture_output=True, check=True).stdout


def sign(body, form="raw"):
    md5 = openssl("dgst", "-md5", "-binary", data=body)
    return openssl("dgst", "-sha256", "-hmac", PASSWORD, "-binary", data=md5 if form == "raw" else md5.hex().encode())


def curl(url, xml, *options, form="raw"):
    header = f'Authorization: appid="{USER}",token="{sign(xml.encode(), form).hex()}",v="4.5.0"'
    run = subprocess.run(
        ["curl", "-sSi", "--noproxy", "*", "-H", header, "--data-binary", "@-", *options, url],
        input=xml.encode(),
        capture_output=True,
        check=True,
    )
    return run.stdout.rsplit(b"\r\n\r\n", 1)


class Curl(CliTest):
    def test_http_and_https_on_one_port_with_both_token_forms(self):
        port = self.listen().port
        for scheme, form in ("http", "raw"), ("http", "hex"), ("https", "raw"):
            head, body = curl(f"{scheme}://127.0.0.1:{port}/v1/services/newLSCService", login(), "-k", form=form)
            self.assertIn(b"<Result>1</Result>", body)
            self.assertIn(sign(body, form).hex().encode(), head.lower())
        for option in "Transfer-Encoding: chunked", "Expect: 100-continue":
            self.assertIn(b"<Result>1</Result>", curl(f"https://127.0.0.1:{port}/", alarm(), "-k", "-H", option)[1])
        self.assertEqual((self.folder / "data/sc-identity.pem").stat().st_mode & 0o077, 0)

    def test_the_users_own_certificate(self):
        certificate, key, other = (str(self.folder / name) for name in ("sc.crt", "sc.key", "other.key"))
        for path in other, key:
            openssl(
                "req",
                "-x509",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                "-nodes",
                "-subj",
                "/CN=sc",
                "-addext",
                "subjectAltName=IP:127.0.0.1",
                "-keyout",
                path,
                "-out",
                certificate,
            )
        port = self.listen("--cert", certificate, "--key", key).port
        self.assertIn(b"<Result>1<", curl(f"https://127.0.0.1:{port}/", login(), "--cacert", certificate)[1])
        run = self.cli("listen", "--port", 0, "--bind", "127.0.0.1", "--cert", certificate, "--key", other, code=2)
        self.assertIn("other.key does not hold", run.stderr)

    def test_the_simulator_answers_curl(self):
        _, body = curl(self.simulate()[1], message("GET_FSUINFO", f"<FSUID>{UNIT}</FSUID>"))
        self.assertIn(b"<HardDiskUsage>37</HardDiskUsage>", body)

    def test_the_vendors_requests_byte_for_byte(self):
        samples = ROOT / "../shared/samples/b-interface"
        if not samples.exists():
            self.skipTest("../shared is absent")
        self.env["FSUSCOPE_PASSWORD"] = "testpass"
        sc = self.start("listen", "--port", 0, "--bind", "127.0.0.1", "--user", "testuser", "--fsu", self.mock().url)
        port = sc.wait_for("listening")["port"]
        for name in "LOGIN", "SEND_DEV_CONF_DATA", "SEND_DATA", "SEND_ALARM":
            self.assertIn("<Result>1</Result>", send(port, (samples / f"cmcc45-{name}.http").read_bytes()))
        sc.wait_for("sample", device="060100000000001", signal="006308", value=53.5, time="2026-12-24 21:17:20")
        sc.wait_for("alarm", signal="017010", level=3, flag="begin", text="温度过高告警")
