name: Windows

on:
  workflow_dispatch:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  package:
    runs-on: windows-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
      - name: Build, test and package
        shell: msys2 {0}
        run: bash installer/windows/build.sh
      - uses: actions/upload-artifact@v4
        with:
          name: fsuscope-windows
          if-no-files-found: error
          path: |
            build/windows/*-setup.exe
            build/windows/*-portable.zip
