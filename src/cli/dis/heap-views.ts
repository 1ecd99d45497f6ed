import { type ByteReader, formatGuid, type Image } from "../../../metadata/package.ts";
import { formatBytes } from "../../../metadata/text.ts";
import { lazyMap } from "./json.ts";
import { hex, printable, quoted } from "./quoting.ts";
import type { View } from "./view.ts";

/** `read` takes one entry, and gives it with the index by which tables or code name it. */
function heapView<Value>(
  stream: string,
  key: string,
  read: (reader: ByteReader, image: Image) => { index: number; value: Value },
  text: (value: Value) => string,
): View {
  function* entries(image: Image): Iterable<{ index: number; value: Value }> {
    const reader = image.stream(stream);
    while (reader && reader.remaining > 0) yield read(reader, image);
  }
  return {
    print(out, { image }) {
      out.line(`${stream} heap (${image.stream(stream)?.remaining ?? 0} bytes)`);
      for (const { index, value } of entries(image)) out.line(`${hex(index, 2)}: ${text(value)}`);
    },
    describe: ({ image }) => ({ [key]: entries(image) }),
  };
}

export const heapViews: Readonly<Record<string, View>> = {
  strings: heapView(
    "#Strings",
    "strings",
    (reader) => ({ index: reader.position, value: reader.zeroTerminatedString() }),
    quoted,
  ),
  userstrings: heapView(
    "#US",
    "userStrings",
    (reader, image) => {
      const index = reader.position;
      reader.skip(reader.compressed());
      return { index, value: image.userString(index) };
    },
    quoted,
  ),
  blob: heapView(
    "#Blob",
    "blobs",
    (reader) => ({ index: reader.position, value: reader.bytes(reader.compressed()) }),
    (bytes) => `(${formatBytes(bytes, " ")})`,
  ),
  guids: heapView(
    "#GUID",
    "guids",
    (reader) => ({ index: reader.position / 16 + 1, value: formatGuid(reader.bytes(16)) }),
    String,
  ),
};

export const resourcesView: View = {
  print(out, module) {
    for (const { offset, name, data } of module.resources) {
      if (data) out.line(`${hex(offset).padStart(8)}: ${printable(name)} (size ${data.length})`);
    }
  },
  describe: (module) => ({
    embeddedResources: lazyMap(
      module.resources.filter(({ scope }) => !scope),
      ({ offset, name, data }) => ({ offset, name, size: data!.length }),
    ),
  }),
};
