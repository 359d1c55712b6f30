import { XSharpParser as T } from "../generated/XSharpParser.js";
import { isMemberOperator } from "../lexer/operators.js";
import { beforeName, conditionOfKeyword, mayBeKeyword, passesByReference } from "./keywords.js";
import { measureBrackets, modifierWords } from "./line-heads.js";
import { anyText, atOperand, before, overloadableOperators, reading, type Place, type Reading } from "./readings.js";
import { isName, keywordType, typesByKeyword, wordSet } from "./token-types.js";
import { endOfType, endOfTypeArguments, isTypeKeyword } from "./type-extent.js";
import { sectionWords, xppModifierWords } from "./xpp-heads.js";

const visibilityWords = wordSet("PUBLIC EXPORT PROTECTED INTERNAL PRIVATE HIDDEN");
const literalWords = wordSet(`
  TRUE FALSE NIL NULL NULL_ARRAY NULL_CODEBLOCK NULL_DATE NULL_OBJECT NULL_PSZ NULL_PTR NULL_STRING NULL_SYMBOL
  DB_NULL`);
/** Type keywords that X# added late. In an expression they are names, since older code uses them so. */
const lateTypes = wordSet("BINARY CHAR CURRENCY DATETIME DECIMAL DYNAMIC NINT NUINT");
/** Never a value, unless shortened. Where one is expected, they show that something is missing before them. */
const reservedWords = wordSet(
  "AS IS IF IIF ELSE ELSEIF ENDCASE ENDDO ENDIF FUNCTION LOCAL OTHERWISE PROCEDURE RETURN WHILE",
);
/** What can follow the first word of the type in `Type{...}`. */
const continuesType = wordSet("{ . < [ :: ? PTR OF");

/** What follows these words shows that they are names, whichever keyword they spell. */
const labels: readonly Reading[] = [
  reading(T.ASSIGNED_NAME, before(":= =")),
  reading(T.ARGUMENT_NAME, (place) => place.peek(1).key === ":=" && passesByReference(place, 2)),
  reading(T.TYPED_NAME, before("AS")),
  reading(T.ATTRIBUTE_TARGET, before(":")),
];

const startsCall = before("(");

/** Meanings that are tried before the keyword's own. */
const secondMeanings: Readonly<Record<string, Reading>> = {
  AWAIT: reading(T.AWAITED, (place) => beforeName(place) && place.peek(1).keyword !== "IN"),
  NOT: reading(T.NEGATION, beforeName),
  IF: reading(T.IIF, startsCall),
  NULL: reading(T.DEFAULT, (place) => atOperand(place) && startsCall(place)),
  ARRAY: reading(T.ARRAY_OF, before("OF"), 2),
  PTR: reading(T.POINTER),
  M: reading(T.MEMORY_PREFIX, (place) => place.peek(1).key === "." && place.peek(2).kind === "word", 2),
  _CAST: reading(T.REINTERPRET, before(","), 2),
};

function startsNewObject(place: Place): boolean {
  const { range, index } = place;
  return continuesType.has(place.peek(1).key) && range.at(endOfType(range, index)).key === "{";
}

const commasInCall = ({ range, index }: Place): number => measureBrackets(range, index + 1).commas;

/** `Array(3)` and `Date(2024, 1, 31)` call functions; `Date(n)` converts. */
function startsConversion(place: Place): boolean {
  const { keyword } = place.peek(0);
  if (!startsCall(place)) return false;
  if (place.peek(2).keyword === "_CAST") return true;
  if (lateTypes.has(keyword) || keyword === "ARRAY" || place.peek(2).key === ")") return false;
  return keyword !== "DATE" || commasInCall(place) === 0;
}

function startsPointerCast(place: Place): boolean {
  if (place.peek(0).keyword !== "PTR" || !startsCall(place)) return false;
  return commasInCall(place) > 0 && !(place.peek(2).keyword === "_CAST" && place.peek(3).key === ",");
}

const continuesOperand = before("( : [");

const asType: readonly Reading[] = [
  reading(T.TYPE_KEYWORD, ({ range, index }) => isTypeKeyword(range, index)),
  reading(T.POINTER_CAST, startsPointerCast),
  reading(T.CONVERSION, startsConversion),
  reading(
    T.TYPE_VALUE,
    (place) => !lateTypes.has(place.peek(0).keyword) && mayBeKeyword(place) && !continuesOperand(place),
  ),
];

function endsDottedName({ range, index }: Place): boolean {
  const end = range.at(index + 1).key === "<" ? endOfTypeArguments(range, index + 1) : index + 1;
  return range.at(end).key !== ".";
}

function canBeName(place: Place): boolean {
  const token = place.peek(0);
  if (atOperand(place)) return !reservedWords.has(token.key) || !mayBeKeyword(place);
  // `LOCAL AS INT` lacks a name, but `MEMBER IS` and `item:As` have one.
  return isName(token) || !beforeName(place) || isMemberOperator(place.peek(-1).key);
}

/** CLASS modifies a member, unless it declares the class. */
const beforeMember = (place: Place): boolean => !place.accepts(T.CLASS) && beforeName(place);

function asKeyword(keyword: string): Reading[] {
  const type = keywordType(keyword);
  return [
    modifierWords.has(keyword) && reading(T.MODIFIER, beforeName),
    visibilityWords.has(keyword) && reading(T.VISIBILITY, beforeName),
    xppModifierWords.has(keyword) && reading(T.XPP_MODIFIER, keyword === "CLASS" ? beforeMember : beforeName),
    sectionWords.has(keyword) && reading(T.SECTION),
    overloadableOperators.has(keyword) && reading(T.OPERATOR_NAME),
    secondMeanings[keyword] ?? false,
    type !== undefined && reading(type, conditionOfKeyword(keyword)),
    literalWords.has(keyword) && reading(T.LITERAL, mayBeKeyword),
  ].filter((each) => typeof each === "object");
}

/** All that a word can be, in the order in which it is tried. `keyword` is the one that it spells, if any. */
export function readingsOfWord(keyword: string | undefined): Reading[] {
  return [
    ...labels,
    ...(keyword === undefined ? [] : asKeyword(keyword)),
    reading(T.NEW_OBJECT, startsNewObject, 0),
    ...(typesByKeyword.has(keyword) ? asType : []),
    reading(T.QUALIFIER, (place) => place.peek(1).key === "::", 2),
    reading(T.DECLARED_NAME, endsDottedName),
    reading(T.NAME, keyword === undefined ? undefined : canBeName),
    ...anyText,
  ];
}
