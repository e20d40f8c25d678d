import { useEffect, useState } from 'react';
import { messageOf, refresh } from '../../../shared/api/http.js';
import type { Flags } from './flags.js';
import { sendFile, type ImportResult, type Progress } from './send-file.js';

/** The bytes are read once, so what is applied is what was previewed, whatever happens to the file. */
export interface Upload {
  name: string;
  bytes: ArrayBuffer;
  flags: Flags;
}

interface Answer {
  upload: Upload;
  dryRun: boolean;
  result?: ImportResult;
  failure?: string;
}

export interface Import {
  /** The last answer about this file, which stays while it is checked with other flags. */
  answer?: Answer;
  checking: boolean;
  applying: boolean;
  progress?: Progress;
  apply: () => Promise<void>;
}

const TYPING_PAUSE_MS = 400;

async function ask(upload: Upload, dryRun: boolean, onProgress: (progress: Progress) => void): Promise<Answer> {
  try {
    return { upload, dryRun, result: await sendFile(upload.bytes, upload.flags, { dryRun, onProgress }) };
  } catch (error) {
    return { upload, dryRun, failure: messageOf(error) };
  }
}

/** Makes a dry run of each new file or set of flags. */
export function useImport(upload: Upload | undefined): Import {
  const [answer, setAnswer] = useState<Answer>();
  const [progress, setProgress] = useState<Progress>();
  const [applying, setApplying] = useState(false);

  useEffect(() => {
    if (!upload) return;
    let isWanted = true;
    async function check(given: Upload): Promise<void> {
      setProgress(undefined);
      const next = await ask(given, true, (step) => isWanted && setProgress(step));
      if (isWanted) setAnswer(next);
    }
    const timer = setTimeout(() => void check(upload), TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [upload]);

  async function apply(): Promise<void> {
    if (!upload) return;
    setApplying(true);
    setProgress(undefined);
    setAnswer(await ask(upload, false, setProgress));
    setApplying(false);
    refresh();
  }

  return {
    answer: answer?.upload.bytes === upload?.bytes ? answer : undefined,
    checking: upload !== undefined && answer?.upload !== upload,
    applying,
    progress,
    apply,
  };
}
