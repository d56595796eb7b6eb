#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { description, version } from '../../package.json';
import { EXPORTERS } from '../formats/exporters';
import { InputError } from '../model/input-error';
import { EXIT } from './exit-status';
import { printable } from './printable';

const bundle = new URL('.', import.meta.url);

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

const program = new Command('kingpost')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see the options.')
  .addHelpText(
    'after',
    `
Exit status:
  ${EXIT.result}  a result
  ${EXIT.noDesign}  no feasible design, or an unstable structure
  ${EXIT.badInput}  bad input; standard error names the place and the cause`,
  );

function solving(name: string, summary: string, study: string): Command {
  return program
    .command(name)
    .description(summary)
    .argument('<file>', 'a .kingpost project')
    .option('--study <id>', study)
    .option('--method <id>', 'use this method instead of the automatic choice')
    .option('--threads <n>', 'threads to use (default: every core)', wholeNumber(1, 256));
}

solving('solve', 'solve a study and print its result', 'the study to solve (default: the first)')
  .option('--json', "print the whole result as one JSON object, in the file's units")
  .addHelpText('after', '\nCtrl-C stops early and keeps the best design so far; a second one quits.')
  .action(async (file, options) => (await import('./commands/solve')).solve(file, options, bundle));

solving('export', "write the model, or a study's design, to a file", 'solve this study and write its design')
  .requiredOption('--to <out>', 'the file to write; its extension names the format')
  .addHelpText(
    'after',
    `\nFormats:\n${EXPORTERS.map(({ extension, summary }) => `  .${extension.padEnd(10)}${summary}`).join('\n')}`,
  )
  .action(async (file, options) => (await import('./commands/export')).exportProject(file, options, bundle));

solving(
  'buildable',
  'simplify a design, move its joints, choose its sections and check them',
  'the study to start from (default: the first)',
)
  .option('--steps <list>', 'some of simplify,move,sections,check (default: all)', (text) => text.split(','))
  .option(
    '--member-cost <share>',
    'the share of the weight that one member fewer is worth (default: 0.001)',
    Number,
  )
  .option('--catalogue <id>', "CHS, SHS, HSS-round, HSS-square or one of the project's own")
  .option('--max-sections <n>', 'the most different sections', wholeNumber(1, 1000))
  .option('--grouping <kind>', 'which members share a section: none, mirror (default) or chords')
  .option('--standard <id>', 'EN1993-1-1 or AISC360')
  .option('--no-self-weight', 'add no self-weight to a study that has none')
  .option('--to <out>', 'write the last design; the extension names the format')
  .option('--json', "print the last step's result as one JSON object, in the file's units")
  .action(async (file, options) => (await import('./commands/buildable')).buildable(file, options, bundle));

program
  .command('import')
  .description('make a project from a DXF drawing, a Frame3DD file, or tables in CSV or xlsx')
  .argument('<files...>', 'a .dxf, .3dd, .csv or .xlsx file; tables may be in several')
  .requiredOption('--to <out>', 'the .kingpost project to write')
  .option(
    '--units <length,force>',
    'the units of numbers that carry none, such as mm,N (default: from the file)',
  )
  .option('--encoding <name>', 'the code page of text that is not Unicode, such as windows-1250')
  .addOption(new Option('--decimal <mark>', 'tables: the decimal mark').choices(['point', 'comma']))
  .addOption(new Option('--members <type>', 'the type of members that have none').choices(['bar', 'beam']))
  .option('--split-tees', 'cut members at the nodes that lie on them')
  .addOption(new Option('--layers <use>', 'DXF: what layers become').choices(['groups', 'sections', 'none']))
  .option('--skip-layer <name>', 'DXF: leave a layer out; may be repeated', (name, names: string[] = []) => [
    ...names,
    name,
  ])
  .option('--keep-imposed', 'Frame3DD: keep prescribed displacements and temperature loads')
  .action(async (files, options) => (await import('./commands/import')).importProject(files, options));

program
  .command('serve')
  .description('run the application for a browser on this computer')
  .argument('[file]', 'a project to open; its folder is served instead of the working folder')
  .option('--port <n>', 'the port to listen on (default: any free one)', wholeNumber(0, 65535))
  .action(async (file, options) => (await import('./commands/serve')).serve(file, options, bundle));

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// The process ends by itself, never by `process.exit`, which would cut a long output short.
try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.result : EXIT.badInput;
  } else {
    console.error(`error: ${printable(error instanceof Error ? error.message : String(error))}`);
    if (process.env.KINGPOST_DEBUG) console.error(error);
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.noDesign;
  }
}
