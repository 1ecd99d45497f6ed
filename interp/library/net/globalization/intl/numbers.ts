// A locale's way of writing numbers, read back from what Intl.NumberFormat makes of known values.
import {
  currencyNegative,
  currencyPositive,
  patternNumber,
  percentNegative,
  percentPositive,
  withoutDirectionMarks,
} from "../../../common/cultures/intl-probes.ts";
import type { Lazy, NumberFacts } from "../facts/locale-data.ts";

/** Its own digits have no bearing on how .NET writes a number, but they choose the locale's separators and signs. */
export function numberFacts(locales: string[], currency: string | undefined): Lazy<NumberFacts> {
  const formats = new Map<string, Intl.NumberFormat>();
  const format = (options: Intl.NumberFormatOptions): Intl.NumberFormat => {
    const key = JSON.stringify(options);
    return formats.get(key) ?? formats.set(key, new Intl.NumberFormat(locales, options)).get(key)!;
  };
  const plain = (): Intl.NumberFormat => format({});
  const percent = (): Intl.NumberFormat => format({ style: "percent" });
  const money = (options?: Intl.NumberFormatOptions): Intl.NumberFormat =>
    format({ style: "currency", currency: currency ?? "XXX", ...options });
  /** Intl puts a space between a number and a symbol of letters, where the pattern has none. */
  const moneyWithSign = (): Intl.NumberFormat => {
    const own = money({ currencyDisplay: "narrowSymbol" });
    const isSign = currency !== undefined && /^\p{Sc}$/u.test(partsOf(own, "currency")[0]);
    return isSign ? own : money({ currency: "GBP", currencyDisplay: "narrowSymbol" });
  };
  const moneyWithFraction = (): Intl.NumberFormat => money({ minimumFractionDigits: 2 });
  const sign = (value: number): string =>
    format({ signDisplay: "always" }).format(value).replace(plain().format(1), "");
  return {
    decimalSeparator: () => partsOf(plain(), "decimal")[0],
    groupSeparator: () => partsOf(plain(), "group")[0],
    groupSizes: () => groupSizesOf(plain()),
    fractionDigits: () => plain().resolvedOptions().maximumFractionDigits!,
    digits: () => Array.from({ length: 10 }, (_, digit) => `${plain().format(digit)}\uffff`).join(""),
    plusSign: () => sign(1),
    minusSign: () => sign(-1),
    negativeNumberPattern: () => patternNumber(numberNegative, plain(), -1),
    nan: () => plain().format(NaN),
    infinity: () => plain().format(Infinity),
    percentSign: () => withMarksAround(percent(), "percentSign"),
    // Intl cannot write this sign. CLDR has the Arabic one where the digits are Arabic.
    perMilleSign: () => (plain().resolvedOptions().numberingSystem.startsWith("arab") ? "؉" : "‰"),
    positivePercentPattern: () => patternNumber(percentPositive, percent(), 1),
    negativePercentPattern: () => patternNumber(percentNegative, percent(), -1),
    currencySymbol: () => (currency ? currencySymbolOf(money()) : "¤"),
    currencyDecimalSeparator: () => partsOf(moneyWithFraction(), "decimal")[0],
    currencyGroupSeparator: () => partsOf(money(), "group")[0],
    currencyGroupSizes: () => groupSizesOf(money()),
    currencyFractionDigits: () => money().resolvedOptions().maximumFractionDigits!,
    positiveCurrencyPattern: () => patternNumber(currencyPositive, moneyWithSign(), 1),
    negativeCurrencyPattern: () => patternNumber([...currencyNegative, "$- n"], moneyWithSign(), -1),
  };
}

const numberNegative = ["(n)", "-n", "- n", "n-", "n -"];

function partsOf(format: Intl.NumberFormat, wanted: string): string[] {
  return format.formatToParts(1234567890.5).flatMap(({ type, value }) => (type === wanted ? [value] : []));
}

function groupSizesOf(format: Intl.NumberFormat): [number, number] {
  const [primary, secondary] = partsOf(format, "integer")
    .map((group) => [...group].length)
    .reverse();
  return [primary, secondary === primary ? 0 : secondary];
}

/** Intl reports the direction marks at the ends of a symbol as parts of their own. */
function withMarksAround(format: Intl.NumberFormat, wanted: string): string {
  const parts = format.formatToParts(1);
  const at = parts.findIndex(({ type }) => type === wanted);
  const marks = (part?: Intl.NumberFormatPart): string =>
    part && !withoutDirectionMarks(part.value) ? part.value : "";
  return marks(parts[at - 1]) + parts[at].value + marks(parts[at + 1]);
}

/** A symbol in Arabic letters that ends with a full stop has a right-to-left mark after it. */
function currencySymbolOf(format: Intl.NumberFormat): string {
  const [symbol] = partsOf(format, "currency");
  return format.format(1).includes(`${symbol}\u200f`) ? `${symbol}\u200f` : symbol;
}
