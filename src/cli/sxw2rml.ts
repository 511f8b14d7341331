import { readFileSync, writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import { Refusal } from './refusal.js';

function attempt<Result>(what: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Refusal(/^E[A-Z]+$/.test(code ?? '') ? `${what} (${code}).` : `${what}. ${message}`);
  }
}

async function sxw2rml(file: string, { output }: { output?: string }): Promise<void> {
  const { officeToRml } = await import('../loader/files/office/convert.js');
  const bytes = attempt(`${file} cannot be read`, () => readFileSync(file));
  const { rml, warnings } = attempt(`${file} cannot be converted`, () => officeToRml(bytes));
  for (const warning of warnings) console.error(`${file}: warning: ${warning}`);
  if (output) attempt(`${output} cannot be written`, () => writeFileSync(output, rml));
  else process.stdout.write(rml);
}

export function sxw2rmlCommand(program: Command): void {
  program
    .command('sxw2rml')
    .description('turn an OpenOffice or LibreOffice text into an RML report')
    .argument('<file>', 'a .sxw or .odt file')
    .option('-o, --output <file>', 'where to write it; by default it is printed')
    .addHelpText('after', '\nExample:\n  inlay sxw2rml order.sxw -o order.rml')
    .action(sxw2rml);
}
