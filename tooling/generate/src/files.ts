import path from 'node:path';
import { accessDomain } from '@logback-ts/access/config/components';
import { accessOptions } from '@logback-ts/access/config/configuration';
import { classicDomain } from '@logback-ts/classic/config/components';
import { configurationOptions } from '@logback-ts/classic/config/configuration';
import type { Declarations } from '@logback-ts/core';
import { formatterKind } from '@logback-ts/core/encoder/formatter';
import { type Domain, evaluatorKind } from '@logback-ts/core/internal';
import { discriminatorKind } from '@logback-ts/core/wrapping/discriminator';
import { format, resolveConfig } from 'prettier';
import type { Model } from './model.ts';
import { referenceOf } from './reference.ts';
import { schemaOf } from './schema.ts';

const KINDS = [formatterKind, evaluatorKind, discriminatorKind, { name: 'receiver', defaultType: 'socket' }];

const modelOf = (
  title: string,
  options: Declarations,
  { components, thresholds = {}, thresholdAliases }: Domain,
): Model => ({
  title,
  options,
  components,
  defaultTypes: Object.fromEntries(KINDS.map(({ name, defaultType }) => [name, defaultType])),
  levels: Object.keys({ ...thresholds, ...thresholdAliases }),
});

/** The text of each generated file, by its path from the repository's root. */
export async function generatedFiles(root: string): Promise<Record<string, string>> {
  const classic = modelOf('logback-ts configuration', configurationOptions, classicDomain);
  const access = modelOf('logback-ts access log configuration', accessOptions, accessDomain);
  const texts = {
    'packages/classic/schema.json': JSON.stringify(schemaOf(classic)),
    'packages/access/schema.json': JSON.stringify(schemaOf(access)),
    'docs/reference.md': referenceOf(classic, access),
  };
  const formatted = Object.entries(texts).map(async ([file, text]) => {
    const filepath = path.join(root, file);
    return [file, await format(text, { ...(await resolveConfig(filepath)), filepath })] as const;
  });
  return Object.fromEntries(await Promise.all(formatted));
}
