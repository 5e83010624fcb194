import { type ByFirstCharacter, CharacterSet, type SymbolSet } from "./characters";
import { error, type Problem, warning, type Wording } from "./diagnostic";
import { codePointName, type MathSign, type FoundLookalike, lookalikeAt } from "./lookalikes";
import type { Span } from "./span";
import { ELISION, END, INVALID, type Layout, type Token } from "./token";

export interface LexicalRules {
  language: string;
  lineComment: string;
  /** One that runs to the end of the text is an error, unless `unclosed` says otherwise. */
  blockComment?: { open: string; close: string; nests: boolean; unclosed?: "allowed" | "warning" };
  /** How the language spells what mathematical signs mean. */
  spellings: Partial<Record<MathSign, string>>;
  /** Tried in order. Whatever none of them reads is one of the `symbols`, or a mistake. */
  readers: ByFirstCharacter<Reader>;
  symbols: SymbolSet;
}

/** Reads one token at the scanner's position, or returns false if none of its kind starts there. */
export type Reader = (scanner: Scanner) => boolean;

/** The part of lexing that all languages share: layout, comments and characters that do not belong. */
export class Scanner {
  readonly tokens: Token[] = [];
  readonly problems: Problem[] = [];
  /** The brackets that are open, for a language in which they decide what a token is. */
  readonly open: string[] = [];
  /** The layout of the token about to be read. */
  layout: Layout = "paragraph";
  private lineIsBlank = true;
  private afterBlankLine = true;
  /** The width of the white space that begins the line. */
  private indentation = 0;
  /** The indentation of the first line of code. */
  private margin = 0;

  constructor(
    readonly source: string,
    private readonly rules: LexicalRules,
    public position = 0,
  ) {}

  scanAll(): this {
    if (this.source.startsWith("\ufeff", this.position)) this.position++;
    for (this.skipTrivia(); this.position < this.source.length; this.skipTrivia()) this.scanToken();
    this.emit(END, this.position);
    return this;
  }

  /** Adds a token that runs from the current position to `end`. */
  emit(type: string, end: number, text = this.source.slice(this.position, end)): void {
    this.tokens.push({ type, text, start: this.position, end, layout: this.layout });
    this.position = end;
    this.layout = "inline";
    this.lineIsBlank = false;
    this.afterBlankLine = false;
  }

  /** Takes a number that is digits and no more, as most are. */
  emitPlainNumber(type: string): boolean {
    const end = DIGITS.skip(this.source, this.position);
    const isPlain = end > this.position && end - this.position < 16 && !IN_NUMBERS.at(this.source, end);
    if (isPlain) this.emit(type, end);
    return isPlain;
  }

  /** Where a sticky pattern's match ends, or `from` if there is none. */
  match(pattern: RegExp, from = this.position): number {
    pattern.lastIndex = from;
    return pattern.test(this.source) ? pattern.lastIndex : from;
  }

  report(span: Span, wording: string | Wording): void {
    this.problems.push(error("syntax", span, wording));
  }

  private scanToken(): void {
    const { source, position, rules } = this;
    if (this.layout !== "inline") this.layout = this.layoutOfLine();
    for (const read of rules.readers.at(source, position)) if (read(this)) return;
    const symbol = rules.symbols.at(source, position);
    if (symbol) this.emit(symbol, position + symbol.length, symbol);
    else if (this.at("…")) this.emit(ELISION, position + 1);
    else this.scanForeignCharacter();
  }

  private layoutOfLine(): Layout {
    if (this.tokens.length === 0) this.margin = this.indentation;
    if (this.indentation > this.margin) return "indented";
    return this.afterBlankLine ? "paragraph" : "margin";
  }

  private skipTrivia(): void {
    const { source } = this;
    const { lineComment, blockComment } = this.rules;
    for (;;) {
      if (SPACES.at(source, this.position)) this.skipSpace(1);
      else if (LINE_BREAKS.at(source, this.position)) this.skipLineBreak();
      else if (this.at(lineComment)) this.skipComment(this.match(REST_OF_LINE));
      else if (blockComment && this.at(blockComment.open))
        this.skipComment(this.endOfBlockComment(blockComment));
      else return;
    }
  }

