// Copies and pastes. A page that comes by plain http has no navigator.clipboard.
"use strict";

/** @param {string} text */
function copyByCommand(text) {
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
        if (event.clipboardData) event.clipboardData.setData("text/plain", text);
        event.preventDefault();
    };
    document.addEventListener("copy", fill);
    document.execCommand("copy");
    document.removeEventListener("copy", fill);
}

/** @param {string} text */
function setClipboard(text) {
    if (navigator.clipboard) navigator.clipboard.writeText(text).catch(() => copyByCommand(text));
    else copyByCommand(text);
}

/** The browser asks the user whether the page may read the clipboard. */
async function askForPaste() {
    try {
        // Even a refusal comes only later, when the program is no longer in the middle of a frame.
        await Promise.resolve();
        push("pasted", { text: await navigator.clipboard.readText() });
    } catch (refusal) {
        tell(`The browser does not let a menu paste. Press ${isMac() ? "Cmd" : "Ctrl"}+V.`);
    }
}

function listenToClipboard() {
    on("paste", (event) => {
        event.preventDefault();
        if (event.clipboardData) push("pasted", { text: event.clipboardData.getData("text/plain") });
    });
}
