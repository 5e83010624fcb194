import type { Integer } from "../../../../machine/integer";
import type { Span } from "../../../../syntax/span";
import { NAME } from "../../../../syntax/token";
import {
  constant,
  define,
  type IrNode,
  junction,
  negation,
  operation,
  poisoned,
  read,
  sequence,
  store,
  temporary,
  type Variable,
  when,
} from "../../ir/nodes";
import {
  type ArrayType,
  BOOLEAN,
  type Bounds,
  describe,
  FLOAT,
  INTEGER,
  isSpecific,
  isUnknown,
  NOTHING,
  plain,
  type Subtype,
  type Type,
  unify,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../../ir/types";
import { satisfies } from "../../runtime-checks/predicates";
import { Scope } from "../../scopes/scope";
import {
  type Application,
  type Attribute,
  type Expression,
  isPositional,
  type Iterator,
  type Quantifier,
} from "../../syntax/tree";
import { valueAt } from "../../values";
import { flatten } from "../../values/arrays";
import { boundsOf } from "../../values/bounds";
import type { Checker } from "../checker";
import { bind } from "../declarations";
import { denote, isName } from "../names";
import { arrayBounds, element } from "../names/components";
import { discreteRange } from "../types/ranges";
import { staticValues } from "../types/static-predicates";
import { condition, onlyType, resolve, resolveAlone, typesOf, valueFor } from ".";
import { owned } from "./copies";
import { settle } from "./statics";

type LoopKind = "loop" | "for all" | "for some";

export function loopOver(
  kind: LoopKind,
  variable: Variable,
  { low, high }: Bounds,
  body: IrNode,
  at: Span,
  reverse = false,
): IrNode {
  return {
    kind,
    variable,
    reverse,
    type: kind === "loop" ? NOTHING : BOOLEAN,
    operands: [low, high, body],
    at,
  };
}

/** What an iterator runs through. `item` is what its name stands for, and `filters` pick values. */
interface Domain {
  variable: Variable;
  bounds: Bounds;
  item: IrNode;
  filters: IrNode[];
}

export function rangeDomain(c: Checker, name: string, subtype: Subtype): Domain {
  const values = staticValues(subtype);
  const nominal = values ? subtype : plain(subtype.type);
  const variable = { name, subtype: nominal, depth: c.depth, readOnly: "a loop's variable" };
  const filters = subtype.predicates.map((predicate) => satisfies(predicate, read(variable)));
  // A static predicate may leave few of the range's values.
  const [first, last] = filters.length > 0 ? [values?.[0], values?.at(-1)] : [];
  const bound = (position: Integer): IrNode => constant(valueAt(subtype.type, position), subtype.type);
  const bounds = first && last ? { low: bound(first.low), high: bound(last.high) } : boundsOf(subtype);
  return { variable, bounds, item: read(variable), filters };
}

function elementDomain(c: Checker, container: IrNode, at: Expression): Domain {
  const { type } = container;
  if (type.category !== "array") {
    const cause = isUnknown(type)
      ? poisoned([type], at)
      : c.mismatch(at, {
          message: `Expected an array, but ${c.text(at)} is of type ${describe(type)}`,
          note: "A range follows `in`, not `of`.",
        });
    return { variable: temporary(cause), bounds: { low: cause, high: cause }, item: cause, filters: [] };
  }
  const line: ArrayType = { ...type, indices: [plain(INTEGER)] };
  const { root } = container;
  const array = c.hold(
    type.indices.length === 1 ? container : operation("flatten", flatten, line, [container], at, { root }),
  );
  const bounds = arrayBounds(array, 0, at);
  const variable = temporary({ type: bounds.low.type });
  return { variable, bounds, item: element(array, [read(variable)], at), filters: [] };
}

/** Checks `body` with the iterator's name in scope, and builds the loop around it. */
export function iterate(
  c: Checker,
  node: Iterator,
  kind: LoopKind,
  body: (item: IrNode) => IrNode,
  domain?: Domain,
): IrNode {
  const steps: IrNode[] = [];
  return c.withinIterator(node, { scope: new Scope(c.scope), steps, library: undefined }, () => {
    const { variable, bounds, item, filters } = domain ?? domainOf(c, node);
    bind(c, node.name, isUnknown(item.type) ? { is: "unknown", type: item.type } : { is: "value", ir: item });
    const filter = [...filters, ...(node.filter ? [condition(c, node.filter)] : [])];
    const inside = filtered(kind, filter, body(item), node);
    return sequence([...steps, loopOver(kind, variable, bounds, inside, node, node.reverse)]);
  });
}

function domainOf(c: Checker, { name, domain, overElements }: Iterator): Domain {
  const meaning = isName(domain) ? denote(c, domain) : undefined;
  if (meaning?.is === "undecided")
    return elementDomain(c, meaning.note(overElements ? "array" : "type"), domain);
  if (overElements) return elementDomain(c, settle(c, resolveAlone(c, domain)), domain);
  const isValue =
    meaning?.is === "value" ||
    meaning?.is === "overloads" ||
    domain.kind === "qualified" ||
    domain.kind === "dereference";
  if (!isValue) return rangeDomain(c, name.text, discreteRange(c, domain));
  const container = resolveAlone(c, domain);
  if (container.type.category !== "array") return elementDomain(c, container, domain);
  const note = `Write \`of\` for its elements, or \`'Range\` after it for its indices.`;
  return elementDomain(
    c,
    c.error(domain, { message: `${c.text(domain)} is an array, not a range`, note }),
    domain,
  );
}

export function filtered(kind: LoopKind, filters: IrNode[], body: IrNode, at: Span): IrNode {
  if (filters.length === 0) return body;
  const passes = junction("all", filters, at);
  if (kind === "loop") return when(passes, body);
  return kind === "for all"
    ? junction("any", [negation(passes), body], at)
    : junction("all", [passes, body], at);
}

export function quantifier(c: Checker, node: Quantifier): IrNode {
  return iterate(c, node.iterator, node.all ? "for all" : "for some", () => condition(c, node.predicate));
}

/** `X'Reduce (F, E)`: a left fold. */
export function reduction(c: Checker, { prefix }: Attribute, node: Application): IrNode {
  const [reducer, initial] = node.arguments.map(({ value }) => value);
  if (!reducer || !initial || node.arguments.length > 2 || !node.arguments.every(isPositional))
    return c.error(node, "`'Reduce` takes a subprogram and an initial value");
  let accumulator: Variable | undefined;
  const step = (item: Expression): IrNode => {
    accumulator = temporary({ type: accumulatorType(c, reducer, initial, item) });
    c.scope.add(ACCUMULATOR, { is: "value", ir: read(accumulator) });
    const values = [hiddenName(ACCUMULATOR, node), item].map((value) => ({ choices: [], value }));
    const call: Expression = {
      kind: "application",
      start: node.start,
      end: node.end,
      prefix: reducer,
      arguments: values,
    };
    return store(accumulator, owned(resolve(c, call, accumulator.subtype)));
  };
  const [association, more] = prefix.kind === "aggregate" ? prefix.associations : [];
  const item = hiddenName(ELEMENT, node);
  const over: Iterator = { ...item, kind: "iterator", overElements: true, reverse: false, domain: prefix };
  const loop =
    association?.iterator && !more
      ? iterate(c, association.iterator, "loop", () => step(association.value))
      : iterate(c, over, "loop", () => step(item));
  const total = accumulator as Variable;
  return sequence([define(total, owned(valueFor(c, initial, total.subtype))), loop, read(total, node)]);
}

// No program can write these names.
const ACCUMULATOR = "(accumulator)";
const ELEMENT = "(element)";

export function hiddenName(text: string, { start, end }: Span): Expression & { kind: "name" } {
  return { kind: "name", start, end, name: { type: NAME, text, start, end, layout: "inline" } };
}

function accumulatorType(c: Checker, reducer: Expression, initial: Expression, item: Expression): Type {
  const starts = typesOf(c, initial);
  const items = typesOf(c, item);
  const meaning = isName(reducer) ? denote(c, reducer) : undefined;
  const fits = (subtype: Subtype | undefined, types: Type[]): boolean =>
    types.some((type) => subtype && unify(subtype.type, type));
  const declared = (meaning?.is === "overloads" ? meaning.candidates : []).find(
    ({ parameters, result }) => fits(result, starts) && fits(parameters[1]?.subtype, items),
  );
  const shared = items.find((type) => isSpecific(type) && fits(plain(type), starts));
  const type = declared?.result?.type ?? shared ?? onlyType(c, initial, starts);
  if (type === UNIVERSAL_INTEGER) return INTEGER;
  return type === UNIVERSAL_REAL ? FLOAT : type;
}
