import { Closure, invoke, type Steps } from "../../../machine/code";
import { cannotTell } from "../../../machine/fault";
import { integer } from "../../../machine/integer";
import type { Value } from "../../../machine/value";
import { type Form, type Shape, variant } from "../../shape";
import { type IrNode, NOWHERE, read, temporary, type Variable } from "../ir/nodes";
import {
  type ArrayType,
  type Component,
  discriminantsOf,
  isDiscrete,
  isReal,
  type RecordType,
  type Subtype,
} from "../ir/types";
import type { Linker } from "../run/linker";
import { belongs } from "../runtime-checks/membership";
import { ABSENT, type Discrete, positionOf, RecordValue, valueAt } from "../values";
import { includes, staticInterval, staticValue } from "../values/bounds";
import { Arrays } from "./arrays";
import type { Names } from "./names";
import { discreteText, scalars } from "./scalars";

/** The positions of the discriminants of the record around. */
type Discriminants = ReadonlyMap<Variable | undefined, bigint>;

const NONE: Discriminants = new Map();
const MAX_FORMS = 40;

/** The shapes of one document's subtypes. */
export class Shapes {
  private readonly known = new Map<Subtype, Shape>();

  constructor(
    private readonly linker: Linker,
    private readonly names: Names,
  ) {}

  of(subtype: Subtype, around = NONE): Shape {
    if (around.size > 0) return this.constrained(subtype, this.unconstrained(subtype, around));
    const shape = this.known.get(subtype) ?? this.constrained(subtype, this.unconstrained(subtype, NONE));
    this.known.set(subtype, shape);
    return shape;
  }

  private constrained(subtype: Subtype, shape: Shape): Shape {
    const { predicates, range, type } = subtype;
    const isStatic =
      !range || (staticValue(range.low) !== undefined && staticValue(range.high) !== undefined);
    if (predicates.length === 0 && isStatic) return shape;
    const value = temporary({ type });
    const body = belongs(read(value), { ...subtype, indices: undefined, discriminants: undefined }, NOWHERE);
    const test = new Closure(this.linker.linked({ name: "", parameters: [value], spans: [], body }));
    return { ...shape, admits: (candidate) => invoke(test, candidate) as Steps<boolean> };
  }

  private unconstrained(subtype: Subtype, around: Discriminants): Shape {
    const { type } = subtype;
    if (type.category === "array") return this.arrays(subtype, type, around);
    if (type.category === "record") return this.records(subtype, type, around);
    if (!isDiscrete(type) && !isReal(type)) {
      const what =
        type.category === "unknown"
          ? "a type that it does not know"
          : `type \`${subtype.name || type.name}\``;
      return cannotTell(`Fixity cannot make up values of ${what}`);
    }
    const interval = isDiscrete(type) && subtype.range ? staticInterval(subtype.range) : undefined;
    if (interval && interval.low > interval.high) cannotTell(`\`${subtype.name}\` has no values`);
    return scalars(subtype, this.names);
  }

  private arrays({ indices }: Subtype, type: ArrayType, around: Discriminants): Shape {
    const arrays = new Arrays(type, this.of(type.component), this.names);
    if (!indices) return arrays.withAnyBounds();
    const extents = indices.map(({ low, high }) => {
      const first = positionIn(low, around);
      return { first, length: Math.max(0, Number(positionIn(high, around) - first) + 1) };
    });
    return arrays.withBounds(extents);
  }

  /** Each form has other discriminants, since those decide which components there are, and how long. */
  private records({ discriminants: given }: Subtype, type: RecordType, around: Discriminants): Shape {
    const choices = discriminantsOf(type).map((component, index) => {
      const fixed = given?.[index];
      return fixed ? [positionIn(fixed, around)] : this.likelyValues(component, index, type);
    });
    const combinations = choices.reduce<bigint[][]>(
      (all, values) => all.flatMap((start) => values.map((value) => [...start, value])).slice(0, MAX_FORMS),
      [[]],
    );
    const forms = combinations.map((positions) => this.recordForm(type, positions, given !== undefined));
    return variant(() => forms);
  }

  /** A few small values, and one for each variant. */
  private likelyValues({ subtype }: Component, index: number, { components }: RecordType): bigint[] {
    const { low = 0n, high = 0n } = scalars(subtype, this.names);
    const start = low < 0n && high > 0n ? 0n : low;
    const selectors = components
      .flatMap(({ conditions }) => conditions)
      .flatMap(({ discriminant, values: [first] }) =>
        discriminant === index && first ? [BigInt(first.low)] : [],
      );
    return [...new Set([start, start + 1n, start + 2n, start + 3n, ...selectors])].filter(
      (value) => low <= value && value <= high,
    );
  }

  private recordForm({ components }: RecordType, positions: bigint[], isConstrained: boolean): Form {
    const own: Discriminants = new Map(
      positions.map((position, index) => [components[index]?.discriminant, position]),
    );
    const present = components.filter(
      ({ discriminant, conditions }) =>
        !discriminant &&
        conditions.every(({ discriminant: index, values }) =>
          includes(values, integer(positions[index] ?? 0n)),
        ),
    );
    const textOf = (component: Component, texts: string[]): string | undefined => {
      const position = own.get(component.discriminant);
      return position === undefined
        ? texts[present.indexOf(component)]
        : discreteText(component.subtype.type, position, this.names);
    };
    const valueOf = (component: Component, values: Value[]): Value => {
      const position = own.get(component.discriminant);
      if (position !== undefined) return valueAt(component.subtype.type, integer(position));
      return present.includes(component) ? values[present.indexOf(component)] : ABSENT;
    };
    return {
      fields: present.map(({ subtype }) => this.of(subtype, own)),
      write: (texts) => {
        const parts = components.flatMap((component) =>
          textOf(component, texts) ? [`${component.name} => ${textOf(component, texts) ?? ""}`] : [],
        );
        return `(${parts.join(", ") || "null record"})`;
      },
      build: (values) =>
        Object.assign(new RecordValue(components.map((component) => valueOf(component, values))), {
          constrained: isConstrained,
        }),
    };
  }
}

/** Which of its operands each check of a bound gives back. */
const CHECKED_OPERANDS: Record<string, number | undefined> = { "range check": 0, "constraint check": 1 };

function positionIn(bound: IrNode, around: Discriminants): bigint {
  const value = staticValue(bound);
  if (value !== undefined) return BigInt(positionOf(value as Discrete));
  const checked = bound.kind === "operation" ? bound.operands[CHECKED_OPERANDS[bound.name] ?? -1] : undefined;
  if (checked) return positionIn(checked, around);
  const position = bound.kind === "variable" ? around.get(bound.variable) : undefined;
  return position ?? cannotTell("Fixity cannot make up values of a type whose constraint is not static");
}
