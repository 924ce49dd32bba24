import { join, relative } from 'node:path'
import ts from 'typescript'
import { ROOT } from './programs.ts'

/**
 * Type-checks `roots` with `overlay` laid over the checkout, and gives each root's errors. Paths
 * are from the checkout's root, and the packages resolve as they are built.
 */
export function typeErrors(overlay: Record<string, string>, roots = Object.keys(overlay)) {
  const program = compile(overlay, roots)
  return Object.fromEntries(roots.map((path) => [path, errorsIn(program, path)]))
}

export function compile(
  overlay: Record<string, string>,
  roots: string[],
  more: ts.CompilerOptions = {},
) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile)
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
    jsx: ts.JsxEmit.ReactJSX,
    moduleDetection: ts.ModuleDetectionKind.Force,
    noUnusedLocals: false,
    noUnusedParameters: false,
    ...more,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (path) => overlay[relative(ROOT, path)] ?? ts.sys.readFile(path)
  host.fileExists = (path) => relative(ROOT, path) in overlay || ts.sys.fileExists(path)
  return ts.createProgram(
    roots.map((path) => join(ROOT, path)),
    options,
    host,
  )
}

export function errorsIn(program: ts.Program, path: string): string[] {
  const file = program.getSourceFile(join(ROOT, path))
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  return found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
}
