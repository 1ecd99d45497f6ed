import { indentWithTab } from "@codemirror/commands";
import { HighlightStyle, indentUnit, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";

/** One line of the compiler's messages. */
export interface Problem {
  readonly line: number;
  readonly column: number;
  readonly severity: "error" | "warning";
  readonly message: string;
}

export function parseProblem(text: string): Problem | undefined {
  const match = /^Program\.cs\((\d+),(\d+)\+?\): (error|warning) (.*)/.exec(text);
  if (!match) return undefined;
  return { line: +match[1], column: +match[2], severity: match[3] as Problem["severity"], message: match[4] };
}

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom, tags.bool, tags.typeName], class: "keyword" },
  { tag: tags.string, class: "string" },
  { tag: tags.number, class: "number" },
  { tag: [tags.comment, tags.meta], class: "comment" },
]);

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, changed: (text: string) => void) {
    const extensions = [
      basicSetup,
      keymap.of([indentWithTab]),
      indentUnit.of("    "),
      StreamLanguage.define(csharp),
      syntaxHighlighting(colours),
      EditorView.contentAttributes.of({ "aria-label": "C# source" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && changed(this.text)),
    ];
    this.view = new EditorView({ parent, doc: text, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** It can be undone like any other edit. */
  set text(insert: string) {
    const changes = { from: 0, to: this.view.state.doc.length, insert };
    this.view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, userEvent: "replace" });
    this.mark([]);
  }

  mark(problems: readonly Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.map((problem): Diagnostic => {
      const from = this.positionOf(problem);
      return { from, to: state.wordAt(from)?.to ?? from, severity: problem.severity, message: problem.message };
    });
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  goTo(problem: Problem): void {
    this.view.dispatch({ selection: { anchor: this.positionOf(problem) }, scrollIntoView: true });
    this.view.focus();
  }

  private positionOf({ line, column }: Problem): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    return Math.min(from + Math.max(column - 1, 0), to);
  }
}
