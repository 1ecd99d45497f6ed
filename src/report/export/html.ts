import type { Profile } from "../model/profile.ts";
import { script, style } from "./page.generated.ts";
import type { ThreadTree, TreeNode } from "./summary-types.ts";
import { summarize } from "./summary.ts";

// What a browser lays out quickly. The tables' figures come from the whole trees.
const MOST_FLAME_NODES = 30_000;
const DEEPEST_FLAME = 300;

/** One page that needs no other file and makes no request. */
export function formatHtml(profile: Profile): string {
  const summary = summarize(profile);
  const { calls, samples, allocations } = summary.trees;
  summary.trees = { calls: prune(calls), samples: prune(samples), allocations: prune(allocations) };
  // This is the only place where the log's text enters the markup, and without "<" it cannot leave its element.
  const data = JSON.stringify(summary).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
<title>Profile</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script id="profile" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

function prune(trees: ThreadTree[]): ThreadTree[] {
  const shallow = trees.map((tree) => keep(tree, (_, depth) => depth <= DEEPEST_FLAME));
  const totals = Float64Array.from(shallow.flatMap(({ nodes }) => nodes.map((node) => node.total))).sort();
  const tooLight = totals.at(-MOST_FLAME_NODES - 1) ?? 0;
  return shallow.map((tree) => keep(tree, (node) => node.total > tooLight));
}

/** The nodes that pass `test`, as do all their ancestors. */
function keep(tree: ThreadTree, test: (node: TreeNode, depth: number) => boolean): ThreadTree {
  const nodes: TreeNode[] = [];
  const kept = new Map([[-1, { index: -1, depth: 0 }]]);
  tree.nodes.forEach((node, index) => {
    const parent = kept.get(node.parent);
    if (parent === undefined || !test(node, parent.depth + 1)) return;
    kept.set(index, { index: nodes.push({ ...node, parent: parent.index }) - 1, depth: parent.depth + 1 });
  });
  return { ...tree, nodes };
}
