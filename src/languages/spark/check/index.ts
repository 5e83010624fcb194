import type { Problem } from "../../../syntax/diagnostic";
import type { Parsed } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Inputs } from "../../front-end";
import { standardScope } from "../library";
import { type Declaration, type Expression, type Item, keyOf } from "../syntax/tree";
import { Checker } from "./checker";
import { belongs, convert, owned } from "./checks";
import { declare } from "./declarations";
import { Dependencies } from "./dependencies";
import { checkSideEffects } from "./effects";
import { exact } from "./expressions";
import { Inference } from "./free-variables";
import { Scope } from "./scope";
import { assemble } from "./subprograms";
import { fault, read, type Routine, type Term, type Variable } from "./terms";
import { isUnknown, type Type } from "./types";

export interface BareExpression {
  term: Term;
  free: Variable[];
  /** The values that have been entered for them. */
  inputs: Map<Variable, Term>;
}

export interface Model {
  problems: Problem[];
  types: Map<SyntaxNode, Type>;
  /** What the top-level declarations do, in order. */
  elaboration: Term[];
  main: Routine | undefined;
  /** Whether statements run before the bare expressions do, and so may change their variables. */
  isStateful: boolean;
  expressions: Map<SyntaxNode, BareExpression>;
  dependencies: Dependencies;
}

export function check(parsed: Parsed, inputs: Inputs, tracing = false): Model {
  const c = new Checker(parsed.source, new Scope(standardScope()), tracing);
  const items = parsed.tree.items as Item[];
  const bare = new Set(parsed.expressions);
  const isDeclaration = (item: Item): item is Declaration =>
    !bare.has(item) && item.kind !== "aspect" && item.kind !== "contract";
  c.region(() => {
    for (const item of items.filter(isDeclaration))
      if (item.kind !== "error")
        c.withinLimits(item, () => c.within({ library: item }, () => declare(c, item)));
  });
  const dependencies = new Dependencies();
  const bounded = (term: Term, at: Span): Term =>
    c.withinLimits(at, () => dependencies.summaryOf(term))
      ? term
      : fault("blocked", "This is too large for Fixity", at);
  for (const subprogram of c.subprograms.values()) {
    const { routine } = subprogram;
    routine.body = bounded(assemble(subprogram), routine.spans.at(-1) as Span);
  }
  for (const global of c.globals) global.initial = bounded(global.initial, global.declaration);
  const elaboration = c.context.steps.map((step) => bounded(step, step.at));

  const expressions = new Map<SyntaxNode, BareExpression>();
  items.forEach((item, index) => {
    if (!bare.has(item)) return;
    const label = items[index - 1];
    const aspect = label?.kind === "aspect" && !label.value ? keyOf(label.name) : undefined;
    const olds = aspect?.endsWith("post") ? { scope: c.scope, steps: [] } : undefined;
    const checkIt = (): void =>
      void expressions.set(item, bareExpression(c, item as Expression, inputs, dependencies));
    c.withinLimits(item, () => c.within({ inAssertion: aspect !== undefined, olds }, checkIt));
  });
  checkSideEffects(c);
  const main = mainOf(c, items, bare.size > 0);
  const isStateful = main !== undefined || (bare.size > 0 && c.hasPackageStatements);
  return {
    problems: c.findings(),
    types: c.types,
    elaboration,
    main,
    isStateful,
    expressions,
    dependencies,
  };
}

function bareExpression(
  c: Checker,
  node: Expression,
  inputs: Inputs,
  dependencies: Dependencies,
): BareExpression {
  const inputOf = (name: string): Expression | undefined => inputs(name, node) as Expression | undefined;
  const inference = new Inference(c, inputOf);
  const term = inference.check(node);
  const needed = new Set(freeIn(term, dependencies));
  // A free variable's subtype may depend on another.
  for (const variable of needed)
    for (const other of freeIn(belongs(read(variable), variable.subtype, node), dependencies))
      needed.add(other);
  const free = [
    ...[...needed].filter(({ global }) => global).sort((a, b) => startOf(a) - startOf(b)),
    ...inference.variables,
  ];
  const values = new Map<Variable, Term>();
  for (const variable of free) {
    const { name, subtype } = variable;
    const input = isUnknown(subtype.type) ? undefined : inputOf(name);
    if (!input) continue;
    const value = exact(c, input, subtype);
    const other = freeIn(value, dependencies).find((used) => !values.has(used));
    values.set(
      variable,
      other
        ? c.error(input, `\`${other.name}\` has no value here`)
        : owned(convert(c, value, subtype, input), subtype),
    );
  }
  return { term, free, inputs: values };
}

function freeIn(term: Term, dependencies: Dependencies): Variable[] {
  return dependencies.changeableIn(term).filter(({ free }) => free);
}

function startOf({ global }: Variable): number {
  return global?.initial.at.start ?? 0;
}

/** `Main`, or else the last top-level procedure without parameters, unless it is there to serve other code. */
function mainOf(c: Checker, items: Item[], hasExpressions: boolean): Routine | undefined {
  const called = new Set(
    c.calls.flatMap(({ caller, callee }) => (caller?.callable === callee ? [] : [callee.routine])),
  );
  const topLevel = new Set<unknown>(items.filter((item) => item.kind === "procedure" && item.body));
  const routines = [...c.subprograms.values()]
    .map(({ routine }) => routine)
    .filter(({ parameters, spans }) => parameters.length === 0 && spans.some((span) => topLevel.has(span)));
  const isProgram = !hasExpressions || items.some(({ kind }) => kind === "with clause");
  return (
    routines.find(({ name }) => name.toLowerCase() === "main") ??
    routines.findLast((routine) => isProgram && !called.has(routine))
  );
}
