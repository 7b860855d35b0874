import { FieldFilter, MdcFilter } from '../filter/entry-filters.ts';
import { RegexFilter, StringFilter } from '../filter/text-filters.ts';
import { TimeFilter } from '../filter/time-filter.ts';
import {
  BurstFilter,
  DenyAllFilter,
  DuplicateMessageFilter,
  SamplingFilter,
} from '../filter/volume-filters.ts';

/** The filters that need no expression. */
export const filters = () => ({
  FieldFilter,
  MdcFilter,
  RegexFilter,
  StringFilter,
  TimeFilter,
  BurstFilter,
  DenyAllFilter,
  DuplicateMessageFilter,
  SamplingFilter,
});
