import type { JSX } from 'preact';
import type { DialectVersion } from '../../../model/dialect.ts';
import type { Session } from '../state/session.ts';
import { changeSettings, RANGES, settings, type RangeName } from '../state/settings.ts';
import { useStore } from '../state/store.ts';

interface OptionsProps<Value> {
  legend: string;
  options: readonly (readonly [Value, label: string])[];
  value: Value;
  onChoose: (value: Value) => void;
}

function Options<Value>({ legend, options, value, onChoose }: OptionsProps<Value>): JSX.Element {
  return (
    <div class="setting" role="radiogroup" aria-label={legend}>
      <span>{legend}</span>
      <div class="segments">
        {options.map(([option, label]) => (
          <label>
            <input type="radio" name={legend} checked={option === value} onChange={() => onChoose(option)} />
            {label}
          </label>
        ))}
      </div>
    </div>
  );
}

function Slider({ label, name }: { label: string; name: RangeName }): JSX.Element {
  const [min, , max] = RANGES[name];
  const value = useStore(settings)[name];
  return (
    <label class="setting">
      <span>{label}</span>
      <input
        type="range"
        min={min}
        max={max}
        value={value}
        onInput={({ currentTarget }) => changeSettings({ [name]: currentTarget.valueAsNumber })}
      />
    </label>
  );
}

function DialectSetting({ session }: { session: Session }): JSX.Element {
  // A change of dialect shows up as a new outcome.
  useStore(session.outcome);
  return (
    <>
      <Options<DialectVersion | undefined>
        legend="Play as"
        options={[
          [undefined, 'Automatic'],
          [2, 'RAGS 2'],
          [3, 'RAGS 3.0'],
        ]}
        value={session.dialect.version}
        onChoose={(version) => void session.changeDialect(version)}
      />
      <p class="aside">
        This game asks for RAGS {session.info.dialect}. If its text is full of stray tags, try the other.
      </p>
    </>
  );
}

export function SettingsForm({ session }: { session?: Session }): JSX.Element {
  const { theme, typeface, muted } = useStore(settings);
  return (
    <>
      <Options
        legend="Theme"
        options={
          [
            ['system', 'System'],
            ['light', 'Light'],
            ['sepia', 'Sepia'],
            ['dark', 'Dark'],
          ] as const
        }
        value={theme}
        onChoose={(chosen) => changeSettings({ theme: chosen })}
      />
      <Options
        legend="Typeface"
        options={
          [
            ['game', 'The game’s'],
            ['serif', 'Serif'],
            ['sans', 'Sans'],
          ] as const
        }
        value={typeface}
        onChoose={(chosen) => changeSettings({ typeface: chosen })}
      />
      <Slider label="Text size" name="textSize" />
      <p class="specimen">The lamp is lit, and the page is easy to read.</p>
      <Options
        legend="Audio"
        options={[
          [false, 'On'],
          [true, 'Muted'],
        ]}
        value={muted}
        onChoose={(chosen) => changeSettings({ muted: chosen })}
      />
      <Slider label="Music" name="musicVolume" />
      <Slider label="Sounds" name="soundVolume" />
      {session && <DialectSetting session={session} />}
    </>
  );
}
