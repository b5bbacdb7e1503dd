// The three pictures of a machine's state: its registers, its stack, and its objects in memory.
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
Diagram stack_picture(const RunView& run, Room room = {}, int selected_depth = -1);
// Shows the globals, the heap, and the arrays and structs of the selected call. It may be empty.
Diagram memory_picture(const RunView& run, Room room = {}, int selected_depth = -1);

// How much the memory picture of a program will have to show.
enum class MemoryUse { none, scalars, objects };
MemoryUse memory_use(const Program& program);

}  // namespace rcma
