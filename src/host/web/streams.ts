import type { Streams } from "../text-console.ts";

/** The developer console shows each call as a line, so text waits for its line's end, or for the program to pause. */
function byLines(log: (line: string) => void): (text: string) => void {
  let rest = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    if (rest !== "") log(rest);
    rest = "";
    timer = undefined;
  };
  return (text) => {
    const lines = (rest + text).split(/\r?\n/);
    rest = lines.pop()!;
    for (const line of lines) log(line);
    if (rest !== "") timer ??= setTimeout(flush, 100);
  };
}

export const browserStreams = (): Streams => ({
  stdout: byLines((line) => console.log("%s", line)),
  stderr: byLines((line) => console.error("%s", line)),
});
