#include "vm/native/backend.hpp"

#include "vm/native/code_memory.hpp"
#include "vm/native/trace_compiler.hpp"

namespace rcma::native {
namespace {

// The host provides a page only when it is used. A program that has more hot code starts afresh at times.
constexpr std::size_t code_memory_size = std::size_t{16} << 20;

class NativeBackend final : public traces::Backend {
public:
    NativeBackend(Machine& machine, traces::Context& context)
        : traces_(machine.program.code.size() + 1), world_{&machine.store[0], context, traces_} {}

    // False if the host refuses.
    bool open() {
        enter_ = add_code(code_to_enter(world_));
        leave_ = add_code(code_to_leave(world_));
        fixed_size_ = memory_.used();
        clear();
        return enter_ != nullptr && leave_ != nullptr;
    }

    Outcome add(const traces::Trace& trace) override {
        const Code code = compile(trace, world_);
        if (!memory_.has_room_for(code.size())) return Outcome::full;
        traces_[trace.head] = memory_.add(code);
        return traces_[trace.head] != nullptr ? Outcome::added : Outcome::refused;
    }

    void remove(Address head) override { traces_[head] = leave_; }

    void clear() override {
        std::fill(traces_.begin(), traces_.end(), leave_);
        memory_.go_back_to(fixed_size_);
    }

    void run() override { reinterpret_cast<void (*)()>(const_cast<void*>(enter_))(); }

private:
    const void* add_code(const Code& code) {
        return memory_.has_room_for(code.size()) ? memory_.add(code) : nullptr;
    }

    CodeMemory memory_{code_memory_size};
    std::vector<const void*> traces_;
    World world_;
    const void* enter_ = nullptr;
    const void* leave_ = nullptr;
    std::size_t fixed_size_ = 0;  // This is the size of those two.
};

}  // namespace

std::unique_ptr<traces::Backend> make_backend(Machine& machine, traces::Context& context) {
    auto backend = std::make_unique<NativeBackend>(machine, context);
    if (!backend->open()) return nullptr;
    return backend;
}

}  // namespace rcma::native
