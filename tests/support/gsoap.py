"""Builds stock gSOAP programs from a served WSDL."""

import subprocess

from support.harness import ROOT


def run(folder, *command):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def build(folder, url, side):
    """`side` is Client or Server."""
    folder.mkdir(exist_ok=True)
    run(folder, "curl", "-sSf", "--noproxy", "*", "-o", "service.wsdl", url + "?wsdl")
    run(folder, "wsdl2h", "-c", "-o", "service.h", "service.wsdl")
    run(folder, "soapcpp2", "-c", "-1", "-L", "-x", "-" + side[0], "-I/usr/share/gsoap/import", "service.h")
    next(folder.glob("*Binding.nsmap")).replace(folder / "service.nsmap")
    sources = [ROOT / f"tests/interop/gsoap_{side.lower()}.c", "soapC.c", f"soap{side}.c"]
    library = run(folder, "pkg-config", "--cflags", "--libs", "gsoap").split()
    run(folder, "gcc", "-Werror=incompatible-pointer-types", "-I.", "-o", side, *sources, *library)
    return folder / side
