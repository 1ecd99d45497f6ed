import type { NativeGroup } from "../../run/natives.ts";
import { safeStrings } from "../c-strings.ts";
import { consoleIo } from "../console.ts";
import { environment } from "../environment.ts";

export const world: NativeGroup[] = [...consoleIo, ...environment, safeStrings];
