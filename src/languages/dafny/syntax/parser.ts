import { Cursor } from "../../../syntax/cursor";
import { replacement } from "../../../syntax/diagnostic";
import { Pratt } from "../../../syntax/pratt";
import { atMargin, ELISION, NAME, type Token } from "../../../syntax/token";
import { ANYWHERE, type Context, TOP } from "./context";
import { expressionGrammar } from "./expressions";
import { INTEGER, isReserved } from "./lexer";
import type { Expression, Form } from "./tree";

/** The state of one parse, and the small productions that every part of the grammar needs. */
export class Parser extends Cursor {
  /** Where the type argument list at a token ends, or -1. Remembered so that look-ahead stays linear. */
  readonly typeListEnds = new Map<number, number>();
  /** `TOP` outside modules and bodies, else 0. */
  top: Context = TOP;
  /** Inside a module that refines another, `...` has a meaning of its own. */
  refines = false;
  reportedFunctionMethod = false;
  private readonly pratt = new Pratt<Form, Context>(this, expressionGrammar(this));

  expression(context: Context = ANYWHERE): Expression {
    return this.pratt.expression(context);
  }

  /** Whether the token at the cursor starts a line where the document rule lets a new expression begin. */
  atNewLine(context: Context = this.top): boolean {
    return (context & TOP) !== 0 && atMargin(this.token);
  }

  atElision(): boolean {
    return this.at(ELISION) && !(this.refines && this.token.text === "...");
  }

  atNameOrDigits(): boolean {
    return this.at(NAME) || this.at(INTEGER);
  }

  /** @param what Completes "Expected …". */
  name(what: string): Token {
    if (this.at(NAME)) return this.advance();
    const reserved =
      /^\w/.test(this.token.text) && !/^\d/.test(this.token.text) && this.token.layout === "inline";
    const gap = this.expected(what, reserved ? { note: `\`${this.token.text}\` is a reserved word.` } : {});
    return { type: NAME, text: "", layout: "inline", start: gap.start, end: gap.end };
  }

  nameOrDigits(what: string): Token {
    return this.at(INTEGER) && !this.token.text.startsWith("0x") ? this.advance() : this.name(what);
  }

  /** Checks a name that is being declared. */
  declared(name: Token): Token {
    if (name.text.startsWith("_")) {
      const plain = name.text.replace(/^_+/, "");
      this.report(name, {
        message: `A declared name cannot start with \`_\``,
        note: "Dafny keeps such names for its own use.",
        fixes: /^[A-Za-z]/.test(plain) && !isReserved(plain) ? [replacement(name, plain)] : [],
      });
    }
    return name;
  }

  acceptAssignment(): boolean {
    return this.acceptDespite(":=", "=", "Dafny writes `:=` to give a value");
  }

  /** Runs `parse` for the inside of braces, where line breaks mean nothing. */
  inBody<T>(parse: () => T): T {
    const { top } = this;
    this.top = 0;
    try {
      return parse();
    } finally {
      this.top = top;
    }
  }
}
