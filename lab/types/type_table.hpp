// The type expressions of a file. Each is stored once, so two are syntactically equal if their numbers are.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace rcma::lab {

using TypeNumber = int;

struct TypePart {
    std::string name;  // Only a member has one.
    TypeNumber type = 0;
};

struct TypeTerm {
    enum class Kind { base, name, pointer, array, function, structure, union_type };

    Kind kind = Kind::base;
    // This is "unsigned int", "A" or "struct list", or the length of an array that has one.
    std::string text;
    // These are what is pointed to, the element, the result and then the arguments, or the members.
    std::vector<TypePart> parts;

    bool has_members() const { return kind == Kind::structure || kind == Kind::union_type; }
};

// No expression is nested more deeply, so a function may recurse over one.
constexpr int max_type_height = 64;

class TypeTable {
public:
    TypeNumber add(TypeTerm term);
    std::optional<TypeNumber> named(const std::string& name) const;

    std::size_t size() const { return entries_.size(); }
    const TypeTerm& operator[](TypeNumber type) const { return entries_[type].term; }
    int height(TypeNumber type) const { return entries_[type].height; }
    std::optional<TypeNumber> member(TypeNumber type, const std::string& name) const;

    // The name stands for `body`. If that is a name too, it has been defined before.
    void define(TypeNumber name, TypeNumber body);
    // A name such as `string` is a base type only if the file turns out not to define it.
    void make_base(TypeNumber name) { entries_[name].term.kind = TypeTerm::Kind::base; }
    // Gives what a name stands for, through any other names. Every other type stands for itself.
    TypeNumber expanded(TypeNumber type) const { return entries_[type].expanded; }
    // Gives the last name on that way. C takes two structs for the same only if they have this in common.
    TypeNumber declaring_name(TypeNumber type) const { return entries_[type].declaring_name; }

private:
    struct Entry {
        TypeTerm term;
        int height = 1;
        TypeNumber expanded = 0;
        TypeNumber declaring_name = 0;
        std::map<std::string, TypeNumber> members;
    };

    std::vector<Entry> entries_;
    std::map<std::string, TypeNumber> numbers_;
};

enum class TypeRelation { equal, subtype };

// It asks whether left = right, or whether left ≤ right.
struct TypeQuery {
    TypeNumber left = 0;
    TypeNumber right = 0;
    TypeRelation relation = TypeRelation::equal;

    bool operator==(const TypeQuery&) const = default;
};

// The two ask the same. The sides of an equation may be swapped.
bool is_same_query(const TypeQuery& one, const TypeQuery& other);
TypeQuery with_names_expanded(const TypeTable& types, const TypeQuery& query);

}  // namespace rcma::lab
