// Every string reaches the page as a text node or an attribute's value, never as markup.
export type Child = Node | string | false | null | undefined;

const present = (children: Child[]): (Node | string)[] => children.filter((child) => !!child) as (Node | string)[];

export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

export function shape(tag: string, attributes: Record<string, string | number>, ...children: Child[]): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...present(children));
  return made;
}

export const box = (className: string, ...children: Child[]): HTMLElement => element("div", { className }, ...children);
export const heading = (text: string): HTMLElement => element("h3", {}, text);
export const note = (text: string): HTMLElement => element("p", { className: "note" }, text);

/** What a view shows when the log has nothing for it. */
export const missing = (what: string, option: string): HTMLElement =>
  element(
    "p",
    { className: "missing" },
    `The log has no ${what}. Record them with `,
    element("code", {}, `--profile=log:${option}`),
    ".",
  );

export function choice(label: string, names: string[], selected: number, changed: () => void): HTMLSelectElement {
  const select = element("select", { ariaLabel: label, onchange: changed });
  for (const name of names) select.append(element("option", {}, name));
  select.selectedIndex = selected;
  return select;
}

export function searchField(changed: (text: string) => void): HTMLInputElement {
  const input = element("input", { type: "search", placeholder: "Search", ariaLabel: "Search" });
  input.oninput = () => changed(input.value.toLowerCase());
  return input;
}
