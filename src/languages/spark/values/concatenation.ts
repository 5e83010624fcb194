// `&` grows an operand's store in place where nothing can tell, so that building an array piece by piece is linear.
import { charge, checkElements } from "../../../machine/limits";
import type { Value } from "../../../machine/value";
import type { ArrayType, Interval } from "../ir/types";
import { type ArrayValue, copy } from ".";
import { indexType, vector } from "./arrays";

/**
 * The stores that `&` has made and no variable has taken over, so their elements never change. Before
 * `front` a store is unused.
 */
const scratch = new WeakMap<Value[], { isShared: boolean; front: number }>();

/**
 * @param indices The index subtype's range.
 * @param owns For each operand, whether nothing else refers to it.
 */
export function concatenate(
  type: ArrayType,
  left: ArrayValue,
  right: ArrayValue,
  indices: Interval,
  owns: { left: boolean; right: boolean },
): Value {
  if (left.length === 0) return copy(type, right);
  checkElements(left.length + right.length);
  charge(40, 0);
  const { store, offset } =
    right.length > left.length
      ? prepend(type, elementsOf(type, left), right, owns.right)
      : append(type, left, elementsOf(type, right), owns.left);
  const { isShared = false, front = offset } = scratch.get(store) ?? {};
  scratch.set(store, { isShared, front: Math.min(front, offset) });
  return vector(indexType(type, 0), store, type.constrained ? indices.low : left.range.low, indices, offset);
}

interface StoreView {
  store: Value[];
  offset: number;
}

function elementsOf(type: ArrayType, array: ArrayValue): Value[] {
  return (copy(type, array) as ArrayValue).store;
}

function append(type: ArrayType, left: ArrayValue, elements: Value[], isOwned: boolean): StoreView {
  const state = scratch.get(left.store);
  const grows = (isOwned || state !== undefined) && left.offset + left.length === left.store.length;
  if (grows && state && !isOwned) state.isShared = true;
  const { store, offset } = grows ? left : { store: elementsOf(type, left), offset: 0 };
  for (const element of elements) store.push(element);
  return { store, offset };
}

/** Where the store has no room in front, the new one gets as much again as it holds. */
function prepend(type: ArrayType, elements: Value[], right: ArrayValue, isOwned: boolean): StoreView {
  let { store, offset } = right;
  const state = scratch.get(store);
  const isFrontFree = state ? state.front === offset : isOwned;
  if (isFrontFree && offset >= elements.length && offset + right.length === store.length) {
    if (state && !isOwned) state.isShared = true;
  } else {
    offset = right.length;
    store = Array<Value>(offset).concat(elementsOf(type, right));
  }
  elements.forEach((element, at) => {
    store[offset - elements.length + at] = element;
  });
  return { store, offset: offset - elements.length };
}

/** Makes a new array fit to be a variable's. */
export function adopt(type: ArrayType, array: ArrayValue): Value {
  if (scratch.get(array.store)?.isShared) return copy(type, array);
  scratch.delete(array.store);
  return array;
}
