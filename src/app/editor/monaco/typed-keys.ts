import type { CodeEditor } from "./monaco";

/**
 * With Alt, a key may type a character, such as `}` on a Swedish Mac, and a shortcut must not swallow it. No event says
 * so in advance. So such a key is kept from the editor until it is released, and counts as a shortcut if it typed nothing.
 */
export function letAltKeysType(editor: CodeEditor): void {
  const container = editor.getContainerDomNode();
  let held: KeyboardEvent | undefined;
  const hasTyped = (): void => {
    held = undefined;
  };

  function onKeyDown(event: KeyboardEvent): void {
    const mayType = event.altKey && !event.metaKey && (/^.$/su.test(event.key) || event.key === "Dead");
    if (!mayType || !event.isTrusted) return;
    event.stopPropagation();
    held = event.key === "Dead" ? undefined : event;
  }

  function onKeyUp({ code }: KeyboardEvent): void {
    if (held?.code !== code) return;
    const pressed = held;
    held = undefined;
    pressed.target?.dispatchEvent(new KeyboardEvent("keydown", pressed));
  }

  container.addEventListener("keydown", onKeyDown, true);
  container.addEventListener("keyup", onKeyUp, true);
  // The find widget has fields of its own.
  container.addEventListener("input", hasTyped, true);
  editor.onDidChangeModelContent(hasTyped);
}
