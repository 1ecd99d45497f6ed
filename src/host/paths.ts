// A program sees Unix paths on every system. On Windows, C:\Users\a is /C:/Users/a, and \\server\share is /UNC/server/share.

/** Joins a path to the folder it is relative to, and takes out `.` and `..`. */
export function resolvePath(folder: string, path: string): string {
  const names: string[] = [];
  for (const name of (path.startsWith("/") ? path : `${folder}/${path}`).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return `/${names.join("/")}`;
}

/** Whether a resolved path is a folder or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder === "/" ? folder : `${folder}/`);
}

/** Translates between the paths of a program and those of a system. */
export interface PathStyle {
  /** Takes either kind. A relative path stays relative. */
  fromSystem(path: string): string;
  /** Takes a resolved path. */
  toSystem(path: string): string;
}

export const unixPaths: PathStyle = { fromSystem: (path) => path, toSystem: (path) => path };

export const windowsPaths: PathStyle = {
  fromSystem(path) {
    // The class library takes C:\a for a relative path, and puts the working folder before it: the last drive counts.
    const drive = /^(?:.*[\\/])?([A-Za-z]):([\\/].*)?$/s.exec(path);
    const share = /^(?:.*\/)?\\\\(?:\?\\UNC\\)?(.*)$/s.exec(path);
    const rooted = drive ? `/${drive[1].toUpperCase()}:${drive[2] ?? ""}` : share ? `/UNC/${share[1]}` : path;
    return rooted.replaceAll("\\", "/");
  },
  toSystem(path) {
    const rooted = /^\/[A-Z]:(\/|$)/.test(path) ? path.slice(1).padEnd(3, "/") : path.replace(/^\/UNC\//, "//");
    return rooted.replaceAll("/", "\\");
  },
};
