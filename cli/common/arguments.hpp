// Command-line arguments. This keeps CLI11, whose header is slow to compile, in one file.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "text/encoding.hpp"
#include "text/language.hpp"

namespace rcma::cli {

// Whatever ends a program early throws this, and run_command reports it.
struct Stop {
    int status = 0;
    std::string code;  // It names the kind of problem in the output of --json.
    std::string message;
};

[[noreturn]] void wrong_usage(std::string message);

class Arguments {
public:
    // A function that gets a flag's value, and may call wrong_usage.
    using Take = std::function<void(const std::string&)>;

    Arguments(const std::string& program, const std::string& summary, const std::string& examples);
    ~Arguments();

    void file(std::string& path, const std::string& help);
    void encoding(std::optional<TextFormat>& format);
    // Declares FILE and --language.
    void source(std::string& path, std::optional<Language>& language);
    // The same for a program that may have several sources, and arguments of its own after `--`.
    void sources(std::vector<std::string>& paths, std::optional<Language>& language,
                 std::vector<std::string>& arguments);
    void flag(const std::string& name, bool& is_given, const std::string& help);
    void flag(const std::string& name, const std::string& help, const std::function<void()>& take);
    // The word stands for these, if it comes before `--`.
    void synonym(const std::string& word, std::vector<std::string> meaning);
    // Each use of the flag is taken, in order.
    void option(const std::string& name, const std::string& value_name, const std::string& help,
                const Take& take);
    void text(const std::string& name, const std::string& value_name, std::optional<std::string>& value,
              const std::string& help);
    void number(const std::string& name, const std::string& value_name, std::optional<std::uint64_t>& value,
                std::uint64_t least, std::uint64_t most, const std::string& help);
    // The value must be one of the words.
    void choice(const std::string& name, const std::vector<std::string>& words, std::string& value,
                const std::string& help);

    // The same, for words that stand for the values of an enum.
    template <typename Value>
    void choice(const std::string& name, const std::vector<std::pair<std::string, Value>>& choices,
                Value& value, const std::string& help) {
        std::vector<std::string> words;
        words.reserve(choices.size());
        for (const auto& each : choices) words.push_back(each.first);
        one_of(name, words, help, [choices, &value](std::size_t chosen) { value = choices[chosen].second; });
    }

    // Fills in the variables that were named above. Gives the text to print in place of running, for --help
    // and --version.
    std::optional<std::string> parse(int count, const char* const* words);

private:
    struct Parser;

    void language_option(std::optional<Language>& language);
    // `take` gets the index of the word that was given.
    void one_of(const std::string& name, const std::vector<std::string>& words, const std::string& help,
                const std::function<void(std::size_t)>& take);

    std::unique_ptr<Parser> parser_;
};

}  // namespace rcma::cli
