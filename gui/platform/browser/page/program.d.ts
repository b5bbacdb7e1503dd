// What ../main.cpp exports, and what Emscripten adds. An address is a number, and so is a truth value.

interface Program {
    HEAPU8: Uint8Array;
    _malloc(size: number): number;
    _free(address: number): void;

    _rcma_start(link: number, isReload: boolean): number;
    _rcma_give_file(name: number, bytes: number, size: number): void;
    _rcma_push(kind: number, x: number, y: number, button: number, modifiers: number, name: number, text: number,
               size: number, factor: number, time: number): void;
    _rcma_frame(width: number, height: number, density: number, now: number): number;
    _rcma_catch_up(now: number): void;
    _rcma_wants_text(): number;
    _rcma_shows_menu(): number;
    _rcma_caret_x(): number;
    _rcma_caret_y(): number;
    _rcma_has_shortcut(character: number): number;
    _rcma_has_unsaved_text(): number;
    _rcma_tell(message: number): void;
    _rcma_read_screen(): void;
    _rcma_keep(): void;
}

interface Modifiers {
    control?: boolean;
    shift?: boolean;
}

// The members of an Event of gui/shell/events.hpp. `name` is that of its key.
interface EventMembers extends Modifiers {
    x?: number;
    y?: number;
    button?: number;
    name?: string;
    text?: string;
    factor?: number;
    time?: number;
}
