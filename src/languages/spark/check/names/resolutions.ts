import type { Span } from "../../../../syntax/span";
import type { Token } from "../../../../syntax/token";
import type { Callable, Component } from "../../ir/types";
import type { Entity } from "../../scopes/scope";
import type { Meaning } from ".";

/** What the names of a text have turned out to mean. The intermediate form no longer says, and navigation asks. */
export class Resolutions {
  readonly declared = new Map<Entity | Component, Token>();
  /** By the token of a name, or by a node that has none. */
  readonly used = new Map<Span, Meaning | Component>();
  /** The overload that each call or operator has chosen. */
  readonly called = new Map<Span, Callable>();
}
