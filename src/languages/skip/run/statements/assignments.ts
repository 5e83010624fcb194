import type { Value } from "../../../../machine/value";
import { type Binary, withoutParentheses } from "../../../../syntax/node";
import { setterName } from "../../check/statements/assignments";
import { infixName } from "../../syntax/operators";
import type { Expression, Form, Index, MemberAccess, Place, Target } from "../../syntax/tree";
import type { Emitter } from "../emitter";
import { emit } from "../expressions";
import { setElement } from "../natives/collections";
import { Instance, VOID } from "../values";
import { wrongType } from "../values/errors";

/** A place whose sub-expressions have been evaluated, once. `write` pops the new value. */
interface Location {
  read: () => void;
  write: () => void;
}

export function emitMutation(e: Emitter, { operator, left, right }: Binary<Form>): void {
  if (infixName(operator) === "assign") {
    emit(e, right);
    emitStore(e, left as Target);
  } else {
    const location = locate(e, (left as Place).path);
    const outer = e.current;
    location.read();
    e.current = e.a.save();
    emit(e, right);
    e.current = outer;
    location.write();
  }
  e.a.constant(VOID);
}

/** Pops a value into a target. */
export function emitStore(e: Emitter, target: Target): void {
  const { a } = e;
  const local = target.kind === "binding" && e.checker.bindings.get(target.name);
  if (local && local.kind === "local") return e.bind(local);
  if (target.kind === "place" && target.path.kind === "name") return locate(e, target.path).write();
  const value = a.save();
  if (target.kind === "place") {
    const location = locate(e, target.path);
    a.load(value);
    location.write();
  } else if (target.kind === "tuple target") {
    target.items.forEach((item, at) => {
      a.load(value);
      a.unary((tuple: Value) => partsOf(tuple, target.items.length)[at], target);
      emitStore(e, item);
    });
  }
}

export function partsOf(tuple: Value, count: number): Value[] {
  const fits = tuple instanceof Instance && tuple.tag.is("Tuple") && tuple.fields.length === count;
  return fits ? tuple.fields : wrongType(tuple, `a tuple of ${count} parts`);
}

function locate(e: Emitter, written: Expression): Location {
  const path = withoutParentheses<Form>(written);
  if (path.kind === "member" || path.kind === "index") {
    const holder = path.bang ? evaluated(e, path.target) : locate(e, path.target);
    return path.kind === "member" ? locateField(e, path, holder) : locateElement(e, path, holder);
  }
  const local = e.checker.bindings.get(path);
  if (local?.kind !== "local") return { read: () => e.a.constant(VOID), write: () => e.a.pop() };
  return { read: () => e.load(local), write: () => e.assign(local) };
}

/** The object before a `!` changes in place, so nothing is written back. */
function evaluated(e: Emitter, node: Expression): Location {
  emit(e, node);
  const saved = e.a.save();
  return { read: () => e.a.load(saved), write: () => e.a.pop() };
}

function locateField(e: Emitter, path: MemberAccess, holder: Location): Location {
  const { a, objects } = e;
  const name = path.name.text;
  const change = (value: Value, object: Value): Value =>
    path.bang ? objects.assign(object, name, value) : objects.copy(object, [name], [value]);
  return {
    read: () => {
      holder.read();
      e.select(name, path);
    },
    write: () => {
      holder.read();
      a.binary(change, path);
      holder.write();
    },
  };
}

function locateElement(e: Emitter, path: Index, holder: Location): Location {
  const { a, dispatch, objects } = e;
  const indices = path.items.map((item) => evaluated(e, item));
  const readAll = (): void => [holder, ...indices].forEach((one) => one.read());
  const set = (operands: Value[]): Value => {
    const value = operands.shift();
    const of = objects.classOf(operands[0]);
    operands.push(value);
    return dispatch.send(
      setterName((name) => of?.member(name) !== undefined, path),
      operands,
    );
  };
  return {
    read: () => {
      readAll();
      e.send("get", indices.length, path);
    },
    write: () => {
      readAll();
      if (e.indexesRow(path))
        a.ternary((item: Value, row: Value, index: Value) => setElement(row, index, item), path);
      else a.native(set, indices.length + 2, path);
      holder.write();
    },
  };
}
