// Checks of the values that options take, with messages that name the option.
import type { Option } from "./options.ts";

const spelling = ([name, value]: Option): string => (value === undefined ? name : `${name}=${value}`);

export function textValue(option: Option): string {
  if (!option[1]) throw new Error(`'${spelling(option)}' needs a value`);
  return option[1];
}

export function integerValue(option: Option, least: number, most = 0x7fffffff): number {
  const value = /^\d+$/.test(option[1] ?? "") ? Number(option[1]) : NaN;
  if (value >= least && value <= most) return value;
  throw new Error(`'${spelling(option)}' needs a whole number from ${least} to ${most}`);
}

export function unknownOption(profiler: string, option: Option): Error {
  return new Error(`'${spelling(option)}' is not an option; --profile=${profiler}:help lists them`);
}
