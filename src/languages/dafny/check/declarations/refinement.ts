import { charge } from "../../../../machine/limits";
import type { Span } from "../../../../syntax/span";
import {
  type Block,
  clauseExpressions,
  type Constant,
  type Declaration,
  type Fields,
  type FunctionDeclaration,
  hasModifier,
  type IteratorDeclaration,
  type Method,
  type Parameter,
  type TypeDeclaration,
  type Variable,
} from "../../syntax/tree";
import type { Model } from "../model";

type Callable = FunctionDeclaration | Method | IteratorDeclaration;

/** What a copy of a node costs, with checking it once more. */
const COPY_STEPS = 500;

/** The declarations of a refining module: copies of those it refines, merged with its own. */
export function refine<T extends Declaration>(model: Model, inherited: T[], own: T[]): T[] {
  const unmatched = new Set(own);
  const byKey = new Map(own.toReversed().map((node) => [keyOf(node), node]));
  const merged = inherited.flatMap((old) => {
    if (old.kind === "fields") return [remainingFields(model, copy<Fields>(model, old), own) as T];
    if (old.kind === "module") return [];
    const next = keyOf(old) === undefined ? undefined : byKey.get(keyOf(old));
    if (next) unmatched.delete(next);
    const copied = old.kind === "import" ? old : copy(model, old);
    return [next ? (merge(model, copied, next) as T) : copied];
  });
  for (const node of unmatched) {
    if ("refining" in node && node.refining)
      model.error(
        node.name,
        `\`${node.name.text}\` has a \`...\`, but there is nothing of that name to refine`,
      );
  }
  return [...merged, ...unmatched];
}

/** A field may be declared again, but only to make it ghost. */
function remainingFields(model: Model, old: Fields, own: Declaration[]): Fields {
  const again = own.flatMap((node) =>
    node.kind === "fields" ? node.fields.map((field) => ({ node, field })) : [],
  );
  const remains = ({ name, type }: Variable): boolean => {
    const next = again.find(({ field }) => field.name.text === name.text);
    if (!next) return true;
    if (hasModifier(old, "ghost") || !hasModifier(next.node, "ghost"))
      model.error(next.field.name, `\`${name.text}\` can be declared again only to make it ghost`);
    else if (!sameType(model, type, next.field.type))
      model.error(next.field.name, `\`${name.text}\` must keep its type, written as before`);
    return false;
  };
  return { ...old, fields: old.fields.filter(remains) };
}

/** A refinement must write a type as it was written. */
function sameType({ source }: Model, old: Span | undefined, next: Span | undefined): boolean {
  const spelling = ({ start, end }: Span): string =>
    source.slice(start, end).replace(/\/\*[^]*?\*\/|\/\/.*|[\s()]/g, "");
  return !old || !next || spelling(old) === spelling(next);
}

function keyOf(node: Declaration): string | undefined {
  return ["error", "include", "export", "fields"].includes(node.kind) || !("name" in node)
    ? undefined
    : node.name.text;
}

/** The copy is checked again, since its names may now mean something more specific. */
function copy<T>(model: Model, value: T): T {
  if (typeof value !== "object" || value === null || "layout" in value || "fixity" in value) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => copy(model, item)) as T;
  charge(COPY_STEPS);
  const clone = Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(model, field)]));
  const reason = model.unchecked.get(value as never);
  if (reason) model.unchecked.set(clone as never, reason);
  return clone as T;
}

function merge(model: Model, old: Declaration, next: Declaration): Declaration {
  const change = changeOfKind(old, next);
  if (change && "name" in next)
    model.error(next.name, `\`${next.name.text}\` is ${change} in the module that this one refines`);
  if (old.kind === "import" && next.kind === "import" && old.opened !== next.opened) {
    model.error(
      next.name,
      `\`${next.name.text}\` must be ${old.opened ? "" : "not "}opened, as in the module that this one refines`,
    );
  }
  if (old.kind === "constant" && next.kind === "constant") {
    const fault = constantFault(model, old, next);
    if (fault) model.error(next.name, `A refinement cannot ${fault}`);
    return { ...next, type: next.type ?? old.type, value: next.value ?? old.value };
  }
  if ("members" in old && "members" in next) return mergeTypes(model, old, next);
  if ("parameters" in old && "parameters" in next) return mergeCallables(model, old, next);
  return next;
}

function constantFault(model: Model, old: Constant, next: Constant): string | undefined {
  const name = `\`${next.name.text}\``;
  if (old.value && next.value) return `change the value of ${name}`;
  if (!sameType(model, old.type, next.type)) return `change how the type of ${name} is written`;
  if (hasModifier(old, "static") !== hasModifier(next, "static"))
    return `change whether ${name} is \`static\``;
  const wasGhost = hasModifier(old, "ghost");
  const isGhost = hasModifier(next, "ghost");
  if (wasGhost && !isGhost) return `take \`ghost\` from ${name}`;
  return wasGhost === isGhost && !next.value
    ? `declare ${name} again, except to give it a value or make it ghost`
    : undefined;
}

/** What the old declaration is, if the new one must be that too and is not. */
function changeOfKind(old: Declaration, next: Declaration): string | undefined {
  if (old.kind === "import") return old.abstract || next.kind !== "import" ? undefined : "a fixed import";
  if (old.kind === "type") return "members" in next || next.kind === "iterator" ? undefined : "a type";
  if (old.kind !== next.kind) return `a ${old.kind}`;
  if (!("parameters" in old && "parameters" in next)) return undefined;
  const wasGhost = hasModifier(old, "ghost");
  const isGhost = hasModifier(next, "ghost");
  if (isGhost && !wasGhost) return "not ghost";
  return wasGhost && !isGhost && (old.kind === "method" || old.body) ? "ghost" : undefined;
}

