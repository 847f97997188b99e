import type { Game } from './game.ts';

export type DialectVersion = 2 | 3;

/** Everything in which RAGS 3.0 differs from 2.x. Code asks for a rule, never for the version. */
const RAGS_2 = {
  /** The log is a web page, without bracket tags or emphasised text. */
  htmlLog: false,
  /** `[len(…)]` works anywhere and wants its name wrapped, and `[collen(…)]` exists. */
  lengthMacrosAnywhere: false,
  /** Macros read enumerations and directions without regard to case. */
  enumerationsIgnoreCase: false,
  /** The start sorts, repairs locations and applies the FIXUPs. */
  repairsAtLoad: true,
  /** The empty line of a room entry comes after the description, not before the events. */
  blankLineAfterDescription: false,
  /** A direction's echo has a line break before it, and an answer's has none after it. */
  echoBreaksComeFirst: false,
  /** A character's action is echoed. */
  echoesCharacters: true,
  /** The echo for a character's object is cut and trimmed like any other object's. */
  trimsEveryObjectEcho: false,
  /** What each level of submenu puts before an entry's label. */
  submenuIndent: '',
  /** What CT_DEBUGTEXT prints before its text. */
  debugPrefix: '',
  /** Pictures can be pasted into the log. */
  inlinePictures: true,
  /** A picture area has an overlay picture beneath its layers. */
  overlayPictures: true,
  /** Choices can be drawn over the main picture. */
  overlayPrompts: true,
  /** An object or character chosen in a dialog always gives its real name. */
  dialogsGiveRealNames: false,
  /** A `Custom` CT_SETVARIABLE_NUMERIC_BYINPUT stores its answer. */
  storesNumericChoice: true,
  /** The name question can be cancelled, and takes an empty name. */
  nameIsOptional: false,
  /** CT_MOVECHAR ignores an unknown character instead of throwing. */
  ignoresUnknownMover: false,
  /** The two GETRANDOMGROUP commands take array indices. */
  randomGroupTakesIndices: false,
  /** An exception in a command is reported with all the command's fields. */
  errorsShowFields: false,
  /** Restart reads the game afresh, which also resets the turn counter and the log. */
  restartsAfresh: false,
  /** Every button of the ending abandons the command list, not only Restart. */
  endingAbortsList: false,
  /** CT_Execute_SQL exists. */
  sql: false,
};

export type Dialect = Readonly<typeof RAGS_2>;

const RAGS_3: Dialect = {
  htmlLog: true,
  lengthMacrosAnywhere: true,
  enumerationsIgnoreCase: true,
  repairsAtLoad: false,
  blankLineAfterDescription: true,
  echoBreaksComeFirst: true,
  echoesCharacters: false,
  trimsEveryObjectEcho: true,
  submenuIndent: '  ',
  debugPrefix: '<b style="color:red">DBG&gt;</b>',
  inlinePictures: false,
  overlayPictures: false,
  overlayPrompts: false,
  dialogsGiveRealNames: true,
  storesNumericChoice: false,
  nameIsOptional: true,
  ignoresUnknownMover: true,
  randomGroupTakesIndices: true,
  errorsShowFields: true,
  restartsAfresh: true,
  endingAbortsList: true,
  sql: true,
};

export const DIALECTS: Readonly<Record<DialectVersion, Dialect>> = { 2: RAGS_2, 3: RAGS_3 };

/** The dialect that a game's version number asks for. */
export function dialectVersionOf({ settings }: { settings: Pick<Game['settings'], 'ragsVersion'> }): DialectVersion {
  return parseInt(settings.ragsVersion, 10) >= 3 ? 3 : 2;
}
