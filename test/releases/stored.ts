import { existsSync, readdirSync, readFileSync } from 'node:fs';

export const folderOf = (version: string) => `releases/${version}`;

/** The versions that have been recorded. */
export const RELEASES = existsSync('releases') ? readdirSync('releases').filter((name) => /^\d/.test(name)) : [];

export const readStored = (version: string, file: string) => readFileSync(`${folderOf(version)}/${file}`, 'utf8');

export const linesOf = (text: string) => text.trim().split(/\r?\n/);
