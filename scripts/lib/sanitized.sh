# shellcheck shell=bash
# Builds with Clang's sanitizers, in build/address (which has UBSan and the fuzzers' coverage too) or build/thread.

build_sanitized() {
    local kind=$1
    shift
    install_test_packages
    install_missing "${SANITIZER_PACKAGES[@]}"
    cmake -S . -B "build/$kind" -G Ninja -DCMAKE_C_COMPILER=clang-16 -DCMAKE_CXX_COMPILER=clang++-16 \
        -DCMAKE_BUILD_TYPE=Sanitized -DFSUSCOPE_TESTS=ON -DFSUSCOPE_SANITIZE="$kind" >&2
    cmake --build "build/$kind" --parallel "$(nproc)" --target "$@" >&2
}

export UBSAN_OPTIONS=print_stacktrace=1
export ASAN_SYMBOLIZER_PATH=/usr/bin/llvm-symbolizer-16
