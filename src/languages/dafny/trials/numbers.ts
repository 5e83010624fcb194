import { Float } from "../../../machine/float";
import { integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import { Character } from "../../../machine/value";
import { withoutParentheses } from "../../../syntax/node";
import type { NumberShape } from "../../shape";
import type { Model } from "../check/model";
import type { Local } from "../check/names/symbols";
import { type Known, layersOf, type Type } from "../check/types";
import { topConjuncts } from "../run/contracts";
import { quote } from "../syntax/escapes";
import type { Expression } from "../syntax/tree";

const THOUSANDTHS = 1000n;
/** The last character before the surrogates, which are none. */
const LAST_CHARACTER = 0xd7ffn;

export const CHARACTER: NumberShape = {
  kind: "number",
  meaning: "character",
  low: 0n,
  high: LAST_CHARACTER,
  write: (code) => quote(String.fromCodePoint(Number(code)), "'"),
  build: (code) => Character.of(Number(code)),
};

export function integers(low?: bigint, high?: bigint): NumberShape {
  return { kind: "number", meaning: "quantity", low, high, write: String, build: integer };
}

export function reals({ tag, size }: Known): NumberShape {
  // Quarters are exact in floating point too, and Dafny refuses other literals there.
  const scale = tag === "fp" ? 4n : THOUSANDTHS;
  const limit = tag === "fp" ? 2n ** 20n : undefined;
  return {
    kind: "number",
    meaning: "quantity",
    scale,
    low: limit && -limit,
    high: limit,
    write: (steps) => Rational.of(steps, scale).toDecimal() ?? "",
    build: (steps) =>
      tag === "fp" ? new Float(Number(steps) / Number(scale), size as 32 | 64) : Rational.of(steps, scale),
  };
}

/** The integers of a type, between those bounds of its constraints that are plain to see. */
export function boundedIntegers(model: Model, type: Type): NumberShape {
  const lows: bigint[] = [];
  const highs: bigint[] = [];
  for (const { tag, size = 0, symbol } of layersOf(type)) {
    if (tag === "nat" || tag === "bv" || tag === "ORDINAL") lows.push(0n);
    if (tag === "bv") highs.push(2n ** BigInt(size) - 1n);
    const constraint = symbol && "constraint" in symbol.node ? symbol.node.constraint : undefined;
    for (const [left, right, gap] of constraint ? topConjuncts(constraint).flatMap(inequalities) : []) {
      const [below, above] = [constantValue(model, left), constantValue(model, right)];
      if (below !== undefined && names(model, right, symbol?.variable)) lows.push(below + gap);
      if (above !== undefined && names(model, left, symbol?.variable)) highs.push(above - gap);
    }
  }
  const ascending = (a: bigint, b: bigint): number => Number(a - b);
  return integers(lows.sort(ascending).at(-1), highs.sort(ascending)[0]);
}

/** The smaller side, the larger one, and how far apart they are at least. */
type Inequality = [Expression, Expression, bigint];

function inequalities(node: Expression): Inequality[] {
  const link = (name: string, left: Expression, right: Expression): Inequality[] => {
    const readings: Record<string, Inequality | undefined> = {
      less: [left, right, 1n],
      atMost: [left, right, 0n],
      greater: [right, left, 1n],
      atLeast: [right, left, 0n],
    };
    const reading = readings[name];
    return reading ? [reading] : [];
  };
  if (node.kind === "binary") return link(node.operator.name, node.left, node.right);
  if (node.kind !== "chain") return [];
  return node.links.flatMap(({ operator }, index) =>
    link(operator.name, node.operands[index] as Expression, node.operands[index + 1] as Expression),
  );
}

function names(model: Model, node: Expression, variable: Local | undefined): boolean {
  const meaning = model.meanings.get(withoutParentheses(node));
  return meaning?.is === "local" && meaning.local === variable;
}

/** That of a literal, perhaps negative, or of a constant that is one. */
function constantValue(model: Model, node: Expression): bigint | undefined {
  const meaning = model.meanings.get(node);
  const declaration = meaning?.is === "member use" ? meaning.member.node : undefined;
  const { start, end } = (declaration?.kind === "constant" ? declaration.value : undefined) ?? node;
  const [, sign, digits] =
    /^(-?)(0x[\da-f]+|\d+)$/i.exec(model.source.slice(start, end).replace(/[\s_()]/g, "")) ?? [];
  return digits === undefined ? undefined : BigInt(digits) * (sign ? -1n : 1n);
}
