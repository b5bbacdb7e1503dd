// Lays out graphs by Viz.js, which is Graphviz compiled for the browser.
"use strict";

/** @type {VizInstance | undefined} */
let graphviz;

/** The program asks for a layout in the middle of a frame and cannot wait, so this comes before its start. */
async function loadGraphviz() {
    try {
        await runPacked("graphviz");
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
