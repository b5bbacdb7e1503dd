// Names in nested scopes, where an inner declaration hides an outer one.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

namespace rcma::compiler {

template <typename Value>
class ScopedMap {
public:
    struct Entry {
        std::string_view name;
        Value value;
        int depth;
        int* innermost;  // The name's place in the hash table,
        int hidden;      // and what stood there before.
    };

    void enter() { ++depth_; }

    void leave() {
        for (; !entries_.empty() && entries_.back().depth == depth_; entries_.pop_back()) {
            *entries_.back().innermost = entries_.back().hidden;
        }
        --depth_;
    }

    void declare(std::string_view name, Value value) {
        int& innermost = innermost_.try_emplace(name, -1).first->second;
        entries_.push_back({name, value, depth_, &innermost, innermost});
        innermost = static_cast<int>(entries_.size()) - 1;
    }

    // A default Value if the name is unknown.
    Value find(std::string_view name) const { return find_from_depth(name, 0); }
    Value find_here(std::string_view name) const { return find_from_depth(name, depth_); }

    int depth() const { return depth_; }
    const std::vector<Entry>& entries() const { return entries_; }

private:
    Value find_from_depth(std::string_view name, int depth) const {
        const auto found = innermost_.find(name);
        if (found == innermost_.end() || found->second < 0) return {};
        const Entry& entry = entries_[found->second];
        return entry.depth >= depth ? entry.value : Value{};
    }

    std::unordered_map<std::string_view, int> innermost_;
    std::vector<Entry> entries_;
    int depth_ = 0;
};

// Keeps a scope open for as long as it lives.
template <typename Scopes>
class ScopeGuard {
public:
    explicit ScopeGuard(Scopes& scopes) : scopes_(scopes) { scopes_.enter(); }
    ScopeGuard(const ScopeGuard&) = delete;
    ScopeGuard& operator=(const ScopeGuard&) = delete;
    ~ScopeGuard() { scopes_.leave(); }

private:
    Scopes& scopes_;
};

}  // namespace rcma::compiler
