// Files come by the picker or by dropping, and go as downloads.
"use strict";

const picker = /** @type {HTMLInputElement} */ (document.getElementById("picker"));
// This is enough for the largest source in any encoding. The rest of a larger file is not read.
const maxFileBytes = 64 * 1024 * 1024 + 8;

/** @type {EventKind} */
let pickedKind = "files";

/**
 * A program's data may have any ending, so the picker offers all files.
 * @param {EventKind} kind
 */
function pickFiles(kind) {
    pickedKind = kind;
    picker.value = "";
    picker.click();
}

/**
 * What cannot be read, such as a folder, gives zeros, which the program refuses as no text.
 * @param {File} file
 */
async function bytesOf(file) {
    return new Uint8Array(await file.slice(0, maxFileBytes).arrayBuffer().catch(() => new ArrayBuffer(3)));
}

/**
 * @param {EventKind} kind
 * @param {FileList | null} list
 */
async function pushFiles(kind, list) {
    const files = Array.from(list || []);
    if (files.length === 0) return;
    const contents = await Promise.all(files.map(bytesOf));
    files.forEach((file, number) =>
        withCopy(file.name, (name) =>
            withCopy(contents[number], (bytes, size) => program()._rcma_give_file(name, bytes, size))));
    push(kind);
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function download(name, bytes) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function listenToFiles() {
    on("dragover", (event) => event.preventDefault());
    on("drop", (event) => {
        event.preventDefault();
        if (event.dataTransfer) pushFiles("files", event.dataTransfer.files);
    });
    picker.addEventListener("change", () => pushFiles(pickedKind, picker.files));
}
