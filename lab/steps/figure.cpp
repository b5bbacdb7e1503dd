#include "lab/steps/figure.hpp"

namespace rcma::lab {

std::string text_of(const Phrases& phrases) {
    std::string text;
    for (const Phrase& phrase : phrases) {
        if (phrase.mark != Mark::hidden) text += phrase.text;
    }
    return text;
}

}  // namespace rcma::lab
