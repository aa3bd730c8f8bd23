import { type Expression, type Program, parse, type SpreadElement } from 'acorn';
import { transform } from 'sucrase';

/** Stands for whatever only running the script would tell. */
export const COMPUTED = Symbol('computed');

/** A call, such as `Plugin.TagPage({ … })`, by the last part of its name. */
export class Call {
  readonly name: string;
  readonly options: unknown;

  constructor(name: string, options: unknown) {
    this.name = name;
    this.options = options;
  }
}

function readProgram({ body }: Program): Map<string, unknown> {
  const values = new Map<string, unknown>();

  function read(node: Expression | SpreadElement | null | undefined): unknown {
    switch (node?.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral':
        return node.expressions.length === 0 ? node.quasis[0]!.value.cooked : COMPUTED;
      case 'Identifier':
        return values.has(node.name) ? values.get(node.name) : COMPUTED;
      case 'ArrayExpression':
        return node.elements.flatMap((item) => (item?.type === 'SpreadElement' ? read(item.argument) : [read(item)]));
      case 'ObjectExpression': {
        const entries: [string, unknown][] = [];
        for (const member of node.properties) {
          const spread = member.type === 'SpreadElement' ? read(member.argument) : undefined;
          if (member.type === 'Property' && !member.computed) {
            const { key, value } = member;
            entries.push([String(key.type === 'Identifier' ? key.name : read(key)), read(value)]);
          } else if (spread && Object.getPrototypeOf(spread) === Object.prototype)
            entries.push(...Object.entries(spread));
          else return COMPUTED;
        }
        return Object.fromEntries(entries);
      }
      case 'CallExpression': {
        const name = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
        return name.type === 'Identifier'
          ? new Call(name.name, node.arguments[0] && read(node.arguments[0]))
          : COMPUTED;
      }
      default:
        return COMPUTED;
    }
  }

  for (const statement of body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type === 'VariableDeclaration') {
      for (const { id, init } of declaration.declarations)
        if (id.type === 'Identifier') values.set(id.name, read(init));
    } else if (declaration?.type === 'ExportDefaultDeclaration') {
      values.set('default', read(declaration.declaration as Expression));
    } else if (declaration && !/^(?:Import|Function)Declaration|EmptyStatement/.test(declaration.type)) {
      values.set('statements', COMPUTED);
    }
  }
  return values;
}

/**
 * The constants of a TypeScript module, read from its text and never run. Its default export is `default`, and
 * `statements` is there if it does more than declare things, which may change any of them.
 */
export function readScriptData(source: string): Record<string, unknown> {
  const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
  return Object.fromEntries(readProgram(parse(code, { ecmaVersion: 'latest', sourceType: 'module' })));
}
