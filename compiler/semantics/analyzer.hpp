// Semantic analysis: binds each name to its declaration, gives each expression its type, and checks
// the rules that the grammar cannot. The members are grouped by the file that defines them.
#pragma once

#include <functional>
#include <map>

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"
#include "compiler/syntax/scoped_map.hpp"

namespace rcma::compiler {

// The built-in headers and sources.
class Library {
public:
    virtual ~Library() = default;
    // The header that declares `name`, or nothing.
    virtual std::string_view header_of(std::string_view name) = 0;
    virtual Unit parse(std::string_view file_name) = 0;
};

class Analyzer {
public:
    Analyzer(Context& context, Library& library, Language language, Module& module);

    void analyze_program(const Unit& unit);
    // The module gets one function, whose parameters are the given int variables.
    void analyze_fragment(const Unit& unit, std::span<const std::string_view> variables);

private:
    friend class InitializerReader;

    struct Scopes {
        ScopedMap<Symbol*> names;
        ScopedMap<Record*> tags;
        std::unordered_map<std::string_view, Symbol*> linked;
        std::unordered_map<std::string_view, Symbol*> mc_functions;  // They have a name space of their own.
        Language language;

        void enter();
        void leave();
    };

    // A statement that a jump can lead to, and the last variable-length array that exists there.
    struct JumpTarget {
        bool exists = false;
        Symbol* last_array = nullptr;
        const StatementLabel* label = nullptr;
    };

    struct FunctionState {
        Function function;
        Symbol* last_array = nullptr;
        JumpTarget break_target;
        JumpTarget continue_target;
        Switch* current_switch = nullptr;
        Symbol* array_at_switch = nullptr;
        std::map<Cell, const StatementLabel*> cases;
        std::unordered_map<std::string_view, JumpTarget> labels;
        std::vector<std::pair<Jump*, Symbol*>> gotos;
    };

    // The whole program: analyzer.cpp.
    void top_level_item(Statement& item);
    void finish_top_level();
    void choose_entry();
    void link();
    void link_function(Symbol& symbol);
    void load_library(std::string_view file_name);
    void warn_about_functions();
    Diagnostic& error(Span span, std::string message, std::string_view code = "type");
    Diagnostic& warning(std::string_view code, Span span, std::string message);
    bool is_mc() const { return scopes_.language == Language::mc; }
    bool at_file_scope() const { return scopes_.names.depth() == 0; }

    // Finding what a name means: names.cpp.
    Symbol* find(std::string_view name, bool is_called);
    Symbol* find_mc_function(std::string_view name);
    Symbol* find_in_library(std::string_view name);
    void report_undeclared(const Name& name, bool is_called);

    // The type that a declaration writes: declared_types.cpp.
    const Type* specified_type(const Specifiers& specifiers, bool stands_alone = false);
    const Type* tagged_type(const Tagged& tagged, bool stands_alone);
    void define_record(Record& record, const Tagged& tagged);
    void add_field(Record& record, Field field);
    void define_enum(Record& record, const Tagged& tagged);
    const Type* declared_type(const Type* base, Declarator& declarator, bool may_vary = false);
    const Type* array_type(const Type* element, Layer& layer, bool may_vary);
    const Type* function_type(const Type* result, const Layer& layer);
    const Type* named_type(TypeName& name);
    const Type* sized_array(const Type* element, Cell length, Span span);

    // declarations.cpp
    void declaration(Declaration& node);
    Symbol& new_symbol(Symbol::Kind kind, std::string_view name, Span span, const Type* type);
    Symbol* temporary(std::string_view description, Span span, const Type* type);
    void bind(Symbol& symbol, Span span);
    Symbol& declare_linked(Symbol::Kind kind, const Declarator& declarator, const Type* type,
                           TokenKind storage);
    void declare_typedef(Declarator& declarator, const Type* type);
    Symbol& declare_function(Declarator& declarator, const Type* type, TokenKind storage);
    void declare_global(Declarator& declarator, const Type* type, TokenKind storage);
    void declare_local(Declarator& declarator, const Type* type, TokenKind storage);
    void require_complete(Symbol& variable);
    const Type* declare_definition(FunctionDefinition& node);
    void function_definition(FunctionDefinition& node);
    void static_assertion(StaticAssertion& node);

    // initializers.cpp
    void initialize(Symbol& object, Initializer& initializer);
    void evaluate_initializer(Symbol& object);

    // statements.cpp
    void statement(Statement& node);
    void statements(List<Statement*> list);
    void block(Block& node);
    void if_statement(If& first);
    void loop(Loop& node);
    void switch_statement(Switch& node);
    void label(StatementLabel& node);
    void case_label(StatementLabel& node);
    void jump(Jump& node);
    void return_statement(Jump& node);
    void resolve_gotos();
    void condition(Expression*& node);

    // expressions.cpp
    void check(Expression*& node);
    const Type* type_of(Expression*& node);
    const Type* name(Expression*& node, bool is_called);
    const Type* string(String& node);
    const Type* index(Index& node);
    const Type* member(Member& node);
    const Type* cast(Cast& node);
    const Type* size_of(SizeOf& node);
    const Type* compound_literal(CompoundLiteral& node);
    const Type* fail(Span span, std::string message, std::string_view code = "type");
    std::optional<Cell> constant_integer(Expression*& node, std::string_view what);

    // operators.cpp
    const Type* unary(Unary& node);
    const Type* address_of(Unary& node);
    const Type* increment(Increment& node);
    const Type* binary_chain(Binary& outermost);
    const Type* binary(Binary& node);
    const Type* pointer_operation(Binary& node);
    const Type* pointer_comparison(Binary& node);
    const Type* assignment(Assignment& node);
    const Type* conditional(Conditional& node);
    const Type* reject_operands(const Expression& node, std::string_view op, const Type& left,
                                const Type& right);
    bool is_modifiable(const Expression& target);
    bool allows_arithmetic(const Type& pointer, Span span);

    // calls.cpp
    const Type* call(Call& node);
    void check_library_call(Call& node, const Symbol& callee);
    void widen_memset(Call& node);
    void check_unprototyped_calls();

    // conversions.cpp
    // Checks an expression and takes its value, which turns an array or a function into a pointer.
    const Type* value(Expression*& node);
    const Type* take_value(Expression*& node);
    const Type* scalar(Expression*& node, std::string_view what);
    void convert(Expression*& node, const Type* type);
    void convert_as_if_assigned(Expression*& node, const Type* type,
                                const std::function<std::string()>& place);
    bool allows_pointer_assignment(const Expression& source, const Type& type);

    Context& context_;
    Library& library_;
    Module& module_;
    Types& types_;
    const Unit* unit_ = nullptr;
    bool is_fragment_ = false;
    bool is_evaluated_ = true;  // False inside sizeof.

    Scopes scopes_;
    Scopes library_scopes_;
    std::unordered_set<std::string_view> loaded_library_files_;

    FunctionState top_level_;
    FunctionState* state_ = &top_level_;
    std::vector<Statement*> top_level_statements_;

    std::unordered_map<std::string_view, FunctionDefinition*> later_definitions_;
    std::unordered_map<const FunctionDefinition*, const Type*> definition_types_;
    std::unordered_map<std::string_view, Symbol*> strings_;
    std::unordered_set<std::string_view> reported_names_;
    std::vector<std::pair<Call*, const Symbol*>> unprototyped_calls_;
};

}  // namespace rcma::compiler
