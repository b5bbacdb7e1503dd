// The Storage of editor/storage.hpp, in the browser's local storage. A failure gives null.
"use strict";

const storagePrefix = "rcma/";

/**
 * A browser may forbid storage, or have it full.
 * @template T
 * @param {() => T} action
 */
function attempt(action) {
    try {
        return action();
    } catch (error) {
        return null;
    }
}

/** @param {string} name */
function readStored(name) {
    return attempt(() => localStorage.getItem(storagePrefix + name));
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function writeStored(name, bytes) {
    return attempt(() => {
        localStorage.setItem(storagePrefix + name, new TextDecoder().decode(bytes));
        return "written";
    });
}

/** @param {string} name */
function removeStored(name) {
    attempt(() => localStorage.removeItem(storagePrefix + name));
}

/** Gives a line for each name. */
function storedNames() {
    return attempt(() =>
        Object.keys(localStorage)
            .filter((key) => key.startsWith(storagePrefix))
            .map((key) => key.slice(storagePrefix.length))
            .join("\n"));
}
