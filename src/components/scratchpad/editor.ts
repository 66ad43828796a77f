import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type Completion,
  type CompletionSource
} from "@codemirror/autocomplete";
import {defaultKeymap, history, historyKeymap} from "@codemirror/commands";
import {localCompletionSource, typescriptLanguage} from "@codemirror/lang-javascript";
import {bracketMatching, indentOnInput, syntaxHighlighting, syntaxTree} from "@codemirror/language";
import {EditorView, keymap, placeholder} from "@codemirror/view";
import {classHighlighter} from "@lezer/highlight";

/** What can be completed after each prefix, such as "Plot.". The empty prefix has the library's names. */
export type LibraryNames = Readonly<Record<string, readonly Completion[]>>;

export interface EditorOptions {
  readonly names: LibraryNames;
  onChange(): void;
  onRun(): void;
}

function libraryCompletions(names: LibraryNames): CompletionSource {
  return (context) => {
    if (/Comment|String|Definition/.test(syntaxTree(context.state).resolveInner(context.pos, -1).name)) return null;
    const typed = context.matchBefore(/[\w$.]*/)!.text.replace(/^\.\.\./, "");
    const prefix = typed.slice(0, typed.lastIndexOf(".") + 1);
    if (!Object.hasOwn(names, prefix) || /^\d/.test(typed) || !(typed || context.explicit)) return null;
    return {from: context.pos - typed.length + prefix.length, options: names[prefix], validFor: /^[\w$]*$/};
  };
}

/** Tab is left unbound, so that it moves on from the editor as from any field. The colours are in scratchpad.css. */
export function editor(code: string, {names, onChange, onRun}: EditorOptions): EditorView {
  const run = (): boolean => (onRun(), true);
  return new EditorView({
    doc: code,
    extensions: [
      typescriptLanguage,
      syntaxHighlighting(classHighlighter),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({override: [libraryCompletions(names), localCompletionSource], icons: false}),
      placeholder("Type some TypeScript"),
      keymap.of([
        {key: "Shift-Enter", run},
        {key: "Mod-Enter", run},
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap
      ]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({tabindex: "0"}),
      EditorView.updateListener.of(({docChanged}) => docChanged && onChange())
    ]
  });
}
