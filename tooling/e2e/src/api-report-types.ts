import ts from 'typescript';

const FORMAT =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.InTypeAlias;

// The compiler has no public way to ask whether a mapped property is read-only.
const { getCheckFlags, CheckFlags } = ts as unknown as {
  getCheckFlags: (symbol: ts.Symbol) => number;
  CheckFlags: { Readonly: number; Mapped: number };
};

/** Whether a declaration belongs to the project, and not to a dependency or the standard library. */
export const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes('/node_modules/');

/** Whether users can see a declaration: it is not private, and `stripInternal` keeps it. */
export function isVisible(declaration: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) return false;
  if (name && ts.isPrivateIdentifier(name)) return false;
  return !ts.isInternalDeclaration(
    ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration,
  );
}

/** The symbol that an import or a re-export stands for. */
export const resolve = (symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** Puts lines between braces, indented. */
export const block = (lines: readonly string[]): string =>
  lines.length ? `{\n${lines.join('\n').replace(/^/gm, '  ')}\n}` : '{}';

const objectFlags = (type: ts.Type): number =>
  type.flags & ts.TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;

/** Whether a type is computed from a value, as in `OptionsOf<typeof options>`. Its name would hide a change. */
function isDerived(type: ts.Type): boolean {
  if (type.aliasSymbol) return type.aliasTypeArguments?.some(isDerived) ?? false;
  if (type.isIntersection()) return type.types.some(isDerived);
  return !!(
    (type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral || objectFlags(type) & ts.ObjectFlags.Mapped
  );
}

/**
 * Prints types, and collects the named types that they use. The compiler's own printer orders unions and
 * members as it met them, which changes when files move. This one sorts them.
 */
export class TypePrinter {
  /** The project's named types in everything printed so far. */
  readonly used = new Set<ts.Symbol>();
  private readonly open = new Set<ts.Type>();
  private readonly tagged = new Set<ts.IntersectionType>();

  /** `aliases` has the exported aliases of types that the checker knows only as, say, `Flat<...>`. */
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly aliases: ReadonlyMap<ts.Type, ts.Symbol>,
  ) {}

  /** A type by its name if it has one, and otherwise by its shape. */
  type(type: ts.Type, optional = false): string {
    const alias = this.aliases.get(type);
    if (alias) return this.named(alias);
    if (!type.aliasSymbol || isDerived(type)) return this.shape(type, optional);
    return this.named(type.aliasSymbol, type.aliasTypeArguments);
  }

  /** A type without its alias. `optional` leaves out the `undefined` that a question mark implies. */
  shape(type: ts.Type, optional = false): string {
    const { checker } = this;
    if (type.isUnion()) return this.union(type, optional);
    if (type.isIntersection()) return this.abbreviation(type) ?? this.intersection(type);
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type, undefined, FORMAT);
    if (objectFlags(type) & ts.ObjectFlags.Reference) return this.reference(type as ts.TypeReference);
    if (type.isClassOrInterface()) return this.named(type.symbol);
    if ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) return `typeof ${this.named(type.symbol)}`;
    if (this.open.has(type)) return '/* recursive */ object';
    this.open.add(type);
    const text = this.anonymous(type);
    this.open.delete(type);
    return text;
  }

  /** A signature from its type parameters on. `arrow` goes before the return type, which is left out without it. */
  signature(signature: ts.Signature, arrow?: string): string {
    const { checker } = this;
    if (signature.declaration) this.noteReferences(signature.declaration);
    const parameters = [signature.thisParameter ?? [], signature.parameters].flat().map((parameter) => {
      const node = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
      const optional = !!node && ts.isParameter(node) && checker.isOptionalParameter(node);
      const name = (node?.dotDotDotToken ? '...' : '') + parameter.name.replace(/^__\d+$/, 'options');
      return `${name}${optional ? '?' : ''}: ${this.type(checker.getTypeOfSymbol(parameter), optional)}`;
    });
    if (!arrow) return `(${parameters.join(', ')})`;
    const predicate = checker.getTypePredicateOfSignature(signature);
    const result = predicate
      ? checker.typePredicateToString(predicate)
      : this.type(signature.getReturnType());
    return `${this.typeParameters(signature.typeParameters)}(${parameters.join(', ')})${arrow}${result}`;
  }

  /** A list such as `<E extends LogEvent = LogEvent>`, or nothing. */
  typeParameters(parameters: readonly ts.TypeParameter[] = []): string {
    const texts = parameters.map((parameter) => {
      const node = parameter.symbol.declarations?.find(ts.isTypeParameterDeclaration);
      const part = (prefix: string, bound?: ts.TypeNode): string =>
        bound ? prefix + this.type(this.checker.getTypeFromTypeNode(bound)) : '';
      return parameter.symbol.name + part(' extends ', node?.constraint) + part(' = ', node?.default);
    });
    return texts.length ? `<${texts.join(', ')}>` : '';
  }

  /** The call, construct and index signatures of a type. */
  signatures(type: ts.Type): string[] {
    const indexes = this.checker.getIndexInfosOfType(type).map(({ isReadonly, keyType, type: value }) => {
      return `${isReadonly ? 'readonly ' : ''}[key: ${this.type(keyType)}]: ${this.type(value)};`;
    });
    return [
      ...type.getCallSignatures().map((signature) => `${this.signature(signature, ': ')};`),
      ...type.getConstructSignatures().map((signature) => `new ${this.signature(signature, ': ')};`),
      ...indexes.sort(),
    ];
  }

  /** Properties and methods, sorted by name. Overloads keep their order, since it matters. */
  members(symbols: readonly ts.Symbol[]): string[] {
    return symbols
      .map((symbol) => ({ symbol, name: this.checker.symbolToString(symbol) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ symbol, name }) => this.member(symbol, name));
  }

  /** Collects the types that a declaration names in its source. The checker forgets some aliases. */
  noteReferences(node: ts.Node): void {
    if (!isOurs(node) || ((ts.isTypeElement(node) || ts.isClassElement(node)) && !isVisible(node))) return;
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isImportTypeNode(node)
        ? node.qualifier
        : undefined;
    const symbol = name && this.checker.getSymbolAtLocation(name);
    if (symbol) this.note(resolve(symbol, this.checker));
    ts.forEachChild(node, (child) => {
      const { body, initializer } = node as { body?: ts.Node; initializer?: ts.Node };
      if (child !== body && child !== initializer) this.noteReferences(child);
    });
  }

  /** The shapes of the types that were printed as `{ type: "file", ... }`, each once. Call this last. */
  abbreviated(): string[] {
    const texts = new Set<string>();
    for (const type of this.tagged)
      texts.add(`// where ${this.abbreviation(type)} is\n${this.intersection(type)}`);
    return [...texts].sort();
  }

  /** Descriptions of components contain each other, so printing them in place would take exponential space. */
  private abbreviation(type: ts.IntersectionType): string | undefined {
    const property = type.getProperty('type');
    const tag = property && this.checker.getTypeOfSymbol(property);
    if (!tag?.isStringLiteral()) return undefined;
    this.tagged.add(type);
    return `{ type: "${tag.value}", ... }`;
  }

  private intersection(type: ts.IntersectionType): string {
    return type.types.map((part) => this.operand(part)).join(' & ');
  }

  private member(symbol: ts.Symbol, name: string): string[] {
    const { checker } = this;
    const declarations = symbol.declarations?.filter(isVisible) ?? [];
    if (symbol.declarations?.length && !declarations.length) return [];
    const checkFlags = getCheckFlags(symbol);
    const mapped = checkFlags & CheckFlags.Mapped;
    const flags = declarations[0] && !mapped ? ts.getCombinedModifierFlags(declarations[0]) : 0;
    const getterOnly = !mapped && declarations.length > 0 && declarations.every(ts.isGetAccessor);
    const optional = !!(symbol.flags & ts.SymbolFlags.Optional);
    const head = [
      flags & ts.ModifierFlags.Protected ? 'protected ' : '',
      flags & ts.ModifierFlags.Static ? 'static ' : '',
      flags & ts.ModifierFlags.Abstract ? 'abstract ' : '',
      flags & ts.ModifierFlags.Readonly || checkFlags & CheckFlags.Readonly || getterOnly ? 'readonly ' : '',
      name,
      optional ? '?' : '',
    ].join('');
    const type = checker.getTypeOfSymbol(symbol);
    if (symbol.flags & ts.SymbolFlags.Method)
      return this.overloads(checker.getNonNullableType(type)).map((overload) => `${head}${overload};`);
    if (!mapped) for (const node of declarations) this.noteReferences(node);
    const setter = declarations.find(ts.isSetAccessor)?.parameters[0];
    const getter = declarations.find(ts.isGetAccessor);
    const differs =
      !mapped && setter?.type && getter?.type && setter.type.getText() !== getter.type.getText();
    const write = differs ? [`set ${name}(value: ${this.type(checker.getTypeAtLocation(setter))});`] : [];
    return [`${head}: ${this.type(type, optional)};`, ...write];
  }

  /** The visible call signatures of a function or method. */
  overloads(type: ts.Type): string[] {
    return type
      .getCallSignatures()
      .filter(({ declaration }) => !declaration || isVisible(declaration))
      .map((signature) => this.signature(signature, ': '));
  }

  private note(symbol: ts.Symbol): void {
    const kinds =
      ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Enum;
    if (symbol.flags & kinds && symbol.declarations?.every(isOurs)) this.used.add(symbol);
  }

  private named(symbol: ts.Symbol, parts: readonly ts.Type[] = []): string {
    this.note(symbol);
    return symbol.name + (parts.length ? `<${parts.map((part) => this.type(part)).join(', ')}>` : '');
  }

  private operand(type: ts.Type): string {
    const text = this.type(type);
    // Brackets are removed from the inside out, so that only a top-level operator or keyword leaves a space.
    let outer = text.replace(/"[^"]*"/g, '').replaceAll('=>', '=');
    for (let before = ''; before !== outer;)
      [before, outer] = [outer, outer.replace(/[<({[][^<>(){}[\]]*[>)}\]]/g, '')];
    return outer.includes(' ') ? `(${text})` : text;
  }

  private union(type: ts.UnionType, optional: boolean): string {
    // `origin` is the union as it was written, before the aliases in it were flattened.
    const { origin } = type as { origin?: ts.Type };
    const parts = (origin?.isUnion() ? origin : type).types
      .filter((part) => !(optional && part.flags & ts.TypeFlags.Undefined))
      .map((part, _, all) => (all.length > 1 ? this.operand(part) : this.type(part)));
    const texts = new Set(parts);
    if (texts.has('true') && texts.delete('false')) texts.add('boolean').delete('true');
    return [...texts].sort().join(' | ');
  }

  private reference(type: ts.TypeReference): string {
    const { checker } = this;
    const parts = checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
    if (checker.isArrayType(type))
      return `${type.symbol.name === 'Array' ? '' : 'readonly '}${this.operand(parts[0]!)}[]`;
    if (!checker.isTupleType(type)) return this.named(type.symbol, parts);
    const { elementFlags, readonly } = type.target as ts.TupleType;
    const elements = parts.map((part, index) => {
      const flags = elementFlags[index]!;
      if (flags & ts.ElementFlags.Rest) return `...${this.operand(part)}[]`;
      if (flags & ts.ElementFlags.Variadic) return `...${this.type(part)}`;
      return flags & ts.ElementFlags.Optional ? `${this.type(part, true)}?` : this.type(part);
    });
    return `${readonly ? 'readonly ' : ''}[${elements.join(', ')}]`;
  }

  private anonymous(type: ts.Type): string {
    const properties = type.getProperties();
    const signatures = this.signatures(type);
    const [call] = type.getCallSignatures();
    if (call && signatures.length === 1 && !properties.length) return this.signature(call, ' => ');
    const lines = [...signatures, ...this.members(properties)];
    // A mapped type over a type parameter has no members yet.
    if (!lines.length && objectFlags(type) & ts.ObjectFlags.Mapped)
      return this.checker.typeToString(type, undefined, FORMAT);
    return block(lines);
  }
}
