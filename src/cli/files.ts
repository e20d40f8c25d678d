import { extname } from 'node:path';
import { FORMATS, type Format } from '../catalog-files/flags.js';

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission is denied',
};

export function formatOfName(file: string): Format | undefined {
  const extension = extname(file).slice(1).toLowerCase();
  return extension === 'yml' ? 'yaml' : FORMATS.find((format) => format === extension);
}

export function explainFileError(file: string): (error: unknown) => never {
  return (error) => {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
    throw cause ? new Error(`${file}: ${cause}.`) : error;
  };
}
