import { STRING } from "../ir/standard-subtypes";
import { BOOLEAN, CHARACTER, plain } from "../ir/types";
import type { Package } from "../scopes/package";
import { type ArrayValue, stringOf, textOf } from "../values";
import { asciiNames } from "./standard";

const LOWER = "a-zß-öø-ÿ";
const UPPER = "A-ZÀ-ÖØ-Þ";

const CLASSES = {
  Is_Graphic: " -~\u00a0-ÿ",
  Is_Control: "^ -~\u00a0-ÿ",
  Is_Letter: LOWER + UPPER,
  Is_Lower: LOWER,
  Is_Upper: UPPER,
  Is_Digit: "0-9",
  Is_Decimal_Digit: "0-9",
  Is_Hexadecimal_Digit: "0-9a-fA-F",
  Is_Alphanumeric: `${LOWER}${UPPER}0-9`,
  Is_Space: " \u00a0",
};

/** The two cases of a Latin-1 letter lie 32 apart, except that `ß` and `ÿ` have no capital. */
const CASES = { To_Lower: [UPPER, 32], To_Upper: ["a-zà-öø-þ", -32] } as const;

function tester(members: string): (code: number) => boolean {
  const pattern = new RegExp(`[${members}]`);
  return (code) => pattern.test(String.fromCharCode(code));
}

export function characterHandling(unit: Package): void {
  const Item = plain(CHARACTER);
  for (const [name, members] of Object.entries(CLASSES))
    unit.function(name, { Item }, plain(BOOLEAN), tester(members));
  for (const [name, [members, shift]] of Object.entries(CASES)) {
    const changes = tester(members);
    const change = (code: number): number => (changes(code) ? code + shift : code);
    unit.function(name, { Item }, Item, change);
    unit.function(name, { Item: plain(STRING) }, plain(STRING), (text: ArrayValue) =>
      stringOf(
        textOf(text).replace(/[^]/g, (character) => String.fromCharCode(change(character.charCodeAt(0)))),
      ),
    );
  }
  unit.lacks(`Is_Basic Is_Special Is_Line_Terminator Is_Mark Is_Other_Format Is_Punctuation_Connector Is_NFKC To_Basic ISO_646
    Is_ISO_646 To_ISO_646 Is_Character Is_String To_Character To_String To_Wide_Character To_Wide_String`);
}

export function latin1(unit: Package): void {
  asciiNames(
    unit,
    `Exclamation=! Quotation=" Number_Sign=# Dollar_Sign=$ Percent_Sign=% Ampersand=& Apostrophe='
    Left_Parenthesis=( Right_Parenthesis=) Asterisk=* Plus_Sign=+ Comma=, Hyphen=- Minus_Sign=- Full_Stop=. Solidus=/
    Colon=: Semicolon=; Less_Than_Sign=< Equals_Sign== Greater_Than_Sign=> Question=? Commercial_At=@
    Left_Square_Bracket=[ Reverse_Solidus=\\ Right_Square_Bracket=] Circumflex=^ Low_Line=_ Grave=\`
    Left_Curly_Bracket={ Vertical_Line=| Right_Curly_Bracket=} Tilde=~`,
  );
  unit.constant("Space", CHARACTER, 32);
  unit.scope.incomplete = "Fixity has only the ASCII characters of `Latin_1`";
}
