// Files that the user opens or drops.
import { savedEncoding } from "../../metadata/text.ts";
import type { Program } from "./messages.ts";
import { byId } from "./results.ts";

export function onFiles(receive: (files: File[]) => void): void {
  const picker = byId<HTMLInputElement>("picker");
  const notice = byId("drop");
  byId("open").onclick = () => picker.click();
  picker.onchange = () => {
    receive([...picker.files!]);
    picker.value = "";
  };
  // They are caught on the way down, before the editor can insert a file as text.
  const listen = (type: "dragover" | "drop", handle: (files: FileList) => void): void =>
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        notice.hidden = type === "drop";
        handle(event.dataTransfer.files);
      },
      true,
    );
  listen("dragover", () => undefined);
  listen("drop", (files) => receive([...files]));
  notice.ondragleave = () => (notice.hidden = true);
}

async function readText(file: File): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(savedEncoding(bytes)).decode(bytes);
}

/** A program, or C# text. Throws an error for the user if the files are neither. */
export async function readFiles(files: readonly File[]): Promise<Program | string> {
  const named = (pattern: RegExp): File[] => files.filter(({ name }) => pattern.test(name));
  if (files.length === 1 && named(/\.cs$/i).length === 1) return readText(files[0]);
  const [executables, libraries] = [named(/\.exe$/i), named(/\.dll$/i)];
  // Today's .NET puts the program in NAME.dll. Its NAME.exe is a native launcher.
  const configured = libraries.filter(({ name }) =>
    files.some((file) => file.name === name.replace(/dll$/i, "runtimeconfig.json")),
  );
  const candidates = [configured, executables, libraries].find((found) => found.length > 0) ?? [];
  if (candidates.length !== 1) throw new Error("Open one .exe, with any files that it needs, or one .cs file");
  const entries = files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]);
  return { main: candidates[0].name, files: Object.fromEntries(await Promise.all(entries)) };
}
