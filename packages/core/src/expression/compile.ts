import { suggest } from '../text/suggest.ts';
import { BOOLEAN, DECIMAL, LIST, NULL, NUMBER, TEXT } from './basic-types.ts';
import { binary, constant, convert, type Term, truth, unary, unify } from './operators.ts';
import { type Node, parseBlock, type Statement } from './parse.ts';
import { findMember, type Member, memberNames, type Members, type Need } from './type.ts';

/** How many operators and members one value may pass through. */
const MAX_DEPTH = 500;

/** An expression that is ready to run. */
export interface Expression<Subject> {
  readonly test: (subject: Subject) => boolean;
  readonly needs: ReadonlySet<Need>;
}

type Locals = ReadonlyMap<string, Term>;
/** A statement gives the result, or nothing to go on. */
type Step = Term['run'];

const returns = (block: readonly Statement[]): boolean =>
  block.some((s) => s.type === 'return' || (s.type === 'if' && returns(s.then) && returns(s.otherwise)));

function literal({ value, raw }: Node & { type: 'Literal' }): Term {
  if (typeof value === 'string') return { ...constant(TEXT, value), text: value };
  if (typeof value === 'number') return constant(/[.e]/i.test(raw) ? DECIMAL : NUMBER, value);
  return constant(value === null ? NULL : BOOLEAN, value);
}

/** Turns a tree into closures. A name is only ever looked up in a table of members, never on a value. */
class Compiler {
  readonly needs = new Set<Need>();
  readonly #names: Members;
  #slots = 0;
  #depth = 0;

  constructor(names: Members) {
    this.#names = names;
  }

  block(statements: readonly Statement[], outer: Locals): Step {
    const locals = new Map(outer);
    const steps = statements.map((statement) => this.#statement(statement, locals));
    if (steps.length === 1) return steps[0]!;
    return (subject, slots) => {
      for (const step of steps) {
        const result = step(subject, slots);
        if (result !== undefined) return result;
      }
      return undefined;
    };
  }

  #statement(statement: Statement, locals: Map<string, Term>): Step {
    if (statement.type === 'return') return truth(this.#term(statement.value, locals), 'the result');
    if (statement.type === 'if') {
      const test = truth(this.#term(statement.test, locals), 'the condition of "if"');
      const [then, otherwise] = [this.block(statement.then, locals), this.block(statement.otherwise, locals)];
      return (subject, slots) => (test(subject, slots) ? then : otherwise)(subject, slots);
    }
    const { type, run } = this.#term(statement.value, locals);
    const slot = this.#slots++;
    locals.set(statement.name, { type, run: (_, slots) => slots[slot] });
    return (subject, slots) => void (slots[slot] = run(subject, slots));
  }

  #term(node: Node | null, locals: Locals): Term {
    if (++this.#depth > MAX_DEPTH) throw new Error(`it chains more than ${MAX_DEPTH} operations`);
    const term = this.#build(node, locals);
    this.#depth--;
    return term;
  }

  #build(node: Node | null, locals: Locals): Term {
    const term = (part: Node | null): Term => this.#term(part, locals);
    switch (node?.type) {
      case 'Literal':
        return literal(node);
      case 'Identifier':
        return locals.get(node.name) ?? this.#access(node, [], locals);
      case 'MemberExpression':
        return this.#access(node, [], locals);
      case 'CallExpression':
        return this.#access(node.callee, node.arguments, locals);
      case 'UnaryExpression':
        return unary(node.operator, term(node.argument));
      case 'BinaryExpression':
        return binary(node.operator, term(node.left), term(node.right));
      case 'ConditionalExpression': {
        const test = truth(term(node.test), 'what stands before "?"');
        const [yes, no] = unify(term(node.consequent), term(node.alternate), ':');
        const type = yes.type === NULL ? no.type : yes.type;
        return { type, run: (subject, slots) => (test(subject, slots) ? yes : no).run(subject, slots) };
      }
      case 'ArrayExpression': {
        const items = node.elements.map((item) => convert(term(item), TEXT, 'an item of a list').run);
        return { type: LIST, run: (subject, slots) => items.map((item) => item(subject, slots)) };
      }
      default:
        throw new Error('an operator or a value is missing');
    }
  }

  /** A name, a member or an index, with the arguments that follow it. */
  #access(node: Node, args: readonly Node[], locals: Locals): Term {
    if (node.type === 'Identifier') {
      const found = findMember(this.#names, node.name);
      const known = (): string[] => [...locals.keys(), ...memberNames(this.#names)];
      if (!found) throw new Error(`unknown name "${node.name}"${suggest(node.name, known())}`);
      return this.#call(node.name, found, (subject) => subject, args, locals);
    }
    if (node.type !== 'MemberExpression') throw new Error('only a method can be called');
    const owner = this.#term(node.object, locals);
    const members = owner.type.members();
    const name = !node.computed && node.property.type === 'Identifier' ? node.property.name : 'get';
    const found = findMember(members, name);
    if (found)
      return this.#call(name, found, owner.run, node.computed ? [node.property, ...args] : args, locals);
    if (node.computed || name === 'instanceof')
      throw new Error(`${node.computed ? 'an index' : '"instanceof"'} cannot follow ${owner.type.name}`);
    const listed = Object.keys(members).filter((key) => key !== 'instanceof');
    const hint = suggest(name, memberNames(members)) || `; it has ${listed.join(', ') || 'none'}`;
    throw new Error(`${owner.type.name} has no member "${name}"${hint}`);
  }

  #call(name: string, found: Member, owner: Term['run'], given: readonly Node[], locals: Locals): Term {
    const { type, parameters, optional = 0, needs } = found;
    const count = parameters.length;
    if (given.length > count || given.length < count - optional)
      throw new Error(`"${name}" takes ${count} argument${count === 1 ? '' : 's'}, not ${given.length}`);
    if (needs) this.needs.add(needs);
    const args = given.map(
      (node, i) => convert(this.#term(node, locals), parameters[i]!, `the argument of "${name}"`).run,
    );
    const read = found.read as (...values: unknown[]) => unknown;
    // Java would throw on null, and logback would then pass the filter over. Here the answer is "no".
    const absent = type === BOOLEAN ? false : null;
    return {
      type,
      run(subject, slots) {
        const self = owner(subject, slots);
        if (self == null) return absent;
        if (args.length === 0) return read(self);
        const values = args.map((arg) => arg(subject, slots));
        return values.some((value) => value == null) ? absent : read(self, ...values);
      },
    };
  }
}

/** Compiles an expression over the given names, which are read on its subject. Throws, naming the mistake. */
export function compileExpression<Subject>(source: string, names: Members<Subject>): Expression<Subject> {
  const statements = parseBlock(source);
  if (!returns(statements)) throw new Error('it can end without a "return"');
  const compiler = new Compiler(names);
  const run = compiler.block(statements, new Map());
  return { test: (subject) => run(subject, []) === true, needs: compiler.needs };
}
