// Reports the mouse, the wheel and fingers. gui/shell/gestures.hpp makes sense of the fingers.
"use strict";

// A notch of the wheel is so many pixels or lines. A touchpad's pinch comes in far smaller pieces.
const pixelsInNotch = 100;
const linesInNotch = 3;
const largestPinchStep = 40;
// The mouse is put here while it is outside the page.
const outside = -1e30;

let heldButtons = 0; // It has the bits of PointerEvent.buttons, as the debugger knows them.
let isRightClickByControl = false;
let wasLastTouched = window.matchMedia("(pointer: coarse)").matches;
/** @type {{x: number, y: number} | null} */
let tapStart = null; // It is null once the gesture has turned out to be no tap.

function isUsedByTouch() {
    return wasLastTouched;
}

/** @param {MouseEvent} event */
function pixelsOf(event) {
    return { x: event.clientX * window.devicePixelRatio, y: event.clientY * window.devicePixelRatio };
}

/**
 * Only the first button down and the last one up have events of their own, so this goes by what is held.
 * @param {PointerEvent} event
 */
function takeMouse(event) {
    push("move", pixelsOf(event));
    if (event.type === "pointerdown") isRightClickByControl = isMac() && event.ctrlKey;
    // A button that went down elsewhere, as on a menu of the browser, is no press here.
    if (event.type === "pointermove" && heldButtons === 0) return;
    const buttons = isRightClickByControl && event.buttons !== 0 ? 2 : event.buttons;
    for (const button of [0, 1]) {
        const bit = 1 << button;
        if ((buttons ^ heldButtons) & bit) push(buttons & bit ? "press" : "release", { button, shift: event.shiftKey });
    }
    heldButtons = buttons;
    if (event.type === "pointerup") catchUp();
}

/**
 * A pen counts as a finger.
 * @param {EventKind} kind
 * @param {PointerEvent} event
 */
function takeFinger(kind, event) {
    push(kind, { ...pixelsOf(event), button: event.pointerId, time: event.timeStamp / 1000 });
    if (kind === "fingerDown") tapStart = event.isPrimary ? { x: event.clientX, y: event.clientY } : null;
    if (tapStart && Math.hypot(event.clientX - tapStart.x, event.clientY - tapStart.y) > 9) tapStart = null;
    if (kind !== "fingerUp" || !tapStart) return;
    catchUp();
    offerKeyboard();
}

/**
 * @param {EventKind} fingerKind
 * @returns {(event: PointerEvent) => void}
 */
function pointerHandler(fingerKind) {
    return (event) => {
        if (event.type === "pointerdown") {
            wasLastTouched = event.pointerType !== "mouse";
            finishTyping();
        }
        if (event.pointerType === "mouse") takeMouse(event);
        else takeFinger(fingerKind, event);
    };
}

/** @param {WheelEvent} event */
function takeWheel(event) {
    event.preventDefault();
    const isInPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
    if (event.ctrlKey && isInPixels && Math.abs(event.deltaY) < largestPinchStep) {
        // Browsers report a pinch by the factor f as a wheel with Ctrl that turns by -100 ln f.
        return push("zoom", { ...pixelsOf(event), factor: Math.exp(-event.deltaY / 100) });
    }
    const notch = isInPixels ? pixelsInNotch : linesInNotch;
    const control = event.ctrlKey || event.metaKey;
    push("wheel", { x: -event.deltaX / notch, y: -event.deltaY / notch, control, shift: event.shiftKey });
}

function listenToPointers() {
    on("pointerdown", pointerHandler("fingerDown"));
    on("pointermove", pointerHandler("fingerMove"));
    on("pointerup", pointerHandler("fingerUp"));
    on("pointercancel", pointerHandler("fingerLost"));
    on("pointerout", (event) => {
        if (event.pointerType === "mouse" && heldButtons === 0) push("move", { x: outside, y: outside });
    });
    on("wheel", takeWheel);
    on("contextmenu", (event) => event.preventDefault());
    // The browser would take the focus from the text area. A page in a frame must then take the keys itself.
    on("mousedown", (event) => {
        event.preventDefault();
        if (!document.hasFocus()) window.focus();
    });
}
