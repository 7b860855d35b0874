import { isNamed } from '../../config/syntax/element.ts';
import { parseProperties } from '../../config/syntax/properties.ts';
import { environment } from '../../host/builtin.ts';
import type { Bean } from '../bean.ts';
import { Placed } from '../placed.ts';
import { springVariable } from '../spring/environment.ts';
import { simpleName } from '../translator.ts';
import { findResource, locateFile } from './files.ts';
import type { LogbackVariables } from './logback-variables.ts';

type Define = (bean: Bean, variables: LogbackVariables) => void;

const scopeOf = (bean: Bean): string | undefined => bean.value(bean.attribute('scope'));

/** The entries of a properties file may refer to each other in any order, so those referred to come first. */
function defineFromFile(
  bean: Bean,
  variables: LogbackVariables,
  { value: file, position }: Placed<string>,
): void {
  const { reading } = bean.translator;
  if (!reading.exists(file)) {
    if (bean.flag(bean.attribute('optional'))) return;
    if (bean.attribute('resource'))
      return bean.warn(`there is no class path, and no file "${file}", so it is skipped`);
  }
  reading.note(bean.position, `the properties file "${file}" is replaced by what it holds now`);
  reading.open(file, position, (source) => {
    const waiting = new Map(parseProperties(source).map((entry) => [entry.name, entry]));
    const define = (name: string, depth: number): void => {
      const entry = waiting.get(name);
      if (!entry) return;
      waiting.delete(name);
      for (const [, other] of depth < 32 ? entry.text.matchAll(/\$\{([^${}:]+)/g) : [])
        define(other!, depth + 1);
      variables.define(name, entry.text.trim(), entry.position, scopeOf(bean));
    };
    for (const name of waiting.keys()) define(name, 0);
  });
}

const property: Define = (bean, variables) => {
  const value = bean.element.attributes.find((attribute) => isNamed(attribute, 'value'));
  if (!value) {
    const file = locateFile(bean);
    if (file === undefined)
      bean.error(`"${bean.element.name}" needs "name" and "value", or "file" or "resource"`);
    else defineFromFile(bean, variables, file);
    return void bean.skip();
  }
  const name = bean.value(bean.attribute('name'));
  if (name === undefined) bean.needs('name');
  else variables.define(name, value.text.trim(), value.position, scopeOf(bean));
  bean.skip();
};

const timestamp: Define = (bean, variables) => {
  const [key, pattern] = [bean.value(bean.attribute('key')), bean.attribute('datePattern')];
  const atStart = bean.value(bean.attribute('timeReference'))?.toLowerCase() === 'contextbirth';
  if (key === undefined || !pattern) return bean.needs(pattern ? 'key' : 'datePattern');
  const text = pattern.map((format) => `\${${atStart ? 'startDate' : 'date'}:${format}}`);
  variables.define(key, text, pattern.position, scopeOf(bean));
};

/** What each of logback's property definers gives, in our syntax. */
const DEFINERS: Readonly<Record<string, (bean: Bean) => string>> = {
  CanonicalHostNamePropertyDefiner: () => '${HOSTNAME}',
  FileExistsPropertyDefiner: (bean) => String(bean.translator.reading.exists(bean.value('path') ?? '\0')),
  ResourceExistsPropertyDefiner(bean) {
    const { reading } = bean.translator;
    return String(reading.exists(findResource(reading, bean.value('resource') ?? '\0')));
  },
};

const define: Define = (bean, variables) => {
  const [name, type = ''] = [bean.value(bean.attribute('name')), bean.value(bean.attribute('class'))];
  if (name === undefined) return bean.needs('name');
  if (!Object.hasOwn(DEFINERS, simpleName(type))) {
    bean.error(`unknown property definer "${type}"; set the environment variable ${name} instead`);
    return void bean.skip();
  }
  const value = DEFINERS[simpleName(type)]!(bean);
  if (!value.includes('${')) bean.translator.reading.note(bean.position, `"${name}" is fixed at "${value}"`);
  variables.define(name, new Placed(value, bean.position), bean.position, scopeOf(bean));
};

/** Spring's environment is not here, so the process's stands in, under the name that Spring would also read. */
const springProperty: Define = (bean, variables) => {
  const [name, source] = [bean.value(bean.attribute('name')), bean.value(bean.attribute('source'))];
  const fallback = bean.element.attributes.find((attribute) => isNamed(attribute, 'defaultValue'));
  const scope = scopeOf(bean);
  bean.skip();
  if (name === undefined) return bean.needs('name');
  const variable = springVariable(source ?? name);
  if (!fallback && environment(variable) === undefined) return variables.alias(name, variable);
  const text = `\${env:${variable}:-${fallback ? variables.carry(fallback.text, fallback.position) : ''}}`;
  variables.define(name, new Placed(text, bean.position), bean.position, scope);
};

/** The elements that define variables, by their names in lower case. They may stand at any depth. */
export const DEFINITIONS: Readonly<Record<string, Define>> = {
  property,
  variable: property,
  substitutionproperty: property,
  timestamp,
  define,
  springproperty: springProperty,
};
