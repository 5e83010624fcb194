import type { Parsed } from "../../../syntax/document";
import { pathTo } from "../../../syntax/path";
import { contains, type Span } from "../../../syntax/span";
import type { Token } from "../../../syntax/token";
import { type Definition, endOf, quotation } from "../../navigation";
import type { Model } from "../check";
import type { IrNode, IrRoutine } from "../ir/nodes";
import type { Callable, Component, Subtype } from "../ir/types";
import type { Entity } from "../scopes/scope";
import type { Declaration, SubprogramDeclaration } from "../syntax/tree";

const CATEGORIES = {
  value: "variable",
  subtype: "type",
  package: "module",
  generic: "module",
  exception: "constant",
  unknown: "variable",
} as const;

/** Describes what the checker has declared. */
export class Definitions {
  constructor(
    private readonly model: Model,
    private readonly parsed: Parsed,
  ) {}

  /** @param use Where it is named, and how. */
  ofEntity(entity: Entity, use: Token): Definition | undefined {
    if (entity.is === "callable") return this.ofCallable(entity, use);
    const at = this.model.names.declared.get(entity);
    const category = CATEGORIES[entity.is];
    if (at) return { name: at.text, category, signature: this.declarationOf(at, entity), at };
    const name = use.text;
    switch (entity.is) {
      case "value":
        return this.ofUndeclaredValue(entity.ir, use);
      case "subtype":
        return { name, category, signature: subtypeText(entity.subtype) };
      case "package":
        return { name, category, signature: `package ${name}` };
      case "generic":
        return {
          name,
          category,
          signature: `generic ${entity.isSubprogram ? "subprogram" : "package"} ${name}`,
        };
      case "exception":
        return { name, category, signature: `${name} : exception` };
      case "unknown":
        return undefined;
    }
  }

  ofComponent(component: Component): Definition {
    const at = this.model.names.declared.get(component);
    const { name, subtype } = component;
    const signature = at ? this.declarationOf(at) : `${name} : ${subtype.name}`;
    return { name, category: "field", signature, at };
  }

  /** From a subprogram's specification it leads to the body, and from anywhere else to the specification. */
  ofCallable(callable: Callable, use: Span): Definition {
    const { name, routine } = callable;
    const declarations = declarationsOf(routine);
    const [first] = declarations;
    if (!first || callable.name === '"/="') {
      const at = this.model.names.declared.get(callable) ?? first?.name;
      const { result, parameters } = callable;
      const isLiteral = result && parameters.length === 0 && callable.exact;
      if (isLiteral) return { name, category: "constant", signature: `${name} : ${result.name}`, at };
      return { name, category: "routine", signature: profileText(callable), at };
    }
    const shown = declarations.find(({ aspects }) => aspects.length > 0) ?? first;
    const target = first.name === use ? (declarations.at(-1) ?? first) : first;
    return { name, category: "routine", signature: this.specificationOf(shown), at: target.name };
  }

  /** A parameter is declared in the specification and again in the body. The one around the use is meant. */
  ofParameter(routine: IrRoutine, position: number, use: Span): Definition | undefined {
    const declarations = declarationsOf(routine);
    const declaration = declarations.find((one) => contains(one, use)) ?? declarations[0];
    const at = declaration && parameterNames(declaration)[position];
    return at && { name: at.text, category: "variable", signature: this.declarationOf(at), at };
  }

  /** A parameter, a name that a type has inside itself, a constant of the library, or else a free variable. */
  private ofUndeclaredValue(ir: IrNode, use: Token): Definition | undefined {
    const record = ir.kind === "operation" && ir.name === "field" ? ir.operands[0]?.type : undefined;
    if (record?.category === "record" && ir.kind === "operation")
      return this.ofComponent(record.components[ir.position ?? 0] as Component);
    if (ir.kind === "constant")
      return { name: use.text, category: "constant", signature: `${use.text} : constant ${ir.type.name}` };
    if (ir.kind !== "variable") return undefined;
    const routine = [...this.model.subprograms.values()]
      .map((subprogram) => subprogram.routine)
      .find(({ parameters }) => parameters.includes(ir.variable));
    return routine && this.ofParameter(routine, routine.parameters.indexOf(ir.variable), use);
  }

  private specificationOf(node: SubprogramDeclaration): string {
    const { source, tokens } = this.parsed;
    // The contract of an expression function follows its value.
    const profileEnd = endOf([node.name, ...node.parameters, node.result]);
    const closer =
      node.parameters.length > 0 && !node.result
        ? tokens.find(({ start }) => start >= profileEnd)
        : undefined;
    const end = endOf([closer, node.name, node.result, node.renamed, ...node.aspects]);
    return quotation(source, { start: node.start, end });
  }

  private declarationOf(name: Token, entity?: Entity): string {
    const node = pathTo(this.parsed, name).at(-1) as Declaration;
    if (node.kind === "package" || node.kind === "package body") return `package ${name.text}`;
    const isDeclaration = ["object", "type declaration", "subtype declaration", "exception", "instance"];
    if (isDeclaration.includes(node.kind)) return quotation(this.parsed.source, node).replace(/;$/, "");
    return entity?.is === "value" ? `${name.text} : ${entity.ir.type.name}` : name.text;
  }
}

export function parameterNames({ parameters }: SubprogramDeclaration): Token[] {
  return parameters.flatMap((parameter) => (parameter.kind === "object" ? parameter.names : []));
}

function declarationsOf(routine: IrRoutine | undefined): SubprogramDeclaration[] {
  return (routine?.spans ?? []) as SubprogramDeclaration[];
}

function subtypeText({ name, type }: Subtype): string {
  return name === type.name ? `type ${name}` : `subtype ${name} is ${type.name} …`;
}

function profileText({ name, parameters, result }: Callable): string {
  const formals = parameters.map(
    ({ name: formal, mode, subtype, initial }) =>
      `${formal} : ${mode === "in" ? "" : `${mode} `}${subtype.name}${initial ? " := …" : ""}`,
  );
  const list = formals.length > 0 ? ` (${formals.join("; ")})` : "";
  return result ? `function ${name}${list} return ${result.name}` : `procedure ${name}${list}`;
}
