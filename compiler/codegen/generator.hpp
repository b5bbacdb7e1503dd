// The code generator. It reads like the slides:
//
//   code(i, s)     runs the statement s,
//   code_R(i, e)   leaves the value of e in Ri,
//   code_L(i, e)   leaves the address of e in Ri,
//
// where Ri is the first free register. There is one function for each template, with the template
// above it. Nothing is optimised, because students compare this code with their own translation.
#pragma once

#include "compiler/codegen/cell_survey.hpp"
#include "compiler/codegen/static_data.hpp"

namespace rcma::compiler {

class Generator {
public:
    Generator(Context& context, const Module& module, const CellSurvey& survey, const LinkedLibrary& library)
        : module_(module),
          survey_(survey),
          library_(library),
          out_(context),
          rho_(context, module, out_),
          debug_(module, out_, rho_),
          statics_(context, module, out_, rho_, debug_) {
        // A program has about as many instructions as its tree has nodes. Reserving room for them at once
        // saves copying the code each time it outgrows its vector, and room that stays unused costs nothing.
        out_.builder.reserve(context.arena.node_count());
    }

    // `arguments` are argv[1] and so on.
    Program program(std::span<const std::string> arguments);
    Program fragment(std::span<const Register> registers, Register first);

private:
    // functions.cpp
    void start(std::span<const std::string> arguments);
    void call_from_start(const Symbol& function);
    void pass_main_arguments(std::span<const std::string> arguments);
    void function(const Function& function);
    void receive_parameters(Register i, const Function& function);
    void host_function(const Symbol& symbol);
    void return_statement(Register i, const Jump& node);
    void call(Register i, const Call& node);
    Register gather_further_arguments(Register i, const Call& node);
    Register wide_call_operands(Register i, const Call& node, const WideCall& wide);
    void copy(Register i, const Copy& node);

    // statements.cpp
    void code(Register i, const Statement& node);
    void expression_statement(Register i, const ExpressionStatement& node);
    void print_statement(Register i, const Print& node);
    void block(Register i, const Block& node);
    void if_statement(Register i, const If& first);
    void loop(Register i, const Loop& node);
    void while_loop(Register i, const Loop& node);
    void do_loop(Register i, const Loop& node);
    void for_loop(Register i, const Loop& node);
    void loop_body(Register i, const Loop& node, Label end, Label& next);
    void labelled(Register i, const Labelled& node);
    void jump_statement(Register i, const Jump& node);
    void jump_to(Register i, const Jump& node, debug::Template form, Label target);
    Label label_of(const StatementLabel& label);

    // switches.cpp
    using Cases = List<const StatementLabel* const>;
    // Cases that lie close enough together to share a jump table.
    struct CaseRun {
        Cases cases;
        Label table;  // A lone case among other runs has no table.
    };
    void switch_statement(Register i, const Switch& node);
    static std::vector<CaseRun> runs_of(Cases cases);
    void choose(Register i, const Switch& node, std::span<const CaseRun> runs, Label otherwise);
    void check(Register i, const Switch& node, const CaseRun& run);
    void jump_table(const CaseRun& run, Label otherwise);

    // expressions.cpp
    void code_R(Register i, const Expression& node);
    void operand(Register i, const Expression& node);
    void constant(Register i, const Expression& node);
    void variable(Register i, const Name& node);
    void function_address(Register i, const Symbol& function, Span span);
    void in_memory(Register i, const Expression& node);
    void unary(Register i, const Unary& node);
    void negation(Register i, const Unary& node);
    void binary(Register i, const Binary& node);
    void logical_and(Register i, const Binary& node);
    void logical_or(Register i, const Binary& node);
    void conditional(Register i, const Conditional& node);
    void cast(Register i, const Cast& node);
    void pointer_distance(Register i, const Binary& node);
    void statement_expression(Register i, const StatementExpression& node);
    void operate(BinaryOperator op, const Type& type, Register result, Register left, Register right);

    // variable_arrays.cpp
    void keep_lengths(Register i, const Declarator& declarator);
    void allocate_array(Register i, const Symbol& array);
    void release_arrays(const Symbol* first);
    void array_size(Register i, const SizeOf& node);
    void count_elements(Register i, const Type& array, Register free);
    void load_size(Register i, const Type& type);
    enum class Sign { plus = 1, minus = -1 };
    void scale(Register count, const Type& element, Register free, Sign sign = Sign::plus);

    // conversions.cpp
    bool has_code(const Cast& node) const;
    bool needs_cut_after_load(const Expression& object) const;
    bool needs_cut_before_test(const Expression& operand) const;
    void convert(Register i, const Cast& node);
    void convert_number(Register i, const Type& from, const Type& to);
    void convert_floating(Register i, const Type& from, const Type& to);
    void cut(Register i, const Type& type);
    void repeat_byte(Register i, const Expression& byte, int bits);

    // assignments.cpp
    void assignment(Register i, const Assignment& node);
    void update_variable(Register i, const Assignment& node);
    void update_in_memory(Register i, const Assignment& node);
    void update_in_memory_reading_last(Register i, const Assignment& node);
    void convert_old_value(Register old, const Expression& new_value);
    void compute_new_value(const Expression& new_value, Register result, Register old, Register operand);
    void increment(Register i, const Increment& node);
    Register add_one(Register old, const Increment& node);
    void declaration(Register i, const Declaration& node);
    void initialize(Register i, const Symbol& object);
    void initialize_part(Register i, const Symbol& object, const InitialPart& part);

    // addresses.cpp
    // An array inside another object has bounds of its own, except where its address is taken.
    enum class Bounds : bool { whole_object, own };
    void code_L(Register i, const Expression& node, Bounds bounds = Bounds::own);
    void address_of(Register i, const Symbol& object, Cell offset = 0);
    void element(Register i, const Index& node, Bounds bounds);
    void member(Register i, const Member& node, Bounds bounds);
    bool needs_cut_as_int(const Expression& source) const;
    void load(Register i, Register address, const Expression& source);
    void store(Register address, Register i, const Type& type, Register free);
    // This is 0 if the expression is no variable in a register.
    Register register_of(const Expression& node) const;

    const Module& module_;
    const CellSurvey& survey_;
    const LinkedLibrary& library_;
    Emitter out_;
    Environment rho_;
    DebugWriter debug_;
    StaticData statics_;

    const Function* function_ = nullptr;
    Label break_label_;
    Label* continue_label_ = nullptr;  // The label itself is made only when a `continue` needs it.
    std::unordered_map<const StatementLabel*, Label> labels_;
    std::vector<const Expression*> waiting_operators_;  // See code_R.
};

}  // namespace rcma::compiler
