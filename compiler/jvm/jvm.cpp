// The layout of the class, and its text.

#include "compiler/jvm/jvm.hpp"

#include <fmt/core.h>

#include "compiler/jvm/finishing.hpp"
#include "compiler/jvm/flow.hpp"
#include "compiler/jvm/generator.hpp"
#include "compiler/semantics/int_subset.hpp"

namespace rcma::jvm {
namespace {

constexpr std::string_view constructor_text = R"(.method public <init>()V
    .limit locals 1
    .limit stack 1
    aload_0
    invokespecial java/lang/Object/<init>()V
    return
.end method
)";

// Boillat calls exec by reflection. These two methods let `java` start the class, and make a run end as it
// does on the R-CMa. Java's own stack would hold only some 20,000 calls.
constexpr std::string_view start_text = R"(; Starts a thread whose stack has room for a deep recursion.
.method public static main([Ljava/lang/String;)V
    new java/lang/Thread
    dup
    aconst_null
    new utg/mcc/bytecode/A
    dup
    invokespecial utg/mcc/bytecode/A/<init>()V
    ldc "exec"
    ldc 134217728
    i2l
    invokespecial java/lang/Thread/<init>(Ljava/lang/ThreadGroup;Ljava/lang/Runnable;Ljava/lang/String;J)V
    dup
    invokevirtual java/lang/Thread/start()V
    invokevirtual java/lang/Thread/join()V
    return
    .limit locals 1
    .limit stack 7
.end method

; That thread runs exec. A fault gives the exit status 70, as on the R-CMa.
.method public run()V
    .catch java/lang/ArithmeticException from Start to Fault using Fault
    .catch java/lang/StackOverflowError from Start to Fault using Fault
Start:
    invokestatic utg/mcc/bytecode/A/exec()V
    return
Fault:
    getstatic java/lang/System/err Ljava/io/PrintStream;
    swap
    invokevirtual java/io/PrintStream/println(Ljava/lang/Object;)V
    ldc 70
    invokestatic java/lang/System/exit(I)V
    return
    .limit locals 1
    .limit stack 2
.end method
)";

class ClassWriter {
public:
    std::vector<Line> lines;

    // Debian's Jasmin refuses Boillat's first line, `.bytecode 50.0`, so that is left out.
    void whole_class(std::string_view source, const std::vector<Field>& fields,
                     const std::vector<Method>& methods) {
        line(".source " + source_word(source));
        line(fmt::format(".class public {}", class_name));
        line(".super java/lang/Object");
        line(".implements java/lang/Runnable");
        line("");
        for (const Field& field : fields) {
            const std::string value = field.value ? fmt::format(" = {}", *field.value) : "";
            line(fmt::format(".field static {} I{}", field.name, value), field.span);
        }
        if (!fields.empty()) line("");
        fixed_text(constructor_text);
        line("");
        for (const Method& method : methods) {
            line(".method public static " + method.signature, method.span);
            inside_of(method);
            line(".end method");
            line("");
        }
        fixed_text(start_text);
    }

    void inside_of(const Method& method) {
        for (const Instruction& each : method.code) instruction(each);
        line(fmt::format("    .limit locals {}", slots_of(method)));
        line(fmt::format("    .limit stack {}", Flow(method.code).max_stack()));
    }

private:
    static std::string name_of(Label label) { return fmt::format("L{}", static_cast<int>(label)); }

    void line(std::string text, Span span = {}) { lines.push_back({std::move(text), span}); }

    void fixed_text(std::string_view text) {
        while (!text.empty()) {
            const std::string_view first = text.substr(0, text.find('\n'));
            lines.push_back({std::string(first), {}, first.starts_with(' ') && !first.starts_with("    .")});
            text.remove_prefix(first.size() + 1);
        }
    }

    void instruction(const Instruction& code) {
        if (code.opcode == Opcode::label) return line(name_of(code.label) + ":", code.span);
        const std::string operand = operand_text(code);
        lines.push_back(
            {fmt::format("    {}{}{}", info(code.opcode).mnemonic, operand.empty() ? "" : " ", operand),
             code.span, true});
        if (info(code.opcode).operand != Operand::cases) return;
        for (const Case& each : code.cases) {
            const std::string key =
                code.opcode == Opcode::lookupswitch ? fmt::format("{} : ", each.value) : "";
            line(fmt::format("        {}{}", key, name_of(each.target)), code.span);
        }
        line("        default : " + name_of(code.label), code.span);
    }

    static std::string operand_text(const Instruction& code) {
        switch (info(code.opcode).operand) {
        case Operand::none: return "";
        case Operand::constant:
        case Operand::slot: return std::to_string(code.number);
        case Operand::member: return code.member;
        case Operand::label: return name_of(code.label);
        case Operand::cases:
            if (code.opcode == Opcode::lookupswitch) return "";
            return fmt::format("{} {}", code.cases.front().value, code.cases.back().value);
        }
        RCMA_UNREACHABLE("every operand has a text");
    }
};

std::vector<Field> fields_of(const compiler::Module& module, Names& names) {
    std::vector<Field> fields;
    for (const Symbol* variable : module.statics) {
        if (!variable->is_own()) continue;
        fields.push_back({names.field(*variable), variable->span});
        if (variable->has_initializer && !variable->is_initialized_late)
            fields.back().value = starting_value(*variable);
    }
    return fields;
}

std::vector<Method> methods_of(const compiler::Analysis& analysis, const Options& options, Names& names,
                               Labels& labels) {
    const compiler::Module& module = analysis.module();
    if (analysis.dialect().is_fragment())
        return {Generator(options, names, labels).fragment(module.functions.back())};
    std::vector<Method> methods;
    for (const compiler::Function& function : module.functions) {
        if (!function.is_library && !function.is_top_level)
            methods.push_back(Generator(options, names, labels).function(function));
    }
    methods.push_back(Generator(options, names, labels).exec(module));
    return methods;
}

}  // namespace

std::string Class::text() const {
    std::string whole;
    for (const Line& line : lines) whole += line.text + "\n";
    return whole;
}

Class translate(const compiler::Analysis& analysis, const Options& options) {
    if (analysis.has_errors()) return {.diagnostics = analysis.diagnostics()};
    Class result{.diagnostics = check_int_subset(analysis, "the JVM target")};
    if (!result.diagnostics.empty()) return result;

    Names names;
    Labels labels;
    const std::vector<Field> fields = fields_of(analysis.module(), names);
    std::vector<Method> methods = methods_of(analysis, options, names, labels);
    result.diagnostics = finish_methods(methods, fields, labels);
    if (!result.diagnostics.empty()) return result;

    ClassWriter writer;
    if (analysis.dialect().is_fragment()) {
        writer.inside_of(methods.front());
    } else {
        writer.whole_class(analysis.sources()[main_file].name(), fields, methods);
    }
    result.lines = std::move(writer.lines);
    return result;
}

}  // namespace rcma::jvm
