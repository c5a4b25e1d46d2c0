import { required } from '../../market/basics/collections';
import type { TableName } from '../../market/schema/tables';
import { fieldsOf } from './headers';

export const kindOfField = (table: TableName, field: string): ReturnType<typeof fieldsOf>[string] =>
  required(fieldsOf(table)[field], `the kind of ${table}.${field}`);
