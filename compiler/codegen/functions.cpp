// The templates of the whole program, of functions, and of calling and returning.

#include "compiler/codegen/generator.hpp"
#include "compiler/semantics/calls.hpp"
#include "vm/library/host.hpp"

namespace rcma::compiler {

using debug::Template;

// The start, then the functions in source order, then what they use of the library.
Program Generator::program(std::span<const std::string> arguments) {
    start(arguments);
    for (const Function& each : module_.functions) function(each);
    for (const Symbol* each : library_.runtime_functions) host_function(*each);
    return out_.builder.finish();
}

// A fragment has no start and no frame of its own, and its variables have the given registers.
Program Generator::fragment(std::span<const Register> registers, Register first) {
    function_ = &module_.functions.back();
    rho_.enter_function(*function_, first, registers);
    debug_.begin_fragment(*function_);
    const Register i = rho_.first_free();
    const List<Statement*> statements = function_->body->statements;
    // A derivation needs one root. A single statement that has a template is that root itself.
    const bool is_sequence = statements.size() != 1 || rho_.frame_size() > 0 ||
                             statements[0]->kind == Statement::Kind::declaration ||
                             statements[0]->kind == Statement::Kind::empty ||
                             statements[0]->kind == Statement::Kind::static_assertion;
    if (is_sequence) out_.begin(Template::statements, i, function_->span);
    if (rho_.frame_size() > 0) out_.emit({.opcode = Opcode::alloc, .constant = rho_.frame_size()});
    for (const Statement* statement : statements) code(i, *statement);
    if (is_sequence) out_.end();
    debug_.end_function();
    return out_.builder.finish();
}

// loadc R1 _main; mark; call R1; halt
// If the program uses atexit, `move R-1 R0` and a call of the library's exit come before the halt.
void Generator::start(std::span<const std::string> arguments) {
    const Applying applying(out_, Template::program, 1, {});
    if (module_.entry != nullptr) {
        if (!module_.entry->type->parameters.empty()) pass_main_arguments(arguments);
        call_from_start(*module_.entry);
    }
    if (library_.exit_function != nullptr) {
        out_.move(-1, 0);
        call_from_start(*library_.exit_function);
    }
    out_.emit(Opcode::halt);
}

void Generator::call_from_start(const Symbol& function) {
    out_.emit({Opcode::loadc, 1}, rho_.function_label(function));
    out_.emit(Opcode::mark);
    out_.emit(Opcode::call, 1);
}

// loadc R-1 argc; loadc R-2 argv
// The environment is empty, so a third parameter gets the null pointer at the end of argv.
void Generator::pass_main_arguments(std::span<const std::string> arguments) {
    const Label argv = statics_.add_main_arguments(arguments);
    const Cell count = std::ssize(arguments) + 1;
    out_.loadc(-1, count);
    out_.emit({Opcode::loadc, -2}, argv);
    if (module_.entry->type->parameters.size() > 2)
        out_.emit({.opcode = Opcode::loadc, .i = -3, .constant = count}, argv);
}

// _f: move Rl+1 R-1 … move Rl+n R-n; code^(l+n+1) body; return
void Generator::function(const Function& function) {
    function_ = &function;
    rho_.enter_function(function, 1);
    const Register i = rho_.first_free();
    const Applying applying(out_, function.is_top_level ? Template::top_level : Template::function, i,
                            function.span);
    debug_.begin_function(function);
    out_.place(rho_.function_label(*function.symbol));
    out_.attribute_to(function.symbol->span);
    out_.mark_iteration(function.symbol->span);
    receive_parameters(i, function);
    debug_.begin_body(function);
    for (const TypeName* parameter : function.written_parameters) keep_lengths(i, parameter->declarator);
    for (const Statement* statement : function.body->statements) code(i, *statement);

    const Span closing_brace = function.is_top_level ? Span{} : function.body->closing_brace();
    out_.attribute_to(closing_brace);
    out_.mark_statement(closing_brace);
    const bool returns_zero = function.returns_zero_by_default;
    if (returns_zero && function.can_reach_end) out_.loadc(0, 0);
    out_.emit(Opcode::ret).lacks_result = !returns_zero && !function.result_type().is_void();
    debug_.end_function();
}

// alloc k, if variables live in the frame; then for each parameter
//   move Rρ(x) R-j   or   loadrc Ri ρ(x); store Ri R-j
// A variadic function then takes the address of its further arguments from R0.
void Generator::receive_parameters(Register i, const Function& function) {
    if (rho_.frame_size() > 0) out_.emit({.opcode = Opcode::alloc, .constant = rho_.frame_size()});
    Register argument = 0;
    for (const Symbol* parameter : function.parameters) {
        // A function in the old style is given a double for a float, and an int for a char.
        const Type& passed = *function.symbol->type->parameters[-argument];
        --argument;
        if (passed.is_arithmetic() && !compatible(passed, *parameter->type))
            convert_number(argument, passed, *parameter->type);
        if (fits_register(*parameter)) {
            out_.move(rho_.register_of(*parameter), argument);
        } else {
            address_of(i, *parameter);
            store(i, argument, *parameter->type, i + 1);
        }
    }
    if (rho_.result_address() != 0) out_.move(rho_.result_address(), --argument);
    if (function.further_arguments != nullptr) out_.move(rho_.register_of(*function.further_arguments), 0);
}

// _f: host f; return
void Generator::host_function(const Symbol& symbol) {
    const Applying applying(out_, Template::host_function, 1, {});
    const Address begin = out_.next_address();
    out_.place(rho_.function_label(symbol));
    const bool fills_whole_cells = survey_.memset_fills_whole_cells && symbol.name == "memset";
    const std::optional<Cell> number = find_host_function(fills_whole_cells ? "__fill_bytes" : symbol.name);
    if (!number) RCMA_UNREACHABLE("the linker leaves only functions that it has to the machine");
    out_.emit({.opcode = Opcode::host, .constant = *number});
    out_.emit(Opcode::ret);
    debug_.add_host_function(symbol, begin);
}

// return e;   code_R^i e; move R0 Ri; return
// A struct is copied to the address that the caller passed, which is then the result.
void Generator::return_statement(Register i, const Jump& node) {
    const Applying applying(out_, node.result != nullptr ? Template::return_value : Template::return_nothing,
                            i, node.span);
    const Type& type = function_->result_type();
    if (node.result != nullptr) code_R(i, *node.result);
    if (type.is_record() && node.result != nullptr) {
        store(rho_.result_address(), i, type, i + 1);
        out_.move(0, rho_.result_address());
    } else if (node.result != nullptr && !type.is_void()) {
        out_.move(0, i);
    } else if (function_->returns_zero_by_default) {
        out_.loadc(0, 0);
    }
    out_.emit(Opcode::ret).lacks_result =
        node.result == nullptr && !type.is_void() && !function_->returns_zero_by_default;
}

// g(e1, …, en)   code_R^i g; code_R^(i+1) e1 … code_R^(i+n) en; move R-1 Ri+1 … move R-n Ri+n;
//                saveloc R1 Ri-1; mark; call Ri; restoreloc R1 Ri-1; move Ri R0
// The value of a struct is its address, and the callee copies it. The place for a struct result
// goes along as a last argument.
void Generator::call(Register i, const Call& node) {
    const Applying applying(out_, Template::call, i, node.span);
    Register count = 0;
    const auto wide = survey_.wide_calls.find(&node);
    if (wide != survey_.wide_calls.end()) {
        count = wide_call_operands(i, node, wide->second);
    } else {
        code_R(i, *node.callee);
        for (const Expression* argument : node.arguments) code_R(i + ++count, *argument);
    }
    if (node.further_arguments != nullptr) count = gather_further_arguments(i, node);
    if (node.result != nullptr) address_of(i + ++count, *node.result);
    for (Register number = 1; number <= count; ++number) out_.move(-number, i + number);
    if (node.further_arguments != nullptr) address_of(0, *node.further_arguments);
    out_.emit(Opcode::saveloc, 1, i - 1);
    out_.emit(Opcode::mark);
    out_.emit(Opcode::call, i);
    debug_.note_call(i - 1);
    if (called_type(node).is_variadic) debug_.note_variadic_call(node);
    if (wide != survey_.wide_calls.end() && wide->second.record != nullptr)
        debug_.note_records(*wide->second.record);
    out_.emit(Opcode::restoreloc, 1, i - 1);
    out_.move(i, 0);
}

// For each argument ej that goes to the `...`   loadrc Rk ρ(h)+offset; store Rk Ri+j
// and before the saveloc                        loadrc R0 ρ(h), where h is a temporary
// Gives the number of arguments that are still passed in registers. Through a pointer that is all of them,
// since it may lead to printf.
Register Generator::gather_further_arguments(Register i, const Call& node) {
    const std::vector<Field>& fields = node.further_arguments->type->record->fields;
    const auto count = static_cast<Register>(node.arguments.size());
    const Register fixed = count - static_cast<Register>(fields.size());
    const Register free = i + count + 1;
    Register argument = i + fixed;
    for (const Field& field : fields) {
        address_of(free, *node.further_arguments, field.offset);
        store(free, ++argument, *field.type, free + 1);
    }
    return called_function(node) != nullptr || node.result != nullptr ? fixed : count;
}

// memset(p, c, n)   loadc Ri ___fill; code_R^(i+1) p; code_R^(i+2) c, repeated in every byte; code_R^(i+3) n
// memcmp(p, q, n)   loadc Ri ___compare; code_R^(i+1) p; code_R^(i+2) q; code_R^(i+3) n; loadc Ri+4 bits
// Any other variant takes the arguments as they are. Gives the number of arguments.
Register Generator::wide_call_operands(Register i, const Call& node, const WideCall& wide) {
    function_address(i, *wide.function, node.callee->span);
    Register count = 0;
    for (const Expression* argument : node.arguments) {
        code_R(i + ++count, *argument);
        if (wide.kind == WideCall::Kind::fill && count == 2) repeat_byte(i + count, *argument, wide.bits);
    }
    if (wide.kind == WideCall::Kind::compare) out_.loadc(i + ++count, wide.bits);
    return count;
}

// e, copied to the temporary h   loadrc Ri ρ(h); code_R^(i+1) e; copy Ri Ri+1 |t|
void Generator::copy(Register i, const Copy& node) {
    const Applying applying(out_, Template::copy, i, node.span);
    address_of(i, *node.object);
    code_R(i + 1, *node.operand);
    store(i, i + 1, *node.type, i + 2);
}

}  // namespace rcma::compiler