function mergeTypes(model: Model, old: TypeDeclaration, next: TypeDeclaration): Declaration {
  const members = refine(model, old.members, next.members);
  const isAbstract = old.kind === "type" && !old.base && !old.variable;
  if (!next.refining && !isAbstract) {
    model.error(
      next.name,
      `\`${next.name.text}\` is already defined in the module that this one refines. Write \`...\` to add to it`,
    );
  }
  const hasNoMembers = next.kind === "type" && (next.base ?? next.variable) !== undefined;
  if (hasNoMembers && old.members.length > 0)
    model.error(
      next.name,
      `\`${next.name.text}\` has members, so a synonym or a subset type cannot refine it`,
    );
  if (next.refining && next.kind === "type" && !isAbstract)
    model.error(next.name, `\`${next.name.text}\` is no longer abstract in the module that this one refines`);
  if (isAbstract && old.kind === "type" && next.kind !== "type")
    model.requiredCharacteristics.set(next.name, old.characteristics);
  if (!next.refining || next.typeParameters.length > 0) checkTypeParameters(model, old, next);
  if (next.refining) return { ...old, members, parents: [...old.parents, ...next.parents] };
  return "characteristics" in old && "characteristics" in next && (next.base ?? next.variable)
    ? { ...next, members, characteristics: [...old.characteristics, ...next.characteristics] }
    : { ...next, members };
}

function checkTypeParameters(
  model: Model,
  old: TypeDeclaration | Callable,
  next: TypeDeclaration | Callable,
): void {
  // A signature may imply `(==)`.
  const counts = (word: string): boolean => word !== "==" || "members" in old;
  const spelling = ({ typeParameters }: TypeDeclaration | Callable): string =>
    typeParameters
      .map(({ variance, name, characteristics, bounds }) =>
        [variance, name.text, characteristics.filter(counts).sort(), bounds.length].join(),
      )
      .join(";");
  if (spelling(old) !== spelling(next))
    model.error(next.name, `\`${next.name.text}\` must keep the type parameters of what it refines`);
}

function isFunction({ kind }: Callable): boolean {
  return kind === "function" || kind === "predicate";
}

function keepsSignature(model: Model, old: Callable, next: Callable): boolean {
  const marks = ({ modifiers }: Parameter): string =>
    modifiers
      .map(({ text }) => text)
      .filter((word) => word !== "nameonly")
      .sort()
      .join();
  const keepsAll = (before: Parameter[], after: Parameter[]): boolean =>
    before.length === after.length &&
    before.every((was, index) => {
      const is = after[index] as Parameter;
      return (
        was.name?.text === is.name?.text && marks(was) === marks(is) && sameType(model, was.type, is.type)
      );
    });
  if (!keepsAll(old.parameters, next.parameters)) return false;
  if ("results" in old) return "results" in next && keepsAll(old.results, next.results);
  if ("results" in next) return false;
  const keepsName = !old.resultName || !next.resultName || old.resultName.text === next.resultName.text;
  return keepsName && sameType(model, old.result, next.result);
}

function mergeCallables(model: Model, old: Callable, next: Callable): Declaration {
  if (isFunction(old) !== isFunction(next)) return next;
  const added = next.clauses.find(({ name }) => ["requires", "reads", "modifies"].includes(name.type));
  if (added) model.error(added.name, `A refinement cannot add a \`${added.name.text}\` clause`);
  const measure = next.clauses.find(({ name }) => name.type === "decreases");
  if (measure && !clauseExpressions(old.clauses, "decreases").some(({ kind }) => kind === "wildcard"))
    model.error(measure.name, "A refinement can have a `decreases` clause only in place of `decreases *`");
  const fallback = next.parameters.find((parameter) => parameter.default)?.default;
  if (fallback) model.error(fallback, "A refinement cannot give a parameter a default value");
  if (!next.refining && !keepsSignature(model, old, next))
    model.error(next.name, `\`${next.name.text}\` must keep the parameters and results of what it refines`);
  if (!next.refining) checkTypeParameters(model, old, next);
  if (hasModifier(old, "static") !== hasModifier(next, "static"))
    model.error(next.name, `A refinement cannot change whether \`${next.name.text}\` is \`static\``);

  const clauses = [
    ...old.clauses.filter(({ name }) => !(measure && name.type === "decreases")),
    ...next.clauses,
  ];
  const header = next.refining
    ? old
    : { ...old, ...next, ...("resultName" in old && old.resultName && { resultName: old.resultName }) };
  const parameters = header.parameters.map((own, index) => ({
    ...own,
    default: own.default ?? old.parameters[index]?.default,
  }));
  const result = { ...header, parameters, refining: false, clauses, body: next.body ?? old.body } as Callable;
  if (next.body && old.body && isFunction(next)) {
    model.error(next.name, `A refinement cannot change the body of \`${next.name.text}\``);
  } else if (next.body && old.body) {
    const reason = "Fixity does not merge the statements of a refining method with those it refines";
    model.unsupported(next.name, reason);
    // Without its statements, no later rule can trip over what has not been checked.
    const body: Block = { kind: "block", start: next.body.start, end: next.body.end, statements: [] };
    model.unchecked.set(body, reason);
    return { ...result, body } as Callable;
  }
  return result;
}
