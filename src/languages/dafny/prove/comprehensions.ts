import {
  allOf,
  and,
  apply,
  type Binding,
  bindingList,
  equals,
  implies,
  ite,
  noEncoding,
  numeral,
  quantified,
  type Term,
  TRUE,
} from "../../../solver/terms";
import type { SyntaxNode } from "../../../syntax/node";
import { type Bound, type Domain, isFinite, planLoops } from "../check/rules/bounds";
import { rangesOf } from "../check/rules/conditions";
import { argument, type Known, mayBeInfinite, NAT } from "../check/types";
import type { Comprehension, Expression, SequenceConstruction } from "../syntax/tree";
import { bind } from "./binders";
import { closure } from "./closures";
import { encodeInteger, isIndex, membership, sizeOf } from "./collections";
import { fits } from "./constraints";
import { type Encoded, type Encoder, strict, total } from "./encoder";
import { encodeFunction } from "./lambdas";

/** What a comprehension makes of one binding of its variables. */
interface Entry {
  bindings: Binding[];
  admits: Term;
  /** The element or the key. */
  key: Term;
  value?: Term;
  /** For all bindings. */
  defined: Term;
}

function entryOf(e: Encoder, node: Comprehension): Entry {
  const { inner, admits, defined, bindings } = bind(e, node.variables);
  const written = isMap(node) ? node.key : node.term;
  const key = written ? inner.encode(written) : total(bindings[0]?.symbol ?? "");
  const value = isMap(node) ? inner.encode(node.term as Expression) : undefined;
  const results = and(key.defined, value?.defined ?? TRUE);
  return {
    bindings,
    admits,
    key: key.value,
    value: value?.value,
    defined: quantified("forall", bindings, and(defined, implies(admits, results))),
  };
}

function isMap({ collection }: Comprehension): boolean {
  return collection === "map" || collection === "imap";
}

export function encodeComprehension(e: Encoder, node: Comprehension): Encoded {
  const type = e.shapeOf(node);
  e.sortOf(type);
  const domains = planLoops(e.model, node.variables, rangesOf(node.variables)).map(({ domain }) => domain);
  const isBounded = (domain: Domain): boolean =>
    isFinite(domain) && !(domain.is === "elements" && mayBeInfinite(e.typeOf(domain.of)));
  if (!mayBeInfinite(type) && !domains.every(isBounded))
    noEncoding(`Fixity cannot tell that ${e.model.code(node)} is finite`);
  const entry = entryOf(e, node);
  const value = described(e, node, entryOf, (inner, self) =>
    domains.length === 1 && !mayBeInfinite(type) ? sizeLaw(inner, node, self, domains[0] as Domain) : TRUE,
  );
  return { value, defined: and(entry.defined, node.key ? isFunctional(e, node, entry) : TRUE) };
}

/** No key may get two values. */
function isFunctional(e: Encoder, node: Comprehension, one: Entry): Term {
  const type = e.shapeOf(node);
  const other = entryOf(e, node);
  const clash = and(one.admits, other.admits, e.equal(argument(type), one.key, other.key));
  const agree = e.equal(argument(type, 1), one.value ?? "", other.value ?? "");
  return quantified("forall", [...one.bindings, ...other.bindings], implies(clash, agree));
}

/** The `Values` or `Items` of a map. */
export function encodeView(
  e: Encoder,
  node: SyntaxNode,
  map: (e: Encoder) => Term,
  type: Known,
  name: string,
): Term {
  const view = e.shapeOf(node);
  const entry = (inner: Encoder): Entry => {
    const binding = inner.variable({ name: "key", type: argument(type) });
    const value = inner.operate("map.get", type, map(inner), binding.symbol);
    const [pair] = name === "Items" ? inner.theory.sorts.variantsOf(argument(view)) : [];
    return {
      bindings: [binding],
      admits: membership(inner, binding.symbol, map(inner), type),
      key: pair ? apply(pair.symbol, binding.symbol, value) : value,
      defined: TRUE,
    };
  };
  return described(e, node, entry, (inner, self) =>
    mayBeInfinite(type)
      ? TRUE
      : apply(name === "Items" ? "=" : "<=", sizeOf(inner, self, view), sizeOf(inner, map(inner), type)),
  );
}

/** The set or map with these entries. If a key gets several values, it has one of them. */
function described<Node extends SyntaxNode>(
  e: Encoder,
  node: Node,
  entryIn: (e: Encoder, node: Node) => Entry,
  more: (e: Encoder, self: Term) => Term,
): Term {
  const type = e.shapeOf(node);
  if (e.theory.scope !== undefined) return tabulated(e, node, entryIn(e, node));
  return closure(e, node, type, (inner, self) => {
    const { bindings, admits, key, value } = entryIn(inner, node);
    const has = (element: Term): Term => membership(inner, element, self, type);
    const get = (element: Term): Term => inner.operate("map.get", type, self, element);
    const gives = (element: Term): Term => (value === undefined ? TRUE : equals(get(element), value));
    const element = inner.variable({ name: "x", type: argument(type) });
    const patterns = (at: Term): Term[][] => [[has(at)], ...(value === undefined ? [] : [[get(at)]])];
    const source = and(admits, equals(element.symbol, key), gives(element.symbol));
    const origin =
      bindings.length === 1 && key === bindings[0]?.symbol
        ? quantified(
            "forall",
            bindings,
            ite(admits, and(has(key), gives(key)), apply("not", has(key))),
            patterns(key),
          )
        : quantified(
            "forall",
            [element],
            implies(has(element.symbol), quantified("exists", bindings, source)),
            patterns(element.symbol),
          );
    return and(origin, quantified("forall", bindings, implies(admits, has(key)), [], 2), more(inner, self));
  });
}

