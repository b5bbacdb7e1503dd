// Draws the characters that the embedded fonts lack, with the browser's own.
"use strict";

const glyphCanvas = document.createElement("canvas");

/**
 * Draws the character in white onto a clear square, and gives its pixels and how far the pen moves.
 * @param {number} code
 * @param {{size: number, isBold: boolean}} font The size is the em, in pixels.
 * @param {{side: number, penX: number, penY: number}} square
 */
function drawGlyph(code, { size, isBold }, { side, penX, penY }) {
    Object.assign(glyphCanvas, { width: side, height: side });
    const settings = { willReadFrequently: true };
    const context = /** @type {CanvasRenderingContext2D} */ (glyphCanvas.getContext("2d", settings));
    const character = String.fromCodePoint(code);
    context.font = `${isBold ? "bold" : "normal"} ${size}px sans-serif`;
    context.fillStyle = "white";
    context.fillText(character, penX, penY);
    return { pixels: context.getImageData(0, 0, side, side).data, advance: context.measureText(character).width };
}
