import { internalCalls, type NativeGroup, type NativeTable } from "../../common/native-tables.ts";
import type { MonoParts } from "../state/parts.ts";
import { loadBuilders } from "./late.ts";

const builders = ["Assembly", "Module", "Type", "Enum", "CustomAttribute"].map((name) => `${name}Builder`);

function callsOf(rt: MonoParts, owner: string): NativeTable {
  const groups = loadBuilders().groups.filter(({ owners }) => owners.includes(owner));
  const tables = groups.map(({ table }) => (typeof table === "function" ? table(rt) : table));
  return Object.assign({}, ...tables.reverse());
}

export const emit: NativeGroup<MonoParts>[] = [...builders, "DynamicMethod", "SignatureHelper"]
  .map((name) => `System.Reflection.Emit.${name}`)
  .map((owner) => internalCalls(owner, (rt: MonoParts) => callsOf(rt, owner)));
