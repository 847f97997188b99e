/** What may stand inside an `<Action>`. What it means is in `action-xml/`, which the databases share. */
import { formatBoolean } from '../../../dotnet/booleans.ts';
import { INPUT_TYPES, JOINERS, parseMember } from '../../../model/enums.ts';
import { CHECK_TYPES, checkTypeOf, COMMAND_TYPES, commandTypeOf } from '../../../model/step-types.ts';
import { didYouMean, resembling } from '../../../model/suggest.ts';
import { quoted } from '../node.ts';
import { listedName } from './lists.ts';
import { operand } from './references.ts';
import { boolean, EXACT, isExact, member, text, textOf } from './scalars.ts';
import type { Outline, ValueType } from './types.ts';

/** An element holds a `value`, or the `inner` elements: any number of each if it `isList`, else one. */
export interface Rule extends Outline {
  readonly value?: ValueType<string>;
  readonly inner?: () => readonly Rule[];
  readonly isList?: boolean;
}

const flag: ValueType<string> = {
  read: (node, reading) => formatBoolean(boolean.read(node, reading, true)),
  write: text.write,
};

/** A database may hold any text where a name belongs. It is written `exact`, so that it is not taken for a slip. */
function named(read: ValueType<string>['read'], parse: (name: string) => string | undefined): ValueType<string> {
  return {
    attributes: ['escaped', 'exact'],
    read: (node, reading, current) => (isExact(node) ? textOf(node) : read(node, reading, current)),
    write: (name) => (parse(name) === undefined ? { text: name, attributes: EXACT } : { text: name }),
  };
}

function memberName(names: readonly string[]): ValueType<string> {
  return named(member(names).read, (name) => parseMember(names, name, true));
}

/** An unknown type is kept, and is an error only when it runs. */
function stepType(
  noun: string,
  names: readonly string[],
  parse: (name: string, numbering?: 2 | 3) => string | undefined,
): ValueType<string> {
  return named((node, reading) => {
    const name = textOf(node);
    if (!parse(name, reading.numbering)) {
      reading.warn(node, `${quoted(name)} is no ${noun}.${didYouMean(resembling(name, names))}`);
    }
    return name;
  }, parse);
}

const values = (value: ValueType<string>, ...elements: string[]): Rule[] =>
  elements.map((element) => ({ element, value }));
const list = (element: string, inner: () => readonly Rule[]): Rule => ({ element, inner, isList: true });

function group(element: string, rules: readonly Rule[]): Rule {
  return { element, inner: () => rules };
}

const CHOICE: Rule = { element: 'CustomChoice', value: listedName };

const QUESTION = [
  list('CustomChoices', () => [CHOICE]),
  group('EnhancedInputData', [
    ...values(flag, 'UseEnhancedGraphics', 'AllowCancel'),
    ...values(text, 'NewImage', 'BackgroundColor', 'TextColor', 'Imagename', 'TextFont'),
  ]),
];

const COMMAND = group('Command', [
  { element: 'CmdType', value: stepType('command', COMMAND_TYPES, commandTypeOf), required: true },
  ...values(operand, 'CommandText', 'Part2', 'Part3', 'Part4'),
  ...QUESTION,
]);

const CHECK = group('Check', [
  { element: 'CondType', value: stepType('check', CHECK_TYPES, checkTypeOf), required: true },
  { element: 'CkType', value: memberName(JOINERS) },
  ...values(operand, 'Step2', 'Step3', 'Step4'),
]);

const OUTCOMES = ['PassCommands', 'FailCommands'].map((element) => list(element, () => [COMMAND, CONDITION]));

const CONDITION: Rule = group('Condition', [...values(text, 'Name'), list('Checks', () => [CHECK]), ...OUTCOMES]);

export const BODY_RULES = [list('Conditions', () => [CONDITION]), ...OUTCOMES];

export const ACTION_RULE = group('Action', [
  { element: 'Name', value: text, required: true },
  ...values(text, 'OverrideName', 'actionparent', 'CustomChoiceTitle'),
  ...values(flag, 'Active', 'FailOnFirst'),
  { element: 'InputType', value: memberName(INPUT_TYPES) },
  ...QUESTION,
  ...BODY_RULES,
]);
