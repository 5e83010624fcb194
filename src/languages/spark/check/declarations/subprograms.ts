import type { Value } from "../../../../machine/value";
import type { Span } from "../../../../syntax/span";
import {
  constant,
  define,
  elided,
  fault,
  type IrLabel,
  type IrNode,
  type IrRoutine,
  negation,
  operation,
  place,
  read,
  sequence,
  SKIP,
  type Variable,
} from "../../ir/nodes";
import {
  BOOLEAN,
  type Callable,
  isUnknown,
  NOTHING,
  type Parameter,
  plain,
  type Subtype,
  UNKNOWN,
} from "../../ir/types";
import { predicateCheck } from "../../runtime-checks/predicates";
import { clash, Scope } from "../../scopes/scope";
import {
  type Body,
  type Expression,
  keyOf,
  type ObjectDeclaration,
  type SubprogramDeclaration,
} from "../../syntax/tree";
import { PROGRAM_ERROR, raise } from "../../values/exceptions";
import type { Checker, Context } from "../checker";
import { valueFor } from "../expressions";
import { isCopiedBack } from "../expressions/calls";
import { owned } from "../expressions/copies";
import { hiddenName } from "../expressions/iteration";
import { setSparkMode } from "../rules/spark-mode";
import { block, statement } from "../statements";
import { columnsFor, round } from "../statements/rounds";
import { subtypeOf } from "../types/subtypes";
import { introduce } from ".";
import { addContracts } from "./contracts";
import { parentScope } from "./packages";

/** The parts of a subprogram, which may come from its declaration and from its body. */
export interface Subprogram {
  routine: IrRoutine;
  callable: Callable;
  depth: number;
  /** No other unit can call it. */
  isLocal: boolean;
  result?: Variable;
  /** Where `return` goes. */
  exit: IrLabel;
  preconditions: IrNode[];
  /** The same as expressions, without the raising. */
  requirements: IrNode[];
  /** What saves values for `'Old`. */
  olds: IrNode[];
  postconditions: IrNode[];
  /** Statements, or the value of an expression function. */
  core?: IrNode;
  completed?: boolean;
  /** What its body declares names in. */
  scope?: Scope;
  /** The variable furthest out that it changes, perhaps through a call. */
  writes?: Variable;
}

export function declareSubprogram(c: Checker, node: SubprogramDeclaration): void {
  c.within({ scope: parentScope(c, node) }, () => {
    const completes = Boolean(node.body ?? node.expression ?? node.renamed ?? node.separate);
    const earlier = c.scope.own(keyOf(node.name));
    // This is the body of a generic unit.
    if (earlier[0]?.is === "unknown" && completes) return;
    const elision = node.parameters.find(({ kind }) => kind === "elision");
    if (elision) return introduce(c, node.name, { is: "unknown", type: elided(elision).type });
    const fresh = newSubprogram(c, node);
    const twin = earlier.find((entity) => entity.is === "callable" && clash(entity, fresh.callable));
    const declared = twin?.is === "callable" ? c.subprograms.get(twin) : undefined;
    const subprogram = completes && declared && !declared.completed ? declared : register(c, node, fresh);
    subprogram.routine.spans.push(node);
    subprogram.completed = completes;
    c.within(insideOf(c, subprogram), () => addContracts(c, subprogram, node.aspects));
    c.within(insideOf(c, subprogram), () => {
      for (const { name, value } of node.aspects) if (keyOf(name) === "spark_mode") setSparkMode(c, value);
      complete(c, subprogram, node);
    });
  });
}

function newSubprogram(c: Checker, node: SubprogramDeclaration): Subprogram {
  const name = node.name.text;
  const depth = c.depth + 1;
  const parameters = node.parameters.flatMap((item) => (item.kind === "object" ? parametersOf(c, item) : []));
  const result = node.kind === "function" ? subtypeIn(c, node.result) : undefined;
  const variables = parameters.map(({ name, subtype, mode }) => ({
    name,
    subtype,
    depth,
    readOnly: mode === "in" ? "an `in` parameter" : undefined,
  }));
  const routine: IrRoutine = {
    name,
    parameters: variables,
    spans: [],
    writes: new Set(),
    isProcedure: !result,
  };
  const build: Callable["build"] = (operands, at) => ({
    kind: "call",
    routine,
    type: result?.type ?? UNKNOWN,
    subtype: result,
    fresh: true,
    operands,
    at,
  });
  return {
    routine,
    callable: { is: "callable", name, parameters, result, routine, build },
    depth,
    isLocal: depth > 1 || (c.context.inPackage === true && !c.context.inSpecification),
    result: result && { name: `${name}'Result`, subtype: result, depth },
    exit: { guards: 0 },
    preconditions: [],
    requirements: [],
    olds: [],
    postconditions: [],
  };
}

/** It is missing only after a syntax error. */
function subtypeIn(c: Checker, node: Expression | undefined): Subtype {
  return node ? subtypeOf(c, node) : plain(UNKNOWN);
}

function parametersOf(c: Checker, { names, mode, subtype: mark, value }: ObjectDeclaration): Parameter[] {
  const subtype = subtypeIn(c, mark);
  const initial = value && valueFor(c, value, subtype);
  return names.map(({ text }) => ({ name: text, subtype, mode: mode as Parameter["mode"], initial }));
}

