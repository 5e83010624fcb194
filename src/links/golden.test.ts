import { expect, test } from "vitest";
import { decodeLink } from ".";

// Links like these are out in the world. Add to this list, but never change or remove an entry.
test.each([
  ["#v=1&lang=dafny&z=S0vMKU5VUFNTKCkqTVWwtbWDMNTUFNJAMgA&sum=wmpf", "false && true ==> true && false", {}],
  [
    "#v=1&lang=dafny&z=09dXeDZ96bM5a16smqfwYf7MJi6lwyuVFLQVlFRNDJW4AA&sum=qda8&view=precedence&at=10",
    '// 日本語 🙂\n"é" + "%41"\n',
    { view: "precedence", at: "10" },
  ],
  ["#v=1&lang=dafny&z=q1CwU6gEAA&in.x=-1&in.y%27=2+%2B+3", "x > y", { "in.x": "-1", "in.y'": "2 + 3" }],
  ["#v=1&lang=dafny&z=AwA&sum=ntfp", "", {}],
  ["#v=1&lang=dafny&z=0zVX0FcwAgA", "-7 / 2", {}],
  ["#lang=dafny&src=1+2%20==%203&&7%4==3", "1+2 == 3&&7%4==3", {}],
])("%s opens", async (fragment, source, extras) => {
  expect(await decodeLink(fragment)).toEqual({ language: "dafny", source, extras });
});
