import { Cursor } from "../../../syntax/cursor";
import { replacement } from "../../../syntax/diagnostic";
import { Pratt } from "../../../syntax/pratt";
import { atMargin, ELISION, END, NAME, type Token } from "../../../syntax/token";
import { type Context, TOP, VALUE } from "./context";
import { expressionGrammar } from "./expressions";
import { isKeyword, UPPER_NAME } from "./lexer";
import type { Expression, Form } from "./tree";

/** The state of one parse, and the small productions that every part of the grammar needs. */
export class Parser extends Cursor {
  /** For the index of an opening bracket, that of its partner, or -1. Remembered so that look-ahead stays linear. */
  readonly closers = new Map<number, number>();
  /** Each `a.!b` and `a![i]` that has not yet turned out to be the target of a mutation. */
  readonly bangs: Expression[] = [];
  /** Whether the cursor is between `module M;` and `module end;`. */
  inModule = false;
  /** Whether the body being read has a `yield` so far. */
  yields = false;
  /** Whether it has a `return` so far. */
  returns = false;
  private pairs: Set<string> | undefined;
  private readonly pratt = new Pratt<Form, Context>(this, expressionGrammar(this));

  expression(context: Context = VALUE): Expression {
    return this.pratt.expression(context);
  }

  /** An expression that cannot be part of the target of a mutation further out. */
  wholeExpression(context: Context): Expression {
    const before = this.bangs.length;
    const node = this.pratt.expression(context);
    const stray = this.bangs.splice(before)[0];
    if (stray) this.report(stray, `\`${this.text(stray)}\` marks a place to assign to, so \`=\` must follow`);
    return node;
  }

  /** Reads the body of a function or lambda, and notes whether that is a generator. */
  body<T extends object>(parse: () => T): T & { generator: boolean } {
    const { yields, returns } = this;
    this.yields = this.returns = false;
    const parts = Object.assign(parse(), { generator: this.yields });
    this.yields = yields;
    this.returns = returns;
    return parts;
  }

  /** Whether the document has these two tokens in a row. It tells whether a repair would name something that exists. */
  hasPair(first: string, second: string): boolean {
    if (!this.pairs) {
      this.pairs = new Set();
      for (let at = 0; this.tokenAt(at).type !== END; at++)
        this.pairs.add(`${this.tokenAt(at).text} ${this.tokenAt(at + 1).text}`);
    }
    return this.pairs.has(`${first} ${second}`);
  }

  atAnyName(ahead = 0): boolean {
    const { type } = this.peek(ahead);
    return type === NAME || type === UPPER_NAME;
  }

  atArrow(ahead = 0): boolean {
    const { type } = this.peek(ahead);
    return type === "->" || type === "~>";
  }

  atNewLine(context: Context): boolean {
    return (context & TOP) !== 0 && atMargin(this.token);
  }

  /** @param what Completes "Expected …". */
  name(what: string, type: string = NAME): Token {
    const { token } = this;
    if (this.at(type)) return this.advance();
    if (this.atAnyName() && token.layout === "inline") {
      const upper = type === UPPER_NAME;
      const first = upper ? token.text.charAt(0).toUpperCase() : token.text.charAt(0).toLowerCase();
      const meant = first + token.text.slice(1);
      this.report(token, {
        message: `In Skip, ${what} starts with ${upper ? "an upper" : "a lower"}-case letter`,
        fixes: /[a-z]/i.test(first) && !isKeyword(meant) ? [replacement(token, meant)] : [],
      });
      return this.advance();
    }
    const reserved = /^[a-z]/.test(token.type) && token.layout === "inline";
    const gap = this.expected(what, reserved ? { note: `\`${token.text}\` is a reserved word.` } : {});
    return { type, text: "", layout: "inline", start: gap.start, end: gap.end };
  }

  /** The name of a member or a constant, which may have either case. */
  anyName(what: string): Token {
    return this.meaningful(this.at(UPPER_NAME) ? this.advance() : this.name(what));
  }

  meaningful(name: Token): Token {
    if (name.text === "_")
      this.report(name, "`_` stands for a value that is ignored, so it cannot be a name");
    return name;
  }

  /** Checks a name that stands next to the `.` of a module. */
  outsideModules(name: Token): void {
    if (name.text.startsWith("#")) this.report(name, `The macro \`${name.text}\` is not part of any module`);
  }

  /** Like `bracketed`, but a comma may trail, and an elision needs none before it. */
  commaList<T>(closer: string, item: () => T): T[] {
    const open = this.advance();
    const items: T[] = [];
    while (!this.at(closer)) {
      const before = this.index;
      items.push(item());
      if (this.index === before && this.at(ELISION)) break;
      if (!this.accept(",") && !this.at(ELISION)) break;
    }
    this.close(open, closer);
    return items;
  }
}
