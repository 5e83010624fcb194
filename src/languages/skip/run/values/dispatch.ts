import { Closure, type Code, Forward, invoke, Routine, type Steps } from "../../../../machine/code";
import { Dictionary } from "../../../../machine/dictionary";
import { cannotTell, fail, Fault } from "../../../../machine/fault";
import { charge } from "../../../../machine/limits";
import { Compound, type Value } from "../../../../machine/value";
import { counted } from "../../../../syntax/diagnostic";
import { Class } from "../../check/names/classes";
import { type Constant, type FunctionDefinition, type Member, ownerOf } from "../../check/names/definitions";
import { has, type Parameters, qualified } from "../../syntax/tree";
import { NATIVES } from "../natives";
import { Callable, FunctionValue, Instance, OMITTED } from ".";
import { wrongType } from "./errors";
import type { Objects } from "./objects";

/** How a call is written. */
export interface CallStyle {
  /** The names of its arguments, if it is in braces. */
  labels?: readonly string[];
  /** It follows `mutable`. */
  mutable?: boolean;
}

/** Takes the receiver, if there is one, and all the arguments. It may give a `Routine` or a `Forward`. */
type Entry = (operands: Value[]) => Value;

interface Memo {
  results: Dictionary;
}

/** What finding the callee costs, beyond the one instruction. */
const DISPATCH_STEPS = 20;

/** Finds what a call means while the program runs. All that may call Skip code may give a `Routine` or a `Forward`. */
export class Dispatch {
  /** What memoized functions have given so far. */
  readonly memos: Memo[] = [];
  private readonly entries = new Map<FunctionDefinition, Entry>();
  private readonly constants = new Map<Constant, Map<Class | undefined, Value>>();

  /** @param codeOf Compiles on demand. A macro is compiled for each class. */
  constructor(
    private readonly objects: Objects,
    private readonly codeOf: (member: Member, macroFor?: Class) => Code,
  ) {}

  call(callee: Value, values: Value[], style: CallStyle = {}): Value {
    charge(DISPATCH_STEPS, 0);
    if (callee instanceof Class) return this.construct(callee, values, style);
    if (callee instanceof Closure && callee.code instanceof Callable) {
      const { name, signature } = callee.code;
      return new Forward(callee, arrange(name, signature, values, 0, style));
    }
    if (!(callee instanceof FunctionValue)) return wrongType(callee, "a function");
    const { definition, receiver } = callee;
    return this.enter(definition, definition.scope.owner ? [receiver, ...values] : values, style);
  }

  /** `receiver.name(…)` or `receiver::name(…)`. The receiver is the first operand. */
  send(name: string, operands: Value[], style: CallStyle = {}, onClass = false): Value {
    const [receiver] = operands;
    const member = onClass
      ? this.objects.member(receiver, name, true)
      : this.objects.memberOf(this.objects.classOf(receiver), name);
    if (member?.kind === "function" && member.isStatic === onClass)
      return this.enter(member, operands, style);
    return new Routine(this.callSelected(this.select(receiver, name, onClass), operands.slice(1), style));
  }

  /** `receiver.name` or `receiver::name`. */
  select(receiver: Value, name: string, onClass: boolean): Value {
    const position = onClass ? undefined : this.objects.position(receiver, name);
    if (position !== undefined) return (receiver as Instance).fields[position];
    const member = this.objects.member(receiver, name, onClass);
    if (member.kind === "function") return new FunctionValue(member, receiver);
    return this.constant(
      member as Constant,
      has(member.node, "deferred") ? (receiver as Class) : ownerOf(member),
    );
  }

  /** A constant is worked out when it is first needed. */
  constant(definition: Constant, of?: Class): Value {
    const values = this.constants.get(definition) ?? new Map<Class | undefined, Value>();
    this.constants.set(definition, values);
    if (!values.has(of)) return new Routine(this.initialize(definition, of, values));
    const value = values.get(of);
    return value === OMITTED
      ? fail(`The value of \`${definition.node.name.text}\` depends on itself`)
      : value;
  }

  private *initialize(
    definition: Constant,
    of: Class | undefined,
    values: Map<Class | undefined, Value>,
  ): Steps {
    values.set(of, OMITTED);
    try {
      values.set(of, yield* invoke(new Closure(this.codeOf(definition)), of));
      return values.get(of);
    } finally {
      if (values.get(of) === OMITTED) values.delete(of);
    }
  }

  private *callSelected(selected: Value, values: Value[], style: CallStyle): Steps {
    return yield* runToEnd(this.call(yield* runToEnd(selected), values, style));
  }

