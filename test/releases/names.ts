import { createHash } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync } from 'node:fs';
import type { FastifyInstance } from 'fastify';
import ts from 'typescript';
import manifest from '../../package.json' with { type: 'json' };
import { SETTING_NAMES } from '../../src/server/settings.js';
import { launch } from '../cli/command.js';
import { TestServer } from '../support/server.js';

/** All that a release fixes outside its schemas, one line each. It needs the build. */
export async function publicNames() {
  const kinds = {
    command: await commands([]),
    export: pricingExports(),
    migration: migrations(),
    route: await routes(),
    setting: SETTING_NAMES,
  };
  return Object.entries(kinds).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`).sort());
}

/** A command, its flags and their choices, and the same of its subcommands, as `--help` lists them. */
async function commands(path: string[]): Promise<string[]> {
  const { stdout } = await launch([process.execPath, manifest.bin.pricewright, ...path, '--help'], { cwd: '.' }).ended;
  const entriesOf = (heading: string) =>
    (stdout.split(`\n${heading}:\n`)[1]?.split('\n\n')[0] ?? '').split(/^ {2}(?=\S)/m).slice(1);
  const flags = entriesOf('Options').flatMap((entry) => {
    const flag = /--[\w-]+/.exec(entry)![0];
    const choices = /\(choices:([^)]*)/.exec(entry)?.[1]?.match(/(?<=")[\w-]+(?=")/g) ?? [];
    return flag === '--help' ? [] : [flag, ...choices.map((choice) => `${flag} ${choice}`)];
  });
  const subcommands = entriesOf('Commands')
    .map((entry) => entry.split(/\s/)[0]!)
    .filter((name) => name !== 'help');
  const name = ['pricewright', ...path].join(' ');
  const below = await Promise.all(subcommands.map((subcommand) => commands([...path, subcommand])));
  return [name, ...flags.map((flag) => `${name} ${flag}`), ...below.flat()];
}

/** The compiler is asked, since types are exports too. */
function pricingExports() {
  const entry = manifest.exports['./pricing'].types;
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

function migrations() {
  return readdirSync('migrations')
    .filter((file) => /^\d/.test(file))
    .map((file) => {
      const source = readFileSync(`migrations/${file}`, 'utf8').replaceAll('\r\n', '\n');
      return `${file} ${createHash('sha256').update(source).digest('hex')}`;
    });
}

async function routes() {
  const found: string[] = [];
  const listen = (message: unknown) =>
    (message as { fastify: FastifyInstance }).fastify.addHook('onRoute', ({ method, url }) => {
      // A caller never sees what a parameter is called.
      for (const each of [method].flat()) if (each !== 'HEAD') found.push(`${each} ${url.replace(/:\w+/g, ':')}`);
    });
  const server = new TestServer();
  subscribe('fastify.initialization', listen);
  await server.start().finally(() => unsubscribe('fastify.initialization', listen));
  await server.stop();
  return found;
}
