// Results for programs to read. They have the shape of JSON, which `rcma-lab --json` makes of them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace rcma::lab {

// This is a template only so that it can hold a Fact, and be held by one.
template <typename SomeFact>
struct Named {
    std::string name;
    SomeFact fact;
};

class Fact {
public:
    using Member = Named<Fact>;
    struct Unknown {};  // A construction has stopped at its limit before this was known.
    using List = std::vector<Fact>;
    using Record = std::vector<Member>;  // The members keep the order in which they were added.
    using Value = std::variant<Unknown, bool, std::int64_t, std::string, List, Record>;

    Fact() = default;
    Fact(bool truth) : value_(truth) {}
    Fact(int number) : value_(std::int64_t{number}) {}
    Fact(std::int64_t number) : value_(number) {}
    Fact(std::size_t number) : value_(static_cast<std::int64_t>(number)) {}
    Fact(const char* text) : value_(std::string(text)) {}
    Fact(std::string text) : value_(std::move(text)) {}
    Fact(const std::vector<std::string>& texts) : value_(List(texts.begin(), texts.end())) {}
    Fact(List list) : value_(std::move(list)) {}
    // A large record is made this way, since [] looks through all the members each time.
    Fact(Record record) : value_(std::move(record)) {}

    const Value& value() const { return value_; }
    // Gives the member of that name, and adds it if it is new: facts["states"]["minimal"] = 4.
    Fact& operator[](std::string_view name);

private:
    Value value_;
};

}  // namespace rcma::lab
