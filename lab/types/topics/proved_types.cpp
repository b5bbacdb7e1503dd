#include "lab/types/topics/proved_types.hpp"

#include <fmt/core.h>

#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t proof_type_columns = 24;

class TypeWriter {
public:
    // Structs show their members down to so many levels. With none, the outermost shows their names.
    TypeWriter(const TypeTable& types, std::size_t columns, int open_levels)
        : types_(types), most_bytes_(4 * columns), open_levels_(open_levels) {}

    std::string text_of(TypeNumber type) {
        write(type, 0);
        return valid_utf8(text_);
    }

private:
    // In `struct {…} a, b` two members share a type, so the whole text could be exponentially long.
    bool is_full() const { return text_.size() > most_bytes_; }
    void write_name(const std::string& name) { text_.append(name, 0, most_bytes_ + 4); }

    void write(TypeNumber type, int level) {
        const TypeTerm& term = types_[type];
        switch (term.kind) {
        case TypeTerm::Kind::base:
        case TypeTerm::Kind::name: return write_name(term.text);
        case TypeTerm::Kind::pointer:
            write(term.parts[0].type, level);
            text_ += '*';
            return;
        case TypeTerm::Kind::array: return write_array(type, level);
        case TypeTerm::Kind::function: return write_function(term, level);
        case TypeTerm::Kind::structure:
        case TypeTerm::Kind::union_type: return write_members(term, level);
        }
    }

    void write_array(TypeNumber type, int level) {
        std::string lengths;
        for (; types_[type].kind == TypeTerm::Kind::array; type = types_[type].parts[0].type)
            lengths += "[" + types_[type].text.substr(0, most_bytes_) + "]";
        write(type, level);
        text_ += lengths;
    }

    void write_function(const TypeTerm& term, int level) {
        write(term.parts[0].type, level);
        text_ += '(';
        for (std::size_t argument = 1; argument < term.parts.size() && !is_full(); ++argument) {
            if (argument > 1) text_ += ", ";
            write(term.parts[argument].type, level);
        }
        text_ += ')';
    }

    void write_members(const TypeTerm& term, int level) {
        text_ += term.kind == TypeTerm::Kind::union_type ? "union {" : "{";
        const bool is_open = level < open_levels_;
        if (!is_open && level > 0) {
            text_ += "…}";
            return;
        }
        for (std::size_t member = 0; member < term.parts.size() && !is_full(); ++member) {
            if (member > 0) text_ += is_open ? "; " : ", ";
            if (is_open) {
                write(term.parts[member].type, level + 1);
                text_ += ' ';
            }
            write_name(term.parts[member].name);
        }
        text_ += '}';
    }

    const TypeTable& types_;
    std::size_t most_bytes_;
    int open_levels_;
    std::string text_;
};

std::string outline_text(const TypeTable& types, TypeNumber type, std::size_t columns) {
    std::string text = TypeWriter(types, columns, 0).text_of(type);
    if (column_count(text) <= columns) return text;
    return types[type].has_members() ? abbreviate(text, columns - 1) + "}" : abbreviate(text, columns);
}

std::string related(const std::string& left, TypeRelation relation, const std::string& right) {
    return fmt::format("{} {} {}", left, relation == TypeRelation::equal ? "=" : "≤", right);
}

}  // namespace

ProvedTypes::ProvedTypes(TypesFile file) : file_(std::move(file)), texts_(file_.types.size()) {
    std::size_t allowance = max_type_queries;
    for (const TypesFile::AskedQuery& question : file_.questions)
        proofs_.push_back(prove_types(file_.types, question.query, allowance));
}

std::optional<Refusal> ProvedTypes::refusal_among(const std::vector<std::size_t>& questions) const {
    for (const std::size_t question : questions) {
        if (!proofs_[question]) return proofs_[question].problem();
    }
    return std::nullopt;
}

const std::string& ProvedTypes::text(TypeNumber type) const {
    if (texts_[type].empty()) texts_[type] = type_text_within(types(), type, proof_type_columns);
    return texts_[type];
}

std::string ProvedTypes::text(const TypeQuery& query) const {
    constexpr std::size_t most_columns = 43;
    std::string whole = related(text(query.left), query.relation, text(query.right));
    const bool has_members = types()[query.left].has_members() && types()[query.right].has_members();
    if (!has_members || column_count(whole) <= most_columns) return whole;
    // The premises show the types of the members, so their names are enough here.
    return related(outline_text(types(), query.left, proof_type_columns), query.relation,
                   outline_text(types(), query.right, proof_type_columns));
}

std::string type_text_within(const TypeTable& types, TypeNumber type, std::size_t columns) {
    for (const int open_levels : {max_type_height, 1}) {
        std::string text = TypeWriter(types, columns, open_levels).text_of(type);
        if (column_count(text) <= columns) return text;
    }
    return outline_text(types, type, columns);
}

std::string query_text_within(const TypeTable& types, const TypeQuery& query, std::size_t columns) {
    return related(type_text_within(types, query.left, columns), query.relation,
                   type_text_within(types, query.right, columns));
}

}  // namespace rcma::lab
