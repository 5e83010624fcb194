import type { Subject } from "../model";
import { grammar } from "./forms";
import { askDafny } from "./oracle";
import { rules } from "./rules";
import { findDafny } from "./tool";

export const dafny: Subject = { grammar, rules, findTool: findDafny, ask: askDafny };
