# shellcheck shell=bash
# From a folder of programs to the installer and the zip. It needs no Windows, so scripts/check-windows runs it too.

# add_libraries STAGE FOLDER copies in the DLLs of FOLDER that the files of STAGE need, and those that these need.
add_libraries() {
    local stage=$1 folder=$2 name waiting
    mapfile -t waiting < <(find "$stage" -name '*.exe' -o -name '*.dll')
    while [ ${#waiting[@]} -gt 0 ]; do
        while read -r name; do
            if [ -f "$folder/$name" ] && [ ! -e "$stage/$name" ]; then
                cp "$folder/$name" "$stage"
                waiting+=("$stage/$name")
            fi
        done < <("${OBJDUMP:-objdump}" -p "${waiting[0]}" | tr -d '\r' | sed -n 's/^\s*DLL Name: //p')
        waiting=("${waiting[@]:1}")
    done
}

native_path() { if command -v cygpath >/dev/null; then cygpath -aw "$1"; else realpath -m "$1"; fi; }

# pack STAGE VERSION OUT writes the installer and the portable zip into OUT.
pack() {
    local stage=$1 version=$2 out=$3 here
    here=$(dirname "${BASH_SOURCE[0]}")
    # shellcheck disable=SC2016  # NSIS expands it.
    find "$stage" -mindepth 1 -depth -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' |
        sed 's|/|\\|g' >"$out/removals.nsh"
    makensis -V2 -WX -INPUTCHARSET UTF8 "-DVERSION=$version" "-DSTAGE=$(native_path "$stage")" \
        "-DREMOVALS=$(native_path "$out/removals.nsh")" "-DICON=$(native_path "$here/../../resources/icon/fsuscope.ico")" \
        "-DOUT=$(native_path "$out/fsuscope-$version-setup.exe")" "$(native_path "$here/fsuscope.nsi")"

    local portable=fsuscope-$version
    rm -rf "${out:?}/$portable" "$out/$portable-portable.zip"
    cp -r "$stage" "$out/$portable"
    cp "$here/portable.txt" "$out/$portable"
    (cd "$out" && zip -qr "$portable-portable.zip" "$portable")
}
