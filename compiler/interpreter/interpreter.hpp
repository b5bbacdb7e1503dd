// Runs MC by walking its tree, as in section 6.4 of Boillat's "CPS358: Compilers". No code is made.
//
// His visitors call each other, so a deep recursion in MC is one in the host too, whose stack is small. Here
// a visitor instead leaves tasks on a stack of the interpreter's own: "visit this child, and then come back
// to me at that stage". The stage is what the position in the method is to a visitor in Java.
#pragma once

#include <deque>
#include <limits>

#include "compiler/interpreter/label_paths.hpp"
#include "compiler/interpreter/memory_space.hpp"
#include "compiler/semantics/analysis.hpp"

namespace rcma::interpreter {

struct Limits {
    // A step is the visit of one statement or expression.
    std::uint64_t steps = std::numeric_limits<std::uint64_t>::max();
    // Each variable, waiting task and waiting operand takes one cell, and each open call two more.
    std::int64_t cells = std::numeric_limits<std::int64_t>::max();
};

enum class Ending : std::uint8_t { halted, division_by_zero, stack_overflow, step_limit, output_refused };

// This has just been printed, or has changed the memory spaces.
struct Event {
    enum class Kind : std::uint8_t { start, put, call, return_from, print };

    Kind kind = Kind::start;
    const compiler::Symbol* subject = nullptr;  // This is the variable or the function.
    Int value = 0;
};

// All that a run can reach outside itself.
class Host {
public:
    virtual ~Host() = default;
    // Gives false to end the run.
    virtual bool print(Int value) = 0;
    virtual void notice(const Event& event) = 0;
};

// An open call, or the top level.
struct Frame {
    const compiler::Function* function = nullptr;
    FunctionSpace space;
    Span call;                   // The caller waits here.
    std::size_t first_task = 0;  // The tasks below this one are those of the callers.
};

// Gives an error for each thing in the program that the interpreter cannot take.
std::vector<Diagnostic> check(const compiler::Analysis& analysis);

class Interpreter {
public:
    // The program must have passed check(), and outlive this.
    Interpreter(const compiler::Analysis& analysis, Limits limits);
    Interpreter(const Interpreter&) = delete;
    Interpreter& operator=(const Interpreter&) = delete;

    // An interpreter runs once.
    Ending run(Host& host);

    // Once the run has halted, this is what the top level or `main` has returned.
    Int result() const { return values_.back(); }
    std::uint64_t steps() const { return steps_; }
    // The node that is being visited.
    Span current_span() const;
    const Addresses& addresses() const { return addresses_; }
    const MemorySpace& global_space() const { return global_space_; }
    // The innermost is the last.
    const std::deque<Frame>& frames() const { return frames_; }

private:
    using Expression = compiler::Expression;
    using Statement = compiler::Statement;
    using Stage = std::uint32_t;

    // A deep recursion has millions of these, so this is a union, which is smaller than a variant.
    struct Task {
        union {
            const Statement* statement;
            const Expression* expression;
        };
        bool is_statement;
        Stage stage;  // A visit begins at stage 0.
    };

    // A loop has so many stages that they have names.
    enum LoopStage : Stage { at_start, before_test, after_test, after_body, after_step };

    // ---- interpreter.cpp

    void perform(Task task);
    void visit(const Statement& node, Stage stage = 0);
    void visit(const Expression& node);
    void resume_at(Stage stage);
    // Visits the child, and then comes back to the current node at that stage.
    template <typename Node>
    void visit_and_resume(const Node& child, Stage stage) {
        resume_at(stage);
        visit(child);
    }
    Int pop();
    Int get(const compiler::Symbol& variable) const;
    void put(const compiler::Symbol& variable, Int value);
    void enter(const compiler::Function& function, Span call);
    void leave();

    // ---- statements.cpp

    void statement(const Statement& node, Stage stage);
    void print_statement(const compiler::Print& node, Stage stage);
    void declaration(const compiler::Declaration& node, Stage stage);
    void block(const compiler::Block& node, Stage stage);
    void if_statement(const compiler::If& node, Stage stage);
    void loop(const compiler::Loop& node, LoopStage stage);
    void switch_statement(const compiler::Switch& node, Stage stage);
    void jump_statement(const compiler::Jump& node, Stage stage);
    void drop_tasks_inside(std::initializer_list<Statement::Kind> kinds);
    void go_to(const Statement& outer, const compiler::StatementLabel& label);

    // ---- expressions.cpp

    void expression(const Expression& node, Stage stage);
    void unary(const compiler::Unary& node, Stage stage);
    void binary(const compiler::Binary& node, Stage stage);
    void logical(const compiler::Binary& node, Stage stage);
    bool compute(const compiler::Binary& operation);
    void assignment(const compiler::Assignment& node, Stage stage);
    void increment(const compiler::Increment& node);
    void call(const compiler::Call& node, Stage stage);

    const compiler::Module& module_;
    Limits limits_;
    Addresses addresses_;
    LabelPaths label_paths_;
    std::unordered_map<const compiler::Symbol*, const compiler::Function*> definitions_;
    Host* host_ = nullptr;

    MemorySpace global_space_;
    std::deque<Frame> frames_;
    std::deque<Task> tasks_;
    std::vector<Int> values_;  // Each expression leaves one value here, also if its type is void.
    Task current_{};
    std::int64_t cells_in_spaces_ = 0;
    std::uint64_t steps_ = 0;
    std::optional<Ending> ending_;
};

}  // namespace rcma::interpreter
