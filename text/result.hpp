// A value, or the sentence that says why there is none.
#pragma once

#include <optional>
#include <string>
#include <utility>

namespace rcma {

struct Failure {
    std::string message;
};

template <typename Value>
class [[nodiscard]] Result {
public:
    Result(Value value) : value_(std::move(value)) {}
    Result(Failure failure) : error_(std::move(failure.message)) {}

    explicit operator bool() const { return value_.has_value(); }
    Value& operator*() { return value_.value(); }
    const Value& operator*() const { return value_.value(); }
    Value* operator->() { return &value_.value(); }
    const Value* operator->() const { return &value_.value(); }
    const std::string& error() const { return error_; }

private:
    std::optional<Value> value_;
    std::string error_;
};

}  // namespace rcma
