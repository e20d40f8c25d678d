export interface Progress {
  /** `reading` counts the rows of a sheet, and `importing` the items that are checked and staged. */
  stage: 'reading' | 'importing';
  done: number;
  total: number;
}

export type ProgressListener = (progress: Progress) => void;
