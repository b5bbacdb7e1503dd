#include "lab/top_down/topics/top_down_topics.hpp"

namespace rcma::lab {

Topics top_down_topics(const SharedGrammar& grammar) {
    return {ll1_topic(grammar), llk_topic(grammar), backtracking_topic(grammar)};
}

}  // namespace rcma::lab
