#include "asm/assembler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_map>

#include "asm/builder.hpp"
#include "asm/printer.hpp"
#include "asm/scanner.hpp"
#include "text/spelling.hpp"
#include "text/unicode.hpp"
#include "vm/library/host.hpp"

namespace rcma {
namespace {

using assembly::Token;
using Kind = Token::Kind;

// Mnemonics that only the stack CMa of the same course has.
constexpr std::string_view stack_mnemonics[] = {"loada", "storea", "loadr", "storer", "pop",
                                                "dup",   "enter",  "slide", "new"};

const OpcodeInfo* find_mnemonic(std::string_view word) {
    const std::string mnemonic = lower_case(word);
    for (const OpcodeInfo& entry : instruction_table) {
        if (entry.mnemonic == mnemonic) return &entry;
    }
    return nullptr;
}

// A recursive-descent parser that emits as it reads. A function that gives false has reported an error.
class Assembler {
public:
    Assembler(const Sources& sources, UndefinedLabels undefined, std::optional<Register> i)
        : scanner_(sources[main_file].text(), i), undefined_(undefined) {}

    // program = (statement (";" | line end))*
    Program run() {
        advance();
        // After an error the rest of the line is skipped, so that each line gets at most one.
        while (token_.kind != Kind::end && !diagnostics.full()) {
            statement_start_ = token_.span;
            if (token_.kind == Kind::semicolon) {
                reject_comment();
            } else if (statement()) {
                rest_of_line();
            }
            follows_semicolon_ = false;
            while (token_.kind != Kind::line_end && token_.kind != Kind::end) advance();
            advance();
        }
        for (const Label label : waiting_labels_) builder_.place(label);
        check_label_uses();
        return builder_.finish();
    }

    Diagnostics diagnostics;

private:
    struct Name {
        Label label;
        Span definition;
    };

    struct LabelUse {
        Label label;
        Span span;
        bool is_jump;
    };

    struct Value {
        TypedCell number;
        Label label;
    };

    void advance() {
        previous_ = token_.span;
        do {
            token_ = scanner_.next();
            // A comment over several lines ends the line that it starts on.
            if (token_.kind == Kind::comment && token_.spelling.find('\n') != std::string_view::npos) {
                token_.kind = Kind::line_end;
            }
        } while (token_.kind == Kind::comment);
    }

    bool at_statement_end() const {
        return token_.kind == Kind::line_end || token_.kind == Kind::end || token_.kind == Kind::semicolon;
    }

    Diagnostic& fail(Span span, std::string message) {
        return diagnostics.error("syntax", span, std::move(message));
    }

    // Reports the current token, which may carry an error of its own.
    bool unexpected(std::string message) {
        if (token_.kind == Kind::error) message = token_.text;
        Diagnostic& error =
            fail(at_statement_end() ? join(statement_start_, previous_) : token_.span, std::move(message));
        if (follows_semicolon_) error.note("';' separates instructions; comments start with //");
        return false;
    }

    bool reject_comment(Span span) {
        fail(span, "';' stands between instructions and starts no comment; comments start with //");
        return false;
    }

    bool reject_comment() { return reject_comment(token_.span); }

    // After a semicolon, a word such as "pop" or "new" is more likely the start of a comment.
    bool reject_stack_code(Span span) {
        if (follows_semicolon_ && !seen_stack_code_) return reject_comment(span);
        seen_stack_code_ = true;
        fail(span, "this is code for the stack CMa; the R-CMa is a register machine")
            .note("its instructions name their registers: 'loadc R1 3', 'add R1 R1 R2'");
        return false;
    }

    // Reads the further statements of the line.
    void rest_of_line() {
        while (token_.kind == Kind::semicolon) {
            advance();
            statement_start_ = token_.span;
            follows_semicolon_ = true;
            if (!statement()) return;
        }
    }

    // statement = (name ":")* (instruction | directive)?
    bool statement() {
        while (token_.kind == Kind::word) {
            const Token word = token_;
            statement_start_ = word.span;
            advance();
            if (token_.kind != Kind::colon)
                return word.text.starts_with('.') ? directive(word) : instruction(word);
            define(word);
            advance();
        }
        if (at_statement_end()) return true;
        if (follows_semicolon_) return reject_comment();
        return unexpected(
            fmt::format("expected an instruction or a label, found {}", quote(token_.spelling)));
    }

