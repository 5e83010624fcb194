import { Assembler } from "../../../machine/assembler";
import { Code, Routine, type Steps } from "../../../machine/code";
import { Fault } from "../../../machine/fault";
import { render } from "../../../machine/text";
import type { Span } from "../../../syntax/span";
import type { Program, Runtime } from "../../front-end";
import type { CheckedDocument } from "../check";
import type { Scope } from "../check/scope";
import { type Expression, has } from "../syntax/tree";
import { Compiler } from "./compiler";
import { finished } from "./dispatch";
import { Emitter } from "./emitter";
import { emit } from "./expressions";
import { awaited } from "./natives";
import { piecesOf, preview } from "./show";
import { FunctionValue, type Instance } from "./values";

export function compile({ checker, free }: CheckedDocument, source: string, runtime: Runtime): Program {
  const compiler = new Compiler(checker, source, runtime);
  return {
    entry: () => entryPoint(compiler),
    showVariable: (value, _, limit) => render(piecesOf(value), limit),
    step: (node) => {
      const bare = node as Expression;
      return topLevel(compiler, node, checker.world.scopes.get(bare) as Scope, (e) => {
        for (const { local, input } of free.get(bare) ?? []) {
          emit(e, input as Expression);
          e.bind(local);
        }
        emit(new Emitter(e.a, { ...e.setting, probing: true }), bare);
      });
    },
    show: (value, _, limit) => render(piecesOf(value), limit),
  };
}

/** All global constants get their values first, in the order of the text. */
function entryPoint(compiler: Compiler): Code | undefined {
  const { dispatch } = compiler;
  const { entities } = compiler.checker.world;
  const main = entities.find(
    (one) => one.node.name.text === "main" && (!one.scope.module || one.node.global),
  );
  if (main?.kind !== "function" || main.node.parameters.length > 0) return undefined;
  return topLevel(compiler, main.node.name, main.scope, ({ a }) => {
    for (const entity of entities) {
      if (entity.kind !== "constant" || !entity.node.value) continue;
      a.native(() => dispatch.constant(entity), 0, entity.node.name);
      a.pop();
    }
    a.native(() => dispatch.call(new FunctionValue(main), []), 0, main.node.name);
    if (has(main.node, "async")) a.unary(awaited);
  });
}

function topLevel(compiler: Compiler, at: Span, scope: Scope, body: (e: Emitter) => void): Code {
  const a = new Assembler(new Code("", at));
  const caught = a.try();
  body(new Emitter(a, { compiler, scope, probing: false }));
  a.return();
  a.place(caught);
  a.native(([fault]: [Fault]) => new Routine(reportUncaught(compiler, fault)), 1);
  return compiler.completed(a.code);
}

/** A primitive's exception has a message with the values involved. Any other is asked for its own. */
function* reportUncaught({ objects, dispatch }: Compiler, fault: Fault): Steps {
  const exception = objects.exceptionIn(fault) as Instance;
  const said = fault.message || (yield* finished(dispatch.send("getMessage", [exception])));
  const caught = `Nothing catches \`${preview(exception)}\``;
  const isDefault = said === `Exception ${exception.tag.name}` || typeof said !== "string" || said === "";
  const note = isDefault ? undefined : `Nothing catches this \`${exception.tag.name}\`.`;
  const message = isDefault ? caught : said.slice(0, 500).replace(/\s+/g, " ");
  throw Object.assign(new Fault("runtime", message, { at: fault.details.at, note }), { calls: fault.calls });
}
