import type { FrontEnd } from "../../../languages/front-end";
import type { Concept, Guide } from "../../../languages/guide";
import type { Phrasebook } from "../../../languages/phrasebook";
import type { Operator } from "../../../syntax/operators";

export type Translatable = FrontEnd & Phrasebook;

/** Says why an expression is not written in another language. */
export class NotCarried extends Error {}

/** Text in the other language. */
export interface Written {
  text: string;
  /** The rank of its loosest operator outside brackets. */
  rank: number;
  /** Its shape is not the user's, so the operators around it must not take it apart. */
  isRewritten?: boolean;
  /** The same plus one, where that is shorter to write. */
  successor?: Written;
}

export const ATOMIC = Infinity;
const OPEN_ENDED = -1;

const PREFIXES: Concept[] = ["negate", "not"];

export function conceptOf({ spellings }: Guide, { symbol, fixity }: Operator): Concept | undefined {
  const concepts = Object.keys(spellings) as Concept[];
  return concepts.find(
    (concept) => spellings[concept]?.includes(symbol) && PREFIXES.includes(concept) === (fixity === "prefix"),
  );
}

export function atom(text: string): Written {
  return { text, rank: ATOMIC };
}

/** A rewritten form that ends in a bracket of its own, so it has no use for the user's parentheses. */
export function closed(text: string): Written {
  return { text, rank: ATOMIC, isRewritten: true };
}

export function bracketed({ text }: Written): Written {
  return atom(`(${text})`);
}

/** In parentheses, if it is looser than `rank`. */
export function atLeast(rank: number, part: Written): Written {
  return part.rank < rank ? bracketed(part) : part;
}

/** Writes the operators of one language. */
export class Writer {
  /** @param remainder Which of its spellings to use. */
  constructor(
    readonly language: Translatable,
    private readonly remainder: string | undefined,
  ) {}

  operator(concept: Concept): Operator | undefined {
    const { guide, table } = this.language;
    const symbol = concept === "remainder" ? this.remainder : guide.spellings[concept]?.[0];
    return symbol === undefined
      ? undefined
      : table.get(PREFIXES.includes(concept) ? "prefix" : "infix", symbol);
  }

  /** Operators and operands side by side, which the language then groups in its own way. */
  row(operators: Operator[], operands: Written[]): Written {
    const tightest = operators.reduce((rank, { operandRank }) => Math.max(rank, operandRank), 0);
    const parts = operands.map((part) => (part.isRewritten ? atLeast(tightest, part) : part));
    const ranked = [...operators.map(({ level }) => level), ...parts];
    const rank = ranked.reduce((loosest, part) => Math.min(loosest, part.rank), ATOMIC);
    const [first = "", ...rest] = parts.map(({ text }) => text);
    const { symbol, fixity } = operators[0] as Operator;
    if (fixity === "prefix")
      return { text: /\w/.test(symbol) || /^[-!]/.test(first) ? `${symbol} ${first}` : symbol + first, rank };
    return {
      text: operators.reduce((text, next, index) => `${text} ${next.symbol} ${rest[index] ?? ""}`, first),
      rank,
    };
  }

  /** One operator before or between operands that stay whole. Every language has these concepts. */
  apply(concept: Concept, ...operands: Written[]): Written {
    const operator = this.operator(concept) as Operator;
    const { level, operandRank, fixity } = operator;
    if (fixity === "infix" && operands.length === 1) return operands[0] as Written;
    const whole = operands.map((part, index) => ({
      ...atLeast(index === 0 && level.plain ? level.rank : operandRank, part),
      isRewritten: false,
    }));
    const operators = fixity === "prefix" ? [operator] : operands.slice(1).map(() => operator);
    return { ...this.row(operators, whole), isRewritten: true };
  }

  implies(condition: Written, then: Written): Written {
    if (this.operator("implies")) return this.apply("implies", condition, then);
    const { implication } = this.language.phrases;
    return implication
      ? this.form(implication(condition.text, then.text))
      : this.apply("or", this.apply("not", condition), then);
  }

  /** A conditional or a quantifier, which runs on to the right unless the language brackets it. */
  form(text: string): Written {
    const isBracketed = this.language.table.get("open", "if").level.bracketed;
    return isBracketed ? closed(text) : { text, rank: OPEN_ENDED, isRewritten: true };
  }

  plusOne(value: Written): Written {
    if (value.successor) return value.successor;
    return /^\d+$/.test(value.text)
      ? atom(String(BigInt(value.text) + 1n))
      : this.apply("add", value, atom("1"));
  }

  minusOne(value: Written): Written {
    if (/^[1-9]\d*$/.test(value.text)) return atom(String(BigInt(value.text) - 1n));
    return { ...this.apply("subtract", value, atom("1")), successor: value };
  }
}
