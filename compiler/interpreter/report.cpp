#include "compiler/interpreter/report.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::interpreter {
namespace {

constexpr int max_members_shown = 16;
constexpr std::size_t max_spaces_shown = 4;
constexpr std::size_t innermost_frames_shown = 5;
constexpr std::size_t outermost_frames_shown = 3;
constexpr std::size_t max_title_width = 160;

std::string member_text(const Addresses& addresses, Address address, Int value) {
    return fmt::format("{}@{} = {}", addresses.variable_at(address).name, address, value);
}

// As in a map, a variable is there once it has been set.
std::string space_text(std::string_view owner, const MemorySpace& space, const Addresses& addresses) {
    std::string members;
    int count = 0;
    for (Address address = space.addresses().begin; address < space.addresses().end; ++address) {
        const std::optional<Int> value = space.get(address);
        if (!value) continue;
        if (++count > max_members_shown) return fmt::format("{} {{{}, …}}", owner, members);
        members += (members.empty() ? "" : ", ") + member_text(addresses, address, *value);
    }
    return fmt::format("{} {{{}}}", owner, members);
}

std::string spaces_text(const Interpreter& interpreter) {
    const std::deque<Frame>& frames = interpreter.frames();
    // The variables of the top level are in the global space.
    const bool has_top_level = !frames.empty() && frames.front().function->is_top_level;
    const std::size_t calls = frames.size() - (has_top_level ? 1 : 0);
    const std::size_t shown = std::min(calls, max_spaces_shown);
    std::string text = space_text("global", interpreter.global_space(), interpreter.addresses());
    if (shown < calls) text += fmt::format(" | … {} more …", calls - shown);
    for (std::size_t number = frames.size() - shown; number < frames.size(); ++number) {
        const Frame& frame = frames[number];
        text += " | " + space_text(frame.function->symbol->name, frame.space.own(), interpreter.addresses());
    }
    return text;
}

std::string event_text(const Event& event, const Addresses& addresses) {
    switch (event.kind) {
    case Event::Kind::start: return "start";
    case Event::Kind::put: return member_text(addresses, addresses.of(*event.subject), event.value);
    case Event::Kind::call: return fmt::format("call {}", event.subject->name);
    case Event::Kind::return_from:
        if (event.subject->type->target->is_void()) return fmt::format("{} returns", event.subject->name);
        return fmt::format("{} returns {}", event.subject->name, event.value);
    case Event::Kind::print: return fmt::format("print {}", event.value);
    }
    RCMA_UNREACHABLE("every event has a text");
}

Int value_in(const Frame& frame, const compiler::Symbol& variable, const Addresses& addresses) {
    return frame.space.get(addresses.of(variable)).value_or(0);
}

std::string frame_title(const Frame& frame, const Addresses& addresses) {
    if (frame.function->is_top_level) return "top level";
    std::string arguments;
    for (const compiler::Symbol* parameter : frame.function->parameters) {
        arguments += fmt::format("{}{} = {}", arguments.empty() ? "" : ", ", parameter->name,
                                 value_in(frame, *parameter, addresses));
    }
    return abbreviate(fmt::format("{}({})", frame.function->symbol->name, arguments), max_title_width);
}

}  // namespace

std::string trace_line(const Interpreter& interpreter, const Event& event, const Sources& sources) {
    return fmt::format("{:>6} {:>5}  {:<22} {}\n", interpreter.steps(),
                       sources.line_of(interpreter.current_span()),
                       event_text(event, interpreter.addresses()), spaces_text(interpreter));
}

const Frame& frame_at(const Interpreter& interpreter, std::size_t depth) {
    return interpreter.frames()[interpreter.frames().size() - 1 - depth];
}

Span place_in_frame(const Interpreter& interpreter, std::size_t depth) {
    return depth == 0 ? interpreter.current_span() : frame_at(interpreter, depth - 1).call;
}

std::vector<NamedValue> visible_variables(const Interpreter& interpreter, std::size_t depth,
                                          const compiler::NameIndex& names) {
    const Frame& frame = frame_at(interpreter, depth);
    const Span place = place_in_frame(interpreter, depth);
    std::unordered_map<std::string_view, const compiler::Symbol*> meaning_of;
    for (const compiler::Binding& binding : names.visible_at({place.file, place.begin})) {
        if (binding.symbol != nullptr && binding.symbol->kind == compiler::Symbol::Kind::variable)
            meaning_of.try_emplace(binding.symbol->name, binding.symbol);
    }
    std::vector<NamedValue> visible;
    for (const auto* variables : {&frame.function->parameters, &frame.function->locals}) {
        for (const compiler::Symbol* each : *variables) {
            if (meaning_of[each->name] == each)
                visible.push_back({each->name, value_in(frame, *each, interpreter.addresses())});
        }
    }
    return visible;
}

std::string backtrace_text(const Interpreter& interpreter, const Sources& sources) {
    const std::size_t count = interpreter.frames().size();
    std::string text;
    for (std::size_t depth = 0; depth < count; ++depth) {
        if (depth == innermost_frames_shown && count - depth > outermost_frames_shown) {
            const std::size_t folded = count - depth - outermost_frames_shown;
            text += fmt::format("  … {} …\n", counted(static_cast<long long>(folded), "more call"));
            depth += folded;
        }
        const Span place = place_in_frame(interpreter, depth);
        text += fmt::format("  in {} at {}:{}\n",
                            frame_title(frame_at(interpreter, depth), interpreter.addresses()),
                            sources[place.file].name(), sources.line_of(place));
    }
    return text;
}

}  // namespace rcma::interpreter
