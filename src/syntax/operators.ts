/** How several operators of one level group when they stand in a row. */
export type Associativity =
  | "left"
  | "right"
  | "none" // a second one is an error
  | "chaining" // `a < b < c` is one node
  | "prefix"
  | "postfix"
  | "open"; // `if`, quantifiers and lambdas: allowed as any operand, and take everything to their right

export interface Level {
  /** The level's place in its table. Higher binds tighter. */
  rank: number;
  /** Its number in the language's manual. */
  number: string;
  name: string;
  associativity: Associativity;
  /** Whether different operators of this level may stand in one row. */
  mixes: boolean;
  /** Its operators mix and all group to the left, so none has to wait for the rest of its row. */
  plain: boolean;
  /** Says why these operators cannot form one chain, if they cannot. */
  chainFault?: (operators: readonly Operator[]) => ChainFault | undefined;
  /** The operator that spells out a chain, for repairs. */
  conjunction?: string;
  /** Suffixes such as `f(x)` bind so visibly that the grouping gives them no parentheses. */
  evident: boolean;
  /** Its forms need parentheses wherever no brackets are directly around them, like Ada's `(if a then b)`. */
  bracketed?: boolean;
}

export interface ChainFault {
  /** The indices of the two operators that clash. */
  between: [number, number];
  note: string;
}

export type Fixity = "prefix" | "infix" | "postfix" | "open";

export interface Operator {
  /** What it means, by which later phases know it. Within a language and a fixity, no two share one. */
  name: string;
  symbol: string;
  fixity: Fixity;
  level: Level;
  associativity: Associativity;
  /** How many tokens spell it: 2 for `decreases to`. */
  width: number;
  /** The loosest rank that its right or only operand may have without parentheses. */
  operandRank: number;
  /** It is an operator only after a node of this kind, like Dafny's `;` after a call. */
  after?: string;
}

interface OperatorSpec extends Partial<Pick<Operator, "associativity" | "width" | "after">> {
  symbol: string;
}

/** Each operator's symbol, by its name. */
type OperatorSpecs = Record<string, string | OperatorSpec>;

/** The names that some levels give to their operators of one fixity, as a union to switch on. */
export type OperatorName<Levels extends readonly LevelSpec[], F extends Fixity> = NamesIn<Levels[number], F>;
type NamesIn<Spec, F extends Fixity> = Spec extends Record<F, infer Specs> ? keyof Specs : never;

export interface LevelSpec
  extends
    Pick<Level, "number" | "name" | "associativity">,
    Partial<Pick<Level, "mixes" | "chainFault" | "conjunction" | "evident" | "bracketed">>,
    Partial<Record<Fixity, OperatorSpecs>> {
  /** The number of the loosest level that a right or only operand may have, where precedence allows more. */
  operand?: string;
}

/** A language's operators. It alone decides how expressions group and where parentheses are needed. */
export class OperatorTable {
  readonly levels: Level[] = [];
  readonly operators: Operator[] = [];
  readonly prefix = new Map<string, Operator>();
  readonly infix = new Map<string, Operator>();
  readonly postfix = new Map<string, Operator>();
  readonly open = new Map<string, Operator>();

  /** @param levels Loosest first. */
  constructor(
    readonly language: string,
    levels: readonly LevelSpec[],
  ) {
    for (const { operand, ...spec } of levels) {
      const first = this.operators.length;
      this.addLevel(spec);
      if (operand === undefined) continue;
      const operandRank = levels.findIndex(({ number }) => number === operand);
      for (const operator of this.operators.slice(first)) operator.operandRank = operandRank;
    }
  }

  /** For operators that a parser names itself, where a miss is a bug. */
  get(fixity: Fixity, symbol: string): Operator {
    const operator = this[fixity].get(symbol);
    if (!operator) throw new Error(`${this.language} has no ${fixity} operator ${symbol}`);
    return operator;
  }

  private addLevel({ prefix, infix, postfix, open, ...spec }: LevelSpec): void {
    const {
      number,
      name,
      associativity,
      mixes = true,
      evident = false,
      bracketed,
      chainFault,
      conjunction,
    } = spec;
    const plain = associativity === "left" && mixes && !chainFault;
    const rank = this.levels.length;
    // Levels have the same fields in the same order, as do operators. That keeps the parser fast.
    const level: Level = {
      rank,
      number,
      name,
      associativity,
      mixes,
      plain,
      evident,
      bracketed,
      chainFault,
      conjunction,
    };
    this.levels.push(level);
    this.addOperators(level, "infix", infix);
    this.addOperators(level, "prefix", prefix);
    this.addOperators(level, "postfix", postfix);
    this.addOperators(level, "open", open);
  }

  private addOperators(level: Level, fixity: Fixity, specs: OperatorSpecs = {}): void {
    for (const [name, entry] of Object.entries(specs)) {
      const spec: OperatorSpec = typeof entry === "string" ? { symbol: entry } : entry;
      const repeats = fixity === level.associativity;
      const operator: Operator = {
        name,
        symbol: spec.symbol,
        after: spec.after,
        fixity,
        level,
        associativity: spec.associativity ?? (fixity === "infix" ? level.associativity : fixity),
        width: spec.width ?? spec.symbol.split(" ").length,
        operandRank: repeats ? level.rank : level.rank + 1,
      };
      this.operators.push(operator);
      this[fixity].set(operator.symbol, operator);
    }
  }
}
