// A seed decides a sample and its damage, so that any failure can be had again from its number.
import { Random } from "../../../scripts/fuzz/random.js";

/** A generator of integers below a bound. Each mutation has a seed of its own, so neighbouring seeds are spread first. */
export function randomFrom(seed) {
  const random = new Random(Math.imul(seed, 0x2545f491));
  return (bound) => random.between(0, bound - 1);
}

/** Where damage tells: most of a small PE file is padding. */
export function survey({ bytes, isAssembly }, openImage) {
  const whole = { offset: 0, size: bytes.length };
  if (!isAssembly) return { regions: [whole], tables: [] };
  const image = openImage(bytes);
  const stream = (name) => image.streams.find((candidate) => candidate.name === name);
  const code = image.pe.sections[0].rawOffset;
  const root = image.rvaToOffset(image.cli.metadata.rva);
  const regions = [
    whole,
    { offset: 0x80, size: 0x1a0 },
    { offset: code, size: Math.min(root - code, 0x500) },
    { offset: root, size: 0x120 },
    stream("#Blob"),
    stream("#Blob"),
    ...image.streams,
  ];
  return { regions, tables: Object.values(image.tables).filter(({ count }) => count > 0) };
}

const edges = [0, 1, 0x7f, 0x80, 0xbf, 0xc0, 0xdf, 0xff, 0x7fff, 0x8000, 0xffff, 0xffffff, 0x7fffffff, 0xffffffff];

export function mutate(original, { regions, tables }, random) {
  let bytes = Uint8Array.from(original);
  const pick = (items) => items[random(items.length)];
  const place = ({ offset, size } = pick(regions)) => offset + random(Math.max(size, 1));
  const store = (at, width, value) => {
    for (let i = 0; i < width; i++) bytes[at + i] = value >>> (8 * i);
  };
  // Small numbers in cells and blobs are valid rows and element types, which lead to cycles and mismatches.
  const setCell = () => {
    const { offset, count, rowSize, columns } = pick(tables);
    const column = pick(columns);
    store(offset + random(count) * rowSize + column.offset, column.width, random(pick([8, 64, 1024])));
  };
  const edits = [
    () => (bytes[place()] ^= 1 << random(8)),
    () => (bytes[place()] = random(256)),
    () => (bytes[place()] = random(0x22)),
    () => store(place(), pick([1, 2, 4]), pick(edges)),
    (from = place()) => bytes.copyWithin(place(), from, from + 1 + random(16)),
    (from = place()) => bytes.fill(pick([0, 0x0f, 0x1d, 0xff]), from, from + 1 + random(400)),
    ...(tables.length > 0 ? [setCell, setCell, setCell] : []),
  ];
  for (let count = pick([1, 1, 2, 3, 8]); count > 0; count--) pick(edits)();
  if (random(50) === 0) bytes = bytes.slice(0, random(bytes.length));
  return bytes;
}
