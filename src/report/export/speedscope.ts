import type { Profile } from "../model/profile.ts";
import { walk } from "./call-trees.ts";
import type { ThreadTree } from "./summary-types.ts";
import { summarize } from "./summary.ts";

const units = { calls: "nanoseconds", samples: "none", allocations: "bytes" } as const;

/** A speedscope file, with a profile for each thread's calls, samples and allocations. */
export function formatSpeedscope(profile: Profile): string {
  const { program, methods, trees } = summarize(profile);
  const profiles = (Object.keys(units) as (keyof typeof units)[]).flatMap((kind) =>
    trees[kind].map((tree) => ({
      type: "evented",
      name: `${tree.thread}: ${kind}`,
      unit: units[kind],
      startValue: 0,
      endValue: tree.total,
      events: events(tree),
    })),
  );
  const file = {
    $schema: "https://www.speedscope.app/file-format-schema.json",
    exporter: "cilvm-report",
    name: program,
    activeProfileIndex: 0,
    shared: { frames: methods.map(({ name }) => ({ name })) },
    profiles,
  };
  return `${JSON.stringify(file)}\n`;
}

// Opening and closing each node once is linear in the tree, where a list of stacks would be quadratic in its depth.
function events(tree: ThreadTree): object[] {
  const list: object[] = [];
  let at = 0;
  walk(
    tree,
    (node) => list.push({ type: "O", frame: node.method, at }),
    (node) => list.push({ type: "C", frame: node.method, at: (at += node.self) }),
  );
  return list;
}
