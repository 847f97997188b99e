import type { Action } from '../../model/action.ts';
import { FileError } from '../../model/file-error.ts';
import type { Game } from '../../model/game.ts';
import { isKind, originOf, type ActionOwner, type Entity } from '../../model/world/origin.ts';
import { childrenOf, referenceTo } from '../inspect/naming.ts';
import { startingWorld } from '../inspect/starting-world.ts';
import { stepText } from '../inspect/steps/step-text.ts';
import { media } from '../inspect/steps/things.ts';
import { actionOwnersOf, stepsOf, type Visit } from '../inspect/steps/walk.ts';
import { quirkFault } from './faults.ts';
import { fieldFaults, storedFieldsOf, type StoredField } from './field-faults.ts';
import { WHOLE_GAME, type Fault, type Finding, type Place } from './finding.ts';
import { quirksOfAction, quirksOfOwner, quirksOfStep } from './flow-quirks.ts';
import { headFaults } from './head-faults.ts';
import { unreachableRooms } from './reachability.ts';
import { stepFaults } from './step-faults.ts';
import { Survey } from './survey.ts';

const LONGEST_CODE = 200;

class Checker {
  readonly findings: Finding[] = [];

  constructor(private readonly survey: Survey) {}

  checkAll(): void {
    const { world } = this.survey;
    const { settings, source } = world.game;
    for (const message of source.warnings) this.report([{ severity: 'warning', rule: 'load-warning', message }]);
    this.checkFields(undefined, [
      ['openingMessage', settings.openingMessage, 'printed'],
      ['music', settings.music, media],
    ]);
    for (const owner of actionOwnersOf(world)) {
      this.checkEntity(owner);
      this.report(quirksOfOwner(owner).map(quirkFault), () => this.placeOf(owner));
      for (const action of owner.actions()) this.checkAction(owner, action);
    }
    for (const entity of [...world.variables, ...world.statusItems, ...world.media]) this.checkEntity(entity);
    for (const file of world.media) this.readOrReport(file, file.read);
    for (const [room, fault] of unreachableRooms(this.survey)) this.report([fault], () => this.placeOf(room));
  }

  private checkEntity(entity: Entity): void {
    for (const part of [entity, ...childrenOf(entity, 'exit'), ...childrenOf(entity, 'property')]) {
      this.checkFields(part, storedFieldsOf(part));
    }
  }

  private checkFields(entity: Entity | undefined, fields: readonly StoredField[]): void {
    for (const field of fields) {
      this.report(fieldFaults(field, this.survey), () => {
        const place = entity ? this.placeOf(entity) : WHOLE_GAME;
        return { ...place, reference: `${place.reference}.${field[0]}` };
      });
    }
  }

  private checkAction(owner: ActionOwner, action: Action): void {
    const body = this.readOrReport(action, action.body);
    if (!body) return;
    this.report([...headFaults(owner, action, this.survey), ...quirksOfAction(action).map(quirkFault)], () =>
      this.placeOf(action),
    );
    const scope = { action, self: isKind(owner, 'item') ? owner : undefined, selection: '' };
    for (const visit of stepsOf(body)) {
      const faults = [
        ...stepFaults(visit, scope, this.survey),
        ...quirksOfStep(visit.step, action, owner).map(quirkFault),
      ];
      this.report(faults, () => this.placeOfStep(action, visit));
    }
  }

  private readOrReport<Part>(entity: Entity, read: () => Part): Part | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.report([{ severity: 'error', rule: 'damaged', message: error.message }], () => this.placeOf(entity));
      return undefined;
    }
  }

  /** A place takes work to spell out, and most have no fault. */
  private report(faults: readonly Fault[], locate = (): Place => WHOLE_GAME): void {
    if (faults.length === 0) return;
    const place = locate();
    for (const fault of new Map(faults.map((each) => [each.message, each])).values())
      this.findings.push({ ...fault, ...place });
  }

  private placeOf(entity: Entity): Place {
    const { world } = this.survey;
    return {
      ...WHOLE_GAME,
      owner: referenceTo(world, originOf(entity).parent ?? entity),
      action: isKind(entity, 'action') ? entity.name : null,
      reference: referenceTo(world, entity),
    };
  }

  private placeOfStep(action: Action, { step, number }: Visit): Place {
    const code = stepText(step, action, this.survey.world);
    return {
      ...this.placeOf(action),
      step: number,
      code: code.length > LONGEST_CODE ? `${code.slice(0, LONGEST_CODE)}…` : code,
    };
  }
}

/** What can be found wrong with a game without playing it, in the game's own order. */
export function checkGame(game: Game): Finding[] {
  const checker = new Checker(new Survey(startingWorld(game)));
  checker.checkAll();
  return checker.findings;
}
