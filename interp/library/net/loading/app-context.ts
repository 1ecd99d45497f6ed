// AppContext's data. What the program has set lies over the application's properties, each made when asked for.
import { argumentNull } from "../../../errors.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";

export function appContextData({ heap: { handles }, library, objects }: NetParts): NativeTable {
  const data = new Map<string, number>();
  return {
    GetData(name: string | null): number {
      if (name === null) throw argumentNull("name");
      const handle = data.get(name);
      if (handle !== undefined) return handles.get(handle);
      // Nothing is kept, since an embedder may yet name another program.
      const property = library.application.property(name);
      return property === undefined ? 0 : objects.newString(property);
    },
    SetData(name: string | null, value: number): void {
      if (name === null) throw argumentNull("name");
      const handle = data.get(name);
      if (handle === undefined) data.set(name, handles.create(value));
      else handles.set(handle, value);
    },
  };
}
