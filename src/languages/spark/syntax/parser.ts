import { Cursor } from "../../../syntax/cursor";
import { replacement } from "../../../syntax/diagnostic";
import type { Elision } from "../../../syntax/node";
import { Pratt } from "../../../syntax/pratt";
import type { Span } from "../../../syntax/span";
import { ELISION, NAME, type Token } from "../../../syntax/token";
import { ANYWHERE, type Context, expressionGrammar, PRIMARY, SIMPLE } from "./expressions";
import { KEYWORDS } from "./lexer";
import { type Expression, type Form, keyOf } from "./tree";

/** The state of one parse, and the small productions that every part of the grammar needs. */
export class Parser extends Cursor {
  /** Among a generic's formal parameters, where `is Name` gives a subprogram a default. */
  inFormals = false;
  /** The first token of the top-level statement that is being read. */
  private topStatement: Token | undefined;
  private readonly pratt = new Pratt<Form, Context>(this, expressionGrammar(this));

  expression(context: Context = ANYWHERE): Expression {
    return this.pratt.expression(context);
  }

  /** Reads a statement that stands at the top level. It may have been cut out of a body. */
  atTopLevel<T>(read: () => T): T {
    this.topStatement = this.token;
    return read();
  }

  isTopStatement(first: Span): boolean {
    return this.topStatement?.start === first.start;
  }

  /** Takes `…` where it stands for items of a list, with the `;` that may follow. */
  elidedItems(): Elision {
    const node = this.elision();
    this.accept(";");
    return node;
  }

  /** An expression without relations and logic. */
  simple(): Expression {
    return this.expression(SIMPLE);
  }

  /** A name with its suffixes. */
  name(what: string): Expression {
    return this.atAny(NAME, ELISION) || this.token.text.startsWith('"')
      ? this.expression(PRIMARY)
      : this.expected(what);
  }

  /** The expression after `keyword`, if that is at the cursor. */
  expressionAfter(keyword: string, context: Context = ANYWHERE): Expression | undefined {
    return this.accept(keyword) ? this.expression(context) : undefined;
  }

  /** @param what Completes "Expected …". */
  identifier(what: string): Token {
    if (this.at(NAME)) return this.advance();
    const reserved = KEYWORDS.has(this.token.type) && this.token.layout === "inline";
    const gap = this.expected(what, reserved ? { note: `\`${this.token.text}\` is a reserved word.` } : {});
    return { type: NAME, text: "", layout: "inline", start: gap.start, end: gap.end };
  }

  atAny(...types: string[]): boolean {
    return types.includes(this.token.type);
  }

  atPair(first: string, second: string): boolean {
    return this.at(first) && this.peek().type === second;
  }

  acceptPair(first: string, second: string): boolean {
    return this.atPair(first, second) && this.accept(first) && this.accept(second);
  }

  /** Takes any of these words, and says which there were. */
  acceptAll(...types: string[]): string[] {
    const taken: string[] = [];
    while (types.includes(this.token.type)) taken.push(this.advance().type);
    return taken;
  }

  acceptAssignment(): boolean {
    return this.acceptDespite(":=", "=", "Ada writes `:=` to give a value");
  }

  /** Takes `end if` and the like. */
  expectEnd(open: Token, keyword: string): void {
    if (this.acceptPair("end", keyword)) return;
    this.expected(`\`end ${keyword}\``, { related: [{ start: open.start, end: open.end }] });
  }

  /** Takes the name that may be repeated after `end`. */
  acceptEndName(name: Token | undefined): void {
    if (this.token.layout !== "inline" || !(this.at(NAME) || this.token.text.startsWith('"'))) return;
    let written = this.advance();
    while (this.acceptPair(".", NAME)) written = this.peek(-1);
    if (name && keyOf(written) === keyOf(name)) return;
    const message = name
      ? `This closes \`${name.text}\`, not \`${written.text}\``
      : "What this closes has no name";
    this.report(written, { message, fixes: [replacement(written, name?.text ?? "")] });
  }
}
