// Shows that a run used the tier that it was meant to test.

// The padding of its labels tells the table from whatever the program prints after it, while it shuts down.
const table = /\ncilvm statistics\n((?:(?=.{29,} \d+\n).*: +\d+\n)+)/;

/** Splits the result of a run with `--stats`: `stdout` is the program's alone, and `statistics` has counts by label. */
export function separateStatistics(result) {
  const [, rows = ""] = table.exec(result.stdout) ?? [];
  const counts = [...rows.matchAll(/^(.*): +(\d+)$/gm)].map(([, label, count]) => [label, Number(count)]);
  return { ...result, stdout: result.stdout.replace(table, ""), statistics: Object.fromEntries(counts) };
}

/** Gives "" if a method or a loop was compiled to WebAssembly, or else the complaint. */
export function describeLackOfCompilation({ statistics }) {
  const count = statistics["Methods compiled"] + statistics["Loop entries compiled"];
  if (Number.isNaN(count)) return "--stats did not say what was compiled";
  return count > 0 ? "" : "nothing was compiled to WebAssembly";
}
