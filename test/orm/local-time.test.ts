import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { registerFunctions } from '../../src/db/sqlite/functions.js';

test.each([
  ['America/New_York', '2024-03-09 12:00:00', '2024-03-09 07:00:00'],
  ['America/New_York', '2024-03-10 06:59:59', '2024-03-10 01:59:59'],
  ['America/New_York', '2024-03-10 07:00:00', '2024-03-10 03:00:00'],
  ['Australia/Lord_Howe', '2024-10-05 15:29:59', '2024-10-06 01:59:59'],
  ['Australia/Lord_Howe', '2024-10-05 15:30:00', '2024-10-06 02:30:00'],
])('in %s, SQLite groups %s UTC as %s', (zone, utc, local) => {
  const connection = new Sqlite(':memory:');
  registerFunctions(connection);
  expect(connection.prepare('SELECT inlay_local_time(?, ?)').pluck().get(utc, zone)).toBe(local);
  connection.close();
});
