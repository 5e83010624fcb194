import type { FrontEnd } from "../languages/front-end";
import type { Problem } from "../syntax/diagnostic";
import type { Parsed } from "../syntax/document";
import type { SyntaxNode } from "../syntax/node";
import { countWhile, type Span } from "../syntax/span";

/** Text for free variables, by name. */
export type InputTexts = Readonly<Record<string, string>>;

interface Place extends Span {
  /** As the user has spelt it. */
  name: string;
  /** The first problem in it. */
  error?: string;
}

/** Past this many characters of copies, the remaining steps share the last one. */
const MAX_COPIED = 1_000_000;

/**
 * The inputs are laid out after the document, so that one offset says which text a node or a problem is in. Each
 * step gets a copy of its own, because an input may suit one and not another.
 */
export class InputLayout {
  readonly source: string;
  /** In source order. */
  private readonly places: Place[] = [];
  private readonly copies = new Map<SyntaxNode, Map<string, Place>>();

  constructor(
    private readonly frontEnd: FrontEnd,
    { source, steps }: Parsed,
    texts: InputTexts,
  ) {
    this.source = source;
    const entries = Object.entries(texts).filter(([, text]) => text.trim() !== "");
    let copy = new Map<string, Place>();
    for (const { node } of entries.length > 0 ? steps : []) {
      if (this.source.length - source.length < MAX_COPIED) {
        copy = new Map();
        for (const [name, text] of entries) {
          const start = this.source.length + 1;
          this.source += `\n${text.trim()}`;
          const place = { name, start, end: this.source.length };
          this.places.push(place);
          copy.set(this.normalized(name), place);
        }
      }
      this.copies.set(node, copy);
    }
  }

  /** A fresh tree for a variable's input, if it has one that reads as an expression. */
  parse(name: string, user: SyntaxNode): SyntaxNode | undefined {
    const place = this.placeOf(name, user);
    if (!place) return undefined;
    const { problems, expressions, tree } = this.frontEnd.parse(this.source.slice(0, place.end), place.start);
    const alone = tree.items.length === 1 && expressions[0] === tree.items[0];
    const fault = problems[0]?.message ?? (alone ? undefined : "Enter one expression");
    place.error ??= fault;
    return fault ? undefined : expressions[0];
  }

  has(name: string, user: SyntaxNode): boolean {
    return this.placeOf(name, user) !== undefined;
  }

  /** The name under which a variable's input was given. It may differ from the variable's in spacing or case. */
  keyFor(name: string, user: SyntaxNode): string {
    return this.placeOf(name, user)?.name ?? name;
  }

  errorIn(name: string, user: SyntaxNode): string | undefined {
    return this.placeOf(name, user)?.error;
  }

  /** Takes a problem if it lies in an input. */
  claim({ start, message, severity }: Problem): boolean {
    const place = this.places[countWhile(this.places, (other) => other.start <= start) - 1];
    if (place && severity === "error") place.error ??= message;
    return place !== undefined;
  }

  private placeOf(name: string, user: SyntaxNode): Place | undefined {
    return this.copies.get(user)?.get(this.normalized(name));
  }

  private normalized(name: string): string {
    const squeezed = name
      .trim()
      .replace(/\s+/g, " ")
      .replace(/\B | \B/g, "");
    return this.frontEnd.inputKey?.(squeezed) ?? squeezed;
  }
}
