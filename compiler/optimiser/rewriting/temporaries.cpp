// t = a + b; x = t   becomes   x = a + b

#include "compiler/optimiser/rewriting/walks.hpp"

namespace rcma::optimiser {

void drop_temporaries(Rewriter& rewriter) {
    if (!rewriter.may(Pass::temporaries)) return;
    Procedure& code = rewriter.code;
    const Occurrences count(code);
    for (Block* block : code.blocks()) {
        Operation* last = nullptr;
        for (Operation& copy : block->operations) {
            const Name temporary = last != nullptr ? last->result : no_name;
            const bool is_droppable = temporary != no_name && count.is_single_use(code, temporary) &&
                                      copy.is_copy() && copy.operands[0] == Operand::of(temporary);
            if (!is_droppable) {
                last = &copy;
                continue;
            }
            const std::vector<Site> sites{{block, last}, {block, &copy}};
            rewriter.apply({Rule::dropped_temporary, sites, Operand::of(temporary), Operand::of(copy.result)},
                           [&] {
                               last->result = copy.result;
                               copy.is_removed = true;
                           });
        }
    }
}

}  // namespace rcma::optimiser
