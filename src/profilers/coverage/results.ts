// The counts of a run, which each format prints.
import type * as Mono from "../../api/index.ts";

export type Statement = Pick<Mono.MonoProfilerCoverageData, "il_offset" | "counter" | "file_name" | "line" | "column">;

export interface MethodCoverage {
  readonly name: string;
  /** Such as "int,string". */
  readonly parameters: string;
  readonly token: number;
  readonly statements: readonly Statement[];
}

export interface ClassCoverage {
  readonly name: string;
  readonly methods: readonly MethodCoverage[];
}

export interface AssemblyCoverage {
  readonly name: string;
  readonly guid: string;
  readonly file: string;
  readonly classes: readonly ClassCoverage[];
}

export type Line = readonly [line: number, hits: number];

/** In order. A line ran as often as its most frequent statement. */
export function linesOf(methods: readonly MethodCoverage[]): Line[] {
  const hits = new Map<number, number>();
  for (const { statements } of methods) {
    for (const { line, counter } of statements) hits.set(line, Math.max(hits.get(line) ?? 0, counter));
  }
  return [...hits].sort(([a], [b]) => a - b);
}

/** Each source file, with the part of each method that lies in it. */
export function byFile<Method extends MethodCoverage>(methods: readonly Method[]): Map<string, Method[]> {
  const files = new Map<string, Method[]>();
  for (const method of methods) {
    for (const file of new Set(method.statements.flatMap(({ file_name }) => file_name ?? []))) {
      const part = { ...method, statements: method.statements.filter(({ file_name }) => file_name === file) };
      if (!files.get(file)?.push(part)) files.set(file, [part]);
    }
  }
  return files;
}
