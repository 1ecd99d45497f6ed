import type { TypeDefOrRef } from "./entities.ts";
import { Entity } from "./entity.ts";
import type { MethodDef } from "./method.ts";
import type { TypeDef } from "./type-def.ts";

/** ECMA-335 II.22.20 */
export class GenericParam extends Entity<"GenericParam"> {
  get name(): string {
    return this.text("name");
  }

  /** The `index` of the `var` or `mvar` types that mean this parameter. */
  get index(): number {
    return this.cell("number");
  }

  /** `GenericParamAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  get owner(): TypeDef | MethodDef {
    return this.link("owner");
  }

  get constraints(): GenericParamConstraint[] {
    return this.module.find("GenericParamConstraint", "owner", this.row);
  }
}

/** ECMA-335 II.22.21 */
export class GenericParamConstraint extends Entity<"GenericParamConstraint"> {
  get owner(): GenericParam {
    return this.module.get("GenericParam", this.cell("owner"));
  }

  get type(): TypeDefOrRef {
    return this.link("constraint");
  }
}

export function genericParamsOf(owner: TypeDef | MethodDef): GenericParam[] {
  return owner.module.find("GenericParam", "owner", owner.token).sort((a, b) => a.index - b.index);
}
