#include "cli/run_options.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "asm/scanner.hpp"
#include "cli/common/arguments.hpp"
#include "text/diagnostic.hpp"

namespace rcma::cli {
namespace {

// --json holds the output in memory, so an endless printing loop needs an end.
constexpr std::uint64_t default_json_output_limit = std::uint64_t{64} << 20;

// Reads the value of --set, such as "R2=5".
Preset preset_of(const std::string& word) {
    const std::size_t equals = word.find('=');
    const std::optional<Register> number = assembly::parse_register(word.substr(0, equals));
    const std::optional<TypedCell> value =
        equals == std::string::npos ? std::nullopt : assembly::parse_number(word.substr(equals + 1));
    if (!number || !value) {
        wrong_usage(fmt::format("--set takes a register up to R{} and a number, as in R2=5, not {}",
                                max_register, quote(word)));
    }
    return {*number, *value};
}

// The interpreter runs no code of the R-CMa, and its programs have neither files nor arguments.
void check_flags_for_interpreter(const RunOptions& options, bool has_engine) {
    const std::pair<bool, std::string_view> flags[] = {
        {!options.program.settings.passes.empty(), "--optimise or its passes"},
        {options.checks, "--check"},
        {options.profiles, "--profile"},
        {has_engine, "--engine"},
        {!options.machine.presets.empty(), "--set"},
        {options.slides.has_value(), "--slides"},
        {options.picture.has_value(), "--draw"},
        {!options.given_files.empty(), "--file"},
        {options.folder_for_files.has_value(), "--save-files"},
        {!options.program.settings.arguments.empty(), "arguments for the program"}};
    for (const auto& [is_given, name] : flags) {
        if (is_given) wrong_usage(fmt::format("--interpret walks the tree, so it does not go with {}", name));
    }
}

}  // namespace

std::optional<std::string> parse_run_options(int count, char** words, RunOptions& options) {
    // Wrong usage is reported as JSON too, and may stand before the flag.
    char** own_end = std::find(words, words + count, std::string_view("--"));
    options.prints_json = std::find(words, own_end, std::string_view("--json")) != own_end;

    std::optional<std::uint64_t> max_steps;
    std::optional<std::uint64_t> max_output;
    std::optional<std::uint64_t> memory;
    std::optional<Engine> engine;
    Arguments arguments("rcma-run", "Runs an MC, C or R-CMa program. The exit status is R0 modulo 256.",
                        "  rcma-run fac.mc\n"
                        "  rcma-run --check list.c\n"
                        "  rcma-run --file marks.txt main.c marks.c -- 10 \"two words\"\n"
                        "  rcma-run --set R1=10 --trace loop.rcma\n"
                        "  rcma-run --interpret --trace fac.mc\n"
                        "  rcma-run --max-steps 36 --draw frames.svg fac.mc\n"
                        "  rcma-run --json --max-steps 100000000 submission.c < input.txt");
    options.program.declare(arguments);
    arguments.option("--file", "PATH",
                     "Give the program a copy of that file, or with NAME=PATH under another name; repeatable",
                     [&](const std::string& word) { options.given_files.push_back(word); });
    arguments.text("--save-files", "DIR", options.folder_for_files,
                   "Save the files that the program has written");
    arguments.number("--max-steps", "N", max_steps, 0, no_limit, "Stop after N instructions");
    arguments.number("--max-output", "BYTES", max_output, 0, no_limit, "Stop after that much output");
    arguments.number("--memory", "CELLS", memory, 1, max_memory,
                     fmt::format("The size of S; {} by default", default_memory));
    arguments.option("--set", "R2=5", "Preset a register; repeatable",
                     [&](const std::string& word) { options.machine.presets.push_back(preset_of(word)); });
    arguments.flag("--trace", options.traces, "Show each instruction and its effect, on standard error");
    arguments.flag("--profile", options.profiles,
                   "Count steps by function, line and instruction, on standard error");
    arguments.choice("--engine", {{"step", Engine::step}, {"fast", Engine::fast}, {"native", Engine::native}},
                     engine, "All give the same results; native by default, or fast where there is none");
    arguments.flag("--interpret", options.interprets,
                   "Walk the tree of an MC program in place of compiling it; --trace shows its memory");
    arguments.flag("--check", options.checks,
                   "Stop at uninitialised values, bad pointers and broken calling conventions");
    arguments.text("--draw", "FILE.svg|FILE.tex", options.picture,
                   "Save the picture of registers, stack and heap as the run stops");
    arguments.option("--slides", "FIRST-LAST",
                     "With --draw FILE.tex: a Beamer deck of those steps; the run stops at the last",
                     [&](const std::string& word) {
                         const Result<StepRange> range = parse_slide_range(word);
                         if (!range) wrong_usage("--slides: " + range.error());
                         options.slides = *range;
                     });
    arguments.flag("--json", options.prints_json, "Print only one JSON object, whatever happens");
    if (auto text = arguments.parse(count, words)) return text;

    if (options.interprets) check_flags_for_interpreter(options, engine.has_value());
    if (options.picture && !picture_format_of(*options.picture))
        wrong_usage("--draw takes a file name that ends in .svg or .tex");
    if (options.slides && picture_format_of(options.picture.value_or("")) != PictureFormat::tikz)
        wrong_usage("--slides needs --draw FILE.tex");
    if (options.slides && (options.traces || options.profiles))
        wrong_usage("--slides does not go with --trace or --profile");
    options.engine = engine.value_or(options.engine);
    options.max_steps =
        std::min(max_steps.value_or(no_limit), options.slides ? options.slides->last : no_limit);
    options.machine.output_limit =
        max_output.value_or(options.prints_json ? default_json_output_limit : no_limit);
    options.machine.memory = static_cast<Cell>(memory.value_or(default_memory));
    return std::nullopt;
}

}  // namespace rcma::cli
