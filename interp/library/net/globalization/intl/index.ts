export { Collator } from "./collator.ts";
export { domainToAscii, domainToUnicode } from "./idn.ts";
export { IntlLocale } from "./locale.ts";
export { findCollated } from "./search.ts";
export { availableLocales } from "./tags.ts";
