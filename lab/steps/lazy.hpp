// A value that is computed when it is first asked for. Several topics share one automaton this way.
#pragma once

#include <functional>
#include <memory>
#include <optional>

namespace rcma::lab {

// Copies share the value, which lives as long as any of them.
template <typename Value>
class Lazy {
public:
    explicit Lazy(std::function<Value()> compute)
        : shared_(std::make_shared<Shared>(Shared{std::move(compute), std::nullopt})) {}

    const Value& operator*() const {
        if (!shared_->value) shared_->value.emplace(shared_->compute());
        return *shared_->value;
    }
    const Value* operator->() const { return &**this; }

private:
    struct Shared {
        std::function<Value()> compute;
        std::optional<Value> value;
    };

    std::shared_ptr<Shared> shared_;
};

}  // namespace rcma::lab
