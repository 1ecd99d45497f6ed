// The registers of the evaluation stack. They are reused, so none may ever be exposed for its address.
import type { Type } from "../../types/type.ts";
import type { Frame, ScalarKind, Variable } from "../frame.ts";

/** The variables that hold one kind or type of value. The first `used` are taken. */
interface Pool {
  readonly variables: Variable[];
  used: number;
}

const newPool = (): Pool => ({ variables: [], used: 0 });

export class Temporaries {
  /** How many are taken. */
  mark = 0;
  /** The pool of each that is taken, in order. */
  private readonly taken: Pool[] = [];
  private readonly words = newPool();
  private others: Map<ScalarKind | Type, Pool> | undefined = undefined;

  constructor(private readonly frame: Frame) {}

  take(of: ScalarKind | Type): Variable {
    const pool = of === "i" ? this.words : this.poolFor(of);
    const { variables } = pool;
    if (pool.used === variables.length)
      variables.push(typeof of === "string" ? this.frame.allocateScalar(of) : this.frame.allocate(of));
    this.taken[this.mark++] = pool;
    return variables[pool.used++];
  }

  private poolFor(of: ScalarKind | Type): Pool {
    let pool = (this.others ??= new Map()).get(of);
    if (!pool) this.others.set(of, (pool = newPool()));
    return pool;
  }

  /** Frees those taken since `mark`. */
  release(mark: number): void {
    while (this.mark > mark) this.taken[--this.mark].used--;
  }
}
