import type { SyntaxNode } from "../../../syntax/node";
import { atMargin, END, NAME } from "../../../syntax/token";
import { aspect, pragma } from "./declarations";
import { TOP } from "./expressions";
import type { Parser } from "./parser";
import { statement } from "./statements";
import { roleOf } from "./steps";
import { type Contract, isPositional, type Item, keyOf, type Pragma } from "./tree";

const KEYWORDS = new Set(["while", "loop", "begin", "exit", "return", "goto", "<<", "delay", "exception"]);
/** These also begin expressions. */
const SHARED_KEYWORDS = new Set(["if", "case", "declare", "raise"]);
const NAMED = new Set(["for", "while", "loop", "declare", "begin"]);
/** Before or after one of these, a line at the margin goes on with the statement. */
const JOINTS = new Set(["then", "else", "elsif", "is", "when", "=>", "begin", "end", "and", "or"]);

/** Reads the statements, clauses and bare expressions of one document. */
export class TopLevelCode {
  /** For each `(`, the index of the token after its `)`. */
  private closers: Map<number, number> | undefined;

  constructor(private readonly p: Parser) {}

  atKeyword(): boolean {
    return this.atContract() || this.atAssertion() || this.atStatement();
  }

  read(): Item {
    const { p } = this;
    if (this.atContract()) return this.contract();
    if (this.atAssertion()) return this.assertion();
    if (this.atStatement() || this.atCall()) return p.atTopLevel(() => statement(p));
    const isFirst = p.index === 0;
    const expression = p.expression(TOP);
    // A condition that was copied from a contract may still have what followed it there.
    if (isFirst && p.peek().type === END && p.atAny(";", ",")) p.advance();
    return expression;
  }

  private atContract(): boolean {
    const { p } = this;
    const name = p.at("with") ? 1 : 0;
    if (p.peek(name).type !== NAME) return false;
    const classWide = p.peek(name + 1).type === "'" && keyOf(p.peek(name + 2)) === "class";
    return p.peek(name + (classWide ? 3 : 1)).type === "=>";
  }

  private contract(): Contract {
    const { p } = this;
    const first = p.token;
    p.accept("with");
    const aspects = [aspect(p, TOP)];
    while (p.accept(",") && p.at(NAME) && (!atMargin(p.token) || this.atContract()))
      aspects.push(aspect(p, TOP));
    if (!p.accept(";")) p.accept("is");
    return { kind: "contract", ...p.from(first), aspects };
  }

  private atAssertion(): boolean {
    const { p } = this;
    return p.at("pragma") && roleOf(keyOf(p.peek())) !== undefined;
  }

  /** In `pragma Assert (for all …)` the parentheses are the expression's too. */
  private assertion(): Pragma {
    const { p } = this;
    const open = p.peek(2);
    const node = p.atTopLevel(() => pragma(p));
    const close = p.peek(p.peek(-1).type === ";" ? -2 : -1);
    const [only, other] = node.arguments;
    if (only && !other && isPositional(only) && isBracketed(only.value) && close.type === ")")
      only.value = { kind: "parenthesized", start: open.start, end: close.end, inner: only.value };
    return node;
  }

  private atStatement(): boolean {
    const { p } = this;
    const { type } = p.token;
    const next = p.peek().type;
    if (type === NAME) return next === ":" ? NAMED.has(p.peek(2).type) : this.afterName() === ":=";
    if (type === "null") return next === ";";
    if (type === "for") return next === NAME && ["in", "of", ":"].includes(p.peek(2).type);
    return SHARED_KEYWORDS.has(type) ? this.reachesSemicolon() : KEYWORDS.has(type);
  }

  /** `N = 1;` counts too, so that it is told of `:=`. Standing alone, it and `X'Valid;` are the end of a contract. */
  private atCall(): boolean {
    const { p } = this;
    const next = p.at(NAME) ? this.afterName() : undefined;
    const end = next === ";" || next === "=" ? this.semicolonFrom(0) : undefined;
    if (end === undefined) return next === ";";
    const isAlone = p.index === 0 && p.peek(end + 1).type === END;
    return !isAlone || (next === ";" && p.peek().type !== "'");
  }

  /** The type of the token after the name at the cursor, with all its suffixes. */
  private afterName(): string {
    const { p } = this;
    let index = p.index + 1;
    for (let token = p.tokenAt(index); ; token = p.tokenAt(index)) {
      if (token.type === "." || token.type === "'") index += p.tokenAt(index + 1).type === "(" ? 1 : 2;
      else if (token.type === "(" && !atMargin(token)) index = this.afterCloser(index);
      else return token.type;
    }
  }

  private afterCloser(open: number): number {
    if (!this.closers) {
      this.closers = new Map();
      const opened: number[] = [];
      for (const [index, { type }] of this.p.tokens.entries()) {
        if (type === "(") opened.push(index);
        else if (type === ")") this.closers.set(opened.pop() ?? -1, index + 1);
      }
    }
    return this.closers.get(open) ?? this.p.tokens.length - 1;
  }

  /** A statement holds a `;`, and an expression none, except among the declarations of `declare`. */
  private reachesSemicolon(): boolean {
    const { p } = this;
    let ahead = 0;
    if (p.at("declare")) {
      do ahead++;
      while (!["begin", "declare", END].includes(p.peek(ahead).type));
    }
    return this.semicolonFrom(ahead) !== undefined;
  }

  /** How far ahead the next `;` is, unless another item comes first. */
  private semicolonFrom(start: number): number | undefined {
    const { p } = this;
    for (let ahead = start + 1; p.peek(ahead).type !== END; ahead++) {
      const token = p.peek(ahead);
      if (token.type === ";") return ahead;
      if (atMargin(token) && !JOINTS.has(token.type) && !JOINTS.has(p.peek(ahead - 1).type)) break;
      if (token.type === "(") ahead = this.afterCloser(p.index + ahead) - p.index - 1;
    }
    return undefined;
  }
}

function isBracketed({ operator }: SyntaxNode): boolean {
  return operator?.level.bracketed === true;
}
