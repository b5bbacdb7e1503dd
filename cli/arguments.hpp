// Command-line arguments. This keeps CLI11, whose header is slow to compile, in one file.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "text/language.hpp"

namespace rcma::cli {

// Thrown by whatever ends a program early.
struct Stop {
    int status = 0;
    std::string code;  // For --json.
    std::string message;
};

[[noreturn]] void wrong_usage(std::string message);

class Arguments {
public:
    // Gets a flag's value, and may call wrong_usage.
    using Take = std::function<void(const std::string&)>;

    Arguments(const std::string& program, const std::string& summary, const std::string& examples);
    ~Arguments();

    // FILE and --language.
    void source(std::string& path, std::optional<Language>& language);
    void flag(const std::string& name, bool& is_given, const std::string& help);
    // Each use of the flag is taken, in order.
    void option(const std::string& name, const std::string& value_name, const std::string& help,
                const Take& take);
    void text(const std::string& name, const std::string& value_name, std::optional<std::string>& value,
              const std::string& help);
    void number(const std::string& name, const std::string& value_name, std::optional<std::uint64_t>& value,
                std::uint64_t least, std::uint64_t most, const std::string& help);
    void choice(const std::string& name, const std::vector<std::string>& words, std::string& value,
                const std::string& help);

    // The text to print in place of running, for --help and --version.
    std::optional<std::string> parse(int count, const char* const* words);

private:
    struct Parser;
    std::unique_ptr<Parser> parser_;
};

}  // namespace rcma::cli
