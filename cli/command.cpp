#include "cli/command.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "text/files.hpp"

namespace rcma::cli {
namespace {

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
                const std::function<void(const Stop&)>& report) {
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
    try {
        report ? report(stop) : print_stop(program, stop);
    } catch (const Stop& second) {
        print_stop(program, second);
        return second.status;
    }
    return stop.status;
}

SourceText read_source(const std::string& path, std::optional<Language> language) {
    if (path.empty()) wrong_usage("name a source file, or - for standard input");
    SourceText source;
    const std::optional<LoadFailure> failure = load_source(path, language, source);
    if (!failure) return source;
    switch (failure->cause) {
    case LoadFailure::Cause::unknown_language: wrong_usage(failure->message + "; or give --language");
    case LoadFailure::Cause::no_text: throw Stop{exit_status::source_errors, "no-text", failure->message};
    default: throw Stop{exit_status::unreadable, "unreadable", failure->message};
    }
}

void print(std::string_view text) {
    const bool is_written = text.empty() || std::fwrite(text.data(), 1, text.size(), stdout) == text.size();
    if (is_written && std::fflush(stdout) == 0) return;
    throw Stop{exit_status::unwritable, "unwritable",
               fmt::format("cannot write the output: {}", std::strerror(errno))};
}

void save(const std::string& path, std::string_view text) {
    if (const std::optional<Failure> failure = write_file(path, text)) {
        throw Stop{exit_status::unwritable, "unwritable",
                   fmt::format("cannot write '{}': {}", path, failure->message)};
    }
}

void print_error(std::string_view text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

void print_diagnostics(const std::vector<Diagnostic>& diagnostics, const Sources& sources) {
    for (const Diagnostic& diagnostic : diagnostics) print_error(render(diagnostic, sources, error_colour()));
}

}  // namespace rcma::cli
