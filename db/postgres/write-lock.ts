/**
 * The one lock that every writer holds until its transaction ends, as in SQLite. The gate's verdict, the audit
 * chain and the budgets read and then write, and rely on nobody writing in between. Readers never wait for it.
 * The number is "prompt" in ASCII.
 */
export const TAKE_WRITE_LOCK = 'SELECT pg_advisory_xact_lock(123636798025844)';

/**
 * READ COMMITTED, so that what follows the lock sees what its last holder wrote. A replica that freezes while
 * it holds the lock is cut off before those who wait for it give up.
 */
export const BEGIN_WRITING = `BEGIN ISOLATION LEVEL READ COMMITTED;
SET LOCAL idle_in_transaction_session_timeout = '15s';
SET LOCAL lock_timeout = '20s';
${TAKE_WRITE_LOCK}`;
