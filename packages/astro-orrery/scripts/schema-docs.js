import ts from 'typescript';

/** @param {ts.Node} node */
const nameOf = (node) => ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (node));
/** @param {ts.Node} node */
const keyOf = (node) => /** @type {ts.Identifier | undefined} */ (nameOf(node))?.text;
/** @param {ts.SourceFile} file */
const usesZod = (file) => !file.isDeclarationFile && file.text.includes("from 'zod'");

/**
 * Each object literal in the files, as the comment on each of its keys.
 * @param {readonly ts.SourceFile[]} files
 */
function findShapes(files) {
  /** @type {Map<string | undefined, string | undefined>[]} */
  const shapes = [];
  for (const file of files) {
    /** @param {ts.Node} node */
    const commentOn = (node) => /\/\*(\*.*)\*\//s.exec(file.text.slice(node.pos, node.getStart(file)))?.[1];
    /** @param {ts.Node} node */
    const visit = (node) => {
      if (ts.isObjectLiteralExpression(node)) {
        shapes.push(new Map(node.properties.map((property) => [keyOf(property), commentOn(property)])));
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return shapes;
}

/**
 * TypeScript drops the comments on a zod schema's keys when it writes declarations, and they are the help that
 * editors show for options. This puts each back, from the object literal that has the most keys in common.
 *
 * @param {ts.Program} program
 * @returns {ts.TransformerFactory<ts.SourceFile | ts.Bundle>}
 */
export function keepSchemaDocs(program) {
  const files = program.getSourceFiles().filter(usesZod);
  const shapes = findShapes(files);

  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isTypeLiteralNode(node) && node.pos < 0) {
      const keys = node.members.map(keyOf);
      const shared = (/** @type {Map<unknown, unknown>} */ shape) => keys.filter((key) => shape.has(key)).length;
      const closestFirst = shapes.toSorted((a, b) => shared(b) - shared(a));
      for (const member of node.members) {
        const comment = closestFirst.find((shape) => shape.get(keyOf(member)))?.get(keyOf(member));
        if (!comment) continue;
        const text = comment.replace(/\n\s+/g, '\n ');
        ts.addSyntheticLeadingComment(member, ts.SyntaxKind.MultiLineCommentTrivia, text, true);
      }
    }
    ts.forEachChild(node, visit);
  }

  return () => (output) => {
    if (ts.isSourceFile(output) && files.some(({ fileName }) => fileName === output.fileName)) visit(output);
    return output;
  };
}
