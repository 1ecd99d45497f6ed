import type { CallEdge, MethodSummary, Summary } from "../export/summary-types.ts";
import { heading, missing } from "./dom.ts";
import { browser, type Column, table } from "./table.ts";
import { bytes, count, time } from "./units.ts";

const used = <Row>(rows: Row[], columns: Column<Row>[]): Column<Row>[] =>
  columns.filter((column) => rows.some((row) => column.value(row) !== 0));

export function methodsView({ methods, edges }: Summary): HTMLElement {
  const columns = used<MethodSummary>(methods, [
    { title: "Self", value: (method) => method.selfTime, format: time },
    { title: "Total", value: (method) => method.totalTime, format: time },
    { title: "Calls", value: (method) => method.calls, format: count },
    { title: "Self samples", value: (method) => method.selfSamples, format: count },
    { title: "All samples", value: (method) => method.totalSamples, format: count },
    { title: "Allocated", value: (method) => method.allocatedBytes, format: bytes },
  ]);
  if (columns.length === 0) return missing("calls or samples", "calls");
  const edgeColumns = used<CallEdge>(edges, [
    { title: "Time", value: (edge) => edge.time, format: time },
    { title: "Calls", value: (edge) => edge.calls, format: count },
    { title: "Samples", value: (edge) => edge.samples, format: count },
  ]);

  return browser({ rows: methods, columns, nameTitle: "Method", name: (method) => method.name }, (method, show) => {
    if (edgeColumns.length === 0) return [missing("calls or samples", "calls")];
    const neighbours = (near: "caller" | "callee", far: "caller" | "callee"): HTMLElement =>
      table({
        rows: edges.filter((edge) => methods[edge[near]] === method),
        columns: edgeColumns,
        nameTitle: "Method",
        name: (edge) => methods[edge[far]].name,
        choose: (edge) => show(methods[edge[far]]),
      }).node;
    return [heading("Callers"), neighbours("callee", "caller"), heading("Callees"), neighbours("caller", "callee")];
  });
}
