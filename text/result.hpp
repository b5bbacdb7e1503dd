// A value, or the sentence that says why there is none.
//
// A result is true if all went well, so `if (const auto file = read_file(path))` reads as it should.
#pragma once

#include <optional>
#include <string>
#include <utility>

#include "text/assertion.hpp"

namespace rcma {

struct Failure {
    std::string message;
};

// The value of something that either works or fails, such as saving a file.
struct Success {};

// `Problem` may be a struct that has more than the `message`, for callers that must tell causes apart.
template <typename Value, typename Problem = Failure>
class [[nodiscard]] Result {
public:
    Result(Value value) : value_(std::move(value)) {}
    Result(Problem problem) : problem_(std::move(problem)) {}

    explicit operator bool() const { return value_.has_value(); }

    Value& operator*() { return *operator->(); }
    const Value& operator*() const { return *operator->(); }
    Value* operator->() { return const_cast<Value*>(std::as_const(*this).operator->()); }
    const Value* operator->() const {
        RCMA_ASSERT(value_.has_value(), "only a result that has not failed is asked for its value");
        return &*value_;
    }

    const Problem& problem() const { return problem_; }
    const std::string& error() const { return problem_.message; }

private:
    std::optional<Value> value_;
    Problem problem_{};
};

}  // namespace rcma
