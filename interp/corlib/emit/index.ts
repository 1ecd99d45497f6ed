import type { NativeGroup } from "../../run/natives.ts";

export const emit: NativeGroup[] = [];
