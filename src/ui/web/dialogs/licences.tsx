import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { loadPart } from '../../../host/browser/parts.ts';

export function Licences(): JSX.Element {
  const [text, setText] = useState('');
  return (
    <details class="licences" onToggle={async () => text || setText(await (await loadPart('licences')).text())}>
      <summary>Tatters is free software. Licences</summary>
      <pre>{text}</pre>
    </details>
  );
}
