import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import {
  conditional,
  constant,
  define,
  elided,
  fault,
  type IrLabel,
  type IrNode,
  negation,
  place,
  poisoned,
  read,
  sequence,
  SKIP,
  store,
  temporary,
  when,
} from "../../ir/nodes";
import { BOOLEAN, NOTHING, type Subtype } from "../../ir/types";
import { Scope } from "../../scopes/scope";
import {
  type Body,
  type Expression,
  keyOf,
  type Loop,
  type ObjectDeclaration,
  type Statement,
} from "../../syntax/tree";
import type { Checker } from "../checker";
import { declare } from "../declarations";
import { pragma } from "../declarations/contracts";
import { condition, valueFor } from "../expressions";
import { caseOf } from "../expressions/conditionals";
import { convert } from "../expressions/conversions";
import { owned } from "../expressions/copies";
import { iterate } from "../expressions/iteration";
import { denote } from "../names";
import { callOverloaded } from "../names/overloads";
import {
  isTopLevelStatement,
  leaveText,
  noteMayChange,
  noteUnknownEffect,
  returnFromTop,
} from "../top-level/statement-effects";
import { assignment } from "./assignments";
import { lowerRaise, withHandlers } from "./exceptions";
import { withRounds } from "./rounds";

/** Declarations, statements and handlers, in the current scope. */
export function block(c: Checker, body: Body): IrNode {
  const steps: IrNode[] = [];
  return c.within({ steps, library: undefined }, () => {
    c.region(() => body.declarations.forEach((item) => declare(c, item)));
    return sequence([...steps, handled(c, body)]);
  });
}

export function handled(c: Checker, body: Body): IrNode {
  if (body.handlers.length === 0) return statements(c, body.statements);
  return withHandlers(
    c,
    c.within({ guards: c.context.guards + 1 }, () => statements(c, body.statements)),
    body.handlers,
  );
}

export function statements(c: Checker, nodes: Statement[]): IrNode {
  const { labels, guards } = c.context;
  const own = nodes.flatMap((node): [string, IrLabel][] =>
    node.kind === "label" ? [[keyOf(node.name), { guards }]] : [],
  );
  const visible = own.length > 0 ? new Map([...labels, ...own]) : labels;
  return c.within({ labels: visible }, () => sequence([...nodes.map((node) => statement(c, node)), SKIP]));
}

export function statement(c: Checker, node: Statement): IrNode {
  switch (node.kind) {
    case "null statement":
      return SKIP;
    case "pragma":
      return pragma(c, node);
    case "assignment":
      return assignment(c, node.target, node.value, node);
    case "call":
      return procedureCall(c, node.callee);
    case "if statement": {
      const branches = node.branches.flatMap((branch) => [
        condition(c, branch.condition),
        statements(c, branch.body),
      ]);
      return conditional([...branches, statements(c, node.otherwise ?? [])], node);
    }
    case "case statement":
      return caseOf(c, node, NOTHING, (body) => statements(c, body));
    case "loop":
      return loop(c, node);
    case "block":
      return c.within({ scope: new Scope(c.scope, node.name && keyOf(node.name)) }, () =>
        block(c, node.body),
      );
    case "exit":
      return exit(c, node.name, node.condition, node);
    case "return":
      if (isTopLevelStatement(c.context)) return returnFromTop(c, c.context.effects, node.value, node);
      return returning(c, node, node.value && ((subtype) => valueFor(c, node.value as Expression, subtype)));
    case "extended return":
      return extendedReturn(c, node.object, node.body);
    case "raise statement":
      return lowerRaise(c, node);
    case "label":
      return place(c.context.labels.get(keyOf(node.name)) as IrLabel);
    case "goto": {
      const label = c.context.labels.get(keyOf(node.name));
      if (label) return jump(c, label, node);
      return (
        leaveText(c, node) ?? c.error(node.name, `No label \`${node.name.text}\` can be reached from here`)
      );
    }
    case "tasking statement":
      noteUnknownEffect(c, "anything");
      return c.unsupported(node, "Fixity does not check tasks and protected objects");
    case "elision":
      noteUnknownEffect(c, "anything");
      return elided(node);
    case "error":
      return fault("blocked", "This has a syntax error", node);
  }
}

