import type { Database as SqliteConnection } from 'better-sqlite3';
import { DataSource, type DataSourceOptions, type EntityManager } from 'typeorm';
import { kindOf, storageOf, type Dialect } from './columns.js';
import { addDecimalFunctions } from './sqlite-decimals.js';

export type SharedOptions = Pick<DataSourceOptions, 'entities' | 'migrations' | 'logger'>;

export function dialectOf({ dataSource }: Pick<EntityManager, 'dataSource'>): Dialect {
  return dataSource.options.type === 'postgres' ? 'postgres' : 'sqlite';
}

/** Gives each column the type that its kind has on this database, so that both share one set of entities. */
class PortableDataSource extends DataSource {
  protected override async buildMetadatas(): Promise<void> {
    await super.buildMetadatas();
    const dialect = dialectOf({ dataSource: this });
    for (const column of this.entityMetadatas.flatMap((entity) => entity.columns)) {
      Object.assign(column, storageOf(kindOf(column), dialect));
    }
  }
}

export async function connectPostgres(url: string, options: SharedOptions): Promise<DataSource> {
  const { default: pg } = await import('pg');
  // `pg` would read a date as midnight in the process's time zone, and some zones have skipped whole days.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.DATE, (date: string) => date);
  // It would also write an instant with the process's offset, cut to whole minutes.
  pg.defaults.parseInputDatesAsUTC = true;
  return new PortableDataSource({
    ...options,
    type: 'postgres',
    url,
    applicationName: 'pricewright',
    connectTimeoutMS: 30_000,
    installExtensions: false,
    extra: { types },
  }).initialize();
}

export function connectSqlite(path: string, role: 'writer' | 'reader', options: SharedOptions): Promise<DataSource> {
  return new PortableDataSource({
    ...options,
    type: 'better-sqlite3',
    database: path,
    readonly: role === 'reader',
    prepareDatabase: (connection: SqliteConnection) => {
      if (role === 'writer') {
        connection.pragma('journal_mode = WAL');
        // By default a large batch spills its undo log to a file, and each of its commits starts a checkpoint.
        connection.pragma('temp_store = MEMORY');
        connection.pragma('wal_autocheckpoint = 16000');
      }
      connection.pragma('synchronous = FULL');
      addDecimalFunctions(connection);
    },
  }).initialize();
}
