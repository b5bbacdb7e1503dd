// The part of Viz.js that the page uses.

interface VizInstance {
    render(dot: string, options: { format: string }): { output?: string };
}

declare const Viz: { instance(): Promise<VizInstance> };
