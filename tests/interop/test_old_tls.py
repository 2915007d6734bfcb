"""Units with only TLS 1.0 or 1.1, played by Python's ssl."""

import socket
import ssl
import subprocess
import warnings

from support.harness import CliTest, login, of_kind, request, result_of

VERSIONS = {"TLS 1.0": ssl.TLSVersion.TLSv1, "TLS 1.1": ssl.TLSVersion.TLSv1_1}


def only(version, side):
    context = ssl.SSLContext(side)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    context.set_ciphers("AES128-SHA:@SECLEVEL=0")
    with warnings.catch_warnings(action="ignore"):
        context.minimum_version = context.maximum_version = version
    return context


def log_in(port, version):
    with socket.create_connection(("127.0.0.1", port), 20) as plain:
        with only(version, ssl.PROTOCOL_TLS_CLIENT).wrap_socket(plain) as secure:
            secure.sendall(request(login()))
            return result_of(secure.makefile("rb").read().decode())[0]


class OldTls(CliTest):
    def old_unit(self, version):
        pem = self.folder / "unit.pem"
        make = ["openssl", "req", "-x509", "-newkey", "rsa:1024", "-sha1", "-nodes", "-subj", "/CN=unit"]
        subprocess.run([*make, "-keyout", pem, "-out", pem], check=True, capture_output=True)
        context = only(version, ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(pem)
        return self.mock(tls=context)

    def test_we_call_it(self):
        for name, version in VERSIONS.items():
            unit = self.old_unit(version)
            (refusal,) = of_kind(self.records("get", "points", *self.naming(unit), code=3), "finding")
            self.assertEqual((refusal["id"], unit.seen), ("link.old-tls", []))
            self.assertIn(name, refusal["text"])
            diagnosis = self.cli("diagnose", *self.naming(unit), code=1)
            self.assertIn("--old-algorithms", diagnosis.stdout)
            records = self.records("get", "points", *self.naming(unit), "--old-algorithms", "--unit-replaced")
            self.assertEqual([each["value"] for each in of_kind(records, "sample")], [21.5])
            self.assertIn(name, {each["id"]: each["text"] for each in of_kind(records, "finding")}["tls.old-version"])

    def test_plain_http_is_not_taken_for_old_tls(self):
        unit = self.mock()
        unit.url = unit.url.replace("http", "https")
        (refusal,) = of_kind(self.records("get", "points", *self.naming(unit), "--timeout", 2, code=3), "finding")
        self.assertIn(refusal["id"], ("link.tls", "link.timeout"))

    def test_it_calls_us_and_is_named(self):
        for name, version in VERSIONS.items():
            sc = self.listen()
            self.assertRaises(OSError, log_in, sc.port, version)
            self.assertIn(name, sc.wait_for("finding", id="link.old-tls")["text"])
            sc.stop()

    def test_it_calls_us_and_is_called_back(self):
        for version in VERSIONS.values():
            sc = self.listen("--old-algorithms", "--unit-replaced", unit=self.old_unit(version))
            self.assertEqual(log_in(sc.port, version), 1)
            sc.wait_for("finding", id="tls.old-version")
            sc.wait_for("sample", value=21.5)
            self.assertEqual(log_in(sc.port, ssl.TLSVersion.TLSv1_3), 1)
            sc.stop()
