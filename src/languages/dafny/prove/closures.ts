import { applyAll, quantified, symbolsOf, type Term } from "../../../solver/terms";
import { type SyntaxNode, walk } from "../../../syntax/node";
import type { Local } from "../check/names/symbols";
import { declared, type Type } from "../check/types";
import type { Encoder } from "./encoder";

/**
 * A value that Z3 knows only by a law, as it does a comprehension. It is a function of the variables that `node` mentions.
 * Whatever their values are, even ill-typed ones, some value must obey the law.
 */
export function closure(
  e: Encoder,
  node: SyntaxNode,
  type: Type,
  law: (inner: Encoder, self: Term) => Term,
): Term {
  const { theory } = e;
  const captured = capturedBy(e, node);
  const bindings = captured.map(([key, own]) =>
    e.variable({ name: key === "this" ? key : key.name, type: own }),
  );
  const sorts = bindings.map(({ sort }) => sort);
  const state = (symbol: Term): void => {
    const self = applyAll(symbol, symbolsOf(bindings));
    const inner = e.withOnly(
      captured.map(([key], index) => [key, bindings[index]?.symbol ?? ""]),
      false,
    );
    theory.query.assume(quantified("forall", bindings, law(inner, self), [[self]]));
    theory.collections.compareArguments(symbol, sorts);
  };
  const symbol = theory.once(
    node,
    e.substitution,
    () => theory.query.declare(node.kind, e.sortOf(type), sorts),
    state,
  );
  return applyAll(
    symbol,
    captured.map(([key]) => e.values.get(key) ?? ""),
  );
}

function capturedBy(e: Encoder, root: SyntaxNode): [Local | "this", Type][] {
  const captured = new Map<Local | "this", Type>();
  const owner = e.member?.owner;
  if (owner && e.values.has("this")) captured.set("this", declared(owner));
  const own = new Set<Local | undefined>();
  walk(root, (node) => {
    own.add(e.model.locals.get(node));
    const meaning = e.model.meanings.get(node);
    if (meaning?.is === "local" && e.values.has(meaning.local))
      captured.set(meaning.local, meaning.local.type);
  });
  return [...captured].filter(([key]) => key === "this" || !own.has(key));
}
