// Events, mutexes and semaphores by handle. As in Mono, a name is known only inside its own runtime.
import { ManagedError } from "../../../errors.ts";
import type { Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls, type NativeTable } from "../../common/native-tables.ts";
import { quotaError } from "../../common/quotas.ts";
import type { Threads } from "../../common/threads.ts";
import { Event, Mutex, Semaphore, type Waitable } from "./waitables.ts";

/** Win32's values. */
const enum Code {
  Success = 0,
  NotFound = 2,
  InvalidHandle = 6,
  Abandoned = 128,
  AlreadyExists = 183,
  Timeout = 258,
  TooManyPosts = 298,
  NotOwner = 299,
  Failed = 0x7fffffff,
}

type Kind<Instance> = new (...args: never[]) => Instance;

class WaitHandles {
  private readonly handles = new Map<number, Waitable>();
  private readonly named = new Map<string, number>();
  private readonly threads: Threads;
  private lastHandle = 0;

  constructor(private readonly rt: LibraryParts) {
    this.threads = rt.library.threads;
  }

  find<Instance>(handle: number, kind: Kind<Instance>): Instance | undefined {
    const waitable = this.handles.get(handle);
    return waitable instanceof kind ? waitable : undefined;
  }

  open(kind: Kind<Waitable>, chars: number, length: number): [handle: number, code: Code] {
    const handle = this.named.get(this.rt.objects.readChars(chars, length));
    if (handle === undefined) return [0, Code.NotFound];
    const waitable = this.find(handle, kind);
    if (!waitable) return [0, Code.InvalidHandle];
    waitable.references++;
    return [handle, Code.Success];
  }

  /** Opens the one that already has the name, if there is one. */
  create(waitable: Waitable, chars: number, length: number): [handle: number, code: Code] {
    const [existing, code] = this.open(waitable.constructor as Kind<Waitable>, chars, length);
    if (code !== Code.NotFound) return [existing, existing ? Code.AlreadyExists : code];
    const { maxHandles } = this.rt.options;
    if (this.handles.size >= maxHandles) throw quotaError(maxHandles, "handles");
    const handle = (this.lastHandle += 4);
    this.handles.set(handle, waitable);
    if (length > 0) this.named.set((waitable.name = this.rt.objects.readChars(chars, length)), handle);
    return [handle, Code.Success];
  }

  /** Stores the code, and returns the handle. */
  report([handle, code]: [number, Code], address: number): number {
    this.rt.memory.setWord(address, code);
    return handle;
  }

  close(handle: number): void {
    const waitable = this.handles.get(handle);
    if (!waitable || --waitable.references > 0) return;
    this.handles.delete(handle);
    this.named.delete(waitable.name);
  }

  *wait(handles: readonly number[], all: boolean, timeout: number): Steps<number> {
    const interruptions = this.rt.library.interruptions;
    const thread = this.threads.current;
    const waitables = handles.flatMap((handle) => this.handles.get(handle) ?? []);
    if (waitables.length < handles.length) return Code.Failed;
    if (all && new Set(waitables).size < waitables.length)
      throw new ManagedError("System.DuplicateWaitObjectException");
    const attempt = (): number | undefined => {
      const index = waitables.findIndex((waitable) => waitable.isSignalledFor(thread) !== all);
      if (!all) return index < 0 ? undefined : index + (waitables[index].acquire(thread) ? Code.Abandoned : 0);
      if (index >= 0) return undefined;
      return waitables.filter((waitable) => waitable.acquire(thread)).length > 0 ? Code.Abandoned : Code.Success;
    };
    interruptions.throwPending(thread);
    const atOnce = attempt();
    if (atOnce !== undefined || timeout === 0) return atOnce ?? Code.Timeout;
    const result = yield* interruptions.wait<number>({
      waitsFor: () => waitables.map((waitable) => waitable.describe()).join(all ? " and " : " or "),
      timeout,
      enlist(wake) {
        const retry = (): void => {
          const code = attempt();
          if (code !== undefined) wake(code);
        };
        for (const { waiters } of waitables) waiters.add(retry);
        return () => waitables.forEach(({ waiters }) => waiters.delete(retry));
      },
    });
    return result ?? Code.Timeout;
  }

