import { safeStrings } from "../../common/marshal/safe-strings.ts";
import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";

export const netMarshal: NativeGroup<NetParts>[] = [safeStrings];
