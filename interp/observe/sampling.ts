// Statistical sampling. Nothing can interrupt a running thread, so the sampler shortens its quanta as a sample comes
// due, and reads the clock after each. Samples therefore follow time, not steps, and land on calls and loop headers.
import { MONO_PROFILER_SAMPLE_MODE_NONE, MONO_PROFILER_SAMPLE_MODE_REAL } from "../../profiler-api/constants.ts";
import { type Activation, activationsOf } from "../execute/frames.ts";
import type { Thread } from "../execute/thread.ts";
import type { ObservationParts } from "./parts.ts";

/** The share of the time left that a quantum aims to use, and the least share of a period. */
const approach = 0.8;
const shortest = 0.35;
/** Bounds how late a sample is when the steps suddenly become slow. */
const longestQuantum = 400_000;
const shortestQuantum = 50;

/** A position within the code that jit_done reported for the method, even if it runs optimised or inlined. */
export function codeAddressOf(rt: ObservationParts, { method, ilOffset, pc }: Activation): number {
  const baseline = rt.tiers.baselineOf(method);
  if (!baseline || (pc >= baseline.start && pc < baseline.end)) return pc;
  return baseline.positionOf(ilOffset);
}

export class Sampler {
  private mode: number = MONO_PROFILER_SAMPLE_MODE_NONE;
  /** Times are in milliseconds. */
  private period = 0;
  private due = 0;
  private lastTime = 0;
  private pausedAt = 0;
  private lastSteps = 0;
  private quantum = Infinity;
  private jitter = 1;

  constructor(private readonly rt: ObservationParts) {}

  /** Has the scheduler tell it how time passes. */
  attach(): this {
    const { rt } = this;
    rt.scheduler.onTick.push(() => this.tick());
    rt.scheduler.quantumLimits.push(() => this.quantum);
    rt.scheduler.onIdle.push((milliseconds) => this.idled(milliseconds));
    rt.scheduler.limits.onActivity = (isActive) => this.hostChanged(isActive);
    return this;
  }

  configure(mode: number, frequency: number): void {
    const { scheduler } = this.rt;
    if (mode === this.mode && 1000 / frequency === this.period) return;
    this.mode = mode;
    this.period = 1000 / frequency;
    this.lastTime = this.pausedAt = this.now();
    this.lastSteps = scheduler.steps;
    this.due = this.lastTime + this.period;
    this.quantum = mode === MONO_PROFILER_SAMPLE_MODE_NONE ? Infinity : shortestQuantum;
    scheduler.endQuantum();
  }

  private now(): number {
    const { clock } = this.rt.host;
    return this.mode === MONO_PROFILER_SAMPLE_MODE_REAL || !clock.processorTime
      ? clock.monotonic()
      : clock.processorTime();
  }

  private tick(): void {
    if (this.mode === MONO_PROFILER_SAMPLE_MODE_NONE) return;
    const { scheduler } = this.rt;
    const now = this.now();
    const stepsPerMillisecond = (scheduler.steps - this.lastSteps) / Math.max(now - this.lastTime, 1e-3);
    this.takeSamples(now);
    if (this.mode === MONO_PROFILER_SAMPLE_MODE_NONE) return;
    // The jitter keeps a loop whose length divides the quantum from being seen at one point only.
    this.jitter = (Math.imul(this.jitter, 1664525) + 1013904223) >>> 0;
    const aim = Math.max((this.due - now) * approach, this.period * shortest);
    const steps = Math.max(Math.min(aim * stepsPerMillisecond, longestQuantum), shortestQuantum);
    this.quantum = Math.ceil(steps * (0.75 + this.jitter / 2 ** 33));
    this.lastSteps = scheduler.steps;
  }

  /** Every thread has been waiting. */
  private idled(milliseconds: number): void {
    if (this.mode === MONO_PROFILER_SAMPLE_MODE_REAL) return this.takeSamples(this.now());
    if (!this.rt.host.clock.processorTime) this.skip(milliseconds);
  }

  /** The time between two calls from the host belongs to no thread. */
  private hostChanged(isActive: boolean): void {
    if (this.mode === MONO_PROFILER_SAMPLE_MODE_NONE) return;
    const now = this.now();
    if (isActive) this.skip(now - this.pausedAt);
    else this.pausedAt = now;
  }

  private skip(milliseconds: number): void {
    this.due += milliseconds;
    this.lastTime += milliseconds;
  }

  /** A long step gives as many samples as came due during it. The callbacks' own time gives none. */
  private takeSamples(now: number): void {
    const { scheduler } = this.rt;
    this.lastTime = now;
    if (now < this.due) return;
    while (this.due <= now && this.mode !== MONO_PROFILER_SAMPLE_MODE_NONE) {
      this.due += this.period;
      if (this.mode !== MONO_PROFILER_SAMPLE_MODE_REAL) this.sample(scheduler.current);
      else for (const thread of scheduler.threads) this.sample(thread);
    }
    this.lastTime = this.now();
    this.due += this.lastTime - now;
  }

  /** The callbacks see the sampled thread as the running one, as those of Mono's signal handler do. */
  private sample(thread: Thread): void {
    const { scheduler, machine, events } = this.rt;
    const { current } = scheduler;
    const { fp, pc } = machine;
    scheduler.current = thread;
    if (thread !== current) machine.moveTo(thread.fp, thread.pc);
    try {
      const { value: innermost } = activationsOf(this.rt).next();
      if (innermost) events.sample_hit?.(codeAddressOf(this.rt, innermost), thread);
    } finally {
      scheduler.current = current;
      machine.moveTo(fp, pc);
    }
  }
}
