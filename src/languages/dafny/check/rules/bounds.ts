import { findNode, walk, withoutParentheses } from "../../../../syntax/node";
import { type InfixName, isInfix } from "../../syntax/operators";
import { type Expression, isExpression, type Variable } from "../../syntax/tree";
import type { Model } from "../model";
import type { Local } from "../names/symbols";
import { isOneOf, layersOf, mayBeInfinite, resolved, shape, type Type } from "../types";
import { supportsEquality } from "./characteristics";
import { type Comparison, comparisonsIn, type Condition, conjuncts } from "./conditions";

interface Summand {
  node: Expression;
  sign: number;
}

/** An inclusive bound: a sum of integers. */
export interface Bound {
  terms: Summand[];
  offset: bigint;
}

/** With the index of the last condition that it comes from. */
type Found = Bound & { position: number };

/** Where the values of a bound variable come from. It may hold more than the condition allows, but never fewer. */
export type Domain =
  | { is: "elements" | "value" | "subsets"; of: Expression }
  | { is: "range"; lows: Bound[]; highs: Bound[] }
  | { is: "enumeration" | "unbounded" };

export interface PlannedLoop {
  local: Local;
  /** Conditions on earlier variables, without which the domain may be ill-formed. */
  guards: Condition[];
  domain: Domain;
}

export function isFinite(domain: Domain): boolean {
  return domain.is === "range"
    ? domain.lows.length > 0 && domain.highs.length > 0
    : domain.is !== "unbounded";
}

/** Nested loops, outermost first, that reach every binding for which the conditions hold. */
export function planLoops(model: Model, variables: Variable[], conditions: Condition[]): PlannedLoop[] {
  const open = new Map(variables.map((node) => [model.local(node), node]));
  const loops: PlannedLoop[] = [];
  while (open.size > 0) {
    const finder = new BoundFinder(model, new Set(open.keys()), conditions);
    let chosen: PlannedLoop | undefined;
    for (const [local, { domain }] of open) {
      const loop = finder.loopFor(local, domain);
      if (!chosen || isFinite(loop.domain)) chosen = loop;
      if (isFinite(loop.domain)) break;
    }
    loops.push(chosen as PlannedLoop);
    open.delete((chosen as PlannedLoop).local);
  }
  return loops;
}

/** On which side each comparison limits its left operand: 1 is above. */
const LIMITS: Partial<Record<InfixName, { side: 1 | -1 | "both"; strict: boolean }>> = {
  less: { side: 1, strict: true },
  atMost: { side: 1, strict: false },
  greater: { side: -1, strict: true },
  atLeast: { side: -1, strict: false },
  equal: { side: "both", strict: false },
};

class BoundFinder {
  private readonly comparisons: (Comparison & { position: number })[];

  /** @param open The variables that have no value yet. */
  constructor(
    private readonly model: Model,
    private readonly open: Set<Local>,
    private readonly conditions: Condition[],
  ) {
    this.comparisons = conditions.flatMap((condition, position) =>
      comparisonsIn(condition).map((found) => ({ ...found, position })),
    );
  }

  loopFor(local: Local, written: Expression | undefined): PlannedLoop {
    const loop = (domain: Domain, position = 0): PlannedLoop => {
      const guards = this.conditions.slice(0, position).filter(({ node }) => this.isClosed(node));
      return { local, guards, domain };
    };
    if (written && this.isClosed(written)) {
      return loop(
        { is: "elements", of: written },
        this.conditions.filter(({ node }) => node.start < written.start).length,
      );
    }
    if (written) return loop({ is: "unbounded" });

    const { tag, symbol } = shape(local.type);
    const direct = this.comparisons.filter(
      ({ left, right }) => this.variableAt(left) === local && this.isClosed(right),
    );
    const source = direct.find(
      ({ relation, right }) =>
        relation === "equal" || (relation === "in" && !mayBeInfinite(this.model.typeOf(right))),
    );
    const range = ["int", "bv", "char"].includes(tag) ? this.range(local) : undefined;
    const rangeComesFirst =
      range &&
      source &&
      isFinite(range.domain) &&
      range.position < source.position &&
      !isTotal(this.model, source.right);
    if (source && !rangeComesFirst)
      return loop({ is: source.relation === "in" ? "elements" : "value", of: source.right }, source.position);
    if (range && isFinite(range.domain)) return loop(range.domain, range.position);

    const other = direct.find(
      ({ relation }) =>
        relation === "in" || (tag === "set" && (relation === "less" || relation === "atMost")),
    );
    if (other)
      return loop({ is: other.relation === "in" ? "elements" : "subsets", of: other.right }, other.position);
    const enumerates =
      tag === "bool" ||
      (symbol?.form === "datatype" && symbol.constructors.every(({ fields }) => fields.length === 0));
    return enumerates
      ? loop({ is: "enumeration" })
      : loop(range?.domain ?? { is: "unbounded" }, range?.position);
  }

