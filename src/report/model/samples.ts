import { nearestBelow } from "./addresses.ts";
import type { Method, Samples } from "./profile.ts";
import { Sites } from "./stacks.ts";
import { bucketOrder } from "./tie-order.ts";

/** Native symbols come without sizes; mprof-report takes each to reach this far. */
const NATIVE_SYMBOL_REACH = 4096;

/** Counts samples by code address, and names the addresses at the end, when all code is known. */
export class SampleCounter {
  readonly sites = new Sites();
  private readonly hits = new Map<number, number>();
  private readonly symbols: { address: number; name: string }[] = [];

  hit(address: number): void {
    this.hits.set(address, (this.hits.get(address) ?? 0) + 1);
  }

  addSymbol(address: number, name: string): void {
    this.symbols.push({ address, name });
  }

  finish(methods: Method[]): Samples {
    // Instances of a generic method can share code. Its samples go to the one that mprof-report finds first.
    const compiled = bucketOrder(methods.filter((method) => method.codeSize > 0)).reverse();
    const methodBelow = nearestBelow(compiled, (method) => method.code);
    const symbolBelow = nearestBelow(this.symbols, (symbol) => symbol.address);
    const managed = new Map<Method, number>();
    const symbolHits = new Map<{ name: string }, number>();
    let [total, unresolved] = [0, 0];
    for (const [address, hits] of this.hits) {
      total += hits;
      const method = methodBelow(address);
      const symbol = symbolBelow(address);
      if (method && address < method.code + method.codeSize) managed.set(method, (managed.get(method) ?? 0) + hits);
      else if (symbol && address < symbol.address + NATIVE_SYMBOL_REACH)
        symbolHits.set(symbol, (symbolHits.get(symbol) ?? 0) + hits);
      else unresolved += hits;
    }
    const native = [...symbolHits].map(([{ name }, hits]) => ({ name, hits }));
    return { total, managed, native, unresolved, sites: this.sites };
  }
}
