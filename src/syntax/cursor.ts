import { error, type Problem, replacement, warning, type Wording } from "./diagnostic";
import type { Elision, ErrorNode } from "./node";
import type { Observer } from "./observer";
import type { Scanner } from "./scanner";
import { excerpt, type Span } from "./span";
import { describeToken, END, INVALID, NAME, type Token } from "./token";

/** How deep brackets and forms may nest. Operators, plain parentheses, `else if` and runs of lets do not count. */
export const MAX_NESTING = 300;

export class NestingLimit extends Error {}

/**
 * A parser's place in the tokens. After a failure it stays silent until `resume` is called at a place where the
 * parser is sure of itself again, so one mistake gives one message.
 */
export class Cursor {
  readonly source: string;
  readonly tokens: Token[];
  readonly problems: Problem[];
  token: Token;
  index = 0;
  /** The end of the last token taken. */
  end = 0;
  lost = false;
  depth = 0;
  observer: Observer | undefined = undefined;

  constructor({ source, tokens, problems }: Scanner) {
    this.source = source;
    this.tokens = tokens;
    this.problems = problems;
    this.token = this.peek(0);
  }

  peek(ahead = 1): Token {
    return this.tokenAt(this.index + ahead);
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.max(0, Math.min(index, this.tokens.length - 1))] as Token;
  }

  at(type: string): boolean {
    return this.token.type === type;
  }

  /** For words that are keywords in some places only. */
  atWord(word: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.type === NAME && token.text === word;
  }

  acceptWord(word: string): boolean {
    return this.atWord(word) && this.accept(NAME);
  }

  /** Whether this token and the next are these two, with no space between. */
  atAdjacent(first: string, second: string): boolean {
    return this.at(first) && this.peek().type === second && this.peek().start === this.token.end;
  }

  advance(): Token {
    const { token } = this;
    if (token.type === END) return token;
    this.end = token.end;
    this.token = this.tokenAt(++this.index);
    return token;
  }

  accept(type: string): boolean {
    if (!this.at(type)) return false;
    this.advance();
    return true;
  }

  /** @param purpose Completes "Expected `x` …", as in "after the condition". */
  expect(type: string, purpose = ""): boolean {
    if (this.accept(type)) return true;
    this.expected(`\`${type}\` ${purpose}`.trimEnd());
    return false;
  }

  /** Reports a missing terminator where it belongs: at the end of the token before it. */
  expectTerminator(type: string, purpose: string): void {
    if (this.accept(type)) return;
    const here = { start: this.end, end: this.end };
    if (this.token.layout === "inline" && !this.at("}") && !this.at(END)) {
      this.fail(here, `Expected \`${type}\` ${purpose}, but found ${describeToken(this.token)}`);
    } else {
      const fixes = [{ ...here, title: `Add \`${type}\``, text: type }];
      this.fail(here, { message: `Expected \`${type}\` ${purpose}`, fixes });
    }
  }

  close(open: Token, closer: string): void {
    if (this.accept(closer)) return;
    this.fail(this.place(), {
      message: `Expected \`${closer}\` to close \`${open.text}\`, but found ${describeToken(this.token)}`,
      related: [{ start: open.start, end: open.end }],
    });
  }

  /** Fails at the current token, and returns a node for the gap. */
  expected(what: string, more: Omit<Wording, "message"> = {}): ErrorNode {
    this.fail(this.place(), { message: `Expected ${what}, but found ${describeToken(this.token)}`, ...more });
    return { kind: "error", start: this.end, end: this.end };
  }

  /** Reports a mistake after which the parser cannot be sure where it is. */
  fail(span: Span, wording: string | Wording): void {
    if (!this.at(INVALID)) this.report(span, wording);
    this.lost = true;
  }

  /** Reports a mistake that leaves the structure clear. */
  report(span: Span, wording: string | Wording): void {
    if (!this.lost) this.problems.push(error("syntax", span, wording));
  }

  resume(): void {
    this.lost = false;
  }

  /** Takes `wanted`, or with a message the token that people often write in its place. */
  acceptDespite(wanted: string, habit: string, message: string): boolean {
    if (!this.at(habit)) return this.accept(wanted);
    this.report(this.token, { message, fixes: [replacement(this.token, wanted)] });
    this.advance();
    return true;
  }

  /** Takes the `…` or `...` at the cursor. */
  elision(): Elision {
    const { start, end, text } = this.advance();
    const message = `\`${text}\` stands for something that is left out`;
    this.problems.push(warning("syntax", { start, end }, { message, note: "What needs it has no value." }));
    return { kind: "elision", start, end };
  }

  /** Items separated by commas: at least one. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  /** Takes the opening bracket at the cursor, any items separated by commas, and the closing bracket. */
  bracketed<T>(closer: string, item: () => T): T[] {
    const open = this.advance();
    const items: T[] = [];
    if (!this.at(closer)) {
      do items.push(item());
      while (this.accept(","));
    }
    this.close(open, closer);
    return items;
  }

  /** Reads on to answer a question, and then goes back. `lost` and `problems` tell it how the reading went. */
  lookAhead<T>(read: () => T): T {
    const { token, index, end, lost, depth, observer } = this;
    const { length } = this.problems;
    this.observer = undefined;
    try {
      return read();
    } finally {
      Object.assign(this, { token, index, end, lost, depth, observer });
      this.problems.length = length;
    }
  }

  /** From `start` to the last token taken. */
  from({ start }: Span): Span {
    return { start: Math.min(start, this.end), end: this.end };
  }

  enter(): void {
    if (++this.depth > MAX_NESTING) throw new NestingLimit();
  }

  leave<T>(result: T): T {
    this.depth--;
    return result;
  }

  nested<T>(parse: () => T): T {
    this.enter();
    return this.leave(parse());
  }

  text(span: Span): string {
    return excerpt(this.source, span);
  }

  /** The current token, or at the end of the text the place just after the last one. */
  private place(): Span {
    return this.at(END) ? { start: this.end, end: this.end } : this.token;
  }
}
