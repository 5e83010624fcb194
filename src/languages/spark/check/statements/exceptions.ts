import type { Fault } from "../../../../machine/fault";
import type { Span } from "../../../../syntax/span";
import {
  conditional,
  constant,
  type IrNode,
  junction,
  operation,
  poisoned,
  read,
  temporary,
  type Variable,
} from "../../ir/nodes";
import { STRING } from "../../ir/standard-subtypes";
import { BOOLEAN, NOTHING, plain, UNKNOWN } from "../../ir/types";
import { OCCURRENCE } from "../../library/exceptions";
import { Scope } from "../../scopes/scope";
import type { ExceptionHandler, Expression } from "../../syntax/tree";
import { type ArrayValue, textOf } from "../../values";
import { type AdaException, raiseWith } from "../../values/exceptions";
import type { Checker } from "../checker";
import { bind } from "../declarations";
import { resolve } from "../expressions";
import { denote } from "../names";
import { statements } from ".";

function exceptionNamed(c: Checker, node: Expression): AdaException | IrNode {
  const meaning = denote(c, node);
  if (meaning.is === "exception") return meaning.exception;
  return meaning.is === "unknown"
    ? poisoned([meaning.type], node)
    : c.error(node, `${c.text(node)} is not an exception`);
}

export function lowerRaise(
  c: Checker,
  node: Span & { exception?: Expression; message?: Expression },
): IrNode {
  const { caught } = c.context;
  if (!node.exception)
    return caught
      ? reraise(caught, node)
      : c.error(node, "Only in a handler can `raise` stand without an exception");
  const exception = exceptionNamed(c, node.exception);
  const operands = node.message ? [resolve(c, node.message, plain(STRING))] : [];
  if ("kind" in exception) return exception;
  const primitive = (text?: ArrayValue): never => raiseWith(exception, text && textOf(text));
  return operation("fail", primitive, NOTHING, operands, node);
}

function reraise(caught: Variable, at: Span): IrNode {
  const primitive = (fault: Fault): never => {
    throw fault;
  };
  return operation("fail", primitive, NOTHING, [read(caught)], at);
}

/** Runs the first handler that names what `body` raises. */
export function withHandlers(c: Checker, body: IrNode, handlers: ExceptionHandler[]): IrNode {
  const caught = temporary({ type: UNKNOWN });
  const branches = handlers.flatMap(({ choices, body: inside, occurrence }) => {
    const scope = new Scope(c.scope);
    if (occurrence)
      bind(
        c,
        occurrence,
        {
          is: "value",
          ir: { ...read(caught), type: OCCURRENCE.type, subtype: OCCURRENCE, root: undefined },
        },
        scope,
      );
    const tests = choices.map((choice) =>
      choice.kind === "others" ? constant(true, BOOLEAN) : catches(c, choice, caught),
    );
    return [junction("any", tests, body.at), c.within({ scope, caught }, () => statements(c, inside))];
  });
  return {
    kind: "try",
    variable: caught,
    type: NOTHING,
    operands: [body, conditional([...branches, reraise(caught, body.at)], body.at)],
    at: body.at,
  };
}

function catches(c: Checker, choice: Expression, caught: Variable): IrNode {
  const exception = exceptionNamed(c, choice);
  if ("kind" in exception) return exception;
  return operation(
    "catches",
    ({ details }: Fault) => details.exception === exception,
    BOOLEAN,
    [read(caught)],
    choice,
  );
}
