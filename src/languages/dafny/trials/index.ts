import { invoke, type Steps } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import type { Value } from "../../../machine/value";
import { findNode, type SyntaxNode, walk } from "../../../syntax/node";
import { type Span, spanOf } from "../../../syntax/span";
import type { Runtime } from "../../front-end";
import type { DirectRun, Harness, RoutineInput, Runnable } from "../../runnable";
import type { Model } from "../check/model";
import type { Member } from "../check/names/symbols";
import { declared, type Known, shape, substitute } from "../check/types";
import { typeText } from "../check/types/text";
import { Compiler } from "../run/compiler";
import type { Instance } from "../run/values/heap";
import { type Assertion, clauseExpressions } from "../syntax/tree";
import { callText, type Input, type Signature } from "./call-text";
import { caller, instantiation, preconditionTest } from "./calls";
import { denialOf } from "./denial";
import { routineName } from "./names";
import { type Change, type Field, fieldsOf } from "./objects";
import { Shapes } from "./shapes";

export function runnablesOf(model: Model): Runnable[] {
  const routines = model.members.filter(
    ({ node }) => node.kind !== "iterator" && "body" in node && node.body && node.start < model.libraryStart,
  );
  // A module that refines another has that one's members too.
  const written = [...new Map(routines.toReversed().map((member) => [member.node.start, member])).values()];
  const hasAssumptions = routines.some(({ node }) => findNode(node, isAssumption));
  return written
    .sort((a, b) => a.node.start - b.node.start)
    .map((member) => ({
      ...spanOf(member.node),
      name: routineName(member),
      assertions: assertionsOf(member),
      harness: (runtime) => harnessOf(model, member, runtime, hasAssumptions),
    }));
}

function isAssumption(node: SyntaxNode): boolean {
  return node.kind === "assertion" && (node as Assertion).name.type === "assume";
}

function assertionsOf({ node }: Member): Span[] {
  const found: Span[] = "clauses" in node ? clauseExpressions(node.clauses, "ensures") : [];
  walk(node, (part) => {
    if (part.kind === "assertion" && !isAssumption(part)) found.push((part as Assertion).condition);
  });
  return found.map(spanOf);
}

function harnessOf(model: Model, member: Member, runtime: Runtime, hasAssumptions: boolean): Harness {
  refuseUnrunnable(member);
  const compiler = new Compiler(model, runtime);
  const shapes = new Shapes(compiler);
  const substitution = instantiation(member);
  const owner = member.owner && (substitute(declared(member.owner), substitution) as Known);
  const receiver = member.isStatic || member.form === "constructor" ? undefined : owner;
  const isClass = receiver?.symbol?.form === "class";
  const fields = isClass ? fieldsOf(receiver) : [];
  const inputs: (Input & Pick<RoutineInput, "shape">)[] = [
    ...(receiver
      ? [
          {
            name: "this",
            type: receiver,
            role: "receiver",
            shape: isClass ? shapes.reference(receiver, false) : shapes.of(receiver),
          } as const,
        ]
      : []),
    ...fields.map(
      (field: Field) =>
        ({
          name: `this.${field.member.name}`,
          type: field.type,
          role: "field",
          shape: shapes.objects.assignment(field),
        }) as const,
    ),
    ...member.parameters.map(({ name, type: general }) => {
      const type = substitute(general, substitution);
      return { name, type, role: "parameter", shape: shapes.of(type) } as const;
    }),
  ];
  const signature = { member, substitution, owner, inputs };
  return {
    inputs: inputs.map((input) => ({ name: input.name, type: typeText(input.type), shape: input.shape })),
    call: (texts) => callText(signature, texts),
    direct: { ...directRun(compiler, shapes, signature), hasAssumptions },
    denial: denialOf(model, member, substitution),
  };
}

function refuseUnrunnable({ flavour, node, owner }: Member): void {
  if (flavour === "twostate")
    cannotTell("It speaks of two states, and a call from the top level has only one");
  if (flavour && node.kind === "lemma") cannotTell(`Fixity does not run the proof of a \`${flavour}\` lemma`);
  if (
    owner &&
    "attributes" in owner.node &&
    owner.node.attributes.some(({ name }) => name.text === "autocontracts")
  )
    cannotTell("Fixity does not know the contracts that `{:autocontracts}` adds");
}

function directRun(
  compiler: Compiler,
  shapes: Shapes,
  { member, substitution, owner, inputs }: Signature,
): Omit<DirectRun, "hasAssumptions"> {
  const test = preconditionTest(compiler, member);
  const run = caller(compiler, member, substitution);
  const blank = member.form === "constructor" && owner ? shapes.objects.blank(shape(owner)) : undefined;
  function* operands(values: Value[]): Steps<Value[]> {
    const given = values.filter((_, index) => inputs[index]?.role !== "field");
    return blank ? [yield* invoke(blank), ...given] : given;
  }
  return {
    reset: () => {
      compiler.inProgram = true;
      compiler.heap.context = {};
      compiler.heap.lost.clear();
    },
    *precondition(values) {
      for (const change of values.filter((_, index) => inputs[index]?.role === "field"))
        (change as Change)(values[0] as Instance);
      return (yield* invoke(test, ...(yield* operands(values)))) as true | number;
    },
    *call(values) {
      return yield* invoke(run, ...(yield* operands(values)));
    },
  };
}
