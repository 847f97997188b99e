import { ChevronLeft, ChevronRight, type IconNode } from 'lucide';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { stepFocus } from '../input/step-focus.ts';
import { Icon } from './icon.tsx';

export interface MenuItem {
  readonly id: number | string;
  readonly label: string;
  readonly icon?: IconNode;
  readonly hint?: string;
  readonly submenu?: readonly MenuItem[];
  readonly choose: () => unknown;
}

interface MenuProps {
  title: string;
  items: readonly MenuItem[];
  anchor: HTMLElement;
  onClose: () => void;
}

const MARGIN = 8;

/** Below the anchor where there is room, else above it, else beside it. On a phone the style sheet overrides this. */
function place(popup: HTMLElement, anchor: HTMLElement): void {
  const { top, bottom, left, right } = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = popup;
  const fitsBelow = bottom + height + MARGIN <= innerHeight;
  const fitsAbove = top - height >= MARGIN;
  const beside = right + width + MARGIN <= innerWidth ? right : left - width;
  const x = fitsBelow || fitsAbove ? Math.min(left, innerWidth - width - MARGIN) : beside;
  const y = fitsBelow ? bottom + 2 : fitsAbove ? top - height - 2 : innerHeight - height - MARGIN;
  popup.style.setProperty('--x', `${Math.max(MARGIN, x)}px`);
  popup.style.setProperty('--y', `${Math.max(MARGIN, y)}px`);
}

/** The items that `path` leads through. A live timer may have taken some away since. */
function follow(items: readonly MenuItem[], [id, ...rest]: readonly MenuItem['id'][]): MenuItem[] {
  const item = items.find((candidate) => candidate.id === id);
  return item?.submenu?.length ? [item, ...follow(item.submenu, rest)] : [];
}

/** A submenu takes its parent's place, which works at any depth and any width. Its last row is the parent itself. */
export function Menu({ title, items, anchor, onClose }: MenuProps): JSX.Element {
  const popup = useRef<HTMLDivElement>(null);
  const [path, setPath] = useState<readonly MenuItem['id'][]>([]);
  const parent = follow(items, path).at(-1);
  const shown = parent ? [...(parent.submenu ?? []), { ...parent, submenu: [], hint: 'itself' }] : items;
  const rows = (): HTMLElement[] => [...(popup.current?.querySelectorAll<HTMLElement>('[role=menuitem]') ?? [])];
  const close = (): void => (anchor.focus({ preventScroll: true }), onClose());
  const back = (): void => setPath(path.slice(0, -1));

  useLayoutEffect(() => {
    if (popup.current) place(popup.current, anchor);
    rows()[parent ? 1 : 0]?.focus({ preventScroll: true });
  }, [anchor, parent?.id]);

  useLayoutEffect(() => {
    const closeOutside = ({ target }: Event): void => {
      if (![popup.current, anchor].some((part) => part?.contains(target as Node))) onClose();
    };
    anchor.setAttribute('aria-expanded', 'true');
    addEventListener('pointerdown', closeOutside);
    return () => {
      anchor.removeAttribute('aria-expanded');
      removeEventListener('pointerdown', closeOutside);
    };
  }, [anchor]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const focused = event.target as HTMLElement;
    const startsWithKey = (row: HTMLElement): boolean =>
      row.textContent.trim().toLowerCase().startsWith(key.toLowerCase());
    if (key === 'Tab') return close();
    if (event.ctrlKey || event.metaKey || /^( |F\d+)$/.test(key) || (key === 'Enter' && !event.repeat)) return;
    event.preventDefault();
    if (key === 'Escape') close();
    else if (key === 'ArrowLeft') back();
    else if (key === 'ArrowRight') void (focused.ariaHasPopup && focused.click());
    else if (!stepFocus(event, rows()) && key.length === 1) {
      [...rows().slice(rows().indexOf(focused) + 1), ...rows()].find(startsWithKey)?.focus();
    }
  };

  const row = { type: 'button', role: 'menuitem', tabIndex: -1 } as const;
  return (
    <>
      <div class="menu-shade" onPointerDown={(event) => event.stopPropagation()} onClick={close} />
      <div ref={popup} class="menu" role="menu" aria-label={title} onKeyDown={onKeyDown}>
        <p class="menu-title" aria-hidden="true">
          {title}
        </p>
        {parent && (
          <button {...row} class="menu-back" aria-label={`Back from ${parent.label}`} onClick={back}>
            <Icon shape={ChevronLeft} />
            <span>{parent.label}</span>
          </button>
        )}
        {shown.map(({ id, label, icon, hint, submenu, choose }) => (
          <button
            {...row}
            key={`${parent?.id}/${id}`}
            aria-haspopup={submenu?.length ? 'menu' : undefined}
            onClick={() => (submenu?.length ? setPath([...path, id]) : (choose(), close()))}
          >
            {icon && <Icon shape={icon} />}
            <span>{label}</span>
            {hint && <small>{hint}</small>}
            {submenu?.length ? <Icon shape={ChevronRight} /> : null}
          </button>
        ))}
        {shown.length === 0 && (
          <button {...row} class="menu-empty" onClick={close}>
            Nothing to do here just now
          </button>
        )}
      </div>
    </>
  );
}
