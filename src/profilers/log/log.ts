// What the recorders of each family of events share. A log identifies things by pointers, and handles have none, so each
// gets a number here, and is described in the log before that number is first used.
import type * as Mono from "../../api/index.ts";
import { MetadataKind, Tag } from "../../report/log/format.ts";
import type { LogOptions } from "./options.ts";
import { type LogWriter, numberSize, textSize } from "./writer.ts";

/** The one domain's and context's pointer. */
export const domainId = 1;

export class Log {
  readonly handle: Mono.MonoProfilerHandle<null>;
  /** The methods that `readStack` found, innermost first. */
  readonly frames: number[] = [];
  /** Whether events carry stacks. Where every call is recorded, a reader knows them already. */
  readonly hasStacks: boolean;
  private readonly frameMethods: Mono.MonoMethod[] = [];
  /** The methods whose ids are in `frames`. One stack is mostly like the last. */
  private readonly lastMethods: Mono.MonoMethod[] = [];
  private readonly methods = new Map<Mono.MonoMethod, number>();
  private readonly named = new Map<Mono.MonoMethod, number>();
  private readonly withCode = new Set<Mono.MonoMethod>();
  private readonly others = new Map<unknown, number>();
  private readonly vtables = new Map<Mono.MonoClass, number>();
  private lastId = domainId;

  constructor(
    readonly mono: typeof Mono,
    readonly host: Mono.ProfilerHost,
    readonly options: LogOptions,
    readonly out: LogWriter,
  ) {
    this.handle = mono.mono_profiler_create();
    this.hasStacks = options.maxFrames > 0 && (!options.events.has("calls") || options.callspec !== undefined);
  }

  /** For what its own events describe, such as an image. */
  idOf(handle: unknown): number {
    let id = this.others.get(handle);
    if (id === undefined) this.others.set(handle, (id = ++this.lastId));
    return id;
  }

  methodId(method: Mono.MonoMethod): number {
    return this.named.get(method) ?? this.describeMethod(method, 0, 0);
  }

  /** For a method that is being prepared: jit_done describes it before it runs. */
  reserveMethodId(method: Mono.MonoMethod): number {
    if (!this.methods.has(method)) this.methods.set(method, this.methods.size + 1);
    return this.methods.get(method)!;
  }

  describeMethod(method: Mono.MonoMethod, code: number, size: number): number {
    const name = this.mono.mono_method_full_name(method, true);
    const id = this.reserveMethodId(method);
    this.named.set(method, id);
    if (code !== 0) this.withCode.add(method);
    this.out.begin(Tag.jit, textSize(name)).method(id).pointer(code).unsigned(size).text(name);
    return id;
  }

  hasCode(method: Mono.MonoMethod): boolean {
    return this.withCode.has(method);
  }

  classId(klass: Mono.MonoClass): number {
    if (this.others.has(klass)) return this.idOf(klass);
    const { mono } = this;
    const name = mono.mono_type_get_name(mono.mono_class_get_type(klass));
    const image = this.idOf(mono.mono_class_get_image(klass));
    const id = this.idOf(klass);
    this.out.begin(Tag.metadataLoad, textSize(name)).byte(MetadataKind.class).pointer(id).pointer(image).text(name);
    return id;
  }

  /** With one domain, a class has one vtable. */
  vtableId(klass: Mono.MonoClass): number {
    let id = this.vtables.get(klass);
    if (id !== undefined) return id;
    const classId = this.classId(klass);
    this.vtables.set(klass, (id = ++this.lastId));
    this.out.begin(Tag.metadataLoad).byte(MetadataKind.vtable).pointer(id).pointer(domainId).pointer(classId);
    return id;
  }

  /** Fills `frames`, and returns how many there are. */
  readStack(): number {
    const { frames, frameMethods, lastMethods } = this;
    const count = this.host.readStack(frameMethods, this.options.maxFrames);
    for (let i = 0; i < count; i++) {
      if (frameMethods[i] !== lastMethods[i]) frames[i] = this.methodId((lastMethods[i] = frameMethods[i]));
    }
    return count;
  }

  /** Starts an event that may end with a stack. After its fields, pass the result to `endWithStack`. */
  beginWithStack(plainTag: number, stackTag: number): number {
    const count = this.hasStacks ? this.readStack() : 0;
    this.out.begin(count > 0 ? stackTag : plainTag, count * numberSize);
    return count;
  }

  endWithStack(count: number): void {
    const { out, frames } = this;
    if (count > 0) out.unsigned(count);
    while (count > 0) out.method(frames[--count]);
  }

  addressOf(object: Mono.MonoObject | null): number {
    return object ? this.mono.mono_object_get_address(object) : 0;
  }
}
