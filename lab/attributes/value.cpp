#include "lab/attributes/value.hpp"

#include <algorithm>
#include <tuple>

#include "lab/steps/wording.hpp"
#include "text/assertion.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

Fact fact_of_number(ExactNumber number) {
    return number.is_whole() ? Fact(number.floor()) : Fact(number.text());
}

}  // namespace

AttributeValue AttributeValue::of_set(std::vector<AttributeValue> members) {
    if (!std::is_sorted(members.begin(), members.end())) std::sort(members.begin(), members.end());
    members.erase(std::unique(members.begin(), members.end()), members.end());
    return {.kind = Kind::set, .members = std::move(members)};
}

std::string AttributeValue::text() const {
    switch (kind) {
    case Kind::number: return number.text();
    case Kind::truth: return truth ? "t" : "f";
    case Kind::string: return escape(string);
    case Kind::set: break;
    }
    std::vector<std::string> texts;
    texts.reserve(members.size());
    for (const AttributeValue& member : members) texts.push_back(member.text());
    return texts.empty() ? "∅" : "{" + joined(texts, ", ") + "}";
}

std::string AttributeValue::short_text() const {
    constexpr std::size_t most_columns = 28;
    if (kind == Kind::number) return text();
    // Only the start of a large value is written at all.
    AttributeValue start{kind, truth, number, string.substr(0, 4 * most_columns)};
    start.members.assign(members.data(), members.data() + std::min(members.size(), most_columns));
    const std::string written = start.text();
    return column_count(written) <= most_columns ? written : abbreviate(written, most_columns);
}

Fact AttributeValue::fact() const {
    switch (kind) {
    case Kind::number: return fact_of_number(number);
    case Kind::truth: return truth;
    case Kind::string: return string;
    case Kind::set: break;
    }
    Fact::List list;
    for (const AttributeValue& member : members) list.push_back(member.fact());
    return list;
}

bool AttributeValue::operator==(const AttributeValue& other) const {
    return kind == other.kind && truth == other.truth && number == other.number && string == other.string &&
           members == other.members;
}

bool AttributeValue::operator<(const AttributeValue& other) const {
    RCMA_ASSERT(kind != Kind::set && other.kind != Kind::set, "only the members of sets are put in order");
    if (kind != other.kind) return kind < other.kind;
    if (kind == Kind::number) return number < other.number;
    return std::tie(truth, string) < std::tie(other.truth, other.string);
}

}  // namespace rcma::lab
