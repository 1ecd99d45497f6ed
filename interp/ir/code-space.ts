// All IR lies in one array, outside linear memory, so a position alone identifies a method and a point in it.
import { ManagedError } from "../errors.ts";
import { maxMethods } from "../memory/layout.ts";
import type { Body } from "./body.ts";
import { CallShapes } from "./call-shape.ts";
import { Op } from "./op.generated.ts";
import { frameHeader } from "./ops/control.ts";
import { describeOps, type OpInfo } from "./ops/index.ts";

const capacity = 1 << 23;

/** Fixed positions. */
export const enum Position {
  Prepare = 0,
  /** The return address of a frame that the runtime pushed. Returning there leaves the result in that frame. */
  Coroutine = 3,
}

export class CodeSpace {
  readonly words = new Int32Array(capacity);
  /** By method id, where a call goes. */
  readonly entries = new Int32Array(maxMethods);
  readonly shapes = new CallShapes();
  /** In order of position. */
  readonly bodies: Body[] = [];
  /** What `raise` and `probe` instructions refer to. */
  readonly errors: ManagedError[] = [];
  readonly probes: (() => void)[] = [];
  /** For emitters to write into. There may be several at once, since loading a type can run managed code. */
  readonly spareBuffers: Int32Array[] = [];
  private knownOps: OpInfo[] | undefined = undefined;
  size = 0;

  constructor() {
    this.append([Op.prepare, frameHeader, 0, Op.resume_coroutine]);
  }

  get ops(): readonly OpInfo[] {
    return (this.knownOps ??= describeOps());
  }

  private append(words: ArrayLike<number>): void {
    if (this.size + words.length > capacity)
      throw new ManagedError("System.OutOfMemoryException", "cilvm's space for the code of methods is full.");
    this.words.set(words, this.size);
    this.size += words.length;
  }

  /** `words` must already be relocated to `size`. */
  install(body: Body, words: ArrayLike<number>): Body {
    body.start = this.size;
    this.append(words);
    body.end = this.size;
    this.bodies.push(body);
    return body;
  }

  bodyAt(pc: number): Body | undefined {
    const { bodies } = this;
    let low = 0;
    for (let high = bodies.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (bodies[middle].start <= pc) low = middle;
      else high = middle - 1;
    }
    return pc >= bodies[low]?.start && pc < bodies[low].end ? bodies[low] : undefined;
  }
}
