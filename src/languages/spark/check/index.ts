import type { Problem } from "../../../syntax/diagnostic";
import { holdsStep, type Parsed } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Inputs } from "../../front-end";
import { Dependencies } from "../ir/dependencies";
import { fault, type IrNode, type IrRoutine, type Variable } from "../ir/nodes";
import type { Type } from "../ir/types";
import { standardScope } from "../library";
import { Scope } from "../scopes/scope";
import type { Item } from "../syntax/tree";
import { Checker } from "./checker";
import type { Resolutions } from "./names/resolutions";
import { assemble } from "./declarations/subprograms";
import { checkSideEffects } from "./rules/side-effects";
import { TopLevelChecker } from "./top-level";
import { type CheckedStep, connectSteps } from "./top-level/steps";

export interface Model {
  problems: Problem[];
  types: Map<SyntaxNode, Type>;
  names: Resolutions;
  /** The nodes whose types rest on a guess. */
  guessed: Set<SyntaxNode>;
  /** What the top-level declarations before the first statement do, in order. */
  elaboration: IrNode[];
  main: IrRoutine | undefined;
  /** Whether a program runs before the steps do, and so may change their variables. */
  isStateful: boolean;
  /** Whether that program may change this global. */
  mayChange: (variable: Variable) => boolean;
  hasStatements: boolean;
  unchecked: Checker["unchecked"];
  unseenExcuse: string | undefined;
  /** The subprograms that something other than themselves calls. */
  called: Set<IrRoutine | undefined>;
  document: Scope;
  subprograms: Checker["subprograms"];
  steps: Map<SyntaxNode, CheckedStep>;
  dependencies: Dependencies;
}

export function check(parsed: Parsed, inputs: Inputs, tracing = false): Model {
  const c = new Checker(parsed.source, new Scope(standardScope()), tracing);
  const items = parsed.tree.items as Item[];
  const top = new TopLevelChecker(c, parsed, inputs);
  c.region(() => top.checkDeclarationsAndStatements());
  top.checkResults();

  const dependencies = new Dependencies();
  const bounded = (ir: IrNode, at: Span): IrNode =>
    c.withinLimits(at, () => dependencies.summaryOf(ir))
      ? ir
      : fault("blocked", "This is too large for Fixity", at);
  for (const subprogram of c.subprograms.values()) {
    const { routine } = subprogram;
    const at = routine.spans.at(-1);
    // Its declaration met a limit.
    if (!at) continue;
    c.withinLimits(at, () => {
      routine.body = bounded(assemble(subprogram), at);
    });
  }
  for (const { global } of c.globals)
    if (global) global.initial = bounded(global.initial, global.declaration);
  const elaboration = top.elaboration.map((step) => bounded(step, step.at));
  const hasStatements = parsed.steps.some(({ role }) => role === "statement");
  const steps = connectSteps(c, top.drafts(), dependencies, hasStatements);

  checkSideEffects(c);
  const hasCode = items.some((item) => item.kind !== "pragma" && holdsStep(parsed, item));
  const called = new Set(
    c.calls.flatMap(({ caller, callee }) => (caller?.callable === callee ? [] : [callee.routine])),
  );
  const main = mainOf(c, items, hasCode, called);
  const isStateful = main !== undefined || (parsed.steps.length > 0 && c.hasPackageStatements);
  const program = [
    ...elaboration.filter(({ kind }) => kind !== "variable"),
    ...(main?.body ? [main.body] : []),
  ];
  const isPartlyUnseen = isStateful && program.some((ir) => dependencies.meets(ir, "fault"));
  const mayChange = ({ assigned, free, readOnly, name }: Variable): boolean =>
    isStateful && (assigned === true || (isPartlyUnseen && !free && !readOnly && name !== ""));
  const { types, names, guessed, unchecked, unseenExcuse, document, subprograms } = c;
  return {
    problems: c.findings(),
    types,
    names,
    guessed,
    elaboration,
    main,
    isStateful,
    mayChange,
    hasStatements,
    unchecked,
    unseenExcuse,
    called,
    document,
    subprograms,
    steps,
    dependencies,
  };
}

/** `Main`, or else the last top-level procedure without parameters, unless it is there to serve other code. */
function mainOf(c: Checker, items: Item[], hasCode: boolean, called: Model["called"]): IrRoutine | undefined {
  const topLevel = new Set<unknown>(items.filter((item) => item.kind === "procedure" && item.body));
  const routines = [...c.subprograms.values()]
    .map(({ routine }) => routine)
    .filter(({ parameters, spans }) => parameters.length === 0 && spans.some((span) => topLevel.has(span)));
  const isProgram = !hasCode || items.some(({ kind }) => kind === "with clause");
  return (
    routines.find(({ name }) => name.toLowerCase() === "main") ??
    routines.findLast((routine) => isProgram && !called.has(routine))
  );
}
