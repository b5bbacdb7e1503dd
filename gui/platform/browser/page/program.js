// Calls into the WebAssembly program. ../main.cpp has the other half.
"use strict";

// These are in the order of Event::Kind.
const eventKinds = /** @type {const} */ ([
    "move", "press", "release", "wheel", "key", "typed", "pasted", "path", "files", "addedFiles", "link", "close",
    "scroll", "zoom", "fingerDown", "fingerMove", "fingerUp", "fingerLost",
]);

/** @typedef {typeof eventKinds[number]} EventKind */

/** Emscripten has added the program's functions to `Module` by the time that anything calls this. */
function program() {
    return /** @type {Program} */ (/** @type {unknown} */ (Module));
}

/**
 * Copies the content into the program's memory, with a zero after it. Someone must free that.
 * @param {string | Uint8Array} content
 */
function copyIn(content) {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const address = program()._malloc(bytes.length + 1);
    program().HEAPU8.set(bytes, address);
    program().HEAPU8[address + bytes.length] = 0;
    return { address, size: bytes.length };
}

/**
 * Lends the program a copy of the content.
 * @template T
 * @param {string | Uint8Array} content
 * @param {(address: number, size: number) => T} use
 */
function withCopy(content, use) {
    const { address, size } = copyIn(content);
    const result = use(address, size);
    program()._free(address);
    return result;
}

/**
 * @param {EventKind} kind
 * @param {EventMembers} members
 */
function push(kind, members = {}) {
    const { x = 0, y = 0, button = 0, name = "", text = "", factor = 1, time = 0 } = members;
    const modifiers = (members.control ? 1 : 0) | (members.shift ? 2 : 0);
    const number = eventKinds.indexOf(kind);
    withCopy(name, (nameAddress) =>
        withCopy(text, (textAddress, size) =>
            program()._rcma_push(number, x, y, button, modifiers, nameAddress, textAddress, size, factor, time)));
    askForFrame();
}

/**
 * Shows a notice at the bottom of the window.
 * @param {string} message
 */
function tell(message) {
    withCopy(message, (address) => program()._rcma_tell(address));
    askForFrame();
}

let screenTable = "";

/** @param {string} table */
function takeScreen(table) {
    screenTable = table;
}

/** Tests call this to learn where the controls are and what the panels show. See gui/shell/screen_record.hpp. */
function readScreen() {
    program()._rcma_read_screen();
    askForFrame();
    return screenTable;
}
