// An ExportLogsServiceRequest in each of OTLP's two encodings. The field numbers are those of opentelemetry-proto.
import { splitRecord } from '../lines.ts';
import type { AnyValue, KeyValue, OtlpRecord } from './otlp-record.ts';
import { ProtobufWriter } from './protobuf.ts';

/** The records by scope, whose name is still JSON. Only neighbours share a scope, so that the records stay in order. */
function scopesOf(records: readonly string[]): { name: string; records: string[] }[] {
  const scopes: { name: string; records: string[] }[] = [];
  for (const [name, record] of records.map(splitRecord)) {
    if (scopes.at(-1)?.name !== name) scopes.push({ name, records: [] });
    scopes.at(-1)!.records.push(record);
  }
  return scopes;
}

export function jsonRequest(attributes: readonly KeyValue[], records: readonly string[]): string {
  const scopes = scopesOf(records).map(
    (scope) => `{"scope":{"name":${scope.name}},"logRecords":[${scope.records.join(',')}]}`,
  );
  return `{"resourceLogs":[{"resource":${JSON.stringify({ attributes })},"scopeLogs":[${scopes.join(',')}]}]}`;
}

export function protobufRequest(attributes: readonly KeyValue[], records: readonly string[]): Uint8Array {
  const out = new ProtobufWriter();
  out.message(1, () => {
    out.message(1, () => writeKeyValues(out, 1, attributes));
    for (const scope of scopesOf(records)) {
      out.message(2, () => {
        out.message(1, () => out.string(1, JSON.parse(scope.name) as string));
        for (const record of scope.records)
          out.message(2, () => writeRecord(out, JSON.parse(record) as OtlpRecord));
      });
    }
  });
  return out.bytes;
}

function writeRecord(out: ProtobufWriter, record: OtlpRecord): void {
  out.fixed64(1, BigInt(record.timeUnixNano));
  out.varint(2, record.severityNumber);
  if (record.severityText) out.string(3, record.severityText);
  writeValue(out, 5, record.body);
  writeKeyValues(out, 6, record.attributes);
  if (record.droppedAttributesCount) out.varint(7, record.droppedAttributesCount);
  if (record.flags) out.fixed32(8, record.flags);
  if (record.traceId) out.hex(9, record.traceId);
  if (record.spanId) out.hex(10, record.spanId);
  out.fixed64(11, BigInt(record.observedTimeUnixNano));
}

function writeKeyValues(out: ProtobufWriter, field: number, entries: readonly KeyValue[]): void {
  for (const { key, value } of entries) {
    out.message(field, () => {
      out.string(1, key);
      writeValue(out, 2, value);
    });
  }
}

function writeValue(out: ProtobufWriter, field: number, value: AnyValue): void {
  const { stringValue, boolValue, intValue, doubleValue, arrayValue, kvlistValue } = value;
  out.message(field, () => {
    if (stringValue !== undefined) out.string(1, stringValue);
    else if (boolValue !== undefined) out.varint(2, Number(boolValue));
    else if (intValue !== undefined) out.varint(3, Number(intValue));
    else if (doubleValue !== undefined) out.double(4, Number(doubleValue));
    else if (arrayValue) out.message(5, () => arrayValue.values.forEach((item) => writeValue(out, 1, item)));
    else if (kvlistValue) out.message(6, () => writeKeyValues(out, 1, kvlistValue.values));
  });
}
