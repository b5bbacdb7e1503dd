// Runs a command as a hardened host would. Asking for memory that is both writable and executable ends the
// process. With `refuse` as the first argument, making any memory executable afterwards fails.
//
// Usage: hardened allow|refuse COMMAND…

#include <errno.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define SKIP_UNLESS(value, count) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 0, count)
#define KEEP_BITS(bits) BPF_STMT(BPF_ALU | BPF_AND | BPF_K, bits)
#define ANSWER(verdict) BPF_STMT(BPF_RET | BPF_K, verdict)
// If the third argument of that call has all those bits, the call gets that verdict.
#define RULE(call, bits, verdict) \
    LOAD(nr), SKIP_UNLESS(call, 4), LOAD(args[2]), KEEP_BITS(bits), SKIP_UNLESS(bits, 1), ANSWER(verdict)

int main(int argc, char** argv) {
    if (argc < 3) return 2;
    const unsigned for_code = strcmp(argv[1], "refuse") == 0 ? SECCOMP_RET_ERRNO | EACCES : SECCOMP_RET_ALLOW;
    struct sock_filter rules[] = {
        RULE(SYS_mmap, PROT_WRITE | PROT_EXEC, SECCOMP_RET_KILL_PROCESS),
        RULE(SYS_mprotect, PROT_WRITE | PROT_EXEC, SECCOMP_RET_KILL_PROCESS),
        RULE(SYS_mprotect, PROT_EXEC, for_code),
        ANSWER(SECCOMP_RET_ALLOW),
    };
    struct sock_fprog filter = {sizeof rules / sizeof rules[0], rules};
    if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0) return 3;
    if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) != 0) return 3;
    execv(argv[2], argv + 2);
    return 4;
}
