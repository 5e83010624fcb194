import { Closure, invoke } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import type { Value } from "../../../machine/value";
import { listed, warning } from "../../../syntax/diagnostic";
import { walk } from "../../../syntax/node";
import { type Span, spanOf } from "../../../syntax/span";
import type { Runtime } from "../../front-end";
import type { DirectRun, Harness, Runnable } from "../../runnable";
import type { Model } from "../check";
import type { Subprogram } from "../check/declarations/subprograms";
import type { IrNode, Variable } from "../ir/nodes";
import { Linker } from "../run/linker";
import { isIndefinite } from "../check/types/defaults";
import { keyOf, type Pragma, type SubprogramDeclaration } from "../syntax/tree";
import { hasNoValue } from "../values/exceptions";
import { callWriter, takesInput } from "./call-text";
import { Names } from "./names";
import { hasAssumption, pragmaName } from "./pragmas";
import { denialOf, preconditionTest } from "./preconditions";
import { Shapes } from "./shapes";

export function runnablesOf(model: Model, source: string): Runnable[] {
  const names = new Names(model);
  const all = [...model.subprograms.values()];
  const hasAssumptions = all.some(({ routine }) => hasAssumption(routine));
  const runnables = all.flatMap((subprogram): Runnable[] => {
    const nodes = declarationsOf(subprogram);
    const body = nodes.find((node) => node.body ?? node.expression);
    if (!body) return [];
    return [
      {
        ...spanOf(body),
        name: names.of(subprogram.callable) ?? subprogram.routine.name,
        elsewhere: nodes.filter((node) => node !== body).map(spanOf),
        assertions: nodes.flatMap(assertionsOf),
        harness: (runtime) => harnessOf({ model, names, source, hasAssumptions }, subprogram, runtime),
      },
    ];
  });
  return runnables.sort((a, b) => a.start - b.start);
}

function declarationsOf({ routine }: Subprogram): SubprogramDeclaration[] {
  return routine.spans as SubprogramDeclaration[];
}

function assertionsOf(declaration: SubprogramDeclaration): Span[] {
  const found: Span[] = declaration.aspects.flatMap(({ name, value }) =>
    value && keyOf(name) === "post" ? [value] : [],
  );
  walk(declaration, (node) => {
    if (pragmaName(node)?.startsWith("assert"))
      found.push(...(node as Pragma).arguments.slice(0, 1).map(({ value }) => value));
  });
  return found.map(spanOf);
}

interface Document {
  model: Model;
  names: Names;
  source: string;
  hasAssumptions: boolean;
}

function harnessOf(
  { model, names, source, hasAssumptions }: Document,
  subprogram: Subprogram,
  runtime: Runtime,
): Harness {
  const { routine, callable } = subprogram;
  const captures = model.dependencies.capturesOf(routine).map(({ name }) => name || "a bound");
  if (captures.length > 0)
    cannotTell(`It uses ${listed(captures)} of the subprogram around it, so it only runs as part of that`);
  const unchecked = model.unchecked.get(routine);
  if (unchecked !== undefined)
    runtime.warn(
      warning("unsupported", (declarationsOf(subprogram)[0] as SubprogramDeclaration).name, `${unchecked}.`),
    );
  const linker = new Linker(model, runtime);
  const shapes = new Shapes(linker, names);
  const globals = globalInputs(model, subprogram, names);
  const inputs = [
    ...callable.parameters.filter(takesInput),
    ...globals.map((variable) => ({ ...variable, name: names.of(variable) ?? "" })),
  ];
  return {
    inputs: inputs.map(({ name, subtype }) => ({
      name,
      type: subtype.name || subtype.type.name,
      shape: shapes.of(subtype),
    })),
    call: callWriter(callable, globals, names),
    direct: {
      ...directRun(linker, subprogram, globals),
      hasAssumptions,
      excuse: excuseFor(model, subprogram),
    },
    denial: globals.length === 0 ? denialOf(subprogram, names, source) : undefined,
  };
}

function excuseFor({ unseenExcuse, called }: Model, subprogram: Subprogram): string | undefined {
  const nodes = declarationsOf(subprogram);
  const aspects = nodes.flatMap((node) => node.aspects.map(({ name }) => keyOf(name)));
  if (aspects.includes("no_return")) return "It is `No_Return`";
  const isInlined =
    subprogram.isLocal &&
    aspects.length === 0 &&
    nodes.some(({ body }) => body) &&
    called.has(subprogram.routine);
  return isInlined
    ? "It is local and has no contract, so SPARK holds it only to the calls that the text makes"
    : unseenExcuse;
}

/**
 * Like GNATprove, it takes a variable that some statement assigns to hold anything that the precondition allows. The main
 * program alone starts from the initial values.
 */
function globalInputs({ dependencies, main }: Model, { routine }: Subprogram, names: Names): Variable[] {
  const read = [...dependencies.reachOf(routine.body as IrNode).reads];
  const isSettable = (variable: Variable): boolean =>
    !variable.readOnly && !isIndefinite(variable.subtype) && names.of(variable) !== undefined;
  const unset = read.filter((variable) => variable.free && !isSettable(variable)).map(({ name }) => name);
  if (unset.length > 0) cannotTell(`It needs a value for ${listed(unset)}, which no call can give`);
  const varies = ({ assigned, free }: Variable): boolean =>
    free === true || (assigned === true && routine !== main);
  const startOf = ({ global }: Variable): number => global?.declaration.start ?? 0;
  return read
    .filter((variable) => varies(variable) && isSettable(variable))
    .sort((a, b) => startOf(a) - startOf(b));
}

function directRun(
  linker: Linker,
  subprogram: Subprogram,
  globals: Variable[],
): Omit<DirectRun, "hasAssumptions"> {
  const { routine, callable } = subprogram;
  const test = new Closure(linker.linked(preconditionTest(subprogram)));
  const run = new Closure(linker.linked(routine));
  const prologue = new Closure(linker.prologue());
  const given = callable.parameters.filter(takesInput);
  const operands = (values: Value[]): Value[] =>
    callable.parameters.map((parameter) => values[given.indexOf(parameter)]);
  return {
    reset: () => linker.reset(),
    *precondition(values) {
      yield* invoke(prologue);
      globals.forEach((variable, index) =>
        Object.assign(linker.cellOf(variable), { value: values[given.length + index], ready: true }),
      );
      return (yield* invoke(test, ...operands(values))) as true | number;
    },
    *call(values) {
      const result = yield* invoke(run, ...operands(values));
      return routine.isProcedure && (result as Value[]).includes(undefined)
        ? hasNoValue("An `out` parameter")
        : result;
    },
  };
}
