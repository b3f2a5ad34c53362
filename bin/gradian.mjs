#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = new URL('../cli/main.mjs', import.meta.url);

if (existsSync(built)) {
  const { main } = await import(built);
  await main(process.argv.slice(2));
} else {
  console.error('gradian: The command is not built. In the checkout, run: npm run build');
  process.exitCode = 1;
}
