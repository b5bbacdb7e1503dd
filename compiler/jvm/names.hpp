// The names that the class gives to MC's globals and functions. Each keeps its own where it can.
#pragma once

#include <unordered_map>

#include "compiler/semantics/module.hpp"

namespace rcma::jvm {

constexpr std::string_view class_name = "utg/mcc/bytecode/A";

class Names {
public:
    // A static variable of a function is called `function$variable`.
    const std::string& field(const compiler::Symbol& variable);
    // Gives the name with the method's type, as in f(II)I.
    std::string signature(const compiler::Symbol& function, std::size_t parameter_count);

private:
    std::string claim(std::string name, const std::string& type);

    std::unordered_map<const compiler::Symbol*, std::string> given_;
    // This counts the claims to each name with its type. Reflection could not tell exec()I from exec()V.
    std::unordered_map<std::string, int> claims_{{"exec()V", 1}, {"exec()I", 1}, {"run()V", 1}};
};

// The name of the file as a word that `.source` takes.
std::string source_word(std::string_view path);

}  // namespace rcma::jvm
