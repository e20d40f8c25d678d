import { CreateTenants1797724800001 } from './1797724800001-create-tenants.js';
import { CreateCatalog1797724800002 } from './1797724800002-create-catalog.js';
import { CreateQuotes1797724800003 } from './1797724800003-create-quotes.js';
import { CreateEvents1797724800004 } from './1797724800004-create-events.js';
import { CreateWorkflow1797724800005 } from './1797724800005-create-workflow.js';
import { CreateBilling1797724800006 } from './1797724800006-create-billing.js';
import { CreatePlugins1797724800020 } from './1797724800020-create-plugins.js';
import { CreateUsers1797724800030 } from './1797724800030-create-users.js';
import { IndexSearches1797724800040 } from './1797724800040-index-searches.js';

/** Oldest first. A released migration is never edited: add another. */
export const MIGRATIONS = [
  CreateTenants1797724800001,
  CreateCatalog1797724800002,
  CreateQuotes1797724800003,
  CreateEvents1797724800004,
  CreateWorkflow1797724800005,
  CreateBilling1797724800006,
  CreatePlugins1797724800020,
  CreateUsers1797724800030,
  IndexSearches1797724800040,
];
