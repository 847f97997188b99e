import { TriangleAlert, X } from 'lucide';
import type { JSX } from 'preact';
import { dismiss, notices } from '../state/notices.ts';
import { useStore } from '../state/store.ts';
import { Icon, IconButton } from './icon.tsx';

export function Notices(): JSX.Element {
  return (
    <div class="notices" role="status">
      {useStore(notices).map(({ topic, text, warning, action }) => (
        <div key={topic} class="notice">
          {warning && <Icon shape={TriangleAlert} />}
          <p>{text}</p>
          {action && (
            <button type="button" class="link" onClick={() => (dismiss(topic), action.run())}>
              {action.label}
            </button>
          )}
          <IconButton shape={X} label="Dismiss" onClick={() => dismiss(topic)} />
        </div>
      ))}
    </div>
  );
}
