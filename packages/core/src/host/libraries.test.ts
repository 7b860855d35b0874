import { expect, test } from 'vitest';
import { library, provideLibraries } from './libraries.ts';

test('a dependency loads synchronously, and once', () => {
  expect(library('jsep')('a + 1').type).toBe('BinaryExpression');
  expect(library('jsep')).toBe(library('jsep'));
});

test('a package that was handed in wins over the installed one', () => {
  const given = {};
  provideLibraries({ kafkajs: () => given });
  expect(library('kafkajs')).toBe(given);
});