  private range(local: Local): { domain: Domain; position: number } {
    let position = 0;
    const side = (direction: 1 | -1): Bound[] => {
      // A later bound may be well-formed only where an earlier one holds.
      const usable = this.bounds(local, direction).filter(
        (bound, index) => index === 0 || bound.terms.every(({ node }) => isTotal(this.model, node)),
      );
      position = Math.max(position, usable[0]?.position ?? 0);
      return [...usable, ...typeBounds(this.model, local.type, direction)];
    };
    return { domain: { is: "range", lows: side(-1), highs: side(1) }, position };
  }

  /** Upper bounds for direction 1, lower ones for -1. Another open variable in a bound gives way to its own bound. */
  bounds(local: Local, direction: 1 | -1, visited = new Set<Local>()): Found[] {
    visited.add(local);
    return this.comparisons.flatMap(({ left, relation, right, position }): Found[] => {
      const limit = LIMITS[relation];
      if (!limit) return [];
      const own = this.summands(left, 1).find(({ node }) => this.variableAt(node) === local);
      if (!own || (limit.side !== "both" && limit.side * own.sign !== direction)) return [];
      const others = [
        ...this.summands(right, own.sign),
        ...this.summands(left, -own.sign).filter(({ node }) => node !== own.node),
      ];
      const bound: Found = { terms: [], offset: BigInt(limit.strict ? -direction : 0), position };
      for (const term of others) {
        const inner = this.isClosed(term.node)
          ? { terms: [{ ...term, sign: 1 }], offset: 0n, position }
          : this.boundOf(term, direction, visited);
        if (!inner) return [];
        bound.terms.push(...inner.terms.map(({ node, sign }) => ({ node, sign: sign * term.sign })));
        bound.offset += inner.offset * BigInt(term.sign);
        bound.position = Math.max(bound.position, inner.position);
      }
      return [bound];
    });
  }

  private boundOf({ node, sign }: Summand, direction: 1 | -1, visited: Set<Local>): Found | undefined {
    const local = this.variableAt(node);
    if (!local || visited.has(local)) return undefined;
    const side = direction * sign > 0 ? 1 : -1;
    const [found] = [...this.bounds(local, side, visited), ...typeBounds(this.model, local.type, side)];
    return found && { position: 0, ...found };
  }

  /** Takes a sum apart as far as it has open variables. Bit-vectors wrap around, so theirs stay whole. */
  private summands(written: Expression, sign: number): Summand[] {
    const node = withoutParentheses(written);
    if (shape(this.model.typeOf(node)).tag !== "int" || this.isClosed(node)) return [{ node, sign }];
    if (node.kind === "conversion" && isOneOf(this.model.typeOf(node.subject), "int", "bv", "char"))
      return this.summands(node.subject, sign);
    if (node.kind === "prefix") return this.summands(node.operand, -sign);
    if (node.kind !== "binary" || !isInfix(node.operator, "add", "subtract")) return [{ node, sign }];
    return [
      ...this.summands(node.left, sign),
      ...this.summands(node.right, isInfix(node.operator, "add") ? sign : -sign),
    ];
  }

  private variableAt(node: Expression): Local | undefined {
    const meaning = this.model.meanings.get(withoutParentheses(node));
    return meaning?.is === "local" && this.open.has(meaning.local) ? meaning.local : undefined;
  }

  private isClosed(root: Expression): boolean {
    return !findNode(
      root,
      (node) => node.kind === "name" && this.variableAt(node as Expression) !== undefined,
    );
  }
}

function typeBounds(model: Model, start: Type, direction: 1 | -1): Bound[] {
  const bounds: Bound[] = [];
  const constant = (offset: bigint): number => bounds.push({ terms: [], offset });
  for (const { tag, size = 0, symbol } of layersOf(start)) {
    if (direction < 0 && ["nat", "bv", "char"].includes(tag)) constant(0n);
    else if (tag === "bv" || tag === "char") constant(tag === "bv" ? (1n << BigInt(size)) - 1n : 0x10ffffn);
    const constraint = symbol && "constraint" in symbol.node ? symbol.node.constraint : undefined;
    if (!symbol?.variable || !constraint) continue;
    bounds.push(
      ...new BoundFinder(model, new Set([symbol.variable]), conjuncts(constraint))
        .bounds(symbol.variable, direction)
        .slice(0, 1),
    );
  }
  return bounds;
}

const TOTAL_KINDS = [
  "literal",
  "name",
  "parenthesized",
  "prefix",
  "binary",
  "chain",
  "cardinality",
  "display",
  "tuple",
];

/** Whether an expression surely has a value and is quick to compute. */
export function isTotal(model: Model, root: Expression): boolean {
  let total = true;
  walk(root, (node) => {
    if (!isExpression(node)) return;
    const type = resolved(model.typeOf(node));
    const partial =
      (node.kind === "binary" &&
        isInfix(node.operator, "divide", "remainder", "shiftLeft", "shiftRight", "afterLemma")) ||
      ("operator" in node && shape(type).tag === "char");
    const checked =
      node.kind !== "name" &&
      ((type.tag === "declared" && type.symbol?.form === "newtype") ||
        ["fp", "ORDINAL"].includes(shape(type).tag));
    const incomparable = !supportsEquality(type) || mayBeInfinite(type);
    if (!TOTAL_KINDS.includes(node.kind) || partial || checked || incomparable) total = false;
  });
  return total;
}
