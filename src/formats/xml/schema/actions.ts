import type { Action } from '../../../model/action.ts';
import {
  DEFAULT_ACTION,
  DEFAULT_CHECK,
  DEFAULT_COMMAND,
  DEFAULT_CONDITION,
  EMPTY_BODY,
} from '../../../model/defaults.ts';
import { childNamed, type XmlElement } from '../../action-xml/element.ts';
import { actionBodyOf, actionHeadOf, type ActionReading } from '../../action-xml/read-action.ts';
import { actionElement } from '../../action-xml/write-action.ts';
import { Mistake, type XmlNode } from '../node.ts';
import type { OutNode } from '../serialize.ts';
import { ACTION_RULE, BODY_RULES, type Rule } from './action-grammar.ts';
import { entriesOf } from './lists.ts';
import { checkAttributes, partFor, partsOf, readValue } from './things.ts';
import type { Keyed, Reading, Writing } from './types.ts';

function checkedChildren(node: XmlNode, rule: Rule, reading: Reading, isNew = true): XmlElement[] {
  const known = rule.inner?.() ?? [];
  const parts = rule.isList
    ? entriesOf(node, known).map((entry) => [partFor(entry, node, known), entry] as const)
    : partsOf(node, known, isNew);
  const children: XmlElement[] = [];
  for (const [part, child] of parts) {
    if (part.value)
      children.push({ name: part.element, text: readValue(part.value, child, reading, ''), children: [] });
    else {
      checkAttributes(child);
      children.push({ name: part.element, text: '', children: checkedChildren(child, part, reading) });
    }
  }
  return children;
}

/** Of two children with one name the first counts, so an existing action's elements go behind the new ones. */
function overlaid(given: XmlElement, old: XmlElement): XmlElement {
  const children = given.children.map((child) => {
    const oldStyle = child.name === 'EnhancedInputData' ? childNamed(old, child.name) : undefined;
    return oldStyle ? overlaid(child, oldStyle) : child;
  });
  return { ...given, children: [...children, ...old.children] };
}

function readAction(node: XmlNode, reading: Reading, existing?: Action): Action {
  const given = { name: 'Action', text: '', children: checkedChildren(node, ACTION_RULE, reading, !existing) };
  const how: ActionReading = {
    numbering: reading.numbering,
    refuse(_, problem) {
      throw new Mistake(node, `this action ${problem}.`);
    },
  };
  const head = actionHeadOf(
    existing ? overlaid(given, actionElement({ ...existing, body: () => EMPTY_BODY })) : given,
    how,
  );
  // RAGS leaves empty lists out, so the three lists can only be replaced together.
  if (existing && !BODY_RULES.some(({ element }) => childNamed(given, element)))
    return { ...head, body: existing.body };
  const body = actionBodyOf(given, how);
  return { ...head, body: () => body };
}

/** The text that reading gives each element that is left out, by its parent's name and its own. */
function defaultTexts(): Map<string, Map<string, string>> {
  const conditions = [{ ...DEFAULT_CONDITION, checks: [DEFAULT_CHECK] }];
  const pending = [
    actionElement({ ...DEFAULT_ACTION, body: () => ({ conditions, pass: [DEFAULT_COMMAND], fail: [] }) }),
  ];
  const texts = new Map<string, Map<string, string>>();
  for (const { name, children } of pending) {
    texts.set(name, new Map(children.map((child) => [child.name, child.text])));
    pending.push(...children);
  }
  return texts;
}

const DEFAULT_TEXTS = defaultTexts();

function withoutDefaults(element: XmlElement, rule: Rule, writing: Writing): OutNode {
  const known = rule.inner?.() ?? [];
  const defaults = DEFAULT_TEXTS.get(element.name);
  const children: OutNode[] = [];
  for (const child of element.children) {
    const part = known.find((each) => each.element === child.name);
    if (!part) throw new Error(`The grammar of actions lacks ${child.name}.`);
    if (!part.value) {
      const written = withoutDefaults(child, part, writing);
      if (written.children || rule.isList) children.push(written);
    } else if (part.required || defaults?.get(child.name) !== child.text) {
      const content = part.value.write(child.text, writing);
      const wrapped = child.children.map(({ name }) => ({ ...content, name }));
      children.push(wrapped.length > 0 ? { name: child.name, children: wrapped } : { ...content, name: child.name });
    }
  }
  return children.length > 0 ? { name: element.name, children } : { name: element.name };
}

export const ACTION: Keyed<Action> = {
  ...ACTION_RULE,
  noun: 'action',
  name: { element: 'Name', key: 'name' },
  defaults: DEFAULT_ACTION,
  read: readAction,
  write: (action, writing) => withoutDefaults(actionElement(action), ACTION_RULE, writing),
};
