import { ManagedError } from "../../../../errors.ts";
import type { CalendarFacts, Lazy, LocaleFacts } from "../locale-data.ts";

export type NamePart = "whole" | "language" | "region";
export class IntlLocale {
  declare readonly facts: Lazy<LocaleFacts>;
  declare readonly calendar: (id: number) => Lazy<CalendarFacts>;
  declare readonly displayName: (part: NamePart, reader: string) => string;
  constructor(name: string) {
    throw new ManagedError(
      "System.PlatformNotSupportedException",
      `cilvm does not have the data of the culture ${name}.`,
    );
  }
}
