// Starts the debugger once Emscripten has loaded it, and lists what the program may call.
"use strict";

/** @param {string} title */
function setTitle(title) {
    document.title = title;
}

/**
 * Gives the whole address.
 * @param {string} fragment
 */
function setFragment(fragment) {
    const address = location.href.split("#")[0] + (fragment === "" ? "" : "#" + fragment);
    attempt(() => history.replaceState(null, "", address));
    return address;
}

async function start() {
    await Promise.all([chooseWindowId(), loadGraphviz()]);
    const loads = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
    const isReload = loads.some((load) => load.type === "reload");
    if (!withCopy(location.hash.slice(1), (link) => program()._rcma_start(link, isReload))) {
        return showProblem("rcma needs WebGL 2, which this browser does not offer or has switched off.");
    }
    on("hashchange", () => location.hash.length > 1 && push("link", { text: location.hash.slice(1) }));
    listenToDisplay();
    listenToKeys();
    listenToTyping();
    listenToPointers();
    listenToClipboard();
    listenToFiles();
    listenToTabs();
    askForFrame();
}

// The packed scripts come after this one in the page.
addEventListener("DOMContentLoaded", () => runPacked("program").catch((error) =>
    showProblem(`rcma cannot unpack itself (${error}). It needs a browser from 2023 or later.`)));

// Emscripten's script looks for this variable.
var Module = {
    onRuntimeInitialized: start,
    page: {
        copyIn, drawGlyph, takeScreen, setTitle, setFragment, setClipboard, askForPaste, pickFiles, download,
        readStored, writeStored, removeStored, storedNames, isWindowOpen, layOutGraph, windowId: () => windowId,
    },
};
