import type { Value } from '../../model/tables.ts';

export type ColumnType = 'nvarchar' | 'ntext' | 'image' | 'bit' | 'int' | 'float' | 'datetime';

export interface ColumnSchema {
  readonly name: string;
  readonly type: ColumnType;
  /** The type as declared, such as `nvarchar(250)`. */
  readonly declared: string;
  /** What the column holds in a file from before RAGS had it. Undefined if it has always been there. */
  readonly whenMissing?: Value;
}

export interface TableSchema {
  readonly name: string;
  readonly columns: readonly ColumnSchema[];
}

const NAME = 'nvarchar(250)';
const GROUP = 'nvarchar(255)';

/** A declared type, and the columns that have it, with spaces between them. Later additions also give a default. */
type Run = readonly [declared: string, names: string, whenMissing?: Value];

function table(name: string, ...runs: Run[]): TableSchema {
  const columns = runs.flatMap(([declared, names, whenMissing]) => {
    const type = declared.replace(/\(.*/, '') as ColumnType;
    return names.split(' ').map((column) => ({ name: column, type, declared, whenMissing }));
  });
  return { name, columns };
}

const ID: Run = ['int', 'ID'];
const ACTION: Run = ['ntext', 'Data'];
const VALUE: Run = ['ntext', 'Value'];
const DESCRIPTION: Run = ['ntext', 'Description'];
const GROUP_NAME: Run = [GROUP, 'GroupName', ''];

/** The tables of RAGS 2.4.16 to 3.0, with their columns in RAGS's order. */
// prettier-ignore
export const SCHEMA: readonly TableSchema[] = [
  table('GameData',
    [NAME, 'Title'], ['ntext', 'OpeningMessage'], ['bit', 'HideMainPicDisplay UseInlineImages HidePortrait'],
    [NAME, 'AuthorName'], ['nvarchar(50)', 'GameVersion'], ['ntext', 'GameInformation'], [NAME, 'bgMusic'],
    ['bit', 'RepeatbgMusic PasswordProtected'], [NAME, 'GamePassword', null], [NAME, 'ObjectVersionNumber GameFont'],
    ['ntext', 'RoomGroups ClothingZoneLevels', ''], ['bit', 'NotificationsOff', false],
    ['int', 'SortOrderRoom SortOrderCharacters SortOrderInventory', 0]),
  table('Player',
    [NAME, 'Name'], DESCRIPTION, [NAME, 'StartingRoom CurrentRoom PlayerLayeredImage'], ['int', 'PlayerGender'],
    ['bit', 'PromptForName PromptForGender'], [NAME, 'PlayerPortrait'], ['bit', 'EnforceWeight'],
    ['float', 'WeightLimit']),
  table('PlayerActions', ID, ACTION),
  table('PlayerProperties', ID, [NAME, 'Name'], VALUE),
  table('Rooms',
    [NAME, 'UniqueID'], DESCRIPTION, [NAME, 'SDesc Name RoomPic'], ['bit', 'EnterFirstTime LeaveFirstTime'],
    [NAME, 'Group LayeredRoomPic']),
  table('RoomExits',
    ID, [NAME, 'RoomID'], ['int', 'Direction'], ['bit', 'Active'], [NAME, 'DestinationRoom PortalObjectName']),
  table('RoomActions', ID, [NAME, 'RoomID'], ACTION),
  table('RoomProperties', ID, [NAME, 'RoomID Name'], VALUE),
  table('Items',
    [NAME, 'UniqueID Name'], DESCRIPTION, [NAME, 'SDesc Preposition LocationName'], ['int', 'LocationType'],
    ['bit', 'Carryable Wearable Openable Lockable Enterable Readable Container'], ['float', 'Weight'],
    ['bit', 'Worn Read Locked Open Entered Visible EnterFirstTime LeaveFirstTime'], GROUP_NAME,
    ['bit', 'Important', false]),
  table('ItemActions', ID, [NAME, 'ItemID'], ACTION),
  table('ItemProperties', ID, [NAME, 'ItemID Name'], VALUE),
  table('ItemLayeredZoneLevels', ID, [NAME, 'ItemID Data']),
  table('ItemGroups', ID, [GROUP, 'Name Parent']),
  table('Characters',
    [NAME, 'Charname CharnameOverride'], ['int', 'CharGender'], [NAME, 'CurrentRoom'], DESCRIPTION,
    ['bit', 'AllowInventoryInteraction EnterFirstTime LeaveFirstTime'], [GROUP, 'CharPortrait', '']),
  table('CharacterActions', ID, [NAME, 'Charname'], ACTION),
  table('CharacterProperties', ID, [NAME, 'Charname Name'], VALUE),
  table('Variables',
    [NAME, 'VarName'], ['ntext', 'String'], ['float', 'NumType'], ['nvarchar(50)', 'Min Max'],
    ['bit', 'EnforceRestrictions'], ['ntext', 'VarComment'], ['datetime', 'dtDateTime'], ['int', 'VarType'],
    ['ntext', 'VarArray'], GROUP_NAME),
  table('VariableProperties', ID, [NAME, 'VarName Name'], VALUE),
  table('VariableGroups', ID, [GROUP, 'Name Parent']),
  table('Timer',
    [NAME, 'Name'], ['int', 'TType'], ['bit', 'Active Restart'], ['int', 'TurnNumber Length'], ['bit', 'LiveTimer'],
    ['int', 'TimerSeconds']),
  table('TimerActions', ID, [NAME, 'Name'], ACTION),
  table('TimerProperties', ID, [NAME, 'TimerName Name'], VALUE),
  table('Media',
    [NAME, 'Name BackgroundColor TextColor TextFont ImageName'], ['bit', 'UseEnhancedGraphics'], [NAME, 'NewImage'],
    ['image', 'Data'], GROUP_NAME),
  table('MediaLayeredImages', ID, [NAME, 'MediaName Data'], ['int', 'Order', null]),
  table('MediaGroups', ID, [GROUP, 'Name Parent']),
  table('StatusBarItems', ID, [GROUP, 'Name'], ['ntext', 'Text'], ['int', 'Width'], ['bit', 'Visible', true]),
];

/** The tables that older files lack. */
export const LATER_TABLES: readonly string[] = ['StatusBarItems', 'ItemGroups', 'MediaGroups', 'VariableGroups'];

/**
 * Our one addition, at the end of a child table that needs it. RAGS gives owners with one key the same child rows,
 * but in other formats such twins can differ. A number here gives the row to that twin alone, counting from 0.
 */
export const TWIN_COLUMN: ColumnSchema = { name: 'TattersTwin', type: 'int', declared: 'int', whenMissing: null };
