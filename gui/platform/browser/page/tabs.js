// Gives each tab an id of its own, under which it keeps its unsaved text, and knows which other tabs are open.
//
// The id lies in the session storage, so it outlasts a reload. But a duplicated tab gets a copy of that storage.
// So a tab holds a lock on its id, which the browser drops however the tab ends, and no second tab can take it.
"use strict";

const idKey = "rcma-window";
const runningKey = "rcma-window-is-running";
const lockPrefix = "rcma-window-";

let windowId = "";
/** @type {(string | undefined)[]} */
let heldLocks = [];

function newWindowId() {
    return crypto.getRandomValues(new Uint32Array(1))[0].toString(16).padStart(8, "0");
}

/**
 * Takes the lock for as long as the page lives, unless another tab has it. Rejects if there are no locks.
 * @param {string} id
 * @returns {Promise<boolean>}
 */
function lockWindowId(id) {
    return new Promise((resolve, reject) => {
        navigator.locks.request(lockPrefix + id, { ifAvailable: true }, (lock) => {
            resolve(lock !== null);
            return lock && new Promise(() => {});
        }).catch(reject);
    });
}

/** The program cannot wait for an answer, so this is asked ahead, whenever it may have changed. */
async function findOpenWindows() {
    try {
        heldLocks = ((await navigator.locks.query()).held || []).map((lock) => lock.name);
    } catch (error) {
        heldLocks = [];
    }
}

async function findFreeWindowId() {
    let id = attempt(() => sessionStorage.getItem(idKey)) || newWindowId();
    try {
        while (!(await lockWindowId(id))) id = newWindowId();
        return id;
    } catch (error) {
        // A page that comes by plain http has no locks. There a copy is known by the mark of a running tab.
        return attempt(() => sessionStorage.getItem(runningKey)) ? newWindowId() : id;
    }
}

async function chooseWindowId() {
    windowId = await findFreeWindowId();
    attempt(() => sessionStorage.setItem(idKey, windowId));
    markAsRunning();
    await findOpenWindows();
}

function markAsRunning() {
    attempt(() => sessionStorage.setItem(runningKey, "yes"));
}

/**
 * Gives null for no.
 * @param {string} id
 */
function isWindowOpen(id) {
    return heldLocks.includes(lockPrefix + id) ? "yes" : null;
}

function listenToTabs() {
    on("focus", findOpenWindows);
    on("storage", findOpenWindows);
    on("pageshow", markAsRunning);
    // A private window forgets its storage when it closes, so even a safety copy is no reason not to ask.
    on("beforeunload", (event) => {
        program()._rcma_keep();
        if (!program()._rcma_has_unsaved_text()) return;
        event.preventDefault();
        event.returnValue = "The text is not saved.";
    });
    // These two stay when the debugger has stopped. A phone ends a hidden tab without any further event.
    document.addEventListener("visibilitychange", () => document.hidden && program()._rcma_keep());
    window.addEventListener("pagehide", () => {
        attempt(() => sessionStorage.removeItem(runningKey));
        program()._rcma_keep();
    });
}
