// The JSON export, which the page and the comparison are also made from. Scripts read it, so within a version fields
// are only added. Times are nanoseconds, and moments count from the start of the log. A `method`, `caller`, `callee`
// or frame is an index into `methods`. Methods and types of one name are one.
import type { LogHeader } from "../log/header.ts";

export interface MethodSummary {
  name: string;
  calls: number;
  selfTime: number;
  /** While it was on the stack, however many times. */
  totalTime: number;
  selfSamples: number;
  totalSamples: number;
  /** As an allocation site. */
  allocatedBytes: number;
}

export interface CallEdge {
  caller: number;
  callee: number;
  calls: number;
  time: number;
  samples: number;
}

export interface TreeNode {
  /** An earlier node of the same tree, or -1. */
  parent: number;
  method: number;
  self: number;
  total: number;
}

export interface ThreadTree {
  thread: string;
  total: number;
  /** Depth first. */
  nodes: TreeNode[];
}

export interface Site {
  /** Null where the log has no stack. */
  method: number | null;
  count: number;
  bytes: number;
  /** The heaviest stacks through it, innermost frame first. */
  stacks: { frames: number[]; count: number; bytes: number }[];
}

export interface HeapTypeSummary {
  type: string;
  count: number;
  bytes: number;
  /** The heaviest ways from roots to objects of this type. */
  paths: { root: string; types: string[]; count: number; bytes: number }[];
}

export interface HeapshotSummary {
  time: number;
  count: number;
  bytes: number;
  types: HeapTypeSummary[];
}

export interface Summary {
  format: "cilvm-profile";
  version: 1;
  header: LogHeader;
  program: string;
  duration: number;
  warnings: string[];
  threads: { id: string; name: string }[];
  methods: MethodSummary[];
  edges: CallEdge[];
  /** Weighted by nanoseconds, samples and bytes. */
  trees: { calls: ThreadTree[]; samples: ThreadTree[]; allocations: ThreadTree[] };
  /** `native` counts those that have no managed frame, and so are in no tree. */
  samples: { total: number; native: number };
  allocations: { type: string; count: number; bytes: number; sites: Site[] }[];
  gc: {
    collections: { generation: number; start: number; duration: number }[];
    heapSizes: { time: number; bytes: number }[];
    allocated: { interval: number; bytes: number[] };
    moves: number;
    handles: { kind: string; created: number; destroyed: number; mostAlive: number }[];
  };
  heapshots: HeapshotSummary[];
  exceptions: {
    throws: number;
    /** The type is null unless the log has the exception's allocation. */
    types: { type: string | null; count: number; sites: Site[] }[];
    catchers: { method: number; count: number }[];
  };
  locks: { object: string; contentions: number; waitTime: number; longestWait: number; sites: Site[] }[];
  /** Last values. An integer that a number cannot hold is a string. */
  counters: { section: string; name: string; value: number | string | null }[];
}
