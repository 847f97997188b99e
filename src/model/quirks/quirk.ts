/** A behaviour of RAGS that would surprise an author. */
export interface Quirk {
  /** One line, in Markdown. */
  readonly description: string;
  /** The sources disagree here. Says what the other reading is. */
  readonly disputed?: string;
}

export type QuirkList = Readonly<Record<string, Quirk>>;
