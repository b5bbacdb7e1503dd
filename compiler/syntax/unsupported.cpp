#include "compiler/syntax/unsupported.hpp"

#include <algorithm>
#include <span>

#include "text/assertion.hpp"

namespace rcma::compiler {
namespace {

// The words stand between spaces. One that ends in `*` stands for all that start so.
struct Group {
    Unsupported feature;
    std::string_view words;
};

constexpr Group header_groups[] = {
    {Unsupported::complex_numbers, "complex.h"},
    {Unsupported::cpp, "iostream cstdio cstdlib cstring cmath string vector algorithm iostream.h bits/*"},
    {Unsupported::floating_environment, "fenv.h"},
    {Unsupported::folders, "dirent.h direct.h sys/dir.h"},
    {Unsupported::graphics, "graphics.h easyx.h curses.h ncurses.h termios.h sys/ioctl.h GL/* SDL*"},
    {Unsupported::long_jumps, "setjmp.h"},
    {Unsupported::processes, "sys/wait.h sys/ipc.h sys/shm.h sys/msg.h sys/sem.h sys/mman.h spawn.h"},
    {Unsupported::sockets, "sys/socket.h sys/select.h sys/un.h netinet/* arpa/* netdb.h poll.h winsock*"},
    {Unsupported::threads, "threads.h pthread.h stdatomic.h semaphore.h omp.h mpi.h"},
};

constexpr Group name_groups[] = {
    {Unsupported::complex_numbers,
     "creal* cimag* cabs* carg* conj conjf conjl cproj* csqrt* cpow* cexp* clog clogf clogl "
     "csin* ccos* ctan* casin* cacos* catan* CMPLX* _Complex_I _Imaginary"},
    {Unsupported::cpp, "cout cin"},
    {Unsupported::floating_environment,
     "feclearexcept feraiseexcept fetestexcept fegetround fesetround fegetenv fesetenv "
     "feholdexcept feupdateenv fegetexceptflag fesetexceptflag fenv_t fexcept_t FE_*"},
    {Unsupported::folders, "mkdir rmdir chdir getcwd opendir readdir stat fstat"},
    {Unsupported::graphics,
     "MessageBox* GetAsyncKeyState GetKeyState GetConsole* FillConsole* CONSOLE_SCREEN_BUFFER_INFO HWND "
     "initgraph wherex wherey"},
    {Unsupported::inline_assembly, "asm __asm __asm__"},
    {Unsupported::locales,
     "localeconv mblen mbtowc wctomb mbstowcs wcstombs mbrlen mbrtowc wcrtomb mbsrtowcs wcsrtombs "
     "mbsinit mbstate_t mbrtoc16 mbrtoc32 c16rtomb c32rtomb btowc wctob wctype wctype_t iswctype "
     "wctrans wctrans_t towctrans"},
    {Unsupported::long_jumps, "setjmp longjmp jmp_buf"},
    {Unsupported::processes,
     "fork vfork execl execlp execle execv execvp execve waitpid pipe popen pclose kill raise "
     "alarm sigaction dup dup2 getppid sbrk"},
    {Unsupported::rare_functions,
     "quick_exit at_quick_exit remquo* nexttoward* scalbln* swprintf swscanf wscanf fwscanf vwprintf "
     "vfwprintf "
     "vswprintf vwscanf vfwscanf vswscanf fgetwc fgetws fputwc fputws getwc putwc ungetwc fwide wcsto* "
     "wcsncat "
     "wcscoll wcsxfrm wcscspn wcspbrk wcsrchr wcsspn wcsftime wmem* __builtin_*"},
    {Unsupported::rare_functions,
     "asprintf drand48 srand48 gcvt strcasestr stpcpy timegm ctime_s asctime_s _strset strset fcloseall "
     "_fcloseall flushall _flushall randomize cputs cgets GetLocalTime GetSystemTime"},
    {Unsupported::sockets, "socket gethostbyname getaddrinfo htons htonl ntohs ntohl inet_*"},
    {Unsupported::threads,
     "pthread_* thrd_* mtx_* cnd_* tss_* atomic_* call_once once_flag thread_local __thread"},
    {Unsupported::wide_integers, "__int128 __int128_t __uint128_t"},
};

std::optional<Unsupported> feature_of(std::string_view wanted, std::span<const Group> groups) {
    for (const Group& group : groups) {
        for (std::string_view rest = group.words; !rest.empty();) {
            const std::string_view word = rest.substr(0, rest.find(' '));
            if (word.ends_with('*') ? wanted.starts_with(word.substr(0, word.size() - 1)) : wanted == word)
                return group.feature;
            rest.remove_prefix(std::min(word.size() + 1, rest.size()));
        }
    }
    return std::nullopt;
}

}  // namespace

std::string_view refusal_of(Unsupported feature) {
    switch (feature) {
    case Unsupported::complex_numbers: return "complex numbers are not supported";
    case Unsupported::cpp: return "this is C++, and rcma takes only C";
    case Unsupported::floating_environment:
        return "rounding modes and floating-point exceptions are not supported";
    case Unsupported::folders: return "a program has files, but no folders";
    case Unsupported::graphics: return "graphics and control of the terminal are not supported";
    case Unsupported::inline_assembly: return "inline assembly is not supported";
    case Unsupported::label_addresses: return "the addresses of labels are not supported";
    case Unsupported::locales: return "locales and multibyte conversions are not supported";
    case Unsupported::long_jumps: return "setjmp and longjmp are not supported";
    case Unsupported::omitted_operand: return "'?:' without its middle operand is not supported";
    case Unsupported::processes: return "processes and signals are not supported";
    case Unsupported::rare_functions: return "the library leaves this function out";
    case Unsupported::sockets: return "sockets are not supported";
    case Unsupported::threads: return "threads are not supported";
    case Unsupported::wide_integers: return "integers of 128 bits are not supported";
    }
    RCMA_UNREACHABLE("every unsupported feature has a refusal");
}

std::optional<Unsupported> unsupported_specifier(TokenKind keyword) {
    if (keyword == TokenKind::key_complex) return Unsupported::complex_numbers;
    if (keyword == TokenKind::key_atomic || keyword == TokenKind::key_thread_local)
        return Unsupported::threads;
    return std::nullopt;
}

std::optional<Unsupported> unsupported_header(std::string_view name) {
    return feature_of(name, header_groups);
}

std::optional<Unsupported> unsupported_name(std::string_view name) {
    return feature_of(name, name_groups);
}

}  // namespace rcma::compiler