  private enter(definition: FunctionDefinition, operands: Value[], style: CallStyle): Value {
    const { node, scope } = definition;
    charge(DISPATCH_STEPS, 0);
    let entry = this.entries.get(definition);
    if (!entry) {
      entry = this.entryOf(definition);
      this.entries.set(definition, entry);
    }
    return entry(arrange(node.name.text, node, operands, scope.owner ? 1 : 0, style));
  }

  private entryOf(definition: FunctionDefinition): Entry {
    const { node } = definition;
    if (has(node, "native")) return this.nativeEntry(definition);
    const shared = has(node, "macro") ? undefined : new Closure(this.codeOf(definition));
    const call = (operands: Value[]): Forward =>
      new Forward(
        shared ?? new Closure(this.codeOf(definition, this.objects.staticOf(operands[0]))),
        operands,
      );
    if (!has(node, "memoized")) return call;
    const memo: Memo = { results: Dictionary.EMPTY };
    this.memos.push(memo);
    return memoized(memo, (operands) => runToEnd(call(operands)));
  }

  private nativeEntry({ node, scope, signature }: FunctionDefinition): Entry {
    const { objects } = this;
    const name = qualified(scope.owner?.name ?? scope.module, node.name.text);
    const native = scope.inLibrary ? NATIVES.get(name) : undefined;
    if (!native)
      throw new Fault("unsupported", `Fixity cannot run \`${name}\`, whose code is not in the document`);
    const classes = signature.type.parameters.map(({ type }) =>
      type.kind === "class" ? type.class : undefined,
    );
    const first = scope.owner ? 1 : 0;
    return (operands) => {
      classes.forEach((of, at) => {
        if (of) objects.verify(operands[first + at], of);
      });
      return native(operands as never, objects);
    };
  }

  private construct(of: Class, values: Value[], style: CallStyle): Value {
    const { signature } = of;
    if (of.hasElidedFields) cannotTell(`Some fields of \`${of.name}\` may be left out`);
    if (of.sort !== "concrete" || !signature) return fail(`\`${of.name}\` cannot be constructed`);
    const object = new Instance(
      of,
      arrange(of.name, signature, values, 0, style),
      style.mutable ? "mutable" : "immutable",
    );
    return object.fields.includes(OMITTED) ? new Routine(this.fillDefaults(object)) : object;
  }

  private *fillDefaults(object: Instance): Steps {
    const { tag, fields } = object;
    for (const [at, field] of tag.fields.entries())
      if (fields[at] === OMITTED) fields[at] = yield* invoke(new Closure(this.codeOf(field)), tag);
    return object;
  }
}

/** Runs what a dispatch gave to its end. */
export function* runToEnd(result: Value): Steps {
  if (result instanceof Forward) return yield result;
  return result instanceof Routine ? yield* result.steps : result;
}

function memoized(memo: Memo, steps: (operands: Value[]) => Steps): Entry {
  function* remember(key: Value, operands: Value[]): Steps {
    const result = yield* steps(operands);
    memo.results = memo.results.with(key, result);
    return result;
  }
  return (operands) => {
    const key = new Compound(null, operands);
    return memo.results.has(key) ? memo.results.get(key) : new Routine(remember(key, operands));
  };
}

/** Puts the arguments in the order of the parameters. The `first` operands are no arguments. */
function arrange(
  name: string,
  { named, parameters, elision }: Parameters,
  operands: Value[],
  first: number,
  { labels }: CallStyle,
): Value[] {
  if (elision) cannotTell(`Some parameters of \`${name}\` are left out`);
  const count = operands.length - first;
  if (!named && !labels && count === parameters.length) return operands;
  charge(12 * parameters.length, 0);
  const byLabel = labels && positionsOf(labels);
  const positions = parameters.map((parameter, at) => {
    if (byLabel) return byLabel.get(parameter.name?.text ?? "") ?? -1;
    return at < count ? at : -1;
  });
  const lacks = positions.some((position, at) => position < 0 && !parameters[at]?.default);
  if (
    lacks ||
    named !== (labels !== undefined) ||
    positions.filter((position) => position >= 0).length < count
  )
    fail(
      `${name ? `\`${name}\`` : "This lambda"} cannot be called with ${labels ? "these names" : counted(count, "positional argument")}`,
    );
  return [
    ...operands.slice(0, first),
    ...positions.map((position) => (position < 0 ? OMITTED : operands[first + position])),
  ];
}

const labelPositions = new WeakMap<readonly string[], Map<string, number>>();

/** Each call in the text has one list of labels, however often it runs. */
function positionsOf(labels: readonly string[]): Map<string, number> {
  const positions = labelPositions.get(labels) ?? new Map(labels.map((label, at) => [label, at]));
  labelPositions.set(labels, positions);
  return positions;
}
