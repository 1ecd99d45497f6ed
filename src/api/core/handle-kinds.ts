// The handles that stand for Mono's pointers. These classes are public; handle-targets.ts says what each leads to.
import { type HandleState, labelOf, type TargetOf } from "./handle-targets.ts";
import { description, inside, serial } from "./opaque.ts";
import type { Session } from "./session.ts";

export abstract class Handle {
  abstract readonly kind: string;
  readonly #state: HandleState<unknown>;
  /** @internal */
  readonly [serial]: number;

  /** @internal */
  constructor(session: Session | undefined, target: unknown) {
    this.#state = { session, target };
    this[serial] = session ? ++session.lastSerial : 0;
  }

  /** @internal */
  get [inside](): HandleState<TargetOf<this>> {
    return this.#state as HandleState<TargetOf<this>>;
  }

  /** @internal */
  [description](): string {
    return `${this.kind}(${labelOf(this.kind, this.#state.target)})`;
  }

  toString(): string {
    return this[description]();
  }
}

export class MonoDomain extends Handle {
  readonly kind = "MonoDomain";
}

export class MonoAppContext extends Handle {
  readonly kind = "MonoAppContext";
}

export class MonoAssembly extends Handle {
  readonly kind = "MonoAssembly";
}

export class MonoAssemblyName extends Handle {
  readonly kind = "MonoAssemblyName";
}

export class MonoImage extends Handle {
  readonly kind = "MonoImage";
}

export class MonoTableInfo extends Handle {
  readonly kind = "MonoTableInfo";
}

export class MonoClass extends Handle {
  readonly kind = "MonoClass";
}

export class MonoType extends Handle {
  readonly kind = "MonoType";
}

export class MonoVTable extends Handle {
  readonly kind = "MonoVTable";
}

export class MonoMethod extends Handle {
  readonly kind = "MonoMethod";
}

export class MonoMethodSignature extends Handle {
  readonly kind = "MonoMethodSignature";
}

export class MonoMethodHeader extends Handle {
  readonly kind = "MonoMethodHeader";
}

export class MonoMethodDesc extends Handle {
  readonly kind = "MonoMethodDesc";
}

export class MonoClassField extends Handle {
  readonly kind = "MonoClassField";
}

export class MonoProperty extends Handle {
  readonly kind = "MonoProperty";
}

export class MonoEvent extends Handle {
  readonly kind = "MonoEvent";
}

export class MonoReferenceQueue extends Handle {
  readonly kind = "MonoReferenceQueue";
}

export class MonoJitInfo extends Handle {
  readonly kind = "MonoJitInfo";
}

/** The values of a call that is being entered or left. It lasts as long as the callback. */
export class MonoProfilerCallContext extends Handle {
  readonly kind = "MonoProfilerCallContext";
}

/** The thread that a sample interrupted. It lasts as long as the callback. */
export class MonoSampleContext extends Handle {
  readonly kind = "MonoSampleContext";
}

declare const profType: unique symbol;

/** `Prof` is the type of the object that was given to mono_profiler_create. */
export class MonoProfilerHandle<Prof = unknown> extends Handle {
  readonly kind = "MonoProfilerHandle";
  declare readonly [profType]?: Prof;
}
