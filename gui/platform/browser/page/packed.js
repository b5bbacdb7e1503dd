// The two large scripts, Emscripten's and Viz.js, are packed by gzip and stand in the page in base64.
"use strict";

/**
 * Unpacks the script in the element of that id, and runs it.
 * @param {string} id
 */
async function runPacked(id) {
    const packed = atob(/** @type {string} */ (document.getElementById(id)?.textContent));
    // Uint8Array.from would take several times as long.
    const bytes = new Uint8Array(packed.length);
    for (let at = 0; at < packed.length; at += 1) bytes[at] = packed.charCodeAt(at);
    const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
    document.body.append(Object.assign(document.createElement("script"), { text: await new Response(stream).text() }));
}
