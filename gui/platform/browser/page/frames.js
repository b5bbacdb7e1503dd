// Has the program draw whenever it wants to, and shows why if it cannot go on.
"use strict";

const canvas = /** @type {HTMLCanvasElement} */ (document.getElementById("canvas"));
const listening = new AbortController();

let frameTimer = 0;
let isFrameAsked = false;

/**
 * Listens for as long as the debugger runs.
 * @template {keyof WindowEventMap | "paste"} Name
 * @param {Name} name
 * @param {(event: (WindowEventMap & {paste: ClipboardEvent})[Name]) => void} handler
 */
function on(name, handler) {
    const listener = /** @type {EventListener} */ (handler);
    window.addEventListener(name, listener, { passive: false, signal: listening.signal });
}

/**
 * Puts the text in the place of the debugger. All keys are the browser's again, also those that reload.
 * @param {string} text
 */
function showProblem(text) {
    listening.abort();
    canvas.hidden = true;
    /** @type {HTMLElement} */ (document.getElementById("problem")).textContent = text;
}

/**
 * Lets the program do work in which it might fail.
 * @param {(now: number) => void} work It gets the time in seconds.
 */
function runProgram(work) {
    if (listening.signal.aborted) return;
    try {
        work(performance.now() / 1000);
    } catch (error) {
        showProblem(`The debugger has stopped (${error}). Reload the page; unsaved text comes back.`);
    }
}

function askForFrame() {
    clearTimeout(frameTimer);
    if (!isFrameAsked) requestAnimationFrame(drawFrame);
    isFrameAsked = true;
}

/** An on-screen keyboard may cover the page without making it smaller. Then the canvas keeps above it. */
function fitCanvas() {
    const view = window.visualViewport;
    const covered = view ? window.innerHeight - view.height * view.scale : 0;
    canvas.style.height = covered > 50 ? `calc(100% - ${covered}px)` : "";
    const width = Math.max(Math.round(canvas.clientWidth * window.devicePixelRatio), 1);
    const height = Math.max(Math.round(canvas.clientHeight * window.devicePixelRatio), 1);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

function drawFrame() {
    isFrameAsked = false;
    runProgram((now) => {
        fitCanvas();
        const wait = program()._rcma_frame(canvas.width, canvas.height, window.devicePixelRatio, now);
        followTextFocus();
        if (wait > 0) frameTimer = setTimeout(askForFrame, wait * 1000);
        else askForFrame();
    });
}

/**
 * Has the program act on its events at once. Safari shows its keyboard, picks a file or writes the clipboard
 * only while the page is handling a tap, a click or a key.
 */
function catchUp() {
    runProgram((now) => program()._rcma_catch_up(now));
}

function listenToDisplay() {
    on("resize", askForFrame);
    if (window.visualViewport) window.visualViewport.addEventListener("resize", askForFrame);
    canvas.addEventListener("webglcontextlost", () =>
        showProblem("The browser has taken the graphics away. Reload the page; unsaved text comes back."));
}