    Name& name_for(const std::string& text) {
        Name& name = names_[text];
        if (!name.label.exists()) name.label = builder_.new_label(text);
        return name;
    }

    // What a label stands on, code or data, is known only at the next statement.
    void define(const Token& word) {
        Name& name = name_for(word.text);
        if (name.definition.known()) {
            diagnostics
                .error("redefinition", word.span,
                       fmt::format("the label {} is defined twice", quote(word.text)))
                .note("first defined here", name.definition);
            return;
        }
        name.definition = word.span;
        waiting_labels_.push_back(name.label);
    }

    // instruction = mnemonic operand*
    bool instruction(const Token& mnemonic) {
        for (const Label label : waiting_labels_) builder_.place(label);
        waiting_labels_.clear();
        const OpcodeInfo* entry = find_mnemonic(mnemonic.text);
        if (entry == nullptr) return unknown_mnemonic(mnemonic);

        const std::string_view letters = operand_letters(entry->shape);
        // `add`, `loadc 3` and `jumpz A` are right for the stack CMa, whose instructions name no registers.
        const bool lacks_register = at_statement_end() || token_.kind == Kind::number ||
                                    token_.kind == Kind::real ||
                                    (token_.kind == Kind::word && entry->shape == Shape::branch);
        if (letters.starts_with('i') && lacks_register)
            return reject_stack_code(join(statement_start_, previous_));

        Instruction result{entry->opcode};
        debug::InstructionInfo info{.boundary = debug::Boundary::statement};
        for (const char letter : letters) {
            if (!operand(letter, result, info)) return false;
        }
        if (!at_statement_end()) return wrong_operand(entry->opcode, "the end of the instruction");
        info.span = join(mnemonic.span, previous_);
        builder_.emit(result, info);
        return true;
    }

    bool unknown_mnemonic(const Token& word) {
        const std::string lower = lower_case(word.text);
        if (std::count(std::begin(stack_mnemonics), std::end(stack_mnemonics), lower) > 0) {
            return reject_stack_code(word.span);
        }
        if (follows_semicolon_ && token_.kind != Kind::register_name) return reject_comment(word.span);
        NearestName nearest(lower);
        for (const OpcodeInfo& entry : instruction_table) nearest.consider(entry.mnemonic);
        Diagnostic& error = fail(word.span, "unknown instruction " + quote(word.text));
        if (const auto hint = nearest.hint()) error.note(*hint);
        if (at_statement_end()) error.note("a label needs a colon after it");
        if (follows_semicolon_) error.note("';' separates instructions; comments start with //");
        return false;
    }

    bool wrong_operand(Opcode opcode, std::string_view wanted) {
        const std::string found = at_statement_end() ? "nothing" : quote(token_.spelling);
        return unexpected(
            fmt::format("expected {}, found {}; the form is '{}'", wanted, found, form_of(opcode)));
    }

    // Reads one operand. operand_letters() says what the letters mean.
    bool operand(char letter, Instruction& result, debug::InstructionInfo& info) {
        if (letter == 'c' || letter == 'A') {
            const std::optional<Value> found =
                result.opcode == Opcode::loadc ? any_value() : value(letter == 'A');
            if (!found)
                return wrong_operand(result.opcode, letter == 'A' ? "a label" : "a number or a label");
            result.constant = found->number.bits;
            info.number_kind = found->number.kind;
            info.label = found->label.index;
            return true;
        }
        if (letter == 'f') {
            if (!host_function_name(result)) return false;
        } else if (letter == 'n') {
            const bool counts_bits = rcma::info(result.opcode).shape == Shape::narrow;
            const Cell least = counts_bits ? 1 : 0;
            const Cell most = counts_bits ? 64 : max_memory;
            if (token_.kind != Kind::number || token_.value < least || token_.value > most) {
                return wrong_operand(result.opcode, fmt::format("a number from {} to {}", least, most));
            }
            result.constant = token_.value;
        } else {
            if (token_.kind != Kind::register_name) return wrong_operand(result.opcode, "a register");
            register_operand(result, letter) = static_cast<Register>(token_.value);
        }
        advance();
        return true;
    }

