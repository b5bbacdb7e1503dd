#include "lab/steps/meaning.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

bool mentions(const Meaning& meaning, Subject subject) {
    if (!subject.known()) return false;
    return meaning.subject == subject ||
           std::find(meaning.related.begin(), meaning.related.end(), subject) != meaning.related.end();
}

}  // namespace

bool belong_together(const Meaning& one, const Meaning& other) {
    return mentions(one, other.subject) || mentions(other, one.subject);
}

}  // namespace rcma::lab
