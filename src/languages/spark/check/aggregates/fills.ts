import { subtract } from "../../../../machine/integer";
import type { Value } from "../../../../machine/value";
import { type IrNode, operation, sequence, when } from "../../ir/nodes";
import { type ArrayType, BOOLEAN, NOTHING, plain, type Subtype, type Type } from "../../ir/types";
import type { Association, Expression } from "../../syntax/tree";
import { ABSENT, type ArrayValue, type Discrete, positionOf } from "../../values";
import { checkWithin, setter } from "../../values/arrays";
import type { Checker } from "../checker";
import { filtered, iterate, loopOver, rangeDomain } from "../expressions/iteration";
import { arrayBounds } from "../names/components";

// The statements with which aggregates and updates give elements their values.

/** An array under construction. */
export interface FillTarget {
  array: IrNode;
  index: Type;
  /** Checks the value of an association. */
  value: (node: Expression) => IrNode;
}

export function choicesOf({ iterator, choices }: Association): Expression[] {
  if (!iterator) return choices;
  return iterator.domain.kind === "choices" ? iterator.domain.choices : [iterator.domain];
}

/** Stores an element that may not have been there before. */
function put({ array }: FillTarget, index: IrNode, value: IrNode): IrNode {
  return operation("set element", setter(array.type as ArrayType), NOTHING, [array, index, value], index.at);
}

/**
 * Works out the association's value anew for each index, in ascending order.
 * @param spansAll The array was made to fit the only choice, which must not be worked out a second time.
 */
export function fillChoices(
  c: Checker,
  site: FillTarget,
  { iterator, value }: Association,
  ranges: Subtype[],
  spansAll = false,
): IrNode {
  const domains = ranges.map((range) => {
    const domain = rangeDomain(c, iterator?.name.text ?? "", range);
    return spansAll ? { ...domain, bounds: arrayBounds(site.array, 0) } : domain;
  });
  if (iterator)
    return sequence(
      domains.map((domain) =>
        iterate(
          c,
          iterator,
          "loop",
          (index) => put(site, { ...index, at: iterator }, site.value(value)),
          domain,
        ),
      ),
    );
  const ir = site.value(value);
  return sequence(
    domains.map(({ variable, bounds, item, filters }) => {
      if (bounds.low === bounds.high) return put(site, bounds.low, ir);
      return loopOver(
        "loop",
        variable,
        bounds,
        filtered("loop", filters, put(site, { ...item, at: bounds.high.at }, ir), value),
        value,
      );
    }),
  );
}

export function fillRest(c: Checker, site: FillTarget, { iterator, value }: Association): IrNode {
  const { array, index } = site;
  const domain = rangeDomain(c, iterator?.name.text ?? "", { ...plain(index), range: arrayBounds(array, 0) });
  const isBlank = ({ store, range }: ArrayValue, at: Discrete): boolean =>
    store[Number(subtract(positionOf(at), range.low))] === ABSENT;
  const body = (item: IrNode): IrNode =>
    when(operation("is blank", isBlank, BOOLEAN, [array, item], value), put(site, item, site.value(value)));
  return iterator
    ? iterate(c, iterator, "loop", body, domain)
    : loopOver("loop", domain.variable, domain.bounds, body(domain.item), value);
}

export function copyInto({ array, index }: FillTarget, listed: IrNode): IrNode {
  const primitive = (target: ArrayValue, source: ArrayValue): Value => {
    checkWithin(index, source.range, target.range);
    return Object.assign(target.store, source.store);
  };
  return operation("copy into", primitive, NOTHING, [array, listed], listed.at);
}
