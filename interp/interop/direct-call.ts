// The host's call of a method whose arguments and result are numbers and references. It does what `tryCall` under
// `Coroutines` does, with the frame's layout worked out beforehand and no generator: those cost a microsecond a call.
import type { ThrownObject } from "../errors.ts";
import { Position } from "../ir/code-space.ts";
import type { RawValue } from "../memory/objects.ts";
import { writeRegister } from "../run/coroutines.ts";
import { FrameCursor, linkWords } from "../run/frames.ts";
import type { CallStep, Steps } from "../run/steps.ts";
import { bottom } from "../run/thread.ts";
import type { Runtime } from "../runtime.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";

export class DirectMethod {
  private readonly call: CallStep;
  private readonly slots: readonly { word: number; type: Type; isWord: boolean }[];
  /** Of the call that is about to open. Nothing runs in between. */
  private args: readonly RawValue[] = [];
  /** What the coroutine's generator would be. It has no state, so calls share it. */
  private readonly ending: Steps<unknown>;

  /** Undefined for a method that takes or gives a struct or a byref. */
  static for(rt: Runtime, method: Method): DirectMethod | undefined {
    const { params, returnType } = method.signature;
    const fits = [returnType, ...params].every(({ storage, kind }) => storage !== "struct" && kind !== "byref");
    return fits ? new DirectMethod(rt, method) : undefined;
  }

  private constructor(
    private readonly rt: Runtime,
    method: Method,
  ) {
    const { hasThis, params, returnType } = method.signature;
    const types = hasThis ? [method.thisType, ...params] : params;
    const givesObject = returnType.storage === "ref";
    this.call = { kind: "call", method, args: [], onException: "catch" };
    this.slots = rt.code.shapes.of(method.signature).args.map(({ word }, i) => ({
      word,
      type: types[i],
      isWord: types[i].storage === "ref" || types[i].storage === "i32",
    }));
    // Other threads may run before the host gets the outcome, so the thread keeps its object.
    this.ending = {
      next(result: unknown) {
        if (givesObject) rt.scheduler.current.outcome = result as number;
        return { done: true, value: { result } };
      },
      throw(error: ThrownObject) {
        rt.scheduler.current.outcome = error.object;
        return { done: true, value: { error } };
      },
      return: () => ({ done: true, value: undefined }),
    } as unknown as Steps<unknown>;
  }

  /** Arguments, with `this` first, are what `Objects.write` takes. An exception comes out as a `ThrownObject`. */
  invoke(args: readonly RawValue[]): RawValue {
    this.args = args;
    return this.rt.scheduler.hostCalls.run(this.open) as RawValue;
  }

  private readonly open = (finish: (outcome: unknown) => void): void => {
    const { rt, slots, call, args } = this;
    const { machine } = rt;
    const { i32 } = rt.memory;
    const { fp, pc } = machine;
    const frame = (pc === bottom ? fp : new FrameCursor(rt, fp, pc).end) + linkWords;
    for (let i = 0; i < slots.length; i++) {
      const { word, type, isWord } = slots[i];
      if (isWord) i32[frame + word] = args[i] as number;
      else writeRegister(rt, frame + word, type, args[i]);
    }
    i32[frame - linkWords] = fp;
    i32[frame - 1] = pc;
    i32[frame] = Position.Coroutine;
    i32[frame + 1] = call.method.id;
    rt.scheduler.current.coroutines.push({ steps: this.ending, fp, pc, pins: [], finish, call });
    machine.moveTo(frame, rt.code.entries[call.method.id]);
  };
}
