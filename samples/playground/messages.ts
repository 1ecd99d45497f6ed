// What the page and its two workers say to each other.
import type { ThreadTree } from "../../src/report/export/summary-types.ts";

/** Files by name, and which of them to run. */
export interface Program {
  readonly main: string;
  readonly files: Readonly<Record<string, Uint8Array>>;
}

export interface Compilation {
  /** The compiler's errors and warnings. */
  readonly messages: string;
  /** Missing if there were errors. */
  readonly program?: Program;
}

export interface Samples {
  readonly methods: { name: string }[];
  readonly trees: ThreadTree[];
}

export type ToRunner =
  | { readonly kind: "run"; readonly program: Program; readonly args: readonly string[] }
  /** Null ends the input. */
  | { readonly kind: "input"; readonly text: string | null }
  | { readonly kind: "stop" };

export interface Output {
  readonly stream: "stdout" | "stderr";
  text: string;
}

export type FromRunner =
  | { readonly kind: "il"; readonly text: string }
  | { readonly kind: "output"; readonly parts: readonly Output[] }
  | { readonly kind: "waiting" }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "ended"; readonly status: number; readonly seconds: number; readonly samples: Samples };
