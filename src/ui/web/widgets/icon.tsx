import type { IconNode } from 'lucide';
import { h, type JSX } from 'preact';

const drawn = new Map<IconNode, JSX.Element[]>();

export function Icon({ shape }: { shape: IconNode }): JSX.Element {
  if (!drawn.has(shape))
    drawn.set(
      shape,
      shape.map(([tag, attributes]) => h(tag, attributes)),
    );
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      {drawn.get(shape)}
    </svg>
  );
}

interface IconButtonProps {
  shape: IconNode;
  label: string;
  onClick: (event: MouseEvent) => void;
  class?: string;
  disabled?: boolean;
  'aria-pressed'?: boolean;
}

export function IconButton({ shape, label, class: extra = '', ...rest }: IconButtonProps): JSX.Element {
  return (
    <button type="button" class={`icon-button ${extra}`} aria-label={label} title={label} {...rest}>
      <Icon shape={shape} />
    </button>
  );
}