export function jump(c: Checker, label: IrLabel, at: Span): IrNode {
  return { kind: "jump", label, guards: c.context.guards - label.guards, type: NOTHING, operands: [], at };
}

function procedureCall(c: Checker, node: Expression): IrNode {
  const hasArguments = node.kind === "application" && node.prefix.kind !== "attribute";
  const callee = hasArguments ? denote(c, node.prefix, node.arguments) : denote(c, node);
  if (callee.is === "undecided") callee.note("subprogram");
  const meaning = denote(c, node);
  let call: IrNode;
  if (meaning.is === "overloads") call = callOverloaded(c, node, meaning, NOTHING);
  else if (meaning.is === "undecided") call = meaning.note("prefix");
  else
    call =
      meaning.is === "unknown"
        ? poisoned([meaning.type], node)
        : c.mismatch(node, `${c.text(node)} is not a procedure`);
  if (call.kind !== "fault") return call;
  if (node.kind === "application") for (const { value } of node.arguments) noteMayChange(c, value);
  if (node.kind !== "name") noteMayChange(c, node);
  const isDeclaredHere =
    callee.is === "overloads"
      ? callee.candidates.some(({ routine }) => routine)
      : c.context.inference?.namesAny(node) !== true;
  noteUnknownEffect(c, isDeclaredHere ? "anything" : "undeclared");
  return call;
}

function loop(c: Checker, node: Loop): IrNode {
  const { guards, loops } = c.context;
  const top = { guards };
  const end = { guards };
  const key = node.name && keyOf(node.name);
  const saves: IrNode[] = [];
  const body = (): IrNode => {
    const entry = { scope: c.scope, steps: saves };
    return c.within({ loops: [...loops, { key, end, entry }] }, () => statements(c, node.body));
  };
  const started = temporary({ type: BOOLEAN });
  // `'Loop_Entry` is saved only if the loop is entered.
  const entered = (item?: IrNode): IrNode => {
    const inside = c.tracing && c.context.subprogram ? withRounds(node, body(), item) : body();
    if (saves.length === 0) return inside;
    return sequence([
      when(negation(read(started)), sequence([...saves, store(started, constant(true, BOOLEAN))])),
      inside,
    ]);
  };
  const test = node.condition ? when(negation(condition(c, node.condition)), jump(c, end, node)) : SKIP;
  const core = node.iterator
    ? iterate(c, node.iterator, "loop", entered)
    : sequence([place(top), test, entered(), jump(c, top, node)]);
  return sequence([saves.length > 0 ? define(started, constant(false, BOOLEAN)) : SKIP, core, place(end)]);
}

function exit(c: Checker, name: Token | undefined, test: Expression | undefined, at: Span): IrNode {
  const target = c.context.loops.findLast(({ key }) => !name || key === keyOf(name));
  const message = name ? `No loop around this is named \`${name.text}\`` : "`exit` can stand only in a loop";
  const leave = target ? jump(c, target.end, at) : (leaveText(c, at) ?? c.error(at, message));
  return test ? when(condition(c, test), { ...leave, type: NOTHING }) : leave;
}

function returning(c: Checker, at: Span, value: ((subtype: Subtype) => IrNode) | undefined): IrNode {
  const { subprogram, returned } = c.context;
  if (isTopLevelStatement(c.context)) return returnFromTop(c, c.context.effects, undefined, at);
  if (!subprogram) return c.error(at, "`return` can stand only in a subprogram");
  const { result, exit: end } = subprogram;
  const given = value ?? (returned && ((subtype: Subtype) => convert(c, returned, subtype, at)));
  if (result && given) return sequence([store(result, owned(given(result.subtype))), jump(c, end, at)]);
  return (result ?? given)
    ? c.error(at, result ? "A function must return a value" : "A procedure cannot return a value")
    : jump(c, end, at);
}

function extendedReturn(c: Checker, object: ObjectDeclaration, body: Body): IrNode {
  const steps: IrNode[] = [];
  return c.within({ scope: new Scope(c.scope), steps }, () => {
    declare(c, object);
    const [entity] = c.scope.own(keyOf(object.name));
    const returned =
      entity?.is === "value" ? entity.ir : poisoned(entity?.is === "unknown" ? [entity.type] : [], object);
    return c.within({ returned }, () =>
      sequence([...steps, handled(c, body), returning(c, object, undefined)]),
    );
  });
}
