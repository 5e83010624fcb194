import type { Parsed } from "../../../syntax/document";
import type { SyntaxNode } from "../../../syntax/node";
import { pathTo } from "../../../syntax/path";
import type { Token } from "../../../syntax/token";
import type { Definition, Navigator, Occurrence } from "../../navigation";
import type { Model } from "../check";
import type { Meaning } from "../check/names";
import { type Callable, isUnknown, type Type } from "../ir/types";
import type { Entity, Scope } from "../scopes/scope";
import { type Application, type Expression, keyOf, type SubprogramDeclaration } from "../syntax/tree";
import { attributesOfFunction, attributesOfSubtype, attributesOfValue } from "./attributes";
import { Definitions, parameterNames } from "./definitions";

export class SparkNavigator implements Navigator {
  private readonly definitions: Definitions;

  constructor(
    private readonly model: Model,
    private readonly parsed: Parsed,
  ) {
    this.definitions = new Definitions(model, parsed);
  }

  definitionOf(occurrence: Occurrence): Definition | undefined {
    if (occurrence.node.kind === "attribute") return undefined;
    return this.formalAt(occurrence) ?? this.usedAt(occurrence) ?? this.declaredAt(occurrence);
  }

  membersAt({ name, ancestors, ...occurrence }: Occurrence): Definition[] | undefined {
    const node = occurrence.node as Expression;
    if ((node.kind !== "selection" && node.kind !== "attribute") || node.name !== name) return undefined;
    const { prefix } = node;
    const meaning = this.meaningOf(prefix);
    const type = this.typeOf(prefix);
    if (node.kind === "selection")
      return meaning?.is === "package"
        ? this.contentsOf(meaning.scope, name, ancestors)
        : this.partsOf(type, name);
    if (meaning?.is === "subtype") return attributesOfSubtype(meaning.subtype);
    if (namesFunctionAround(meaning, ancestors)) return attributesOfFunction(ancestors);
    return type && !isUnknown(type) ? attributesOfValue(type, ancestors) : [];
  }

  private usedAt({ name, node, ancestors }: Occurrence): Definition | undefined {
    const { definitions, model } = this;
    const [parent] = ancestors;
    const isApplied = parent?.kind === "application" && (parent as Application).prefix === node;
    const called = [node, ...(isApplied ? [parent] : [])]
      .flatMap((call) => model.names.called.get(call) ?? [])
      .find((callable) => [keyOf(name), `"${keyOf(name)}"`].includes(callable.name.toLowerCase()));
    if (called) return definitions.ofCallable(called, name);
    const meaning = model.names.used.get(name);
    if (!meaning) return undefined;
    if (!("is" in meaning)) return definitions.ofComponent(meaning);
    if (meaning.is === "range" || meaning.is === "alias" || meaning.is === "undecided") return undefined;
    if (meaning.is !== "overloads") return definitions.ofEntity(meaning, name);
    // Without a call that has been resolved, one of several overloads would be a guess.
    const [only, rival] = meaning.candidates;
    const callable = rival ? undefined : only;
    return callable && definitions.ofCallable(callable, name);
  }

  /** The `X` of `F (X => 1)`, and the `F` of `F'Result`. */
  private formalAt({ name, node, ancestors }: Occurrence): Definition | undefined {
    const parent = ancestors[0] as Expression | undefined;
    if (parent?.kind === "attribute" && keyOf(parent.name) === "result") {
      const around = ancestors.find((one): one is SubprogramDeclaration => one.kind === "function");
      const isNamed = around !== undefined && keyOf(around.name) === keyOf(name);
      const callable = isNamed ? this.subprogramAt(around) : undefined;
      return callable && this.definitions.ofCallable(callable, name);
    }
    if (parent?.kind !== "application" || !parent.arguments.some(({ choices }) => choices[0] === node))
      return undefined;
    const { routine, parameters = [] } = this.model.names.called.get(parent) ?? {};
    const position = parameters.findIndex((formal) => formal.name.toLowerCase() === keyOf(name));
    return routine && this.definitions.ofParameter(routine, position, name);
  }

  private declaredAt({ name, node, ancestors }: Occurrence): Definition | undefined {
    const { definitions, model } = this;
    const subprogram = "name" in node && node.name === name ? this.subprogramAt(node) : undefined;
    if (subprogram) return definitions.ofCallable(subprogram, name);
    const [parent] = ancestors;
    const { routine } = (parent && this.subprogramAt(parent)) ?? {};
    const position = routine ? parameterNames(parent as SubprogramDeclaration).indexOf(name) : -1;
    if (routine && position >= 0) return definitions.ofParameter(routine, position, name);
    const [declared] = [...model.names.declared].findLast(([, at]) => at === name) ?? [];
    if (declared && "is" in declared) return definitions.ofEntity(declared, name);
    return declared && definitions.ofComponent(declared);
  }

  private subprogramAt(declaration: SyntaxNode): Callable | undefined {
    return [...this.model.subprograms.keys()].find(({ routine }) => routine?.spans.includes(declaration));
  }

  private meaningOf(node: Expression): Meaning | Callable | undefined {
    const meaning = this.model.names.used.get("name" in node && node.name ? node.name : node);
    return meaning && "is" in meaning ? meaning : undefined;
  }

  private typeOf(node: Expression): Type | undefined {
    if (this.model.guessed.has(node)) return undefined;
    const meaning = this.meaningOf(node);
    if (meaning?.is === "value") return meaning.ir.type;
    const [only, rival] = meaning?.is === "overloads" ? meaning.candidates : [];
    return this.model.types.get(node) ?? (rival ? undefined : only?.result?.type);
  }

  private partsOf(type: Type | undefined, use: Token): Definition[] {
    if (type?.category !== "record") return [];
    const operations = type.tagged ? (type.operations ?? []) : [];
    return [
      ...type.components.map((component) => this.definitions.ofComponent(component)),
      ...operations
        .filter((operation) => isNamed(operation) && operation.parameters[0]?.subtype.type === type)
        .map((operation) => this.definitions.ofCallable(operation, use)),
    ];
  }

  private contentsOf(scope: Scope, use: Token, ancestors: SyntaxNode[]): Definition[] {
    const keys = [...new Set([...scope.entities.keys(), ...scope.units.keys()])];
    // A body shares the scope of its specification, but what it declares is seen only inside it.
    const isVisible = ({ at }: Definition): boolean =>
      !at ||
      pathTo(this.parsed, at).every((node) => node.kind !== "package body" || ancestors.includes(node));
    return keys
      .flatMap((key) =>
        scope
          .member(key)
          .flatMap(
            (entity) =>
              this.definitions.ofEntity(entity, { ...use, text: spelling(scope, key, entity) }) ?? [],
          ),
      )
      .filter((definition) => isNamed(definition) && isVisible(definition));
  }
}

/** It is no operator and no character. */
function isNamed({ name }: { name: string }): boolean {
  return !/^["']/.test(name);
}

function namesFunctionAround(meaning: Meaning | Callable | undefined, ancestors: SyntaxNode[]): boolean {
  if (meaning?.is !== "overloads") return false;
  return meaning.candidates.some(
    ({ routine, result }) => result && ancestors.some((node) => routine?.spans.includes(node)),
  );
}

/** A scope keeps its names in lower case. */
function spelling(scope: Scope, key: string, entity: Entity): string {
  if (entity.is === "exception") return entity.exception.name;
  const written = [...scope.packages, ...(entity.is === "subtype" ? [entity.subtype.name] : [])];
  return (
    written.find((name) => name.toLowerCase() === key) ??
    key.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase())
  );
}
