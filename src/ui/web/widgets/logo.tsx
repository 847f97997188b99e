import type { JSX } from 'preact';

/** A frayed ribbon, marking the place. */
export function Logo(): JSX.Element {
  return (
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <path d="M7 2h18v24l-4-4-3 8-4-7-3 4-4-5z" />
    </svg>
  );
}
