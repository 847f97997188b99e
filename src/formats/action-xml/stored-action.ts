import type { Action } from '../../model/action.ts';
import { DEFAULT_ACTION } from '../../model/defaults.ts';
import { FileError } from '../../model/file-error.ts';
import type { Codecs } from '../../model/host.ts';
import { lazy } from '../../model/lazy.ts';
import { Damage, reading } from '../damage.ts';
import { childNamed, type XmlElement } from './element.ts';
import { XmlReader } from './parse-xml.ts';
import { actionBodyOf, actionHeadOf, type ActionReading } from './read-action.ts';
import { unpackAction } from './unpack.ts';

export interface ActionStore {
  readonly fileName: string;
  readonly codecs: Codecs;
  readonly numbering: 2 | 3;
}

const BODY_ELEMENTS = ['Conditions', 'PassCommands', 'FailCommands'];
const HEAD_ELEMENTS = [
  'Name',
  'OverrideName',
  'actionparent',
  'Active',
  'FailOnFirst',
  'InputType',
  'CustomChoiceTitle',
  'CustomChoices',
  'EnhancedInputData',
];

function refuse(_: XmlElement, problem: string): never {
  throw new Damage(problem);
}

/** RAGS writes the head first but reads elements in any order, so the body is parsed too if it might hide one. */
function parseHead(xml: string): XmlElement {
  const reader = new XmlReader(xml);
  const root = reader.read(BODY_ELEMENTS);
  if (HEAD_ELEMENTS.every((name) => childNamed(root, name) || !xml.includes(`<${name}`, reader.at))) return root;
  try {
    return reader.read();
  } catch (error) {
    // Damage in the body is reported when the action runs.
    if (error instanceof Damage) return root;
    throw error;
  }
}

/** Stands in for an action whose head is lost, so that its owner's other actions can still be played. */
function damagedAction(error: FileError): Action {
  const body = (): never => {
    throw error;
  };
  return { ...DEFAULT_ACTION, name: '(damaged action)', body };
}

/** Parses an action's head now and its body when asked. `stored` is called for each, so no XML is kept between. */
export function readStoredAction(stored: () => string, owner: string, store: ActionStore): Action {
  const { fileName, codecs, numbering } = store;
  const how: ActionReading = { numbering, refuse };
  const xml = (): string => unpackAction(stored(), codecs);
  try {
    const head = reading(fileName, `an action of ${owner}`, () => actionHeadOf(parseHead(xml()), how));
    const body = lazy(() =>
      reading(fileName, `the action "${head.name}" of ${owner}`, () => actionBodyOf(new XmlReader(xml()).read(), how)),
    );
    return { ...head, body };
  } catch (error) {
    if (error instanceof FileError) return damagedAction(error);
    throw error;
  }
}
