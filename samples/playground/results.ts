// The three tabs. Whatever comes from a program reaches the page as text, never as markup.
import type { Summary } from "../../src/report/export/summary-types.ts";
import { element, note } from "../../src/report/page/dom.ts";
import { flameView } from "../../src/report/page/flame.ts";
import type { Samples } from "./messages.ts";

/** Older output is dropped, so that an endless loop cannot fill the page's memory. */
const mostCharacters = 100_000;
const mostParts = 2000;

/** Each group is a kind of token, and the name of its style. */
const ilToken = /(?<string>"(?:[^"\\\n]|\\.)*")|(?<comment>\/\/.*|\bIL_\w+:)|(?<keyword>(?<=^ *)\.[a-z]+)/gm;

export const byId = <Element extends HTMLElement = HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element;

export class Results {
  private readonly tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
  private readonly console = byId("console");
  private characters = 0;

  constructor() {
    for (const tab of this.tabs) tab.onclick = () => this.show(tab.getAttribute("aria-controls")!);
    this.show("output");
  }

  show(id: string): void {
    for (const tab of this.tabs) {
      const panel = tab.getAttribute("aria-controls")!;
      tab.ariaSelected = String(panel === id);
      byId(panel).hidden = panel !== id;
    }
  }

  clear(): void {
    this.characters = 0;
    this.console.dataset.empty = "";
    for (const id of ["console", "il", "profile"]) byId(id).replaceChildren();
  }

  /** With `onclick`, the text is a link. */
  write(text: string, className: string, onclick?: () => void): void {
    const { console } = this;
    const isAtEnd = console.scrollHeight - console.scrollTop - console.clientHeight < 40;
    const kept = text.slice(-mostCharacters);
    console.append(element(onclick ? "button" : "span", { className, onclick }, kept));
    this.characters += kept.length;
    let isCut = kept.length < text.length;
    while (this.characters > mostCharacters || console.childElementCount > mostParts) {
      this.characters -= console.firstChild!.textContent!.length;
      console.firstChild!.remove();
      isCut = true;
    }
    if (isCut) console.firstElementChild!.setAttribute("data-cut", "Earlier output is not shown.");
    if (isAtEnd) console.scrollTop = console.scrollHeight;
  }

  setIL(text: string): void {
    const listing = new DocumentFragment();
    let at = 0;
    for (const { 0: token, index, groups } of text.matchAll(ilToken)) {
      const className = Object.keys(groups!).find((name) => groups![name] !== undefined);
      listing.append(text.slice(at, index), element("span", { className }, token));
      at = index + token.length;
    }
    listing.append(text.slice(at));
    byId("il").replaceChildren(listing);
  }

  setSamples({ methods, trees }: Samples): void {
    const total = trees.reduce((sum, tree) => sum + tree.total, 0);
    // The flame graph of cilvm-report's page, which reads only these parts of a summary.
    const summary = { methods, trees: { calls: [], samples: trees, allocations: [] }, samples: { native: 0, total } };
    const view = total > 0 ? flameView(summary as unknown as Summary) : note("The program ended before any sample.");
    byId("profile").replaceChildren(view);
  }
}
