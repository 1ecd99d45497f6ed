import { escapeXml, printable } from "../escaping.ts";
import type { Row } from "./tree.ts";

export interface ThreadRows {
  readonly id: number;
  readonly name: string | undefined;
  readonly rows: readonly Row<string>[];
}

/** Deeper rows are indented no further, or a deep recursion would make gigabytes of spaces. */
const deepest = 60;

const indent = (depth: number): string => "  ".repeat(Math.min(depth, deepest));

export function dumpText(threads: readonly ThreadRows[]): string {
  const columns = (...cells: string[]): string => cells.map((cell) => cell.padStart(12)).join("");
  const line = ({ method, depth, calls, total, self }: Row<string>): string =>
    `${columns(String(calls), total.toFixed(3), self.toFixed(3))}  ${indent(depth)}${depth > deepest ? `[${depth}] ` : ""}${printable(method)}\n`;
  const section = ({ id, name, rows }: ThreadRows): string =>
    `Thread ${id}${name ? ` (${printable(name)})` : ""}\n${columns("calls", "total ms", "self ms")}  method\n${rows.map(line).join("")}`;
  return threads.map(section).join("\n");
}

export function dumpXml(threads: readonly ThreadRows[]): string {
  const lines = ['<?xml version="1.0" encoding="utf-8"?>', "<calltree>"];
  for (const { id, name, rows } of threads) {
    lines.push(`  <thread id="${id}"${name ? ` name="${escapeXml(name)}"` : ""}>`);
    rows.forEach(({ method, depth, calls, total, self }, i) => {
      const next = rows[i + 1]?.depth ?? 0;
      const figures = `calls="${calls}" total-ms="${total.toFixed(3)}" self-ms="${self.toFixed(3)}"`;
      lines.push(`${indent(depth + 2)}<call method="${escapeXml(method)}" ${figures}${next > depth ? "" : "/"}>`);
      for (let open = depth - 1; open >= next; open--) lines.push(`${indent(open + 2)}</call>`);
    });
    lines.push("  </thread>");
  }
  return `${lines.join("\n")}\n</calltree>\n`;
}
