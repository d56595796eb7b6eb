// The project's types are inferred from Zod schemas, so `tsc --declaration` would need Zod in every consumer.
// This writes each exported type out in full instead.
import ts from 'typescript';

class Printer {
  private readonly checker: ts.TypeChecker;
  private readonly names = new Map<ts.Type, string>();

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  module(source: ts.SourceFile): string {
    const { checker } = this;
    const module = checker.getSymbolAtLocation(source) as ts.Symbol;
    const exported = checker.getExportsOfModule(module).map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
    for (const { name, symbol } of exported)
      if (symbol.flags & ts.SymbolFlags.Type) this.names.set(checker.getDeclaredTypeOfSymbol(symbol), name);
    return exported
      .map(({ name, symbol }) => `${this.comment(symbol, '')}${this.declaration(name, symbol)}\n`)
      .join('\n');
  }

  private declaration(name: string, symbol: ts.Symbol): string {
    const { checker } = this;
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & ts.SymbolFlags.Class) {
      const bases = declared.getBaseTypes()?.map((base) => ` extends ${this.reference(base, '')}`) ?? [];
      // Scripts meet the classes' instances, and make none.
      const members = this.members(declared, '').replace('{', '{\n  private constructor();');
      return `export declare class ${name}${bases.join('')} ${members}`;
    }
    if (symbol.flags & ts.SymbolFlags.Type) return `export type ${name} = ${this.expansion(declared, '')};`;
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = type.getCallSignatures();
    return signature
      ? `export declare function ${name}${this.signature(signature, ':', '')};`
      : `export declare const ${name}: ${this.reference(type, '')};`;
  }

  private reference(type: ts.Type, indent: string): string {
    return this.names.get(type) ?? this.expansion(type, indent);
  }

  private expansion(type: ts.Type, indent: string): string {
    const { checker } = this;
    if (type.isUnion()) return this.union(type.types, indent);
    if (!(type.flags & ts.TypeFlags.Object || type.isIntersection())) return checker.typeToString(type);
    const values = (): string[] =>
      checker.getTypeArguments(type as ts.TypeReference).map((value) => this.reference(value, indent));
    if (checker.isTupleType(type)) return `[${values().join(', ')}]`;
    if (type.symbol?.flags & ts.SymbolFlags.Interface && this.isBuiltIn(type.symbol)) {
      const count = (type as ts.TypeReference).target?.typeParameters?.length;
      return count ? `${type.symbol.name}<${values().slice(0, count).join(', ')}>` : type.symbol.name;
    }
    const [signature] = type.getCallSignatures();
    return signature ? `(${this.signature(signature, ' =>', indent)})` : this.members(type, indent);
  }

  private union(types: readonly ts.Type[], indent: string): string {
    return types
      .map((type) => this.reference(type, indent))
      .join(' | ')
      .replace(/\bfalse \| true\b/, 'boolean');
  }

  private members(type: ts.Type, indent: string): string {
    const inner = `${indent}  `;
    const own = type.getProperties().filter((property) => !this.isBuiltIn(property));
    // An index signature must also admit the optional fields beside it.
    const orAbsent = own.length > 0 ? ' | undefined' : '';
    const lines = [
      ...own.map((property) => `${this.comment(property, inner)}${inner}${this.field(property, inner)};`),
      ...this.checker
        .getIndexInfosOfType(type)
        .map((index) => `${inner}[key: string]: ${this.reference(index.type, inner)}${orAbsent};`),
    ];
    return `{\n${lines.join('\n')}\n${indent}}`;
  }

  private signature(signature: ts.Signature, arrow: string, indent: string): string {
    const parameters = signature.parameters.map((parameter) => this.field(parameter, indent));
    return `(${parameters.join(', ')})${arrow} ${this.reference(signature.getReturnType(), indent)}`;
  }

  private field(symbol: ts.Symbol, indent: string): string {
    const { checker } = this;
    const { name, flags, valueDeclaration: node } = symbol;
    const isOptional =
      flags & ts.SymbolFlags.Optional || (node && ts.isParameter(node) && checker.isOptionalParameter(node));
    const type = checker.getTypeOfSymbol(symbol);
    const key = /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
    return isOptional
      ? `${key}?: ${this.reference(checker.getNonNullableType(type), indent)}`
      : `${key}: ${this.reference(type, indent)}`;
  }

  private comment(symbol: ts.Symbol, indent: string): string {
    const text = ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
    return text && `${indent}/** ${text.replace(/\s*\n\s*/g, ' ')} */\n`;
  }

  private isBuiltIn({ declarations }: ts.Symbol): boolean {
    return (
      declarations?.some((node) => this.program.isSourceFileDefaultLibrary(node.getSourceFile())) ?? false
    );
  }
}

/** A declaration file for the module that imports nothing. */
export function declarationsOf(entry: string): string {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const program = ts.createProgram([entry], { ...options, types: [], incremental: false });
  return new Printer(program).module(program.getSourceFile(entry) as ts.SourceFile);
}
