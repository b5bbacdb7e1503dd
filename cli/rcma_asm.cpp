// rcma-asm: assembles, and prints the listing.

#include "asm/printer.hpp"
#include "cli/common/command.hpp"
#include "compiler/compiler.hpp"

int main(int argc, char** argv) {
    using namespace rcma;
    return cli::run_command("rcma-asm", [&] {
        std::string path;
        std::optional<Language> language;
        cli::Arguments arguments("rcma-asm",
                                 "Assembles R-CMa code and prints it with addresses and resolved labels.",
                                 "  rcma-asm loop.rcma\n"
                                 "  rcma-cc fac.mc | rcma-asm -");
        arguments.source(path, language);
        if (const auto text = arguments.parse(argc, argv)) {
            cli::print(*text);
            return exit_status::success;
        }
        if (!language) language = language_of_file(path).value_or(Language::assembly);
        const SourceText source = cli::read_source(path, language);
        cli::prepare_heap_for_translating(source.text.size());
        const Translation translation = translate(source);
        cli::print_diagnostics(translation.diagnostics, *translation.sources);
        if (!translation.program) return exit_status::source_errors;
        cli::print(listing_text(*translation.program));
        return exit_status::success;
    });
}
