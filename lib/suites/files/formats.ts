// The browser imports this file, so it holds plain data and imports nothing.

export const MAX_FILE_MB = 32;

export const JOB_LIMITS = { seconds: 60, memoryMb: 1024 };

export const EXPORT_FORMATS = ['csv', 'xlsx', 'json', 'jsonl', 'yaml'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const FORMATS = {
  csv: { label: 'CSV', extensions: ['.csv', '.tsv'], mediaType: 'text/csv; charset=utf-8' },
  xlsx: {
    label: 'Excel',
    extensions: ['.xlsx'],
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  json: { label: 'JSON', extensions: ['.json'], mediaType: 'application/json' },
  jsonl: { label: 'JSON Lines', extensions: ['.jsonl', '.ndjson'], mediaType: 'application/jsonl' },
  yaml: { label: 'YAML', extensions: ['.yaml', '.yml'], mediaType: 'application/yaml' },
} satisfies Record<ExportFormat, unknown>;

export const EXTENSIONS = Object.values(FORMATS).flatMap(({ extensions }) => extensions);
