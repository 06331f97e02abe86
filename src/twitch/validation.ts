import { every, HOUR, type Cancel, type Clock } from '../core/clock.ts';
import { ACCOUNT_ROLES, type Accounts } from './accounts.ts';

/** Twitch requires every token to be validated at start and then hourly. */
export function keepValidating(
  accounts: Accounts,
  clock: Clock,
  onFailure: (error: unknown) => void,
): Cancel {
  function validateAll(): void {
    for (const role of ACCOUNT_ROLES) {
      accounts
        .get(role)
        .then((account) => (account && !account.lapsed ? accounts.validate(role) : undefined))
        .catch(onFailure);
    }
  }
  validateAll();
  return every(clock, HOUR, validateAll);
}
