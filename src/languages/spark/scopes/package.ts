import type { Integer } from "../../../machine/integer";
import { Rational } from "../../../machine/rational";
import type { Value } from "../../../machine/value";
import {
  constant,
  type IrNode,
  type IrPrimitive,
  NOWHERE,
  operation,
  read,
  type Variable,
} from "../ir/nodes";
import {
  type Callable,
  type EnumerationType,
  type Parameter,
  plain,
  type Subtype,
  type Type,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
  UNKNOWN,
} from "../ir/types";
import { valueAt } from "../values";
import type { AdaException } from "../values/exceptions";
import { Scope } from "./scope";

/** A subprogram's parameters by name, in order. A plain subtype is a parameter of mode `in`. */
export type ParameterProfile = Record<string, Subtype | Omit<Parameter, "name">>;

export function optional(subtype: Subtype, value: Value): Omit<Parameter, "name"> {
  return { subtype, mode: "in", initial: constant(value, subtype.type) };
}

export function passed(mode: "out" | "in out", subtype: Subtype): Omit<Parameter, "name"> {
  return { subtype, mode };
}

export function literalOf(type: EnumerationType, name: string, position: number): Callable {
  const build: Callable["build"] = (_, at) => constant(valueAt(type, position), type, at);
  return { is: "callable", name, parameters: [], result: plain(type), exact: true, build };
}

export function enumeration(name: string, literals: string[]): Subtype {
  const type: EnumerationType = {
    category: "enumeration",
    name,
    base: { low: 0, high: literals.length - 1 },
    literals,
  };
  type.operations = literals.map((literal, position) => literalOf(type, literal, position));
  return { ...plain(type) };
}

/** The place where a generic unit is instantiated, which gives the instance's variables their first values. */
interface InstantiationSite {
  readonly depth: number;
  initialize: (variable: Variable, value: IrNode) => void;
}

/** Fills the scope of one of the library's packages. */
export class Package {
  /** Its types that take its subprograms as their operations. */
  private readonly owners = new Set<Type>();

  /** @param site Missing for a library unit. */
  constructor(
    readonly name: string,
    readonly scope = new Scope(),
    private readonly site?: InstantiationSite,
  ) {}

  /** With the literals of an enumeration. */
  subtypes(...subtypes: Subtype[]): void {
    for (const subtype of subtypes) {
      this.scope.add(subtype.name, { is: "subtype", subtype });
      for (const literal of subtype.type.operations ?? []) this.scope.add(literal.name, literal);
    }
  }

  /** A new type, whose operations are the subprograms that follow. */
  type(type: Type, initial?: Value): Subtype {
    const owner = { ...type, operations: [] };
    const subtype = {
      ...plain(owner),
      initial: initial === undefined ? undefined : constant(initial, owner),
    };
    this.owners.add(owner);
    this.subtypes(subtype);
    return subtype;
  }

  constant(name: string, type: Type, value: Value): void {
    this.scope.add(name, { is: "value", ir: constant(value, type) });
  }

  numbers(values: Record<string, Integer | Rational>): void {
    for (const [name, value] of Object.entries(values))
      this.constant(name, value instanceof Rational ? UNIVERSAL_REAL : UNIVERSAL_INTEGER, value);
  }

  /** Declares a variable such as `Default_Width`, and returns the parameter that has it as its default. */
  setting(name: string, subtype: Subtype, value: Value): Omit<Parameter, "name"> {
    const initial = constant(value, subtype.type);
    const variable: Variable = { name, subtype, depth: this.site?.depth ?? 0 };
    if (this.site) this.site.initialize(variable, initial);
    else variable.global = { initial, declaration: NOWHERE };
    this.scope.add(name, { is: "value", ir: read(variable) });
    return { subtype, mode: "in", initial: read(variable) };
  }

  exceptions(...exceptions: AdaException[]): void {
    for (const exception of exceptions) this.scope.add(exception.name, { is: "exception", exception });
  }

  /** @param operator What the prover knows it as. */
  function(
    name: string,
    profile: ParameterProfile,
    result: Subtype,
    primitive: IrPrimitive,
    operator = name,
  ): void {
    this.subprogram(name, profile, result, (values, at) =>
      operation(operator, primitive, result.type, values, at, { subtype: result, fresh: true }),
    );
  }

  /** It changes an array in place, and returns a list of the values of its other `out` and `in out` parameters. */
  procedure(name: string, profile: ParameterProfile, primitive: IrPrimitive): void {
    this.subprogram(name, profile, undefined, (values, at) =>
      operation(name, primitive, UNKNOWN, values, at),
    );
  }

  subprogram(
    name: string,
    profile: ParameterProfile,
    result: Subtype | undefined,
    build: Callable["build"],
  ): void {
    const parameters = Object.entries(profile).map(([parameter, form]): Parameter =>
      "mode" in form ? { name: parameter, ...form } : { name: parameter, subtype: form, mode: "in" },
    );
    const callable: Callable = { is: "callable", name, parameters, result, build };
    this.scope.add(name, callable);
    const types = [result, ...parameters.map(({ subtype }) => subtype)].map((subtype) => subtype?.type);
    for (const owner of this.owners) if (types.includes(owner)) owner.operations?.push(callable);
  }

  generic(name: string, generic: Omit<Generic, "is">): void {
    this.scope.add(name, { is: "generic", ...generic });
  }

  /** Names what the real package declares and this one does not, or not in every form. */
  lacks(names: string): void {
    for (const name of names.split(/\s+/)) {
      const what = this.scope.own(name.toLowerCase()).length > 0 ? "every form of " : "";
      this.scope.missing.set(name.toLowerCase(), `Fixity does not have ${what}\`${this.name}.${name}\``);
    }
  }
}

/** A generic unit of the library. */
export interface Generic {
  is: "generic";
  formals: Formal[];
  /** A subprogram declares itself under `unit.name`, beside its instantiation. */
  isSubprogram?: boolean;
  instantiate: (unit: Package, ...actuals: never[]) => void;
}

/** A type of some kind, whose actual is a subtype, or else a static positive number. */
export interface Formal {
  name: string;
  type?: { kind: string; accepts: (type: Type) => boolean };
}
