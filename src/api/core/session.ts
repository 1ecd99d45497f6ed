// What the API keeps for one runtime. A session begins before its runtime does, so that profilers, hooks and internal
// calls can be registered for "the next runtime to start".
import { Termination } from "../../../interp/errors.ts";
import type { Steps } from "../../../interp/execute/steps.ts";
import type { Thread } from "../../../interp/execute/thread.ts";
import type { Host } from "../../../interp/host.ts";
import type { RuntimeOptions } from "../../../interp/options.ts";
import { Runtime } from "../../../interp/runtime/runtime.ts";
import type { ManagedException } from "./errors.ts";
import type { Handle } from "./handle-kinds.ts";
import type { HostRoots } from "./host-roots.ts";
import { adaptedConsole, completeHost } from "./host/adapted-host.ts";
import { Misuse, typeError } from "./misuse.ts";
import type { MonoObject } from "./mono-object.ts";
import { inside } from "./opaque.ts";
import type { InitOptions } from "./types.ts";

/** The host's stack must not run out inside the scheduler. Node's holds about four times this many crossings. */
const maxDepth = 200;
const maxCauses = 32;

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
  options: InitOptions = {};
  /** While set, the API neither runs managed code nor allocates. It ends the sentence "it cannot be called …". */
  restriction: string | undefined = undefined;
  /** How many crossings between host and managed code are on the host's stack, and how many there have been. */
  depth = 0;
  entries = 0;
  lastSerial = 0;
  /** The thread of each asynchronous call in progress. */
  readonly asyncCalls: Thread[] = [];
  /** Thrown when the running internal call returns. */
  pendingException: MonoObject | undefined = undefined;
  /** The JavaScript errors behind the latest exceptions that host functions raised. */
  readonly causes = new Map<MonoObject, unknown>();
  /** Those from mono_raise_exception. Managed code starts a new stack trace for them, and adds to that of any other. */
  readonly raised = new WeakSet<ManagedException>();
  roots: HostRoots | undefined = undefined;
  /** Gives a Task's result. That takes calls into managed code, which lie above this folder, so start-up sets it. */
  awaitTask: ((task: MonoObject) => Promise<MonoObject | null>) | undefined = undefined;
  /** For each class of handle, the handle of each target. */
  readonly handles = new Map<unknown, Map<unknown, Handle>>();
  /** Run by mono_jit_cleanup, last of all. */
  readonly onClose: (() => void)[] = [];
  private runtime: Runtime | undefined = undefined;
  private chosenHost: Host | undefined = undefined;

  private noted: Termination | undefined = undefined;
  private readonly waiting: ((rt: Runtime) => void)[] = [];
  private readonly services = new Map<unknown, unknown>();

  get rt(): Runtime {
    if (this.runtime) return this.runtime;
    throw typeError(
      this.state === "next" ? "no runtime is running: call mono_jit_init first" : "its runtime has been cleaned up",
    );
  }

  /** The host as it was given, for what host code asks for itself. No sandbox confines it, as one may `rt.host`. */
  get ownHost(): Host {
    return (this.chosenHost ??= completeHost(this.options.host));
  }

  configure(options: InitOptions): void {
    this.options = { ...this.options, ...options };
    if (options.host) this.chosenHost = undefined;
  }

  /** To the program's standard output (1) or error (2), also before the runtime has started and after it has ended. */
  print(stream: 1 | 2, text: string | Uint8Array): void {
    const console = this.runtime?.host.console ?? adaptedConsole(this.ownHost, this.options);
    console.write(stream, typeof text === "string" ? new TextEncoder().encode(text) : text);
  }

  /** Calls back once the runtime exists and before it loads the class library, or at once if that is past. */
  whenCreated(callback: (rt: Runtime) => void): void {
    if (this.runtime) callback(this.runtime);
    else this.waiting.push(callback);
  }

  createRuntime(host: Host, options: RuntimeOptions): Runtime {
    const rt = (this.runtime = new Runtime(host, options));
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

  /** Runs `work` under a restriction, such as "during a heap walk". */
  restricted(restriction: string, work: () => void): void {
    const outer = this.restriction;
    this.restriction = restriction;
    try {
      work();
    } finally {
      this.restriction = outer;
    }
  }

  /** Set once no more managed code can run. */
  get termination(): Termination | undefined {
    const ended = this.runtime?.scheduler.hostCalls.ended;
    if (!ended) return this.noted;
    return ended.cause instanceof Termination
      ? ended.cause
      : new Termination(1, `The runtime has failed: ${ended.cause}`);
  }

  /** Takes note of a `Termination` that a callback threw, where the scheduler cannot see it. */
  noting(termination: Termination): void {
    this.noted ??= termination;
  }

  /** Runs managed code, with this runtime as the current one. An exception comes out as a `ThrownObject`. */
  run<Result>(steps: Steps<Result>): Result {
    const outer = this.enterManaged();
    try {
      return this.runtime!.run(steps);
    } finally {
      this.leaveManaged(outer);
    }
  }

  enterManaged(): Session | undefined {
    if (this.depth > maxDepth) throw new Misuse(RangeError, `host and managed calls are nested over ${maxDepth} deep`);
    return this.enter();
  }

  leaveManaged(outer: Session | undefined): void {
    this.leave(outer);
    if (this.asyncCalls.length > 0) this.runtime!.scheduler.hostCalls.notify();
  }

  /** The steps must neither return an address nor let a managed exception out: objects move before the promise settles. */
  runAsync<Result>(steps: Steps<Result>): Promise<Result> {
    const { scheduler } = this.unrestricted;
    const { asyncCalls } = this;
    function* noted(): Steps<Result> {
      const thread = scheduler.current;
      asyncCalls.push(thread);
      try {
        return yield* steps;
      } finally {
        asyncCalls.splice(asyncCalls.indexOf(thread), 1);
      }
    }
    return scheduler.hostCalls.runAsync(noted());
  }

  /** Makes this the current session, and returns what `leave` takes. */
  enter(): Session | undefined {
    void this.unrestricted;
    const outer = current;
    setCurrentSession(this);
    this.depth++;
    this.entries++;
    return outer;
  }

  leave(outer: Session | undefined): void {
    this.depth--;
    current = outer?.state === "closed" ? undefined : outer;
  }

  rememberCause(exception: MonoObject, cause: unknown): void {
    this.causes.set(exception, cause);
    if (this.causes.size > maxCauses) this.causes.delete(this.causes.keys().next().value!);
  }

  /** Afterwards no object, and no handle from `wrap`, keeps any of the runtime's memory alive. */
  close(): void {
    for (const callback of this.onClose.splice(0)) callback();
    this.runtime?.scheduler.hostCalls.dispose();
    this.state = "closed";
    this.asyncCalls.length = 0;
    this.causes.clear();
    this.runtime = this.roots = undefined;
    for (const handles of this.handles.values())
      for (const handle of handles.values()) handle[inside].target = undefined;
    this.handles.clear();
    this.services.clear();
    if (current === this) current = undefined;
  }
}
