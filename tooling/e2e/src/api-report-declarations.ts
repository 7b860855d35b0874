import ts from 'typescript';
import { block, isOurs, isVisible, TypePrinter } from './api-report-types.ts';

const sourcePrinter = ts.createPrinter({ removeComments: true });

/** A symbol's declaration as users see it, and the project's named types that it uses. */
export interface Description {
  readonly text: string;
  readonly used: ReadonlySet<ts.Symbol>;
}

/** The visible members of a type, own and inherited. An internal override leaves the base's member visible. */
function visibleMembers(chain: readonly ts.Type[]): ts.Symbol[] {
  const members = new Map<ts.__String, ts.Symbol>();
  for (const member of chain.flatMap((type) => type.getProperties())) {
    const { declarations, escapedName, flags } = member;
    const visible = declarations?.some((node) => isOurs(node) && isVisible(node)) ?? true;
    if (visible && !(flags & ts.SymbolFlags.Prototype) && !members.has(escapedName))
      members.set(escapedName, member);
  }
  return [...members.values()];
}

/** A type and its bases, nearest first. */
function withBases(type: ts.Type): ts.Type[] {
  const bases = ((type as Partial<ts.TypeReference>).target ?? type).getBaseTypes() ?? [];
  return [type, ...bases.flatMap(withBases)];
}

function heritage(symbol: ts.Symbol, checker: ts.TypeChecker, printer: TypePrinter): string {
  return (symbol.declarations ?? [])
    .flatMap((node) => (node as ts.InterfaceDeclaration).heritageClauses ?? [])
    .map(({ token, types }) => {
      const names = types.map((node) => printer.type(checker.getTypeAtLocation(node)));
      return ` ${ts.tokenToString(token)} ${names.join(', ')}`;
    })
    .sort()
    .join('');
}

function constructors(type: ts.Type, printer: TypePrinter): string[] {
  return type.getConstructSignatures().flatMap((signature) => {
    const { declaration } = signature;
    if (declaration && !isVisible(declaration)) return [];
    const isProtected = declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Protected;
    return `${isProtected ? 'protected ' : ''}constructor${printer.signature(signature)};`;
  });
}

function classOrInterface(
  name: string,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
  printer: TypePrinter,
): string {
  const type = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  const chain = withBases(type);
  const head = name + printer.typeParameters(type.typeParameters) + heritage(symbol, checker, printer);
  const members = [...printer.signatures(type), ...printer.members(visibleMembers(chain))];
  if (!(symbol.flags & ts.SymbolFlags.Class)) return `interface ${head} ${block(members)}`;
  const classes = chain.filter((base) => (base.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class);
  const statics = printer.members(
    visibleMembers(classes.map((base) => checker.getTypeOfSymbol(base.symbol))),
  );
  const isAbstract = ts.getCombinedModifierFlags(symbol.valueDeclaration!) & ts.ModifierFlags.Abstract;
  const lines = [...statics, ...constructors(checker.getTypeOfSymbol(symbol), printer), ...members];
  return `${isAbstract ? 'abstract ' : ''}class ${head} ${block(lines)}`;
}

function alias(
  name: string,
  node: ts.TypeAliasDeclaration,
  checker: ts.TypeChecker,
  printer: TypePrinter,
): string {
  printer.noteReferences(node);
  if (!node.typeParameters) return `type ${name} = ${printer.shape(checker.getTypeAtLocation(node.name))};`;
  // A generic alias cannot be evaluated, so it is printed as written, whatever its line breaks.
  const print = (part: ts.Node): string =>
    sourcePrinter.printNode(ts.EmitHint.Unspecified, part, node.getSourceFile()).replace(/\s+/g, ' ');
  return `type ${name}<${node.typeParameters.map(print).join(', ')}> = ${print(node.type)};`;
}

/** Describes a symbol under the given name. One name can be both a type and a value. */
export function describe(
  name: string,
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
  aliases: ReadonlyMap<ts.Type, ts.Symbol>,
): Description {
  const printer = new TypePrinter(checker, aliases);
  const texts: string[] = [];
  const aliasNode = symbol.declarations?.find(ts.isTypeAliasDeclaration);
  if (aliasNode) texts.push(alias(name, aliasNode, checker, printer));
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
    texts.push(classOrInterface(name, symbol, checker, printer));
  if (symbol.flags & ts.SymbolFlags.Function)
    texts.push(
      ...printer.overloads(checker.getTypeOfSymbol(symbol)).map((text) => `function ${name}${text};`),
    );
  if (symbol.flags & ts.SymbolFlags.Variable) {
    const node = symbol.valueDeclaration!;
    const keyword = ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const ? 'const' : 'let';
    printer.noteReferences(node);
    texts.push(`${keyword} ${name}: ${printer.type(checker.getTypeOfSymbol(symbol))};`);
  }
  if (!texts.length || symbol.flags & ts.SymbolFlags.Module)
    throw new Error(`The API report cannot describe "${name}". It has no support for enums or namespaces.`);
  return { text: [...texts, ...printer.abbreviated()].join('\n'), used: printer.used };
}
