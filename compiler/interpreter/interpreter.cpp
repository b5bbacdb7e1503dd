// The loop that works off the tasks, and the use of the memory spaces.

#include "compiler/interpreter/interpreter.hpp"

#include "compiler/semantics/int_subset.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::interpreter {
namespace {

// The R-CMa needs as many, for the return address and the caller's FP.
constexpr int cells_per_call = 2;

}  // namespace

std::vector<Diagnostic> check(const compiler::Analysis& analysis) {
    return check_int_subset(analysis, "the interpreter");
}

Interpreter::Interpreter(const compiler::Analysis& analysis, Limits limits)
    : module_(analysis.module()),
      limits_(limits),
      addresses_(module_),
      label_paths_(module_),
      global_space_(addresses_.globals()),
      cells_in_spaces_(addresses_.globals().size()) {
    for (const compiler::Function& function : module_.functions) definitions_[function.symbol] = &function;
    for (const compiler::Symbol* variable : module_.statics) {
        if (variable->is_own()) global_space_.put(addresses_.of(*variable), starting_value(*variable));
    }
}

Ending Interpreter::run(Host& host) {
    RCMA_ASSERT(host_ == nullptr, "an interpreter runs once");
    host_ = &host;
    host.notice({Event::Kind::start});
    if (module_.entry != nullptr) {
        enter(*definitions_.at(module_.entry), {});
    } else {
        values_.push_back(0);
    }
    while (!ending_ && !tasks_.empty()) {
        current_ = tasks_.back();
        tasks_.pop_back();
        perform(current_);
    }
    if (!ending_ && !frames_.empty()) leave();
    return ending_.value_or(Ending::halted);
}

void Interpreter::perform(Task task) {
    if (task.stage == 0) {
        if (steps_ == limits_.steps) {
            ending_ = Ending::step_limit;
            return;
        }
        ++steps_;
    }
    return task.is_statement ? statement(*task.statement, task.stage)
                             : expression(*task.expression, task.stage);
}

Span Interpreter::current_span() const {
    if (current_.is_statement) return current_.statement->span;
    if (steps_ > 0) return current_.expression->span;
    return module_.entry != nullptr ? module_.entry->span : Span{};
}

void Interpreter::visit(const Statement& node, Stage stage) {
    tasks_.push_back({.statement = &node, .is_statement = true, .stage = stage});
}

// All values are ints, so a silent conversion has nothing to do.
void Interpreter::visit(const Expression& node) {
    tasks_.push_back({.expression = &without_implicit_casts(node), .is_statement = false, .stage = 0});
}

void Interpreter::resume_at(Stage stage) {
    tasks_.push_back(current_);
    tasks_.back().stage = stage;
}

Int Interpreter::pop() {
    RCMA_ASSERT(!values_.empty(), "an expression has left its value");
    const Int value = values_.back();
    values_.pop_back();
    return value;
}

// A variable that has not been set counts as 0, as in the code for the JVM.
Int Interpreter::get(const compiler::Symbol& variable) const {
    return frames_.back().space.get(addresses_.of(variable)).value_or(0);
}

void Interpreter::put(const compiler::Symbol& variable, Int value) {
    frames_.back().space.put(addresses_.of(variable), value);
    host_->notice({Event::Kind::put, &variable, value});
}

// Moves the arguments into a new space. A 0 takes their place, and is the result unless `return` sets one.
void Interpreter::enter(const compiler::Function& function, Span call) {
    const AddressRange locals = function.is_top_level ? AddressRange{} : addresses_.locals_of(function);
    const std::int64_t cells = cells_in_spaces_ + locals.size() + cells_per_call;
    if (cells + std::ssize(tasks_) + std::ssize(values_) > limits_.cells) {
        ending_ = Ending::stack_overflow;
        return;
    }
    cells_in_spaces_ = cells;
    frames_.push_back({&function, FunctionSpace(locals, global_space_), call, tasks_.size()});
    for (auto parameter = function.parameters.rbegin(); parameter != function.parameters.rend(); ++parameter)
        frames_.back().space.put(addresses_.of(**parameter), pop());
    values_.push_back(0);
    visit(*function.body);
    if (!function.is_top_level) host_->notice({Event::Kind::call, function.symbol});
}

void Interpreter::leave() {
    const compiler::Function& function = *frames_.back().function;
    cells_in_spaces_ -= frames_.back().space.own().addresses().size() + cells_per_call;
    frames_.pop_back();
    if (!function.is_top_level) host_->notice({Event::Kind::return_from, function.symbol, values_.back()});
}

}  // namespace rcma::interpreter
