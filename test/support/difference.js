const shownLines = 4;
const shownErrorLines = 8;
const clip = (line) => (line.length > 200 ? `${line.slice(0, 200)}…` : line);

function describeOutput(expected, actual) {
  const [wanted, got] = [expected.split("\n"), actual.split("\n")];
  const differing = [];
  for (let index = 0; index < Math.max(wanted.length, got.length); index++) {
    if (wanted[index] !== got[index]) differing.push(index);
  }
  const show = (line) => (line === undefined ? "(end of output)" : clip(JSON.stringify(line)));
  const lines = differing
    .slice(0, shownLines)
    .filter((index, place) => place === 0 || index < got.length)
    .flatMap((index) => [`line ${index + 1}: - ${show(wanted[index])}`, `line ${index + 1}: + ${show(got[index])}`]);
  return differing.length > lines.length / 2 ? [...lines, `${differing.length} lines differ in all`] : lines;
}

/** A short account of how two runs differ in status and output (- expected, + actual), or "" when they do not. */
export function describeDifference(expected, actual) {
  const lines = describeOutput(expected.stdout, actual.stdout);
  if (actual.status !== expected.status) lines.unshift(`status ${actual.status}, expected ${expected.status}`);
  if (lines.length === 0) return "";
  const errors = actual.stderr.split("\n").filter((line) => line.trim() !== "");
  return [...lines, ...errors.slice(0, shownErrorLines).map((line) => `stderr: ${clip(line)}`)].join("\n");
}

export const indent = (text) => text.replace(/^/gm, "    ");

/** Words as a command that a POSIX shell reads back unchanged. */
export const shellCommand = (words) =>
  words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(" ");
