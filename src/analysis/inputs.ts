import type { FrontEnd } from "../languages/front-end";
import type { Problem } from "../syntax/diagnostic";
import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../syntax/span";

/** Text for free variables, by name. */
export type InputTexts = Readonly<Record<string, string>>;

/** The inputs are laid out after the document, so that one offset says which text a node or a problem is in. */
export class InputLayout {
  readonly source: string;
  /** The first problem in each input. */
  readonly errors = new Map<string, string>();
  private readonly places = new Map<string, Span>();

  constructor(
    private readonly frontEnd: FrontEnd,
    document: string,
    texts: InputTexts,
  ) {
    this.source = document;
    for (const [name, text] of Object.entries(texts)) {
      if (text.trim() === "") continue;
      const start = this.source.length + 1;
      this.source += `\n${text.trim()}`;
      this.places.set(name, { start, end: this.source.length });
    }
  }

  /** A fresh tree for a variable's input, if it has one that reads as an expression. */
  parse(name: string): SyntaxNode | undefined {
    const place = this.places.get(name);
    if (!place) return undefined;
    const padded = "\n".repeat(place.start) + this.source.slice(place.start, place.end);
    const { problems, expressions, tree } = this.frontEnd.parse(padded);
    const alone = expressions.length === 1 && tree.items.length === 1;
    const fault = problems[0]?.message ?? (alone ? undefined : "Enter one expression");
    if (fault) this.errors.set(name, fault);
    return fault ? undefined : expressions[0];
  }

  has(name: string): boolean {
    return this.places.has(name);
  }

  /** Takes a problem if it lies in an input. */
  claim({ start, message, severity }: Problem): boolean {
    for (const [name, place] of this.places) {
      if (start < place.start || start > place.end) continue;
      if (severity === "error" && !this.errors.has(name)) this.errors.set(name, message);
      return true;
    }
    return false;
  }
}
