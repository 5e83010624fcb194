import { Assembler } from "../../../machine/assembler";
import { Code, Routine, type Steps } from "../../../machine/code";
import { Fault } from "../../../machine/fault";
import { render } from "../../../machine/text";
import type { SyntaxNode } from "../../../syntax/node";
import type { Span } from "../../../syntax/span";
import type { Program, Runtime } from "../../front-end";
import type { CheckedDocument } from "../check";
import { isShared, type Local } from "../check/checker";
import { inputsOf } from "../check/top-level";
import type { StepScope } from "../check/top-level/step-scope";
import { declaresVariable, has } from "../syntax/tree";
import { Compiler } from "./compiler";
import { Emitter } from "./emitter";
import { emit } from "./expressions";
import { awaited } from "./natives";
import { type Cell, FunctionValue, type Instance, VOID } from "./values";
import { runToEnd } from "./values/dispatch";
import { piecesOf, preview } from "./values/show";

export function compile(document: CheckedDocument, runtime: Runtime): Program {
  const compiler = new Compiler(document.checker, document.parsed.source, runtime);
  return {
    entry: () => entryPoint(compiler),
    step: (node) => step(compiler, document, node),
    show: (value, _, limit) => render(piecesOf(value), limit),
    showVariable: (value, symbol, limit) =>
      render(piecesOf(isShared(symbol as Local) ? (value as Cell).value : value), limit),
  };
}

function step(compiler: Compiler, { topLevel, footprints }: CheckedDocument, node: SyntaxNode): Code {
  const scope = topLevel.facts.scopes.get(node) as StepScope;
  const variables = footprints.get(node)?.uses.map(({ symbol }) => symbol) ?? [];
  return outermost(compiler, node, variables, (e) => {
    for (const { local, input } of inputsOf(scope)) {
      emit(e, input);
      e.bind(local);
    }
    if (scope.step.role === "statement" && declaresVariable(scope.expression)) return e.a.constant(VOID);
    const probing = new Emitter(e.a, { ...e.context, probing: true });
    probing.isTopLevel = true;
    emit(probing, scope.expression);
  });
}

/** All global constants get their values first, in the order of the text. */
function entryPoint(compiler: Compiler): Code | undefined {
  const { dispatch } = compiler;
  const { entities } = compiler.checker.environment;
  const main = entities.find(
    (one) => one.node.name.text === "main" && (!one.scope.module || one.node.global),
  );
  if (main?.kind !== "function" || main.node.parameters.length > 0) return undefined;
  return outermost(compiler, main.node.name, [], ({ a }) => {
    for (const entity of entities) {
      if (entity.kind !== "constant" || !entity.node.value) continue;
      a.native(() => dispatch.constant(entity), 0, entity.node.name);
      a.pop();
    }
    a.native(() => dispatch.call(new FunctionValue(main), []), 0, main.node.name);
    if (has(main.node, "async")) a.unary(awaited);
  });
}

/** Code that reports any exception that nothing catches. */
function outermost(compiler: Compiler, at: Span, variables: object[], body: (e: Emitter) => void): Code {
  const a = new Assembler(new Code("", at), variables);
  const scope = compiler.checker.environment.scopeAt(at);
  const caught = a.try();
  body(new Emitter(a, { compiler, scope, probing: false }));
  a.return();
  a.place(caught);
  a.native(([fault]: [Fault]) => new Routine(reportUncaught(compiler, fault)), 1);
  return compiler.withCalleesCompiled(a.code);
}

/** A primitive's exception has a message with the values involved. Any other is asked for its own. */
function* reportUncaught({ objects, dispatch }: Compiler, fault: Fault): Steps {
  const exception = objects.exceptionIn(fault) as Instance;
  const said =
    fault.message || exception.tag.hasElidedMembers
      ? fault.message
      : yield* runToEnd(dispatch.send("getMessage", [exception]));
  const caught = `Nothing catches \`${preview(exception)}\``;
  const isDefault = said === `Exception ${exception.tag.name}` || typeof said !== "string" || said === "";
  const note = isDefault ? undefined : `Nothing catches this \`${exception.tag.name}\`.`;
  const message = isDefault ? caught : said.slice(0, 500).replace(/\s+/g, " ");
  throw Object.assign(new Fault("runtime", message, { at: fault.details.at, note }), { calls: fault.calls });
}
