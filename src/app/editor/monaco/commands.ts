import { addParentheses, removeParentheses, toggleImplied } from "../../state/parentheses";
import { IS_MAC } from "../shortcuts";
import { type CodeEditor, monaco } from "./monaco";

const { KeyMod, KeyCode } = monaco;
const modifiers = IS_MAC ? [KeyMod.Alt, KeyMod.WinCtrl] : [KeyMod.Alt];
const precondition = "!editorReadonly";

const COMMANDS = [
  { label: "Add All Parentheses", key: KeyCode.Digit9, run: addParentheses, precondition },
  { label: "Remove Needless Parentheses", key: KeyCode.Digit0, run: removeParentheses, precondition },
  { label: "Show or Hide Implied Parentheses", key: KeyCode.KeyP, run: toggleImplied },
];

/** Puts Fixity's own commands at the top of the editor's menu. */
export function addCommands(editor: CodeEditor): void {
  for (const [order, { key, ...command }] of COMMANDS.entries()) {
    editor.addAction({
      ...command,
      id: `fixity.${order}`,
      keybindings: modifiers.map((modifier) => modifier | KeyMod.Shift | key),
      contextMenuGroupId: "0_fixity",
      contextMenuOrder: order,
    });
  }
}
