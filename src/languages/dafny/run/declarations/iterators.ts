import { Label } from "../../../../machine/assembler";
import { type Closure, Coroutine } from "../../../../machine/code";
import { fail } from "../../../../machine/fault";
import { Sequence } from "../../../../machine/sequence";
import type { Value } from "../../../../machine/value";
import type { Member } from "../../check/names/symbols";
import type { IteratorDeclaration } from "../../syntax/tree";
import { emitClauses } from "../contracts";
import { emitSnapshot } from "../contracts/heap-states";
import { type Emitter, OLD, THIS } from "../emitter";
import { emitStatement } from "../statements";
import { Lost, Unset } from "../values/data";
import type { Instance } from "../values/heap";

/** Where each iterator object has got to. */
const positions = new WeakMap<Instance, Coroutine>();

function fieldOf({ owner }: Emitter, name: string | undefined): Member {
  return owner?.members.get(name ?? "") as Member;
}

/** The constructor, `MoveNext` or `Valid`. */
export function emitIteratorMember(e: Emitter, member: Member, node: IteratorDeclaration): void {
  const { code } = e;
  if (member.form === "constructor") return emitConstructor(e, member, node);
  if (member.form === "function")
    return code.fault("unknown", "Dafny does not define what an iterator's `Valid` means", node.name);
  const restore = e.saveContext();
  e.changeContext(0, (context) => (context.modifies = context.measure = undefined));
  code.load(THIS);
  code.unary((self: Instance) => {
    const position = positions.get(self);
    return position?.state === "suspended"
      ? position
      : fail("This iterator has ended, or is running already", { blamesCaller: true });
  });
  code.resume(node.name);
  restore();
  code.unary((more: boolean) => [more]);
}

function emitConstructor(e: Emitter, { parameters }: Member, node: IteratorDeclaration): void {
  const { code } = e;
  for (const variable of [THIS, ...parameters]) code.load(variable);
  e.closure(node, [], (inner) => emitIteratorBody(inner, node));
  const start = ([self, ...values]: [Instance, ...Value[]]): Value[] => {
    positions.set(self, new Coroutine(values.pop() as Closure, []));
    for (const field of self.fields.keys())
      if (field.name.startsWith("_")) self.fields.set(field, new Lost());
    parameters.forEach(({ name }, index) => self.fields.set(fieldOf(e, name), values[index]));
    for (const { name } of node.results) self.fields.set(fieldOf(e, `${name?.text ?? ""}s`), Sequence.of([]));
    return [];
  };
  code.apply(start, parameters.length + 2);
  e.leaveOutAll(
    node.clauses.filter(({ name, yields }) => name.type !== (yields ? "ensures" : "requires")),
    "Of an iterator's contract, Fixity checks only `requires` and `yield ensures`",
  );
  emitClauses(
    e,
    node.clauses.filter(({ yields }) => !yields),
    "requires",
    `\`${node.name.text}\``,
  );
}

function emitIteratorBody(e: Emitter, node: IteratorDeclaration): void {
  if (!node.body)
    return e.code.fault(
      "unsupported",
      `Fixity cannot run \`${node.name.text}\`, because it has no body`,
      node.name,
    );
  Object.assign(e, { member: undefined, exit: new Label() });
  emitSnapshot(e, OLD);
  emitStatement(e, node.body);
  e.code.place(e.exit);
  e.code.constant(false);
}

/** The fields that `yield` and `return` assign to, if this is an iterator's body. */
export function yieldedFields(e: Emitter): Member[] | undefined {
  const node = e.owner?.node;
  return node?.kind === "iterator" ? node.results.map(({ name }) => fieldOf(e, name?.text)) : undefined;
}

/** Adds the current results to their histories, and suspends. */
export function emitYield(e: Emitter): void {
  const {
    code,
    compiler: { heap },
  } = e;
  const remember = ([self]: [Instance]): void => {
    for (const field of yieldedFields(e) ?? []) {
      const history = fieldOf(e, `${field.name}s`);
      const value = self.current(field);
      heap.write(
        self,
        history,
        (self.current(history) as Sequence).concat(
          Sequence.of([value instanceof Unset ? value.fallback : value]),
        ),
      );
    }
  };
  code.load(THIS);
  e.effect(remember, 1);
  const node = e.owner?.node as IteratorDeclaration;
  emitClauses(
    e,
    node.clauses.filter(({ yields }) => yields),
    "ensures",
    `\`${node.name.text}\``,
  );
  code.constant(true);
  code.yield();
  emitSnapshot(e, OLD);
}
