// mono/metadata/metadata.h: the heaps. A pointer into the file is a view that starts there.
import { formatGuid } from "../../../metadata/index.ts";
import { bytes, integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoImage } from "../core/handle-kinds.ts";
import { heapAt, metadataOf } from "../core/images.ts";
import { rangeError } from "../core/misuse.ts";

export const mono_metadata_string_heap = checked(
  "mono_metadata_string_heap",
  (meta: MonoImage, table_index: number): string => {
    heapAt(metadataOf(meta, "meta"), "#Strings", table_index);
    return metadataOf(meta).string(table_index);
  },
);

/** As in C, this and the next start with the length: see mono_metadata_decode_blob_size. */
export const mono_metadata_blob_heap = checked(
  "mono_metadata_blob_heap",
  (meta: MonoImage, table_index: number): Uint8Array => heapAt(metadataOf(meta, "meta"), "#Blob", table_index),
);

export const mono_metadata_user_string = checked(
  "mono_metadata_user_string",
  (meta: MonoImage, table_index: number): Uint8Array => heapAt(metadataOf(meta, "meta"), "#US", table_index),
);

/** `table_index` counts from 1. */
export const mono_metadata_guid_heap = checked(
  "mono_metadata_guid_heap",
  (meta: MonoImage, table_index: number): Uint8Array => {
    const image = metadataOf(meta, "meta");
    return image.guid(integer(table_index, "table_index", 1, (image.stream("#GUID")?.remaining ?? 0) >> 4));
  },
);

function guidText(guid: Uint8Array): string {
  if (bytes(guid, "guid").length < 16) throw rangeError(`guid must have 16 bytes, not ${guid.length}`);
  return formatGuid(guid.subarray(0, 16)).toUpperCase();
}

export const mono_guid_to_string = checked("mono_guid_to_string", guidText);
export const mono_guid_to_string_minimal = checked("mono_guid_to_string_minimal", (guid: Uint8Array): string =>
  guidText(guid).replaceAll("-", ""),
);
