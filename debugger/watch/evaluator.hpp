// Works out a typed watch expression from the machine's state. What the operators compute is the front
// end's business; this adds reading variables and memory.
#pragma once

#include "debugger/watch/watch_names.hpp"

namespace rcma {

// Its functions throw a Failure for such things as a null pointer. They recurse freely, because the
// length of a watch is limited.
class WatchEvaluator {
public:
    WatchEvaluator(const WatchNames& names, const Machine& machine, const Frame& frame)
        : names_(names), machine_(machine), frame_(frame) {}

    // The value of an array or a struct is its address, as in compiled code.
    compiler::Value value(const compiler::Expression& node) const;
    // The place exists, so it can be read.
    Place place(const compiler::Expression& node) const;

private:
    compiler::Value named_value(const compiler::Name& node) const;
    compiler::Value unary(const compiler::Unary& node) const;
    compiler::Value binary(const compiler::Binary& node) const;
    compiler::Value stored_value(const compiler::Expression& node) const;
    Cell size_now(const compiler::Type& type) const;
    Place named_place(const compiler::Name& node) const;
    Cell address_of(const compiler::Expression& node) const;
    Cell followed(const compiler::Expression& pointer) const;

    const WatchNames& names_;
    const Machine& machine_;
    const Frame& frame_;
};

}  // namespace rcma
