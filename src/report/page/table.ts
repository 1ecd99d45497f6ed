import { box, type Child, element, note, searchField } from "./dom.ts";
import { count, type Format } from "./units.ts";

const PAGE = 200;

export interface Column<Row> {
  title: string;
  value: (row: Row) => number;
  format: Format;
}

export interface TableSettings<Row> {
  rows: Row[];
  /** The first is sorted by at the start. */
  columns: Column<Row>[];
  nameTitle: string;
  name: (row: Row) => string;
  searchable?: boolean;
  /** Called when a row is clicked. */
  choose?: (row: Row) => void;
}

export interface Table<Row> {
  node: HTMLElement;
  /** In the present order. */
  first: Row | undefined;
  mark(row: Row): void;
}

export function table<Row>({ rows, columns, nameTitle, name, searchable, choose }: TableSettings<Row>): Table<Row> {
  const nameColumn = columns.length;
  let [sortedBy, descending, limit, search] = [0, true, PAGE, ""];
  let marked: Row | undefined;
  let lines = new Map<Row, HTMLElement>();
  const body = element("tbody");
  const footer = box("more");
  const headers = [...columns.map((column) => column.title), nameTitle].map((title, index) => {
    const onclick = (): void => {
      descending = index === sortedBy ? !descending : index !== nameColumn;
      sortedBy = index;
      draw();
    };
    return element("th", { className: index === nameColumn ? "name" : "" }, element("button", { onclick }, title));
  });

  function line(row: Row): HTMLElement {
    const cells = columns.map(({ value, format }) => element("td", {}, format(value(row))));
    const label = choose ? element("button", {}, name(row)) : name(row);
    const made = element("tr", {}, ...cells, element("td", { className: "name" }, label));
    if (choose) made.onclick = () => choose(row);
    made.classList.toggle("marked", row === marked);
    return made;
  }

  function draw(): void {
    const compare = (a: Row, b: Row): number =>
      sortedBy === nameColumn
        ? name(a).localeCompare(name(b))
        : columns[sortedBy].value(a) - columns[sortedBy].value(b);
    const found = rows.filter((row) => name(row).toLowerCase().includes(search));
    found.sort((a, b) => (descending ? compare(b, a) : compare(a, b)));
    headers.forEach((th, index) => (th.ariaSort = index !== sortedBy ? null : descending ? "descending" : "ascending"));
    lines = new Map(found.slice(0, limit).map((row) => [row, line(row)]));
    body.replaceChildren(...lines.values());
    const showMore = (): void => {
      limit += 5 * PAGE;
      draw();
    };
    footer.replaceChildren();
    if (found.length === 0) footer.append(note(search ? "Nothing matches." : "None."));
    if (found.length > limit)
      footer.append(element("button", { onclick: showMore }, `${count(found.length - limit)} more`));
  }

  const onSearch = (text: string): void => {
    search = text;
    draw();
  };
  draw();
  const grid = element(
    "table",
    { className: choose ? "choosable" : "" },
    element("thead", {}, element("tr", {}, ...headers)),
    body,
  );
  return {
    node: box("table", searchable && box("controls", searchField(onSearch)), grid, footer),
    get first() {
      return lines.keys().next().value;
    },
    mark(row) {
      marked = row;
      for (const [other, node] of lines) node.classList.toggle("marked", other === row);
    },
  };
}

/** A searchable table beside the details of its chosen row. `show` chooses another. */
export function browser<Row>(
  settings: TableSettings<Row>,
  details: (row: Row, show: (other: Row) => void) => Child[],
): HTMLElement {
  const panel = element("aside");
  const show = (row: Row): void => {
    list.mark(row);
    panel.replaceChildren(box("details", element("h2", {}, settings.name(row)), ...details(row, show)));
    panel.scrollTop = 0;
  };
  const list = table({ ...settings, searchable: true, choose: show });
  if (list.first) show(list.first);
  return box("split", list.node, panel);
}
