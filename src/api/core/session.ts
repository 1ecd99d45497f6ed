// What the API keeps for one runtime. A session begins before its runtime does, so that profilers, hooks and internal
// calls can be registered for "the next runtime to start".
import { Termination } from "../../../interp/errors.ts";
import type { Host } from "../../../interp/host.ts";
import { defaultOptions, type RuntimeOptions } from "../../../interp/options.ts";
import type { Steps } from "../../../interp/run/steps.ts";
import { Runtime } from "../../../interp/runtime.ts";
import { defaultHost } from "./default-host.ts";
import { RuntimeTerminated, typeError } from "./errors.ts";
import type { Handle } from "./handles.ts";
import type { HostRoots } from "./host-roots.ts";

let current: Session | undefined;

/** The current runtime's session, or the next one's. */
export function currentSession(): Session {
  return (current ??= new Session());
}

/** The session of the next runtime to start, which becomes the current one. */
export function nextSession(): Session {
  return current?.state === "next" ? current : (current = new Session());
}

export function setCurrentSession(session: Session | undefined): void {
  current = session;
}

export class Session {
  state: "next" | "running" | "closed" = "next";
  /** They may change until the runtime exists. */
  options: Partial<RuntimeOptions> = {};
  /** Set once no more managed code can run. */
  termination: Termination | undefined = undefined;
  /** While set, the API neither runs managed code nor allocates. It ends the sentence "it cannot be called …". */
  restriction: string | undefined = undefined;
  /** How many calls into managed code are on the host's stack. */
  depth = 0;
  roots: HostRoots | undefined = undefined;
  /** For each class of handle, the handle of each target. */
  readonly handles = new Map<unknown, Map<unknown, Handle<unknown>>>();
  /** Run by mono_jit_cleanup, last of all. */
  readonly onClose: (() => void)[] = [];
  private runtime: Runtime | undefined = undefined;
  private chosenHost: Host | undefined = undefined;
  private readonly waiting: ((rt: Runtime) => void)[] = [];
  private readonly services = new Map<unknown, unknown>();

  get rt(): Runtime {
    if (this.runtime) return this.runtime;
    throw typeError(
      this.state === "next" ? "no runtime is running: call mono_jit_init first" : "its runtime has been cleaned up",
    );
  }

  get host(): Host {
    return (this.chosenHost ??= defaultHost());
  }

  set host(host: Host) {
    this.chosenHost = host;
  }

  /** Calls back once the runtime exists and before it loads the class library, or at once if that is past. */
  whenCreated(callback: (rt: Runtime) => void): void {
    if (this.runtime) callback(this.runtime);
    else this.waiting.push(callback);
  }

  createRuntime(options: Partial<RuntimeOptions>): Runtime {
    const rt = (this.runtime = new Runtime(this.host, { ...defaultOptions, ...options }));
    this.state = "running";
    for (const callback of this.waiting.splice(0)) callback(rt);
    return rt;
  }

  /** This session's one instance of a class, made on first use. */
  service<Service>(constructor: new (session: Session) => Service): Service {
    let service = this.services.get(constructor) as Service | undefined;
    if (!service) this.services.set(constructor, (service = new constructor(this)));
    return service;
  }

  /** The runtime, for a function that allocates. */
  get unrestricted(): Runtime {
    if (this.restriction !== undefined) throw typeError(`it cannot be called ${this.restriction}`);
    return this.rt;
  }

  /** Runs managed code, with this runtime as the current one. An exception comes out as a `ThrownObject`. */
  run<Result>(steps: Steps<Result>): Result {
    const outer = this.enter();
    try {
      return this.runtime!.run(steps);
    } catch (error) {
      throw this.noting(error);
    } finally {
      this.leave(outer);
    }
  }

  /** Returns what `leave` takes. */
  enter(): Session | undefined {
    void this.unrestricted;
    if (this.termination) throw new RuntimeTerminated(this.termination.exitCode, this.termination.message);
    const outer = current;
    setCurrentSession(this);
    this.depth++;
    return outer;
  }

  leave(outer: Session | undefined): void {
    this.depth--;
    current = outer?.state === "closed" ? undefined : outer;
  }

  /** Takes note of what came out of managed code, and returns it. */
  noting(error: unknown): unknown {
    if (error instanceof Termination) this.termination ??= error;
    return error;
  }

  /** Afterwards no handle keeps any of the runtime's memory alive. */
  close(): void {
    for (const callback of this.onClose.splice(0)) callback();
    this.state = "closed";
    this.runtime = this.roots = this.chosenHost = undefined;
    for (const handles of this.handles.values()) for (const handle of handles.values()) handle.target = undefined;
    this.handles.clear();
    this.services.clear();
    if (current === this) current = undefined;
  }
}