    bool host_function_name(Instruction& result) {
        if (token_.kind != Kind::word) return wrong_operand(result.opcode, "a library function");
        if (const auto number = find_host_function(token_.text)) {
            result.constant = *number;
            return true;
        }
        NearestName nearest(token_.text);
        for (Cell number = 0; number < host_function_count(); ++number)
            nearest.consider(host_function(number).name);
        Diagnostic& error =
            diagnostics.error("undeclared", token_.span, "unknown host function " + quote(token_.text));
        if (const auto hint = nearest.hint()) error.note(*hint);
        return false;
    }

    // value = "+"? number | name ("+" number)?
    std::optional<Value> value(bool is_jump) {
        Value result;
        if (token_.kind == Kind::word) {
            result.label = name_for(token_.text).label;
            uses_.push_back({result.label, token_.span, is_jump});
            advance();
            if (token_.kind != Kind::plus) return result;
        }
        if (token_.kind == Kind::plus) advance();
        if (token_.kind != Kind::number) return std::nullopt;
        result.number = {token_.value};
        advance();
        return result;
    }

    // any_value = real | value
    std::optional<Value> any_value() {
        if (token_.kind != Kind::real) return value(false);
        const Value result{.number = {token_.value, token_.number_kind}};
        advance();
        return result;
    }

    // directive = ".word" any_value+ | ".zero" number | ".string" string
    bool directive(const Token& word) {
        for (const Label label : waiting_labels_) builder_.place_on_data(label);
        waiting_labels_.clear();
        const std::string name = lower_case(word.text);
        if (name == ".word") {
            do {
                const std::optional<Value> found = any_value();
                if (!found) return unexpected("'.word' takes numbers and labels");
                builder_.set_data(builder_.allocate_data(1), found->number, found->label);
            } while (!at_statement_end());
        } else if (name == ".zero") {
            if (token_.kind != Kind::number || token_.value < 0)
                return unexpected("'.zero' takes a number of cells");
            builder_.allocate_data(std::min(token_.value, max_memory));
            advance();
        } else if (name == ".string") {
            if (token_.kind != Kind::string) return unexpected("'.string' takes a text in double quotes");
            for (const char byte : token_.text + '\0') {
                builder_.set_data(builder_.allocate_data(1), {static_cast<signed char>(byte)});
            }
            advance();
        } else {
            fail(word.span, "unknown directive " + quote(word.text))
                .note("there are .word, .zero and .string");
            return false;
        }
        if (builder_.data_size() >= max_memory) {
            diagnostics.error("limit", word.span,
                              fmt::format("the data exceeds the limit of {} cells", max_memory - 1));
            return false;
        }
        return at_statement_end() ||
               unexpected("expected the end of the directive, found " + quote(token_.spelling));
    }

    void check_label_uses() {
        if (diagnostics.full()) return;  // The rest of the file was not read.
        for (const LabelUse& use : uses_) {
            const debug::Label& label = builder_[use.label];
            if (label.kind == debug::Label::Kind::data && use.is_jump) {
                fail(use.span, quote(label.name) + " labels data, which cannot be jumped to");
            }
            if (label.kind != debug::Label::Kind::external || diagnostics.full()) continue;
            if (undefined_ == UndefinedLabels::are_external_functions && !use.is_jump) continue;
            NearestName nearest(label.name);
            for (const auto& [text, name] : names_) {
                if (name.definition.known()) nearest.consider(text);
            }
            Diagnostic& error =
                diagnostics.error("undeclared", use.span, "undefined label " + quote(label.name));
            if (const auto hint = nearest.hint()) error.note(*hint);
        }
    }

    assembly::Scanner scanner_;
    UndefinedLabels undefined_;
    Token token_;
    Span previous_;
    Span statement_start_;
    bool follows_semicolon_ = false;
    bool seen_stack_code_ = false;
    Builder builder_;
    std::unordered_map<std::string, Name> names_;
    std::vector<Label> waiting_labels_;  // They are defined, but what they stand on is yet to come.
    std::vector<LabelUse> uses_;
};

}  // namespace

Translation assemble(SourceFile file, UndefinedLabels undefined, std::optional<Register> i) {
    const auto sources = std::make_shared<Sources>();
    sources->add(std::move(file));
    Assembler assembler(*sources, undefined, i);
    Program program = assembler.run();
    program.debug.sources = sources;
    Translation translation{sources, nullptr, {}};
    if (!assembler.diagnostics.has_errors())
        translation.program = std::make_shared<Program>(std::move(program));
    translation.diagnostics = assembler.diagnostics.take();
    return translation;
}

}  // namespace rcma
