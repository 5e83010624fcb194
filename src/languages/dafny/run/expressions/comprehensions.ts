import { Label } from "../../../../machine/assembler";
import { type Closure, invoke, type Steps } from "../../../../machine/code";
import { DictionaryBuilder } from "../../../../machine/dictionary";
import { fail } from "../../../../machine/fault";
import { equal, type Value } from "../../../../machine/value";
import { withoutParentheses } from "../../../../syntax/node";
import type { Span } from "../../../../syntax/span";
import { isFinite, isTotal } from "../../check/rules/bounds";
import { type Condition, conjuncts } from "../../check/rules/conditions";
import { mayBeInfinite, shape } from "../../check/types";
import type { Comprehension, Expression, Guard, Quantifier, Variable } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { emitTest } from "../types/constraints";
import { containsPerhaps } from "../values/collections";
import { Collection, Infinite } from "../values/data";
import { brief } from "../values/show";
import { emitBindings, loopsOf } from "./domains";

export function emitQuantifier(e: Emitter, node: Quantifier): void {
  const { code, model, mode } = e;
  const { variables, body } = node;
  const decisive = node.name.type === "exists";
  const iteration = { variables, conditions: conjuncts(body, decisive), at: node };
  code.constant(!decisive);
  const result = code.save();
  const end = new Label();
  emitBindings(e, iteration, (next) => {
    e.emit(body);
    code.jumpIf(!decisive, next);
    code.constant(decisive);
    code.store(result);
    if (!mode.exhaustive) code.jump(end);
  });
  const undecided = code.jump();
  code.place(end);
  // Dafny wants the body well-formed for every binding, also for those after the one that decides.
  if (
    (mode.recording || (e.compiler.runtime.proving && !mode.exhaustive)) &&
    !e.compiler.runtime.tracing &&
    ![body, ...variables.map(({ range }) => range)].every((part) => !part || isTotal(model, part))
  ) {
    e.attempt(node, () => {
      e.within({ recording: false, exhaustive: true }, () => emitQuantifier(e, node));
      code.pop();
    });
  }
  code.place(undecided);
  code.load(result);
}

export function emitComprehension(e: Emitter, node: Comprehension): void {
  const { code, model } = e;
  const { collection, variables, key, term } = node;
  const iteration = { variables, at: node };
  const isMap = collection === "map" || collection === "imap";
  const element = isMap ? key : term;
  const bound = model.local(variables[0] as Variable);
  const named = element && model.meanings.get(withoutParentheses(element));
  const direct = variables.length === 1 && (!element || (named?.is === "local" && named.local === bound));
  const listable = loopsOf(e, iteration).every(
    ({ domain }) => isFinite(domain) && !("of" in domain && mayBeInfinite(model.typeOf(domain.of))),
  );
  if ((collection === "iset" || collection === "imap") && direct && !listable)
    return emitInfinite(e, node, variables[0] as Variable);

  code.apply(() => new DictionaryBuilder(), 0);
  const entries = code.save();
  emitBindings(e, iteration, () => {
    code.load(entries);
    if (element) e.emit(element);
    else code.load(bound);
    if (isMap && term) e.emit(term);
    else code.constant(1);
    code.ternary(isMap ? addEntry : (set: DictionaryBuilder, item: Value) => set.add(item, 1), key ?? node);
    code.pop();
  });
  code.load(entries);
  code.unary((all: DictionaryBuilder) => new Collection(isMap ? "map" : "set", all.finish()));
}

function addEntry(map: DictionaryBuilder, key: Value, value: Value): Value {
  const earlier = map.get(key);
  if (earlier !== undefined && !equal(earlier, value))
    fail(`The key ${brief(key)} is given both ${brief(earlier)} and ${brief(value)}`);
  return map.add(key, value);
}

/** Keeps the range as a test for membership, and an `imap`'s term as a function of the key. */
function emitInfinite(e: Emitter, node: Comprehension, variable: Variable): void {
  const local = e.model.local(variable);
  e.closure(node, [local], (inner) => {
    emitTest(inner, local, shape(local.type), local.type, node);
    const end = new Label();
    if (variable.domain) {
      inner.code.shortCircuit(false, end);
      inner.code.load(local);
      inner.emit(variable.domain);
      inner.code.native(containsPerhaps, 2, variable.domain);
    }
    if (variable.range) {
      inner.code.shortCircuit(false, end);
      inner.emit(variable.range);
    }
    inner.code.place(end);
  });
  e.closure(node, [local], (inner) => (node.term ? inner.emit(node.term) : inner.code.load(local)));
  e.code.binary(
    (has: Closure, get: Closure) =>
      new Infinite(
        (key) => invoke(has, key) as Steps<boolean>,
        (key) => invoke(get, key),
        node,
      ),
  );
}

/** Pushes whether a guard holds. A binding guard also binds its variables. */
export function emitGuard(e: Emitter, guard: Guard): void {
  if (guard.kind !== "binding guard") return e.emit(guard);
  const found = new Label();
  emitSearch(e, guard.variables, conjuncts(guard.condition), [guard.condition], guard, found);
  e.code.constant(false);
  const end = e.code.jump();
  e.code.place(found);
  e.code.constant(true);
  e.code.place(end);
}

/** Binds variables to the first values for which the tests hold. */
export function emitSuchThat(
  e: Emitter,
  variables: Variable[],
  conditions: Condition[],
  tests: Expression[],
  at: Span,
): void {
  const found = new Label();
  emitSearch(e, variables, conditions, tests, at, found);
  e.code.fault("runtime", `No value satisfies ${e.model.code(tests[0] ?? at)}`, tests[0] ?? at);
  e.code.place(found);
}

/** Jumps to `found` with the variables bound, and says so if other values would have done. Else falls through. */
function emitSearch(
  e: Emitter,
  variables: Variable[],
  conditions: Condition[],
  tests: Expression[],
  at: Span,
  found: Label,
): void {
  const { code, compiler, model } = e;
  const locals = variables.map((variable) => model.local(variable));
  const iteration = { variables, conditions, searches: true, at };
  const each = (onMatch: () => void): void =>
    emitBindings(e, iteration, (next) => {
      for (const test of tests) {
        e.emit(test);
        code.jumpIf(false, next);
      }
      onMatch();
    });
  const pack = (): void => {
    for (const local of locals) code.load(local);
    code.apply((values: Value[]) => values, locals.length);
  };
  const describe = (certainty: string, values: Value[]): string =>
    `${certainty}, and this run takes ${locals.map(({ name, type }, index) => `${brief(values[index], type)} for \`${name}\``).join(", ")}`;

  const matched = new Label();
  each(() => code.jump(matched));
  const none = code.jump();
  code.place(matched);
  pack();
  const first = code.save();
  const bounded = loopsOf(e, iteration).every(({ domain }) => isFinite(domain));
  if (bounded && e.mode.recording) {
    e.within({ recording: false }, () =>
      each(() => {
        code.load(first);
        pack();
        e.effect(([one, other]: [Value[], Value[]]) => {
          if (!one.every((value, index) => equal(value, other[index])))
            compiler.chose(at, () => describe("Several values fit", one));
        }, 2);
      }),
    );
    locals.forEach((local, index) => {
      code.load(first);
      code.unary((values: Value[]) => values[index]);
      code.store(local);
    });
  } else if (!loopsOf(e, iteration).every(({ domain }) => domain.is === "value")) {
    code.load(first);
    e.effect(
      ([values]: [Value[]]) => compiler.chose(at, () => describe("Other values may fit too", values)),
      1,
    );
  }
  code.jump(found);
  code.place(none);
}
