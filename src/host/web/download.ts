const failure = (url: URL, reason: string, cause?: unknown): Error =>
  new Error(`cannot fetch ${url}: ${reason}`, { cause });

/** Many servers answer a request for a missing file with their front page. */
function check(url: URL, status: number, type: string | null): void {
  if (status < 200 || status > 299) throw failure(url, `the server answered with status ${status}`);
  if (type?.startsWith("text/html") && /\.(dll|exe|json|config)$/i.test(url.pathname))
    throw failure(url, "the server answered with a web page");
}

export async function download(url: URL): Promise<Uint8Array> {
  const unreachable = (error: Error): never => {
    throw failure(url, error.message, error);
  };
  const response = await fetch(url).catch(unreachable);
  check(url, response.status, response.headers.get("content-type"));
  return new Uint8Array(await response.arrayBuffer().catch(unreachable));
}

/** The loader cannot wait for a promise. This blocks only the thread that asks, which should be a worker. */
export function downloadAtOnce(url: URL): Uint8Array {
  if (typeof XMLHttpRequest === "undefined")
    throw failure(url, "there is no XMLHttpRequest here, so it must be named in options.preload");
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  // A page may make a synchronous request only for text. This character set gives each byte its own character.
  const isPage = typeof document !== "undefined";
  if (isPage) request.overrideMimeType("text/plain; charset=x-user-defined");
  else request.responseType = "arraybuffer";
  try {
    request.send();
  } catch (error) {
    throw failure(url, "the request failed", error);
  }
  check(url, request.status, request.getResponseHeader("content-type"));
  if (!isPage) return new Uint8Array(request.response);
  const text = request.responseText;
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}
