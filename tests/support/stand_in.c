/* Preloaded, it plays what a test machine lacks: a network share, a serial port's RTS line, and Connector/C 3.4. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <linux/magic.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/vfs.h>

int statfs(const char* path, struct statfs* system) {
    const int outcome = ((int (*)(const char*, struct statfs*))dlsym(RTLD_NEXT, "statfs"))(path, system);
    const char* share = getenv("STAND_IN_SHARE");
    if (share && strncmp(path, share, strlen(share)) == 0) system->f_type = SMB2_SUPER_MAGIC;
    return outcome;
}

/* Unless this variable is set, 3.4 demands TLS and a certificate that it trusts. */
void* mysql_init(void* connection) {
    if (!getenv("MARIADB_TLS_DISABLE_PEER_VERIFICATION")) exit(34);
    return ((void* (*)(void*))dlsym(dlopen("libmariadb.so.3", RTLD_NOW), "mysql_init"))(connection);
}

int ioctl(int descriptor, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    int* argument = va_arg(rest, int*);
    va_end(rest);
    const char* name = getenv("STAND_IN_RTS_LOG");
    if (!name || (request != TIOCMBIC && request != TIOCMBIS) || !(*argument & TIOCM_RTS))
        return ((int (*)(int, unsigned long, ...))dlsym(RTLD_NEXT, "ioctl"))(descriptor, request, argument);
    FILE* log = fopen(name, "a");
    fputs(request == TIOCMBIC ? "low\n" : "high\n", log);
    return fclose(log);
}
