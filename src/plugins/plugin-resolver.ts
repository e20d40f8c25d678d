import { InputType } from 'type-graphql';
import type { SettingType } from '../events/save-setting.js';
import { settingResolver } from '../events/setting-resolver.js';
import { ANY_OF } from '../graphql/connection.js';
import { Optional } from '../graphql/fields.js';
import { PLUGIN_LIMITS } from './limits.js';
import * as plugins from './plugin.js';

const PLUGINS: SettingType<plugins.Plugin> = {
  entity: plugins.Plugin,
  noun: 'plugin',
  blank: () => ({
    name: undefined,
    description: null,
    type: 'CHANGE_ORDER',
    trigger: undefined,
    code: undefined,
    sequence: 0,
    active: true,
  }),
  nameOf: ({ name }) => name,
  unaudited: ['code'],

  async check({ store, report, sandbox, outside, tenant }, { code }, before) {
    if (!before && (await store.find(plugins.Plugin, {})).length >= PLUGIN_LIMITS.plugins)
      report.error('LIMIT_EXCEEDED', `A tenant has at most ${PLUGIN_LIMITS.plugins} plugins. Delete one.`, ['input']);
    report.throwIfRefused();
    if (code === before?.code) return;
    const run = await outside(`syntax ${code}`, () => sandbox.run(tenant.id, { code, input: null }));
    if ('failure' in run) report.error('INVALID_INPUT', `Compiling the code ${run.failure}.`, ['input', 'code']);
  },
};

@InputType({ description: 'Which plugins to list.' })
class PluginFilter {
  @Optional(() => [plugins.PluginTypeEnum], 'Any of these types.', ANY_OF) type?: plugins.PluginType[];
  @Optional(() => [plugins.PluginTriggerEnum], 'Any of these triggers.', ANY_OF) trigger?: plugins.PluginTrigger[];
  @Optional(() => Boolean, 'The active ones, or the others.') active?: boolean;
}

export const PluginResolver = settingResolver(PLUGINS, {
  read: 'settings:read',
  write: 'settings:write',
  reach: 'catalog',
  plural: 'plugins',
  sorts: { SEQUENCE: 'sequence' },
  filter: PluginFilter,
  input: plugins.PluginInput,
  updateInput: plugins.PluginUpdateInput,
});
