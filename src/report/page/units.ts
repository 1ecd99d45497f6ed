export type Format = (value: number) => string;

const scaled =
  (base: number, units: string[]): Format =>
  (value) => {
    let unit = 0;
    for (; Math.abs(value) >= base && unit < units.length - 1; unit++) value /= base;
    return value === 0 ? "0" : `${value.toFixed(unit === 0 || Math.abs(value) >= 100 ? 0 : 1)} ${units[unit]}`;
  };

export const count: Format = (value) => value.toLocaleString("en-US");
export const bytes = scaled(1024, ["B", "KiB", "MiB", "GiB", "TiB"]);
export const time = scaled(1000, ["ns", "µs", "ms", "s"]);
export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

export const change =
  (format: Format): Format =>
  (value) =>
    (value > 0 ? "+" : "") + format(value);
