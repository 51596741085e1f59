/** What a paper's script is given. */
export interface Run {
  /** Whether to take a small sample, for a look within a minute or so. */
  readonly isQuick: boolean;
  /** How many passes or samples to draw, in place of the paper's number or the quick one. */
  readonly cases?: number;
  readonly seed: number;
  /** How many threads `map` uses. */
  readonly jobs: number;
  /** The command that repeats this run, without its folder. */
  readonly command: string;
  /** The results of a module's default export on each task, in order. Tasks and results are plain data. */
  map<Task, Result>(module: URL, tasks: readonly Task[]): Promise<Result[]>;
}

/** The text of each file, by its name. A paper's names begin with its own, so that all share a folder. */
export type Files = Readonly<Record<string, string>>;

/** Redoes a paper's tables and figures. */
export type Paper = (run: Run) => Promise<Files>;
