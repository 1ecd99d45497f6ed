// A row is `{ name, inMean, results }`, with one result for each peer: `{ seconds, megabytes }`, or `{ note }` if there
// is no figure.
import { availableParallelism, cpus } from "node:os";

/** What a table's figures were measured on. */
export const describeMachine = () =>
  `${availableParallelism()} cores of ${cpus()[0]?.model ?? process.arch}, Node ${process.versions.node}`;

const geometricMean = (values) => Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** NaN when either has no figure. */
const ratio = (results, peer, field) => results[peer][field] / results[0][field];

/** A Markdown table of strings, with the headings first. All columns but the first are set to the right. */
export function markdown(rows) {
  const widths = rows[0].map((_, column) => Math.max(4, ...rows.map((row) => row[column].length)));
  const pad = (text, column) => (column === 0 ? text.padEnd(widths[0]) : text.padStart(widths[column]));
  const rule = widths.map((width, column) => (column === 0 ? "-".repeat(width) : `${"-".repeat(width - 1)}:`));
  return [rows[0], rule, ...rows.slice(1)].map((row) => `| ${row.map(pad).join(" | ")} |`).join("\n");
}

/** A Markdown table of one `field`, with ratios to the first peer. A mean over fewer rows would flatter, so has none. */
export function formatTable(title, peerNames, rows, field, digits) {
  const times = (value) => (Number.isNaN(value) ? "n/a" : `${value.toFixed(2)}×`);
  const cell = (results, peer) => {
    const figure = results[peer].note ?? results[peer][field].toFixed(digits);
    const relative = ratio(results, peer, field);
    return peer === 0 || Number.isNaN(relative) ? figure : `${figure} (${times(relative)})`;
  };
  const line = ({ name, results }) => [name, ...peerNames.map((_, peer) => cell(results, peer))];
  const averaged = rows.filter(({ inMean }) => inMean);
  const mean = (peer) => times(geometricMean(averaged.map(({ results }) => ratio(results, peer, field))));
  return markdown([
    [title, ...peerNames],
    ...averaged.map(line),
    ...(averaged.length > 1 ? [["geometric mean", ...peerNames.map((_, peer) => mean(peer))]] : []),
    ...rows.filter(({ inMean }) => !inMean).map(line),
  ]);
}
