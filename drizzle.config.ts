import { defineConfig } from 'drizzle-kit';

// `npm run migration` runs this once for each driver.
const driver = process.env.DRIZZLE_DRIVER === 'postgres' ? 'postgres' : 'sqlite';

export default defineConfig({
  dialect: driver === 'postgres' ? 'postgresql' : 'sqlite',
  schema: `./src/db/${driver}/schema.ts`,
  out: `./src/db/${driver}/migrations`,
});
