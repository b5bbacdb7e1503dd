// The pictures of a machine's registers and its stack. That of its objects is in memory/.
#pragma once

#include "debugger/diagrams/diagram.hpp"
#include "debugger/observed/run_view.hpp"

namespace rcma {

// The space that a picture should fit. The picture cuts labels to the width, and packs its rows closer
// for the height, but may still be taller. A size of 0 sets no limit.
struct Room {
    float width = 0;
    float height = 0;
};

Diagram registers_picture(const RunView& run, Room room = {});
// The frame at `selected_depth` is outlined, and never folded away.
Diagram stack_picture(const RunView& run, Room room = {}, int selected_depth = -1,
                      const OpenedArrays& opened = {});

}  // namespace rcma
