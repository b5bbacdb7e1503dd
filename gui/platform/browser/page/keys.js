// Decides which keys are the debugger's, and names them as gui/shell/events.hpp does.
"use strict";

// With Ctrl, a text has a use for these. The program knows the shortcuts of its commands. All others stay
// the browser's. That includes Ctrl+V, which the browser answers with a paste event.
const editingShortcuts = "achjmxyz/";

/** @type {Record<string, {name: string, control: boolean} | undefined>} */
const macCommandKeys = {
    ArrowLeft: { name: "Home", control: false },
    ArrowRight: { name: "End", control: false },
    ArrowUp: { name: "Home", control: true },
    ArrowDown: { name: "End", control: true },
};
// With Option, these go by words on a Mac, as they do with Ctrl elsewhere.
const macOptionKeys = ["ArrowLeft", "ArrowRight", "Backspace", "Delete"];

/** An iPad with a keyboard has a Mac's keys too. */
function isMac() {
    return /^(Mac|iP)/.test(navigator.platform);
}

/**
 * Where the layout is not Latin, shortcuts go by the letter that a US keyboard has in that place.
 * @param {KeyboardEvent} event
 */
function nameOfCharacterKey(event) {
    if (event.key <= "~") return event.key.toLowerCase();
    return /^Key[A-Z]$/.test(event.code) ? event.code.slice(3).toLowerCase() : "";
}

/** @param {string} name */
function isOwnShortcut(name) {
    return name !== "" && (editingShortcuts.includes(name) || program()._rcma_has_shortcut(name.charCodeAt(0)));
}

/** @param {KeyboardEvent} event */
function takeCharacterKey(event) {
    const name = nameOfCharacterKey(event);
    const shift = event.shiftKey;
    // AltGr arrives as Ctrl with Alt, and types a character.
    if (event.metaKey || (event.ctrlKey && !event.altKey)) {
        // Outside a Mac, Meta is the key with the logo, and belongs to the desktop.
        if (!isOwnShortcut(name) || (event.metaKey && !isMac())) return;
        event.preventDefault();
        push("key", { name, control: true, shift });
        return catchUp();
    }
    if (name !== "" && !event.altKey) push("key", { name, shift });
    if (isTextAreaFocused()) return;
    // The key before this one may have opened a text, and the focus follows only with the next frame.
    event.preventDefault();
    push("typed", { text: event.key });
}

/** @param {KeyboardEvent} event */
function takeNamedKey(event) {
    /** @type {EventMembers} */
    const key = { name: event.key, control: event.ctrlKey || event.metaKey, shift: event.shiftKey };
    if (isMac() && event.metaKey) Object.assign(key, macCommandKeys[event.key]);
    if (isMac() && event.altKey && macOptionKeys.includes(event.key)) key.control = true;
    else if (event.altKey) return;
    if (!/^(Arrow.*|Page.*|Home|End|Backspace|Delete|Enter|Escape|Tab|F[1-9]|F1[01])$/.test(event.key)) return;
    event.preventDefault();
    push("key", key);
}

/** The browser's own key for this is F11, which steps here. */
function toggleFullScreen() {
    if (!document.fullscreenEnabled) return tell("This browser does not let the page fill the screen.");
    if (document.fullscreenElement) document.exitFullscreen();
    else document.documentElement.requestFullscreen();
}

function listenToKeys() {
    on("keydown", (event) => {
        // The code 229 marks a key that an input method has taken.
        if (event.isComposing || event.keyCode === 229) return;
        if (event.key === "Enter" && event.altKey) {
            event.preventDefault();
            toggleFullScreen();
        } else if ([...event.key].length === 1) {
            takeCharacterKey(event);
        } else {
            takeNamedKey(event);
        }
    });
}