  private at(text: string): boolean {
    const { source, position } = this;
    return (
      position < source.length &&
      source.charCodeAt(position) === text.charCodeAt(0) &&
      source.startsWith(text, position)
    );
  }

  private skipSpace(length: number): void {
    if (this.lineIsBlank) this.indentation += length * widthOf(this.source.charAt(this.position));
    this.position += length;
  }

  private skipLineBreak(): void {
    this.position += this.source.startsWith("\r\n", this.position) ? 2 : 1;
    this.layout = "margin";
    this.afterBlankLine ||= this.lineIsBlank;
    this.lineIsBlank = true;
    this.indentation = 0;
  }

  private skipComment(end: number): void {
    this.position = end;
    this.lineIsBlank = false;
  }

  private endOfBlockComment({
    open,
    close,
    nests,
    unclosed,
  }: NonNullable<LexicalRules["blockComment"]>): number {
    const { source, position: start } = this;
    let depth = 1;
    for (let at = start + open.length; at < source.length;) {
      if (source.startsWith(close, at)) {
        at += close.length;
        if (--depth === 0) return at;
      } else if (nests && source.startsWith(open, at)) {
        at += open.length;
        depth++;
      } else at++;
    }
    if (unclosed === "allowed") return source.length;
    if (unclosed === "warning") {
      const message = `This comment has no closing \`${close}\`, so it takes the rest of the text`;
      this.problems.push(warning("syntax", { start, end: start + open.length }, message));
      return source.length;
    }
    this.report(
      { start, end: start + open.length },
      {
        message: `This comment has no closing \`${close}\``,
        ...(nests && {
          note: `Comments nest in ${this.rules.language}: each \`${open}\` needs its own \`${close}\`.`,
        }),
      },
    );
    this.emit(INVALID, source.length);
    return source.length;
  }

  private scanForeignCharacter(): void {
    const lookalike = lookalikeAt(this.source, this.position, this.rules);
    if (lookalike) {
      this.scanLookalike(lookalike);
      return;
    }
    const character = String.fromCodePoint(this.source.codePointAt(this.position) ?? 0);
    const end = Math.max(this.match(FOREIGN_WORD), this.position + character.length);
    const shown = /\p{C}/u.test(character) ? "" : `\`${character}\` `;
    this.report(
      { start: this.position, end },
      `The character ${shown}(${codePointName(character)}) has no meaning in ${this.rules.language}`,
    );
    this.emit(INVALID, end);
  }

  /** Reads on as if the plain text stood there, so that the rest is still understood. */
  private scanLookalike({ problem, plain }: FoundLookalike): void {
    this.problems.push(problem);
    const meant = new Scanner(plain, this.rules).scanAll();
    if (meant.problems.length > 0) this.emit(INVALID, problem.end);
    else if (plain.startsWith(" ")) this.skipSpace(problem.end - problem.start);
    else for (const { type, text } of meant.tokens.slice(0, -1)) this.emit(type, problem.end, text);
    this.position = problem.end;
  }
}

/** White space that takes no room. It stands in for what is no part of the code, and keeps the offsets. */
export const FILLER = "\f";
const TAB_WIDTH = 4;

function widthOf(space: string): number {
  if (space === FILLER) return 0;
  return space === "\t" ? TAB_WIDTH : 1;
}

const SPACES = new CharacterSet(/[ \t\f]/);
const LINE_BREAKS = new CharacterSet(/[\r\n]/);
const DIGITS = new CharacterSet(/\d/);
const IN_NUMBERS = new CharacterSet(/[\w.#]/);
const REST_OF_LINE = /[^\r\n]*/y;
const FOREIGN_WORD = /[\p{L}\p{M}\p{N}_]+/uy;
