// A file with the proofs of its questions, and how its types and queries are written.
#pragma once

#include <memory>

#include "lab/types/relation_proof.hpp"
#include "lab/types/types_file.hpp"

namespace rcma::lab {

class ProvedTypes {
public:
    explicit ProvedTypes(TypesFile file);

    const TypesFile& file() const { return file_; }
    const TypeTable& types() const { return file_.types; }
    // There is one for each question.
    const std::vector<Result<RelationProof, Refusal>>& proofs() const { return proofs_; }
    // Says why one of those questions has no proof, if so.
    std::optional<Refusal> refusal_among(const std::vector<std::size_t>& questions) const;

    // These two are short enough for a proof tree.
    const std::string& text(TypeNumber type) const;
    std::string text(const TypeQuery& query) const;

private:
    TypesFile file_;
    std::vector<Result<RelationProof, Refusal>> proofs_;
    mutable std::vector<std::string> texts_;  // Each is made when it is first asked for.
};

using SharedTypes = std::shared_ptr<const ProvedTypes>;

// Writes the type as the slides do, but without the word `struct`. If it is too wide, inner structs become
// {…}, and then only the names of the members are left.
std::string type_text_within(const TypeTable& types, TypeNumber type, std::size_t columns);
// Each side gets so many columns.
std::string query_text_within(const TypeTable& types, const TypeQuery& query, std::size_t columns);

}  // namespace rcma::lab
