#include "cli/optimiser_options.hpp"

#include <fmt/core.h>

#include "cli/common/exit_status.hpp"
#include "text/files.hpp"

namespace rcma::cli {
namespace {

using optimiser::Passes;

std::string pass_names() {
    std::string names;
    for (const optimiser::Pass pass : optimiser::all_passes)
        names.append(names.empty() ? "" : ", ") += name_of(pass);
    return names;
}

void add_passes(Passes& passes, std::string_view list) {
    for (std::size_t begin = 0; begin <= list.size();) {
        const std::size_t end = std::min(list.find(',', begin), list.size());
        const std::string_view name = list.substr(begin, end - begin);
        const std::optional<optimiser::Pass> pass = optimiser::pass_named(name);
        if (!pass)
            wrong_usage(
                fmt::format("--passes: there is no pass {}; there are {}", quote(name), pass_names()));
        passes.set(*pass);
        begin = end + 1;
    }
}

}  // namespace

void declare_optimiser_options(Arguments& arguments, ProgramSettings& settings) {
    // A list of passes wins over -O, wherever it stands, since it is declared later.
    arguments.flag("-O,--optimise,--optimize", "Optimise, with every pass",
                   [&] { settings.passes = Passes::all(); });
    for (const char* level : {"-O1", "-O2", "-O3", "-Os"}) arguments.synonym(level, {"-O"});
    arguments.synonym("-O0", {});
    arguments.option("--passes", "NAME,...", "Optimise with only these of " + pass_names(),
                     [&settings, chosen = std::make_shared<Passes>()](const std::string& list) {
                         add_passes(*chosen, list);
                         settings.passes = *chosen;
                     });
    arguments.option("--train", "FILE", "Order the tests of each switch by a run with this input",
                     [&](const std::string& path) {
                         Result<std::string> input = read_file(path);
                         if (!input) {
                             throw Stop{exit_status::unreadable, "unreadable",
                                        fmt::format("cannot read {}: {}", quote(path), input.error())};
                         }
                         settings.training_input = std::move(*input);
                         settings.passes.set(optimiser::Pass::profile);
                     });
}

}  // namespace rcma::cli
