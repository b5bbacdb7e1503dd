#include "cli/common/arguments.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <charconv>
#include <map>

#include "cli/common/exit_status.hpp"
#include "text/diagnostic.hpp"

namespace rcma::cli {

struct Arguments::Parser {
    CLI::App app;
    std::map<std::string, std::vector<std::string>> synonyms;
    // These are set if the words after `--` are the program's.
    std::vector<std::string>* paths = nullptr;
    std::vector<std::string>* arguments = nullptr;
};

void wrong_usage(std::string message) {
    throw Stop{exit_status::usage, "usage", std::move(message)};
}

Arguments::Arguments(const std::string& program, const std::string& summary, const std::string& examples)
    : parser_(std::make_unique<Parser>()) {
    CLI::App& app = parser_->app;
    app.name(program)->description(summary)->footer("Examples:\n" + examples);
    app.set_help_flag("-h,--help", "Show this help");
    app.set_version_flag("--version", program + " " RCMA_VERSION, "Show the version");
}

Arguments::~Arguments() = default;

void Arguments::file(std::string& path, const std::string& help) {
    parser_->app.add_option("FILE", path, help)->type_name("");
}

void Arguments::encoding(std::optional<TextFormat>& format) {
    option("--encoding", "NAME", "The sources' encoding, such as GBK or Shift-JIS; detected by default",
           [&](const std::string& word) {
               format = format_named(word);
               if (!format) wrong_usage(fmt::format("--encoding: there is no encoding {}", quote(word)));
           });
}

void Arguments::source(std::string& path, std::optional<Language>& language) {
    file(path, "A .mc, .c or .rcma file, or - for standard input");
    language_option(language);
}

void Arguments::sources(std::vector<std::string>& paths, std::optional<Language>& language,
                        std::vector<std::string>& arguments) {
    parser_->app
        .add_option("FILE", paths,
                    "A .mc, .c or .rcma file, several .c files, or - for standard input. The words after -- "
                    "go to main")
        ->type_name("");
    parser_->paths = &paths;
    parser_->arguments = &arguments;
    language_option(language);
}

void Arguments::language_option(std::optional<Language>& language) {
    option("--language", "mc|c|rcma", "The language, whatever the file's ending",
           [&](const std::string& word) {
               language = language_named(word);
               if (!language) wrong_usage(fmt::format("--language takes mc, c or rcma, not {}", quote(word)));
           });
}

void Arguments::flag(const std::string& name, bool& is_given, const std::string& help) {
    flag(name, help, [&] { is_given = true; });
}

void Arguments::flag(const std::string& name, const std::string& help, const std::function<void()>& take) {
    parser_->app.add_flag_callback(name, take, help);
}

void Arguments::synonym(const std::string& word, std::vector<std::string> meaning) {
    parser_->synonyms[word] = std::move(meaning);
}

void Arguments::option(const std::string& name, const std::string& value_name, const std::string& help,
                       const Take& take) {
    const auto take_each = [take](const CLI::results_t& values) {
        for (const std::string& value : values) take(value);
        return true;
    };
    parser_->app.add_option(name, take_each, help)->type_name(value_name)->take_all();
}

void Arguments::text(const std::string& name, const std::string& value_name,
                     std::optional<std::string>& value, const std::string& help) {
    option(name, value_name, help, [&](const std::string& word) { value = word; });
}

void Arguments::number(const std::string& name, const std::string& value_name,
                       std::optional<std::uint64_t>& value, std::uint64_t least, std::uint64_t most,
                       const std::string& help) {
    option(name, value_name, help, [=, &value](const std::string& word) {
        std::uint64_t parsed = 0;
        const char* end = word.data() + word.size();
        const auto [stop, error] = std::from_chars(word.data(), end, parsed);
        if (error != std::errc{} || stop != end || parsed < least || parsed > most) {
            wrong_usage(
                fmt::format("{} takes a whole number from {} to {}, not {}", name, least, most, quote(word)));
        }
        value = parsed;
    });
}

void Arguments::choice(const std::string& name, const std::vector<std::string>& words, std::string& value,
                       const std::string& help) {
    one_of(name, words, help, [words, &value](std::size_t chosen) { value = words[chosen]; });
}

void Arguments::one_of(const std::string& name, const std::vector<std::string>& words,
                       const std::string& help, const std::function<void(std::size_t)>& take) {
    std::string all;
    for (const std::string& word : words) all += (all.empty() ? "" : "|") + word;
    option(name, all, help, [=](const std::string& word) {
        const auto found = std::find(words.begin(), words.end(), word);
        if (found == words.end()) wrong_usage(fmt::format("{} takes {}, not {}", name, all, quote(word)));
        take(static_cast<std::size_t>(found - words.begin()));
    });
}

std::optional<std::string> Arguments::parse(int count, const char* const* words) {
    const char* const* end = words + count;
    const char* const* dashes =
        parser_->arguments != nullptr ? std::find(words, end, std::string_view("--")) : end;
    std::vector<const char*> meant;
    for (const char* const* word = words; word != dashes; ++word) {
        const auto synonym = parser_->synonyms.find(*word);
        if (synonym == parser_->synonyms.end()) {
            meant.push_back(*word);
            continue;
        }
        for (const std::string& each : synonym->second) meant.push_back(each.c_str());
    }
    try {
        parser_->app.parse(static_cast<int>(meant.size()), meant.data());
        // Before any file, `--` only says that the next word is one, whatever it starts with.
        for (const char* const* word = dashes + (dashes != end ? 1 : 0); word != end; ++word)
            (parser_->paths->empty() ? parser_->paths : parser_->arguments)->emplace_back(*word);
    } catch (const CLI::CallForHelp&) {
        return parser_->app.help();
    } catch (const CLI::CallForVersion& version) {
        return std::string(version.what()) + "\n";
    } catch (const CLI::Error& error) {
        wrong_usage(error.what());
    }
    return std::nullopt;
}

}  // namespace rcma::cli
