import { internalCalls } from "../../run/natives.ts";

const utf8CodePage = 0x10000003;
const characterFile = 2;

export const consoleIo = [
  internalCalls("System.IO.MonoIO", ({ host, objects, memory }) => ({
    get_ConsoleInput: () => 0,
    get_ConsoleOutput: () => 1,
    get_ConsoleError: () => 2,
    get_VolumeSeparatorChar: () => 47,
    get_DirectorySeparatorChar: () => 47,
    get_AltDirectorySeparatorChar: () => 47,
    get_PathSeparator: () => 58,
    GetFileType: (_handle: number, error: number) => (memory.setWord(error, 0), characterFile),
    Write(handle: 1 | 2, array: number, offset: number, count: number, error: number) {
      memory.setWord(error, 0);
      host.console.write(handle, objects.bytesOf(array).subarray(offset, offset + count));
      return count;
    },
    Read(_handle: number, array: number, offset: number, count: number, error: number) {
      memory.setWord(error, 0);
      return host.console.read(objects.bytesOf(array).subarray(offset, offset + count), true);
    },
  })),
  internalCalls("System.ConsoleDriver", { Isatty: () => false }),
  internalCalls("System.Text.EncodingHelper", ({ memory }) => ({
    InternalCodePage: (codePage: number) => (memory.setWord(codePage, utf8CodePage), "UTF-8"),
  })),
];
