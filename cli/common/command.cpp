#include "cli/common/command.hpp"

#include <fmt/core.h>
#include <sys/mman.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "text/files.hpp"

namespace rcma::cli {
namespace {

// Diagnostics are coloured on a terminal, unless the user has said no by one of the usual variables.
Colour error_colour() {
    const char* refusal = std::getenv("NO_COLOR");
    const char* terminal = std::getenv("TERM");
    const bool is_plain = (refusal != nullptr && *refusal != '\0') ||
                          (terminal != nullptr && std::string_view(terminal) == "dumb");
    return isatty(STDERR_FILENO) != 0 && !is_plain ? Colour::on : Colour::off;
}

void print_stop(std::string_view program, const Stop& stop) {
    print_error(fmt::format("{}: error: {}\n", program, stop.message));
    if (stop.status == exit_status::usage) print_error(fmt::format("Try '{} --help'.\n", program));
}

}  // namespace

int run_command(std::string_view program, const std::function<int()>& work,
                const std::function<bool(const Stop&)>& report) {
    // A closed pipe or a file that is too large must end with our status and message, not by a signal.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    Stop stop;
    try {
        return work();
    } catch (const Stop& thrown) {
        stop = thrown;
    } catch (const std::bad_alloc&) {
        stop = {exit_status::fault, "out-of-memory", "this computer has too little memory for that"};
    }
    // Reporting may itself fail, if the JSON cannot be written.
    try {
        if (!report || !report(stop)) print_stop(program, stop);
    } catch (const Stop& second) {
        print_stop(program, second);
        return second.status;
    }
    return stop.status;
}

SourceText read_source(const std::string& path, std::optional<Language> language,
                       const std::optional<TextFormat>& encoding) {
    if (path.empty()) wrong_usage("name a source file, or - for standard input");
    Result<SourceText, LoadFailure> source = load_source(path, language, encoding);
    if (source) return std::move(*source);
    switch (source.problem().cause) {
    case LoadFailure::Cause::unknown_language: wrong_usage(source.error() + "; or give --language");
    case LoadFailure::Cause::no_text: throw Stop{exit_status::source_errors, "no-text", source.error()};
    case LoadFailure::Cause::unreadable: throw Stop{exit_status::unreadable, "unreadable", source.error()};
    }
    RCMA_UNREACHABLE("every cause of a failure has an exit status");
}

void prepare_heap_for_translating([[maybe_unused]] std::size_t source_bytes) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
    constexpr std::size_t huge_page = std::size_t{2} << 20;
    constexpr int default_mappings = 65536;
    constexpr std::size_t heap_bytes_per_source_byte = 80;
    std::size_t size = std::min(source_bytes * heap_bytes_per_source_byte, 384 * huge_page);
    if (size < 4 * huge_page) return;
    // Make malloc take one large block from the heap itself and keep it after free. Then ask for huge
    // pages there, and the allocations that follow are cut from them.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
    const std::unique_ptr<void, decltype(&std::free)> block(std::malloc(size), std::free);
    void* start = block.get();
    if (block && std::align(huge_page, huge_page, start, size) != nullptr)
        madvise(start, size, MADV_HUGEPAGE);
    mallopt(M_MMAP_MAX, default_mappings);
#endif
}

void print(std::string_view text) {
    const bool is_written = text.empty() || std::fwrite(text.data(), 1, text.size(), stdout) == text.size();
    if (is_written && std::fflush(stdout) == 0) return;
    throw Stop{exit_status::unwritable, "unwritable",
               fmt::format("cannot write the output: {}", std::strerror(errno))};
}

void save(const std::string& path, std::string_view text) {
    if (const Result<Success> written = write_file(path, text); !written) {
        throw Stop{exit_status::unwritable, "unwritable",
                   fmt::format("cannot write '{}': {}", path, written.error())};
    }
}

void print_error(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

void print_diagnostics(const std::vector<Diagnostic>& diagnostics, const Sources& sources) {
    for (const Diagnostic& diagnostic : diagnostics) print_error(render(diagnostic, sources, error_colour()));
}

}  // namespace rcma::cli
