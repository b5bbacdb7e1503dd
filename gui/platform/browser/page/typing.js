// Gets typed text. Dead keys, input methods and on-screen keyboards work only in a field, so an invisible one
// has the focus while the debugger wants text, and whatever changes in it is passed on.
"use strict";

const textArea = /** @type {HTMLTextAreaElement} */ (document.getElementById("typing"));
// It shows what an input method has not yet made final.
const composition = /** @type {HTMLElement} */ (document.getElementById("composition"));
// Android's Backspace is no key: it only deletes from the field. So the field is never empty.
const filler = "\u200b";

let passedOn = filler; // The debugger knows the field with this content.
let isComposing = false;

function isTextAreaFocused() {
    return document.activeElement === textArea;
}

function resetTextArea() {
    textArea.value = passedOn = filler;
    textArea.setSelectionRange(filler.length, filler.length);
}

/** Does to the debugger's text what has been done to the field. */
function passOnChanges() {
    const before = [...passedOn];
    const after = [...textArea.value];
    passedOn = textArea.value;
    let kept = 0;
    while (kept < before.length && before[kept] === after[kept]) kept += 1;
    // A keyboard that puts text in the place of the filler does not mean to delete anything.
    const deleted = before.length - kept - (kept === 0 && after.length > 0 ? filler.length : 0);
    for (let count = 0; count < deleted; count += 1) push("key", { name: "Backspace" });
    after.slice(kept).join("").replace(filler, "").split("\n").forEach((text, line) => {
        if (line > 0) push("key", { name: "Enter" });
        if (text !== "") push("typed", { text });
    });
}

function endComposition() {
    isComposing = false;
    composition.textContent = "";
    passOnChanges();
}

/** Makes a half-composed word final, before a click takes the caret elsewhere. */
function finishTyping() {
    if (isComposing) textArea.blur();
}

/**
 * @param {boolean} showsKeyboard A device with an on-screen keyboard brings it up.
 */
function focusTextArea(showsKeyboard) {
    textArea.blur();
    textArea.inputMode = showsKeyboard ? "text" : "none";
    textArea.focus({ preventScroll: true });
    resetTextArea();
}

/** The field has the focus just when the debugger wants text, and an input method finds it at the caret. */
function followTextFocus() {
    if (!program()._rcma_wants_text()) return textArea.blur();
    // An on-screen keyboard would cover half the window, so that waits for a tap.
    if (!isTextAreaFocused() && document.hasFocus()) focusTextArea(!isUsedByTouch());
    const left = `${program()._rcma_caret_x() / window.devicePixelRatio}px`;
    const top = `${program()._rcma_caret_y() / window.devicePixelRatio}px`;
    for (const element of [textArea, composition]) Object.assign(element.style, { left, top });
}

/** Call this while a tap is handled. The keyboard must not cover a menu that a long press has opened. */
function offerKeyboard() {
    if (program()._rcma_wants_text() && !program()._rcma_shows_menu()) focusTextArea(true);
}

function listenToTyping() {
    textArea.addEventListener("compositionstart", () => {
        isComposing = true;
    });
    textArea.addEventListener("compositionupdate", (event) => {
        composition.textContent = event.data;
    });
    textArea.addEventListener("compositionend", endComposition);
    textArea.addEventListener("blur", () => isComposing && endComposition());
    textArea.addEventListener("input", (event) => {
        if (isComposing) return;
        passOnChanges();
        // Korean goes straight from one composition into the next, and a reset between them would break that.
        if (!/Composition/.test(/** @type {InputEvent} */ (event).inputType)) resetTextArea();
    });
}
