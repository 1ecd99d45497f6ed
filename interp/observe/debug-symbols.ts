import { BadImageError, type Image } from "../../metadata/index.ts";
import type { SequencePoint, Symbols } from "../../metadata/symbols/symbols.ts";
import type { Module } from "../types/definitions.ts";
import type { Method } from "../types/method.ts";
import type { ObservationParts } from "./parts.ts";

/** Source positions, for stack traces and coverage. Damaged symbols count as none: they must not stop a program. */
export class DebugSymbols {
  /** Undefined until debugging is turned on, which keeps the readers of symbols out of an ordinary start. */
  load: ((image: Image) => Symbols | undefined) | undefined;
  private readonly modules = new Map<Module, Symbols | undefined>();
  private readonly points = new Map<Method, readonly SequencePoint[]>();

  constructor(private readonly rt: ObservationParts) {}

  of(module: Module): Symbols | undefined {
    const { load, modules } = this;
    const { image } = module;
    if (!load || !image) return undefined;
    if (!modules.has(module))
      modules.set(
        module,
        this.unlessDamaged(() => load(image)),
      );
    return modules.get(module);
  }

  /** In order of IL offset, the hidden ones too. */
  pointsOf({ definition }: Method): readonly SequencePoint[] {
    const symbols = definition.def.origin === "image" ? this.of(definition.module) : undefined;
    if (!symbols) return [];
    let points = this.points.get(definition);
    if (!points) {
      points = this.unlessDamaged(() => symbols.sequencePoints(definition.def.token)) ?? [];
      this.points.set(definition, points);
    }
    return points;
  }

  /** The statement that an instruction belongs to. */
  locate(method: Method, ilOffset: number): SequencePoint | undefined {
    return this.pointsOf(method).findLast((point) => point.offset <= ilOffset && !point.hidden);
  }

  private unlessDamaged<Result>(read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof BadImageError)) throw error;
      this.rt.host.console.write(2, new TextEncoder().encode(`cilvm: ignoring debug symbols: ${error.message}\n`));
      return undefined;
    }
  }
}