function register(c: Checker, node: SubprogramDeclaration, subprogram: Subprogram): Subprogram {
  const { callable } = subprogram;
  c.subprograms.set(callable, subprogram);
  const unknown = [callable.result, ...callable.parameters.map(({ subtype }) => subtype)].some(
    (subtype) => subtype && isUnknown(subtype.type),
  );
  if (unknown) c.scope.add(callable.name, callable);
  else introduce(c, node.name, callable);
  const companions = [callable];
  if (callable.name === '"="' && callable.result?.type === BOOLEAN) {
    companions.push({
      ...callable,
      name: '"/="',
      implicit: true,
      build: (values, at) => negation(callable.build(values, at)),
    });
    c.scope.add('"/="', companions[1] as Callable);
  }
  for (const companion of companions) addOperation(c, companion);
  return subprogram;
}

/** A subprogram belongs to the types in its profile that are declared beside it. */
function addOperation(c: Checker, callable: Callable): void {
  const types = new Set(
    [callable.result, ...callable.parameters.map(({ subtype }) => subtype)].map((subtype) => subtype?.type),
  );
  for (const type of types) {
    const [home] = type ? c.scope.own(type.name.toLowerCase()) : [];
    if (!type?.operations || home?.is !== "subtype" || home.subtype.type !== type) continue;
    const overridden = type.operations.findIndex(
      (other) => other.name.toLowerCase() === callable.name.toLowerCase() && clash(other, callable),
    );
    type.operations.splice(overridden < 0 ? type.operations.length : overridden, 1, callable);
  }
}

function insideOf(c: Checker, subprogram: Subprogram): Partial<Context> {
  const { routine, callable } = subprogram;
  const scope = new Scope(c.scope, routine.name.toLowerCase());
  routine.parameters.forEach((variable, position) => {
    const unset = callable.parameters[position]?.mode === "out" ? `\`${variable.name}\`` : undefined;
    scope.add(variable.name, { is: "value", ir: { ...read(variable), unset } });
  });
  const { inSpecification } = c.context;
  return { ...ENCLOSED, scope, subprogram, steps: [], inSpecification };
}

/** What a subprogram does not take over from the place where it is declared. */
export const ENCLOSED: Partial<Context> = {
  library: undefined,
  loops: [],
  labels: new Map(),
  guards: 0,
  caught: undefined,
  returned: undefined,
  inSpecification: false,
};

function complete(c: Checker, subprogram: Subprogram, node: SubprogramDeclaration): void {
  const { body, expression, renamed, name } = node;
  if (body) subprogram.scope = c.scope;
  const value = expression ?? (renamed && forwarding(subprogram, renamed));
  const check = (): void => {
    const { result } = subprogram;
    if (body) subprogram.core = statements(c, subprogram, body, name);
    else if (value && result) subprogram.core = owned(valueFor(c, value, result.subtype));
    else if (value) subprogram.core = statement(c, { ...value, kind: "call", callee: value });
    const { core, routine } = subprogram;
    if (core && c.tracing) subprogram.core = sequence([round(node, columnsFor(routine.parameters)), core]);
  };
  // In a specification the types that an expression needs may still be private.
  if (value && c.context.inSpecification) c.defer(value, check);
  else check();
}

/** A renaming is a call of what it renames. */
function forwarding({ routine }: Subprogram, renamed: Expression): Expression {
  const values = routine.parameters.map(({ name }) => ({ choices: [], value: hiddenName(name, renamed) }));
  return values.length === 0
    ? renamed
    : { kind: "application", start: renamed.start, end: renamed.end, prefix: renamed, arguments: values };
}

function statements(c: Checker, { routine, result, exit }: Subprogram, body: Body, at: Span): IrNode {
  const fallsOff = (): never => raise(PROGRAM_ERROR, `\`${routine.name}\` ends without returning a value`);
  const inside = c.within({ inSpecification: false }, () => block(c, body));
  return sequence([inside, ...(result ? [operation("fail", fallsOff, NOTHING, [], at)] : []), place(exit)]);
}

/** Puts a subprogram together, once its contracts have been checked. */
export function assemble({
  routine,
  callable,
  result,
  preconditions,
  olds,
  postconditions,
  core,
}: Subprogram): IrNode {
  const at = routine.spans[0] as Span;
  const middle = core ?? fault("unknown", `\`${routine.name}\` has no body here`, at);
  const isValue = result !== undefined && middle.type !== NOTHING;
  const outputs = routine.parameters.filter((_, position) =>
    isCopiedBack(callable.parameters[position] as Parameter),
  );
  const value = result
    ? read(result)
    : operation(
        "results",
        (values: Value[]) => values,
        UNKNOWN,
        outputs.map((variable) => read(variable)),
        at,
        { variadic: true },
      );
  // Assignments to components escape a predicate, so it is checked on return.
  const rechecks = routine.parameters
    .filter((variable) => !variable.readOnly && !outputs.includes(variable))
    .flatMap((variable) =>
      variable.subtype.predicates.map((predicate) => predicateCheck(predicate, read(variable), at)),
    );
  const start = result ? [define(result, isValue ? middle : constant(undefined, result.subtype.type))] : [];
  const rest =
    isValue && postconditions.length === 0
      ? [middle]
      : [...start, isValue ? SKIP : middle, ...postconditions, ...rechecks, value];
  return sequence([...preconditions, ...olds, ...rest]);
}