/** In Z3's own theories. A map lies within the universe. */
function tabulated(e: Encoder, node: SyntaxNode, { bindings, admits, key, value }: Entry): Term {
  const { collections, sorts } = e.theory;
  const type = e.shapeOf(node);
  const isDirect = bindings.length === 1 && key === bindings[0]?.symbol;
  if (value === undefined) {
    if (isDirect) return apply("lambda", bindingList(bindings), admits);
    const element = e.variable({ name: "x", type: argument(type) });
    const isMade = quantified("exists", bindings, and(admits, equals(element.symbol, key)));
    return apply("lambda", bindingList([element]), isMade);
  }
  if (!isDirect) return e.refuse(node);
  collections.noteBounded();
  const contents = sorts.contentsOf(type);
  const [none, some] = ["none", "some"].map((word) => collections.fill(word, contents)) as [Term, Term];
  const entry = `(let ((${key} x)) ${ite(admits, apply(some, value), none)})`;
  return collections.universe(contents.element).table(e.operate("map.empty", type), entry);
}

/** A comprehension is no larger than what its variable ranges over. It is as large, if it makes something else of each of those. */
function sizeLaw(e: Encoder, node: Comprehension, self: Term, domain: Domain): Term {
  const [one, other] = [entryOf(e, node), entryOf(e, node)];
  const [variable, twin] = [...one.bindings, ...other.bindings] as [Binding, Binding];
  const source = sourceOf(e, domain, variable);
  if (!source) return TRUE;
  const type = e.shapeOf(node);
  const size = sizeOf(e, self, type);
  const hasAll = quantified("forall", [variable], implies(source.has, one.admits));
  const clash = and(one.admits, other.admits, e.equal(argument(type), one.key, other.key));
  const isInjective = quantified(
    "forall",
    [variable, twin],
    implies(clash, equals(variable.symbol, twin.symbol)),
  );
  const isAsLarge = source.hasRepeats ? TRUE : implies(and(hasAll, isInjective), equals(size, source.count));
  return and(apply("<=", size, source.count), isAsLarge);
}

function sourceOf(
  e: Encoder,
  domain: Domain,
  { symbol, sort }: Binding,
): { has: Term; count: Term; hasRepeats: boolean } | undefined {
  if (domain.is === "elements") {
    const type = e.shapeOf(domain.of);
    const { value } = e.encode(domain.of);
    const hasRepeats = type.tag === "seq" || type.tag === "multiset";
    return { has: membership(e, symbol, value, type), count: sizeOf(e, value, type), hasRepeats };
  }
  if (domain.is !== "range" || sort !== "Int") return undefined;
  const [low, high] = [domain.lows[0], domain.highs[0]].map((bound) => valueOf(e, bound as Bound)) as [
    Term,
    Term,
  ];
  const count = ite(apply("<", high, low), "0", apply("+", apply("-", high, low), "1"));
  return { has: apply("<=", low, symbol, high), count, hasRepeats: false };
}

function valueOf(e: Encoder, { terms, offset }: Bound): Term {
  const summands = terms.map(({ node, sign }) => apply("*", numeral(sign), encodeInteger(e, node).value));
  return apply("+", "0", numeral(offset), ...summands);
}

export function encodeSequenceConstruction(e: Encoder, node: SequenceConstruction): Encoded {
  const type = e.shapeOf(node);
  const { scope, query } = e.theory;
  const elementAt = (inner: Encoder, at: Term): Encoded =>
    encodeFunction(inner, node.initializer).applyTo([at]);
  const length = encodeInteger(e, node.length);
  const index = { symbol: query.symbol("i"), sort: "Int" };
  const isInside = and(apply("<=", "0", index.symbol), apply("<", index.symbol, length.value));
  const isAccepted = fits(e, index.symbol, NAT, argument(e.shapeOf(node.initializer)));
  const defined = allOf([
    apply("<=", "0", length.value),
    encodeFunction(e, node.initializer).defined,
    quantified(
      "forall",
      [index],
      implies(isInside, and(isAccepted, elementAt(e.with([], false), index.symbol).defined)),
    ),
  ]);
  if (scope?.hasRuns) {
    const items = apply("lambda", bindingList([index]), elementAt(e.with([], false), index.symbol).value);
    const long = e.theory.collections.fill("long", e.theory.sorts.contentsOf(type));
    return strict(apply(long, length.value, items), [length], defined);
  }
  if (scope !== undefined) {
    e.theory.collections.noteBounded();
    if (e.ground) query.assume(apply("<=", length.value, String(scope.size)));
    const pieces = Array.from({ length: scope.size }, (_, at) => {
      const unit = e.operate("list.unit", type, elementAt(e, String(at)).value);
      return ite(apply("<", String(at), length.value), unit, e.operate("list.empty", type));
    });
    return strict(apply("seq.++", ...pieces), [length], defined);
  }
  const value = closure(e, node, type, (inner, self) => {
    const wanted = encodeInteger(inner, node.length).value;
    const element = inner.operate("list.at", type, self, index.symbol);
    const law = implies(
      isIndex(inner, index.symbol, self, type),
      equals(element, elementAt(inner, index.symbol).value),
    );
    return and(
      equals(sizeOf(inner, self, type), ite(apply("<", wanted, "0"), "0", wanted)),
      quantified("forall", [index], law, [[element]]),
    );
  });
  return strict(value, [length], defined);
}
