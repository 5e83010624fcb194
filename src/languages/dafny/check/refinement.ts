import { NAME } from "../../../syntax/token";
import {
  type Declaration,
  type FunctionDeclaration,
  hasModifier,
  type IteratorDeclaration,
  type Method,
  type TypeDeclaration,
} from "../syntax/tree";
import type { Model } from "./model";

type Callable = FunctionDeclaration | Method | IteratorDeclaration;

/** The declarations of a refining module: copies of those it refines, merged with its own. */
export function refine<T extends Declaration>(model: Model, inherited: T[], own: T[]): T[] {
  const unmatched = new Set(own);
  const merged = inherited.flatMap((old) => {
    if (old.kind === "module") return [];
    const next = keyOf(old) === undefined ? undefined : own.find((node) => keyOf(node) === keyOf(old));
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

function keyOf(node: Declaration): string | undefined {
  return ["error", "include", "export", "fields"].includes(node.kind) || !("name" in node)
    ? undefined
    : node.name.text;
}

/** The copy is checked again, since its names may now mean something more specific. */
function copy<T>(model: Model, value: T): T {
  if (typeof value !== "object" || value === null || "layout" in value || "fixity" in value) return value;
  if (Array.isArray(value)) return value.map((item: unknown) => copy(model, item)) as T;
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
    if (old.value && next.value)
      model.error(next.name, `A refinement cannot change the value of \`${next.name.text}\``);
    return { ...next, type: next.type ?? old.type, value: next.value ?? old.value };
  }
  if ("members" in old && "members" in next) return mergeTypes(model, old, next);
  if ("parameters" in old && "parameters" in next) return mergeCallables(model, old, next);
  return next;
}

/** What the old declaration is, if the new one must be that too and is not. */
function changeOfKind(old: Declaration, next: Declaration): string | undefined {
  if (old.kind === "import") return old.abstract || next.kind !== "import" ? undefined : "a fixed import";
  if (old.kind === "type") return "members" in next || next.kind === "iterator" ? undefined : "a type";
  const family = ({ kind }: Declaration): string => (kind === "predicate" ? "function" : kind);
  if (family(old) !== family(next)) return `a ${old.kind}`;
  if (!("parameters" in old && "parameters" in next)) return undefined;
  const [wasGhost, isGhost] = [hasModifier(old, "ghost"), hasModifier(next, "ghost")];
  if (isGhost && !wasGhost) return "not ghost";
  return wasGhost && !isGhost && old.kind === "method" ? "ghost" : undefined;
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

/** Only built-in types are compared, because other names may be synonyms. */
function changesType(old: Callable, next: Callable): boolean {
  const heads = (node: Callable): (string | undefined)[] =>
    [
      ...node.parameters.map(({ type }) => type),
      ...("results" in node ? node.results.map(({ type }) => type) : [node.result]),
    ].map((type) => {
      const name = type?.kind === "named type" ? type.segments[0]?.name : undefined;
      return name && name.type !== NAME && name.text !== "string" ? name.text : undefined;
    });
  const before = heads(old);
  return heads(next).some((head, index) => head !== undefined && (before[index] ?? head) !== head);
}

function mergeCallables(model: Model, old: Callable, next: Callable): Declaration {
  if (isFunction(old) !== isFunction(next)) return next;
  const added = next.clauses.find(({ name }) => ["requires", "reads", "modifies"].includes(name.type));
  if (added) model.error(added.name, `A refinement cannot add a \`${added.name.text}\` clause`);
  const names = (node: Callable): string =>
    [node.parameters, "results" in node ? node.results : []]
      .map((list) => list.map(({ name }) => name?.text).join())
      .join(";");
  if (!next.refining && (names(old) !== names(next) || changesType(old, next)))
    model.error(next.name, `\`${next.name.text}\` must keep the parameters and results of what it refines`);
  if (!next.refining) checkTypeParameters(model, old, next);
  if (hasModifier(old, "static") !== hasModifier(next, "static"))
    model.error(next.name, `A refinement cannot change whether \`${next.name.text}\` is \`static\``);

  const redefinesMeasure = next.clauses.some(({ name }) => name.type === "decreases");
  const clauses = [
    ...old.clauses.filter(({ name }) => !(redefinesMeasure && name.type === "decreases")),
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
    model.unchecked.set(next.body, reason);
  }
  return result;
}
