# shellcheck shell=bash
# The Debian 12 packages that each job needs, and a function that installs the missing ones.

BUILD_PACKAGES=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev libgl-dev qt6-5compat-dev qt6-svg-dev qt6-serialport-dev qt6-charts-dev libqt6opengl6-dev
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n qt6-qpa-plugins qtkeychain-qt6-dev
    libboost1.81-dev libpugixml-dev libssl-dev libsqlitecpp-dev libsqlite3-dev libzstd-dev libarchive-dev
    libexpected-dev libcli11-dev libxlsxwriter-dev libzip-dev zlib1g-dev libssh-dev libcurl4-openssl-dev
    libqt6sql6-sqlite libqt6sql6-mysql libqt6sql6-psql libqt6sql6-odbc
    fonts-noto-cjk fonts-dejavu-core
)
TEST_PACKAGES=(
    libgtest-dev libgmock-dev clang-format clang-tidy-16 shellcheck flake8 mypy python3 python3-openpyxl
    gcc gsoap libgsoap-dev curl openssl xvfb xauth
    openssh-client openssh-sftp-server libwrap0 dropbear-bin libnss-wrapper python3-pyftpdlib
    python3-docx python3-pil python3-xlwt python3-odf libgsf-bin wireshark-common tshark xxd bsdextrautils socat poppler-utils
    mbpoll python3-pymodbus python3-serial-asyncio
    mariadb-server-core mariadb-client-core odbc-postgresql libicu72 libllvm14 libxslt1.1
    desktop-file-utils shared-mime-info groff-base libglib2.0-bin dbus-daemon
)
# shellcheck disable=SC2034  # The scripts that read this file use them.
{
    BENCH_PACKAGES=(tshark time)
    SANITIZER_PACKAGES=(clang-16 libclang-rt-16-dev lld-16 llvm-16)
    DEB_PACKAGES=(dpkg-dev lintian)
    WINDOWS_PACKAGES=(g++-mingw-w64-x86-64-posix nsis zip unzip)
    PICTURE_PACKAGES=(pngquant)
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        echo "Installing packages needs root, and there is no sudo. As root, run: $*" >&2
        return 1
    fi
}

install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The equivalents of these are needed: $*" >&2
        return 0
    fi
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing: ${missing[*]}" >&2
    as_root apt-get update >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

# Installing these servers would add an account and start a service, so they are only unpacked.
unpack() {
    local folder=$1 program=$2
    shift 2
    if [ -x "/$program" ] || [ -x "$folder/$program" ] || ! command -v dpkg-deb >/dev/null; then return 0; fi
    mkdir -p "$folder"
    (
        cd "$folder" || exit
        apt-get download "$@" 2>/dev/null || { as_root apt-get update && apt-get download "$@"; } || exit
        for package in ./*.deb; do dpkg-deb -x "$package" . && rm "$package" || exit; done
    ) >&2
}

unpack_servers() {
    unpack build/sshd usr/sbin/sshd openssh-server &&
        unpack build/vsftpd usr/sbin/vsftpd vsftpd &&
        unpack build/postgresql usr/lib/postgresql/15/bin/postgres postgresql-15 postgresql-client-15
}

install_build_packages() { install_missing "${BUILD_PACKAGES[@]}"; }
install_test_packages() { install_missing "${BUILD_PACKAGES[@]}" "${TEST_PACKAGES[@]}" && unpack_servers; }