  *signalAndWait(toSignal: number, toWaitOn: number, timeout: number): Steps<number> {
    const waitable = this.handles.get(toSignal);
    if (!waitable) return Code.Failed;
    if (!waitable.signal(this.threads.current)) return waitable instanceof Mutex ? Code.NotOwner : Code.TooManyPosts;
    return yield* this.wait([toWaitOn], false, timeout);
  }
}

function waitHandle(rt: LibraryParts, table: WaitHandles): NativeTable {
  return {
    Wait_internal: (handles: number, count: number, all: boolean, timeout: number) =>
      table.wait([...rt.memory.i32.subarray(handles >> 2, (handles >> 2) + count)], all, timeout),
    SignalAndWait_Internal: (toSignal: number, toWaitOn: number, timeout: number) =>
      table.signalAndWait(toSignal, toWaitOn, timeout),
  };
}

function events(rt: LibraryParts, table: WaitHandles): NativeTable {
  return {
    CreateEvent_icall: (isManual: boolean, isSet: boolean, name: number, length: number, code: number) =>
      table.report(table.create(new Event(isManual, isSet), name, length), code),
    OpenEvent_icall: (name: number, length: number, _rights: number, code: number) =>
      table.report(table.open(Event, name, length), code),
    SetEvent_internal: (handle: number) => table.find(handle, Event)?.signal() ?? false,
    ResetEvent_internal(handle: number) {
      const event = table.find(handle, Event);
      if (event) event.isAvailable = false;
      return event !== undefined;
    },
    CloseEvent_internal: (handle: number) => table.close(handle),
  };
}

function mutexes(rt: LibraryParts, table: WaitHandles): NativeTable {
  const { threads } = rt.library;
  return {
    CreateMutex_icall(isOwned: boolean, name: number, length: number, isNew: number) {
      const mutex = new Mutex();
      const [handle, code] = table.create(mutex, name, length);
      // Unlike its other wait handles, the class library's Mutex takes no error code.
      if (code === Code.InvalidHandle) {
        const message = `The name '${rt.objects.readChars(name, length)}' belongs to a wait handle of another kind.`;
        throw new ManagedError("System.Threading.WaitHandleCannotBeOpenedException", message);
      }
      if (code === Code.Success && isOwned) mutex.acquire(threads.current);
      rt.memory.u8[isNew] = Number(code === Code.Success);
      return handle;
    },
    OpenMutex_icall: (name: number, length: number, _rights: number, code: number) =>
      table.report(table.open(Mutex, name, length), code),
    ReleaseMutex_internal: (handle: number) => table.find(handle, Mutex)?.signal(threads.current) ?? false,
  };
}

function semaphores(rt: LibraryParts, table: WaitHandles): NativeTable {
  return {
    CreateSemaphore_icall: (count: number, maximum: number, name: number, length: number, code: number) =>
      table.report(table.create(new Semaphore(count, maximum), name, length), code),
    OpenSemaphore_icall: (name: number, length: number, _rights: number, code: number) =>
      table.report(table.open(Semaphore, name, length), code),
    ReleaseSemaphore_internal(handle: number, count: number, countBefore: number) {
      const semaphore = table.find(handle, Semaphore);
      rt.memory.setWord(countBefore, semaphore?.count ?? 0);
      return semaphore?.signal(rt.library.threads.current, count) ?? false;
    },
  };
}

export const waitHandles = internalCalls(
  ["WaitHandle", "NativeEventCalls", "Mutex", "Semaphore"].map((name) => `System.Threading.${name}`),
  (rt) => {
    const table = new WaitHandles(rt);
    return { ...waitHandle(rt, table), ...events(rt, table), ...mutexes(rt, table), ...semaphores(rt, table) };
  },
);
