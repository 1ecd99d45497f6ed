// The options of a bundled profiler: what follows the colon in `--profile=NAME:a,b=c,d="e,f"`.

export type Option = readonly [name: string, value: string | undefined];

/** Commas inside quotes or parentheses do not separate. */
export function splitList(list: string): string[] {
  return list.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|<[^>]*>|[^,])+/g) ?? [];
}

export const withoutName = (description: string): string => description.replace(/^[^:]*:?/, "");

export function parseOptions(description: string): Option[] {
  return splitList(withoutName(description)).map((option) => {
    const [name] = option.split("=", 1);
    return [name, name === option ? undefined : option.slice(name.length + 1).replace(/^(["'])(.*)\1$/s, "$2")];
  });
}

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
