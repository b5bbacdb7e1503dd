// The page around the debugger: events, storage, clipboard and downloads. main.cpp has the other half.
"use strict";

const canvas = document.getElementById("canvas");
const picker = document.getElementById("picker");
// In the order of Event::Kind.
const kinds = ["move", "press", "release", "wheel", "key", "typed", "pasted", "path", "files", "addedFiles", "link"];
const storagePrefix = "rcma/";
// Enough for the largest source in any encoding; the rest of a larger file is not read.
const maxFileBytes = 64 * 1024 * 1024 + 8;
// With Ctrl, these are the debugger's. All others stay the browser's.
const ownShortcuts = "abcefgkopsxyz+-=0d";

let timer = 0;
let isFrameAsked = false;
let screenTable = "";
let pickedKind = "files";

// A browser may forbid storage, or have it full.
function attempt(action) {
    try {
        return action();
    } catch (error) {
        return null;
    }
}

function showProblem(text) {
    canvas.hidden = true;
    document.getElementById("problem").textContent = text;
}

const page = {
    copyIn(content) {
        const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
        const address = Module._malloc(bytes.length + 1);
        Module.HEAPU8.set(bytes, address);
        Module.HEAPU8[address + bytes.length] = 0;
        return [address, bytes.length];
    },
    // It stays the same when the tab is reloaded.
    windowId() {
        const id = attempt(() => sessionStorage.getItem("rcma-window")) || Math.random().toString(16).slice(2, 10);
        attempt(() => sessionStorage.setItem("rcma-window", id));
        return id;
    },
    setTitle(title) {
        document.title = title;
    },
    // Pages that come by plain http have no navigator.clipboard.
    setClipboard(text) {
        const copyByCommand = () => {
            const fill = (event) => {
                event.clipboardData.setData("text/plain", text);
                event.preventDefault();
            };
            document.addEventListener("copy", fill, { once: true });
            document.execCommand("copy");
        };
        navigator.clipboard ? navigator.clipboard.writeText(text).catch(copyByCommand) : copyByCommand();
    },
    takeScreen(table) {
        screenTable = table;
    },
    // A program's data may have any ending, so the picker offers all files.
    pickFiles(kind) {
        pickedKind = kind;
        picker.value = "";
        picker.click();
    },
    download(name, bytes) {
        const link = document.createElement("a");
        link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
        link.download = name;
        link.click();
        setTimeout(() => URL.revokeObjectURL(link.href), 60000);
    },
    setFragment(fragment) {
        attempt(() => history.replaceState(null, "", "#" + fragment));
        return location.href.split("#")[0] + "#" + fragment;
    },
    read: (name) => attempt(() => localStorage.getItem(storagePrefix + name)),
    write: (name, bytes) => attempt(() => localStorage.setItem(storagePrefix + name, new TextDecoder().decode(bytes)) || ""),
    remove: (name) => attempt(() => localStorage.removeItem(storagePrefix + name)),
    names: () =>
        attempt(() =>
            Object.keys(localStorage)
                .filter((key) => key.startsWith(storagePrefix))
                .map((key) => key.slice(storagePrefix.length))
                .join("\n")
        ),
};

function askForFrame() {
    clearTimeout(timer);
    if (!isFrameAsked) requestAnimationFrame(frame);
    isFrameAsked = true;
}

function frame() {
    isFrameAsked = false;
    const density = window.devicePixelRatio;
    const width = Math.max(Math.round(canvas.clientWidth * density), 1);
    const height = Math.max(Math.round(canvas.clientHeight * density), 1);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    try {
        const wait = Module._rcma_frame(width, height, density, performance.now() / 1000);
        wait > 0 ? (timer = setTimeout(askForFrame, wait * 1000)) : askForFrame();
    } catch (error) {
        showProblem(`The debugger has stopped (${error}). Reload the page; unsaved text comes back.`);
    }
}

function push(kind, { x = 0, y = 0, button = 0, name = "", text = "" } = {}, source = {}) {
    const modifiers = (source.ctrlKey || source.metaKey ? 1 : 0) | (source.shiftKey ? 2 : 0);
    const [nameAddress] = page.copyIn(name);
    const [textAddress, size] = page.copyIn(text);
    Module._rcma_push(kinds.indexOf(kind), x, y, button, modifiers, nameAddress, textAddress, size);
    Module._free(nameAddress);
    Module._free(textAddress);
    askForFrame();
}

function pushPointer(kind, event) {
    push("move", { x: event.clientX * window.devicePixelRatio, y: event.clientY * window.devicePixelRatio });
    if (kind !== "move" && (event.button === 0 || event.button === 2)) push(kind, { button: event.button / 2 }, event);
}

// AltGr arrives as Ctrl with Alt, and types a character.
function pushKey(event) {
    const isCharacter = [...event.key].length === 1;
    const isShortcut = (event.ctrlKey && !event.altKey) || event.metaKey;
    const name = isCharacter ? event.key.toLowerCase() : event.key;
    if (isCharacter ? isShortcut && !ownShortcuts.includes(name) : event.altKey || name === "F12") return;
    event.preventDefault();
    if (!event.altKey) push("key", { name }, event);
    if (isCharacter && !isShortcut) push("typed", { text: event.key });
}

async function pushFiles(kind, list) {
    const files = [...list];
    if (files.length === 0) return;
    const contents = await Promise.all(files.map((file) => file.slice(0, maxFileBytes).arrayBuffer().catch(() => [0, 0, 0])));
    files.forEach((file, number) => {
        const [nameAddress] = page.copyIn(file.name);
        const [bytesAddress, size] = page.copyIn(new Uint8Array(contents[number]));
        Module._rcma_give_file(nameAddress, bytesAddress, size);
        Module._free(nameAddress);
        Module._free(bytesAddress);
    });
    push(kind);
}

// Tests call this to learn where the controls are and what the panels show. See gui/shell/screen_record.hpp.
function readScreen() {
    Module._rcma_read_screen();
    askForFrame();
    return screenTable;
}

function listen() {
    const on = (name, handler) => window.addEventListener(name, handler, { passive: false });
    const refusing = (handler) => (event) => {
        event.preventDefault();
        handler(event);
    };
    on("pointermove", (event) => pushPointer("move", event));
    on("pointerdown", (event) => pushPointer("press", event));
    on("pointerup", (event) => pushPointer("release", event));
    on("wheel", refusing((event) => {
        const notch = event.deltaMode === 0 ? -100 : -3;
        push("wheel", { x: event.deltaX / notch, y: event.deltaY / notch }, event);
    }));
    on("keydown", pushKey);
    on("paste", (event) => push("pasted", { text: event.clipboardData.getData("text/plain") }));
    on("contextmenu", refusing(() => {}));
    on("dragover", refusing(() => {}));
    on("drop", refusing((event) => pushFiles("files", event.dataTransfer.files)));
    on("hashchange", () => location.hash.length > 1 && push("link", { text: location.hash.slice(1) }));
    on("resize", askForFrame);
    on("pagehide", () => Module._rcma_keep());
    picker.addEventListener("change", () => pushFiles(pickedKind, picker.files));
    canvas.addEventListener("webglcontextlost", () => showProblem("The browser has taken the graphics away. Reload the page; unsaved text comes back."));
}

var Module = {
    page,
    onRuntimeInitialized() {
        const isReload = performance.getEntriesByType("navigation").some((entry) => entry.type === "reload");
        if (!Module._rcma_start(page.copyIn(location.hash.slice(1))[0], isReload)) {
            return showProblem("rcma needs WebGL 2, which this browser does not offer or has switched off.");
        }
        listen();
        askForFrame();
    },
};
