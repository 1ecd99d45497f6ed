// The further folders in which a program asks for its assemblies to be looked for.

/** `list` is separated by semicolons, and relative to `base`. */
export function privateFolders(list: string | null, base: string): string[] {
  const folders = list?.split(";").map((folder) => folder.trim().replaceAll("\\", "/")) ?? [];
  return folders.filter(Boolean).map((folder) => (/^([a-z]:)?\//i.test(folder) ? folder : `${base}/${folder}`));
}

/** From a configuration file. An XML parser would cost every such program start-up time, for one attribute. */
export function probingFolders(configuration: Uint8Array | undefined, base: string): string[] {
  if (!configuration) return [];
  const encoding = configuration[0] === 0xff ? "utf-16le" : configuration[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(configuration).replace(/<!--.*?(-->|$)/gs, "");
  return privateFolders(/<probing\s[^<>]*?\bprivatePath\s*=\s*(["'])([^<>]*?)\1/.exec(text)?.[2] ?? null, base);
}
