import { findTenant, VISITOR } from '../access/caller.js';
import type { Services } from '../access/context.js';
import { transactAs } from '../access/transact.js';
import { User } from '../access/user.js';
import { Store } from '../db/store.js';
import { isPassword } from '../users/passwords.js';
import { lockUsers } from '../users/save-user.js';
import { startSession } from '../users/sessions.js';
import { accountLimit, addressLimit, countAttempt, refundAttempt } from '../users/throttle.js';
import { HttpError } from './http-errors.js';

interface Credentials {
  /** The slug. */
  tenant: string;
  email: string;
  password: string;
}

/** Gives the secret of a new session. Every failure gets the same answer, after the same hashing. */
export async function signIn(
  services: Services,
  { tenant: slug, email, password }: Credentials,
  address: string,
): Promise<string> {
  const { database, clock } = services;
  const wrong = new HttpError(401, 'UNAUTHENTICATED', 'The email address or the password is wrong.');
  const byAddress = addressLimit(address);
  const limits = [byAddress, accountLimit(slug, email)];
  const transact = (change: (store: Store) => Promise<void>): Promise<void> =>
    database.transaction((manager) => change(new Store(manager, { tenantId: '' })));
  await transact((store) => countAttempt(store, limits, clock().toISOString()));

  const tenant = await findTenant(database.reader, slug);
  const where = { email, status: 'ACTIVE' } as const;
  const checked = await new Store(database.reader, { tenantId: tenant?.id ?? '' }).findOne(User, where);
  const isRight = await isPassword(password, checked?.passwordHash).catch(async (error: unknown) => {
    // A busy server checked nothing, so trying again must not lock anyone out.
    await transact((store) => refundAttempt(store, limits));
    throw error;
  });
  if (!isRight || !tenant || !checked) throw wrong;

  return transactAs(services, { tenant, caller: VISITOR })(async (work) => {
    await lockUsers(work);
    // The user may have been disabled, or given a new password, during the hashing.
    const user = await work.store.findOne(User, where);
    if (user?.passwordHash !== checked.passwordHash) throw wrong;
    await refundAttempt(work.store, [byAddress]);
    return startSession(work, user);
  });
}
