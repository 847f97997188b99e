import type { JSX } from 'preact';
import type { Session } from '../state/session.ts';
import { Licences } from './licences.tsx';

export function About({ session: { info } }: { session: Session }): JSX.Element {
  const facts = {
    Author: info.author,
    Version: info.version,
    'Made with RAGS': info.ragsVersion,
    Mods: info.mods.join(', '),
  };
  return (
    <>
      <h3 class="game-title">{info.title}</h3>
      {info.information && <p class="information">{info.information}</p>}
      <dl class="facts">
        {Object.entries(facts).map(
          ([name, value]) =>
            value && (
              <>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </>
            ),
        )}
      </dl>
      {info.warnings.map((warning) => (
        <p class="problem">{warning}</p>
      ))}
      <Licences />
    </>
  );
}
