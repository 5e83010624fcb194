import type { Phrases } from "../../../languages/phrasebook";
import type { Operator } from "../../../syntax/operators";
import type { Guarded, Inequality } from "./guards";
import { atom, closed, NotCarried, type Writer, type Written } from "./writer";

/** A quantifier over integers, whose parts are already in the other language. Its bounds are among its guards. */
interface IntegerQuantifier extends Guarded<Written> {
  all: boolean;
  names: string[];
}

type Side = "low" | "high";
type Bounded = Extract<Phrases["quantifier"], { bounded: unknown }>;

/** Each bound is searched for among all inequalities. */
const MAX_INEQUALITIES = 100;

export function writeQuantifier(writer: Writer, quantifier: IntegerQuantifier): Written {
  const phrase = writer.language.phrases.quantifier;
  if (quantifier.inequalities.length + quantifier.names.length > MAX_INEQUALITIES)
    throw new NotCarried("This quantifier has too many variables and bounds to carry over");
  if ("bounded" in phrase) return overRanges(writer, phrase, quantifier);
  const { all, names } = quantifier;
  return writer.form(phrase.unbounded(all, names, guardedBody(writer, all, quantifier).text));
}

/** The body, with the guards folded into it. */
export function guardedBody(
  writer: Writer,
  all: boolean,
  { inequalities, others, body }: Guarded<Written>,
): Written {
  const guards = [...comparisons(writer, inequalities), ...others];
  if (all && body) return guards.length > 0 ? writer.implies(writer.apply("and", ...guards), body) : body;
  const conjuncts = body ? [...guards, body] : guards;
  return conjuncts.length > 0 ? writer.apply("and", ...conjuncts) : atom("true");
}

/** As chains, where the language has them. */
function comparisons(writer: Writer, inequalities: Inequality<Written>[]): Written[] {
  const rows: { operators: Operator[]; operands: Written[] }[] = [];
  for (const { low, high, isStrict } of inequalities) {
    const operator = writer.operator(isStrict ? "less" : "at most") as Operator;
    const last = rows.at(-1);
    if (operator.associativity === "chaining" && last?.operands.at(-1)?.text === low.text) {
      last.operators.push(operator);
      last.operands.push(high);
    } else rows.push({ operators: [operator], operands: [low, high] });
  }
  const whole = (part: Written): Written => ({ ...part, isRewritten: true });
  return rows.map(({ operators, operands }) => writer.row(operators, operands.map(whole)));
}

/** One quantifier for each variable, the first outermost. What does not become a bound stays a guard. */
function overRanges(writer: Writer, phrase: Bounded, quantifier: IntegerQuantifier): Written {
  const { all, names, inequalities } = quantifier;
  const unused = new Set(inequalities);

  function bound(index: number, side: Side): { limit: Written; isStrict: boolean } {
    const [name = "", ...inner] = names.slice(index);
    const opposite = side === "low" ? "high" : "low";
    // In `i < j < n`, `n` bounds `i` too. The loop goes on over the variables that it adds.
    const reached = new Map([[name, false]]);
    for (const [variable, wasStrict] of reached) {
      for (const inequality of inequalities.filter((each) => each[opposite].text === variable)) {
        const [limit, isStrict] = [inequality[side], wasStrict || inequality.isStrict];
        if (inner.includes(limit.text) && !reached.has(limit.text)) reached.set(limit.text, isStrict);
        if ([name, ...inner].some((unknown) => mentions(limit, unknown))) continue;
        if (variable === name) unused.delete(inequality);
        return { limit, isStrict };
      }
    }
    const end = side === "low" ? "lower" : "upper";
    throw new NotCarried(
      `A quantifier needs a range there, and Fixity finds no ${end} bound for \`${name}\``,
    );
  }

  const ranges = names.map((name, index) => {
    const [low, high] = [bound(index, "low"), bound(index, "high")];
    const first = low.isStrict ? writer.plusOne(low.limit) : low.limit;
    if (high.isStrict !== phrase.includesHigh) return { name, first, end: high.limit };
    return { name, first, end: high.isStrict ? writer.minusOne(high.limit) : writer.plusOne(high.limit) };
  });
  // A guard stands as far out as it can, since the inner bounds may rely on it.
  const depthOf = ({ low, high }: Inequality<Written>): number =>
    Math.max(
      0,
      names.findLastIndex((name) => mentions(low, name) || mentions(high, name)),
    );
  let inner: Pick<Guarded<Written>, "others" | "body"> = quantifier;
  for (const [depth, { name, first, end }] of [...ranges.entries()].reverse()) {
    const guards = [...unused].filter((inequality) => depthOf(inequality) === depth);
    const body = guardedBody(writer, all, { ...inner, inequalities: guards });
    inner = { others: [], body: closed(phrase.bounded(all, name, first.text, end.text, body.text)) };
  }
  return inner.body as Written;
}

export function mentions({ text }: Written, name: string): boolean {
  return text.split(/[^\w'?$#]+/).some((word) => word === name || word.startsWith(`${name}'`));
}
