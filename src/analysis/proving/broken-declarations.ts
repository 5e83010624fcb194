// An error in a declaration costs only the claims that need that declaration.
import { isError } from "../../syntax/diagnostic";
import { holdsStep } from "../../syntax/document";
import { contains, positionsIn, type Span } from "../../syntax/span";
import type { Token } from "../../syntax/token";
import type { StaticAnalysis } from "../static-analysis";

export class BrokenDeclarations {
  /** The words that a declaration with a syntax error may have been meant to declare, in lower case. */
  private readonly words = new Map<string, Span>();
  /** Some error belongs to no part of the text, as when the checker has given up. */
  private readonly isAllInDoubt: boolean;

  constructor(private readonly statics: StaticAnalysis) {
    const { parsed, problems } = statics;
    this.isAllInDoubt = problems.some((problem) => isError(problem) && problem.end === 0);
    const broken = parsed.tree.items.filter((item) => statics.isBroken(item) && !holdsStep(parsed, item));
    if (broken.length === 0) return;
    const items = new Set<Span | undefined>(broken);
    parsed.tokens.forEach((token, index) => {
      const item = statics.itemAt(token.start);
      if (item && items.has(item) && contains(item, token) && !isParameter(parsed.tokens, index))
        this.words.set(token.text.toLowerCase(), item);
    });
  }

  /** Why nothing can be said of what rests on these declarations, if that is so. */
  errorAmong(declarations: Iterable<Span>): string | undefined {
    if (this.isAllInDoubt) return "The text could not be checked";
    for (const declaration of declarations) {
      const problem = this.statics.errorIn(declaration);
      if (problem) return `It needs a declaration that has an error, in ${this.lineOf(problem)}`;
    }
    return undefined;
  }

  /** Why a name may only seem to be free, if it may. */
  doubtAbout(names: string[]): string | undefined {
    for (const name of names) {
      const item = this.words.get(name.toLowerCase());
      if (item) return `\`${name}\` may be declared in ${this.lineOf(item)}, which has an error`;
    }
    return undefined;
  }

  private lineOf({ start }: Span): string {
    return `line ${positionsIn(this.statics.parsed.source)(start).line}`;
  }
}

/** Whether the word is also introduced as `(name:` or `, name:` shortly before. */
function isParameter(tokens: Token[], index: number): boolean {
  const text = tokens[index]?.text;
  for (let at = index; at > Math.max(0, index - LOOK_BACK); at--) {
    const isIntroduced = ["(", ","].includes(tokens[at - 1]?.text ?? "") && tokens[at + 1]?.text === ":";
    if (tokens[at]?.text === text && isIntroduced) return true;
  }
  return false;
}

const LOOK_BACK = 200;
