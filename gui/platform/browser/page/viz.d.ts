// The part of Viz.js that the page uses.

interface VizInstance {
    render(dot: string, options: { format: string }): { output?: string };
}

declare const Viz: { instance(): Promise<VizInstance> };

// Debian's tsc does not know this class of the browsers yet.
declare const DecompressionStream: new (format: "gzip") => TransformStream<Uint8Array, Uint8Array>;
