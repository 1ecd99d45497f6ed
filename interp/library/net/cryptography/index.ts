import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";

export const netCryptography: NativeGroup<NetParts>[] = [];
