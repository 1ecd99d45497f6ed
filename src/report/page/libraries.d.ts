// The part of d3-flame-graph that the page uses. The package has no types.
declare module "d3-flame-graph" {
  export interface Frame {
    data: { name: string; value: number };
    depth: number;
    highlight?: boolean;
  }

  export interface FlameGraph {
    (selection: unknown): void;
    width(pixels: number): this;
    cellHeight(pixels: number): this;
    minFrameSize(pixels: number): this;
    inverted(rootOnTop: boolean): this;
    sort(compare: (a: Frame, b: Frame) => number): this;
    transitionDuration(milliseconds: number): this;
    resetHeightOnZoom(reset: boolean): this;
    setLabelHandler(label: (frame: Frame) => string): this;
    setColorMapper(color: (frame: Frame) => string): this;
    setDetailsHandler(show: (label: string | null) => void): this;
    setSearchMatch(matches: (frame: Frame, text: string) => boolean): this;
    setSearchHandler(found: (frames: Frame[]) => void): this;
    search(text: string): void;
    resetZoom(): void;
  }

  export default function flamegraph(): FlameGraph;
}
