// Lays out graphs by Viz.js, which is Graphviz compiled for the browser.
"use strict";

/** @type {VizInstance | undefined} */
let graphviz;

/** The page has the script of Viz.js packed by gzip, in base64. */
async function unpackedViz() {
    const packed = /** @type {string} */ (document.getElementById("graphviz")?.textContent);
    const stream = new Response(Uint8Array.from(atob(packed), (byte) => byte.charCodeAt(0))).body;
    return new Response(stream?.pipeThrough(new DecompressionStream("gzip"))).text();
}

/** The program asks for a layout in the middle of a frame and cannot wait, so this comes before its start. */
async function loadGraphviz() {
    try {
        document.body.append(Object.assign(document.createElement("script"), { text: await unpackedViz() }));
        graphviz = await Viz.instance();
    } catch (error) {
        // A browser that is too old for this gets the simpler layout.
    }
}

/**
 * Gives the layout in the format `plain`, or nothing if Graphviz fails.
 * @param {string} dot
 */
function layOutGraph(dot) {
    return attempt(() => graphviz?.render(dot, { format: "plain" }).output);
}
