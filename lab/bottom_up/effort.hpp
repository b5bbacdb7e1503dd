// Counts the work of a construction, so that it can stop at its limit however few states it has made.
#pragma once

#include <cstddef>

namespace rcma::lab {

class Effort {
public:
    explicit Effort(std::size_t limit) : limit_(limit) {}

    void add(std::size_t units) { used_ += used_ <= limit_ ? units : 0; }
    // A set of lookaheads takes the more time and room the more lookaheads there are to choose from.
    void add_sets(std::size_t sets, std::size_t lookaheads) { add(sets * (1 + lookaheads / 256)); }
    bool is_past_limit() const { return used_ > limit_; }

private:
    std::size_t limit_;
    std::size_t used_ = 0;
};

}  // namespace rcma::lab
