import type { Parsed } from "../../../syntax/document";
import { parse } from "../syntax";
import type { Declaration, Item } from "../syntax/tree";

/** The part of Dafny's standard libraries that Fixity has. The names are the library's own. */
const WRAPPERS = `module Std.Wrappers {
  datatype Option<+T> = None | Some(value: T) {
    predicate IsFailure() { !Some? }
    function PropagateFailure<U>(): Option<U> requires None? { None }
    function Extract(): T requires Some? { value }
    function GetOr(default: T): T { if Some? then value else default }
    function ToResult<E>(error: E): Result<T, E> { if Some? then Success(value) else Failure(error) }
    function ToOutcome<E>(error: E): Outcome<E> { if Some? then Pass else Fail(error) }
    function Map<FC>(rewrap: Option<T> -> FC): FC { rewrap(this) }
  }
  datatype Result<+R, +E> = Success(value: R) | Failure(error: E) {
    predicate IsFailure() { !Success? }
    function PropagateFailure<U>(): Result<U, E> requires Failure? { Failure(error) }
    function Extract(): R requires Success? { value }
    function GetOr(default: R): R { if Success? then value else default }
    function ToOption(): Option<R> { if Success? then Some(value) else None }
    function ToOutcome(): Outcome<E> { if Success? then Pass else Fail(error) }
    function Map<FC>(rewrap: Result<R, E> -> FC): FC { rewrap(this) }
    function MapFailure<NewE>(reWrap: E -> NewE): Result<R, NewE> { if Success? then Success(value) else Failure(reWrap(error)) }
  }
  datatype Outcome<+E> = Pass | Fail(error: E) {
    predicate IsFailure() { !Pass? }
    function PropagateFailure(): Outcome<E> requires Fail? { Fail(error) }
    function ToOption<R>(r: R): Option<R> { if Pass? then Some(r) else None }
    function ToResult<R>(r: R): Result<R, E> { if Pass? then Success(r) else Failure(error) }
    function Map<FC>(rewrap: Outcome<E> -> FC): FC { rewrap(this) }
    function MapFailure<T, NewE>(rewrap: E -> NewE, default: T): Result<T, NewE> { ToResult(default).MapFailure(rewrap) }
    static function Need(condition: bool, error: E): Outcome<E> { if !condition then Fail(error) else Pass }
  }
  datatype OutcomeResult<+E> = Pass' | Fail'(error: E) {
    predicate IsFailure() { !Pass'? }
    function PropagateFailure<U>(): Result<U, E> requires Fail'? { Failure(error) }
  }
  function Need<E>(condition: bool, error: E): OutcomeResult<E> { if !condition then Fail'(error) else Pass' }
}`;

/** The text with the library after it, and the library's declarations. Nothing is read for a text that does not use it. */
export function withLibrary({ source, tokens, tree }: Parsed<Item>): {
  source: string;
  library: Declaration[];
} {
  const replacesIt = (item: Item): boolean =>
    item.kind === "module" &&
    ["Std", "Std.Wrappers"].includes([...item.outer, item.name].map(({ text }) => text).join("."));
  if (!tokens.some(({ text }) => text === "Std") || tree.items.some(replacesIt))
    return { source, library: [] };
  const whole = `${source}\n${WRAPPERS}`;
  return { source: whole, library: parse(whole, source.length + 1).tree.items as Declaration[] };
}
