// Names in nested scopes, where an inner declaration hides an outer one.
//
// All declarations stand on one stack, and one hash table leads from a name to its innermost one. Each
// entry remembers the one that it hides, so leaving a scope pops its entries and puts those back.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include "text/assertion.hpp"

namespace rcma::compiler {

template <typename Meaning>
class ScopedMap {
public:
    struct Entry {
        std::string_view name;
        Meaning meaning;
        int depth;
        int* innermost;  // This is the name's place in the hash table.
        int hidden;      // This stood there before, or is -1.
    };

    void enter() { ++depth_; }

    void leave() {
        RCMA_ASSERT(depth_ > 0, "only a scope that was entered is left");
        for (; !entries_.empty() && entries_.back().depth == depth_; entries_.pop_back()) {
            *entries_.back().innermost = entries_.back().hidden;
        }
        --depth_;
    }

    void declare(std::string_view name, Meaning meaning) {
        int& innermost = innermost_.try_emplace(name, -1).first->second;
        entries_.push_back({name, meaning, depth_, &innermost, innermost});
        innermost = static_cast<int>(entries_.size()) - 1;
    }

    // These give a default Meaning if the name is unknown.
    Meaning find(std::string_view name) const { return find_from_depth(name, 0); }
    Meaning find_here(std::string_view name) const { return find_from_depth(name, depth_); }

    int depth() const { return depth_; }
    const std::vector<Entry>& entries() const { return entries_; }

private:
    Meaning find_from_depth(std::string_view name, int depth) const {
        const auto found = innermost_.find(name);
        if (found == innermost_.end() || found->second < 0) return {};
        const Entry& entry = entries_[found->second];
        return entry.depth >= depth ? entry.meaning : Meaning{};
    }

    std::unordered_map<std::string_view, int> innermost_;
    std::vector<Entry> entries_;
    int depth_ = 0;
};

// Keeps a scope open for as long as it lives.
template <typename Scopes>
class ScopeGuard {
public:
    template <typename... Arguments>
    explicit ScopeGuard(Scopes& scopes, Arguments... arguments) : scopes_(scopes) {
        scopes_.enter(arguments...);
    }
    ScopeGuard(const ScopeGuard&) = delete;
    ScopeGuard& operator=(const ScopeGuard&) = delete;
    ~ScopeGuard() { scopes_.leave(); }

private:
    Scopes& scopes_;
};

}  // namespace rcma::compiler
