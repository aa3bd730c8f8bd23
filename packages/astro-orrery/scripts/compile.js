import { join } from 'node:path';
import ts from 'typescript';
import { reachDeclarations } from './reach-declarations.js';
import { keepSchemaDocs } from './schema-docs.js';

/**
 * Writes `src` to `dist` as JavaScript and declarations.
 * @param {string} source The package's folder.
 */
export function compile(source) {
  const { config } = ts.readConfigFile(join(source, 'tsconfig.build.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, source);
  /** @param {ts.EmitResult} result */
  function check({ emitSkipped, diagnostics }) {
    if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }

  // Taking the types out of a file needs no other file.
  const alone = { ...options, declaration: false, noResolve: true, noLib: true, types: [] };
  check(ts.createProgram(fileNames, alone).emit());

  const program = ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true });
  const transformers = { afterDeclarations: [keepSchemaDocs(program)] };
  reachDeclarations(join(source, 'dist'), (stem) => {
    const file = stem.startsWith('src/') && program.getSourceFile(join(source, `${stem}.ts`));
    if (file) check(program.emit(file, undefined, undefined, true, transformers));
    return Boolean(file);
  });
}
