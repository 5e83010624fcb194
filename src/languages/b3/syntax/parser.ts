import { Cursor } from "../../../syntax/cursor";
import { replacement } from "../../../syntax/diagnostic";
import { Pratt } from "../../../syntax/pratt";
import { NAME, type Token } from "../../../syntax/token";
import { expressionGrammar } from "./expressions";
import { OPERATORS } from "./operators";
import type { Expression, Form, Variable } from "./tree";

/** At `top`, a line that is not indented starts a new expression. */
export type Context = "top" | "enclosed";

const DECLARING = new Set(["type", "tagger", "function", "axiom", "procedure"]);

/** The state of one parse, and the small productions that every part of the grammar needs. */
export class Parser extends Cursor {
  private readonly pratt = new Pratt<Form, Context>(this, expressionGrammar(this));

  expression(context: Context = "enclosed"): Expression {
    return this.pratt.expression(context);
  }

  atDeclaration(): boolean {
    const next = this.peek();
    const isOperand = next.type !== "-" && OPERATORS.infix.has(next.text);
    return this.at(NAME) && DECLARING.has(this.token.text) && !isOperand;
  }

  /** @param what Completes "Expected …". */
  name(what: string): Token {
    if (this.at(NAME)) return this.advance();
    const { start, end } = this.expected(what);
    return { type: NAME, text: "", layout: "inline", start, end };
  }

  /** Skips a token that belongs to another language, with a message. */
  skipHabit(text: string, message: string): void {
    if (this.token.text !== text) return;
    this.report(this.token, { message, fixes: [replacement(this.token, "")] });
    this.advance();
  }

  expectAssignment(): void {
    if (!this.acceptDespite(":=", "=", "B3 writes `:=` to give a value")) this.expect(":=");
  }

  /** @param modes The words that may come before the name. */
  variable(typed: "typed" | "perhaps typed", modes: string[] = []): Variable {
    const first = this.token;
    const mode = this.peek().type === NAME && modes.includes(first.text) ? this.advance().text : undefined;
    const name = this.name("a name");
    const annotated = typed === "typed" ? this.expect(":", "and a type") : this.accept(":");
    const type = annotated ? this.name("a type") : undefined;
    const mayHaveInvariant = modes.includes("out") || modes.includes("var");
    const autoinv = mayHaveInvariant && this.acceptWord("autoinv") ? this.expression() : undefined;
    return { kind: "variable", ...this.from(first), name, mode, type, autoinv };
  }
}
