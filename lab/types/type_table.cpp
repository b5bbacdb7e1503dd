#include "lab/types/type_table.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcma::lab {
namespace {

std::string key_of(const TypeTerm& term) {
    std::string key = fmt::format("{} {}", static_cast<int>(term.kind), term.text);
    for (const TypePart& part : term.parts) key += fmt::format(";{} {}", part.type, part.name);
    return key;
}

}  // namespace

TypeNumber TypeTable::add(TypeTerm term) {
    const auto number = static_cast<TypeNumber>(entries_.size());
    const auto [known, is_new] = numbers_.emplace(key_of(term), number);
    if (!is_new) return known->second;
    Entry entry{.term = std::move(term), .expanded = number, .declaring_name = number};
    for (const TypePart& part : entry.term.parts) {
        entry.height = std::max(entry.height, height(part.type) + 1);
        if (entry.term.has_members()) entry.members.emplace(part.name, part.type);
    }
    entries_.push_back(std::move(entry));
    return number;
}

std::optional<TypeNumber> TypeTable::named(const std::string& name) const {
    const auto found = numbers_.find(key_of({TypeTerm::Kind::name, name}));
    return found == numbers_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<TypeNumber> TypeTable::member(TypeNumber type, const std::string& name) const {
    const auto found = entries_[type].members.find(name);
    return found == entries_[type].members.end() ? std::nullopt : std::optional(found->second);
}

void TypeTable::define(TypeNumber name, TypeNumber body) {
    entries_[name].expanded = expanded(body);
    if (entries_[body].term.kind == TypeTerm::Kind::name)
        entries_[name].declaring_name = declaring_name(body);
}

bool is_same_query(const TypeQuery& one, const TypeQuery& other) {
    return one == other ||
           (one.relation == TypeRelation::equal && TypeQuery{one.right, one.left, one.relation} == other);
}

TypeQuery with_names_expanded(const TypeTable& types, const TypeQuery& query) {
    return {types.expanded(query.left), types.expanded(query.right), query.relation};
}

}  // namespace rcma::lab
